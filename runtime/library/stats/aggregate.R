# Summaries of the columns of a data frame by group.

aggregate <- function(x, ...) UseMethod("aggregate")

aggregate.default <- function(x, ...) {
  if (inherits(x, "ts")) aggregate.ts(as.ts(x), ...) else aggregate.data.frame(as.data.frame(x), ...)
}

# Numbers the combinations that occur, with the first factor varying fastest.
occurringGroups <- function(factors, rows) {
  extents <- vapply(factors, nlevels, 1L)
  if (!length(factors)) return(.plainFactor(rep(1L, rows)))
  if (prod(extents) <= .Machine$integer.max) return(.plainFactor(.cellNumbers(factors, extents)))
  Reduce(function(group, f) .plainFactor(as.integer(group) + (as.integer(f) - 1) * nlevels(group)), factors)
}

# One result per group, as a vector or as the rows of a matrix when they have a common length.
simplifyGroupResults <- function(results) {
  if (!is.null(values <- .plainScalars(results))) return(values)
  size <- unique(lengths(results))
  if (length(size) != 1L || size == 0L) return(results)
  values <- unlist(results, recursive = FALSE, use.names = FALSE)
  if (length(values) != size * length(results)) return(results)
  labels <- names(results[[1L]])
  if (size > 1L) return(matrix(values, ncol = size, byrow = TRUE, dimnames = if (!is.null(labels)) list(NULL, labels)))
  class <- oldClass(results[[1L]])
  sameClass <- !is.null(class) && all(vapply(results, function(result) identical(oldClass(result), class), NA))
  if (sameClass && is.null(oldClass(values)) && !is.list(results[[1L]])) unname(do.call(c, results)) else values
}

aggregate.data.frame <- function(x, by, FUN, ..., simplify = TRUE, drop = TRUE) {
  if (!is.data.frame(x)) x <- as.data.frame(x)
  if (inherits(by, "formula")) return(aggregate.formula(by, x, FUN, ...))
  FUN <- match.fun(FUN)
  if (nrow(x) == 0L) stop("no rows to aggregate")
  if (ncol(x) == 0L) {
    counted <- aggregate.data.frame(data.frame(x = rep(1, nrow(x))), by, function(x) 0L)
    return(counted[seq_along(by)])
  }
  if (!is.list(by)) stop("'by' must be a list")
  labels <- names(by) %||% character(length(by))
  if (!all(nzchar(labels))) labels[!nzchar(labels)] <- paste0("Group.", which(!nzchar(labels)))
  if (any(lengths(by) != nrow(x))) stop("arguments must have same length")
  summarise <- function(groups) {
    results <- lapply(groups, FUN, ...)
    if (simplify) simplifyGroupResults(results) else results
  }
  if (drop && !is.null(plain <- .plainGroups(x, by))) {
    return(frameOfGroups(c(`names<-`(plain[[1L]], labels), lapply(plain[[2L]], summarise))))
  }
  keys <- list2DF(setNames(lapply(by, function(key) if (is.array(key)) c(key) else unname(key)), labels), nrow(x))
  if (anyNA(keys)) {
    complete <- complete.cases(keys)
    keys <- keys[complete, , drop = FALSE]
    x <- x[complete, , drop = FALSE]
  }
  factors <- lapply(keys, as.factor)
  group <- occurringGroups(factors, nrow(x))
  first <- match(seq_len(nlevels(group)), unclass(group))
  byGroup <- function(column) summarise(unname(split(column, group)))
  columns <- unlist(lapply(seq_along(x), function(k) {
    column <- x[[k]]
    if (is.matrix(column)) lapply(as.data.frame(column), byGroup) else setNames(list(byGroup(column)), names(x)[k])
  }), recursive = FALSE)
  if (drop || !length(by)) {
    keys <- lapply(keys, `[`, first)
  } else {
    occurring <- .cellNumbers(lapply(factors, `[`, first), vapply(factors, nlevels, 1L))
    keys <- expand.grid(Map(everyLevel, keys, factors), KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
    rows <- match(seq_len(nrow(keys)), occurring)
    columns <- lapply(columns, function(column) if (is.matrix(column)) column[rows, , drop = FALSE] else column[rows])
  }
  frameOfGroups(c(as.list(keys), columns))
}

frameOfGroups <- function(columns) {
  attr(columns, "row.names") <- .set_row_names(NROW(columns[[1L]]))
  class(columns) <- "data.frame"
  columns
}

everyLevel <- function(key, levelled) {
  if (is.factor(key)) factor(levels(key), levels(key), ordered = is.ordered(key)) else sort(unique(key))
}

aggregate.formula <- function(x, data, FUN, ..., subset, na.action = na.omit) {
  if (missing(x)) stop("argument 'x' is  missing -- it has been renamed from 'formula'")
  if (!inherits(x, "formula")) stop("argument 'x' must be a formula")
  FUN <- match.fun(FUN)
  if (length(x) != 3L) stop("argument 'x' must have both left and right hand sides")
  data <- if (!missing(data)) if (is.matrix(data)) as.data.frame(data) else data
  if (missing(subset) && missing(na.action) && !is.null(used <- .formulaColumns(x, data))) {
    return(aggregate.data.frame(data[used[1L]], .subset(data, used[-1L]), FUN = FUN, ...))
  }
  everyColumn <- identical(x[[2L]], quote(.))
  if (everyColumn) {
    others <- setdiff(names(data), all.vars(x[[3L]]))
    x[[2L]] <- as.call(c(quote(cbind), lapply(setNames(nm = others), as.name)))
  }
  frame <- frameOfCall(match.call(), "subset", parent.frame(), formula = x, data = data, na.action = na.action)
  values <- if (is.matrix(frame[[1L]])) as.data.frame(frame[[1L]]) else frame[1L]
  aggregate.data.frame(values, frame[-1L], FUN = FUN, ...)
}
