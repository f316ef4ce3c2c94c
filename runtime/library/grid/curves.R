# X-splines, and the Bezier curves and connecting curves that are drawn as X-splines.

# The indices of the vertices of each shape of `x`.
splitVertices <- function(x) {
  indices <- seq_len(max(length(x$x), length(x$y)))
  ids <- if (is.null(x[["id.lengths"]])) x[["id"]] else rep(seq_along(x$id.lengths), x$id.lengths)
  if (is.null(ids)) list(indices) else split(indices, ids)
}

xsplineGrob <- function(x = c(0, 0.5, 1, 0.5), y = c(0.5, 1, 0.5, 0), id = NULL, id.lengths = NULL,
                        default.units = "npc", shape = 0, open = TRUE, arrow = NULL, repEnds = TRUE, name = NULL,
                        gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), shape = shape, open = open, id = id,
    id.lengths = id.lengths, arrow = arrow, repEnds = repEnds, name = name, gp = gp, vp = vp, cl = "xspline")
}

grid.xspline <- function(...) grid.draw(xsplineGrob(...))

validDetails.xspline <- function(x) {
  x <- validDetails.polygon(x)
  if (any(abs(x$shape) > 1)) stop("'shape' must be between -1 and 1")
  x$open <- as.logical(x$open)
  x$shape <- rep_len(as.numeric(x$shape), length(x$x))
  if (x$open) x$shape[unlist(lapply(splitVertices(x), range))] <- 0
  x
}

drawDetails.xspline <- function(x, recording = TRUE) drawPrimitive("xspline", x)

# The points of each curve of `x` within its own context, where `prepare` converts it to an X-spline.
traceSplines <- function(x, prepare) {
  curves <- withGrobScope({
    context <- preDraw(x)
    points <- outlinePrimitive("xspline", prepare(context))
    postDraw(context)
    unname(lapply(points, lapply, unit, "inches"))
  })
  if (length(curves) == 1L) curves[[1L]] else curves
}

xsplinePoints <- function(x) traceSplines(x, identity)

bezierPoints <- function(x) traceSplines(x, convertBezier)

bezierGrob <- function(x = c(0, 0.5, 1, 0.5), y = c(0.5, 1, 0.5, 0), id = NULL, id.lengths = NULL,
                       default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), id = id, id.lengths = id.lengths, arrow = arrow,
    name = name, gp = gp, vp = vp, cl = "beziergrob")
}

grid.bezier <- function(...) grid.draw(bezierGrob(...))

validDetails.beziergrob <- function(x) {
  x <- validDetails.polygon(x)
  counts <- lengths(splitVertices(x))
  if (any(counts != 4L)) stop("must have exactly 4 control points", if (length(counts) > 1L) " per Bezier curve")
  x
}

# From the control points of a cubic Bezier curve to those of the uniform B-spline through the same points.
bezierToSpline <- rbind(c(6, -7, 2, 0), c(0, 2, -1, 0), c(0, -1, 2, 0), c(0, 2, -7, 6))

convertBezier <- function(x) {
  controls <- cbind(convertX(x$x, "inches", TRUE), convertY(x$y, "inches", TRUE))
  for (indices in splitVertices(x)) controls[indices, ] <- bezierToSpline %*% controls[indices, ]
  xsplineGrob(controls[, 1L], controls[, 2L], x[["id"]], x[["id.lengths"]], "inches", shape = 1, arrow = x$arrow,
    repEnds = FALSE, name = x$name, gp = x$gp, vp = x$vp)
}

makeContent.beziergrob <- convertBezier

curveGrob <- function(x1, y1, x2, y2, default.units = "npc", curvature = 1, angle = 90, ncp = 1, shape = 0.5,
                      square = TRUE, squareShape = 1, inflect = FALSE, arrow = NULL, open = TRUE, debug = FALSE,
                      name = NULL, gp = gpar(), vp = NULL) {
  ends <- lapply(list(x1 = x1, y1 = y1, x2 = x2, y2 = y2), asUnit, default.units)
  style <- mget(c("curvature", "angle", "ncp", "shape", "square", "squareShape", "inflect", "arrow", "open", "debug",
    "name", "gp", "vp"))
  do.call(gTree, c(ends, style, cl = "curve"))
}

grid.curve <- function(...) grid.draw(curveGrob(...))

arcCurvature <- function(theta) if (theta < 1 || theta > 359) 0 else tan(theta * pi / 720)

validDetails.curve <- function(x) {
  requireUnits(x, c("x1", "y1", "x2", "y2"), "'x1', 'y1', 'x2', and 'y2' must be units")
  stopifnot(
    "'shape' must be between -1 and 1" = abs(x[["shape"]]) <= 1,
    "'squareShape' must be between -1 and 1" = abs(x[["squareShape"]]) <= 1,
    "'arrow' must be an arrow object or NULL" = inherits(x$arrow, c("arrow", "NULL"))
  )
  normalized <- list(curvature = as.numeric(x$curvature), angle = x$angle %% 180, ncp = as.integer(x$ncp))
  replace(x, names(normalized), normalized)
}

# The inner control points from `from` to `to`, as complex numbers. They divide a circular arc evenly, whose height is
# `curvature` times half the chord, and which is then sheared by the angle of the curve `x`.
placeArcControls <- function(from, to, curvature, x) {
  halfAngle <- 2 * atan(curvature)
  angles <- halfAngle * (2 * seq_len(x$ncp) / (x$ncp + 1) - 1)
  height <- (cos(angles) - cos(halfAngle)) / sin(halfAngle)
  along <- sin(angles) / sin(halfAngle) - height * cospi(x$angle / 180)
  (from + to) / 2 + (to - from) / 2 * complex(real = along, imaginary = -height * sinpi(x$angle / 180))
}

# A matrix of the inner control points and their shapes. A square curve has a straight part and a diagonal arc.
placeCurveControls <- function(from, to, curvature, x) {
  if (!x$square) return(cbind(placeArcControls(from, to, curvature, x), x$shape))
  dx <- Re(to - from)
  dy <- Im(to - from)
  diagonal <- min(abs(dx), abs(dy)) * complex(real = sign(dx), imaginary = sign(dy))
  if ((abs(dx) > abs(dy)) == (dx * dy * curvature > 0)) {
    rbind(c(to - diagonal, x$squareShape), cbind(placeArcControls(to - diagonal, to, curvature, x), x$shape))
  } else {
    rbind(cbind(placeArcControls(from, from + diagonal, curvature, x), x$shape), c(from + diagonal, x$squareShape))
  }
}

convertCurve <- function(x) {
  toComplex <- function(x, y) complex(real = convertX(x, "inches", TRUE), imaginary = convertY(y, "inches", TRUE))
  starts <- toComplex(x$x1, x$y1)
  ends <- toComplex(x$x2, x$y2)
  if (any(starts == ends, na.rm = TRUE)) stop("end points must not be identical", call. = FALSE)
  if (x$curvature == 0 || x$angle < 1 || x$angle > 179) {
    return(segmentsGrob(Re(starts), Im(starts), Re(ends), Im(ends), "inches", x$arrow, name = "segment"))
  }
  curves <- Map(function(from, to) {
    middle <- (from + to) / 2
    inner <- if (!x$inflect) placeCurveControls(from, to, x$curvature, x)
      else rbind(placeCurveControls(from, middle, x$curvature, x), c(middle, 0),
        placeCurveControls(middle, to, -x$curvature, x))
    rbind(c(from, 0), inner, c(to, 0))
  }, starts, ends)
  controls <- do.call(rbind, curves)
  xsplineGrob(Re(controls[, 1L]), Im(controls[, 1L]), id = rep(seq_along(curves), vapply(curves, nrow, 0L)),
    default.units = "inches", shape = Re(controls[, 2L]), open = x$open, arrow = x$arrow, name = "xspline")
}

makeContent.curve <- function(x) {
  curve <- convertCurve(x)
  markers <- if (x$debug && inherits(curve, "xspline")) {
    pointsGrob(curve$x, curve$y, pch = 16, size = unit(2, "mm"), name = "controls", gp = gpar(col = "red"))
  }
  setChildren(x, gList(curve, markers))
}
