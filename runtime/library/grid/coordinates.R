# The points along the outlines of grobs, in inches. They nest like the grobs: shapes within grobs within gTrees.

gridCoords <- function(x, y) {
  if (!is.numeric(x) || !is.numeric(y) || length(x) == 0L || length(x) != length(y)) stop("Invalid coordinates")
  structure(list(x = x, y = y), class = "GridCoords")
}

hasOnly <- function(x, classes) is.list(x) && length(x) > 0L && all(vapply(x, inherits, NA, classes))

gridGrobCoords <- function(x, name, rule = NULL) {
  if (!hasOnly(x, "GridCoords")) stop("Invalid grob coordinates")
  if (is.null(names(x))) names(x) <- seq_along(x)
  structure(x, name = name, rule = rule, class = "GridGrobCoords")
}

gridGTreeCoords <- function(x, name) {
  if (!hasOnly(x, c("GridGrobCoords", "GridGTreeCoords"))) stop("Invalid gTree coordinates")
  structure(x, name = name, class = "GridGTreeCoords")
}

emptyCoords <- gridCoords(0, 0)

emptyGrobCoords <- function(name) gridGrobCoords(list("0" = emptyCoords), name)

emptyGTreeCoords <- function(name) gridGTreeCoords(list(emptyGrobCoords("0")), name)

isEmptyCoords <- function(coords) UseMethod("isEmptyCoords")

isEmptyCoords.GridCoords <- function(coords) identical(coords, emptyCoords)

isEmptyCoords.GridGrobCoords <- function(coords) all(vapply(coords, isEmptyCoords, NA))

isEmptyCoords.GridGTreeCoords <- isEmptyCoords.GridGrobCoords

print.GridCoords <- function(x, indent = "", ..., digits = getOption("digits")) {
  for (axis in c("x", "y")) {
    values <- x[[axis]]
    shown <- vapply(utils::head(values, 3L), format, "", digits = digits)
    cat(indent, axis, ": ", paste(shown, collapse = " "), " ", if (length(values) > 3L) "...", " [", length(values),
      " values]\n", sep = "")
  }
  invisible(x)
}

print.GridGrobCoords <- function(x, indent = "", ...) {
  rule <- attr(x, "rule")
  cat(indent, "grob ", attr(x, "name"), " ", if (!is.null(rule)) sprintf(" (fill: %s)", rule), " \n", sep = "")
  for (index in seq_along(x)) {
    cat(indent, "  shape ", names(x)[index], " \n", sep = "")
    print(x[[index]], indent = paste0(indent, "    "), ...)
  }
  invisible(x)
}

print.GridGTreeCoords <- function(x, indent = "", ...) {
  cat(indent, "gTree ", attr(x, "name"), " \n", sep = "")
  for (child in x) print(child, indent = paste0(indent, "  "), ...)
  invisible(x)
}

# The shapes of `coords` that are not empty, as one list.
listShapes <- function(coords) {
  if (!inherits(coords, "GridCoords")) unlist(lapply(unclass(coords), listShapes), recursive = FALSE)
  else if (!isEmptyCoords(coords)) list(coords)
}

# Multiplies each point of `coords`, as a row vector, by the 3 by 3 matrix `transform`.
applyTransform <- function(coords, transform) {
  if (!inherits(coords, "GridCoords")) {
    coords[] <- lapply(coords, applyTransform, transform)
    return(coords)
  }
  if (isEmptyCoords(coords)) return(coords)
  points <- cbind(coords$x, coords$y, 1) %*% transform
  gridCoords(points[, 1L], points[, 2L])
}

isClosed <- function(x, ...) UseMethod("isClosed")
isClosed.default <- function(x, ...) TRUE
isClosed.lines <- function(x, ...) FALSE
isClosed.polyline <- isClosed.lines
isClosed.segments <- isClosed.lines
isClosed.move.to <- isClosed.lines
isClosed.line.to <- isClosed.lines
isClosed.beziergrob <- isClosed.lines
isClosed.xspline <- function(x, ...) !x$open
isClosed.points <- function(x, ...) !all(x$pch %in% c(3L, 4L, 8L))

grobCoords <- function(x, closed, ...) UseMethod("grobCoords")

grobCoords.grob <- function(x, closed = isClosed(x), ...) {
  force(closed)
  outer <- current.transform()
  visitGrob(x, function(content) {
    coords <- grobPoints(content, closed, ...)
    if (is.null(content$vp)) coords else applyTransform(coords, current.transform() %*% solve(outer))
  })
}

grobCoords.gTree <- grobCoords.grob
grobCoords.GridGroup <- grobCoords.grob
grobCoords.GridDefine <- grobCoords.grob
grobCoords.GridUse <- grobCoords.grob
grobCoords.GridFill <- grobCoords.grob
grobCoords.GridFillStroke <- grobCoords.grob
grobCoords.GridStroke <- grobCoords.grob

collectCoords <- function(grobs, name, closed, ...) {
  coords <- unname(lapply(grobs, grobCoords, closed, ...))
  if (length(coords) == 0L) emptyGTreeCoords(name) else gridGTreeCoords(coords, name)
}

grobCoords.gList <- function(x, closed = isClosed(x), ...) collectCoords(x, grobName(), closed, ...)

grobPoints <- function(x, closed, ...) UseMethod("grobPoints")

grobPoints.gList <- grobCoords.gList

grobPoints.gTree <- function(x, closed = TRUE, ...) collectCoords(listChildren(x), x$name, closed, ...)

grobPoints.grob <- function(x, closed = TRUE, ...) emptyGrobCoords(x$name)
grobPoints.clip <- grobPoints.grob
grobPoints.null <- grobPoints.grob
grobPoints.move.to <- grobPoints.grob
grobPoints.line.to <- grobPoints.grob
grobPoints.rastergrob <- grobPoints.grob

createGrobCoords <- function(shapes, name, rule = NULL) {
  if (length(shapes) == 0L) return(emptyGrobCoords(name))
  gridGrobCoords(lapply(shapes, function(shape) gridCoords(shape$x, shape$y)), name, rule)
}

createPointsMethod <- function(kind, prepare = identity) {
  function(x, closed = isClosed(x), ..., n = 100) {
    createGrobCoords(if (closed == isClosed(x)) outlinePrimitive(kind, prepare(x), n), x$name, if (closed) x[["rule"]])
  }
}

grobPoints.circle <- createPointsMethod("circle")
grobPoints.lines <- createPointsMethod("polyline")
grobPoints.polyline <- grobPoints.lines
grobPoints.polygon <- grobPoints.lines
grobPoints.pathgrob <- createPointsMethod("path")
grobPoints.rect <- createPointsMethod("rect")
grobPoints.segments <- createPointsMethod("segments")
grobPoints.text <- createPointsMethod("text")
grobPoints.xspline <- createPointsMethod("xspline")
grobPoints.glyphgrob <- createPointsMethod("rect", boundGlyphs)

grobPoints.points <- function(x, closed = isClosed(x), ...) {
  createGrobCoords(outlinePrimitive(if (closed) "closedSymbols" else "openSymbols", x), x$name)
}

grobPoints.GridFill <- function(x, closed = TRUE, ...) {
  shapes <- if (closed) c(listShapes(grobCoords(x$path, TRUE, ...)), listShapes(grobCoords(x$path, FALSE, ...)))
  createGrobCoords(unname(shapes), x$name, x$rule)
}

grobPoints.GridFillStroke <- grobPoints.GridFill

grobPoints.GridStroke <- function(x, closed = TRUE, ...) {
  createGrobCoords(unname(listShapes(grobCoords(x$path, closed, ...))), x$name)
}

grobPoints.GridGroup <- function(x, closed = TRUE, ...) {
  grobPoints(gTree(children = gList(x$src, x$dst)), closed, ...)
}

grobPoints.GridDefine <- function(x, closed = TRUE, ...) emptyGTreeCoords(x$name)

grobPoints.GridUse <- function(x, closed = TRUE, ...) {
  group <- lookupGroup(x$group)
  coords <- group[[if (closed) "closedPoints" else "openPoints"]]
  if (is.null(coords)) return(emptyGTreeCoords(x$name))
  applyTransform(coords, x$transform(group, device = FALSE) %*% solve(current.transform()))
}
