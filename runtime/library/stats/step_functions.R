# Step functions, empirical distribution functions and isotonic regression.

stepfun <- function(x, y, f = as.numeric(right), ties = "ordered", right = FALSE) {
    if (is.unsorted(x)) stop("stepfun: 'x' must be ordered increasingly")
    n <- length(x)
    if (n < 1L) stop("'x' must have length >= 1")
    if (length(y) != n + 1L) stop("'y' must be one longer than 'x'")
    steps <- approxfun(x, y[if (right) -(n + 1L) else -1L], "constant", y[1L], y[n + 1L], f = f, ties = ties)
    structure(steps, class = c("stepfun", "function"), call = sys.call())
}

is.stepfun <- function(x) is.function(x) && inherits(x, "stepfun")

as.stepfun <- function(x, ...) UseMethod("as.stepfun")

as.stepfun.default <- function(x, ...) if (is.stepfun(x)) x else stop("no 'as.stepfun' method available for 'x'")

knots <- function(Fn, ...) UseMethod("knots")

knots.stepfun <- function(Fn, ...) environment(Fn)$x

# The first three and last two values.
abridged <- function(values, digits, head = 3L) {
    text <- formatC(values, digits = digits)
    if (length(text) > head + 2L) text <- c(text[seq_len(head)], " ...", text[length(text) - 1:0])
    paste(text, collapse = ", ")
}

plateaus <- function(steps) c(environment(steps)$yleft, environment(steps)$y)

print.stepfun <- function(x, digits = getOption("digits") - 2, ...) {
    cat("Step function\nCall: ")
    print(attr(x, "call"), ...)
    n <- length(knots(x))
    cat(" x[1:", n, "] = ", abridged(knots(x), digits), "\n", sep = "")
    cat(n + 1L, " plateau levels = ", abridged(plateaus(x), digits), "\n", sep = "")
    invisible(x)
}

summary.stepfun <- function(object, ...) {
    n <- length(knots(object))
    show <- function(values) print(if (n <= 6L) values else summary(values))
    place <- if (n <= 6L) "at\n" else "with summary\n"
    cat("Step function with continuity 'f'=", format(environment(object)$f), ", ", n, "knots", place)
    show(knots(object))
    cat(if (n > 6L) "\n" else "  ", "and\t", n + 1L, " plateau levels (y) ", place, sep = "")
    show(plateaus(object))
    invisible()
}

ecdf <- function(x) {
    x <- sort(x)
    n <- length(x)
    if (n < 1L) stop("'x' must have 1 or more non-missing values")
    ends <- which(c(x[-1L] != x[-n], TRUE), useNames = FALSE)
    steps <- approxfun(x[ends], ends / n, "constant", yleft = 0, yright = 1, ties = "ordered")
    assign("nobs", n, environment(steps))
    structure(steps, class = c("ecdf", "stepfun", "function"), call = sys.call())
}

print.ecdf <- function(x, digits = getOption("digits") - 2L, ...) {
    cat("Empirical CDF \nCall: ")
    print(attr(x, "call"), ...)
    cat(" x[1:", length(knots(x)), "] = ", abridged(knots(x), digits), "\n", sep = "")
    invisible(x)
}

summary.ecdf <- function(object, ...) {
    header <- paste("Empirical CDF:\t ", length(knots(object)), "unique values with summary\n")
    structure(summary(knots(object), ...), header = header, class = "summary.ecdf")
}

print.summary.ecdf <- function(x, ...) {
    cat(attr(x, "header"))
    print(structure(x, header = NULL, class = c("summaryDefault", "table")), ...)
    invisible(x)
}

quantile.ecdf <- function(x, ...) {
    quantile(with(environment(x), rep.int(x, diff(c(0, round(nobs * y))))), ...)
}

isoreg <- function(x, y = NULL) {
    points <- grDevices::xy.coords(x, y, setLab = FALSE)
    if (anyNA(points$x) || anyNA(points$y)) stop("missing values not allowed")
    total <- sum(points$y)
    if (!is.finite(total)) stop(sprintf("non-finite sum(y) == %s is not allowed", tolower(total)))
    sorted <- !is.unsorted(points$x, strictly = TRUE)
    ranking <- if (!sorted) order(points$x, -points$y)
    fit <- isotonicFit(if (sorted) points$y else points$y[ranking])
    structure(c(points[c("x", "y")], fit, list(isOrd = sorted, ord = ranking, call = match.call())), class = "isoreg")
}

fitted.isoreg <- function(object, ...) if (object$isOrd) object$yf else object$yf[order(object$ord)]

residuals.isoreg <- function(object, ...) object$y - fitted(object)

as.stepfun.isoreg <- function(x, ...) {
    breaks <- (if (x$isOrd) x$x else x$x[x$ord])[x$iKnots]
    steps <- stepfun(breaks, c(x$yf[x$iKnots], x$yf[length(x$yf)]), right = TRUE)
    structure(steps, call = x$call)
}

print.isoreg <- function(x, digits = getOption("digits"), ...) {
    layout <- c(
        "Isotonic regression from {call},\n",
        "  with {knotCount} knots / breaks at obs.nr. {knots};\n",
        if (x$isOrd) "  initially ordered 'x'\n" else "  (x,y) ordering:{ordering}",
        "  and further components {components}"
    )
    .printLayout(layout, x,
        call = deparse(x$call),
        knotCount = length(x$iKnots),
        knots = sprintf("%d ", x$iKnots),
        ordering = function() utils::str(x$ord),
        components = function() utils::str(.subset(x, 1:4), digits.d = max(digits - 4L, 3L))
    )
}
