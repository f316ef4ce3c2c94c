# Distribution-free inference in the stratified one-way layout, which R 4.6 added.

free1way <- function(y, ...) UseMethod("free1way")

free1way.formula <- function(formula, data, weights, subset, na.action = na.pass, event = NULL, ...) {
  if (missing(formula) || length(formula) != 3L) stop("'formula' missing or incorrect")
  if (is.call(formula[[3L]]) && identical(formula[[3L]][[1L]], quote(`|`))) formula[[3L]][[1L]] <- quote(`+`)
  call <- match.call()
  frame <- frameOfCall(call, c("data", "weights", "subset", "na.action", "event"), parent.frame(), formula = formula)
  variables <- frame[!startsWith(names(frame), "(")]
  if (!length(variables) %in% 2:3) stop("'formula' missing or incorrect")
  y <- variables[[1L]]
  event <- frame[["(event)"]]
  if (inherits(y, "Surv")) {
    if (attr(y, "type") != "right") stop("only right-censoring is supported")
    event <- unclass(y)[, 2L] > 0
    y <- unclass(y)[, 1L]
  }
  fit <- free1way(y, groups = variables[[2L]], blocks = if (length(variables) > 2L) variables[[3L]], event = event,
                  weights = model.weights(frame), varnames = names(variables), ...)
  fit[c("call", "data")] <- list(call, frame)
  fit
}

free1way.numeric <- function(y, groups, blocks = NULL, event = NULL, weights = NULL, nbins = 0, varnames = NULL, ...) {
  varnames <- varnames %||% vapply(c(substitute(y), substitute(groups), substitute(blocks)), deparse1, "")
  if (nbins > 0 && !is.null(event)) stop("'nbins' is not available with censoring")
  breaks <- sort(unique(y))
  if (nbins > 0 && nbins < length(breaks)) breaks <- unique(quantile(y, seq_len(nbins) / (nbins + 1), na.rm = TRUE))
  categories <- ordered(findInterval(y, breaks, left.open = TRUE))
  fit <- free1way(categories, groups, blocks, event, weights, varnames, ...)
  `[[<-`(fit, "call", match.call())
}

free1way.factor <- function(y, groups, blocks = NULL, event = NULL, weights = NULL, varnames = NULL, ...) {
  varnames <- varnames %||% vapply(c(substitute(y), substitute(groups), substitute(blocks)), deparse1, "")
  if (nlevels(y) > 2L && !is.ordered(y)) stop("a response with more than two levels must be ordered")
  factors <- list(y, factor(groups), factor(blocks %||% rep(1L, length(y))),
                  factor(event %||% rep(TRUE, length(y)), c(FALSE, TRUE)))
  counts <- tapply(weights %||% rep(1, length(y)), factors, sum, default = 0)
  names(dimnames(counts)) <- c(varnames, "", "")[1:4]
  fit <- free1way(as.table(counts), ...)
  fit$data.name <- describeLayout(varnames, toString(levels(factors[[2L]])), !is.null(blocks))
  `[[<-`(fit, "call", match.call())
}

describeLayout <- function(varnames, groups, isStratified) {
  paste0(varnames[1L], " by ", varnames[2L], " (", groups, ")",
         if (isStratified) paste(" \n\t stratified by", varnames[3L]))
}

nameShiftTest <- function(link, groupCount, isStratified) {
  paste0(if (isStratified) "Stratified", " ", groupCount, "-sample ", rep_len(link$tests, 2L)[1L + (groupCount > 2L)],
         " test against ", link$model, " alternatives")
}

free1way.table <- function(y, link = c("logit", "probit", "cloglog", "loglog"), mu = 0, B = 0, exact = FALSE, ...) {
  chkDots(...)
  extents <- dim(y)
  if (!length(extents) %in% 2:4 || extents[2L] < 2L) stop("'y' must be a table of responses by at least two groups")
  linkName <- match.arg(link)
  link <- SHIFT_LINKS[[linkName]]
  counts <- array(if (length(extents) == 4L) y else c(0 * y, y), c(c(extents, 1L)[1:3], 2L))
  isStratified <- dim(counts)[3L] > 1L
  if (exact && (linkName != "logit" || extents[2L] > 2L || isStratified || any(mu != 0, counts[, , , 1L] > 0)))
    stop("the exact distribution is only available for unstratified two-sample proportional odds models")
  cells <- listShiftCells(counts)
  offsets <- rep_len(mu, extents[2L] - 1L)
  fit <- fitShiftModel(cells, link, 0 * offsets)
  null <- fitShiftModel(cells, link, offsets, logical(length(offsets)))
  # A permuted observation keeps its score, so the score must depend on the response alone.
  response <- paste(cells$block, cells$lower, cells$upper)
  scores <- ave(cells$weight * null$residuals, response, FUN = sum) / ave(cells$weight, response, FUN = sum)
  perm <- computePermutationMoments(cells, scores)
  if (exact) perm <- c(perm, enumeratePermutationSums(cells, scores), isExact = TRUE)
  else if (B > 0) perm <- c(perm, list(sums = simulatePermutationSums(cells, scores, B), weights = 1 / B))
  groups <- dimnames(y)[[2L]] %||% LETTERS[seq_len(extents[2L])]
  labels <- paste0(names(dimnames(y))[2L], groups[-1L])
  structure(list(
    coefficients = setNames(fit$shifts - offsets, labels), value = -fit$logLik,
    hessian = `dimnames<-`(fit$information, list(labels, labels)),
    vcov = `dimnames<-`(solve(fit$information), list(labels, labels)), table = y, cells = cells,
    mu = setNames(mu, rep(link$parameter, length(mu))), link = link, null = null[c("logLik", "score", "information")],
    perm = perm, data.name = describeLayout(names(dimnames(y)), deparse1(groups), isStratified), call = match.call(),
    method = nameShiftTest(link, extents[2L], isStratified)
  ), class = "free1way")
}

# The statistic and p-value for a vector of `scores` with mean zero and that `covariance`, and optionally for the
# discrete distribution of the columns of `draws` with the probabilities `weights`.
testScores <- function(label, scores, covariance, alternative, isSigned, tol, draws = NULL, weights = NULL) {
  if (alternative != "two.sided" && !isSigned) stop("cannot compute one-sided p-values in free1way", call. = FALSE)
  precision <- solve(covariance, tol = tol)
  standardize <- function(x) if (isSigned) c(x) * sqrt(c(precision)) else colSums(x * (precision %*% x))
  statistic <- standardize(cbind(scores))
  orient <- function(x) switch(alternative, two.sided = abs(x), greater = x, less = -x)
  p <- if (!is.null(draws)) sum(weights * (orient(standardize(draws)) >= orient(statistic) - 1e-8))
    else if (isSigned) pnorm(-orient(statistic)) * (1 + (alternative == "two.sided"))
    else pchisq(statistic, length(scores), lower.tail = FALSE)
  name <- paste(label, if (isSigned) "Z" else "chi-squared")
  c(list(statistic = setNames(statistic, name)),
    if (!isSigned) list(parameter = c(df = length(scores))), list(p.value = setNames(p, name)))
}

testShifts <- function(x, test, alternative, tol = .Machine$double.eps) {
  perm <- x$perm
  isSingle <- length(x$coefficients) == 1L
  isSigned <- isSingle && alternative != "two.sided"
  ratio <- sqrt(max(0, -2 * (x$value + x$null$logLik)))
  result <- switch(match.arg(test, c("Permutation", "Wald", "LRT", "Rao")),
    Permutation = testScores("Perm", perm$observed - perm$mean, perm$covariance, alternative, isSingle, tol,
                             if (!is.null(perm$sums)) perm$sums - perm$mean, perm$weights),
    Wald = testScores("Wald", x$coefficients, x$vcov, alternative, isSigned, tol),
    Rao = testScores("Rao", x$null$score, x$null$information, alternative, isSigned, tol),
    LRT = testScores("logLR", c(ratio, 0 * x$coefficients[-1L]), diag(nrow(x$vcov)), alternative, FALSE, tol)
  )
  if (isTRUE(perm$isExact) && startsWith(names(result$statistic), "Perm"))
    result$statistic <- c(W = x$null$score / sqrt(c(x$null$information)))
  structure(c(result, list(null.value = x$mu, alternative = alternative, method = x$method, data.name = x$data.name)),
            class = "htest")
}

print.free1way <- function(x, ...) {
  print(testShifts(x, "Permutation", "two.sided"), ...)
  invisible(x)
}

summary.free1way <- function(object, test, alternative = c("two.sided", "less", "greater"), tol = .Machine$double.eps,
                             ...) {
  alternative <- match.arg(alternative)
  if (!missing(test)) return(testShifts(object, test, alternative, tol))
  table <- coefficientTable(coef(object), sqrt(diag(vcov(object))), NULL)
  if (alternative != "two.sided") table[, 4L] <- pnorm(table[, 3L], lower.tail = alternative == "less")
  colnames(table)[c(1L, 4L)] <- c(object$link$parameter,
                                  switch(alternative, two.sided = "P(>|z|)", less = "P(<z)", greater = "P(>z)"))
  structure(list(call = object$call, coefficients = table), class = "summary.free1way")
}

print.summary.free1way <- function(x, ...) {
  printCall(x$call)
  cat("Coefficients:\n")
  printCoefmat(x$coefficients, ...)
  invisible(x)
}

transformShifts <- function(shifts, link, what) {
  switch(what, shift = shifts, PI = , AUC = link$index(shifts), OVL = link$overlap(shifts))
}

coef.free1way <- function(object, what = c("shift", "PI", "AUC", "OVL"), ...) {
  transformShifts(object$coefficients, object$link, match.arg(what))
}

vcov.free1way <- function(object, ...) object$vcov

logLik.free1way <- function(object, ...) -object$value

model.frame.free1way <- function(formula, ...) formula$data %||% as.data.frame(formula$table)

terms.free1way <- function(x, ...) terms(model.frame(x))

model.matrix.free1way <- function(object, ...) {
  model.matrix(~ ., model.frame(object)[2L])[, -1L, drop = FALSE]
}

confint.free1way <- function(object, parm, level = 0.95, test = c("Permutation", "Wald", "LRT", "Rao"),
                             what = c("shift", "PI", "AUC", "OVL"), ...) {
  test <- match.arg(test)
  estimates <- coef(object)
  if (test == "Permutation" && length(estimates) > 1L)
    stop("permutation confidence intervals only available for 2-sample comparisons in confint.free1way")
  tails <- c(1 - level, 1 + level) / 2
  perm <- object$perm
  offsets <- rep_len(object$mu, length(estimates))
  targets <- if (test != "Permutation") qnorm(tails) else if (is.null(perm$sums)) {
    -qnorm(rev(tails), perm$mean, sqrt(c(perm$covariance)))
  } else {
    ranking <- order(perm$sums)
    -perm$sums[ranking][findInterval(rev(tails), cumsum(rep_len(perm$weights, length(ranking))[ranking])) + 1L]
  }
  findLimits <- function(k) {
    wald <- estimates[[k]] + qnorm(tails) * sqrt(object$vcov[k, k])
    # A statistic that increases with the hypothetical shift.
    computeStatistic <- function(shift) {
      fit <- fitShiftModel(object$cells, object$link, offsets + replace(estimates, k, shift), seq_along(estimates) != k)
      switch(test, Rao = -fit$score[k] * sqrt(solve(fit$information)[k, k]),
             LRT = sign(shift - estimates[[k]]) * sqrt(max(0, -2 * (fit$logLik + object$value))))
    }
    if (test == "Wald") return(wald)
    if (test == "Permutation") return(estimates[[k]] + targets * c(object$vcov))
    vapply(1:2, function(side) uniroot(function(shift) computeStatistic(shift) - targets[side],
                                       sort(c(estimates[[k]], wald[side])), extendInt = "upX", tol = 1e-9)$root, 1)
  }
  indices <- setNames(seq_along(estimates), names(estimates))
  if (!missing(parm)) indices <- indices[parm]
  limits <- t(vapply(indices, findLimits, setNames(tails, paste(100 * tails, "%"))))
  transformShifts(limits, object$link, match.arg(what))
}

plot.free1way <- function(x, ..., block = 1L, cdf = FALSE, model = TRUE, col = seq_len(length(coef(object)) + 1L),
                          lty = 1:2, legend = TRUE) {
  object <- x
  extents <- c(dim(x$table), 1L, 1L)[1:4]
  if (extents[4L] == 2L && any(array(x$table, extents)[, , , 1L] > 0)) stop("censored responses cannot be plotted")
  if (is.character(block)) block <- match(block, dimnames(x$table)[[3L]])
  counts <- array(x$table, extents)[, , block, extents[4L]]
  counts <- counts[rowSums(counts) > 0, , drop = FALSE]
  shifts <- coef(x) + rep_len(x$mu, length(coef(x)))
  cells <- listShiftCells(array(c(0 * counts, counts), c(dim(counts), 1L, 2L)))
  fitted <- outer(c(fitShiftModel(cells, x$link, shifts, logical(length(shifts)))$intercepts, Inf), c(0, shifts), `-`)
  empirical <- apply(counts, 2L, function(column) cumsum(column) / sum(column))
  matplot(if (cdf) empirical else x$link$q(empirical), type = "s", col = col, lty = lty[1L], xlab = "Rank of response",
          ylab = if (cdf) "Probability" else "Link of probability", ...)
  if (model) matlines(if (cdf) x$link$p(fitted) else fitted, type = "s", col = col, lty = rep_len(lty, 2L)[2L])
  if (legend) graphics::legend("topleft", legend = dimnames(x$table)[[2L]], col = col, lty = lty[1L], bty = "n")
  invisible()
}

ppplot <- function(x, y, plot.it = TRUE, xlab = paste("Cumulative probabilities for", deparse1(substitute(x))),
                   ylab = paste("Cumulative probabilities for", deparse1(substitute(y))), main = "P-P plot", ...,
                   conf.level = NULL, conf.args = list(link = "logit", type = "Wald", col = NA, border = NULL)) {
  pooled <- sort(unique(c(x, y)))
  curve <- stepfun(ecdf(x)(pooled), c(0, ecdf(y)(pooled)))
  if (!plot.it) return(curve)
  plot(curve, xlim = 0:1, ylim = 0:1, xlab = xlab, ylab = ylab, main = main, do.points = FALSE, ...)
  if (!is.null(conf.level)) {
    fit <- free1way(c(x, y), rep(1:2, c(length(x), length(y))), link = conf.args$link %||% "logit")
    grid <- seq(0, 1, length.out = 201L)
    shifted <- function(shift) fit$link$p(fit$link$q(grid) - shift)
    limits <- confint(fit, level = conf.level, test = conf.args$type %||% "Wald")
    polygon(c(grid, rev(grid)), c(shifted(limits[1L]), rev(shifted(limits[2L]))), col = conf.args$col %||% NA,
            border = conf.args$border)
    lines(grid, shifted(coef(fit)))
    lines(curve, do.points = FALSE)
  }
  invisible(curve)
}
