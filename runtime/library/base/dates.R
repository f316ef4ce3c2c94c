# Class "Date": days since 1970-01-01.

.Date <- function(xx, cl = "Date") `class<-`(xx, cl)

Sys.Date <- function() as.Date(as.POSIXlt(Sys.time()))

as.Date <- function(x, ...) UseMethod("as.Date")

as.Date.POSIXlt <- function(x, ...) .Date(.fieldsToDays(x))

as.Date.POSIXct <- function(x, tz = "UTC", ...) {
  if (!tz %in% c("UTC", "GMT")) return(as.Date(as.POSIXlt(x, tz = tz)))
  days <- floor(unclass(x) / 86400)
  attr(days, "tzone") <- NULL
  .Date(days)
}

as.Date.factor <- function(x, ...) as.Date(as.character(x), ...)

as.Date.character <- function(x, format, tryFormats = c("%Y-%m-%d", "%Y/%m/%d"), optional = FALSE, ...) {
  # GNU R's error names this function.
  charToDate <- function(x) {
    if (length(x) == 1L && length(tryFormats) > 0L) {
      fields <- strptime(x, tryFormats[[1L]], tz = "GMT")
      if (!is.na(.fieldsToSeconds(fields, "GMT"))) return(fields)
    }
    first <- x[match(TRUE, !is.na(x) & nzchar(x))]
    if (is.na(first)) return(strptime(x, "%Y-%m-%d", tz = "GMT"))
    for (candidate in tryFormats) {
      if (!is.na(strptime(first, candidate, tz = "GMT"))) return(strptime(x, candidate, tz = "GMT"))
    }
    if (!optional) stop("character string is not in a standard unambiguous format")
    strptime(rep.int(NA_character_, length(x)), "%Y-%m-%d", tz = "GMT")
  }
  as.Date(if (missing(format)) charToDate(x) else strptime(x, format, tz = "GMT"))
}

as.Date.numeric <- function(x, origin, ...) if (missing(origin)) .Date(x) else as.Date(origin, ...) + x

as.Date.default <- function(x, ...) {
  if (inherits(x, "Date")) return(x)
  if (is.null(x)) return(.Date(numeric()))
  if (is.logical(x) && all(is.na(x))) return(.Date(as.numeric(x)))
  stop(sprintf("do not know how to convert '%s' to class %s", deparse1(substitute(x)), dQuote("Date")))
}

format.Date <- function(x, format = "%Y-%m-%d", ...) {
  text <- format.POSIXlt(as.POSIXlt(x), format = format, ...)
  if (length(text) == length(x)) names(text) <- names(x)
  text
}

as.character.Date <- function(x, ...) {
  if (...length() > 0L) return(as.character.POSIXt(as.POSIXlt(x), ...))
  as.vector(.formatFields(.daysToFields(x), "%Y-%m-%d", FALSE, 0L))
}

# `show` turns the elements that fit into text.
.printTimes <- function(x, max, show, ...) {
  if (is.null(max)) max <- getOption("max.print", 9999L)
  count <- length(x)
  if (count == 0L) {
    cat(class(x)[1L], "of length 0\n")
  } else if (count > max) {
    print(show(x[seq_len(max)]), max = max + 1, ...)
    cat(" [ reached 'max' / getOption(\"max.print\") -- omitted", count - max, "entries ]\n")
  } else {
    print(show(x), max = max, ...)
  }
  invisible(x)
}

print.Date <- function(x, max = NULL, ...) .printTimes(x, max, format, ...)

.summarizeTimes <- function(object, digits, ...) {
  values <- summary.default(as.double(unclass(object)), digits = digits, ...)
  isCount <- names(values) == "NA's"
  result <- structure(unclass(values)[!isCount], class = c("summaryDefault", oldClass(object)))
  for (name in c("tzone", "units")) attr(result, name) <- attr(object, name)
  if (any(isCount)) attr(result, "NAs") <- as.integer(values[isCount])
  result
}

summary.Date <- function(object, digits = 12L, ...) .summarizeTimes(object, digits, ...)

.wholeDays <- function(x) if (inherits(x, "difftime")) as.vector(round(.inUnits(x, "days"))) else x

`+.Date` <- function(e1, e2) {
  if (nargs() == 1L) return(e1)
  if (!is.object(e2)) return(`class<-`(unclass(e1) + e2, "Date"))
  if (inherits(e1, "Date") && inherits(e2, "Date")) stop("binary + is not defined for \"Date\" objects")
  .Date(unclass(.wholeDays(e1)) + unclass(.wholeDays(e2)))
}

`-.Date` <- function(e1, e2) {
  if (!inherits(e1, "Date")) stop("can only subtract from \"Date\" objects")
  if (nargs() == 1L) stop("unary - is not defined for \"Date\" objects")
  if (inherits(e2, "Date")) return(difftime(e1, e2, units = "days"))
  e2 <- .wholeDays(e2)
  if (is.object(e2)) stop("can only subtract numbers from \"Date\" objects")
  .Date(unclass(e1) - e2)
}

.comparisonOperators <- c("==", "!=", "<", "<=", ">", ">=")

Ops.Date <- function(e1, e2) {
  if (nargs() == 1L) stop(sprintf("unary %s not defined for \"Date\" objects", .Generic))
  if (!.Generic %in% .comparisonOperators) stop(sprintf("%s not defined for \"Date\" objects", .Generic))
  if (is.character(e1)) e1 <- as.Date(e1)
  if (is.character(e2)) e2 <- as.Date(e2)
  .Primitive(.Generic)(unclass(e1), unclass(e2))
}

Math.Date <- function(x, ...) stop(sprintf("%s not defined for \"Date\" objects", .Generic))

# `max`, `min` or `range` of the numbers beneath some times.
.extremeOf <- function(generic, times, na.rm) {
  do.call(generic, c(lapply(times, unclass), na.rm = na.rm))
}

Summary.Date <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "range")) stop(sprintf("%s not defined for \"Date\" objects", .Generic))
  .Date(.extremeOf(.Generic, list(...), na.rm), oldClass(..1))
}

range.Date <- function(..., na.rm = FALSE, finite = FALSE) {
  .Date(.extremeOf("range", list(..., finite = finite), na.rm), oldClass(..1))
}

`[.Date` <- function(x, ..., drop = TRUE) `class<-`(NextMethod("["), oldClass(x))

`[[.Date` <- function(x, ..., drop = TRUE) .Date(NextMethod("[["), oldClass(x))

`[<-.Date` <- function(x, ..., value) {
  if (length(value) == 0L) return(x)
  value <- unclass(as.Date(value))
  .Date(NextMethod("[<-"), oldClass(x))
}

`length<-.Date` <- function(x, value) .Date(NextMethod(), oldClass(x))

as.list.Date <- function(x, ...) lapply(unclass(x), .Date, oldClass(x))

c.Date <- function(..., recursive = FALSE) .Date(unlist(lapply(list(...), function(e) unclass(as.Date(e)))))

rep.Date <- function(x, ...) .Date(NextMethod(), oldClass(x))

mean.Date <- function(x, ...) .Date(mean(unclass(x), ...))

split.Date <- function(x, f, drop = FALSE, ...) {
  lapply(split.default(unclass(x), f, drop = drop, ...), .Date, oldClass(x))
}

xtfrm.Date <- function(x) as.numeric(x)

mtfrm.Date <- function(x) unclass(x)

is.numeric.Date <- function(x) FALSE

round.Date <- function(x, ...) .Date(NextMethod(), oldClass(x))

trunc.Date <- function(x, units = c("secs", "mins", "hours", "days", "months", "years"), ...) {
  units <- match.arg(units)
  if (units %in% c("months", "years")) as.Date(trunc.POSIXt(x, units)) else .Date(floor(unclass(x)), oldClass(x))
}

.laggedTimeDifferences <- function(x, lag, differences, units = NULL, ...) {
  if (length(lag) != 1L || length(differences) > 1L || lag < 1L || differences < 1L) {
    stop(simpleError("'lag' and 'differences' must be integers >= 1", sys.call(-1L)))
  }
  if (identical(units, "auto")) units <- NULL
  if (lag * differences >= NROW(x)) return(.difftime(numeric(), units %||% if (inherits(x, "Date")) "days" else "secs"))
  rows <- if (is.matrix(x)) function(i) x[i, , drop = FALSE] else function(i) x[i]
  for (pass in seq_len(differences)) {
    earlier <- seq_len(NROW(x) - lag)
    x <- rows(earlier + lag) - rows(earlier)
  }
  if (!is.null(units)) units(x) <- match.arg(units, names(.secondsPerUnit))
  x
}

diff.Date <- function(x, lag = 1L, differences = 1L, ...) .laggedTimeDifferences(x, lag, differences, ...)

weekdays <- function(x, abbreviate) UseMethod("weekdays")

weekdays.Date <- function(x, abbreviate = FALSE) format(x, ifelse(abbreviate, "%a", "%A"))

weekdays.POSIXt <- weekdays.Date

months <- function(x, abbreviate) UseMethod("months")

months.Date <- function(x, abbreviate = FALSE) format(x, ifelse(abbreviate, "%b", "%B"))

months.POSIXt <- months.Date

quarters <- function(x, abbreviate) UseMethod("quarters")

quarters.Date <- function(x, ...) paste0("Q", as.POSIXlt(x)$mon %/% 3L + 1L)

quarters.POSIXt <- quarters.Date

julian <- function(x, ...) UseMethod("julian")

julian.Date <- function(x, origin = as.Date("1970-01-01"), ...) {
  if (length(origin) != 1L) stop("'origin' must be of length 1")
  structure(unclass(x) - unclass(origin), origin = origin)
}

julian.POSIXt <- function(x, origin = as.POSIXct("1970-01-01", tz = "GMT"), ...) {
  origin <- as.POSIXct(origin)
  if (length(origin) != 1L) stop("'origin' must be of length 1")
  structure(difftime(x, origin, units = "days"), origin = origin)
}
