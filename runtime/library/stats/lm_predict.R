# Predictions from linear models.

# The design matrix and offset of a fit at new values of its variables.
newDesign <- function(object, newdata, na.action) {
  terms <- delete.response(terms(object))
  frame <- model.frame(terms, newdata, na.action = na.action, xlev = object$xlevels)
  if (!is.null(attr(terms, "dataClasses"))) .checkMFClasses(attr(terms, "dataClasses"), frame)
  offset <- model.offset(frame)
  if (!is.null(object$call$offset)) offset <- (offset %||% 0) + eval(object$call$offset, newdata, environment(terms))
  list(x = model.matrix(terms, frame, contrasts.arg = object$contrasts), offset = offset, frame = frame)
}

# Each term's centred contribution to the prediction, and its variance per unit of residual variance.
termPredictions <- function(object, x, wanted) {
  labels <- attr(terms(object), "term.labels")
  estimable <- estimableColumns(object)
  owner <- attr(x, "assign")[estimable]
  estimates <- object$coefficients[estimable]
  x <- x[, estimable, drop = FALSE]
  constant <- 0
  if (attr(terms(object), "intercept")) {
    centre <- colMeans(model.matrix(object))[estimable]
    constant <- sum(centre * estimates)
    x <- x - rep(centre, each = nrow(x))
  }
  fit <- variance <- matrix(0, nrow(x), length(labels), dimnames = list(rownames(x), labels))
  inverse <- if (object$rank > 0L) backsolve(qr.lm(object)$qr, diag(object$rank), object$rank)
  for (k in setdiff(owner, 0L)) {
    columns <- x[, owner == k, drop = FALSE]
    fit[, k] <- columns %*% estimates[owner == k]
    variance[, k] <- rowSums((columns %*% inverse[owner == k, , drop = FALSE])^2)
  }
  wanted <- wanted %||% TRUE
  list(fit = structure(fit[, wanted, drop = FALSE], constant = constant), variance = variance[, wanted, drop = FALSE])
}

responsePredictions <- function(object, x, offset, needVariance) {
  estimable <- estimableColumns(object)
  x <- x[, estimable, drop = FALSE]
  fit <- drop(x %*% object$coefficients[estimable])
  if (!is.null(offset)) fit <- fit + offset
  if (!needVariance) return(list(fit = fit))
  if (object$rank == 0L) return(list(fit = fit, variance = numeric(nrow(x))))
  whitened <- x %*% backsolve(qr.lm(object)$qr, diag(object$rank), object$rank)
  if (any(dim(x) == 1L)) dimnames(whitened) <- NULL
  list(fit = fit, variance = drop(whitened^2 %*% rep(1, object$rank)))
}

RANK_WARNINGS <- list(
  simple = 'prediction from rank-deficient fit; consider predict(., rankdeficient="NA")',
  warnif = 'prediction from rank-deficient fit; attr(*, "non-estim") has doubtful cases',
  NAwarn = "prediction from rank-deficient fit: NAs produced for non-estimable cases"
)

# The rows of `x` whose component outside the row space of the fit's design has a relative norm of at least `tol`.
findNonEstimableRows <- function(object, x, tol, verbose) {
  rank <- object$rank
  if (verbose) {
    message("lower-rank qr: determining non-estimable cases")
    message(sprintf("  n=%d, p=%d < ncol(X)=%d; ncol(tR)=%d <?< pp=%d (=?= n)", length(object$residuals), rank, ncol(x),
                    min(dim(object$qr$qr)), ncol(x)))
  }
  outside <- if (rank == 0L) t(x) else {
    rowSpace <- qr(t(qr.R(qr.lm(object))[seq_len(rank), , drop = FALSE]), tol = 0)
    qr.resid(rowSpace, t(replace(x, !is.finite(x), 0)[, object$qr$pivot, drop = FALSE]))
  }
  norms <- sqrt(rowSums(x^2))
  which(norms > 0 & tol * norms <= sqrt(colSums(outside^2)))
}

predict.lm <- function(object, newdata, se.fit = FALSE, scale = NULL, df = Inf,
                       interval = c("none", "confidence", "prediction"), level = 0.95, type = c("response", "terms"),
                       terms = NULL, na.action = na.pass, pred.var = res.var / weights, weights = 1,
                       rankdeficient = c("warnif", "simple", "non-estim", "NA", "NAwarn"), tol = 1e-06,
                       verbose = FALSE, ...) {
  if (!inherits(object, "lm")) warning("calling predict.lm(<fake-lm-object>) ...")
  type <- match.arg(type)
  interval <- match.arg(interval)
  own <- missing(newdata) || is.null(newdata)
  design <- if (own) list(x = model.matrix(object), offset = object$offset) else newDesign(object, newdata, na.action)
  needVariance <- se.fit || interval != "none"
  predicted <- if (type == "terms") {
    termPredictions(object, design$x, terms)
  } else {
    responsePredictions(object, design$x, design$offset, needVariance)
  }
  padded <- function(values) {
    if (!own) values else structure(napredict(object$na.action, values), constant = attr(values, "constant"))
  }
  fit <- predicted$fit
  if (!own && object$rank < ncol(design$x)) {
    rankdeficient <- match.arg(rankdeficient)
    doubtful <- if (rankdeficient != "simple") findNonEstimableRows(object, design$x, tol, verbose)
    if (length(doubtful) || rankdeficient == "simple") for (text in RANK_WARNINGS[[rankdeficient]]) warning(text)
    if (type == "response") {
      if (rankdeficient %in% c("NA", "NAwarn")) fit[doubtful] <- NA
      else if (rankdeficient == "non-estim" || length(doubtful)) attr(fit, "non-estim") <- doubtful
    }
  }
  if (!needVariance) return(padded(fit))
  if (is.null(scale)) df <- object$df.residual
  res.var <- if (is.null(scale)) sum((object$weights %||% 1) * object$residuals^2) / df else scale^2
  variance <- predicted$variance * res.var
  if (own && type == "response" && is.null(object$weights)) names(variance) <- NULL
  if (interval == "prediction") {
    if (own) warning("predictions on current data refer to _future_ responses\n")
    if (missing(weights) && !is.null(object$weights)) {
      if (own) {
        weights <- object$weights
        warning("assuming prediction variance inversely proportional to weights used for fitting\n")
      } else if (missing(pred.var)) {
        warning("Assuming constant prediction variance even though model fit is weighted\n")
      }
    }
    if (inherits(weights, "formula")) {
      if (length(weights) != 2L) stop("'weights' as formula should be one-sided")
      weights <- eval(weights[[2L]], if (own) model.frame(object) else newdata, environment(weights))
    }
  }
  limits <- NULL
  if (interval != "none") {
    reach <- qt((1 - level) / 2, df) * sqrt(if (interval == "prediction") variance + pred.var else variance)
    limits <- list(lwr = fit + reach, upr = fit - reach)
    if (type == "response") {
      fit <- cbind(fit = fit, lwr = limits$lwr, upr = limits$upr)
      limits <- NULL
      if (!se.fit) return(padded(fit))
    }
  }
  c(lapply(c(list(fit = fit, se.fit = sqrt(variance)), limits), padded), list(df = df, residual.scale = sqrt(res.var)))
}

predict.mlm <- function(object, newdata, se.fit = FALSE, na.action = na.pass, ...) {
  if (missing(newdata)) return(object$fitted.values)
  if (se.fit) stop("the 'se.fit' argument is not yet implemented for \"mlm\" objects")
  design <- newDesign(object, newdata, na.action)
  estimable <- estimableColumns(object)
  design$x[, estimable, drop = FALSE] %*% object$coefficients[estimable, , drop = FALSE] + (design$offset %||% 0)
}
