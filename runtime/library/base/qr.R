# What can be had from a QR decomposition.

qr <- function(x, ...) UseMethod("qr")

is.qr <- function(x) is.list(x) && inherits(x, "qr")

as.qr <- function(x) stop("you cannot be serious", domain = NA)

.isFullPivotQr <- function(qr) is.complex(qr$qr) || isTRUE(attr(qr, "useLAPACK"))

# Q y or t(Q) y; errors blame the caller.
.timesQ <- function(qr, y, adjoint, rank = qr$rank) {
    fail <- function(text) stop(simpleError(text, sys.call(-2L)))
    if (!is.qr(qr)) fail("argument is not a QR decomposition")
    if (NROW(y) != nrow(qr$qr)) fail("'qr' and 'y' must have the same number of rows")
    full <- .isFullPivotQr(qr)
    .applyQ(qr$qr, qr$qraux, rank, if (full || is.data.frame(y)) as.matrix(y) else y, adjoint, full)
}

qr.qy <- function(qr, y) .timesQ(qr, y, FALSE)

qr.qty <- function(qr, y) .timesQ(qr, y, TRUE)

qr.coef <- function(qr, y) {
    if (!is.qr(qr)) stop("first argument must be a QR decomposition")
    coefficients <- matrix(if (is.complex(qr$qr)) NA_complex_ else NA_real_, ncol(qr$qr), NCOL(y))
    if (qr$rank > 0L) {
        effects <- .timesQ(qr, y, TRUE)
        if (any(diag(qr$qr)[seq_len(qr$rank)] == 0)) stop("exact singularity in 'qr.coef'")
        coefficients[qr$pivot[seq_len(qr$rank)], ] <-
            .solveUpper(qr$qr, unclass(effects), qr$rank, .isFullPivotQr(qr))
    }
    rownames(coefficients) <- colnames(qr$qr)[order(qr$pivot)]
    if (!is.matrix(y)) return(coefficients[, 1L])
    colnames(coefficients) <- colnames(y)
    coefficients
}

# The part of y inside, or outside, the span of the first columns.
.projectQr <- function(qr, effects, rank, inside) {
    projection <- unclass(effects)
    projection[(seq_len(nrow(qr$qr)) <= rank) != inside] <- 0
    effects <- `attributes<-`(projection, attributes(effects))
    .applyQ(qr$qr, qr$qraux, rank, effects, FALSE, FALSE)
}

qr.fitted <- function(qr, y, k = qr$rank) {
    if (!is.qr(qr)) stop("argument is not a QR decomposition")
    if (is.complex(qr$qr)) stop("not implemented for complex 'qr'")
    if (.isFullPivotQr(qr)) stop("not supported for LAPACK QR")
    if (k > qr$rank) stop("'k' is too large")
    effects <- .timesQ(qr, y, TRUE, k)
    .projectQr(qr, effects, k, TRUE)
}

qr.resid <- function(qr, y) {
    if (!is.qr(qr)) stop("argument is not a QR decomposition")
    if (is.complex(qr$qr)) stop("not implemented for complex 'qr'")
    if (.isFullPivotQr(qr)) stop("not supported for LAPACK QR")
    if (qr$rank == 0L) return(y)
    effects <- .timesQ(qr, y, TRUE)
    .projectQr(qr, effects, qr$rank, FALSE)
}

qr.Q <- function(qr, complete = FALSE, Dvec) {
    if (!is.qr(qr)) stop("argument is not a QR decomposition")
    n <- nrow(qr$qr)
    width <- if (complete) n else min(dim(qr$qr))
    scales <- if (missing(Dvec)) 1 else c(Dvec, rep.int(1, max(0L, width - length(Dvec))))[seq_len(width)]
    qr.qy(qr, diag(scales, n, width))
}

qr.R <- function(qr, complete = FALSE) {
    if (!is.qr(qr)) stop("argument is not a QR decomposition")
    R <- if (complete) qr$qr else qr$qr[seq_len(min(dim(qr$qr))), , drop = FALSE]
    R[row(R) > col(R)] <- 0
    R
}

qr.X <- function(qr, complete = FALSE, ncol = if (complete) nrow(R) else min(dim(R))) {
    if (!is.qr(qr)) stop("argument is not a QR decomposition")
    R <- qr.R(qr, complete = TRUE)
    p <- dim(R)[2L]
    pivoted <- is.unsorted(qr$pivot)
    if (pivoted && ncol < p) stop("need larger value of 'ncol' as pivoting occurred")
    R <- if (ncol <= p) R[, seq_len(ncol), drop = FALSE] else cbind(R, diag(1, nrow(R), ncol)[, -seq_len(p)])
    X <- qr.qy(qr, R)
    if (pivoted) X <- X[, c(order(qr$pivot), p + seq_len(ncol - p)), drop = FALSE]
    X
}

solve.qr <- function(a, b, ...) {
    if (!is.qr(a)) stop("this is the \"qr\" method for the generic function solve()")
    if (a$rank != min(dim(a$qr))) stop("singular matrix 'a' in 'solve'")
    if (missing(b)) {
        if (nrow(a$qr) != ncol(a$qr)) stop("only square matrices can be inverted")
        b <- diag(1, ncol(a$qr))
        colnames(b) <- rownames(a$qr)
    }
    solution <- qr.coef(a, b)
    solution[is.na(solution)] <- 0
    solution
}

qr.solve <- function(a, b, tol = 1e-07) {
    if (!is.qr(a)) a <- qr(a, tol = tol)
    if (a$rank != min(dim(a$qr))) stop("singular matrix 'a' in solve")
    solve.qr(a, b)
}
