# Class "difftime": lengths of time, with their unit.

.difftime <- function(xx, units, cl = "difftime") {
  class(xx) <- cl
  attr(xx, "units") <- units
  xx
}

.secondsPerUnit <- c(secs = 1, mins = 60, hours = 3600, days = 86400, weeks = 604800)

# The numbers of a time difference in another unit, with its other attributes.
.inUnits <- function(x, units) {
  from <- attr(x, "units")
  if (from == units) unclass(x) else unclass(x) * (.secondsPerUnit[[from]] / .secondsPerUnit[[units]])
}

.intervalsLike <- function(values, model) .difftime(values, attr(model, "units"), oldClass(model))

difftime <- function(time1, time2, tz, units = c("auto", "secs", "mins", "hours", "days", "weeks")) {
  seconds <- if (missing(tz)) {
    unclass(as.POSIXct(time1)) - unclass(as.POSIXct(time2))
  } else {
    unclass(as.POSIXct(time1, tz = tz)) - unclass(as.POSIXct(time2, tz = tz))
  }
  attr(seconds, "tzone") <- NULL
  units <- match.arg(units)
  if (units == "auto") {
    smallest <- min(abs(seconds), Inf, na.rm = TRUE)
    units <- names(.secondsPerUnit)[if (is.finite(smallest)) 1L + sum(smallest >= .secondsPerUnit[2:4]) else 1L]
  }
  .difftime(if (units == "secs") seconds else seconds / .secondsPerUnit[[units]], units)
}

as.difftime <- function(tim, format = "%X", units = "auto", tz = "UTC") {
  if (inherits(tim, "difftime")) return(tim)
  if (is.character(tim)) {
    return(difftime(strptime(tim, format, tz = tz), strptime("0:0:0", "%X", tz = tz), units = units, tz = tz))
  }
  if (!is.numeric(tim)) stop("'tim' is not character or numeric")
  if (units == "auto") stop("need explicit units for numeric conversion")
  if (!units %in% names(.secondsPerUnit)) stop("invalid units specified")
  .difftime(structure(as.double(tim), names = names(tim)), units)
}

units <- function(x) UseMethod("units")

`units<-` <- function(x, value) UseMethod("units<-")

units.difftime <- function(x) attr(x, "units")

`units<-.difftime` <- function(x, value) {
  if (attr(x, "units") == value) return(x)
  if (!value %in% names(.secondsPerUnit)) stop("invalid units specified")
  .difftime(.inUnits(x, value), value, oldClass(x))
}

as.double.difftime <- function(x, units = "auto", ...) {
  if (units != "auto") units(x) <- units
  as.vector(x, "double")
}

format.difftime <- function(x, ..., with.units = TRUE) {
  if (length(x) == 0L) return(character())
  text <- format(unclass(x), ...)
  structure(if (with.units) paste(text, units(x)) else as.vector(text), names = names(x))
}

summary.difftime <- function(object, digits = getOption("digits"), ...) .summarizeTimes(object, digits, ...)

print.difftime <- function(x, digits = getOption("digits"), ...) {
  layouts <- c(
    "{class} of length 0\n",
    "Time difference of {amount} {units}\n",
    "Time differences in {units}\n{amounts}"
  )
  shape <- if (length(x) == 1L && is.array(x)) 3L else min(length(x), 2L) + 1L
  amounts <- structure(unclass(x), units = NULL)
  .printLayout(layouts[shape], x,
    class = class(x)[1L],
    units = attr(x, "units"),
    amount = format(amounts, digits = digits),
    amounts = function() print(amounts, digits = digits, ...)
  )
}

Ops.difftime <- function(e1, e2) {
  if (nargs() == 1L) {
    if (.Generic == "!") stop("unary '!' not defined for \"difftime\" objects", call. = FALSE)
    if (.Generic == "-") e1[] <- -unclass(e1)
    return(e1)
  }
  isComparison <- .Generic %in% .comparisonOperators
  if (!isComparison && .Generic != "+" && .Generic != "-") {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  units <- attr(if (inherits(e1, "difftime")) e1 else e2, "units")
  if (inherits(e1, "difftime") && inherits(e2, "difftime") && (isComparison || units != attr(e2, "units"))) {
    e1 <- .inUnits(e1, "secs")
    e2 <- .inUnits(e2, "secs")
    units <- "secs"
  }
  result <- .Primitive(.Generic)(unclass(e1), unclass(e2))
  if (isComparison) result else .difftime(result, units)
}

`*.difftime` <- function(e1, e2) {
  if (!inherits(e1, "difftime")) return(.difftime(e1 * unclass(e2), attr(e2, "units")))
  if (inherits(e2, "difftime")) stop("both arguments of * cannot be \"difftime\" objects")
  .difftime(e2 * unclass(e1), attr(e1, "units"))
}

`/.difftime` <- function(e1, e2) {
  if (inherits(e2, "difftime")) stop("second argument of / cannot be a \"difftime\" object")
  .difftime(unclass(e1) / e2, attr(e1, "units"))
}

Math.difftime <- function(x, ...) {
  if (!.Generic %in% c("abs", "sign", "floor", "ceiling", "trunc", "round", "signif")) {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  .difftime(NextMethod(), attr(x, "units"))
}

# The numbers of several time differences in one unit, which is seconds unless they agree.
.inCommonUnits <- function(parts) {
  isInterval <- vapply(parts, inherits, NA, "difftime")
  units <- unique(vapply(parts[isInterval], attr, "", "units"))
  if (length(units) != 1L) units <- "secs"
  parts[isInterval] <- lapply(parts[isInterval], .inUnits, units)
  list(values = parts, units = units)
}

Summary.difftime <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "sum", "range")) {
    stop(sprintf("'%s' not defined for \"difftime\" objects", .Generic))
  }
  common <- .inCommonUnits(list(...))
  .difftime(.extremeOf(.Generic, common$values, na.rm), common$units)
}

c.difftime <- function(..., recursive = FALSE) {
  common <- .inCommonUnits(list(...))
  .difftime(unlist(common$values), common$units)
}

mean.difftime <- function(x, ...) .difftime(mean(unclass(x), ...), attr(x, "units"))

diff.difftime <- function(x, ...) .intervalsLike(diff(unclass(x), ...), x)

`[.difftime` <- function(x, ..., drop = TRUE) .intervalsLike(NextMethod("["), x)

`[<-.difftime` <- function(x, i, value) {
  if (inherits(value, "difftime")) units(value) <- units(x)
  NextMethod("[<-")
}

`length<-.difftime` <- function(x, value) .intervalsLike(NextMethod(), x)

rep.difftime <- function(x, ...) .intervalsLike(NextMethod(), x)

as.list.difftime <- function(x, ...) lapply(c(unclass(x)), .intervalsLike, x)

xtfrm.difftime <- function(x) as.numeric(x)

is.numeric.difftime <- function(x) FALSE
