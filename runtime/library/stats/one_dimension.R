# Minima, roots and integrals of functions of one variable.

optimize <- function(f, interval, ..., lower = min(interval), upper = max(interval), maximum = FALSE,
                     tol = .Machine$double.eps^0.25) {
    best <- brentMinimum(if (maximum) function(arg) -f(arg, ...) else function(arg) f(arg, ...), lower, upper, tol)
    if (maximum) list(maximum = best, objective = f(best, ...)) else list(minimum = best, objective = f(best, ...))
}

optimise <- optimize

# Moves the ends outwards in doubling steps until f changes sign, upwards or downwards if `way` is 1 or -1.
widenBracket <- function(f, ends, values, way, maxiter, trace) {
    steps <- 0L
    strides <- c(-0.01, 0.01) * pmax(1e-4, abs(ends))
    count <- function() {
        if (steps >= maxiter) stop(simpleError(sprintf("no sign change found in %d iterations", steps), sys.call(-2L)))
        steps <<- steps + 1L
    }
    push <- function(side) {
        value <- if (is.finite(ends[side])) f(ends[side] + strides[side]) else NA
        if (!is.na(value)) {
            ends[side] <<- ends[side] + strides[side]
            values[side] <<- value
        }
        strides[side] <<- strides[side] * if (is.na(value)) 0.5 else 2
    }
    if (trace) cat(sprintf("search in [%g,%g]%s", ends[1L], ends[2L], if (trace >= 2) "\n" else " ... "))
    while (way == 0 && isTRUE(prod(values) > 0) && any(is.finite(ends))) {
        count()
        for (side in 1:2) push(side)
        if (trace >= 2) cat(sprintf(" .. modified lower,upper: (%15g,%15g)\n", ends[1L], ends[2L]))
    }
    for (side in 1:2) {
        while (isTRUE(c(way, -way)[side] * values[side] > 0)) {
            count()
            push(side)
            if (trace >= 2) cat(sprintf(" .. modified %s: %g\n", c("lower", "upper")[side], ends[side]))
        }
    }
    if (trace && trace < 2) cat(sprintf("extended to [%g, %g] in %d steps\n", ends[1L], ends[2L], steps))
    list(ends = ends, values = values, steps = steps)
}

uniroot <- function(f, interval, ..., lower = min(interval), upper = max(interval), f.lower = f(lower, ...),
                    f.upper = f(upper, ...), extendInt = c("no", "yes", "downX", "upX"), check.conv = FALSE,
                    tol = .Machine$double.eps^0.25, maxiter = 1000, trace = 0) {
    if (!missing(interval) && length(interval) != 2L) stop("'interval' must be a vector of length 2")
    if (!is.numeric(lower) || !is.numeric(upper) || lower >= upper) stop("lower < upper  is not fulfilled")
    if (is.na(f.lower)) stop("f.lower = f(lower) is NA")
    if (is.na(f.upper)) stop("f.upper = f(upper) is NA")
    fixed <- function(arg) f(arg, ...)
    way <- switch(match.arg(extendInt), no = NA, yes = 0, downX = -1, upX = 1)
    bracket <- list(ends = c(lower, upper), values = c(f.lower, f.upper), steps = NA_integer_)
    widen <- !is.na(way) && if (way == 0) f.lower * f.upper > 0 else way * f.lower > 0 || way * f.upper < 0
    if (widen) bracket <- widenBracket(fixed, bracket$ends, bracket$values, way, maxiter, trace)
    values <- pmax.int(pmin.int(bracket$values, .Machine$double.xmax), -.Machine$double.xmax)
    if (!isTRUE(prod(sign(values)) <= 0)) {
        stop(if (widen) "did not succeed extending the interval endpoints for f(lower) * f(upper) <= 0"
             else "f() values at end points not of opposite sign")
    }
    found <- brentZero(fixed, bracket$ends[1L], bracket$ends[2L], values[1L], values[2L], tol, maxiter)
    if (found[2L] < 0) {
        complaint <- sprintf(ngettext(maxiter, "_NOT_ converged in %d iteration", "_NOT_ converged in %d iterations"),
                             maxiter)
        if (check.conv) stop(complaint) else warning(complaint)
        found[2L] <- maxiter
    }
    list(root = found[1L], f.root = f(found[1L], ...), iter = as.integer(found[2L]) + if (widen) bracket$steps else 0L,
         init.it = bracket$steps, estim.prec = found[3L])
}

integrate <- function(f, lower, upper, ..., subdivisions = 100L, rel.tol = .Machine$double.eps^0.25,
                      abs.tol = rel.tol, stop.on.error = TRUE, keep.xy = FALSE, aux = NULL) {
    f <- match.fun(f)
    if (subdivisions < 1L || (abs.tol <= 0 && rel.tol < 50 * .Machine$double.eps)) stop("invalid parameter values")
    stopifnot(length(lower) == 1, length(upper) == 1)
    if (is.na(lower) || is.na(upper)) stop("a limit is NA or NaN")
    demands <- list(subdivisions = as.integer(subdivisions), rel.tol = rel.tol, abs.tol = abs.tol)
    found <- quadrature(function(x) f(x, ...), lower, upper, demands)
    outcome <- c("OK", "maximum number of subdivisions reached", "roundoff error was detected",
                 "extremely bad integrand behaviour", "roundoff error is detected in the extrapolation table",
                 "the integral is probably divergent")[found$code + 1]
    if (found$code > 0 && stop.on.error) stop(outcome)
    structure(list(value = found$value, abs.error = found$error, subdivisions = as.integer(found$subdivisions),
                   message = outcome, call = match.call()), class = "integrate")
}

print.integrate <- function(x, digits = getOption("digits"), ...) {
    layout <- switch(x$message, OK = "{estimate} with absolute error < {bound}\n", "failed with message {reason}\n")
    .printLayout(layout, x,
        estimate = format(x$value, digits = digits),
        bound = format(x$abs.error, digits = 2L),
        reason = sQuote(x$message)
    )
}
