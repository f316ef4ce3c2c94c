# The semiparametric shift model behind free1way: F_k(y) = F(theta_y - delta_k) within each block.

SHIFT_LINKS <- list(
  logit = list(
    p = plogis, q = qlogis, d = dlogis, slope = function(z) -tanh(z / 2), parameter = "log-odds ratio",
    tests = c("Wilcoxon", "Kruskal-Wallis"), model = "proportional odds",
    index = function(delta) ifelse(delta == 0, 0.5, exp(delta) * (expm1(delta) - delta) / expm1(delta)^2),
    overlap = function(delta) 2 * plogis(-abs(delta) / 2)
  ),
  probit = list(
    p = pnorm, q = qnorm, d = dnorm, slope = function(z) -z, parameter = "generalised Cohen's d",
    tests = "van der Waerden normal scores", model = "latent normal shift",
    index = function(delta) pnorm(delta / sqrt(2)), overlap = function(delta) 2 * pnorm(-abs(delta) / 2)
  ),
  cloglog = list(
    p = function(z) -expm1(-exp(z)), q = function(p) log(-log1p(-p)), d = function(z) exp(z - exp(z)),
    slope = function(z) -expm1(z), parameter = "log-hazard ratio", tests = "Savage", model = "proportional hazards",
    index = plogis, overlap = function(delta) computeGumbelOverlap(delta)
  ),
  loglog = list(
    p = function(z) exp(-exp(-z)), q = function(p) -log(-log(p)), d = function(z) exp(-z - exp(-z)),
    slope = function(z) expm1(-z), parameter = "log-reverse time hazard ratio", tests = "Lehmann", model = "Lehmann",
    index = plogis, overlap = function(delta) computeGumbelOverlap(delta)
  )
)

computeGumbelOverlap <- function(delta) {
  size <- abs(delta)
  ifelse(size == 0, 1, 1 - exp(-size / expm1(size)) + exp(size / expm1(-size)))
}

# The non-empty cells of `counts` (response, group, block, and censored or observed), with the indices of the
# intercepts below and above each; 0 stands for an infinite one. `start` has the pooled probability at each intercept.
listShiftCells <- function(counts) {
  cells <- list()
  start <- numeric()
  for (block in seq_len(dim(counts)[3L])) {
    part <- array(counts[, , block, ], dim(counts)[-3L])
    at <- which(part > 0, arr.ind = TRUE)
    isObserved <- at[, 3L] == 2L
    rank <- findInterval(at[, 1L], sort(unique(at[isObserved, 1L])))
    below <- rank - isObserved
    count <- max(0L, below)
    if (count == 0L) next
    above <- ifelse(isObserved & rank <= count, rank, 0L)
    toGlobal <- function(index) ifelse(index > 0L, index + length(start), 0L)
    cells[[block]] <- cbind(weight = part[at], group = at[, 2L], block = block, lower = toGlobal(below),
                            upper = toGlobal(above))
    start <- c(start, cumsum(sumByIndex(part[at], below + 1L, count + 1L))[seq_len(count)] / sum(part))
  }
  if (!length(start)) stop("the response must have at least two levels within a block", call. = FALSE)
  c(as.list(as.data.frame(do.call(rbind, cells))), list(start = start, groupCount = dim(counts)[2L]))
}

# The sums of the rows of `values` for the indices 1 to `count`; index 0 is left out.
sumByIndex <- function(values, index, count) {
  sums <- rowsum(rbind(as.matrix(values), matrix(0, count + 1L, NCOL(values))), c(index, 0:count))
  unname(sums[-1L, , drop = !is.matrix(values)])
}

solveTridiagonal <- function(diagonal, offDiagonal, right) {
  for (i in seq_along(diagonal)[-1L]) {
    ratio <- offDiagonal[i - 1L] / diagonal[i - 1L]
    diagonal[i] <- diagonal[i] - ratio * offDiagonal[i - 1L]
    right[i, ] <- right[i, ] - ratio * right[i - 1L, ]
  }
  following <- 0
  for (i in rev(seq_along(diagonal))) right[i, ] <- following <- (right[i, ] - offDiagonal[i] * following) / diagonal[i]
  right
}

# The log-likelihood, the score of each cell for a shift, and the score and information of `shifts` after the
# intercepts are eliminated. `interceptStep` gives the Newton step of the intercepts for a step of the shifts.
evaluateShiftModel <- function(cells, link, intercepts, shifts) {
  describeLimit <- function(index, infinity) {
    z <- c(infinity, intercepts)[index + 1L] - c(0, shifts)[cells$group]
    density <- ifelse(index > 0L, link$d(z), 0)
    list(p = link$p(z), density = density, bend = ifelse(density > 0, density * link$slope(z), 0))
  }
  low <- describeLimit(cells$lower, -Inf)
  high <- describeLimit(cells$upper, Inf)
  mass <- high$p - low$p
  if (!all(mass > 0)) return(list(logLik = -Inf))
  w <- cells$weight
  a <- low$density / mass
  b <- high$density / mass
  lowLow <- w * (a^2 + low$bend / mass)
  highHigh <- w * (b^2 - high$bend / mass)
  lowHigh <- -w * a * b
  groups <- diag(cells$groupCount)[cells$group, -1L, drop = FALSE]
  byIntercept <- function(atLower, atUpper) {
    sumByIndex(atLower, cells$lower, length(intercepts)) + sumByIndex(atUpper, cells$upper, length(intercepts))
  }
  cross <- -byIntercept((lowLow + lowHigh) * groups, (highHigh + lowHigh) * groups)
  solved <- solveTridiagonal(byIntercept(lowLow, highHigh), sumByIndex(lowHigh, cells$lower, length(intercepts)),
                             cbind(byIntercept(-w * a, w * b), cross))
  list(
    logLik = sum(w * log(mass)), residuals = a - b,
    score = c(crossprod(groups, w * (a - b)) - crossprod(cross, solved[, 1L])),
    information = crossprod(groups, (lowLow + 2 * lowHigh + highHigh) * groups) - crossprod(cross, solved[, -1L]),
    interceptStep = function(step) c(solved %*% c(1, -step))
  )
}

# Maximises the likelihood by damped Newton steps, holding those `shifts` that are not `free`.
fitShiftModel <- function(cells, link, shifts, free = rep(TRUE, length(shifts))) {
  intercepts <- link$q(cells$start) + sum(cells$weight * c(0, shifts)[cells$group]) / sum(cells$weight)
  fit <- evaluateShiftModel(cells, link, intercepts, shifts)
  if (!is.finite(fit$logLik)) stop("the likelihood is zero at the starting values", call. = FALSE)
  for (iteration in 1:200) {
    step <- numeric(length(shifts))
    if (any(free)) step[free] <- solve(fit$information[free, free], fit$score[free], tol = 0)
    interceptStep <- fit$interceptStep(step)
    if (max(abs(c(step, interceptStep))) < 1e-9) return(c(fit, list(shifts = shifts, intercepts = intercepts)))
    for (share in 2^-(0:40)) {
      trial <- evaluateShiftModel(cells, link, intercepts + share * interceptStep, shifts + share * step)
      if (trial$logLik >= fit$logLik - 1e-10 * abs(fit$logLik)) break
    }
    if (!is.finite(trial$logLik) || max(abs(shifts)) > 30) break
    intercepts <- intercepts + share * interceptStep
    shifts <- shifts + share * step
    fit <- trial
  }
  stop("the likelihood has no maximum: the groups may be completely separated", call. = FALSE)
}

# The sums of `scores` in all groups but the first, with their mean and covariance under permutation within blocks.
computePermutationMoments <- function(cells, scores) {
  groups <- diag(cells$groupCount)[cells$group, -1L, drop = FALSE]
  moments <- list(observed = c(crossprod(groups, cells$weight * scores)), mean = 0, covariance = 0)
  for (rows in split(seq_along(scores), cells$block)) {
    w <- cells$weight[rows]
    sizes <- c(crossprod(groups[rows, , drop = FALSE], w))
    average <- weighted.mean(scores[rows], w)
    spread <- sum(w * (scores[rows] - average)^2) / (sum(w) - 1)
    moments$mean <- moments$mean + average * sizes
    moments$covariance <- moments$covariance + spread * (diag(sizes, length(sizes)) - tcrossprod(sizes) / sum(w))
  }
  moments
}

# `count` draws of the sums of `scores`, one in each column.
simulatePermutationSums <- function(cells, scores, count) {
  Reduce(`+`, lapply(split(seq_along(scores), cells$block), function(rows) {
    levels <- sort(unique(scores[rows]))
    totals <- sumByIndex(cells$weight[rows], match(scores[rows], levels), length(levels))
    tables <- r2dtable(count, c(totals), sumByIndex(cells$weight[rows], cells$group[rows], cells$groupCount))
    matrix(vapply(tables, function(table) c(levels %*% table)[-1L], numeric(cells$groupCount - 1L)), ncol = count)
  }))
}

# The exact distribution of the sum of logistic scores in the second of two groups. They are linear in the mid-ranks.
enumeratePermutationSums <- function(cells, scores) {
  ranks <- 2 * rank(rep(scores, cells$weight))
  size <- sum(cells$weight[cells$group == 2L])
  ways <- matrix(c(1, numeric(size)), size + 1L, 1L)
  for (rank in ranks) {
    shifted <- rbind(0, ways[-(size + 1L), , drop = FALSE])
    ways <- (cbind(ways, matrix(0, size + 1L, rank)) + cbind(matrix(0, size + 1L, rank), shifted)) / 2
  }
  n <- length(ranks)
  list(sums = rbind((seq_len(ncol(ways)) - 1 - size * (n + 1)) / n), weights = proportions(ways[size + 1L, ]))
}
