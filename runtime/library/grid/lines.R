# Lines, segments, polygons and paths.

requireUnits <- function(x, fields, message) {
  for (field in fields) if (!inherits(.subset2(x, field), "unit")) stop(simpleError(message, sys.call(sys.parent())))
}

checkArrow <- function(x) {
  if (!is.null(x[["arrow"]]) && !inherits(x[["arrow"]], "arrow")) {
    stop(simpleError("invalid 'arrow' argument", sys.call(sys.parent())))
  }
  x
}

# Checks the fields `name` and `name.lengths`, which divide the vertices of `x` into groups.
checkVertexGroups <- function(x, name = "id") {
  lengthsName <- paste0(name, ".lengths")
  ids <- .subset2(x, name)
  sizes <- .subset2(x, lengthsName)
  if (is.null(ids) && is.null(sizes)) return(x)
  count <- max(length(x$x), length(x$y))
  problem <- if (is.null(sizes)) {
    x[[name]] <- as.integer(ids)
    if (length(ids) != count) "'x' and 'y' and '%1$s' must all be same length"
  } else if (is.null(ids)) {
    x[[lengthsName]] <- as.integer(sizes)
    if (sum(sizes) != count) "'x' and 'y' and '%1$s.lengths' must specify same overall length"
  } else {
    "it is invalid to specify both '%1$s' and '%1$s.lengths'"
  }
  if (!is.null(problem)) stop(simpleError(sprintf(problem, name), sys.call(sys.parent())))
  x
}

moveToGrob <- function(x = 0, y = 0, default.units = "npc", name = NULL, vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), name = name, vp = vp, cl = "move.to")
}

grid.move.to <- function(x = 0, y = 0, default.units = "npc", name = NULL, draw = TRUE, vp = NULL) {
  showPrimitive(moveToGrob(x, y, default.units, name, vp), draw)
}

validDetails.move.to <- function(x) {
  requireUnits(x, c("x", "y"), "'x' and 'y' must be units")
  if (max(length(x$x), length(x$y)) > 1L) stop("'x' and 'y' must have length 1")
  checkArrow(x)
}

drawDetails.move.to <- function(x, recording = TRUE) drawPrimitive("moveTo", x)

lineToGrob <- function(x = 1, y = 1, default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), arrow = arrow, name = name, gp = gp, vp = vp,
    cl = "line.to")
}

grid.line.to <- function(x = 1, y = 1, default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), draw = TRUE,
                         vp = NULL) {
  showPrimitive(lineToGrob(x, y, default.units, arrow, name, gp, vp), draw)
}

validDetails.line.to <- validDetails.move.to

drawDetails.line.to <- function(x, recording = TRUE) drawPrimitive("lineTo", x)

linesGrob <- function(x = unit(c(0, 1), "npc"), y = unit(c(0, 1), "npc"), default.units = "npc", arrow = NULL,
                      name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), arrow = arrow, name = name, gp = gp, vp = vp,
    cl = "lines")
}

grid.lines <- function(x = unit(c(0, 1), "npc"), y = unit(c(0, 1), "npc"), default.units = "npc", arrow = NULL,
                       name = NULL, gp = gpar(), draw = TRUE, vp = NULL) {
  showPrimitive(linesGrob(x, y, default.units, arrow, name, gp, vp), draw)
}

polylineGrob <- function(x = unit(c(0, 1), "npc"), y = unit(c(0, 1), "npc"), id = NULL, id.lengths = NULL,
                         default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), id = id, id.lengths = id.lengths, arrow = arrow,
    name = name, gp = gp, vp = vp, cl = "polyline")
}

grid.polyline <- function(...) grid.draw(polylineGrob(...))

validDetails.polyline <- function(x) {
  requireUnits(x, c("x", "y"), "'x' and 'y' must be units")
  checkArrow(checkVertexGroups(x))
}

validDetails.lines <- validDetails.polyline

drawDetails.polyline <- function(x, recording = TRUE) drawPrimitive("polyline", x)

drawDetails.lines <- drawDetails.polyline

segmentsGrob <- function(x0 = unit(0, "npc"), y0 = unit(0, "npc"), x1 = unit(1, "npc"), y1 = unit(1, "npc"),
                         default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), vp = NULL) {
  grob(x0 = asUnit(x0, default.units), y0 = asUnit(y0, default.units), x1 = asUnit(x1, default.units),
    y1 = asUnit(y1, default.units), arrow = arrow, name = name, gp = gp, vp = vp, cl = "segments")
}

grid.segments <- function(x0 = unit(0, "npc"), y0 = unit(0, "npc"), x1 = unit(1, "npc"), y1 = unit(1, "npc"),
                          default.units = "npc", arrow = NULL, name = NULL, gp = gpar(), draw = TRUE, vp = NULL) {
  showPrimitive(segmentsGrob(x0, y0, x1, y1, default.units, arrow, name, gp, vp), draw)
}

validDetails.segments <- function(x) {
  requireUnits(x, c("x0", "y0", "x1", "y1"), "'x0', 'y0', 'x1', and 'y1' must be units")
  checkArrow(x)
}

drawDetails.segments <- function(x, recording = TRUE) drawPrimitive("segments", x)

grid.grill <- function(h = unit(seq(0.25, 0.75, 0.25), "npc"), v = unit(seq(0.25, 0.75, 0.25), "npc"),
                       default.units = "npc", gp = gpar(col = "grey"), vp = NULL) {
  rows <- asUnit(h, default.units)
  columns <- asUnit(v, default.units)
  if (!is.null(vp)) pushViewport(vp)
  grid.segments(x0 = columns, x1 = columns, gp = gp)
  grid.segments(y0 = rows, y1 = rows, gp = gp)
  if (!is.null(vp)) popViewport(depth(vp))
}

polygonGrob <- function(x = c(0, 0.5, 1, 0.5), y = c(0.5, 1, 0.5, 0), id = NULL, id.lengths = NULL,
                        default.units = "npc", name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), id = id, id.lengths = id.lengths, name = name,
    gp = gp, vp = vp, cl = "polygon")
}

grid.polygon <- function(x = c(0, 0.5, 1, 0.5), y = c(0.5, 1, 0.5, 0), id = NULL, id.lengths = NULL,
                         default.units = "npc", name = NULL, gp = gpar(), draw = TRUE, vp = NULL) {
  showPrimitive(polygonGrob(x, y, id, id.lengths, default.units, name, gp, vp), draw)
}

validDetails.polygon <- function(x) {
  x <- validDetails.polyline(x)
  if (length(x$x) != length(x$y)) stop("'x' and 'y' must be same length")
  x
}

drawDetails.polygon <- function(x, recording = TRUE) drawPrimitive("polygon", x)

pathGrob <- function(x, y, id = NULL, id.lengths = NULL, pathId = NULL, pathId.lengths = NULL, rule = "winding",
                     default.units = "npc", name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), id = id, id.lengths = id.lengths, pathId = pathId,
    pathId.lengths = pathId.lengths, rule = rule, name = name, gp = gp, vp = vp, cl = "pathgrob")
}

grid.path <- function(...) grid.draw(pathGrob(...))

validDetails.pathgrob <- function(x) {
  .ruleIndex(x$rule)
  checkVertexGroups(validDetails.polygon(x), "pathId")
}

drawDetails.pathgrob <- function(x, recording = TRUE) drawPrimitive("path", x)

functionGrob <- function(f, n = 101, range = "x", units = "native", name = NULL, gp = gpar(), vp = NULL) {
  grob(f = f, range = range, units = units, n = n, name = name, gp = gp, vp = vp, cl = "functiongrob")
}

grid.function <- function(...) grid.draw(functionGrob(...))

grid.abline <- function(intercept = 0, slope = 1, ...) {
  grid.function(function(x) list(x = x, y = intercept + slope * x), ...)
}

validDetails.functiongrob <- function(x) {
  if (!is.function(x$f)) stop("invalid 'f'")
  if (x$n < 1) stop("invalid 'n'")
  if (!is.character(x$range)) x$range <- as.numeric(x$range)
  x
}

traceFunction <- function(x) {
  limits <- if (is.character(x$range)) current.viewport()[[paste0(match.arg(x$range, c("x", "y")), "scale")]]
    else x$range
  points <- x$f(seq(limits[1L], limits[2L], length.out = x$n))
  linesGrob(points$x, points$y, x$units, name = x$name, gp = x$gp, vp = x$vp)
}

makeContent.functiongrob <- traceFunction
