# Contingency tables and their margins.

table <- function(..., exclude = if (useNA == "no") c(NA, NaN), useNA = c("no", "ifany", "always"),
                  dnn = list.names(...), deparse.level = 1) {
  if (nargs() == ...length() && !is.null(plain <- .plainTable(...))) return(plain)
  excluding <- !missing(exclude)
  chose_na <- !missing(useNA)
  useNA <- if (chose_na) match.arg(useNA) else if (excluding && !match(NA, exclude, 0L)) "ifany" else "no"
  if (chose_na && excluding && useNA != "no" && match(NA, exclude, 0L)) {
    warning("'exclude' containing NA and 'useNA' != \"no\"' are a bit contradicting")
  }
  variables <- list(...)
  titles <- NULL
  if (length(variables) == 1L && is.list(variables[[1L]])) {
    variables <- variables[[1L]]
    titles <- names(variables)
  }
  if (length(variables) == 0L) stop("nothing to tabulate")
  if (missing(dnn)) {
    dnn <- if (is.null(titles)) .argumentTitles(substitute(list(...)), deparse.level) else titles
  }
  if (length(dnn) != length(variables) && ...length() == 1L) {
    dnn <- if (is.null(titles)) paste(dnn[1L], seq_along(variables), sep = ".") else titles
  }
  factors <- lapply(variables, .tableFactor, exclude, excluding, useNA)
  if (any(lengths(factors) != length(factors[[1L]]))) stop("all arguments must have the same length")
  labels <- lapply(factors, levels)
  extents <- lengths(labels, use.names = FALSE)
  if (prod(extents) > .Machine$integer.max) stop("attempt to make a table with >= 2^31 elements")
  names(labels) <- dnn
  counts <- array(tabulate(.cellNumbers(factors, extents), prod(extents)), extents, labels)
  class(counts) <- "table"
  counts
}

.argumentTitles <- function(call, deparse.level) {
  arguments <- as.list(call)[-1L]
  titles <- if (is.null(names(arguments))) character(length(arguments)) else names(arguments)
  for (k in which(titles == "")) {
    argument <- arguments[[k]]
    if (deparse.level == 2) titles[k] <- deparse(argument, nlines = 1L)[1L]
    if (deparse.level == 1 && is.symbol(argument)) titles[k] <- as.character(argument)
  }
  titles
}

# One variable of a table as a factor whose NA codes are not to be counted.
.tableFactor <- function(x, exclude, excluding, useNA) {
  if (!excluding && useNA == "no") {
    if (is.factor(x)) return(x)
    plain <- if (!is.character(x) || !"NaN" %in% x) .plainFactor(x)
    return(if (is.null(plain)) factor(x, exclude = exclude) else plain)
  }
  given_factor <- is.factor(x)
  f <- if (given_factor) x else factor(x, exclude = exclude)
  codes <- as.integer(f)
  levels <- levels(f)
  if (useNA != "no" && (useNA == "always" || anyNA(codes))) {
    if (!anyNA(levels)) levels <- c(levels, NA)
    codes[is.na(codes)] <- match(NA, levels)
    if (!given_factor && excluding) codes[match(x, exclude, 0L) > 0L] <- NA
  }
  if (excluding && (given_factor || useNA == "ifany")) {
    dropped <- if (given_factor) levels %in% exclude else is.na(levels) & !match(NA, levels) %in% codes
    if (useNA == "always") dropped[is.na(levels)] <- FALSE
    codes <- match(codes, which(!dropped))
    levels <- levels[!dropped]
  }
  .newFactor(codes, levels)
}

is.table <- function(x) inherits(x, "table")

as.table <- function(x, ...) UseMethod("as.table")

as.table.default <- function(x, ...) {
  if (is.table(x)) return(x)
  if (!is.array(x) && !is.numeric(x)) stop("cannot coerce to a table")
  x <- provideDimnames(as.array(x))
  class(x) <- c("table", oldClass(x))
  x
}

`[.table` <- function(x, i, j, ..., drop = TRUE) {
  part <- NextMethod()
  rank <- length(dim(part))
  if (rank > 1L || rank == 1L && (length(part) > 1L || !drop)) class(part) <- "table"
  part
}

as.data.frame.table <- function(x, row.names = NULL, ..., responseName = "Freq", stringsAsFactors = TRUE, sep = "",
                                base = list(LETTERS)) {
  labels <- dimnames(provideDimnames(x, sep = sep, base = base))
  cells <- expand.grid(labels, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = stringsAsFactors)
  counts <- list(c(x))
  names(counts) <- responseName
  do.call(data.frame, c(list(cells), counts, list(row.names = row.names)))
}

marginSums <- function(x, margin = NULL) {
  if (!is.array(x)) {
    if (!is.numeric(x)) stop("'x' is not an array")
    dim(x) <- length(x)
  }
  if (length(margin) == 0L) return(sum(x))
  sums <- apply(x, margin, sum)
  if (!is.array(sums)) {
    if (is.character(margin)) margin <- match(margin, names(dimnames(x)))
    sums <- array(sums, dim(x)[margin], dimnames(x)[margin])
  }
  class(sums) <- oldClass(x)
  sums
}

margin.table <- marginSums

proportions <- function(x, margin = NULL) {
  if (length(margin) == 0L) return(x / sum(x))
  sweep(x, margin, marginSums(x, margin), `/`, check.margin = FALSE)
}

prop.table <- proportions

aperm.table <- function(a, perm = NULL, resize = TRUE, keep.class = TRUE, ...) {
  permuted <- aperm.default(a, perm, resize = resize)
  if (keep.class) class(permuted) <- class(a)
  permuted
}
