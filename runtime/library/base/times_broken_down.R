# Class "POSIXlt": a list of clock and calendar fields that acts as a vector of times.

.POSIXlt <- function(xx, tz = NULL, cl = c("POSIXlt", "POSIXt")) {
  class(xx) <- cl
  attr(xx, "tzone") <- tz
  xx
}

# Applies `change` to every field of a filled `x`. The result is not balanced if `change` pads the fields with NA.
.mapFields <- function(x, change, ...) {
  fields <- lapply(unclass(x), change, ...)
  result <- .POSIXlt(fields, attr(x, "tzone"), oldClass(x))
  attr(result, "balanced") <- if (anyNA(fields$isdst)) NA else attr(x, "balanced")
  result
}

as.POSIXlt <- function(x, tz = "", ...) UseMethod("as.POSIXlt")

as.POSIXlt.Date <- function(x, tz = "UTC", ...) {
  fields <- .daysToFields(x)
  if (identical(tz, "UTC")) return(fields)
  if (!is.character(tz) || length(tz) != 1L) stop("invalid 'tz' value")
  if (nzchar(tz)) fields[, "zone"] <- rep.int(tz, length(x))
  `attr<-`(fields, "tzone", tz)
}

as.POSIXlt.POSIXct <- function(x, tz = "", ...) {
  if ((missing(tz) || is.null(tz)) && !is.null(attr(x, "tzone"))) tz <- attr(x, "tzone")[1L]
  .secondsToFields(x, tz)
}

as.POSIXlt.factor <- function(x, ...) as.POSIXlt(structure(as.character(x), names = names(x)), ...)

# Like strptime(), but a zone that is not "" becomes the whole "tzone" attribute.
.parseInZone <- function(text, format, tz) {
  times <- strptime(text, format, tz)
  if (tz == "") times else `attr<-`(times, "tzone", tz)
}

.createMissingTimes <- function(count, tz) .parseInZone(rep(NA_character_, count), "%Y", tz)

# Parses `text` with the first of `formats` that fits every element other than NA; NULL if there is none.
.parseWithAnyFormat <- function(text, formats, tz) {
  isParsed <- function(times) !is.na(.subset2(times, "sec"))
  present <- which(!is.na(text))
  # One vectorized call on a single element rules out most formats.
  if (length(present)) formats <- formats[isParsed(strptime(rep(text[[present[1L]]], length(formats)), formats, tz))]
  for (format in formats) {
    times <- .parseInZone(text, format, tz)
    if (all(isParsed(times)[present])) return(times)
  }
}

as.POSIXlt.character <- function(x, tz = "", format,
                                 tryFormats = c("%Y-%m-%d %H:%M:%OS", "%Y/%m/%d %H:%M:%OS", "%Y-%m-%d %H:%M",
                                                "%Y/%m/%d %H:%M", "%Y-%m-%d", "%Y/%m/%d"),
                                 optional = FALSE, ...) {
  if (!missing(format)) return(.parseInZone(unclass(x), format, tz))
  times <- .parseWithAnyFormat(unclass(x), tryFormats, tz)
  stopifnot("character string is not in a standard unambiguous format" = !is.null(times) || optional)
  times %||% .createMissingTimes(length(x), tz)
}

as.POSIXlt.numeric <- function(x, tz = "", origin, ...) {
  as.POSIXlt(if (missing(origin)) .POSIXct(x) else as.POSIXct(origin, tz = "UTC", ...) + x, tz = tz)
}

# The fewest decimals, at most `digits`, that show every element of `seconds`.
.countSecondDecimals <- function(seconds, digits) {
  seconds <- seconds[is.finite(seconds)]
  decimals <- 0L
  while (decimals < min(digits, 6L) && any(abs(seconds - round(seconds, decimals)) >= 1e-6)) decimals <- decimals + 1L
  decimals
}

as.POSIXlt.default <- function(x, tz = "", optional = FALSE, ...) {
  switch(.classifyTimeSource(x, "POSIXlt"),
    time = if (missing(tz)) x else `attr<-`(x, "tzone", tz),
    missing = ,
    empty = as.POSIXlt(as.POSIXct.default(x), tz),
    if (optional) .createMissingTimes(length(x), tz) else stop(.describeInconvertible(substitute(x), "POSIXlt"))
  )
}

# The shortest format that shows every time, with at most `digits` decimals of a second.
.defaultTimeFormat <- function(x, digits) {
  fields <- unclass(x)
  seconds <- fields$sec[is.finite(fields$sec)]
  if (all(seconds == 0, fields$min == 0L, fields$hour == 0L, na.rm = TRUE)) return("%Y-%m-%d")
  decimals <- .countSecondDecimals(seconds, digits)
  if (decimals == 0L) "%Y-%m-%d %H:%M:%S" else paste0("%Y-%m-%d %H:%M:%OS", decimals)
}

format.POSIXlt <- function(x, format = "", usetz = FALSE, digits = getOption("digits.secs"), ...) {
  if (!inherits(x, "POSIXlt")) stop("wrong class")
  unspecified <- format == ""
  if (any(unspecified)) format[unspecified] <- .defaultTimeFormat(x, digits %||% 0L)
  decimals <- getOption("digits.secs", 0L)
  if (decimals == 0L && !is.null(digits)) decimals <- .countSecondDecimals(x$sec, digits)
  .formatFields(x, format, usetz, decimals)
}

print.POSIXlt <- print.POSIXct

summary.POSIXlt <- function(object, digits = 15, ...) summary(as.POSIXct(object), digits = digits, ...)

Summary.POSIXlt <- function(..., na.rm, finite = FALSE) {
  if (!.Generic %in% c("max", "min", "range")) stop(sprintf("'%s' not defined for \"POSIXt\" objects", .Generic))
  as.POSIXlt(.extremeTimes(.Generic, list(...), na.rm, finite, c("POSIXct", "POSIXt")))
}

length.POSIXlt <- function(x) max(lengths(unclass(x)))

`length<-.POSIXlt` <- function(x, value) .mapFields(.recycleFields(x), `length<-`, value)

names.POSIXlt <- function(x) names(x$year)

`names<-.POSIXlt` <- function(x, value) {
  x <- .recycleFields(x)
  names(x$year) <- value
  x
}

.recycleFields <- function(x) {
  if (!is.null(attr(x, "balanced"))) return(x)
  sizes <- lengths(unclass(x))
  if (any(sizes != sizes[1L])) x <- .mapFields(x, rep, length.out = max(sizes))
  `attr<-`(x, "balanced", NA)
}

balancePOSIXlt <- function(x, fill.only = FALSE, classed = TRUE) {
  if (!inherits(x, "POSIXlt")) stop("invalid 'x' argument")
  x <- .recycleFields(x)
  if (!fill.only && !isTRUE(attr(x, "balanced"))) {
    fields <- unclass(x)
    fields[1:8] <- unclass(.balanceFields(x))[1:8]
    x <- `attributes<-`(fields, replace(attributes(x), "balanced", TRUE))
  }
  if (classed) x else unclass(x)
}

`$<-.POSIXlt` <- function(x, name, value) {
  isFilled <- !is.null(attr(x, "balanced")) && length(value) == length(x)
  x <- NextMethod()
  `attr<-`(x, "balanced", if (isFilled) NA)
}

.checkFieldName <- function(j) {
  if (!is.character(j) || length(j) != 1L) {
    stop(simpleError("component subscript must be a character string", sys.call(-1L)))
  }
}

`[.POSIXlt` <- function(x, i, j, drop = TRUE) {
  if (!missing(j)) .checkFieldName(j)
  if (missing(i)) return(if (missing(j)) x else unclass(x)[[j]])
  if (is.character(i)) i <- match(i, names(x), incomparables = c("", NA))
  x <- .recycleFields(x)
  if (missing(j)) .mapFields(x, `[`, i, drop = drop) else unclass(x)[[j]][i]
}

`[[.POSIXlt` <- function(x, i, drop = TRUE) {
  if (is.character(i)) {
    label <- i
    i <- match(label, names(x), nomatch = length(x) + 1L, incomparables = c("", NA))
    if (length(i) == 1L && i > length(x) && label %in% names(unclass(x))) {
      stop(sprintf('No element named "%s" found in x, did you mean x[, "%1$s"] instead?', label))
    }
  }
  .mapFields(.recycleFields(x), `[[`, i)
}

# Positions for names, with new names going at the end.
.timePositions <- function(x, i) {
  known <- if (is.null(names(x))) character(length(x)) else names(x)
  labels <- c(known, setdiff(i, known))
  structure(match(i, labels), labels = labels)
}

.replaceTimes <- function(x, i, value, replace) {
  if (is.character(i)) i <- .timePositions(x, i)
  fields <- balancePOSIXlt(x, classed = FALSE)
  value <- balancePOSIXlt(as.POSIXlt(value), classed = FALSE)
  if (is.null(value$zone)) value[c("zone", "gmtoff")] <- list(attr(value, "tzone")[1L], 0L)
  for (name in names(fields)) fields[[name]] <- replace(fields[[name]], i, value = value[[name]])
  if (!is.null(attr(i, "labels"))) names(fields$year) <- attr(i, "labels")
  `class<-`(fields, oldClass(x))
}

`[<-.POSIXlt` <- function(x, i, j, value) {
  if (!missing(j)) .checkFieldName(j)
  if (length(value) == 0L) return(x)
  if (missing(j)) return(.replaceTimes(x, if (missing(i)) seq_along(x) else i, value, `[<-`))
  fields <- unclass(x)
  if (missing(i)) fields[[j]] <- value else fields[[j]][if (is.character(i)) .timePositions(x, i) else i] <- value
  # A replaced field may be out of range or of another length.
  if (j != "zone" || length(fields$zone) != length(x)) attr(fields, "balanced") <- NULL
  `class<-`(fields, oldClass(x))
}

`[[<-.POSIXlt` <- function(x, i, value) if (length(value) == 0L) x else .replaceTimes(x, i, value, `[[<-`)

as.list.POSIXlt <- function(x, ...) {
  times <- lapply(seq_along(x), function(i) `attr<-`(x[[i]], "balanced", NULL))
  names(times) <- names(x)
  times
}

as.vector.POSIXlt <- function(x, mode = "any") {
  switch(mode, any = , list = as.list(x), character = unname(as.character(x)), as.vector(as.POSIXct(x), mode))
}

as.double.POSIXlt <- function(x, ...) as.double(as.POSIXct(x))

as.matrix.POSIXlt <- function(x, ...) as.matrix(as.data.frame(unclass(x)), ...)

c.POSIXlt <- function(..., recursive = FALSE) as.POSIXlt(do.call(c, lapply(list(...), as.POSIXct)))

rep.POSIXlt <- function(x, ...) .mapFields(.recycleFields(x), rep, ...)

mean.POSIXlt <- function(x, ...) as.POSIXlt(mean(as.POSIXct(x), ...))

is.na.POSIXlt <- function(x) is.na(as.POSIXct(x))

is.nan.POSIXlt <- function(x) is.nan(unclass(as.POSIXct(x)))

is.finite.POSIXlt <- function(x) is.finite(unclass(as.POSIXct(x)))

is.infinite.POSIXlt <- function(x) is.infinite(unclass(as.POSIXct(x)))

mtfrm.POSIXlt <- function(x) mtfrm.POSIXct(as.POSIXct(x))

anyNA.POSIXlt <- function(x, recursive = FALSE) anyNA(as.POSIXct(x))

xtfrm.POSIXlt <- function(x) as.double(x)

sort.POSIXlt <- function(x, decreasing = FALSE, na.last = NA, ...) {
  x[order(as.POSIXct(x), na.last = na.last, decreasing = decreasing)]
}

duplicated.POSIXlt <- function(x, incomparables = FALSE, ...) duplicated(as.POSIXct(x), incomparables, ...)

unique.POSIXlt <- function(x, incomparables = FALSE, ...) x[!duplicated(x, incomparables, ...)]
