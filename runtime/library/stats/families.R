# Error distributions and link functions for generalised linear models.

linkFunctions <- function(linkfun, linkinv, mu.eta, valideta = function(eta) TRUE) {
  list(linkfun = linkfun, linkinv = linkinv, mu.eta = mu.eta, valideta = valideta)
}

# The link given by a distribution's quantile function, kept clear of 0 and 1.
distributionLink <- function(quantile, probability, density) {
  limit <- -quantile(.Machine$double.eps)
  linkFunctions(
    function(mu) quantile(mu),
    function(eta) probability(pmin(pmax(eta, -limit), limit)),
    function(eta) pmax(density(eta), .Machine$double.eps)
  )
}

make.link <- function(link) {
  tiny <- .Machine$double.eps
  functions <- switch(link,
    logit = linkFunctions(
      function(mu) {
        outside <- which(mu < 0 | mu > 1)
        if (length(outside)) stop(sprintf("Value %g out of range in (0, 1)", mu[outside[1L]]))
        log(mu / (1 - mu))
      },
      function(eta) {
        odds <- exp(eta)
        odds[eta < -30] <- tiny
        odds[eta > 30] <- 1 / tiny
        odds / (1 + odds)
      },
      function(eta) {
        odds <- exp(eta)
        replace(odds / ((1 + odds) * (1 + odds)), abs(eta) > 30, tiny)
      }
    ),
    probit = distributionLink(qnorm, pnorm, dnorm),
    cauchit = distributionLink(qcauchy, pcauchy, dcauchy),
    cloglog = linkFunctions(
      function(mu) log(-log(1 - mu)),
      function(eta) pmax(pmin(-expm1(-exp(eta)), 1 - tiny), tiny),
      function(eta) pmax(exp(pmin(eta, 700)) * exp(-exp(pmin(eta, 700))), tiny)
    ),
    identity = linkFunctions(function(mu) mu, function(eta) eta, function(eta) rep.int(1, length(eta))),
    log = linkFunctions(function(mu) log(mu), function(eta) pmax(exp(eta), tiny), function(eta) pmax(exp(eta), tiny)),
    sqrt = linkFunctions(function(mu) sqrt(mu), function(eta) eta^2, function(eta) 2 * eta, allPositive),
    `1/mu^2` = linkFunctions(
      function(mu) 1 / mu^2, function(eta) 1 / sqrt(eta), function(eta) -1 / (2 * eta^1.5), allPositive
    ),
    inverse = linkFunctions(
      function(mu) 1 / mu, function(eta) 1 / eta, function(eta) -1 / eta^2, function(eta) allPositive(abs(eta))
    ),
    stop(gettextf("%s link not recognised", sQuote(link)))
  )
  structure(c(functions, name = link), class = "link-glm")
}

allPositive <- function(x) all(is.finite(x)) && all(x > 0)

power <- function(lambda = 1) {
  stopifnot("invalid argument 'lambda'" = is.numeric(lambda) && !is.na(lambda))
  standardName <- c("log", "identity")[match(max(lambda, 0), 0:1)]
  if (!is.na(standardName)) return(make.link(standardName))
  createPositivePower <- function(exponent, divisor) function(eta) pmax(eta^exponent / divisor, .Machine$double.eps)
  link <- linkFunctions(
    linkfun = function(mu) mu^lambda,
    linkinv = createPositivePower(1 / lambda, 1),
    mu.eta = createPositivePower(1 / lambda - 1, lambda),
    valideta = allPositive
  )
  structure(c(link, name = sprintf("mu^%s", round(lambda, 3L))), class = "link-glm")
}

# The link that a family's argument means: `written`, if that is one of the `usual` names, or else its value.
chooseLink <- function(link, written, family, usual) {
  written <- if (is.character(written)) written else deparse1(written)
  if (written %in% usual) return(make.link(written))
  if (is.character(link)) return(make.link(link))
  if (!inherits(link, "link-glm")) {
    text <- "link \"%s\" not available for %s family; available links are %s"
    stop(simpleError(gettextf(text, written, family, paste(sQuote(usual), collapse = ", ")), sys.call(sys.parent())))
  }
  link$name <- link$name %||% written
  link
}

logRatioTimes <- function(y, mu) {
  values <- y * log(y / mu)
  replace(values, rep_len(y == 0, length(values)), 0)
}

# What follows from each variance function.
VARIANCES <- list(
  constant = list(
    variance = function(mu) rep.int(1, length(mu)),
    dev.resids = function(y, mu, wt) wt * (y - mu)^2,
    validmu = function(mu) TRUE,
    start = quote(y)
  ),
  `mu(1-mu)` = list(
    variance = function(mu) mu * (1 - mu),
    dev.resids = function(y, mu, wt) 2 * wt * (logRatioTimes(y, mu) + logRatioTimes(1 - y, 1 - mu)),
    validmu = function(mu) all(is.finite(mu)) && all(mu > 0 & mu < 1),
    start = quote(pmax(0.001, pmin(0.999, y)))
  ),
  mu = list(
    variance = function(mu) mu,
    dev.resids = function(y, mu, wt) 2 * (wt * (logRatioTimes(y, mu) - (y - mu))),
    validmu = function(mu) allPositive(mu),
    start = quote(y + 0.1 * (y == 0))
  ),
  `mu^2` = list(
    variance = function(mu) mu^2,
    dev.resids = function(y, mu, wt) pmax(-2 * wt * (log((y + (y == 0)) / mu) - (y - mu) / mu), 0),
    validmu = function(mu) allPositive(mu),
    start = quote(y + 0.1 * (y == 0))
  ),
  `mu^3` = list(
    variance = function(mu) mu^3,
    dev.resids = function(y, mu, wt) wt * (y - mu)^2 / (y * mu^2),
    validmu = function(mu) TRUE,
    start = quote(y + 0.1 * (y == 0))
  )
)

newFamily <- function(name, link, spread, initialize, aic = function(y, n, mu, wt, dev) NA, ...) {
  structure(
    list(
      family = name, link = link$name, linkfun = link$linkfun, linkinv = link$linkinv, variance = spread$variance,
      dev.resids = spread$dev.resids, aic = aic, mu.eta = link$mu.eta, initialize = as.expression(initialize),
      validmu = spread$validmu, valideta = link$valideta, ...,
      dispersion = if (name %in% c("binomial", "poisson")) 1 else NA_real_
    ),
    class = "family"
  )
}

# Code that runs in the fitting function: refuses a response for which `invalid` holds, and sets the starting means.
startingCode <- function(invalid, complaint, start) {
  bquote({
    if (.(invalid)) stop(.(complaint))
    n <- rep.int(1, nobs)
    mustart <- .(start)
  })
}

# The dispersion that `family` fixes, or NULL if it is estimated. Families of packages may lack the component.
getFixedDispersion <- function(family) {
  dispersion <- family[["dispersion"]] %||% if (family$family %in% c("binomial", "poisson")) 1 else NA
  if (!is.na(dispersion)) dispersion
}

hasFixedDispersion <- function(family) !is.null(getFixedDispersion(family))

# The AIC of a distribution whose density is its saddlepoint approximation, for `count` cases and the dispersion
# `deviance / count`. `logVariance` is the sum over the cases of the log variance at unit dispersion.
computeSaddlepointAic <- function(deviance, count, logVariance) {
  count * (1 + log(deviance / count * 2 * pi)) + 2 + logVariance
}

GAUSSIAN_STARTING_CODE <- startingCode(
  quote(!length(c(etastart, start, mustart)) && any(switch(family$link, inverse = y == 0, log = y <= 0))),
  "cannot find valid starting values: please specify some",
  quote(y)
)

gaussian <- function(link = "identity") {
  link <- chooseLink(link, substitute(link), "gaussian", c("inverse", "log", "identity"))
  aic <- function(y, n, mu, wt, dev) computeSaddlepointAic(dev, length(y), -sum(log(wt)))
  newFamily("gaussian", link, VARIANCES$constant, GAUSSIAN_STARTING_CODE, aic)
}

BINOMIAL_LINKS <- c("logit", "probit", "cloglog", "cauchit", "log")

# A one-column binomial response as proportions `y` out of `trials`. The first level of a factor is a failure.
readProportions <- function(y, weights, caseCount, call) {
  proportions <- replace(if (is.factor(y)) y != levels(y)[1L] else y, weights == 0, 0)
  if (!all(proportions >= 0 & proportions <= 1)) .stopIn(call, "y values must be 0 <= y <= 1")
  list(y = proportions, n = rep(1, caseCount), weights = weights, trials = weights, counts = weights * proportions,
       countName = "#successes")
}

# Likewise for a matrix of successes and failures.
readSuccessesAndFailures <- function(y, weights) {
  totals <- y[, 1L] + y[, 2L]
  list(y = replace(y[, 1L] / totals, totals == 0, 0), n = totals, weights = weights * totals, trials = totals,
       counts = y, countName = "counts")
}

# The variables that the `initialize` code of the binomial or quasibinomial `family` sets. Conditions name `call`.
initializeBinomial <- function(family, y, weights, caseCount, call) {
  response <- switch(NCOL(y), readProportions(y, weights, caseCount, call), readSuccessesAndFailures(y, weights))
  if (is.null(response)) {
    .stopIn(call, paste0(
      "for the '%s' family, y must be a vector of 0 and 1's\n",
      "or a 2 column matrix where col 1 is no. successes and col 2 is no. failures"
    ), family)
  }
  if (family == "binomial" && any(abs(response$counts - round(response$counts)) > 0.001)) {
    warning(simpleWarning(sprintf("non-integer %s in a binomial glm!", response$countName), call))
  }
  # Half a success and half a failure keep the starting means away from 0 and 1.
  c(response[c("y", "n", "weights")], list(mustart = (response$trials * response$y + 0.5) / (response$trials + 1)))
}

binomialStartingCode <- function(name) {
  bquote(list2env(stats:::initializeBinomial(.(name), y, weights, nobs, sys.call()), environment()))
}

simulateBinomial <- function(object, nsim) {
  chance <- fitted(object)
  trials <- object$prior.weights
  if (any(trials %% 1 != 0)) stop("cannot simulate from non-integer prior.weights")
  y <- if (!is.null(object$model)) model.response(object$model)
  if (is.matrix(y) && ncol(y) == 2L) {
    trials <- rowSums(y)
    return(lapply(seq_len(nsim), function(k) {
      successes <- rbinom(length(chance), trials, chance)
      structure(cbind(successes, trials - successes), dimnames = list(names(trials), colnames(y)))
    }))
  }
  if (!is.factor(y)) return(rbinom(length(chance) * nsim, trials, chance) / trials)
  lapply(seq_len(nsim), function(k) factor(rbinom(length(chance), 1L, chance), 0:1, levels(y)))
}

# The weights `wt` are the numbers of trials, times any prior weights if `n` holds those numbers.
computeBinomialAic <- function(y, n, mu, wt, dev) {
  trials <- if (all(n <= 1)) wt else n
  logLikelihoods <- wt / trials * dbinom(round(y * trials), round(trials), mu, log = TRUE)
  -2 * sum(logLikelihoods[trials > 0])
}

binomial <- function(link = "logit") {
  link <- chooseLink(link, substitute(link), "binomial", BINOMIAL_LINKS)
  initialize <- binomialStartingCode("binomial")
  newFamily("binomial", link, VARIANCES$`mu(1-mu)`, initialize, computeBinomialAic, simulate = simulateBinomial)
}

quasibinomial <- function(link = "logit") {
  link <- chooseLink(link, substitute(link), "quasibinomial", BINOMIAL_LINKS)
  newFamily("quasibinomial", link, VARIANCES$`mu(1-mu)`, binomialStartingCode("quasibinomial"))
}

poisson <- function(link = "log") {
  link <- chooseLink(link, substitute(link), "poisson", c("log", "identity", "sqrt"))
  initialize <- startingCode(quote(any(y < 0)), "negative values not allowed for the 'Poisson' family", quote(y + 0.1))
  aic <- function(y, n, mu, wt, dev) -2 * sum(dpois(y, mu, log = TRUE) * wt)
  newFamily("poisson", link, VARIANCES$mu, initialize, aic, simulate = function(object, nsim) {
    if (any(object$prior.weights != 1)) warning("ignoring prior weights")
    rpois(nsim * length(fitted(object)), fitted(object))
  })
}

quasipoisson <- function(link = "log") {
  link <- chooseLink(link, substitute(link), "quasipoisson", c("log", "identity", "sqrt"))
  complaint <- "negative values not allowed for the 'quasiPoisson' family"
  newFamily("quasipoisson", link, VARIANCES$mu, startingCode(quote(any(y < 0)), complaint, quote(y + 0.1)))
}

# The maximum likelihood estimate of the shape of a gamma model, by Newton's method.
gammaShape <- function(object) {
  weights <- object$prior.weights
  ratio <- object$y / object$fitted.values
  average <- object$deviance / object$df.residual
  shape <- (6 + 2 * average) / (average * (6 + average))
  for (iteration in 1:10) {
    score <- sum(weights * (log(weights * shape) - digamma(weights * shape) + log(ratio) - ratio + 1))
    change <- score / sum(weights * (weights * trigamma(weights * shape) - 1 / shape))
    shape <- shape + change
    if (abs(change) <= .Machine$double.eps^0.25) break
  }
  shape
}

Gamma <- function(link = "inverse") {
  link <- chooseLink(link, substitute(link), "gamma", c("inverse", "log", "identity"))
  initialize <- startingCode(quote(any(y <= 0)), "non-positive values not allowed for the 'Gamma' family", quote(y))
  aic <- function(y, n, mu, wt, dev) {
    dispersion <- dev / sum(wt)
    -2 * sum(dgamma(y, 1 / dispersion, scale = mu * dispersion, log = TRUE) * wt) + 2
  }
  newFamily("Gamma", link, VARIANCES$`mu^2`, initialize, aic, simulate = function(object, nsim) {
    if (any(object$prior.weights != 1)) message("using weights as shape parameters")
    shape <- gammaShape(object) * object$prior.weights
    rgamma(nsim * length(shape), shape = shape, rate = shape / fitted(object))
  })
}

simulateInverseGaussian <- function(object, nsim) {
  stopifnot("need CRAN package 'SuppDists' for simulation from the 'inverse.gaussian' family" =
    requireNamespace("SuppDists", quietly = TRUE))
  precisions <- object$prior.weights / summary(object)$dispersion
  SuppDists::rinvGauss(length(precisions) * nsim, nu = fitted(object), lambda = precisions)
}

inverse.gaussian <- function(link = "1/mu^2") {
  link <- chooseLink(link, substitute(link), "inverse.gaussian", c("inverse", "log", "identity", "1/mu^2"))
  message <- "positive values only are allowed for the 'inverse.gaussian' family"
  initialize <- startingCode(quote(any(y <= 0)), message, quote(y))
  aic <- function(y, n, mu, wt, dev) computeSaddlepointAic(dev, sum(wt), 3 * sum(wt * log(y)))
  newFamily("inverse.gaussian", link, VARIANCES$`mu^3`, initialize, aic, simulate = simulateInverseGaussian)
}

quasi <- function(link = "identity", variance = "constant") {
  usual <- c("logit", "probit", "cloglog", "identity", "inverse", "log", "1/mu^2", "sqrt")
  link <- chooseLink(link, substitute(link), "quasi", usual)
  name <- gsub(" ", "", if (is.character(substitute(variance))) variance else deparse1(substitute(variance)))
  if (!name %in% names(VARIANCES)) {
    if (is.list(variance)) {
      spread <- list(variance = variance$varfun, dev.resids = variance$dev.resids, validmu = variance$validmu)
      return(newFamily("quasi", link, spread, variance$initialize, varfun = variance$name))
    }
    if (is.character(variance)) name <- variance
  }
  if (!name %in% names(VARIANCES)) {
    stop(sprintf(
      r"['variance' "%s" is invalid: possible values are "mu(1-mu)", "mu", "mu^2", "mu^3" and "constant"]", name
    ))
  }
  newFamily("quasi", link, VARIANCES[[name]], startingCode(FALSE, "", VARIANCES[[name]]$start), varfun = name)
}

print.family <- function(x, ...) {
  cat("\nFamily:", x$family, "\nLink function:", x$link, "\n\n")
  invisible(x)
}
