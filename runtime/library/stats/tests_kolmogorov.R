# The Kolmogorov-Smirnov tests and the distribution of the two-sample statistic.

# The limiting distribution of the two-sided statistic times the root of the sample size.
kolmogorovLimit <- function(x, lower.tail) {
  if (x < 1) {
    # GNU R stops this series after one term, which shows in the fifth digit.
    below <- if (x > 0) sqrt(2 * pi) / x * exp(-pi^2 / (8 * x^2)) else 0
    return(if (lower.tail) below else 1 - below)
  }
  k <- seq_len(ceiling(sqrt(log(2e6) / 2) / x))
  above <- -2 * sum((-1)^k * exp(-2 * k^2 * x^2))
  if (lower.tail) 1 - above else above
}

# Marsaglia, Tsang and Wang (2003).
kolmogorovExact <- function(d, n) {
  k <- floor(n * d) + 1
  m <- 2 * k - 1
  h <- k - n * d
  gap <- outer(seq_len(m), seq_len(m), `-`) + 1
  step <- (gap >= 0) + 0
  step[, 1L] <- step[, 1L] - h^seq_len(m)
  step[m, ] <- step[m, ] - h^rev(seq_len(m))
  step[m, 1L] <- step[m, 1L] + max(0, 2 * h - 1)^m
  step <- step / factorial(pmin(pmax(gap, 0), 170))
  state <- replace(numeric(m), k, 1)
  exponent <- 0
  for (i in seq_len(n)) {
    state <- step %*% state * (i / n)
    largest <- max(state)
    if (largest <= 0) return(0)
    exponent <- exponent + log(largest)
    state <- state / largest
  }
  state[k] * exp(exponent)
}

# Birnbaum and Tingey (1951).
kolmogorovUpperOneSided <- function(d, n) {
  if (d <= 0 || d >= 1) return(as.numeric(d <= 0))
  j <- 0:floor(n * (1 - d))
  d * sum(exp(lchoose(n, j) + (n - j) * log(1 - d - j / n) + (j - 1) * log(d + j / n)))
}

# The statistic for differences `gap` between the distribution functions of the first and the second sample.
orientGap <- function(gap, alternative) switch(alternative, two.sided = abs(gap), greater = gap, less = -gap)

# The probability that a random lattice path keeps the statistic below `q` wherever the pooled sample steps up.
smirnovExact <- function(q, m, n, z, alternative, lower.tail) {
  q <- (0.5 + floor(q * m * n - 1e-07)) / (m * n)
  checked <- if (is.null(z)) rep(TRUE, m + n) else c(diff(sort(z)) != 0, TRUE)
  i <- 0:m
  inside <- c(1, numeric(m))
  absorbed <- 0
  for (taken in seq_len(m + n)) {
    remaining <- m + n - taken + 1
    fromX <- inside * (m - i) / remaining
    inside <- inside * (remaining - (m - i)) / remaining + c(0, fromX[-(m + 1L)])
    if (!checked[taken]) next
    crossed <- orientGap(i / m - (taken - i) / n, alternative) >= q
    absorbed <- absorbed + sum(inside[crossed])
    inside[crossed] <- 0
  }
  if (lower.tail) sum(inside) else absorbed
}

checkedSizes <- function(sizes) {
  if (length(sizes) != 2L) testError("argument 'sizes' must be a vector of length 2")
  if (sizes[1L] < 1) testError("not enough 'x' data")
  if (sizes[2L] < 1) testError("not enough 'y' data")
  floor(as.double(sizes))
}

psmirnov <- function(q, sizes, z = NULL, alternative = c("two.sided", "less", "greater"), exact = TRUE,
                     simulate = FALSE, B = 2000, lower.tail = TRUE, log.p = FALSE) {
  if (!is.numeric(q)) stop("argument 'q' must be numeric")
  alternative <- match.arg(alternative)
  sizes <- checkedSizes(sizes)
  effective <- prod(sizes) / sum(sizes)
  draws <- if (!exact && simulate) rsmirnov(B, sizes, z, alternative)
  p <- vapply(as.double(q), function(q) {
    if (is.na(q)) return(NA_real_)
    if (q <= 0 || q > 1) return(as.numeric((q > 1) == lower.tail))
    if (exact) return(smirnovExact(q, sizes[1L], sizes[2L], z, alternative, lower.tail))
    if (simulate) return(mean((draws <= q - sqrt(.Machine$double.eps)) == lower.tail))
    if (alternative == "two.sided") return(kolmogorovLimit(sqrt(effective) * q, lower.tail))
    pexp(2 * effective * q^2, lower.tail = lower.tail)
  }, 1)
  if (log.p) log(p) else p
}

qsmirnov <- function(p, sizes, z = NULL, alternative = c("two.sided", "less", "greater"), exact = TRUE,
                     simulate = FALSE, B = 2000) {
  alternative <- match.arg(alternative)
  sizes <- checkedSizes(sizes)
  values <- if (prod(sizes) < 10000) {
    sort(unique(c(outer(0:sizes[1L] / sizes[1L], 0:sizes[2L] / sizes[2L], `-`))))
  } else {
    -10000:10000 / 10001
  }
  if (alternative == "two.sided") values <- abs(values)
  below <- psmirnov(values, sizes, z, alternative, exact, simulate, B)
  if (is.null(p)) return(list(stat = values, prob = below))
  vapply(as.double(p), function(p) if (is.na(p) || p < 0 || p > 1) NA_real_ else min(values[below >= p]), 1)
}

rsmirnov <- function(n, sizes, z = NULL, alternative = c("two.sided", "less", "greater")) {
  alternative <- match.arg(alternative)
  if (n < 0) stop("invalid arguments")
  sizes <- checkedSizes(sizes)
  if (alternative == "less") sizes <- rev(sizes)
  counts <- if (is.null(z)) rep(1L, sum(sizes)) else as.vector(table(z))
  vapply(r2dtable(floor(n), counts, sizes), function(table) {
    gap <- cumsum(table[, 1L]) / sizes[1L] - cumsum(table[, 2L]) / sizes[2L]
    max(if (alternative == "two.sided") abs(gap) else gap)
  }, 1)
}

twoSampleKolmogorov <- function(x, y, alternative, exact, simulate, B) {
  if (!length(y)) testError("not enough 'y' data")
  sizes <- as.double(c(length(x), length(y)))
  pooled <- c(x, y)
  tied <- anyDuplicated(pooled) > 0L
  exact <- exact %||% (prod(sizes) < 10000)
  gap <- cumsum(ifelse(order(pooled) <= sizes[1L], 1 / sizes[1L], -1 / sizes[2L]))[c(diff(sort(pooled)) != 0, TRUE)]
  if (tied && !exact && !simulate) {
    warning(simpleWarning("p-value will be approximate in the presence of ties", sys.call(-1L)))
  }
  d <- max(orientGap(gap, alternative))
  p <- psmirnov(d, sizes, if (tied) pooled, alternative, exact, simulate, B, lower.tail = FALSE)
  if (simulate && !exact) p <- (1 + p * B) / (B + 1)
  kind <- if (exact) "Exact" else if (simulate) "Monte-Carlo" else "Asymptotic"
  list(d = d, p = p, exact = exact, method = paste(kind, "two-sample"), other = "that of y")
}

oneSampleKolmogorov <- function(probabilities, alternative, exact, tied) {
  n <- length(probabilities)
  if (tied) {
    warning(simpleWarning("ties should not be present for the one-sample Kolmogorov-Smirnov test", sys.call(-1L)))
  }
  exact <- exact %||% (n < 100L && !tied)
  gap <- probabilities - (seq_len(n) - 1) / n
  d <- max(if (alternative != "greater") gap, if (alternative != "less") 1 / n - gap)
  p <- if (alternative == "two.sided") {
    if (exact) 1 - kolmogorovExact(d, n) else kolmogorovLimit(sqrt(n) * d, lower.tail = FALSE)
  } else {
    if (exact) kolmogorovUpperOneSided(d, n) else exp(-2 * n * d^2)
  }
  method <- paste(if (exact) "Exact" else "Asymptotic", "one-sample")
  list(d = d, p = p, exact = exact, method = method, other = "the null hypothesis")
}

ks.test <- function(x, ...) UseMethod("ks.test")

ks.test.default <- function(x, y, ..., alternative = c("two.sided", "less", "greater"), exact = NULL,
                            simulate.p.value = FALSE, B = 2000) {
  alternative <- match.arg(alternative)
  if (is.ordered(y)) y <- unclass(y)
  name <- if (is.numeric(y)) bothNames(substitute(x), substitute(y)) else deparse1(substitute(x))
  x <- x[!is.na(x)]
  if (!length(x)) stop("not enough 'x' data")
  if (is.numeric(y)) {
    if (...length()) warning("Parameter(s) ", paste(...names(), collapse = ", "), " ignored")
    y <- y[!is.na(y)]
    found <- twoSampleKolmogorov(x, y, alternative, exact, simulate.p.value, B)
  } else {
    if (is.character(y)) y <- get(y, mode = "function", envir = parent.frame())
    if (!is.function(y)) stop("'y' must be numeric or a function or a string naming a valid function")
    found <- oneSampleKolmogorov(y(sort(x), ...), alternative, exact, anyDuplicated(x) > 0L)
  }
  side <- c(greater = "above", less = "below")[alternative]
  structure(
    list(
      statistic = setNames(found$d, switch(alternative, two.sided = "D", greater = "D^+", less = "D^-")),
      p.value = min(1, max(0, found$p)),
      alternative = if (is.na(side)) "two-sided" else paste("the CDF of x lies", side, found$other),
      method = paste(found$method, "Kolmogorov-Smirnov test"), data.name = name, exact = found$exact
    ),
    class = c("ks.test", "htest")
  )
}

ks.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  result <- twoSampleTest(frame, ks.test, oneSample = TRUE, ...)
  if (ncol(frame) == 2L) {
    groups <- levels(factor(frame[[2L]]))
    result$alternative <- sub(
      "of y$", paste("of", groups[2L]), sub("of x", paste("of", groups[1L]), result$alternative)
    )
  }
  result
}
