# What can be asked of a generalised linear model.

print.glm <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  coefficientsLayout <- c("Coefficients", hasContrasts = "  [contrasts:  {contrasts}]", ":\n{estimates}")
  layout <- c(
    "{call}",
    if (length(coef(x))) coefficientsLayout else "No coefficients\n\n",
    "\nDegrees of Freedom: {df.null} Total (i.e. Null);  {df.residual} Residual\n{missingness}",
    "Null Deviance:\t    {null} \nResidual Deviance: {residual} \tAIC: {criterion}\n"
  )
  formatFigure <- function(value) format(signif(value, digits))
  .printLayout(layout, x,
    call = function() printCall(x$call, "\nCall:  "),
    hasContrasts = is.character(x$contrasts), contrasts = sprintf("%s=%s ", names(x$contrasts), x$contrasts),
    estimates = function() printEstimates(x$coefficients, digits),
    missingness = function() printMissingness(x$na.action),
    null = formatFigure(x$null.deviance), residual = formatFigure(x$deviance), criterion = formatFigure(x$aic)
  )
}

estimatedDispersion <- function(object) {
  if (object$df.residual <= 0) return(NaN)
  if (any(object$weights == 0)) {
    warning("observations with zero weight not used for calculating dispersion", call. = FALSE)
  }
  sum((object$weights * object$residuals^2)[object$weights > 0]) / object$df.residual
}

summary.glm <- function(object, dispersion = NULL, correlation = FALSE, symbolic.cor = FALSE, ...) {
  estimated <- is.null(dispersion) && !hasFixedDispersion(object$family)
  dispersion <- dispersion %||% getFixedDispersion(object$family) %||% estimatedDispersion(object)
  estimates <- object$coefficients[estimableColumns(object)]
  unscaled <- if (object$rank > 0L) unscaledCovariance(object) else matrix(NA_real_, 0L, 0L)
  if (object$rank > 0L) dimnames(unscaled) <- list(names(estimates), names(estimates))
  kept <- c(
    "call", "terms", "family", "deviance", "aic", "contrasts", "df.residual", "null.deviance", "df.null", "iter",
    "na.action"
  )
  result <- c(unclass(object)[intersect(kept, names(object))], list(
    deviance.resid = residuals(object, type = "deviance"),
    coefficients = coefficientTable(estimates, sqrt(diag(dispersion * unscaled)), if (estimated) object$df.residual),
    aliased = is.na(coef(object)), dispersion = dispersion,
    df = c(object$rank, object$df.residual, length(object$coefficients)),
    cov.unscaled = unscaled, cov.scaled = dispersion * unscaled
  ))
  if (correlation && object$rank > 0L) {
    result$correlation <- unscaled / outer(sqrt(diag(unscaled)), sqrt(diag(unscaled)))
    result$symbolic.cor <- symbolic.cor
  }
  structure(result, class = "summary.glm")
}

GLM_SUMMARY_LAYOUT <- c(
  "\nCall:\n{call}",
  hasResiduals = "\nDeviance Residuals: \n{residuals}",
  "{coefficients}",
  "\n(Dispersion parameter for {family} family taken to be {dispersion})\n\n",
  "{deviances}{missingness}",
  "AIC: {aic}\n\nNumber of Fisher Scoring iterations: {iter}\n",
  hasCorrelations = "\n{correlations}",
  "\n"
)

print.summary.glm <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                              signif.stars = getOption("show.signif.stars"), show.residuals = FALSE, ...) {
  formatFields <- function(names, ...) format(unlist(x[names], use.names = FALSE), ...)
  .printLayout(GLM_SUMMARY_LAYOUT, x,
    call = paste0(deparse(x$call), "\n"),
    hasResiduals = as.logical(show.residuals),
    residuals = function() {
      shown <- if (x$df.residual > 5L) fiveQuantiles(x$deviance.resid) else x$deviance.resid
      print(zapsmall(shown, digits + 1L), digits, print.gap = 2L, na.print = "")
    },
    coefficients = function() printCoefficients(x$coefficients, x$aliased, digits, signif.stars, ...),
    family = x$family$family,
    dispersion = format(x$dispersion),
    deviances = sprintf(
      "%8s deviance: %s  on %s  degrees of freedom\n", c("Null", "Residual"),
      formatFields(c("null.deviance", "deviance"), digits = max(digits, 4L) + 1L),
      formatFields(c("df.null", "df.residual"))
    ),
    missingness = function() printMissingness(x$na.action),
    aic = format(x$aic, digits = max(digits, 3L) + 1L),
    hasCorrelations = length(x$correlation) > 1L,
    correlations = function() printCorrelations(x$correlation, symbolic.cor, digits)
  )
}

glmResponse <- function(object) {
  object[["y"]] %||% (object$fitted.values + object$residuals * object$family$mu.eta(object$linear.predictors))
}

# Residuals on the scale of the response `y`, from the fitted means `mu`, the prior weights and the family.
RESPONSE_RESIDUALS <- list(
  response = function(y, mu, weights, family) y - mu,
  pearson = function(y, mu, weights, family) (y - mu) * sqrt(weights) / sqrt(family$variance(mu)),
  deviance = function(y, mu, weights, family) (2 * (y > mu) - 1) * sqrt(pmax(c(family$dev.resids(y, mu, weights)), 0))
)

residuals.glm <- function(object, type = c("deviance", "pearson", "working", "response", "partial"), ...) {
  kind <- match.arg(type)
  compute <- RESPONSE_RESIDUALS[[kind]]
  isSaturated <- kind == "deviance" && object$df.residual <= 0
  fitted <- object$fitted.values
  values <- if (is.null(compute)) object$residuals
    else if (isSaturated) numeric(length(fitted))
    else compute(glmResponse(object), fitted, object$prior.weights, object$family)
  padded <- naresid(object$na.action, values)
  switch(kind, partial = padded + predict(object, type = "terms"), padded)
}

predict.glm <- function(object, newdata = NULL, type = c("link", "response", "terms"), se.fit = FALSE,
                        dispersion = NULL, terms = NULL, na.action = na.pass, ...) {
  type <- match.arg(type)
  if (is.null(newdata) && !se.fit && type != "terms") {
    return(napredict(object$na.action, if (type == "link") object$linear.predictors else object$fitted.values))
  }
  if (se.fit && (is.null(dispersion) || dispersion == 0)) dispersion <- summary(object)$dispersion
  scale <- if (se.fit) as.vector(sqrt(dispersion)) else 1
  linear <- predict.lm(
    object, newdata, se.fit, scale,
    type = if (type == "terms") "terms" else "response", terms = terms, na.action = na.action
  )
  if (!se.fit) return(if (type == "response") family(object)$linkinv(linear) else linear)
  if (type == "response") {
    linear$se.fit <- linear$se.fit * abs(family(object)$mu.eta(linear$fit))
    linear$fit <- family(object)$linkinv(linear$fit)
  }
  list(fit = linear$fit, se.fit = linear$se.fit, residual.scale = scale)
}

deviance.glm <- function(object, ...) object$deviance

sigma.glm <- function(object, ...) sqrt(getFixedDispersion(object$family) %||% estimatedDispersion(object))

effects.glm <- function(object, ...) effects.lm(object, ...)

family.glm <- function(object, ...) object$family

formula.glm <- function(x, ...) formula.lm(x)

model.frame.glm <- function(formula, ...) refittedFrame(formula, parent.frame(), ...)

nobs.glm <- function(object, ...) sum(object$prior.weights != 0)

weights.glm <- function(object, type = c("prior", "working"), ...) {
  naresid(object$na.action, if (match.arg(type) == "prior") object$prior.weights else object$weights)
}

logLik.glm <- function(object, ...) {
  if (...length()) warning("extra arguments discarded")
  df <- object$rank
  dispersion <- family(object)[["dispersion"]]
  hasScale <- family(object)$family %in% c("gaussian", "Gamma", "inverse.gaussian")
  if (if (is.null(dispersion)) hasScale else is.na(dispersion)) df <- df + 1
  structure(df - object$aic / 2, nobs = sum(!is.na(object$residuals)), df = df, class = "logLik")
}

vcov.glm <- function(object, complete = TRUE, ...) vcov.summary.glm(summary.glm(object, ...), complete = complete)

vcov.summary.glm <- function(object, complete = TRUE, ...) .vcov.aliased(object$aliased, object$cov.scaled, complete)

# The same model with another design matrix.
refitGlm <- function(object, x, offset = object$offset, ...) {
  method <- object$method %||% "glm.fit"
  fitter <- if (is.function(method)) method else get(method, mode = "function")
  fitter(
    x = x, y = glmResponse(object), weights = object$prior.weights, offset = offset, family = object$family,
    control = object$control, ...
  )
}

# Rao's score statistic, times the dispersion, for enlarging the fit `smaller` to the columns `x`.
scoreStatistic <- function(smaller, x) {
  left <- lm.wfit(x, smaller$residuals, smaller$weights)$residuals
  sum(smaller$weights * smaller$residuals^2) - sum(smaller$weights * left^2)
}

withDevianceTest <- function(table, test, largest, dispersion) {
  if (isFALSE(test)) return(table)
  known <- !is.null(dispersion) || hasFixedDispersion(largest$family)
  if (is.null(test)) {
    # Without a stated dispersion, the family does not say which test suits it.
    if (is.null(dispersion) && is.null(largest$family[["dispersion"]])) return(table)
    test <- if (known) "Chisq" else "F"
  }
  if (known && test == "F") {
    warning(if (is.null(dispersion)) {
      gettextf("using F test with a '%s' family is inappropriate", largest$family$family)
    } else {
      "using F test with a fixed dispersion is inappropriate"
    }, call. = FALSE)
  }
  scale <- summary(largest, dispersion = dispersion)$dispersion
  stat.anova(table, test, scale, if (known) Inf else largest$df.residual, length(largest$residuals))
}

anova.glm <- function(object, ..., dispersion = NULL, test = NULL) {
  others <- Filter(function(model) inherits(model, "glm"), furtherModels(...))
  if (length(others)) return(anova.glmlist(c(list(object), others), dispersion = dispersion, test = test))
  x <- model.matrix(object)
  owner <- attr(x, "assign")
  labels <- attr(object$terms, "term.labels")
  upTo <- function(k) x[, owner <= k, drop = FALSE]
  fits <- lapply(seq_along(labels), function(k) if (k == length(labels)) object else refitGlm(object, upTo(k)))
  df <- c(object$df.null, unlist(lapply(fits, `[[`, "df.residual")))
  left <- c(object$null.deviance, unlist(lapply(fits, `[[`, "deviance")))
  table <- data.frame(c(NA, -diff(df)), c(NA, pmax(0, -diff(left))), df, left)
  dimnames(table) <- list(c("NULL", labels), c("Df", "Deviance", "Resid. Df", "Resid. Dev"))
  if (identical(test, "Rao")) {
    fits <- c(list(refitGlm(object, upTo(0L))), fits)
    table$Rao <- c(NA, vapply(seq_along(labels), function(k) scoreStatistic(fits[[k]], upTo(k)), 1))
  }
  anovaTable(withDevianceTest(table, test, object, dispersion), paste0(
    "Analysis of Deviance Table\n\nModel: ", object$family$family, ", link: ", object$family$link,
    "\n\nResponse: ", as.character(attr(object$terms, "variables")[-1L])[1L],
    "\n\nTerms added sequentially (first to last)\n\n"
  ))
}

anova.glmlist <- function(object, ..., dispersion = NULL, test = NULL) {
  models <- comparableModels(object)
  if (length(models) == 1L) return(anova.glm(models[[1L]], dispersion = dispersion, test = test))
  df <- vapply(models, `[[`, 1, "df.residual")
  left <- vapply(models, `[[`, 1, "deviance")
  table <- data.frame(df, left, c(NA, -diff(df)), c(NA, -diff(left)))
  dimnames(table) <- list(seq_along(models), c("Resid. Df", "Resid. Dev", "Df", "Deviance"))
  if (identical(test, "Rao")) {
    table$Rao <- c(NA, vapply(seq_along(models)[-1L], function(k) {
      growing <- df[k] < df[k - 1L]
      score <- scoreStatistic(models[[k - growing]], model.matrix(models[[k - !growing]]))
      if (growing) score else -score
    }, 1))
  }
  table <- withDevianceTest(table, test, models[[which.min(df)]], dispersion)
  anovaTable(table, "Analysis of Deviance Table\n", modelListing(models))
}
