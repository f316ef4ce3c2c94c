# Rank tests for several samples, for blocked designs, and of scale.

kruskal.test <- function(x, ...) UseMethod("kruskal.test")

kruskal.test.default <- function(x, g, ...) {
  name <- if (is.list(x)) deparse1(substitute(x)) else bothNames(substitute(x), substitute(g))
  if (is.list(x) && !missing(g)) warning("'x' is a list, so ignoring argument 'g'")
  if (is.list(x) && !all(vapply(x, is.numeric, NA))) {
    warning("some elements of 'x' are not numeric and will be coerced to numeric")
  }
  grouped <- groupedValues(x, g)
  n <- length(grouped$x)
  ranks <- split(rank(grouped$x), grouped$g)
  ties <- tieSizes(grouped$x)
  spread <- 12 * sum(vapply(ranks, sum, 1)^2 / lengths(ranks)) / (n * (n + 1)) - 3 * (n + 1)
  statistic <- spread / (1 - sum(ties^3 - ties) / (n^3 - n))
  chisqResult(statistic, length(ranks) - 1L, "Kruskal-Wallis rank sum test", name, "Kruskal-Wallis chi-squared")
}

kruskal.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  severalSampleTest(frame, kruskal.test)
}

fligner.test <- function(x, ...) UseMethod("fligner.test")

fligner.test.default <- function(x, g, ...) {
  name <- if (is.list(x)) deparse1(substitute(x)) else bothNames(substitute(x), substitute(g))
  grouped <- groupedValues(x, g)
  distances <- abs(grouped$x - ave(grouped$x, grouped$g, FUN = median))
  scores <- qnorm((1 + rank(distances) / (length(distances) + 1)) / 2)
  parts <- split(scores - mean(scores), grouped$g)
  statistic <- sum(vapply(parts, sum, 1)^2 / lengths(parts)) / var(scores)
  method <- "Fligner-Killeen test of homogeneity of variances"
  chisqResult(statistic, length(parts) - 1, method, name, "Fligner-Killeen:med chi-squared")
}

fligner.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  severalSampleTest(frame, fligner.test)
}

# A row per complete block and a column per group.
blockMatrix <- function(y, groups, blocks) {
  if (!is.matrix(y)) {
    if (anyNA(groups) || anyNA(blocks)) testError("NA's are not allowed in 'groups' or 'blocks'")
    if (length(groups) != length(y) || length(blocks) != length(y)) {
      testError("'y', 'groups' and 'blocks' must have the same length")
    }
    if (any(table(groups, blocks) != 1L)) testError("not an unreplicated complete block design")
    y <- matrix(y[order(factor(groups), factor(blocks))], ncol = nlevels(factor(groups)))
  }
  y[complete.cases(y), , drop = FALSE]
}

blockDataName <- function(y, names) {
  if (is.matrix(y)) names[1L] else paste0(names[1L], ", ", names[2L], " and ", names[3L])
}

# `y ~ groups | blocks` as `y ~ groups + blocks`.
blockFormula <- function(formula) {
  if (missing(formula)) testError("formula missing")
  model <- if (length(formula) == 3L) formula[[3L]]
  if (length(model) != 3L || !identical(model[[1L]], quote(`|`))) testError("incorrect specification for 'formula'")
  formula[[3L]][[1L]] <- quote(`+`)
  formula
}

friedman.test <- function(y, ...) UseMethod("friedman.test")

friedman.test.default <- function(y, groups, blocks, ...) {
  name <- blockDataName(y, c(deparse1(substitute(y)), deparse1(substitute(groups)), deparse1(substitute(blocks))))
  ranks <- t(apply(blockMatrix(y, groups, blocks), 1L, rank))
  n <- nrow(ranks)
  k <- ncol(ranks)
  ties <- sum(apply(ranks, 1L, function(block) sum(tieSizes(block)^3 - tieSizes(block))))
  statistic <- 12 * sum((colSums(ranks) - n * (k + 1) / 2)^2) / (n * k * (k + 1) - ties / (k - 1))
  chisqResult(statistic, k - 1, "Friedman rank sum test", name, "Friedman chi-squared")
}

friedman.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(blockFormula(formula), data)
  withDataName(friedman.test(frame[[1L]], frame[[2L]], frame[[3L]]), frame, " and ")
}

quade.test <- function(y, ...) UseMethod("quade.test")

quade.test.default <- function(y, groups, blocks, ...) {
  name <- blockDataName(y, c(deparse1(substitute(y)), deparse1(substitute(groups)), deparse1(substitute(blocks))))
  y <- blockMatrix(y, groups, blocks)
  b <- nrow(y)
  k <- ncol(y)
  scores <- rank(apply(y, 1L, function(block) diff(range(block)))) * (t(apply(y, 1L, rank)) - (k + 1) / 2)
  between <- sum(colSums(scores)^2) / b
  unanimous <- sum(scores^2) == between
  f <- if (unanimous) NaN else (b - 1) * between / (sum(scores^2) - between)
  df <- if (unanimous) c(NA, NA) else c(k - 1, (b - 1) * (k - 1))
  htest(
    statistic = c(`Quade F` = f), parameter = setNames(df, c("num df", "denom df")),
    p.value = if (unanimous) factorial(k)^(1 - b) else pf(f, df[1L], df[2L], lower.tail = FALSE),
    method = "Quade test", data.name = name
  )
}

quade.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(blockFormula(formula), data)
  withDataName(quade.test(frame[[1L]], frame[[2L]], frame[[3L]]), frame, " and ")
}

mood.test <- function(x, ...) UseMethod("mood.test")

# Tied values share the mean of their scores (Mielke, 1967).
mood.test.default <- function(x, y, alternative = c("two.sided", "less", "greater"), ...) {
  alternative <- match.arg(alternative)
  name <- bothNames(substitute(x), substitute(y))
  x <- x[is.finite(x)]
  pooled <- c(x, y[is.finite(y)])
  m <- as.double(length(x))
  n <- length(pooled)
  if (n < 3L) stop("not enough observations")
  scores <- ave((rank(pooled, ties.method = "first") - (n + 1) / 2)^2, match(pooled, pooled))
  t <- tieSizes(pooled)
  spread <- (n + 1) * (n^2 - 4) - sum(t * (t^2 - 1) * (t^2 - 4 + 15 * (n - t)^2)) / (n * (n - 1))
  z <- (sum(scores[seq_len(m)]) - m * (n^2 - 1) / 12) / sqrt(m * (n - m) * spread / 180)
  htest(
    statistic = c(Z = z), p.value = normalProbability(z, alternative), alternative = alternative,
    method = "Mood two-sample test of scale", data.name = name
  )
}

mood.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  twoSampleTest(frame, mood.test, ...)
}

ansariScores <- function(x) pmin(rank(x), length(x) - rank(x) + 1)

# The probabilities that `m` of the `n` untied scores sum to 0, 1, ...
ansariDistribution <- function(m, n) {
  scores <- ansariScores(seq_len(n))
  size <- sum(scores) + 1
  ways <- matrix(0, size, m + 1L)
  ways[1L, 1L] <- 1
  for (score in scores) {
    ways[-seq_len(score), -1L] <- ways[-seq_len(score), -1L] + ways[seq_len(size - score), -(m + 1L)]
  }
  ways[, m + 1L] / choose(n, m)
}

# Bauer's (1972) interval: the statistic changes only where the scale is a ratio of two values of one sign.
exactScaleInterval <- function(x, y, chances, alternative, level) {
  ratios <- outer(x, y, `/`)
  ratios <- sort(unique(ratios[ratios > 0 & is.finite(ratios)]))
  between <- c(ratios[1L] / 2, (ratios[-1L] + ratios[-length(ratios)]) / 2, 2 * ratios[length(ratios)])
  statistics <- vapply(between, function(scale) sum(ansariScores(c(x / scale, y))[seq_along(x)]), 1)
  quantile <- function(p) sum(cumsum(chances) < p)
  limits <- confidenceLimits(
    alternative, level,
    function(alpha) c(0, ratios)[which(statistics >= quantile(alpha))[1L]],
    function(alpha) c(ratios, Inf)[max(which(statistics <= quantile(1 - alpha)))],
    c(0, Inf)
  )
  middle <- quantile(0.5)
  estimate <- mean(c(c(0, ratios)[which(statistics >= middle)[1L]], c(ratios, Inf)[max(which(statistics <= middle))]))
  list(conf.int = limits, estimate = c(`ratio of scales` = estimate))
}

approximateScaleInterval <- function(x, y, z, alternative, level) {
  extent <- function(x, y) if (length(x) && length(y)) c(min(x) / max(y), max(x) / min(y))
  bounds <- c(extent(x[x > 0], y[y > 0]), extent(-x[x < 0], -y[y < 0]))
  root <- function(target) {
    gap <- function(scale) z(c(x / scale, y)) - target
    if (length(bounds) && gap(min(bounds)) * gap(max(bounds)) <= 0) {
      return(uniroot(gap, range(bounds), tol = 1e-04)$root)
    }
    warning("samples differ in location: cannot compute confidence set, returning NA", call. = FALSE)
    NA
  }
  limits <- confidenceLimits(
    alternative, level, function(alpha) root(qnorm(alpha)), function(alpha) root(qnorm(1 - alpha)), c(0, Inf)
  )
  list(conf.int = limits, estimate = c(`ratio of scales` = root(0)))
}

ansari.test <- function(x, ...) UseMethod("ansari.test")

ansari.test.default <- function(x, y, alternative = c("two.sided", "less", "greater"), exact = NULL, conf.int = FALSE,
                                conf.level = 0.95, ...) {
  alternative <- match.arg(alternative)
  if (conf.int) checkLevel(conf.level)
  name <- bothNames(substitute(x), substitute(y))
  x <- x[complete.cases(x)]
  y <- y[complete.cases(y)]
  m <- as.double(length(x))
  n <- m + length(y)
  if (m < 1L) stop("not enough 'x' observations")
  if (n == m) stop("not enough 'y' observations")
  statistic <- sum(ansariScores(c(x, y))[seq_len(m)])
  exact <- exact %||% (m < 50L && n - m < 50L)
  if (exact && !anyDuplicated(c(x, y))) {
    chances <- ansariDistribution(m, n)
    sums <- seq_along(chances) - 1L
    p <- tailProbability(alternative, sum(chances[sums >= statistic]), sum(chances[sums <= statistic]))
    interval <- if (conf.int) exactScaleInterval(x, y, chances, alternative, conf.level)
  } else {
    z <- function(pooled) {
      scores <- ansariScores(pooled)
      centre <- mean(ansariScores(seq_len(n)))
      (sum(scores[seq_len(m)]) - m * centre) / sqrt(m * (n - m) / (n * (n - 1)) * (sum(scores^2) - n * centre^2))
    }
    p <- normalProbability(-z(c(x, y)), alternative)
    interval <- if (conf.int) approximateScaleInterval(x, y, z, alternative, conf.level)
    if (exact) warning("cannot compute exact p-value with ties")
    if (exact && conf.int) warning("cannot compute exact confidence interval with ties")
  }
  result <- list(
    statistic = c(AB = statistic), p.value = p, null.value = c(`ratio of scales` = 1), alternative = alternative,
    method = "Ansari-Bradley test", data.name = name
  )
  structure(c(result, interval), class = "htest")
}

ansari.test.formula <- function(formula, data, subset, na.action, ...) {
  frame <- testFrame(formula, data)
  twoSampleTest(frame, ansari.test, ...)
}
