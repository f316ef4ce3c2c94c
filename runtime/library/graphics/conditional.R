# How a factor depends on another variable: spine plots and conditional density plots.

spineplot <- function(x, ...) UseMethod("spineplot")

# The response's levels from the bottom of the plot up.
stackedLevels <- function(y, ylevels) {
  if (!is.factor(y)) stop("dependent variable should be a factor", call. = FALSE)
  factor(y, levels = rev(if (is.character(ylevels)) ylevels else levels(y)[ylevels %||% TRUE]))
}

# Labels the bands at the left edge, which `bounds` separate, and shows proportions at the right.
bandAxes <- function(bounds, labels, tolerance) {
  centres <- (bounds[-1L] + bounds[-length(bounds)]) / 2
  if (any(diff(bounds) < tolerance)) centres <- seq(0.5, length(centres)) / length(centres)
  axis(2, at = centres, labels = labels, tick = FALSE)
  axis(4)
}

spineplot.default <- function(x, y = NULL, breaks = NULL, tol.ylab = 0.05, off = NULL, ylevels = NULL, col = NULL,
                              main = "", xlab = NULL, ylab = NULL, xaxlabels = NULL, yaxlabels = NULL, xlim = NULL,
                              ylim = c(0, 1), axes = TRUE, weights = NULL, ...) {
  categorical <- is.null(y) || !is.numeric(unclass(x)) || is.factor(x)
  if (is.null(y)) {
    if (length(dim(x)) != 2L) stop("a 2-way table has to be specified")
    counts <- x[, rev(ylevels %||% seq_len(ncol(x))), drop = FALSE]
    xlab <- xlab %||% names(dimnames(x))[1L]
    ylab <- ylab %||% names(dimnames(x))[2L]
  } else {
    xlab <- xlab %||% deparse1(substitute(x))
    ylab <- ylab %||% deparse1(substitute(y))
    if (!categorical) {
      if (is.null(breaks) && !is.null(weights)) breaks <- ceiling(log2(sum(weights)) + 1)
      breaks <- do.call(hist, c(list(as.numeric(x), plot = FALSE),
        if (is.list(breaks)) breaks else list(breaks = breaks %||% "Sturges")))$breaks
    }
    cells <- list(if (categorical) x else cut(as.numeric(x), breaks, include.lowest = TRUE), stackedLevels(y, ylevels))
    counts <- if (is.null(weights)) table(cells) else as.table(tapply(weights, cells, sum, default = 0))
  }
  gap <- if (categorical) (off %||% 2) / 100 else 0
  edges <- c(0, cumsum(rowSums(counts) / sum(counts) + gap))
  bounds <- rbind(0, matrix(apply(proportions(counts, 1L), 1L, cumsum), ncol(counts)))
  bounds[is.na(bounds)] <- 1
  plot(0, 0, xlim = xlim %||% c(0, max(edges) - gap), ylim = ylim, type = "n", axes = FALSE, xaxs = "i", yaxs = "i",
    main = main, xlab = xlab, ylab = ylab)
  rect(rep(edges[-length(edges)], each = ncol(counts)), bounds[-nrow(bounds), ],
    rep(edges[-1L] - gap, each = ncol(counts)), bounds[-1L, ],
      col = rep_len(col %||% gray.colors(ncol(counts)), ncol(counts)), ...)
  if (axes) {
    if (categorical) {
      axis(1, at = (edges[-1L] + edges[-length(edges)] - gap) / 2, tick = FALSE,
        labels = rep_len(xaxlabels %||% rownames(counts) %||% seq_len(nrow(counts)), nrow(counts)))
    } else axis(1, at = edges, labels = rep_len(xaxlabels %||% breaks, length(edges)))
    bandAxes(bounds[, 1L], rep_len(yaxlabels %||% colnames(counts) %||% seq_len(ncol(counts)), ncol(counts)), tol.ylab)
  }
  if (!categorical) box()
  names(dimnames(counts)) <- if (!is.null(dimnames(counts))) as.character(c(xlab, ylab))
  invisible(counts[, rev(seq_len(ncol(counts))), drop = FALSE])
}

twoVariables <- function(frame) {
  if (sum(names(frame) != "(weights)") != 2L) stop("'formula' should specify exactly two variables", call. = FALSE)
  frame
}

spineplot.formula <- function(formula, data = NULL, breaks = NULL, tol.ylab = 0.05, off = NULL, ylevels = NULL,
                              col = NULL, main = "", xlab = NULL, ylab = NULL, xaxlabels = NULL, yaxlabels = NULL,
                              xlim = NULL, ylim = c(0, 1), axes = TRUE, ..., subset = NULL, weights = NULL,
                              drop.unused.levels = FALSE) {
  frame <- twoVariables(frameOfCall(match.call(), parent.frame(), formula, data, weights = substitute(weights),
    drop.unused.levels = drop.unused.levels))
  spineplot(frame[[2L]], frame[[1L]], breaks = breaks, tol.ylab = tol.ylab, off = off, ylevels = ylevels, col = col,
    main = main, xlab = xlab %||% names(frame)[2L], ylab = ylab %||% names(frame)[1L], xaxlabels = xaxlabels,
    yaxlabels = yaxlabels, xlim = xlim, ylim = ylim, axes = axes, weights = stats::model.weights(frame), ...)
}

cdplot <- function(x, ...) UseMethod("cdplot")

cdplot.default <- function(x, y, plot = TRUE, tol.ylab = 0.05, ylevels = NULL, bw = "nrd0", n = 512, from = NULL,
                           to = NULL, col = NULL, border = 1, main = "", xlab = NULL, ylab = NULL, yaxlabels = NULL,
                           xlim = NULL, ylim = c(0, 1), weights = NULL, ...) {
  xlab <- xlab %||% deparse1(substitute(x))
  ylab <- ylab %||% deparse1(substitute(y))
  y <- stackedLevels(y, ylevels)
  values <- as.numeric(x)
  masses <- proportions(weights %||% rep(1, length(values)))
  overall <- do.call(stats::density, c(list(values, bw = bw, n = n, weights = masses, ...), from = from, to = to))
  shares <- lapply(seq_len(nlevels(y) - 1L), function(k) {
    below <- as.integer(y) <= k
    part <- stats::density(values[below], bw = overall$bw, n = n, from = min(overall$x), to = max(overall$x),
      weights = masses[below], subdensity = TRUE, ...)
    part$y / overall$y
  })
  if (plot) {
    shown <- overall$x >= min(values) & overall$x <= max(values)
    at <- c(min(values), overall$x[shown], max(values))
    bounds <- rbind(0, do.call(rbind, lapply(shares, function(share) stats::approx(overall$x, share, at, rule = 2)$y)),
      1)
    graphics::plot(0, 0, xlim = xlim %||% range(at), ylim = ylim, type = "n", axes = FALSE, xaxs = "i", yaxs = "i",
      xlab = xlab, ylab = ylab, main = main)
    col <- rep_len(col %||% gray.colors(nlevels(y)), nlevels(y))
    for (k in seq_len(nlevels(y))) {
      polygon(c(at, rev(at)), c(bounds[k + 1L, ], rev(bounds[k, ])), col = col[k], border = border)
    }
    Axis(x, side = 1)
    bandAxes(bounds[, 1L], rep_len(yaxlabels %||% levels(y), nlevels(y)), tol.ylab)
    box()
  }
  curves <- lapply(shares, function(share) stats::approxfun(overall$x, share, rule = 2))
  invisible(rev(structure(curves, names = levels(y)[-1L])))
}

cdplot.formula <- function(formula, data = list(), plot = TRUE, tol.ylab = 0.05, ylevels = NULL, bw = "nrd0", n = 512,
                           from = NULL, to = NULL, col = NULL, border = 1, main = "", xlab = NULL, ylab = NULL,
                           yaxlabels = NULL, xlim = NULL, ylim = c(0, 1), ..., subset = NULL, weights = NULL) {
  frame <- twoVariables(frameOfCall(match.call(), parent.frame(), formula, data, weights = substitute(weights)))
  cdplot(frame[[2L]], frame[[1L]], plot = plot, tol.ylab = tol.ylab, ylevels = ylevels, bw = bw, n = n, from = from,
    to = to, col = col, border = border, main = main, xlab = xlab %||% names(frame)[2L],
    ylab = ylab %||% names(frame)[1L], yaxlabels = yaxlabels, xlim = xlim, ylim = ylim,
    weights = stats::model.weights(frame), ...)
}
