# Linear systems, eigenvalues, singular values, norms and Kronecker products.

solve <- function(a, b, ...) UseMethod("solve")

chol <- function(x, ...) UseMethod("chol")

forwardsolve <- function(l, x, k = ncol(l), upper.tri = FALSE, transpose = FALSE) {
    backsolve(l, x, k, upper.tri, transpose)
}

determinant <- function(x, logarithm = TRUE, ...) UseMethod("determinant")

det <- function(x, ...) {
    parts <- determinant(x, logarithm = TRUE, ...)
    c(parts$sign * exp(parts$modulus))
}

# The values and vectors of `decomposition` in the order `ranking`.
.reorderEigenpairs <- function(decomposition, ranking, hasVectors) {
    pairs <- list(values = decomposition$values[ranking], vectors = NULL)
    if (!hasVectors) return(pairs)
    pairs$vectors <- decomposition$vectors[, ranking, drop = FALSE]
    `class<-`(pairs, "eigen")
}

eigen <- function(x, symmetric, only.values = FALSE, EISPACK = FALSE) {
    square <- `dimnames<-`(as.matrix(x), NULL)
    size <- nrow(square)
    stopifnot(
        "0 x 0 matrix" = size > 0L,
        "non-square matrix in 'eigen'" = ncol(square) == size,
        "infinite or missing values in 'x'" = is.finite(square)
    )
    isHermitian <- if (missing(symmetric)) identical(square, Conj(t(square))) || isSymmetric.matrix(square)
                   else symmetric
    decomposition <- .eigen(square, isHermitian, !only.values)
    # The values of a Hermitian matrix arrive in increasing order.
    .reorderEigenpairs(decomposition, if (isHermitian) size:1L else order(-Mod(decomposition$values)), !only.values)
}

print.eigen <- function(x, ...) {
    cat("eigen() decomposition\n")
    print(unclass(x), ...)
    invisible(x)
}

svd <- function(x, nu = min(n, p), nv = min(n, p), LINPACK = FALSE) {
    if (!missing(LINPACK)) stop("the LINPACK argument has been defunct since R 3.1.0")
    x <- as.matrix(x)
    if (!all(is.finite(x))) stop("infinite or missing values in 'x'")
    n <- nrow(x)
    p <- ncol(x)
    if (n == 0L || p == 0L) stop("a dimension is zero")
    found <- .svd(x, nu > 0 || nv > 0, max(nu, nv) > min(n, p))
    found$u <- if (nu > 0) found$u[, seq_len(min(n, nu)), drop = FALSE]
    found$v <- if (nv > 0) found$v[, seq_len(min(p, nv)), drop = FALSE]
    found
}

La.svd <- function(x, nu = min(n, p), nv = min(n, p)) {
    if (!is.logical(x) && !is.numeric(x) && !is.complex(x)) stop("argument to 'La.svd' must be numeric or complex")
    n <- NROW(x)
    p <- NCOL(x)
    found <- svd(x, nu, nv)
    if (nv > 0) found$vt <- Conj(t(found$v))
    found$v <- NULL
    found
}

norm <- function(x, type = c("O", "I", "F", "M", "2")) {
    if (!identical(type, "2")) .norm(x, type)
    else if (!length(x)) 0 else if (anyNA(x)) NA_real_ else svd(x, 0L, 0L)$d[1L]
}

rcond <- function(x, norm = c("O", "I", "1"), triangular = FALSE, uplo = "U", ...) {
    norm <- match.arg(norm)
    stopifnot(is.matrix(x))
    if (!length(x)) return(Inf)
    if (nrow(x) != ncol(x)) x <- qr.R(qr(if (nrow(x) < ncol(x)) t(x) else x))
    if (triangular) .rcond(.asUpperTriangle(x, uplo), norm == "I", "triangular") else .rcond(x, norm == "I", "general")
}

kappa <- function(z, ...) UseMethod("kappa")

kappa.default <- function(z, exact = FALSE, norm = NULL, method = c("qr", "direct"), inv_z = solve(z),
                          triangular = FALSE, uplo = "U", ...) {
    z <- as.matrix(z)
    if (!length(z)) return(0)
    if (exact) {
        if (!is.null(norm) && norm != "2") return(base::norm(z, norm) * base::norm(inv_z, norm))
        extremes <- range(svd(z, 0L, 0L)$d)
        return(if (extremes[1L] == 0) Inf else extremes[2L] / extremes[1L])
    }
    if (match.arg(method) == "qr" || nrow(z) != ncol(z))
        return(kappa.qr(qr(if (nrow(z) < ncol(z)) t(z) else z), norm = norm, ...))
    if (triangular) .kappa_tri(z, norm = norm, uplo = uplo, ...)
    else 1 / rcond(z, if (identical(norm, "I")) "I" else "O")
}

kappa.lm <- function(z, ...) kappa.qr(z$qr, ...)

kappa.qr <- function(z, ...) {
    R <- qr.R(z)[, seq_len(min(dim(z$qr))), drop = FALSE]
    .kappa_tri(R, ...)
}

.kappa_tri <- function(z, exact = FALSE, LINPACK = TRUE, norm = NULL, uplo = "U", ...) {
    if (exact) return(kappa.default(z, exact = TRUE, norm = norm, ...))
    if (nrow(z) != ncol(z)) stop("triangular matrix should be square")
    if (identical(norm, "2")) warning("using 1-norm approximation for approximate 2-norm")
    else if (length(norm) && !norm %in% c("1", "O", "I"))
        warning(gettextf('norm="%s" not available here; using norm="1"', norm), domain = NA)
    byRow <- identical(norm, "I")
    if (!LINPACK || is.complex(z)) return(1 / rcond(z, if (byRow) "I" else "O", TRUE, uplo))
    # For this norm GNU R transposes the matrix before it selects the triangle.
    if (byRow) z <- t(z)
    1 / .rcond(.asUpperTriangle(z, uplo), FALSE, "linpack")
}

# Reversing the rows and columns of a lower triangle gives an upper one with the same norms.
.asUpperTriangle <- function(x, uplo) if (match.arg(uplo, c("U", "L")) == "U") x else array(rev(x), dim(x))

kronecker <- function(X, Y, FUN = "*", make.dimnames = FALSE, ...) {
    if (isS4(X) || isS4(Y)) return(methods::kronecker(X, Y, FUN = FUN, make.dimnames = make.dimnames, ...))
    .kronecker(X, Y, FUN = FUN, make.dimnames = make.dimnames, ...)
}

.kronecker <- function(X, Y, FUN = "*", make.dimnames = FALSE, ...) {
    factors <- list(as.array(X), as.array(Y))
    rank <- max(lengths(lapply(factors, dim)))
    extents <- lapply(factors, function(a) c(dim(a), rep.int(1L, rank - length(dim(a)))))
    products <- outer(array(factors[[1L]], extents[[1L]]), array(factors[[2L]], extents[[2L]]), FUN, ...)
    result <- aperm(products, c(rbind(rank + seq_len(rank), seq_len(rank))))
    dim(result) <- extents[[1L]] * extents[[2L]]
    labels <- lapply(factors, dimnames)
    if (make.dimnames && any(lengths(labels) > 0L)) {
        side <- function(which, axis) {
            given <- if (axis <= length(labels[[which]])) labels[[which]][[axis]]
            if (is.null(given)) character(extents[[which]][axis]) else given
        }
        dimnames(result) <- lapply(seq_len(rank), function(axis) {
            paste(rep(side(1L, axis), each = extents[[2L]][axis]), side(2L, axis), sep = ":")
        })
    }
    result
}

`%x%` <- function(X, Y) kronecker(X, Y)
