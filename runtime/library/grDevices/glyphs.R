# Descriptions of typeset glyphs, which `grid::grid.glyph` draws.

glyphStyles <- c("normal", "italic", "oblique")

glyphFont <- function(file, index, family, weight, style, PSname = NA) {
  if (anyNA(list(file, index, family, weight, style))) stop("Invalid glyph font: values must not be missing")
  if (is.character(weight)) weight <- c(normal = 400, bold = 700)[[weight]]
  if (is.na(PSname)) PSname <- sub("[.][^.]*$", "", basename(file))
  structure(list(file = as.character(file), index = as.integer(index), family = as.character(family),
    weight = as.numeric(weight), style = matchCode(as.character(style), glyphStyles, "Invalid font style"),
    PSname = as.character(PSname)), class = "RGlyphFont")
}

print.RGlyphFont <- function(x, ...) {
  cat(sprintf("%s wgt: %s style: %s\n  (%s [%d])\n", x$family, x$weight, glyphStyles[x$style], x$file, x$index))
  invisible(x)
}

glyphFontList <- function(...) {
  fonts <- list(...)
  if (length(fonts) == 0L) stop("List must include at least one font")
  if (!all(vapply(fonts, inherits, NA, "RGlyphFont"))) stop("Invalid glyph font")
  structure(fonts, class = "RGlyphFontList")
}

labelMetrics <- function(values, labels, class, anchor = NULL) {
  if (length(values) == 0L) stop("Glyph metrics must have at least one value", call. = FALSE)
  if (length(labels) != length(values)) stop("Glyph metrics need one label for each value", call. = FALSE)
  structure(as.numeric(values), names = as.character(labels), anchor = anchor, class = class)
}

glyphAnchor <- function(value, label) labelMetrics(value, label, "GlyphAnchor")

glyphWidth <- function(w, label = "width", left = "left") labelMetrics(w, label, "GlyphWidth", as.character(left))

glyphHeight <- function(h, label = "height", bottom = "bottom") {
  labelMetrics(h, label, "GlyphHeight", as.character(bottom))
}

findMetricAnchor <- function(metrics, label, what, fallback) {
  index <- match(label, names(metrics))
  if (!is.na(index)) return(attr(metrics, "anchor")[index])
  warning(simpleWarning(sprintf("Unknown %s; using %s anchor", what, fallback), sys.call(sys.parent())))
  fallback
}

glyphWidthLeft <- function(w, label) findMetricAnchor(w, label, "width", "left")

glyphHeightBottom <- function(h, label) findMetricAnchor(h, label, "height", "bottom")

glyphJust <- function(just, ...) UseMethod("glyphJust")

glyphJust.GlyphJust <- function(just, ...) just

glyphJust.character <- function(just, ...) structure(just, class = "GlyphJust")

glyphJust.numeric <- function(just, which = NULL, ...) structure(just, names = which, class = "GlyphJust")

# Adds the anchors that every `glyphInfo` has. `labels` names the start and the end of the axis.
completeAnchors <- function(anchors, size, labels) {
  anchors <- if (inherits(anchors, "GlyphAnchor")) c(unclass(anchors)) else structure(anchors[1L], names = labels[1L])
  if (!labels[1L] %in% names(anchors)) stop(sprintf("There must be an anchor named '%s'", labels[1L]), call. = FALSE)
  required <- structure(anchors[[labels[1L]]] + c(1, 0.5) * size, names = c(labels[2L], "centre"))
  anchors <- c(anchors, required[!names(required) %in% names(anchors)])
  if ("center" %in% names(anchors)) anchors else c(anchors, center = anchors[["centre"]])
}

glyphInfo <- function(id, x, y, font, size, fontList, width, height, hAnchor, vAnchor, col = NA, rot = 0) {
  if (!inherits(fontList, "RGlyphFontList")) stop("Invalid font list")
  if (!all(font %in% seq_along(fontList))) stop("Unknown font")
  if (!inherits(width, "GlyphWidth")) width <- glyphWidth(width)
  if (!inherits(height, "GlyphHeight")) height <- glyphHeight(height)
  glyphs <- data.frame(id = as.integer(id), x = as.numeric(x), y = as.numeric(y), font = as.integer(font),
    size = as.numeric(size), colour = if (all(is.na(col))) col else as.character(col), rot = as.numeric(rot))
  glyphs <- glyphs[rowSums(is.na(glyphs[names(glyphs) != "colour"])) == 0, ]
  if (nrow(glyphs) == 0L) stop("Invalid glyph info")
  structure(list(glyphs = glyphs, fonts = fontList, width = width, height = height,
    hAnchor = completeAnchors(if (missing(hAnchor)) min(glyphs$x) else hAnchor, width[["width"]], c("left", "right")),
    vAnchor = completeAnchors(if (missing(vAnchor)) min(glyphs$y) else vAnchor, height[["height"]], c("bottom", "top"))
  ), class = "RGlyphInfo")
}
