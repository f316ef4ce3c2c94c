# Means, ranges, parallel extremes and sums by group.

mean <- function(x, ...) UseMethod("mean")

range.default <- function(..., na.rm = FALSE, finite = FALSE) {
    # Dates and times are not numeric, yet they can be infinite.
    .rangeNum(..., na.rm = na.rm, finite = finite, isNumeric = function(x) is.numeric(x) || is.double(x))
}

.rangeNum <- function(..., na.rm, finite, isNumeric) {
    x <- c(..., recursive = TRUE)
    if (finite) x <- x[if (isNumeric(x)) is.finite(x) else !is.na(x)]
    c(min(x, na.rm = na.rm), max(x, na.rm = na.rm))
}

# pmax and pmin for classed arguments, through their own comparison and subsetting methods.
.parallelExtreme <- function(arguments, largest, na.rm) {
    first <- best <- arguments[[1L]]
    for (candidate in arguments[-1L]) {
        sizes <- c(length(best), length(candidate))
        size <- if (all(sizes > 0L)) max(sizes) else 0L
        if (size > 0L && any(size %% sizes > 0L)) warning("an argument will be fractionally recycled")
        if (sizes[1L] != size) best <- rep(best, length.out = size)
        if (sizes[2L] != size && !is.data.frame(best)) candidate <- rep(candidate, length.out = size)
        wins <- if (largest) best < candidate else best > candidate
        undecided <- is.na(wins)
        wins[undecided] <- rep_len(if (na.rm) is.na(best) else is.na(candidate), length(wins))[undecided]
        wins[is.na(wins)] <- FALSE
        if (is.data.frame(best) && !is.data.frame(candidate)) candidate <- rep_len(candidate, length(wins))
        best[wins] <- candidate[wins]
    }
    if (!isS4(best) && !is.data.frame(best)) mostattributes(best) <- attributes(first)
    best
}

rowsum <- function(x, group, reorder = TRUE, ...) UseMethod("rowsum")

rowsum.default <- function(x, group, reorder = TRUE, na.rm = FALSE, ...) {
    if (!is.numeric(x)) stop("'x' must be numeric")
    if (length(group) != NROW(x)) stop("incorrect length for 'group'")
    if (anyNA(group)) warning("missing values for 'group'")
    groups <- .rowsumGroups(group, reorder)
    sums <- .groupSums(x, match(group, groups), length(groups), na.rm)
    matrix(sums, length(groups), NCOL(x), dimnames = list(as.character(groups), if (is.matrix(x)) colnames(x)))
}

.rowsumGroups <- function(group, reorder) if (reorder) sort(unique(group), na.last = TRUE) else unique(group)
