# Writing objects as R source, and reading them back.

..deparseOpts <- c(
  "all", "keepInteger", "quoteExpressions", "showAttributes", "useSource", "warnIncomplete", "delayPromises",
  "keepNA", "S_compatible", "hexNumeric", "digits17", "niceNames", "exact"
)

deparse1 <- function(expr, collapse = " ", width.cutoff = 500L, ...) {
  paste(deparse(expr, width.cutoff, ...), collapse = collapse)
}

dput <- function(x, file = "", control = c("keepNA", "keepInteger", "niceNames", "showAttributes")) {
  .writeCode(deparse(x, 60L, backtick = TRUE, control = control), file, append = FALSE)
  invisible(x)
}

dget <- function(file, keep.source = FALSE) eval(parse(file = file, keep.source = keep.source))

dump <- function(list, file = "dumpdata.R", append = FALSE, control = "all", envir = parent.frame(), evaluate = TRUE) {
  if (length(list) > 0L && !is.character(list)) stop("character arguments expected")
  found <- vapply(list, exists, NA, envir = envir, USE.NAMES = FALSE)
  if (!any(found)) return(invisible(character()))
  for (name in list[!found]) warning(sprintf("object '%s' not found", name))
  forS <- "S_compatible" %in% control
  definition <- function(name) {
    pending <- if (!evaluate) .unforcedExpression(name, envir)
    code <- if (is.null(pending)) {
      deparse(get(name, envir = envir), 60L, backtick = TRUE, control = control)
    } else {
      paste0("<promise: ", deparse1(pending[[1L]]), ">")
    }
    c(paste(deparse(if (forS) name else as.name(name), backtick = TRUE), "<-"), code)
  }
  .writeCode(unlist(lapply(list[found], definition)), file, append)
  invisible(list[found])
}

.writeCode <- function(lines, file, append) {
  if (is.character(file)) cat(lines, file = file, sep = "\n", append = append) else writeLines(lines, file)
}

.slotsToDeparse <- function(object) {
  definition <- methods::getClassDef(class(object))
  if (!is.null(definition)) as.character(names(definition@slots))
}
