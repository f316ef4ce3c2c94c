# Interpolating splines, as B-splines or as piecewise polynomials.

xyVector <- function(x, y) {
  if (length(x) != length(y)) stop("lengths of 'x' and 'y' must be the same")
  structure(list(x = as.vector(x), y = as.vector(y)), class = "xyVector")
}

asVector <- function(object) UseMethod("asVector")

asVector.xyVector <- function(object) object$y

as.data.frame.xyVector <- function(x, ...) data.frame(x = x$x, y = x$y)

splineKnots <- function(object) UseMethod("splineKnots")

splineKnots.spline <- function(object) object$knots

splineOrder <- function(object) UseMethod("splineOrder")

splineOrder.bSpline <- function(object) object$order

splineOrder.polySpline <- function(object) ncol(object$coefficients)

newSpline <- function(classes, formula, ...) structure(list(...), formula = formula, class = c(classes, "spline"))

sortedPoints <- function(x, y, na.action = stats::na.fail) {
  points <- na.action(data.frame(x = as.numeric(x), y = as.numeric(y)))
  if (anyDuplicated(points$x)) stop(simpleError("values of 'x' must be distinct", sys.call(-1L)))
  points[order(points$x), ]
}

# Fits by `method` to the two sides of a formula.
splineOfFormula <- function(method, formula, data, ...) {
  if (length(formula) != 3L) stop(simpleError("'formula' must be of the form \"y ~ x\"", sys.call(-1L)))
  side <- function(k) eval(formula[[k]], data, environment(formula))
  structure(method(side(3L), side(2L), ...), formula = formula)
}

interpSpline <- function(obj1, obj2, bSpline = FALSE, period = NULL, ord = 4L, na.action = na.fail, sparse = FALSE) {
  UseMethod("interpSpline")
}

interpSpline.default <- function(obj1, obj2, bSpline = FALSE, period = NULL, ord = 4L, na.action = na.fail,
                                 sparse = FALSE) {
  if (ord != 4L) stop("Currently, only 'ord = 4' is supported")
  formula <- eval(call("~", substitute(obj2), substitute(obj1)))
  points <- sortedPoints(obj1, obj2, na.action)
  x <- points$x
  n <- length(x)
  if (n < ord) stop(gettextf("must have at least 'ord'=%d points", ord))
  knots <- c(x[1:3] + x[1L] - x[4L], x, x[n - 2:0] + x[n] - x[n - 3L])
  conditions <- splineDesign(knots, c(x[1L], x, x[n]), ord, c(2L, integer(n), 2L), sparse = sparse)
  coefficients <- as.vector((if (sparse) Matrix::solve else solve)(conditions, c(0, points$y, 0)))
  spline <- newSpline(c("nbSpline", "bSpline"), formula, knots = knots, coefficients = coefficients, order = ord)
  if (bSpline) return(spline)
  spline <- polySpline(spline)
  spline$coefficients[, 1L] <- points$y
  spline
}

interpSpline.formula <- function(obj1, obj2, bSpline = FALSE, period = NULL, ord = 4L, na.action = na.fail,
                                 sparse = FALSE) {
  splineOfFormula(interpSpline, obj1, if (!missing(obj2)) obj2, bSpline, period, ord, na.action, sparse)
}

periodicSpline <- function(obj1, obj2, knots, period = 2 * pi, ord = 4L) UseMethod("periodicSpline")

periodicSpline.default <- function(obj1, obj2, knots, period = 2 * pi, ord = 4L) {
  if (length(obj1) != length(obj2)) stop("lengths of 'x' and 'y' must match")
  if (ord < 2L) stop("'ord' must be >= 2")
  points <- sortedPoints(obj1, obj2)
  x <- points$x
  n <- length(x)
  if (missing(knots)) {
    knots <- c(x[n - (ord - 2L):0] - period, x, x[seq_len(ord)] + period)
  } else {
    period <- knots[length(knots) + 1L - ord] - knots[ord]
  }
  if (x[n] - x[1L] >= period) stop("the range of 'x' values exceeds one period")
  design <- splineDesign(knots, x, ord)
  # B-splines a period apart share a coefficient.
  shared <- (seq_len(ncol(design)) - 1L) %% n + 1L
  coefficients <- qr.coef(qr(unname(t(rowsum(t(design), shared)))), points$y)[shared]
  newSpline(
    c("pbSpline", "bSpline"), eval(call("~", substitute(obj2), substitute(obj1))),
    knots = knots, coefficients = coefficients, order = ord, period = period
  )
}

periodicSpline.formula <- function(obj1, obj2, knots, period = 2 * pi, ord = 4L) {
  data <- if (!missing(obj2)) obj2
  if (missing(knots)) splineOfFormula(periodicSpline, obj1, data, period = period, ord = ord) else {
    splineOfFormula(periodicSpline, obj1, data, knots, ord = ord)
  }
}

# The knots between which a spline is defined.
breakpoints <- function(object) {
  if (inherits(object, "bSpline")) {
    object$knots[object$order:(length(object$knots) + 1L - object$order)]
  } else {
    object$knots
  }
}

polySpline <- function(object, ...) UseMethod("polySpline")

as.polySpline <- function(object, ...) polySpline(object, ...)

polySpline.polySpline <- function(object, ...) object

polySpline.bSpline <- function(object, ...) {
  knots <- breakpoints(object)
  taylor <- function(k) predict.bSpline(object, knots, deriv = k)$y / factorial(k)
  coefficients <- vapply(seq_len(object$order) - 1L, taylor, knots)
  newSpline("polySpline", attr(object, "formula"), knots = knots, coefficients = coefficients)
}

polySpline.nbSpline <- function(object, ...) {
  spline <- polySpline.bSpline(object)
  spline$coefficients[c(1L, length(spline$knots)), 3L] <- 0
  structure(spline, class = c("npolySpline", class(spline)))
}

polySpline.pbSpline <- function(object, ...) {
  spline <- polySpline.bSpline(object)
  spline$period <- object$period
  structure(spline, class = c("ppolySpline", class(spline)))
}

evenGrid <- function(object, segments) {
  seq.int(min(breakpoints(object)), max(breakpoints(object)), length.out = segments + 1L)
}

predict.bSpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  if (missing(x)) x <- evenGrid(object, nseg)
  if (deriv < 0 || deriv >= object$order) stop(gettextf("'deriv' must be between 0 and %d", object$order - 1L))
  inside <- which(x >= min(breakpoints(object)) & x <= max(breakpoints(object)))
  y <- rep(NaN, length(x))
  if (length(inside)) y[inside] <- splineDesign(object$knots, x[inside], object$order, deriv) %*% object$coefficients
  xyVector(x, y)
}

predict.polySpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  if (missing(x)) x <- evenGrid(object, nseg)
  ord <- splineOrder(object)
  if (deriv < 0 || deriv >= ord) stop(gettextf("'deriv' must be between 0 and %d", ord - 1L))
  piece <- findInterval(x, object$knots, left.open = TRUE, rightmost.closed = TRUE)
  piece[piece %in% c(0L, length(object$knots))] <- NA
  y <- 0
  for (power in (ord - 1L):deriv) {
    y <- y * (
      x - object$knots[piece]
    ) + object$coefficients[piece, power + 1L] * factorial(power) / factorial(power - deriv)
  }
  xyVector(x, y)
}

# A natural spline goes on as a straight line.
predictNatural <- function(within, object, x, deriv) {
  ends <- range(breakpoints(object))
  nearest <- pmin(pmax(x, ends[1L]), ends[2L])
  y <- within(object, nearest, deriv = deriv)$y
  if (deriv == 0) y <- y + (x - nearest) * within(object, nearest, deriv = 1)$y
  if (deriv > 1) y[x != nearest] <- 0
  xyVector(x, y)
}

predictPeriodic <- function(within, object, x, deriv) {
  ends <- range(breakpoints(object))
  wrapped <- ifelse(x < ends[1L] | x > ends[2L], ends[1L] + (x - ends[1L]) %% object$period, x)
  xyVector(x, within(object, wrapped, deriv = deriv)$y)
}

predict.nbSpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  predictNatural(predict.bSpline, object, if (missing(x)) evenGrid(object, nseg) else x, deriv)
}

predict.npolySpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  predictNatural(predict.polySpline, object, if (missing(x)) evenGrid(object, nseg) else x, deriv)
}

predict.pbSpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  predictPeriodic(predict.bSpline, object, if (missing(x)) evenGrid(object, nseg) else x, deriv)
}

predict.ppolySpline <- function(object, x, nseg = 50, deriv = 0, ...) {
  predictPeriodic(predict.polySpline, object, if (missing(x)) evenGrid(object, nseg) else x, deriv)
}

backSpline <- function(object) UseMethod("backSpline")

backSpline.nbSpline <- function(object) backSpline(polySpline(object))

# Hermite cubics with the reciprocal slopes, but a quadratic on the first interval and a line on the last.
backSpline.npolySpline <- function(object) {
  y <- object$coefficients[, 1L]
  if (!all(diff(y) > 0) && !all(diff(y) < 0)) stop("spline must be monotone")
  ranking <- order(y)
  y <- y[ranking]
  x <- object$knots[ranking]
  slopes <- 1 / object$coefficients[ranking, 2L]
  n <- length(x)
  width <- diff(y)
  chord <- diff(x) / width
  slopes[1L] <- 2 * chord[1L] - slopes[2L]
  pieces <- cbind(
    slopes[-n], (3 * chord - 2 * slopes[-n] - slopes[-1L]) / width, (slopes[-n] + slopes[-1L] - 2 * chord) / width^2
  )
  pieces[1L, 3L] <- 0
  pieces[n - 1L, ] <- c(chord[n - 1L], 0, 0)
  formula <- attr(object, "formula")
  formula[2:3] <- list(formula[[3L]], formula[[2L]])
  newSpline("polySpline", formula, knots = y, coefficients = cbind(x, rbind(pieces, NA), deparse.level = 0L))
}

describeSpline <- function(x, form) {
  formula <- attr(x, "formula")
  cat(form, " representation of spline", if (!is.null(formula)) paste(" for", deparse1(formula)), "\n", sep = "")
}

print.bSpline <- function(x, ...) {
  describeSpline(x, "bSpline")
  print(structure(c(rep(NA, x$order), x$coefficients), names = format(x$knots, digits = 5L)), ...)
  invisible(x)
}

print.polySpline <- function(x, ...) {
  describeSpline(x, "polynomial")
  powers <- c("constant", "linear", "quadratic", "cubic", paste0(4:29, "th"))[seq_len(ncol(x$coefficients))]
  print(structure(x$coefficients, dimnames = list(format(x$knots), powers)), ...)
  invisible(x)
}

print.ppolySpline <- function(x, ...) {
  cat("periodic ")
  NextMethod("print")
  cat("\nPeriod:", format(x$period), "\n")
  invisible(x)
}

plot.spline <- function(x, ...) {
  formula <- attr(x, "formula")
  settings <- list(
    type = "l", xlab = deparse1(formula[[3L]] %||% quote(x)), ylab = deparse1(formula[[2L]] %||% quote(y))
  )
  do.call(plot, c(list(stats::predict(x)), list(...), settings[!names(settings) %in% ...names()]))
}

plot.xyVector <- function(x, ...) plot(x = x$x, y = x$y, ...)
