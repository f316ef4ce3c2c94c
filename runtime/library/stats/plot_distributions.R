# Plots of distributions: densities, step functions and quantiles.

plot.density <- function(x, main = NULL, xlab = NULL, ylab = "Density", type = "l", zero.line = TRUE, ...) {
  plot.default(x, main = main %||% deparse(x$call), xlab = xlab %||% paste("N =", x$n, "  Bandwidth =", formatC(x$bw)),
    ylab = ylab, type = type, ...)
  if (zero.line) abline(h = 0, lwd = 0.25, col = "gray")
  invisible()
}

plot.stepfun <- function(x, xval, xlim, ylim = range(c(y, Fn.kn)), xlab = "x", ylab = "f(x)", main = NULL, add = FALSE,
                         verticals = TRUE, do.points = (n < 1000), pch = par("pch"), col = par("col"), col.points = col,
                         cex.points = par("cex"), col.hor = col, col.vert = col, lty = par("lty"), lwd = par("lwd"),
                         ...) {
  if (!is.function(x)) {
    if (!is.numeric(x)) stop("'plot.stepfun' called with wrong type of argument 'x'")
    if (missing(main)) main <- deparse1(call("ecdf", substitute(x)))
    x <- ecdf(x)
  }
  if (missing(main)) main <- deparse(attr(x, "call") %||% sys.call())
  jumps <- if (missing(xval)) knots(x) else xval
  if (missing(xlim)) {
    room <- if (length(jumps) > 1L) max(0.08 * diff(range(jumps)), median(diff(jumps))) else abs(jumps) / 16
    xlim <- range(jumps) + c(-room, room)
  } else room <- diff(xlim)
  jumps <- jumps[jumps >= xlim[1L] - room & jumps <= xlim[2L] + room]
  n <- length(jumps)
  ends <- c(xlim[1L] - room, jumps, xlim[2L] + room)
  y <- x((ends[-1L] + ends[-length(ends)]) / 2)
  Fn.kn <- x(jumps)
  if (!add) plot(NA, NA, type = "n", xlim = xlim, ylim = ylim, xlab = xlab, ylab = ylab, main = main, ...)
  segments(ends[-length(ends)], y, ends[-1L], y, col = col.hor, lty = lty, lwd = lwd)
  if (do.points) points(jumps, Fn.kn, pch = pch, cex = cex.points, col = col.points)
  if (verticals) segments(jumps, y[-length(y)], jumps, y[-1L], col = col.vert, lty = lty, lwd = lwd)
  invisible(list(t = ends, y = y))
}

lines.stepfun <- function(x, ...) plot(x, ..., add = TRUE)

plot.ecdf <- function(x, ..., ylab = "Fn(x)", verticals = FALSE, col.01line = "gray70", pch = 19) {
  plot.stepfun(x, ..., ylab = ylab, verticals = verticals, pch = pch)
  abline(h = 0:1, col = col.01line, lty = 2)
}

qqnorm <- function(y, ...) UseMethod("qqnorm")

qqnorm.default <- function(y, ylim, main = "Normal Q-Q Plot", xlab = "Theoretical Quantiles", ylab = "Sample Quantiles",
                           plot.it = TRUE, datax = FALSE, ...) {
  ranking <- order(y, na.last = NA)
  stopifnot("y is empty or has only NAs" = length(ranking) > 0L)
  quantiles <- replace(rep(NA_real_, length(y)), ranking, qnorm(ppoints(length(ranking))))
  limits <- if (!missing(ylim)) ylim
  if (plot.it) {
    if (datax) plot(y, quantiles, xlim = limits, xlab = ylab, ylab = xlab, main = main, ...)
    else plot(quantiles, y, ylim = limits, xlab = xlab, ylab = ylab, main = main, ...)
  }
  invisible(setNames(if (datax) list(y, quantiles) else list(quantiles, y), c("x", "y")))
}

qqline <- function(y, datax = FALSE, distribution = qnorm, probs = c(0.25, 0.75), qtype = 7, ...) {
  stopifnot(length(probs) == 2, is.function(distribution))
  through <- list(distribution(probs), as.vector(quantile(y, probs, names = FALSE, type = qtype, na.rm = TRUE)))
  if (datax) through <- rev(through)
  slope <- diff(through[[2L]]) / diff(through[[1L]])
  abline(through[[2L]][1L] - slope * through[[1L]][1L], slope, ...)
}

# Switzer's (1976) band for the function that maps the sorted sample `x` to the sorted sample `y`, at each `x`.
computeShiftBand <- function(x, y, level, settings) {
  sizes <- c(length(x), length(y))
  simulate <- settings$simulate.p.value %||% FALSE
  critical <- qsmirnov(level, sizes, c(x, y), exact = settings$exact %||% (prod(sizes) < 10000), simulate = simulate,
                       B = settings$B %||% 2000)
  getOrderStatistics <- function(ranks) y[replace(ranks, ranks < 1, NA)]
  levels <- seq_along(x) / sizes[1L]
  list(lwr = getOrderStatistics(ceiling(sizes[2L] * (levels - critical) - 1e-8)),
       upr = getOrderStatistics(floor(sizes[2L] * (levels - 1 / sizes[1L] + critical) + 1e-8) + 1))
}

qqplot <- function(x, y, plot.it = TRUE, xlab = deparse1(substitute(x)), ylab = deparse1(substitute(y)), ...,
                   conf.level = NULL,
                   conf.args = list(exact = NULL, simulate.p.value = FALSE, B = 2000, col = NA, border = NULL)) {
  sorted <- list(x = sort(x), y = sort(y))
  n <- min(lengths(sorted))
  if (!is.null(conf.level)) sorted <- c(sorted, computeShiftBand(sorted$x, sorted$y, conf.level, conf.args))
  quantiles <- lapply(sorted, function(v) {
    if (length(v) > n) approx(seq_along(v), v, seq.int(1, length(v), length.out = n), na.rm = FALSE)$y else v
  })
  if (!plot.it) return(invisible(quantiles))
  plot(quantiles$x, quantiles$y, xlab = xlab, ylab = ylab, ...)
  if (!is.null(conf.level)) {
    beyond <- extendrange(grconvertY(0:1, "npc"))
    outline <- c(replace(quantiles$lwr, is.na(quantiles$lwr), beyond[1L]),
                 rev(replace(quantiles$upr, is.na(quantiles$upr), beyond[2L])))
    polygon(c(quantiles$x, rev(quantiles$x)), outline, col = conf.args$col %||% NA, border = conf.args$border)
  }
  invisible(quantiles)
}

scatter.smooth <- function(x, y = NULL, span = 2 / 3, degree = 1, family = c("symmetric", "gaussian"), xlab = NULL,
                           ylab = NULL, ylim = range(y, pred$y, na.rm = TRUE), evaluation = 50, ..., lpars = list()) {
  expressions <- lapply(list(substitute(x), substitute(y)), function(code) if (!is.null(code)) deparse1(code))
  data <- xy.coords(x, y, expressions[[1L]], expressions[[2L]])
  # The default of `ylim` reads `y` and `pred`.
  y <- data$y
  pred <- loess.smooth(data$x, y, span = span, degree = degree, family = family, evaluation = evaluation)
  plot(data$x, y, xlab = xlab %||% data$xlab, ylab = ylab %||% data$ylab, ylim = ylim, ...)
  invisible(do.call(lines, append(lpars, list(pred), 0L)))
}

lines.isoreg <- function(x, col = "red", lwd = 1.5, do.points = FALSE, cex = 1.5, pch = 13, ...) {
  at <- if (x$isOrd) x$x else x$x[x$ord]
  lines(at, x$yf, col = col, lwd = lwd, type = "S")
  if (do.points) points(at[x$iKnots], x$yf[x$iKnots], col = col, cex = cex, pch = pch)
  invisible()
}

plot.isoreg <- function(x, plot.type = c("single", "row.wise", "col.wise"),
                        main = paste("Isotonic regression", deparse(x$call)),
                        main2 = "Cumulative Data and Convex Minorant", xlab = "x0", ylab = "x$y",
                        par.fit = list(col = "red", cex = 1.5, pch = 13, lwd = 1.5),
                        mar = if (both) 0.1 + c(3.5, 2.5, 1, 1) else par("mar"),
                        mgp = if (both) c(1.6, 0.7, 0) else par("mgp"), grid = length(x$x) < 12L, ...) {
  plot.type <- match.arg(plot.type)
  both <- plot.type != "single"
  old <- par(c(list(mar = mar, mgp = mgp), if (both) {
    list(mfrow = if (plot.type == "row.wise") 2:1 else 1:2, oma = c(0, 0, if (is.null(main)) 0 else 2, 0))
  }))
  on.exit(par(old))
  order <- if (x$isOrd) seq_along(x$x) else x$ord
  at <- x$x[order]
  at <- c(at[1L] - mean(diff(at)), at)
  fitted <- function(draw, ...) do.call(draw, c(list(...), par.fit))
  plot(at, c(NA, x$y[order]), ..., xlab = xlab, ylab = ylab, main = if (!both) main)
  fitted(lines, at[-1L], x$yf, type = "S")
  fitted(points, at[-1L][x$iKnots], x$yf[x$iKnots])
  if (grid) graphics::grid()
  if (!both) return(invisible())
  plot(at, x$yc, xlab = xlab, ylab = paste0("cumsum(", ylab, ")"), ...)
  fitted(lines, at, c(0, cumsum(x$yf)))
  fitted(points, at[x$iKnots + 1L], x$yc[x$iKnots + 1L])
  if (grid) graphics::grid()
  mtext(main2, line = -1.5)
  if (!is.null(main)) mtext(main, outer = TRUE, cex = par("cex.main"), font = par("font.main"))
}
