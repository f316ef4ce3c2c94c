# Tests of counts and proportions.

checkCounts <- function(x) if (anyNA(x) || any(x < 0)) testError("all entries of 'x' must be nonnegative and finite")

# The table of two factors, without the cases where either is missing.
crossTable <- function(x, y) {
  if (length(x) != length(y)) testError("'x' and 'y' must have the same length")
  complete <- complete.cases(x, y)
  counts <- table(x = factor(x[complete]), y = factor(y[complete]))
  if (any(dim(counts) < 2L)) testError("'x' and 'y' must have at least 2 levels")
  counts
}

simulatedProbability <- function(draws, observed) {
  (1 + sum(draws >= observed - 64 * .Machine$double.eps * abs(observed))) / (length(draws) + 1)
}

simulationNote <- function(B) paste("with simulated p-value\n\t (based on", B, "replicates)")

# A null hypothesis of chisq.test(): its method, the expected counts, their variances, the degrees of freedom, and a
# function that draws a list of tables from it, or NULL if it cannot. This one is independence in the matrix `counts`.
describeIndependence <- function(counts) {
  total <- sum(counts)
  margins <- list(rowSums(counts), colSums(counts))
  expected <- array(outer(margins[[1L]], margins[[2L]]) / total, dim(counts), dimnames(counts))
  list(
    method = "Pearson's Chi-squared test",
    expected = expected,
    variance = unname(expected) * outer(1 - margins[[1L]] / total, 1 - margins[[2L]] / total),
    df = as.integer(prod(dim(counts) - 1L)),
    draw = if (all(unlist(margins) > 0)) function(count) r2dtable(count, margins[[1L]], margins[[2L]])
  )
}

# The null hypothesis that the vector `counts` is multinomial with probabilities `p`.
describeMultinomial <- function(counts, p, rescale) {
  isNormalized <- function() abs(sum(p) - 1) <= sqrt(.Machine$double.eps)
  problem <- if (length(dim(counts)) > 2L) "invalid 'x'"
    else if (length(counts) == 1L) "'x' must at least have 2 elements"
    else if (length(counts) != length(p)) "'x' and 'p' must have the same number of elements"
    else if (any(p < 0)) "probabilities must be non-negative."
    else if (!rescale && !isNormalized()) "probabilities must sum to 1."
  if (length(problem)) testError(problem)
  if (!isNormalized()) p <- proportions(p)
  total <- sum(counts)
  drawCounts <- function(index) tabulate(sample.int(length(p), total, TRUE, p), length(p))
  list(
    method = "Chi-squared test for given probabilities",
    expected = setNames(total * p, names(counts)),
    variance = total * p * (1 - p),
    df = length(p) - 1,
    draw = function(count) lapply(seq_len(count), drawCounts)
  )
}

# The title of a table's dimension from the deparsed `lines` of its variable: empty unless they are short.
getShortTitle <- function(lines) if (length(lines) == 1L && nchar(lines) <= 30L) lines else ""

chisq.test <- function(x, y = NULL, correct = TRUE, p = rep(1 / length(x), length(x)), rescale.p = FALSE,
                       simulate.p.value = FALSE, B = 2000) {
  labels <- list(deparse(substitute(x)), deparse(substitute(y)))
  name <- labels[[1L]]
  # The default of `p` reads `x`.
  x <- if (is.data.frame(x)) as.matrix(x) else x
  x <- if (is.matrix(x) && min(dim(x)) == 1L) as.vector(x) else x
  if (!(is.matrix(x) || is.null(y))) {
    x <- crossTable(x, y)
    names(dimnames(x)) <- vapply(labels, getShortTitle, "")
    name <- paste(vapply(labels, paste, "", collapse = "\n"), collapse = " and ")
  }
  checkCounts(x)
  stopifnot("at least one entry of 'x' must be positive" = any(x > 0))
  null <- if (is.matrix(x)) describeIndependence(x) else describeMultinomial(x, p, rescale.p)
  isSimulated <- simulate.p.value && is.function(null$draw)
  if (simulate.p.value && !isSimulated) warning("cannot compute simulated p-value with zero marginals")
  deviations <- x - null$expected
  correction <- if (correct && identical(dim(x), c(2L, 2L)) && !isSimulated) min(0.5, abs(deviations)) else 0
  statistic <- sum((abs(deviations) - correction)^2 / null$expected)
  notes <- c(if (isTRUE(correction > 0)) "with Yates' continuity correction", if (isSimulated) simulationNote(B))
  result <- chisqResult(
    statistic, null$df, paste(c(null$method, notes), collapse = " "), name, "X-squared",
    observed = x, expected = null$expected, residuals = deviations / sqrt(null$expected),
    stdres = deviations / sqrt(null$variance)
  )
  if (!isSimulated) {
    if (any(null$expected < 5)) warning("Chi-squared approximation may be incorrect")
    return(result)
  }
  draws <- colSums((matrix(unlist(null$draw(B)), length(x)) - c(null$expected))^2 / c(null$expected))
  replace(result, c("parameter", "p.value"), list(c(df = NA), simulatedProbability(draws, statistic)))
}

mcnemar.test <- function(x, y = NULL, correct = TRUE) {
  if (is.matrix(x)) {
    name <- deparse1(substitute(x))
    if (nrow(x) < 2L || nrow(x) != ncol(x)) stop("'x' must be square with at least two rows and columns")
    checkCounts(x)
  } else {
    if (is.null(y)) stop("if 'x' is not a matrix, 'y' must be given")
    if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
    name <- bothNames(substitute(x), substitute(y))
    x <- table(x, y)
    if (nrow(x) < 2L || nrow(x) != ncol(x)) stop("'x' and 'y' must have the same number of levels (minimum 2)")
  }
  corrected <- correct && nrow(x) == 2L && any(x != t(x))
  statistic <- sum(((abs(x - t(x)) - corrected)^2 / (x + t(x)))[upper.tri(x)])
  method <- paste0("McNemar's Chi-squared test", if (corrected) " with continuity correction")
  chisqResult(statistic, choose(nrow(x), 2L), method, name, "McNemar's chi-squared")
}

# Wilson's score limit on one side (`sign`) of a proportion.
scoreLimit <- function(estimate, n, allowance, sign) {
  function(alpha) {
    p <- estimate + sign * allowance / n
    if (p >= 1 && sign > 0 || p <= 0 && sign < 0) return(as.numeric(sign > 0))
    z <- qnorm(1 - alpha)
    shrink <- z^2 / (2 * n)
    (p + shrink + sign * z * sqrt(p * (1 - p) / n + shrink / (2 * n))) / (1 + 2 * shrink)
  }
}

# `x` holds the successes out of `n`, or is a matrix of successes and failures.
trialCounts <- function(x, n) {
  if (is.matrix(x) && ncol(x) != 2L) .stopIn(sys.call(-1L), "'x' must have 2 columns")
  if (is.matrix(x)) return(rowSums(x))
  if (length(x) != length(n)) .stopIn(sys.call(-1L), "'x' and 'n' must have the same length")
  n
}

prop.test <- function(x, n, p = NULL, alternative = c("two.sided", "less", "greater"), conf.level = 0.95,
                      correct = TRUE) {
  name <- deparse1(substitute(x))
  if (is.table(x) && length(dim(x)) == 1L) {
    if (length(x) != 2L) stop("table 'x' should have 2 entries")
    x <- t(x)
  }
  if (!is.matrix(x)) name <- paste(name, "out of", deparse1(substitute(n)))
  n <- trialCounts(x, n)
  if (is.matrix(x)) x <- x[, 1L]
  if (!is.null(p) && length(p) != length(x)) stop("'p' must have the same length as 'x' and 'n'")
  complete <- complete.cases(x, n)
  labels <- if (length(x) == 1L) "p" else paste("prop", which(complete))
  x <- as.vector(x[complete])
  n <- as.vector(n[complete])
  k <- length(x)
  if (k < 1L) stop("not enough data")
  if (any(n <= 0)) stop("elements of 'n' must be positive")
  if (any(x < 0)) stop("elements of 'x' must be nonnegative")
  if (any(x > n)) stop("elements of 'x' must not be greater than those of 'n'")
  if (is.null(p) && k == 1L) p <- 0.5
  if (!is.null(p)) {
    name <- paste0(name, ", null ", if (k == 1L) "probability " else "probabilities ", deparse1(substitute(p)))
    p <- setNames(p[complete], labels)
    if (any(p <= 0 | p >= 1)) stop("elements of 'p' must be in (0,1)")
  }
  alternative <- match.arg(alternative)
  if (k > 2L || k == 2L && !is.null(p)) alternative <- "two.sided"
  checkLevel(conf.level)
  estimate <- x / n
  allowance <- if (correct && k <= 2L) 0.5 else 0
  limits <- NULL
  if (k == 1L) {
    direction <- estimate - p[[1L]]
    allowance <- min(allowance, abs(x - n * p))
    side <- function(sign) scoreLimit(estimate, n, allowance, sign)
    limits <- confidenceLimits(alternative, conf.level, side(-1), side(1), c(0, 1))
  } else if (k == 2L && is.null(p)) {
    direction <- estimate[1L] - estimate[2L]
    allowance <- min(allowance, abs(direction) / sum(1 / n))
    reach <- function(alpha) qnorm(1 - alpha) * sqrt(sum(estimate * (1 - estimate) / n)) + allowance * sum(1 / n)
    limits <- confidenceLimits(
      alternative, conf.level, function(alpha) max(direction - reach(alpha), -1),
      function(alpha) min(direction + reach(alpha), 1), c(-1, 1)
    )
  }
  chance <- p %||% (sum(x) / sum(n))
  expected <- cbind(n * chance, n * (1 - chance))
  if (any(expected < 5)) warning("Chi-squared approximation may be incorrect")
  statistic <- sum((abs(cbind(x, n - x) - expected) - allowance)^2 / expected)
  df <- if (is.null(p)) k - 1 else k
  kind <- if (k == 1L) {
    "proportions test"
  } else {
    paste("test for", if (is.null(p)) "equality of" else "given", "proportions")
  }
  htest(
    statistic = c(`X-squared` = statistic), parameter = c(df = df),
    p.value = if (alternative == "two.sided") pchisq(statistic, df, lower.tail = FALSE) else {
      normalProbability(sign(direction) * sqrt(statistic), alternative)
    },
    estimate = setNames(estimate, labels), null.value = p, conf.int = limits, alternative = alternative,
    method = paste0(k, "-sample ", kind, if (allowance > 0) " with" else " without", " continuity correction"),
    data.name = name
  )
}

prop.trend.test <- function(x, n, score = seq_along(x)) {
  name <- paste(
    deparse1(substitute(x)), "out of", deparse1(substitute(n)), ",\n using scores:", paste(score, collapse = " ")
  )
  p <- sum(x) / sum(n)
  centred <- as.vector(score) - sum(n * score) / sum(n)
  statistic <- sum(x * centred)^2 / (p * (1 - p) * sum(n * centred^2))
  chisqResult(statistic, 1, "Chi-squared Test for Trend in Proportions", name, "X-squared")
}

# The chance of an outcome no likelier than `x`, where `farSide` lists the outcomes beyond the mean from it.
twoSidedDiscrete <- function(x, mean, density, cumulative, farSide) {
  if (x == mean) return(1)
  asRare <- sum(density(farSide) <= density(x) * (1 + 1e-07))
  if (x < mean) {
    cumulative(x) + cumulative(max(farSide) - asRare, lower.tail = FALSE)
  } else {
    cumulative(asRare - 1) + cumulative(x - 1, lower.tail = FALSE)
  }
}

isWholeCount <- function(x) !anyNA(x) && all(is.finite(x) & x >= 0 & abs(x - round(x)) <= 1e-07)

binom.test <- function(x, n, p = 0.5, alternative = c("two.sided", "less", "greater"), conf.level = 0.95) {
  name <- deparse1(substitute(x))
  if (!isWholeCount(x)) stop("'x' must be nonnegative and integer")
  x <- round(x)
  if (length(x) == 2L) {
    n <- sum(x)
  } else if (length(x) == 1L) {
    if (length(n) > 1L || !isWholeCount(n) || n < 1 || x > round(n)) stop("'n' must be a positive integer >= 'x'")
    name <- paste(name, "and", deparse1(substitute(n)))
  } else {
    stop("incorrect length of 'x'")
  }
  x <- x[[1L]]
  n <- round(n[[1L]])
  if (length(p) > 1L || is.na(p) || p < 0 || p > 1) stop("'p' must be a single number between 0 and 1")
  alternative <- match.arg(alternative)
  checkLevel(conf.level)
  cumulative <- function(q, ...) pbinom(q, n, p, ...)
  htest(
    statistic = c(`number of successes` = x), parameter = c(`number of trials` = n),
    p.value = if (alternative != "two.sided") {
      tailProbability(alternative, cumulative(x), cumulative(x - 1, lower.tail = FALSE))
    } else if (p %in% 0:1) {
      x == n * p
    } else {
      farSide <- if (x < n * p) ceiling(n * p):n else 0:floor(n * p)
      twoSidedDiscrete(x, n * p, function(k) dbinom(k, n, p), cumulative, farSide)
    },
    conf.int = confidenceLimits(
      alternative, conf.level, function(alpha) if (x == 0) 0 else qbeta(alpha, x, n - x + 1),
      function(alpha) if (x == n) 1 else qbeta(1 - alpha, x + 1, n - x), c(0, 1)
    ),
    estimate = c(`probability of success` = x / n), null.value = c(`probability of success` = p[[1L]]),
    alternative = alternative, method = "Exact binomial test", data.name = name
  )
}

poisson.test <- function(x, T = 1, r = 1, alternative = c("two.sided", "less", "greater"), conf.level = 0.95) {
  name <- paste(deparse1(substitute(x)), "time base:", deparse1(substitute(T)))
  if (length(T) != 1L && length(T) != length(x)) stop("'x' and 'T' have incompatible length")
  T <- rep_len(T, length(x))
  if (!isWholeCount(x)) stop("'x' must be finite, nonnegative, and integer")
  x <- round(as.vector(x))
  if (anyNA(T) || any(T < 0)) stop("'T' must be nonnegative")
  if (length(x) < 1L) stop("not enough data")
  if (length(x) > 2L) stop("the case k > 2 is unimplemented")
  if (length(r) > 1L || is.na(r) || r < 0) stop("'r' must be a single positive number")
  alternative <- match.arg(alternative)
  if (length(x) == 2L) {
    share <- r * T[1L] / (r * T[1L] + T[2L])
    binomial <- binom.test(x, p = share, alternative = alternative, conf.level = conf.level)
    return(htest(
      statistic = c(count1 = x[1L]), parameter = c(`expected count1` = sum(x) * share), p.value = binomial$p.value,
      conf.int = binomial$conf.int / (1 - binomial$conf.int) * T[2L] / T[1L],
      estimate = c(`rate ratio` = (x[1L] / T[1L]) / (x[2L] / T[2L])), null.value = c(`rate ratio` = r),
      alternative = alternative, method = "Comparison of Poisson rates", data.name = name
    ))
  }
  mean <- r * T
  cumulative <- function(q, ...) ppois(q, mean, ...)
  htest(
    statistic = c(`number of events` = x), parameter = c(`time base` = T),
    p.value = if (alternative != "two.sided") {
      tailProbability(alternative, cumulative(x), cumulative(x - 1, lower.tail = FALSE))
    } else if (mean == 0) {
      x == 0
    } else {
      last <- ceiling(2 * mean - x)
      while (x < mean && dpois(last, mean) > dpois(x, mean)) last <- 2 * last
      farSide <- if (x < mean) ceiling(mean):last else 0:floor(mean)
      twoSidedDiscrete(x, mean, function(k) dpois(k, mean), cumulative, farSide)
    },
    conf.int = confidenceLimits(
      alternative, conf.level, function(alpha) if (x == 0) 0 else qgamma(alpha, x) / T,
      function(alpha) qgamma(1 - alpha, x + 1) / T, c(0, Inf)
    ),
    estimate = c(`event rate` = x / T), null.value = c(`event rate` = r), alternative = alternative,
    method = "Exact Poisson test", data.name = name
  )
}
