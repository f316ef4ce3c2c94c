# Generalised linear models by iteratively reweighted least squares (McCullagh and Nelder, 1989).

# The family object for `family`: one already, its constructor, or the name of its constructor in `env`.
resolveFamily <- function(family, env, call) {
  resolved <- switch(mode(family),
    character = get(family, env, mode = "function")(),
    `function` = family(),
    family
  )
  if (!is.null(resolved$family)) return(resolved)
  print(resolved)
  .stopIn(call, "'family' not recognized")
}

# The arguments of a fitting function like glm.fit() that come from the model frame. Errors name `call`.
extractGlmData <- function(frame, contrasts, call) {
  terms <- attr(frame, "terms")
  data <- list(x = NULL, y = model.response(frame))
  if (length(dim(data$y)) == 1L) data$y <- c(data$y)
  caseCount <- NROW(data$y)
  data$x <- if (is.empty.model(terms)) matrix(0, caseCount, 0L) else model.matrix(terms, frame, contrasts)
  data[c("weights", "offset")] <- lapply(list(model.weights(frame), model.offset(frame)), as.vector)
  data[c("etastart", "mustart")] <- list(model.extract(frame, "etastart"), model.extract(frame, "mustart"))
  problem <- if (!is.numeric(data$weights %||% 1)) "'weights' must be a numeric vector"
    else if (any(data$weights < 0)) "negative weights not allowed"
    else if (!length(data$offset) %in% c(0L, caseCount)) {
      sprintf("number of offsets is %d should equal %d (number of observations)", length(data$offset), caseCount)
    }
  if (length(problem)) .stopIn(call, problem)
  c(data, intercept = attr(terms, "intercept") > 0L)
}

# Calls `method` on the named list `arguments`. With an offset the null model has no closed form, so it is fitted too.
fitGlm <- function(method, arguments, call) {
  run <- function(arguments) {
    # The call holds variables, not values, so that a condition shows it briefly.
    request <- as.call(c(quote(fitter), sapply(names(arguments), as.name)))
    eval(request, c(arguments, fitter = if (is.function(method)) method else get(method, mode = "function")))
  }
  fit <- run(arguments)
  if (is.null(arguments$offset) || !arguments$intercept) return(fit)
  nullFit <- run(c(
    list(x = arguments$x[, "(Intercept)", drop = FALSE], mustart = fit$fitted.values),
    arguments[c("y", "weights", "offset", "family", "control", "intercept")]
  ))
  if (!nullFit$converged) {
    warning(simpleWarning("fitting to calculate the null deviance did not converge -- increase 'maxit'?", call))
  }
  replace(fit, "null.deviance", list(nullFit$deviance))
}

glm <- function(formula, family = gaussian, data, weights, subset, na.action, start = NULL, etastart, mustart, offset,
                control = list(...), model = TRUE, method = "glm.fit", x = FALSE, y = TRUE, singular.ok = TRUE,
                contrasts = NULL, ...) {
  call <- match.call()
  family <- resolveFamily(family, parent.frame(), sys.call())
  frame <- frameOfCall(call, FRAME_ARGUMENTS, parent.frame(), drop.unused.levels = TRUE)
  stopifnot("invalid 'method' argument" = mode(method) %in% c("character", "function"))
  if (identical(method, "model.frame")) return(frame)
  settings <- list(
    start = start, family = family, singular.ok = singular.ok,
    control = if (identical(method, "glm.fit")) do.call(glm.control, control) else control
  )
  inputs <- extractGlmData(frame, contrasts, sys.call())
  fit <- fitGlm(method, c(inputs, settings), sys.call())
  optional <- list(model = if (model) frame, na.action = attr(frame, "na.action"), x = if (x) inputs$x)
  for (name in names(optional)) fit[[name]] <- optional[[name]] %||% fit[[name]]
  origin <- list(call = call, formula = formula, terms = attr(frame, "terms"))
  origin["data"] <- list(if (missing(data)) environment(formula) else data)
  coding <- list(contrasts = attr(inputs$x, "contrasts"), xlevels = .getXlevels(origin$terms, frame))
  components <- c(fit[y | names(fit) != "y"], origin, inputs["offset"], settings["control"], list(method = method))
  `class<-`(c(components, coding), c(fit$class, "glm", "lm"))
}

glm.control <- function(epsilon = 1e-08, maxit = 25, trace = FALSE) {
  if (!is.numeric(epsilon) || epsilon <= 0) stop("value of 'epsilon' must be > 0")
  if (!is.numeric(maxit) || maxit <= 0) stop("maximum number of iterations must be > 0")
  list(epsilon = epsilon, maxit = maxit, trace = trace)
}

# Gives the function from a linear predictor to its means, deviance and validity.
glmEvaluator <- function(y, weights, family) {
  function(eta, coefficients = NULL) {
    mu <- family$linkinv(eta)
    valid <- (is.null(family$valideta) || family$valideta(eta)) && (is.null(family$validmu) || family$validmu(mu))
    deviance <- sum(family$dev.resids(y, mu, weights))
    list(coefficients = coefficients, eta = eta, mu = mu, valid = valid, deviance = deviance)
  }
}

# Halves the step from `previous` until `state` has a finite deviance and lies in the parameter space.
shortenStep <- function(state, previous, at, control) {
  for (fault in c("due to divergence", "out of bounds")) {
    faulty <- function() if (fault == "out of bounds") !state$valid else !is.finite(state$deviance)
    if (!faulty()) next
    if (is.null(previous)) {
      stop("no valid set of coefficients has been found: please supply starting values", call. = FALSE)
    }
    warning("step size truncated", if (fault == "out of bounds") ": " else " ", fault, call. = FALSE)
    halvings <- 0L
    while (faulty()) {
      if ((halvings <- halvings + 1L) > control$maxit) {
        stop("inner loop ", 1L + (fault == "out of bounds"), "; cannot correct step size", call. = FALSE)
      }
      state <- at((state$coefficients + previous) / 2)
    }
    state$boundary <- TRUE
    if (control$trace) cat("Step halved: new deviance = ", state$deviance, "\n", sep = "")
  }
  state
}

reweightedLeastSquares <- function(x, y, weights, offset, family, control, state, evaluate, singular.ok) {
  at <- function(coefficients) evaluate(drop(x %*% coefficients) + offset, coefficients)
  converged <- FALSE
  for (iter in seq_len(control$maxit)) {
    variance <- family$variance(state$mu)
    slope <- family$mu.eta(state$eta)
    good <- weights > 0
    if (anyNA(variance[good])) stop("NAs in V(mu)", call. = FALSE)
    if (any(variance[good] == 0)) stop("0s in V(mu)", call. = FALSE)
    if (anyNA(slope[good])) stop("NAs in d(mu)/d(eta)", call. = FALSE)
    good <- good & slope != 0
    if (!any(good)) stop(gettextf("no observations informative at iteration %d", iter), call. = FALSE)
    root <- sqrt(weights * slope^2 / variance)[good]
    working <- (state$eta - offset + (y - state$mu) / slope)[good]
    weighted <- (if (all(good)) x else x[good, , drop = FALSE]) * root
    solution <- leastSquares(weighted, working * root, min(1e-07, control$epsilon / 1000))
    if (!all(is.finite(solution$coefficients))) {
      warning(gettextf("non-finite coefficients at iteration %d", iter), call. = FALSE)
      break
    }
    if (!singular.ok && solution$rank < ncol(x)) stop("singular fit encountered", call. = FALSE)
    before <- state
    state <- at(solution$coefficients[order(solution$pivot)])
    if (control$trace) cat("Deviance = ", state$deviance, " Iterations - ", iter, "\n", sep = "")
    state <- shortenStep(state, before$coefficients, at, control)
    converged <- abs(state$deviance - before$deviance) / (abs(state$deviance) + 0.1) < control$epsilon
    if (converged) break
  }
  solution <- labelSolution(solution, weighted, working)
  estimable <- !is.na(solution$coefficients)
  solution$coefficients[estimable] <- state$coefficients[estimable]
  c(state, list(solution = solution, iter = iter, converged = converged, weights = replace(0 * weights, good, root^2)))
}

warnOfDoubtfulFit <- function(fit, family) {
  if (!fit$converged) warning("glm.fit: algorithm did not converge", call. = FALSE)
  if (isTRUE(fit$boundary)) warning("glm.fit: algorithm stopped at boundary value", call. = FALSE)
  tiny <- 10 * .Machine$double.eps
  if (family$family == "binomial" && any(fit$mu > 1 - tiny | fit$mu < tiny)) {
    warning("glm.fit: fitted probabilities numerically 0 or 1 occurred", call. = FALSE)
  }
  if (family$family == "poisson" && any(fit$mu < tiny)) {
    warning("glm.fit: fitted rates numerically 0 occurred", call. = FALSE)
  }
}

# The triangular factor as a square matrix, even with fewer observations than columns.
squareR <- function(decomposition, labels) {
  r <- diag(ncol(decomposition$qr))
  rows <- seq_len(min(dim(decomposition$qr)))
  r[rows, ] <- decomposition$qr[rows, ]
  r[lower.tri(r)] <- 0
  structure(r, dimnames = rep(list(labels[decomposition$pivot]), 2L))
}

glm.fit <- function(x, y, weights = rep.int(1, nobs), start = NULL, etastart = NULL, mustart = NULL,
                    offset = rep.int(0, nobs), family = gaussian(), control = list(), intercept = TRUE,
                    singular.ok = TRUE) {
  control <- do.call(glm.control, control)
  x <- as.matrix(x)
  cases <- if (is.matrix(y)) rownames(y) else names(y)
  nobs <- NROW(y)
  nvars <- ncol(x)
  weights <- weights %||% rep.int(1, nobs)
  offset <- offset %||% rep.int(0, nobs)
  if (!is.function(family$variance) || !is.function(family$linkinv)) {
    stop("'family' argument seems not to be a valid family object", call. = FALSE)
  }
  givenMeans <- mustart
  n <- NULL
  eval(family$initialize)
  evaluate <- glmEvaluator(y, weights, family)
  if (nvars == 0L) {
    fit <- evaluate(offset)
    if (!fit$valid) stop("invalid fitted means in empty model", call. = FALSE)
    fit$weights <- weights * family$mu.eta(offset)^2 / family$variance(fit$mu)
    fit <- c(
      fit, list(solution = list(coefficients = numeric(), rank = 0), iter = 0L, converged = TRUE, boundary = TRUE)
    )
  } else {
    if (is.null(etastart) && !is.null(start) && length(start) != nvars) {
      text <- "length of 'start' should equal %d and correspond to initial coefs for %s"
      stop(gettextf(text, nvars, paste(deparse(colnames(x)), collapse = ", ")))
    }
    state <- if (is.null(etastart) && !is.null(start)) {
      evaluate(offset + as.vector(x %*% start), start)
    } else {
      evaluate(etastart %||% family$linkfun(givenMeans %||% mustart))
    }
    if (!state$valid) stop("cannot find valid starting values: please specify some", call. = FALSE)
    fit <- reweightedLeastSquares(x, y, weights, offset, family, control, state, evaluate, singular.ok)
    warnOfDoubtfulFit(fit, family)
  }
  solution <- fit$solution
  byCase <- function(values) setNames(values, cases)
  nullMean <- if (intercept) sum(weights * y) / sum(weights) else family$linkinv(offset)
  used <- nobs - sum(weights == 0)
  list(
    coefficients = setNames(solution$coefficients, colnames(x)),
    residuals = byCase((y - fit$mu) / family$mu.eta(fit$eta)), fitted.values = byCase(fit$mu),
    effects = solution$effects, R = if (nvars) squareR(solution, colnames(x)), rank = solution$rank,
    qr = if (nvars) structure(solution[c("qr", "rank", "qraux", "pivot", "tol")], class = "qr"),
    family = family, linear.predictors = byCase(fit$eta), deviance = fit$deviance,
    aic = family$aic(y, n, fit$mu, weights, fit$deviance) + 2 * solution$rank,
    null.deviance = sum(family$dev.resids(y, nullMean, weights)), iter = fit$iter, weights = byCase(fit$weights),
    prior.weights = byCase(weights), df.residual = used - solution$rank, df.null = used - as.integer(intercept),
    y = byCase(y), converged = fit$converged, boundary = isTRUE(fit$boundary)
  )
}
