# Computing with data frames: evaluation inside them, group generics and duplicates.

with <- function(data, expr, ...) UseMethod("with")

with.default <- function(data, expr, ...) eval(substitute(expr), data, enclos = parent.frame())

within <- function(data, expr, ...) UseMethod("within")

within.data.frame <- function(data, expr, ...) {
  e <- evalq(environment(), data, parent.frame())
  eval(substitute(expr), e)
  l <- as.list(e, all.names = TRUE)
  l <- l[!vapply(l, is.null, NA)]
  removed <- setdiff(names(data), names(l))
  data[names(l)] <- l
  if (length(removed) > 0L) data[removed] <- NULL
  data
}

within.list <- function(data, expr, keepAttrs = TRUE, ...) {
  e <- evalq(environment(), data, parent.frame())
  eval(substitute(expr), e)
  l <- as.list(e, all.names = TRUE)
  if (!keepAttrs) return(l)
  removed <- setdiff(names(data), names(l))
  data[names(l)] <- l
  data[removed] <- NULL
  data
}

subset <- function(x, ...) UseMethod("subset")

subset.default <- function(x, subset, ...) {
  if (!is.logical(subset)) stop("'subset' must be logical")
  x[subset & !is.na(subset)]
}

# Lets column names stand for their positions in `select`.
.columnPositions <- function(titles, count) `names<-`(as.vector(seq_len(count), "list"), titles)

subset.matrix <- function(x, subset, select, drop = FALSE, ...) {
  vars <- if (missing(select)) {
    TRUE
  } else {
    eval(substitute(select), .columnPositions(colnames(x), ncol(x)), parent.frame())
  }
  if (missing(subset)) subset <- TRUE
  if (!is.logical(subset)) stop("'subset' must be logical")
  x[subset & !is.na(subset), vars, drop = drop]
}

subset.data.frame <- function(x, subset, select, drop = FALSE, ...) {
  if (...length()) chkDots(...)
  if (missing(subset)) {
    r <- rep_len(TRUE, nrow(x))
  } else {
    e <- substitute(subset)
    r <- eval(e, x, parent.frame())
    if (!is.logical(r)) stop("'subset' must be logical")
    r <- r & !is.na(r)
  }
  vars <- rep_len(TRUE, length(x))
  if (!missing(select)) vars <- eval(substitute(select), .columnPositions(names(x), length(x)), parent.frame())
  x[r, vars, drop = drop]
}

transform <- function(`_data`, ...) UseMethod("transform")

transform.default <- function(`_data`, ...) {
  frame <- data.frame(`_data`, check.names = FALSE)
  if (identical(names(frame), "`_data`")) names(frame) <- "_data"
  .withColumns(frame, eval(substitute(list(...)), frame, parent.frame()))
}

transform.data.frame <- function(`_data`, ...) {
  values <- eval(substitute(list(...)), `_data`, parent.frame())
  .withColumns(`_data`, values)
}

.withColumns <- function(frame, values) {
  positions <- match(names(values), names(frame))
  existing <- !is.na(positions)
  if (any(existing)) {
    frame[positions[existing]] <- values[existing]
    frame <- data.frame(frame, check.names = FALSE)
  }
  if (all(existing)) frame else do.call(data.frame, c(list(frame), values[!existing], check.names = FALSE))
}

is.na.data.frame <- function(x) {
  flags <- if (length(x) > 0L) do.call(cbind, lapply(x, is.na)) else matrix(FALSE, nrow(x), 0L)
  if (.row_names_info(x) > 0L) rownames(flags) <- row.names(x)
  flags
}

anyNA.data.frame <- function(x, recursive = FALSE) {
  for (column in x) if (anyNA(column, recursive)) return(TRUE)
  FALSE
}

xtfrm.data.frame <- function(x) stop("cannot xtfrm data frames")

Math.data.frame <- function(x, ...) {
  usable <- vapply(x, function(column) is.numeric(column) || is.logical(column) || is.complex(column), NA)
  if (!all(usable)) {
    titles <- if (is.null(names(x))) seq_along(x) else names(x)
    stop("non-numeric-alike variable(s) in data frame: ", toString(titles[!usable]))
  }
  x[] <- lapply(X = x, FUN = .Generic, ...)
  x
}

Summary.data.frame <- function(..., na.rm) {
  matrices <- lapply(list(...), function(x) {
    x <- as.matrix(x)
    if (!is.numeric(x) && !is.logical(x) && !is.complex(x)) {
      stop("only defined on a data frame with all numeric-alike variables")
    }
    x
  })
  do.call(.Generic, c(matrices, na.rm = na.rm))
}

# The other operand of a data frame as one value for each column.
.operandColumns <- function(operand, extents, call) {
  if (is.list(operand)) {
    if (length(operand) > 1L && length(operand) != extents[2L]) {
      .stopIn(call, "list of length %d not meaningful", length(operand))
    }
    return(rep_len(unclass(operand), extents[2L]))
  }
  if (length(operand) <= 1L) return(rep_len(list(operand), extents[2L]))
  cells <- rep_len(operand, prod(extents))
  lapply(seq_len(extents[2L]), function(j) cells[(j - 1L) * extents[1L] + seq_len(extents[1L])])
}

Ops.data.frame <- function(e1, e2 = NULL) {
  FUN <- get(.Generic, envir = parent.frame(), mode = "function")
  frame <- if (is.data.frame(e1)) e1 else e2
  extents <- dim(frame)
  labelled <- frame
  if (nargs() == 1L) {
    columns <- lapply(as.list.data.frame(e1), function(left) FUN(left))
  } else {
    if (is.data.frame(e1) && is.data.frame(e2)) {
      if (any(dim(e2) != extents)) stop(sprintf("%s only defined for equally-sized data frames", sQuote(.Generic)))
      if (.row_names_info(e1) <= 0L) labelled <- e2
    }
    operands <- list(.operandColumns(e1, extents, sys.call()), .operandColumns(e2, extents, sys.call()))
    columns <- .mapply(function(left, right) FUN(left, right), operands, NULL)
  }
  row_names <- if (.row_names_info(labelled) > 0L) attr(labelled, "row.names")
  names(columns) <- names(frame)
  if (.Generic %in% c("+", "-", "*", "/", "^", "%%", "%/%")) {
    if (length(columns) == 0L) return(data.frame(row.names = row_names))
    return(as.data.frame.list(columns, row.names = row_names, check.names = FALSE))
  }
  values <- if (length(columns) == 0L) logical() else unlist(columns, recursive = FALSE, use.names = FALSE)
  matrix(values, extents[1L], extents[2L], dimnames = list(row_names, names(frame)))
}

# A vector whose elements are equal exactly where the rows of `x` are.
.rowKeys <- function(x) {
  columns <- unname(.flatColumns(x))
  if (!all(vapply(columns, is.atomic, NA))) return(.mapply(list, columns, NULL))
  keys <- 0
  for (column in columns) {
    column <- unclass(column)
    keys <- keys * length(column) + match(column, column)
    keys <- as.double(match(keys, keys))
  }
  keys
}

.refuseIncomparables <- function(incomparables) {
  if (!isFALSE(incomparables)) .stopIn(sys.call(-1L), "argument 'incomparables != FALSE' is not used (yet)")
}

duplicated.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  .refuseIncomparables(incomparables)
  if (length(x) == 0L) return(logical())
  duplicated(if (length(x) == 1L) x[[1L]] else .rowKeys(x), fromLast = fromLast, ...)
}

anyDuplicated.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  .refuseIncomparables(incomparables)
  anyDuplicated(.rowKeys(x), fromLast = fromLast)
}

unique.data.frame <- function(x, incomparables = FALSE, fromLast = FALSE, ...) {
  .refuseIncomparables(incomparables)
  x[!duplicated(x, fromLast = fromLast, ...), , drop = FALSE]
}

rowsum.data.frame <- function(x, group, reorder = TRUE, na.rm = FALSE, ...) {
  if (!is.data.frame(x)) stop("not a data frame")
  if (length(group) != nrow(x)) stop("incorrect length for 'group'")
  if (!all(vapply(x, is.numeric, NA))) stop("non-numeric data frame in rowsum")
  groups <- rownames(rowsum(integer(nrow(x)), group, reorder = reorder))
  total <- function(column) as.vector(suppressWarnings(rowsum(column, group, reorder = reorder, na.rm = na.rm)))
  .newFrame(lapply(x, total), groups)
}
