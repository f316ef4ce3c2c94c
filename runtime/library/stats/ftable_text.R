# Flat contingency tables as text.

# A row per combination of levels and a column per variable; a label shows only where it changes.
raggedLabels <- function(levels, quoted) {
  sizes <- lengths(levels)
  labels <- matrix("", prod(sizes), length(levels))
  for (k in seq_along(levels)) {
    span <- prod(sizes[-seq_len(k)])
    labels[seq.int(1L, by = span, length.out = prod(sizes[seq_len(k)])), k] <- quoted(levels[[k]])
  }
  labels
}

format.ftable <- function(x, quote = TRUE, digits = getOption("digits"),
                          method = c("non.compact", "row.compact", "col.compact", "compact"), lsep = " | ",
                          justify = c("left", "right"), ...) {
  checkFtable(x)
  method <- match.arg(method)
  quoted <- function(text) if (quote) paste0("\"", text, "\"", recycle0 = TRUE) else paste0(text)
  titles <- function(levels) if (is.null(names(levels))) character(length(levels)) else names(levels)
  rows <- attr(x, "row.vars")
  columns <- attr(x, "col.vars")
  # The row variables' names stand on line `top`, and the column variables' names in column `left`.
  top <- max(1L, length(columns) + (method %in% c("non.compact", "col.compact")))
  left <- max(1L, length(rows) + (method %in% c("non.compact", "row.compact")))
  cells <- matrix("", top + nrow(x), left + ncol(x))
  cells[top, seq_along(rows)] <- quoted(titles(rows))
  cells[seq_along(columns), left] <- quoted(titles(columns))
  if (top == length(columns) && left == length(rows)) {
    cells[top, left] <- paste(titles(rows)[left], titles(columns)[top], sep = lsep)
  }
  cells[-seq_len(top), seq_along(rows)] <- raggedLabels(rows, quoted)
  cells[seq_along(columns), -seq_len(left)] <- t(raggedLabels(columns, quoted))
  cells[-seq_len(top), -seq_len(left)] <- format(unclass(x), digits = digits, ...)
  justify <- rep_len(justify, 2L)
  for (j in seq_len(ncol(cells))) cells[, j] <- format(cells[, j], justify = justify[1L + (j > left)])
  cells
}

write.ftable <- function(x, file = "", quote = TRUE, append = FALSE, digits = getOption("digits"), sep = " ", ...) {
  cells <- format(x, quote = quote, digits = digits, ...)
  cat(apply(cells, 1L, paste, collapse = sep), file = file, append = append, sep = "\n")
  invisible(x)
}

print.ftable <- function(x, digits = getOption("digits"), ...) write.ftable(x, quote = FALSE, digits = digits, ...)

# The variables that the first lines name, and how many `lines` they take.
ftableHeader <- function(fields) {
  counts <- lengths(fields)
  if (counts[1L] == 1L && length(fields) > 2L) {
    # Only the first line of data has every row label, and the fullest of the others lacks the first.
    rows <- counts[3L] - min(counts[-(1:2)]) + 1L
    columns <- setNames(list(fields[[2L]][-seq_len(rows)]), fields[[1L]])
    return(list(rows = fields[[2L]][seq_len(rows)], columns = columns, lines = 2L))
  }
  columns <- list()
  for (k in seq_len(max(0L, length(fields) - 2L))) {
    columns <- c(columns, setNames(list(unique(fields[[k]][-1L])), fields[[k]][1L]))
    if (counts[k + 2L] == counts[k + 1L] + prod(lengths(columns))) {
      return(list(rows = fields[[k + 1L]], columns = columns, lines = k + 1L))
    }
  }
  stop("'row.var.names' missing")
}

read.ftable <- function(file, sep = "", quote = "\"", row.var.names, col.vars, skip = 0) {
  if (!is.character(file) && !inherits(file, "connection")) stop("'file' must be a character string or connection")
  lines <- readLines(if (identical(file, "")) stdin() else file)
  fields <- lapply(lines[seq_along(lines) > skip], function(line) {
    found <- scan(text = line, what = "", sep = sep, quote = quote, strip.white = TRUE, quiet = TRUE)
    found[nzchar(found)]
  })
  fields <- fields[lengths(fields) > 0L]
  if (missing(row.var.names)) {
    header <- ftableHeader(fields)
    row.var.names <- header$rows
    col.vars <- header$columns
    fields <- fields[-seq_len(header$lines)]
  } else if (missing(col.vars) || !is.list(col.vars)) {
    stop("'col.vars' missing or incorrect")
  }
  width <- prod(lengths(col.vars))
  depth <- length(row.var.names)
  rows <- lapply(seq_len(depth), function(k) {
    positions <- lengths(fields) - width - depth + k
    unique(unlist(Map(`[`, fields[positions > 0L], positions[positions > 0L])))
  })
  counts <- as.numeric(unlist(lapply(fields, utils::tail, width)))
  if (length(counts) != prod(lengths(rows)) * width) stop("the counts do not fill the table that the labels describe")
  structure(
    matrix(counts, ncol = width, byrow = TRUE),
    class = "ftable", row.vars = setNames(rows, row.var.names), col.vars = col.vars
  )
}
