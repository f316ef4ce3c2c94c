# Replacing matches, and approximate matching.

.replaceFirstMatches <- function(x, m, value) {
  matched <- which(m > -1L)
  if (length(matched) == 0L) return(x)
  value <- as.character(value)
  if (anyNA(value)) stop("missing replacement values are not allowed", call. = FALSE)
  if (length(value) == 0L) stop("must have replacement values for matches", call. = FALSE)
  around <- regmatches(x, m, invert = TRUE)[matched]
  x[matched] <- paste0(vapply(around, `[`, "", 1L), rep_len(value, length(matched)), vapply(around, `[`, "", 2L))
  x
}

`regmatches<-` <- function(x, m, invert = FALSE, value) {
  if (length(x) == 0L) return(x)
  if (!is.list(m) && !invert) return(.replaceFirstMatches(x, m, value))
  value <- lapply(value, as.character)
  if (length(value) == 0L || anyNA(value, recursive = TRUE)) stop("missing replacement values are not allowed")
  value <- rep_len(value, length(x))
  pieces <- regmatches(x, m, invert = NA)
  replaced <- vapply(seq_along(x), function(i) {
    parts <- pieces[[i]]
    if (anyNA(parts)) return(NA_character_)
    slots <- which(seq_along(parts) %% 2L == invert)
    if (length(slots) > 0L && length(value[[i]]) == 0L) {
      stop("must have replacement values for ", if (invert) "non-matches" else "matches", call. = FALSE)
    }
    parts[slots] <- rep_len(value[[i]], length(slots))
    paste(parts, collapse = "")
  }, "")
  names(replaced) <- names(x)
  replaced
}

pcre_config <- function() c(`UTF-8` = TRUE, `Unicode properties` = TRUE, JIT = TRUE, stack = FALSE)

# Spreads a list with abbreviated names over `defaults`.
.editSettings <- function(given, defaults, what) {
  slots <- pmatch(names(given), names(defaults))
  if (anyNA(slots)) warning("unknown ", what, " components ignored", call. = FALSE)
  values <- unlist(given[!is.na(slots)])
  if (length(values) == 0L) return(defaults)
  if (!is.numeric(values)) stop(what, " components must be numeric", call. = FALSE)
  if (any(values < 0)) stop(what, " components must be non-negative", call. = FALSE)
  defaults[slots[!is.na(slots)]] <- values
  defaults
}

.amatch_costs <- function(x = NULL) {
  .editSettings(as.list(x), c(insertions = 1, deletions = 1, substitutions = 1), "cost")
}

.editBounds <- function(max.distance, costs, size) {
  bounds <- .amatch_bounds(max.distance)[c(2:5, 1L)]
  names(bounds) <- c("insertions", "deletions", "substitutions", "all", "cost")
  bounds <- ceiling(ifelse(bounds < 1, bounds * size * c(1, 1, 1, 1, max(costs)), bounds))
  replace(bounds, is.na(bounds), Inf)
}

.amatch_bounds <- function(x = 0.1) {
  if (!is.list(x) && is.null(names(x))) return(unname(.amatch_bounds(list(cost = x))))
  unset <- c(cost = NA, insertions = NA, deletions = NA, substitutions = NA, all = NA)
  bounds <- .editSettings(as.list(x), unset, "match distance")
  if (is.na(bounds[["cost"]])) {
    if (is.na(bounds[["all"]])) bounds[["all"]] <- 0.1
    bounds[-1L][is.na(bounds[-1L])] <- bounds[["all"]]
  }
  bounds
}

.matchWithin <- function(pattern, x, max.distance, costs, ignore.case, fixed, useBytes) {
  pattern <- as.character(pattern)
  if (length(pattern) == 0L) stop("invalid 'pattern' argument", call. = FALSE)
  if (length(pattern) > 1L) {
    warning("argument 'pattern' has length > 1 and only the first element will be used", call. = FALSE)
  }
  if (is.na(pattern[[1L]])) return(as.list(rep_len(NA, length(x))))
  if (!nzchar(pattern[[1L]])) stop("'pattern' must be a non-empty character string", call. = FALSE)
  costs <- .amatch_costs(costs)
  bounds <- .editBounds(max.distance, costs, nchar(pattern[[1L]], if (useBytes) "bytes" else "chars"))
  .approximateMatches(pattern, as.character(x), costs, bounds, ignore.case, fixed, useBytes)
}

agrepl <- function(pattern, x, max.distance = 0.1, costs = NULL, ignore.case = FALSE, fixed = TRUE, useBytes = FALSE) {
  matches <- .matchWithin(pattern, x, max.distance, costs, ignore.case, fixed, useBytes)
  vapply(matches, function(match) if (is.logical(match)) is.na(pattern[[1L]])[1L] && NA else !is.null(match), NA)
}

agrep <- function(pattern, x, max.distance = 0.1, costs = NULL, ignore.case = FALSE, value = FALSE, fixed = TRUE,
                  useBytes = FALSE) {
  matched <- agrepl(pattern, x, max.distance, costs, ignore.case, fixed, useBytes)
  found <- if (is.na(pattern[[1L]])[1L]) rep_len(NA_integer_, length(x)) else which(matched)
  if (value) (if (is.character(x)) x else as.character(x))[found] else found
}

grepv <- function(pattern, x, ignore.case = FALSE, perl = FALSE, value = TRUE, fixed = FALSE, useBytes = FALSE,
                  invert = FALSE) {
  grep(pattern, x, ignore.case, perl, value, fixed, useBytes, invert)
}
