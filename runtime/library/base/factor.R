# Making factors and changing their levels.

factor <- function(x = character(), levels, labels = levels, exclude = NA, ordered = is.ordered(x), nmax = NA) {
  if (nargs() == 1L && missing(levels) && missing(labels) && missing(ordered) && missing(exclude)) {
    if (!is.null(plain <- .plainFactor(x))) return(plain)
  }
  if (nargs() == 2L && !missing(x) && !missing(levels) && !is.null(plain <- .factorOfTexts(x, levels))) return(plain)
  if (is.null(x)) x <- character()
  force(ordered)
  if (missing(levels)) {
    y <- unique(x, nmax = nmax)
    levels <- unique(as.character(y)[order(y)])
  }
  levels <- levels[is.na(match(levels, exclude))]
  codes <- .levelCodes(x, levels)
  names(codes) <- names(x)
  if (missing(labels)) {
    levels(codes) <- as.character(levels)
  } else if (length(labels) == length(levels)) {
    labels <- as.character(labels)
    merged <- unique(labels)
    if (length(merged) < length(labels)) codes[] <- match(labels, merged)[codes]
    attr(codes, "levels") <- merged
  } else if (length(labels) == 1L) {
    levels(codes) <- paste0(labels, seq_along(levels))
  } else {
    stop(sprintf("invalid 'labels'; length %d should be 1 or %d", length(labels), length(levels)))
  }
  class(codes) <- c(if (ordered) "ordered", "factor")
  codes
}

# Values match levels by their text, which is made only once per distinct value.
.levelCodes <- function(x, levels) {
  if (is.character(x)) return(match(x, levels))
  if (is.factor(x)) {
    codes <- match(attr(x, "levels"), levels)[x]
    if (anyNA(levels)) codes[is.na(unclass(x))] <- match(NA, levels)
    return(codes)
  }
  if (is.object(x) || !is.atomic(x)) return(match(as.character(x), levels))
  distinct <- unique(as.vector(x))
  match(as.character(distinct), levels)[match(x, distinct)]
}

.newFactor <- function(codes, levels, ordered = FALSE) {
  attr(codes, "levels") <- levels
  class(codes) <- c(if (ordered) "ordered", "factor")
  codes
}

as.factor <- function(x) if (is.factor(x)) x else factor(x)

ordered <- function(x = character(), ...) factor(x, ..., ordered = TRUE)

as.ordered <- function(x) if (is.ordered(x)) x else factor(x, ordered = TRUE)

levels <- function(x) UseMethod("levels")

nlevels <- function(x) length(levels(x))

`levels<-.factor` <- function(x, value) {
  old <- levels(x)
  if (is.list(value)) {
    target <- rep.int(names(value), lengths(value))
    found <- match(unlist(value), old, nomatch = 0L)
    renamed <- old
    renamed[found] <- target[found > 0L]
    kept <- unique(target)
  } else {
    if (length(value) < length(old)) stop("number of levels differs")
    renamed <- as.character(value)
    kept <- unique(renamed[!is.na(renamed)])
  }
  codes <- match(renamed, kept, incomparables = NA)[x]
  attributes(codes) <- replace(attributes(x), "levels", list(kept))
  codes
}

droplevels <- function(x, ...) UseMethod("droplevels")

droplevels.factor <- function(x, exclude = if (anyNA(levels(x))) NULL else NA, ...) factor(x, exclude = exclude)

droplevels.data.frame <- function(x, except = NULL, exclude, ...) {
  dropUnused <- if (missing(exclude)) droplevels else function(column) droplevels(column, exclude = exclude)
  positions <- `names<-`(seq_along(x), names(x))
  columns <- setdiff(which(vapply(x, is.factor, NA)), positions[except])
  replace(x, columns, lapply(.subset(x, columns), dropUnused))
}

addNA <- function(x, ifany = FALSE) {
  x <- as.factor(x)
  has_level <- anyNA(levels(x))
  if (!anyNA(x) && (ifany || has_level)) return(x)
  factor(x, levels = c(levels(x), if (!has_level) NA), exclude = NULL)
}

.valid.factor <- function(object) {
  levels <- levels(object)
  if (!is.character(levels)) return("factor levels must be \"character\"")
  repeated <- anyDuplicated(levels)
  if (repeated > 0L) sprintf("duplicated level [%d] in factor", repeated) else TRUE
}

gl <- function(n, k, length = n * k, labels = seq_len(n), ordered = FALSE) {
  .newFactor(rep_len(rep(seq_len(n), each = k), length), as.character(labels), ordered)
}

interaction <- function(..., drop = FALSE, sep = ".", lex.order = FALSE) {
  factors <- list(...)
  if (length(factors) == 1L && is.list(factors[[1L]])) factors <- factors[[1L]]
  if (length(factors) == 0L) stop("No factors specified")
  if (length(factors) == 1L && !drop) {
    only <- as.factor(factors[[1L]])
    return(.newFactor(as.integer(only), levels(only)))
  }
  result <- NULL
  for (part in rev(as.list(factors))) {
    part <- as.factor(part)
    if (drop) part <- part[, drop = TRUE]
    part <- .newFactor(as.integer(part), levels(part))
    result <- if (is.null(result)) part else .crossFactors(part, result, drop, sep, lex.order)
  }
  result
}

# Labels are made only for the combinations that are kept, and equal labels are merged.
.crossFactors <- function(left, right, drop, sep, lex.order) {
  fast <- if (lex.order) right else left
  slow <- if (lex.order) left else right
  width <- as.double(nlevels(fast))
  cells <- as.integer(fast) + width * (as.integer(slow) - 1L)
  kept <- if (drop) sort(unique(cells)) else seq_len(width * nlevels(slow))
  fast_labels <- levels(fast)[(kept - 1L) %% width + 1L]
  slow_labels <- levels(slow)[(kept - 1L) %/% width + 1L]
  labels <- if (lex.order) paste(slow_labels, fast_labels, sep = sep) else paste(fast_labels, slow_labels, sep = sep)
  merged <- unique(labels)
  .newFactor(match(labels, merged)[if (drop) match(cells, kept) else cells], merged)
}

cut <- function(x, ...) UseMethod("cut")

cut.default <- function(x, breaks, labels = NULL, include.lowest = FALSE, right = TRUE, dig.lab = 3L,
                        ordered_result = FALSE, ...) {
  if (!is.numeric(x)) stop("'x' must be numeric")
  if (length(breaks) == 1L) {
    if (is.na(breaks) || breaks < 2L) stop("invalid number of intervals")
    breaks <- .evenBreaks(range(x, na.rm = TRUE), as.integer(breaks + 1))
  } else {
    breaks <- sort.int(as.double(breaks))
  }
  if (anyDuplicated(breaks)) stop("'breaks' are not unique")
  if (is.null(labels)) {
    labels <- .intervalLabels(breaks, include.lowest, right, dig.lab)
  } else if (isFALSE(labels)) {
    return(.bincode(x, breaks, right, include.lowest))
  } else if (length(labels) != length(breaks) - 1L) {
    stop("number of intervals and length of 'labels' differ")
  }
  labels <- as.character(labels)
  merged <- unique(labels)
  .newFactor(match(labels, merged)[.bincode(x, breaks, right, include.lowest)], merged, ordered_result)
}

# The outer breaks move out by 0.1% of the range, so that both extremes fall inside.
.evenBreaks <- function(limits, count) {
  span <- limits[2L] - limits[1L]
  if (span == 0) {
    margin <- (if (limits[1L] == 0) 1 else abs(limits[1L])) / 1000
    return(seq.int(limits[1L] - margin, limits[2L] + margin, length.out = count))
  }
  breaks <- seq.int(limits[1L], limits[2L], length.out = count)
  breaks[c(1L, count)] <- limits + c(-span, span) / 1000
  breaks
}

.intervalLabels <- function(breaks, include.lowest, right, digits) {
  count <- length(breaks) - 1L
  for (shown in digits:max(12L, digits)) {
    text <- formatC(0 + breaks, digits = shown, width = 1L)
    if (anyDuplicated(text)) next
    opening <- rep(if (right) "(" else "[", count)
    closing <- rep(if (right) "]" else ")", count)
    if (include.lowest) if (right) opening[1L] <- "[" else closing[count] <- "]"
    return(paste0(opening, text[seq_len(count)], ",", text[-1L], closing))
  }
  paste0("Range_", seq_len(count))
}
