# Replacing parts of data frames. The helpers take the method's call, so that errors name the method.

.stopIn <- function(call, ...) stop(simpleError(sprintf(...), call))

.rowsText <- function(count) sprintf("%d %s", count, if (count == 1L) "row" else "rows")

xpdrows.data.frame <- function(x, old.rows, new.rows) {
  classes <- oldClass(x)
  class(x) <- NULL
  kept <- c(seq_along(old.rows), rep(NA_integer_, length(new.rows)))
  for (j in seq_along(x)) {
    column <- x[[j]]
    if (length(dim(column)) == 2L) {
      labelled <- !is.null(rownames(column)) && !is.data.frame(column)
      column <- column[kept, , drop = FALSE]
      if (labelled || is.data.frame(column)) rownames(column) <- c(old.rows, new.rows)
    } else {
      grown <- column[kept]
      for (name in setdiff(names(attributes(column)), c("names", "dim", "dimnames", "tsp"))) {
        if (!inherits(column, "ts")) attr(grown, name) <- attr(column, name)
      }
      column <- grown
    }
    x[[j]] <- column
  }
  attr(x, "row.names") <- c(old.rows, new.rows)
  class(x) <- classes
  x
}

# The row numbers that a subscript picks for replacement, and the names of the rows it adds.
.targetRows <- function(x, i, call) {
  if (anyNA(i)) .stopIn(call, "missing values are not allowed in subscripted assignments of data frames")
  existing <- attr(x, "row.names")
  count <- length(existing)
  added <- NULL
  if (is.character(i)) {
    numbers <- match(i, as.character(existing))
    added <- i[is.na(numbers)]
    numbers[is.na(numbers)] <- count + seq_along(added)
  } else {
    if (is.numeric(i) && length(i) > 0L && min(i) >= 0 && max(i) >= count + 1) added <- (count + 1L):max(i)
    numbers <- seq_len(count + length(added))[i]
    if (anyNA(numbers)) .stopIn(call, "non-existent rows not allowed")
  }
  if (length(added) > 0L && anyDuplicated(c(existing, added))) {
    added <- make.unique(as.character(c(existing, added)))[count + seq_along(added)]
  }
  list(numbers = numbers, added = added)
}

# The column numbers that a subscript picks for replacement, and the names of the columns it adds.
.targetColumns <- function(x, j, value, call) {
  if (anyNA(j)) .stopIn(call, "missing values are not allowed in subscripted assignments of data frames")
  count <- length(x)
  added <- NULL
  if (is.character(j)) {
    if (!all(nzchar(j))) .stopIn(call, "column name \"\" cannot match any column")
    numbers <- match(j, names(x))
    added <- j[is.na(numbers)]
    numbers[is.na(numbers)] <- count + seq_along(added)
  } else if (is.logical(j) || is.factor(j) || length(j) == 0L || min(j) < 0) {
    numbers <- seq_len(count)[j]
    if (anyNA(numbers)) .stopIn(call, "undefined columns selected")
  } else {
    numbers <- as.integer(j[j >= 1])
    beyond <- numbers > count
    if (any(sort(numbers[beyond]) != count + seq_len(sum(beyond)))) {
      .stopIn(call, "new columns would leave holes after existing columns")
    }
    added <- sprintf("V%d", numbers[beyond])
    if (is.list(value) && !is.null(names(value))) added <- rep_len(names(value), length(numbers))[beyond]
  }
  if (anyDuplicated(numbers)) .stopIn(call, "duplicate subscripts for columns")
  list(numbers = numbers, added = added)
}

# A replacement that is no list, cut into one piece for each of `width` columns.
.piecesOfVector <- function(value, rows, width, whole, call) {
  if (is.null(value) && whole) return(list(NULL))
  size <- length(value)
  if (width == 1L) {
    given <- NROW(value)
    if (given > rows || given > 0L && given < rows && (rows %% given != 0L || length(dim(value)) > 1L)) {
      .stopIn(call, "replacement has %s, data has %d", .rowsText(given), rows)
    }
    if (given == 0L && rows > 0L && !whole) .stopIn(call, "replacement has length zero")
    if (given > 0L && given < rows) value <- rep(value, length.out = rows)
    if (!is.null(names(value))) names(value) <- NULL
    return(list(value))
  }
  if (size < rows * width && (size == 0L || (rows * width) %% size != 0L)) {
    .stopIn(call, "replacement has %d %s, need %d", size, if (size == 1L) "item" else "items", rows * width)
  }
  cells <- matrix(value, rows, width)
  lapply(seq_len(width), function(k) cells[, k])
}

.piecesOfList <- function(value, rows, width, call) {
  value <- unclass(value)
  for (k in seq_along(value)) {
    given <- NROW(value[[k]])
    if (given == rows) next
    if (length(dim(value[[k]])) == 2L) {
      .stopIn(call, "replacement element %d is a matrix/data frame of %s, need %d", k, .rowsText(given), rows)
    }
    if (given > rows) {
      text <- sprintf("replacement element %d has %s to replace %d rows", k, .rowsText(given), rows)
      warning(simpleWarning(text, call))
      value[[k]] <- value[[k]][seq_len(rows)]
    } else if (given > 0L) {
      if (rows %% given != 0L) .stopIn(call, "replacement element %d has %s, need %d", k, .rowsText(given), rows)
      value[[k]] <- rep(value[[k]], length.out = rows)
    }
  }
  if (length(value) > width) {
    warning(simpleWarning(sprintf("provided %d variables to replace %d variables", length(value), width), call))
  }
  if (length(value) == 0L) list(NULL) else value
}

.replaceByMatrix <- function(x, index, value, call) {
  if (is.numeric(index) && ncol(index) == 2L) {
    flags <- array(FALSE, dim(x))
    flags[index] <- TRUE
    if (length(value) > 1L) {
      if (nrow(index) %% length(value) != 0L) {
        warning(simpleWarning("number of items to replace is not a multiple of replacement length", call))
      }
      value <- rep(value, length.out = nrow(index))[order(index[, 2L], index[, 1L])]
    }
    index <- flags
  }
  if (!is.logical(index) || any(dim(index) != dim(x))) .stopIn(call, "unsupported matrix index in replacement")
  count <- sum(index, na.rm = TRUE)
  if (count == 0L) return(x)
  size <- length(value)
  if (size > 1L && size < count && count %% size == 0L) value <- rep(value, length.out = count)
  if (size > 1L && length(value) != count) .stopIn(call, "'value' is the wrong length")
  used <- 0L
  for (v in seq_along(x)) {
    thisvar <- which(index[, v])
    if (length(thisvar) == 0L) next
    x[[v]][thisvar] <- if (size > 1L) value[used + seq_along(thisvar)] else value
    used <- used + length(thisvar)
  }
  x
}

`[<-.data.frame` <- function(x, i, j, value) {
  whole <- missing(i)
  all_columns <- missing(j)
  quick <- if (!whole) {
    if (!all_columns) .replaceCells(x, i, j, value) else if (nargs() == 4L) .replaceRows(x, i, value)
    else .replaceColumns(x, i, value)
  } else if (!all_columns) {
    .replaceColumns(x, j, value)
  }
  if (!is.null(quick)) return(quick)
  call <- sys.call()
  if (!all(names(call) %in% c("", "value"))) warning("named arguments are discouraged")
  if (nargs() < 4L && !whole) {
    if (is.matrix(i) && (is.logical(i) || is.numeric(i) && ncol(i) == 2L)) return(.replaceByMatrix(x, i, value, call))
    j <- i
    whole <- TRUE
    all_columns <- FALSE
  }
  rows <- if (!whole) .targetRows(x, i, call)
  columns <- if (all_columns) list(numbers = seq_along(x)) else .targetColumns(x, j, value, call)
  if (length(rows$added) > 0L) x <- xpdrows.data.frame(x, attr(x, "row.names"), rows$added)
  total <- .row_names_info(x, 2L)
  count <- if (whole) total else length(rows$numbers)
  width <- length(columns$numbers)
  if (width == 0L || !whole && count == 0L && length(columns$added) == 0L) return(x)
  pieces <- if (is.list(value)) {
    .piecesOfList(value, count, width, call)
  } else {
    .piecesOfVector(value, if (whole || count > 0L) count else length(value), width, whole, call)
  }
  classes <- oldClass(x)
  class(x) <- NULL
  if (length(columns$added) > 0L) {
    others <- attributes(x)
    others$row.names <- .row_names_info(x, 0L)
    others$names <- NULL
    titles <- c(names(x), character(length(columns$added)))
    titles[columns$numbers[columns$numbers > length(x)]] <- columns$added[seq_along(columns$added)]
    x <- c(x, vector("list", length(columns$added)))
    attributes(x) <- others
    names(x) <- make.unique(titles)
  }
  iseq <- rows$numbers
  for (k in seq_len(width)) {
    jj <- columns$numbers[k]
    vj <- pieces[[(k - 1L) %% length(pieces) + 1L]]
    if (whole) {
      if (!is.null(vj) && total > 0L && length(vj) == 0L) length(vj) <- total
      if (is.atomic(vj) && !is.null(names(vj))) names(vj) <- NULL
      x[jj] <- list(vj)
      next
    }
    if (is.null(x[[jj]]) && !is.null(vj)) x[[jj]] <- .takeRows(vj, rep(NA_integer_, total))
    if (length(dim(x[[jj]])) == 2L) x[[jj]][iseq, ] <- vj else x[[jj]][iseq] <- vj
  }
  if (whole) x[columns$numbers[vapply(x[columns$numbers], is.null, NA)]] <- NULL
  class(x) <- classes
  x
}

`[[<-.data.frame` <- function(x, i, j, value) {
  if (nargs() == 3L && !is.null(quick <- .replaceColumn(x, i, value))) return(quick)
  call <- sys.call()
  if (!all(names(call) %in% c("", "value"))) warning("named arguments are discouraged")
  classes <- oldClass(x)
  if (nargs() < 4L) {
    rows <- .row_names_info(x, 2L)
    if (!is.null(value) && (given <- NROW(value)) != rows) {
      if (given == 0L || given > rows || rows %% given != 0L || length(dim(value)) > 1L) {
        .stopIn(call, "replacement has %s, data has %d", .rowsText(given), rows)
      }
      value <- rep(value, length.out = rows)
    }
    if (is.atomic(value) && !is.null(names(value))) names(value) <- NULL
    class(x) <- NULL
    width <- length(x)
    x[[i]] <- value
    if (length(x) > width) {
      if (!nzchar(names(x)[length(x)])) names(x)[length(x)] <- paste0("V", length(x))
      names(x) <- make.unique(names(x))
    }
    class(x) <- classes
    return(x)
  }
  if (missing(i) || missing(j)) stop("only valid calls are x[[j]] <- value or x[[i,j]] <- value")
  rows <- .targetRows(x, i, call)
  if (length(rows$added) > 0L) x <- xpdrows.data.frame(x, attr(x, "row.names"), rows$added)
  jseq <- if (is.character(j)) match(j, names(x)) else seq_along(x)[j]
  if (anyNA(jseq)) stop(sprintf("replacing element in non-existent column: %s", j[is.na(jseq)]))
  iseq <- rows$numbers
  if (length(iseq) > 1L || length(jseq) > 1L) stop("only a single element should be replaced")
  class(x) <- NULL
  x[[jseq]][[iseq]] <- value
  class(x) <- classes
  x
}
