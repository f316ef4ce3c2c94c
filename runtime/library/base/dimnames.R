# The labels of rows, columns and further dimensions.

rownames <- function(x, do.NULL = TRUE, prefix = "row") {
  labels <- dimnames(x)[[1L]]
  if (!is.null(labels) || do.NULL) labels else paste0(prefix, seq_len(NROW(x)), recycle0 = TRUE)
}

colnames <- function(x, do.NULL = TRUE, prefix = "col") {
  if (do.NULL && is.data.frame(x)) return(names(x))
  labels <- dimnames(x)[[2L]]
  if (!is.null(labels) || do.NULL) labels else paste0(prefix, seq_len(NCOL(x)), recycle0 = TRUE)
}

# The dimnames `labels` of an array of `rank` dimensions, with `value` as the labels of rows (`margin` 1) or columns
# (`margin` 2). NULL if there are no labels before or after.
.replaceLabels <- function(labels, rank, margin, value) {
  if (is.null(labels) && is.null(value)) return(NULL)
  if (is.null(labels)) labels <- vector("list", rank)
  if (length(labels) < margin) {
    .stopIn(sys.call(-1L), c(
      "attempt to set 'rownames' on an object with no dimensions",
      "attempt to set 'colnames' on an object with less than two dimensions"
    )[margin])
  }
  labels[margin] <- list(value)
  labels
}

`rownames<-` <- function(x, value) {
  if (is.data.frame(x)) return(`row.names<-`(x, value = value))
  dn <- .replaceLabels(dimnames(x), length(dim(x)), 1L, value)
  if (length(dn)) dimnames(x) <- dn
  x
}

`colnames<-` <- function(x, value) {
  if (is.data.frame(x)) return(`names<-`(x, value = value))
  dn <- .replaceLabels(dimnames(x), length(dim(x)), 2L, value)
  if (length(dn)) dimnames(x) <- dn
  x
}

provideDimnames <- function(x, sep = "", base = list(LETTERS), unique = TRUE, use.names = FALSE) {
  extents <- dim(x)
  labels <- dimnames(x)
  if (is.null(labels)) labels <- vector("list", length(extents))
  unlabelled <- which(vapply(labels, is.null, NA))
  for (axis in unlabelled) {
    made <- rep_len(base[[(axis - 1L) %% length(base) + 1L]], extents[axis])
    labels[[axis]] <- if (unique) make.unique(made, sep = sep) else made
  }
  if (use.names) {
    titles <- names(labels) %||% character(length(labels))
    isUntitled <- !nzchar(titles)
    titles[isUntitled] <- rep_len(names(base) %||% ".", length(titles))[isUntitled]
    names(labels) <- if (unique) make.unique(titles, sep = sep) else titles
  }
  if (length(unlabelled) || use.names) dimnames(x) <- labels
  x
}

labels <- function(object, ...) UseMethod("labels")

labels.default <- function(object, ...) {
  orPositions <- function(known, count) if (length(known) > 0L) known else as.character(seq_len(count))
  extents <- dim(object)
  if (length(extents) == 0L) return(orPositions(names(object), length(object)))
  result <- dimnames(object)
  if (is.null(result)) result <- vector("list", length(extents))
  result[] <- Map(orPositions, result, extents)
  result
}
