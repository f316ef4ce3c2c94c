# Plots of the effects in fitted models.

termplot <- function(model, data = NULL, envir = environment(formula(model)), partial.resid = FALSE, rug = FALSE,
                     terms = NULL, se = FALSE, xlabs = NULL, ylabs = NULL, main = NULL, col.term = 2, lwd.term = 1.5,
                     col.se = "orange", lty.se = 2, lwd.se = 1, col.res = "gray", cex = 1, pch = par("pch"),
                     col.smth = "darkred", lty.smth = 2, span.smth = 2 / 3, ask = dev.interactive() && nb.fig < n.tms,
                     use.factor.levels = TRUE, smooth = NULL, ylim = "common", plot = TRUE, transform.x = FALSE, ...) {
  predicted <- if (is.null(terms)) predict(model, type = "terms", se.fit = se)
    else predict(model, type = "terms", se.fit = se, terms = terms)
  effects <- as.matrix(if (se) predicted$fit else predicted)
  errors <- if (se) as.matrix(predicted$se.fit) else 0 * effects
  labels <- colnames(effects)
  if (any(grepl(":", labels, fixed = TRUE))) {
    warning("'model' appears to involve interactions: see the help page", immediate. = TRUE)
  }
  frame <- model.frame(model)
  data <- data %||% eval(model$call$data, envir) %||% frame
  transform.x <- rep_len(transform.x, length(labels))
  # The variable inside a term such as log(x) or poly(x, 2).
  innermost <- function(e) if (is.call(e) && length(e) > 1L) innermost(e[[2L]]) else e
  carriers <- Map(function(e, whole) if (whole) e else innermost(e), lapply(labels, str2lang), transform.x)
  xs <- lapply(seq_along(labels), function(i) {
    column <- frame[[labels[i]]]
    if (is.factor(column) || is.character(column)) return(as.factor(naresid(model$na.action, column)))
    values <- eval(carriers[[i]], data, envir)
    if (NROW(values) > nrow(effects)) values[match(rownames(effects), rownames(data))] else values
  })
  if (!plot) {
    tables <- lapply(seq_along(xs), function(i) {
      first <- match(sort(unique(xs[[i]])), xs[[i]])
      data.frame(x = xs[[i]][first], y = effects[first, i], se = errors[first, i], row.names = NULL)[seq_len(2L + se)]
    })
    return(structure(tables, constant = attr(effects, "constant"), names = vapply(carriers, deparse1, "")))
  }
  partial <- if (partial.resid || !is.null(smooth)) as.matrix(residuals(model, "partial"))[, labels, drop = FALSE]
  extent <- function(i) {
    limits <- range(effects[, i] - 2.1 * errors[, i], effects[, i] + 2.1 * errors[, i], if (partial.resid) partial[, i],
      na.rm = TRUE)
    limits - c(if (rug) 0.07 * diff(limits) else 0, 0)
  }
  main <- rep_len(if (isTRUE(main)) deparse1(model$call) else if (is.character(main)) main else "", length(labels))
  n.tms <- length(labels)
  nb.fig <- prod(par("mfcol"))
  grDevices:::askUntilReturn(ask)
  for (i in seq_along(labels)) {
    x <- xs[[i]]
    ylims <- if (identical(ylim, "common")) extent(seq_along(labels)) else if (is.character(ylim)) extent(i) else ylim
    xlims <- if (is.factor(x)) c(0.5, nlevels(x) + 0.5) else range(x, na.rm = TRUE)
    xlab <- if (is.null(xlabs)) deparse1(carriers[[i]]) else xlabs[i]
    graphics::plot(xlims, ylims, type = "n", xlab = xlab, ylab = (ylabs %||% paste("Partial for", labels))[i],
      main = main[i], xaxt = if (is.factor(x) && use.factor.levels) "n" else par("xaxt"), ...)
    if (is.factor(x) && use.factor.levels) axis(1, at = seq_len(nlevels(x)), labels = levels(x), ...)
    trace <- function(shift, ...) {
      y <- effects[, i] + shift * errors[, i]
      if (!is.factor(x)) return(lines(x[order(x)], y[order(x)], ...))
      segments(seq_len(nlevels(x)) - 0.4, y[match(levels(x), x)], seq_len(nlevels(x)) + 0.4, ...)
    }
    trace(0, col = col.term, lwd = lwd.term)
    if (se) for (shift in c(-2, 2)) trace(shift, col = col.se, lty = lty.se, lwd = lwd.se)
    if (partial.resid && !is.factor(x) && !is.null(smooth)) {
      smooth(x, partial[, i], lty = lty.smth, cex = cex, pch = pch, col = col.res, col.smooth = col.smth,
        span = span.smth)
    } else if (partial.resid) points(as.numeric(x), partial[, i], cex = cex, pch = pch, col = col.res)
    if (rug) segments(jitter(as.numeric(x)), ylims[1L], y1 = ylims[1L] + 0.05 * diff(ylims))
  }
  invisible(length(labels))
}

interaction.plot <- function(x.factor, trace.factor, response, fun = mean, type = c("l", "p", "b", "o", "c"),
                             legend = TRUE, trace.label = deparse1(substitute(trace.factor)), fixed = FALSE,
                             xlab = deparse1(substitute(x.factor)), ylab = ylabel, ylim = range(cells, na.rm = TRUE),
                             lty = nc:1, col = 1, pch = c(1L:9, 0, letters), xpd = NULL, leg.bg = par("bg"),
                             leg.bty = "n", xtick = FALSE, xaxt = par("xaxt"), axes = TRUE, ...) {
  ylabel <- paste(deparse1(substitute(fun)), "of ", deparse1(substitute(response)))
  type <- match.arg(type)
  cells <- tapply(response, list(x.factor, trace.factor), fun)
  nc <- ncol(cells)
  at <- if (is.ordered(x.factor)) suppressWarnings(as.numeric(rownames(cells)))
  if (is.null(at) || anyNA(at)) at <- seq_len(nrow(cells))
  room <- 0.2 / nrow(cells) + c(0, if (legend) 0.2 + 0.02 * max(nchar(colnames(cells))) else 0)
  curves <- function(..., xlim = extendrange(at, f = room)) {
    matplot(at, cells, ..., type = type, xlim = xlim, ylim = ylim, xlab = xlab, ylab = ylab, axes = axes, xaxt = "n",
      col = col, lty = lty, pch = pch)
  }
  curves(...)
  if (axes) axis(1, at, rownames(cells), tick = xtick, xaxt = xaxt, las = list(...)[["las"]])
  if (!legend) return(invisible())
  old <- par(xpd = xpd %||% TRUE)
  on.exit(par(old))
  order <- if (fixed) seq_len(nc) else order(cells[nrow(cells), ], decreasing = TRUE)
  keyed <- function(values) rep_len(values, nc)[order]
  left <- max(at) + 0.05 * diff(range(at))
  text(left, ylim[2L] - 0.05 * diff(ylim), paste("  ", trace.label), adj = 0)
  graphics::legend(left, ylim[2L] - 0.1 * diff(ylim), colnames(cells)[order], col = keyed(col), bty = leg.bty,
    bg = leg.bg, pch = if (type %in% c("p", "b", "o")) keyed(pch), lty = if (type != "p") keyed(lty))
  invisible()
}

# Draws each row of `intervals`, from the top down, as a bar from `lwr` to `upr` with ticks there and at `diff`.
drawIntervalChart <- function(intervals, heading, axisLabel, ...) {
  bars <- data.frame(intervals[, c("diff", "lwr", "upr"), drop = FALSE], y = nrow(intervals):1L, row.names = NULL)
  plot(range(bars$lwr, bars$upr, finite = TRUE), range(bars$y), "n", axes = FALSE, xlab = "", ylab = "", ...)
  axis(1, ...)
  axis(2, bars$y, rownames(intervals), ...)
  abline(h = bars$y, col = "lightgray", lwd = 0.5)
  abline(v = 0, lwd = 0.5, lty = "dashed")
  segments(bars$lwr, bars$y, x1 = bars$upr, ...)
  segments(unlist(bars[1:3]), bars$y - 0.1, y1 = bars$y + 0.1, ...)
  title(heading, xlab = axisLabel)
  box()
}

plot.TukeyHSD <- function(x, ...) {
  heading <- sprintf("%s%% family-wise confidence level\n", format(attr(x, "conf.level") * 100, digits = 2L))
  for (term in names(x)) drawIntervalChart(x[[term]], heading, paste("Differences in mean levels of", term), ...)
}

plot.medpolish <- function(x, main = "Tukey Additivity Plot", ...) {
  plot(c(outer(x$row, x$col)) / x$overall, c(x$residuals), main = main, xlab = "Diagnostic Comparison Values",
    ylab = "Residuals", ...)
  abline(h = 0, v = 0, lty = "dotted")
}

plot.profile.nls <- function(x, levels, conf = c(99, 95, 90, 80, 50) / 100, absVal = TRUE, ylab = NULL, lty = 2, ...) {
  if (missing(levels)) levels <- sqrt(qf(pmax(0, pmin(1, conf)), 1, attr(x, "summary")$df[2L]))
  if (any(levels <= 0)) warning("levels truncated to positive values only")
  levels <- sort(levels[levels > 0])
  old <- par(mar = c(5, 4, 1, 1) + 0.1)
  on.exit(par(old))
  for (name in names(x)[lengths(x) > 0L]) {
    values <- x[[name]]$par.vals[, name]
    curve <- spline(values, x[[name]]$tau, n = 101L, method = "natural")
    limits <- spline(x[[name]]$tau, values, xout = c(-levels, levels), method = "natural")$y
    heights <- c(if (absVal) levels else -levels, levels)
    plot(curve$x, if (absVal) abs(curve$y) else curve$y, type = "l", col = 4, xlab = name,
      ylab = ylab %||% if (absVal) expression(abs(tau)) else expression(tau), ...)
    abline(h = if (!absVal) 0, v = if (absVal) values[which.min(abs(x[[name]]$tau))], lty = lty, col = 3)
    segments(limits, 0, limits, heights, lty = lty, col = 6)
    if (absVal) segments(limits[seq_along(levels)], levels, limits[-seq_along(levels)], levels, lty = lty, col = 6)
  }
}

plot.profile <- function(x, ...) {
  profiles <- Filter(length, unclass(x))
  rows <- ceiling(sqrt(length(profiles)))
  old <- par(mfrow = c(rows, rows))
  on.exit(par(old))
  for (name in names(profiles)) {
    values <- profiles[[name]]$par.vals[, name]
    roots <- profiles[[name]][[1L]]
    plot(values, roots, xlab = name, ylab = "tau", type = "n", ...)
    points(values[roots == 0], roots[roots == 0], pch = 3)
    lines(spline(values, roots))
  }
  invisible()
}

pairs.profile <- function(x, colours = 2:3, which = names(x), ...) {
  traces <- lapply(Filter(length, unclass(x)[which]), `[[`, "par.vals")
  estimates <- coef(attr(x, "original.fit"))
  limits <- apply(do.call(rbind, traces), 2L, range)
  count <- length(traces)
  old <- par(mfrow = c(count, count), mar = rep(0.5, 4L), oma = c(3, 3, 6, 3), las = 1)
  on.exit(par(old))
  for (row in seq_len(count)) for (column in seq_len(count)) {
    pair <- names(traces)[c(column, row)]
    plot.new()
    plot.window(limits[, pair[1L]], limits[, pair[2L]])
    box()
    for (side in (1:4)[c(row == count, column == 1L, row == 1L, column == count)]) axis(side)
    if (row == column) {
      text(mean(limits[, pair[1L]]), mean(limits[, pair[2L]]), pair[1L], cex = 1.5)
      next
    }
    for (k in 1:2) lines(traces[[pair[k]]][, pair], col = rep_len(colours, 2L)[k], ...)
    points(estimates[pair[1L]], estimates[pair[2L]], pch = 3, cex = 3)
  }
  mtext(deparse1(formula(attr(x, "original.fit"))), line = 3.5, outer = TRUE)
  invisible()
}

plot.ppr <- function(x, ask, type = "o", cex = 1 / 2,
                     main = quote(bquote("term"[.(i)] * ":" ~ ~hat(beta[.(i)]) == .(bet.i))),
                     xlab = quote(bquote(bold(alpha)[.(i)]^T * bold(x))), ylab = "", ...) {
  grDevices:::askUntilReturn(if (missing(ask)) prod(par("mfcol")) < x$mu && dev.interactive() else ask)
  # After its header, `smod` holds the means, the directions, the coefficients, the ridge functions and their arguments.
  sizes <- x$smod[1:4]
  n <- sizes[4L]
  start <- sizes[3L] + 6 + sizes[1L] * (sizes[2L] + sizes[3L])
  for (i in seq_len(x$mu)) {
    at <- x$smod[start + (sizes[1L] + i - 1) * n + seq_len(n)]
    ridge <- x$smod[start + (i - 1) * n + seq_len(n)]
    labelled <- function(label) if (is.call(label)) eval(label,
      list(i = i, bet.i = format(x$beta[[i]], digits = 3L))) else label
    plot(sort(at), ridge[order(at)], type = type, cex = cex, main = labelled(main), xlab = labelled(xlab), ylab = ylab,
      ...)
  }
  invisible()
}
