# Coercion to and from data frames.

as.data.frame <- function(x, row.names = NULL, optional = FALSE, ...) {
  if (is.null(x)) return(as.data.frame(list()))
  UseMethod("as.data.frame")
}

as.data.frame.default <- function(x, ...) {
  if (is.vector(x) || is.atomic(x)) return(as.data.frame.vector(x, ...))
  stop(sprintf("cannot coerce class %s to a data.frame", sQuote(deparse(class(x))[1L])))
}

as.data.frame.data.frame <- function(x, row.names = NULL, ...) {
  subclassCount <- match("data.frame", oldClass(x), 1L) - 1L
  if (subclassCount) class(x) <- oldClass(x)[-seq_len(subclassCount)]
  if (is.null(row.names)) return(x)
  rowCount <- .row_names_info(x, 2L)
  if (rowCount == length(row.names)) return(`attr<-`(x, "row.names", row.names))
  stop("invalid 'row.names', length ", length(row.names), " for a data frame with ", .describeRows(rowCount))
}

as.data.frame.vector <- function(x, row.names = NULL, optional = FALSE, ..., nm = deparse1(substitute(x))) {
  if (!optional) force(nm)
  rows <- length(x)
  if (!is.null(row.names) && !((is.character(row.names) || is.integer(row.names)) && length(row.names) == rows)) {
    stop(sprintf("'row.names' is not a character or integer vector of length %d", rows))
  }
  if (is.null(row.names)) {
    row.names <- if (rows == 0L) character() else names(x)
    if (length(row.names) != rows || anyDuplicated(row.names)) row.names <- .set_row_names(rows)
  }
  if (!is.null(names(x))) names(x) <- NULL
  frame <- list(x)
  if (!optional) names(frame) <- nm
  attr(frame, "row.names") <- row.names
  class(frame) <- "data.frame"
  frame
}

as.data.frame.logical <- as.data.frame.vector
as.data.frame.integer <- as.data.frame.vector
as.data.frame.numeric <- as.data.frame.vector
as.data.frame.complex <- as.data.frame.vector
as.data.frame.raw <- as.data.frame.vector
as.data.frame.factor <- as.data.frame.vector
as.data.frame.ordered <- as.data.frame.vector
as.data.frame.noquote <- as.data.frame.vector
as.data.frame.Date <- as.data.frame.vector
as.data.frame.POSIXct <- as.data.frame.vector
as.data.frame.difftime <- as.data.frame.vector
as.data.frame.numeric_version <- as.data.frame.vector

as.data.frame.POSIXlt <- function(x, row.names = NULL, optional = FALSE, ...) {
  frame <- as.data.frame.vector(as.POSIXct(x), row.names, optional, ...)
  if (!optional) names(frame) <- deparse1(substitute(x))
  frame
}

as.data.frame.character <- function(x, ..., stringsAsFactors = FALSE) {
  title <- substitute(x)
  if (stringsAsFactors) x <- factor(x)
  if ("nm" %in% ...names()) as.data.frame.vector(x, ...) else as.data.frame.vector(x, ..., nm = deparse1(title))
}

as.data.frame.ts <- function(x, ...) if (is.matrix(x)) as.data.frame.matrix(x, ...) else as.data.frame.vector(x, ...)

# Shortens the names that have more than `limit` bytes; TRUE stands for 256 and FALSE for no limit.
.cutNames <- function(titles, limit) {
  if (isTRUE(limit)) limit <- 256L
  long <- limit > 0L & nchar(titles, "bytes", keepNA = FALSE) > limit
  if (any(long)) titles[long] <- paste(substr(titles[long], 1L, limit - 6L), "...")
  titles
}

as.data.frame.list <- function(x, row.names = NULL, optional = FALSE, ..., cut.names = FALSE, col.names = names(x),
                               fix.empty.names = TRUE, new.names = !missing(col.names), check.names = !optional,
                               stringsAsFactors = FALSE) {
  titles <- if (new.names) col.names else names(x)
  titles <- .cutNames(titles, cut.names)
  # A column named like an argument of data.frame() travels under an alias.
  settings <- list(check.names = check.names, fix.empty.names = fix.empty.names, stringsAsFactors = stringsAsFactors)
  clashing <- titles %in% c("row.names", "check.rows", names(settings))
  titles[clashing] <- paste0("..alias.", titles[clashing])
  x <- as.list(x)
  names(x) <- if (length(titles) > 0L) titles
  if (!missing(row.names)) settings["row.names"] <- list(row.names)
  frame <- do.call(data.frame, c(x, settings))
  if (any(clashing)) names(frame) <- sub("..alias.", "", names(frame), fixed = TRUE)
  if (new.names && !check.names && length(frame) == length(titles)) names(frame)[is.na(titles)] <- NA
  frame
}

as.data.frame.matrix <- function(x, row.names = NULL, optional = FALSE, make.names = TRUE, ...,
                                 stringsAsFactors = FALSE) {
  rows <- nrow(x)
  if (is.null(row.names)) row.names <- dimnames(x)[[1L]]
  titles <- dimnames(x)[[2L]]
  as_factors <- stringsAsFactors && is.character(x)
  columns <- lapply(seq_len(ncol(x)), function(j) {
    column <- as.vector(x[, j])
    if (as_factors) as.factor(column) else column
  })
  if (!is.null(titles) || !optional || ncol(x) == 0L) {
    numbered <- sprintf("V%d", seq_along(columns))
    names(columns) <- if (is.null(titles)) numbered else ifelse(nzchar(titles), titles, numbered)
  }
  class(columns) <- "data.frame"
  attr(columns, "row.names") <- .set_row_names(rows)
  if (length(row.names) == rows && rows > 0L) .rowNamesDF(columns, make.names = make.names) <- row.names
  columns
}

as.data.frame.model.matrix <- function(x, row.names = NULL, optional = FALSE, make.names = TRUE, ...) {
  frame <- list(x)
  if (!optional) names(frame) <- deparse(substitute(x))[[1L]]
  class(frame) <- "data.frame"
  attr(frame, "row.names") <- .set_row_names(nrow(x))
  if (is.null(row.names)) row.names <- dimnames(x)[[1L]]
  if (!is.null(row.names)) {
    if (length(row.names) != nrow(x)) stop(sprintf("supplied %d row names for %d rows", length(row.names), nrow(x)))
    .rowNamesDF(frame, make.names = make.names) <- as.character(row.names)
  }
  frame
}

# The array `x` as a matrix with the same rows. A column's name joins its labels, or indices, in the other dimensions.
.flattenToMatrix <- function(x) {
  extents <- dim(x)
  labels <- dimnames(x)
  headers <- NULL
  for (k in seq_along(labels)[-1L]) {
    suffixes <- labels[[k]] %||% seq_len(extents[k])
    headers <- if (k == 2L) as.character(suffixes) else c(outer(headers, suffixes, paste, sep = "."))
  }
  flat <- `dim<-`(x, c(extents[1L], prod(extents[-1L])))
  if (length(labels)) `dimnames<-`(flat, list(labels[[1L]], headers)) else flat
}

as.data.frame.array <- function(x, row.names = NULL, optional = FALSE, ...) {
  if (length(dim(x)) > 1L) return(as.data.frame.matrix(.flattenToMatrix(x), row.names, optional, ...))
  column <- as.data.frame.vector(c(x), row.names, TRUE, ...)
  if (optional) column else `names<-`(column, deparse(substitute(x), nlines = 1L))
}

as.data.frame.AsIs <- function(x, row.names = NULL, optional = FALSE, ...) {
  frame <- if (length(dim(x)) == 2L) {
    as.data.frame.model.matrix(x, row.names, optional = TRUE)
  } else {
    wrapped <- as.data.frame.vector(x, row.names, optional = TRUE)
    structure(list(x), row.names = .row_names_info(wrapped, 0L), class = "data.frame")
  }
  if (!optional) names(frame) <- deparse1(substitute(x))
  frame
}

as.list.data.frame <- function(x, ...) {
  x <- unclass(x)
  attr(x, "row.names") <- NULL
  x
}

as.vector.data.frame <- function(x, mode = "any") {
  x <- as.list.data.frame(x)
  if (mode %in% c("any", "list")) x else as.vector(x, mode)
}

# The columns of a frame with those of its matrix and data frame columns spread out, named as when printed.
.flatColumns <- function(x) {
  columns <- as.list.data.frame(x)
  if (all(lengths(lapply(columns, dim)) < 2L)) return(columns)
  spread <- lapply(seq_along(columns), function(j) {
    column <- columns[[j]]
    if (length(dim(column)) < 2L) return(columns[j])
    if (is.data.frame(column)) column <- as.matrix(column)
    if (length(dim(column)) > 2L) dim(column) <- c(nrow(column), prod(dim(column)[-1L]))
    parts <- lapply(seq_len(ncol(column)), function(k) column[, k])
    suffixes <- if (is.null(colnames(column))) seq_along(parts) else colnames(column)
    title <- names(columns)[j]
    structure(parts, names = if (length(parts) == 1L) title else paste(title, suffixes, sep = ".", recycle0 = TRUE))
  })
  unlist(spread, recursive = FALSE)
}

.keptRowNames <- function(x, rownames.force) {
  if (if (is.na(rownames.force)) .row_names_info(x) > 0L else rownames.force) row.names(x)
}

.columnText <- function(column) {
  if (is.character(column)) return(column)
  text <- if (length(levels(column)) > 0L || is.logical(column)) as.character(column) else format(column)
  replace(text, is.na(column), NA)
}

as.matrix.data.frame <- function(x, rownames.force = NA, ...) {
  extents <- dim(x)
  row_names <- .keptRowNames(x, rownames.force)
  if (any(extents == 0L)) return(array(NA, extents, list(row_names, names(x))))
  columns <- .flatColumns(x)
  titles <- names(columns)
  is_number <- function(column) is.numeric(column) || is.logical(column) || is.complex(column)
  if (!all(vapply(columns, function(column) is.atomic(column) || inherits(column, "POSIXlt"), NA))) {
    columns <- lapply(columns, function(column) as.list(as.vector(column)))
  } else if (!all(vapply(columns, is_number, NA))) {
    columns <- lapply(columns, .columnText)
  }
  values <- unlist(columns, recursive = FALSE, use.names = FALSE)
  dim(values) <- c(extents[1L], length(values) / extents[1L])
  dimnames(values) <- list(row_names, titles)
  values
}

data.matrix <- function(frame, rownames.force = NA) {
  if (!is.data.frame(frame)) return(as.matrix(frame))
  columns <- lapply(frame, function(column) {
    if (is.character(column)) column <- factor(column)
    if (is.logical(column) || is.factor(column)) as.integer(column) else if (is.numeric(column)) column else {
      as.numeric(column)
    }
  })
  blank <- if (all(vapply(columns, is.integer, NA))) NA_integer_ else NA_real_
  x <- matrix(blank, nrow(frame), ncol(frame), dimnames = list(.keptRowNames(frame, rownames.force), names(frame)))
  for (i in seq_along(columns)) x[, i] <- columns[[i]]
  x
}

t.data.frame <- function(x) t(as.matrix(x))

# A column that is itself a data frame becomes its columns, under their own name if there is only one.
.spreadFrameColumns <- function(columns) {
  parts <- Map(columns, names(columns), f = function(column, name) {
    if (!is.data.frame(column)) return(structure(list(column), names = name))
    structure(
      as.list(column), names = if (length(column) > 1L) paste(name, names(column), sep = ".") else names(column)
    )
  })
  do.call(c, unname(parts))
}

format.data.frame <- function(x, ..., justify = "none", cut.names = TRUE) {
  columns <- lapply(as.list.data.frame(x), function(column) format(column, ..., justify = justify))
  rows <- .row_names_info(x, 2L)
  for (j in seq_along(columns)) {
    text <- columns[[j]]
    if (NROW(text) != rows) {
      warning("corrupt data frame: columns will be truncated or padded with NAs")
      text <- .takeRows(text, match(seq_len(rows), seq_len(NROW(text))))
    }
    if (is.character(text) && length(dim(text)) < 2L) oldClass(text) <- "AsIs"
    if (length(dim(text)) > 2L) text <- as.matrix(as.data.frame(text, optional = TRUE))
    columns[[j]] <- text
  }
  if (any(vapply(columns, is.data.frame, NA))) columns <- .spreadFrameColumns(columns)
  if (length(columns) > 0L && !is.null(names(columns))) names(columns) <- .cutNames(names(columns), cut.names)
  .newFrame(columns, row.names(x))
}

# The character matrix that shows the data frame `x`. `rowLabels` is TRUE for its row names, FALSE, or the labels.
.formatFrameCells <- function(x, digits, rowLabels) {
  cells <- format.data.frame(x, digits = digits, na.encode = FALSE) |> as.matrix()
  headers <- colnames(cells)
  if (anyNA(headers)) colnames(cells) <- replace(headers, is.na(headers), if (is.null(names(x))) "" else "NA")
  if (isTRUE(rowLabels)) cells else `rownames<-`(cells, if (isFALSE(rowLabels)) character(nrow(cells)) else rowLabels)
}

.printEmptyFrame <- function(x, rowCount) {
  layout <- if (length(x)) "{headers}<0 rows> (or 0-length row.names)\n" else "data frame with 0 columns and {rows}\n"
  .printLayout(layout, x, headers = function() print.default(names(x), quote = FALSE), rows = .describeRows(rowCount))
}

.describeRows <- function(count) sprintf(ngettext(count, "%d row", "%d rows"), count)

print.data.frame <- function(x, ..., digits = NULL, quote = FALSE, right = TRUE, row.names = TRUE, max = NULL) {
  rowCount <- .row_names_info(x, 2L)
  if (rowCount == 0L || length(x) == 0L) return(.printEmptyFrame(x, rowCount))
  cellLimit <- max %||% getOption("max.print", 99999L)
  if (!is.finite(cellLimit)) stop("invalid 'max' / getOption(\"max.print\"): ", cellLimit)
  omittedCount <- rowCount - cellLimit %/% length(x)
  leading <- if (omittedCount > 0L) x[seq_len(rowCount - omittedCount), , drop = FALSE] else x
  print(.formatFrameCells(leading, digits, row.names), ..., quote = quote, right = right, max = cellLimit)
  if (omittedCount > 0L) cat(" [ reached 'max' / getOption(\"max.print\") -- omitted", omittedCount, "rows ]\n")
  invisible(x)
}

array2DF <- function(x, responseName = "Value", sep = "", base = list(LETTERS), simplify = TRUE, allowLong = TRUE) {
  labels <- dimnames(provideDimnames(unclass(x), sep = sep, base = base))
  keys <- expand.grid(labels, KEEP.OUT.ATTRS = FALSE, stringsAsFactors = FALSE)
  values <- unname(c(unclass(x)))
  cells <- if (simplify && is.list(values) && length(values) > 0L) .simplifyCells(values, responseName, sep, allowLong)
  if (is.null(cells)) return(list2DF(c(keys, structure(list(values), names = responseName))))
  keys <- keys[rep.int(seq_along(values), cells$rowCounts), , drop = FALSE]
  if (is.data.frame(cells$columns) || all(cells$rowCounts == 1L)) row.names(keys) <- NULL
  .newFrame(c(keys, cells$columns), .row_names_info(keys, 0L))
}

# The cells of a list array as a list of `columns`, with the `rowCounts` of the cells; NULL if they are irregular.
.simplifyCells <- function(values, responseName, sep, allowLong) {
  if (all(vapply(values, is.data.frame, NA)) && length(unique(lapply(values, names))) == 1L) {
    return(list(columns = do.call(rbind, c(values, make.row.names = FALSE)), rowCounts = vapply(values, nrow, 0L)))
  }
  isBare <- vapply(values, function(value) is.atomic(value) && is.null(names(value)), NA)
  if (all(isBare) && (allowLong || all(lengths(values) == 1L))) {
    return(list(columns = structure(list(unlist(values)), names = responseName), rowCounts = lengths(values)))
  }
  wide <- simplify2array(values, higher = FALSE)
  if (!is.matrix(wide)) return(if (is.atomic(wide)) .simplifyCells(as.list(unname(wide)), responseName, sep, TRUE))
  columns <- lapply(asplit(wide, 1L), function(row) if (is.list(row)) row else as.vector(row))
  names(columns) <- rownames(wide) %||% paste(responseName, seq_along(columns), sep = sep)
  list(columns = columns, rowCounts = rep.int(1L, length(values)))
}
