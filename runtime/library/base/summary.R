# The summary generic and its methods for vectors, factors, data frames and tables.

summary <- function(object, ...) UseMethod("summary")

.numericSummary <- function(x, digits, type) {
  absent <- is.na(x)
  x <- x[!absent]
  quartiles <- stats::quantile(x, names = FALSE, type = type)
  figures <- c(quartiles[1:3], mean(x), quartiles[4:5])
  if (!is.null(digits)) figures <- signif(figures, digits)
  names(figures) <- c("Min.", "1st Qu.", "Median", "Mean", "3rd Qu.", "Max.")
  if (any(absent)) c(figures, `NA's` = sum(absent)) else figures
}

.logicalSummary <- function(x) {
  counts <- c(`FALSE` = sum(!x, na.rm = TRUE), `TRUE` = sum(x, na.rm = TRUE), `NA's` = sum(is.na(x)))
  c(Mode = "logical", counts[counts > 0L])
}

.componentSummary <- function(x) {
  components <- lapply(seq_along(x), function(i) x[[i]])
  classes <- vapply(components, function(part) c(oldClass(part), "-none-")[1L], "")
  cells <- c(format(vapply(components, length, 1L)), classes, vapply(components, mode, ""))
  array(cells, c(length(components), 3L), list(if (!is.null(names(x))) names(x), c("Length", "Class", "Mode")))
}

# Which summary `x` gets from the default method. The first test that holds decides. `characterMethod` is the
# argument `character.method` of R 4.6.
.classifyForSummary <- function(x, characterMethod) {
  tests <- c(
    factor = is.factor(x), matrix = is.matrix(x), logical = is.logical(x), numeric = is.numeric(x),
    categories = is.character(x) && identical(characterMethod, "factor"),
    components = is.recursive(x) && !is.language(x) && length(x) > 0L, other = TRUE
  )
  names(tests)[which.max(tests)]
}

summary.default <- function(object, ..., digits, quantile.type = 7) {
  precision <- if (!missing(digits)) list(digits = digits)
  asSummary <- function(statistics) `class<-`(statistics, c("summaryDefault", "table"))
  summarizeColumns <- function(...) summary.matrix(object, ..., quantile.type = quantile.type)
  switch(.classifyForSummary(object, list(...)[["character.method"]]),
    numeric = asSummary(.numericSummary(object, precision$digits, quantile.type)),
    logical = asSummary(.logicalSummary(object)),
    components = asSummary(.componentSummary(object)),
    other = asSummary(unlist(list(Length = length(object), Class = class(object), Mode = mode(object)))),
    factor = summary.factor(object, ...),
    categories = summary.factor(factor(object), ...),
    matrix = do.call(summarizeColumns, c(precision, list(...)), quote = TRUE)
  )
}

# The figures of a summary without its class, with what is negligible at `digits` significant digits set to zero.
.summaryFigures <- function(x, digits) {
  classes <- oldClass(x)
  oldClass(x) <- classes[!classes %in% c("summaryDefault", "table")]
  if (is.object(x) || !(is.numeric(x) || is.complex(x))) return(x)
  finite <- is.finite(x)
  x[finite] <- zapsmall(x[finite], digits)
  x
}

format.summaryDefault <- function(x, digits = max(3L, getOption("digits") - 3L), zdigits = 4L, ...) {
  figures <- .summaryFigures(x, (digits %||% getOption("digits")) + zdigits)
  if (inherits(x, c("Date", "POSIXct", "difftime"))) {
    absent <- attr(x, "NAs")
    text <- if (inherits(x, "difftime")) format(figures, digits = digits, ...) else format(figures, digits = 0L)
    return(c(text, `NA's` = if (!is.null(absent)) as.character(absent)))
  }
  count <- match("NA's", names(figures), 0L)
  if (count == 0L || is.character(figures)) return(format(figures, digits = digits, ...))
  c(format(figures[-count], digits = digits, ...), `NA's` = as.character(figures[[count]]))
}

print.summaryDefault <- function(x, digits = max(3L, getOption("digits") - 3L), zdigits = 4, ...) {
  if (inherits(x, c("Date", "POSIXct"))) {
    print.default(format.summaryDefault(x, digits, zdigits), ...)
  } else if (inherits(x, "difftime")) {
    cat("Time differences in ", attr(x, "units"), "\n", sep = "")
    print.table(format.summaryDefault(x, digits, zdigits, with.units = FALSE), ...)
  } else if (is.numeric(x) && "NA's" %in% names(x)) {
    print.table(format.summaryDefault(x, digits, zdigits), digits = digits, ...)
  } else {
    print.table(.summaryFigures(x, (digits %||% getOption("digits")) + zdigits), digits = digits, ...)
  }
  invisible(x)
}

summary.factor <- function(object, maxsum = 100L, ...) {
  absent <- sum(is.na(object))
  if (absent > 0L) maxsum <- maxsum - 1L
  counts <- tabulate(object, nlevels(object))
  names(counts) <- levels(object)
  if (length(counts) > maxsum) {
    counts <- counts[order(counts, decreasing = TRUE)]
    kept <- seq_along(counts) < maxsum
    counts <- c(counts[kept], `(Other)` = sum(counts[!kept]))
  }
  if (absent > 0L) c(counts, `NA's` = absent) else counts
}

summary.matrix <- function(object, ...) summary.data.frame(as.data.frame.matrix(object), ...)

# The heading and cells that show the summary of one variable.
.summaryColumn <- function(figures, name, digits) {
  text <- format(figures, digits = digits)
  if (is.matrix(figures)) {
    titles <- paste(name, sub("^ +", "", colnames(figures)), sep = ".")
    widths <- apply(nchar(text, "width"), 2L, max)
    titles <- mapply(format, titles, width = widths, MoreArgs = list(justify = "centre"))
    return(list(heading = paste(titles, collapse = "  "), cells = apply(text, 1L, paste, collapse = "  ")))
  }
  labels <- format(names(text))
  indent <- max(0, floor(nchar(labels[1L], "width") - nchar(name, "width") / 2))
  list(heading = paste0(strrep(" ", indent), name), cells = paste0(labels, ":", text, "  ", recycle0 = TRUE))
}

summary.data.frame <- function(object, maxsum = 7L, digits = max(3L, getOption("digits") - 3L), ...) {
  summaries <- lapply(as.list(object), function(column, ...) {
    summary(column, maxsum = maxsum, digits = if (is.matrix(column)) digits else 12L, ...)
  }, ...)
  columns <- Map(.summaryColumn, unname(summaries), names(object), list(digits)[length(summaries) > 0L])
  cells <- lapply(columns, function(column) unname(column$cells))
  rows <- max(0L, lengths(cells))
  table <- matrix(as.character(unlist(lapply(cells, `[`, seq_len(rows)))), rows, length(columns))
  dimnames(table) <- list(rep.int("", rows), vapply(columns, function(column) column$heading, ""))
  class(table) <- "table"
  table
}

# Pearson's test of the mutual independence of all dimensions of the array `counts`.
.testIndependence <- function(counts) {
  extents <- dim(counts)
  total <- sum(counts)
  expected <- total
  for (margin in seq_along(extents)) {
    expected <- expected * .broadcastAlong(marginSums(counts, margin) / total, extents, margin)
  }
  test <- list(
    statistic = sum((as.vector(counts) - expected)^2 / expected),
    parameter = length(counts) - sum(extents - 1) - 1,
    approx.ok = !any(expected < 5)
  )
  c(test, p.value = stats::pchisq(test$statistic, test$parameter, lower.tail = FALSE))
}

.requireClass <- function(value, class) {
  if (inherits(value, class)) return()
  .stopIn(sys.call(-1L), "'%s' must inherit from class %s", deparse1(substitute(value)), dQuote(class))
}

summary.table <- function(object, ...) {
  .requireClass(object, "table")
  size <- list(n.vars = length(dim(object)), n.cases = sum(object))
  test <- if (size$n.vars >= 2L) c(.testIndependence(object), list(call = attr(object, "call")))
  structure(c(size, test), class = "summary.table")
}

print.summary.table <- function(x, digits = max(1L, getOption("digits") - 3L), ...) {
  .requireClass(x, "summary.table")
  layout <- c(
    call = "Call: {printCall}",
    "Number of cases in table: {n.cases} \nNumber of factors: {n.vars} \n",
    isTested = "Test for independence of all factors:\n\tChisq = {chisq}, df = {parameter}, p-value = {p}\n",
    isInexact = "\tChi-squared approximation may be incorrect\n"
  )
  isTested <- x$n.vars >= 2L
  .printLayout(layout, x,
    printCall = function() print(x$call),
    isTested = isTested,
    isInexact = isTested && !isTRUE(x$approx.ok),
    chisq = format(zapsmall(x$statistic, digits)),
    p = format.pval(x$p.value, digits, eps = 0)
  )
}
