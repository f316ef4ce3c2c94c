# Typeset glyphs. The distances of a `glyphInfo` are in big points.

glyphGrob <- function(glyphInfo, x = 0.5, y = 0.5, default.units = "npc", hjust = "centre", vjust = "centre",
                      gp = gpar(), vp = NULL, name = NULL) {
  grob(glyphInfo = glyphInfo, x = asUnit(x, default.units), y = asUnit(y, default.units), hjust = glyphJust(hjust),
    vjust = glyphJust(vjust), name = name, gp = gp, vp = vp, cl = "glyphgrob")
}

grid.glyph <- function(...) grid.draw(glyphGrob(...))

validDetails.glyphgrob <- function(x) {
  if (!inherits(x$glyphInfo, "RGlyphInfo")) stop("Invalid glyph info")
  validDetails.null(x)
}

# The coordinate of the glyphs that the justification `just` selects. A number is a fraction of one of `sizes`.
locateGlyphAnchor <- function(just, anchors, sizes, findStart) {
  if (is.character(just)) {
    if (just %in% names(anchors)) return(anchors[[unclass(just)]])
    warning("Unknown anchor; using 0 offset", call. = FALSE)
    return(0)
  }
  label <- if (is.null(names(just))) intersect(c("width", "height"), names(sizes)) else names(just)
  anchors[[findStart(sizes, label)]] + as.numeric(just) * unclass(sizes)[[match(label, names(sizes), 1L)]]
}

# Where the origin of the glyphs' coordinates lies in the current viewport, in inches.
locateGlyphOrigin <- function(x) {
  info <- x$glyphInfo
  c(convertX(x$x, "inches", TRUE), convertY(x$y, "inches", TRUE)) -
    c(locateGlyphAnchor(x$hjust, info$hAnchor, info$width, glyphWidthLeft),
      locateGlyphAnchor(x$vjust, info$vAnchor, info$height, glyphHeightBottom)) / 72
}

drawDetails.glyphgrob <- function(x, recording = TRUE) {
  origin <- locateGlyphOrigin(x)
  glyphs <- x$glyphInfo$glyphs
  drawGlyphs(glyphs, x$glyphInfo$fonts, origin[1L] + glyphs$x / 72, origin[2L] + glyphs$y / 72)
}

boundGlyphs <- function(x) {
  info <- x$glyphInfo
  corner <- locateGlyphOrigin(x) + c(info$hAnchor[["left"]], info$vAnchor[["bottom"]]) / 72
  rectGrob(corner[1L], corner[2L], info$width[["width"]] / 72, info$height[["height"]] / 72, just = c(0, 0),
    default.units = "inches", name = x$name)
}
