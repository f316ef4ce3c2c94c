# Regular sequences of dates and times, and cutting them into intervals.

.dateUnits <- c("days", "weeks", "months", "quarters", "years")
.timeUnits <- c("secs", "mins", "hours", "DSTdays", .dateUnits)

# Reads a step such as "3 weeks" as a count of seconds, days, DSTdays or months, or NULL for an unknown unit.
.parseTimeStep <- function(words, allowed) {
  unit <- allowed[pmatch(words[length(words)], allowed)]
  if (is.na(unit)) return(NULL)
  count <- if (length(words) == 2L) as.integer(words[1L]) else 1L
  size <- switch(unit, DSTdays = , months = 1, quarters = 3, years = 12, .secondsPerUnit[[unit]])
  kind <- switch(unit, DSTdays = "mday", months = , quarters = , years = "mon", "seconds")
  list(unit = unit, kind = kind, size = count * size)
}

# Steps one field of a "POSIXlt", up to the time `to` or else for `count` elements.
.stepField <- function(from, field, by, to, count) {
  start <- unclass(from)[[field]]
  steps <- if (is.null(to)) {
    seq.int(start, by = by, length.out = count)
  } else if (field == "mon") {
    last <- as.POSIXlt(to, tz = attr(from, "tzone")[1L])
    seq.int(start, 12 * (last$year - from$year) + last$mon, by)
  } else {
    seq.int(start, start + (.plainSeconds(to) - .plainSeconds(from)) %/% 86400 + 2 * sign(by), by)
  }
  if (length(steps) == 0L) return(as.POSIXct(from)[0L])
  from[, field] <- steps
  from$gmtoff <- NA_integer_
  from$isdst <- -1L
  times <- as.POSIXct(from)
  if (is.null(to)) times else times[sign(by) * (unclass(times) - .plainSeconds(to)) <= 0]
}

# `from`, `to`, `by` and `count` are NULL when left out; exactly one of them is.
.timeSequence <- function(from, to, by, count, isDate) {
  call <- sys.call(-1L)
  fail <- function(...) stop(simpleError(sprintf(...), call))
  if (!is.null(count)) count <- if (length(count) == 1L) ceiling(count) else fail("'length.out' must be of length 1")
  ends <- Filter(Negate(is.null), list(from = from, to = to))
  if (isDate && is.numeric(by)) ends <- lapply(ends, `[`, 1L)
  for (end in names(ends)) {
    if (!isDate && !inherits(ends[[end]], "POSIXt")) fail("'%s' must be a \"POSIXt\" object", end)
    if (length(ends[[end]]) != 1L) fail("'%s' must be of length 1", end)
  }
  step <- if (!is.null(by)) .resolveTimeStep(by, isDate, fail)
  if (is.null(by) || step$kind == "seconds") {
    numbers <- do.call("seq.int", c(lapply(ends, function(end) as.vector(.plainSeconds(end))),
                                    by = step$size, as.list(c(length.out = count))))
    return(if (isDate) .Date(numbers) else .POSIXct(numbers, attr(ends[[1L]], "tzone")[1L]))
  }
  times <- if (is.null(from)) {
    rev(.stepField(as.POSIXlt(to), step$kind, -step$size, NULL, count))
  } else {
    .stepField(as.POSIXlt(from), step$kind, step$size, if (!is.null(to)) as.POSIXct(to), count)
  }
  if (isDate) as.Date(times) else times
}

seq.Date <- function(from, to, by, length.out = NULL, along.with = NULL, ...) {
  if (!missing(along.with)) length.out <- length(along.with)
  givenCount <- sum(!missing(from), !missing(to), !is.null(length.out))
  if (missing(by) && givenCount < 2L) {
    stop("without 'by', when one of 'to', 'from' is missing, 'length.out' / 'along.with' must be specified")
  }
  if (!missing(by) && givenCount != 2L) {
    stop("given 'by', exactly two of 'to', 'from' and 'length.out' / 'along.with' must be specified")
  }
  if (missing(by) && is.null(length.out)) return(.Date(seq.int(as.integer(from), as.integer(to))))
  if (missing(by)) by <- if (givenCount == 2L) 1L
  .timeSequence(if (!missing(from)) from, if (!missing(to)) to, by, length.out, isDate = TRUE)
}

seq.POSIXt <- function(from, to, by, length.out = NULL, along.with = NULL, ...) {
  if (!missing(along.with)) length.out <- length(along.with)
  if (missing(from) + missing(to) + missing(by) + is.null(length.out) != 1L) {
    stop("exactly three of 'to', 'from', 'by' and 'length.out' / 'along.with' must be specified")
  }
  .timeSequence(if (!missing(from)) from, if (!missing(to)) to, if (!missing(by)) by, length.out, isDate = FALSE)
}

# Times a step apart, from the start of the unit that holds the earliest of `x` to just past the latest.
.calendarBreaks <- function(x, step, start.on.monday) {
  unit <- switch(step$unit, DSTdays = , weeks = "days", quarters = "months", step$unit)
  start <- as.POSIXlt(min(x, na.rm = TRUE))
  if (unit != "secs") start <- trunc(start, unit)
  if (step$unit == "weeks") start$mday <- start$mday - (start$wday - start.on.monday) %% 7L
  if (step$unit == "quarters") start$mon <- start$mon - start$mon %% 3L
  last <- max(x, na.rm = TRUE)
  breaks <- if (step$kind == "seconds") {
    seq(as.POSIXct(start), last + step$size, by = step$size)
  } else {
    longestStep <- step$size * (if (step$kind == "mon") 31 else 1) * 25 * 3600
    .stepField(as.POSIXlt(as.POSIXct(start)), step$kind, step$size, last + longestStep, NULL)
  }
  breaks[seq_len(1L + sum(breaks <= last))]
}

.cutTimes <- function(x, breaks, labels, start.on.monday, right, ...) {
  isDate <- inherits(x, "Date")
  convert <- if (isDate) as.Date else as.POSIXct
  step <- if (is.character(breaks) && length(breaks) == 1L) {
    words <- strsplit(breaks, " ", fixed = TRUE)[[1L]]
    if (length(words) %in% 1:2) .parseTimeStep(words, if (isDate) .dateUnits else .timeUnits)
  }
  if (!is.null(step)) {
    times <- if (isDate) .POSIXct(floor(unclass(x)) * 86400, "UTC") else x
    breaks <- convert(.calendarBreaks(times, step, start.on.monday))
  } else if (inherits(breaks, if (isDate) "Date" else "POSIXt")) {
    breaks <- sort(convert(breaks))
  } else if (!is.numeric(breaks) || length(breaks) != 1L) {
    stop(simpleError("invalid specification of 'breaks'", sys.call(-1L)))
  }
  intervals <- cut(unclass(x), unclass(breaks), labels = labels, right = right, ...)
  if (is.null(labels)) {
    levels(intervals) <- as.character(if (is.numeric(breaks)) x[!duplicated(intervals)] else breaks[-length(breaks)])
  }
  intervals
}

cut.Date <- function(x, breaks, labels = NULL, start.on.monday = TRUE, right = FALSE, ...) {
  if (!inherits(x, "Date")) stop("'x' must be a date-time object")
  .cutTimes(x, breaks, labels, start.on.monday, right, ...)
}

cut.POSIXt <- function(x, breaks, labels = NULL, start.on.monday = TRUE, right = FALSE, ...) {
  if (!inherits(x, "POSIXt")) stop("'x' must be a date-time object")
  .cutTimes(as.POSIXct(x), breaks, labels, start.on.monday, right, ...)
}

# Converts `by` to a list with its `kind`, as `.parseTimeStep` has it, and its `size` in units of the time class.
.resolveTimeStep <- function(by, isDate, fail) {
  if (length(by) != 1L) fail("'by' must be of length 1")
  step <- if (inherits(by, "difftime")) {
    list(kind = "seconds", size = as.vector(.inUnits(by, if (isDate) "days" else "secs")))
  } else if (is.character(by)) {
    words <- strsplit(by, " ", fixed = TRUE)[[1L]]
    if (!length(words) %in% 1:2) fail("invalid 'by' string")
    parsed <- .parseTimeStep(words, if (isDate) .dateUnits else .timeUnits) %||% fail("invalid string for 'by'")
    if (isDate && parsed$kind == "seconds") parsed$size <- parsed$size / 86400
    parsed
  } else if (is.numeric(by)) {
    list(kind = "seconds", size = by)
  } else {
    fail("invalid mode for 'by'")
  }
  if (is.na(step$size)) fail("'by' is NA")
  step
}
