# The Kalman filter for one series, and structural models.

kalmanValues <- function(sums) c(Lik = 0.5 * (log(sums[1L] / sums[3L]) + sums[2L] / sums[3L]), s2 = sums[1L] / sums[3L])

KalmanLike <- function(y, mod, nit = 0L, update = FALSE) {
    run <- kalmanFilter(y, mod, nit, Inf, update)
    structure(as.list(kalmanValues(run$sums)), mod = run$mod)
}

KalmanRun <- function(y, mod, nit = 0L, update = FALSE) {
    run <- kalmanFilter(y, mod, nit, Inf, TRUE)
    structure(list(values = kalmanValues(run$sums), resid = run$resid, states = run$states), mod = if (update) run$mod)
}

KalmanForecast <- function(n.ahead = 10L, mod, update = FALSE) {
    run <- kalmanFilter(rep(NA_real_, n.ahead), mod, -1L, Inf, TRUE)
    structure(list(pred = c(run$states %*% mod$Z), var = run$gains),
              mod = if (update) replace(run$mod, "Pn", mod["Pn"]))
}

# The backward recursions of Durbin and Koopman (2001), section 4.3.
KalmanSmooth <- function(y, mod, nit = 0L) {
    p <- length(mod$a)
    T <- matrix(mod$T, p)
    steps <- vector("list", length(y))
    for (t in seq_along(y)) {
        predicted <- c(T %*% mod$a)
        run <- kalmanFilter(y[t], mod, nit - t + 1L, Inf, TRUE)
        mod <- run$mod
        steps[[t]] <- list(a = predicted, P = matrix(mod$Pn, p), precision = if (is.na(y[t])) 0 else 1 / run$gains)
    }
    smooth <- matrix(0, length(y), p)
    variances <- array(0, c(length(y), p, p))
    r <- numeric(p)
    N <- matrix(0, p, p)
    for (t in rev(seq_along(y))) {
        step <- steps[[t]]
        information <- tcrossprod(mod$Z) * step$precision
        L <- T - T %*% step$P %*% information
        r <- crossprod(L, r) + if (is.na(y[t])) 0 else mod$Z * (y[t] - sum(mod$Z * step$a)) * step$precision
        N <- information + crossprod(L, N %*% L)
        smooth[t, ] <- step$a + step$P %*% r
        variances[t, , ] <- step$P - step$P %*% N %*% step$P
    }
    list(smooth = smooth, var = variances)
}

structuralModel <- function(type, period, first, spread) {
    p <- switch(type, level = 1L, trend = 2L, BSM = period + 1L)
    T <- zero <- matrix(0, p, p)
    T[1L, seq_len(min(p, 2L))] <- 1
    if (p > 1L) T[2L, 2L] <- 1
    if (p > 2L) T[3L, -(1:2)] <- -1
    if (p > 3L) T[cbind(4:p, 4:p - 1L)] <- 1
    list(Z = as.numeric(seq_len(p) %in% c(1L, 3L)), a = c(first, numeric(p - 1L)), P = zero + 1e6 * spread, T = T,
         V = zero, h = 0, Pn = zero)
}

structuralStates <- function(states, x) {
    shown <- seq_len(min(ncol(states), 3L))
    ts(states[, shown, drop = FALSE], start(x), frequency = frequency(x), names = c("level", "slope", "sea")[shown])
}

StructTS <- function(x, type = c("level", "trend", "BSM"), init = NULL, fixed = NULL, optim.control = NULL) {
    series <- deparse1(substitute(x))
    if (NCOL(x) > 1L) stop("only implemented for univariate time series")
    x <- as.ts(x)
    if (!is.numeric(x)) stop("'x' must be numeric")
    storage.mode(x) <- "double"
    if (is.na(x[1L])) stop("the first value of the time series must not be missing")
    type <- if (!missing(type)) match.arg(type) else if (frequency(x) > 1) "BSM" else "trend"
    if (type == "BSM" && frequency(x) < 2) stop("frequency must be a positive integer >= 2 for BSM")
    unit <- var(x, na.rm = TRUE) / 100
    model <- structuralModel(type, frequency(x), x[1L], unit)
    noisy <- seq_len(min(length(model$a), 3L))
    labels <- c(c("level", "slope", "seas")[noisy], "epsilon")
    withVariances <- function(variances) {
        model$V[cbind(noisy, noisy)] <- variances[noisy]
        replace(model, "h", variances[[length(labels)]])
    }
    if (is.null(fixed)) fixed <- rep(NA_real_, length(labels))
    free <- is.na(fixed)
    if (!any(free)) stop("all parameters were fixed")
    objective <- function(par) {
        variances <- replace(fixed, free, par * unit)
        if (all(variances == 0)) return(1000)
        sums <- kalmanFilter(x, withVariances(variances), -1L, Inf, FALSE)$sums
        0.5 * (sums[1L] + sums[2L]) / sums[3L]
    }
    start <- if (is.null(init)) rep(1, length(labels)) else init / unit
    fit <- optim(start[free], objective, method = "L-BFGS-B", lower = 0, control = optim.control)
    if (fit$convergence > 0L) {
        warning(sprintf("possible convergence problem: 'optim' gave code = %d and message %s", fit$convergence,
                        sQuote(fit$message)), domain = NA)
    }
    coef <- setNames(replace(fixed, free, fit$par * unit), labels)
    run <- KalmanRun(x, withVariances(coef), -1L, update = TRUE)
    n <- sum(!is.na(x))
    structure(list(coef = coef, loglik = -n * fit$value - n / 2 * log(2 * pi),
                   loglik0 = -n * fit$value + n * log(2 * pi), data = x,
                   residuals = seriesLike(run$resid, x), fitted = structuralStates(run$states, x), call = match.call(),
                   series = series,
                   code = fit$convergence, model = attr(run, "mod"), model0 = withVariances(coef), xtsp = tsp(x)),
                   class = "StructTS")
}

print.StructTS <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    cat("\nCall:", deparse(x$call, width.cutoff = 75L), "", "Variances:", sep = "\n")
    print.default(x$coef, print.gap = 2L, digits = digits, ...)
    invisible(x)
}

predict.StructTS <- function(object, n.ahead = 1L, se.fit = TRUE, ...) {
    future <- KalmanForecast(n.ahead, object$model)
    pred <- seriesAfter(future$pred, object$data)
    if (se.fit) list(pred = pred, se = seriesAfter(sqrt(future$var), object$data)) else pred
}

tsSmooth <- function(object, ...) UseMethod("tsSmooth")

tsSmooth.StructTS <- function(object, ...) {
    structuralStates(KalmanSmooth(object$data, object$model0, -1L)$smooth, object$data)
}
