# ARIMA models. `arma` holds the AR, MA, seasonal AR and seasonal MA orders, the period and the two differencing orders.

polynomialProduct <- function(a, b) {
    product <- numeric(length(a) + length(b) - 1L)
    for (i in which(b != 0 | is.na(b))) product[i - 1L + seq_along(a)] <- product[i - 1L + seq_along(a)] + a * b[i]
    product
}

armaPart <- function(arma, k) sum(arma[seq_len(k - 1L)]) + seq_len(arma[k])

fromStationary <- function(coef, arma) {
    for (part in list(armaPart(arma, 1L), armaPart(arma, 3L))) {
        for (k in rev(seq_along(part))[-length(part)]) {
            earlier <- part[seq_len(k - 1L)]
            coef[earlier] <- (coef[earlier] + coef[part[k]] * rev(coef[earlier])) / (1 - coef[part[k]]^2)
        }
        coef[part] <- atanh(coef[part])
    }
    coef
}

isStationary <- function(ar) all(Mod(polyroot(c(1, -ar))) > 1)

# Moves the roots of both MA polynomials outside the unit circle, which leaves the likelihood as it is.
toInvertible <- function(coef, arma, free) {
    for (part in list(armaPart(arma, 2L), armaPart(arma, 4L))) {
        roots <- polyroot(c(1, coef[part]))
        if (!all(free[part]) || all(Mod(roots) >= 1)) next
        product <- 1
        for (root in ifelse(Mod(roots) < 1, 1 / roots, roots)) product <- c(product, 0) - c(0, product) / root
        coef[part] <- c(Re(product[-1L]), numeric(length(part) - length(roots)))
    }
    coef
}

makeARIMA <- function(phi, theta, Delta, kappa = 1e+06, SSinit = c("Gardner1980", "Rossignol2011"),
                      tol = .Machine$double.eps) {
    match.arg(SSinit)
    if (anyNA(phi)) warning("NAs in 'phi'", domain = NA)
    if (anyNA(theta)) warning("NAs in 'theta'", domain = NA)
    arimaStateSpace(phi, theta, Delta, kappa)
}

arimaOrders <- function(x, order, seasonal) {
    fail <- function(text) stop(simpleError(text, sys.call(-2L)))
    isOrder <- function(given) is.numeric(given) && length(given) == 3L && all(given >= 0)
    if (!isOrder(order)) fail("'order' must be a non-negative numeric vector of length 3")
    if (is.numeric(seasonal)) {
        if (!isOrder(seasonal)) fail("if not a list, 'seasonal' must be a non-negative numeric vector of length 3")
        seasonal <- list(order = seasonal)
    }
    if (!is.list(seasonal))
        fail("'seasonal' is neither a list with component 'order' nor a numeric vector of length 3")
    if (is.null(seasonal$order)) fail("'seasonal' must be a list with component 'order'")
    if (!isOrder(seasonal$order)) fail("'seasonal$order' must be a non-negative numeric vector of length 3")
    period <- if (isTRUE(seasonal$period != 0)) seasonal$period else frequency(x)
    as.integer(c(order[-2L], seasonal$order[-2L], max(period, 1), order[2L], seasonal$order[2L]))
}

differenced <- function(x, arma) {
    for (lag in rep(c(1L, arma[5L]), arma[6:7])) x <- diff(x, lag)
    x
}

differencingCoefficients <- function(arma) {
    product <- 1
    for (lag in rep(c(1L, arma[5L]), arma[6:7])) product <- polynomialProduct(product, c(1, numeric(lag - 1L), -1))
    -product[-1L]
}

arimaRegressors <- function(xreg, label, n, intercept) {
    if (is.null(xreg)) xreg <- matrix(0, n, 0L)
    if (NROW(xreg) != n) stop(simpleError("lengths of 'x' and 'xreg' do not match", sys.call(-1L)))
    xreg <- as.matrix(xreg)
    labels <- if (!is.null(colnames(xreg))) colnames(xreg) else
        sprintf("%s%s", label, if (ncol(xreg) == 1L) "" else seq_len(ncol(xreg)))
    matrix(as.double(c(if (intercept) rep(1, n), xreg)), n,
           dimnames = list(NULL, c(if (intercept) "intercept", labels)))
}

# Least-squares starting values for the regression, and the scales on which to search.
regressionStart <- function(x, xreg, arma) {
    if (ncol(xreg) == 0L) return(list(coef = numeric(), scales = numeric()))
    for (rows in list(differenced(cbind(x, xreg), arma), cbind(x, xreg))) {
        rows <- rows[complete.cases(rows), , drop = FALSE]
        factors <- qr(rows[, -1L, drop = FALSE])
        if (factors$rank > 0L) break
    }
    if (factors$rank < ncol(xreg)) stop("the regressors in 'xreg' are collinear", call. = FALSE)
    variance <- sum(qr.resid(factors, rows[, 1L])^2) / (nrow(rows) - ncol(xreg))
    list(coef = unname(qr.coef(factors, rows[, 1L])),
         scales = 10 * sqrt(variance * diag(chol2inv(factors$qr, ncol(xreg)))))
}

arima <- function(x, order = c(0L, 0L, 0L), seasonal = list(order = c(0L, 0L, 0L), period = NA), xreg = NULL,
                  include.mean = TRUE, transform.pars = TRUE, fixed = NULL, init = NULL,
                  method = c("CSS-ML", "ML", "CSS"), n.cond, SSinit = c("Gardner1980", "Rossignol2011"),
                  optim.method = "BFGS", optim.control = list(), kappa = 1e+06) {
    series <- deparse1(substitute(x))
    if (NCOL(x) > 1L) stop("only implemented for univariate time series")
    if (!is.numeric(x)) stop("'x' must be numeric")
    method <- match.arg(method)
    match.arg(SSinit)
    y <- as.double(x)
    arma <- arimaOrders(as.ts(x), order, seasonal)
    Delta <- differencingCoefficients(arma)
    xreg <- arimaRegressors(xreg, deparse1(substitute(xreg)), length(y), include.mean && length(Delta) == 0L)
    labels <- c(paste0(rep(c("ar", "ma", "sar", "sma"), arma[1:4]), sequence(arma[1:4])), colnames(xreg))
    slopes <- sum(arma[1:4]) + seq_len(ncol(xreg))
    used <- sum(complete.cases(cbind(y, xreg))) - length(Delta)
    if (used <= 0L) stop("too few non-missing observations")
    if (method == "CSS-ML" && anyNA(cbind(y, xreg))) method <- "ML"
    skipped <- if (method == "ML") 0L else length(Delta) + max(if (!missing(n.cond)) n.cond,
                                                               arma[1L] + arma[5L] * arma[3L])
    if (is.null(fixed)) fixed <- rep(NA_real_, length(labels))
    if (length(fixed) != length(labels)) stop("wrong length for 'fixed'")
    if (!is.null(init) && length(init) != length(labels)) stop("'init' is of the wrong length")
    free <- is.na(fixed)
    transform.pars <- transform.pars && any(free) && method != "CSS"
    if (transform.pars && !all(free[c(armaPart(arma, 1L), armaPart(arma, 3L))])) {
        warning("some AR parameters were fixed: setting transform.pars = FALSE")
        transform.pars <- FALSE
    }
    # Orthogonal regressors make the search well conditioned.
    basis <- diag(length(labels))
    if (length(slopes) > 1L && all(free[slopes])) basis[slopes, slopes] <- svd(xreg[complete.cases(xreg), ])$v
    xreg <- xreg %*% basis[slopes, slopes]
    start <- regressionStart(y, xreg, arma)
    coef <- c(numeric(sum(arma[1:4])), start$coef)
    if (!is.null(init)) coef[!is.na(init)] <- crossprod(basis, ifelse(is.na(init), basis %*% coef, init))[!is.na(init)]
    coef[!free] <- fixed[!free]
    if (is.null(optim.control$parscale)) optim.control$parscale <- c(rep(1, sum(arma[1:4])), start$scales)[free]

    errors <- function(coef) y - c(xreg %*% coef[slopes])
    stateSpace <- function(coef) {
        parts <- expandArma(coef, arma)
        arimaStateSpace(parts$phi, parts$theta, Delta, kappa)
    }
    conditional <- function(coef) {
        parts <- expandArma(coef, arma)
        conditionalResiduals(c(rep(NA, length(Delta)), differenced(errors(coef), arma)), parts$phi, parts$theta,
                             skipped)
    }
    meanSquare <- function(residuals) mean(residuals[seq_along(y) > skipped]^2, na.rm = TRUE)
    exact <- function(coef) {
        sums <- kalmanFilter(errors(coef), stateSpace(if (transform.pars) toStationary(coef, arma) else coef), 0L, 1e4,
                             FALSE)$sums
        0.5 * (log(sums[1L] / sums[3L]) + sums[2L] / sums[3L])
    }
    search <- function(objective, coef, hessian, control = optim.control) {
        if (!any(free)) return(list(par = coef, value = objective(coef), convergence = 0L))
        fit <- optim(coef[free], function(par) objective(replace(coef, free, par)), method = optim.method,
                     hessian = hessian, control = control)
        `[[<-`(fit, "par", replace(coef, free, fit$par))
    }

    if (method != "ML") {
        fit <- search(function(coef) 0.5 * log(meanSquare(conditional(coef))), coef, method == "CSS")
        if (fit$convergence == 0L || method == "CSS") coef <- fit$par
    }
    jacobian <- diag(length(coef))
    if (method != "CSS") {
        origin <- if (method == "CSS-ML") " from CSS"
        if (!isStationary(coef[armaPart(arma, 1L)])) stop("non-stationary AR part", origin)
        if (!isStationary(coef[armaPart(arma, 3L)])) stop("non-stationary seasonal AR part", origin)
        skipped <- 0L
        fit <- search(exact, if (transform.pars) toInvertible(fromStationary(coef, arma), arma, free) else coef, TRUE)
        coef <- fit$par
    }
    if (fit$convergence > 0L) {
        warning(sprintf("possible convergence problem: optim gave code = %d", fit$convergence), domain = NA)
    }
    if (transform.pars) {
        raw <- toInvertible(coef, arma, free)
        if (any(raw != coef)) {
            fit$hessian <- optimHess(raw[free], function(par) exact(replace(raw, free, par)),
                                     control = optim.control["parscale"])
        }
        coef <- toStationary(raw, arma)
        for (k in c(armaPart(arma, 1L), armaPart(arma, 3L))) {
            jacobian[, k] <- (toStationary(replace(raw, k, raw[k] + 1e-3), arma) - coef) / 1e-3
        }
    }
    run <- kalmanFilter(errors(coef), stateSpace(coef), 0L, 1e4, TRUE)
    residuals <- if (method == "CSS") conditional(coef) else run$resid
    jacobian <- `rownames<-`(basis %*% jacobian, labels)[free, free, drop = FALSE]
    deviance <- used * (2 * fit$value + 1 + log(2 * pi))
    structure(list(
        coef = setNames(c(basis %*% coef), labels), sigma2 = if (method == "CSS") meanSquare(residuals) else
            run$sums[1L] / used,
        var.coef = if (any(free)) jacobian %*% solve(fit$hessian * used, t(jacobian)) else numeric(), mask = free,
        loglik = -deviance / 2, aic = if (method == "CSS") NA else deviance + 2 * sum(free) + 2, arma = arma,
        residuals = seriesLike(residuals, x), call = match.call(), series = series, code = fit$convergence,
        n.cond = skipped, nobs = used, model = run$mod
    ), class = "Arima")
}

# The rounded coefficients of `fit`; with `hasErrors`, above their standard errors, which are 0 for fixed ones.
tabulateArimaCoefficients <- function(fit, digits, hasErrors) {
    if (!hasErrors) return(round(fit$coef, digits))
    table <- matrix(0, 2L, length(fit$coef), dimnames = list(c("", "s.e."), names(fit$coef)))
    table[1L, ] <- fit$coef
    table[2L, fit$mask] <- sqrt(diag(fit$var.coef))
    round(table, digits)
}

print.Arima <- function(x, digits = max(3L, getOption("digits") - 3L), se = TRUE, ...) {
    layout <- c(
        "\nCall:\n{call}\n",
        coef = "Coefficients:\n{table}",
        "\nsigma^2 estimated as {variance}:  ",
        if (is.na(x$aic)) "part log likelihood = {loglik}\n" else "log likelihood = {loglik},  aic = {aic}\n"
    )
    formatCriterion <- function(value) format(round(value, 2L))
    .printLayout(layout, x,
        call = paste0(deparse(x$call, 75L), "\n"),
        table = function() print(tabulateArimaCoefficients(x, digits, se && length(x$var.coef) > 0L), print.gap = 2L),
        variance = format(x$sigma2, digits = digits),
        loglik = formatCriterion(x$loglik),
        aic = formatCriterion(x$aic)
    )
}

coef.Arima <- function(object, ...) object$coef

vcov.Arima <- function(object, ...) object$var.coef

logLik.Arima <- function(object, ...) {
    structure(if (is.na(object$aic)) NA else object$loglik, df = sum(object$mask) + 1, nobs = object$nobs,
              class = "logLik")
}

predict.Arima <- function(object, n.ahead = 1L, newxreg = NULL, se.fit = TRUE, ...) {
    slopes <- object$coef[seq_along(object$coef) > sum(object$arma[1:4])]
    design <- cbind(matrix(1, if (is.null(newxreg)) n.ahead else NROW(newxreg),
                           identical(names(slopes)[1L], "intercept")),
                    if (!is.null(newxreg)) matrix(as.matrix(newxreg), NROW(newxreg)))
    if (ncol(design) != length(slopes)) stop("'xreg' and 'newxreg' have different numbers of columns")
    for (k in c(2L, 4L)) {
        if (any(Mod(polyroot(c(1, object$coef[armaPart(object$arma, k)]))) < 1)) {
            warning(if (k == 4L) "seasonal ", "MA part of model is not invertible")
        }
    }
    future <- KalmanForecast(n.ahead, object$model)
    pred <- seriesAfter(future$pred + c(design %*% slopes), object$residuals)
    if (se.fit) list(pred = pred, se = seriesAfter(sqrt(future$var * object$sigma2), object$residuals)) else pred
}

# The number of steps after which the slowest root of the coefficients `ar` has decayed by exp(-6); NA if none decays.
countDecaySteps <- function(ar) {
    logModulus <- if (length(ar)) log(min(Inf, Mod(polyroot(c(1, -ar))))) else Inf
    if (logModulus > 0) ceiling(6 / logModulus) else NA
}

# The ARMA series that `innovations` drive from a zero state. Terms without a full moving-average window are 0.
filterArma <- function(innovations, ar, ma) {
    averages <- if (length(ma)) replace(movingSums(innovations, c(1, ma), 0L, FALSE), seq_along(ma), 0) else innovations
    if (length(ar)) recursiveFilter(averages, ar, 0 * ar) else averages
}

arima.sim <- function(model, n, rand.gen = rnorm, innov = rand.gen(n, ...), n.start = NA,
                      start.innov = rand.gen(n.start, ...), ...) {
    stopifnot("'model' must be list" = is.list(model), "'n' must be strictly positive" = n > 0L)
    impliedOrder <- c(length(model$ar), 0, length(model$ma))
    order <- model$order %||% impliedOrder
    decaySteps <- countDecaySteps(model$ar)
    # The default of `start.innov` reads `n.start`.
    if (is.na(n.start)) n.start <- sum(impliedOrder) + decaySteps
    stopifnot(
        "'ar' part of model is not stationary" = !is.na(decaySteps),
        "burn-in 'n.start' must be as long as 'ar + ma'" = n.start >= sum(impliedOrder),
        "'model$order' must be of length 3" = length(order) == 3L,
        "inconsistent specification of 'ar' order" = order[1L] == impliedOrder[1L],
        "inconsistent specification of 'ma' order" = order[3L] == impliedOrder[3L],
        "number of differences must be a positive integer" = order[2L] == abs(round(order[2L]))
    )
    if (!missing(start.innov) && n.start > length(start.innov)) {
        stop("'start.innov' is too short: need ", as.integer(n.start), ngettext(n.start, " point", " points"))
    }
    burnIn <- start.innov[seq_len(n.start)]
    series <- filterArma(c(burnIn, innov[seq_len(n)]), model$ar, model$ma)[length(burnIn) + seq_len(n)]
    for (pass in seq_len(order[2L])) series <- diffinv(series)
    as.ts(series)
}
