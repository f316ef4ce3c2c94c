# Linear, constant and spline interpolation.

# Sorted points with distinct abscissae; `ties` says how to merge the others.
distinctPoints <- function(x, y, ties, warn, na.rm = TRUE) {
    points <- grDevices::xy.coords(x, y, setLab = FALSE)
    x <- points$x
    y <- points$y
    if (!na.rm && anyNA(x)) stop("approx(x,y, .., na.rm=FALSE): NA values in x are not allowed")
    if (na.rm && (anyNA(x) || anyNA(y))) {
        x <- x[present <- !is.na(x) & !is.na(y)]
        y <- y[present]
    }
    if (identical(ties, "ordered")) return(list(x = x, y = y))
    if (is.list(ties)) {
        if (length(ties) != 2L || !identical(ties[[1L]], "ordered")) {
            stop("'ties' is not \"ordered\", a function, or list(<string>, <function>)")
        }
        ties <- ties[[2L]]
    } else if (is.unsorted(x)) {
        x <- x[ranking <- order(x)]
        y <- y[ranking]
    }
    if (!is.unsorted(x, strictly = TRUE)) return(list(x = x, y = y))
    if (warn) {
        warning(simpleWarning("collapsing to unique 'x' values",
                              quote(regularize.values(x, y, ties, missing(ties), na.rm = na.rm))))
    }
    list(x = unique(x), y = as.vector(tapply(y, match(x, x), ties)))
}

# What approx and approxfun share: the points, the method's number and the values beyond the ends.
approxSetup <- function(points, method, yleft, yright, rule, f) {
    fail <- function(text) stop(simpleError(text, sys.call(-2L)))
    method <- pmatch(method, c("linear", "constant"))
    if (is.na(method)) fail("invalid interpolation method")
    if (!is.numeric(rule) || !length(rule) %in% 1:2) fail("'rule' must be one or two numbers")
    known <- sum(!is.na(points$y))
    if (known <= 1L && method == 1L) fail("need at least two non-NA values to interpolate")
    if (known == 0L) fail("zero non-NA points")
    if (method == 2L && !isTRUE(f >= 0 && f <= 1)) fail("approx(): invalid f value")
    if (missing(yleft)) yleft <- if (rule[1L] == 1) NA else points$y[1L]
    if (missing(yright)) yright <- if (rule[length(rule)] == 1) NA else points$y[length(points$y)]
    stopifnot(length(yleft) == 1L, length(yright) == 1L, length(f) == 1L)
    list(x = points$x, y = points$y, method = method, yleft = yleft, yright = yright, f = f)
}

.approxfun <- function(x, y, v, method, yleft, yright, f, na.rm) interpolate(x, y, v, method == 1L, yleft, yright, f)

approx <- function(x, y = NULL, xout, method = "linear", n = 50, yleft, yright, rule = 1, f = 0, ties = mean,
                   na.rm = TRUE) {
    it <- approxSetup(distinctPoints(x, y, ties, missing(ties), na.rm), method, yleft, yright, rule, f)
    if (missing(xout)) {
        if (n <= 0) stop("'approx' requires n >= 1")
        ends <- range(it$x[!is.na(it$y)])
        xout <- seq.int(ends[1L], ends[2L], length.out = n)
    }
    list(x = xout, y = .approxfun(it$x, it$y, xout, it$method, it$yleft, it$yright, f, na.rm))
}

approxfun <- function(x, y = NULL, method = "linear", yleft, yright, rule = 1, f = 0, ties = mean, na.rm = TRUE) {
    setup <- approxSetup(distinctPoints(x, y, ties, missing(ties), na.rm), method, yleft, yright, rule, f)
    # Other code reads these variables from the function's environment.
    home <- list2env(c(setup, na.rm = na.rm), parent = topenv())
    local(function(v) .approxfun(x, y, v, method, yleft, yright, f, na.rm), home)
}

# Hyman's (1983) filter on the slopes, and the cubics that they determine.
monotoneFilter <- function(z) {
    h <- diff(z$x)
    secants <- diff(z$y) / h
    before <- c(secants[1L], secants)
    after <- c(secants, secants[z$n - 1L])
    limit <- 3 * pmin(abs(before), abs(after))
    rising <- ifelse(before * after > 0, after, z$b) >= 0
    z$b <- ifelse(rising, pmin(pmax(0, z$b), limit), pmax(pmin(0, z$b), -limit))
    left <- z$b[-z$n]
    right <- z$b[-1L]
    cubic <- (left + right - 2 * secants) / h^2
    z$c <- c((3 * secants - 2 * left - right) / h, ((left + 2 * right - 3 * secants) / h)[z$n - 1L])
    z$d <- c(cubic, cubic[z$n - 1L])
    z
}

fitSpline <- function(points, method) {
    caller <- sys.call(-1L)
    y <- points$y
    if (length(y) == 0L) stop(simpleError("zero non-NA points", caller))
    if (method == "periodic" && y[1L] != y[length(y)]) {
        warning(simpleWarning("spline: first and last y values differ - using y[1L] for both", caller))
        y[length(y)] <- y[1L]
    }
    if (method == "hyman" && is.unsorted(y) && is.unsorted(-y)) {
        stop(simpleError("'y' must be increasing or decreasing", caller))
    }
    z <- splineCoefficients(match(method, c("periodic", "natural"), 3L), points$x, y)
    if (method == "hyman") monotoneFilter(z) else z
}

spline <- function(x, y = NULL, n = 3 * length(x), method = "fmm", xmin = min(x), xmax = max(x), xout, ties = mean) {
    methods <- c("periodic", "natural", "fmm", "hyman")
    method <- methods[pmatch(method, methods)]
    if (is.na(method)) stop("invalid interpolation method")
    points <- distinctPoints(x, y, ties, missing(ties))
    x <- points$x
    z <- fitSpline(points, method)
    if (missing(xout)) xout <- seq.int(xmin, xmax, length.out = n)
    if (length(xout) == 0L) stop("'spline' requires n >= 1")
    list(x = as.double(xout), y = splineValues(xout, z, 0L))
}

# Fritsch and Carlson (1980): slopes that keep each cubic monotone.
monotoneSlopes <- function(x, y) {
    secants <- diff(y) / diff(x)
    n <- length(x)
    m <- c(secants[1L], (secants[-1L] + secants[-(n - 1L)]) / 2, secants[n - 1L])
    for (k in seq_along(secants)) {
        ratios <- m[k + 0:1] / secants[k]
        excess <- ratios + sum(ratios) - 3
        if (secants[k] == 0) {
            m[k + 0:1] <- 0
        } else if (all(excess > 0) && ratios[1L] * sum(excess) < excess[1L]^2) {
            m[k + 0:1] <- 3 * secants[k] / sqrt(sum(ratios^2)) * ratios
        }
    }
    m
}

splinefun <- function(x, y = NULL, method = c("fmm", "periodic", "natural", "monoH.FC", "hyman"), ties = mean) {
    points <- distinctPoints(x, y, ties, missing(ties))
    method <- match.arg(method)
    if (method == "monoH.FC") return(splinefunH(points$x, points$y, monotoneSlopes(points$x, points$y)))
    z <- fitSpline(points, method)
    rm(x, y, method, ties, points)
    function(x, deriv = 0L) {
        if (deriv < 0L || deriv > 3L) stop("'deriv' must be between 0 and 3")
        splineValues(x, z, deriv)
    }
}

splinefunH <- function(x, y, m) {
    stopifnot(is.numeric(x), is.numeric(y), is.numeric(m), length(y) == length(x), length(m) == length(x))
    ranking <- order(x)
    x0 <- x[ranking]
    y0 <- y[ranking]
    m <- m[ranking]
    n <- length(x0)
    dx <- diff(x0)
    secants <- diff(y0) / dx
    function(x, deriv = 0, extrapol = c("linear", "cubic")) {
        if (deriv < 0 || deriv > 3) stop("'deriv' must be between 0 and 3")
        z <- list(method = 3L, x = x0[-n], y = y0, b = m, c = (3 * secants - 2 * m[-n] - m[-1L]) / dx,
                  d = (m[-n] + m[-1L] - 2 * secants) / dx^2)
        values <- splineValues(x, z, deriv)
        outside <- if (match.arg(extrapol) == "linear") which(x < x0[1L] | x > x0[n])
        end <- ifelse(x[outside] < x0[1L], 1L, n)
        values[outside] <- switch(deriv + 1, y0[end] + m[end] * (x[outside] - x0[end]), m[end], 0, 0)
        values
    }
}
