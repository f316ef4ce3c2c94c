# Reading Rd files, and turning them into text and into R code. The parser is in runtime/rd.

rdTag <- function(x) if (is.null(tag <- attr(x, "Rd_tag"))) "" else tag

RdTags <- function(Rd) vapply(Rd, rdTag, "", USE.NAMES = FALSE)

rdValues <- function(Rd, tag) {
  vapply(Rd[RdTags(Rd) == tag], function(section) trimws(paste(unlist(section), collapse = "")), "")
}

# A set of macros is an environment of definitions, with the set that it extends as its parent.
macroDefinitions <- function(macros) {
  if (!is.environment(macros) || identical(macros, emptyenv())) return(character())
  own <- vapply(names(macros), function(name) attr(macros[[name]], "definition"), "")
  c(macroDefinitions(parent.env(macros)), own)
}

# The set that extends `parent` with those `definitions` that are new or differ.
macroEnvironment <- function(definitions, parent) {
  inherited <- rev(macroDefinitions(parent))[names(definitions)]
  own <- definitions[is.na(inherited) | inherited != definitions]
  list2env(lapply(own, function(text) structure(TRUE, definition = text)), parent = parent)
}

systemMacroSet <- macroEnvironment(readRd("", NULL, TRUE, character(), TRUE)$macros, new.env(parent = emptyenv()))

getSystemMacros <- function() systemMacroSet

readRdText <- function(file, encoding) {
  lines <- .readCode(file, "unknown")
  declared <- grep("^ *\\\\encoding\\{", lines, value = TRUE, useBytes = TRUE)
  declared <- sub(".*\\\\encoding\\{([^}]*)\\}.*", "\\1", declared)
  if (length(declared) > 0L) encoding <- declared[1L]
  if (encoding == "unknown") encoding <- if (all(validUTF8(lines))) "UTF-8" else "latin1"
  if (any(Encoding(lines) == "UTF-8")) encoding <- "UTF-8"
  converted <- iconv(lines, encoding, "UTF-8", sub = "byte")
  invalid <- which(is.na(iconv(lines, encoding, "UTF-8")))
  if (length(invalid) > 0L) {
    name <- if (is.character(file)) file else "<connection>"
    warning(sprintf("%s:%d: invalid input for the encoding '%s'", name, invalid[1L], encoding), call. = FALSE)
  }
  sub("^\ufeff", "", paste0(converted, "\n", collapse = ""))
}

parse_Rd <- function(file, srcfile = NULL, encoding = "unknown", verbose = FALSE, fragment = FALSE,
                     warningCalls = TRUE, macros = file.path(R.home("share"), "Rd", "macros", "system.Rd"),
                     permissive = FALSE) {
  if (verbose) stop("parse_Rd(verbose = TRUE) is not implemented in rinst")
  name <- if (is.character(file)) file else "<connection>"
  text <- readRdText(file, encoding)
  if (is.null(srcfile)) srcfile <- srcfile(name)
  system <- missing(macros) || is.character(macros) && basename(macros) == "system.Rd"
  if (!system && is.character(macros)) macros <- loadRdMacros(macros)
  parsed <- readRd(text, srcfile, fragment, if (system) character() else macroDefinitions(macros), system)
  call <- if (warningCalls) sys.call()
  for (i in seq_along(parsed$message)) {
    problem <- sprintf("%s:%d: %s", name, parsed$line[i], parsed$message[i])
    if (parsed$kind[i] == "fatal") stop(simpleError(problem, call))
    if (!(permissive && startsWith(parsed$message[i], "unknown macro"))) warning(simpleWarning(problem, call))
  }
  Rd <- if (permissive) unknownAsText(parsed$Rd) else parsed$Rd
  if (!isFALSE(macros)) {
    inherited <- if (system) getSystemMacros() else if (is.environment(macros)) macros
      else new.env(parent = new.env(parent = emptyenv()))
    attr(Rd, "macros") <- macroEnvironment(parsed$macros, inherited)
  }
  Rd
}

unknownAsText <- function(x) {
  if (is.list(x)) x[] <- lapply(x, unknownAsText) else if (rdTag(x) == "UNKNOWN") attr(x, "Rd_tag") <- "TEXT"
  x
}

loadRdMacros <- function(file, macros = TRUE) {
  if (identical(file, file.path(R.home("share"), "Rd", "macros", "system.Rd")) && isTRUE(macros))
    return(getSystemMacros())
  attr(parse_Rd(file, fragment = TRUE, macros = macros), "macros")
}

loadPkgRdMacros <- function(pkgdir, macros = NULL) {
  if (!is.environment(macros)) macros <- getSystemMacros()
  borrowed <- read.dcf(file.path(pkgdir, "DESCRIPTION"), fields = "RdMacros")[1L]
  borrowed <- if (!is.na(borrowed)) trimws(strsplit(borrowed, ",", fixed = TRUE)[[1L]])
  folders <- c(vapply(borrowed, function(name) system.file("help", "macros", package = name), ""),
    file.path(pkgdir, "man", "macros"))
  for (file in list.files(folders, "\\.Rd$", full.names = TRUE)) macros <- loadRdMacros(file, macros)
  macros
}

as.character.Rd <- function(x, deparse = FALSE, ...) {
  braced <- function(x, mode) c("{", contents(x, mode), "}")
  contents <- function(x, mode) unlist(lapply(x, pieces, mode), use.names = FALSE)
  pieces <- function(x, mode) {
    tag <- rdTag(x)
    if (!is.list(x)) return(rdLeaf(x, tag, deparse && mode != "equation"))
    if (tag %in% c("#ifdef", "#ifndef")) return(c(tag, contents(x[[1L]], mode), contents(x[[2L]], mode), "#endif\n"))
    if (tag == "LIST") return(braced(x, mode))
    option <- attr(x, "Rd_option")
    start <- c(tag, if (!is.null(option)) c("[", unlist(option), "]"))
    if (length(x) == 0L && tag %in% c("\\item", "\\cr", "\\tab", "\\dots", "\\ldots", "\\R")) return(start)
    if (length(x) == 0L || any(RdTags(x) != "")) return(c(start, braced(x, mode)))
    modes <- c(if (tag %in% c("\\eqn", "\\deqn")) "equation" else mode, rep(mode, length(x) - 1L))
    c(start, unlist(Map(braced, x, modes), use.names = FALSE))
  }
  as.character(if (rdTag(x) == "") contents(x, "") else pieces(x, ""))
}

rdLeaf <- function(x, tag, escapes) {
  if (tag == "USERMACRO") return(NULL)
  if (endsWith(tag, "newcommand")) return(c(tag, "{", attr(x, "macro"), "}{", x, "}"))
  special <- if (escapes) switch(tag, TEXT = , VERB = "([\\\\%{}])", RCODE = "(%|\\\\(?=[\\\\lv%]))")
  if (is.null(special)) as.vector(x) else gsub(special, "\\\\\\1", x, perl = TRUE)
}

print.Rd <- function(x, deparse = FALSE, ...) {
  cat(as.character.Rd(x, deparse = deparse), sep = "")
  invisible(x)
}

writeConverted <- function(lines, out, encoding) {
  if (nzchar(encoding) && encoding != "UTF-8") lines <- iconv(lines, "UTF-8", encoding, sub = "byte")
  writeLines(lines, if (identical(out, "")) stdout() else out, useBytes = TRUE)
  invisible(out)
}

textOptions <- list2env(list(
  width = 80L, minIndent = 10L, extraIndent = 4L, sectionIndent = 5L, sectionExtra = 2L, itemBullet = "\u2022 ",
  enumFormat = function(n) sprintf("%d. ", n), showURLs = FALSE, code_quote = TRUE, underline_titles = TRUE
))

Rd2txt_options <- function(...) {
  known <- c("width", "minIndent", "extraIndent", "sectionIndent", "sectionExtra", "itemBullet", "enumFormat",
    "showURLs", "code_quote", "underline_titles")
  old <- mget(known, textOptions)
  new <- list(...)
  if (length(new) == 0L) return(old)
  if (is.null(names(new)) && is.list(new[[1L]])) new <- new[[1L]]
  list2env(new, textOptions)
  invisible(old)
}

Rd2txt <- function(Rd, out = "", package = "", defines = .Platform$OS.type, stages = "render", outputEncoding = "",
                   fragment = FALSE, options, ...) {
  fancyQuotes <- !isFALSE(getOption("useFancyQuotes")) && outputEncoding %in% c("", "UTF-8")
  settings <- c(Rd2txt_options(), fancyQuotes = fancyQuotes)
  if (!missing(options)) settings[names(options)] <- options
  Rd <- preparedRd(Rd, stages, fragment = fragment, ...)
  writeConverted(textOfRd(Rd, defines, package, fragment, settings), out, outputEncoding)
}

Rd2ex <- function(Rd, out = "", defines = .Platform$OS.type, stages = "render", outputEncoding = "UTF-8",
                  commentDontrun = TRUE, commentDonttest = FALSE, ...) {
  Rd <- preparedRd(Rd, stages, ...)
  code <- codeOfExamples(Rd, defines, commentDontrun, commentDonttest)
  if (length(code) == 0L) return(invisible(out))
  plain <- c(replace(Rd2txt_options(), "width", 9999L), fancyQuotes = FALSE)
  title <- textOfRd(Rd[RdTags(Rd) == "\\title"][[1L]], defines, "", TRUE, plain)
  field <- function(label, values) {
    if (length(values) > 0L) paste("###", strwrap(paste0(label, ": ", paste(values, collapse = " ")), 73, exdent = 2))
  }
  aliases <- rdValues(Rd, "\\alias")
  heading <- c(field("Name", rdValues(Rd, "\\name")), field("Title", title),
    field("Aliases", ifelse(grepl(" ", aliases), sQuote(aliases, FALSE), aliases)),
    field("Keywords", unique(rdValues(Rd, "\\keyword"))))
  writeConverted(c(heading, "", "### ** Examples", code, "", ""), out, outputEncoding)
}

checkRd <- function(Rd, defines = .Platform$OS.type, stages = "render", unknownOK = TRUE, listOK = TRUE, ...,
                    def_enc = FALSE) {
  found <- character()
  Rd <- withCallingHandlers(preparedRd(Rd, stages, ...), warning = function(w) {
    found <<- c(found, paste("prepare_Rd:", conditionMessage(w)))
    invokeRestart("muffleWarning")
  })
  srcref <- attr(Rd, "srcref")
  file <- if (is.null(srcref)) "<Rd>" else attr(srcref, "srcfile")$filename
  remarks <- remarksOnRd(Rd, defines)
  if (remarks$fatal) stop(file, ": ", remarks$message, call. = FALSE)
  if (!listOK) remarks$level[startsWith(remarks$message, "Unnecessary braces")] <- 7L
  last <- ifelse(remarks$first == 0L, if (is.null(srcref)) 0L else srcref[3L] + 1L, remarks$last)
  place <- paste0(file, ":", remarks$first, ifelse(last > remarks$first, paste0("-", last), ""))
  place[is.na(remarks$level)] <- basename(place[is.na(remarks$level)])
  place[is.na(remarks$level) & !grepl("^(All text|Section|Dropping)", remarks$message)] <- basename(file)
  source <- ifelse(is.na(remarks$level), "prepare_Rd: ", sprintf("checkRd: (%d) ", remarks$level))
  if (!unknownOK) found <- sub("^prepare_Rd: (.*)unknown macro '(.*)'", "checkRd: (7) \\1Unrecognized macro \\2", found)
  found <- c(found, sprintf("%s%s: %s", source, place, remarks$message))
  if (!def_enc && !"\\encoding" %in% RdTags(Rd) && any(grepl("[^\001-\177]", unlist(Rd)))) {
    found <- c(found, sprintf("checkRd: (-1) %s: Non-ASCII contents without declared encoding", file))
  }
  structure(found, class = "checkRd")
}

print.checkRd <- function(x, minlevel = -Inf, ...) {
  level <- suppressWarnings(as.numeric(sub("^checkRd: \\((-?[0-9]+)\\).*", "\\1", x)))
  writeLines(unique(unclass(x)[is.na(level) | level >= minlevel]))
  invisible(x)
}

Rd_db <- function(package, dir, lib.loc = NULL, stages = "build") {
  if (!missing(package)) {
    if (package %in% .builtinPackages) stop("the help of R's own packages is not implemented in rinst")
    dir <- find.package(package, lib.loc)
  } else if (missing(dir)) {
    stop("you must specify 'package' or 'dir'")
  }
  if (!dir.exists(dir)) stop(sprintf("directory '%s' does not exist", dir))
  stored <- file.path(dir, "help", basename(dir))
  if (file.exists(paste0(stored, ".rdx"))) {
    lazyLoad(stored, pages <- new.env())
    topics <- sort(names(pages), method = "radix")
    return(structure(mget(topics, pages), names = paste0(topics, ".Rd")))
  }
  files <- list.files(file.path(dir, "man", c(".", "unix")), "^[[:alnum:]].*\\.[Rr]d$", full.names = TRUE)
  encoding <- read.dcf(file.path(dir, "DESCRIPTION"), fields = "Encoding")[1L]
  if (dir.exists(file.path(dir, "Meta"))) stages <- c("build", "install")
  previous <- Rd_macros_package_dir()
  Sys.setenv(`_R_RD_MACROS_PACKAGE_DIR_` = dir)
  on.exit(Sys.setenv(`_R_RD_MACROS_PACKAGE_DIR_` = previous))
  pages <- lapply(sub("/./", "/", files, fixed = TRUE), preparedRd, stages, macros = loadPkgRdMacros(dir),
    encoding = if (is.na(encoding)) "unknown" else encoding)
  structure(pages, names = basename(files))
}

toRd <- function(obj, ...) UseMethod("toRd")

toRd.default <- function(obj, ...) gsub("([%{}\\\\])", "\\\\\\1", as.character(obj))
