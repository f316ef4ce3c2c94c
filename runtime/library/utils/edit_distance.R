# Edit distances and the positions of approximate matches.

aregexec <- function(pattern, text, max.distance = 0.1, costs = NULL, ignore.case = FALSE, fixed = FALSE,
                     useBytes = FALSE) {
  lapply(.matchWithin(pattern, text, max.distance, costs, ignore.case, fixed, useBytes), function(match) {
    if (is.null(match)) return(structure(-1L, match.length = -1L))
    if (is.logical(match)) return(structure(NA_integer_, match.length = NA_integer_))
    structure(match$start, match.length = match$length, useBytes = if (useBytes) TRUE)
  })
}

pair_array <- function(values, x, y, layers = NULL) {
  labelled <- !is.null(c(names(x), names(y), layers))
  labels <- c(list(names(x), names(y)), if (length(layers)) list(layers))
  array(values, c(length(x), length(y), if (length(layers)) length(layers)), if (labelled) labels)
}

whole_distances <- function(x, y, costs, counts, ignore.case, useBytes) {
  fold <- if (ignore.case) tolower else identity
  edits <- .editDistances(fold(x), fold(y), costs, counts, useBytes)
  distances <- pair_array(edits$distances, x, y)
  if (!counts) return(distances)
  tallies <- lapply(c("[^I]", "[^D]", "[^S]"), function(others) nchar(gsub(others, "", edits$transcripts)))
  structure(
    distances,
    counts = pair_array(unlist(tallies), x, y, c("ins", "del", "sub")), trafos = pair_array(edits$transcripts, x, y)
  )
}

partial_distances <- function(x, y, costs, counts, fixed, ignore.case, useBytes) {
  found <- array(NA_real_, c(length(x), length(y), 6L))
  for (i in which(!is.na(x))) {
    matches <- .approximateMatches(x[[i]], y, costs, rep(Inf, 5L), ignore.case, fixed, useBytes)
    for (j in which(!is.na(y))) {
      match <- matches[[j]]
      found[i, j, ] <- c(match$cost, match$counts, match$start[[1L]] + c(0L, match$length[[1L]] - 1L))
    }
  }
  distances <- pair_array(found[, , 1L], x, y)
  if (!counts) return(distances)
  structure(
    distances,
    counts = pair_array(as.integer(found[, , 2:4]), x, y, c("ins", "del", "sub")),
    offsets = pair_array(as.integer(found[, , 5:6]), x, y, c("first", "last"))
  )
}

adist <- function(x, y = NULL, costs = NULL, counts = FALSE, fixed = TRUE, partial = !fixed, ignore.case = FALSE,
                  useBytes = FALSE) {
  x <- structure(as.character(x), names = names(x))
  y <- if (is.null(y)) x else structure(as.character(y), names = names(y))
  if (!fixed && !partial) warning("argument 'partial = FALSE' will be ignored")
  costs <- .amatch_costs(costs)
  if (fixed && !partial) return(whole_distances(x, y, costs, counts, ignore.case, useBytes))
  partial_distances(x, y, costs, counts, fixed, ignore.case, useBytes)
}
