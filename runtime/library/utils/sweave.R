# Sweave(): splitting a document into text and code chunks for a driver.

sweaveSyntax <- function(name, doc, code, coderef, extension, written) {
  command <- function(word) paste0("^[[:space:]]*\\\\", word, "\\{([^}]*)\\}")
  trans <- c(written[1:3], list(docopt = "\\\\SweaveOpts{\\1}", docexpr = "\\\\Sexpr{\\1}"), written[4L],
             list(syntaxname = sprintf("\\\\SweaveSyntax{%s}", name), input = "\\\\SweaveInput{\\1}"))
  structure(list(doc = doc, code = code, coderef = coderef, docopt = command("SweaveOpts"),
                 docexpr = "\\\\Sexpr\\{([^}]*)\\}", extension = extension, syntaxname = command("SweaveSyntax"),
                 input = command("SweaveInput"), trans = trans), class = "SweaveSyntax")
}

SweaveSyntaxNoweb <- sweaveSyntax(
  "SweaveSyntaxNoweb", "^@", "^<<(.*)>>=.*", "^<<(.*)>>.*", "\\.[rsRS]?nw$",
  list(doc = "@", code = "<<\\1>>=", coderef = "<<\\1>>", extension = ".Snw")
)

SweaveSyntaxLatex <- sweaveSyntax(
  "SweaveSyntaxLatex", "^[[:space:]]*\\\\end\\{Scode\\}", "^[[:space:]]*\\\\begin\\{Scode\\}\\{?([^}]*)\\}?.*",
  "^[[:space:]]*\\\\Scoderef\\{([^}]*)\\}.*", "\\.[rsRS]tex$",
  list(doc = "\\\\end{Scode}", code = "\\\\begin{Scode}{\\1}", coderef = "\\\\Scoderef{\\1}", extension = ".Stex")
)

syntaxOfFile <- function(file, syntax) {
  if (is.character(syntax)) return(get(syntax, mode = "list"))
  syntax %||% if (grepl(SweaveSyntaxLatex$extension, file)) SweaveSyntaxLatex else SweaveSyntaxNoweb
}

# The lines of a document and of those it includes, each with its file and number, and the syntax it asks for.
readSweaveFile <- function(file, syntax, encoding) {
  if (!file.exists(file)) {
    found <- list.files(dirname(file), paste0("^", basename(file), syntax$extension), full.names = TRUE)
    if (length(found) != 1L) stop(sprintf("no Sweave file with name %s found", sQuote(file)), call. = FALSE)
    file <- found
  }
  text <- readLines(file, warn = FALSE)
  if (!all(validUTF8(text))) text <- iconv(text, if (nzchar(encoding)) encoding else "latin1", "UTF-8")
  named <- grep(syntax$syntaxname, text)
  if (length(named) > 0L) {
    syntax <- get(sub(syntax$syntaxname, "\\1", text[named[1L]]))
    text[named] <- ""
  }
  lines <- data.frame(text = text, file = rep(file, length(text)), number = seq_along(text))
  for (at in rev(grep(syntax$input, text))) {
    included <- readSweaveFile(file.path(dirname(file), sub(syntax$input, "\\1", text[at])), syntax, encoding)
    lines <- rbind(lines[seq_len(at - 1L), ], included$lines, lines[-seq_len(at), ])
  }
  list(lines = lines, syntax = syntax, file = file)
}

# Reads "label, key=value, ..." over `defaults`. A label loses the extension that names its engine.
SweaveParseOptions <- function(text, defaults = list(), check = NULL) {
  labelled <- sub("^([^=,]+)(,|$)", "label=\\1\\2", trimws(text))
  assignments <- trimws(strsplit(labelled, ",", fixed = TRUE)[[1L]])
  if (!all(grepl("^[^=]*=[^=]+$", assignments))) stop("parse error or empty option in\n", text)
  options <- replace(defaults, trimws(sub("=.*", "", assignments)), as.list(trimws(sub(".*=", "", assignments))))
  if (all(c("label", "engine") %in% names(options))) {
    options$label <- sub(sprintf("[.]%s$", options$engine), "", options$label)
  }
  (check %||% identity)(options)
}

withChunksExpanded <- function(code, earlier, syntax) {
  as.character(unlist(lapply(code, function(line) {
    if (!grepl(syntax$coderef, line)) return(line)
    label <- sub(syntax$coderef, "\\1", line)
    if (!label %in% names(earlier)) warning(sprintf("reference to unknown chunk %s", sQuote(label)), call. = FALSE)
    earlier[[label]]
  })))
}

Sweave <- function(file, driver = RweaveLatex(), syntax = getOption("SweaveSyntax"), encoding = "", ...) {
  if (is.character(driver)) driver <- get(driver, mode = "function")
  if (is.function(driver)) driver <- driver()
  document <- readSweaveFile(file, syntaxOfFile(file, syntax), encoding)
  syntax <- document$syntax
  lines <- document$lines
  object <- driver$setup(file = document$file, syntax = syntax, ...)
  on.exit(driver$finish(object, error = TRUE))
  if (nzchar(Sys.getenv("SWEAVE_OPTIONS"))) {
    object$options <- SweaveParseOptions(Sys.getenv("SWEAVE_OPTIONS"), object$options, driver$checkopts)
  }
  opensCode <- grepl(syntax$code, lines$text)
  opens <- opensCode | grepl(syntax$doc, lines$text)
  labelled <- list()
  count <- 0L
  for (rows in split(seq_along(opens), cumsum(opens))) {
    first <- rows[1L]
    if (opens[first]) rows <- rows[-1L]
    chunk <- lines$text[rows]
    if (!opensCode[first]) {
      if (length(chunk) > 0L) object <- driver$writedoc(object, structure(chunk, srclines = lines$number[rows]))
      next
    }
    options <- SweaveParseOptions(sub(syntax$code, "\\1", lines$text[first]), object$options, driver$checkopts)
    options$chunknr <- count <- count + 1L
    chunk <- withChunksExpanded(chunk, labelled, syntax)
    if (!is.null(options$label)) labelled[[options$label]] <- chunk
    chunk <- structure(chunk, srclines = lines$number[c(first, rows)], srcFilenames = lines$file[first])
    object <- driver$runcode(object, chunk, options)
  }
  on.exit()
  driver$finish(object)
}

Stangle <- function(file, driver = Rtangle(), syntax = getOption("SweaveSyntax"), encoding = "", ...) {
  Sweave(file = file, driver = driver, syntax = syntax, encoding = encoding, ...)
}

SweaveSyntConv <- function(file, syntax, output = NULL) {
  from <- syntaxOfFile(file, NULL)
  to <- syntaxOfFile(file, syntax)
  if (is.null(output)) output <- sub(from$extension, to$trans$extension, basename(file))
  text <- readLines(file, warn = FALSE)
  for (part in setdiff(names(to$trans), "extension")) text <- gsub(from[[part]], to$trans[[part]], text)
  writeLines(text, output)
  cat("Wrote file", output, "\n")
}

SweaveHooks <- function(options, run = FALSE, envir = .GlobalEnv) {
  hooks <- getOption("SweaveHooks")
  due <- Filter(function(name) isTRUE(options[[name]]) && is.function(hooks[[name]]), names(hooks))
  if (run) for (name in due) eval(as.call(list(hooks[[name]])), envir)
  as.character(due)
}

RweaveChunkPrefix <- function(options) {
  if (is.null(options$label)) return(sprintf("%s-%03d", options$prefix.string, options$chunknr))
  if (options$prefix) paste0(options$prefix.string, "-", options$label) else options$label
}

RweaveLatexOptions <- function(options) {
  choices <- list(results = c("verbatim", "tex", "hide"), strip.white = c("true", "false", "all"))
  textual <- c("prefix.string", "engine", "label", "grdevice", names(choices))
  numeric <- c("width", "height", "resolution", "chunknr")
  for (name in names(options)) {
    value <- options[[name]]
    if (name %in% numeric) {
      options[[name]] <- as.numeric(value)
    } else if (name %in% names(choices)) {
      options[[name]] <- match.arg(tolower(value), choices[[name]])
    } else if (!name %in% textual && is.character(value) && !is.na(as.logical(toupper(value)))) {
      options[[name]] <- as.logical(toupper(value))
    }
  }
  options
}

# Takes the \SweaveOpts commands out of a text chunk, and into the driver's options.
takeDocumentOptions <- function(object, chunk) {
  pattern <- object$syntax$docopt
  for (line in grep(pattern, chunk, value = TRUE)) {
    object$options <- SweaveParseOptions(sub(paste0(pattern, ".*"), "\\1", line), object$options, RweaveLatexOptions)
  }
  list(object = object, chunk = sub(pattern, "", chunk))
}

# The file that `R CMD Sweave` or `R CMD Stangle`, or a call with -e, names on the command line.
SweaveGetSourceName <- function() {
  arguments <- commandArgs()
  name <- regmatches(arguments, regexpr("[^\"' (=]+[.][RrSs](nw|tex)", arguments))
  if (length(name) == 0L) stop("no Sweave source file is named on the command line")
  name[[1L]]
}
