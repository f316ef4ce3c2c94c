# Searching the R code of a source package for messages, foreign calls, and uses of T and F.

langElts <- c("(", "{", ":", "~", "<-", "<<-", "=", "[", "[[", "[[<-", "[<-", "@", "@<-", "$", "$<-", "&&", "||",
  "break",
  "for", "function", "if", "next", "repeat", "return", "while")

getCalleeName <- function(call) sub("^base:::?", "", deparse(call[[1L]], nlines = 1L))

# The calls in `code` that satisfy `isMatch`, in source order. `descends` says whether to search inside a call.
findCalls <- function(code, isMatch, descends = function(call) TRUE) {
  own <- if (is.call(code) && isMatch(code)) list(code)
  if (is.call(code) && !descends(code)) return(own)
  children <- as.list(code)
  children <- children[vapply(children, function(child) is.call(child) || is.pairlist(child), NA)]
  c(own, unlist(lapply(unname(children), findCalls, isMatch, descends), recursive = FALSE))
}

# The parsed code of each R file, named by path.
parsePackageCode <- function(dir, verbose = FALSE) {
  encoding <- if (file.exists(file.path(dir, "DESCRIPTION"))) declaredEncoding(dir) else NA
  files <- list_files_with_type(file.path(file_path_as_absolute(dir), "R"), "code", OS_subdirs = c("unix", "windows"))
  sapply(files, simplify = FALSE, function(file) {
    if (verbose) message("parsing ", sQuote(file, FALSE))
    parse(text = readSourceLines(file, encoding), keep.source = FALSE, srcfile = file)
  })
}

messageFunctions <- c("stop", "warning", "message", "packageStartupMessage", "gettext", "gettextf")

isUntranslated <- function(call) identical(call[["domain"]], NA)

getMessageArguments <- function(call) {
  arguments <- as.list(call)[-1L]
  arguments[intersect(names(arguments), c("call.", "immediate.", "noBreaks.", "domain", "appendLF", "trim"))] <- NULL
  unname(if (getCalleeName(call) == "gettextf") arguments[match("fmt", names(arguments), 1L)] else arguments)
}

# The string literals of a message argument. In an untranslated message only nested message calls count.
collectMessageStrings <- function(code, isActive) {
  if (is.character(code)) return(if (isActive) code)
  if (!is.call(code)) return(NULL)
  name <- getCalleeName(code)
  if (name %in% messageFunctions) return(unlist(lapply(getMessageArguments(code), collectMessageStrings,
    !isUntranslated(code))))
  arguments <- as.list(code)[-1L]
  if (name %in% c("errorCondition", "warningCondition")) arguments$class <- NULL
  arguments <- arguments[vapply(arguments, function(argument) is.call(argument) || is.character(argument), NA)]
  if (name != "ngettext") unlist(lapply(unname(arguments), collectMessageStrings, isActive))
}

xgettext <- function(dir, verbose = FALSE, asCall = TRUE) {
  isMessage <- function(call) getCalleeName(call) %in% messageFunctions
  getTexts <- function(call) {
    if (!asCall) collectMessageStrings(call, TRUE) else if (!isUntranslated(call))
      as.character(getMessageArguments(call))
  }
  texts <- lapply(parsePackageCode(dir, verbose), function(code) {
    strings <- as.character(unlist(lapply(findCalls(code, isMessage, Negate(isMessage)), getTexts)))
    structure(unique(trimws(strings, whitespace = "[ \t\n]")), class = "xgettext")
  })
  Filter(length, texts)
}

print.xgettext <- function(x, ...) {
  writeLines(encodeString(unclass(x)))
  invisible(x)
}

xngettext <- function(dir, verbose = FALSE) {
  pairs <- lapply(parsePackageCode(dir, verbose), function(code) {
    calls <- lapply(findCalls(code, function(call) getCalleeName(call) == "ngettext"), function(call) {
      match.call(ngettext, call)
    })
    calls <- Filter(function(call) is.character(call$msg1) && is.character(call$msg2) && !isUntranslated(call), calls)
    structure(lapply(calls, function(call) c(msg1 = call$msg1, msg2 = call$msg2)), class = "xngettext")
  })
  Filter(length, pairs)
}

print.xngettext <- function(x, ...) {
  for (pair in x) cat("\nmsgid        = ", encodeString(pair[[1L]]), "\nmsgid_plural = ", encodeString(pair[[2L]]),
    "\n", sep = "")
  invisible(x)
}

checkTnF <- function(package, dir, file, lib.loc = NULL) {
  if (!missing(package)) dir <- sourceOfInstalled(package, lib.loc)
  if (missing(dir) && missing(file)) stop("you must specify 'package', 'dir' or 'file'")
  code <- if (missing(dir)) sapply(file, parse, keep.source = FALSE, simplify = FALSE) else parsePackageCode(dir)
  pages <- if (!missing(dir)) Rd_db(dir = dir)
  for (name in names(pages)) {
    examples <- utils::capture.output(Rd2ex(pages[[name]]))
    code[[file.path(file_path_as_absolute(dir), "man", name)]] <- tryCatch(str2expression(examples),
      error = function(e) NULL)
  }
  usesShorthand <- function(call) {
    operands <- as.list(call)[if (getCalleeName(call) %in% c("$", "@", "<-"))
      2L + (getCalleeName(call) == "<-") else -1L]
    any(vapply(operands, function(operand) identical(operand, as.name("T")) || identical(operand, as.name("F")), NA))
  }
  structure(Filter(length, lapply(code, findCalls, usesShorthand)), class = "checkTnF")
}

format.checkTnF <- function(x, ...) {
  as.character(unlist(lapply(names(x), function(file) {
    c(sprintf("File '%s':", file), strwrap(sprintf("found T/F in %s", vapply(x[[file]], deparse1, "")), exdent = 4L),
      "")
  })))
}

foreignInterfaces <- c(.C = "C", .Call = "Call", .Fortran = "Fortran", .External = "External")

# A row for each distinct routine and argument count. `name` is NA where it cannot be determined.
listForeignCalls <- function(dir, package, character_only) {
  calls <- findCalls(as.expression(unlist(unname(parsePackageCode(dir)))), function(call) {
    getCalleeName(call) %in% names(foreignInterfaces) && length(call) > 1L && !identical(call[[2L]], quote(...)) &&
      (!is.character(call$PACKAGE) || call$PACKAGE == package)
  })
  directives <- parseNamespaceFile(basename(dir), dirname(dir), mustExist = FALSE)
  prefix <- c(directives$nativeRoutines[[package]]$registrationFixes, "")[[1L]]
  rows <- lapply(calls, function(call) {
    arguments <- as.list(call)[-1L]
    arguments[intersect(names(arguments), c("PACKAGE", "NAOK", "DUP", "ENCODING"))] <- NULL
    target <- arguments[[1L]]
    name <- if (is.character(target)) target
      else if (is.name(target) && !character_only) sub(paste0("^\\Q", prefix, "\\E"), "", target, perl = TRUE) else NA
    isVariadic <- any(vapply(arguments, identical, NA, quote(...)))
    data.frame(interface = getCalleeName(call), name = name, source = deparse1(target),
      count = if (isVariadic) -1L else length(arguments) - 1L)
  })
  do.call(rbind, rows)
}

package_native_routine_registration_skeleton <- function(dir, con = stdout(), align = TRUE, character_only = TRUE,
                                                         include_declarations = TRUE) {
  dir <- file_path_as_absolute(dir)
  package <- readDescription(dir)[["Package"]]
  calls <- listForeignCalls(dir, package, character_only)
  if (is.null(calls)) return(invisible(message("no native symbols were extracted")))
  unresolved <- sort(unique(calls$source[is.na(calls$name)]))
  calls <- unique(calls[!is.na(calls$name), c("interface", "name", "count")])
  calls <- calls[order(calls$name), ]
  calls$symbol <- ifelse(calls$interface == ".Fortran", sprintf("F77_NAME(%s)", tolower(calls$name)), calls$name)
  groups <- Filter(nrow, split(calls, factor(calls$interface, names(foreignInterfaces))))
  takesObjects <- function(interface) interface %in% c(".Call", ".External")
  formatDeclarations <- function(rows, interface) {
    type <- if (takesObjects(interface)) "SEXP" else "void *"
    parameters <- vapply(rows$count, function(count) {
      if (interface == ".External") type else if (count < 0L) "/* FIXME */" else if (count == 0L)
        "void" else toString(rep(type, count))
    }, "")
    c(sprintf("/* %s calls */", interface),
      sprintf("extern %s %s(%s);", if (takesObjects(interface)) "SEXP" else "void", rows$symbol, parameters), "")
  }
  formatTable <- function(rows, interface) {
    pad <- if (align) format else identity
    c(sprintf("static const R_%sMethodDef %1$sEntries[] = {", foreignInterfaces[[interface]]),
      paste0("    {", pad(sprintf('"%s",', rows$name)), " (DL_FUNC) &", pad(paste0(rows$symbol, ",")), " ",
        pad(rows$count), "},"),
      "    {NULL, NULL, 0}", "};", "")
  }
  formatNote <- function(text, names) if (length(names) > 0L) c("/* FIXME:", paste("  ", c(text, "", names)), "*/", "")
  tables <- ifelse(names(foreignInterfaces) %in% names(groups), paste0(foreignInterfaces, "Entries"), "NULL")
  writeLines(con = con, c(
    if (any(takesObjects(names(groups)))) c("#include <R.h>", "#include <Rinternals.h>")
    else if (".Fortran" %in% names(groups)) "#include <R_ext/RS.h>",
    "#include <stdlib.h> // for NULL", "#include <R_ext/Rdynload.h>", "",
    formatNote("These expressions for .NAME were omitted and may need to be added.", unresolved),
    formatNote("These routines are called with different numbers of arguments.",
      unique(calls$name[duplicated(calls$name)])),
    if (include_declarations) c("/* FIXME: ", "   Check these declarations against the C/Fortran source code.", "*/",
      "",
      unlist(Map(formatDeclarations, groups, names(groups)))),
    unlist(Map(formatTable, groups, names(groups))),
    sprintf("void R_init_%s(DllInfo *dll)", chartr(".", "_", package)), "{",
    sprintf("    R_registerRoutines(dll, %s);", toString(tables)), "    R_useDynamicSymbols(dll, FALSE);", "}"
  ))
}
