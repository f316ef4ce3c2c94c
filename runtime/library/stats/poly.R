# Orthogonal polynomials.

# The monic polynomials of degree 0 to `degree` that are orthogonal over `x`, or NULL if `needFullRank` fails.
orthogonalPowers <- function(x, degree, needFullRank = FALSE) {
  decomposition <- qr(outer(x, 0:degree, `^`))
  if (needFullRank && decomposition$rank < degree) return(NULL)
  qr.qy(decomposition, diag(diag(decomposition$qr), length(x), degree + 1L))
}

unitColumns <- function(x) x / rep(sqrt(colSums(x^2)), each = nrow(x))

# The three-term recurrence (Kennedy and Gentle, 1980).
polynomialsByRecurrence <- function(x, degree, alpha, norm2) {
  basis <- matrix(1, length(x), degree + 1L)
  basis[, 2L] <- x - alpha[1L]
  for (k in seq_len(degree)[-1L]) {
    basis[, k + 1L] <- (x - alpha[k]) * basis[, k] - norm2[k + 1L] / norm2[k] * basis[, k - 1L]
  }
  basis
}

poly <- function(x, ..., degree = 1, coefs = NULL, raw = FALSE, simple = FALSE) {
  if (...length() == 1L && length(..1) == 1L) {
    degree <- ..1
  } else if (...length()) {
    return(polym(x, ..., degree = degree, coefs = coefs, raw = raw))
  }
  if (is.matrix(x)) {
    return(do.call(polym, c(unclass(as.data.frame(x)), list(degree = degree, coefs = coefs, raw = raw))))
  }
  if (degree < 1) stop("'degree' must be at least 1")
  if (is.object(x) && mode(x) == "numeric" && !is.factor(x)) x <- as.numeric(x)
  if (raw) {
    basis <- outer(x, seq_len(degree), `^`)
  } else {
    if (is.null(coefs)) {
      if (anyNA(x)) stop("missing values are not allowed in 'poly'")
      centre <- mean(x)
      basis <- if (degree < length(unique(x))) orthogonalPowers(x - centre, degree, needFullRank = TRUE)
      if (is.null(basis)) stop("'degree' must be less than number of unique points")
      norm2 <- colSums(basis^2)
      alpha <- (colSums((x - centre) * basis^2) / norm2 + centre)[seq_len(degree)]
      coefs <- list(alpha = alpha, norm2 = c(1, norm2))
    } else {
      basis <- polynomialsByRecurrence(x, degree, coefs$alpha, coefs$norm2)
    }
    basis <- (basis / rep(sqrt(coefs$norm2[-1L]), each = length(x)))[, -1L, drop = FALSE]
  }
  colnames(basis) <- seq_len(degree)
  if (simple) return(basis)
  structure(basis, coefs = if (!raw) coefs, degree = seq_len(degree), class = c("poly", "matrix"))
}

polym <- function(..., degree = 1, coefs = NULL, raw = FALSE) {
  variables <- list(...)
  if (!length(variables)) stop("must supply one or more vectors")
  if (length(unique(lengths(variables))) > 1L) stop("arguments must have the same length")
  if (!is.null(coefs) && length(coefs) != length(variables)) stop("wrong number of columns in new data: ")
  powers <- do.call(expand.grid, rep(list(0:degree), length(variables)))
  total <- rowSums(powers)
  wanted <- total > 0 & total <= degree
  powers <- powers[wanted, , drop = FALSE]
  bases <- lapply(seq_along(variables), function(k) poly(variables[[k]], degree, coefs = coefs[[k]], raw = raw))
  product <- Reduce(`*`, Map(function(basis, power) cbind(1, basis)[, power + 1L, drop = FALSE], bases, powers))
  colnames(product) <- apply(powers, 1L, paste, collapse = ".")
  structure(
    product,
    degree = as.vector(total[wanted]), coefs = if (!raw) lapply(bases, attr, "coefs"), class = c("poly", "matrix")
  )
}

predict.poly <- function(object, newdata, ...) {
  if (missing(newdata)) return(object)
  coefs <- attr(object, "coefs")
  poly(newdata, degree = max(attr(object, "degree")), coefs = coefs, raw = is.null(coefs), simple = TRUE)
}

makepredictcall.poly <- function(var, call) {
  if (is.call(call) && deparse(call[[1L]])[1L] %in% c("poly", "stats::poly", "polym", "stats::polym")) {
    if (!is.null(attr(var, "coefs"))) call$coefs <- attr(var, "coefs")
  }
  call
}
