# The first and last parts of an object.

head <- function(x, ...) UseMethod("head")

tail <- function(x, ...) UseMethod("tail")

.checkHT <- function(n, d) {
  problem <- if (all(is.na(n))) {
    "must contain at least one non-missing element, got none."
  } else if (!is.numeric(n) && !is.logical(n)) {
    "must be numeric, possibly NA."
  } else if (is.null(d) && length(n) > 1L) {
    sprintf("must have length one when dim(x) is NULL, got %d", length(n))
  } else if (!is.null(d) && length(n) > length(d)) {
    sprintf("length(n) must be <= length(dim(x)), got %d > %d", length(n), length(d))
  }
  if (!is.null(problem)) stop(simpleError(paste("invalid 'n' -", problem), sys.call(-1L)))
  invisible()
}

checkHT <- .checkHT

firstPositions <- function(n, extent) seq_len(if (n < 0L) max(extent + n, 0L) else min(n, extent))

lastPositions <- function(n, extent) {
  count <- ceiling(if (n < 0L) max(extent + n, 0L) else min(n, extent))
  extent - as.integer(count) + seq_len(count)
}

# The positions kept along each dimension; NULL where `n` leaves it whole.
cornerPositions <- function(n, extents, choose) {
  lapply(seq_along(extents), function(k) if (!is.na(n[k])) choose(n[k], extents[k]))
}

cornerOf <- function(x, positions) {
  subscripts <- rep(alist(, )[1L], length(positions))
  chosen <- !vapply(positions, is.null, NA)
  subscripts[chosen] <- positions[chosen]
  eval(as.call(c(quote(`[`), quote(x), subscripts, drop = FALSE)))
}

head.default <- function(x, n = 6L, ...) {
  if (!is.null(plain <- .plainEnd(x, n, FALSE))) return(plain)
  extents <- dim(x)
  if (length(extents) > 1L) return(head.array(x, n, ...))
  if (!is.numeric(n) || length(n) != 1L || is.na(n)) checkHT(n, extents)
  x[firstPositions(n, length(x))]
}

head.array <- function(x, n = 6L, ...) {
  extents <- dim(x)
  if (length(extents) == 2L && length(n) == 1L && !is.na(n)) return(x[firstPositions(n, extents[1L]), , drop = FALSE])
  checkHT(n, extents)
  cornerOf(x, cornerPositions(n, extents, firstPositions))
}

head.matrix <- head.array

head.data.frame <- head.array

warnOfAddrownums <- function() {
  text <- "tail(., addrownums = V) is deprecated.\nUse tail(., keepnums = V) instead.\n"
  warning(warningCondition(text, class = "deprecatedWarning", call = sys.call(-1L)))
}

tail.default <- function(x, n = 6L, keepnums = FALSE, addrownums, ...) {
  if (!is.null(plain <- .plainEnd(x, n, TRUE))) return(plain)
  extents <- dim(x)
  if (length(extents) > 1L) {
    if (missing(keepnums) && !missing(addrownums)) return(tail.array(x, n, addrownums = addrownums, ...))
    return(tail.array(x, n, keepnums = keepnums, ...))
  }
  if (!is.numeric(n) || length(n) != 1L || is.na(n)) checkHT(n, extents)
  x[lastPositions(n, length(x))]
}

positionLabels <- function(positions, dimension) {
  if (dimension == 1L) return(format(sprintf("[%d,]", positions), justify = "right"))
  if (dimension == 2L) sprintf("[,%d]", positions) else as.character(positions)
}

tail.array <- function(x, n = 6L, keepnums = TRUE, addrownums, ...) {
  if (!missing(addrownums)) {
    warnOfAddrownums()
    if (missing(keepnums)) keepnums <- addrownums
  }
  if (identical(oldClass(x), "data.frame") && length(x) > 0L && length(n) == 1L && !is.na(n) && n != 0L) {
    rows <- lastPositions(n, dim(x)[1L])
    return(x[rows, , drop = FALSE])
  }
  checkHT(n, dim(x))
  positions <- cornerPositions(n, dim(x), lastPositions)
  corner <- cornerOf(x, positions)
  if (!keepnums || length(positions) < 2L) return(corner)
  labels <- dimnames(corner)
  if (is.null(labels)) labels <- vector("list", length(positions))
  unlabelled <- which(lengths(labels) == 0L & lengths(positions) > 0L)
  for (k in unlabelled) labels[[k]] <- positionLabels(positions[[k]], k)
  if (length(unlabelled) > 0L) dimnames(corner) <- labels
  corner
}

tail.matrix <- tail.array

tail.data.frame <- tail.array

numberedLines <- function(f) {
  lines <- deparse(f)
  matrix(lines, dimnames = list(seq_along(lines), ""))
}

head.function <- function(x, n = 6L, ...) {
  checkHT(n, NULL)
  noquote(head.array(numberedLines(x), n))
}

tail.function <- function(x, n = 6L, ...) {
  checkHT(n, NULL)
  noquote(tail.array(numberedLines(x), n))
}

head.ftable <- function(x, n = 6L, ...) {
  checkHT(n, dim(x))
  cells <- format(x)
  labelExtents <- (dim(cells) - dim(x))[seq_along(n)]
  dimnames(cells) <- lapply(dim(cells), character)
  noquote(head.array(cells, ifelse(n < 0L, n, n + labelExtents)))
}

tail.ftable <- function(x, n = 6L, keepnums = FALSE, addrownums, ...) {
  if (!missing(addrownums)) {
    warnOfAddrownums()
    if (missing(keepnums)) keepnums <- addrownums
  }
  cells <- format(x)
  dimnames(cells) <- list(if (!keepnums) character(nrow(cells)), character(ncol(cells)))
  noquote(tail.array(cells, n, keepnums = keepnums))
}
