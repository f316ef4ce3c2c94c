# Cutting, aligning and combining time series.

seriesRows <- function(x, rows) if (is.matrix(x)) x[rows, , drop = FALSE] else x[rows]

window <- function(x, ...) UseMethod("window")

window.default <- function(x, start = NULL, end = NULL, frequency = NULL, deltat = NULL, extend = FALSE,
                           ts.eps = getOption("ts.eps"), ...) {
    x <- hasTsp(x)
    scale <- tsp(x)
    if (!is.null(frequency) && !is.null(deltat) && abs(frequency * deltat - 1) > ts.eps) {
        stop("'frequency' and 'deltat' are both not NULL and are inconsistent")
    }
    if (is.null(frequency)) frequency <- if (is.null(deltat)) scale[3L] else 1 / deltat
    thinning <- scale[3L] / frequency
    if (!(frequency > 0 && abs(thinning - round(thinning)) < ts.eps)) {
        warning("'frequency' not changed")
        thinning <- 1
    }
    if (length(start) > 2L) stop("bad value for 'start'")
    if (length(end) > 2L) stop("bad value for 'end'")
    from <- if (is.null(start)) scale[1L] else timeOf(start, scale[3L])
    to <- if (is.null(end)) scale[2L] else timeOf(end, scale[3L])
    slack <- ts.eps / scale[3L]
    if (!extend && from < scale[1L] - slack) {
        warning("'start' value not changed")
        from <- scale[1L]
    }
    if (!extend && to > scale[2L] + slack) {
        warning("'end' value not changed")
        to <- scale[2L]
    }
    if (from > to + slack) stop("'start' cannot be after 'end'")
    rows <- seq.int(ceiling((from - scale[1L]) * scale[3L] - ts.eps), floor((to - scale[1L]) * scale[3L] + ts.eps),
                    round(thinning)) + 1
    ends <- rows[c(1L, length(rows))]
    times <- if (extend) scale[1L] + (ends - 1) / scale[3L] else c(time.default(x))[ends]
    `attr<-`(seriesRows(x, replace(rows, rows < 1 | rows > NROW(x), NA)), "tsp", c(times, scale[3L] / round(thinning)))
}

window.ts <- function(x, ...) as.ts(window.default(x, ...))

`window<-` <- function(x, ..., value) UseMethod("window<-")

`window<-.ts` <- function(x, start, end, frequency, deltat, ..., value) {
    scale <- tsp(x)
    times <- time(window(x, if (!missing(start)) start, if (!missing(end)) end, if (!missing(frequency)) frequency,
                         if (!missing(deltat)) deltat, extend = TRUE, ...))
    slots <- length(times) * NCOL(x)
    if (length(value) == 0L) stop("no replacement values supplied")
    if (length(value) > slots) stop("too many replacement values supplied")
    if (slots %% length(value) != 0L) {
        stop("number of values supplied is not a sub-multiple of the number of values to be replaced")
    }
    reach <- range(times, scale[1:2])
    if (any(abs(reach - scale[1:2]) > getOption("ts.eps") / scale[3L])) {
        warning("extending time series when replacing values", call. = FALSE)
        x <- window(x, reach[1L], reach[2L], extend = TRUE)
    }
    rows <- round((c(times) - tsp(x)[1L]) * scale[3L]) + 1
    if (is.matrix(x)) x[rows, ] <- value else x[rows] <- value
    x
}

argumentLabels <- function(...) {
    expressions <- as.list(substitute(list(...)))[-1L]
    labels <- vapply(expressions, function(expression) deparse(expression)[1L], "", USE.NAMES = FALSE)
    given <- nzchar(names(expressions))
    replace(labels, given, names(expressions)[given])
}

# The series on one time scale, as plain vectors and matrices; NULL if they do not meet.
alignSeries <- function(series, union) {
    timed <- !vapply(series, function(x) is.null(tsp(x)), NA)
    if (!any(timed)) stop("no time series supplied")
    scales <- vapply(series[timed], tsp, numeric(3L))
    frequency <- mean(scales[3L, ])
    eps <- getOption("ts.eps")
    if (any(abs(scales[3L, ] - frequency) > eps)) stop("not all series have the same frequency")
    offsets <- (scales[1L, ] - scales[1L, 1L]) * frequency
    if (any(abs(offsets - round(offsets)) > eps * frequency)) stop("not all series have the same phase")
    ends <- if (union) range(scales[1:2, ]) else c(max(scales[1L, ]), min(scales[2L, ]))
    n <- round(diff(ends) * frequency) + 1
    if (n < 1) return(warning("non-intersecting series")[0L])
    parts <- lapply(series, function(x) {
        if (is.null(tsp(x))) {
            if (NROW(x) != 1L && NROW(x) != n) stop("non-time series not of the correct length", call. = FALSE)
            return(seriesRows(x, rep_len(seq_len(NROW(x)), n)))
        }
        rows <- seq_len(n) + round((ends[1L] - tsp(x)[1L]) * frequency)
        seriesRows(unclass(x), replace(rows, rows < 1 | rows > NROW(x), NA))
    })
    list(parts = parts, start = ends[1L], frequency = frequency)
}

.cbind.ts <- function(sers, nmsers, dframe = FALSE, union = TRUE) {
    present <- !vapply(sers, is.null, NA)
    sers <- unname(sers[present])
    if (length(sers) <= 1L) {
        return(if (length(sers) == 0L) NULL else if (dframe) as.data.frame(sers[[1L]]) else sers[[1L]])
    }
    aligned <- alignSeries(sers, union)
    if (length(aligned) == 0L) return(NULL)
    labels <- unlist(Map(function(x, label) {
        if (NCOL(x) == 1L) label else paste(label, if (is.null(colnames(x))) seq_len(ncol(x)) else colnames(x),
                                            sep = ".")
    }, sers, nmsers[present]))
    asSeries <- function(x) ts(x, start = aligned$start, frequency = aligned$frequency)
    if (dframe) return(as.data.frame(setNames(lapply(aligned$parts, asSeries), nmsers[present])))
    asSeries(`colnames<-`(do.call(cbind, aligned$parts), labels))
}

cbind.ts <- function(..., deparse.level = 1) {
    if (deparse.level != 1) .NotYetUsed("deparse.level != 1")
    .cbind.ts(list(...), argumentLabels(...))
}

ts.union <- function(..., dframe = FALSE) .cbind.ts(list(...), argumentLabels(...), dframe)

ts.intersect <- function(..., dframe = FALSE) .cbind.ts(list(...), argumentLabels(...), dframe, union = FALSE)

# The operands of a binary operator, cut to their common times. Their labels become those of the columns.
alignOperands <- function(operands, labels) {
    common <- .cbind.ts(operands, labels, union = FALSE)
    if (is.null(common)) return(NULL)
    owner <- rep(1:2, vapply(operands, NCOL, 1L))
    lapply(1:2, function(k) common[, owner == k, drop = !is.matrix(operands[[k]])])
}

Ops.ts <- function(e1, e2) {
    isPair <- nargs() == 2L && all(nzchar(.Method))
    if (isPair && (is.matrix(e1) || is.matrix(e2) || !identical(tsp(e1), tsp(e2)))) {
        operands <- list(e1, e2)
        labels <- vapply(list(substitute(e1), substitute(e2)), deparse, "", nlines = 1L)
        aligned <- alignOperands(operands, labels)
        if (is.null(aligned)) return(Find(is.matrix, operands)[0L, , drop = FALSE])
        e1 <- aligned[[1L]]
        e2 <- aligned[[2L]]
    }
    NextMethod()
}

diff.ts <- function(x, lag = 1, differences = 1, ...) {
    if (lag < 1 || differences < 1) stop("bad value for 'lag' or 'differences'")
    if (lag * differences >= NROW(x)) return(x[0L])
    changes <- diff.default(`attr<-`(unclass(x), "tsp", NULL), lag, differences)
    ts(changes, end = tsp(x)[2L], frequency = tsp(x)[3L], names = colnames(x))
}

diffinv <- function(x, ...) UseMethod("diffinv")

diffinv.vector <- function(x, lag = 1L, differences = 1L, xi, ...) {
    stopifnot(
        "'x' is not a vector" = is.vector(x),
        "bad value for 'lag' or 'differences'" = c(lag, differences) >= 1L,
        "'xi' does not have the right length" = missing(xi) || length(xi) == lag * differences
    )
    initial <- if (missing(xi)) numeric(lag * differences) else xi
    # Each pass sums once, from the first `lag` differences of its order among the initial values.
    for (order in rev(seq_len(differences)) - 1L) {
        start <- (if (order > 0L) diff(initial, lag, order) else initial)[seq_len(lag)]
        x <- c(start, recursiveFilter(x, replace(numeric(lag), lag, 1), rev(start)))
    }
    x
}

diffinv.default <- function(x, lag = 1, differences = 1, xi, ...) {
    if (is.vector(x)) return(diffinv.vector(x, lag, differences, xi))
    if (!is.matrix(x)) stop("'x' is not a vector or matrix")
    if (missing(xi)) xi <- matrix(0, lag * differences, ncol(x))
    if (NROW(xi) != lag * differences || NCOL(xi) != ncol(x)) stop("incorrect dimensions for 'xi'")
    vapply(seq_len(ncol(x)), function(j) diffinv.vector(as.vector(x[, j]), lag, differences, as.matrix(xi)[, j]),
           numeric(nrow(x) + lag * differences))
}

diffinv.ts <- function(x, lag = 1, differences = 1, xi, ...) {
    sums <- diffinv.default(if (is.matrix(x)) matrix(x, nrow(x)) else as.vector(x), lag, differences, xi)
    ts(sums, end = end(x), frequency = frequency(x))
}

aggregate.ts <- function(x, nfrequency = 1, FUN = sum, ndeltat = 1, ts.eps = getOption("ts.eps"), ...) {
    x <- as.ts(x)
    FUN <- match.fun(FUN)
    if (missing(nfrequency)) nfrequency <- 1 / ndeltat
    if (nfrequency > 1 && abs(nfrequency - round(nfrequency)) < ts.eps) nfrequency <- round(nfrequency)
    if (nfrequency == frequency(x)) return(x)
    size <- frequency(x) / nfrequency
    if (abs(size - round(size)) > ts.eps) {
        stop(sprintf("cannot change frequency from %g to %g", frequency(x), nfrequency), domain = NA)
    }
    size <- round(size)
    blocks <- NROW(x) %/% size
    values <- apply(array(seriesRows(x, seq_len(blocks * size)), c(size, blocks, NCOL(x))), 2:3, FUN, ...)
    ts(if (is.matrix(x)) `colnames<-`(values, colnames(x)) else drop(values), start = tsp(x)[1L],
       frequency = nfrequency)
}

# The rows from `first` to `last`, with a note of those left out.
keepStretch <- function(object, first, last, hasTimes = TRUE) {
    if (last - first + 1L == NROW(object)) return(object)
    omitted <- structure(seq_len(NROW(object))[-(first:last)], class = "omit")
    kept <- structure(seriesRows(object, first:last), na.action = omitted,
                      tsp = if (hasTimes) c(c(time.default(object))[c(first, last)], frequency(object)))
    `oldClass<-`(kept, oldClass(object))
}

completeTimes <- function(object) if (is.matrix(object)) rowSums(is.na(object)) == 0 else c(!is.na(object))

na.omit.ts <- function(object, ...) {
    complete <- which(completeTimes(object))
    if (length(complete) == 0L) stop("all times contain an NA")
    if (any(diff(complete) > 1L)) stop("time series contains internal NAs")
    keepStretch(object, min(complete), max(complete))
}

na.contiguous <- function(object, ...) UseMethod("na.contiguous")

na.contiguous.default <- function(object, doTsp = !is.null(attr(object, "tsp")), ...) {
    runs <- rle(completeTimes(object))
    if (!any(runs$values)) stop("all times contain an NA")
    longest <- which.max(runs$lengths * runs$values)
    last <- sum(runs$lengths[seq_len(longest)])
    keepStretch(object, last - runs$lengths[longest] + 1L, last, doTsp)
}

# The rows and columns of the series `x` that `select`, head or tail, takes for the counts `n`.
selectSeriesEnd <- function(x, n, select) {
    rows <- if (is.na(n[1L])) seq_len(NROW(x)) else select(seq_len(NROW(x)), n[1L])
    if (!length(rows)) stop(simpleError("'n' selects no observation of the time series", sys.call(-1L)))
    times <- time.default(x, ts.eps = 0)[range(rows)]
    part <- window(x, times[1L], times[2L])
    if (length(n) > 1L && !is.na(n[2L])) part[, select(seq_len(ncol(x)), n[2L])] else part
}

head.ts <- function(x, n = 6L, ...) selectSeriesEnd(x, n, utils::head)

tail.ts <- function(x, n = 6L, ...) selectSeriesEnd(x, n, utils::tail)

embed <- function(x, dimension = 1) {
    if (!is.matrix(x) && !is.vector(x) && !is.ts(x)) stop("'x' is not a vector or matrix")
    n <- NROW(x)
    if (dimension < 1 || dimension > n) stop("wrong embedding dimension")
    columns <- matrix(as.vector(x), n)
    lagged <- do.call(cbind, lapply(seq_len(dimension), function(k) columns[dimension:n - k + 1L, , drop = FALSE]))
    if (is.matrix(x)) lagged + 0 else lagged
}

filter <- function(x, filter, method = c("convolution", "recursive"), sides = 2L, circular = FALSE, init = NULL) {
    method <- match.arg(method)
    x <- as.ts(x)
    columns <- matrix(as.double(x), NROW(x))
    if (anyNA(filter)) stop("missing values in 'filter'")
    if (method == "convolution") {
        if (length(filter) > nrow(columns)) stop("'filter' is longer than time series")
        if (!sides %in% 1:2) stop("argument 'sides' must be 1 or 2")
        if (is.na(as.logical(circular))) stop("'circular' must be logical and not NA")
    } else {
        if (is.null(init)) init <- numeric(length(filter))
        if (NROW(init) != length(filter)) stop("length of 'init' must equal length of 'filter'")
        if (!NCOL(init) %in% c(1L, ncol(columns))) {
            stop(sprintf("'init' must have 1 or %d columns", ncol(columns)), domain = NA)
        }
        init <- matrix(init, length(filter), ncol(columns))
    }
    for (j in seq_len(ncol(columns))) {
        columns[, j] <- if (method == "recursive") recursiveFilter(columns[, j], filter, init[, j])
                        else movingSums(columns[, j], filter, if (sides == 2L) length(filter) %/% 2L else 0L, circular)
    }
    structure(if (is.matrix(x)) columns else c(columns), tsp = tsp(x), class = c(if (ncol(columns) > 1L) "mts", "ts"))
}

convolve <- function(x, y, conj = TRUE, type = c("circular", "open", "filter")) {
    type <- match.arg(type)
    n <- length(x)
    m <- length(y)
    real <- is.numeric(x) && is.numeric(y)
    if (type == "circular" && m != n) stop("length mismatch in convolution")
    if (type != "circular") {
        x <- c(numeric(m - 1L), x)
        y <- c(y, numeric(n - 1L))
    }
    sums <- fft(fft(x) * if (conj) Conj(fft(y)) else fft(y), inverse = TRUE) / length(x)
    if (type == "filter") sums <- sums[seq_len(max(0L, n - m + 1L)) + m - 1L]
    if (real) Re(sums) else sums
}
