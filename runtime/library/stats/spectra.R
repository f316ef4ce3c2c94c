# Spectral densities, and the kernels that smooth them.

spectrum <- function(x, ..., method = c("pgram", "ar")) {
    switch(match.arg(method), pgram = spec.pgram(x, ...), ar = spec.ar(x, ...))
}

spec.taper <- function(x, p = 0.1) {
    if (any(p < 0 | p > 0.5)) stop("'p' must be between 0 and 0.5")
    if (!length(p) %in% c(1L, NCOL(x))) stop("length of 'p' must be 1 or equal the number of columns of 'x'")
    n <- NROW(x)
    x * c(vapply(floor(n * p), function(m) {
        bell <- 0.5 * (1 - cos(pi * (2 * seq_len(m) - 1) / (2 * m)))
        c(bell, rep(1, n - 2 * m), rev(bell))
    }, numeric(n)))
}

shownSpectrum <- function(parts, plot, ...) {
    result <- structure(parts, class = "spec")
    if (!plot) return(result)
    plot(result, ...)
    invisible(result)
}

spec.pgram <- function(x, spans = NULL, kernel = NULL, taper = 0.1, pad = 0, fast = TRUE, demean = FALSE,
                       detrend = TRUE, plot = TRUE, na.action = na.fail, ...) {
    series <- deparse1(substitute(x))
    x <- na.action(as.ts(x))
    n <- NROW(x)
    if (!is.null(spans)) kernel <- if (is.tskernel(spans)) spans else kernel("modified.daniell", spans %/% 2)
    if (!is.null(kernel) && !is.tskernel(kernel)) stop("must specify 'spans' or a valid kernel")
    columns <- matrix(x, n)
    if (detrend || demean) columns <- columns - rep(colMeans(columns), each = n)
    times <- seq_len(n) - (n + 1) / 2
    if (detrend) columns <- columns - outer(times, colSums(columns * times) / sum(times^2))
    size <- n + as.integer(n * pad)
    if (fast) size <- nextn(size)
    transforms <- mvfft(rbind(spec.taper(columns, taper), matrix(0, size - n, ncol(columns))))
    kept <- seq_len(size %/% 2L)
    cross <- function(i, j) {
        products <- transforms[, i] * Conj(transforms[, j]) / (n * frequency(x))
        products[1L] <- (products[2L] + products[size]) / 2
        (if (is.null(kernel)) products else kernapply(products, kernel, circular = TRUE))[kept + 1L]
    }
    powers <- matrix(vapply(seq_len(ncol(columns)), function(i) Re(cross(i, i)), numeric(length(kept))), length(kept))
    pairs <- which(upper.tri(diag(ncol(columns))), arr.ind = TRUE)
    crosses <- if (nrow(pairs) > 0L) mapply(cross, pairs[, 1L], pairs[, 2L], USE.NAMES = FALSE)
    power <- 1 - 5 / 4 * taper
    shownSpectrum(list(
        freq = kept * frequency(x) / size, spec = drop(powers / rep(power, each = length(powers) / length(power))),
        coh = if (!is.null(crosses)) Mod(crosses)^2 / (powers[, pairs[, 1L]] * powers[, pairs[, 2L]]),
        phase = if (!is.null(crosses)) Arg(crosses), kernel = kernel,
        df = (if (is.null(kernel)) 2 else df.kernel(kernel)) * power^2 / (1 - 93 / 64 * taper) * n / size,
        bandwidth = (if (is.null(kernel)) sqrt(1 / 12) else bandwidth.kernel(kernel)) * frequency(x) / size,
        n.used = size, orig.n = n, series = series, snames = colnames(x),
        method = if (is.null(kernel)) "Raw Periodogram" else "Smoothed Periodogram",
        taper = taper, pad = pad, detrend = detrend, demean = demean
    ), plot, ...)
}

spec.ar <- function(x, n.freq, order = NULL, plot = TRUE, na.action = na.fail, method = "yule-walker", ...) {
    series <- if (is.list(x)) x$series else deparse1(substitute(x))
    if (!is.list(x)) x <- ar(x, is.null(order), order, method, na.action)
    if (!all(c("ar", "var.pred", "order") %in% names(x))) stop("'x' must be a time series or an ar() fit")
    if (NCOL(x$var.pred) > 1L) .NotYetImplemented()
    cycles <- seq.int(0, 0.5, length.out = if (missing(n.freq)) 500L else n.freq)
    response <- 1 - exp(2i * pi * outer(cycles, seq_len(x$order))) %*% c(x$ar)
    shownSpectrum(list(freq = cycles * x$frequency, spec = c(x$var.pred) / (x$frequency * Mod(response)^2), coh = NULL,
                       phase = NULL,
                       n.used = NULL, series = series, method = paste0("AR (", x$order, ") spectrum ")), plot, ...)
}

newKernel <- function(coef, name) structure(list(coef = coef, m = length(coef) - 1L), name = name, class = "tskernel")

kernel <- function(coef, m = 2, r, name = "unknown") {
    if (!is.character(coef)) {
        if (!is.numeric(coef)) stop("'coef' must be a vector")
        if (length(coef) < 1L) stop("'coef' does not have the correct length")
        if (abs(2 * sum(coef) - coef[1L] - 1) > getOption("ts.eps")) stop("coefficients do not add to 1")
        return(newKernel(coef, name))
    }
    titles <- c(daniell = "Daniell", modified.daniell = "mDaniell", dirichlet = "Dirichlet", fejer = "Fejer")
    if (!coef %in% names(titles)) stop("unknown named kernel")
    if (!is.numeric(m) || length(m) < 1L || any(m != round(m) | m < 0)) {
        stop("'m' must be numeric with non-negative integers")
    }
    if (coef %in% c("dirichlet", "fejer")) {
        if (r < (coef == "fejer")) stop(if (coef == "fejer") "'r' is less than 1" else "'r' is less than 0")
        halves <- pi * seq_len(m) / (2 * m + 1)
        weights <- if (coef == "fejer") c(r, (sin(r * halves) / sin(halves))^2 / r) else
            c(2 * r + 1, sin((2 * r + 1) * halves) / sin(halves))
        return(newKernel(weights / (2 * sum(weights) - weights[1L]), paste0(titles[[coef]], "(", m, ",", r, ")")))
    }
    flat <- function(m) {
        if (coef == "daniell") rep(1 / (2 * m + 1), 2 * m + 1) else c(0.5, rep(1, 2 * m - 1), 0.5) / (2 * m)
    }
    weights <- Reduce(polynomialProduct, lapply(m, flat))
    newKernel(weights[sum(m) + 1L + 0:sum(m)], paste0(titles[[coef]], "(", paste(m, collapse = ","), ")"))
}

is.tskernel <- function(k) inherits(k, "tskernel")

`[.tskernel` <- function(k, i) k$coef[abs(i) + 1L]

df.kernel <- function(k) 2 / sum(k[-k$m:k$m]^2)

bandwidth.kernel <- function(k) sqrt(sum((1 / 12 + (-k$m:k$m)^2) * k[-k$m:k$m]))

print.tskernel <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    lags <- -x$m:x$m
    cat(attr(x, "name"), "\n")
    cat(paste0("coef[", format(lags), "] = ", format(x[lags], digits = digits), "\n"), sep = "")
    invisible(x)
}

kernapply <- function(x, ...) UseMethod("kernapply")

kernapply.vector <- function(x, k, circular = FALSE, ...) {
    if (!is.vector(x)) stop("'x' is not a vector")
    if (!is.tskernel(k)) stop("'k' is not a kernel")
    if (length(x) <= 2L * k$m) stop("'x' is shorter than kernel 'k'")
    smooth <- function(part) movingSums(part, k[-k$m:k$m], k$m, TRUE)
    result <- if (is.complex(x)) complex(real = smooth(Re(x)), imaginary = smooth(Im(x))) else smooth(x)
    if (circular) result else result[(k$m + 1L):(length(x) - k$m)]
}

kernapply.default <- function(x, k, circular = FALSE, ...) {
    if (is.matrix(x)) apply(x, 2L, kernapply.vector, k, circular)
    else if (is.vector(x)) kernapply.vector(x, k, circular)
    else stop("'kernapply' is not available for object 'x'")
}

kernapply.ts <- function(x, k, circular = FALSE, ...) {
    smoothed <- kernapply.default(if (is.matrix(x)) unclass(x) else as.vector(x), k, circular)
    ts(smoothed, end = end(x), frequency = frequency(x))
}

kernapply.tskernel <- function(x, k, ...) {
    stopifnot("'k' is not a kernel" = is.tskernel(k))
    mirror <- function(kernel) c(rev(kernel$coef[-1L]), kernel$coef)
    weights <- polynomialProduct(mirror(x), mirror(k))
    newKernel(weights[seq(x$m + k$m + 1L, length(weights))], "unknown")
}
