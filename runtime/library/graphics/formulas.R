# The formula methods of the scatter-plot functions.

# The model frame for the `formula`, `data`, `subset` and `na.action` of a method's matched call.
frameOfCall <- function(call, env, formula, data, ...) {
  call <- call[c(1L, match(c("subset", "na.action"), names(call), 0L))]
  call[[1L]] <- quote(stats::model.frame)
  call$formula <- formula
  call$data <- if (is.matrix(data)) as.data.frame(data) else data
  defaults <- list(...)
  eval(as.call(c(as.list(call), defaults[!names(defaults) %in% names(call)])), env)
}

# The variables of a formula, and the other arguments, which see the data and are subsetted with it.
formulaVariables <- function(call, env, formula, data) {
  if (is.matrix(data)) data <- as.data.frame(data)
  frame <- stats::model.frame(formula, data = if (!is.environment(data)) data, na.action = NULL)
  extras <- lapply(call$..., eval, data, env)
  if (!is.null(call$subset)) {
    rows <- eval(call$subset, data, env)
    extras <- lapply(extras, function(extra) if (length(extra) == nrow(frame) && !is.language(extra)) extra[rows] else
      extra)
    frame <- frame[rows, , drop = FALSE]
  }
  list(columns = as.list(frame), hasResponse = length(formula) == 3L, extras = extras)
}

plot.formula <- function(formula, data = parent.frame(), ..., subset, ylab = varnames[response],
                         ask = dev.interactive()) {
  given <- formulaVariables(match.call(expand.dots = FALSE), parent.frame(), formula, data)
  columns <- lapply(given$columns, function(column) if (is.character(column)) factor(column) else column)
  varnames <- names(columns)
  response <- 1L
  if (!given$hasResponse) {
    return(invisible(do.call(plot.data.frame, c(list(list2DF(columns)), given$extras), quote = TRUE)))
  }
  y <- columns[[1L]]
  show <- function(x, name, ..., xlab = name) {
    if (isTRUE(list(...)[["horizontal"]]) && is.factor(x)) plot(x, y, xlab = ylab, ylab = xlab, ...)
    else if (is.factor(y) && !is.factor(x)) spineplot(x, y, xlab = xlab, ylab = ylab, ...)
    else plot(x, y, xlab = xlab, ylab = ylab, ...)
  }
  if (length(columns) == 1L) columns <- list(y, Index = seq_along(y))
  grDevices:::askUntilReturn(length(columns) > 2L && ask)
  for (i in seq_along(columns)[-1L]) {
    do.call(show, c(list(x = columns[[i]], name = names(columns)[i]), given$extras), quote = TRUE)
  }
  invisible()
}

addFromFormula <- function(draw, given) {
  if (!given$hasResponse) stop("must have a response variable", call. = FALSE)
  if (length(given$columns) > 2L) stop("cannot handle more than one 'x' coordinate", call. = FALSE)
  invisible(do.call(draw, c(unname(rev(given$columns)), given$extras), quote = TRUE))
}

lines.formula <- function(formula, data = parent.frame(), ..., subset) {
  addFromFormula(lines, formulaVariables(match.call(expand.dots = FALSE), parent.frame(), formula, data))
}

points.formula <- function(formula, data = parent.frame(), ..., subset) {
  addFromFormula(points, formulaVariables(match.call(expand.dots = FALSE), parent.frame(), formula, data))
}

text.formula <- function(formula, data = parent.frame(), ..., subset) {
  addFromFormula(text, formulaVariables(match.call(expand.dots = FALSE), parent.frame(), formula, data))
}
