# Working with the open devices.

deviceState <- list2env(list(
  interactive = c("X11", "X11cairo", "quartz", "windows", "JavaGD", "CairoWin", "CairoX11")
))

dev.list <- function() {
  names <- deviceNames()
  if (!all(is.na(names))) structure(which(!is.na(names)), names = names[!is.na(names)])
}

graphics.off <- function() {
  for (which in dev.list()) dev.off(which)
  invisible()
}

.devUp <- function() dev.cur() > 1L

defaultDevice <- function() {
  device <- getOption("device", "pdf")
  if (identical(device, "pdf")) return(pdf)
  if (is.character(device)) device <- get0(device, globalenv(), "function", ifnotfound = get0(device, topenv()))
  if (!is.function(device)) stop("invalid setting for 'getOption(\"device\")'", call. = FALSE)
  device
}

dev.new <- function(..., noRStudioGD = FALSE) {
  device <- defaultDevice()
  arguments <- list(...)
  if (!"..." %in% names(formals(device))) arguments <- arguments[names(arguments) %in% names(formals(device))]
  if (identical(device, pdf) && is.null(arguments[["file"]]) && file.exists("Rplots.pdf")) {
    candidates <- paste0("Rplots", 1:999, ".pdf")
    arguments$file <- candidates[!file.exists(candidates)][1L]
    if (is.na(arguments$file)) stop("no suitable unused file name for pdf()")
    message(sprintf("dev.new(): using pdf(file=\"%s\")", arguments$file))
  }
  do.call(device, arguments)
}

# Opens the device that the first drawing call needs. Unlike `dev.new`, it replaces Rplots.pdf.
openDefaultDevice <- function() defaultDevice()()

dev.size <- function(units = c("in", "cm", "px")) {
  size <- deviceSize()
  size[1:2] * switch(match.arg(units), "in" = 1 / 72, cm = 2.54 / 72, px = size[3L])
}

# No file device holds its output back.
dev.hold <- function(level = 1L) invisible(0L)

dev.flush <- function(level = 1L) invisible(0L)

devAskNewPage <- function(ask = NULL) {
  if (is.null(ask)) graphics::par("ask") else invisible(graphics::par(ask = ask)$ask)
}

# If `ask`, makes the device ask before each new page until the calling function returns.
askUntilReturn <- function(ask) {
  if (!isTRUE(ask)) return()
  restore <- bquote(grDevices::devAskNewPage(.(devAskNewPage(TRUE))))
  do.call(on.exit, list(restore, add = TRUE), envir = parent.frame())
}

deviceIsInteractive <- function(name = NULL) {
  if (!length(name)) return(deviceState$interactive)
  if (!is.character(name)) stop("'name' must be a character vector")
  invisible(deviceState$interactive <- c(deviceState$interactive, name))
}

dev.interactive <- function(orNone = FALSE) {
  name <- if (orNone && !.devUp()) getOption("device") else names(dev.cur())
  interactive() && is.character(name) && name %in% deviceIsInteractive()
}

dev.capabilities <- function(what = NULL) {
  device <- getCapabilities()
  orFalse <- function(values) if (length(values) > 0L) values else FALSE
  patterns <- c(linear = "LinearGradient", radial = "RadialGradient", tiling = "TilingPattern")
  all <- list(semiTransparency = device$semiTransparency,
    transparentBackground = if (device$semiTransparency) "semi" else "fully",
    rasterImage = if (device$semiTransparency) "yes" else "non-missing", capture = device$capture, locator = FALSE,
    events = character(), patterns = orFalse(unname(patterns[device$patterns])), clippingPaths = device$clippingPaths,
    masks = orFalse(device$masks), compositing = orFalse(device$compositing), transformations = device$transformations,
    paths = device$paths, glyphs = device$glyphs)
  if (is.null(what)) all else all[charmatch(what, names(all), 0L)]
}

dev.capture <- function(native = FALSE) {
  pixels <- capturePage()
  if (native || is.null(pixels)) return(pixels)
  codes <- unique(as.vector(pixels))
  channels <- matrix(as.integer(writeBin(codes, raw(), endian = "little")), 4L)
  opaque <- colorCodes(channels[1L, ], channels[2L, ], channels[3L, ])
  known <- colors()[match(opaque, rgb(t(col2rgb(colors())), maxColorValue = 255))]
  labels <- ifelse(channels[4L, ] == 255L, ifelse(is.na(known), opaque, known),
    ifelse(channels[4L, ] == 0L, "transparent", sprintf("%s%02X", opaque, channels[4L, ])))
  matrix(labels[match(pixels, codes)], nrow(pixels), byrow = TRUE)
}

dev.copy <- function(device, ..., which = dev.next()) {
  opensDevice <- !missing(device)
  stopifnot(
    "cannot supply 'which' and 'device' at the same time" = !opensDevice || missing(which),
    "cannot copy from the null device" = .devUp(),
    "'device' should be a function" = !opensDevice || is.function(device),
    "cannot copy to the null device" = opensDevice || which != 1L,
    "cannot copy device to itself" = opensDevice || which != dev.cur()
  )
  page <- recordPlot()
  if (opensDevice) device(...) else dev.set(which)
  replayPlot(page)
  dev.cur()
}

# Copies the current page to a file of the same size, unless `arguments` say otherwise.
printPage <- function(device, arguments, defaults = list()) {
  if (!.devUp()) stop(simpleError("no device to print from", sys.call(sys.parent())))
  if (!isRecording()) stop(simpleError("can only print from a screen device", sys.call(sys.parent())))
  size <- dev.size(if ("units" %in% names(formals(device)) && is.null(arguments$units)) "px" else "in")
  scale <- c(arguments$width / size[1L], arguments$height / size[2L], 1)[1L]
  defaults <- c(defaults, list(width = scale * size[1L], height = scale * size[2L]))
  current <- dev.cur()
  do.call(dev.copy, c(list(device), arguments, defaults[!names(defaults) %in% names(arguments)]))
  dev.off()
  dev.set(current)
}

dev.print <- function(device = postscript, ...) printPage(device, list(...))

dev.copy2pdf <- function(..., out.type = "pdf") {
  switch(match.arg(out.type, c("pdf", "cairo")),
    pdf = printPage(pdf, list(...), list(file = "Rplot.pdf")),
    cairo = printPage(cairo_pdf, list(...))
  )
}

dev.copy2eps <- function(...) {
  printPage(postscript, list(...), list(file = "Rplot.eps", onefile = FALSE, horizontal = FALSE, paper = "special"))
}

savePlot <- function(filename = paste0("Rplot.", type), type = c("png", "jpeg", "tiff", "bmp"), device = dev.cur()) {
  stop(if (device == 1L) "no plot on device to save" else "can only copy from 'X11(type=\"*cairo\")' devices")
}

X11 <- function(display = "", width, height, pointsize, gamma, bg, canvas, fonts, family, xpos, ypos, title, type,
                antialias, symbolfamily) {
  stop("unable to start device X11: rinst has no screen device; use pdf(), svg() or png()")
}

x11 <- X11

quartz <- function(title, width, height, pointsize, family, antialias, type, file = NULL, bg, canvas, dpi) {
  warning("Quartz device is not available on this platform")
  invisible()
}

getGraphicsEvent <- function(prompt = "Waiting for input", onMouseDown = NULL, onMouseMove = NULL, onMouseUp = NULL,
                             onKeybd = NULL, onIdle = NULL, consolePrompt = prompt) {
  if (interactive()) stop("this graphics device does not support event handling")
}

setGraphicsEventHandlers <- function(which = dev.cur(), ...) {
  stop("this graphics device does not support event handling")
}

setGraphicsEventEnv <- function(which = dev.cur(), env) stop("this graphics device does not support event handling")

getGraphicsEventEnv <- function(which = dev.cur()) if (which == 1L) stop("invalid graphical device number")

# rinst uses none of these libraries.
grSoftVersion <- function() c(cairo = "", libpng = "", jpeg = "", libtiff = "", pango = "")

xfig <- function(file = if (onefile) "Rplots.fig" else "Rplot%03d.fig", onefile = FALSE, encoding = "none",
                 paper = "default", horizontal = TRUE, width = 0, height = 0, family = "Helvetica", pointsize = 12,
                 bg = "transparent", fg = "black", pagecentre = TRUE, defaultfont = FALSE, textspecial = FALSE) {
  .Defunct(msg = "'xfig' was removed in R 4.5.0.\n Consider an SVG device instead.")
}
