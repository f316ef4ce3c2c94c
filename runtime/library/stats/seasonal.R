# Seasonal decompositions and Holt-Winters smoothing.

decompose <- function(x, type = c("additive", "multiplicative"), filter = NULL) {
    type <- match.arg(type)
    period <- frequency(x)
    if (period <= 1 || length(na.omit(x)) < 2 * period) stop("time series has no or less than 2 periods")
    if (is.null(filter)) filter <- (if (period %% 2 == 0) c(0.5, rep(1, period - 1), 0.5) else rep(1, period)) / period
    without <- if (type == "additive") `-` else `/`
    trend <- filter(x, filter)
    detrended <- c(without(x, trend))
    figure <- vapply(seq_len(period), function(i) mean(detrended[seq.int(i, length(x), period)], na.rm = TRUE), 0)
    figure <- without(figure, mean(figure))
    seasonal <- ts(rep_len(figure, length(x)), start(x), frequency = period)
    structure(list(x = x, seasonal = seasonal, trend = trend, random = without(without(x, seasonal), trend),
                   figure = figure,
                   type = type), class = "decomposed.ts")
}

stl <- function(x, s.window, s.degree = 0, t.window = NULL, t.degree = 1, l.window = nextodd(period),
                l.degree = t.degree, s.jump = ceiling(s.window/10), t.jump = ceiling(t.window/10),
                l.jump = ceiling(l.window/10), robust = FALSE, inner = if (robust) 1 else 2,
                outer = if (robust) 15 else 0, na.action = na.fail) {
    nextodd <- function(x) as.integer(round(x) + (round(x) %% 2 == 0))
    x <- na.action(as.ts(x))
    if (is.matrix(x)) stop("only univariate series are allowed")
    period <- frequency(x)
    if (period < 2 || length(x) <= 2 * period) stop("series is not periodic or has less than two periods")
    periodic <- is.character(s.window)
    if (periodic) {
        if (is.na(pmatch(s.window, "periodic"))) stop("unknown string value for s.window")
        s.window <- 10 * length(x) + 1
        s.degree <- 0
    }
    degrees <- c(s = as.integer(s.degree), t = as.integer(t.degree), l = as.integer(l.degree))
    if (!all(degrees %in% 0:1)) {
        stop(sprintf("%s.degree must be 0 or 1", names(degrees)[!degrees %in% 0:1][1L]), domain = NA)
    }
    if (is.null(t.window)) t.window <- nextodd(ceiling(1.5 * period / (1 - 1.5 / s.window)))
    windows <- c(s = s.window, t = t.window, l = l.window)
    jumps <- c(s = s.jump, t = t.jump, l = l.jump)
    fit <- seasonalLoess(x, period, windows, degrees, jumps, inner, outer)
    if (periodic) fit$seasonal <- ave(fit$seasonal, c(cycle(x)))
    parts <- cbind(seasonal = fit$seasonal, trend = fit$trend, remainder = c(x) - fit$seasonal - fit$trend)
    structure(list(time.series = ts(parts, start(x), frequency = period), weights = fit$weights, call = match.call(),
                   win = windows,
                   deg = degrees, jump = jumps, inner = as.integer(inner), outer = as.integer(outer)), class = "stl")
}

print.stl <- function(x, ...) {
    cat(" Call:\n ")
    dput(x$call, control = NULL)
    cat("\nComponents\n")
    print(x$time.series, ...)
    invisible(x)
}

# The interquartile range of each component and of their sum, with each as a percentage of the last.
tabulateComponentSpreads <- function(components, digits) {
    spreads <- c(STL = apply(components, 2L, IQR), data = IQR(rowSums(components)))
    cells <- c(format(spreads, digits = digits), format(round(100 * spreads / spreads[[4L]], 1L)))
    noquote(matrix(cells, 2L, byrow = TRUE, dimnames = list(c("", "   %"), names(spreads))))
}

summary.stl <- function(object, digits = max(3L, getOption("digits") - 3L), ...) {
    printSection <- function(heading, content) {
        cat(heading)
        if (!is.null(content)) print(content)
    }
    summarize <- function(values) summary(values, digits = digits, ...)
    printSection(paste0(" Call:\n ", paste(deparse(object$call, 70L, control = NULL), collapse = "\n"),
                        "\n\n Time.series components:\n"), summarize(object$time.series))
    printSection(" IQR:\n", tabulateComponentSpreads(object$time.series, max(2L, digits)))
    isRobust <- any(object$weights != 1)
    printSection(c("\n Weights: all == 1\n", "\n Weights:\n")[1L + isRobust], if (isRobust) summarize(object$weights))
    printSection("\n Other components: ", NULL)
    utils::str(unclass(object)[setdiff(names(object), c("time.series", "weights", "call"))], give.attr = FALSE)
    invisible(object)
}

# Level, trend and season from the first periods, or from the first values where there is no season.
holtWintersStart <- function(x, trended, seasonal, periods) {
    if (is.null(seasonal)) return(list(level = x[1L + trended], trend = x[2L] - x[1L], season = 0, from = 2L + trended))
    parts <- decompose(ts(x[seq_len(periods * frequency(x))], start(x), frequency = frequency(x)), seasonal)
    trend <- parts$trend[!is.na(parts$trend)]
    line <- qr.coef(qr(cbind(1, seq_along(trend))), trend)
    list(level = line[1L], trend = line[2L], season = parts$figure, from = frequency(x) + 1L)
}

HoltWinters <- function(x, alpha = NULL, beta = NULL, gamma = NULL, seasonal = c("additive", "multiplicative"),
                        start.periods = 2, l.start = NULL, b.start = NULL, s.start = NULL,
                        optim.start = c(alpha = 0.3, beta = 0.1, gamma = 0.1), optim.control = list()) {
    x <- as.ts(x)
    seasonal <- match.arg(seasonal)
    if (isTRUE(alpha == 0)) stop("cannot fit models without level ('alpha' must not be 0 or FALSE)")
    if (any(c(alpha, beta, gamma) < 0 | c(alpha, beta, gamma) > 1)) {
        stop("'alpha', 'beta' and 'gamma' must be within the unit interval")
    }
    if (anyNA(x)) stop("NA/NaN/Inf in foreign function call (arg 1)")
    trended <- !isFALSE(beta)
    periodic <- !isFALSE(gamma)
    if (periodic && seasonal == "multiplicative" && any(x == 0)) {
        stop("data must be non-zero for multiplicative Holt-Winters")
    }
    if (periodic && start.periods < 2) stop("need at least 2 periods to compute seasonal start values")
    first <- holtWintersStart(x, trended, if (periodic) seasonal, start.periods)
    if (!is.null(l.start)) first$level <- l.start
    if (!is.null(b.start) || !trended) first$trend <- if (trended) b.start else 0
    if (!is.null(s.start) && periodic) first$season <- s.start
    rates <- list(alpha = alpha, beta = beta, gamma = gamma)
    free <- names(rates)[lengths(rates) == 0L]
    run <- function(par) {
        rates[free] <- par
        holtWinters(x[first$from:length(x)], pmax(0, pmin(1, unlist(rates))), first$level, first$trend, first$season,
                    periodic && seasonal == "multiplicative")
    }
    error <- function(par) run(par)$SSE
    best <- if (length(free) == 1L) optimize(error, 0:1)$minimum
    if (length(free) > 1L) {
        search <- optim(optim.start[free], error, method = "L-BFGS-B", lower = 0, upper = 1, control = optim.control)
        if (search$convergence > 50L) warning(sprintf("optimization difficulties: %s", search$message), domain = NA)
        else if (search$convergence > 0L) stop("optimization failure")
        best <- search$par
    }
    fit <- run(best)
    rates[free] <- lapply(seq_along(free), function(k) best[k])
    steps <- seq_len(length(x) - first$from + 1L)
    states <- cbind(xhat = fit$predicted, level = fit$level[steps], trend = if (trended) fit$trend[steps],
                    season = if (periodic) fit$season[steps])
    structure(c(list(fitted = ts(states, start(lag(x, 1 - first$from)), frequency = frequency(x)), x = x), rates, list(
        coefficients = c(a = fit$level[-steps], b = if (trended) fit$trend[-steps],
                         s = if (periodic) fit$season[-steps]),
        seasonal = seasonal, SSE = fit$SSE, call = match.call()
    )), class = "HoltWinters")
}

residuals.HoltWinters <- function(object, ...) object$x - object$fitted[, 1L]

print.HoltWinters <- function(x, ...) {
    layout <- c(
        "Holt-Winters exponential smoothing {trend} trend and {season} seasonal component.\n",
        "\nCall:\n{call}\n\n",
        "Smoothing parameters:\n alpha: {alpha}\n beta : {beta}\n gamma: {gamma}\n\n",
        "Coefficients:\n{table}"
    )
    hasTrend <- !isFALSE(x$beta)
    .printLayout(layout, x,
        trend = if (hasTrend) "with" else "without",
        season = if (isFALSE(x$gamma)) "without" else c(if (!hasTrend) "with ", x$seasonal),
        call = deparse(x$call),
        table = function() print(as.matrix(x$coefficients))
    )
}

predict.HoltWinters <- function(object, n.ahead = 1L, prediction.interval = FALSE, level = 0.95, ...) {
    state <- unname(object$coefficients)
    period <- frequency(object$x)
    steps <- seq_len(n.ahead)
    fit <- state[1L] + steps * if (isFALSE(object$beta)) 0 else state[2L]
    season <- if (isFALSE(object$gamma)) NULL else rep_len(utils::tail(state, period), n.ahead)
    scaled <- !is.null(season) && object$seasonal == "multiplicative"
    if (!is.null(season)) fit <- if (scaled) fit * season else fit + season
    if (!prediction.interval) return(seriesAfter(cbind(fit), object$x))
    psi <- c(1, object$alpha * (1 + steps * object$beta) + (steps %% period == 0) * object$gamma * (1 - object$alpha))
    if (scaled) psi[1L] <- object$alpha + object$gamma * (1 - object$alpha)
    spreads <- vapply(steps, function(h) sum((psi[seq_len(h)] * if (scaled) season[h] / season[h:1] else 1)^2), 0)
    margin <- qnorm((1 + level) / 2) * sqrt(var(residuals(object)) * spreads)
    seriesAfter(cbind(fit, upr = fit + margin, lwr = fit - margin), object$x)
}
