# Autoregressions of one or several series. Coefficients are arrays indexed by lag, response and predictor.

ar <- function(x, aic = TRUE, order.max = NULL, method = c("yule-walker", "burg", "ols", "mle", "yw"),
               na.action = na.fail, series = deparse1(substitute(x)), ...) {
    fitter <- switch(match.arg(method), burg = ar.burg, ols = ar.ols, mle = ar.mle, ar.yw)
    fit <- fitter(x, aic = aic, order.max = order.max, na.action = na.action, series = series, ...)
    fit$call <- match.call()
    fit
}

# The centred columns, and what every method reports about them.
arData <- function(x, na.action, demean, order.max, series, call, largest = Inf, least = 1L) {
    fail <- function(text) stop(simpleError(text, call))
    timed <- is.ts(x)
    x <- na.action(as.ts(x))
    if (!is.numeric(x)) fail("'x' must be numeric")
    columns <- matrix(x, NROW(x), dimnames = list(NULL, colnames(x)))
    n <- sum(!is.na(columns[, 1L]))
    order.max <- if (is.null(order.max)) min(n - 1L, largest, floor(10 * log10(n))) else round(order.max)
    if (order.max < least) fail(sprintf("'order.max' must be >= %d", least))
    if (order.max >= n) fail("'order.max' must be < 'n.obs'")
    means <- if (demean) colMeans(columns, na.rm = TRUE) else numeric(ncol(columns))
    list(x = columns - rep(means, each = nrow(columns)), mean = means, n = n, order.max = order.max, series = series,
         scale = if (timed) tsp(x), frequency = frequency(x), call = call)
}

laggedColumns <- function(x, order) {
    if (order == 0L) x[, 0L] else embed(x, order + 1L)[, -seq_len(ncol(x)), drop = FALSE]
}

stackedCoefficients <- function(ar, d) matrix(aperm(array(ar, c(length(ar) / d^2, d, d)), c(3L, 1L, 2L)), ncol = d)

unstackedCoefficients <- function(stacked) {
    aperm(array(stacked, c(ncol(stacked), nrow(stacked) / ncol(stacked), ncol(stacked))), c(2L, 3L, 1L))
}

chosenOrder <- function(scores, aic) if (aic) which.min(scores) - 1L else length(scores) - 1L

newAr <- function(data, method, ar, variance, scores, partial, intercept = NULL) {
    d <- ncol(data$x)
    order <- as.integer(length(ar) / d^2)
    labels <- colnames(data$x)
    predicted <- laggedColumns(data$x, order) %*% stackedCoefficients(ar, d) +
        rep(c(intercept, numeric(d))[1:d], each = nrow(data$x) - order)
    residuals <- data$x - rbind(matrix(NA, order, d), predicted)
    if (d > 1L) {
        dimnames(ar) <- list(seq_len(order), labels, labels)
        if (!is.null(partial)) dimnames(partial) <- list(seq_len(nrow(partial)), labels, labels)
        dimnames(variance) <- list(labels, labels)
    } else {
        residuals <- c(residuals)
    }
    if (!is.null(data$scale)) residuals <- ts(residuals, data$scale[1L], frequency = data$scale[3L])
    relative <- setNames(ifelse(scores == min(scores), 0, scores - min(scores)), seq_along(scores) - 1L)
    structure(c(list(order = order, ar = ar, var.pred = drop(variance), x.mean = data$mean),
                if (method == "Unconstrained LS") list(x.intercept = intercept),
                list(aic = relative, n.used = nrow(data$x), n.obs = data$n, order.max = data$order.max,
                     partialacf = partial,
                     resid = residuals, method = method, series = data$series, frequency = data$frequency,
                     call = data$call)),
              class = "ar")
}

withAsymptoticVariance <- function(fit, data) {
    if (fit$order > 0L) {
        fit$asy.var.coef <- solve(toeplitz(c(autocovariances(data$x, fit$order - 1L)))) * fit$var.pred / data$n
    }
    fit
}

# One series, from the coefficients and innovation variances of every order.
univariateAr <- function(data, method, orders, aic, demean, inflation) {
    scores <- data$n * log(orders$variances) + 2 * (0:data$order.max) + 2 * demean
    order <- chosenOrder(scores, aic)
    partial <- array(diag(orders$coefficients), c(data$order.max, 1L, 1L))
    variance <- orders$variances[order + 1L] * inflation(order)
    withAsymptoticVariance(newAr(data, method, c(orders$coefficients[order, seq_len(order)]), variance, scores,
                                 partial), data)
}

multivariateAr <- function(data, method, fits, aic, inflation) {
    d <- ncol(data$x)
    scores <- vapply(fits, function(fit) data$n * log(abs(det(fit$variance))) + 2 * length(fit$ar), 0)
    order <- chosenOrder(scores, aic)
    partial <- aperm(vapply(fits[-1L], function(fit) fit$ar[nrow(fit$ar), , ], diag(d)), c(3L, 1L, 2L))
    newAr(data, method, fits[[order + 1L]]$ar, fits[[order + 1L]]$variance * inflation(order), scores, partial)
}

ar.yw <- function(x, ...) UseMethod("ar.yw")

ar.yw.default <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, series = NULL, ...) {
    if (is.null(series)) series <- deparse1(substitute(x))
    data <- arData(x, na.action, demean, order.max, series, match.call())
    covariances <- autocovariances(data$x, data$order.max)
    d <- ncol(data$x)
    inflation <- function(order) data$n / (data$n - d * (order + 1L))
    if (covariances[1L] == 0) stop("zero-variance series")
    if (d == 1L) {
        return(univariateAr(data, "Yule-Walker", levinson(c(covariances), data$order.max), aic, demean, inflation))
    }
    block <- function(k) if (k < 0L) t(block(-k)) else covariances[k + 1L, , ]
    moments <- do.call(rbind, lapply(0:data$order.max, function(i) do.call(cbind, lapply(0:data$order.max - i, block))))
    fits <- lapply(0:data$order.max, function(order) {
        past <- d + seq_len(d * order)
        stacked <- if (order == 0L) matrix(0, 0L, d) else solve(moments[past, past], moments[past, 1:d])
        list(ar = unstackedCoefficients(stacked), variance = block(0L) - moments[1:d, past] %*% stacked)
    })
    multivariateAr(data, "Yule-Walker", fits, aic, inflation)
}

ar.yw.mts <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, series = NULL,
                      var.method = 1L, ...) {
    fit <- ar.yw.default(x, aic, order.max, na.action, demean, if (is.null(series)) deparse1(substitute(x)) else series)
    fit$call <- match.call()
    fit
}

ar.burg <- function(x, ...) UseMethod("ar.burg")

ar.burg.default <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, series = NULL,
                            var.method = 1L, ...) {
    if (is.null(series)) series <- deparse1(substitute(x))
    if (NCOL(x) > 1L) stop("Burg's algorithm only implemented for univariate series")
    data <- arData(x, na.action, demean, order.max, series, match.call())
    if (anyNA(data$x)) stop("NAs in 'x'")
    forward <- backward <- c(data$x)
    orders <- list(coefficients = matrix(0, data$order.max, data$order.max), variances = mean(forward^2))
    if (orders$variances == 0) stop("zero-variance series")
    phi <- numeric()
    for (k in seq_len(data$order.max)) {
        later <- forward[-1L]
        earlier <- backward[-length(backward)]
        partial <- 2 * sum(later * earlier) / sum(later^2 + earlier^2)
        forward <- later - partial * earlier
        backward <- earlier - partial * later
        orders$coefficients[k, seq_len(k)] <- phi <- c(phi - partial * rev(phi), partial)
        orders$variances[k + 1L] <- if (var.method == 1L) orders$variances[k] * (1 - partial^2) else
            mean(forward^2 + backward^2) / 2
    }
    univariateAr(data, if (var.method == 1L) "Burg" else "Burg2", orders, aic, demean, function(order) 1)
}

ar.burg.mts <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, series = NULL,
                        var.method = 1L, ...) {
    if (is.null(series)) series <- deparse1(substitute(x))
    data <- arData(x, na.action, demean, order.max, series, match.call())
    if (anyNA(data$x)) stop("NAs in 'x'")
    d <- ncol(data$x)
    errors <- list(forward = data$x, backward = data$x)
    ahead <- behind <- matrix(0, 0L, d)
    variances <- rep(list(crossprod(data$x) / data$n), 2L)
    fits <- list(list(ar = unstackedCoefficients(ahead), variance = variances[[1L]]))
    for (k in seq_len(data$order.max)) {
        step <- burgStep(errors$forward[-1L, ], errors$backward[-nrow(errors$backward), ], variances)
        errors <- step$errors
        longer <- rbind(ahead - behind %*% step$ahead, step$ahead)
        behind <- rbind(step$behind, behind - ahead %*% step$behind)
        ahead <- longer
        variances <- list(variances[[1L]] - t(step$ahead) %*% variances[[2L]] %*% step$ahead,
                          variances[[2L]] - t(step$behind) %*% variances[[1L]] %*% step$behind)
        variance <- if (var.method == 1L) variances[[1L]] else step$scatter / (2 * (data$n - k))
        fits[[k + 1L]] <- list(ar = unstackedCoefficients(ahead), variance = variance)
    }
    multivariateAr(data, if (var.method == 1L) "Burg" else "Burg2", fits, aic, function(order) 1)
}

# The partial covariance that minimises the determinant of the pooled forward and backward errors, by reweighting.
burgStep <- function(forward, backward, variances) {
    precisions <- lapply(variances, solve)
    cross <- crossprod(forward, backward)
    spreads <- Map(function(errors, precision) crossprod(errors %*% precision), list(forward, backward), precisions)
    weight <- precisions[[1L]]
    for (turn in 1:50) {
        target <- weight %*% cross %*% precisions[[2L]] + precisions[[1L]] %*% cross %*% weight
        partial <- matrix(solve(spreads[[2L]] %x% weight + weight %x% spreads[[1L]], c(target)), nrow(cross))
        step <- list(ahead = tcrossprod(precisions[[2L]], partial), behind = precisions[[1L]] %*% partial)
        step$errors <- list(forward = forward - backward %*% step$ahead, backward = backward - forward %*% step$behind)
        step$scatter <- crossprod(step$errors$forward) + crossprod(step$errors$backward)
        before <- weight
        weight <- solve(step$scatter)
        if (all(abs(weight - before) <= 1e-12 * sqrt(outer(diag(weight), diag(weight))))) break
    }
    step
}

ar.ols <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, intercept = demean,
                   series = NULL, ...) {
    if (is.null(series)) series <- deparse1(substitute(x))
    data <- arData(x, na.action, demean, order.max, series, match.call(), least = 0L)
    if (anyNA(data$x)) stop("NAs in 'x'")
    d <- ncol(data$x)
    orders <- if (aic) 0:data$order.max else data$order.max
    scores <- rep(Inf, length(orders))
    fits <- list()
    for (k in seq_along(orders)) {
        design <- cbind(if (intercept) 1, laggedColumns(data$x, orders[k]))
        factors <- qr(design)
        if (factors$rank < ncol(design)) {
            warning(paste("model order: ", orders[k], "singularities in the computation of the projection matrix",
                          "results are only valid up to model order", orders[k] - 1L), domain = NA)
            break
        }
        response <- data$x[(orders[k] + 1L):data$n, , drop = FALSE]
        variance <- crossprod(qr.resid(factors, response)) / nrow(response)
        leverages <- if (factors$rank > 0L) diag(chol2inv(factors$qr, factors$rank))
        fits[[k]] <- list(stacked = qr.coef(factors, response), variance = variance,
                          errors = sqrt(outer(as.numeric(leverages), diag(variance))))
        scores[k] <- data$n * log(det(variance)) + 2 * d * ncol(design)
    }
    best <- fits[[which.min(scores)]]
    lagged <- function(stacked) unstackedCoefficients(stacked[seq_len(nrow(stacked)) > intercept, , drop = FALSE])
    fit <- newAr(data, "Unconstrained LS", lagged(best$stacked), best$variance, scores, NULL,
                 if (intercept) best$stacked[1L, ])
    names(fit$aic) <- orders
    errors <- lagged(best$errors)
    fit$asy.se.coef <- list(x.mean = if (intercept) best$errors[1L, ] else numeric(d),
                            ar = drop(`dimnames<-`(errors, dimnames(fit$ar))))
    fit
}

ar.mle <- function(x, aic = TRUE, order.max = NULL, na.action = na.fail, demean = TRUE, series = NULL, ...) {
    if (is.null(series)) series <- deparse1(substitute(x))
    if (NCOL(x) > 1L) stop("MLE only implemented for univariate series")
    data <- arData(x, na.action, FALSE, order.max, series, match.call(), largest = 12L, least = 0L)
    if (anyNA(data$x)) stop("NAs in 'x'")
    orders <- if (aic) 0:data$order.max else data$order.max
    scale <- sd(data$x)
    fits <- lapply(orders, function(order) arima(c(data$x) / scale, c(order, 0L, 0L), include.mean = demean,
                                                 method = "ML"))
    scores <- vapply(fits, `[[`, 0, "aic")
    best <- fits[[which.min(scores)]]
    data$mean <- if (demean) best$coef[["intercept"]] * scale else 0
    data$x <- data$x - data$mean
    fit <- newAr(data, "MLE", unname(best$coef[seq_len(best$arma[1L])]), best$sigma2 * scale^2, scores, NULL)
    names(fit$aic) <- orders
    withAsymptoticVariance(fit, data)
}

print.ar <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    univariateLayout <- c(
        hasCoefficients = "Coefficients:\n{coefficients}",
        x.intercept = "\nIntercept: {intercept} ({interceptError}) \n",
        "\nOrder selected {order}  sigma^2 estimated as  {variance}\n"
    )
    formatFigure <- function(value) format(value, digits = digits)
    .printLayout(c("\nCall:\n{call}\n\n", if (length(x$var.pred) > 1L) "{matrices}" else univariateLayout), x,
        call = deparse(x$call),
        hasCoefficients = x$order > 0L,
        coefficients = function() print(structure(round(c(x$ar), digits), names = seq_len(x$order)), print.gap = 2L),
        intercept = formatFigure(x$x.intercept),
        interceptError = formatFigure(x$asy.se.coef$x.mean),
        variance = formatFigure(x$var.pred),
        matrices = function() {
            matrices <- list(ar = aperm(x$ar, c(2:3, 1L)), x.intercept = x$x.intercept, var.pred = x$var.pred)
            print(Filter(Negate(is.null), matrices), digits = digits)
        }
    )
}

predict.ar <- function(object, newdata, n.ahead = 1L, se.fit = TRUE, ...) {
    if (n.ahead < 1L) stop("'n.ahead' must be at least 1")
    if (missing(newdata)) {
        newdata <- eval.parent(str2lang(object$series))
        if (!is.null(object$call$na.action)) newdata <- eval.parent(object$call$na.action)(newdata)
    }
    d <- NCOL(newdata)
    if (d != NCOL(object$var.pred)) stop("number of series in 'object' and 'newdata' do not match")
    n <- NROW(newdata)
    x <- rbind(matrix(newdata, n) - rep(object$x.mean, each = n), matrix(0, n.ahead, d))
    stacked <- stackedCoefficients(object$ar, d)
    for (t in n + seq_len(n.ahead)) {
        x[t, ] <- c(t(x[t - seq_len(object$order), ])) %*% stacked + if (is.null(object$x.intercept)) 0 else
            object$x.intercept
    }
    future <- x[n + seq_len(n.ahead), , drop = FALSE] + rep(object$x.mean, each = n.ahead)
    pred <- seriesAfter(if (d > 1L) `colnames<-`(future, colnames(object$var.pred)) else c(future), newdata)
    if (!se.fit) return(pred)
    if (d > 1L) warning("'se.fit' not yet implemented for multivariate models")
    psi <- c(1, if (d == 1L) ARMAtoMA(c(object$ar), lag.max = n.ahead))[seq_len(n.ahead)]
    list(pred = pred, se = seriesAfter(if (d > 1L) matrix(NA, n.ahead, d) else sqrt(object$var.pred * cumsum(psi^2)),
                                       newdata))
}
