# The devices that write files.

warnOfSetting <- function(name, instead) {
  warning(sprintf("a device's '%s' is not implemented in rinst; %s", name, instead), call. = FALSE)
}

checkSymbolFamily <- function(symbolfamily) {
  if (!missing(symbolfamily) && !symbolfamily[[1L]] %in% c("default", "Symbol", "symbol")) {
    warnOfSetting("symbolfamily", "the usual symbols are drawn")
  }
}

# A device's default options, overridden by the arguments that the call in `frame` supplied.
chosenOptions <- function(device, frame) {
  options <- deviceOptions[[device]]
  for (name in names(options)) if (!eval(call("missing", as.name(name)), frame)) options[name] <- list(frame[[name]])
  if (is.list(options$family)) options$family <- options$family$family
  models <- c("srgb", "srgb+gray", "rgb", "rgb-nogray", "gray", "grey", "cmyk")
  if (isTRUE(options$useDingbats)) warnOfSetting("useDingbats", "circles are drawn as curves")
  if (!sub("[.]enc$", "", options$encoding) %in% c("default", "ISOLatin1", "WinAnsi")) {
    warnOfSetting("encoding", "text is taken as Unicode")
  }
  if (!all(options$fonts %in% names(if (device == "pdf") pdfFonts() else postscriptFonts()))) {
    warnOfSetting("fonts", "each is shown in the nearest of Helvetica, Times and Courier")
  }
  if (!options$colormodel %in% models) stop("invalid 'colormodel' argument", call. = FALSE)
  options
}

# Adds the paper's size in inches. A drawing that has no size, or is too large, gets all but a quarter-inch border.
withPaper <- function(options, turned = FALSE) {
  name <- tolower(if (options$paper == "default") getOption("papersize", "a4") else options$paper)
  drawing <- c(options$width, options$height)
  paper <- switch(name, special = drawing, a4 = c(21, 29.7) / 2.54, a4r = c(29.7, 21) / 2.54, letter = ,
    us = c(8.5, 11), usr = c(11, 8.5), legal = c(8.5, 14), executive = c(7.25, 10.5),
    stop(sprintf("invalid paper type '%s'", options$paper), call. = FALSE))
  if (name != "special") {
    if (turned) paper <- rev(paper)
    drawing <- ifelse(drawing < 0.1 | drawing > paper - 0.5, paper - 0.5, drawing)
  }
  options[c("width", "height", "paperWidth", "paperHeight")] <- c(drawing, paper)
  options
}

pdf <- function(file = if (onefile) "Rplots.pdf" else "Rplot%03d.pdf", width, height, onefile, family, title, fonts,
                version, paper, encoding, bg, fg, pointsize, pagecentre, colormodel, useDingbats, useKerning,
                fillOddEven, compress, timestamp, producer, author) {
  options <- chosenOptions("pdf", environment())
  onefile <- options$onefile
  if (!options$version %in% c(paste0("1.", 1:7), "2.0")) stop("invalid PDF version")
  # Transparency needs version 1.4.
  options$version <- max(options$version, "1.4")
  openDevice("pdf", "pdf", file, withPaper(options))
}

postscript <- function(file = if (onefile) "Rplots.ps" else "Rplot%03d.ps", onefile, family, title, fonts, encoding, bg,
                       fg, width, height, horizontal, pointsize, paper, pagecentre, print.it, command, colormodel,
                       useKerning, fillOddEven) {
  options <- chosenOptions("postscript", environment())
  onefile <- options$onefile
  if (options$print.it) stop("'print.it = TRUE' is not implemented in rinst; use file = \"|command\"")
  if (identical(file, "")) {
    file <- paste0("|", if (options$command == "default") getOption("printcmd") else options$command)
  }
  openDevice("postscript", "postscript", file, withPaper(options, options$horizontal))
}

openVectorDevice <- function(name, format, file, width, height, pointsize, onefile, family, bg, antialias,
                             symbolfamily) {
  checkSymbolFamily(symbolfamily)
  options <- list(width = width, height = height, pointsize = pointsize, onefile = onefile, family = family, bg = bg,
    antialias = antialias != "none", paper = "special", version = "1.5", compress = TRUE, timestamp = TRUE,
    producer = TRUE)
  openDevice(name, format, file, withPaper(options))
}

svg <- function(filename = if (onefile) "Rplots.svg" else "Rplot%03d.svg", width = 7, height = 7, pointsize = 12,
                onefile = FALSE, family = "sans", bg = "white", antialias = c("default", "none", "gray", "subpixel"),
                symbolfamily) {
  openVectorDevice("svg", "svg", filename, width, height, pointsize, onefile, family, bg, match.arg(antialias),
    symbolfamily)
}

cairo_pdf <- function(filename = if (onefile) "Rplots.pdf" else "Rplot%03d.pdf", width = 7, height = 7, pointsize = 12,
                      onefile = TRUE, family = "sans", bg = "white",
                      antialias = c("default", "none", "gray", "subpixel"), fallback_resolution = 300, symbolfamily) {
  openVectorDevice("cairo_pdf", "pdf", filename, width, height, pointsize, onefile, family, bg, match.arg(antialias),
    symbolfamily)
}

cairo_ps <- function(filename = if (onefile) "Rplots.ps" else "Rplot%03d.ps", width = 7, height = 7, pointsize = 12,
                     onefile = FALSE, family = "sans", bg = "white",
                     antialias = c("default", "none", "gray", "subpixel"), fallback_resolution = 300, symbolfamily) {
  openVectorDevice("cairo_ps", "postscript", filename, width, height, pointsize, onefile, family, bg,
    match.arg(antialias), symbolfamily)
}

openBitmapDevice <- function(format, file, width, height, units, pointsize, bg, res, antialias, family = "sans",
                             symbolfamily, type = "cairo", quality = 75, compression = "none") {
  checkSymbolFamily(symbolfamily)
  if (!startsWith(type, "cairo")) warnOfSetting("type", "it draws as \"cairo\" does")
  units <- match.arg(units, c("in", "px", "cm", "mm"))
  if (units != "px" && is.na(res)) stop("'res' must be specified unless 'units = \"px\"'", call. = FALSE)
  pixels <- switch(units, px = 1, "in" = res, cm = res / 2.54, mm = res / 25.4)
  smooth <- missing(antialias) || match.arg(antialias, c("default", "none", "gray", "subpixel")) != "none"
  openDevice(format, format, file, list(width = width * pixels, height = height * pixels, pointsize = pointsize,
    bg = bg, res = res, antialias = smooth, family = family, quality = quality, compression = compression))
}

png <- function(filename = "Rplot%03d.png", width = 480, height = 480, units = "px", pointsize = 12, bg = "white",
                res = NA, ..., type = c("cairo", "cairo-png", "Xlib", "quartz"), antialias) {
  openBitmapDevice("png", filename, width, height, units, pointsize, bg, res, antialias, ..., type = match.arg(type))
}

jpeg <- function(filename = "Rplot%03d.jpeg", width = 480, height = 480, units = "px", pointsize = 12, quality = 75,
                 bg = "white", res = NA, ..., type = c("cairo", "Xlib", "quartz"), antialias) {
  openBitmapDevice("jpeg", filename, width, height, units, pointsize, bg, res, antialias, ..., type = match.arg(type),
    quality = quality)
}

bmp <- function(filename = "Rplot%03d.bmp", width = 480, height = 480, units = "px", pointsize = 12, bg = "white",
                res = NA, ..., type = c("cairo", "Xlib", "quartz"), antialias) {
  openBitmapDevice("bmp", filename, width, height, units, pointsize, bg, res, antialias, ..., type = match.arg(type))
}

tiff <- function(filename = "Rplot%03d.tiff", width = 480, height = 480, units = "px", pointsize = 12,
                 compression = c("none", "rle", "lzw", "jpeg", "zip", "lzw+p", "zip+p", "lerc", "lzma", "zstd",
                   "webp"), bg = "white", res = NA, ..., type = c("cairo", "Xlib", "quartz"), antialias) {
  compression <- match.arg(compression)
  if (compression %in% c("jpeg", "lerc", "lzma", "zstd", "webp")) {
    stop(sprintf("compression \"%s\" of TIFF files is not implemented in rinst", compression))
  }
  openBitmapDevice("tiff", filename, width, height, units, pointsize, bg, res, antialias, ..., type = match.arg(type),
    compression = compression)
}

bitmap <- function(file, type = "png16m", height = 7, width = 7, res = 72, units = "in", pointsize, taa = NA, gaa = NA,
                   ...) {
  if (missing(file)) stop("'file' is missing with no default")
  format <- c(png16m = "png", pngalpha = "png", jpeg = "jpeg", bmp16m = "bmp", tiff24nc = "tiff")[type]
  if (is.na(format)) stop(sprintf("bitmap type '%s' is not implemented in rinst", type))
  openBitmapDevice(format, file, width, height, units, if (missing(pointsize)) 12 else pointsize,
    if (type == "pngalpha") "transparent" else "white", res, if (isTRUE(taa == 1 && gaa == 1)) "none" else "default",
      ...)
}

dev2bitmap <- function(file, type = "png16m", height = 7, width = 7, res = 72, units = "in", pointsize, ...,
                       method = c("postscript", "pdf"), taa = NA, gaa = NA) {
  arguments <- list(file = file, type = type, height = height, width = width, res = res, units = units, ...)
  invisible(printPage(bitmap, c(arguments, taa = taa, gaa = gaa, if (!missing(pointsize)) list(pointsize = pointsize))))
}
