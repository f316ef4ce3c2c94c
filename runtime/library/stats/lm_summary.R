# Summaries of linear models.

# Estimates with their standard errors and tests: by t on `df` degrees of freedom, or by z if that is NULL.
coefficientTable <- function(estimates, errors, df) {
  ratio <- estimates / errors
  p <- if (is.null(df)) 2 * pnorm(-abs(ratio)) else if (df > 0) 2 * pt(-abs(ratio), df) else ratio * NaN
  letter <- if (is.null(df)) "z" else "t"
  labels <- c("Estimate", "Std. Error", paste(letter, "value"), sprintf("Pr(>|%s|)", letter))
  matrix(c(estimates, errors, ratio, p), ncol = 4L, dimnames = list(names(estimates), labels))
}

summary.lm <- function(object, correlation = FALSE, symbolic.cor = FALSE, ...) {
  if (is.null(object$terms)) stop("invalid 'lm' object:  no 'terms' component")
  if (!inherits(object, "lm")) warning("calling summary.lm(<fake-lm-object>) ...")
  rank <- object$rank
  df <- object$df.residual
  weights <- object$weights %||% 1
  fitted <- object$fitted.values - (object$offset %||% 0)
  intercept <- attr(object$terms, "intercept")
  centre <- if (!intercept) 0 else if (is.null(object$weights)) mean(fitted) else sum(weights * fitted / sum(weights))
  explained <- sum(weights * (fitted - centre)^2)
  unexplained <- sum(weights * object$residuals^2)
  variance <- unexplained / df
  if (rank > 0L && is.finite(variance) && variance < (mean(fitted)^2 + var(as.vector(fitted))) * 1e-30) {
    warning("essentially perfect fit: summary may be unreliable")
  }
  estimates <- object$coefficients[estimableColumns(object)]
  covariance <- if (rank > 0L) unscaledCovariance(object) else matrix(NA_real_, 0L, 0L)
  if (rank > 0L) dimnames(covariance) <- list(names(estimates), names(estimates))
  errors <- sqrt(diag(covariance) * variance)
  result <- unclass(object)[c("call", "terms", if (!is.null(object$weights)) "weights")]
  result$residuals <- sqrt(weights) * object$residuals
  result$coefficients <- coefficientTable(estimates, errors, df)
  result$aliased <- is.na(object$coefficients)
  result$sigma <- sqrt(variance)
  result$df <- c(rank, df, length(object$coefficients))
  result[c("r.squared", "adj.r.squared")] <- 0
  if (rank > intercept) {
    result$r.squared <- explained / (explained + unexplained)
    result$adj.r.squared <- 1 - (1 - result$r.squared) * ((df + rank - intercept) / df)
    result$fstatistic <- c(value = explained / (rank - intercept) / variance, numdf = rank - intercept, dendf = df)
  }
  result$cov.unscaled <- covariance
  if (correlation) {
    result$correlation <- covariance * variance / outer(errors, errors)
    result$symbolic.cor <- symbolic.cor
  }
  result$na.action <- object$na.action
  structure(result, class = "summary.lm")
}

fiveQuantiles <- function(x) setNames(quantile(x, na.rm = TRUE), c("Min", "1Q", "Median", "3Q", "Max"))

printCoefficients <- function(table, aliased, digits, signif.stars, ...) {
  if (!length(aliased)) return(cat("\nNo Coefficients\n"))
  if (any(aliased)) {
    cat("\nCoefficients: (", sum(aliased), " not defined because of singularities)\n", sep = "")
    estimable <- table
    table <- matrix(NA, length(aliased), 4L, dimnames = list(names(aliased), colnames(table)))
    table[!aliased, ] <- estimable
  } else {
    cat("\nCoefficients:\n")
  }
  printCoefmat(table, digits = digits, signif.stars = signif.stars, na.print = "NA", ...)
}

printCorrelations <- function(correlation, symbolic, digits, heading = "Correlation of Coefficients:\n") {
  cat(heading)
  if (isTRUE(symbolic)) return(print(symnum(correlation, abbr.colnames = NULL)))
  text <- format(round(correlation, 2L), nsmall = 2L, digits = digits)
  text[!lower.tri(text)] <- ""
  print(text[-1L, -ncol(text), drop = FALSE], quote = FALSE)
}

printMissingness <- function(omitted) if (nzchar(note <- naprint(omitted))) cat("  (", note, ")\n", sep = "")

hasUnequalWeights <- function(fit) any(fit$weights != fit$weights[1L])

describeResidualError <- function(summary, digits) {
  sigma <- format(signif(summary$sigma, digits))
  sprintf("\nResidual standard error: %s on %s degrees of freedom\n", sigma, format(summary$df[2L]))
}

# `statistic` holds the value and both degrees of freedom.
describeFTest <- function(statistic, digits) {
  p <- pf(statistic[[1L]], statistic[[2L]], statistic[[3L]], lower.tail = FALSE)
  df <- paste(vapply(statistic[2:3], format, ""), collapse = " and ")
  sprintf("%s on %s DF,  p-value: %s", formatC(statistic[[1L]], digits = digits), df, format.pval(p, digits))
}

LM_SUMMARY_LAYOUT <- c(
  "{call}", isWeighted = "Weighted ", "Residuals:\n",
  isSaturated = "ALL {rank} residuals are 0: no residual degrees of freedom!\n",
  "{residuals}{coefficients}{residualError}{missingness}",
  fstatistic = "Multiple R-squared:  {rSquared},\tAdjusted R-squared:  {adjusted} \nF-statistic: {fTest}\n",
  hasCorrelations = "\n{correlations}",
  "\n"
)

print.summary.lm <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = x$symbolic.cor,
                             signif.stars = getOption("show.signif.stars"), ...) {
  residualDf <- x$df[2L]
  residuals <- if (residualDf > 5L) zapsmall(fiveQuantiles(x$residuals), digits + 1L) else x$residuals
  .printLayout(LM_SUMMARY_LAYOUT, x,
    call = function() printCall(x$call),
    isWeighted = hasUnequalWeights(x),
    isSaturated = residualDf <= 0L, rank = x$df[1L],
    residuals = function() if (residualDf > 0L) print(residuals, digits = digits, ...),
    coefficients = function() printCoefficients(x$coefficients, x$aliased, digits, signif.stars, ...),
    residualError = describeResidualError(x, digits),
    missingness = function() printMissingness(x$na.action),
    rSquared = formatC(x$r.squared, digits = digits), adjusted = formatC(x$adj.r.squared, digits = digits),
    fTest = describeFTest(x$fstatistic, digits),
    hasCorrelations = length(x$correlation) > 1L,
    correlations = function() printCorrelations(x$correlation, symbolic.cor, digits)
  )
}

vcov.lm <- function(object, complete = TRUE, ...) vcov.summary.lm(summary.lm(object, ...), complete = complete)

vcov.summary.lm <- function(object, complete = TRUE, ...) {
  .vcov.aliased(object$aliased, object$sigma^2 * object$cov.unscaled, complete)
}
