# arima0: an ARMA model for the differenced series, with the fast recursions of Gardner, Harvey and Phillips (1980).

# The standardized innovations of `w`, and the sum of the logarithms of their relative variances. From the first
# variance within `delta` of 1, the past counts as infinite.
computeArmaInnovations <- function(w, phi, theta, delta) {
    run <- kalmanFilter(w, arimaStateSpace(phi, theta, numeric(), 0), 0L, Inf, TRUE)
    exactCount <- match(TRUE, run$gains[-1L] - 1 < delta, length(w))
    later <- seq_along(w) > exactCount
    if (any(later)) {
        shocks <- movingSums(c(numeric(length(phi)), w), c(1, -phi), 0L, FALSE)[length(phi) + which(later)]
        recent <- rev(c(numeric(length(theta)), run$resid[!later]))[seq_along(theta)]
        run$resid[later] <- if (length(theta)) recursiveFilter(shocks, -theta, recent) else shocks
    }
    list(residuals = run$resid, logVariance = sum(log(run$gains[!later & !is.na(w)])))
}

# Applies `transform`, which acts on the AR parts of `coef`, to the MA parts as well.
transformArmaParts <- function(coef, arma, transform) {
    for (kind in which(arma[1:4] > 0L)) {
        part <- armaPart(arma, kind)
        coef[part] <- transform(coef[part], c(length(part), integer(6L)))
    }
    coef
}

# The derivatives of the coefficients (rows) by the unconstrained parameters `raw`. GNU R enters those of the MA part
# from the first row on, whatever the AR order; the standard errors of mixed models follow it.
computeArima0Jacobian <- function(raw, arma) {
    jacobian <- diag(length(raw))
    coef <- transformArmaParts(raw, arma, toStationary)
    for (kind in 1:4) for (k in armaPart(arma, kind)) {
        part <- armaPart(arma, kind)
        moved <- transformArmaParts(replace(raw, k, raw[k] + 1e-3), arma, toStationary)
        jacobian[if (kind == 2L) seq_along(part) else part, k] <- (moved - coef)[part] / 1e-3
    }
    jacobian
}

arima0 <- function(x, order = c(0L, 0L, 0L), seasonal = list(order = c(0L, 0L, 0L), period = NA), xreg = NULL,
                   include.mean = TRUE, delta = 0.01, transform.pars = TRUE, fixed = NULL, init = NULL,
                   method = c("ML", "CSS"), n.cond, optim.control = list()) {
    if (NCOL(x) > 1L) stop("only implemented for univariate time series")
    isExact <- match.arg(method) == "ML"
    arma <- arimaOrders(as.ts(x), order, seasonal)
    armaCount <- sum(arma[1:4])
    design <- arimaRegressors(xreg, "xreg", length(x), include.mean && all(arma[6:7] == 0L))
    labels <- c(paste0(rep(c("ar", "ma", "sar", "sma"), arma[1:4]), sequence(arma[1:4])), colnames(design))
    slopes <- armaCount + seq_len(ncol(design))
    series <- differenced(as.ts(x), arma)
    if (ncol(design)) design <- differenced(design, arma) else design <- matrix(0, length(series), 0L)
    if (isExact && delta >= 0 && anyNA(c(series, design))) {
        warning("NAs present: setting 'delta' to -1")
        delta <- -1
    }
    fixed <- fixed %||% rep(NA_real_, length(labels))
    if (length(fixed) != length(labels)) stop("wrong length for 'fixed'")
    if (!is.null(init) && length(init) != length(labels)) stop("'init' is of the wrong length")
    free <- is.na(fixed)
    if (!any(free)) stop("all parameters were fixed")
    if (transform.pars && !all(free[seq_len(armaCount)])) {
        warning("some ARMA parameters were fixed: setting transform.pars = FALSE")
        transform.pars <- FALSE
    }
    isTransformed <- transform.pars && isExact
    skipped <- if (isExact) 0L else as.integer(max(if (!missing(n.cond)) n.cond, arma[1L] + arma[5L] * arma[3L]))

    basis <- diag(length(labels))
    if (length(slopes) > 1L && all(free[slopes])) basis[slopes, slopes] <- svd(design[complete.cases(design), ])$v
    design <- design %*% basis[slopes, slopes]
    start <- regressionStart(c(series), design, integer(7L))
    raw <- c(numeric(armaCount), start$coef)
    if (!is.null(init)) raw[!is.na(init)] <- crossprod(basis, ifelse(is.na(init), basis %*% raw, init))[!is.na(init)]
    if (isTransformed) raw <- transformArmaParts(raw, arma, fromStationary)
    raw[!free] <- fixed[!free]

    toCoefficients <- function(raw) if (isTransformed) transformArmaParts(raw, arma, toStationary) else raw
    evaluate <- function(coef) {
        parts <- expandArma(coef, arma)
        w <- c(series) - c(design %*% coef[slopes])
        w[seq_len(skipped)] <- 0
        fit <- if (isExact) computeArmaInnovations(w, parts$phi, parts$theta, delta)
               else list(residuals = conditionalResiduals(w, parts$phi, parts$theta, skipped), logVariance = 0)
        counted <- fit$residuals[seq_along(w) > skipped & !is.na(fit$residuals)]
        c(fit, sigma2 = mean(counted^2), value = (log(mean(counted^2)) + fit$logVariance / length(counted)) / 2)
    }
    control <- list(parscale = c(rep(1, armaCount), start$scales / 10)[free])
    control[names(optim.control)] <- optim.control
    optimum <- optim(raw[free], function(par) evaluate(toCoefficients(replace(raw, free, par)))$value, method = "BFGS",
                     hessian = TRUE, control = control)
    if (optimum$convergence > 0L)
        warning(sprintf("possible convergence problem: optim gave code = %d", optimum$convergence), domain = NA)

    raw[free] <- optimum$par
    fit <- evaluate(toCoefficients(raw))
    jacobian <- if (isTransformed) basis %*% computeArima0Jacobian(raw, arma) else basis
    jacobian <- `rownames<-`(jacobian, labels)[free, free, drop = FALSE]
    used <- sum(!is.na(fit$residuals))
    deviance <- used * (2 * optimum$value + 1 + log(2 * pi))
    structure(list(
        coef = setNames(c(basis %*% toCoefficients(raw)), labels), sigma2 = fit$sigma2,
        var.coef = jacobian %*% solve(optimum$hessian * length(series), t(jacobian)), mask = free,
        loglik = -deviance / 2, aic = if (isExact) deviance + 2 * length(labels) + 2 else NA,
        arma = setNames(as.double(arma), c("ar", "ma", "sar", "sma", "period", "diff", "sdiff")),
        residuals = seriesLike(fit$residuals, series), call = match.call(), series = deparse1(substitute(x)),
        code = optimum$convergence, n.cond = skipped
    ), class = "arima0")
}

print.arima0 <- print.Arima

# The fit holds no data, so the series and the regressors are found by their expressions.
predict.arima0 <- function(object, n.ahead = 1L, newxreg = NULL, se.fit = TRUE, ...) {
    x <- eval.parent(str2lang(object$series))
    arma <- as.integer(object$arma)
    design <- arimaRegressors(eval.parent(object$call$xreg), "xreg", length(x), "intercept" %in% names(object$coef))
    errors <- as.double(x) - c(design %*% object$coef[sum(arma[1:4]) + seq_len(ncol(design))])
    parts <- expandArma(object$coef, arma)
    run <- kalmanFilter(differenced(errors, arma), arimaStateSpace(parts$phi, parts$theta, numeric(), 0), 0L, Inf, TRUE)
    # The values that undo the differencing are known, so only the state of the ARMA part is uncertain.
    model <- arimaStateSpace(parts$phi, parts$theta, differencingCoefficients(arma), 0)
    uncertain <- seq_along(run$mod$a)
    model$a <- c(run$mod$a, errors[length(x) - seq_along(model$Delta)])
    model$P[uncertain, uncertain] <- run$mod$P
    fit <- list(coef = object$coef, arma = arma, model = model, sigma2 = run$sums[1L] / run$sums[3L],
                residuals = as.ts(x))
    predict.Arima(fit, n.ahead, newxreg, se.fit)
}

arima0.diag <- function(...) .Defunct()
