# Flat contingency tables: making them and turning them back into other shapes.

ftable <- function(x, ...) UseMethod("ftable")

# The dimensions that `vars` picks by name or number.
ftableDimensions <- function(vars, levels, argument) {
  positions <- if (is.character(vars)) pmatch(vars, names(levels)) else vars
  if (anyNA(positions) || any(positions < 1 | positions > length(levels))) {
    stop(simpleError(sprintf("incorrect specification for '%s'", argument), sys.call(-1L)))
  }
  positions
}

ftableCounts <- function(..., exclude) {
  if (...length() == 0L) stop("nothing to tabulate")
  x <- ..1
  if (inherits(x, "ftable")) return(as.table(x))
  if (inherits(x, "table") || (is.array(x) && length(dim(x)) > 1L)) return(as.table(x))
  if (is.list(x)) table(x, exclude = exclude) else table(..., exclude = exclude)
}

ftable.default <- function(..., exclude = c(NA, NaN), row.vars = NULL, col.vars = NULL) {
  counts <- ftableCounts(..., exclude = exclude)
  levels <- dimnames(counts)
  if (is.null(names(levels))) names(levels) <- character(length(levels))
  every <- seq_along(levels)
  rows <- ftableDimensions(row.vars, levels, "row.vars")
  columns <- ftableDimensions(col.vars, levels, "col.vars")
  if (is.null(rows) && is.null(columns)) columns <- length(every)
  if (is.null(rows)) rows <- setdiff(every, columns)
  if (is.null(columns)) columns <- setdiff(every, rows)
  # The last variable of each margin varies fastest.
  order <- c(rev(rows), rev(columns))
  cells <- if (length(order) < length(every)) marginSums(counts, order) else aperm(counts, order)
  structure(
    matrix(as.vector(cells), prod(dim(counts)[rows]), prod(dim(counts)[columns])),
    class = "ftable", row.vars = levels[rows], col.vars = levels[columns]
  )
}

# The variables that one side of a formula adds up.
ftableTerms <- function(side) {
  if (is.call(side) && identical(side[[1L]], quote(`+`))) return(unlist(lapply(as.list(side)[-1L], ftableTerms)))
  if (is.call(side) && as.character(side[[1L]])[1L] %in% c(":", "*", "^")) stop("interactions are not allowed")
  if (is.name(side)) as.character(side) else deparse1(side)
}

ftable.formula <- function(formula, data = NULL, subset, na.action, ...) {
  if (missing(formula) || !inherits(formula, "formula")) stop("'formula' missing or incorrect")
  if (length(formula) != 3L) stop("'formula' must have both left and right hand sides")
  columns <- ftableTerms(formula[[2L]])
  rows <- ftableTerms(formula[[3L]])
  if ("." %in% columns && "." %in% rows) stop("'formula' has '.' in both left and right hand sides")
  if (inherits(data, c("ftable", "table")) || length(dim(data)) > 2L) {
    data <- as.table(data)
    known <- c(".", names(dimnames(data)))
    if (anyNA(pmatch(rows, known))) stop("incorrect variable names in rhs of formula")
    if (anyNA(pmatch(columns, known))) stop("incorrect variable names in lhs of formula")
  } else {
    if ("." %in% c(rows, columns)) stop("cannot use dots in formula with given data")
    request <- match.call(expand.dots = FALSE)
    request[[1L]] <- quote(stats::model.frame)
    request$... <- NULL
    request$formula <- as.formula(call("~", call("+", formula[[3L]], formula[[2L]])), environment(formula))
    request$data <- if (is.matrix(data)) as.data.frame(data) else data
    data <- eval(request, parent.frame())
  }
  ftable(data, row.vars = if (!"." %in% rows) rows, col.vars = if (!"." %in% columns) columns, ...)
}

checkFtable <- function(x) {
  if (!inherits(x, "ftable")) stop(simpleError("'x' must be an \"ftable\" object", sys.call(-1L)))
}

as.table.ftable <- function(x, ...) {
  checkFtable(x)
  rows <- attr(x, "row.vars")
  columns <- attr(x, "col.vars")
  levels <- c(rev(rows), rev(columns))
  counts <- array(as.vector(unclass(x)), unname(lengths(levels)), levels)
  structure(aperm(counts, c(rev(seq_along(rows)), length(rows) + rev(seq_along(columns)))), class = "table")
}

as.data.frame.ftable <- function(x, row.names = NULL, optional = FALSE, ...) {
  as.data.frame(as.table(x), row.names = row.names, optional = optional)
}

as.matrix.ftable <- function(x, sep = "_", ...) {
  checkFtable(x)
  margins <- list(attr(x, "row.vars"), attr(x, "col.vars"))
  combine <- function(outer, inner) paste(rep(outer, each = length(inner)), inner, sep = sep)
  labels <- lapply(margins, function(levels) Reduce(combine, levels))
  names(labels) <- vapply(margins, function(levels) paste(names(levels), collapse = sep), "")
  matrix(as.vector(unclass(x)), nrow(x), ncol(x), dimnames = labels)
}
