# Duplicates in arrays, and vectors as sets.

unique <- function(x, incomparables = FALSE, ...) UseMethod("unique")

duplicated <- function(x, incomparables = FALSE, ...) UseMethod("duplicated")

anyDuplicated <- function(x, incomparables = FALSE, ...) UseMethod("anyDuplicated")

mtfrm <- function(x) UseMethod("mtfrm")

mtfrm.default <- function(x) if (is.atomic(x) || is.data.frame(x)) unclass(x) else as.character(x)

# FALSE for two vector-like objects of the same kind, whose class the set operations keep.
.set_ops_need_as_vector <- function(x, y) {
    isVectorLike <- function(operand) length(dim(operand)) < 2L && !inherits(operand, c("AsIs", "table"))
    !(isVectorLike(x) && isVectorLike(y) && (isa(x, class(y)) || isa(y, class(x))))
}

# The operands of a set operation, as an unnamed list of two vectors without names.
.setOperands <- function(x, y) {
    lapply(list(x, y), if (is.object(x) && !.set_ops_need_as_vector(x, y)) unname else as.vector)
}

# The slices of an array along a margin, as a vector or list whose elements can be compared.
.slicesToCompare <- function(x, incomparables, MARGIN) {
    caller <- sys.call(-1L)
    if (!isFALSE(incomparables)) {
        stop(simpleError("argument 'incomparables != FALSE' is not used (yet)", caller))
    }
    extents <- dim(x)
    if (any(MARGIN > length(extents))) {
        stop(simpleError(sprintf(
            "MARGIN = %s is invalid for dim = %s", paste(MARGIN, collapse = ","), paste(extents, collapse = ",")
        ), caller))
    }
    if (identical(as.numeric(MARGIN), 0)) return(as.vector(x))
    MARGIN <- seq_along(extents)[MARGIN]
    count <- prod(extents[MARGIN])
    cells <- as.vector(aperm(unclass(x), c(MARGIN, seq_along(extents)[-MARGIN])))
    # Number the distinct slices, refining by one cell of each at a time.
    codes <- rep.int(1, count)
    for (cell in seq_len(if (count > 0) length(cells) / count else 0)) {
        values <- cells[(cell - 1) * count + seq_len(count)]
        if (is.list(values)) values <- vapply(values, function(value) paste(deparse(value), collapse = ""), "")
        pairs <- (codes - 1) * count + match(values, values)
        codes <- match(pairs, pairs)
    }
    codes
}

duplicated.array <- function(x, incomparables = FALSE, MARGIN = 1L, fromLast = FALSE, ...) {
    slices <- .slicesToCompare(x, incomparables, MARGIN)
    repeated <- duplicated.default(slices, fromLast = fromLast, ...)
    if (identical(as.numeric(MARGIN), 0)) MARGIN <- seq_along(dim(x))
    array(repeated, dim(x)[MARGIN], dimnames(x)[MARGIN])
}

duplicated.matrix <- duplicated.array

anyDuplicated.array <- function(x, incomparables = FALSE, MARGIN = 1L, fromLast = FALSE, ...) {
    slices <- .slicesToCompare(x, incomparables, MARGIN)
    anyDuplicated.default(slices, fromLast = fromLast)
}

anyDuplicated.matrix <- anyDuplicated.array

unique.array <- function(x, incomparables = FALSE, MARGIN = 1, fromLast = FALSE, ...) {
    if (length(MARGIN) != 1L) {
        stop(sprintf(
            "MARGIN = %s is invalid for dim = %s", paste(MARGIN, collapse = ","), paste(dim(x), collapse = ",")
        ))
    }
    slices <- .slicesToCompare(x, incomparables, MARGIN)
    subscripts <- lapply(dim(x), seq_len)
    subscripts[[seq_along(subscripts)[MARGIN]]] <- !duplicated.default(slices, fromLast = fromLast, ...)
    do.call(`[`, c(list(x), subscripts, drop = FALSE))
}

unique.matrix <- unique.array

union <- function(x, y) .plainUnion(x, y) %||% unique(do.call(c, .setOperands(x, y), quote = TRUE))

intersect <- function(x, y) {
    if (is.null(x) || is.null(y)) return(NULL)
    if (!is.null(plain <- .plainIntersection(x, y))) return(plain)
    sets <- .setOperands(x, y)
    c(unique(sets[[1L]][sets[[1L]] %in% sets[[2L]]]), sets[[2L]][0L])
}

setdiff <- function(x, y) {
    if (!is.null(plain <- .plainDifference(x, y))) return(plain)
    sets <- .setOperands(x, y)
    unique(sets[[1L]][!sets[[1L]] %in% sets[[2L]]])
}

setequal <- function(x, y) {
    sets <- .setOperands(x, y)
    all(sets[[1L]] %in% sets[[2L]]) && all(sets[[2L]] %in% sets[[1L]])
}

is.element <- function(el, set) {
    if (is.object(el) && !.set_ops_need_as_vector(el, set)) el %in% set else as.vector(el) %in% as.vector(set)
}

`%notin%` <- function(x, table) !x %in% table
