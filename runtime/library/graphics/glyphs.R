# Scatter plots whose symbols show further variables.

# Draws symbols of one kind from their sizes in inches. `at(dx, dy)` is the point that far from each centre.
drawSymbols <- function(kind, sizes, shares, at, fg, bg, ...) {
  block <- function(bottom, top, ...) {
    do.call(rect, c(unname(c(at(-sizes[, 1L] / 2, bottom), at(sizes[, 1L] / 2, top))), list(...)))
  }
  stroke <- function(from, to) segments(from$x, from$y, to$x, to$y, col = fg, ...)
  half <- sizes[, min(ncol(sizes), 2L)] / 2
  level <- function(share) (2 * share - 1) * half
  if (kind == "circles") return(drawCircles(at(0, 0)$x, at(0, 0)$y, sizes, bg, fg, ...))
  if (kind == "stars") {
    angles <- 2 * pi * (seq_len(ncol(sizes)) - 1) / ncol(sizes)
    sizes[is.na(sizes)] <- 0
    tips <- lapply(at(sizes * cos(angles)[col(sizes)] / 2, sizes * sin(angles)[col(sizes)] / 2), matrix, nrow(sizes))
    return(polygon(c(rbind(t(tips$x), NA)), c(rbind(t(tips$y), NA)), col = bg, border = fg, ...))
  }
  block(-half, half, col = bg, border = fg, ...)
  if (kind == "thermometers") {
    block(level(if (ncol(shares) > 1L) shares[, 2L] else 0), level(shares[, 1L]), col = fg, border = fg, ...)
    for (side in c(-1, 1)) stroke(at(side * sizes[, 1L] / 2, 0), at(side * 0.75 * sizes[, 1L], 0))
  } else if (kind == "boxplots") {
    stroke(at(-sizes[, 1L] / 2, level(shares[, 1L])), at(sizes[, 1L] / 2, level(shares[, 1L])))
    stroke(at(0, -half), at(0, -half - sizes[, 3L]))
    stroke(at(0, half), at(0, half + sizes[, 4L]))
  }
}

symbols <- function(x, y = NULL, circles, squares, rectangles, stars, thermometers, boxplots, inches = TRUE,
                    add = FALSE, fg = par("col"), bg = NA, xlab = NULL, ylab = NULL, main = NULL, xlim = NULL,
                    ylim = NULL, ...) {
  columns <- list(circles = 1L, squares = 1L, rectangles = 2L, stars = 3:1000, thermometers = 3:4, boxplots = 5L)
  kind <- intersect(names(columns), names(match.call()))
  if (length(kind) != 1L) stop("exactly one symbol type must be specified")
  data <- as.matrix(get(kind))
  xy <- xy.coords(x, y, deparse1(substitute(x)), deparse1(substitute(y)))
  if (!ncol(data) %in% columns[[kind]]) stop(sprintf("invalid '%s' data", kind))
  if (nrow(data) != length(xy$x)) stop("x/y/parameter length mismatch")
  isShare <- seq_len(ncol(data)) > switch(kind, thermometers = 2L, boxplots = 4L, Inf)
  sizes <- data[, !isShare, drop = FALSE]
  if (any(sizes < 0, na.rm = TRUE)) stop("invalid symbol parameter")
  if (!add) {
    room <- function(at, size) {
      range(extendrange(at, f = 0.1), if (!inches) c(at - size / 2, at + size / 2), na.rm = TRUE)
    }
    graphics::plot(NA, NA, type = "n", xlim = xlim %||% room(xy$x, sizes[, 1L]),
      ylim = ylim %||% room(xy$y, sizes[, min(ncol(sizes), 2L)]), xlab = xlab %||% xy$xlab,
      ylab = ylab %||% xy$ylab, main = main, ...)
  }
  upright <- kind %in% c("rectangles", "thermometers", "boxplots") & col(sizes) > 1L
  sizes <- if (inches) sizes * inches / max(sizes, na.rm = TRUE) else sizes / abs(xyinch(1, FALSE))[1L + upright]
  at <- function(dx, dy) {
    list(x = grconvertX(grconvertX(xy$x, to = "inches") + dx, "inches"),
      y = grconvertY(grconvertY(xy$y, to = "inches") + dy, "inches"))
  }
  drawSymbols(kind, sizes, data[, isShare, drop = FALSE], at, fg, bg, ...)
  invisible()
}

sunflowerplot <- function(x, ...) UseMethod("sunflowerplot")

sunflowerplot.default <- function(x, y = NULL, number, log = "", digits = 6L, xlab = NULL, ylab = NULL, xlim = NULL,
                                  ylim = NULL, add = FALSE, rotate = FALSE, pch = 16, cex = 0.8, cex.fact = 1.5,
                                  col = par("col"), bg = NA, size = 1 / 8, seg.col = 2, seg.lwd = 1.5, ...) {
  if (missing(number) && is.list(x) && !is.null(x$number)) number <- x$number
  xy <- xy.coords(x, y, deparse1(substitute(x)), if (!missing(y)) deparse1(substitute(y)), log)
  if (!missing(number) && length(number) != length(xy$x)) stop("'number' must have same length as 'x' and 'y'")
  flowers <- if (missing(number)) xyTable(xy, digits = digits) else
    lapply(c(xy[1:2], list(number = number)), `[`, number > 0)
  if (!add) {
    plot(flowers$x, flowers$y, xlab = xlab %||% xy$xlab, ylab = ylab %||% xy$ylab, xlim = xlim, ylim = ylim,
      log = log, type = "n", ...)
  }
  several <- flowers$number > 1
  points(flowers$x, flowers$y, pch = pch, col = col, bg = bg, cex = ifelse(several, cex / cex.fact, cex))
  petals <- flowers$number[several]
  owner <- rep(which(several), petals)
  turn <- 2 * pi * (sequence(petals) + if (rotate) rep(stats::runif(length(petals)), petals) else 0) /
    flowers$number[owner]
  segments(flowers$x[owner], flowers$y[owner],
    grconvertX(grconvertX(flowers$x[owner], to = "inches") + size * sin(turn), "inches"),
      grconvertY(grconvertY(flowers$y[owner], to = "inches") + size * cos(turn), "inches"), col = seg.col,
        lwd = seg.lwd)
}

sunflowerplot.formula <- function(formula, data = NULL, xlab = NULL, ylab = NULL, ..., subset, na.action = NULL) {
  if (missing(formula) || length(formula) != 3L) stop("formula missing or incorrect")
  frame <- twoVariables(frameOfCall(match.call(), parent.frame(), formula, data, na.action = NULL))
  sunflowerplot(frame[[2L]], frame[[1L]], xlab = xlab %||% names(frame)[2L], ylab = ylab %||% names(frame)[1L], ...)
}

# Where the stars go: on a grid filled by rows, at one point, or where the user says.
starLocations <- function(locations, n, nrow, ncol, labelled) {
  if (is.numeric(locations) && length(locations) == 2L) return(cbind(rep(locations[1L], n), rep(locations[2L], n)))
  if (!is.null(locations)) {
    if (NCOL(locations) != 2L) stop("'locations' must be a 2-column matrix.", call. = FALSE)
    if (NROW(locations) != n) stop("number of rows of 'locations' and 'x' must be equal.", call. = FALSE)
    return(data.matrix(locations))
  }
  nrow <- nrow %||% ceiling(if (is.null(ncol)) sqrt(n) else n / ncol)
  ncol <- ncol %||% ceiling(n / nrow)
  if (nrow * ncol < n) stop("'nrow * ncol' is less than the number of observations", call. = FALSE)
  spacing <- if (labelled) 2.3 else 2.1
  expand.grid(spacing * seq_len(ncol), spacing * rev(seq_len(nrow)))[seq_len(n), ]
}

stars <- function(x, full = TRUE, scale = TRUE, radius = TRUE, labels = dimnames(x)[[1L]], locations = NULL,
                  nrow = NULL, ncol = NULL, len = 1, key.loc = NULL, key.labels = dimnames(x)[[2L]], key.xpd = TRUE,
                  xlim = NULL, ylim = NULL, flip.labels = NULL, draw.segments = FALSE, col.segments = 1L:n.seg,
                  col.stars = NA, col.lines = NA, axes = FALSE, frame.plot = axes, main = NULL, sub = NULL, xlab = "",
                  ylab = "", cex = 0.8, lwd = 0.25, lty = par("lty"), xpd = FALSE,
                  mar = pmin(par("mar"), 1.1 + c(2 * axes + (xlab != ""), 2 * axes + (ylab != ""), 1, 0)), add = FALSE,
                  plot = TRUE, ...) {
  if (is.data.frame(x)) x <- data.matrix(x, rownames.force = TRUE)
  if (!is.matrix(x)) stop("'x' must be a matrix or a data frame")
  if (!is.numeric(x)) stop("data in 'x' must be numeric")
  n <- dim(x)[1L]
  n.seg <- dim(x)[2L]
  if (length(locations) == 2L && is.numeric(locations) && n > 1L) {
    if (!missing(labels) && !is.null(labels)) warning("labels do not make sense for a single location")
    labels <- NULL
  }
  places <- starLocations(locations, n, nrow, ncol, !is.null(labels))
  if (!plot) return(places)
  centres <- complex(real = places[, 1L], imaginary = places[, 2L])
  lengths <- if (scale) apply(x, 2L, function(v) (v - min(v, na.rm = TRUE)) / diff(range(v, na.rm = TRUE))) else x
  lengths <- matrix(replace(lengths, is.na(lengths), 0) * len, n)
  step <- if (full) 2 * pi / n.seg else pi / (n.seg - !draw.segments)
  angles <- step * (seq_len(n.seg) - 1)
  old <- par(mar = mar, xpd = xpd)
  on.exit(par(old))
  if (!add) {
    graphics::plot(0, type = "n", ..., xlim = xlim %||% (range(Re(centres)) + c(-1, 1) * max(lengths)),
      ylim = ylim %||% (range(Im(centres)) + c(-1, 1) * max(lengths)), main = main, sub = sub, xlab = xlab, ylab = ylab,
      asp = 1, axes = axes, frame.plot = frame.plot)
  }
  star <- function(centre, lengths, fill, outline) {
    tips <- centre + lengths * exp(1i * angles)
    if (draw.segments) {
      wedges <- rbind(0, exp(1i * outer(seq(0, step, length.out = 30L), angles, "+")) * rep(lengths, each = 30L), NA)
      return(polygon(centre + c(wedges), col = col.segments, lwd = lwd, lty = lty))
    }
    polygon(tips, col = fill, border = if (!is.na(outline)) outline, lwd = lwd, lty = lty)
    if (radius) segments(Re(centre), Im(centre), Re(tips), Im(tips), lwd = lwd, lty = lty)
  }
  for (i in seq_len(n)) star(centres[i], lengths[i, ], col.stars[i], col.lines[i])
  if (!is.null(labels)) {
    across <- length(unique(Re(centres)))
    flipped <- flip.labels %||% (is.null(locations) && across * max(nchar(labels)) > 30)
    lowered <- flipped * (((seq_len(n) - 1L) %% across + 1L) %% 2L - if (full) 0.4 else 0)
    drop <- max(lengths) * (if (full) 1 else 0.1) + lowered * cex * par("cxy")[2L]
    text(centres - 1i * drop, labels = labels, cex = cex, adj = c(0.5, 1))
  }
  if (!is.null(key.loc)) {
    par(xpd = key.xpd)
    centre <- complex(real = key.loc[1L], imaginary = key.loc[2L])
    star(centre, rep(len, n.seg), NA, NA)
    outwards <- exp(1i * (angles + if (draw.segments) step / 2 else 0))
    for (k in seq_along(key.labels)) {
      text(centre + 1.2 * len * outwards[k], labels = key.labels[k], cex = cex,
        adj = c(1 - sign(round(Re(outwards[k]), 6L)), 1 - Im(outwards[k])) / 2)
    }
  }
  invisible(places)
}
