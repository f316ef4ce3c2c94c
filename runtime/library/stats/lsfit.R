# Least squares on matrices, without formulas.

lsfit <- function(x, y, wt = NULL, intercept = TRUE, tolerance = 1e-07, yname = NULL) {
  x <- as.matrix(x)
  y <- as.matrix(y)
  colnames(x) <- colnames(x) %||% if (ncol(x) == 1L) "X" else paste0("X", seq_len(ncol(x)))
  if (intercept) x <- cbind(Intercept = 1, x)
  if (ncol(y) > 1L) yname <- yname %||% colnames(y) %||% paste0("Y", seq_len(ncol(y)))
  if (nrow(x) != nrow(y)) stop(sprintf("'X' matrix has %d cases (rows), 'Y' has %d cases (rows)", nrow(x), nrow(y)))
  if (!is.null(wt) && length(wt) != nrow(y)) {
    stop(gettextf("number of weights = %d should equal %d (number of responses)", length(wt), nrow(y)))
  }
  good <- complete.cases(x, y, wt)
  if (!all(good)) {
    warning(sprintf(ngettext(sum(!good), "%d missing value deleted", "%d missing values deleted"), sum(!good)))
  }
  if (sum(good) < ncol(x)) stop(sprintf("only %d cases, but %d variables", sum(good), ncol(x)))
  if (any(wt[good] < 0)) stop("negative weights not allowed")
  root <- if (is.null(wt)) rep(1, sum(good)) else sqrt(wt[good])
  solution <- leastSquares(x[good, , drop = FALSE] * root, y[good, , drop = FALSE] * root, tolerance)
  if (solution$rank < ncol(x)) warning("'X' matrix was collinear")
  labels <- colnames(x)[solution$pivot]
  estimates <- matrix(solution$coefficients, ncol(x), dimnames = list(labels, yname))
  residuals <- matrix(NA_real_, nrow(y), ncol(y), dimnames = list(NULL, yname))
  residuals[good, ] <- solution$residuals / root
  idle <- which(good)[root == 0]
  residuals[idle, ] <- y[idle, , drop = FALSE] - x[idle, solution$pivot, drop = FALSE] %*% estimates
  single <- function(values) if (ncol(y) == 1L) values[, 1L] else values
  colnames(solution$qr) <- labels
  decomposition <- c(list(qt = single(unname(solution$effects))), solution[c("qr", "qraux", "rank", "pivot", "tol")])
  c(
    list(coefficients = single(estimates), residuals = single(residuals)), if (!is.null(wt)) list(wt = wt),
    list(intercept = intercept, qr = structure(decomposition, class = "qr"))
  )
}

# The weighted residuals of the complete cases, and what follows from them.
lsSpread <- function(fit) {
  residuals <- as.matrix(fit$residuals)
  good <- complete.cases(residuals, fit$wt)
  if (any(fit$wt[good] == 0)) {
    warning("observations with 0 weight not used in calculating standard deviation", call. = FALSE)
  }
  residuals <- residuals[good, , drop = FALSE] * sqrt(fit$wt[good] %||% 1)
  rank <- fit$qr$rank
  n <- sum(good) - sum(fit$wt[good] == 0)
  labels <- colnames(fit$qr$qr)[seq_len(rank)]
  unscaled <- structure(chol2inv(fit$qr$qr, rank), dimnames = list(labels, labels))
  deviation <- sqrt(colSums(residuals^2) / (n - rank))
  list(
    good = good, residuals = residuals, n = n, rank = rank, deviation = deviation, unscaled = unscaled,
    errors = outer(sqrt(diag(unscaled)), deviation)
  )
}

ls.diag <- function(ls.out) {
  spread <- lsSpread(ls.out)
  if (!all(spread$good)) warning("missing observations deleted")
  leverage <- hat(ls.out$qr)
  df <- spread$n - spread$rank
  standardised <- spread$residuals / outer(sqrt(1 - leverage), spread$deviation)
  studentised <- standardised * sqrt((df - 1) / (df - standardised^2))
  padded <- function(values) {
    values <- as.matrix(values)[match(seq_along(spread$good), which(spread$good)), , drop = FALSE]
    if (ncol(values) == 1L) as.vector(values) else values
  }
  list(
    std.dev = spread$deviation, hat = padded(leverage), std.res = padded(standardised), stud.res = padded(studentised),
    cooks = padded(standardised^2 * leverage / (spread$rank * (1 - leverage))),
    dfits = padded(sqrt(leverage / (1 - leverage)) * studentised), correlation = cov2cor(spread$unscaled),
    std.err = spread$errors, cov.scaled = mean(spread$deviation^2) * spread$unscaled, cov.unscaled = spread$unscaled
  )
}

ls.print <- function(ls.out, digits = 4L, print.it = TRUE) {
  spread <- lsSpread(ls.out)
  responses <- colnames(spread$residuals)
  slopes <- setdiff(seq_len(spread$rank), if (ls.out$intercept) 1L)
  explained <- colSums(as.matrix(ls.out$qr$qt)[slopes, , drop = FALSE]^2)
  df <- spread$n - spread$rank
  r2 <- explained / (explained + colSums(spread$residuals^2))
  f <- explained / length(slopes) / spread$deviation^2
  p <- pf(f, length(slopes), df, lower.tail = FALSE)
  shown <- function(values) format(round(values, digits))
  summary <- cbind(shown(spread$deviation), shown(r2), shown(f), format(length(slopes)), format(df), shown(p))
  dimnames(summary) <- list(responses, c("Mean Sum Sq", "R Squared", "F-value", "Df 1", "Df 2", "Pr(>F)"))
  tables <- lapply(seq_along(f), function(k) {
    table <- coefficientTable(as.matrix(ls.out$coefficients)[seq_len(spread$rank), k], spread$errors[, k], df)
    dimnames(table) <- list(rownames(spread$unscaled), c("Estimate", "Std.Err", "t-value", "Pr(>|t|)"))
    if (print.it) {
      if (length(f) > 1L) cat("Response:", responses[k], "\n\n")
      cat("Residual Standard Error=", shown(spread$deviation[k]), "\nR-Square=", shown(r2[k]), "\n", sep = "")
      cat("F-statistic (df=", length(slopes), ", ", df, ")=", shown(f[k]), "\np-value=", shown(p[k]), "\n\n", sep = "")
      print(round(table, digits))
      cat("\n\n")
    }
    table
  })
  invisible(list(summary = summary, coef.table = setNames(tables, responses)))
}
