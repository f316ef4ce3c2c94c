# Projections of the data onto the terms of a model, and the efficiency and precision of comparisons.

proj <- function(object, ...) UseMethod("proj")

proj.default <- function(object, onedf = TRUE, ...) {
  if (!is.qr(object$qr)) stop("argument does not include a 'qr' component")
  if (is.null(object$effects)) stop("argument does not include an 'effects' component")
  estimable <- seq_len(object$rank)
  columns <- qr.qy(object$qr, diag(object$effects[estimable], length(object$effects), object$rank))
  dimnames(columns) <- list(names(object$residuals), names(object$effects)[estimable])
  structure(columns, df = rep.int(1, object$rank), formula = object$call$formula, onedf = onedf)
}

proj.lm <- function(object, onedf = FALSE, unweighted.scale = FALSE, ...) {
  if (inherits(object, "mlm")) stop("'proj' is not implemented for multiple responses")
  single <- if (object$rank > 0L) proj.default(object)
  rows <- if (onedf) as.list(setNames(seq_len(object$rank), colnames(single))) else effectRows(object)
  columns <- lapply(rows, function(k) drop(single[, k, drop = FALSE] %*% rep(1, length(k))))
  root <- sqrt(object$weights %||% 1)
  df <- vapply(rows, length, 1)
  if (object$df.residual > 0) {
    columns$Residuals <- c(object$residuals) * root
    df <- c(df, Residuals = object$df.residual)
  }
  projections <- do.call(cbind, columns) / if (unweighted.scale) root else 1
  structure(projections, df = df, formula = object$call$formula, onedf = onedf)
}

# The variables behind each column of a projection; the residuals involve `others`.
projectionFactors <- function(labels, pattern, others) {
  known <- c(list(`(Intercept)` = "(Intercept)", Residuals = others), termVariables(pattern))
  setNames(known[labels], labels)
}

proj.aov <- function(object, onedf = FALSE, unweighted.scale = FALSE, ...) {
  projections <- proj.lm(object, onedf, unweighted.scale)
  pattern <- attr(terms(object), "factors")
  factors <- projectionFactors(colnames(projections), pattern, c(rownames(pattern)[-1L], "Within"))
  structure(projections, factors = factors, call = object$call, t.factor = pattern, class = "aovproj")
}

errorPattern <- function(object) {
  terms <- attr(object, "terms")
  error <- attr(terms, "variables")[[attr(terms, "specials")$Error + 1L]]
  attr(terms(as.formula(call("~", terms[[2L]], error[[2L]]))), "factors")
}

treatmentTerms <- function(object) Find(Negate(is.null), lapply(object, `[[`, "terms"))

# The rows of the rotated data that make up a stratum.
stratumRows <- function(stratum) as.integer(names(stratum$residuals) %||% rownames(stratum$residuals))

errorRotation <- function(object) {
  attr(object, "error.qr") %||% stop("the fit has no 'error.qr': use aov(qr = TRUE)", call. = FALSE)
}

proj.aovlist <- function(object, onedf = FALSE, unweighted.scale = FALSE, ...) {
  rotation <- errorRotation(object)
  pattern <- attr(treatmentTerms(object), "factors")
  errors <- errorPattern(object)
  strata <- Map(function(stratum, name) {
    local <- proj.lm(stratum, onedf)
    rotated <- matrix(0, nrow(rotation$qr), ncol(local))
    rotated[stratumRows(stratum), ] <- local
    others <- termVariables(errors)[[name]] %||% c(rownames(errors)[-1L], "Within")
    structure(
      qr.qy(rotation, rotated),
      dimnames = list(rownames(rotation$qr), colnames(local)), df = list(df = attr(local, "df")),
      onedf = list(onedf = onedf), factors = projectionFactors(colnames(local), pattern, others)
    )
  }, unclass(object), names(object))
  structure(
    strata, call = attr(object, "call"), e.factor = errors, t.factor = pattern, class = c("aovprojlist", "listof")
  )
}

as.data.frame.aovproj <- function(x, ...) as.data.frame(unclass(x)[, , drop = FALSE], ...)

eff.aovlist <- function(aovlist) {
  strata <- unclass(aovlist)[names(aovlist) != "(Intercept)"]
  labels <- attr(treatmentTerms(aovlist), "term.labels")
  information <- do.call(rbind, lapply(Filter(function(stratum) stratum$rank > 0L, strata), function(stratum) {
    rows <- effectRows(stratum)
    vapply(labels, function(term) sum(diag(stratum$qr$qr)[rows[[term]]]^2), 1)
  }))
  information <- information[, colSums(information) > 0, drop = FALSE]
  information / rep(colSums(information), each = nrow(information))
}

# A column of weights on the observations for each contrast.
contrastWeights <- function(contrast, coef) {
  if (is.list(contrast)) {
    if (abs(sum(coef)) > 1e-08) stop("'coef' must define a contrast, i.e., sum to 0", call. = FALSE)
    if (length(coef) != length(contrast)) stop("'coef' must have same length as 'contrast.obj'", call. = FALSE)
    if (!all(vapply(contrast, is.logical, NA))) stop("each element of 'contrast.obj' must be logical", call. = FALSE)
    weights <- vapply(contrast, function(chosen) chosen / sum(chosen), numeric(length(contrast[[1L]]))) %*% coef
    if (!any(weights != 0, na.rm = TRUE)) stop("the contrast defined is empty (has no TRUE elements)", call. = FALSE)
    return(weights)
  }
  contrast <- as.matrix(contrast)
  if (any(abs(colSums(contrast)) > 1e-08)) {
    stop("columns of 'contrast.obj' must define a contrast (sum to zero)", call. = FALSE)
  }
  colnames(contrast) <- colnames(contrast) %||% paste("Contrast", seq_len(ncol(contrast)))
  contrast
}

# The squared length of each contrast within each term of a fit.
contrastLengths <- function(fit, weights) {
  rotated <- qr.qty(fit$qr, weights)
  do.call(rbind, lapply(effectRows(fit), function(rows) colSums(rotated[rows, , drop = FALSE]^2)))
}

se.contrast <- function(object, ...) UseMethod("se.contrast")

se.contrast.aov <- function(object, contrast.obj, coef = contr.helmert(ncol(contrast))[, 1L], data = NULL, ...) {
  given <- eval(substitute(contrast.obj), data, parent.frame())
  contrast <- if (is.list(given)) do.call(cbind, given)
  if (object$df.residual == 0) stop("no degrees of freedom for residuals")
  sqrt(residualSquares(object) / object$df.residual * colSums(contrastLengths(object, contrastWeights(given, coef))))
}

se.contrast.aovlist <- function(object, contrast.obj, coef = contr.helmert(ncol(contrast))[, 1L], data = NULL, ...) {
  given <- eval(substitute(contrast.obj), data, parent.frame())
  contrast <- if (is.list(given)) do.call(cbind, given)
  rotated <- qr.qty(errorRotation(object), contrastWeights(given, coef))
  efficiency <- eff.aovlist(object)
  variance <- 0
  for (term in colnames(efficiency)) {
    stratum <- object[[rownames(efficiency)[which.max(efficiency[, term])]]]
    size <- contrastLengths(stratum, rotated[stratumRows(stratum), , drop = FALSE])[term, ]
    variance <- variance + residualSquares(stratum) / stratum$df.residual * size / max(efficiency[, term])^2
  }
  setNames(sqrt(variance), colnames(rotated))
}

replications <- function(formula, data = NULL, na.action) {
  if (missing(data) && is.data.frame(formula)) {
    data <- formula
    formula <- ~.
  }
  terms <- delete.response(terms(as.formula(formula), data = data))
  if (missing(na.action)) na.action <- getOption("na.action", na.fail)
  frame <- if (is.null(attr(data, "terms"))) model.frame(terms, data, na.action = na.action) else data
  names(frame) <- vapply(
    names(frame),
    function(name) if (name %in% rownames(attr(terms, "factors"))) name else deparse(as.name(name), backtick = TRUE), ""
  )
  counts <- list()
  variables <- termVariables(attr(terms, "factors"))
  for (term in names(variables)[!startsWith(names(variables) %||% "", "Error(")]) {
    columns <- frame[variables[[term]]]
    ignored <- !vapply(columns, function(x) is.factor(x) || is.character(x), NA)
    if (any(ignored)) {
      warning(gettextf("non-factors ignored: %s", toString(names(columns)[ignored])))
      next
    }
    cells <- table(columns)
    counts[[term]] <- if (all(cells == cells[1L])) cells[[1L]] else cells
  }
  if (length(counts) && all(lengths(counts) == 1L)) unlist(counts) else counts
}
