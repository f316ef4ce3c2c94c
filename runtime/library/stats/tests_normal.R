# Tests of means, variances and normality.

t.test <- function(x, ...) UseMethod("t.test")

t.test.default <- function(x, y = NULL, alternative = c("two.sided", "less", "greater"), mu = 0, paired = FALSE,
                           var.equal = FALSE, conf.level = 0.95, ...) {
  alternative <- match.arg(alternative)
  checkNullValue(mu)
  checkLevel(conf.level)
  name <- if (is.null(y)) deparse1(substitute(x)) else bothNames(substitute(x), substitute(y))
  if (paired) {
    if (is.null(y)) stop("'y' is missing for paired test")
    complete <- complete.cases(x, y)
    x <- x[complete] - y[complete]
    y <- NULL
  }
  x <- x[!is.na(x)]
  if (is.null(y)) {
    if (length(x) < 2L) stop("not enough 'x' observations")
    estimate <- setNames(mean(x), if (paired) "mean difference" else "mean of x")
    centre <- estimate[[1L]]
    df <- length(x) - 1
    error <- sqrt(var(x) / length(x))
    method <- if (paired) "Paired t-test" else "One Sample t-test"
    names(mu) <- if (paired) "mean difference" else "mean"
  } else {
    y <- y[!is.na(y)]
    n <- c(length(x), length(y))
    if (any(n < 2L - var.equal)) stop("not enough '", c("x", "y")[n < 2L - var.equal][1L], "' observations")
    if (sum(n) < 3L) stop("not enough observations")
    estimate <- c(`mean of x` = mean(x), `mean of y` = mean(y))
    centre <- estimate[[1L]] - estimate[[2L]]
    variances <- c(var(x), var(y))
    if (var.equal) {
      df <- sum(n) - 2
      error <- sqrt(sum(((n - 1) * variances)[n > 1L]) / df * sum(1 / n))
    } else {
      error <- sqrt(sum(variances / n))
      df <- error^4 / sum((variances / n)^2 / (n - 1))
    }
    method <- paste(if (!var.equal) "Welch", "Two Sample t-test")
    names(mu) <- "difference in means"
  }
  if (isTRUE(error < 10 * .Machine$double.eps * max(abs(estimate)))) stop("data are essentially constant")
  t <- (centre - mu[[1L]]) / error
  limit <- function(sign) function(alpha) mu + (t + sign * qt(1 - alpha, df)) * error
  htest(
    statistic = c(t = t), parameter = c(df = df),
    p.value = if (is.na(t)) t else tailProbability(alternative, pt(t, df), pt(t, df, lower.tail = FALSE)),
    conf.int = confidenceLimits(alternative, conf.level, limit(-1), limit(1)), estimate = estimate,
    null.value = mu, stderr = error, alternative = alternative, method = method, data.name = name
  )
}

t.test.formula <- function(formula, data, subset, na.action = na.pass, ...) {
  frame <- testFrame(formula, data)
  if (ncol(frame) > 1L && any(!is.na(pmatch(...names(), "paired")))) stop("cannot use 'paired' in formula method")
  result <- twoSampleTest(frame, t.test, oneSample = TRUE, ...)
  if (length(result$estimate) == 2L) {
    groups <- paste("group", levels(factor(frame[[2L]])))
    names(result$estimate) <- paste("mean in", groups)
    names(result$null.value) <- paste("difference in means between", groups[1L], "and", groups[2L])
  }
  result
}

# The variance of a sample or of a linear model's residuals, with its degrees of freedom.
varianceOf <- function(x) {
  if (inherits(x, "lm")) return(c(sum(x$residuals^2) / x$df.residual, x$df.residual))
  x <- x[is.finite(x)]
  c(if (length(x)) var(x) else NA, length(x) - 1L)
}

var.test <- function(x, ...) UseMethod("var.test")

var.test.default <- function(x, y, ratio = 1, alternative = c("two.sided", "less", "greater"), conf.level = 0.95, ...) {
  if (length(ratio) != 1L || !is.finite(ratio) || ratio <= 0) stop("'ratio' must be a single positive number")
  alternative <- match.arg(alternative)
  checkLevel(conf.level)
  spread <- cbind(varianceOf(x), varianceOf(y))
  df <- as.integer(spread[2L, ])
  if (any(df < 1L)) stop("not enough '", c("x", "y")[df < 1L][1L], "' observations")
  estimate <- spread[1L, 1L] / spread[1L, 2L]
  below <- pf(estimate / ratio, df[1L], df[2L])
  htest(
    statistic = c(F = estimate / ratio), parameter = c(`num df` = df[1L], `denom df` = df[2L]),
    p.value = tailProbability(alternative, below, 1 - below),
    conf.int = confidenceLimits(
      alternative, conf.level, function(alpha) estimate / qf(1 - alpha, df[1L], df[2L]),
      function(alpha) estimate / qf(alpha, df[1L], df[2L]), c(0, Inf)
    ),
    estimate = c(`ratio of variances` = estimate), null.value = c(`ratio of variances` = ratio),
    alternative = alternative, method = "F test to compare two variances",
    data.name = bothNames(substitute(x), substitute(y))
  )
}

var.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  twoSampleTest(frame, var.test, ...)
}

bartlett.test <- function(x, ...) UseMethod("bartlett.test")

bartlett.test.default <- function(x, g, ...) {
  name <- if (is.list(x)) deparse1(substitute(x)) else bothNames(substitute(x), substitute(g))
  if (!is.list(x) || !all(vapply(x, inherits, NA, "lm"))) {
    grouped <- groupedValues(x, g)
    x <- split(grouped$x, grouped$g)
  }
  spread <- vapply(x, varianceOf, numeric(2L))
  df <- spread[2L, ]
  if (any(df <= 0)) stop("there must be at least 2 observations in each group")
  pooled <- sum(df * spread[1L, ]) / sum(df)
  correction <- 1 + (sum(1 / df) - 1 / sum(df)) / (3 * (length(df) - 1))
  statistic <- (sum(df) * log(pooled) - sum(df * log(spread[1L, ]))) / correction
  method <- "Bartlett test of homogeneity of variances"
  result <- chisqResult(statistic, length(df) - 1, method, name, "Bartlett's K-squared")
  structure(result[c(1:3, 5L, 4L)], class = "htest")
}

bartlett.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  severalSampleTest(frame, bartlett.test)
}

oneway.test <- function(formula, data, subset, na.action, var.equal = FALSE) {
  frame <- testFrame(formula, data)
  y <- frame[[1L]]
  samples <- split(y, if (length(frame) > 2L) interaction(frame[-1L], drop = TRUE) else factor(frame[[2L]]))
  k <- length(samples)
  if (k < 2L) stop("not enough groups")
  n <- lengths(samples)
  if (any(n < 2L)) stop("not enough observations")
  means <- vapply(samples, mean, 1)
  variances <- vapply(samples, var, 1)
  if (var.equal) {
    df <- sum(n) - k
    f <- sum(n * (means - mean(y))^2) / (k - 1) / (sum((n - 1) * variances) / df)
  } else {
    weights <- n / variances
    imbalance <- sum((1 - weights / sum(weights))^2 / (n - 1)) / (k^2 - 1)
    df <- 1 / (3 * imbalance)
    f <- sum(weights * (means - sum(weights * means) / sum(weights))^2) / ((k - 1) * (1 + 2 * (k - 2) * imbalance))
  }
  htest(
    statistic = c(F = f), parameter = c(`num df` = k - 1, `denom df` = df),
    p.value = pf(f, k - 1, df, lower.tail = FALSE),
    method = paste0("One-way analysis of means", if (!var.equal) " (not assuming equal variances)"),
    data.name = bothNames(formula[[2L]], formula[[3L]])
  )
}

polynomialAt <- function(x, ...) sum(c(...) * x^(seq_len(...length()) - 1L))

# Royston's (1992) approximation to the coefficients of the lower half of the order statistics, negated.
shapiroCoefficients <- function(n) {
  if (n == 3L) return(sqrt(0.5))
  m <- -qnorm((seq_len(n %/% 2L) - 0.375) / (n + 0.25))
  total <- 2 * sum(m^2)
  outer <- seq_len(if (n > 5L) 2L else 1L)
  extremes <- m[outer] / sqrt(total) + c(
    polynomialAt(1 / sqrt(n), 0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
    polynomialAt(1 / sqrt(n), 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633)
  )[outer]
  c(extremes, m[-outer] / sqrt((total - 2 * sum(m[outer]^2)) / (1 - 2 * sum(extremes^2))))
}

# Royston's (1995) normalising transformation of W.
shapiroProbability <- function(w, n) {
  if (n == 3L) return(max(0, 6 / pi * (asin(sqrt(w)) - asin(sqrt(0.75)))))
  y <- log(1 - w)
  if (n > 11L) {
    centre <- polynomialAt(log(n), -1.5861, -0.31082, -0.083751, 0.0038915)
    return(pnorm(y, centre, exp(polynomialAt(log(n), -0.4803, -0.082676, 0.0030302)), lower.tail = FALSE))
  }
  bound <- polynomialAt(n, -2.273, 0.459)
  if (y >= bound) return(1e-99)
  centre <- polynomialAt(n, 0.544, -0.39978, 0.025054, -0.0006714)
  pnorm(-log(bound - y), centre, exp(polynomialAt(n, 1.3822, -0.77857, 0.062767, -0.0020322)), lower.tail = FALSE)
}

shapiro.test <- function(x) {
  name <- deparse1(substitute(x))
  stopifnot(is.numeric(x))
  x <- sort(x[complete.cases(x)])
  n <- length(x)
  if (n < 3L || n > 5000L) stop("sample size must be between 3 and 5000")
  if (x[n] == x[1L]) stop("all 'x' values are identical")
  half <- shapiroCoefficients(n)
  w <- min(1, cor(c(-half, numeric(n %% 2L), rev(half)), as.vector(x / (x[n] - x[1L])))^2)
  htest(
    statistic = c(W = w), p.value = shapiroProbability(w, n), method = "Shapiro-Wilk normality test", data.name = name
  )
}
