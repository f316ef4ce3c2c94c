# What the last top-level call left behind: its warnings and its call stack.

warnings <- function(...) {
  structure(get0("last.warning", baseenv(), inherits = FALSE, ifnotfound = list()), dots = list(...), class = "warnings")
}

`[.warnings` <- function(x, ...) structure(NextMethod("["), dots = attr(x, "dots"), class = class(x))

c.warnings <- function(..., recursive = FALSE) structure(NextMethod("c"), dots = attr(..1, "dots"), class = "warnings")

.warningKeys <- function(x) paste(names(x), vapply(unclass(x), deparse1, ""))

duplicated.warnings <- function(x, incomparables = FALSE, ...) duplicated(.warningKeys(x), incomparables, ...)

unique.warnings <- function(x, incomparables = FALSE, ...) x[!duplicated.warnings(x, incomparables, ...)]

print.warnings <- function(x, tags, header = ngettext(n, "Warning message:\n", "Warning messages:\n"), ...) {
  n <- length(x)
  if (n == 0L) return(invisible(x))
  if (missing(tags) || length(tags) == 0L) tags <- if (n == 1L) "" else paste0(seq_len(n), ": ")
  if (length(tags) != n) stop("'tags' must be a character vector of the same length as 'x'")
  cat(header)
  for (i in seq_len(n)) {
    do.call(cat, c(list(.warningText(tags[i], x[[i]], names(x)[i])), attr(x, "dots"), fill = TRUE))
  }
  invisible(x)
}

.warningText <- function(tag, call, message) {
  if (length(call) == 0L) return(paste0(tag, message))
  lines <- deparse(call, width.cutoff = 50L, nlines = 2L)
  width <- sum(nchar(c(tag, lines[1L], sub("\n.*", "", message)), "width"))
  paste0(tag, "In ", lines[1L], if (length(lines) > 1L) " ...", if (width > 75L) " :\n  " else " : ", message)
}

summary.warnings <- function(object, ...) {
  keys <- .warningKeys(object)
  first <- !duplicated(keys)
  structure(unclass(object)[first], counts = tabulate(match(keys, keys[first]), sum(first)), class = "summary.warnings")
}

print.summary.warnings <- function(x, ...) {
  counts <- attr(x, "counts")
  if (length(x) == 0L) {
    cat("No warnings\n")
  } else if (length(x) == 1L) {
    print.warnings(x, header = paste(counts, "identical warnings:\n"))
  } else {
    header <- sprintf("Summary of (a total of %d) warning messages:\n", sum(counts))
    print.warnings(x, tags = paste0(format(counts), "x : "), header = header)
  }
  invisible(x)
}

.traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", getOption("deparse.max.lines", -1L))) {
  stopifnot(length(max.lines) <= 1L)
  if (is.null(x)) {
    x <- get0(".Traceback", envir = baseenv(), inherits = FALSE)
  } else if (is.numeric(x)) {
    calls <- rev(as.list(sys.calls()))
    x <- as.pairlist(calls[seq_along(calls) > x])
  }
  for (i in seq_along(x)) {
    lines <- if (is.language(x[[i]])) deparse(x[[i]], control = c("keepInteger", "keepNA", "niceNames")) else x[[i]]
    if (isTRUE(max.lines > 0L) && length(lines) > max.lines) {
      lines <- structure(lines[seq_len(max.lines)], truncated = TRUE)
    }
    x[[i]] <- structure(lines, srcref = attr(x[[i]], "srcref"))
  }
  x
}

traceback <- function(x = NULL, max.lines = getOption("traceback.max.lines", getOption("deparse.max.lines", -1L))) {
  calls <- .traceback(x, max.lines = max.lines)
  if (length(calls) == 0L) cat("No traceback available", "\n")
  for (i in seq_along(calls)) {
    lines <- c(calls[[i]], if (isTRUE(attr(calls[[i]], "truncated"))) " ...")
    reference <- attr(calls[[i]], "srcref")
    if (!is.null(reference)) {
      place <- paste0(" at ", basename(attr(reference, "srcfile")$filename), "#", reference[1L])
      lines[length(lines)] <- paste0(lines[length(lines)], place)
    }
    label <- paste0(length(calls) - i + 1L, ": ")
    cat(paste0(c(label, rep(strrep(" ", nchar(label)), length(lines) - 1L)), lines), sep = "\n")
  }
  invisible(calls)
}
