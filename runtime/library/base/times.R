# Class "POSIXct", seconds since 1970 in UTC, and what it shares with "POSIXlt".

.POSIXct <- function(xx, tz = NULL, cl = c("POSIXct", "POSIXt")) {
  class(xx) <- cl
  attr(xx, "tzone") <- tz
  xx
}

.timesLike <- function(seconds, model) .POSIXct(seconds, attr(model, "tzone"), oldClass(model))

date <- function() format(Sys.time(), "%a %b %e %H:%M:%S %Y")

as.POSIXct <- function(x, tz = "", ...) UseMethod("as.POSIXct")

as.POSIXct.Date <- function(x, tz = "UTC", ...) .POSIXct(unclass(x) * 86400, tz)

as.POSIXct.POSIXlt <- function(x, tz = "", ...) {
  if ((missing(tz) || is.null(tz)) && !is.null(attr(x, "tzone"))) tz <- attr(x, "tzone")[1L]
  .POSIXct(.fieldsToSeconds(x, tz), tz)
}

as.POSIXct.numeric <- function(x, tz = "", origin, ...) {
  .POSIXct(if (missing(origin)) x else as.POSIXct(origin, tz = "GMT", ...) + x, tz)
}

# How the default method of the coercion to the time class `target` treats `x`.
.classifyTimeSource <- function(x, target) {
  if (inherits(x, target)) return("time")
  switch(typeof(x),
    character = "text",
    integer = if (is.factor(x)) "text" else "other",
    logical = if (all(is.na(x))) "missing" else "other",
    `NULL` = "empty",
    "other"
  )
}

.describeInconvertible <- function(expression, target) {
  paste0("do not know how to convert '", deparse1(expression), "' to class ", dQuote(target))
}

as.POSIXct.default <- function(x, tz = "", ...) {
  switch(.classifyTimeSource(x, "POSIXct"),
    text = as.POSIXlt(x, tz, ...) |> as.POSIXct(tz, ...),
    time = if (missing(tz)) x else `attr<-`(x, "tzone", tz),
    missing = .POSIXct(rep(NA_real_, length(x)), tz),
    empty = .POSIXct(integer(), tz),
    other = stop(.describeInconvertible(substitute(x), "POSIXct"))
  )
}

ISOdatetime <- function(year, month, day, hour, min, sec, tz = "") {
  if (any(lengths(list(year, month, day, hour, min, sec)) == 0L)) return(.POSIXct(numeric(), tz))
  as.POSIXct(strptime(paste(year, month, day, hour, min, sec), "%Y %m %d %H %M %OS", tz = tz), tz = tz)
}

ISOdate <- function(year, month, day, hour = 12, min = 0, sec = 0, tz = "GMT") {
  ISOdatetime(year, month, day, hour, min, sec, tz)
}

format.POSIXct <- function(x, format = "", tz = "", usetz = FALSE, ...) {
  if (!inherits(x, "POSIXct")) stop("wrong class")
  if (missing(tz) && !is.null(attr(x, "tzone"))) tz <- attr(x, "tzone")[1L]
  format.POSIXlt(as.POSIXlt(x, tz), format, usetz, ...)
}

strftime <- function(x, format = "", tz = "", usetz = FALSE, ...) {
  format(if (inherits(x, "POSIXlt") && missing(tz)) x else as.POSIXlt(x, tz = tz), format, usetz, ...)
}

as.character.POSIXt <- function(x, digits = if (inherits(x, "POSIXlt")) 14L else 6L, OutDec = ".", ...) {
  if ("format" %in% ...names()) {
    warning("as.character(td, ..) no longer obeys a 'format' argument; use format(td, ..) ?")
  }
  if (!is.numeric(digits) || length(digits) != 1L || digits %% 1 != 0) stop("'digits' must be numeric, integer valued")
  fields <- as.POSIXlt(x)
  fields$sec <- round(fields$sec, digits)
  fields <- balancePOSIXlt(fields)
  hasClockTime <- fields$hour != 0L | fields$min != 0L | fields$sec != 0
  formats <- c("%Y-%m-%d", "%Y-%m-%d %H:%M:%S")[1L + hasClockTime %in% TRUE]
  text <- if (length(formats) > 0L) as.vector(.formatFields(fields, formats, FALSE, 0L)) else character()
  fractional <- which(fields$sec %% 1 != 0)
  decimals <- sub("^[0-9]*[.]", "", formatC(fields$sec[fractional], digits = min(digits, 15L), format = "f",
                                            decimal.mark = ".", drop0trailing = TRUE))
  text[fractional] <- paste0(text[fractional], OutDec, decimals)
  text
}

print.POSIXct <- function(x, tz = "", usetz = TRUE, max = NULL, digits = getOption("digits.secs"), ...) {
  formatTimes <- if (missing(tz)) format else function(x, ...) format(x, tz = tz, ...)
  .printTimes(x, max, function(x) formatTimes(x, usetz = usetz, digits = digits), ...)
}

summary.POSIXct <- function(object, digits = 15L, ...) .summarizeTimes(object, digits, ...)

.check_tzones <- function(...) {
  zones <- unique(unlist(lapply(list(...), function(x) attr(x, "tzone")[1L])))
  zones <- zones[nzchar(zones)]
  if (length(zones) > 1L) warning("'tzone' attributes are inconsistent")
  if (length(zones) > 0L) zones[1L]
}

.plainSeconds <- function(x) {
  if (inherits(x, "difftime")) return(as.vector(.inUnits(x, "secs")))
  unclass(if (inherits(x, "POSIXlt")) as.POSIXct(x) else x)
}

`+.POSIXt` <- function(e1, e2) {
  if (nargs() == 1L) return(e1)
  if (inherits(e1, "POSIXt") && inherits(e2, "POSIXt")) stop("binary '+' is not defined for \"POSIXt\" objects")
  .POSIXct(.plainSeconds(e1) + .plainSeconds(e2), .check_tzones(e1, e2))
}

.classifyTimeOperand <- function(x) {
  if (!is.object(x) || inherits(x, "difftime")) "duration" else if (inherits(x, "POSIXt")) "time" else "other"
}

`-.POSIXt` <- function(e1, e2) {
  if (.classifyTimeOperand(e1) != "time") stop("can only subtract from \"POSIXt\" objects")
  switch(if (missing(e2)) "absent" else .classifyTimeOperand(e2),
    duration = .POSIXct(.plainSeconds(e1) - .plainSeconds(e2), attr(e1, "tzone")[1L]),
    time = difftime(e1, e2),
    absent = stop("unary '-' is not defined for \"POSIXt\" objects"),
    other = stop("can only subtract numbers from \"POSIXt\" objects")
  )
}

Ops.POSIXt <- function(e1, e2) {
  if (nargs() == 1L) stop(sprintf("unary '%s' not defined for \"POSIXt\" objects", .Generic))
  if (!.Generic %in% .comparisonOperators) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  if (is.character(e1) || inherits(e1, "POSIXlt")) e1 <- as.POSIXct(e1)
  if (is.character(e2) || inherits(e2, "POSIXlt")) e2 <- as.POSIXct(e2)
  .check_tzones(e1, e2)
  .Primitive(.Generic)(unclass(e1), unclass(e2))
}

Math.POSIXt <- function(x, ...) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))

Summary.POSIXct <- function(..., na.rm, finite = FALSE) {
  if (!.Generic %in% c("max", "min", "range")) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  .extremeTimes(.Generic, list(...), na.rm, finite, oldClass(..1))
}

range.POSIXct <- function(..., na.rm = FALSE, finite = FALSE) {
  .extremeTimes("range", list(...), na.rm, finite, oldClass(..1))
}

# `max`, `min` or `range` of a list of date-times, as a "POSIXct" with the class vector `classes`.
.extremeTimes <- function(generic, times, na.rm, finite, classes) {
  seconds <- c(lapply(times, .plainSeconds), if (generic == "range") list(finite = finite))
  .POSIXct(.extremeOf(generic, seconds, na.rm), do.call(.check_tzones, times), classes)
}

mtfrm.POSIXct <- function(x) as.vector(unclass(x))

`[.POSIXct` <- function(x, ..., drop = TRUE) .timesLike(NextMethod("["), x)

`[[.POSIXct` <- function(x, ..., drop = TRUE) .timesLike(NextMethod("[["), x)

`[<-.POSIXct` <- function(x, ..., value) {
  if (length(value) == 0L) return(x)
  value <- unclass(as.POSIXct(value))
  .timesLike(NextMethod("[<-"), x)
}

`length<-.POSIXct` <- function(x, value) .timesLike(NextMethod(), x)

as.list.POSIXct <- function(x, ...) lapply(c(unclass(x)), .timesLike, x)

c.POSIXct <- function(..., recursive = FALSE) {
  parts <- list(...)
  zones <- unique(lapply(parts, function(e) attr(e, "tzone")[1L] %||% if (inherits(e, "Date")) "UTC"))
  .POSIXct(unlist(lapply(parts, function(e) unclass(as.POSIXct(e)))), if (length(zones) == 1L) zones[[1L]])
}

rep.POSIXct <- function(x, ...) .timesLike(NextMethod(), x)

mean.POSIXct <- function(x, ...) .POSIXct(mean(unclass(x), ...), attr(x, "tzone"))

split.POSIXct <- function(x, f, drop = FALSE, ...) {
  lapply(split.default(c(unclass(x)), f, drop = drop, ...), .timesLike, x)
}

xtfrm.POSIXct <- function(x) as.numeric(x)

is.numeric.POSIXt <- function(x) FALSE

diff.POSIXt <- function(x, lag = 1L, differences = 1L, ...) {
  .laggedTimeDifferences(as.POSIXct(x), lag, differences, ...)
}

trunc.POSIXt <- function(x, units = c("secs", "mins", "hours", "days", "months", "years"), ...) {
  units <- match.arg(units)
  x <- as.POSIXlt(x)
  if (length(x$sec) == 0L) return(x)
  level <- match(units, c("secs", "mins", "hours", "days", "months", "years"))
  known <- is.finite(x$sec)
  x$sec[known] <- if (level == 1L) trunc(x$sec[known]) else 0
  if (level >= 3L) x$min[] <- 0L
  if (level >= 4L) {
    x$hour[] <- 0L
    x$isdst[] <- -1L
    attr(x, "balanced") <- NULL
  }
  if (level >= 5L) x$mday[] <- 1L
  if (level == 6L) x$mon[] <- 0L
  if (level >= 5L) as.POSIXlt(as.POSIXct(x)) else x
}

round.POSIXt <- function(x, units = c("secs", "mins", "hours", "days", "months", "years")) {
  units <- if (is.numeric(units) && units == 0) "secs" else match.arg(units)
  x <- as.POSIXct(x)
  if (!units %in% c("months", "years")) return(trunc.POSIXt(x + .secondsPerUnit[[units]] / 2, units))
  below <- trunc.POSIXt(x, units)
  above <- trunc.POSIXt(below + 86400 * (if (units == "months") 32 else 367), units)
  upward <- which(.plainSeconds(above) - unclass(x) <= unclass(x) - .plainSeconds(below))
  below[upward] <- above[upward]
  below
}

.leap.seconds <- as.POSIXct(
  c(paste0(c(1972, 1981:1983, 1985, 1992:1994, 1997, 2012, 2015), "-07-01"),
    paste0(c(1973:1980, 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017), "-01-01")) |> sort(),
  tz = "GMT"
)

.sys.timezone <- NA_character_

Sys.timezone <- function(location = TRUE) {
  if (!location) .Deprecated(msg = "Sys.timezone(location = FALSE) is defunct and ignored")
  zone <- Sys.getenv("TZ")
  if (nzchar(zone)) return(zone)
  target <- Sys.readlink("/etc/localtime")
  if (grepl("/zoneinfo/", target, fixed = TRUE)) return(sub(".*/zoneinfo/(posix/|right/)?", "", target))
  if (file.exists("/etc/timezone")) return(trimws(readLines("/etc/timezone", 1L, warn = FALSE))[1L])
  if (file.exists("/etc/localtime")) NA_character_ else "UTC"
}

OlsonNames <- function(tzdir = NULL) {
  if (is.null(tzdir)) {
    tzdir <- .zoneDirectory()
    if (is.na(tzdir)) return(sort(unique(.builtInZoneNames())))
  } else if (!dir.exists(tzdir)) {
    stop(sprintf("%s is not a directory", sQuote(tzdir)))
  }
  zones <- grep("^[A-Z]", list.files(tzdir, recursive = TRUE), value = TRUE)
  versionFile <- file.path(tzdir, "VERSION")
  structure(setdiff(zones, "VERSION"), Version = if (file.exists(versionFile)) readLines(versionFile, warn = FALSE))
}
