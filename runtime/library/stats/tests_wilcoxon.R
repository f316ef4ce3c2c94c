# Wilcoxon's signed rank and rank sum tests, with Hodges-Lehmann estimates (Bauer, 1972).

wilcox.test <- function(x, ...) UseMethod("wilcox.test")

# Each design gives the statistic at a shift, with its mean and standard deviation, and its exact distribution.
signedRankDesign <- function(x, digits) {
  list(
    label = "V", method = "Wilcoxon signed rank", size = length(x), range = range(x), estimate = "(pseudo)median",
    at = function(shift) {
      d <- (x - shift)[x != shift]
      n <- as.double(length(d))
      ranks <- rank(abs(if (is.finite(digits)) signif(d, digits) else d))
      ties <- tieSizes(ranks)
      list(
        value = sum(ranks[d > 0]), mean = n * (n + 1) / 4, tied = any(ties > 1L), zeroes = n < length(x),
        sd = sqrt(n * (n + 1) * (2 * n + 1) / 24 - sum(ties^3 - ties) / 48)
      )
    },
    p = function(q, ...) psignrank(q, length(x), ...),
    q = function(p) qsignrank(p, length(x)),
    shifts = function() sort(outer(x, x, `+`)[!lower.tri(diag(length(x)))]) / 2
  )
}

rankSumDesign <- function(x, y, digits) {
  m <- as.double(length(x))
  n <- as.double(length(y))
  list(
    label = "W", method = "Wilcoxon rank sum", size = max(m, n), range = c(min(x) - max(y), max(x) - min(y)),
    estimate = "difference in location",
    at = function(shift) {
      pooled <- c(x - shift, y)
      ranks <- rank(if (is.finite(digits)) signif(pooled, digits) else pooled)
      ties <- tieSizes(ranks)
      list(
        value = sum(ranks[seq_len(m)]) - m * (m + 1) / 2, mean = m * n / 2, tied = any(ties > 1L), zeroes = FALSE,
        sd = sqrt(m * n / 12 * (m + n + 1 - sum(ties^3 - ties) / ((m + n) * (m + n - 1))))
      )
    },
    p = function(q, ...) pwilcox(q, m, n, ...),
    q = function(p) qwilcox(p, m, n),
    shifts = function() sort(outer(x, y, `-`))
  )
}

standardisedRanks <- function(observed, alternative, correct) {
  excess <- observed$value - observed$mean
  correction <- if (correct) switch(alternative, two.sided = sign(excess) / 2, greater = 0.5, less = -0.5) else 0
  (excess - correction) / observed$sd
}

exactShiftInterval <- function(design, alternative, level) {
  shifts <- design$shifts()
  sides <- if (alternative == "two.sided") 2 else 1
  depth <- max(1, design$q((1 - level) / sides))
  achieved <- sides * design$p(depth - 1)
  if (achieved - (1 - level) > (1 - level) / 2) {
    warning("requested conf.level not achievable", call. = FALSE)
    level <- 1 - signif(achieved, 2L)
  }
  limits <- confidenceLimits(alternative, level, function(alpha) shifts[depth], function(alpha) rev(shifts)[depth])
  list(conf.int = limits, estimate = median(shifts))
}

approximateShiftInterval <- function(design, alternative, level, correct, tolerance) {
  z <- function(shift, corrected = correct) {
    observed <- design$at(shift)
    if (observed$sd == 0) {
      warning("cannot compute confidence interval when all observations are zero or tied", call. = FALSE)
    }
    standardisedRanks(observed, alternative, corrected)
  }
  ends <- c(z(design$range[1L]), z(design$range[2L]))
  if (!all(is.finite(ends))) {
    limits <- confidenceLimits(alternative, 0, function(alpha) NaN, function(alpha) NaN)
    return(list(conf.int = limits, estimate = mean(design$range)))
  }
  if (design$label == "V") {
    # Too few observations reach no extreme quantile, so the level is lowered until they do.
    alpha <- 1 - level
    reach <- switch(alternative, two.sided = min(ends[1L], -ends[2L]), greater = ends[1L], less = -ends[2L])
    while (alpha < 1 && reach < qnorm(alpha / (1 + (alternative != "greater")), lower.tail = FALSE)) {
      alpha <- 2 * alpha
    }
    if (alpha >= 1 || 1 - level < alpha * 0.75) {
      level <- 1 - min(1, alpha)
      warning("requested conf.level not achievable", call. = FALSE)
    }
  }
  root <- function(target) {
    if (ends[1L] <= target) return(design$range[1L])
    if (ends[2L] >= target) return(design$range[2L])
    gap <- function(shift) z(shift) - target
    uniroot(gap, design$range, f.lower = ends[1L] - target, f.upper = ends[2L] - target, tol = tolerance)$root
  }
  limits <- confidenceLimits(
    alternative, level, function(alpha) root(qnorm(alpha, lower.tail = FALSE)), function(alpha) root(qnorm(alpha))
  )
  list(conf.int = limits, estimate = uniroot(z, design$range, corrected = FALSE, tol = tolerance)$root)
}

wilcox.test.default <- function(x, y = NULL, alternative = c("two.sided", "less", "greater"), mu = 0, paired = FALSE,
                                exact = NULL, correct = TRUE, conf.int = FALSE, conf.level = 0.95, tol.root = 1e-04,
                                digits.rank = Inf, ...) {
  alternative <- match.arg(alternative)
  checkNullValue(mu)
  if (conf.int) checkLevel(conf.level)
  if (!is.numeric(x)) stop("'x' must be numeric")
  if (!is.null(y) && !is.numeric(y)) stop("'y' must be numeric")
  name <- if (is.null(y)) deparse1(substitute(x)) else bothNames(substitute(x), substitute(y))
  null <- setNames(mu, if (is.null(y)) "location" else "location shift")
  if (paired) {
    if (is.null(y)) stop("'y' is missing for paired test")
    if (length(x) != length(y)) stop("'x' and 'y' must have the same length")
    x <- x - y
    y <- NULL
  }
  x <- x[!is.na(x)]
  if (!length(x)) stop("not enough (non-missing) 'x' observations")
  if (!is.null(y) && all(is.na(y))) stop("not enough 'y' observations")
  design <- if (is.null(y)) signedRankDesign(x, digits.rank) else rankSumDesign(x, y[!is.na(y)], digits.rank)
  observed <- design$at(mu)
  if (observed$zeroes && any(x != mu)) design <- signedRankDesign(x[x != mu] - mu + mu, digits.rank)
  exact <- exact %||% (design$size < 50L)
  obstacles <- c("ties", "zeroes")[c(observed$tied, observed$zeroes)]
  if (exact && !length(obstacles)) {
    method <- paste(design$method, "exact test")
    p <- tailProbability(alternative, design$p(observed$value), design$p(observed$value - 1, lower.tail = FALSE))
    interval <- if (conf.int) exactShiftInterval(design, alternative, conf.level)
  } else {
    method <- paste0(design$method, " test", if (correct) " with continuity correction")
    p <- normalProbability(standardisedRanks(observed, alternative, correct), alternative)
    interval <- if (conf.int) approximateShiftInterval(design, alternative, conf.level, correct, tol.root)
    for (obstacle in if (exact) obstacles) {
      warning("cannot compute exact p-value with ", obstacle)
      if (conf.int) warning("cannot compute exact confidence interval", if (!is.null(y)) "s", " with ", obstacle)
    }
  }
  if (conf.int) names(interval$estimate) <- design$estimate
  result <- list(
    statistic = setNames(observed$value, design$label), parameter = NULL, p.value = as.numeric(p), null.value = null,
    alternative = alternative, method = method, data.name = name
  )
  structure(c(result, interval), class = "htest")
}

wilcox.test.formula <- function(formula, data, subset, na.action = na.pass, ...) {
  frame <- testFrame(formula, data)
  if (ncol(frame) > 1L && any(!is.na(pmatch(...names(), "paired")))) stop("cannot use 'paired' in formula method")
  twoSampleTest(frame, wilcox.test, oneSample = TRUE, ...)
}
