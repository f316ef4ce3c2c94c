# Likelihood profiles, and the confidence intervals and plots made from them.

profileFit <- function(fitted, which = 1L:p, maxsteps = 100, alpha = 0.01, zmax = sqrt(qchisq(1 - alpha, 1L)),
                       del = zmax / 5, trace = FALSE, ...) {
  summary <- summary(fitted)
  names <- names(fitted@coef)
  p <- length(names)
  call <- fitted@call
  call$minuslogl <- fitted@minuslogl
  call$start <- fitted@fullcoef
  call[[1L]] <- mle
  getBound <- function(side, name, otherwise) {
    bounds <- unlist(eval(call[[side]], globalenv()))
    if (length(bounds) && is.null(names(bounds))) names(bounds) <- names(fitted@fullcoef)[seq_along(bounds)]
    if (name %in% names(bounds)) bounds[[name]] else otherwise
  }
  # The signed root deviance and the estimates, with one parameter held `steps` steps from its own estimate.
  pointAt <- function(i, steps) {
    held <- fitted@coef[[i]] + steps * del * summary@coef[i, "Std. Error"]
    if (held < getBound("lower", names[i], -Inf) || held > getBound("upper", names[i], Inf)) return(NULL)
    call$fixed <- replace(fitted@fixed, names[i], held)
    refit <- tryCatch(eval(call, globalenv()), error = function(e) NULL)
    if (is.null(refit)) return(NULL)
    deviance <- 2 * (refit@min - fitted@min)
    if (deviance < -0.001) {
      stop("profiling has found a better solution, so original fit had not converged", call. = FALSE)
    }
    point <- c(z = sign(steps) * sqrt(max(deviance, 0)), refit@fullcoef[names])
    if (trace) cat(held, point[[1L]], "\n")
    point
  }
  side <- function(i, direction) {
    if (trace) cat("\nParameter:", names[i], if (direction < 0) "down" else "up", "\n")
    points <- list()
    add <- function(steps) {
      point <- pointAt(i, direction * steps)
      points <<- c(points, list(point))
      !is.null(point) && abs(point[[1L]]) < zmax
    }
    step <- 1
    while (step < maxsteps && add(step)) step <- step + 1
    # A step that could not be fitted is tried in fractions, and a side with few points gets more between them.
    if (is.null(points[[length(points)]])) for (part in c(0.2, 0.4, 0.6, 0.8, 0.9)) if (!add(step - 1 + part)) break
    if (step < 4) for (steps in seq_len(step) - 0.5) add(steps)
    points
  }
  profiles <- structure(vector("list", p), names = names)
  for (i in if (is.character(which)) match(which, names) else which) {
    points <- do.call(rbind, c(list(c(z = 0, fitted@coef)), side(i, -1), side(i, 1)))
    points <- points[order(points[, i + 1L]), , drop = FALSE]
    profiles[[i]] <- data.frame(z = points[, 1L])
    profiles[[i]]$par.vals <- points[, -1L, drop = FALSE]
  }
  new("profile.mle", profile = profiles, summary = summary)
}

confintOfFit <- function(object, parm, level = 0.95, ...) {
  cat("Profiling...\n")
  confint(profile(object), parm, level, ...)
}

confintOfProfile <- function(object, parm, level = 0.95, ...) {
  names <- names(object@profile)
  if (missing(parm)) parm <- seq_along(names)
  if (is.character(parm)) parm <- match(parm, names, nomatch = 0L)
  tails <- (1 + c(-1, 1) * level) / 2
  limits <- matrix(NA_real_, length(parm), 2L, dimnames = list(names[parm], paste(round(100 * tails, 1), "%")))
  for (row in seq_along(parm)) {
    points <- object@profile[[parm[row]]]
    curve <- spline(points$par.vals[, parm[row]], points$z)
    limits[row, ] <- approx(curve$y, curve$x, xout = qnorm(tails))$y
  }
  drop(limits)
}

plotProfile <- function(x, levels, conf = c(99, 95, 90, 80, 50) / 100, nseg = 50, absVal = TRUE, ...) {
  if (missing(levels)) levels <- sqrt(qchisq(pmax(0, pmin(1, conf)), 1))
  if (any(levels <= 0)) {
    levels <- levels[levels > 0]
    warning("levels truncated to positive values only")
  }
  top <- max(levels) * 1.05
  for (name in names(Filter(Negate(is.null), x@profile))) {
    z <- x@profile[[name]]$z
    values <- x@profile[[name]]$par.vals[, name]
    valueAt <- splinefun(z, values)
    along <- seq(max(-top, min(z)), min(top, max(z)), length.out = 2L * nseg + 1L)
    height <- if (absVal) abs else identity
    plot(valueAt(along), height(along), type = "l", col = 4, xlab = name, ylim = c(if (absVal) 0 else -top, top),
         ylab = if (absVal) expression(abs(z)) else expression(z), ...)
    abline(v = valueAt(0), h = 0, col = 3, lty = 2)
    for (level in levels[levels <= min(abs(range(z)))]) {
      ends <- valueAt(c(-level, level))
      lines(ends, height(c(-level, level)), type = "h", col = 6, lty = 2)
      if (absVal) lines(ends, c(level, level), col = 6, lty = 2)
    }
  }
  invisible()
}
