# Constants of the machine, and mathematical functions that build on the primitives.

.Machine <- list(
    double.eps = 2^-52, double.neg.eps = 2^-53, double.xmin = 2^-1022, double.xmax = (2 - 2^-52) * 2^1023,
    double.base = 2L, double.digits = 53L, double.rounding = 5L, double.guard = 0L,
    double.ulp.digits = -52L, double.neg.ulp.digits = -53L,
    double.exponent = 11L, double.min.exp = -1022L, double.max.exp = 1024L,
    integer.max = 2147483647L,
    sizeof.long = 8L, sizeof.longlong = 8L, sizeof.longdouble = 16L, sizeof.pointer = 8L, sizeof.time_t = 8L,
    longdouble.eps = 2^-63, longdouble.neg.eps = 2^-64, longdouble.digits = 64L, longdouble.rounding = 5L,
    longdouble.guard = 0L, longdouble.ulp.digits = -63L, longdouble.neg.ulp.digits = -64L,
    longdouble.exponent = 15L, longdouble.min.exp = -16382L, longdouble.max.exp = 16384L
)

xor <- function(x, y) (x | y) & !(x & y)

logb <- function(x, base = exp(1)) if (missing(base)) log(x) else log(x, base)

factorial <- function(x) gamma(x + 1)

lfactorial <- function(x) lgamma(x + 1)

pretty <- function(x, ...) UseMethod("pretty")

pretty.default <- function(x, n = 5L, min.n = n%/%3L, shrink.sml = 0.75, high.u.bias = 1.5,
                           u5.bias = 0.5 + 1.5 * high.u.bias, eps.correct = 0L, f.min = 2^-20, ...) {
    x <- as.numeric(x)
    x <- x[is.finite(x)]
    if (length(x) == 0L) return(x)
    ends <- .pretty(x, n, min.n, shrink.sml, high.u.bias, u5.bias, eps.correct, f.min)
    breaks <- seq.int(ends$l, ends$u, length.out = ends$n + 1L)
    noise <- !eps.correct & ends$n > 0L & abs(breaks) < 1e-14 * (ends$u / ends$n - ends$l / ends$n)
    if (any(noise)) breaks[noise] <- 0
    breaks
}
