# What the classical tests share: their results, their printing and their formula interfaces.

# An error or a warning in the name of the test that called the helper.
testError <- function(...) stop(simpleError(paste0(...), sys.call(sys.parent(2L))))

htest <- function(...) structure(list(...), class = "htest")

# Like `htest`, leaving out the parts that are NULL.
compactHtest <- function(...) structure(Filter(Negate(is.null), list(...)), class = "htest")

checkLevel <- function(level) {
  if (length(level) != 1L || !is.finite(level) || level < 0 || level > 1) {
    testError("'conf.level' must be a single number between 0 and 1")
  }
}

checkNullValue <- function(mu) if (length(mu) != 1L || is.na(mu)) testError("'mu' must be a single number")

bothNames <- function(x, y) paste(deparse1(x), "and", deparse1(y))

# The p-value from the two tails; only the one that is needed is computed.
tailProbability <- function(alternative, lower, upper) {
  switch(alternative, less = lower, greater = upper, two.sided = min(1, 2 * min(lower, upper)))
}

normalProbability <- function(z, alternative) tailProbability(alternative, pnorm(z), pnorm(z, lower.tail = FALSE))

# `lower` and `upper` give a limit from the probability left outside it; `range` bounds a one-sided interval.
confidenceLimits <- function(alternative, level, lower, upper, range = c(-Inf, Inf)) {
  alpha <- if (alternative == "two.sided") (1 - level) / 2 else 1 - level
  limits <- c(
    if (alternative == "less") range[1L] else lower(alpha),
    if (alternative == "greater") range[2L] else upper(alpha)
  )
  structure(unname(limits), conf.level = level)
}

chisqResult <- function(statistic, df, method, name, label, ...) {
  htest(
    statistic = setNames(statistic, label), parameter = c(df = df),
    p.value = pchisq(unname(statistic), df, lower.tail = FALSE), method = method, data.name = name, ...
  )
}

tieSizes <- function(x) tabulate(match(x, x))

HTEST_LAYOUT <- c(
  "\n{title}\ndata:  {data.name}\n{figures}",
  hypothesis = "alternative hypothesis: {hypothesis}\n",
  hasNullValues = "null values:\n{nullValues}",
  conf.int = "{level} percent confidence interval:\n {limits}\n",
  hasEstimate = "sample estimates:\n{estimates}",
  "\n"
)

# The statistic, parameters and p-value of `test` as "name = value, ...".
describeTestFigures <- function(test, digits) {
  describe <- function(values) sprintf("%s = %s", names(values) %||% "", format(values, digits = max(digits - 2L, 1L)))
  describePValue <- function(p) sub("= <", "<", paste("p-value =", format.pval(p, digits = max(digits - 3L, 1L))))
  figures <- lapply(Filter(length, list(test$statistic, test$parameter)), describe)
  paste(c(unlist(figures), if (length(test$p.value)) describePValue(test$p.value)), collapse = ", ")
}

# The alternative hypothesis of `test`, as a sentence if it concerns a single value.
describeAlternative <- function(test) {
  if (length(test$null.value) != 1L || is.null(test$alternative)) return(test$alternative)
  relations <- list(two.sided = "not equal to", less = "less than", greater = "greater than")
  c("true ", names(test$null.value), " is ", relations[[test$alternative]], " ", format(test$null.value))
}

print.htest <- function(x, digits = getOption("digits"), prefix = "\t", ...) {
  wrap <- function(text, prefix) paste0(strwrap(text, prefix = prefix), "\n")
  defer <- function(values) function() print(values, digits = digits, ...)
  .printLayout(HTEST_LAYOUT, x,
    title = wrap(x$method, prefix),
    figures = wrap(describeTestFigures(x, digits), ""),
    hypothesis = describeAlternative(x),
    hasNullValues = length(x$alternative) > 0L && length(x$null.value) > 1L,
    nullValues = defer(x$null.value),
    level = format(attr(x$conf.int, "conf.level") * 100),
    limits = paste(format(x$conf.int[1:2], digits = digits), collapse = " "),
    hasEstimate = !is.null(x$estimate),
    estimates = defer(x$estimate)
  )
}

# The model frame for the formula method that calls this.
testFrame <- function(formula, data, sides = 3L) {
  if (missing(formula) || length(formula) != sides) testError("'formula' missing or incorrect")
  method <- sys.parent()
  call <- match.call(sys.function(method), sys.call(method), expand.dots = FALSE, envir = parent.frame(2L))
  data <- if (!missing(data)) if (is.matrix(data)) as.data.frame(data) else data
  frameOfCall(call, c("subset", "na.action"), parent.frame(2L), formula = formula, data = data)
}

withDataName <- function(result, frame, joiner = " by ") {
  result$data.name <- paste(names(frame), collapse = joiner)
  result
}

# Applies a test to the response in each of two groups or, if `oneSample` allows, to the response alone.
twoSampleTest <- function(frame, test, oneSample = FALSE, ...) {
  response <- frame[[1L]]
  if (ncol(frame) > 2L || ncol(frame) == 1L && !oneSample) testError("'formula' missing or incorrect")
  if (ncol(frame) == 1L) {
    paired <- inherits(response, "Pair")
    return(
      withDataName(if (paired) test(response[, 1L], response[, 2L], paired = TRUE, ...) else test(response, ...), frame)
    )
  }
  group <- factor(frame[[2L]])
  if (nlevels(group) != 2L) testError("grouping factor must have exactly 2 levels")
  samples <- split(response, group)
  withDataName(test(samples[[1L]], samples[[2L]], ...), frame)
}

severalSampleTest <- function(frame, test) {
  if (length(frame) != 2L) testError("'formula' should be of the form response ~ group")
  withDataName(test(frame[[1L]], frame[[2L]]), frame)
}

# Values and their groups, from a list of samples or from `x` and `g`, without missing values.
groupedValues <- function(x, g) {
  if (is.list(x)) {
    if (length(x) < 2L) testError("'x' must be a list with at least 2 elements")
    x <- lapply(x, function(sample) sample[complete.cases(sample)])
    if (any(lengths(x) == 0L)) testError("all groups must contain data")
    return(list(x = unlist(x, use.names = FALSE), g = factor(rep(seq_along(x), lengths(x)))))
  }
  if (length(x) != length(g)) testError("'x' and 'g' must have the same length")
  complete <- complete.cases(x, g)
  g <- factor(g[complete])
  if (nlevels(g) < 2L) testError("all observations are in the same group")
  list(x = x[complete], g = g)
}

Pair <- function(x, y) structure(cbind(x, y), class = "Pair")
