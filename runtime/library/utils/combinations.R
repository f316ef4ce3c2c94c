# All subsets of one size.

combn <- function(x, m, FUN = NULL, simplify = TRUE, ...) {
    stopifnot(length(m) == 1L, is.numeric(m))
    if (m < 0) stop("m < 0")
    if (is.numeric(x) && length(x) == 1L && x > 0 && trunc(x) == x) x <- seq_len(x)
    n <- length(x)
    if (n < m) stop("n < m")
    if (!is.null(FUN) && !is.function(FUN)) stop("'FUN' must be a function or NULL")
    chosen <- .subsetPositions(n, as.integer(m))
    count <- ncol(chosen)
    if (is.null(FUN) && simplify) {
        values <- x[as.vector(chosen)]
        dim(values) <- dim(chosen)
        return(values)
    }
    results <- vector("list", count)
    for (k in seq_len(count)) results[k] <- list(if (is.null(FUN)) x[chosen[, k]] else FUN(x[chosen[, k]], ...))
    if (!simplify) return(results)
    first <- results[[1L]]
    values <- if (is.factor(first)) do.call(c, results) else unlist(results, recursive = FALSE, use.names = FALSE)
    dim(values) <- c(if (length(dim(first)) > 1L) dim(first) else if (length(first) != 1L) length(first), count)
    values
}

# One subset per column, in lexicographic order: each row extends every prefix by all that can follow it.
.subsetPositions <- function(n, m) {
    chosen <- matrix(0L, 0L, 1L)
    last <- 0L
    for (row in seq_len(m)) {
        choices <- n - m + row - last
        last <- rep.int(last, choices) + sequence(choices)
        chosen <- rbind(chosen[, rep.int(seq_along(choices), choices), drop = FALSE], last, deparse.level = 0L)
    }
    chosen
}
