# Tukey's resistant methods: running medians, the resistant line and median polish.

runmed <- function(x, k, endrule = c("median", "keep", "constant"), algorithm = NULL,
                   na.action = c("+Big_alternate", "-Big_alternate", "na.omit", "fail"), print.level = 0) {
    n <- length(x)
    k <- as.integer(k)
    if (is.na(k)) stop("invalid value of 'k'")
    if (k < 0L) stop("'k' must be positive")
    if (k %% 2L == 0L) warning("'k' must be odd!  Changing 'k' to ", k <- k + 1L)
    if (n == 0L) return(structure(numeric(), k = k))
    if (k > n) warning("'k' is bigger than 'n'!  Changing 'k' to ", k <- 1L + 2L * ((n - 1L) %/% 2L))
    # Both algorithms give the same medians.
    if (!is.null(algorithm)) match.arg(algorithm, c("Stuetzle", "Turlach"))
    if (print.level > 0) stop("'print.level' is not implemented in rinst")
    endrule <- match.arg(endrule)
    na.action <- match.arg(na.action)
    result <- x <- as.double(x)
    absent <- is.na(x)
    if (na.action == "fail" && any(absent)) stop("runmed(x, .., na.action=\"na.fail\"): have NAs in x")
    big <- 8.8888888888e300
    result[absent] <- rep_len(if (na.action == "-Big_alternate") c(-big, big) else c(big, -big), sum(absent))
    used <- if (na.action == "na.omit") which(!absent) else seq_len(n)
    result[used] <- runningMedians(result[used], k)
    half <- k %/% 2L
    if (endrule == "constant" && length(used) >= k) {
        result[used] <- result[used][pmin(pmax(seq_along(used), half + 1L), length(used) - half)]
    }
    restored <- absent & abs(result) == big
    result[restored] <- x[restored]
    structure(if (endrule == "median") smoothEnds(result, k) else result, k = k)
}

# The median of what is present; of two values, their mean.
presentMedian <- function(...) median(c(...), na.rm = TRUE)

lowMedian <- function(values) sort(values)[max(1L, (sum(!is.na(values)) + 1L) %/% 2L)]

smoothEnds <- function(y, k = 3) {
    k <- as.integer(k)
    if (k < 0L || k %% 2L == 0L) stop("bandwidth 'k' must be >= 1 and odd!")
    n <- length(y)
    if (k < 3L || n < 3L) return(y)
    smoothed <- y
    for (i in seq_len(min(k %/% 2L, max(2L, n %/% 2L)))[-1L]) {
        window <- seq_len(2L * i - 1L)
        middle <- if (i == 2L) presentMedian else lowMedian
        smoothed[c(i, n + 1L - i)] <- c(middle(y[window]), middle(y[n + 1L - window]))
    }
    smoothed[1L] <- presentMedian(y[1L], smoothed[2L], smoothed[2L] - 2L * (smoothed[3L] - smoothed[2L]))
    smoothed[n] <- presentMedian(y[n], smoothed[n - 1L], smoothed[n - 1L] - 2L * (smoothed[n - 2L] - smoothed[n - 1L]))
    smoothed
}

medianOfThree <- function(a, b, c) pmax.int(pmin.int(a, b), pmin.int(pmax.int(a, b), c))

# Each of Tukey's steps gives the smooth, and how many of its passes changed something.
tukeyEnds <- function(y, x) {
    n <- length(y)
    if (n < 3L) return(y)
    y[1L] <- medianOfThree(3 * y[2L] - 2 * y[3L], y[2L], x[1L])
    y[n] <- medianOfThree(3 * y[n - 1L] - 2 * y[n - 2L], y[n - 1L], x[n])
    y
}

tukeyThrees <- function(x, ends, repeated) {
    y <- x
    passes <- 0L
    repeat {
        following <- runningMedians(y, 3L)
        if (identical(following, y)) break
        y <- following
        passes <- passes + 1L
        if (!repeated) break
    }
    if (ends) y <- tukeyEnds(y, x)
    list(y = y, passes = max(passes, !identical(x, y)))
}

tukeySplit <- function(x, ends) {
    n <- length(x)
    y <- x
    changed <- FALSE
    isFlat <- function(i) x[i] == x[i + 1L] && (x[i - 1L] - x[i]) * (x[i + 2L] - x[i]) > 0
    redo <- function(i, way) {
        value <- medianOfThree(x[i], x[i + way], 3 * x[i + way] - 2 * x[i + 2L * way])
        changed <<- changed || value != x[i]
        y[i] <<- value
    }
    if (n > 4L && ends && isFlat(2L)) {
        y[2L] <- x[1L]
        redo(3L, 1L)
        changed <- TRUE
    }
    for (i in seq_len(max(0L, n - 5L)) + 2L) {
        if (!isFlat(i)) next
        redo(i, -1L)
        redo(i + 1L, 1L)
    }
    if (n > 4L && ends && isFlat(n - 2L)) {
        y[n - 1L] <- x[n]
        redo(n - 2L, -1L)
        changed <- TRUE
    }
    list(y = y, passes = as.integer(changed))
}

tukeySmooth <- function(x, kind, ends, splitEnds) {
    if (kind == "S") return(tukeySplit(x, splitEnds))
    fit <- tukeyThrees(x, ends, kind != "3")
    if (kind %in% c("3", "3R")) return(fit)
    for (turn in seq_len(if (kind == "3RSR") length(x) else 1L)) {
        split <- tukeySplit(fit$y, splitEnds)
        if (split$passes == 0L && kind != "3RSR") break
        again <- if (kind == "3RSS") tukeySplit(split$y, splitEnds) else tukeyThrees(split$y, ends, TRUE)
        fit <- list(y = again$y, passes = fit$passes + 1L + if (kind == "3RS3R") again$passes else 0L)
        if (split$passes + again$passes == 0L) break
    }
    fit
}

smooth <- function(x, kind = c("3RS3R", "3RSS", "3RSR", "3R", "3", "S"), twiceit = FALSE,
                   endrule = c("Tukey", "copy"), do.ends = FALSE) {
    if (!is.numeric(x)) stop("attempt to smooth non-numeric values")
    if (anyNA(x)) stop("attempt to smooth NA values")
    kind <- match.arg(kind)
    endrule <- match.arg(endrule)
    # GNU R's compound smoothers split the ends when asked not to.
    if (startsWith(kind, "3RS")) do.ends <- !do.ends
    fit <- tukeySmooth(as.double(x), kind, endrule == "Tukey", do.ends)
    if (twiceit) {
        rough <- tukeySmooth(as.double(x) - fit$y, kind, endrule == "Tukey", do.ends)
        fit <- list(y = fit$y + rough$y, passes = fit$passes + rough$passes)
    }
    y <- if (is.ts(x)) ts(fit$y, start(x), frequency = frequency(x)) else fit$y
    structure(y, kind = kind, twiced = twiceit, iter = if (kind != "S") fit$passes,
              changed = if (kind == "S") fit$passes > 0L, endrule = if (kind != "S") endrule, call = match.call(),
              class = c("tukeysmooth", if (is.ts(x)) "ts"))
}

describeSmooth <- function(x) {
    if (attr(x, "twiced")) cat(" __twiced__ ")
    if (!is.null(attr(x, "iter"))) cat(" used", attr(x, "iter"), "iterations\n")
    if (!is.null(attr(x, "changed"))) cat(if (attr(x, "changed")) "" else "NOT", "changed\n")
    if (inherits(x, "ts")) structure(as.vector(x), tsp = tsp(x), class = "ts") else as.vector(x)
}

print.tukeysmooth <- function(x, ...) {
    cat(attr(x, "kind"), "Tukey smoother resulting from ", deparse(attr(x, "call")), "\n")
    print(describeSmooth(x), ...)
    invisible(x)
}

summary.tukeysmooth <- function(object, ...) {
    cat(attr(object, "kind"), "Tukey smoother resulting from\n", deparse(attr(object, "call")), ";  n =",
        length(object), "\n")
    summary(describeSmooth(object), ...)
}

line <- function(x, y = NULL, iter = 1) {
    points <- grDevices::xy.coords(x, y, setLab = FALSE)
    present <- !is.na(points$x) & !is.na(points$y)
    x <- points$x[present]
    y <- points$y[present]
    if (length(x) < 2L) stop("insufficient observations")
    third <- function(share) mean(sort(x)[1 + c(floor(share), ceiling(share))])
    left <- x <= third((length(x) - 1) / 3)
    right <- x >= third(2 * (length(x) - 1) / 3)
    slope <- 0
    for (turn in seq_len(iter)) {
        rough <- y - slope * x
        slope <- slope + (median(rough[right]) - median(rough[left])) / (median(x[right]) - median(x[left]))
    }
    intercept <- median(y - slope * x)
    fitted <- intercept + slope * x
    structure(list(call = sys.call(), coefficients = c(intercept, slope), residuals = y - fitted,
                   fitted.values = fitted),
              class = "tukeyline")
}

print.tukeyline <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
    printCallAndEstimates(x, x$coefficients, digits)
}

residuals.tukeyline <- function(object, type = c("working", "response", "deviance", "pearson", "partial"), ...) {
    match.arg(type)
    object$residuals
}

medpolish <- function(x, eps = 0.01, maxiter = 10L, trace.iter = TRUE, na.rm = FALSE) {
    z <- as.matrix(x)
    overall <- before <- 0
    rows <- numeric(nrow(z))
    columns <- numeric(ncol(z))
    middle <- function(values) median(values, na.rm = na.rm)
    for (turn in seq_len(maxiter)) {
        shifts <- apply(z, 1L, middle)
        z <- z - shifts
        rows <- rows + shifts
        overall <- overall + middle(columns)
        shifts <- apply(z, 2L, middle)
        z <- z - rep(shifts, each = nrow(z))
        columns <- columns - middle(columns) + shifts
        overall <- overall + middle(rows)
        rows <- rows - middle(rows)
        size <- sum(abs(z), na.rm = na.rm)
        converged <- size == 0 || abs(size - before) < eps * size
        if (trace.iter) cat(if (converged) "Final" else turn, ": ", size, "\n", sep = "")
        if (converged) break
        before <- size
    }
    if (!converged) {
        warning(sprintf(ngettext(maxiter, "medpolish() did not converge in %d iteration",
                                 "medpolish() did not converge in %d iterations"), maxiter), domain = NA)
    }
    structure(list(overall = overall, row = rows, col = columns, residuals = z, name = deparse1(substitute(x))),
              class = "medpolish")
}

print.medpolish <- function(x, digits = getOption("digits"), ...) {
    cat("\nMedian Polish Results (Dataset: \"", x$name, "\")\n\nOverall: ", x$overall, "\n", sep = "")
    parts <- list("Row Effects" = x$row, "Column Effects" = x$col, Residuals = x$residuals)
    for (title in names(parts)) {
        cat("\n", title, ":\n", sep = "")
        print(parts[[title]], digits = if (title == "Residuals") max(2L, digits - 2L) else digits, ...)
    }
    cat("\n")
    invisible(x)
}
