# Tag files, with which editors jump to definitions.

# The top-level assignments of a file: each name, its line, and the byte offset and text of that line.
findDefinitions <- function(file) {
  lines <- readLines(file, warn = FALSE)
  expressions <- parse(text = lines, keep.source = TRUE)
  getDefinedName <- function(code) {
    isDefinition <- is.call(code) && length(code) >= 2L && length(code[[2L]]) == 1L &&
      deparse1(code[[1L]]) %in% c("<-", "=", "<<-", "assign", "setGeneric", "setClass", "setMethod")
    if (isDefinition) as.character(code[[2L]]) else NA_character_
  }
  names <- vapply(expressions, getDefinedName, "")
  starts <- vapply(attr(expressions, "srcref"), `[[`, 0L, 1L)[!is.na(names)]
  offsets <- cumsum(c(0L, nchar(lines, "bytes") + 1L))
  list(name = names[!is.na(names)], line = starts, offset = offsets[starts], text = lines[starts])
}

formatEtags <- function(file) {
  found <- findDefinitions(file)
  entries <- sprintf("%s\177%s\001%d,%d", substring(found$text, 1L, 1L), found$name, found$line, found$offset)
  if (length(entries) > 0L) c("\f", paste0(file, ",", sum(nchar(entries, "bytes") + 1L)), entries)
}

formatCtags <- function(file) with(findDefinitions(file), sprintf("%s\t%s\t%d", name, file, line))

rtags <- function(path = ".", pattern = "\\.[RrSs]$", recursive = FALSE,
                  src = list.files(path = path, pattern = pattern, full.names = TRUE, recursive = recursive),
                  keep.re = NULL, ofile = "", append = FALSE, verbose = getOption("verbose"),
                  type = c("etags", "ctags")) {
  isCtags <- match.arg(type) == "ctags"
  if (!is.null(keep.re)) src <- grep(keep.re, src, value = TRUE)
  lines <- as.character(unlist(lapply(src, function(file) {
    if (verbose) message("Processing file ", file)
    tryCatch(if (isCtags) formatCtags(file) else formatEtags(file), error = function(e) {
      warning("cannot parse ", sQuote(file), ": ", conditionMessage(e), call. = FALSE)
      NULL
    })
  })))
  if (isCtags) lines <- sort(c(if (append && file.exists(ofile)) readLines(ofile), lines), method = "radix")
  cat(paste0(lines, "\n", recycle0 = TRUE), file = ofile, sep = "", append = append && !isCtags)
}
