# Plots of time series.

seriesColumns <- function(x) lapply(seq_len(NCOL(x)), function(j) as.vector(if (is.matrix(x)) x[, j] else x))

plotSeriesTogether <- function(x, name, xlim = NULL, ylim = NULL, xlab = "Time",
                               ylab = if (NCOL(x) == 1L) colnames(x) %||% name else name, type = "l", col = par("col"),
                               bg = NA, pch = par("pch"), cex = 1, lty = par("lty"), lwd = par("lwd"), log = "", ...) {
  times <- as.vector(time(x))
  values <- as.vector(x)[is.finite(x)]
  plot(range(times), rep(NA, 2L), type = "n", xlim = xlim, xlab = xlab, ylab = ylab, log = log,
    ylim = ylim %||% range(if (grepl("y", log, fixed = TRUE)) values[values > 0] else values), ...)
  columns <- seriesColumns(x)
  for (j in seq_along(columns)) {
    own <- function(values) if (length(columns) == 1L) values else values[(j - 1L) %% length(values) + 1L]
    lines(times, columns[[j]], type = own(type), col = own(col), bg = own(bg), pch = own(pch), cex = own(cex),
      lty = own(lty), lwd = own(lwd))
  }
}

plotSeriesApart <- function(x, name, panel, nc, yax.flip, mar, oma, axes, main = name, xlab = "Time", ylab = NULL,
                            type = "l", log = "", ann = par("ann"), cex.lab = par("cex.lab"), col.lab = par("col.lab"),
                            font.lab = par("font.lab"), cex.main = par("cex.main"), col.main = par("col.main"),
                            font.main = par("font.main"), frame.plot = axes, ...) {
  count <- ncol(x)
  if (count > 10L) stop("cannot plot more than 10 series as \"multiple\"", call. = FALSE)
  rows <- ceiling(count / (nc %||% (1L + (count > 4L))))
  old <- par(mar = mar, oma = oma, mfcol = c(rows, ceiling(count / rows)))
  on.exit(par(old))
  framing <- function(.draw, ..., col, bg, pch, cex, lty, lwd, xlim, ylim) .draw(...)
  for (j in seq_len(count)) {
    plot.default(x[, j], axes = FALSE, xlab = "", ylab = "", log = log, type = "n", ...)
    match.fun(panel)(x[, j], type = type, ...)
    if (frame.plot) box()
    side <- if (yax.flip && j %% 2L == 0L) 4 else 2
    last <- j %% rows == 0L || j == count
    if (axes) for (each in c(side, if (last) 1)) framing(axis, each, xpd = NA, ...)
    if (ann) {
      mtext((colnames(x) %||% paste("Series", seq_len(count)))[j], side, line = 3, cex = cex.lab, col = col.lab,
        font = font.lab)
    }
    if (ann && last) mtext(xlab, 1, line = 3, cex = cex.lab, col = col.lab, font = font.lab)
  }
  if (ann && !is.null(main)) {
    par(mfrow = c(1L, 1L))
    mtext(main, 3, line = 3, cex = cex.main, col = col.main, font = font.main)
  }
}

plotSeriesAgainst <- function(x, y, names, xy.labels, xy.lines, axes, xlab = names[1L], ylab = names[2L], type = NULL,
                              col = par("col"), cex = NULL, lty = par("lty"), lwd = par("lwd"), ...) {
  if (NCOL(x) > 1L || NCOL(y) > 1L) stop("scatter plots only for univariate time series", call. = FALSE)
  pairs <- if (is.ts(x) && is.ts(y)) ts.intersect(x, y) else cbind(x, y)
  xy <- xy.coords(as.vector(pairs[, 1L]), as.vector(pairs[, 2L]))
  xy.labels <- xy.labels %||% (nrow(pairs) <= 150L)
  labelled <- !isFALSE(xy.labels)
  plot(xy, type = if (labelled) "n" else type %||% "p", xlab = xlab, ylab = ylab, axes = axes, col = col, cex = cex,
    ...)
  if (labelled) text(xy, labels = if (is.character(xy.labels)) xy.labels else seq_along(xy$x), col = col, cex = cex)
  if (xy.lines %||% labelled) lines(xy, col = col, lty = lty, lwd = lwd, type = if (labelled) "c" else "l")
}

plot.ts <- function(x, y = NULL, plot.type = c("multiple", "single"), xy.labels, xy.lines, panel = lines, nc,
                    yax.flip = FALSE, mar.multi = c(0, 5.1, 0, if (yax.flip) 5.1 else 2.1), oma.multi = c(6, 0, 5, 0),
                    axes = TRUE, ...) {
  name <- deparse1(substitute(x))
  if (!is.null(y)) {
    plotSeriesAgainst(x, y, c(name, deparse1(substitute(y))), if (!missing(xy.labels)) xy.labels,
      if (!missing(xy.lines)) xy.lines, axes, ...)
  } else if (match.arg(plot.type) == "multiple" && NCOL(x) > 1L) {
    plotSeriesApart(as.ts(x), name, panel, if (!missing(nc)) nc, yax.flip, mar.multi, oma.multi, axes, ...)
  } else plotSeriesTogether(as.ts(x), name, axes = axes, ...)
  invisible()
}

lines.ts <- function(x, ...) lines.default(time(as.ts(x)), x, ...)

ts.plot <- function(..., gpars = list()) {
  given <- list(...)
  isSetting <- (names(given) %||% character(length(given))) %in%
    c("xlab", "ylab", "xlim", "ylim", "main", "sub", "log", "type", "axes", names(par()))
  series <- lapply(given[!isSetting], as.ts)
  name <- if (length(series) == 1L &&
    NCOL(series[[1L]]) == 1L) deparse1(substitute(list(...))[-1L][!isSetting][[1L]]) else ""
  do.call(plotSeriesTogether, c(list(do.call(ts.union, unname(series)), name), gpars, given[isSetting]), quote = TRUE)
}

lag.plot <- function(x, lags = 1, layout = NULL, set.lags = 1L:lags, main = NULL, asp = 1, diag = TRUE,
                     diag.col = "gray", type = "p", oma = NULL, ask = NULL, do.lines = (n <= 150), labels = do.lines,
                     ...) {
  names <- colnames(x) %||% deparse1(substitute(x))
  x <- as.ts(x)
  n <- NROW(x)
  panels <- NCOL(x) * length(set.lags)
  layout <- layout %||% if (panels > prod(par("mfrow"))) n2mfrow(panels) else par("mfrow")
  several <- any(layout > 1L)
  if (several) {
    old <- par(mfrow = layout, mar = c(1.1, 1.1, 0.5, 0.5) + (NCOL(x) > 1L) * c(0, 0.5, 0, 0.5), mgp = c(0, 1, 0),
      oma = oma %||% c(2, 2, 2 + 3 * !is.null(main), 2))
    on.exit(par(old))
  }
  drawn <- 0L
  grDevices:::askUntilReturn(ask %||% (prod(layout) < panels && dev.interactive()))
  for (j in seq_len(NCOL(x))) for (k in set.lags) {
    series <- if (is.matrix(x)) x[, j] else x
    plot(lag(series, k), series, xlim = range(series, na.rm = TRUE), ylim = range(series, na.rm = TRUE), asp = asp,
      xlab = paste("lag", k), ylab = rep_len(names, j)[j], axes = !several, type = type, xy.lines = do.lines,
      xy.labels = labels, main = if (!several) main, ...)
    if (diag) abline(0, 1, lty = 2, col = diag.col)
    if (!several) next
    box()
    place <- par("mfg")
    edges <- c(place[1L] == place[3L], place[2L] == 1L, place[1L] == 1L, place[2L] == place[4L])
    for (side in which(edges & place[c(2L, 1L, 2L, 1L)] %% 2L == c(0L, 1L, 1L, 0L))) axis(side, xpd = NA)
    drawn <- drawn + 1L
    if (!is.null(main) && (drawn == panels || par("page"))) {
      mtext(main, 3, 3, outer = TRUE, cex = par("cex.main"), font = par("font.main"))
    }
  }
  invisible()
}

monthplot <- function(x, ...) UseMethod("monthplot")

monthplot.default <- function(x, labels = 1L:12L, ylab = deparse1(substitute(x)), times = seq_along(x),
                              phase = (times - 1L) %% length(labels) + 1L, base = mean, axes = TRUE, type = c("l", "h"),
                              box = TRUE, add = FALSE, col = par("col"), lty = par("lty"), lwd = par("lwd"),
                              col.base = col, lty.base = lty, lwd.base = lwd, ...) {
  force(ylab)
  type <- match.arg(type)
  if (is.null(labels) || missing(labels) && !missing(phase)) {
    labels <- unique(phase)
    phase <- match(phase, labels)
  }
  x <- as.vector(x)
  at <- as.vector(phase - 0.45 + 0.9 * (times - min(times)) / diff(range(times)))
  if (!add) {
    frame <- function(..., xlim = c(0.55, length(labels) + 0.45), ylim = range(x, na.rm = TRUE), xlab = "") {
      plot(NA, NA, axes = FALSE, xlim = xlim, ylim = ylim, xlab = xlab, ylab = ylab, ...)
    }
    frame(...)
    if (box) graphics::box()
    if (axes) axis(1, at = seq_along(labels), labels = labels, ...)
    if (axes) axis(2, ...)
  }
  for (i in seq_along(labels)) {
    own <- which(phase == i)
    level <- if (is.null(base)) 0 else base(x[own])
    if (!is.null(base)) segments(i - 0.45, level, i + 0.45, col = col.base, lty = lty.base, lwd = lwd.base)
    if (type == "l") lines(at[own], x[own], col = col, lty = lty, lwd = lwd)
    else segments(at[own], level, at[own], x[own], col = col, lty = lty, lwd = lwd)
  }
  invisible()
}

monthplot.ts <- function(x, labels = NULL, times = time(x), phase = cycle(x), ylab = deparse1(substitute(x)), ...) {
  if (is.null(labels) && missing(phase)) {
    labels <- switch(as.character(frequency(x)), "4" = paste0("Q", 1:4), "12" = substr(month.abb, 1L, 1L),
      seq_len(frequency(x)))
  }
  monthplot.default(x, labels = labels, times = times, phase = phase, ylab = ylab, ...)
}

monthplot.stl <- function(x, labels = NULL, ylab = choice, choice = "seasonal", ...) {
  monthplot(x$time.series[, choice], labels = labels, ylab = ylab, ...)
}

monthplot.StructTS <- function(x, labels = NULL, ylab = choice, choice = "sea", ...) {
  monthplot(fitted(x)[, choice], labels = labels, ylab = ylab, ...)
}

plot.decomposed.ts <- function(x, ...) {
  observed <- x$x %||% if (x$type == "additive") x$random + x$trend + x$seasonal else x$random * x$trend * x$seasonal
  plot(cbind(observed = observed, trend = x$trend, seasonal = x$seasonal, random = x$random),
    main = paste("Decomposition of", x$type, "time series"), ...)
}

plot.stl <- function(x, labels = colnames(X),
                     set.pars = list(mar = c(0, 6, 0, 6), oma = c(6, 0, 4, 0), tck = -0.01, mfrow = c(nplot, 1)),
                     main = NULL, range.bars = TRUE, ..., col.range = "light gray") {
  parts <- x$time.series
  X <- cbind(data = rowSums(parts), matrix(parts, nrow(parts), dimnames = list(NULL, colnames(parts))))
  nplot <- ncol(X)
  old <- par(as.list(set.pars))
  on.exit(par(old))
  bar <- min(apply(X, 2L, function(column) diff(range(column))))
  for (i in seq_len(nplot)) {
    plot(as.vector(time(parts)), X[, i], type = if (i < nplot) "l" else "h", xlab = "", ylab = "", axes = FALSE, ...)
    if (range.bars) {
      ends <- grconvertX(c(0.97, 0.985), "npc")
      rect(ends[1L], mean(range(X[, i])) - bar / 2, ends[2L], mean(range(X[, i])) + bar / 2, col = col.range)
    }
    if (i == 1L && !is.null(main)) title(main, line = 2, outer = par("oma")[3L] > 0)
    if (i == nplot) abline(h = 0)
    box()
    axis(2, labels = i %% 2L == 1L)
    axis(4, labels = i %% 2L == 0L)
    axis(1, labels = i == nplot)
    mtext(labels[i], side = 2, line = 3)
  }
  mtext("time", side = 1, line = 3)
  invisible()
}

plot.HoltWinters <- function(x, predicted.values = NA, intervals = TRUE, separator = TRUE, col = 1, col.predicted = 2,
                             col.intervals = 4, col.separator = 1, lty = 1, lty.predicted = 1, lty.intervals = 1,
                             lty.separator = 3, ylab = "Observed / Fitted", main = "Holt-Winters filtering",
                             ylim = NULL, ...) {
  fit <- fitted(x)[, 1L]
  ahead <- if (length(predicted.values) > 1L) seriesColumns(predicted.values)
  plot(ts(c(fit, ahead[[1L]]), start = start(fit), frequency = frequency(fit)), col = col.predicted,
    lty = lty.predicted, ylim = ylim %||% range(x$x, fit, unlist(ahead), na.rm = TRUE), ylab = ylab, main = main, ...)
  if (intervals) {
    for (bound in ahead[-1L]) lines(as.vector(time(predicted.values)), bound, col = col.intervals, lty = lty.intervals)
  }
  lines(x$x, col = col, lty = lty)
  if (separator && length(ahead)) abline(v = tsp(x$x)[2L], lty = lty.separator, col = col.separator)
}

tsdiag <- function(object, gof.lag, ...) UseMethod("tsdiag")

plotResidualChecks <- function(residuals, standardized, gof.lag) {
  old <- par(mfrow = c(3L, 1L))
  on.exit(par(old))
  plot(standardized, type = "h", main = "Standardized Residuals", ylab = "")
  abline(h = 0)
  acf(residuals, main = "ACF of Residuals", na.action = na.pass)
  p <- vapply(seq_len(gof.lag), function(lag) Box.test(residuals, lag, type = "Ljung-Box")$p.value, 0)
  plot(seq_len(gof.lag), p, xlab = "lag", ylab = "p value", ylim = c(0, 1), main = "p values for Ljung-Box statistic")
  abline(h = 0.05, lty = 2, col = "blue")
}

tsdiag.Arima <- function(object, gof.lag = 10, ...) {
  plotResidualChecks(object$residuals, object$residuals / sqrt(object$sigma2), gof.lag)
}

tsdiag.arima0 <- tsdiag.Arima

tsdiag.StructTS <- function(object, gof.lag = 10L, ...) plotResidualChecks(object$residuals, object$residuals, gof.lag)
