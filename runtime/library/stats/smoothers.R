# Scatter-plot smoothers by local lines and averages.

lowess <- function(x, y = NULL, f = 2/3, iter = 3L, delta = 0.01 * diff(range(x))) {
    points <- grDevices::xy.coords(x, y, setLab = FALSE)
    ranking <- order(points$x)
    x <- points$x[ranking]
    list(x = x, y = lowessFit(x, points$y[ranking], f, iter, delta))
}

ksmooth <- function(x, y, kernel = c("box", "normal"), bandwidth = 0.5, range.x = range(x),
                    n.points = max(100L, length(x)), x.points) {
    if (missing(y) || is.null(y)) stop("numeric y must be supplied.\nFor density estimation use density()")
    at <- if (missing(x.points)) seq.int(range.x[1L], range.x[2L], length.out = n.points) else sort(x.points)
    ranking <- order(x)
    list(x = as.double(at), y = kernelAverages(x[ranking], y[ranking], at, match.arg(kernel) == "normal", bandwidth))
}

supsmu <- function(x, y, wt = rep(1, n), span = "cv", periodic = FALSE, bass = 0, trace = FALSE) {
    if (span == "cv") span <- 0 else if (span < 0 || span > 1) stop("'span' must be between 0 and 1.")
    n <- length(y)
    if (n == 0L || !is.numeric(y)) stop("'y' must be numeric vector")
    if (length(x) != n) stop("number of observations in 'x' and 'y' must match.")
    if (length(wt) != n) stop("number of weights must match number of observations.")
    if (periodic && (min(x) < 0 || max(x) > 1)) stop("'x' must be between 0 and 1 for periodic smooth")
    if (trace) stop("'trace' is not implemented in rinst")
    kept <- which(is.finite(x + y + wt))
    if (length(kept) == 0L) stop("no finite observations")
    if (length(kept) < n) {
        warning(sprintf(ngettext(n - length(kept), "%d observation with NA, NaN or Inf deleted",
                                 "%d observations with NAs, NaNs and/or Infs deleted"), n - length(kept)), domain = NA)
    }
    kept <- kept[order(x[kept], y[kept])]
    first <- !duplicated(x[kept])
    list(x = x[kept][first], y = superSmooth(x[kept], y[kept], wt[kept], span, periodic, bass)[first])
}

.nknots.smspl <- function(n) {
    if (n < 50L) return(n)
    if (n >= 3200L) return(trunc(200 + (n - 3200)^0.2))
    trunc(2^approx(c(50, 200, 800, 3200), log2(c(50, 100, 140, 200)), n)$y)
}

smoothingKnots <- function(x, all.knots, nknots) {
    n <- length(x)
    if (is.numeric(all.knots)) {
        if (is.unsorted(all.knots, strictly = TRUE)) stop("Numeric 'all.knots' must be strictly increasing")
        if (all.knots[1L] > 0 || max(all.knots) < 1) {
            stop("numeric 'all.knots' must cover [0,1] (= the transformed data-range)")
        }
        x <- all.knots
    } else if (!all.knots) {
        if (is.null(nknots)) nknots <- .nknots.smspl
        if (is.function(nknots)) nknots <- nknots(n)
        if (!is.numeric(nknots)) stop("'nknots' must be numeric (in {1,..,n})")
        if (nknots < 1) stop("'nknots' must be at least 1")
        if (nknots > n) stop("cannot use more inner knots than unique 'x' values")
        x <- x[seq.int(1, n, length.out = nknots)]
    }
    c(rep(x[1L], 3L), x, rep(x[length(x)], 3L))
}

smooth.spline <- function(x, y = NULL, w = NULL, df, spar = NULL, lambda = NULL, cv = FALSE, all.knots = FALSE,
                          nknots = .nknots.smspl, keep.data = TRUE, df.offset = 0, penalty = 1, control.spar = list(),
                          tol = 1e-06 * IQR(x), keep.stuff = FALSE) {
    search <- list(low = -1.5, high = 1.5, tol = 1e-4, eps = 2e-8, maxit = 500, trace = FALSE)
    search[names(control.spar)] <- control.spar
    if (search$tol < 0 || search$eps <= 0 || search$maxit <= 0) stop("invalid 'control.spar'")
    if (search$trace) stop("tracing the search for 'spar' is not implemented in rinst")
    if (!is.numeric(df.offset) || !isTRUE(df.offset >= 0)) stop("df.offset must be numeric and >= 0")
    if (!is.numeric(penalty) || !isTRUE(penalty > 0)) stop("penalty must be numeric and > 0")
    points <- grDevices::xy.coords(x, y, setLab = FALSE)
    x <- points$x
    y <- points$y
    if (!all(is.finite(c(x, y)))) stop("missing or infinite values in inputs are not allowed")
    n <- length(x)
    unweighted <- is.null(w)
    if (!unweighted && length(w) != n) stop("lengths of 'x' and 'w' must match")
    if (any(w < 0)) stop("all weights should be non-negative")
    if (!unweighted && all(w == 0)) stop("some weights should be positive")
    w <- if (unweighted) 1 else w * sum(w > 0) / sum(w)
    if (!is.finite(tol) || tol <= 0) stop("'tol' must be strictly positive and finite")
    bins <- round((x - mean(x)) / tol)
    distinct <- sort(x[!duplicated(bins)])
    nx <- length(distinct)
    if (nx <= 3L) stop("need at least four unique 'x' values")
    group <- match(bins, sort(unique(bins)))
    totals <- c(rowsum(rep_len(w, n), group))
    means <- c(rowsum(w * y, group)) / ifelse(totals > 0, totals, 1)
    if (is.na(cv) && !missing(df)) stop("'cv' must not be NA when 'df' is specified")
    if (isTRUE(cv) && nx < n) warning("cross-validation with non-unique 'x' values seems doubtful")
    if (!is.null(spar) && !is.null(lambda)) stop("must not specify both 'spar' and 'lambda'")
    if (length(spar) > 1L) stop("'spar' must be of length 1")
    criterion <- if (is.na(cv)) 0L else 1L + cv
    if (!missing(df)) {
        if (df > 1 && df <= nx) criterion <- 3L
        else warning("not using invalid df; must have 1 < df <= n := #{unique x} = ", nx)
    }
    extent <- distinct[nx] - distinct[1L]
    scaled <- (distinct - distinct[1L]) / extent
    knots <- smoothingKnots(scaled, all.knots, nknots)
    fit <- fitSmoothingSpline(scaled, means, totals, knots, c(search, list(
        criterion = criterion, df = if (criterion == 3L) df, df.offset = df.offset, penalty = penalty, spar = spar,
        lambda = lambda, within = sum(w * (y - means[group])^2)
    )))
    freedom <- if (is.na(cv)) NA else sum(fit$lev)
    shrinkage <- if (isTRUE(cv)) 1 - (fit$lev / ifelse(totals > 0, totals, 1))[group] * w else 1 -
        (df.offset + penalty * freedom) / n
    structure(list(
        x = distinct, y = fit$fitted, w = totals, yin = means, tol = tol,
        data = if (keep.data) list(x = x, y = y, w = w),
        no.weights = unweighted, n = n, lev = if (is.na(cv)) NA else fit$lev, cv = cv,
        cv.crit = if (is.na(cv)) NA else weighted.mean(((y - fit$fitted[group]) / shrinkage)^2, rep_len(w, n)),
        pen.crit = sum(totals * (means - fit$fitted)^2), crit = if (is.na(cv)) 0 else fit$crit, df = freedom,
        spar = if (is.null(lambda)) fit$spar else NA, ratio = if (is.null(lambda)) fit$ratio else NA,
        lambda = fit$lambda,
        iparms = c(icrit = criterion, ispar = as.integer(fit$iterations == 0), iter = as.integer(fit$iterations),
                   as.integer(!is.null(lambda)), errorI = NA),
        auxM = if (keep.stuff) fit$stuff,
        fit = structure(list(knot = knots, nk = length(knots) - 4L, min = distinct[1L], range = extent,
                             coef = fit$coef),
                        class = "smooth.spline.fit"),
        call = match.call()
    ), class = "smooth.spline")
}

print.smooth.spline <- function(x, digits = getOption("digits"), ...) {
    show <- function(value) format(value, digits = digits)
    cat("Call:\n")
    dput(x$call, control = NULL)
    cat("\nSmoothing Parameter  spar=", show(x$spar), " lambda=", show(x$lambda),
        if (x$iparms[["ispar"]] != 1L) paste0("(", x$iparms[["iter"]], " iterations)"))
    cat("\nEquivalent Degrees of Freedom (Df): ", show(x$df), "\n", sep = "")
    cat("Penalized Criterion (", if (!x$no.weights) "weighted ", "RSS): ", show(x$pen.crit), "\n", sep = "")
    if (!is.na(x$cv)) cat(if (x$cv) "PRESS(l.o.o. CV): " else "GCV: ", show(x$cv.crit), "\n", sep = "")
    invisible(x)
}

predict.smooth.spline <- function(object, x, deriv = 0, ...) {
    if (missing(x) && deriv == 0) return(object[c("x", "y")])
    if (is.null(object$fit)) stop("not a valid \"smooth.spline\" object")
    predict(object$fit, if (missing(x)) object$x else x, deriv, ...)
}

predict.smooth.spline.fit <- function(object, x, deriv = 0, ...) {
    if (missing(x)) x <- seq.int(object$min, object$min + object$range, length.out = length(object$coef) - 4L)
    scaled <- (x - object$min) / object$range
    inside <- pmin(pmax(scaled, 0), 1)
    at <- function(order) bSplineValues(inside, object$knot, object$coef, order)
    y <- scaled
    y[] <- if (deriv == 0) at(0L) + at(1L) * (scaled - inside) else if (deriv == 1) at(1L) else
        at(deriv) * (scaled == inside)
    list(x = x, y = y / object$range^deriv)
}

splineData <- function(object) {
    if (!is.list(object$data)) stop(simpleError("need result of smooth.spline(keep.data = TRUE)", sys.call(-1L)))
    object$data
}

fitted.smooth.spline <- function(object, ...) predict(object, splineData(object)$x)$y

hatvalues.smooth.spline <- function(model, ...) {
    data <- splineData(model)
    group <- findInterval(data$x + model$tol / 2, model$x)
    model$lev[group] * data$w / model$w[group]
}

residuals.smooth.spline <- function(object, type = c("working", "response", "deviance", "pearson", "partial"), ...) {
    type <- match.arg(type)
    if (type == "partial") stop("type = \"partial\" is not yet implemented")
    data <- splineData(object)
    (data$y - fitted(object)) * if (type %in% c("deviance", "pearson")) sqrt(data$w) else 1
}
