# Linear models by least squares.

# The arguments of a modelling function that go into its frame.
FRAME_ARGUMENTS <- c("formula", "data", "subset", "weights", "na.action", "etastart", "mustart", "offset")

lm <- function(formula, data, subset, weights, na.action, method = "qr", model = TRUE, x = FALSE, y = FALSE, qr = TRUE,
               singular.ok = TRUE, contrasts = NULL, offset, ...) {
  call <- match.call()
  frame <- frameOfCall(call, FRAME_ARGUMENTS, parent.frame(), drop.unused.levels = TRUE)
  if (method == "model.frame") return(frame)
  if (method != "qr") warning(gettextf("method = '%s' is not supported. Using 'qr'", method))
  terms <- attr(frame, "terms")
  response <- model.response(frame, "numeric")
  weights <- as.vector(model.weights(frame))
  if (!is.null(weights) && !is.numeric(weights)) stop("'weights' must be a numeric vector")
  offset <- model.offset(frame)
  if (!is.matrix(response)) offset <- as.vector(offset)
  if (!is.null(offset) && NROW(offset) != NROW(response)) {
    stop(gettextf("number of offsets is %d, should equal %d (number of observations)", NROW(offset), NROW(response)))
  }
  design <- if (!is.empty.model(terms)) model.matrix(terms, frame, contrasts)
  fit <- if (is.null(design)) {
    fitWithoutTerms(response, weights, offset)
  } else if (is.null(weights)) {
    lm.fit(design, response, offset, singular.ok = singular.ok, ...)
  } else {
    lm.wfit(design, response, weights, offset, singular.ok = singular.ok, ...)
  }
  fit$na.action <- attr(frame, "na.action")
  fit$offset <- offset
  fit$contrasts <- attr(design, "contrasts")
  fit$xlevels <- .getXlevels(terms, frame)
  fit$call <- call
  fit$terms <- terms
  if (model) fit$model <- frame
  if (x) fit$x <- design
  if (y) fit$y <- response
  if (!qr) fit$qr <- NULL
  class(fit) <- c(if (is.matrix(response)) "mlm", "lm")
  fit
}

fitWithoutTerms <- function(y, weights, offset) {
  list(
    coefficients = if (is.matrix(y)) matrix(NA_real_, 0L, ncol(y)) else numeric(),
    residuals = y - (offset %||% 0), fitted.values = 0 * y + (offset %||% 0), weights = weights, rank = 0L,
    df.residual = if (is.null(weights)) NROW(y) else sum(weights != 0)
  )
}

.lm.fit <- function(x, y, tol = 1e-07) leastSquares(x, y, tol)

checkFitArguments <- function(x, y, method, ...) {
  fail <- function(text) stop(simpleError(text, sys.call(-2L)))
  if (is.null(nrow(x))) fail("'x' must be a matrix")
  if (nrow(x) == 0L) fail("0 (non-NA) cases")
  if (NROW(y) != nrow(x)) fail("incompatible dimensions")
  if (method != "qr") warning(gettextf("method = '%s' is not supported. Using 'qr'", method), call. = FALSE)
  if (...length()) chkDots(..., which.call = -2L)
}

# Gives the solution's coefficients in the order of the columns of `x`, and names its parts.
labelSolution <- function(solution, x, y) {
  labels <- colnames(x) %||% paste0("x", seq_len(ncol(x)))
  rank <- solution$rank
  pivot <- solution$pivot
  estimable <- seq_len(rank)
  effects <- replace(character(nrow(x)), estimable, labels[pivot[estimable]])
  if (is.matrix(y)) {
    estimates <- matrix(NA_real_, ncol(x), ncol(y), dimnames = list(labels, colnames(y)))
    estimates[pivot[estimable], ] <- solution$coefficients[estimable, ]
    dimnames(solution$effects) <- list(effects, colnames(y))
  } else {
    estimates <- setNames(rep(NA_real_, ncol(x)), labels)
    estimates[pivot[estimable]] <- solution$coefficients[estimable]
    names(solution$effects) <- effects
  }
  solution$coefficients <- estimates
  if (solution$pivoted) colnames(solution$qr) <- colnames(x)[pivot]
  solution$decomposition <- structure(solution[c("qr", "qraux", "pivot", "tol", "rank")], class = "qr")
  solution
}

lm.fit <- function(x, y, offset = NULL, method = "qr", tol = 1e-07, singular.ok = TRUE, ...) {
  checkFitArguments(x, y, method, ...)
  if (is.matrix(y) && ncol(y) == 1L) y <- drop(y)
  if (ncol(x) == 0L) return(fitWithoutTerms(y, NULL, offset)[-4L])
  if (!is.null(offset)) y <- y - offset
  solution <- labelSolution(leastSquares(x, y, tol), x, y)
  if (!singular.ok && solution$rank < ncol(x)) stop("singular fit encountered")
  fitted <- y - solution$residuals
  list(
    coefficients = solution$coefficients, residuals = solution$residuals, effects = solution$effects,
    rank = solution$rank, fitted.values = if (is.null(offset)) fitted else fitted + offset,
    assign = attr(x, "assign"), qr = solution$decomposition, df.residual = nrow(x) - solution$rank
  )
}

lm.wfit <- function(x, y, w, offset = NULL, method = "qr", tol = 1e-07, singular.ok = TRUE, ...) {
  checkFitArguments(x, y, method, ...)
  if (length(w) != nrow(x)) stop("incompatible dimensions")
  if (anyNA(w) || any(w < 0)) stop("missing or negative weights not allowed")
  if (is.matrix(y) && ncol(y) == 1L) y <- drop(y)
  used <- w != 0
  if (ncol(x) == 0L || !any(used)) return(fitWithoutTerms(y, w, offset))
  if (!is.null(offset)) y <- y - offset
  root <- sqrt(w[used])
  weightedX <- (if (all(used)) x else x[used, , drop = FALSE]) * root
  weightedY <- (if (is.matrix(y)) y[used, , drop = FALSE] else y[used]) * root
  solution <- labelSolution(leastSquares(weightedX, weightedY, tol), weightedX, y)
  if (!singular.ok && solution$rank < ncol(x)) stop("singular fit encountered")
  residuals <- y
  residuals[used] <- solution$residuals / root
  if (!all(used)) {
    estimates <- replace(solution$coefficients, is.na(solution$coefficients), 0)
    residuals[!used] <- y[!used] - x[!used, , drop = FALSE] %*% estimates
  }
  list(
    coefficients = solution$coefficients, residuals = residuals, fitted.values = y - residuals + (offset %||% 0),
    effects = solution$effects, weights = w, rank = solution$rank, assign = attr(x, "assign"),
    qr = solution$decomposition, df.residual = sum(used) - solution$rank
  )
}

printEstimates <- function(estimates, digits) {
  print.default(format(estimates, digits = digits), quote = FALSE, print.gap = 2L)
}

# The layout of a fit that shows only its call and its `estimates`.
printCallAndEstimates <- function(fit, estimates, digits) {
  .printLayout(c("{call}", if (length(estimates)) "Coefficients:\n{estimates}\n" else "No coefficients\n\n"), fit,
    call = function() printCall(fit$call),
    estimates = function() printEstimates(estimates, digits)
  )
}

print.lm <- function(x, digits = max(3L, getOption("digits") - 3L), ...) printCallAndEstimates(x, coef(x), digits)

qr.lm <- function(x, ...) {
  x$qr %||% stop(
    "lm object does not have a proper 'qr' component.\n Rank zero or should not have used lm(.., qr=FALSE)."
  )
}

# The columns of the design matrix that have a coefficient, in the order of the decomposition.
estimableColumns <- function(fit) if (fit$rank > 0L) qr.lm(fit)$pivot[seq_len(fit$rank)] else integer()

# The inverse of X'WX over the estimable columns.
unscaledCovariance <- function(fit) {
  estimable <- seq_len(fit$rank)
  chol2inv(qr.lm(fit)$qr[estimable, estimable, drop = FALSE])
}

residuals.lm <- function(object, type = c("working", "response", "deviance", "pearson", "partial"), ...) {
  type <- match.arg(type)
  values <- object$residuals
  if (type %in% c("deviance", "pearson") && !is.null(object$weights)) values <- values * sqrt(object$weights)
  values <- naresid(object$na.action, values)
  if (type == "partial") values + predict(object, type = "terms") else values
}

weighted.residuals <- function(obj, drop0 = TRUE) {
  values <- residuals(obj, type = "deviance")
  weights <- weights(obj)
  if (!drop0 || is.null(weights)) values else if (is.matrix(values)) values[weights != 0, , drop = FALSE] else {
    values[weights != 0]
  }
}

deviance.lm <- function(object, ...) sum(weighted.residuals(object)^2, na.rm = TRUE)

formula.lm <- function(x, ...) {
  form <- formula(x$terms)
  if (!is.null(x$formula)) environment(form) <- environment(x$formula)
  form
}

family.lm <- function(object, ...) gaussian()

nobs.lm <- function(object, ...) if (is.null(object$weights)) NROW(object$residuals) else sum(object$weights != 0)

# The frame of a fit, evaluated again with any of `data`, `na.action` and `subset` replaced.
refittedFrame <- function(fit, env, ..., xlev = fit$xlevels) {
  changes <- list(...)
  changes <- changes[names(changes) %in% c("data", "na.action", "subset")]
  if (!length(changes) && !is.null(fit$model)) return(fit$model)
  call <- fit$call
  call[names(changes)] <- changes
  terms <- terms(fit)
  frameOfCall(
    call, FRAME_ARGUMENTS, environment(terms) %||% env, formula = terms, drop.unused.levels = TRUE, xlev = xlev
  )
}

model.frame.lm <- function(formula, ...) refittedFrame(formula, parent.frame(), ...)

model.matrix.lm <- function(object, ...) {
  if (!is.null(object[["x"]])) return(object[["x"]])
  model.matrix.default(terms(object), model.frame(object, ...), object$contrasts)
}

variable.names.lm <- function(object, full = FALSE, ...) {
  labels <- colnames(qr.lm(object)$qr)
  if (full) labels else labels[seq_len(object$rank)]
}

case.names.lm <- function(object, full = FALSE, ...) {
  labels <- names(residuals(object))
  weights <- weights(object)
  if (full || is.null(weights)) labels else labels[weights != 0]
}

labels.lm <- function(object, ...) attr(object$terms, "term.labels")[unique(object$assign[estimableColumns(object)])]

effects.lm <- function(object, set.sign = FALSE, ...) {
  effects <- object$effects %||% stop("'object' has no 'effects' component")
  if (set.sign) {
    signs <- sign(as.matrix(coef(object))[estimableColumns(object), ])
    leading <- row(as.matrix(effects)) <= object$rank
    effects[leading] <- signs * abs(effects[leading])
  }
  structure(effects, assign = object$assign, class = "coef")
}

logLik.lm <- function(object, REML = FALSE, ...) {
  stopifnot("'logLik.lm' does not support multiple responses" = !inherits(object, "mlm"))
  weights <- object$weights %||% rep(1, length(object$residuals))
  isUsed <- weights != 0
  estimable <- seq_len(if (REML) object$rank else 0L)
  count <- sum(isUsed) - length(estimable)
  # Minus twice the log-likelihood at the estimated variance; REML adds the log determinant of X'WX.
  terms <- c(
    count * (1 + log(2 * pi * sum((weights * object$residuals^2)[isUsed]) / count)),
    -log(weights[isUsed]),
    if (REML) 2 * log(abs(object$qr$qr[cbind(estimable, estimable)]))
  )
  `attributes<-`(-sum(terms) / 2, list(nall = sum(isUsed), nobs = count, df = object$rank + 1, class = "logLik"))
}

simulate.lm <- function(object, nsim = 1, seed = NULL, ...) {
  if (!exists(".Random.seed", globalenv(), inherits = FALSE)) runif(1L)
  state <- get(".Random.seed", globalenv())
  if (!is.null(seed)) {
    before <- state
    on.exit(assign(".Random.seed", before, globalenv()))
    set.seed(seed)
    state <- structure(seed, kind = as.list(RNGkind()))
  }
  fitted <- fitted(object)
  if (is.matrix(fitted)) stop("simulate() is not yet implemented for multivariate lm()")
  family <- family(object)
  draws <- if (family$family == "gaussian") {
    weights <- if (inherits(object, "glm")) object$prior.weights else object$weights
    fitted + rnorm(nsim * length(fitted), sd = sqrt(deviance(object) / df.residual(object) / (weights %||% 1)))
  } else if (!is.null(family$simulate)) {
    family$simulate(object, nsim)
  } else {
    stop(gettextf("family '%s' not implemented", family$family))
  }
  if (!is.list(draws)) draws <- as.data.frame(matrix(draws, ncol = nsim))
  structure(
    unclass(draws),
    names = paste0("sim_", seq_len(nsim)), row.names = names(fitted) %||% seq_along(fitted), class = "data.frame",
    seed = state
  )
}
