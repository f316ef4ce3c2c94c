# Matrices and arrays.

t <- function(x) UseMethod("t")
aperm <- function(a, perm, ...) UseMethod("aperm")
as.matrix <- function(x, ...) UseMethod("as.matrix")
as.array <- function(x, ...) UseMethod("as.array")

as.array.default <- function(x, ...) {
  if (is.array(x)) return(x)
  labels <- names(x)
  dim(x) <- length(x)
  if (length(labels)) dimnames(x) <- list(labels)
  x
}

`diag<-` <- function(x, value) {
  if (length(dim(x)) != 2L) stop("only matrix diagonals can be replaced")
  along <- seq_len(min(dim(x)))
  if (length(value) != 1L && length(value) != length(along)) stop("replacement diagonal has wrong length")
  if (length(along)) x[cbind(along, along)] <- value
  x
}

arrayInd <- function(ind, .dim, .dimnames = NULL, useNames = FALSE) {
  rank <- length(.dim)
  cells <- matrix(0L, length(ind), rank)
  rest <- ind - 1L
  for (axis in seq_len(rank)) {
    cells[, axis] <- rest %% .dim[axis] + 1L
    rest <- rest %/% .dim[axis]
  }
  storage.mode(cells) <- "integer"
  if (useNames) {
    titles <- names(.dimnames)
    if (!any(nzchar(titles))) titles <- if (rank == 2L) c("row", "col") else paste0("dim", seq_len(rank))
    dimnames(cells) <- list(.dimnames[[1L]][cells[, 1L]], titles)
  }
  cells
}

# MARGIN as dimension numbers, whether it holds numbers or the names of the dimnames.
.margin_numbers <- function(x, MARGIN) {
  if (!is.character(MARGIN)) return(MARGIN)
  titles <- names(dimnames(x))
  if (is.null(titles)) stop(simpleError("'x' must have named dimnames", sys.call(-1L)))
  numbers <- match(MARGIN, titles)
  if (anyNA(numbers)) stop(simpleError("not all elements of 'MARGIN' are names of dimensions", sys.call(-1L)))
  numbers
}

slice.index <- function(x, MARGIN) {
  extents <- if (is.null(dim(x))) length(x) else dim(x)
  MARGIN <- .margin_numbers(x, MARGIN)
  if (!length(MARGIN) || any(MARGIN < 1L | MARGIN > length(extents))) stop("incorrect value for 'MARGIN'")
  if (any(extents == 0L)) return(array(integer(), extents))
  axes <- c(MARGIN, seq_along(extents)[-MARGIN])
  aperm(array(seq_len(prod(extents[MARGIN])), extents[axes]), order(axes))
}

asplit <- function(x, MARGIN, drop = FALSE) {
  if (!length(dim(x))) stop("dim(x) must have a positive length")
  if (is.object(x)) x <- if (length(dim(x)) == 2L) as.matrix(x) else as.array(x)
  extents <- dim(x)
  labels <- dimnames(x)
  MARGIN <- .margin_numbers(x, MARGIN)
  outer <- seq_along(extents)[MARGIN]
  inner <- seq_along(extents)[-MARGIN]
  slices <- aperm(x, c(inner, outer))
  dim(slices) <- c(prod(extents[inner]), prod(extents[outer]))
  parts <- lapply(seq_len(ncol(slices)), function(i) {
    if (drop) slices[, i] else array(slices[, i], extents[inner], labels[inner])
  })
  array(parts, extents[outer], labels[outer])
}

isSymmetric <- function(object, ...) UseMethod("isSymmetric")

isSymmetric.matrix <- function(object, tol = 100 * .Machine$double.eps, tol1 = 8 * tol, trans = "C", ...) {
  if (!is.matrix(object) || diff(dim(object)) != 0L) return(FALSE)
  mirror <- if (trans == "C" && is.complex(object)) Conj else identity
  isClose <- function(part, transposed, limit) isTRUE(all.equal(part, mirror(transposed), tolerance = limit, ...))
  # The first and last two rows rule out most matrices before the whole one is transposed.
  size <- nrow(object)
  probes <- if (length(tol1) && size >= 2L) union(1:2, size - 1:0)
  is.null(Find(function(i) !isClose(object[i, ], object[, i], tol1), probes)) && isClose(object, t(object), tol)
}

mat.or.vec <- function(nr, nc) if (nc == 1L) numeric(nr) else matrix(0, nr, nc)
