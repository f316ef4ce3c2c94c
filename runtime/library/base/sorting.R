# The generic side of sorting and ranking.

sort <- function(x, decreasing = FALSE, ...) {
    if (!is.logical(decreasing) || length(decreasing) != 1L) {
        stop("'decreasing' must be a length-1 logical vector.\nDid you intend to set 'partial'?")
    }
    UseMethod("sort")
}

sort.default <- function(x, decreasing = FALSE, na.last = NA, ...) {
    if (is.object(x)) x[order(x, na.last = na.last, decreasing = decreasing)]
    else sort.int(x, na.last = na.last, decreasing = decreasing, ...)
}

sort.list <- function(x, partial = NULL, na.last = TRUE, decreasing = FALSE,
                      method = c("auto", "shell", "quick", "radix")) {
    method <- match.arg(method)
    if (!is.null(partial)) stop("argument 'partial' is not supported: it must be NULL")
    if (method == "quick" && !is.numeric(x) && !is.factor(x)) stop("method = \"quick\" is only for numeric 'x'")
    if (!is.atomic(x) && !is.object(x)) {
        stop("'x' must be atomic for 'sort.list', method \"shell\" and \"quick\"\nHave you called 'sort' on a list?")
    }
    order(x, na.last = na.last, decreasing = decreasing, method = if (method == "radix") "radix" else "shell")
}

xtfrm.default <- function(x) {
    if (is.numeric(x)) unclass(x) else as.vector(rank(x, ties.method = "min", na.last = "keep"))
}

xtfrm.AsIs <- function(x) {
    oldClass(x) <- setdiff(oldClass(x), "AsIs")
    xtfrm(x)
}

.gt <- function(x, i, j) {
    left <- x[i]
    right <- x[j]
    if (left == right) 0L else if (left > right) 1L else -1L
}

.gtn <- function(x, strictly) {
    n <- length(x)
    if (strictly) !all(x[-1L] > x[-n]) else !all(x[-1L] >= x[-n])
}

# A plain vector that sorts as the classed `x` does under its own comparison methods.
.rankKey <- function(x) {
    hasMethod <- function(generic) {
        any(vapply(paste0(generic, ".", class(x)), function(name) {
            exists(name, globalenv(), mode = "function") || exists(name, .BaseNamespaceEnv$.__S3MethodsTable__.)
        }, NA))
    }
    byValue <- inherits(x, c("Date", "POSIXct", "difftime")) ||
        !(isS4(x) || hasMethod("Ops") || hasMethod(">") || hasMethod("=="))
    if (is.atomic(x) && byValue) return(unclass(x))
    mergeSort <- function(positions) {
        if (length(positions) < 2L) return(positions)
        half <- seq_len(length(positions) %/% 2L)
        left <- mergeSort(positions[half])
        right <- mergeSort(positions[-half])
        i <- j <- 1L
        for (k in seq_along(positions)) {
            if (j > length(right) || (i <= length(left) && .gt(x, left[i], right[j]) <= 0L)) {
                positions[k] <- left[i]
                i <- i + 1L
            } else {
                positions[k] <- right[j]
                j <- j + 1L
            }
        }
        positions
    }
    sorted <- mergeSort(which(!is.na(x)))
    rises <- vapply(seq_along(sorted), function(k) k == 1L || .gt(x, sorted[k], sorted[k - 1L]) != 0L, NA)
    key <- rep(NA_integer_, length(x))
    key[sorted] <- cumsum(rises)
    key
}

.isUnsortedObject <- function(x, na.rm, strictly) {
    if (length(x) <= 1L) return(FALSE)
    if (anyNA(x)) {
        if (!na.rm) return(NA)
        x <- x[!is.na(x)]
    }
    if (is.atomic(x)) is.unsorted(unclass(x), strictly = strictly) else .gtn(x, strictly)
}

grouping <- function(...) {
    keys <- lapply(list(...), function(key) {
        if (is.object(key)) key <- as.vector(xtfrm(key))
        if (is.character(key)) match(key, unique(key[!is.na(key)])) else key
    })
    positions <- do.call(order, unname(keys))
    n <- length(positions)
    changes <- lapply(keys, function(key) diff(match(key, key)[positions]) != 0L)
    ends <- if (n > 0L) c(which(Reduce(`|`, changes)), n) else integer()
    structure(positions, ends = ends, maxgrpn = max(0L, diff(c(0L, ends))), class = c("grouping", "integer"))
}

sort_by <- function(x, y, ...) UseMethod("sort_by")

sort_by.default <- function(x, y, ...) x[do.call(order, c(unname(if (is.list(y) && !inherits(y, "POSIXlt")) as.list(y) else list(y)), list(...)))]

sort_by.data.frame <- function(x, y, ...) {
  if (inherits(y, "formula")) y <- .formula2varlist(y, x)
  x[sort_by.default(seq_len(nrow(x)), y, ...), , drop = FALSE]
}
