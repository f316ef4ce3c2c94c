# The multinomial and birthday distributions.

dmultinom <- function(x, size = NULL, prob, log = FALSE) {
    if (length(x) != length(prob)) stop("x[] and prob[] must be equal length vectors.")
    if (!all(is.finite(prob)) || any(prob < 0) || sum(prob) == 0) {
        stop("probabilities must be finite, non-negative and not all 0")
    }
    x <- as.integer(x + 0.5)
    if (any(x < 0L)) stop("'x' must be non-negative")
    if (!is.null(size) && size != sum(x)) stop("size != sum(x), i.e. one is wrong")
    seen <- x > 0L
    density <- lgamma(sum(x) + 1) + sum(x[seen] * log(prob[seen] / sum(prob)) - lgamma(x[seen] + 1))
    if (log) density else exp(density)
}

# The expected number of classes with at least `size` of `count` members. This is the approximation of Diaconis and
# Mosteller (1989): a class has a Poisson count, whose tail is taken as a geometric series.
estimateCoincidenceCount <- function(count, classes, size) {
    occupancy <- count / classes
    classes * dgamma(occupancy, size + 1) / (1 - occupancy / (size + 1))
}

pbirthday <- function(n, classes = 365, coincident = 2) {
    if (coincident == 2) return(1 - prod(seq(classes, by = -1, length.out = trunc(n)) / classes))
    isCertain <- coincident < 2 || n > classes * (coincident - 1)
    if (isCertain || n < coincident) as.numeric(isCertain) else pexp(estimateCoincidenceCount(n, classes, coincident))
}

qbirthday <- function(prob = 0.5, classes = 365, coincident = 2) {
    if (prob <= 0) return(1)
    if (prob >= 1) return(classes * (coincident - 1) + 1)
    n <- ceiling(exp(((coincident - 1) * log(classes) + lgamma(coincident + 1) + log(-log1p(-prob))) / coincident))
    while (pbirthday(n, classes, coincident) < prob) n <- n + 1
    while (n > 1 && pbirthday(n - 1, classes, coincident) >= prob) n <- n - 1
    n
}
