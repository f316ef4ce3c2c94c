# Rectangles, circles, symbols, text, images, clipping rectangles and the null grob.

checkJustification <- function(x) {
  valid.just(.subset2(x, "just"))
  for (field in c("hjust", "vjust")) {
    value <- .subset2(x, field)
    if (!is.null(value) && !(is.double(value) && is.null(attributes(value)))) x[[field]] <- as.numeric(value)
  }
  x
}

rectGrob <- function(x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = unit(1, "npc"), height = unit(1, "npc"),
                     just = "centre", hjust = NULL, vjust = NULL, default.units = "npc", name = NULL, gp = gpar(),
                     vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), width = asUnit(width, default.units),
    height = asUnit(height, default.units), just = just, hjust = hjust, vjust = vjust, name = name, gp = gp, vp = vp,
    cl = "rect")
}

grid.rect <- function(x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = unit(1, "npc"), height = unit(1, "npc"),
                      just = "centre", hjust = NULL, vjust = NULL, default.units = "npc", name = NULL, gp = gpar(),
                      draw = TRUE, vp = NULL) {
  showPrimitive(rectGrob(x, y, width, height, just, hjust, vjust, default.units, name, gp, vp), draw)
}

validDetails.rect <- function(x) {
  requireUnits(x, c("x", "y", "width", "height"), "'x', 'y', 'width', and 'height' must be units")
  checkJustification(x)
}

drawDetails.rect <- function(x, recording = TRUE) drawPrimitive("rect", x)

clipGrob <- function(x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = unit(1, "npc"), height = unit(1, "npc"),
                     just = "centre", hjust = NULL, vjust = NULL, default.units = "npc", name = NULL, vp = NULL) {
  geometry <- lapply(list(x = x, y = y, width = width, height = height), asUnit, default.units)
  do.call(grob, c(geometry, list(just = just, hjust = hjust, vjust = vjust, name = name, vp = vp, cl = "clip")))
}

grid.clip <- function(...) grid.draw(clipGrob(...))

validDetails.clip <- function(x) {
  x <- validDetails.rect(x)
  if (any(lengths(unclass(x)[c("x", "y", "width", "height")]) > 1L)) {
    stop("'x', 'y', 'width', and 'height' must all be units of length 1")
  }
  x
}

drawDetails.clip <- function(x, recording = TRUE) drawPrimitive("clip", x)

roundrectGrob <- function(x = 0.5, y = 0.5, width = 1, height = 1, default.units = "npc", r = unit(0.1, "snpc"),
                          just = "centre", name = NULL, gp = NULL, vp = NULL) {
  geometry <- lapply(list(x = x, y = y, width = width, height = height), asUnit, default.units)
  do.call(grob, c(geometry, list(r = r, just = just, name = name, gp = gp, vp = vp, cl = "roundrect")))
}

grid.roundrect <- function(...) grid.draw(roundrectGrob(...))

validDetails.roundrect <- function(x) {
  requireUnits(x, "r", "'r' must be a 'unit' object")
  x <- validDetails.rect(x)
  if (any(lengths(unclass(x)[c("x", "y", "width", "height")]) != 1L)) {
    stop("'x', 'y', 'width', and 'height' must have length 1")
  }
  x
}

# `x` drawn within `vp`, inside any viewport that it already has.
appendViewport <- function(x, vp) {
  if (!is.null(vp)) x$vp <- if (is.null(x$vp)) vp else vpStack(x$vp, vp)
  x
}

makeContext.roundrect <- function(x) {
  appendViewport(x, viewport(x$x, x$y, x$width, x$height, just = x$just, name = "rrvp"))
}

# The polygon of a rounded rectangle that fills the current viewport.
traceRoundedCorners <- function(x) {
  size <- c(convertWidth(unit(1, "npc"), "inches", TRUE), convertHeight(unit(1, "npc"), "inches", TRUE))
  radius <- min(abs(c(convertWidth(x$r, "inches", TRUE), convertHeight(x$r, "inches", TRUE), size / 2)))
  corner <- rep(1:4, each = 12L)
  angles <- (corner - 2 + 0:11 / 11) * pi / 2
  offsets <- abs(size) / 2 - radius
  polygonGrob(size[1L] / 2 + c(1, 1, -1, -1)[corner] * offsets[1L] + radius * cos(angles),
    size[2L] / 2 + c(-1, 1, 1, -1)[corner] * offsets[2L] + radius * sin(angles), default.units = "inches",
    name = x$name, gp = x$gp, vp = x$vp)
}

makeContent.roundrect <- traceRoundedCorners

circleGrob <- function(x = 0.5, y = 0.5, r = 0.5, default.units = "npc", name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), r = asUnit(r, default.units), name = name, gp = gp,
    vp = vp, cl = "circle")
}

grid.circle <- function(x = 0.5, y = 0.5, r = 0.5, default.units = "npc", name = NULL, gp = gpar(), draw = TRUE,
                        vp = NULL) {
  showPrimitive(circleGrob(x, y, r, default.units, name, gp, vp), draw)
}

validDetails.circle <- function(x) {
  requireUnits(x, c("x", "y", "r"), "'x', 'y', and 'r' must be units")
  x
}

drawDetails.circle <- function(x, recording = TRUE) drawPrimitive("circle", x)

pointsGrob <- function(x = stats::runif(10), y = stats::runif(10), pch = 1, size = unit(1, "char"),
                       default.units = "native", name = NULL, gp = gpar(), vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), pch = pch, size = size, name = name, gp = gp,
    vp = vp, cl = "points")
}

grid.points <- function(x = stats::runif(10), y = stats::runif(10), pch = 1, size = unit(1, "char"),
                        default.units = "native", name = NULL, gp = gpar(), draw = TRUE, vp = NULL) {
  showPrimitive(pointsGrob(x, y, pch, size, default.units, name, gp, vp), draw)
}

validDetails.points <- function(x) {
  requireUnits(x, c("x", "y", "size"), "'x', 'y' and 'size' must be units")
  if (length(x$x) != length(x$y)) stop("'x' and 'y' must be 'unit' objects and have the same length")
  if (length(x$pch) == 0L) stop("zero-length 'pch'")
  if (!is.character(x$pch)) x$pch <- as.integer(x$pch)
  x
}

drawDetails.points <- function(x, recording = TRUE) drawPrimitive("points", x)

textGrob <- function(label, x = unit(0.5, "npc"), y = unit(0.5, "npc"), just = "centre", hjust = NULL, vjust = NULL,
                     rot = 0, check.overlap = FALSE, default.units = "npc", name = NULL, gp = gpar(), vp = NULL) {
  grob(label = if (is.language(label)) label else as.character(label), x = asUnit(x, default.units),
    y = asUnit(y, default.units), just = just, hjust = hjust, vjust = vjust, rot = rot, check.overlap = check.overlap,
    name = name, gp = gp, vp = vp, cl = "text")
}

grid.text <- function(label, x = unit(0.5, "npc"), y = unit(0.5, "npc"), just = "centre", hjust = NULL, vjust = NULL,
                      rot = 0, check.overlap = FALSE, default.units = "npc", name = NULL, gp = gpar(), draw = TRUE,
                      vp = NULL) {
  showPrimitive(textGrob(label, x, y, just, hjust, vjust, rot, check.overlap, default.units, name, gp, vp), draw)
}

validDetails.text <- function(x) {
  requireUnits(x, c("x", "y"), "'x' and 'y' must be units")
  fields <- unclass(x)
  if (!is.language(fields$label)) fields$label <- as.character(fields$label)
  fields$rot <- as.numeric(fields$rot)
  if (length(fields$rot) == 0L || !all(is.finite(fields$rot))) stop("invalid 'rot' value")
  fields$check.overlap <- as.logical(fields$check.overlap)
  `oldClass<-`(checkJustification(fields), oldClass(x))
}

drawDetails.text <- function(x, recording = TRUE) drawPrimitive("text", x)

rasterGrob <- function(image, x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = NULL, height = NULL, just = "centre",
                       hjust = NULL, vjust = NULL, interpolate = TRUE, default.units = "npc", name = NULL, gp = gpar(),
                       vp = NULL) {
  asSize <- function(size) if (!is.null(size)) asUnit(size, default.units)
  grob(raster = if (inherits(image, "nativeRaster")) image else as.raster(image), x = asUnit(x, default.units),
    y = asUnit(y, default.units), width = asSize(width), height = asSize(height), just = just, hjust = hjust,
    vjust = vjust, interpolate = interpolate, name = name, gp = gp, vp = vp, cl = "rastergrob")
}

grid.raster <- function(image, x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = NULL, height = NULL, just = "centre",
                        hjust = NULL, vjust = NULL, interpolate = TRUE, default.units = "npc", name = NULL, gp = gpar(),
                        vp = NULL) {
  grid.draw(rasterGrob(image, x, y, width, height, just, hjust, vjust, interpolate, default.units, name, gp, vp))
}

validDetails.rastergrob <- function(x) {
  if (!inherits(x$raster, c("raster", "nativeRaster"))) x$raster <- as.raster(x$raster)
  sizes <- Filter(function(field) !is.null(x[[field]]), c("width", "height"))
  requireUnits(x, c("x", "y", sizes), "'x', 'y', 'width', and 'height' must be units")
  checkJustification(x)
}

resolveRasterSize <- function(x) {
  if (!is.null(x[["width"]]) && !is.null(x[["height"]])) return(x)
  aspect <- nrow(x$raster) / ncol(x$raster)
  toWidth <- function(height) convertHeight(height, "inches", TRUE) / aspect
  inches <- if (!is.null(x[["width"]])) convertWidth(x$width, "inches", TRUE)
    else if (!is.null(x[["height"]])) toWidth(x$height)
    else min(convertWidth(unit(1, "npc"), "inches", TRUE), toWidth(unit(1, "npc")))
  if (is.null(x[["width"]])) x$width <- unit(inches, "inches")
  if (is.null(x[["height"]])) x$height <- unit(inches * aspect, "inches")
  x
}

drawDetails.rastergrob <- function(x, recording = TRUE) drawPrimitive("raster", resolveRasterSize(x))

nullGrob <- function(x = unit(0.5, "npc"), y = unit(0.5, "npc"), default.units = "npc", name = NULL, vp = NULL) {
  grob(x = asUnit(x, default.units), y = asUnit(y, default.units), name = name, vp = vp, cl = "null")
}

grid.null <- function(...) grid.draw(nullGrob(...))

validDetails.null <- function(x) {
  requireUnits(x, c("x", "y"), "'x' and 'y' must be units")
  if (max(length(x$x), length(x$y)) > 1L) stop("'x' and 'y' must all be units of length 1")
  x
}

drawDetails.null <- function(x, recording = TRUE) NULL
