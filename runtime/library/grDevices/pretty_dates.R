# Round dates and times.

# The steps to choose from: so many of a unit, what the first tick is a whole number of, and the labels' format.
timeSteps <- local({
  steps <- function(counts, unit, seconds, start, format) {
    data.frame(count = counts, unit = unit, seconds = counts * seconds, start = start, format = format)
  }
  rbind(
    steps(c(1, 2, 5, 10, 15, 30), "secs", 1, "mins", rep(c("%S", "%H:%M:%S"), c(5L, 1L))),
    steps(c(1, 2, 5, 10, 15, 30), "mins", 60, c("mins", rep("hours", 5L)), "%H:%M"),
    steps(c(1, 3, 6, 12), "hours", 3600, c("hours", rep("days", 3L)), rep(c("%H:%M", "%b %d %H:%M"), each = 2L)),
    steps(c(1, 2, 7), "DSTdays", 86400, c("days", "days", "weeks"), "%b %d"),
    steps(0.5, "halfmonths", 2629800, "months", "%b %d"),
    steps(c(1, 3, 6), "months", 2629800, c("months", "years", "years"), c("%b", "%b", "%Y-%m")),
    steps(c(1, 2, 5, 10, 20, 50, 100, 200, 500, 1000), "years", 31557600,
      rep(c("years", "decades", "centuries"), c(1L, 3L, 6L)), "%Y")
  )
})

startOfPeriod <- function(time, period) {
  start <- trunc(as.POSIXlt(time), switch(period, weeks = "days", decades = , centuries = "years", period))
  if (period == "weeks") start$mday <- start$mday - (start$wday - 1L) %% 7L
  years <- switch(period, decades = 10L, centuries = 100L, 1L)
  start$year <- start$year - (start$year + 1900L) %% years
  start$isdst <- -1L
  as.POSIXct(start)
}

# The ticks of a step from the last one not after `limits[1]` to the first one not before `limits[2]`, with `extra`
# more at each end.
ticksCovering <- function(limits, step, extra = c(0L, 0L)) {
  start <- startOfPeriod(limits[1L], step$start)
  halves <- step$unit == "halfmonths"
  by <- function(sign) if (halves) paste(sign, "months") else paste(sign * step$count, step$unit)
  count <- ceiling((as.double(limits[2L]) - as.double(start)) / step$seconds) + 2L + extra[2L]
  ticks <- c(rev(seq(start, by = by(-1), length.out = extra[1L] + 1L)[-1L]), seq(start, by = by(1), length.out = count))
  if (halves) {
    middles <- as.POSIXlt(ticks)
    middles$mday <- 15L
    middles$isdst <- -1L
    ticks <- sort(c(ticks, as.POSIXct(middles)))
  }
  ticks[(max(which(ticks <= limits[1L])) - extra[1L]):(min(which(ticks >= limits[2L])) + extra[2L])]
}

prettyDate <- function(x, n = 5, min.n = n %/% 2, sep = " ", ...) {
  stopifnot(min.n <= n)
  isDate <- inherits(x, "Date")
  zone <- if (isDate) "GMT" else c(attr(x, "tzone"), "")[1L]
  limits <- .POSIXct(range(as.double(as.POSIXct(x)), na.rm = TRUE), zone)
  span <- diff(as.double(limits))
  labelled <- function(ticks, format) {
    ticks <- if (isDate) as.Date(.POSIXct(as.double(ticks), "GMT")) else .POSIXct(as.double(ticks), zone)
    if (format == "%b" && span > 365.25 * 86400) format <- "%b %Y"
    structure(ticks, labels = format(ticks, gsub(" ", sep, format, fixed = TRUE)))
  }
  if (isDate && span <= n * 86400) {
    spare <- round(n - span / 86400)
    return(labelled(seq(limits[1L] - spare %/% 2 * 86400, by = 86400, length.out = n + 1), "%b %d"))
  }
  if (span < 1) limits <- limits + c(-ceiling(n / 2), floor(n / 2))
  nearest <- which.min(abs(max(span, diff(as.double(limits))) / timeSteps$seconds - n))
  padded <- function(i) {
    short <- max(0, min.n + 1 - length(ticksCovering(limits, timeSteps[i, ])))
    ticksCovering(limits, timeSteps[i, ], c(floor(short / 2), ceiling(short / 2)))
  }
  misfit <- function(i) length(padded(i)) - 1 - n
  other <- min(max(nearest + sign(misfit(nearest)), 1L), nrow(timeSteps))
  best <- if (abs(misfit(other)) < abs(misfit(nearest))) other else nearest
  labelled(padded(best), timeSteps$format[best])
}
