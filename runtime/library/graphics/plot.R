# Scatter plots and curves.

plot.new <- function() {
  for (hook in getHook("before.plot.new")) try(match.fun(hook)())
  startFigure()
  for (hook in getHook("plot.new")) try(match.fun(hook)())
  invisible()
}

frame <- plot.new

# Calls a function that draws part of a plot's frame, keeping from it the parameters meant for the data.
framePart <- function(.draw, ..., col, bg, pch, cex, lty, lwd) .draw(...)

finiteRange <- function(x) range(x[is.finite(x)])

# One axis of a scatter plot. The class of `data` selects the method of Axis().
describeAxis <- function(side, data, coordinates, limits, gap) {
  list(side = side, data = data, limits = limits %||% range(coordinates, finite = TRUE), gap = gap)
}

plot.default <- function(x, y = NULL, type = "p", xlim = NULL, ylim = NULL, log = "", main = NULL, sub = NULL,
                         xlab = NULL, ylab = NULL, ann = par("ann"), axes = TRUE, frame.plot = axes,
                         panel.first = NULL, panel.last = NULL, asp = NA, xgap.axis = NA, ygap.axis = NA, ...) {
  xy <- xy.coords(x, y, deparse1(substitute(x)), if (!missing(y)) deparse1(substitute(y)), log)
  horizontal <- describeAxis(1, if (is.null(y)) xy$x else x, xy$x, xlim, xgap.axis)
  vertical <- describeAxis(2, y %||% x, xy$y, ylim, ygap.axis)
  plot.new()
  startWindow(horizontal$limits, vertical$limits, log, asp, ...)
  force(panel.first)
  plot.xy(xy, type, ...)
  force(panel.last)
  for (axis in if (axes) list(horizontal, vertical)) {
    framePart(Axis, axis$data, side = axis$side, gap.axis = axis$gap, ...)
  }
  if (frame.plot) framePart(box, ...)
  if (ann) framePart(title, main = main, sub = sub, xlab = xlab %||% xy$xlab, ylab = ylab %||% xy$ylab, ...)
  invisible()
}

startWindow <- function(..., col, bg, pch, cex, lty, lwd) plot.window(...)

points <- function(x, ...) UseMethod("points")

points.default <- function(x, y = NULL, type = "p", ...) plot.xy(xy.coords(x, y), type = type, ...)

lines <- function(x, ...) UseMethod("lines")

lines.default <- function(x, y = NULL, type = "l", ...) plot.xy(xy.coords(x, y), type = type, ...)

text <- function(x, ...) UseMethod("text")

text.default <- function(x, y = NULL, labels = seq_along(x$x), adj = NULL, pos = NULL, offset = 0.5, vfont = NULL,
                         cex = 1, col = NULL, font = NULL, ...) {
  if (!missing(y) && missing(labels) && mode(y) != "numeric") {
    labels <- y
    y <- NULL
  }
  x <- xy.coords(x, y, recycle = TRUE, setLab = FALSE)
  drawText(x$x, x$y, labels, adj, pos, offset, vfont, cex, col, font, ...)
}

# The x limits that gave the current plot its axis, which style "r" extends by 4% at each end.
getPlottedRange <- function() {
  axis <- par(c("usr", "xaxs", "xlog"))
  limits <- if (axis$xaxs == "r") extendrange(r = axis$usr[1:2], f = -1 / 27) else axis$usr[1:2]
  if (axis$xlog) 10^limits else limits
}

# `count` points from `ends[1]` to `ends[2]`, equally spaced on a linear or logarithmic axis.
spacePoints <- function(ends, count, isLogarithmic) {
  if (isLogarithmic) exp(spacePoints(log(ends), count, FALSE)) else seq.int(ends[1L], ends[2L], length.out = count)
}

curve <- function(expr, from = NULL, to = NULL, n = 101, add = FALSE, type = "l", xname = "x", xlab = xname,
                  ylab = NULL, log = NULL, xlim = NULL, ...) {
  code <- substitute(expr)
  if (is.name(code)) code <- as.call(list(code, as.name(xname)))
  if (!any(all.vars(code) == xname)) {
    stop("'expr' must be a function, or a call or an expression containing '", xname, "'")
  }
  hasPlot <- dev.cur() > 1L
  if (!hasPlot && isTRUE(add)) warning("'add' will be ignored as there is no existing plot")
  followsPlot <- hasPlot && !isFALSE(add)
  defaults <- xlim %||% if (followsPlot) getPlottedRange() else c(0, 1)
  ends <- c(from %||% defaults[1L], to %||% defaults[2L])
  logAxes <- paste(log %||% if (followsPlot && par("xlog")) "x", collapse = "")
  isLogarithmic <- grepl("x", logAxes, fixed = TRUE)
  stopifnot("'from' and 'to' must be > 0 with log=\"x\"" = !isLogarithmic || all(ends > 0))
  x <- spacePoints(ends, n, isLogarithmic)
  y <- eval(code, `names<-`(list(x), xname), parent.frame())
  stopifnot("'expr' did not evaluate to an object of length 'n'" = length(x) == length(y))
  if (hasPlot && isTRUE(add)) lines(x, y, type = type, ...)
  else plot(x, y, type = type, log = logAxes, xlim = xlim, xlab = xlab, ylab = ylab %||% deparse(code), ...)
  invisible(list(x = x, y = y))
}

plot.function <- function(x, y = 0, to = 1, from = y, xlim = NULL, ylab = NULL, ...) {
  if (missing(from) && missing(y)) from <- NULL
  if (missing(to)) to <- NULL
  if (is.null(ylab)) {
    given <- substitute(x)
    ylab <- if (is.name(given)) as.character(given) else deparse(given)[1L]
  }
  xname <- list(...)[["xname"]] %||% "x"
  drawn <- call("curve", call(".plotted", as.name(xname)), from = from, to = to, xlim = xlim, ylab = quote(ylab))
  .plotted <- x
  eval(as.call(c(as.list(drawn), quote(...))))
}

matplot <- function(x, y, type = "p", lty = 1:5, lwd = 1, lend = par("lend"), pch = NULL, col = 1:6, cex = NULL,
                    bg = NA, xlab = NULL, ylab = NULL, xlim = NULL, ylim = NULL, log = "", ..., add = FALSE,
                    verbose = getOption("verbose")) {
  if (missing(x) && missing(y)) stop("must specify at least one of 'x' and 'y'")
  labels <- c(if (!missing(x)) deparse1(substitute(x)), if (!missing(y)) deparse1(substitute(y)))
  if (length(labels) == 1L) {
    if (missing(y)) y <- x
    x <- seq_len(NROW(y))
    labels <- c("", labels)
  }
  columnsOf <- function(v) {
    if (is.null(dim(v)) || length(dim(v)) == 1L) return(list(v))
    v <- as.matrix(v)
    lapply(seq_len(ncol(v)), function(j) v[, j])
  }
  if (NROW(x) != NROW(y)) stop("'x' and 'y' must have same number of rows")
  xs <- columnsOf(x)
  ys <- columnsOf(y)
  if (min(length(xs), length(ys)) > 1L && length(xs) != length(ys)) {
    stop("'x' and 'y' must have only 1 or the same number of columns")
  }
  count <- max(length(xs), length(ys))
  if (verbose) message("matplot: doing ", count, " plots with ", sprintf(" col= (%s)", toString(col)), " ...\n")
  characters <- function(v) if (is.character(v) && length(v) == 1L && !is.na(v)) strsplit(v, NULL)[[1L]] else v
  type <- characters(type)
  pch <- characters(pch %||% c(1:9, 0, letters, LETTERS))
  pick <- function(values, i) if (length(values)) values[[(i - 1L) %% length(values) + 1L]]
  series <- function(draw, i, ...) {
    draw(pick(xs, i), pick(ys, i), type = pick(type, i), lty = pick(lty, i), lwd = pick(lwd, i), lend = pick(lend, i),
      pch = pick(pch, i), col = pick(col, i), cex = pick(cex, i), bg = pick(bg, i), ...)
  }
  if (!add) {
    limits <- function(columns, name) {
      values <- unlist(lapply(columns, as.double))
      finiteRange(if (grepl(name, log, fixed = TRUE)) values[values > 0] else values)
    }
    series(plot, 1L, xlab = xlab %||% labels[1L], ylab = ylab %||% labels[2L], xlim = xlim %||% limits(xs, "x"),
      ylim = ylim %||% limits(ys, "y"), log = log, ...)
  }
  overlay <- function(..., frame.plot, panel.first, panel.last, xgap.axis, ygap.axis) lines(...)
  for (i in setdiff(seq_len(count), if (!add) 1L)) series(overlay, i, ...)
  invisible()
}

matpoints <- function(x, y, type = "p", lty = 1:5, lwd = 1, pch = NULL, col = 1:6, ...) {
  matplot(x = x, y = y, type = type, lty = lty, lwd = lwd, pch = pch, col = col, add = TRUE, ...)
}

matlines <- function(x, y, type = "l", lty = 1:5, lwd = 1, pch = NULL, col = 1:6, ...) {
  matplot(x = x, y = y, type = type, lty = lty, lwd = lwd, pch = pch, col = col, add = TRUE, ...)
}

panel.smooth <- function(x, y, col = par("col"), bg = NA, pch = par("pch"), cex = 1, col.smooth = 2, span = 2 / 3,
                         iter = 3, ...) {
  points(x, y, pch = pch, col = col, bg = bg, cex = cex)
  known <- is.finite(x) & is.finite(y)
  if (any(known)) lines(stats::lowess(x[known], y[known], f = span, iter = iter), col = col.smooth, ...)
}

# File devices take no input, so nothing is ever picked.
locator <- function(n = 512, type = "n", ...) {
  strwidth("")
  NULL
}

identify <- function(x, ...) UseMethod("identify")

identify.default <- function(x, y = NULL, labels = seq_along(x), pos = FALSE, n = length(x), plot = TRUE,
                             atpen = FALSE, offset = 0.5, tolerance = 0.25, order = FALSE, ...) {
  if (pos || order) list(ind = integer(), pos = integer(), order = integer())[c(TRUE, pos, order)] else integer()
}
