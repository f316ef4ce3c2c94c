# Linear models with several responses.

manova <- function(...) {
  call <- request <- match.call()
  request[[1L]] <- quote(stats::aov)
  fit <- eval(request, parent.frame())
  asManova <- function(fit) {
    if (!inherits(fit, "maov")) stop(simpleError("need multiple responses", call))
    structure(fit, class = c("manova", oldClass(fit)))
  }
  if (inherits(fit, "aovlist")) {
    fit[] <- lapply(fit, asManova)
    attr(fit, "call") <- call
  } else {
    fit <- asManova(fit)
    fit$call <- call
  }
  fit
}

# A test's statistic, its F approximation and degrees of freedom, from the eigenvalues of a hypothesis on `q` df.
multivariateTest <- function(test, roots, q, df) {
  p <- length(roots)
  s <- min(p, q)
  m <- (abs(p - q) - 1) / 2
  n <- (df - p - 1) / 2
  found <- switch(test,
    Pillai = {
      value <- sum(roots / (1 + roots))
      c(value, value / (s - value), s * (2 * m + s + 1), s * (2 * n + s + 1))
    },
    Wilks = {
      value <- prod(1 / (1 + roots))
      power <- if (p^2 + q^2 > 5) sqrt(((p * q)^2 - 4) / (p^2 + q^2 - 5)) else 1
      c(value, value^(-1 / power) - 1, p * q, (df - (p - q + 1) / 2) * power - (p * q - 2) / 2)
    },
    `Hotelling-Lawley` = c(sum(roots), sum(roots) / s, s * (2 * m + s + 1), 2 * (s * n + 1)),
    Roy = c(max(roots), max(roots), max(p, q), df - max(p, q) + q)
  )
  found[2L] <- found[2L] * found[4L] / found[3L]
  setNames(
    c(found, pf(found[2L], found[3L], found[4L], lower.tail = FALSE)),
    c(test, "approx F", "num Df", "den Df", "Pr(>F)")
  )
}

relativeEigenvalues <- function(hypothesis, error, tol) {
  scale <- outer(1 / sqrt(diag(error)), 1 / sqrt(diag(error)))
  decomposition <- qr(error * scale, tol = tol)
  if (decomposition$rank < ncol(error)) {
    stop(gettextf("residuals have rank %d < %d", decomposition$rank, ncol(error)), call. = FALSE)
  }
  Re(eigen(qr.coef(decomposition, hypothesis * scale), symmetric = FALSE, only.values = TRUE)$values)
}

residualProducts <- function(fit) crossprod(fit$residuals * sqrt(fit$weights %||% 1))

termProducts <- function(fit, rows) lapply(rows, function(i) crossprod(fit$effects[i, , drop = FALSE]))

summary.manova <- function(object, test = c("Pillai", "Wilks", "Hotelling-Lawley", "Roy"), intercept = FALSE,
                           tol = 1e-07, ...) {
  if (!inherits(object, "maov")) stop(gettextf("object must be of class %s or %s", dQuote("manova"), dQuote("maov")))
  test <- match.arg(test)
  rows <- effectRows(object)
  if (!intercept) rows$`(Intercept)` <- NULL
  df <- object$df.residual
  products <- termProducts(object, rows)
  if (df == 0) {
    return(structure(list(row.names = names(rows), SS = products, Df = lengths(rows)), class = "summary.manova"))
  }
  error <- residualProducts(object)
  roots <- lapply(products, relativeEigenvalues, error, tol)
  tests <- do.call(rbind, c(Map(multivariateTest, test, roots, lengths(rows), df), list(rep(NA_real_, 5L))))
  stats <- cbind(c(lengths(rows), df), tests)
  dimnames(stats) <- list(c(names(rows), "Residuals"), c("Df", test, "approx F", "num Df", "den Df", "Pr(>F)"))
  structure(
    list(
      row.names = rownames(stats), SS = c(products, list(Residuals = error)), Eigenvalues = do.call(rbind, roots),
      stats = stats
    ),
    class = "summary.manova"
  )
}

print.summary.manova <- function(x, digits = getOption("digits"), ...) {
  if (length(x$stats)) {
    print.anova(x$stats)
  } else {
    cat("No error degrees of freedom\n\n")
    print(data.frame(Df = x$Df, row.names = x$row.names))
  }
  invisible(x)
}

summary.mlm <- function(object, ny = ncol(coef), names = TRUE, ...) {
  coef <- object$coefficients
  response <- object$terms[[2L]]
  labels <- colnames(coef) %||% character(ny)
  if (is.null(colnames(coef)) && operatorName(response) == "cbind") labels <- as.character(response)[-1L]
  labels[!nzchar(labels)] <- paste0("Y", which(!nzchar(labels)))
  summaries <- lapply(seq_len(ny), function(k) {
    single <- structure(object, class = "lm")
    for (part in c("coefficients", "residuals", "fitted.values", "effects")) {
      single[[part]] <- setNames(object[[part]][, k], rownames(object[[part]]))
    }
    if (NCOL(object$offset) > 1L) single$offset <- object$offset[, k]
    single$call$formula <- formula(object)
    single$call$formula[[2L]] <- as.name(labels[k])
    summary(single, ...)
  })
  structure(summaries, names = if (names) paste("Response", labels[seq_len(ny)]), class = "listof")
}

deviance.mlm <- function(object, ...) residualSquares(object)

sigma.mlm <- function(object, ...) sqrt(residualSquares(object) / object$df.residual)

vcov.mlm <- function(object, complete = TRUE, names = FALSE, ...) {
  first <- summary.mlm(object, ny = 1L, names = names, ...)[[1L]]
  kronecker(estVar(object), .vcov.aliased(first$aliased, first$cov.unscaled, complete), make.dimnames = TRUE)
}

SSD <- function(object, ...) UseMethod("SSD")

SSD.mlm <- function(object, ...) {
  structure(list(SSD = residualProducts(object), call = object$call, df = object$df.residual), class = "SSD")
}

estVar <- function(object, ...) UseMethod("estVar")

estVar.SSD <- function(object, ...) object$SSD / object$df

estVar.mlm <- function(object, ...) estVar(SSD(object))

# Independent rows that span the space of `M` beyond that of `X`; each is a matrix or a formula in `idata`.
withinContrasts <- function(M, X, idata) {
  projector <- function(space) {
    if (inherits(space, "formula")) space <- model.matrix(space, idata)
    if (ncol(space)) tcrossprod(leadingQ(qr(space))) else 0
  }
  projection <- zapsmall(projector(M) - projector(X), 12L)
  decomposition <- qr(t(projection))
  projection[decomposition$pivot[seq_len(decomposition$rank)], , drop = FALSE]
}

contrastNote <- function(M, X, hasM, hasX) {
  shown <- function(space) {
    if (inherits(space, "formula")) deparse(space) else apply(format(space), 1L, paste, collapse = " ")
  }
  c(if (hasX) c("\nContrasts orthogonal to", shown(X), ""), if (hasM) c("\nContrasts spanned by", shown(M), ""))
}

mauchly.test <- function(object, ...) UseMethod("mauchly.test")

mauchly.test.mlm <- function(object, ...) mauchly.test(SSD(object), ...)

# Mauchly's criterion for a matrix `ratio` that is a multiple of the identity under sphericity, and its p-value from
# Box's (1949) expansion to second order. `df` are the degrees of freedom and `p` is the number of responses.
computeMauchlyTest <- function(ratio, df, p) {
  k <- nrow(ratio)
  logCriterion <- determinant(ratio / mean(diag(ratio)))$modulus[[1L]]
  correctedDf <- df - (k / 3 + 1 / 6 + 1 / (3 * k))
  weight <- prod(k + c(2, -1, -2), 2 * k^2 * (k + 3) + 3 * p + 2) / 288 / (k * correctedDf)^2
  tails <- pchisq(-correctedDf * logCriterion, choose(k + 1, 2) + c(-1, 3), lower.tail = FALSE)
  list(statistic = c(W = exp(logCriterion)), p.value = sum(c(1 - weight, weight) * tails))
}

mauchly.test.SSD <- function(object, Sigma = diag(nrow = p), T = Thin.row(Proj(M) - Proj(X)), M = diag(nrow = p),
                             X = ~0, idata = data.frame(index = seq_len(p)), ...) {
  p <- ncol(object$SSD)
  contrasts <- if (missing(T)) withinContrasts(M, X, idata) else T
  project <- function(products) contrasts %*% tcrossprod(products, contrasts)
  test <- computeMauchlyTest(solve(project(Sigma), project(object$SSD)), object$df, p)
  test$method <- c("Mauchly's test of sphericity", if (missing(T)) contrastNote(M, X, !missing(M), !missing(X)))
  test$data.name <- paste("SSD matrix from", deparse1(object$call))
  do.call(htest, test)
}

# F tests that assume sphericity, with the corrections of Greenhouse and Geisser and of Huynh and Feldt.
sphericalTests <- function(hypotheses, q, error, df, metric) {
  k <- nrow(error)
  roots <- Re(eigen(solve(metric, error), only.values = TRUE)$values)
  greenhouse <- sum(roots)^2 / sum(roots^2) / k
  huynh <- ((df + 1) * k * greenhouse - 2) / (k * (df - k * greenhouse))
  f <- vapply(hypotheses, function(h) sum(diag(solve(metric, h))), 1) / q / (sum(roots) / df)
  tail <- function(epsilon) pf(f, epsilon * abs(q) * k, epsilon * df * k, lower.tail = FALSE)
  tests <- cbind(
    F = f, `num Df` = abs(q) * k, `den Df` = df * k, `Pr(>F)` = tail(1), `G-G Pr` = tail(greenhouse),
    `H-F Pr` = tail(min(1, huynh))
  )
  labels <- format(c("Greenhouse-Geisser epsilon:", "Huynh-Feldt epsilon:"))
  structure(tests, note = c(paste(labels, format(c(greenhouse, huynh), digits = 4L)), ""))
}

anova.mlm <- function(object, ..., test = c("Pillai", "Wilks", "Hotelling-Lawley", "Roy", "Spherical"),
                      Sigma = diag(nrow = p), T = Thin.row(Proj(M) - Proj(X)), M = diag(nrow = p), X = ~0,
                      idata = data.frame(index = seq_len(p)), tol = 1e-07) {
  test <- match.arg(test)
  p <- ncol(object$residuals)
  note <- if (missing(T)) contrastNote(M, X, !missing(M), !missing(X))
  if (missing(T)) T <- withinContrasts(M, X, idata)
  transformed <- function(products) T %*% products %*% t(T)
  testsOf <- function(hypotheses, q, error, df) {
    if (test == "Spherical") return(sphericalTests(hypotheses, q, error, df, transformed(Sigma)))
    roots <- Map(function(h, sign) relativeEigenvalues(sign * h, error, tol), hypotheses, sign(q))
    do.call(rbind, Map(multivariateTest, test, roots, abs(q), df))
  }
  models <- comparableModels(list(object, ...))
  if (length(models) == 1L) {
    rows <- effectRows(object)
    tests <- testsOf(
      lapply(termProducts(object, rows), transformed), lengths(rows), transformed(residualProducts(object)),
      object$df.residual
    )
    table <- cbind(Df = c(lengths(rows), object$df.residual), rbind(tests, NA))
    rownames(table) <- c(names(rows), "Residuals")
    return(anovaTable(as.data.frame(table), "Analysis of Variance Table\n", note, attr(tests, "note")))
  }
  errors <- lapply(models, function(model) transformed(residualProducts(model)))
  df <- vapply(models, df.residual, 1)
  largest <- which.min(df)
  tests <- testsOf(Map(`-`, errors[-1L], errors[-length(errors)]), diff(df), errors[[largest]], df[largest])
  spread <- mapply(function(error, df) det(error / df)^(1 / nrow(error)), errors, df)
  table <- cbind(Res.Df = df, Df = c(NA, diff(df)), Gen.var. = spread, rbind(NA, tests))
  rownames(table) <- seq_along(models)
  anovaTable(as.data.frame(table), "Analysis of Variance Table\n", modelListing(models), note, attr(tests, "note"))
}

anova.mlmlist <- anova.mlm
