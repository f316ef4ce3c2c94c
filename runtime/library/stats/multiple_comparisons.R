# Adjusting p-values, and all pairwise comparisons.

p.adjust.methods <- c("holm", "hochberg", "hommel", "bonferroni", "BH", "BY", "fdr", "none")

# Wright's (1992) form of Hommel's procedure, for increasing `p` padded to the number of tests.
hommelAdjustment <- function(p) {
  n <- length(p)
  adjusted <- p
  for (m in n:2) {
    largest <- (n - m + 1L):n
    simes <- min(m * p[largest] / seq_len(m))
    adjusted <- pmax(adjusted, replace(pmin(m * p, simes), largest, simes))
  }
  adjusted
}

p.adjust <- function(p, method = p.adjust.methods, n = length(p)) {
  method <- match.arg(method)
  result <- setNames(as.numeric(p), names(p))
  present <- which(!is.na(result))
  present <- present[order(result[present])]
  p <- unname(result[present])
  if (n < length(p)) stop("n >= lp is not TRUE")
  if (n <= 1) return(result)
  rank <- seq_along(p)
  stepUp <- function(factors) rev(cummin(rev(factors * p)))
  result[present] <- switch(method,
    none = p,
    bonferroni = pmin(1, n * p),
    holm = pmin(1, cummax((n + 1L - rank) * p)),
    hochberg = pmin(1, stepUp(n + 1L - rank)),
    hommel = hommelAdjustment(c(p, rep(1, n - length(p))))[rank],
    BH = ,
    fdr = pmin(1, stepUp(n / rank)),
    BY = pmin(1, stepUp(sum(1 / seq_len(n)) * n / rank))
  )
  result
}

pairwise.table <- function(compare.levels, level.names, p.adjust.method) {
  k <- length(level.names)
  table <- matrix(NA_real_, k - 1L, k - 1L, dimnames = list(level.names[-1L], level.names[-k]))
  wanted <- lower.tri(table, diag = TRUE)
  table[wanted] <- p.adjust(mapply(compare.levels, row(table)[wanted] + 1L, col(table)[wanted]), p.adjust.method)
  table
}

pairwiseResult <- function(method, name, compare, levels, adjustment) {
  p <- pairwise.table(compare, levels, adjustment)
  structure(
    list(method = method, data.name = name, p.value = p, p.adjust.method = adjustment), class = "pairwise.htest"
  )
}

pairwise.t.test <- function(x, g, p.adjust.method = p.adjust.methods, pool.sd = !paired, paired = FALSE,
                            alternative = c("two.sided", "less", "greater"), ...) {
  if (paired && pool.sd) stop("pooling of SD is incompatible with paired tests")
  name <- bothNames(substitute(x), substitute(g))
  adjustment <- match.arg(p.adjust.method)
  alternative <- match.arg(alternative)
  samples <- split(x, factor(g))
  if (!pool.sd) {
    compare <- function(i, j) {
      t.test(samples[[i]], samples[[j]], paired = paired, alternative = alternative, ...)$p.value
    }
    method <- if (paired) "paired t tests" else "t tests with non-pooled SD"
    return(pairwiseResult(method, name, compare, names(samples), adjustment))
  }
  samples <- lapply(samples, function(sample) sample[!is.na(sample)])
  n <- lengths(samples)
  df <- sum(n[n > 0L] - 1)
  pooled <- sum((vapply(samples, var, 1) * (n - 1))[n > 1L]) / df
  compare <- function(i, j) {
    t <- (mean(samples[[i]]) - mean(samples[[j]])) / sqrt(pooled * (1 / n[[i]] + 1 / n[[j]]))
    tailProbability(alternative, pt(t, df), pt(t, df, lower.tail = FALSE))
  }
  pairwiseResult("t tests with pooled SD", name, compare, names(samples), adjustment)
}

pairwise.wilcox.test <- function(x, g, p.adjust.method = p.adjust.methods, paired = FALSE, ...) {
  samples <- split(x, factor(g))
  method <- NULL
  compare <- function(i, j) {
    result <- wilcox.test(samples[[i]], samples[[j]], paired = paired, ...)
    method <<- method %||% result$method
    result$p.value
  }
  pairwiseResult(method, bothNames(substitute(x), substitute(g)), compare, names(samples), match.arg(p.adjust.method))
}

pairwise.prop.test <- function(x, n, p.adjust.method = p.adjust.methods, ...) {
  expressions <- c(deparse1(substitute(x)), if (!is.matrix(x)) deparse1(substitute(n)))
  trials <- trialCounts(x, n)
  groups <- na.omit(cbind(successes = if (is.matrix(x)) x[, 1L] else x, trials = unname(trials)))
  stopifnot("too few groups" = nrow(groups) >= 2L)
  compare <- function(i, j, x = groups[, "successes"], n = groups[, "trials"]) {
    prop.test(x[c(i, j)], n[c(i, j)], ...)$p.value
  }
  pairwiseResult(
    "Pairwise comparison of proportions", paste(expressions, collapse = " out of "), compare,
    rownames(groups) %||% seq_len(nrow(groups)), match.arg(p.adjust.method)
  )
}

print.pairwise.htest <- function(x, digits = max(1L, getOption("digits") - 5L), ...) {
  layout <- c(
    "\n\tPairwise comparisons using {method} \n\n",
    "data:  {data.name} \n\n",
    "{table}",
    "\nP value adjustment method: {p.adjust.method} \n"
  )
  cells <- replace(x$p.value, TRUE, format.pval(x$p.value, digits, na.form = "-"))
  .printLayout(layout, x, table = function() print(cells, ..., quote = FALSE))
}

TukeyHSD <- function(x, which, ordered = FALSE, conf.level = 0.95, ...) UseMethod("TukeyHSD")

TukeyHSD.aov <- function(x, which = seq_along(tabs), ordered = FALSE, conf.level = 0.95, ...) {
  tables <- model.tables(x, "means")
  if (is.null(tables$n)) stop("no factors in the fitted model")
  tabs <- tables$tables[names(tables$tables) != "Grand mean"]
  chosen <- names(tabs[which])
  if (all(is.na(chosen))) stop("'which' specified no factors")
  if (anyNA(chosen)) warning("'which' specified some non-factors which will be dropped")
  df <- x$df.residual
  variance <- sum((x$weights %||% 1) * x$residuals^2) / df
  comparisons <- lapply(setNames(nm = chosen[!is.na(chosen)]), function(term) {
    means <- as.vector(tabs[[term]])
    labels <- do.call(paste, c(expand.grid(dimnames(tabs[[term]])), sep = ":"))
    n <- rep_len(tables$n[[term]], length(means))
    ranking <- if (ordered) order(means) else seq_along(means)
    pairs <- lower.tri(diag(length(means)))
    i <- ranking[row(pairs)[pairs]]
    j <- ranking[col(pairs)[pairs]]
    difference <- means[i] - means[j]
    error <- sqrt(variance / 2 * (1 / n[i] + 1 / n[j]))
    reach <- qtukey(conf.level, length(means), df) * error
    p <- ptukey(abs(difference) / error, length(means), df, lower.tail = FALSE)
    matrix(
      c(difference, difference - reach, difference + reach, p),
      ncol = 4L, dimnames = list(paste(labels[i], labels[j], sep = "-"), c("diff", "lwr", "upr", "p adj"))
    )
  })
  structure(
    comparisons, class = c("TukeyHSD", "multicomp"), orig.call = x$call, conf.level = conf.level, ordered = ordered
  )
}

print.TukeyHSD <- function(x, digits = getOption("digits"), ...) {
  layout <- c(
    "  Tukey multiple comparisons of means\n",
    "    {level}% family-wise confidence level\n",
    ordered = "    factor levels have been ordered\n",
    "\nFit: {fit}\n\n"
  )
  about <- attributes(x)
  .printLayout(layout, about, level = format(100 * about$conf.level), fit = deparse(about$orig.call, 500L))
  roundPValues <- function(table) `[<-`(table, , "p adj", round(table[, "p adj"], digits))
  print.default(lapply(x, roundPValues), digits = digits, ...)
  invisible(x)
}
