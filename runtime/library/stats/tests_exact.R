# Tests of contingency tables that condition on their margins.

# The support of the first cell of a 2 x 2 table, and the logarithms of its probabilities under independence.
firstCellDistribution <- function(x) {
  columns <- colSums(x)
  drawn <- sum(x[1L, ])
  support <- max(0, drawn - columns[[2L]]):min(drawn, columns[[1L]])
  list(support = support, logs = dhyper(support, columns[[1L]], columns[[2L]], drawn, log = TRUE))
}

# Inference on an odds ratio from a count with this distribution when the ratio is 1 (Cornfield, 1956).
oddsRatioInference <- function(observed, distribution, null, alternative, level) {
  support <- distribution$support
  chances <- function(ratio) {
    if (ratio == 0 || ratio == Inf) return(as.numeric(support == if (ratio == 0) min(support) else max(support)))
    logs <- distribution$logs + log(ratio) * support
    exp(logs - max(logs)) / sum(exp(logs - max(logs)))
  }
  atMost <- function(ratio) sum(chances(ratio)[support <= observed])
  atLeast <- function(ratio) sum(chances(ratio)[support >= observed])
  # The root of a function that rises with the ratio, sought below 1 or in the reciprocal.
  root <- function(gap) {
    if (gap(1) == 0) return(1)
    if (gap(1) > 0) uniroot(gap, c(0, 1))$root else 1 / uniroot(function(t) gap(1 / t), c(.Machine$double.eps, 1))$root
  }
  lowest <- observed == min(support)
  highest <- observed == max(support)
  underNull <- chances(null)
  list(
    p = switch(alternative,
      less = atMost(null),
      greater = atLeast(null),
      two.sided = sum(underNull[underNull <= underNull[support == observed] * (1 + 1e-07)])
    ),
    estimate = if (lowest) 0 else if (highest) Inf else root(function(ratio) sum(support * chances(ratio)) - observed),
    limits = if (!is.null(level)) {
      confidenceLimits(
        alternative, level, function(alpha) if (lowest) 0 else root(function(ratio) atLeast(ratio) - alpha),
        function(alpha) if (highest) Inf else root(function(ratio) alpha - atMost(ratio)), c(0, Inf)
      )
    }
  )
}

largerFisherTest <- function(x, cochran, simulate, B) {
  if (!simulate) return(fisherProbability(x, cochran))
  x <- x[rowSums(x) > 0, colSums(x) > 0, drop = FALSE]
  if (nrow(x) < 2L) testError("need 2 or more non-zero row marginals")
  if (ncol(x) < 2L) testError("need 2 or more non-zero column marginals")
  logs <- lfactorial(0:sum(x))
  rarity <- function(cells) colSums(matrix(logs[cells + 1], length(x)))
  simulatedProbability(rarity(unlist(r2dtable(B, rowSums(x), colSums(x)))), rarity(c(x)))
}

fisher.test <- function(x, y = NULL, workspace = 2e+05, hybrid = FALSE,
                        hybridPars = c(expect = 5, percent = 80, Emin = 1), control = list(), or = 1,
                        alternative = "two.sided", conf.int = TRUE, conf.level = 0.95, simulate.p.value = FALSE,
                        B = 2000) {
  name <- deparse1(substitute(x))
  method <- "Fisher's Exact Test for Count Data"
  if (is.data.frame(x)) x <- as.matrix(x)
  if (is.matrix(x)) {
    if (any(dim(x) < 2L)) stop("'x' must have at least 2 rows and columns")
    checkCounts(if (is.numeric(x)) x else NA)
    if (any(x > .Machine$integer.max)) stop("'x' has entries too large to be integer")
    gap <- if (all(x == round(x))) TRUE else all.equal(x, round(x))
    if (!isTRUE(gap)) warning(gettextf("'x' has been rounded to integer: %s", gap))
    x <- round(x)
  } else {
    if (is.null(y)) stop("if 'x' is not a matrix, 'y' must be given")
    name <- paste(name, "and", deparse1(substitute(y)))
    x <- crossTable(x, y)
  }
  if (any(dim(x) > 2L)) {
    if (hybrid && (!is.numeric(hybridPars) || length(hybridPars) != 3L)) stop("'hybridPars' must be three numbers")
    p <- largerFisherTest(x, if (hybrid) hybridPars, simulate.p.value, B)
    if (simulate.p.value) {
      method <- paste(method, simulationNote(B))
    } else if (hybrid) {
      rule <- paste0(c("exp", "perc", "Emin"), "=", hybridPars, collapse = ", ")
      method <- paste0(method, " hybrid using asym.chisq. iff (", rule, ")")
    }
    return(htest(p.value = max(0, min(1, p)), alternative = "two.sided", method = method, data.name = name))
  }
  sides <- c("two.sided", "less", "greater")
  alternative <- sides[pmatch(alternative, sides)]
  if (length(alternative) > 1L || is.na(alternative)) stop("alternative must be \"two.sided\", \"less\" or \"greater\"")
  checkLevel(conf.level)
  if (length(or) > 1L || is.na(or) || or < 0) stop("'or' must be a single number between 0 and Inf")
  if (hybrid) warning("'hybrid' is ignored for a 2 x 2 table")
  found <- oddsRatioInference(x[1L, 1L], firstCellDistribution(x), or, alternative, if (conf.int) conf.level)
  compactHtest(
    p.value = found$p, conf.int = found$limits, estimate = c(`odds ratio` = found$estimate),
    null.value = c(`odds ratio` = or), alternative = alternative, method = method, data.name = name
  )
}

# The distribution of the sum of two independent counts.
addCounts <- function(a, b) {
  sums <- outer(a$support, b$support, `+`)
  list(support = min(sums):max(sums), logs = log(as.vector(rowsum(c(exp(outer(a$logs, b$logs, `+`))), c(sums)))))
}

exactCommonOdds <- function(x, alternative, level) {
  total <- sum(x[1L, 1L, ])
  distribution <- Reduce(addCounts, lapply(asplit(x, 3L), firstCellDistribution))
  found <- oddsRatioInference(total, distribution, 1, alternative, level)
  list(
    statistic = c(S = total), p.value = found$p, conf.int = found$limits,
    estimate = c(`common odds ratio` = found$estimate), null.value = c(`common odds ratio` = 1),
    alternative = alternative, method = "Exact conditional test of independence in 2 x 2 x k tables"
  )
}

# Mantel and Haenszel's test and estimate, with the variance of Robins, Breslow and Greenland (1986).
approximateCommonOdds <- function(x, alternative, level, correct) {
  n <- colSums(x, dims = 2L)
  rows <- x[, 1L, ] + x[, 2L, ]
  columns <- x[1L, , ] + x[2L, , ]
  excess <- sum(x[1L, 1L, ] - rows[1L, ] * columns[1L, ] / n)
  allowance <- if (correct && abs(excess) >= 0.5) 0.5 else 0
  statistic <- (abs(excess) - allowance)^2 / sum(
    rows[1L, ] * rows[2L, ] * columns[1L, ] * columns[2L, ] / (n^2 * (n - 1))
  )
  on <- x[1L, 1L, ] * x[2L, 2L, ] / n
  off <- x[1L, 2L, ] * x[2L, 1L, ] / n
  share <- (x[1L, 1L, ] + x[2L, 2L, ]) / n
  estimate <- sum(on) / sum(off)
  error <- sqrt((
    sum(share * on) / sum(on)^2 + sum(share * off + (1 - share) * on) / (sum(on) * sum(off)) +
      sum((1 - share) * off) / sum(off)^2
  ) / 2)
  limit <- function(sign) function(alpha) estimate * exp(sign * qnorm(1 - alpha) * error)
  list(
    statistic = c(`Mantel-Haenszel X-squared` = statistic), parameter = c(df = 1),
    p.value = normalProbability(sign(excess) * sqrt(statistic), alternative),
    conf.int = confidenceLimits(alternative, level, limit(-1), limit(1), c(0, Inf)),
    estimate = c(`common odds ratio` = estimate), null.value = c(`common odds ratio` = 1), alternative = alternative,
    method = paste(
      "Mantel-Haenszel chi-squared test", if (allowance > 0) "with" else "without", "continuity correction"
    )
  )
}

# Landis, Heyman and Koch's (1978) statistic for general association.
generalAssociation <- function(x) {
  excess <- variance <- 0
  for (stratum in asplit(x, 3L)) {
    n <- sum(stratum)
    rows <- rowSums(stratum)[-nrow(x)]
    columns <- colSums(stratum)[-ncol(x)]
    spread <- function(totals) diag(n * totals, length(totals)) - outer(totals, totals)
    excess <- excess + c(stratum[-nrow(x), -ncol(x)]) - c(outer(rows, columns)) / n
    variance <- variance + kronecker(spread(columns), spread(rows)) / (n^2 * (n - 1))
  }
  sum(excess * qr.solve(variance, excess))
}

mantelhaen.test <- function(x, y = NULL, z = NULL, alternative = c("two.sided", "less", "greater"), correct = TRUE,
                            exact = FALSE, conf.level = 0.95) {
  name <- deparse1(substitute(x))
  if (is.array(x)) {
    if (length(dim(x)) != 3L) stop("'x' must be a 3-dimensional array")
    if (anyNA(x)) stop("NAs are not allowed")
    if (any(dim(x) < 2L)) stop("each dimension in table must be >= 2")
  } else {
    if (is.null(y)) stop("if 'x' is not an array, 'y' must be given")
    if (is.null(z)) stop("if 'x' is not an array, 'z' must be given")
    if (length(y) != length(x) || length(z) != length(x)) stop("'x', 'y', and 'z' must have the same length")
    name <- paste(name, "and", bothNames(substitute(y), substitute(z)))
    complete <- complete.cases(x, y, z)
    x <- table(factor(x[complete]), factor(y[complete]), z[complete])
    if (any(dim(x)[1:2] < 2L)) stop("'x' and 'y' must have at least 2 levels")
  }
  x <- array(as.double(x), dim(x))
  if (any(colSums(x, dims = 2L) < 2)) stop("sample size in each stratum must be > 1")
  if (any(dim(x)[1:2] > 2L)) {
    df <- (nrow(x) - 1) * (ncol(x) - 1)
    return(chisqResult(generalAssociation(x), df, "Cochran-Mantel-Haenszel test", name, "Cochran-Mantel-Haenszel M^2"))
  }
  alternative <- match.arg(alternative)
  checkLevel(conf.level)
  result <- if (exact) exactCommonOdds(x, alternative, conf.level) else {
    approximateCommonOdds(x, alternative, conf.level, correct)
  }
  structure(c(result, data.name = name), class = "htest")
}
