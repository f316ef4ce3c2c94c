# str(): the generic, its options and methods, and the walk through lists and attributes.
# The default method gathers its arguments in `style`, which the helpers here and in str_leaves.R read.

str <- function(object, ...) UseMethod("str")

strOptions <- function(strict.width = "no", digits.d = 3L, vec.len = 4L, list.len = 99L, deparse.lines = NULL,
                       drop.deparse.attr = TRUE,
                       formatNum = function(x, ...) format(x, trim = TRUE, drop0trailing = TRUE, ...)) {
  list(
    strict.width = strict.width, digits.d = digits.d, vec.len = vec.len, list.len = list.len,
    deparse.lines = deparse.lines, drop.deparse.attr = drop.deparse.attr, formatNum = formatNum
  )
}

currentStrOptions <- function() {
  settings <- strOptions()
  chosen <- getOption("str")
  if (is.list(chosen)) settings[names(chosen)] <- chosen
  settings
}

# Shows a component or attribute, one level down.
strPart <- function(part, style, give.length = style$give.length, indent = style$indent.str) {
  str(
    part, max.level = style$max.level, vec.len = style$vec.len, digits.d = style$digits.d,
    nchar.max = style$nchar.max, give.attr = style$give.attr, drop.deparse.attr = style$drop.deparse.attr,
    give.head = style$give.head, give.length = give.length, width = style$width, nest.lev = style$nest.lev + 1,
    indent.str = paste(indent, ".."), envir = style$envir, strict.width = "no", formatNum = style$formatNum,
    list.len = style$list.len, deparse.lines = style$deparse.lines
  )
}

strComponents <- function(object, style, marker = style$comp.str, indent = style$indent.str) {
  if (!is.na(style$max.level) && style$nest.lev >= style$max.level) return()
  count <- length(object)
  labels <- if (is.null(names(object))) character(count) else format(names(object))
  for (i in seq_len(min(count, style$list.len))) {
    cat(indent, marker, labels[i], ":", sep = "")
    strPart(object[[i]], style, indent = indent)
  }
  if (count > style$list.len) cat(indent, " [list output truncated]\n", sep = "")
}

strAttributes <- function(object, shown, style, indent = style$indent.str) {
  if (!style$give.attr) return()
  all <- attributes(object)
  for (name in names(all)[!names(all) %in% shown]) {
    cat(indent, "- attr(*, \"", name, "\")=", sep = "")
    strPart(all[[name]], style, style$give.length || inherits(style$give.length, "exceptInAttributes"), indent)
  }
}

classHeading <- function(classes) {
  paste0(if (length(classes) > 1L) "Classes " else "Class ", paste0("'", classes, "'", collapse = ", "), " ")
}

# Whether the methods of a list's class hide its components.
isHiddenList <- function(object) {
  if (!is.object(object)) return(FALSE)
  plain <- unclass(object)
  if (length(object) != length(plain)) return(TRUE)
  length(plain) > 0L && !isTRUE(tryCatch(
    !identical(class(object[[1L]]), class(object)) || identical(class(plain[[1L]]), class(object)),
    error = function(e) FALSE
  ))
}

strList <- function(object, style) {
  shown <- c("names", if (style$no.list) "class", if (is.data.frame(object)) c("row.names", "class"))
  parts <- object
  heading <- if (is.pairlist(object)) "Dotted pair list" else "List"
  if (isHiddenList(object)) {
    parts <- unclass(object)
    heading <- paste(classHeading(class(object)), "hidden list")
    shown <- c(shown, "class")
  }
  if (length(parts) > 0L) {
    if (!style$no.list) cat(heading, " of ", length(parts), "\n", sep = "")
    strComponents(parts, style)
  } else if (!is.data.frame(object)) {
    cat(if (is.null(names(object))) " list()\n" else " Named list()\n")
  }
  strAttributes(object, shown, style)
}

countOf <- function(count, noun) paste0(count, " ", noun, if (count != 1L) "s")

formalHeading <- function(kind, object, count, noun) {
  class <- class(object)
  cat(kind, " class '", class, "' [package \"", attr(class, "package"), "\"] with ", countOf(count, noun), "\n",
      sep = "")
}

strReferenceObject <- function(object, style) {
  definition <- methods::getClass(class(object))
  fields <- names(definition@fieldClasses)
  formalHeading("Reference", object, length(fields), "field")
  strComponents(mget(as.character(fields), as.environment(object)), style)
  all <- as.list(definition@refMethods, all.names = TRUE)
  standard <- names(methods::getClass("envRefClass")@refMethods)
  relevant <- sort(setdiff(names(all), standard))
  cat(style$indent.str, "and ", countOf(length(all), "method"), sep = "")
  if (length(relevant) == 0L) return(cat(".\n"))
  cat(", of which ", length(relevant), if (length(relevant) == 1L) " is " else " are ", " possibly relevant:\n",
    sep = "")
  lines <- strwrap(paste(relevant, collapse = ", "), style$width, indent = 2, exdent = 2, prefix = style$indent.str)
  writeLines(lines)
}

strFormalObject <- function(object, style) {
  if (is.environment(object) && methods::is(object, "envRefClass")) return(strReferenceObject(object, style))
  names <- methods::.slotNames(object)
  slots <- lapply(names, function(name) methods::slot(object, name))
  names(slots) <- names
  indent <- paste(style$indent.str, "..")
  formalHeading("Formal", object, length(slots), "slot")
  strComponents(slots, `[[<-`(style, "nest.lev", style$nest.lev + 1), "@ ", indent)
  others <- attributes(object)[!names(attributes(object)) %in% c(names, "class")]
  if (style$give.attr && length(others) > 0L) strComponents(others, style, "$ ", indent)
}

strObject <- function(object, style) {
  if (is.null(object)) return(cat(" NULL\n"))
  if (isS4(object) && is.object(object)) return(strFormalObject(object, style))
  if (is.list(object)) return(strList(object, style))
  leaf <- if (is.atomic(object)) describeVector(object, style) else describeLeaf(object, style)
  cat(leaf$text, "\n", sep = "")
  indent <- if (isTRUE(leaf$nested)) paste(style$indent.str, "..") else style$indent.str
  strAttributes(object, leaf$shown, style, indent)
}

strWithinWidth <- function(object, style, policy) {
  lines <- capture.output(invisible(strObject(object, style)))
  if (policy == "wrap") lines <- strwrap(lines, width = style$width, exdent = nchar(style$indent.str) + 2L)
  long <- nchar(lines, "width") > style$width
  kept <- strtrim(lines[long], style$width - 2L)
  open <- nchar(gsub("[^\"]", "", kept)) %% 2L == 1L
  kept[open] <- paste0(strtrim(kept[open], style$width - 3L), "\"")
  lines[long] <- paste0(kept, "..")
  writeLines(lines)
}

str.default <- function(object, max.level = NA, vec.len = strO$vec.len, digits.d = strO$digits.d, nchar.max = 128,
                        give.attr = TRUE, drop.deparse.attr = strO$drop.deparse.attr, give.head = TRUE,
                        give.length = give.head, width = getOption("width"), nest.lev = 0,
                        indent.str = paste(rep.int(" ", max(0, nest.lev + 1)), collapse = ".."), comp.str = "$ ",
                        no.list = FALSE, envir = baseenv(), strict.width = strO$strict.width,
                        formatNum = strO$formatNum, list.len = strO$list.len, deparse.lines = strO$deparse.lines,
                        ...) {
  delayedAssign("strO", currentStrOptions())
  style <- list(
    max.level = max.level, vec.len = vec.len, fills.line = missing(vec.len), digits.d = digits.d,
    nchar.max = nchar.max, give.attr = give.attr, drop.deparse.attr = drop.deparse.attr, give.head = give.head,
    # NA is a data frame's default: no lengths for its columns, but lengths for its attributes.
    give.length = give.length, width = width,
    nest.lev = nest.lev, indent.str = indent.str, comp.str = comp.str,
    no.list = no.list, envir = envir, formatNum = formatNum, list.len = list.len, deparse.lines = deparse.lines
  )
  policy <- if (identical(strict.width, "no")) "no" else match.arg(strict.width, c("no", "cut", "wrap"))
  if (policy == "no") strObject(object, style) else strWithinWidth(object, style, policy)
  invisible()
}

str.data.frame <- function(object, ...) {
  if (!is.data.frame(object)) {
    warning("str.data.frame() called with non-data.frame -- coercing to one.")
    object <- data.frame(object)
  }
  classes <- setdiff(class(object), "data.frame")
  if (length(classes) > 0L) cat("Classes", paste(sQuote(classes), collapse = ", "), "and ")
  cat("'data.frame':\t", nrow(object), " obs. of  ", countOf(length(object), "variable"), if (length(object)) ":", "\n",
      sep = "")
  columns <- function(..., give.length = structure(FALSE, class = "exceptInAttributes"), no.list) {
    str.default(object, ..., give.length = give.length, no.list = TRUE)
  }
  columns(...)
}

strTimes <- function(object, ..., give.head = TRUE, give.length = give.head, vec.len) {
  count <- length(object)
  if (count == 0L) return(str.default(object))
  cat(" ", class(object)[1L], if (give.length) paste0("[1:", count, "]"), ", format: ", sep = "")
  text <- as.vector(format(object[seq_len(min(count, 1000L))]))
  if (missing(vec.len)) return(str.default(text, ..., give.head = FALSE))
  str.default(text, ..., give.head = FALSE, vec.len = max(1, round((vec.len - 1) / 2)))
}

str.Date <- function(object, ...) strTimes(object, ...)

str.POSIXt <- function(object, ...) strTimes(object, ...)

ls.str <- function(pos = -1, name, envir, all.names = FALSE, pattern, mode = "any") {
  if (missing(envir)) {
    if (!missing(name)) pos <- name
    envir <- if (identical(pos, -1)) parent.frame() else as.environment(pos)
  }
  names <- if (missing(pattern)) ls(envir, all.names = all.names) else ls(envir, all.names = all.names,
    pattern = pattern)
  found <- vapply(names, exists, NA, envir = envir, mode = mode, inherits = FALSE)
  structure(names[found], envir = envir, mode = mode, class = "ls_str")
}

lsf.str <- function(pos = -1, envir, ...) {
  if (missing(envir)) envir <- if (identical(pos, -1)) parent.frame() else as.environment(pos)
  ls.str(envir = envir, mode = "function", ...)
}

print.ls_str <- function(x, max.level = 1, give.attr = FALSE, ..., digits = max(1, getOption("str")$digits.d)) {
  show <- function(value, ..., digits.d = digits) {
    str(value, max.level = max.level, give.attr = give.attr, digits.d = digits.d, ...)
  }
  for (name in x) {
    cat(name, ": ")
    found <- tryCatch(list(get(name, envir = attr(x, "envir"), mode = attr(x, "mode"))), error = conditionMessage)
    if (is.list(found)) show(found[[1L]], ...) else cat(if (grepl("is missing", found)) "<missing>" else found, "\n",
      sep = "")
  }
  invisible(x)
}
