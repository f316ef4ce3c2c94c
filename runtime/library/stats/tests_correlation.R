# Tests of association between paired samples.

cor.test <- function(x, ...) UseMethod("cor.test")

pearsonTest <- function(x, y, alternative, level) {
  n <- length(x)
  if (n < 3L) testError("not enough finite observations")
  r <- cor(x, y)
  t <- sqrt(n - 2) * r / sqrt(1 - r^2)
  limit <- function(sign) function(alpha) tanh(atanh(r) + sign * qnorm(1 - alpha) / sqrt(n - 3))
  list(
    statistic = c(t = t), parameter = c(df = n - 2L), estimate = c(cor = r), null.value = c(correlation = 0),
    p.value = if (is.na(t)) NA_real_ else tailProbability(alternative, pt(t, n - 2), pt(t, n - 2, lower.tail = FALSE)),
    method = "Pearson's product-moment correlation",
    conf.int = if (n > 3L) confidenceLimits(alternative, level, limit(-1), limit(1), c(-1, 1))
  )
}

# The probabilities of 0, 1, ... concordant pairs among `n` untied observations.
concordanceDistribution <- function(n) {
  chances <- 1
  for (k in seq_len(n)[-1L]) {
    # A moving sum of `k` terms. Only its rising half is accurate in the tail, and the other half mirrors it.
    totals <- cumsum(c(chances, numeric(k - 1L)))
    chances <- (totals - c(numeric(k), totals)[seq_along(totals)]) / k
    rising <- seq_len(length(chances) %/% 2L)
    chances[length(chances) + 1L - rising] <- chances[rising]
  }
  chances
}

kendallTest <- function(x, y, alternative, exact, continuity) {
  n <- length(x)
  tau <- cor(x, y, method = "kendall")
  result <- list(estimate = c(tau = tau), null.value = c(tau = 0), method = "Kendall's rank correlation tau")
  if (!is.finite(tau)) return(c(result, list(statistic = c(T = NA), p.value = NA)))
  tied <- anyDuplicated(x) || anyDuplicated(y)
  if (exact %||% (n < 50L)) {
    if (!tied) {
      concordant <- round((tau + 1) * n * (n - 1) / 4)
      chances <- concordanceDistribution(n)
      counts <- seq_along(chances) - 1L
      p <- tailProbability(alternative, sum(chances[counts <= concordant]), sum(chances[counts >= concordant]))
      return(c(result, list(statistic = c(T = concordant), p.value = p)))
    }
    warning(simpleWarning("Cannot compute exact p-value with ties", sys.call(-1L)))
  }
  moments <- function(t) c(sum(t * (t - 1)), sum(t * (t - 1) * (t - 2)), sum(t * (t - 1) * (2 * t + 5)))
  all <- moments(n)
  a <- moments(tieSizes(x))
  b <- moments(tieSizes(y))
  score <- tau * sqrt((all[1L] - a[1L]) * (all[1L] - b[1L])) / 2
  if (continuity) score <- sign(score) * (abs(score) - 1)
  variance <- (all[3L] - a[3L] - b[3L]) / 18 + a[1L] * b[1L] / (2 * all[1L]) + a[2L] * b[2L] / (9 * all[2L])
  z <- score / sqrt(variance)
  c(result, list(statistic = c(z = z), p.value = normalProbability(z, alternative)))
}

# How many permutations of `n` ranks give each sum of squared differences from 0.
spearmanCounts <- local({
  known <- vector("list", 9L)
  function(n) known[[n]] <<- known[[n]] %||% countSquaredDifferences(n)
})

# Builds the counts up over the subsets of ranks that can fill the first places.
countSquaredDifferences <- function(n) {
  size <- n * (n^2 - 1) / 3 + 1
  counts <- matrix(0, size, 2^n)
  counts[1L, 1L] <- 1
  bits <- 2^(seq_len(n) - 1L)
  for (subset in seq_len(2^n - 1)) {
    members <- which(subset %/% bits %% 2 == 1)
    for (rank in members) {
      shifted <- c(numeric((rank - length(members))^2), counts[, subset - bits[rank] + 1])
      counts[, subset + 1] <- counts[, subset + 1] + shifted[seq_len(size)]
    }
  }
  counts[, 2^n]
}

# P(S >= s), or its complement: exact up to nine pairs, and then by Best and Roberts's (1975) Edgeworth series.
spearmanTail <- function(s, n, complement = FALSE) {
  if (n <= 9L) {
    counts <- spearmanCounts(n)
    return(sum(counts[(seq_along(counts) - 1 >= s) != complement]) / factorial(n))
  }
  if (s <= 0 || s > n * (n^2 - 1) / 3) return(as.numeric((s <= 0) != complement))
  b <- 1 / n
  x <- (6 * (s - 1) * b / (n^2 - 1) - 1) * sqrt(n - 1)
  y <- x^2
  series <- x * b * (0.2274 + b * (0.2531 + 0.1745 * b) + y * (-0.0758 + b * (0.1033 + 0.3932 * b) -
    y * b * (0.0879 + 0.0151 * b - y * (0.0072 - 0.0831 * b + y * b * (0.0131 - 0.00046 * y)))))
  min(1, max(0, (if (complement) -series else series) / exp(y / 2) + pnorm(x, lower.tail = complement)))
}

spearmanTest <- function(x, y, alternative, exact, continuity) {
  n <- length(x)
  rho <- cor(rank(x), rank(y))
  result <- list(estimate = c(rho = rho), null.value = c(rho = 0), method = "Spearman's rank correlation rho")
  if (!is.finite(rho)) return(c(result, list(statistic = c(S = NA), p.value = NA)))
  s <- (n^3 - n) * (1 - rho) / 6
  exact <- exact %||% TRUE
  if (exact && (anyDuplicated(x) || anyDuplicated(y))) {
    exact <- FALSE
    warning(simpleWarning("Cannot compute exact p-value with ties", sys.call(-1L)))
  }
  p <- if (exact && n < 1290L) {
    tailProbability(alternative, spearmanTail(round(s), n), spearmanTail(round(s) + 2, n, complement = TRUE))
  } else {
    r <- 1 - s / ((n^3 - n) / 6 + continuity)
    t <- r / sqrt((1 - r^2) / (n - 2))
    tailProbability(alternative, pt(t, n - 2), pt(t, n - 2, lower.tail = FALSE))
  }
  c(result, list(statistic = c(S = s), p.value = p))
}

cor.test.default <- function(x, y, alternative = c("two.sided", "less", "greater"),
                             method = c("pearson", "kendall", "spearman"), exact = NULL, conf.level = 0.95,
                             continuity = FALSE, ...) {
  alternative <- match.arg(alternative)
  method <- match.arg(method)
  name <- bothNames(substitute(x), substitute(y))
  if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
  if (!is.numeric(x)) stop("'x' must be a numeric vector")
  if (!is.numeric(y)) stop("'y' must be a numeric vector")
  checkLevel(conf.level)
  complete <- complete.cases(x, y)
  x <- x[complete]
  y <- y[complete]
  if (length(x) < 2L) stop("not enough finite observations")
  found <- switch(method,
    pearson = pearsonTest(x, y, alternative, conf.level),
    kendall = kendallTest(x, y, alternative, exact, continuity),
    spearman = spearmanTest(x, y, alternative, exact, continuity)
  )
  result <- htest(
    statistic = found$statistic, parameter = found$parameter, p.value = as.numeric(found$p.value),
    estimate = found$estimate, null.value = found$null.value, alternative = alternative, method = found$method,
    data.name = name
  )
  result$conf.int <- found$conf.int
  result
}

cor.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data, sides = 2L)
  if (length(frame) != 2L) stop("invalid formula")
  withDataName(cor.test(frame[[1L]], frame[[2L]], ...), frame, " and ")
}
