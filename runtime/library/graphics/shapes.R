# Shapes and lines added to a plot.

abline <- function(a = NULL, b = NULL, h = NULL, v = NULL, reg = NULL, coef = NULL, untf = FALSE, ...) {
  if (!is.null(reg) && !is.null(a)) warning("'a' is overridden by 'reg'")
  fit <- reg %||% a
  if (is.list(fit) || isS4(fit)) {
    fitted <- as.vector(stats::coef(fit))
    if (length(fitted) > 2L) warning(sprintf("only using the first two of %d regression coefficients", length(fitted)))
    line <- if (length(fitted) == 1L) c(0, fitted) else fitted[1:2]
  } else {
    line <- if (length(fit)) c(fit[1L], if (length(b)) b[1L] else fit[2L])
    if (length(fit) == 1L && !length(b)) stop("invalid a=, b= specification")
  }
  if (!is.null(coef) && !is.null(line)) warning("'a' and 'b' are overridden by 'coef'")
  drawStraightLines(coef %||% line, h, v, untf, ...)
}

# Shades rings with lines where `density` is positive. Gives the fill and border that remain to be drawn.
shadeRings <- function(x, y, density, angle, col, border, lty, rule, ...) {
  if (is.logical(border) && !anyNA(border)) border <- if (!border[1L]) NA else if (length(density) && !anyNA(col)) col
  if (!length(density)) return(list(fill = col, border = border))
  col <- if (length(col)) replace(col, is.na(col), par("fg")) else par("fg")
  drawHatching(x, y, density, angle, col, lty, rule, ...)
  count <- max(length(col), length(density))
  solid <- rep_len(is.na(density) | density < 0, count)
  list(fill = replace(rep_len(col, count), !solid, NA), border = border)
}

polygon <- function(x, y = NULL, density = NULL, angle = 45, border = NULL, col = NA, lty = par("lty"), ...,
                    fillOddEven = FALSE) {
  xy <- xy.coords(x, y, setLab = FALSE)
  rule <- if (fillOddEven) "evenodd" else "winding"
  if (is.null(border) && any(density > 0, na.rm = TRUE)) border <- TRUE
  paint <- shadeRings(xy$x, xy$y, density, angle, col, border, lty, rule, ...)
  drawPolygons(xy$x, xy$y, paint$fill, paint$border, lty, rule, FALSE, ...)
}

polypath <- function(x, y = NULL, border = NULL, col = NA, lty = par("lty"), rule = "winding", ...) {
  xy <- xy.coords(x, y, setLab = FALSE)
  if (is.logical(border)) border <- if (!isTRUE(border)) NA
  drawPolygons(xy$x, xy$y, col, border, lty, rule, TRUE, ...)
}

rect <- function(xleft, ybottom, xright, ytop, density = NULL, angle = 45, col = NA, border = NULL, lty = par("lty"),
                 lwd = par("lwd"), ...) {
  count <- max(length(xleft), length(ybottom), length(xright), length(ytop))
  corners <- function(...) c(do.call(rbind, lapply(list(..., NA), function(v) rep_len(as.double(v), count))))
  if (is.null(border) && any(density > 0, na.rm = TRUE)) border <- TRUE
  paint <- shadeRings(corners(xleft, xright, xright, xleft), corners(ybottom, ybottom, ytop, ytop), density, angle, col,
    border, lty, "winding", lwd = lwd, ...)
  drawRectangles(xleft, ybottom, xright, ytop, paint$fill, paint$border, lty, lwd, ...)
}

rasterImage <- function(image, xleft, ybottom, xright, ytop, angle = 0, interpolate = TRUE, ...) {
  if (!inherits(image, "nativeRaster")) image <- as.raster(image)
  drawRaster(image, xleft, ybottom, xright, ytop, angle, interpolate, ...)
}

grid <- function(nx = NULL, ny = nx, col = "lightgray", lty = "dotted", lwd = par("lwd"), equilogs = TRUE,
                 nintLog = NULL) {
  positions <- function(cells, side) {
    logged <- par(c("xlog", "ylog")[side])
    if (is.null(cells)) {
      ticks <- par(c("xaxp", "yaxp")[side])
      if (logged && equilogs && ticks[3L] > 0) ticks[3L] <- 1
      return(axTicks(side, axp = ticks, nintLog = if (length(nintLog)) rep_len(nintLog, 2L)[side]))
    }
    if (is.na(cells) || cells < 1) return(NULL)
    limits <- par("usr")[2L * side - 1:0]
    inner <- limits[1L] + diff(limits) * seq_len(cells - 1) / cells
    if (logged) 10^inner else inner
  }
  drawn <- list(atx = positions(nx, 1L), aty = positions(ny, 2L))
  abline(v = drawn$atx, h = drawn$aty, col = col, lty = lty, lwd = lwd)
  invisible(drawn)
}

# Whether each user coordinate in `values` lies within the plot region along `side`.
isWithinSide <- function(values, side) {
  convert <- list(grconvertY, grconvertX)[[side %% 2 + 1]]
  findInterval(values, sort(convert(0:1, "npc")), rightmost.closed = TRUE) == 1L
}

rug <- function(x, ticksize = 0.03, side = 1, lwd = 0.5, col = par("fg"), quiet = getOption("warn") < 0, ...) {
  ticks <- as.vector(x)[is.finite(as.vector(x))]
  if (!(quiet || all(isWithinSide(ticks, side)))) warning("some values will be clipped")
  # An axis without line or labels leaves only its ticks.
  Axis(at = ticks, side = side, tck = ticksize, col.ticks = col, lwd.ticks = lwd, lwd = 0, labels = FALSE, ...)
}

unitsPerInch <- function(which, warn.log) {
  if (warn.log && any(unlist(par(c("xlog", "ylog")))[which])) warning("log scale: inches make no sense", call. = FALSE)
  (diff(par("usr"))[c(1L, 3L)] / par("pin"))[which]
}

xinch <- function(x = 1, warn.log = TRUE) x * unitsPerInch(1L, warn.log)

yinch <- function(y = 1, warn.log = TRUE) y * unitsPerInch(2L, warn.log)

xyinch <- function(xy = 1, warn.log = TRUE) xy * unitsPerInch(1:2, warn.log)

xspline <- function(x, y = NULL, shape = 0, open = TRUE, repEnds = TRUE, draw = TRUE, border = par("fg"), col = NA,
                    ...) {
  xy <- xy.coords(x, y, setLab = FALSE)
  n <- length(xy$x)
  shape <- rep_len(shape, n)
  if (any(abs(shape) > 1)) stop("'shape' must be between -1 and 1")
  if (open) shape[c(1L, n)] <- 0
  curve <- flattenSpline(grconvertX(xy$x, to = "inches"), grconvertY(xy$y, to = "inches"), shape, open, repEnds)
  path <- list(x = grconvertX(curve[1L, ], "inches"), y = grconvertY(curve[2L, ], "inches"))
  if (!draw) return(invisible(path))
  if (open) lines(path, col = border, ...) else polygon(path, border = border, col = col, ...)
}
