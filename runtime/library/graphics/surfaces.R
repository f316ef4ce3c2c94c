# Images and contours of a grid of values.

image <- function(x, ...) UseMethod("image")

# The edges of cells, from their edges or their centres.
cellEdges <- function(at, cells) {
  if (length(at) == cells + 1L) return(at)
  if (length(at) != cells) stop("dimensions of z are not length(x)(-1) times length(y)(-1)", call. = FALSE)
  if (cells == 1L) return(at + c(-1, 1) * if (at == 0) 1 else 0.4 * abs(as.double(at)))
  half <- diff(as.double(at)) / 2
  at[c(1L, seq_len(cells))] + c(-half[1L], half, half[cells - 1L])
}

image.default <- function(x = seq(0, 1, length.out = nrow(z)), y = seq(0, 1, length.out = ncol(z)), z,
                          zlim = range(z[is.finite(z)]), xlim = range(x), ylim = range(y),
                          col = hcl.colors(12, "YlOrRd", rev = TRUE), add = FALSE, xaxs = "i", yaxs = "i", xlab, ylab,
                          breaks, oldstyle = FALSE, useRaster, ...) {
  if (missing(xlab)) xlab <- if (missing(x) || missing(z)) "" else deparse1(substitute(x))
  if (missing(ylab)) ylab <- if (missing(y) || missing(z)) "" else deparse1(substitute(y))
  grid <- grDevices:::surfaceGrid(if (!missing(x)) x, if (!missing(y)) y, if (!missing(z)) z)
  z <- grid$z
  if (!is.matrix(z)) stop("'z' must be a matrix")
  if (!is.numeric(z) && !is.logical(z)) stop("'z' must be numeric or logical")
  x <- cellEdges(grid$x, nrow(z))
  y <- cellEdges(grid$y, ncol(z))
  if (missing(breaks)) {
    if (!all(is.finite(zlim)) || diff(zlim) < 0) stop("invalid z limits")
    if (diff(zlim) == 0) zlim <- zlim + c(-1, 1) * if (zlim[1L] == 0) 1 else 0.4 * abs(zlim[1L])
    share <- (z - zlim[1L]) / diff(zlim)
    index <- 1 + if (oldstyle) floor((length(col) - 1) * share + 0.5) else floor((length(col) - 1e-5) * share + 1e-7)
    index[index < 1 | index > length(col)] <- NA
  } else {
    if (length(breaks) != length(col) + 1L) stop("must have one more break than colour")
    if (!all(is.finite(breaks))) stop("'breaks' must all be finite")
    if (is.unsorted(breaks)) warning("unsorted 'breaks' will be sorted before use")
    index <- .bincode(z, sort(breaks), TRUE, TRUE)
  }
  if (!add) {
    plot(x[1L], y[1L], xlim = xlim, ylim = ylim, type = "n", xaxs = xaxs, yaxs = yaxs, xlab = xlab, ylab = ylab, ...)
  }
  isRegular <- function(edges) {
    isTRUE(all.equal(diff(as.double(edges)), rep(as.double(edges[2L]) - as.double(edges[1L]), length(edges) - 1L)))
  }
  if (missing(useRaster)) useRaster <- getOption("preferRaster", FALSE) && isRegular(x) && isRegular(y)
  if (!useRaster) return(drawCells(x, y, index, col))
  if (!isRegular(x) || !isRegular(y)) stop("'useRaster = TRUE' can only be used with a regular grid")
  cells <- matrix(as.character(col)[index], nrow(z))
  rasterImage(t(cells)[rev(seq_len(ncol(z))), , drop = FALSE], min(x), min(y), max(x), max(y), interpolate = FALSE)
}

contour <- function(x, ...) UseMethod("contour")

contour.default <- function(x = seq(0, 1, length.out = nrow(z)), y = seq(0, 1, length.out = ncol(z)), z, nlevels = 10,
                            levels = pretty(zlim, nlevels), labels = NULL, xlim = range(x, finite = TRUE),
                            ylim = range(y, finite = TRUE), zlim = range(z, finite = TRUE), labcex = 0.6,
                            drawlabels = TRUE, method = "flattest", vfont, axes = TRUE, frame.plot = axes,
                            col = par("fg"), lty = par("lty"), lwd = par("lwd"), add = FALSE, ...) {
  grid <- grDevices:::surfaceGrid(if (!missing(x)) x, if (!missing(y)) y, if (!missing(z)) z)
  list2env(grDevices:::checkContourGrid(grid), environment())
  if (!add) {
    plot.new()
    startWindow(xlim, ylim, ...)
    framePart(title, ...)
  }
  style <- if (missing(vfont) || is.null(vfont)) "" else vfont[2L]
  labels <- if (drawlabels) as.character(labels %||% vapply(levels, format, "", digits = 7L))
  drawContours(x, y, z, levels, labels, labcex, method, 1L + grepl("bold", style) + 2L * grepl("italic", style), col,
    lty, lwd)
  if (!add && axes) {
    framePart(Axis, x, side = 1, ...)
    framePart(Axis, y, side = 2, ...)
  }
  if (!add && frame.plot) framePart(box, ...)
  invisible()
}

# Starts the next figure of the layout with `margins`; `...` goes to plot.window().
startPanel <- function(margins, ...) {
  par(mar = margins)
  plot.new()
  plot.window(...)
}

# Draws a box of each of `colors` between successive `levels`, in a figure that mirrors `margins`.
drawColorKey <- function(levels, colors, border, margins) {
  startPanel(c(margins[1L], 1, margins[3:2]), 0:1, range(levels), xaxs = "i", yaxs = "i")
  lower <- seq_len(length(levels) - 1L)
  rect(0, levels[lower], 1, levels[lower + 1L], border = border, col = colors)
}

filled.contour <- function(x = seq(0, 1, length.out = nrow(z)), y = seq(0, 1, length.out = ncol(z)), z,
                           xlim = range(x, finite = TRUE), ylim = range(y, finite = TRUE),
                           zlim = range(z, finite = TRUE), levels = pretty(zlim, nlevels), nlevels = 20,
                           color.palette = function(n) hcl.colors(n, "YlOrRd", rev = TRUE),
                           col = color.palette(length(levels) - 1), plot.title, plot.axes, key.title, key.axes,
                           key.border = NULL, asp = NA, xaxs = "i", yaxs = "i", las = 1, axes = TRUE,
                           frame.plot = axes, ...) {
  grid <- grDevices:::surfaceGrid(if (!missing(x)) x, if (!missing(y)) y, if (!missing(z)) z)
  list2env(grDevices:::checkContourGrid(grid), environment())
  frame <- environment()
  # Evaluates the annotation argument `name`, or `default` if that is missing.
  annotate <- function(name, default = NULL) if (eval(call("missing", name), frame)) default else frame[[name]]
  saved <- par(c("mar", "las", "mfrow"))
  on.exit(par(saved))
  keyInches <- (saved$mar[2L] + 3) * par("csi")
  layout(cbind(2, 1), widths = c(1, lcm(keyInches * 2.54)))
  par(las = las)
  drawColorKey(levels, col, key.border, saved$mar)
  annotate("key.axes", if (axes) axis(4))
  box()
  annotate("key.title")
  startPanel(c(saved$mar[1:3], 1), xlim, ylim, asp = asp, xaxs = xaxs, yaxs = yaxs)
  .filled.contour(x, y, z, levels, col)
  annotate("plot.axes", for (side in if (axes) 1:2) Axis(list(x, y)[[side]], side = side))
  if (frame.plot) box()
  annotate("plot.title", title(...))
  invisible()
}

smoothScatter <- function(x, y = NULL, nbin = 128, bandwidth, colramp = colorRampPalette(c("white", blues9)),
                          nrpoints = 100, ret.selection = FALSE, pch = ".", cex = 1, col = "black",
                          transformation = function(x) x^0.25, postPlotHook = box, xlab = NULL, ylab = NULL, xlim, ylim,
                          xaxs = par("xaxs"), yaxs = par("yaxs"), ...) {
  if (!is.numeric(nrpoints) || length(nrpoints) != 1L || nrpoints < 0) {
    stop("'nrpoints' should be numeric scalar with value >= 0.")
  }
  xy <- xy.coords(x, y, deparse1(substitute(x)), if (!missing(y)) deparse1(substitute(y)))
  if (missing(xlim)) xlim <- finiteRange(xy$x)
  if (missing(ylim)) ylim <- finiteRange(xy$y)
  kept <- which(xy$x >= min(xlim) & xy$x <= max(xlim) & xy$y >= min(ylim) & xy$y <= max(ylim))
  map <- grDevices:::smoothedDensity(xy$x[kept], xy$y[kept], nbin, bandwidth)
  map$z[] <- transformation(map$z)
  image(map, col = colramp(256), xlab = xlab %||% xy$xlab, ylab = ylab %||% xy$ylab, xlim = xlim, ylim = ylim,
    xaxs = xaxs, yaxs = yaxs, ...)
  if (!is.null(postPlotHook)) postPlotHook()
  heights <- map$z[cbind(findInterval(xy$x[kept], map$x), findInterval(xy$y[kept], map$y))]
  sparsest <- kept[order(heights)[seq_len(min(length(kept), ceiling(nrpoints)))]]
  points(xy$x[sparsest], xy$y[sparsest], pch = pch, cex = cex, col = col)
  if (ret.selection) sparsest else invisible()
}
