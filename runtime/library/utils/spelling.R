# Spell checking through a program that speaks the pipe protocol of Ispell.

findSpellChecker <- function(program = NULL) {
  path <- Find(nzchar, Sys.which(program %||% c("aspell", "hunspell", "ispell")))
  path %||% stop("No suitable spell-checker program found", call. = FALSE)
}

blankMatches <- function(lines, patterns) {
  for (pattern in patterns) {
    found <- gregexpr(pattern, lines, perl = TRUE)
    regmatches(lines, found) <- lapply(regmatches(lines, found), function(text) strrep(" ", nchar(text)))
  }
  lines
}

# The string literals that are direct arguments of message functions, in their original columns.
filterMessageStrings <- function(ifile, encoding = "unknown", ignore = character()) {
  source <- tools:::readSourceLines(ifile, setdiff(encoding, "unknown")[1L])
  data <- getParseData(parse(text = source, keep.source = TRUE))
  getCallIds <- function(rows) data$parent[match(data$parent[rows], data$id)]
  calls <- getCallIds(data$token == "SYMBOL_FUNCTION_CALL" & data$text %in% c(tools:::messageFunctions, "ngettext"))
  strings <- data[data$token == "STR_CONST" & getCallIds(TRUE) %in% calls, ]
  lines <- strrep(" ", nchar(source))
  for (row in seq_len(NROW(strings))) {
    pieces <- strsplit(strings$text[[row]], "\n", fixed = TRUE)[[1L]]
    rows <- strings$line1[[row]] + seq_along(pieces) - 1L
    substring(lines[rows], c(strings$col1[[row]], rep(1L, length(rows) - 1L))) <- pieces
  }
  blankMatches(lines, c('(?<=^| )"|"(?= |$)', "\\\\.", "%[-+ #0-9.$]*[a-zA-Z]", ignore))
}

# Each filter returns the lines of a file with everything that is not prose replaced by spaces.
spellingFilters <- list(
  Rd = function(ifile, encoding, ignore = character(), ...)
    blankMatches(tools::RdTextFilter(ifile, encoding, ...), ignore),
  Sweave = function(ifile, encoding) tools::SweaveTeXFilter(ifile, encoding),
  R = function(...) filterMessageStrings(...),
  pot = function(ifile, encoding, ignore = character()) {
    lines <- readLines(ifile, encoding = encoding)
    lines[!tools:::isInBlock(startsWith(lines, "msgid"), startsWith(lines, "msgstr"))] <- ""
    blankMatches(lines, c('^[a-z_ ]*"|"$', "\\\\.", "%[-+ #0-9.$]*l*[a-zA-Z]", ignore))
  },
  dcf = function(ifile, encoding, keep = c("Title", "Description"), ignore = character()) {
    lines <- readLines(ifile, encoding = encoding)
    isField <- grepl("^[^[:space:]]+:", lines)
    lines[!tools:::carryForward(sub(":.*", "", lines), isField) %in% keep] <- ""
    blankMatches(lines, c("^[^[:space:]]+:", ignore))
  },
  md = function(ifile, encoding) {
    lines <- readLines(ifile, encoding = encoding)
    isFence <- grepl("^ *(```|~~~)", lines)
    blankMatches(replace(lines, isFence | cumsum(isFence) %% 2L == 1L, ""), c("`[^`]*`", "\\]\\([^)]*\\)", "<[^>]*>"))
  }
)

resolveSpellingFilter <- function(filter) {
  if (is.null(filter)) return(function(ifile, encoding) readLines(ifile, encoding = encoding, warn = FALSE))
  if (is.function(filter)) return(filter)
  builtin <- spellingFilters[[filter[[1L]]]] %||% stop("Filter ", sQuote(filter[[1L]]), " is not available.",
    call. = FALSE)
  function(ifile, encoding) do.call(builtin, c(list(ifile, encoding), as.list(filter)[-1L]))
}

aspell <- function(files, filter, control = list(), encoding = "unknown", program = NULL, dictionaries = character()) {
  program <- findSpellChecker(program)
  readProse <- resolveSpellingFilter(if (!missing(filter)) filter)
  accepted <- unlist(lapply(sub("([.]rds)?$", ".rds", dictionaries), function(path) {
    if (file.exists(path)) readRDS(path) else warning("The following dictionary was not found: ", path, call. = FALSE)
  }))
  checkFile <- function(file, encoding) {
    # "^" keeps a line from being read as a command. The replies to each line end with an empty line.
    replies <- system2(program, c("-a", as.character(control)), stdout = TRUE,
      input = paste0("^", readProse(file, encoding), recycle0 = TRUE))[-1L]
    isMiss <- grepl("^[&?#] ", replies)
    misses <- replies[isMiss]
    table <- data.frame(Original = sub("^. ([^ ]+).*", "\\1", misses), File = rep(file, length(misses)),
      Line = cumsum(replies == "")[isMiss] + 1L, Column = as.integer(sub(".* ", "", sub(":.*", "", misses))))
    table$Suggestions <- strsplit(sub("^[^:]*(: |$)", "", misses), ", ", fixed = TRUE)
    table[!table$Original %in% accepted, ]
  }
  table <- do.call(rbind, unname(Map(checkFile, files, rep_len(encoding, length(files))))) %||% data.frame()
  structure(table, row.names = seq_len(nrow(table)), class = c("aspell", "data.frame"))
}

format.aspell <- function(x, sort = TRUE, verbose = FALSE, indent = 2L, ...) {
  words <- unique(if (sort) sort(x$Original) else x$Original)
  vapply(words, USE.NAMES = FALSE, FUN.VALUE = "", function(word) {
    rows <- which(x$Original == word)
    locations <- sprintf("%s:%d:%d", x$File[rows], x$Line[rows], x$Column[rows])
    paste(collapse = "\n", if (!verbose) c(word, paste0(strrep(" ", indent), locations)) else c(
      sprintf("Word: %s (%s)", word, toString(locations)),
      strwrap(paste(c("Suggestions:", x$Suggestions[[rows[[1L]]]]), collapse = " "), exdent = 13L)))
  })
}

print.aspell <- function(x, ...) {
  if (nrow(x) > 0L) writeLines(paste(format(x, ...), collapse = "\n\n"))
  invisible(x)
}

summary.aspell <- function(object, ...) {
  words <- sort(unique(object$Original))
  if (length(words) > 0L) {
    writeLines("Possibly misspelled words:")
    print(words)
  }
  invisible(words)
}

# Checks `files` with the settings that `.aspell/defaults.R` assigns to `kind`, which override `settings`.
checkPackageSpelling <- function(dir, kind, files, filter, settings) {
  defaults <- new.env(parent = globalenv())
  if (file.exists(file <- file.path(dir, ".aspell", "defaults.R"))) sys.source(file, defaults)
  settings[names(defaults[[kind]])] <- defaults[[kind]]
  local <- file.path(dir, ".aspell", sub("([.]rds)?$", ".rds", settings$dictionaries))
  encoding <- tools:::declaredEncoding(dir)
  aspell(files, c(filter, Filter(length, settings[c("drop", "ignore")])), settings$control,
    if (is.na(encoding)) "unknown" else encoding, settings$program,
      ifelse(file.exists(local), local, settings$dictionaries))
}

aspell_package_Rd_files <- function(dir, drop = c("\\abbr", "\\acronym", "\\author", "\\references"), control = list(),
                                    program = NULL, dictionaries = character()) {
  files <- tools::list_files_with_type(file.path(dir, "man"), "docs")
  checkPackageSpelling(dir, "Rd_files", files, "Rd", mget(c("drop", "control", "program", "dictionaries")))
}

aspell_package_R_files <- function(dir, ignore = character(), control = list(), program = NULL,
                                   dictionaries = character()) {
  files <- tools::list_files_with_type(file.path(dir, "R"), "code")
  checkPackageSpelling(dir, "R_files", files, "R", mget(c("ignore", "control", "program", "dictionaries")))
}

aspell_package_C_files <- function(dir, ignore = character(), control = list(), program = NULL,
                                   dictionaries = character()) {
  files <- Filter(file.exists, file.path(dir, "po", paste0(basename(normalizePath(dir)), ".pot")))
  checkPackageSpelling(dir, "C_files", files, "pot", mget(c("ignore", "control", "program", "dictionaries")))
}

aspell_package_vignettes <- function(dir, control = list(), program = NULL, dictionaries = character()) {
  files <- as.character(tools::pkgVignettes(dir = dir)$docs)
  isMarkdown <- endsWith(files, "md")
  settings <- mget(c("control", "program", "dictionaries"))
  rbind(checkPackageSpelling(dir, "vignettes", files[isMarkdown], "md", settings),
    checkPackageSpelling(dir, "vignettes", files[!isMarkdown], "Sweave",
      modifyList(settings, list(control = c("-t", unlist(control))))))
}

aspell_write_personal_dictionary_file <- function(x, out, language = "en", program = NULL) {
  words <- if (inherits(x, "aspell")) sort(unique(x$Original)) else x
  isAspell <- basename(findSpellChecker(program)) == "aspell"
  writeLines(c(if (isAspell) sprintf("personal_ws-1.1 %s %d UTF-8", language, length(words)), enc2utf8(words)), out)
}
