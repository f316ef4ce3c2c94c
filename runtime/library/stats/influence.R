# Leave-one-out diagnostics (Belsley, Kuh and Welsch, 1980; Cook and Weisberg, 1982).

leadingQ <- function(decomposition) qr.qy(decomposition, diag(1, nrow(decomposition$qr), decomposition$rank))

hat <- function(x, intercept = TRUE) {
  if (!is.qr(x)) x <- qr(if (intercept) cbind(1, x) else x)
  rowSums(leadingQ(x)^2)
}

lm.influence <- function(model, do.coef = TRUE) {
  residuals <- weighted.residuals(model)
  omitted <- model$na.action
  if (inherits(omitted, "exclude")) {
    residuals <- if (is.matrix(residuals)) residuals[complete.cases(residuals), ] else residuals[!is.na(residuals)]
  }
  n <- NROW(residuals)
  rank <- model$rank
  cases <- if (is.matrix(residuals)) rownames(residuals) else names(residuals)
  q <- if (rank > 0L) leadingQ(qr.lm(model)) else matrix(0, n, 0L)
  if (nrow(q) != n) stop("non-NA residual length does not match cases used in fitting")
  residuals[abs(residuals) < 100 * .Machine$double.eps * median(abs(residuals))] <- 0
  leverage <- setNames(rowSums(q^2), cases)
  leverage[leverage >= 1 - 10 * .Machine$double.eps] <- 1
  deleted <- residuals / (1 - leverage)
  deleted[leverage == 1] <- 0
  total <- rep(colSums(as.matrix(residuals)^2), each = n)
  result <- list(hat = leverage)
  if (do.coef) {
    direction <- if (rank > 0L) t(backsolve(model$qr$qr, t(q), rank)) else q
    dimnames(direction) <- list(cases, rownames(as.matrix(model$coefficients))[estimableColumns(model)])
    result$coefficients <- if (!is.matrix(deleted)) direction * deleted else {
      vapply(asplit(deleted, 2L), function(column) direction * c(column), direction)
    }
  }
  result$sigma <- sqrt((total - residuals * deleted) / (n - rank - 1))
  if (is.matrix(residuals)) result[c("hat", "sigma")] <- lapply(result[c("hat", "sigma")], unname)
  result$wt.res <- residuals
  if (!inherits(omitted, "exclude")) return(result)
  result <- lapply(result, function(part) naresid(omitted, part))
  result$hat[is.na(result$hat)] <- 0
  if (do.coef) result$coefficients[is.na(result$coefficients)] <- 0
  result$sigma[is.na(result$sigma)] <- sqrt(deviance(model) / df.residual(model))
  result
}

qr.influence <- function(qr, res, tol = 10 * .Machine$double.eps) {
  if (!is.qr(qr) || NROW(res) != nrow(qr$qr)) stop("'qr' must be a QR decomposition with one row for each residual")
  residuals <- unname(as.matrix(res))
  leverage <- unname(rowSums(leadingQ(qr)^2))
  leverage[leverage >= 1 - tol] <- 1
  removed <- residuals^2 * ifelse(leverage < 1, 1 / (1 - leverage), 0)
  remaining <- rep(colSums(residuals^2), each = length(leverage)) - removed
  list(hat = leverage, sigma = sqrt(remaining / (length(leverage) - qr$rank - 1)))
}

influence <- function(model, ...) UseMethod("influence")

influence.lm <- function(model, do.coef = TRUE, ...) lm.influence(model, do.coef = do.coef, ...)

influence.glm <- function(model, do.coef = TRUE, ...) {
  result <- lm.influence(model, do.coef = do.coef, ...)
  names(result)[names(result) == "wt.res"] <- "dev.res"
  pearson <- na.omit(residuals(model, type = "pearson"))[model$prior.weights != 0]
  c(result, list(pear.res = naresid(model$na.action, pearson)))
}

hatvalues <- function(model, ...) UseMethod("hatvalues")

hatvalues.lm <- function(model, infl = lm.influence(model, do.coef = FALSE), ...) infl$hat

infiniteToNaN <- function(x) replace(x, is.infinite(x), NaN)

rstandard <- function(model, ...) UseMethod("rstandard")

rstandard.lm <- function(model, infl = lm.influence(model, do.coef = FALSE),
                         sd = sqrt(deviance(model) / df.residual(model)), type = c("sd.1", "predictive"), ...) {
  type <- match.arg(type)
  infiniteToNaN(infl$wt.res / if (type == "sd.1") c(outer(sqrt(1 - infl$hat), sd)) else 1 - infl$hat)
}

rstandard.glm <- function(model, infl = influence(model, do.coef = FALSE), type = c("deviance", "pearson"), ...) {
  residuals <- if (match.arg(type) == "pearson") infl$pear.res else infl$dev.res
  infiniteToNaN(residuals / sqrt(summary(model)$dispersion * (1 - infl$hat)))
}

rstudent <- function(model, ...) UseMethod("rstudent")

rstudent.lm <- function(model, infl = lm.influence(model, do.coef = FALSE), res = infl$wt.res, ...) {
  infiniteToNaN(res / (infl$sigma * sqrt(1 - infl$hat)))
}

rstudent.glm <- function(model, infl = influence(model, do.coef = FALSE), ...) {
  values <- infiniteToNaN(sign(infl$dev.res) * sqrt(infl$dev.res^2 + infl$hat * infl$pear.res^2 / (1 - infl$hat)))
  if (hasFixedDispersion(family(model))) values else values / infl$sigma
}

dffits <- function(model, infl = lm.influence(model, do.coef = FALSE), res = weighted.residuals(model)) {
  infiniteToNaN(res * sqrt(infl$hat) / (infl$sigma * (1 - infl$hat)))
}

dfbeta <- function(model, ...) UseMethod("dfbeta")

dfbeta.lm <- function(model, infl = lm.influence(model, do.coef = TRUE), ...) infl$coefficients

dfbetas <- function(model, ...) UseMethod("dfbetas")

dfbetas.lm <- function(model, infl = lm.influence(model, do.coef = TRUE), ...) {
  changes <- if (is.matrix(infl$sigma)) aperm(dfbeta(model, infl), c(1L, 3L, 2L)) else dfbeta(model, infl)
  changes / outer(infl$sigma, sqrt(diag(unscaledCovariance(model))))
}

covratio <- function(model, infl = lm.influence(model, do.coef = FALSE), res = weighted.residuals(model)) {
  df <- nrow(qr.lm(model)$qr) - model$rank
  studentized <- infiniteToNaN(res / (infl$sigma * sqrt(1 - infl$hat)))
  1 / ((1 - infl$hat) * ((df - 1 + studentized^2) / df)^model$rank)
}

cooks.distance <- function(model, ...) UseMethod("cooks.distance")

cooks.distance.lm <- function(model, infl = lm.influence(model, do.coef = FALSE), res = weighted.residuals(model),
                              sd = sqrt(deviance(model) / df.residual(model)), hat = infl$hat, ...) {
  infiniteToNaN((res / c(outer(1 - hat, sd)))^2 * hat / model$rank)
}

cooks.distance.glm <- function(model, infl = influence(model, do.coef = FALSE), res = infl$pear.res,
                               dispersion = summary(model)$dispersion, hat = infl$hat, ...) {
  infiniteToNaN((res / (1 - hat))^2 * hat / (dispersion * model$rank))
}

influence.measures <- function(model, infl = influence(model)) {
  rank <- model$rank
  n <- sum(infl$hat > 0)
  if (n <= rank) stop("too few cases i with h_ii > 0), n < k")
  residuals <- weighted.residuals(model)
  changes <- dfbetas.lm(model, infl)
  spread <- sqrt(sum(residuals^2, na.rm = TRUE) / df.residual(model))
  others <- lapply(infiniteToNaN, X = list(
    dffit = dffits(model, infl, residuals), cov.r = (infl$sigma / spread)^(2 * rank) / (1 - infl$hat),
    cook.d = cooks.distance(model, infl, sd = rep(spread, NCOL(residuals))), hat = rep_len(infl$hat, length(residuals))
  ))
  # The measures make up the last dimension, after the cases and any responses.
  last <- length(dim(changes))
  short <- abbreviate(sub("(Intercept)", "1_", variable.names(model), fixed = TRUE))
  labels <- c(dimnames(changes)[-last], list(c(paste0("dfb.", short), names(others))))
  gathered <- function(...) array(c(...), c(dim(changes)[-last], rank + 4L), labels)
  flagged <- gathered(
    abs(infiniteToNaN(changes)) > 1, abs(others$dffit) > 3 * sqrt(rank / (n - rank)),
    abs(1 - others$cov.r) > 3 * rank / (n - rank), pf(others$cook.d, rank, n - rank) > 0.5, others$hat > 3 * rank / n
  )
  measures <- gathered(infiniteToNaN(changes), unlist(others))
  structure(list(infmat = measures, is.inf = flagged, call = model$call), class = "infl")
}

print.infl <- function(x, digits = max(3L, getOption("digits") - 4L), ...) {
  cat("Influence measures of\n\t", deparse(x$call), ":\n\n")
  stars <- ifelse(rowSums(x$is.inf, na.rm = TRUE) > 0, "*", " ")
  print(data.frame(x$infmat, inf = stars), digits = digits, ...)
  invisible(x)
}

summary.infl <- function(object, digits = max(2L, getOption("digits") - 5L), ...) {
  flagged <- object$is.inf & !is.na(object$is.inf)
  rows <- rowSums(flagged) > 0
  cat("Potentially influential observations of\n\t", deparse(object$call), ":\n")
  if (!any(rows)) {
    cat("NONE\n")
    return(numeric())
  }
  measures <- object$infmat[rows, , drop = FALSE]
  if (is.null(rownames(measures))) rownames(measures) <- format(which(rows))
  text <- paste0(format(round(measures, digits)), ifelse(flagged[rows, ], "_*", ""))
  cat("\n")
  print(array(text, dim(measures), dimnames(measures)), quote = FALSE)
  invisible(measures)
}
