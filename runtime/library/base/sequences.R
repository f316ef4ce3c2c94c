# Sequences, and small operations on the order of a vector's elements.

seq <- function(...) UseMethod("seq")
sequence <- function(nvec, ...) UseMethod("sequence")
rev <- function(x) UseMethod("rev")

# seq.default() for complex numbers and classed values, whose own arithmetic gives the result. NULL means not given.
.seq_by_arithmetic <- function(from, to, by, length.out) {
  for (name in c("from", "to", "by")) {
    if (length(get(name)) > 1L) stop(gettextf("'%s' must be of length 1", name), domain = NA)
  }
  if (is.null(length.out)) {
    if (is.null(from)) from <- 1
    if (is.null(to)) to <- 1
    if (is.null(by)) return(from:to)
    if (to == from) return(from)
    steps <- as.double((to - from) / by)
    if (!is.finite(steps)) stop("invalid '(to - from)/by'")
    if (steps < 0) stop("wrong sign in 'by' argument")
    return(from + (0L:as.integer(steps + 1e-10)) * by)
  }
  if (length.out == 0L) return(integer())
  offsets <- seq_len(length.out) - 1L
  if (!is.null(from) && !is.null(to)) {
    if (!is.null(by)) stop("too many arguments")
    if (length.out <= 2L) return(as.vector(c(from, to))[seq_len(length.out)])
    return(as.vector(c(from, from + seq_len(length.out - 2L) * ((to - from) / (length.out - 1L)), to)))
  }
  if (is.null(by)) by <- 1L
  if (is.null(to)) (if (is.null(from)) 1 else from) + offsets * by else to - rev(offsets) * by
}

.insert_after <- function(x, values, after) {
  size <- length(x)
  if (!after) c(values, x) else if (after >= size) c(x, values) else c(x[1L:after], values, x[(after + 1L):size])
}

# The lines of an expression, wrapped in a list, that cbind() and rbind() make a label from.
.deparse_label <- function(wrapped) deparse(wrapped[[1L]], width.cutoff = 500L, backtick = TRUE, control = NULL)

replace <- function(x, list, values) {
  x[list] <- values
  x
}

diff <- function(x, ...) UseMethod("diff")

.differencesBySubscripts <- function(x, lag, differences) {
  by_row <- is.matrix(x)
  size <- if (by_row) dim(x)[1L] else length(x)
  if (lag * differences >= size) return(x[0L])
  result <- unclass(x)
  for (pass in seq_len(differences)) {
    later <- (1L + lag):size
    size <- size - lag
    earlier <- seq_len(size)
    result <- if (by_row) result[later, , drop = FALSE] - result[earlier, , drop = FALSE]
              else result[later] - result[earlier]
  }
  class(result) <- oldClass(x)
  result
}

rle <- function(x) {
  stopifnot("'x' must be a vector of an atomic type" = is.vector(x) || is.list(x))
  runs <- list(lengths = integer(), values = x)
  if (length(x)) {
    runs$lengths <- .countRunLengths(x[-length(x)] == x[-1L])
    ends <- cumsum(runs$lengths)
    runs$values <- x[ends]
    # A length carries the name of the element that follows its run.
    if (!is.null(names(x))) names(runs$lengths) <- c(names(x), "")[ends + 1L]
  }
  `class<-`(runs, "rle")
}

inverse.rle <- function(x, ...) {
  counts <- x$lengths
  if (is.null(counts) || is.null(x$values) || length(counts) != length(x$values)) stop("invalid 'rle' structure")
  rep(x$values, counts)
}

print.rle <- function(x, digits = getOption("digits"), prefix = "", ...) {
  if (is.null(digits)) digits <- getOption("digits")
  describe <- function(part) utils::capture.output(utils::str(part, digits.d = digits))[1L]
  writeLines(paste0(prefix, c("Run Length Encoding", paste0("  lengths:", describe(x$lengths)),
                              paste0("  values :", describe(x$values)))))
  invisible(x)
}
