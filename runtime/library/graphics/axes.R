# Axes for classes of data.

axTicks <- function(side, axp = NULL, usr = NULL, log = NULL, nintLog = NULL) {
  direction <- 2L - side %% 2L
  axp <- axp %||% par(c("xaxp", "yaxp")[direction])
  if (!is.numeric(axp) || length(axp) != 3L) stop("invalid 'axp'")
  if (!(log %||% par(c("xlog", "ylog")[direction]))) {
    return(as.double(seq.int(axp[1L], axp[2L], length.out = 1L + abs(axp[3L]))))
  }
  if (axp[3L] >= 0 && !axp[3L] %in% 1:3) stop("invalid positive 'axp[3]'")
  usr <- usr %||% par("usr")[2L * direction - 1:0]
  if (!is.numeric(usr) || length(usr) != 2L) stop("invalid 'usr'")
  axisTicks(usr, TRUE, axp, nintLog %||% par("lab")[direction])
}

Axis <- function(x = NULL, at = NULL, ..., side, labels = NULL) {
  if (!is.null(x)) UseMethod("Axis", x)
  if (!is.null(at)) UseMethod("Axis", at)
  axis(side = side, at = at, labels = labels, ...)
}

Axis.default <- function(x = NULL, at = NULL, ..., side, labels = NULL) axis(side = side, at = at, labels = labels, ...)

Axis.Date <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.Date(side = side, x = x, at = at, labels = labels, ...)
}

Axis.POSIXt <- function(x = NULL, at = NULL, ..., side, labels = TRUE) {
  axis.POSIXct(side = side, x = x, at = at, labels = labels, ...)
}

Axis.table <- function(x, at, ..., side = 1, labels) {
  if (length(dim(x)) != 1L) stop("only for 1-D table")
  if (missing(at)) at <- NULL
  if (missing(labels)) labels <- NULL
  if (side %% 2 == 0 || !is.null(at)) return(axis(side, at = at, labels = labels %||% TRUE, ...))
  axis(side, at = tablePositions(x), labels = labels %||% dimnames(x)[[1L]], ...)
}

shownRange <- function(side) sort(par("usr")[if (side %% 2 == 1) 1:2 else 3:4])

# The format for the ticks `times` of an axis that spans `seconds`: the units that vary along it and those they use.
chooseTimeFormat <- function(times, seconds) {
  fields <- as.POSIXlt(times)
  isUsed <- function(values, origin = 0) any(values != origin, na.rm = TRUE)
  clock <- if (isUsed(fields$sec %% 1)) "%H:%M:%OS6" else if (isUsed(fields$sec)) "%H:%M:%S"
    else if (isUsed(fields$min) || isUsed(fields$hour)) "%H:%M"
  if (seconds < 100 && !isUsed(fields$sec %% 1)) return("%S")
  if (seconds < 86400 && !inherits(times, "Date")) return(clock %||% "%H:%M")
  if (seconds < 3 * 86400 && !inherits(times, "Date")) clock <- clock %||% "%H:%M"
  if (seconds < 365 * 86400) return(paste(c("%b %d", clock), collapse = " "))
  if (length(clock) || isUsed(fields$mday, 1)) paste(c("%d %b %Y", clock), collapse = " ") else "%b %Y"
}

# Draws the ticks `at` that fall within the axis, or round times. `asTime` converts user coordinates to times.
drawTimeAxis <- function(side, at, format, labels, asTime, unitSeconds, ...) {
  limits <- shownRange(side)
  covered <- if (unitSeconds > 1) c(ceiling(limits[1L]), floor(limits[2L])) else limits
  ticks <- if (length(at)) at else pretty(asTime(covered), n = par("lab")[2L - side %% 2L])
  shown <- which(unclass(ticks) >= limits[1L] & unclass(ticks) <= limits[2L])
  if (!is.logical(labels) && !is.null(labels)) {
    labels <- labels[shown]
  } else if (!isFALSE(labels)) {
    labels <- if (is.null(format) && !length(at)) attr(ticks, "labels")[shown] else
      base::format(ticks[shown], format %||% chooseTimeFormat(ticks[shown], diff(limits) * unitSeconds))
  }
  positions <- asTime(as.numeric(ticks)[shown])
  axis(side, at = as.numeric(positions), labels = labels, ...)
  invisible(positions)
}

# The ticks depend on the limits of the axis alone; `x` only has to be convertible.
axis.Date <- function(side, x, at, format, labels = TRUE, ...) {
  if (!missing(x) && !is.null(x)) as.Date(x)
  at <- if (!missing(at) && length(at)) as.Date(at)
  drawTimeAxis(side, at, if (!missing(format)) format, labels, .Date, 86400, ...)
}

axis.POSIXct <- function(side, x, at, format, labels = TRUE, ...) {
  at <- if (!missing(at) && length(at)) as.POSIXct(at)
  zone <- c(attr(at, "tzone"), if (!missing(x) && !is.null(x)) attr(as.POSIXct(x), "tzone"), "")[1L]
  asTime <- function(seconds) .POSIXct(seconds, zone)
  drawTimeAxis(side, if (length(at)) asTime(as.numeric(at)), if (!missing(format)) format, labels, asTime, 1, ...)
}
