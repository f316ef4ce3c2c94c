# Reading the source references and parse data that keep.source leaves on code.

getSrcref <- function(x) {
  if (inherits(x, "srcref")) return(x)
  if (isS4(x) && methods::is(x, "MethodDefinition")) x <- methods::unRematchDefinition(x)
  reference <- attr(x, "srcref")
  if (is.null(reference) && typeof(x) == "closure") attr(body(x), "srcref") else reference
}

srcfileOf <- function(x) {
  own <- attr(x, "srcfile")
  if (!is.null(own)) return(own)
  reference <- getSrcref(x)
  attr(if (is.list(reference) && length(reference) > 0L) reference[[1L]] else reference, "srcfile")
}

getSrcFilename <- function(x, full.names = FALSE, unique = TRUE) {
  references <- getSrcref(x)
  if (!is.list(references)) references <- list(references)
  paths <- as.character(unlist(lapply(references, function(reference) attr(reference, "srcfile")$filename)))
  if (unique) paths <- unique(paths)
  if (full.names) paths else basename(paths)
}

getSrcDirectory <- function(x, unique = TRUE) {
  directories <- dirname(getSrcFilename(x, full.names = TRUE, unique = unique))
  if (unique) unique(directories) else directories
}

getSrcLocation <- function(x, which = c("line", "column", "byte", "parse"), first = TRUE) {
  references <- getSrcref(x)
  if (is.null(references)) return(NULL)
  ends <- switch(match.arg(which), line = c(1L, 3L), column = 5:6, byte = c(2L, 4L), parse = 7:8)
  if (!is.list(references)) references <- list(references)
  vapply(references, function(reference) unclass(reference)[ends[if (first) 1L else 2L]], 0L)
}

removeSource <- function(fn) {
  if (is.primitive(fn)) return(fn)
  if (is.language(fn)) return(withoutReferences(fn))
  if (!is.function(fn)) stop("argument is not a function or language object:", typeof(fn))
  bare <- as.function(lapply(c(as.list(formals(fn)), list(body(fn))), withoutReferences), environment(fn))
  kept <- attributes(fn)
  kept$srcref <- NULL
  if (length(kept) > 0L) attributes(bare) <- kept
  if (isS4(fn)) asS4(bare) else bare
}

withoutReferences <- function(code) {
  if (missing(code)) return(quote(expr = ))
  if (inherits(code, "srcref")) return(NULL)
  if (!is.call(code) && !is.expression(code) && typeof(code) != "pairlist") return(code)
  parts <- lapply(as.list(unclass(code)), withoutReferences)
  bare <- if (is.call(code)) as.call(parts) else as.vector(parts, typeof(code))
  for (name in setdiff(names(attributes(code)), c("names", "srcref", "srcfile", "wholeSrcref"))) {
    attr(bare, name) <- attr(code, name)
  }
  bare
}

getParseData <- function(x, includeText = NA) {
  srcfile <- if (inherits(x, "srcfile")) x else srcfileOf(x)
  if (inherits(srcfile, "srcfilealias")) srcfile <- srcfile$original
  table <- srcfile$parseData
  if (is.null(table)) return(NULL)
  field <- function(row) unclass(table)[row, ]
  items <- data.frame(
    line1 = field(1L), col1 = field(2L), line2 = field(3L), col2 = field(4L), id = field(7L), parent = field(8L),
    token = attr(table, "tokens"), terminal = field(5L) == 1L, text = attr(table, "text")
  )
  items <- items[order(items$line1, items$col1, -items$line2, -items$col2, items$id), ]
  rownames(items) <- items$id
  attr(items, "srcfile") <- srcfile
  if (isTRUE(includeText)) items$text <- getParseText(items, items$id)
  if (isFALSE(includeText)) items$text <- NULL
  items
}

getParseText <- function(parseData, id) {
  vapply(match(id, parseData$id), function(row) {
    if (is.na(row)) return(NA_character_)
    if (!is.null(parseData$text) && nzchar(parseData$text[row])) return(parseData$text[row])
    lines <- getSrcLines(attr(parseData, "srcfile"), parseData$line1[row], parseData$line2[row])
    last <- length(lines)
    lines[last] <- substr(lines[last], 1L, characterAtColumn(lines[last], parseData$col2[row]))
    lines[1L] <- substring(lines[1L], characterAtColumn(lines[1L], parseData$col1[row]))
    paste(lines, collapse = "\n")
  }, "")
}

# Columns count a tab as reaching the next multiple of eight.
characterAtColumn <- function(line, column) {
  if (!grepl("\t", line, fixed = TRUE)) return(column)
  step <- function(at, character) if (character == "\t") at + 8L - at %% 8L else at + 1L
  sum(unlist(Reduce(step, strsplit(line, "")[[1L]], 0L, accumulate = TRUE)) < column)
}
