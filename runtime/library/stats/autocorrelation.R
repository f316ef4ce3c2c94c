# Sample and theoretical autocorrelations, and tests built on them.

# Element [k + 1, i, j] is the covariance of series i at time t + k with series j at time t.
autocovariances <- function(x, lag.max) {
    d <- ncol(x)
    pairs <- seq_len(d * d) - 1L
    sums <- vapply(pairs, function(pair) laggedProducts(x[, pair %% d + 1L], x[, pair %/% d + 1L], lag.max),
                   numeric(lag.max + 1L))
    array(sums, c(lag.max + 1L, d, d))
}

defaultLagMax <- function(x) floor(10 * (log10(NROW(x)) - log10(NCOL(x))))

newAcf <- function(values, lags, type, x, series, plot, ...) {
    directions <- ifelse(lower.tri(diag(NCOL(x))), -1, 1)
    result <- structure(list(acf = values, type = type, n.used = NROW(x), lag = outer(lags, directions / frequency(x)),
                             series = series, snames = colnames(x)), class = "acf")
    if (!plot) return(result)
    plot(result, ...)
    invisible(result)
}

acf <- function(x, lag.max = NULL, type = c("correlation", "covariance", "partial"), plot = TRUE,
                na.action = na.fail, demean = TRUE, ...) {
    type <- match.arg(type)
    if (type == "partial") {
        call <- match.call()
        call[[1L]] <- quote(stats::pacf)
        call$type <- NULL
        return(eval(call, parent.frame()))
    }
    series <- deparse1(substitute(x))
    x <- na.action(as.ts(x))
    if (!is.numeric(x)) stop("'x' must be numeric")
    lag.max <- min(if (is.null(lag.max)) defaultLagMax(x) else lag.max, NROW(x) - 1L)
    if (is.na(lag.max) || lag.max < 0) stop("'lag.max' must be at least 0")
    columns <- matrix(x, NROW(x))
    if (demean) columns <- columns - rep(colMeans(columns, na.rm = TRUE), each = NROW(x))
    values <- autocovariances(columns, as.integer(lag.max))
    if (type == "correlation") {
        spreads <- sqrt(diag(as.matrix(values[1L, , ])))
        values[] <- if (NROW(x) == 1L) 1 else
            pmax(-1, pmin(1, values / rep(outer(spreads, spreads), each = nrow(values))))
    }
    newAcf(values, 0:lag.max, type, x, series, plot, ...)
}

# Durbin and Levinson: row k holds the autoregression of order k, from autocovariances that start at lag 0.
levinson <- function(covariances, order) {
    coefficients <- matrix(0, order, order)
    variances <- covariances[1L]
    phi <- numeric()
    for (k in seq_len(order)) {
        partial <- (covariances[k + 1L] - sum(phi * covariances[k + 1L - seq_along(phi)])) / variances[k]
        coefficients[k, seq_len(k)] <- phi <- c(phi - partial * rev(phi), partial)
        variances[k + 1L] <- variances[k] * (1 - partial^2)
    }
    list(coefficients = coefficients, variances = variances)
}

pacf <- function(x, lag.max, plot, na.action, ...) UseMethod("pacf")

pacf.default <- function(x, lag.max = NULL, plot = TRUE, na.action = na.fail, ...) {
    series <- deparse1(substitute(x))
    x <- drop(na.action(as.ts(x)))
    if (!is.numeric(x)) stop("'x' must be numeric")
    lag.max <- min(if (is.null(lag.max)) defaultLagMax(x) else lag.max, NROW(x) - 1L)
    if (lag.max < 1) stop("'lag.max' must be at least 1")
    if (is.matrix(x) && anyNA(x)) stop("NAs in 'x'")
    values <- if (is.matrix(x)) ar.yw(x, order.max = lag.max)$partialacf
              else diag(levinson(acf(x, lag.max, plot = FALSE, na.action = na.pass)$acf, lag.max)$coefficients)
    newAcf(array(values, c(lag.max, NCOL(x), NCOL(x))), seq_len(lag.max), "partial", x, series, plot, ...)
}

ccf <- function(x, y, lag.max = NULL, type = c("correlation", "covariance"), plot = TRUE, na.action = na.fail, ...) {
    if (is.matrix(x) || is.matrix(y)) stop("univariate time series only")
    X <- ts.intersect(as.ts(x), as.ts(y))
    result <- acf(X, lag.max, match.arg(type), plot = FALSE, na.action = na.action)
    for (part in c("acf", "lag")) {
        both <- c(rev(result[[part]][-1L, 2L, 1L]), result[[part]][, 1L, 2L])
        result[[part]] <- array(both, c(length(both), 1L, 1L))
    }
    result$snames <- paste(deparse(substitute(x))[1L], "&", deparse(substitute(y))[1L])
    if (!plot) return(result)
    plot(result, ...)
    invisible(result)
}

# `i` holds lags, not indices; `j` selects the series in both other dimensions.
`[.acf` <- function(x, i, j) {
    lagIndices <- if (missing(i)) TRUE else match(i, x$lag[seq_len(nrow(x$lag))])
    series <- if (missing(j)) TRUE else j
    for (component in c("acf", "lag")) x[[component]] <- x[[component]][lagIndices, series, series, drop = FALSE]
    x
}

print.acf <- function(x, digits = 3L, ...) {
    title <- switch(x$type, correlation = "Autocorrelations", covariance = "Autocovariances",
                    "Partial autocorrelations")
    cat("\n", title, " of series ", sQuote(x$series), ", by lag\n\n", sep = "")
    values <- if (x$type == "covariance") x$acf else round(x$acf, digits)
    if (ncol(x$lag) == 1L) {
        print(setNames(c(values), format(c(x$lag), digits = 3L)), digits = digits, ...)
    } else {
        cells <- paste0(format(values, ...), " (", format(x$lag, digits = 3L), ")")
        print(array(cells, dim(values), list(character(nrow(values)), x$snames, x$snames)), quote = FALSE, ...)
    }
    invisible(x)
}

ARMAtoMA <- function(ar = numeric(), ma = numeric(), lag.max) {
    if (!isTRUE(lag.max >= 1)) stop("invalid value of lag.max")
    recursiveFilter(c(1, ma, numeric(lag.max))[0:lag.max + 1L], ar, 0 * ar)[-1L]
}

# Brockwell and Davis (1991), section 3.3.
ARMAacf <- function(ar = numeric(), ma = numeric(), lag.max = r, pacf = FALSE) {
    p <- length(ar)
    q <- length(ma)
    if (p + q == 0L) stop("empty model supplied")
    r <- max(p, q + 1)
    lags <- 0:max(lag.max, if (p > 0L) r else q)
    psi <- c(1, ARMAtoMA(ar, ma, q + 1L))
    shocks <- vapply(lags, function(k) if (k > q) 0 else sum(c(1, ma)[k:q + 1L] * psi[k:q - k + 1L]), 0)
    system <- diag(p + 1L)
    for (j in seq_len(p)) {
        places <- cbind(0:p, abs(0:p - j)) + 1L
        system[places] <- system[places] - ar[j]
    }
    first <- solve(system, shocks[0:p + 1L])
    covariances <- c(first, recursiveFilter(shocks[-(0:p + 1L)], ar, rev(first)[seq_len(p)]))
    correlations <- setNames(covariances / covariances[1L], lags)
    if (pacf) return(diag(levinson(unname(correlations), lag.max)$coefficients))
    if (p > 0L) correlations[0:lag.max + 1L] else correlations
}

acf2AR <- function(acf) {
    order <- length(acf) - 1L
    if (order < 1L) stop("'acf' must be of length two or more")
    `dimnames<-`(levinson(as.double(acf), order)$coefficients, list(paste0("ar(", seq_len(order), ")"), seq_len(order)))
}

Box.test <- function(x, lag = 1, type = c("Box-Pierce", "Ljung-Box"), fitdf = 0) {
    if (NCOL(x) > 1L) stop("x is not a vector or univariate time series")
    squares <- acf(x, lag, plot = FALSE, na.action = na.pass)$acf[seq_len(lag) + 1L]^2
    n <- sum(!is.na(x))
    pierce <- match.arg(type) == "Box-Pierce"
    statistic <- n * sum(squares * if (pierce) 1 else (n + 2) / (n - seq_len(lag)))
    structure(list(statistic = c("X-squared" = statistic), parameter = c(df = lag - fitdf),
                   p.value = 1 - pchisq(statistic, lag - fitdf),
                   method = if (pierce) "Box-Pierce test" else "Box-Ljung test",
                   data.name = deparse1(substitute(x))), class = "htest")
}

# Percentiles of the Dickey-Fuller statistic with a trend, by sample size: Banerjee and others (1993), table 4.2.
dickeyFullerTable <- -rbind(
    c(4.38, 3.95, 3.60, 3.24, 1.14, 0.80, 0.50, 0.15),
    c(4.15, 3.80, 3.50, 3.18, 1.19, 0.87, 0.58, 0.24),
    c(4.04, 3.73, 3.45, 3.15, 1.22, 0.90, 0.62, 0.28),
    c(3.99, 3.69, 3.43, 3.13, 1.23, 0.92, 0.64, 0.31),
    c(3.98, 3.68, 3.42, 3.13, 1.24, 0.93, 0.65, 0.32),
    c(3.96, 3.66, 3.41, 3.12, 1.25, 0.94, 0.66, 0.33)
)

PP.test <- function(x, lshort = TRUE) {
    if (NCOL(x) > 1L) stop("x is not a vector or univariate time series")
    pairs <- embed(as.vector(x), 2L)
    n <- nrow(pairs)
    design <- qr(cbind(1, seq_len(n) - n / 2, pairs[, 2L]))
    if (design$rank < 3L) stop("singularities in regression")
    residuals <- qr.resid(design, pairs[, 1L])
    ratio <- (qr.coef(design, pairs[, 1L])[3L] - 1) * abs(design$qr[3L, 3L]) / sqrt(sum(residuals^2) / (n - 3))
    lags <- trunc((if (lshort) 4 else 12) * (n / 100)^0.25)
    covariances <- laggedProducts(residuals, residuals, lags)
    longRun <- covariances[1L] + 2 * sum(covariances[-1L] * (1 - seq_len(lags) / (lags + 1)))
    statistic <- sqrt(covariances[1L] / longRun) * ratio -
        n^3 / (4 * sqrt(3 * longRun) * abs(prod(diag(design$qr)))) * (longRun - covariances[1L])
    percentiles <- apply(dickeyFullerTable, 2L,
                         function(column) approx(c(25, 50, 100, 250, 500, 1e5), column, n, rule = 2)$y)
    structure(list(statistic = c("Dickey-Fuller" = statistic), parameter = c("Truncation lag parameter" = lags),
                   p.value = approx(percentiles, c(0.01, 0.025, 0.05, 0.1, 0.9, 0.95, 0.975, 0.99), statistic,
                                    rule = 2)$y,
                   method = "Phillips-Perron Unit Root Test", data.name = deparse1(substitute(x))), class = "htest")
}
