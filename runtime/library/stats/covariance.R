# Covariance matrices: scaling, weighting, distances and random ones.

cov2cor <- function(V) {
    if (!is.numeric(V) || length(dim(V)) != 2L || nrow(V) != ncol(V)) stop("'V' is not a square numeric matrix")
    scales <- suppressWarnings(sqrt(1 / diag(V, names = FALSE)))
    if (!all(is.finite(scales)))
        warning("diag(V) had non-positive or NA entries; the non-finite result may be dubious")
    V[] <- scales * V * rep(scales, each = nrow(V))
    diag(V) <- 1
    V
}

cov.wt <- function(x, wt = rep(1/nrow(x), nrow(x)), cor = FALSE, center = TRUE, method = c("unbiased", "ML")) {
    stopifnot("'x' must be a matrix or a data frame" = is.matrix(x) || is.data.frame(x))
    values <- as.matrix(x)
    hasWeights <- !missing(wt)
    stopifnot(
        "'x' must contain finite values only" = is.finite(values),
        "length of 'wt' must equal the number of rows in 'x'" = length(wt) == nrow(values),
        "weights must be non-negative and not all zero" = !hasWeights || (all(wt >= 0) && any(wt > 0)),
        "length of 'center' must equal the number of columns in 'x'" =
            is.logical(center) || length(center) == ncol(values)
    )
    shares <- if (hasWeights) proportions(wt) else wt
    origin <- if (!is.logical(center)) center else if (center) colSums(values * shares) else 0
    deviations <- values - rep(origin, each = nrow(values))
    divisor <- switch(match.arg(method), ML = 1, unbiased = 1 - sum(shares^2))
    covariance <- crossprod(deviations * sqrt(shares)) / divisor
    c(
        list(cov = covariance, center = origin, n.obs = nrow(values)),
        if (hasWeights) list(wt = shares),
        if (cor) list(cor = cov2cor(covariance))
    )
}

mahalanobis <- function(x, center, cov, inverted = FALSE, ...) {
    x <- if (is.vector(x)) matrix(x, 1L) else as.matrix(x)
    if (!isFALSE(center)) x <- sweep(x, 2L, center)
    rowSums((x %*% if (inverted) cov else solve(cov, ...)) * x)
}

# Bartlett's decomposition, filled column by column.
rWishart <- function(n, df, Sigma) {
    if (!is.matrix(Sigma) || !is.numeric(Sigma) || nrow(Sigma) != ncol(Sigma)) {
        stop("'scal' must be a square, real matrix")
    }
    p <- nrow(Sigma)
    root <- tryCatch(chol(Sigma), error = function(e) NULL)
    if (is.null(root)) stop("'scal' matrix is not positive-definite")
    if (df < p || p == 0L) stop("inconsistent degrees of freedom and dimension")
    draws <- vapply(seq_len(max(n, 1L)), function(i) {
        factor <- matrix(0, p, p)
        for (j in seq_len(p)) {
            factor[j, j] <- sqrt(rchisq(1L, df - j + 1))
            factor[seq_len(j - 1L), j] <- rnorm(j - 1L)
        }
        c(crossprod(factor %*% root))
    }, numeric(p * p))
    array(draws, c(p, p, max(n, 1L)))
}

toeplitz <- function(x, r = NULL, symmetric = is.null(r)) {
    if (!is.vector(x)) stop("'x' is not a vector")
    if (symmetric) r <- x
    if (!is.vector(r)) stop("'r' is not a vector")
    if (length(x) && length(r) && isTRUE(x[1L] != r[1L])) warning("x[1] != r[1]; using x[1] for diagonal")
    toeplitz2(c(rev(r[-1L]), x), length(x), length(r))
}

toeplitz2 <- function(x, nrow = length(x) + 1L - ncol, ncol = length(x) + 1L - nrow) {
    stopifnot(length(x) >= nrow + ncol - 1L)
    extents <- as.integer(c(nrow, ncol))
    matrix(x[.row(extents) - .col(extents) + extents[2L]], extents[1L], extents[2L])
}
