# Binding and merging data frames.

cbind.data.frame <- function(..., deparse.level = 1) data.frame(..., check.names = FALSE)

rbind.data.frame <- function(..., deparse.level = 1, make.row.names = TRUE, stringsAsFactors = FALSE,
                             factor.exclude = TRUE) {
  pieces <- list(...)
  frame <- .stackFrames(pieces, make.row.names)
  if (is.null(frame)) frame <- .stackPieces(pieces, make.row.names, stringsAsFactors, factor.exclude, sys.call())
  frame
}

.stackPieces <- function(pieces, labelled, stringsAsFactors, factor.exclude, call) {
  pieces <- pieces[lengths(pieces) > 0L]
  if (length(pieces) == 0L) return(data.frame())
  for (k in which(vapply(pieces, is.matrix, NA))) {
    pieces[[k]] <- as.data.frame(pieces[[k]], stringsAsFactors = stringsAsFactors)
  }
  heights <- vapply(pieces, function(piece) {
    if (is.data.frame(piece)) .row_names_info(piece, 2L) else if (is.list(piece)) length(piece[[1L]]) else 1L
  }, 1L)
  if (all(heights == 0L)) return(pieces[[1L]])
  pieces <- pieces[heights > 0L]
  heights <- heights[heights > 0L]
  is_frame <- vapply(pieces, is.data.frame, NA)
  is_list <- vapply(pieces, is.list, NA)
  for (k in which(is_list & !is_frame)) {
    if (any(lengths(pieces[[k]]) != heights[k])) {
      .stopIn(call, "invalid list argument: all variables should have the same length")
    }
    attr(pieces[[k]], "row.names") <- .set_row_names(heights[[k]])
  }
  row_names <- if (labelled) .stackRowNames(pieces) else .set_row_names(sum(heights))
  if (!any(is_list)) return(.frameOfRows(pieces, row_names, stringsAsFactors))
  leading <- if (any(is_frame)) which(is_frame)[1L] else which(is_list)[1L]
  if (!any(is_frame)) {
    given <- `attr<-`(pieces[[leading]], "row.names", NULL)
    pieces[[leading]] <- as.data.frame.list(given, stringsAsFactors = stringsAsFactors)
  }
  model <- pieces[[leading]]
  aligned <- lapply(seq_along(pieces), function(k) .alignedColumns(pieces[[k]], k, model, call))
  frame <- unclass(model)
  for (j in seq_along(frame)) {
    parts <- lapply(aligned, .subset2, j)
    column <- if (isTRUE(factor.exclude)) .stackColumn(parts)
    frame[[j]] <- if (!is.null(column)) column else .fillColumn(parts, leading, heights, is_frame, factor.exclude)
  }
  attr(frame, "row.names") <- row_names
  class(frame) <- oldClass(model)
  frame
}

.frameOfRows <- function(rows, row_names, stringsAsFactors) {
  columns <- .mapply(c, unname(lapply(rows, function(row) unname(as.vector(row)))), NULL)
  structure(as.data.frame.list(columns, stringsAsFactors = stringsAsFactors), row.names = row_names)
}

# One argument of rbind() as a list of columns in the order of the model's.
.alignedColumns <- function(piece, position, model, call) {
  width <- length(model)
  if (!is.list(piece)) {
    if (width %% length(piece) != 0L) {
      text <- "number of columns of result, %d, is not a multiple of vector length %d of arg %d"
      warning(simpleWarning(sprintf(text, width, length(piece), position), call))
    }
    return(as.list(unname(rep(piece, length.out = width))))
  }
  if (is.data.frame(piece) && length(piece) != width) .stopIn(call, "numbers of columns of arguments do not match")
  titles <- names(piece)
  piece <- unclass(piece)
  if (is.null(titles) || identical(titles, names(model))) return(piece)
  order <- pmatch(names(model), titles)
  if (anyNA(order) || length(titles) != width) .stopIn(call, "names do not match previous names")
  piece[order]
}

# Grows the leading part to full height and assigns the others into it, so that its `[<-` method decides.
.fillColumn <- function(parts, leading, heights, gives_levels, factor.exclude) {
  column <- parts[[leading]]
  if (is.data.frame(column)) return(do.call(rbind, unname(parts)))
  if (is.factor(column)) {
    offered <- lapply(parts[gives_levels], function(part) {
      if (is.factor(part)) levels(part) else if (is.character(part)) part
    })
    levels <- unique(c(levels(column), unlist(offered, use.names = FALSE)))
    has_na_level <- any(vapply(parts, function(part) anyNA(levels(part)), NA))
    exclude <- if (!isTRUE(factor.exclude)) factor.exclude else if (!has_na_level) NA
    ordered <- all(vapply(Filter(is.factor, parts), is.ordered, NA))
    column <- factor(as.vector(column), levels, exclude = exclude, ordered = ordered)
  }
  ends <- cumsum(heights)
  is_matrix <- length(dim(column)) == 2L
  if (is_matrix) {
    labels <- lapply(seq_along(parts), function(k) {
      if (is.null(own <- rownames(parts[[k]]))) character(heights[k]) else own
    })
    column <- column[rep_len(seq_len(nrow(column)), sum(heights)), , drop = FALSE]
    if (any(nzchar(unlist(labels)))) rownames(column) <- unlist(labels)
  }
  if (inherits(column, "ts")) column <- c(column)
  for (k in seq_along(parts)) {
    part <- parts[[k]]
    ri <- ends[k] - heights[k] + seq_len(heights[k])
    if (is.factor(part)) part <- as.vector(part)
    if (is_matrix) column[ri, ] <- part else column[ri] <- part
    if (!is_matrix && !is.null(names(part))) names(column)[ri] <- names(part)
  }
  column
}

merge <- function(x, y, ...) UseMethod("merge")

merge.default <- function(x, y, ...) merge(as.data.frame(x), as.data.frame(y), ...)

# Key columns as numbers, with 0 for the row names.
.keyColumns <- function(by, frame) {
  by <- as.vector(by)
  invalid <- function(...) stop(simpleError(paste0(...), quote(fix.by(by.x, x))))
  if (is.null(by)) return(integer())
  if (is.character(by)) {
    titles <- c("row.names", names(frame))
    found <- charmatch(by, titles, 0L)
    bad <- sum(found == 0L | !by %in% titles)
    if (bad > 0L) invalid("'by' must specify ", if (bad == 1L) "a uniquely valid column" else "uniquely valid columns")
    return(unique(found - 1L))
  }
  if (is.logical(by)) {
    if (length(by) != length(frame)) invalid("'by' must match number of columns")
    return(which(by))
  }
  if (!is.numeric(by)) invalid("'by' must specify one or more columns as numbers, names or logical")
  if (any(by < 0L | by > length(frame))) invalid("'by' must match numbers of columns")
  unique(as.integer(by))
}

# One comparable key per row of each frame. Several columns are compared by their text, made once per value.
.mergeKeys <- function(x, y) {
  if (length(x) == 1L) {
    return(lapply(list(x[[1L]], y[[1L]]), function(key) if (is.factor(key)) as.character(key) else key))
  }
  names(x) <- names(y) <- paste0("V", seq_along(x))
  keys <- 0
  for (column in rbind(x, y, make.row.names = FALSE)) {
    distinct <- unique(column)
    text <- paste(distinct)
    if (max(keys, 0) * length(text) > 2^52) keys <- match(keys, keys)
    keys <- keys * length(text) + match(text, text)[match(column, distinct)]
  }
  list(keys[seq_len(nrow(x))], keys[nrow(x) + seq_len(nrow(y))])
}

.columnsAt <- function(frame, rows) lapply(as.list.data.frame(frame), .takeRows, rows)

merge.data.frame <- function(x, y, by = intersect(names(x), names(y)), by.x = by, by.y = by, all = FALSE,
                             all.x = all, all.y = all, sort = TRUE, suffixes = c(".x", ".y"), no.dups = TRUE,
                             incomparables = NULL, ...) {
  if (nargs() == 3L - missing(by) && is.data.frame(x) && is.data.frame(y)) {
    if (!is.null(plain <- .plainMerge(x, y, by))) return(plain)
  }
  x <- as.data.frame(x)
  y <- as.data.frame(y)
  by.x <- .keyColumns(by.x, x)
  by.y <- .keyColumns(by.y, y)
  if (length(by.x) != length(by.y)) stop("'by.x' and 'by.y' specify different numbers of columns")
  if (any(by.x == 0L)) {
    x <- cbind(Row.names = row.names(x), x)
    by.x <- by.x + 1L
  }
  if (any(by.y == 0L)) {
    y <- cbind(Row.names = row.names(y), y)
    by.y <- by.y + 1L
  }
  x_rest <- .subset(x, setdiff(seq_along(x), by.x))
  y_rest <- .subset(y, setdiff(seq_along(y), by.y))
  titles <- .mergedNames(names(x)[by.x], names(x_rest), names(y_rest), suffixes, no.dups)
  if (length(by.x) == 0L) {
    rows <- list(x = rep.int(seq_len(nrow(x)), nrow(y)), y = rep(seq_len(nrow(y)), each = nrow(x)))
    key_columns <- list()
  } else {
    if (length(by.x) > 1L && !is.null(incomparables)) {
      stop("'incomparables' is supported only for merging on a single column")
    }
    rows <- .mergedRows(x[by.x], y[by.y], all.x, all.y, sort, incomparables)
    key_columns <- rows$keys
  }
  if (anyDuplicated(titles)) {
    repeated <- sQuote(titles[duplicated(titles)])
    form <- if (length(repeated) == 1L) "column name %s is" else "column names %s are"
    warning(sprintf(paste(form, "duplicated in the result"), toString(repeated)))
  }
  columns <- c(key_columns, .columnsAt(x_rest, rows$x), .columnsAt(y_rest, rows$y))
  structure(columns, names = titles, row.names = .set_row_names(length(rows$x)), class = "data.frame")
}

.mergedNames <- function(keys, x_names, y_names, suffixes, no.dups) {
  x_shared <- x_names %in% y_names
  y_shared <- y_names %in% c(x_names, if (no.dups) keys)
  x_names[x_shared] <- paste0(x_names[x_shared], suffixes[1L])
  y_names[y_shared] <- paste0(y_names[y_shared], suffixes[2L])
  as.character(c(keys, x_names, y_names))
}

# The row of each frame behind every row of the result, NA where it has none, and the result's key columns.
.mergedRows <- function(x, y, all.x, all.y, sort, incomparables) {
  keys <- .mergeKeys(x, y)
  y_ids <- match(keys[[2L]], keys[[1L]], 0L, incomparables = incomparables)
  x_ids <- match(keys[[1L]], keys[[1L]])
  x_ids[tabulate(y_ids, length(x_ids))[x_ids] == 0L] <- 0L
  pairs <- .joinRows(x_ids, y_ids)
  x_alone <- if (all.x) pairs$x_alone
  y_alone <- if (all.y) pairs$y_alone
  x_rows <- c(pairs$x, x_alone, rep(NA_integer_, length(y_alone)))
  y_rows <- c(pairs$y, rep(NA_integer_, length(x_alone)), y_alone)
  key_columns <- .columnsAt(x, c(pairs$x, x_alone))
  if (length(y_alone) > 0L) {
    names(y) <- names(x)
    matched <- .newFrame(key_columns, .set_row_names(length(pairs$x) + length(x_alone)))
    key_columns <- as.list(rbind(matched, y[y_alone, , drop = FALSE], make.row.names = FALSE))
  }
  if (!sort) return(list(x = x_rows, y = y_rows, keys = key_columns))
  arranged <- if (length(x_alone) + length(y_alone) > 0L || length(x) == 1L && !is.factor(x[[1L]])) {
    do.call(order, unname(key_columns))
  } else {
    ids <- x_ids[x_rows]
    distinct <- unique(ids)
    order(rank(do.call(paste, c(.columnsAt(x, distinct), sep = "\r")))[match(ids, distinct)])
  }
  list(x = x_rows[arranged], y = y_rows[arranged], keys = .columnsAt(key_columns, arranged))
}
