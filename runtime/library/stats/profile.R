# Profiles of the sum of squares or the deviance, and the confidence intervals they give (Bates and Watts, 1988).

profiler <- function(fitted, ...) UseMethod("profiler")

# Gives the function that refits a model from `parameters` with the one at `fixed` held, and then restores it.
profiler.nls <- function(fitted, ...) {
  m <- fitted$m
  best <- m$getPars()
  least <- deviance(fitted)
  variance <- least / df.residual(fitted)
  limit <- function(name, default) rep_len(as.double(unlist(fitted$call[[name]] %||% default)), length(best))
  function(parameters, fixed) {
    if (parameters[fixed] < limit("lower", -Inf)[fixed] || parameters[fixed] > limit("upper", Inf)[fixed]) return(NULL)
    on.exit({
      m$setVarying()
      m$setPars(best)
    })
    parameters <- pmin(pmax(parameters, limit("lower", -Inf)), limit("upper", Inf))
    m$setPars(parameters)
    if (length(best) > 1L) {
      m$setVarying(seq_along(best) != fixed)
      m$setPars(m$getPars())
      if (identical(fitted$call$algorithm, "port")) {
        boundedLeastSquares(m, limit("lower", -Inf)[-fixed], limit("upper", Inf)[-fixed], fitted$call$control, FALSE)
      } else {
        gaussNewton(m, fitted$call$control, fitted$call$trace, fitted$call)
      }
      parameters[-fixed] <- m$getPars()
    }
    list(f = (m$deviance() - least) / variance, parameters = parameters)
  }
}

profileFrame <- function(statistics, parameters, label) {
  ranking <- order(statistics)
  frame <- setNames(data.frame(statistics[ranking]), label)
  frame$par.vals <- do.call(rbind, parameters[ranking])
  frame
}

profile.nls <- function(fitted, which = 1L:npar, maxpts = 100, alphamax = 0.01, delta.t = cutoff / 5, ...) {
  about <- summary(fitted)
  errors <- about$coefficients[, "Std. Error"]
  best <- fitted$m$getPars()
  npar <- length(best)
  if (is.character(which)) which <- match(which, names(best), 0L)
  which <- which[which >= 1L & which <= npar]
  cutoff <- sqrt(qf(1 - alphamax, 1L, about$df[2L]))
  refit <- profiler(fitted)
  profiles <- lapply(setNames(which, names(best)[which]), function(k) {
    taus <- 0
    points <- list(best)
    for (sign in c(-1, 1)) {
      last <- list(tau = 0, parameters = best)
      guess <- replace(best, k, best[k] + sign * delta.t * errors[k])
      for (count in seq_len(maxpts)) {
        if (abs(guess[k] - best[k]) > 10 * cutoff * errors[k]) break
        found <- refit(guess, k)
        if (is.null(found) || is.na(found$f) || found$f < 0) break
        tau <- sign * sqrt(found$f)
        if (abs(tau - last$tau) < 0.1) break
        taus <- c(taus, tau)
        points <- c(points, list(found$parameters))
        if (abs(tau) > cutoff) break
        guess <- found$parameters + (found$parameters - last$parameters) * delta.t / abs(tau - last$tau)
        last <- list(tau = tau, parameters = found$parameters)
      }
    }
    structure(profileFrame(taus, points, "tau"), parameters = list(par = k, std.err = errors[k]))
  })
  structure(profiles, original.fit = fitted, summary = about, class = c("profile.nls", "profile"))
}

# The points of the profile of coefficient `index` on one side of its estimate: at most `maxsteps - 1`, `step` apart,
# up to the first whose signed root passes `limit`.
traceGlmProfile <- function(object, x, index, step, limit, maxsteps, test, dispersion) {
  estimates <- coef(object)
  free <- !is.na(estimates) & seq_along(estimates) != index
  fit <- object
  points <- list()
  for (count in seq_len(maxsteps - 1L)) {
    value <- estimates[[index]] + count * step
    offset <- (object$offset %||% 0) + x[, index] * value
    fit <- refitGlm(object, x[, free, drop = FALSE], offset, etastart = fit$linear.predictors)
    statistic <- (fit$deviance - object$deviance) / dispersion
    if (statistic < -0.001) {
      stop("profiling has found a better solution, so original fit had not converged", call. = FALSE)
    }
    if (test == "Rao") statistic <- scoreStatistic(fit, x) / dispersion
    root <- sqrt(max(statistic, 0))
    parameters <- replace(replace(estimates, free, fit$coefficients), index, value)
    points[[count]] <- list(root = sign(step) * root, parameters = parameters)
    if (root >= limit) break
  }
  points
}

profile.glm <- function(fitted, which = 1:p, alpha = 0.01, maxsteps = 10, del = zmax / 5, trace = FALSE,
                        test = c("LRT", "Rao"), ...) {
  test <- match.arg(test)
  estimates <- coef(fitted)
  p <- length(estimates)
  about <- summary(fitted)
  isFixed <- hasFixedDispersion(fitted$family)
  zmax <- sqrt(if (isFixed) qchisq(1 - alpha, 1) else qf(1 - alpha, 1, length(fitted$residuals) - p))
  x <- model.matrix(fitted)
  indices <- setNames(seq_len(p), names(estimates))[which]
  profiles <- Map(function(name, index) {
    if (is.na(estimates[index])) return(NULL)
    traceSide <- function(direction, sign) {
      if (trace) message("\nParameter: ", name, " ", direction)
      step <- sign * del * about$coefficients[name, "Std. Error"]
      traceGlmProfile(fitted, x, index, step, zmax, maxsteps, test, about$dispersion)
    }
    points <- c(list(list(root = 0, parameters = estimates)), traceSide("down", -1), traceSide("up", 1))
    profileFrame(vapply(points, `[[`, 1, "root"), lapply(points, `[[`, "parameters"), if (isFixed) "z" else "tau")
  }, names(indices), indices)
  structure(profiles, original.fit = fitted, summary = about, class = c("profile.glm", "profile"), test = test)
}

# The values of the parameters `parm` at which the signed roots of `profiles` reach the quantiles of `level`.
invertProfiles <- function(profiles, parm, level, quantile, percentSign) {
  names <- names(coef(attr(profiles, "original.fit")))
  tails <- c(1 - level, 1 + level) / 2
  limits <- vapply(if (is.character(parm)) intersect(parm, names) else names[parm], function(name) {
    points <- profiles[[name]]
    if (is.null(points)) return(c(NA_real_, NA_real_))
    curve <- spline(points$par.vals[, name], points[[1L]])
    approx(curve$y, curve$x, xout = quantile(tails))$y
  }, setNames(tails, paste0(round(100 * tails, 1L), percentSign)))
  drop(t(limits))
}

confint.profile.glm <- function(object, parm = seq_along(pnames), level = 0.95, trace = FALSE,
                                test = attr(object, "test"), ...) {
  fit <- attr(object, "original.fit")
  pnames <- names(coef(fit))
  if (!identical(test, attr(object, "test"))) return(confint.glm(fit, parm, level, trace, test))
  invertProfiles(object, parm, level, qnorm, " %")
}

confint.profile.nls <- function(object, parm = seq_along(pnames), level = 0.95, ...) {
  fit <- attr(object, "original.fit")
  pnames <- names(coef(fit))
  invertProfiles(object, parm, level, function(p) qt(p, df.residual(fit)), "%")
}

announceProfiling <- function(object, parm) {
  message("Waiting for profiling to be done...")
  names <- names(coef(object))
  if (missing(parm)) seq_along(names) else if (is.character(parm)) match(parm, names, 0L) else parm
}

confint.glm <- function(object, parm, level = 0.95, trace = FALSE, test = c("LRT", "Rao"), ...) {
  parm <- announceProfiling(object, parm)
  profiles <- profile(object, which = parm, alpha = (1 - level) / 4, trace = trace, test = match.arg(test))
  confint(profiles, parm, level, ...)
}

confint.nls <- function(object, parm, level = 0.95, ...) {
  parm <- announceProfiling(object, parm)
  confint(profile(object, which = parm, alphamax = (1 - level) / 4), parm, level, ...)
}
