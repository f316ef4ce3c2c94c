# The state of a nonlinear least squares problem, and the iterations that solve it (Bates and Watts, 1988).

# The environment in which a model is evaluated, with access to its parameters as one vector.
parameterSpace <- function(form, data, start, upper, central) {
  env <- list2env(as.list(data), parent = environment(form))
  for (name in names(start)) env[[name]] <- `storage.mode<-`(start[[name]], "double")
  owner <- factor(rep(names(start), lengths(start)), names(start))
  get <- function() unlist(mget(names(start), env))
  list(
    env = env,
    get = get,
    set = function(values) {
      for (name in names(start)) env[[name]][] <- unname(values[owner == name])
    },
    # The right side with its gradient, stepping away from any upper bound that has been reached.
    evaluate = function() {
      value <- eval(form[[3L]], env)
      if (!is.null(attr(value, "gradient"))) return(value)
      dir <- if (is.null(upper)) 1 else ifelse(get() < upper, 1, -1)
      numericDeriv(form[[3L]], names(start), env, dir, central = central)
    }
  )
}

# Bates and Watts's relative offset: the residual in the tangent plane against the rest.
relativeOffset <- function(rotated, count, scaleOffset) {
  if (count == 0L) return(0)
  sqrt(sum(rotated[seq_len(count)]^2) / ((length(rotated) - count) * scaleOffset^2 + sum(rotated[-seq_len(count)]^2)))
}

traceLine <- function(deviance, criterion, parameters) {
  digits <- getOption("digits")
  shown <- paste(vapply(parameters, format, ""), collapse = " ")
  deviance <- formatC(deviance, digits = digits, flag = "#")
  cat(sprintf("%-*s (%.2e): par = (%s)\n", digits + 4L, deviance, criterion, shown))
}

nlsModel <- function(form, data, start, wts, upper = NULL, scaleOffset = 0, nDcentral = FALSE) {
  space <- parameterSpace(form, data, start, upper, nDcentral)
  lhs <- eval(form[[2L]], space$env)
  root <- if (length(wts)) sqrt(wts) else 1
  varying <- rep(TRUE, length(space$get()))
  rhs <- residuals <- gradient <- decomposition <- NULL
  refresh <- function() {
    rhs <<- space$evaluate()
    residuals <<- root * (lhs - rhs)
    gradient <<- root * matrix(attr(rhs, "gradient"), ncol = length(varying))[, varying, drop = FALSE]
    decomposition <<- qr(gradient)
  }
  refresh()
  if (decomposition$rank < min(dim(gradient))) stop("singular gradient matrix at initial parameter estimates")
  conv <- function() relativeOffset(qr.qty(decomposition, c(residuals)), sum(varying), scaleOffset)
  structure(class = "nlsModel", list(
    resid = function() residuals,
    fitted = function() rhs,
    formula = function() form,
    deviance = function() sum(residuals^2),
    lhs = function() lhs,
    gradient = function() gradient,
    conv = conv,
    incr = function() qr.coef(decomposition, c(residuals)),
    setVarying = function(vary = rep_len(TRUE, length(varying))) {
      varying <<- seq_along(varying) %in% setNames(seq_along(varying), names(space$get()))[vary]
    },
    setPars = function(newPars) {
      space$set(replace(space$get(), varying, newPars))
      refresh()
      decomposition$rank < min(dim(gradient))
    },
    getPars = function() space$get()[varying],
    getAllPars = space$get,
    getEnv = function() space$env,
    trace = function() traceLine(sum(residuals^2), conv(), space$get()[varying]),
    Rmat = function() qr.R(decomposition),
    predict = function(newdata = list(), qr = FALSE) eval(form[[3L]], as.list(newdata), space$env)
  ))
}

# The right side gives columns whose coefficients are found by linear least squares (Golub and Pereyra, 1973).
nlsModel.plinear <- function(form, data, start, wts, scaleOffset = 0, nDcentral = FALSE) {
  space <- parameterSpace(form, data, start, NULL, nDcentral)
  lhs <- eval(form[[2L]], space$env)
  root <- if (length(wts)) sqrt(wts) else 1
  count <- length(space$get())
  varying <- rep(TRUE, count)
  columns <- linear <- residuals <- slopes <- gradient <- basis <- jacobian <- NULL
  refresh <- function() {
    value <- space$evaluate()
    columns <<- matrix(value, NROW(value), dimnames = list(NULL, colnames(value)))
    basis <<- qr(root * columns)
    linear <<- qr.coef(basis, root * c(lhs))
    residuals <<- qr.resid(basis, root * c(lhs))
    if (anyNA(linear)) return(TRUE)
    slopes <<- array(attr(value, "gradient"), c(dim(columns), count))
    each <- lapply(which(varying), function(k) root * matrix(slopes[, , k], nrow(columns)))
    gradient <<- vapply(each, function(slope) c(slope %*% linear), residuals)
    rotated <- qr.qty(basis, gradient)
    twist <- matrix(vapply(each, function(slope) c(crossprod(slope, residuals)), linear), length(linear))
    rotated[seq_along(linear), ] <- backsolve(qr.R(basis), twist, transpose = TRUE)
    jacobian <<- qr(rotated)
    jacobian$rank < sum(varying)
  }
  if (refresh()) stop("singular gradient matrix at initial parameter estimates")
  conv <- function() {
    p <- sum(varying) + length(linear)
    rotated <- qr.qty(qr(cbind(root * columns, gradient)), residuals)
    relativeOffset(rotated, p, scaleOffset) * sqrt((length(residuals) - p) / p)
  }
  allPars <- function() c(space$get(), c(.lin = linear))
  structure(class = c("nlsModel.plinear", "nlsModel"), list(
    resid = function() residuals,
    fitted = function() c(columns %*% linear),
    formula = function() form,
    deviance = function() sum(residuals^2),
    lhs = function() lhs,
    gradient = function() slopes,
    conv = conv,
    incr = function() qr.coef(jacobian, qr.qty(basis, residuals)),
    setVarying = function(vary = rep_len(TRUE, count)) {
      varying <<- seq_len(count) %in% setNames(seq_len(count), names(space$get()))[vary]
    },
    setPars = function(newPars) {
      space$set(replace(space$get(), varying, newPars))
      refresh()
    },
    getPars = function() space$get()[varying],
    getAllPars = allPars,
    getEnv = function() space$env,
    trace = function() traceLine(sum(residuals^2), conv(), allPars()),
    Rmat = function() qr.R(qr(cbind(gradient, root * columns))),
    predict = function(newdata = list(), qr = FALSE) {
      drop(as.matrix(eval(form[[3L]], as.list(newdata), space$env)) %*% linear)
    }
  ))
}

# Gauss-Newton steps, halved until they improve the fit.
gaussNewton <- function(m, control, trace, caller) {
  ending <- function(code, message) {
    if (code > 0L) if (control$warnOnly) warning(simpleWarning(message, caller)) else stop(simpleError(message, caller))
    list(isConv = code == 0L, finIter = iteration, finTol = criterion, stopCode = code, stopMessage = message)
  }
  factor <- 1
  evaluations <- 0L
  if (trace) m$trace()
  for (iteration in seq_len(control$maxiter) - 1L) {
    criterion <- m$conv()
    if (isTRUE(criterion <= control$tol)) return(ending(0L, "converged"))
    from <- m$getPars()
    before <- m$deviance()
    step <- m$incr()
    tries <- 0L
    repeat {
      if (factor < control$minFactor) {
        return(ending(2L, sprintf("step factor %g reduced below 'minFactor' of %g", factor, control$minFactor)))
      }
      if (control$printEval) {
        text <- "  It. %3d, fac= %11.6g, eval (no.,total): (%2d,%3d):"
        cat(sprintf(text, iteration + 1L, factor, tries <- tries + 1L, evaluations <- evaluations + 1L))
      }
      if (m$setPars(from + factor * step)) return(ending(1L, "singular gradient"))
      if (control$printEval) cat(sprintf(" new dev = %g\n", m$deviance()))
      if (isTRUE(m$deviance() <= before)) break
      factor <- factor / 2
    }
    factor <- min(2 * factor, 1)
    if (trace) m$trace()
  }
  iteration <- as.integer(control$maxiter)
  ending(3L, sprintf("number of iterations exceeded maximum of %d", iteration))
}

# Levenberg-Marquardt steps within bounds. The codes and messages are those of the PORT library.
boundedLeastSquares <- function(m, lower, upper, control, trace) {
  ending <- function(code, message) {
    list(
      isConv = code < 7L, finIter = iteration, finTol = gain, nEval = c(`function` = calls, gradient = iteration + 1L),
      stopCode = code, stopMessage = sprintf("%s (%d)", message, code)
    )
  }
  damping <- 0
  calls <- 1L
  gain <- NA_real_
  for (iteration in 0:control$maxiter) {
    at <- m$getPars()
    deviance <- m$deviance()
    if (trace) cat(sprintf("%3d:%#14.8g:", iteration, deviance / 2), sprintf("%#8g", at), "\n")
    if (deviance / 2 < (control$abs.tol %||% 1e-20)) return(ending(6L, "absolute function convergence"))
    residuals <- c(m$resid())
    descent <- c(crossprod(m$gradient(), residuals))
    free <- !(at <= lower & descent <= 0 | at >= upper & descent >= 0)
    slopes <- m$gradient()[, free, drop = FALSE]
    gain <- if (any(free)) sum(qr.fitted(qr(slopes), residuals)^2) / deviance else 0
    # The step that passes the test is still taken, which doubles the correct digits.
    converged <- gain <= (control$rel.tol %||% 1e-10)
    repeat {
      penalty <- diag(sqrt(damping * colSums(slopes^2)), sum(free))
      step <- if (any(free)) qr.coef(qr(rbind(slopes, penalty)), c(residuals, numeric(sum(free))))
      trial <- pmin(pmax(replace(at, free, at[free] + replace(step, is.na(step), 0)), lower), upper)
      calls <- calls + 1L
      if (tryCatch(is.logical(m$setPars(trial)) && isTRUE(m$deviance() < deviance), error = function(e) FALSE)) break
      m$setPars(at)
      if (converged) break
      if (max(abs(trial - at)) <= (control$x.tol %||% 1.5e-08) * max(abs(at))) {
        return(if (damping == 0) ending(3L, "X-convergence") else ending(8L, "false convergence"))
      }
      damping <- max(1e-04, 10 * damping)
    }
    if (converged) return(ending(4L, "relative convergence"))
    damping <- if (damping > 1e-06) damping / 10 else 0
  }
  ending(10L, "iteration limit reached without convergence")
}
