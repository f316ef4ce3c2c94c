# Kernel density estimates and their bandwidths.

density <- function(x, ...) UseMethod("density")

# For each kernel of variance 1: its half-width, its shape on [-1, 1], and the integral of its square.
densityKernels <- list(
    gaussian = list(reach = Inf, roughness = 1 / (2 * sqrt(pi))),
    epanechnikov = list(reach = sqrt(5), shape = function(u) 3 / 4 * (1 - u^2), roughness = 3 / (5 * sqrt(5))),
    rectangular = list(reach = sqrt(3), shape = function(u) 0.5, roughness = sqrt(3) / 6),
    triangular = list(reach = sqrt(6), shape = function(u) 1 - abs(u), roughness = sqrt(6) / 9),
    biweight = list(reach = sqrt(7), shape = function(u) 15 / 16 * (1 - u^2)^2, roughness = 5 * sqrt(7) / 49),
    cosine = list(reach = 1 / sqrt(1 / 3 - 2 / pi^2), shape = function(u) (1 + cos(pi * u)) / 2,
                  roughness = 3 / 4 * sqrt(1 / 3 - 2 / pi^2)),
    optcosine = list(reach = 1 / sqrt(1 - 8 / pi^2), shape = function(u) pi / 4 * cos(pi * u / 2),
                     roughness = sqrt(1 - 8 / pi^2) * pi^2 / 16)
)

# Convolves the binned weights with the kernel, on a grid that extends `margin` beyond the points `at`.
densityOnGrid <- function(x, weights, kernel, bw, at, margin, old.coords) {
    n <- 2^ceiling(log2(max(length(at), 512)))
    ends <- at[c(1L, length(at))] + c(-margin, margin)
    spacing <- diff(ends) / if (old.coords) n - 0.5 else n - 1
    lags <- c(0:n, (n - 1):1) * spacing
    reach <- kernel$reach * bw
    heights <- if (is.null(kernel$shape)) dnorm(lags, sd = bw) else (lags < reach) * kernel$shape(lags / reach) / reach
    masses <- c(linearBins(x, weights, ends[1L], ends[2L], n), numeric(n))
    smoothed <- Re(fft(fft(masses) * Conj(fft(heights)), inverse = TRUE))[seq_len(n)] / (2 * n)
    interpolate(seq.int(ends[1L], ends[2L], length.out = n), pmax.int(0, smoothed), at, TRUE, NA, NA, 0)
}

# The finite observations with their masses. `count` includes the infinite ones, whose mass is lost.
prepareDensitySample <- function(values, masses, dropMissing, expectUnitMass, call) {
    require <- function(condition, text) if (!condition) stop(simpleError(text, call))
    isUnit <- function(masses) isTRUE(all.equal(1, sum(masses)))
    require(is.numeric(values), "argument 'x' must be numeric")
    require(is.null(masses) || length(masses) == length(values), "'x' and 'weights' have unequal length")
    known <- !is.na(values)
    count <- sum(known)
    require(dropMissing || count == length(values), "'x' contains missing values")
    finite <- is.finite(values)
    if (is.null(masses)) return(list(values = values[finite], masses = rep.int(1 / count, sum(finite)), count = count))
    require(all(is.finite(masses[known])), "'weights' must all be finite")
    require(all(masses[known] >= 0), "'weights' must not be negative")
    if (count < length(values) && isUnit(masses)) masses <- masses / sum(masses[known])
    if (expectUnitMass && !isUnit(masses[known]))
        warning(simpleWarning("sum(weights) != 1  -- will not get true density", call))
    list(values = values[finite], masses = masses[finite], count = count)
}

applyBandwidthRule <- function(rule, values, call) {
    if (length(values) < 2L) stop(simpleError("need at least 2 points to select a bandwidth automatically", call))
    rules <- list(nrd0 = bw.nrd0, nrd = bw.nrd, ucv = bw.ucv, bcv = bw.bcv, sj = bw.SJ, `sj-ste` = bw.SJ,
                  `sj-dpi` = function(x) bw.SJ(x, method = "dpi"))
    selectBandwidth <- rules[[tolower(rule)]] %||% stop(simpleError("unknown bandwidth rule", call))
    selectBandwidth(values)
}

density.default <- function(x, bw = "nrd0", adjust = 1,
                            kernel = c("gaussian", "epanechnikov", "rectangular", "triangular", "biweight", "cosine",
                                       "optcosine"),
                            weights = NULL, window = kernel, width, give.Rkern = FALSE, subdensity = FALSE,
                            warnWbw = var(weights) > 0, n = 512, from, to, cut = 3, ext = 4, old.coords = FALSE,
                            na.rm = FALSE, ...) {
    chkDots(...)
    call <- sys.call()
    shape <- densityKernels[[match.arg(if (missing(kernel)) window else kernel, names(densityKernels))]]
    if (give.Rkern) return(shape$roughness)
    sample <- prepareDensitySample(if (is.numeric(x)) as.vector(x), weights, na.rm, !subdensity, call)
    # S's `width` is the length of the support, or four standard deviations of the Gaussian kernel.
    supportLength <- if (is.finite(shape$reach)) 2 * shape$reach else 4
    spread <- if (!missing(bw) || missing(width)) bw else if (is.numeric(width)) width / supportLength else width
    if (is.character(spread)) {
        spread <- applyBandwidthRule(spread, sample$values, call)
        weights <- if (!is.null(weights)) sample$masses
        if (length(weights) && warnWbw) warning("Selecting bandwidth *not* using 'weights'")
    }
    spread <- adjust * spread
    limits <- c(from = if (missing(from)) min(sample$values) - cut * spread else unname(from),
                to = if (missing(to)) max(sample$values) + cut * spread else unname(to))
    infinite <- c("bw", "from", "to")[!is.finite(c(spread, limits))]
    if (length(infinite)) stop(sprintf("non-finite '%s'", infinite[1L]))
    if (spread <= 0) stop("'bw' is not positive.")
    grid <- seq.int(limits[[1L]], limits[[2L]], length.out = n)
    heights <- densityOnGrid(sample$values, sample$masses, shape, spread, grid, ext * spread, old.coords)
    `class<-`(list(x = grid, y = heights, bw = spread, n = sample$count, old.coords = old.coords, call = match.call(),
                   data.name = deparse1(substitute(x)), has.na = FALSE), "density")
}

print.density <- function(x, digits = NULL, ...) {
    layout <- "\nCall:\n\t{call}\n\nData: {data.name} ({n} obs.);\tBandwidth 'bw' = {bandwidth}\n\n{table}"
    .printLayout(layout, x,
        call = deparse1(x$call),
        bandwidth = formatC(x$bw, digits = digits),
        table = function() print(summary(data.frame(x = x$x, y = x$y)), ..., digits = digits)
    )
}

bw.nrd0 <- function(x) {
    if (length(x) < 2L) stop("need at least 2 data points")
    spreads <- c(min(sd(x), IQR(x) / 1.34), sd(x), abs(x[1L]), 1)
    0.9 * spreads[spreads != 0][1L] * length(x)^(-0.2)
}

bw.nrd <- function(x) {
    if (length(x) < 2L) stop("need at least 2 data points")
    1.06 * min(sd(x), IQR(x) / 1.34) * length(x)^(-1 / 5)
}

# A function that sums term((distance / h)^2) over the pairs of points, after binning them.
pairSummer <- function(x, nb) {
    fail <- function(text) stop(simpleError(text, sys.call(-2L)))
    if (length(x) < 2L) fail("need at least 2 data points")
    if (!is.numeric(x)) fail("invalid 'x'")
    if (!isTRUE(nb > 0L)) fail("invalid 'nb'")
    if (!all(is.finite(x))) fail(sprintf("non-finite x[%d] in bandwidth calculation", which(!is.finite(x))[1L]))
    width <- diff(range(x)) * 1.01 / nb
    bins <- trunc(x / width)
    counts <- as.numeric(tabulate(bins - min(bins) + 1, nb))
    pairs <- vapply(seq_len(nb) - 1L, function(lag) sum(counts[seq_len(nb - lag)] * counts[(lag + 1L):nb]), 0)
    pairs[1L] <- (pairs[1L] - length(x)) / 2
    function(h, term) {
        squares <- ((seq_len(nb) - 1) * width / h)^2
        sum((term(squares) * pairs)[squares < 1000])
    }
}

crossValidatedBandwidth <- function(score, lower, upper, tol) {
    h <- optimize(score, c(lower, upper), tol = tol)$minimum
    if (h < lower + tol || h > upper - tol) {
        warning(simpleWarning("minimum occurred at one end of the range", sys.call(-1L)))
    }
    h
}

bw.ucv <- function(x, nb = 1000L, lower = 0.1 * hmax, upper = hmax, tol = 0.1 * lower) {
    overPairs <- pairSummer(x, nb)
    n <- length(x)
    hmax <- 1.144 * sd(x) * n^(-1 / 5)
    score <- function(h) (0.5 + overPairs(h, function(d) exp(-d / 4) - sqrt(8) * exp(-d / 2)) / n) / (n * h * sqrt(pi))
    crossValidatedBandwidth(score, lower, upper, tol)
}

bw.bcv <- function(x, nb = 1000L, lower = 0.1 * hmax, upper = hmax, tol = 0.1 * lower) {
    overPairs <- pairSummer(x, nb)
    n <- length(x)
    hmax <- 1.144 * sd(x) * n^(-1 / 5)
    score <- function(h) {
        (1 + overPairs(h, function(d) exp(-d / 4) * (d^2 - 12 * d + 12)) / (32 * n)) / (2 * n * h * sqrt(pi))
    }
    crossValidatedBandwidth(score, lower, upper, tol)
}

# Sheather and Jones (1991).
bw.SJ <- function(x, nb = 1000L, lower = 0.1 * hmax, upper = hmax, method = c("ste", "dpi"), tol = 0.1 * lower) {
    overPairs <- pairSummer(x, nb)
    n <- as.numeric(length(x))
    functional <- function(h, order, hermite) {
        (2 * overPairs(h, function(d) exp(-d / 2) * hermite(d)) +
         n * hermite(0)) / (n * (n - 1) * h^(order + 1) * sqrt(2 * pi))
    }
    fourth <- function(h) functional(h, 4, function(d) d^2 - 6 * d + 3)
    scale <- min(sd(x), IQR(x) / 1.349)
    sixth <- -functional(1.23 * scale * n^(-1 / 9), 6, function(d) d^3 - 15 * d^2 + 45 * d - 15)
    if (!is.finite(sixth) || sixth <= 0) stop("sample is too sparse to find TD", domain = NA)
    optimal <- function(pilot) (1 / (2 * sqrt(pi) * n) / fourth(pilot))^(1 / 5)
    if (match.arg(method) == "dpi") return(optimal((2.394 / (n * sixth))^(1 / 7)))
    hmax <- 1.144 * scale * n^(-1 / 5)
    ratio <- 1.357 * (fourth(1.24 * scale * n^(-1 / 7)) / sixth)^(1 / 7)
    if (!is.finite(ratio)) stop("sample is too sparse to find alph2", domain = NA)
    gap <- function(h) optimal(ratio * h^(5 / 7)) - h
    attempts <- if (missing(lower) || missing(upper)) 99L else 0L
    while (gap(lower) * gap(upper) > 0) {
        if (attempts == 0L) stop("no solution in the specified range of bandwidths")
        if (attempts %% 2L == 1L) upper <- upper * 1.2 else lower <- lower / 1.2
        attempts <- attempts - 1L
    }
    uniroot(gap, c(lower, upper), tol = tol)$root
}
