# Nonlinear least squares.

nls.control <- function(maxiter = 50, tol = 1e-05, minFactor = 1 / 1024, printEval = FALSE, warnOnly = FALSE,
                        scaleOffset = 0, nDcentral = FALSE) {
  stopifnot(is.numeric(tol), length(tol) == 1L, tol > 0, is.numeric(minFactor), length(minFactor) == 1L)
  list(
    maxiter = maxiter, tol = tol, minFactor = minFactor, printEval = printEval, warnOnly = warnOnly,
    scaleOffset = scaleOffset, nDcentral = nDcentral
  )
}

# The names that a self-starting model's call gives to its parameters; NULL for any other model.
selfStartParameters <- function(form) {
  model <- form[[3L]]
  fn <- if (is.call(model)) eval(model[[1L]], environment(form))
  if (!is.null(attr(fn, "pnames"))) as.character(as.list(match.call(fn, model))[attr(fn, "pnames")])
}

# The model's variables: a model frame of those with a value per observation, and the rest beside it.
nlsVariables <- function(names, form, data, call, env) {
  values <- lapply(setNames(nm = names), function(name) eval(as.name(name), data, environment(form)))
  size <- length(eval(form[[2L]], data, environment(form)))
  ragged <- is.list(data) && length(unique(lengths(values[names %in% names(data)]))) > 1L
  observed <- if (ragged) character() else names[vapply(values, function(x) length(x) %% size == 0L, NA)]
  if (length(observed) && size > 1L) {
    model <- as.formula(call("~", sumOfTerms(lapply(observed, as.name))), environment(form))
    frame <- frameOfCall(call, c("subset", "weights", "na.action"), env, formula = model, data = data)
    values[observed] <- as.list(frame)[observed]
    list(values = values, frame = frame, weights = model.weights(frame))
  } else {
    list(values = values, weights = eval(call$weights, data, environment(form)))
  }
}

nls <- function(formula, data = parent.frame(), start, control = nls.control(),
                algorithm = c("default", "plinear", "port"), trace = FALSE, subset, weights, na.action, model = FALSE,
                lower = -Inf, upper = Inf, ...) {
  formula <- as.formula(formula, parent.frame())
  algorithm <- match.arg(algorithm)
  if (!is.list(data) && !is.environment(data)) stop("'data' must be a list or an environment")
  call <- match.call()
  if (length(formula) == 2L) formula[2:3] <- list(0, formula[[2L]])
  names <- all.vars(formula)
  known <- function(name) {
    name %in% names(data) || exists(name, if (is.environment(data)) data else environment(formula))
  }
  parameters <- if (!missing(start)) names(start) else names(attr(data, "parameters")) %||% selfStartParameters(formula)
  unknown <- Filter(Negate(known), setdiff(names, parameters))
  if (length(unknown)) {
    if (!missing(start)) stop(gettextf("parameters without starting value in 'data': %s", toString(unknown)))
    if (algorithm == "plinear") stop("no starting values supplied")
    warning(
      "No starting values specified for some parameters.\n", "Initializing ", toString(sQuote(unknown)), " to '1.'.\n",
      "Consider specifying 'start' or using a selfStart model"
    )
    start <- as.list(setNames(rep(1, length(unknown)), parameters <- unknown))
  }
  if (!any(parameters %in% names)) stop("no parameters to fit")
  variables <- nlsVariables(setdiff(names, parameters), formula, data, call, parent.frame())
  if (anyNA(variables$weights) || any(variables$weights < 0)) stop("missing or negative weights not allowed")
  settings <- nls.control()
  settings[names(control)] <- as.list(control)
  if (missing(start)) {
    start <- attr(data, "parameters") %||% getInitial(formula, variables$values, control = control, trace = trace)
  }
  bounded <- algorithm == "port"
  if (!bounded && !(all(lower == -Inf) && all(upper == Inf))) {
    warning("upper and lower bounds ignored unless algorithm = \"port\"")
    call$lower <- call$upper <- NULL
  }
  count <- length(unlist(start))
  limits <- if (bounded) lapply(list(lower, upper), function(limit) rep_len(as.double(unlist(limit)), count))
  m <- if (algorithm == "plinear") {
    nlsModel.plinear(formula, variables$values, start, variables$weights, settings$scaleOffset, settings$nDcentral)
  } else {
    nlsModel(
      formula, variables$values, start, variables$weights, limits[[2L]], settings$scaleOffset, settings$nDcentral
    )
  }
  call$algorithm <- algorithm
  if (bounded) {
    if (any(m$getPars() < limits[[1L]] | m$getPars() > limits[[2L]])) {
      stop("Convergence failure: initial par violates constraints")
    }
    outcome <- boundedLeastSquares(m, limits[[1L]], limits[[2L]], settings, trace)
    if (!outcome$isConv) (if (settings$warnOnly) warning else stop)("Convergence failure: ", outcome$stopMessage)
    call[c("lower", "upper")] <- list(lower, upper)
  } else {
    outcome <- gaussNewton(m, settings, trace, sys.call())
  }
  call[c("control", "trace")] <- list(settings, trace)
  fit <- list(m = m, convInfo = outcome, data = substitute(data), call = call)
  if (bounded) {
    fit <- c(fit[c(1L, 3L, 4L, 2L)], convergence = as.integer(!outcome$isConv), message = outcome$stopMessage)
  }
  fit$na.action <- attr(variables$frame, "na.action")
  classes <- attr(attr(variables$frame, "terms"), "dataClasses")
  fit$dataClasses <- classes[intersect(all.vars(formula[[3L]]), names(classes))]
  if (model) fit$model <- variables$values
  fit$weights <- variables$weights
  fit$control <- control
  structure(fit, class = "nls")
}

coef.nls <- function(object, ...) object$m$getAllPars()

deviance.nls <- function(object, ...) object$m$deviance()

formula.nls <- function(x, ...) x$m$formula()

weights.nls <- function(object, ...) object$weights

nobs.nls <- function(object, ...) if (is.null(object$weights)) length(object$m$resid()) else sum(object$weights != 0)

df.residual.nls <- function(object, ...) nobs.nls(object) - length(coef(object))

vcov.nls <- function(object, ...) with(summary(object), cov.unscaled * sigma^2)

labelledValues <- function(values, label, object) {
  structure(naresid(object$na.action, values), label = paste(c(label, attr(object, "units")$y), collapse = " "))
}

fitted.nls <- function(object, ...) labelledValues(as.vector(object$m$fitted()), "Fitted values", object)

residuals.nls <- function(object, type = c("response", "pearson"), ...) {
  if (match.arg(type) == "response") {
    return(labelledValues(as.vector(object$m$lhs() - object$m$fitted()), "Residuals", object))
  }
  labelledValues(
    as.vector(object$m$resid()) / sqrt(deviance(object) / df.residual(object)), "Standardized residuals", object
  )
}

predict.nls <- function(object, newdata, se.fit = FALSE, scale = NULL, df = Inf,
                        interval = c("none", "confidence", "prediction"), level = 0.95, ...) {
  if (missing(newdata)) return(as.vector(fitted(object)))
  if (!is.null(object$dataClasses)) .checkMFClasses(object$dataClasses, newdata)
  object$m$predict(newdata)
}

logLik.nls <- function(object, REML = FALSE, ...) {
  if (REML) stop("cannot calculate REML log-likelihood for \"nls\" objects")
  n <- nobs(object)
  weights <- object$weights %||% 1
  value <- -n * (log(2 * pi) + 1 - log(n) + log(deviance(object))) / 2 + sum(log(weights[weights != 0])) / 2
  structure(value, df = 1L + length(coef(object)), nobs = n, nall = n, class = "logLik")
}

printConvergence <- function(x, digits) {
  info <- x$convInfo
  layout <- c(
    isReported = "\nNumber of iterations {outcome}: {finIter} \nAchieved convergence tolerance: {tolerance}\n",
    hasFailed = "Reason stopped: {stopMessage}\n"
  )
  if (identical(x$call$algorithm, "port")) layout <- "\nAlgorithm \"port\", convergence message: {stopMessage}\n"
  .printLayout(layout, info,
    isReported = !info$isConv || getOption("show.nls.convergence", TRUE),
    hasFailed = !info$isConv,
    outcome = if (info$isConv) "to convergence" else "till stop",
    tolerance = format(info$finTol, digits = digits)
  )
}

print.nls <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  layout <- c(
    "Nonlinear regression model\n",
    "  model: {formula}\n",
    "   data: {data}\n",
    "{parameters}", isWeighted = " weighted", " residual sum-of-squares: {deviance}\n",
    "{convergence}"
  )
  .printLayout(layout, x,
    formula = deparse1(formula(x)),
    data = deparse1(x$data),
    parameters = function() print(x$m$getAllPars(), digits = digits, ...),
    isWeighted = hasUnequalWeights(x),
    deviance = format(deviance(x), digits = digits),
    convergence = function() printConvergence(x, digits)
  )
}

summary.nls <- function(object, correlation = FALSE, symbolic.cor = FALSE, ...) {
  estimates <- coef(object)
  residualDf <- df.residual(object)
  unscaled <- chol2inv(object$m$Rmat())
  rownames(unscaled) <- colnames(unscaled) <- names(estimates)
  variance <- if (residualDf > 0) deviance(object) / residualDf else NaN
  table <- coefficientTable(estimates, sqrt(variance * diag(unscaled)), residualDf)
  components <- c(
    list(formula = formula(object), residuals = as.vector(object$m$resid())),
    list(sigma = sqrt(variance), df = c(nrow(table), residualDf), cov.unscaled = unscaled),
    sapply(c("call", "convInfo", "control", "na.action"), function(name) object[[name]], simplify = FALSE),
    list(coefficients = table, parameters = table),
    if (correlation && residualDf > 0) list(correlation = cov2cor(unscaled), symbolic.cor = symbolic.cor)
  )
  `class<-`(components, "summary.nls")
}

print.summary.nls <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                              signif.stars = getOption("show.signif.stars"), ...) {
  layout <- c(
    "\nFormula: {formula}\nParameters:\n{table}",
    "{residualError}",
    hasCorrelations = "\n{correlations}",
    "{convergence}{missingness}\n"
  )
  .printLayout(layout, x,
    formula = paste0(deparse(x$formula), "\n"),
    table = function() printCoefmat(x$coefficients, digits, signif.stars, ...),
    residualError = describeResidualError(x, digits),
    hasCorrelations = length(x$correlation) > 1L,
    correlations = function() {
      printCorrelations(x$correlation, symbolic.cor, digits, "Correlation of Parameter Estimates:\n")
    },
    convergence = function() printConvergence(x, digits),
    missingness = function() printMissingness(x$na.action)
  )
}

anova.nls <- function(object, ...) {
  models <- comparableModels(list(object, ...))
  if (length(models) < 2L) stop("anova is only defined for sequences of \"nls\" objects")
  df <- vapply(models, df.residual, 1L)
  rss <- vapply(models, deviance, 1)
  change <- c(NA, -diff(df))
  gain <- c(NA, -diff(rss))
  gain[change %in% 0L] <- 0
  larger <- seq_along(df) - (change < 0L)
  f <- replace(gain / change / (rss[larger] / df[larger]), change %in% 0L, NA)
  table <- data.frame(df, rss, change, gain, f, pf(f, abs(change), df[larger], lower.tail = FALSE))
  dimnames(table) <- list(seq_along(df), c("Res.Df", "Res.Sum Sq", "Df", "Sum Sq", "F value", "Pr(>F)"))
  anovaTable(table, "Analysis of Variance Table\n", modelListing(models))
}
