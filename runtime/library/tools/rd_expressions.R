# Evaluating the \Sexpr macros of a help page, and the functions that the system macros call.

sexprDefaults <- list(stage = "install", results = "text", eval = TRUE, echo = FALSE, keep.source = TRUE,
  strip.white = TRUE)

parseSexprOptions <- function(text, defaults) {
  for (pair in strsplit(unlist(strsplit(gsub("[[:space:]]", "", text), ",", fixed = TRUE)), "=", fixed = TRUE)) {
    name <- pair[[1L]]
    if (length(pair) != 2L) stop("parse error or empty option in\n", text, call. = FALSE)
    defaults[[name]] <- if (is.logical(sexprDefaults[[name]])) !tolower(pair[[2L]]) %in% c("false", "f") else pair[[2L]]
  }
  defaults
}

createRdNode <- function(contents, tag) structure(contents, Rd_tag = tag)

createVerbatim <- function(lines) createRdNode(lapply(paste0(lines, "\n"), createRdNode, "VERB"), "\\preformatted")

# Returns the value of the last expression, and the transcript that `echo` and `results = verbatim` show.
runSexprCode <- function(code, settings, envir) {
  expressions <- parse(text = code, keep.source = TRUE)
  value <- transcript <- NULL
  for (index in seq_along(expressions)) {
    source <- if (settings$keep.source) as.character(attr(expressions,
      "srcref")[[index]]) else deparse(expressions[[index]])
    prompts <- c(getOption("prompt"), rep(getOption("continue"), length(source) - 1L))
    output <- if (settings$eval) utils::capture.output({
      result <- withVisible(eval(expressions[[index]], envir))
      value <- result$value
      if (result$visible && settings$results == "verbatim") print(value)
    })
    transcript <- c(transcript, if (settings$echo) paste0(prompts, source), if (settings$results == "verbatim") output)
  }
  filled <- grep("[^[:space:]]", transcript)
  if (settings$strip.white && length(filled) > 0L) transcript <- transcript[min(filled):max(filled)]
  list(value = value, transcript = transcript)
}

# Replaces each \Sexpr of the given stages by what it evaluates to.
evaluateSexprs <- function(x, stages, envir, defaults = sexprDefaults, macros = attr(x, "macros")) {
  if (!is.list(x)) return(x)
  if (rdTag(x) != "\\Sexpr") {
    return(`attributes<-`(lapply(x, evaluateSexprs, stages, envir, defaults, macros), attributes(x)))
  }
  settings <- parseSexprOptions(c(attr(x, "Rd_option"), ""), defaults)
  if (!settings$stage %in% stages) return(x)
  code <- paste(unlist(x[RdTags(x) != "COMMENT"]), collapse = "")
  result <- runSexprCode(code, settings, envir)
  nodes <- if (length(result$transcript) > 0L) list(createVerbatim(result$transcript))
  if (settings$results == "text") nodes <- c(nodes, list(createRdNode(paste(result$value, collapse = ""), "TEXT")))
  if (settings$results == "rd" && any(nzchar(result$value))) {
    markup <- parseRdText(as.character(result$value), fragment = TRUE, macros = macros %||% getSystemMacros())
    last <- length(markup)
    if (!is.list(markup[[last]])) markup[[last]][] <- sub("\n$", "", markup[[last]])
    nodes <- c(nodes, lapply(markup, evaluateSexprs, stages, envir, defaults, macros))
  }
  if (length(nodes) == 1L) nodes[[1L]] else createRdNode(as.list(nodes), "LIST")
}

parseRdText <- function(text, ...) {
  connection <- textConnection(text)
  on.exit(close(connection))
  parse_Rd(connection, ...)
}

preparedRd <- function(Rd, stages, ...) {
  if (is.character(Rd) || inherits(Rd, "connection")) Rd <- parse_Rd(Rd, ...)
  defaults <- parseSexprOptions(c(rdValues(Rd, "\\RdOpts"), ""), sexprDefaults)
  for (stage in intersect(c("build", "install", "render"), stages)) {
    Rd <- evaluateSexprs(Rd, stage, new.env(parent = globalenv()), defaults)
  }
  Rd
}

prepare_Rd <- function(Rd, encoding = "unknown", defines = NULL, stages = NULL, fragment = FALSE, ...) {
  preparedRd(Rd, stages, encoding = encoding, fragment = fragment)
}

Rd_macros_package_dir <- function() Sys.getenv("_R_RD_MACROS_PACKAGE_DIR_", ".")

getDescriptionField <- function(package, dir, field) {
  description <- withPeople(readDescription(dir))
  if (description[["Package"]] != package) {
    stop("DESCRIPTION file is for package ", sQuote(description[["Package"]]), ", not ", sQuote(package), call. = FALSE)
  }
  values <- description[field]
  structure(toRd(values), names = names(values))
}

Rd_package_title <- function(pkg, dir = Rd_macros_package_dir()) getDescriptionField(pkg, dir, "Title")

Rd_package_description <- function(pkg, dir = Rd_macros_package_dir()) getDescriptionField(pkg, dir, "Description")

Rd_package_author <- function(pkg, dir = Rd_macros_package_dir()) getDescriptionField(pkg, dir, "Author")

Rd_package_maintainer <- function(pkg, dir = Rd_macros_package_dir()) getDescriptionField(pkg, dir, "Maintainer")

Rd_package_DESCRIPTION <- function(pkg, lib.loc = Sys.getenv("R_BUILD_TEMPLIB")) {
  fields <- getDescriptionField(pkg, Rd_macros_package_dir(), TRUE)
  c("\\tabular{ll}{", sprintf("%s: \\tab %s\\cr", names(fields), fields), "}")
}

Rd_package_indices <- function(pkg, lib.loc = Sys.getenv("R_BUILD_TEMPLIB")) {
  index <- utils::capture.output(Rdindex(file.path(Rd_macros_package_dir(), "man")))
  c("Index of help topics:", "\\preformatted{", toRd(index), "}")
}

Rd_expr_doi <- function(x) {
  sprintf("\\ifelse{text}{doi:%1$s <https://doi.org/%1$s>}{\\href{https://doi.org/%1$s}{doi:%1$s}}", toRd(x))
}

Rd_expr_PR <- function(x) sprintf("\\href{https://bugs.R-project.org/show_bug.cgi?id=%1$s}{PR#%1$s}", x)
