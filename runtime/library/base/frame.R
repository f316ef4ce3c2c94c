# Making data frames, and their dimensions and row names.

# A frame from finished columns. The names of `columns` stay, and its other attributes go.
.newFrame <- function(columns, row_names) {
  attributes(columns) <- list(names = as.character(names(columns)), class = "data.frame", row.names = row_names)
  columns
}

.matchRowNames <- function(wanted, x) {
  row_names <- as.character(attr(x, "row.names"))
  found <- match(wanted, row_names, incomparables = "")
  if (anyNA(found)) found[is.na(found)] <- pmatch(wanted[is.na(found)], row_names, duplicates.ok = TRUE)
  found
}

.pickRows <- function(xj, i) xj[i]

.takeRows <- function(xj, i) if (length(dim(xj)) == 2L) xj[i, , drop = FALSE] else xj[i]

data.frame <- function(..., row.names = NULL, check.rows = FALSE, check.names = TRUE, fix.empty.names = TRUE,
                       stringsAsFactors = FALSE) {
  find_row_names <- missing(row.names)
  if (find_row_names && fix.empty.names && !is.null(plain <- .plainFrame(..., stringsAsFactors = stringsAsFactors))) {
    return(plain)
  }
  x <- list(...)
  if (length(x) == 0L) return(.emptyFrame(row.names))
  titles <- if (is.null(names(x))) character(length(x)) else names(x)
  written <- as.list(substitute(list(...)))[-1L]
  pieces <- column_names <- vector("list", length(x))
  sizes <- integer(length(x))
  for (i in seq_along(x)) {
    piece <- if (is.character(x[[i]]) || is.list(x[[i]])) {
      as.data.frame(x[[i]], optional = TRUE, stringsAsFactors = stringsAsFactors)
    } else {
      as.data.frame(x[[i]], optional = TRUE)
    }
    sizes[i] <- .row_names_info(piece, 2L)
    column_names[[i]] <- .pieceNames(piece, titles[i], written[[i]], fix.empty.names)
    if (find_row_names && .row_names_info(piece) > 0L && any(nzchar(own <- attr(piece, "row.names")))) {
      if (is.null(row.names)) {
        if (!anyDuplicated(own)) row.names <- own
        else warning(sprintf("some row.names duplicated: %s --> row.names NOT used", toString(which(duplicated(own)))))
      } else if (check.rows && !identical(as.character(own), as.character(row.names))) {
        if (identical(as.character(row.names), as.character(seq_along(row.names)))) row.names <- own
        else stop(sprintf("mismatch of row names in arguments of 'data.frame', item %d", i))
      }
    }
    pieces[[i]] <- unclass(piece)
  }
  rows <- max(sizes)
  for (i in which(sizes < rows)) {
    if (sizes[i] == 0L || rows %% sizes[i] != 0L || !all(vapply(pieces[[i]], .isRecyclable, NA))) {
      stop("arguments imply differing number of rows: ", paste(unique(sizes), collapse = ", "))
    }
    pieces[[i]] <- lapply(pieces[[i]], rep, length.out = rows)
  }
  columns <- as.list(unlist(pieces, recursive = FALSE, use.names = FALSE))
  labels <- as.character(unlist(column_names))
  if (fix.empty.names) labels[labels == ""] <- paste0("Var.", which(labels == ""))
  if (check.names) {
    checked <- fix.empty.names | labels != ""
    labels[checked] <- make.names(labels[checked], unique = TRUE)
  }
  names(columns) <- labels
  if (find_row_names) {
    if (!is.null(row.names) && length(row.names) != rows) {
      warning("row names were found from a short variable and have been discarded")
      row.names <- NULL
    }
  } else if (length(row.names) == 1L && rows != 1L) {
    source <- if (is.character(row.names)) match(row.names, labels, 0L) else row.names
    if (source < 1L || source > length(labels)) stop("'row.names' should specify one of the variables")
    row.names <- columns[[source]]
    columns <- columns[-source]
  } else if (!is.null(row.names) && length(row.names) != rows) {
    stop("row names supplied are of the wrong length")
  }
  .newFrame(columns, if (is.null(row.names)) .set_row_names(rows) else .checkedRowNames(row.names, sys.call()))
}

.emptyFrame <- function(row_names) {
  row_names <- if (is.null(row_names)) integer() else .checkedRowNames(row_names, sys.call(-1L))
  structure(list(), names = character(), row.names = row_names, class = "data.frame")
}

.checkedRowNames <- function(value, call) {
  if (is.object(value) || !is.integer(value)) value <- as.character(value)
  if (anyNA(value)) stop(simpleError("row names contain missing values", call))
  if (anyDuplicated(value)) {
    stop(simpleError(paste("duplicate row.names:", toString(unique(value[duplicated(value)]))), call))
  }
  value
}

.isRecyclable <- function(column) {
  is.vector(column) || is.factor(column) || inherits(column, c("Date", "POSIXct")) ||
    is.character(column) && inherits(column, "AsIs")
}

# The names of the columns that one argument of data.frame() contributes.
.pieceNames <- function(piece, title, written, fix.empty.names) {
  own <- names(piece)
  if (length(piece) != 1L) {
    if (length(own) == 0L) own <- as.character(seq_along(piece))
    return(if (nzchar(title)) paste(title, own, sep = ".", recycle0 = TRUE) else own)
  }
  if (length(own) > 0L) return(own)
  if (nzchar(title) || !fix.empty.names) return(title)
  text <- deparse(written, nlines = 1L)
  if (startsWith(text, "I(") && endsWith(text, ")")) substr(text, 3L, nchar(text) - 1L) else text
}

list2DF <- function(x = list(), nrow = 0L) {
  if (!is.list(x) || !isTRUE(nrow >= 0L)) stopifnot(is.list(x), is.null(nrow) || nrow >= 0L)
  if (length(x) > 0L) {
    nrow <- unique(lengths(x))
    if (length(nrow) > 1L) stop("all variables should have the same length")
  }
  if (is.null(names(x))) names(x) <- character(length(x))
  class(x) <- "data.frame"
  attr(x, "row.names") <- .set_row_names(if (is.null(nrow)) 0L else nrow)
  x
}

expand.grid <- function(..., KEEP.OUT.ATTRS = TRUE, stringsAsFactors = TRUE) {
  variables <- list(...)
  if (length(variables) == 1L && is.list(variables[[1L]])) variables <- as.list(variables[[1L]])
  if (length(variables) == 0L) return(as.data.frame(list()))
  titles <- paste0("Var", seq_along(variables))
  titles[nzchar(names(variables))] <- names(variables)[nzchar(names(variables))]
  sizes <- lengths(variables)
  rows <- prod(sizes)
  run_lengths <- cumprod(c(1, sizes))
  columns <- lapply(seq_along(variables), function(k) {
    values <- variables[[k]]
    if (rows == 0) return(values[0L])
    if (stringsAsFactors && is.character(values)) values <- factor(values, levels = unique(values))
    values[rep_len(rep(seq_len(sizes[k]), each = run_lengths[k]), rows)]
  })
  names(columns) <- titles
  columns <- columns[!vapply(columns, is.null, NA)]
  if (KEEP.OUT.ATTRS) {
    labels <- lapply(seq_along(variables), function(k) {
      values <- variables[[k]]
      if (rows > 0) paste0(titles[k], "=", if (is.numeric(values)) format(values) else values)
    })
    attr(columns, "out.attrs") <- list(dim = sizes, dimnames = structure(labels, names = titles))
  }
  structure(columns, class = "data.frame", row.names = .set_row_names(as.integer(rows)))
}

row.names <- function(x) UseMethod("row.names")

row.names.default <- function(x) if (!is.null(dim(x))) rownames(x)

`row.names<-` <- function(x, value) UseMethod("row.names<-")

`row.names<-.default` <- function(x, value) `rownames<-`(x, value)

`row.names<-.data.frame` <- function(x, value) `.rowNamesDF<-`(x, value = value)

`.rowNamesDF<-` <- function(x, make.names = FALSE, value) {
  if (!is.data.frame(x)) x <- as.data.frame(x)
  rows <- .row_names_info(x, 2L)
  automatic <- function() `attr<-`(x, "row.names", .set_row_names(rows))
  if (is.null(value)) return(automatic())
  if (is.object(value) || !is.integer(value)) value <- as.character(value)
  if (length(value) != rows && (rows > 0L || length(x) > 0L && !is.null(attr(x, "row.names")))) {
    if (is.na(make.names)) return(automatic())
    if (!make.names) stop("invalid 'row.names' length")
    value <- c(value, rep_len(value[length(value)], rows))[seq_len(rows)]
  }
  if (anyDuplicated(value) || anyNA(value)) {
    if (is.na(make.names)) return(automatic())
    if (make.names) {
      value <- make.names(value, unique = TRUE)
    } else if (anyDuplicated(value)) {
      repeated <- sQuote(sort(unique(value[duplicated(value)])))
      noun <- if (length(repeated) == 1L) "value" else "values"
      warning(sprintf("non-unique %s when setting 'row.names': %s", noun, toString(repeated)), call. = FALSE)
      stop("duplicate 'row.names' are not allowed")
    } else {
      stop("missing values in 'row.names' are not allowed")
    }
  }
  attr(x, "row.names") <- value
  x
}

dimnames.data.frame <- function(x) list(row.names(x), names(x))

`dimnames<-.data.frame` <- function(x, value) {
  if (!is.list(value) || length(value) != 2L || any(lengths(value) != dim(x))) {
    stop("invalid 'dimnames' given for data frame")
  }
  row.names(x) <- as.character(value[[1L]])
  names(x) <- as.character(value[[2L]])
  x
}

I <- function(x) {
  class(x) <- unique(c("AsIs", oldClass(x)))
  x
}

.withoutAsIs <- function(x) {
  oldClass(x) <- setdiff(oldClass(x), "AsIs")
  x
}

`[.AsIs` <- function(x, i, ...) I(NextMethod("["))

print.AsIs <- function(x, ...) {
  print(.withoutAsIs(x), ...)
  invisible(x)
}

format.AsIs <- function(x, width = 12, ...) {
  if (is.atomic(x) && length(oldClass(x)) > 1L) return(format(structure(x, class = setdiff(oldClass(x), "AsIs")), ...))
  if (is.character(x) || is.atomic(x) && is.matrix(x)) return(format.default(x, ...))
  if (is.null(width)) width <- 12
  summarise <- function(element) toString(element, width = width, ...)
  text <- format.default(vapply(seq_along(x), function(i) summarise(x[[i]]), ""), justify = "right")
  dim(text) <- dim(x)
  dimnames(text) <- dimnames(x)
  text
}
