# The help pages, examples and demos of installed packages. rinst's own packages have none.

searchedFolders <- function(package, lib.loc) {
  if (is.null(package)) path.package() else find.package(package, lib.loc)
}

# The pages that have a topic among their aliases, as FOLDER/help/PAGE.
helpFiles <- function(topic, folders) {
  indexes <- Filter(file.exists, file.path(folders, "help", "AnIndex"))
  as.character(unlist(lapply(indexes, function(index) {
    entries <- readLines(index)
    file.path(dirname(index), sub(".*\t", "", entries[startsWith(entries, paste0(topic, "\t"))]))
  })))
}

.getHelpFile <- function(file) {
  folder <- dirname(dirname(file))
  database <- file.path(folder, "help", basename(folder))
  if (!file.exists(paste0(database, ".rdx"))) return(tools::Rd_db(dir = folder)[[paste0(basename(file), ".Rd")]])
  lazyLoad(database, pages <- new.env())
  pages[[basename(file)]]
}

refuseOwnTopic <- function(topic, folders) {
  own <- basename(folders[dirname(folders) == .Library])
  if (any(vapply(own, function(package) exists(topic, asNamespace(package), inherits = FALSE), NA))) {
    hint <- if (exists(topic, mode = "function")) sprintf("; args(%s) shows its arguments",
      deparse(as.name(topic), backtick = TRUE))
    stop("the help of R's own packages is not implemented in rinst", hint, call. = FALSE)
  }
}

# A topic or package given as a name, a string, or an expression whose value is a string.
wordOf <- function(expr, value) if (is.name(expr)) as.character(expr) else value

help <- function(topic, package = NULL, lib.loc = NULL, verbose = getOption("verbose"),
                 try.all.packages = getOption("help.try.all.packages"), help_type = getOption("help_type")) {
  package <- wordOf(substitute(package), package)
  if (!is.null(help_type) && !identical(help_type, "text")) stop("help other than text is not implemented in rinst")
  if (missing(topic) && !is.null(package)) return(library(help = package, lib.loc = lib.loc, character.only = TRUE))
  given <- if (!missing(topic)) tryCatch(topic, error = function(e) NULL)
  topic <- if (missing(topic)) "help" else if (is.character(given)) given[[1L]] else deparse1(substitute(topic))
  folders <- searchedFolders(package, lib.loc)
  files <- helpFiles(topic, folders)
  if (length(files) == 0L) refuseOwnTopic(topic, folders)
  triesAll <- length(files) == 0L && is.null(package) && isTRUE(try.all.packages)
  if (triesAll) files <- helpFiles(topic, find.package(.packages(TRUE, lib.loc), lib.loc))
  structure(files, call = match.call(), topic = topic, tried_all_packages = triesAll, type = "text",
    class = "help_files_with_topic")
}

`?` <- function(e1, e2) {
  if (!missing(e2)) stop("help of a given type is not implemented in rinst")
  topic <- substitute(e1)
  if (is.call(topic) && identical(topic[[1L]], quote(`?`))) {
    words <- as.character(topic[[2L]])
    return(help.search(words[[length(words)]], package = if (length(words) == 3L) words[[2L]]))
  }
  if (is.call(topic) && !identical(topic[[1L]], quote(`::`))) topic <- topic[[1L]]
  words <- as.character(topic)
  if (length(words) == 3L) do.call(help, list(words[[3L]], words[[2L]])) else do.call(help, list(words))
}

print.help_files_with_topic <- function(x, ...) {
  topic <- attr(x, "topic")
  if (length(x) == 0L) {
    cat("No documentation for ", sQuote(topic), " in specified packages and libraries:\nyou could try ",
      sQuote(paste0("??", topic)), "\n", sep = "")
  } else {
    tools::Rd2txt(.getHelpFile(x[[1L]]), package = basename(dirname(dirname(x[[1L]]))))
  }
  invisible(x)
}

# There is no screen to wait at, so `ask` has nothing to decide.
example <- function(topic, package = NULL, lib.loc = NULL, character.only = FALSE, give.lines = FALSE, local = FALSE,
                    type = c("console", "html"), echo = TRUE, verbose = getOption("verbose"), setRNG = FALSE,
                    ask = getOption("example.ask"), prompt.prefix = abbreviate(topic, 6), catch.aborts = FALSE,
                    run.dontrun = FALSE, run.donttest = interactive()) {
  if (match.arg(type) != "console") stop("examples as HTML are not implemented in rinst")
  if (!character.only) topic <- as.character(substitute(topic))[[1L]]
  folders <- searchedFolders(package, lib.loc)
  file <- helpFiles(topic, folders)[1L]
  if (is.na(file)) {
    refuseOwnTopic(topic, folders)
    warning("no help found for ", sQuote(topic))
    return(invisible())
  }
  script <- tempfile("Rex")
  on.exit(unlink(script))
  tools::Rd2ex(.getHelpFile(file), script, commentDontrun = !run.dontrun, commentDonttest = !run.donttest)
  if (!file.exists(script)) {
    if (give.lines) return(character())
    warning(sQuote(topic), " has a help file but no examples")
    return(invisible())
  }
  lines <- readLines(script)
  if (give.lines) return(lines)
  folder <- dirname(dirname(file))
  library(basename(folder), lib.loc = dirname(folder), character.only = TRUE)
  if (!isFALSE(setRNG)) {
    seed <- get0(".Random.seed", globalenv())
    on.exit(if (is.null(seed)) rm(".Random.seed", envir = globalenv()) else assign(".Random.seed", seed, globalenv()),
      add = TRUE)
    if (isTRUE(setRNG)) set.seed(1, "default", "default", "default") else eval(setRNG)
  }
  runScript <- function(...) {
    source(script, local, echo = echo, prompt.echo = paste0(prompt.prefix, getOption("prompt")),
      continue.echo = paste0(prompt.prefix, getOption("continue")), verbose = verbose, max.deparse.length = Inf,
      skip.echo = match("### ** Examples", lines, 0L) + 1L, keep.source = TRUE, ...)
  }
  if (catch.aborts) runScript(catch.aborts = TRUE) else runScript()
}

demoTitle <- function(folder, name) {
  stored <- file.path(dirname(folder), "Meta", "demo.rds")
  index <- file.path(folder, "00Index")
  entries <- if (file.exists(stored)) readRDS(stored) else if (file.exists(index)) tools::read.00Index(index)
  c(entries[entries[, 1L] == name, 2L], "")[[1L]]
}

demo <- function(topic, package = NULL, lib.loc = NULL, character.only = FALSE, verbose = getOption("verbose"),
                 type = c("console", "html"), echo = TRUE, ask = getOption("demo.ask"),
                 encoding = getOption("encoding")) {
  if (match.arg(type) != "console") stop("demos as HTML are not implemented in rinst")
  files <- list.files(file.path(searchedFolders(package, lib.loc), "demo"), "\\.[Rr]$", full.names = TRUE)
  names <- sub("\\.[Rr]$", "", basename(files))
  if (missing(topic)) {
    folders <- dirname(dirname(files))
    results <- cbind(Package = basename(folders), LibPath = dirname(folders), Item = names,
      Title = as.character(mapply(demoTitle, dirname(files), names)))
    return(structure(list(title = "Demos", header = NULL, results = results, footer = NULL), class = "packageIQR"))
  }
  if (!character.only) topic <- as.character(substitute(topic))[[1L]]
  if (!topic %in% names) stop("No demo found for topic ", sQuote(topic))
  if (echo) cat("\n\n\tdemo(", topic, ")\n\t---- ", strrep("~", nchar(topic)), "\n", sep = "")
  source(files[[match(topic, names)]], echo = echo, max.deparse.length = Inf, keep.source = TRUE,
    verbose = verbose, encoding = encoding)
}
