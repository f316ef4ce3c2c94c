# Simulation and power for the designs of free1way.

# The number of observations in each block (rows) and group (columns).
countDesignCells <- function(n, alloc_ratio, blocks, strata_ratio, groupCount) {
  sizes <- ceiling(n * outer(c(1, rep_len(strata_ratio, blocks - 1L)), c(1, rep_len(alloc_ratio, groupCount - 1L))))
  `dimnames<-`(sizes, list(blocks = paste0("block", seq_len(blocks)), groups = c("Control", LETTERS[2:groupCount])))
}

rfree1way <- function(n, prob = NULL, alloc_ratio = 1, blocks = ifelse(is.null(prob), 1, NCOL(prob)), strata_ratio = 1,
                      delta = 0, offset = 0, link = c("logit", "probit", "cloglog", "loglog")) {
  link <- SHIFT_LINKS[[match.arg(link)]]
  sizes <- countDesignCells(n, alloc_ratio, blocks, strata_ratio, length(delta) + 1L)
  design <- expand.grid(dimnames(sizes), KEEP.OUT.ATTRS = FALSE)[rep(seq_along(sizes), sizes), ]
  shifts <- c(0, delta) + rep_len(offset, ncol(sizes))
  design$y <- link$p(link$q(runif(nrow(design))) + shifts[design$groups])
  if (!is.null(prob)) {
    limits <- apply(matrix(prob, NROW(prob), blocks), 2L, function(masses) cumsum(proportions(masses)))
    inner <- limits[-nrow(limits), design$blocks, drop = FALSE]
    categories <- 1L + colSums(inner < rep(design$y, each = nrow(inner)))
    design$y <- ordered(categories, seq_len(NROW(prob)), rownames(prob) %||% paste0("Y", seq_len(NROW(prob))))
  }
  if (blocks == 1) design[-1L] else design
}

# The mean information about the shifts at `delta`, in `nsim` simulated tables.
simulateShiftInformation <- function(sizes, prob, delta, link, nsim) {
  masses <- matrix(prob, NROW(prob), nrow(sizes))
  limits <- link$q(apply(masses, 2L, function(column) cumsum(column) / cumsum(column)[length(column)]))
  Reduce(`+`, lapply(seq_len(nsim), function(replicate) {
    counts <- array(0, c(NROW(prob), ncol(sizes), nrow(sizes), 2L))
    for (block in seq_len(nrow(sizes))) for (group in seq_len(ncol(sizes))) {
      masses <- diff(c(0, link$p(limits[, block] - c(0, delta)[group])))
      counts[, group, block, 2L] <- rmultinom(1L, sizes[block, group], masses)
    }
    fitShiftModel(listShiftCells(counts), link, delta, logical(length(delta)))$information
  })) / nsim
}

power.free1way.test <- function(n = NULL, prob = if (is.null(n)) NULL else rep.int(1 / n, n), alloc_ratio = 1,
                                blocks = if (is.null(prob)) 1 else NCOL(prob), strata_ratio = 1, delta = NULL, mu = 0,
                                sig.level = 0.05, power = NULL, link = c("logit", "probit", "cloglog", "loglog"),
                                alternative = c("two.sided", "less", "greater"), nsim = 100, seed = NULL,
                                tol = .Machine$double.eps^0.25) {
  if (sum(vapply(list(n, delta, sig.level, power), is.null, NA)) != 1L)
    stop("exactly one of 'n', 'delta', 'power', and 'sig.level' must be NULL")
  link <- SHIFT_LINKS[[match.arg(link)]]
  alternative <- match.arg(alternative)
  if (length(delta) > 1L && alternative != "two.sided") stop("one-sided alternatives need two groups")
  if (!exists(".Random.seed", globalenv(), inherits = FALSE)) runif(1L)
  outerState <- get(".Random.seed", globalenv())
  if (!is.null(seed)) {
    on.exit(assign(".Random.seed", outerState, globalenv()))
    set.seed(seed)
  }
  # Each evaluation draws the same numbers, so that the power is a function of the design.
  state <- get(".Random.seed", globalenv())
  force(prob)
  assess <- function(n, delta, sig.level) {
    assign(".Random.seed", state, globalenv())
    sizes <- countDesignCells(n, alloc_ratio, blocks, strata_ratio, length(delta) + 1L)
    information <- simulateShiftInformation(sizes, prob %||% rep(1, ceiling(n)), delta, link, nsim)
    effect <- c(chol(information) %*% (delta - mu))
    power <- if (alternative != "two.sided") pnorm(qnorm(sig.level) + if (alternative == "less") -effect else effect)
      else pchisq(qchisq(1 - sig.level, length(delta)), length(delta), sum(effect^2), lower.tail = FALSE)
    list(sizes = sizes, power = power, error = if (length(delta) == 1L) 1 / sqrt(c(information)))
  }
  solveFor <- function(compute, interval) uniroot(function(x) compute(x)$power - power, interval, extendInt = "upX",
                                                  tol = tol)$root
  direction <- if (alternative == "less") -1 else 1
  if (is.null(n)) n <- ceiling(solveFor(function(n) assess(n, delta, sig.level), c(10, 200)))
  if (is.null(delta))
    delta <- mu + direction * solveFor(function(size) assess(n, mu + direction * size, sig.level), 0:1)
  if (is.null(sig.level)) sig.level <- plogis(solveFor(function(logit) assess(n, delta, plogis(logit)), c(-6, 0)))
  found <- assess(n, delta, sig.level)
  totals <- colSums(found$sizes)
  addends <- paste0(totals, " (", names(totals), ")", collapse = " + ")
  structure(class = "power.htest", c(
    list(n = n, `Total sample size` = paste(addends, "=", sum(totals)), power = found$power, sig.level = sig.level),
    `Standard error` = found$error, setNames(list(delta), link$parameter),
    note = paste0("'n' is sample size in control group", if (blocks > 1) " of the first block"),
    method = nameShiftTest(link, length(totals), blocks > 1)
  ))
}
