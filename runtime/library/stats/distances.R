# Distance matrices and classical scaling.

dist <- function(x, method = "euclidean", diag = FALSE, upper = FALSE, p = 2) {
    methods <- c("euclidean", "maximum", "manhattan", "canberra", "binary", "minkowski")
    code <- if (is.na(pmatch(method, "euclidian"))) pmatch(method, methods) else 1L
    if (is.na(code)) stop("invalid distance method")
    x <- as.matrix(x)
    distances <- rowDistances(x, code, p)
    attributes(distances) <- list(Size = nrow(x), Labels = rownames(x), Diag = diag, Upper = upper,
                                  method = methods[code], p = if (code == 6L) p, call = match.call(), class = "dist")
    distances
}

as.dist <- function(m, diag = FALSE, upper = FALSE) UseMethod("as.dist")

as.dist.default <- function(m, diag = FALSE, upper = FALSE) {
    if (!inherits(m, "dist")) {
        m <- as.matrix(m)
        if (!is.numeric(m)) storage.mode(m) <- "numeric"
        if (nrow(m) != ncol(m)) warning("non-square matrix")
        m <- structure(m[lower.tri(m)], Labels = if (is.null(rownames(m))) colnames(m) else rownames(m), Size = nrow(m),
                       call = match.call(), class = "dist")
    }
    if (is.null(attr(m, "Diag")) || !missing(diag)) attr(m, "Diag") <- diag
    if (is.null(attr(m, "Upper")) || !missing(upper)) attr(m, "Upper") <- upper
    m
}

as.matrix.dist <- function(x, ...) {
    square <- squareDistances(x, attr(x, "Size"))
    labels <- if (is.null(attr(x, "Labels"))) seq_len(nrow(square)) else attr(x, "Labels")
    dimnames(square) <- list(labels, labels)
    square
}

labels.dist <- function(object, ...) attr(object, "Labels")

format.dist <- function(x, ...) format(as.vector(x), ...)

print.dist <- function(x, diag = NULL, upper = NULL, digits = getOption("digits"), justify = "none", right = TRUE,
                       ...) {
    if (length(x) == 0L) {
        cat(data.class(x), "(0)\n", sep = "")
        return(invisible(x))
    }
    if (is.null(diag)) diag <- isTRUE(attr(x, "Diag"))
    if (is.null(upper)) upper <- isTRUE(attr(x, "Upper"))
    cells <- format(as.matrix(x), digits = digits, justify = justify)
    cells[(!upper & upper.tri(cells)) | (!diag & row(cells) == col(cells))] <- ""
    print(if (diag || upper) cells else cells[-1L, -ncol(cells), drop = FALSE], quote = FALSE, right = right, ...)
    invisible(x)
}

doubleCentered <- function(x) {
    x <- x - rowMeans(x)
    x - rep(colMeans(x), each = nrow(x))
}

cmdscale <- function(d, k = 2, eig = FALSE, add = FALSE, x.ret = FALSE, list. = eig || add || x.ret) {
    if (anyNA(d)) stop("NA values not allowed in 'd'")
    if (!list. && eig) warning("eig=TRUE is disregarded when list.=FALSE")
    if (!list. && x.ret) warning("x.ret=TRUE is disregarded when list.=FALSE")
    labels <- if (is.null(attr(d, "Size"))) rownames(d) else attr(d, "Labels")
    d <- if (is.null(attr(d, "Size"))) unname(as.matrix(d)) else squareDistances(d, attr(d, "Size"))
    n <- nrow(d)
    if (n != ncol(d)) stop("distances must be result of 'dist' or a square matrix")
    if (k > n - 1 || k < 1) stop("'k' must be in {1, 2, ..  n - 1}")
    x <- doubleCentered(d^2)
    constant <- 0
    if (add) {
        # Cailliez (1983): the least constant that makes the distances Euclidean.
        pencil <- rbind(cbind(0 * x, -x), cbind(-diag(n), doubleCentered(2 * d)))
        constant <- max(Re(eigen(pencil, FALSE, only.values = TRUE)$values))
        x <- doubleCentered((d + constant * (1 - diag(n)))^2)
    }
    spectrum <- eigen(-x / 2, symmetric = TRUE)
    kept <- which(spectrum$values[seq_len(k)] > 0)
    if (length(kept) < k) warning(sprintf("only %d of the first %d eigenvalues are > 0", length(kept), k), domain = NA)
    points <- spectrum$vectors[, kept, drop = FALSE] * rep(sqrt(spectrum$values[kept]), each = n)
    dimnames(points) <- list(labels, NULL)
    if (!list.) return(points)
    list(points = points, eig = if (eig) spectrum$values, x = if (x.ret) x, ac = constant,
         GOF = sum(spectrum$values[kept]) / c(sum(abs(spectrum$values)), sum(pmax(spectrum$values, 0))))
}
