# Gradient and tiling fills, clipping paths, masks, and grobs that stroke or fill another's outline.

createGradient <- function(class, geometry, colours, stops, units, extend, group) {
  geometry <- lapply(geometry, asUnit, units)
  if (any(lengths(geometry) != 1L)) stop(toString(names(geometry)), " must all be length 1", call. = FALSE)
  if (length(colours) == 0L || length(stops) == 0L) stop("colours and stops must be at least length 1", call. = FALSE)
  count <- max(length(colours), length(stops))
  structure(c(geometry, list(stops = rep_len(as.numeric(stops), count), colours = rep(colours, length.out = count),
    extend = extend, group = as.logical(group))), class = c(class, "GridPattern"))
}

linearGradient <- function(colours = c("black", "white"), stops = seq(0, 1, length.out = length(colours)),
                           x1 = unit(0, "npc"), y1 = unit(0, "npc"), x2 = unit(1, "npc"), y2 = unit(1, "npc"),
                           default.units = "npc", extend = c("pad", "repeat", "reflect", "none"), group = TRUE) {
  geometry <- list(x1 = x1, y1 = y1, x2 = x2, y2 = y2)
  createGradient("GridLinearGradient", geometry, colours, stops, default.units, match.arg(extend), group)
}

radialGradient <- function(colours = c("black", "white"), stops = seq(0, 1, length.out = length(colours)),
                           cx1 = unit(0.5, "npc"), cy1 = unit(0.5, "npc"), r1 = unit(0, "npc"), cx2 = unit(0.5, "npc"),
                           cy2 = unit(0.5, "npc"), r2 = unit(0.5, "npc"), default.units = "npc",
                           extend = c("pad", "repeat", "reflect", "none"), group = TRUE) {
  geometry <- list(cx1 = cx1, cy1 = cy1, r1 = r1, cx2 = cx2, cy2 = cy2, r2 = r2)
  createGradient("GridRadialGradient", geometry, colours, stops, default.units, match.arg(extend), group)
}

# A function that draws `grob` as the content of a definition.
createDrawer <- function(grob, gp = NULL) {
  force(grob)
  force(gp)
  function() {
    withGrobScope(isolated = TRUE, {
      setParameters(gp)
      grid.draw(grob, recording = FALSE)
    })
  }
}

pattern <- function(grob, x = 0.5, y = 0.5, width = 1, height = 1, default.units = "npc", just = "centre",
                    hjust = NULL, vjust = NULL, extend = c("pad", "repeat", "reflect", "none"),
                    gp = gpar(fill = "transparent"), group = TRUE) {
  if (!is.grob(grob)) stop("Pattern must be based on grob")
  geometry <- lapply(list(x = x, y = y, width = width, height = height), asUnit, default.units)
  if (any(lengths(geometry) != 1L)) stop("x, y, width, and height must all be length 1")
  if (is.null(gp$fill)) {
    warning("Missing pattern fill has been set to transparent")
    gp$fill <- "transparent"
  }
  structure(c(list(f = createDrawer(grob, gp)), geometry, list(hjust = resolveHJust(just, hjust),
    vjust = resolveVJust(just, vjust), extend = match.arg(extend), group = as.logical(group))),
    class = c("GridTilingPattern", "GridPattern"))
}

is.pattern <- function(x) inherits(x, "GridPattern")

locateOnDevice <- function(x, y) unlist(convertToDevice(x, y, TRUE, TRUE))

measureDeviceRadius <- function(r) {
  inches <- min(abs(c(convertWidth(r, "inches", TRUE), convertHeight(r, "inches", TRUE))))
  sqrt(sum(unlist(convertToDevice(unit(inches, "inches"), unit(0, "inches"), FALSE, TRUE))^2))
}

# Fixes `pattern` on the page, relative to the current viewport.
resolvePattern <- function(pattern) {
  description <- with(unclass(pattern), if (inherits(pattern, "GridLinearGradient")) {
    ends <- c(locateOnDevice(x1, y1), locateOnDevice(x2, y2))
    .linearGradientPattern(colours, stops, ends[1L], ends[2L], ends[3L], ends[4L], extend)
  } else if (inherits(pattern, "GridRadialGradient")) {
    centres <- c(locateOnDevice(cx1, cy1), locateOnDevice(cx2, cy2))
    .radialGradientPattern(colours, stops, centres[1L], centres[2L], measureDeviceRadius(r1), centres[3L], centres[4L],
      measureDeviceRadius(r2), extend)
  } else {
    size <- unlist(convertToDevice(width, height, FALSE, TRUE))
    corner <- locateOnDevice(x, y) - c(hjust, vjust) * size
    .tilingPattern(f, corner[1L], corner[2L], size[1L], size[2L], extend)
  })
  pattern$ref <- .setPattern(description)
  `oldClass<-`(pattern, union("GridResolvedPattern", oldClass(pattern)))
}

# `box` is the left, bottom, width and height in inches.
resolvePatternInBox <- function(pattern, box) {
  enterViewport(viewport(box[1L], box[2L], box[3L], box[4L], "inches", c(0, 0), name = "GRID.pattern"))
  on.exit(leaveViewports(1L, TRUE))
  resolvePattern(pattern)
}

# Applies `resolve` to the patterns of `fill` that span a viewport or gTree. Each shape resolves the others for itself.
resolveSharedPatterns <- function(fill, resolve) {
  if (!is.pattern(fill)) return(lapply(fill, resolveSharedPatterns, resolve))
  if (fill$group && !inherits(fill, "GridResolvedPattern")) resolve(fill) else fill
}

resolveTreeFill <- function(x) {
  setParameters(gpar(fill = resolveSharedPatterns(x$gp$fill, function(pattern) {
    content <- makeContent(x)
    shapes <- c(listShapes(grobPoints(content, TRUE)), listShapes(grobPoints(content, FALSE)))
    if (length(shapes) == 0L) return(pattern)
    limits <- vapply(c("x", "y"), function(axis) range(lapply(shapes, `[[`, axis), finite = TRUE), c(0, 0))
    resolvePatternInBox(pattern, c(limits[1L, ], limits[2L, ] - limits[1L, ]))
  })))
}

as.mask <- function(x, type = c("alpha", "luminance")) {
  if (!is.grob(x)) stop("Only a grob can be converted to a mask")
  structure(list(f = .mask(createDrawer(x), match.arg(type)), ref = NULL), class = "GridMask")
}

as.path <- function(x, gp = gpar(), rule = c("winding", "evenodd")) {
  if (!is.grob(x)) stop("Only a grob can be converted to a path")
  structure(list(grob = x, gp = gp, rule = match.arg(rule)), class = "GridPath")
}

strokeGrob <- function(x, ...) UseMethod("strokeGrob")

strokeGrob.grob <- function(x, name = NULL, gp = gpar(), vp = NULL, ...) {
  grob(path = x, name = name, gp = gp, vp = vp, cl = "GridStroke")
}

strokeGrob.GridPath <- function(x, name = NULL, vp = NULL, ...) strokeGrob(x$grob, name, x$gp, vp)

fillGrob <- function(x, ...) UseMethod("fillGrob")

fillGrob.grob <- function(x, rule = c("winding", "evenodd"), name = NULL, gp = gpar(), vp = NULL, ...) {
  grob(path = x, rule = match.arg(rule), name = name, gp = gp, vp = vp, cl = "GridFill")
}

fillGrob.GridPath <- function(x, name = NULL, vp = NULL, ...) fillGrob(x$grob, x$rule, name, x$gp, vp)

fillStrokeGrob <- function(x, ...) UseMethod("fillStrokeGrob")

fillStrokeGrob.grob <- function(x, rule = c("winding", "evenodd"), name = NULL, gp = gpar(), vp = NULL, ...) {
  grob(path = x, rule = match.arg(rule), name = name, gp = gp, vp = vp, cl = "GridFillStroke")
}

fillStrokeGrob.GridPath <- function(x, name = NULL, vp = NULL, ...) fillStrokeGrob(x$grob, x$rule, name, x$gp, vp)

grid.stroke <- function(...) grid.draw(strokeGrob(...))

grid.fill <- function(...) grid.draw(fillGrob(...))

grid.fillStroke <- function(...) grid.draw(fillStrokeGrob(...))

drawDetails.GridStroke <- function(x, recording) paintPath(grid.draw(x$path), TRUE, FALSE, "winding")

drawDetails.GridFill <- function(x, recording) paintPath(grid.draw(x$path), FALSE, TRUE, x$rule)

drawDetails.GridFillStroke <- function(x, recording) paintPath(grid.draw(x$path), TRUE, TRUE, x$rule)
