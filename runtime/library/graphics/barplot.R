# Bar charts, dot charts and pie charts.

barplot <- function(height, ...) UseMethod("barplot")

barplot.default <- function(height, width = 1, space = NULL, names.arg = NULL, legend.text = NULL, beside = FALSE,
                            horiz = FALSE, density = NULL, angle = 45, col = NULL, border = par("fg"), main = NULL,
                            sub = NULL, xlab = NULL, ylab = NULL, xlim = NULL, ylim = NULL, xpd = TRUE, log = "",
                            axes = TRUE, axisnames = TRUE, cex.axis = par("cex.axis"), cex.names = par("cex.axis"),
                            inside = TRUE, plot = TRUE, axis.lty = 0, offset = 0, add = FALSE,
                            ann = !add && par("ann"), args.legend = NULL, ...) {
  isVector <- is.vector(height)
  if (!isVector && !(is.array(height) && length(dim(height)) <= 2L)) stop("'height' must be a vector or a matrix")
  grouped <- is.matrix(height)
  asColumn <- beside
  space <- (space %||% if (grouped && beside) c(0, 1) else 0.2) * mean(width)
  names.arg <- names.arg %||% if (grouped) colnames(height) else names(height)
  if (!grouped) {
    height <- matrix(height, dimnames = list(names(height), NULL))
    beside <- TRUE
  }
  if (is.null(col)) col <- if (grouped) gray.colors(nrow(height)) else "grey"
  if (is.logical(legend.text)) legend.text <- if (legend.text) rownames(height)
  bars <- if (beside) length(height) else ncol(height)
  if (beside && length(space) == 2L) space <- rep(c(space[2L], rep(space[1L], nrow(height) - 1L)), ncol(height))
  width <- rep_len(if (beside) rep_len(width, nrow(height)) else width, bars)
  ends <- cumsum(rep_len(space, bars) + width)
  middles <- ends - width / 2
  if (beside && (!isVector || asColumn)) dim(middles) <- dim(height)

  logged <- grepl(if (horiz) "x" else "y", log, fixed = TRUE)
  offset <- rep_len(as.vector(offset), bars)
  valueLimits <- if (horiz) xlim else ylim
  if (logged && any(height + offset <= 0, na.rm = TRUE)) {
    stop("log scale error: at least one 'height + offset' value <= 0")
  }
  if (logged && any(valueLimits <= 0)) stop(sprintf("log scale error: '%slim' <= 0", if (horiz) "x" else "y"))
  if (!plot) return(middles)
  base <- if (logged) valueLimits[1L] %||% (0.9 * min(height, na.rm = TRUE)) else 0
  tops <- if (beside) matrix(height, 1L) else matrix(apply(height, 2L, cumsum), ncol = bars)
  bottoms <- rbind(base, tops)[seq_len(nrow(tops)), , drop = FALSE] + rep(offset, each = nrow(tops))
  reached <- c(tops, if (logged) array(base, dim(tops)) else -0.01 * tops) + rep(offset, each = nrow(tops))
  tops <- tops + rep(offset, each = nrow(tops))
  if (!add) {
    limits <- list((if (horiz) ylim else xlim) %||% range(ends - width, ends),
      valueLimits %||% range(reached, na.rm = TRUE))
    old <- if (horiz) par(xaxs = "i") else par(yaxs = "i")
    on.exit(par(old))
    plot.new()
    plot.window(limits[[1L + horiz]], limits[[2L - horiz]], log = log, ...)
  }
  block <- function(from, to, bottom, top, ...) {
    if (horiz) rect(bottom, from, top, to, xpd = xpd, ...) else rect(from, bottom, to, top, xpd = xpd, ...)
  }
  if (beside) block(ends - width, ends, bottoms, tops, angle = angle, density = density, col = col, border = border)
  else for (j in seq_len(bars)) {
    block(ends[j] - width[j], ends[j], bottoms[, j], tops[, j], angle = angle, density = density, col = col,
      border = if (inside || any(space != 0)) border else NA)
  }
  if (axisnames && !is.null(names.arg)) {
    at <- if (length(names.arg) == bars) middles
      else if (length(names.arg) == ncol(height)) colMeans(matrix(middles, ncol = ncol(height)))
      else stop("incorrect number of names")
    axis(if (horiz) 2 else 1, at = at, labels = names.arg, lty = axis.lty, cex.axis = cex.names, ...)
  }
  if (!is.null(legend.text)) {
    # The key reads in the order in which the bars lie on the page.
    order <- if (beside == horiz) rev(seq_along(legend.text)) else seq_along(legend.text)
    keyed <- function(values) if (length(values)) rep_len(values, length(order))[order]
    nearCorner <- function(convert) convert(convert(1, "npc", "inches") - 0.1, "inches")
    key <- list(x = nearCorner(grconvertX), y = nearCorner(grconvertY), legend = legend.text[order],
      angle = keyed(angle), density = keyed(density), fill = keyed(col), xjust = 1, yjust = 1)
    key[names(args.legend)] <- args.legend
    do.call(legend, key, quote = TRUE)
  }
  if (ann) title(main = main, sub = sub, xlab = xlab, ylab = ylab, ...)
  if (axes) axis(if (horiz) 1 else 2, cex.axis = cex.axis, ...)
  invisible(middles)
}

barplot.formula <- function(formula, data, subset, na.action, horiz = FALSE, xlab = NULL, ylab = NULL, ...) {
  if (missing(formula) || length(formula) != 3L) stop("'formula' missing or incorrect")
  if (missing(data)) data <- NULL
  frame <- frameOfCall(match.call(), parent.frame(), formula, if (is.table(data)) as.data.frame(data) else data)
  values <- frame[[1L]]
  groups <- lapply(frame[-1L], as.factor)
  if (!length(groups) %in% seq_len(if (is.matrix(values)) 1L else 2L)) {
    stop("formula must specify one or two categorical variables")
  }
  if (anyDuplicated(frame[-1L])) {
    stop("duplicated categorical values - please use another formula or subset")
  }
  heights <- if (is.matrix(values)) t(values[match(levels(groups[[1L]]), groups[[1L]]), , drop = FALSE])
    else tapply(values, groups, c)
  if (is.matrix(values)) colnames(heights) <- levels(groups[[1L]])
  labels <- c(names(frame)[ncol(frame)], if (is.matrix(values)) "" else names(frame)[1L])
  barplot(if (is.matrix(heights)) heights else c(heights), horiz = horiz, xlab = xlab %||% labels[1L + horiz],
    ylab = ylab %||% labels[2L - horiz], ...)
}

dotchart <- function(x, labels = NULL, groups = NULL, gdata = NULL, offset = 1 / 8, ann = par("ann"),
                     xaxt = par("xaxt"), frame.plot = TRUE, log = "", cex = par("cex"), pt.cex = cex, pch = 21,
                     gpch = 21, bg = par("bg"), color = par("fg"), gcolor = par("fg"), lcolor = "gray",
                     xlim = range(x[is.finite(x)]), main = NULL, xlab = NULL, ylab = NULL, ...) {
  if (!is.numeric(x)) stop("'x' must be a numeric vector or matrix")
  old <- par("mai", "mar", "cex", "yaxs")
  on.exit(par(old[-1L]))
  par(cex = cex, yaxs = "i")
  if (is.matrix(x)) {
    labels <- rep_len(labels %||% rownames(x) %||% as.character(seq_len(nrow(x))), length(x))
    groups <- groups %||% col(x, as.factor = TRUE)
  } else {
    labels <- labels %||% names(x)
    if (!is.vector(x)) warning("'x' is neither a vector nor a matrix: using as.numeric(x)")
  }
  x <- as.numeric(x)
  headings <- levels(groups)
  plot.new()
  indent <- if (length(headings)) offset else 0
  reach <- max(0, strwidth(labels, "inches") + indent, strwidth(headings, "inches")) + 1 / 16
  labelLine <- (reach + 1 / 8) / par("csi")
  if (length(labels) || length(headings)) {
    margins <- par("mai")
    par(mai = replace(margins, 2L, max(margins[2L], margins[4L] + reach + 0.1)))
  }
  order <- if (is.null(groups)) seq_along(x) else order(as.numeric(groups), decreasing = TRUE)
  y <- seq_along(x) + if (is.null(groups)) 0 else 2 * cumsum(c(0, diff(as.numeric(groups)[order]) != 0))
  plot.window(xlim, c(0, max(y) + 1 + !is.null(groups)), log = log)
  sorted <- function(values) rep_len(values, length(x))[order]
  beside <- function(text, at, inches, col) {
    mtext(text, side = 2, line = inches / par("csi"), at = at, adj = 0, col = col, las = 2, cex = cex, ...)
  }
  if (length(labels)) beside(labels[order], y, reach - indent + 0.1, sorted(color))
  abline(h = y, lty = "dotted", col = sorted(lcolor))
  points(x[order], y, pch = sorted(pch), col = sorted(color), bg = sorted(bg), cex = sorted(pt.cex) / cex)
  if (length(headings)) {
    above <- tapply(y, groups[order], max) + 1
    beside(headings[!is.na(above)], above[!is.na(above)], reach + 0.1, gcolor)
    if (!is.null(gdata)) {
      abline(h = above, lty = "dotted")
      points(gdata, above, pch = gpch, col = gcolor, bg = bg, cex = pt.cex / cex, ...)
    }
  }
  axis(1, xaxt = xaxt)
  if (frame.plot) box()
  if (ann) title(main = main, xlab = xlab, ...)
  if (ann) title(ylab = ylab, line = max(labelLine, par("mgp")[1L]), ...)
  invisible()
}

pie <- function(x, labels = names(x), edges = 200, radius = 0.8, clockwise = FALSE,
                init.angle = if (clockwise) 90 else 0, density = NULL, angle = 45, col = NULL, border = NULL,
                lty = NULL, main = NULL, ...) {
  if (!is.numeric(x) || any(is.na(x) | x < 0)) stop("'x' values must be positive.")
  labels <- as.graphicsAnnot(labels %||% seq_along(x))
  col <- col %||% if (is.null(density)) c("white", "lightblue", "mistyrose", "lightcyan", "lavender", "cornsilk") else
    par("fg")
  turns <- c(0, cumsum(x) / sum(x))
  direction <- function(turn) exp(1i * pi * (init.angle / 180 + if (clockwise) -2 * turn else 2 * turn))
  plot.new()
  plot.window(c(-1, 1), c(-1, 1), asp = 1)
  for (i in seq_along(x)) {
    own <- function(values) if (length(values)) values[(i - 1L) %% length(values) + 1L]
    arc <- direction(seq.int(turns[i], turns[i + 1L], length.out = max(2, floor(edges * (turns[i + 1L] - turns[i])))))
    polygon(c(radius * arc, 0), density = own(density), angle = own(angle), border = own(border), col = own(col),
      lty = own(lty))
    if (is.na(as.character(labels[i])) || !nzchar(as.character(labels[i]))) next
    middle <- radius * direction(mean(turns[i + 0:1]))
    lines(c(1, 1.05) * middle)
    text(1.1 * middle, labels = labels[i], xpd = TRUE, adj = as.numeric(Re(middle) < 0), ...)
  }
  title(main = main, ...)
}
