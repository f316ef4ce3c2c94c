# Medians, quantiles and other summaries of one sample.

orderStatistics <- function(x, ranks) {
    if (is.numeric(x) && !is.object(x)) selectRanks(x, ranks) else unname(sort(x))[ranks]
}

median <- function(x, na.rm = FALSE, ...) UseMethod("median")

median.default <- function(x, na.rm = FALSE, ...) {
    if (is.factor(x) || is.data.frame(x)) stop("need numeric data")
    if (anyNA(x)) x <- if (na.rm) x[!is.na(x)] else x[0L]
    n <- length(x)
    if (n == 0L) return(unname(x[NA_integer_]))
    if (n %% 2L == 1L) orderStatistics(x, (n + 1L) %/% 2L) else mean(orderStatistics(x, n %/% 2L + 0:1))
}

quantile <- function(x, ...) UseMethod("quantile")

# Hyndman and Fan (1996): the rank below each quantile, and the weight of the next one.
quantilePositions <- function(n, probs, type, fuzz) {
    a <- c(0, 0, -0.5, 0, 0.5, 0, 1, 1 / 3, 3 / 8)[type]
    position <- a + probs * if (type <= 4L) n else if (type == 7L) max(n - 1, 0) else n + 1 - a - a
    rank <- floor(position * (1 + fuzz))
    weight <- position - rank
    if (type <= 3L) weight <- switch(type, weight > 0, ((weight > 0) + 1) / 2, weight != 0 | rank %% 2 == 1)
    else if (type != 7L) weight[abs(weight) < fuzz] <- 0
    list(rank = rank, weight = weight)
}

quantileLabels <- function(probs, digits) {
    percents <- 100 * probs
    if (isTRUE(digits >= 3 && all(percents == as.integer(percents)))) return(paste0(as.integer(percents), "%"))
    text <- if (length(probs) < 100L) formatC(percents, format = "fg", width = 1, digits = digits)
            else format(percents, trim = TRUE, digits = digits)
    ifelse(is.na(probs), "", paste0(text, "%"))
}

quantile.default <- function(x, probs = seq(0, 1, 0.25), na.rm = FALSE, names = TRUE, type = 7L, digits = 7,
                             fuzz = if (type == 7L) 0 else 4 * .Machine$double.eps, ...) {
    if (is.factor(x)) {
        if (!is.ordered(x)) stop("(unordered) factors are not allowed")
        if (!type %in% c(1, 3)) stop("'type' must be 1 or 3 for ordered factors")
    } else if (is.null(x)) {
        x <- numeric()
    }
    if (length(type) != 1L || !type %in% 1:9) stop("'type' must be an integer in 1..9")
    if (anyNA(x)) {
        if (!na.rm) stop("missing values and NaN's not allowed if 'na.rm' is FALSE")
        x <- x[!is.na(x)]
    }
    slack <- 100 * .Machine$double.eps
    if (any(probs < -slack | probs > 1 + slack, na.rm = TRUE)) stop("'probs' outside [0,1]")
    probs <- pmax.int(0, pmin.int(1, probs))
    n <- length(x)
    at <- quantilePositions(n, probs, type, fuzz)
    both <- orderStatistics(x, pmax.int(1, pmin.int(n, c(at$rank, at$rank + 1))))
    result <- both[seq_along(probs)]
    upper <- both[length(probs) + seq_along(probs)]
    whole <- which(at$weight == 1)
    result[whole] <- upper[whole]
    mixed <- which(at$weight > 0 & at$weight < 1 & result != upper)
    if (length(mixed) > 0L || type == 7L || is.numeric(result) || is.logical(result)) {
        result[mixed] <- (1 - at$weight[mixed]) * result[mixed] + at$weight[mixed] * upper[mixed]
    }
    if (is.numeric(result) && anyNA(probs)) result[is.na(probs)] <- probs[is.na(probs)]
    if (names && length(probs) > 0L) names(result) <- quantileLabels(probs, digits)
    result
}

quantile.POSIXt <- function(x, ...) .POSIXct(quantile(unclass(as.POSIXct(x)), ...), attr(x, "tzone"))

IQR <- function(x, na.rm = FALSE, type = 7) {
    quartiles <- quantile(as.numeric(x), c(0.25, 0.75), na.rm = na.rm, names = FALSE, type = type)
    quartiles[2L] - quartiles[1L]
}

mad <- function(x, center = median(x), constant = 1.4826, na.rm = FALSE, low = FALSE, high = FALSE) {
    if (na.rm) x <- x[!is.na(x)]
    deviations <- abs(x - center)
    if (!(low || high) || length(x) %% 2L == 1L) return(constant * median(deviations))
    if (low && high) stop("'low' and 'high' cannot be both TRUE")
    constant * unname(sort(deviations))[length(x) %/% 2L + high]
}

# Tukey's (1977) letter values: each depth is the median depth among the values up to the previous one.
fivenum <- function(x, na.rm = TRUE) {
    sorted <- if (na.rm || !anyNA(x)) sort(x)
    count <- length(sorted)
    if (!count) return(rep(NA, 5L))
    halveDepth <- function(depth) (trunc(depth) + 1) / 2
    fromBelow <- c(extreme = 1, hinge = halveDepth(halveDepth(count)))
    ranks <- c(fromBelow, halveDepth(count), count + 1 - rev(fromBelow))
    (sorted[trunc(ranks)] + sorted[trunc(ranks + 0.5)]) / 2
}

ppoints <- function(n, a = if (n <= 10) 3/8 else 1/2) {
    if (length(n) > 1L) n <- length(n)
    if (n > 0) (seq_len(n) - a) / (n + 1 - 2 * a) else numeric()
}

weighted.mean <- function(x, w, ...) UseMethod("weighted.mean")

weighted.mean.default <- function(x, w, ..., na.rm = FALSE) {
    weights <- if (missing(w)) rep(1, length(x)) else as.numeric(w)
    stopifnot("'x' and 'w' must have the same length" = length(weights) == length(x))
    # A value of weight 0 takes no part, even if it is NA or infinite.
    if (na.rm) weights[is.na(x)] <- 0
    products <- x * weights
    sum(if (anyNA(products)) products[weights != 0] else products) / sum(weights)
}

weighted.mean.Date <- function(x, w, ...) .Date(weighted.mean(unclass(x), w, ...))

weighted.mean.POSIXct <- function(x, w, ...) .POSIXct(weighted.mean(unclass(x), w, ...), attr(x, "tzone"))

weighted.mean.POSIXlt <- function(x, w, ...) as.POSIXlt(weighted.mean(as.POSIXct(x), w, ...))

weighted.mean.difftime <- function(x, w, ...) .difftime(weighted.mean(unclass(x), w, ...), attr(x, "units"))
