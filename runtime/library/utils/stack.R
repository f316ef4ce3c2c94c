# Between a list of vectors and one vector with a factor.

stack <- function(x, ...) UseMethod("stack")

stack.data.frame <- function(x, select, drop = FALSE, ...) {
    if (!missing(select)) {
        positions <- as.list(seq_along(x))
        names(positions) <- names(x)
        x <- x[, eval(substitute(select), positions, parent.frame()), drop = FALSE]
    }
    stackedColumns(as.list(x), drop, "no vector columns were selected", "non-vector columns will be ignored")
}

stack.default <- function(x, drop = FALSE, ...)
    stackedColumns(as.list(x), drop, "at least one vector element is required", "non-vector elements will be ignored")

stackedColumns <- function(columns, drop, noneMessage, someMessage) {
    isVector <- vapply(columns, is.vector, NA)
    if (!any(isVector)) stop(simpleError(noneMessage, sys.call(-1L)))
    if (!all(isVector)) warning(simpleWarning(someMessage, sys.call(-1L)))
    columns <- columns[isVector]
    ind <- rep.int(factor(names(columns), levels = unique(names(columns))), lengths(columns))
    data.frame(values = unlist(unname(columns)), ind = if (drop) droplevels(ind) else ind, stringsAsFactors = FALSE)
}

unstack <- function(x, ...) UseMethod("unstack")

unstack.data.frame <- function(x, form, ...) unstack.default(x, if (missing(form)) stats::formula(x) else form)

unstack.default <- function(x, form, ...) {
    form <- stats::as.formula(form)
    if (length(form) < 3L) stop("'form' must be a two-sided formula")
    x <- as.list(x)
    groups <- lapply(split(eval(form[[2L]], x), eval(form[[3L]], x)), as.vector)
    if (length(groups) >= 2L && length(unique(lengths(groups))) > 1L) groups
    else data.frame(groups, stringsAsFactors = FALSE)
}
