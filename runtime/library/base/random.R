# Sampling, jitter and the generators of earlier versions of R.

sample <- function(x, size, replace = FALSE, prob = NULL) {
    if (length(x) == 1L && is.numeric(x) && is.finite(x) && x >= 1) {
        if (missing(size)) size <- x
        return(sample.int(x, size, replace, prob))
    }
    if (missing(size)) size <- length(x)
    x[sample.int(length(x), size, replace, prob)]
}

# The default arguments of RNGkind() from each release on, latest first.
.RNG_DEFAULTS <- list(
    list(since = c(3, 6), kinds = list("Mersenne-Twister", "Inversion", "Rejection")),
    list(since = c(1, 7), kinds = list("Mersenne-Twister", "Inversion", "Rounding")),
    list(since = c(0, 99), kinds = list("Marsaglia-Multicarry", "Buggy Kinderman-Ramage", "Rounding")),
    list(since = c(0, 0), kinds = list("Wichmann-Hill", "Buggy Kinderman-Ramage", "Rounding"))
)

RNGversion <- function(vstr) {
    release <- as.numeric(unlist(strsplit(as.character(vstr)[1L], "[.]"))[1:2])
    stopifnot("malformed version string" = release >= 0)
    isInEffect <- function(defaults) sum(sign(release - defaults$since) * 2:1) >= 0
    do.call("RNGkind", Find(isInEffect, .RNG_DEFAULTS)$kinds)
}

# The width of the range of `x`; for a constant its magnitude, and 1 for zero.
.measureScale <- function(x) {
    limits <- range(x, finite = TRUE)
    Find(function(scale) scale != 0, c(diff(limits), abs(limits[1L]), 1))
}

# The smallest gap in `x` after rounding to four digits of its scale; for a constant, a tenth of its magnitude.
.measureResolution <- function(x) {
    scale <- .measureScale(x)
    levels <- sort.int(unique(round(as.vector(x), 3 - floor(log10(scale)))))
    if (length(levels) >= 2L) min(diff(levels)) else Find(function(size) size != 0, c(abs(levels), scale)) / 10
}

jitter <- function(x, factor = 1, amount = NULL) {
    count <- length(x)
    stopifnot("'x' must be numeric" = is.numeric(x) || count == 0L)
    if (count == 0L) return(x)
    radius <- amount %||% (factor / 5 * .measureResolution(x))
    if (!is.null(amount) && amount == 0) radius <- .measureScale(x) / 50 * factor
    x + stats::runif(count, -radius, radius)
}
