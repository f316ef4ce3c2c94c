# Splitting by factors and applying a function to each group.

tapply <- function(X, INDEX, FUN = NULL, ..., default = NA, simplify = TRUE) {
  if (!is.null(FUN)) FUN <- match.fun(FUN)
  if (inherits(INDEX, "formula")) {
    if (!is.data.frame(X)) stop("'X' must be a data frame when 'INDEX' is a formula")
    INDEX <- .formula2varlist(INDEX, X)
  }
  plain <- if (!is.null(FUN) && !is.data.frame(X)) .plainCells(X, INDEX)
  if (is.null(plain)) {
    INDEX <- lapply(if (is.list(INDEX)) INDEX else list(INDEX), as.factor)
    if (length(INDEX) == 0L) stop("'INDEX' is of length zero")
    if (any(lengths(INDEX) != if (is.data.frame(X)) nrow(X) else length(X))) stop("arguments must have same length")
    labels <- lapply(INDEX, levels)
    extents <- lengths(labels, use.names = FALSE)
    if (prod(extents) > .Machine$integer.max) stop("total number of levels >= 2^31")
    cells <- .cellNumbers(INDEX, extents)
    if (is.null(FUN)) return(cells)
    occupied <- tabulate(cells, prod(extents)) > 0L
    if (!all(occupied)) cells <- cumsum(occupied)[cells]
    groups <- split(X, .newFactor(cells, as.character(which(occupied))))
  } else {
    groups <- plain[[1L]]
    occupied <- plain[[2L]]
    extents <- plain[[3L]]
    labels <- plain[[4L]]
  }
  answers <- lapply(X = unname(groups), FUN = FUN, ...)
  if (simplify && length(answers) == prod(extents) && !is.null(values <- .plainScalars(answers)) && missing(default)) {
    return(array(values, extents, labels))
  }
  if (simplify && all(lengths(answers) == 1L)) {
    answers <- unlist(answers, recursive = FALSE, use.names = FALSE)
    if (identical(default, NA) && is.atomic(answers) && !is.null(answers)) {
      default <- vector(typeof(answers))[NA_integer_]
    }
    result <- array(default, extents, labels)
  } else {
    result <- array(list(NULL), extents, labels)
  }
  if (length(answers) > 0L) result[occupied] <- answers
  result
}

by <- function(data, INDICES, FUN, ..., simplify = TRUE) UseMethod("by")

by.default <- function(data, INDICES, FUN, ..., simplify = TRUE) {
  dd <- as.data.frame(data)
  if (length(dim(data)) > 1L) return(by(dd, INDICES, FUN, ..., simplify = simplify))
  if (!is.list(INDICES)) INDICES <- structure(list(INDICES), names = deparse(substitute(INDICES))[1L])
  FUN <- match.fun(FUN)

  answers <- tapply(seq_len(nrow(dd)), INDICES, function(x) FUN(dd[x, ], ...), simplify = simplify)
  structure(answers, call = match.call(), class = "by")
}

by.data.frame <- function(data, INDICES, FUN, ..., simplify = TRUE) {
  label <- deparse(substitute(INDICES))[1L]
  if (inherits(INDICES, "formula")) INDICES <- .formula2varlist(INDICES, data)
  if (!is.list(INDICES)) INDICES <- structure(list(INDICES), names = label)
  FUN <- match.fun(FUN)
  answers <- tapply(seq_len(nrow(data)), INDICES, function(x) FUN(data[x, , drop = FALSE], ...), simplify = simplify)
  structure(answers, call = match.call(), class = "by")
}

print.by <- function(x, ..., vsep) {
  separator <- if (missing(vsep)) strrep("-", getOption("width") * 0.75) else vsep
  describeMargin <- function(margin) {
    labels <- .broadcastAlong(dimnames(x)[[margin]], dim(x), margin)
    paste0(names(dimnames(x))[margin], ": ", labels, "\n")
  }
  headings <- do.call(paste0, lapply(seq_along(dimnames(x)), describeMargin))
  for (cell in seq_along(x)) {
    .printLayout(c(isLater = "{separator} \n", "{heading}{value}"), x,
      isLater = cell > 1L, separator = separator, heading = if (length(headings)) headings[cell],
      value = function() print(x[[cell]], ...)
    )
  }
  invisible(x)
}

split <- function(x, f, drop = FALSE, ...) UseMethod("split")

.groupingVariables <- function(f, frame) {
  if (inherits(f, "formula")) eval(attr(stats::terms(f), "variables"), frame, environment(f)) else f
}

split.data.frame <- function(x, f, drop = FALSE, ...) {
  rows <- split(x = seq_len(nrow(x)), f = .groupingVariables(f, x), drop = drop, ...)
  if (identical(oldClass(x), "data.frame")) return(.splitRows(x, rows))
  lapply(rows, function(ind) x[ind, , drop = FALSE])
}

`split<-` <- function(x, f, drop = FALSE, ..., value) UseMethod("split<-")

`split<-.default` <- function(x, f, drop = FALSE, ..., value) {
  groups <- split(seq_along(x), f, drop = drop, ...)
  for (k in seq_along(groups)) x[groups[[k]]] <- value[[(k - 1L) %% length(value) + 1L]]
  x
}

`split<-.data.frame` <- function(x, f, drop = FALSE, ..., value) {
  groups <- split(seq_len(nrow(x)), .groupingVariables(f, x), drop = drop, ...)
  for (k in seq_along(groups)) x[groups[[k]], ] <- value[[(k - 1L) %% length(value) + 1L]]
  x
}

unsplit <- function(value, f, drop = FALSE) {
  stopifnot("'f' must be a factor or a list of factors" = !inherits(f, "formula"))
  missingIndices <- rep_len(NA_integer_, if (is.list(f)) length(f[[1L]]) else length(f))
  scatter <- function(parts, target) `split<-`(target, f, drop = drop, value = parts)
  template <- value[[1L]]
  if (!is.data.frame(template)) return(scatter(value, template[missingIndices]))
  rowNames <- scatter(lapply(value, rownames), as.character(missingIndices))
  scatter(value, `rownames<-`(template[missingIndices, , drop = FALSE], rowNames))
}

# The variables of `formula`, evaluated in `data`. A single variable that is a list stands for its elements.
.formula2varlist <- function(formula, data, warnLHS = TRUE, ignoreLHS = warnLHS) {
  if (!inherits(formula, "formula")) stop("'formula' must be a formula")
  if (length(formula) == 3L && warnLHS) warning("Unexpected LHS in 'formula' has been ignored.")
  if (length(formula) == 3L && ignoreLHS) formula <- formula[-2L]
  variables <- as.list(attr(stats::terms(formula, data = data), "variables"))[-1L]
  values <- lapply(variables, eval, data, environment(formula))
  if (length(values) == 1L && is.list(values[[1L]]) && !is.object(values[[1L]])) return(values[[1L]])
  structure(values, names = vapply(variables, deparse1, ""))
}
