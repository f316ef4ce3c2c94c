# The members of the apply family that are built on lapply(), mapply() and apply().

Map <- function(f, ...) {
  f <- match.fun(f)
  mapply(FUN = f, ..., SIMPLIFY = FALSE)
}

Filter <- function(f, x) {
  f <- match.fun(f)
  x[which(as.logical(unlist(lapply(x, f))))]
}

Position <- function(f, x, right = FALSE, nomatch = NA_integer_) {
  f <- match.fun(f)
  for (i in if (right) rev(seq_along(x)) else seq_along(x)) {
    if (f(x[[i]])) return(i)
  }
  nomatch
}

Find <- function(f, x, right = FALSE, nomatch = NULL) {
  f <- match.fun(f)
  found <- Position(f, x, right, nomatch = 0L)
  if (found > 0L) x[[found]] else nomatch
}

replicate <- function(n, expr, simplify = "array") {
  trial <- eval.parent(call("function", as.pairlist(alist(... = )), substitute(expr)))
  sapply(integer(n), trial, simplify = simplify)
}

simplify2array <- function(x, higher = TRUE, except = c(0L, 1L)) {
  size <- unique(lengths(x))
  if (length(size) != 1L) return(x)
  count <- length(x)
  if (size == 1L && 1L %in% except) {
    values <- unlist(x, recursive = FALSE)
    return(if (length(values) == count) values else x)
  }
  if (size == 0L && 0L %in% except) return(x)
  values <- unlist(x, recursive = FALSE, use.names = FALSE)
  if (is.null(values)) return(x)
  shapes <- if (higher) unique(lapply(x, dim))
  if (length(shapes) == 1L && is.numeric(shapes[[1L]])) {
    extents <- shapes[[1L]]
    labels <- dimnames(x[[1L]])
  } else {
    extents <- size
    labels <- if (!is.null(names(x[[1L]]))) list(names(x[[1L]]))
  }
  if (prod(extents, count) != length(values)) return(x)
  if (is.null(labels) && is.null(names(x))) return(array(values, c(extents, count)))
  if (is.null(labels)) labels <- vector("list", length(extents))
  array(values, c(extents, count), c(labels, list(names(x))))
}

outer <- function(X, Y, FUN = "*", ...) {
  if (nargs() == 2L && is.null(attributes(X)) && is.null(attributes(Y)) && is.numeric(X) && is.numeric(Y)) {
    if (length(X) > 1L && length(Y) > 1L) return(tcrossprod(X, Y))
  }
  labels_of <- function(x) if (is.array(x)) dimnames(x) else if (!is.null(names(x))) list(names(x))
  dX <- if (is.array(X)) dim(X) else length(X)
  dY <- if (is.array(Y)) dim(Y) else length(Y)
  x_labels <- labels_of(X)
  y_labels <- labels_of(Y)
  if (is.character(FUN) && FUN == "*") {
    if (...length() > 0L) stop('using ... with FUN = "*" is an error')
    robj <- tcrossprod(as.vector(X), as.vector(Y))
  } else {
    FUN <- match.fun(FUN)
    x_count <- length(X)
    X <- rep(X, times = length(Y))
    Y <- rep(Y, each = x_count)
    robj <- FUN(X, Y, ...)
  }
  dim(robj) <- c(dX, dY)
  if (!is.null(x_labels) || !is.null(y_labels)) {
    if (is.null(x_labels)) x_labels <- vector("list", length(dX))
    if (is.null(y_labels)) y_labels <- vector("list", length(dY))
    dimnames(robj) <- c(x_labels, y_labels)
  }
  robj
}

`%o%` <- function(X, Y) outer(X, Y)

# Why STATS does not fit the swept `extents`, or NULL. An array must have their shape, apart from extents of 1. A vector
# must fill whole blocks of leading dimensions, so that its length and each block size divide one another.
.sweepMismatch <- function(STATS, extents) {
  size <- length(STATS)
  blockSizes <- cumprod(extents)
  squeeze <- function(shape) as.integer(shape[shape > 1L])
  if (size > prod(extents)) {
    "STATS is longer than the extent of 'dim(x)[MARGIN]'"
  } else if (is.null(dim(STATS))) {
    if (size > 0L && any(blockSizes %% size != 0 & size %% blockSizes != 0)) {
      "STATS does not recycle exactly across MARGIN"
    }
  } else if (!identical(squeeze(dim(STATS)), squeeze(extents))) {
    "length(STATS) or dim(STATS) do not match dim(x)[MARGIN]"
  }
}

# An array of dimensions `extents` that `values` fill by recycling, with `margins` as the fastest-varying dimensions.
.broadcastAlong <- function(values, extents, margins) {
  cells <- as.vector(values)
  if (length(cells) != prod(extents[margins])) margins <- union(margins, seq_along(extents))
  if (length(margins) > 1L) cells <- aperm(array(cells, extents[margins]), order(margins))
  # Each absent dimension repeats the blocks of the dimensions before it; array() repeats for those at the end.
  for (k in seq_len(max(margins, 0L))[-margins]) {
    blockSize <- prod(extents[seq_len(k - 1L)])
    cells <- if (blockSize <= 1) rep(cells, each = extents[k])
      else matrix(cells, blockSize)[, rep(seq_len(length(cells) / blockSize), each = extents[k])]
  }
  array(cells, extents)
}

sweep <- function(x, MARGIN, STATS, FUN = "-", check.margin = TRUE, ...) {
  FUN <- match.fun(FUN)
  margins <- .margin_numbers(x, MARGIN)
  for (mismatch in if (check.margin) .sweepMismatch(STATS, dim(x)[margins])) warning(mismatch)
  stopifnot("'MARGIN' does not match dim(x)" = margins %in% seq_along(dim(x)))
  operand <- .broadcastAlong(STATS, dim(x), margins)
  FUN(x, operand, ...)
}

scale <- function(x, center = TRUE, scale = TRUE) UseMethod("scale")

scale.default <- function(x, center = TRUE, scale = TRUE) {
  x <- as.matrix(x)
  by_column <- function(values) rep(as.vector(values), each = nrow(x))
  if (is.logical(center)) {
    center <- if (center) colMeans(x, na.rm = TRUE)
  } else {
    if (!is.numeric(center)) center <- as.numeric(center)
    if (length(center) != ncol(x)) stop("length of 'center' must equal the number of columns of 'x'")
  }
  if (!is.null(center)) x <- x - by_column(center)
  if (is.logical(scale)) {
    scale <- if (scale) sqrt(colSums(x^2, na.rm = TRUE) / pmax(1, colSums(!is.na(x)) - 1))
  } else {
    if (!is.numeric(scale)) scale <- as.numeric(scale)
    if (length(scale) != ncol(x)) stop("length of 'scale' must equal the number of columns of 'x'")
  }
  if (!is.null(scale)) x <- x / by_column(scale)
  if (!is.null(center)) attr(x, "scaled:center") <- center
  if (!is.null(scale)) attr(x, "scaled:scale") <- scale
  x
}
