# Regular time series: construction, time scales, subsetting and printing.

timeOf <- function(when, frequency) {
    when <- as.vector(when)
    if (length(when) > 1L) when[1L] + (when[2L] - 1) / frequency else when
}

ts <- function(data = NA, start = 1, end = numeric(), frequency = 1, deltat = 1, ts.eps = getOption("ts.eps"),
               class = if (nseries > 1) c("mts", "ts", "matrix", "array") else "ts",
               names = if (!is.null(dimnames(data))) colnames(data) else paste("Series", seq(nseries))) {
    if (is.data.frame(data)) data <- data.matrix(data)
    nseries <- if (is.matrix(data)) ncol(data) else 1
    given <- if (is.matrix(data)) nrow(data) else length(data)
    if (is.matrix(data)) dimnames(data) <- list(NULL, names)
    if (given == 0) stop("'ts' object must have one or more observations")
    if (missing(frequency)) frequency <- 1 / deltat
    if (frequency > 1 && abs(frequency - round(frequency)) < ts.eps) frequency <- round(frequency)
    first <- timeOf(start, frequency)
    last <- if (missing(end)) first + (given - 1) / frequency else timeOf(end, frequency)
    if (missing(start) && !missing(end)) first <- last - (given - 1) / frequency
    if (first > last) stop("'start' cannot be after 'end'")
    cycles <- (last - first) * frequency
    if (abs(cycles - round(cycles)) > ts.eps * max(cycles, 1)) {
        stop("'end' must be a whole number of cycles after 'start'")
    }
    rows <- rep_len(seq_len(given), floor(cycles + 1.01))
    if (length(rows) != given) data <- if (NCOL(data) == 1L) data[rows] else data[rows, , drop = FALSE]
    if (!missing(ts.eps)) {
        old <- options(ts.eps = ts.eps)
        on.exit(options(old))
    }
    attr(data, "tsp") <- c(first, last, frequency)
    if (!is.null(class) && class[[1L]] != "none") attr(data, "class") <- class
    data
}

tsp <- function(x) attr(x, "tsp")

`tsp<-` <- function(x, value) {
    attr(x, "tsp") <- value
    if (is.null(value) && inherits(x, "ts")) class(x) <- setdiff(oldClass(x), c("ts", "mts", "matrix", "array"))
    x
}

hasTsp <- function(x) if (is.null(attr(x, "tsp"))) `attr<-`(x, "tsp", c(1, NROW(x), 1)) else x

is.ts <- function(x) inherits(x, "ts") && length(x) > 0L

is.mts <- function(x) is.ts(x) && is.matrix(x) && inherits(x, "mts")

as.ts <- function(x, ...) UseMethod("as.ts")

as.ts.default <- function(x, ...) {
    if (is.ts(x)) x else if (is.null(tsp(x))) ts(x) else ts(x, tsp(x)[1L], tsp(x)[2L], tsp(x)[3L])
}

# `values` as a series on the time scale of `x`.
seriesLike <- function(values, x) structure(values, tsp = tsp(hasTsp(x)), class = "ts")

# `values` as the series that continues `x`.
seriesAfter <- function(values, x) {
    scale <- tsp(hasTsp(x))
    ts(values, start = scale[2L] + 1 / scale[3L], frequency = scale[3L])
}

start <- function(x, ...) UseMethod("start")

end <- function(x, ...) UseMethod("end")

unitAndPeriod <- function(time, frequency, eps) {
    if (abs(time * frequency - round(time * frequency)) >= eps * frequency ||
        abs(frequency - round(frequency)) >= eps) {
        return(time)
    }
    unit <- floor(time + eps)
    c(unit, floor(frequency * (time - unit) + 1.001))
}

start.default <- function(x, ts.eps = getOption("ts.eps"), ...) unitAndPeriod(tsp(hasTsp(x))[1L], frequency(x), ts.eps)

end.default <- function(x, ts.eps = getOption("ts.eps"), ...) unitAndPeriod(tsp(hasTsp(x))[2L], frequency(x), ts.eps)

frequency <- function(x, ...) UseMethod("frequency")

frequency.default <- function(x, ...) if (is.null(attr(x, "tsp"))) 1 else attr(x, "tsp")[3L]

deltat <- function(x, ...) UseMethod("deltat")

deltat.default <- function(x, ...) 1 / frequency.default(x)

time <- function(x, ...) UseMethod("time")

time.default <- function(x, offset = 0, ts.eps = getOption("ts.eps"), ...) {
    scale <- tsp(hasTsp(x))
    times <- seq.int(scale[1L], scale[2L], length.out = NROW(x)) + offset / scale[3L]
    nearlyWhole <- abs(times - round(times)) < ts.eps
    times[nearlyWhole] <- round(times[nearlyWhole])
    structure(times, tsp = scale)
}

time.ts <- function(x, ...) as.ts(time.default(x, ...))

cycle <- function(x, ...) UseMethod("cycle")

cycle.default <- function(x, ...) {
    scale <- tsp(hasTsp(x))
    structure((seq_len(NROW(x)) + round(scale[1L] %% 1 * scale[3L]) - 1) %% scale[3L] + 1, tsp = scale)
}

cycle.ts <- function(x, ...) as.ts(cycle.default(x, ...))

lag <- function(x, ...) UseMethod("lag")

lag.default <- function(x, k = 1, ...) {
    if (k != round(k)) warning("'k' is not an integer")
    x <- hasTsp(x)
    `tsp<-`(x, tsp(x) - round(k) / tsp(x)[3L] * c(1, 1, 0))
}

`[.ts` <- function(x, i, j, drop = TRUE) {
    if (!missing(i)) return(NextMethod("["))
    if (missing(j)) x else ts(NextMethod("["), start = start(x), frequency = frequency(x))
}

`[<-.ts` <- function(x, i, j, value) {
    changed <- NextMethod("[<-")
    if (NROW(changed) != NROW(x)) stop("only replacement of elements is allowed")
    changed
}

t.ts <- function(x) {
    others <- setdiff(oldClass(x), c("ts", "mts"))
    attr(x, "tsp") <- NULL
    class(x) <- if (length(others) > 0L) others
    t(x)
}

periodLabels <- function(frequency, quarters) {
    if (frequency == 12) month.abb else if (frequency == 4) paste0(quarters, 1:4) else paste0("p", seq_len(frequency))
}

printSeriesHeader <- function(x) {
    show <- function(when) if (length(when) > 1L && frequency(x) != 1) deparse(when) else format(when[1L])
    ends <- if (frequency(x) == 1) as.list(tsp(x)[1:2]) else list(start(x), end(x))
    cat("Time Series:\nStart =", show(ends[[1L]]), "\nEnd =", show(ends[[2L]]), "\nFrequency =", deparse(frequency(x)),
        "\n")
}

isCalendarSeries <- function(x) frequency(x) %in% c(4, 12) && length(start(x)) == 2L

.preformat.ts <- function(x, calendar, ...) {
    if (missing(calendar)) calendar <- isCalendarSeries(x)
    periods <- frequency(x)
    if (is.null(tsp(x))) stop("series is corrupt, with no 'tsp' attribute")
    times <- c(time.default(x))
    units <- floor(times + getOption("ts.eps"))
    places <- c(cycle.default(x))
    values <- structure(x, class = NULL, tsp = NULL, na.action = NULL)
    if (NCOL(x) > 1L) {
        rownames(values) <- if (!calendar || periods <= 1) format(times)
                            else if (periods == 12) paste(month.abb[places], units)
                            else paste(units, if (periods == 4) paste0("Q", places) else format(places))
        return(values)
    }
    if (!calendar) return(values)
    if (periods <= 1) return(setNames(values, times))
    shown <- if (units[1L] == units[length(units)]) places else seq_len(periods)
    cells <- matrix("", length(shown), length(unique(units)),
                    dimnames = list(periodLabels(periods, "Qtr")[shown], unique(units)))
    cells[match(places[1L], shown) - 1L + seq_along(values)] <- format(values, ...)
    t(cells)
}

print.ts <- function(x, calendar, ...) {
    x <- as.ts(x)
    if (missing(calendar)) calendar <- isCalendarSeries(x)
    if (!calendar) printSeriesHeader(x)
    show <- function(values, ..., quote = FALSE, right = calendar) print(values, ..., quote = quote, right = right)
    show(.preformat.ts(x, calendar, ...), ...)
    invisible(x)
}
