# B-spline bases for regression (de Boor, 1978).

# The `ord` B-splines that are not zero on the intervals starting at `knots[left]`, or their derivatives.
localBasis <- function(knots, x, left, ord, derivs) {
  values <- matrix(1, length(x), 1L)
  for (k in seq_len(ord - 1L)) {
    raised <- matrix(0, length(x), k + 1L)
    differentiating <- k >= ord - derivs
    for (j in seq_len(k)) {
      from <- knots[left + j - k]
      to <- knots[left + j]
      share <- ifelse(to > from, values[, j] / (to - from), 0)
      raised[, j] <- raised[, j] + share * ifelse(differentiating, -k, to - x)
      raised[, j + 1L] <- share * ifelse(differentiating, k, x - from)
    }
    values <- raised
  }
  values
}

splineDesign <- function(knots, x, ord = 4L, derivs = 0L, outer.ok = FALSE, sparse = FALSE) {
  if (sparse && !requireNamespace("Matrix", quietly = TRUE)) stop("splineDesign(*, sparse=TRUE) needs package 'Matrix'")
  knots <- sort(as.numeric(knots))
  count <- length(knots)
  if (count == 0L) stop("must have at least 'ord' knots")
  x <- as.numeric(x)
  if (length(derivs) > length(x)) stop("length of 'derivs' is larger than length of 'x'")
  if (!length(derivs)) stop("empty 'derivs'")
  ord <- as.integer(ord)
  if (ord > count || ord < 1L) stop("'ord' must be positive integer, at most the number of knots")
  if (any(derivs >= ord)) stop(sprintf("derivs = %d >= ord = %d, but should be in {0,..,ord-1}", max(derivs), ord))
  if (!outer.ok && count < 2L * ord - 1L) stop(gettextf("need at least %s (=%d) knots", "2*ord -1", 2L * ord - 1L))
  derivs <- rep_len(derivs, length(x))
  extents <- c(length(x), count - ord)
  rows <- seq_along(x)
  padding <- 0L
  if (any(x < knots[ord] | x > knots[count - ord + 1L])) {
    if (!outer.ok) {
      text <- "the 'x' data must be in the range %g to %g unless you set '%s'"
      stop(gettextf(text, knots[ord], knots[count - ord + 1L], "outer.ok = TRUE"))
    }
    rows <- which(x >= knots[1L] & x <= knots[count])
    padding <- ord - 1L
    knots <- c(rep(knots[1L], padding), knots, rep(knots[count], padding))
  }
  # The right end belongs to the last interval, where the highest derivative is taken to be zero.
  end <- knots[length(knots) - ord + 1L]
  left <- pmin(findInterval(x[rows], knots), max(ord, sum(knots < end)))
  values <- localBasis(knots, x[rows], left, ord, derivs[rows])
  values[x[rows] == end & derivs[rows] == ord - 1L & ord > 1L, ] <- 0
  columns <- left - ord - padding + col(values)
  inside <- columns >= 1L & columns <= extents[2L]
  at <- cbind(rows[row(values)[inside]], columns[inside])
  if (sparse) return(Matrix::sparseMatrix(at[, 1L], at[, 2L], x = values[inside], dims = extents))
  replace(array(0, extents), at, values[inside])
}

spline.des <- function(knots, x, ord = 4, derivs = integer(length(x)), outer.ok = FALSE, sparse = FALSE) {
  design <- splineDesign(knots, x, ord, derivs, outer.ok, sparse)
  list(knots = sort(as.vector(knots)), order = ord, derivs = derivs, design = design)
}

# The basis at `x`, continued beyond the boundary by a Taylor polynomial of degree `reach` about `pivots`.
continuedBasis <- function(x, knots, boundary, ord, reach, pivots = boundary) {
  knots <- sort(c(rep(boundary, ord), knots))
  basis <- matrix(NA_real_, length(x), length(knots) - ord)
  side <- (x >= boundary[1L]) + (x > boundary[2L])
  if (any(side %in% 1L)) basis[which(side == 1L), ] <- splineDesign(knots, x[which(side == 1L)], ord)
  for (k in 1:2) {
    rows <- which(side == 2L * (k - 1L))
    if (!length(rows)) next
    derivatives <- splineDesign(knots, rep(pivots[k], reach + 1L), ord, 0:reach)
    basis[rows, ] <- outer(x[rows] - pivots[k], 0:reach, `^`) %*% (derivatives / factorial(0:reach))
  }
  basis
}

# Knots at equally spaced quantiles, leaving `df` columns when there are `fewest` with none.
quantileKnots <- function(x, boundary, df, fewest, mustMove = FALSE) {
  call <- sys.call(-1L)
  if (df < fewest) warning(simpleWarning(gettextf("'df' was too small; have used %d", fewest), call))
  if (df <= fewest) return(NULL)
  count <- df - fewest
  probabilities <- seq.int(0, 1, length.out = count + 2L)[1L + seq_len(count)]
  knots <- stats::quantile(x[which(x >= boundary[1L] & x <= boundary[2L])], probabilities, names = FALSE)
  if (!any(knots %in% boundary)) return(knots)
  # A knot on a boundary moves an eighth of the way to the nearest other knot.
  isMoved <- FALSE
  for (side in which(boundary %in% knots)) {
    others <- knots[knots != boundary[side]]
    if (length(others)) {
      nearest <- range(others)[side]
      knots[knots == boundary[side]] <- boundary[side] + (nearest - boundary[side]) / 8
      isMoved <- TRUE
    } else {
      text <- sprintf("all interior knots match %s boundary knot", c("left", "right")[side])
      if (mustMove) stop(simpleError(text, call)) else warning(simpleWarning(text, call))
    }
  }
  if (isMoved) warning(simpleWarning("shoving 'interior' knots matching boundary knots to inside", call))
  knots
}

basisObject <- function(basis, labels, degree, knots, boundary, intercept, class) {
  structure(
    basis,
    dimnames = list(labels, seq_len(ncol(basis))), degree = degree, knots = knots %||% numeric(),
    Boundary.knots = boundary, intercept = intercept, class = c(class, "basis", "matrix")
  )
}

bs <- function(x, df = NULL, knots = NULL, degree = 3, intercept = FALSE, Boundary.knots = range(x),
               warn.outside = TRUE) {
  degree <- as.integer(degree)
  if (degree < 1L) stop("'degree' must be integer >= 1")
  values <- as.vector(x)
  boundary <- if (missing(Boundary.knots)) range(values, na.rm = TRUE) else sort(Boundary.knots)
  if (!is.null(df) && is.null(knots)) knots <- quantileKnots(values, boundary, df, degree + intercept)
  if (warn.outside && any(values < boundary[1L] | values > boundary[2L], na.rm = TRUE)) {
    warning("some 'x' values beyond boundary knots may cause ill-conditioned bases")
  }
  neighbours <- c(min(knots, boundary[2L]), max(knots, boundary[1L]))
  basis <- continuedBasis(values, knots, boundary, degree + 1L, degree, 0.75 * boundary + 0.25 * neighbours)
  if (!intercept) basis <- basis[, -1L, drop = FALSE]
  basisObject(basis, names(x), degree, knots, boundary, intercept, "bs")
}

ns <- function(x, df = NULL, knots = NULL, intercept = FALSE, Boundary.knots = range(x)) {
  values <- as.vector(x)
  boundary <- if (missing(Boundary.knots)) range(values, na.rm = TRUE) else sort(Boundary.knots)
  if (missing(Boundary.knots) && sum(!is.na(values)) == 1L) boundary <- boundary * c(7, 9) / 8
  if (!is.null(df) && is.null(knots)) knots <- quantileKnots(values, boundary, df, 1L + intercept, TRUE)
  kept <- if (intercept) TRUE else -1L
  basis <- continuedBasis(values, knots, boundary, 4L, 1L)[, kept, drop = FALSE]
  # Natural splines are those orthogonal to the second derivatives at the boundary.
  curvature <- splineDesign(c(rep(boundary, 4L), knots), boundary, 4L, c(2L, 2L))[, kept, drop = FALSE]
  natural <- matrix(NA_real_, length(values), ncol(basis) - 2L)
  known <- !is.na(values)
  natural[known, ] <- t(qr.qty(qr(t(curvature)), t(basis[known, , drop = FALSE])))[, -(1:2)]
  basisObject(natural, names(x), 3L, knots, boundary, intercept, "ns")
}

basisSettings <- function(basis) {
  attributes(basis)[c(if (inherits(basis, "bs")) "degree", "knots", "Boundary.knots", "intercept")]
}

predict.bs <- function(object, newx, ...) {
  if (missing(newx)) object else do.call("bs", c(list(newx), basisSettings(object)))
}

predict.ns <- function(object, newx, ...) {
  if (missing(newx)) object else do.call("ns", c(list(newx), basisSettings(object)))
}

withBasisSettings <- function(var, call, name) {
  if (!is.call(call) || !deparse(call[[1L]])[1L] %in% c(name, paste0("splines::", name))) return(call)
  as.call(c(as.list(call)[1:2], basisSettings(var)))
}

makepredictcall.bs <- function(var, call) withBasisSettings(var, call, "bs")

makepredictcall.ns <- function(var, call) withBasisSettings(var, call, "ns")
