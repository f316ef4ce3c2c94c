# Maximum likelihood fits.

mle <- function(minuslogl, start, optim = stats::optim, method = if (!useLim) "BFGS" else "L-BFGS-B", fixed = list(),
                nobs, lower, upper, ...) {
  call <- match.call()
  useLim <- !missing(lower) || !missing(upper)
  shape <- lapply(formals(minuslogl), function(default)
    if (identical(default, quote(expr = ))) NA_real_ else eval(default, environment(minuslogl)))
  if (!missing(start) && is.list(start)) {
    given <- intersect(names(start), names(shape))
    shape[given] <- start[given]
  }
  # Each argument may be a vector; the optimizer sees them end to end.
  l2v <- function(values, otherwise) {
    if (!is.list(values) && length(values) == length(unlist(shape)) && !all(names(values) %in% names(shape)) ||
        !is.list(values) && is.null(names(values)) && length(values) > 0L) {
      return(structure(rep_len(as.numeric(values), length(unlist(shape))), names = names(unlist(shape))))
    }
    if (!all(names(values) %in% names(shape))) {
      stop("some named values are not arguments to the supplied log-likelihood")
    }
    all <- lapply(shape, function(value) if (is.null(otherwise)) value else replace(value, TRUE, otherwise))
    all[names(values) %||% seq_along(values)] <- as.list(values)
    if (any(lengths(all) != lengths(shape))) stop("Mismatch in length of values")
    structure(as.numeric(unlist(all)), names = names(unlist(shape)))
  }
  full <- if (missing(start)) l2v(list(), NULL) else l2v(start, NULL)
  fixed <- l2v(fixed, NA_real_)
  isFree <- is.na(fixed)
  full[!isFree] <- fixed[!isFree]
  argument <- factor(rep(names(shape), lengths(shape)), names(shape))
  f <- function(free) {
    full[isFree] <- free
    do.call("minuslogl", Map(function(like, values) replace(like, TRUE, values), shape, split(unname(full), argument)))
  }
  start <- full[isFree]
  found <- if (length(start) == 0L) list(par = numeric(), value = f(start))
  else if (!useLim) optim(start, f, method = method, hessian = TRUE, ...)
  else {
    lower <- l2v(if (missing(lower)) list() else lower, -Inf)[isFree]
    upper <- l2v(if (missing(upper)) list() else upper, Inf)[isFree]
    if (any(start < lower | start > upper)) {
      warning("start values do not satisfy constraints")
      start <- pmin(pmax(start, lower), upper)
    }
    optim(start, f, method = method, hessian = TRUE, lower = lower, upper = upper, ...)
  }
  full[isFree] <- found$par
  new("mle", call = call, coef = found$par, fullcoef = full, fixed = fixed,
      vcov = if (length(start) > 0L) solve(found$hessian) else matrix(numeric(), 0L, 0L), min = found$value,
      details = found, minuslogl = minuslogl, nobs = if (missing(nobs)) NA_integer_ else nobs, method = method)
}

showFit <- function(object) {
  cat("\nCall:\n")
  print(object@call)
  cat("\nCoefficients:\n")
  print(coef(object))
}

showSummary <- function(object) {
  cat("Maximum likelihood estimation\n")
  showFit(object)
  cat("\n-2 log L:", object@m2logL, "\n")
}

summariseFit <- function(object, ...) {
  estimates <- cbind(Estimate = object@coef, "Std. Error" = sqrt(diag(object@vcov)))
  new("summary.mle", call = object@call, coef = estimates, m2logL = 2 * object@min)
}

likelihoodOfFit <- function(object, ...) {
  if (...length() > 0L) warning("extra arguments discarded")
  structure(-object@min, nobs = if (!is.na(object@nobs)) object@nobs, df = length(object@coef), class = "logLik")
}

updateFit <- function(object, ..., evaluate = TRUE) {
  call <- as.list(object@call)
  changes <- match.call(expand.dots = FALSE)$...
  for (name in names(changes)) call[[name]] <- changes[[name]]
  if (evaluate) eval(as.call(call), parent.frame()) else as.call(call)
}
