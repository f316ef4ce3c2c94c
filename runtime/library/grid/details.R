# The sizes and boundaries of grid's own grobs. `kind` selects the geometry, and `prepare` gives a grob that has it.

measureWidth <- function(kind, prepare = identity) function(x) unit(measurePrimitive(kind, prepare(x))[1L], "inches")

measureHeight <- function(kind, prepare = identity) function(x) unit(measurePrimitive(kind, prepare(x))[2L], "inches")

locateEdge <- function(kind, axis, prepare = identity) {
  function(x, theta) {
    point <- locatePrimitiveEdge(kind, prepare(x), convertTheta(theta))
    if (is.null(point)) unit(0.5, "npc") else unit(point[axis], "inches")
  }
}

widthDetails.circle <- measureWidth("circle")
heightDetails.circle <- measureHeight("circle")
xDetails.circle <- locateEdge("circle", 1L)
yDetails.circle <- locateEdge("circle", 2L)

widthDetails.lines <- measureWidth("polyline")
heightDetails.lines <- measureHeight("polyline")
xDetails.lines <- locateEdge("polyline", 1L)
yDetails.lines <- locateEdge("polyline", 2L)

widthDetails.polyline <- measureWidth("polyline")
heightDetails.polyline <- measureHeight("polyline")
xDetails.polyline <- locateEdge("polyline", 1L)
yDetails.polyline <- locateEdge("polyline", 2L)

widthDetails.polygon <- measureWidth("polyline")
heightDetails.polygon <- measureHeight("polyline")
xDetails.polygon <- locateEdge("polyline", 1L)
yDetails.polygon <- locateEdge("polyline", 2L)

widthDetails.points <- measureWidth("polyline")
heightDetails.points <- measureHeight("polyline")
xDetails.points <- locateEdge("polyline", 1L)
yDetails.points <- locateEdge("polyline", 2L)

widthDetails.null <- measureWidth("polyline")
heightDetails.null <- measureHeight("polyline")
xDetails.null <- locateEdge("polyline", 1L)
yDetails.null <- locateEdge("polyline", 2L)

widthDetails.pathgrob <- measureWidth("path")
heightDetails.pathgrob <- measureHeight("path")
xDetails.pathgrob <- locateEdge("path", 1L)
yDetails.pathgrob <- locateEdge("path", 2L)

widthDetails.rect <- measureWidth("rect")
heightDetails.rect <- measureHeight("rect")
xDetails.rect <- locateEdge("rect", 1L)
yDetails.rect <- locateEdge("rect", 2L)

widthDetails.segments <- measureWidth("segments")
heightDetails.segments <- measureHeight("segments")
xDetails.segments <- locateEdge("segments", 1L)
yDetails.segments <- locateEdge("segments", 2L)

widthDetails.text <- measureWidth("text")
heightDetails.text <- measureHeight("text")
xDetails.text <- locateEdge("text", 1L)
yDetails.text <- locateEdge("text", 2L)

widthDetails.xspline <- measureWidth("xspline")
heightDetails.xspline <- measureHeight("xspline")
xDetails.xspline <- locateEdge("xspline", 1L)
yDetails.xspline <- locateEdge("xspline", 2L)

widthDetails.rastergrob <- measureWidth("rect", resolveRasterSize)
heightDetails.rastergrob <- measureHeight("rect", resolveRasterSize)
xDetails.rastergrob <- locateEdge("rect", 1L, resolveRasterSize)
yDetails.rastergrob <- locateEdge("rect", 2L, resolveRasterSize)

widthDetails.beziergrob <- measureWidth("xspline", convertBezier)
heightDetails.beziergrob <- measureHeight("xspline", convertBezier)
xDetails.beziergrob <- locateEdge("xspline", 1L, convertBezier)
yDetails.beziergrob <- locateEdge("xspline", 2L, convertBezier)

widthDetails.functiongrob <- measureWidth("polyline", traceFunction)
heightDetails.functiongrob <- measureHeight("polyline", traceFunction)
xDetails.functiongrob <- locateEdge("polyline", 1L, traceFunction)
yDetails.functiongrob <- locateEdge("polyline", 2L, traceFunction)

widthDetails.roundrect <- measureWidth("polyline", traceRoundedCorners)
heightDetails.roundrect <- measureHeight("polyline", traceRoundedCorners)
xDetails.roundrect <- locateEdge("polyline", 1L, traceRoundedCorners)
yDetails.roundrect <- locateEdge("polyline", 2L, traceRoundedCorners)

widthDetails.glyphgrob <- measureWidth("rect", boundGlyphs)
heightDetails.glyphgrob <- measureHeight("rect", boundGlyphs)
xDetails.glyphgrob <- locateEdge("rect", 1L, boundGlyphs)
yDetails.glyphgrob <- locateEdge("rect", 2L, boundGlyphs)

widthDetails.curve <- function(x) widthDetails(convertCurve(x))
heightDetails.curve <- function(x) heightDetails(convertCurve(x))
xDetails.curve <- function(x, theta) xDetails(convertCurve(x), theta)
yDetails.curve <- function(x, theta) yDetails(convertCurve(x), theta)

hasOneLabel <- function(x) length(x$label) == 1L || is.call(x$label)

ascentDetails.text <- function(x) {
  if (hasOneLabel(x)) unit(calcStringMetric(x$label)$ascent, "inches") else heightDetails(x)
}

descentDetails.text <- function(x) unit(if (hasOneLabel(x)) calcStringMetric(x$label)$descent else 0, "inches")
