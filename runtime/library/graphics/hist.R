# Histograms and stem-and-leaf displays.

hist <- function(x, ...) UseMethod("hist")

histogramBreaks <- function(x, breaks) {
  if (is.character(breaks)) {
    rule <- match.arg(tolower(breaks), c("sturges", "freedman-diaconis", "fd", "scott"))
    breaks <- switch(rule, sturges = nclass.Sturges, scott = nclass.scott, nclass.FD)
  }
  if (is.function(breaks)) breaks <- breaks(x)
  if (is.numeric(breaks) && length(breaks) > 1L) return(sort(breaks))
  if (!is.numeric(breaks) || !isTRUE(is.finite(breaks) && breaks >= 1)) {
    stop(simpleError("invalid number of 'breaks'", sys.call(sys.parent())))
  }
  if (breaks > 1e6) warning(sprintf("'breaks = %g' is too large and set to 1e6", breaks), call. = FALSE)
  pretty(range(x), n = min(breaks, 1e6), min.n = 1)
}

hist.default <- function(x, breaks = "Sturges", freq = NULL, probability = !freq, include.lowest = TRUE, right = TRUE,
                         fuzz = 1e-07, density = NULL, angle = 45, col = "lightgray", border = NULL,
                         main = paste("Histogram of", xname), xlim = range(breaks), ylim = NULL, xlab = xname, ylab,
                         axes = TRUE, plot = TRUE, labels = FALSE, nclass = NULL, warn.unused = TRUE, ...) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  xname <- deparse1(substitute(x))
  x <- x[is.finite(x)]
  if (!missing(breaks) && !missing(nclass)) warning("'nclass' not used when 'breaks' is specified")
  if (missing(breaks) && length(nclass) == 1L) breaks <- nclass
  explicit <- is.numeric(breaks) && length(breaks) > 1L
  breaks <- histogramBreaks(x, breaks)
  widths <- diff(as.double(breaks))
  if (explicit && any(widths <= 0)) stop("'breaks' are not strictly increasing")
  equidist <- !explicit || diff(range(widths)) < 1e-7 * diff(range(breaks))
  # The breaks are nudged so that a value on one, give or take rounding, is counted on its closed side.
  tolerance <- fuzz * if (length(breaks) > 5L) stats::median(widths) else if (length(breaks) <= 3L) diff(range(x)) else
    min(widths)
  nudges <- rep(if (right) tolerance else -tolerance, length(breaks))
  if (include.lowest) nudges[if (right) 1L else length(breaks)] <- -nudges[1L]
  counts <- tabulate(.bincode(x, breaks + nudges, right, include.lowest), length(widths))
  if (sum(counts) < length(x)) stop("some 'x' not counted; maybe 'breaks' do not span range of 'x'")
  result <- structure(list(breaks = breaks, counts = counts, density = counts / (length(x) * widths),
    mids = 0.5 * (as.double(breaks[-1L]) + breaks[-length(breaks)]), xname = xname, equidist = equidist),
    class = "histogram")
  if (!plot) {
    counting <- c("", "x", "breaks", "nclass", "plot", "include.lowest", "right", "fuzz", "warn.unused")
    unused <- setdiff(names(match.call()), counting)
    if (warn.unused && length(unused)) {
      warning(sprintf(ngettext(length(unused), "argument %s is not made use of", "arguments %s are not made use of"),
        toString(sQuote(unused))))
    }
    return(result)
  }
  if (!is.null(freq) && !missing(probability) && probability == freq) {
    stop("'probability' is an alias for '!freq', however they differ.")
  }
  if (is.null(freq)) freq <- if (missing(probability)) equidist else !probability
  plot(result, freq = freq, col = col, border = border, angle = angle, density = density, main = main, xlim = xlim,
    ylim = ylim, xlab = xlab, ylab = ylab, axes = axes, labels = labels, ...)
  invisible(result)
}

# Starts a plot for bars of `heights`. An axis of counts has whole ticks only.
startHistogramPlot <- function(heights, isCount, xlim, ylim, log, axes, ...) {
  plot.new()
  isLogarithmic <- grepl("y", log, fixed = TRUE)
  plot.window(xlim, ylim %||% if (isLogarithmic) range(heights[heights > 0]) else range(0, heights), log, ...)
  if (!axes) return()
  fractional <- axTicks(2) %% 1 != 0
  for (side in 1:2) axis(side, at = if (side == 2L && isCount && any(fractional)) axTicks(2)[!fractional], ...)
}

plot.histogram <- function(x, freq = equidist, density = NULL, angle = 45, col = "lightgray", border = NULL, lty = NULL,
                           main = paste("Histogram of", paste(x$xname, collapse = "\n")), sub = NULL, xlab = x$xname,
                           ylab, xlim = range(x$breaks), ylim = NULL, log = "", axes = TRUE, labels = FALSE,
                           add = FALSE, ann = TRUE, ...) {
  widths <- diff(x$breaks)
  equidist <- x$equidist %||% (max(widths) - min(widths) < 1e-7 * sum(widths))
  bars <- if (freq) list(heights = x$counts, title = "Frequency") else list(heights = x$density, title = "Density")
  if (freq > equidist) warning("the AREAS in the plot are wrong -- rather use 'freq = FALSE'")
  if (length(bars$heights) != max(length(widths), 1L)) stop("'x' is wrongly structured")
  if (!add) startHistogramPlot(bars$heights, freq, xlim, ylim, log, axes, ...)
  if (ann && !add) title(main, sub, xlab, if (missing(ylab)) bars$title else ylab, ...)
  base <- if (par("ylog")) 10^par("usr")[3L] else 0
  bins <- seq_along(widths)
  rect(x$breaks[bins], base, x$breaks[bins + 1L], pmax(bars$heights, base), density, angle, col, border, lty)
  captions <- if (!is.logical(labels)) labels else if (labels) round(bars$heights, 3L)
  if (length(captions)) text(x$mids, bars$heights, captions, c(0.5, -0.5))
  invisible()
}

lines.histogram <- function(x, ...) plot.histogram(x, ..., add = TRUE)

# The starts of the calendar units that cover some times. A unit of a month or more that is closed on the right ends
# on its last day.
calendarBreaks <- function(x, unit, start.on.monday, right) {
  isDate <- inherits(x, "Date")
  limits <- range(x, na.rm = TRUE)
  start <- trunc(as.POSIXlt(limits[1L]), switch(unit, weeks = "days", quarters = "months", unit))
  if (unit == "weeks") start$mday <- start$mday - (start$wday - start.on.monday) %% 7L
  if (unit == "quarters") start$mon <- start$mon %/% 3L * 3L
  start$isdst <- -1L
  start <- if (isDate) as.Date(start) else as.POSIXct(start)
  step <- if (!isDate && unit %in% c("days", "weeks")) paste(if (unit == "days") 1 else 7, "DSTdays") else unit
  breaks <- seq(start, by = step, length.out = length(seq(start, limits[2L], by = step)) + 1L)
  if (right && unit %in% c("months", "quarters", "years")) {
    earlier <- breaks - if (isDate) 1 else 86400
    return(if (earlier[length(earlier)] < limits[2L]) c(earlier[-length(earlier)], breaks[length(breaks)]) else earlier)
  }
  if (right && length(breaks) > 2L && breaks[length(breaks) - 1L] == limits[2L]) breaks[-length(breaks)] else breaks
}

histogramOfTimes <- function(x, breaks, units, xlab, plot, freq, start.on.monday, format, right, ...) {
  if (is.character(breaks) && length(breaks) == 1L) {
    unit <- units[pmatch(breaks, units)]
    if (is.na(unit)) stop("invalid specification of 'breaks'", call. = FALSE)
    breaks <- calendarBreaks(x, unit, start.on.monday, right)
  }
  counted <- function(..., include.lowest = TRUE, fuzz = 1e-7) {
    hist.default(as.double(x), as.double(breaks), plot = FALSE, right = right, include.lowest = include.lowest,
      fuzz = fuzz)
  }
  result <- counted(...)
  result$xname <- xlab
  result$equidist <- TRUE
  if (!plot) return(invisible(result))
  times <- result$breaks
  mostattributes(times) <- attributes(x[1L])
  dates <- if (missing(format)) base::format(times) else base::format(times, format)
  drawn <- function(..., include.lowest, fuzz, axes = TRUE, xaxt = par("xaxt")) {
    plot(result, xlab = xlab, freq = freq, axes = axes, xaxt = "n", ...)
    dated <- function(..., density, angle, border, labels, add) {
      framePart(axis, 1, at = result$breaks, labels = dates, xaxt = xaxt, ...)
    }
    if (axes) dated(...)
  }
  drawn(...)
  invisible(result)
}

hist.Date <- function(x, breaks, ..., xlab = deparse1(substitute(x)), plot = TRUE, freq = FALSE, start.on.monday = TRUE,
                      format, right = TRUE) {
  if (missing(breaks)) stop("Must specify 'breaks' in hist(<Date>)")
  units <- c("days", "weeks", "months", "years", "quarters")
  histogramOfTimes(x, breaks, units, xlab, plot, freq, start.on.monday, format, right, ...)
}

hist.POSIXt <- function(x, breaks, ..., xlab = deparse1(substitute(x)), plot = TRUE, freq = FALSE,
                        start.on.monday = TRUE, format, right = TRUE) {
  if (missing(breaks)) stop("Must specify 'breaks' in hist(<POSIXt>)")
  units <- c("secs", "mins", "hours", "days", "weeks", "months", "years", "quarters")
  if (inherits(breaks, "POSIXlt")) breaks <- as.POSIXct(breaks)
  histogramOfTimes(as.POSIXct(x), breaks, units, xlab, plot, freq, start.on.monday, format, right, ...)
}

stem <- function(x, scale = 1, width = 80, atom = 1e-08) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  x <- sort(as.vector(x[is.finite(x)]))
  if (!length(x)) stop("no finite and non-missing values")
  if (scale <= 0) stop("'scale' must be positive")
  spread <- diff(range(x))
  reach <- atom + (if (spread > 0) spread else abs(x[1L])) / scale
  # Leaves are the last digit of the values times `multiplier`, and a line spans 5, 10 or 20 of them. Each rung of
  # that ladder makes the lines about twice as coarse; larger samples go down it.
  magnitude <- floor(log10(reach))
  rung <- 3 * magnitude + if (spread == 0) 1 else findInterval(reach / 10^magnitude, c(2.5, 5)) -
    sum(length(x) > c(25, 100))
  multiplier <- 10^(1 - rung %/% 3)
  perLine <- c(5, 10, 20)[rung %% 3 + 1]
  whole <- trunc(x * multiplier + ifelse(x < 0, -0.5, 0.5))
  first <- floor(x[1L] * multiplier / perLine) * perLine
  if (first < 0 && whole[1L] == first) first <- first - perLine
  line <- ifelse(whole < 0 | x < 0, -1 - (-whole) %/% perLine, whole %/% perLine) - first / perLine + 1
  starts <- seq(first, by = perLine, length.out = max(line))
  stems <- ifelse(starts < 0, paste0("-", abs(starts + perLine) %/% 10), sprintf("%.0f", starts %/% 10))
  stems <- formatC(stems, width = max(nchar(stems)))
  point <- 1 - floor(log10(multiplier) + 0.5)
  cat("\n  The decimal point is ", if (point == 0) "at" else {
    sprintf("%d digit(s) to the %s of", abs(point), if (point > 0) "right" else "left")
  }, " the |\n\n", sep = "")
  for (i in seq_along(starts)) {
    leaves <- abs(whole[line == i]) %% 10
    shown <- leaves[seq_len(min(length(leaves), max(width - 12, 0)))]
    cat("  ", stems[i], " | ", shown, if (length(leaves) > width) c("+", length(leaves) - width), "\n", sep = "")
  }
  cat("\n")
  invisible()
}
