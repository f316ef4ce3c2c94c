# The print generic and its methods for base classes.

print <- function(x, ...) UseMethod("print")

print.function <- function(x, useSource = TRUE, ...) print.default(x, useSource = useSource, ...)

.levelsThatFit <- function(labels, separator, width) {
  used <- cumsum(nchar(labels, "width") + nchar(separator))
  max(1L, sum(used <= width - 15L))
}

.printLevels <- function(labels, separator, most) {
  count <- length(labels)
  if (count <= most) return(cat("Levels: ", paste(labels, collapse = separator), "\n", sep = ""))
  shown <- c(labels[seq_len(max(1L, most - 1L))], "...", if (most > 1L) labels[count])
  cat(count, " Levels: ", paste(shown, collapse = separator), "\n", sep = "")
}

print.factor <- function(x, quote = FALSE, max.levels = NULL, width = getOption("width"), ...) {
  ordered <- is.ordered(x)
  if (length(x) == 0L) {
    cat(if (ordered) "ordered" else "factor", "()\n", sep = "")
  } else {
    labels <- as.character(x)
    kept <- attributes(x)
    attributes(labels) <- kept[!names(kept) %in% c("levels", "class")]
    print(labels, quote = quote, ...)
  }
  if (is.null(max.levels) || max.levels > 0L) {
    labels <- encodeString(levels(x), quote = if (quote) "\"" else "")
    separator <- if (ordered) " < " else " "
    .printLevels(labels, separator, if (is.null(max.levels)) .levelsThatFit(labels, separator, width) else max.levels)
  }
  invisible(x)
}

# The formatted array `values`. NA shows as `naText` and 0 as `zeroText`, where those are not NULL.
.formatTableCells <- function(values, naText, zeroText, ...) {
  cells <- format(values, ...)
  if (length(zeroText) && is.numeric(values)) cells[which(values == 0)] <- zeroText
  if (length(naText) && anyNA(values)) cells[is.na(values)] <- naText
  cells
}

print.table <- function(x, digits = getOption("digits"), quote = FALSE, na.print = "", zero.print = "0",
                        right = is.numeric(x) || is.complex(x), justify = "none", ...) {
  .printLayout(if (0L %in% dim(x)) "< table of extent {extent} >\n" else "{cells}", x,
    extent = paste(dim(x), collapse = " x "),
    cells = function() {
      cells <- .formatTableCells(unclass(x), na.print, setdiff(zero.print, "0"), digits = digits, justify = justify)
      print(cells, right = right, quote = quote, ...)
    }
  )
}

print.listof <- function(x, nl = TRUE, ...) {
  titles <- if (is.null(names(x))) paste("Component", seq_along(x)) else names(x)
  for (i in seq_along(x)) {
    cat(titles[i], if (nl) ":\n" else ": ")
    print(x[[i]], ...)
    if (nl) cat("\n")
  }
  invisible(x)
}

print.simple.list <- function(x, ...) print(noquote(cbind(`_` = unlist(x))), ...)

print.Dlist <- function(x, ...) {
  if (!is.list(x) && !is.matrix(x) && is.null(names(x))) return(NextMethod())
  writeLines(formatDL(x, ...))
  invisible(x)
}

.withClassOf <- function(value, x) {
  oldClass(value) <- oldClass(x)
  value
}

`[.listof` <- function(x, i, ...) .withClassOf(NextMethod("["), x)

`[.simple.list` <- function(x, i, ...) .withClassOf(NextMethod("["), x)

`[.Dlist` <- function(x, i, ...) .withClassOf(NextMethod("["), x)

noquote <- function(obj, right = FALSE) {
  if (!is.null(obj) && !inherits(obj, "noquote")) {
    class(obj) <- c(oldClass(obj), if (right) c(right = "noquote") else "noquote")
  }
  obj
}

print.noquote <- function(x, quote = FALSE, right = FALSE, ...) {
  plain <- x
  classes <- attr(x, "class")
  if (missing(right)) right <- "right" %in% names(classes)[classes == "noquote"]
  attr(plain, "class") <- if (any(classes != "noquote")) classes[classes != "noquote"]
  print(plain, quote = quote, right = right, ...)
  invisible(x)
}

c.noquote <- function(..., recursive = FALSE) {
  structure(c(unlist(lapply(list(...), unclass), recursive = recursive)), class = "noquote")
}

`[.noquote` <- function(x, ...) {
  part <- unclass(x)[...]
  if (!is.null(part)) attr(part, "legend") <- attr(x, "legend")
  .withClassOf(part, x)
}

as.matrix.noquote <- function(x, ...) noquote(NextMethod("as.matrix"))
