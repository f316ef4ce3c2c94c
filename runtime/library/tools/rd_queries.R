# Extracting the parts of parsed help pages. Packages call the functions that start with a dot by name.

.Rd_get_metadata <- function(x, kind) {
  # Markup within a section comes out as deparsed lists, which packages search.
  sections <- lapply(x[RdTags(x) == paste0("\\", kind)], function(section) as.character(unclass(section)))
  unique(trimws(vapply(sections, paste, "", collapse = "\n", USE.NAMES = FALSE)))
}

.Rd_get_name <- function(x) .Rd_get_metadata(x, "name")

.Rd_get_doc_type <- function(x) .Rd_get_metadata(x, "docType")

.Rd_get_section <- function(x, which, predefined = TRUE) {
  if (predefined) {
    sections <- x[RdTags(x) == paste0("\\", which)]
  } else {
    sections <- Filter(function(section) trimws(.Rd_deparse(section[[1L]])) == which, x[RdTags(x) == "\\section"])
    sections <- lapply(sections, `[[`, 2L)
  }
  if (length(sections) == 0L) sections else structure(sections[[1L]], class = "Rd")
}

.Rd_deparse <- function(x, tag = TRUE) {
  if (!tag) attr(x, "Rd_tag") <- NULL
  paste(as.character.Rd(x), collapse = "")
}

.Rd_get_text <- function(x) {
  settings <- replace(Rd2txt_options(), c("underline_titles", "fancyQuotes"), FALSE)
  textOfRd(x, .Platform$OS.type, "", TRUE, settings)
}

.Rd_get_title <- function(x) {
  title <- .Rd_get_section(x, "title")
  if (length(title) == 0L) character() else trimws(paste(.Rd_get_text(title), collapse = " "))
}

.Rd_get_argument_table <- function(x) {
  arguments <- .Rd_get_section(x, "arguments")
  cells <- lapply(arguments[RdTags(arguments) == "\\item"], function(item) vapply(item, .Rd_deparse, ""))
  matrix(as.character(unlist(cells)), ncol = 2L, byrow = TRUE)
}

.Rd_get_argument_names <- function(x) {
  names <- trimws(unlist(strsplit(.Rd_get_argument_table(x)[, 1L], ",", fixed = TRUE)))
  gsub("\\\\l?dots", "...", names)
}

.Rd_get_xrefs <- function(x) {
  collectLinks <- function(node) {
    if (!is.list(node)) return(NULL)
    text <- paste(unlist(node), collapse = "")
    switch(rdTag(node), `\\link` = c(text, c(attr(node, "Rd_option"), "")[[1L]]),
      `\\linkS4class` = c(text, paste0("=", text, "-class")), unlist(lapply(node, collectLinks)))
  }
  matrix(as.character(collectLinks(x)), ncol = 2L, byrow = TRUE, dimnames = list(NULL, c("Target", "Anchor")))
}

# The statements of a \usage section that parse. A method is a call of a function that is named after its markup.
.parse_usage_as_much_as_possible <- function(x) {
  pieces <- vapply(x, function(node) switch(rdTag(node),
    `\\dots` = , `\\ldots` = "...",
    `\\method` = , `\\S3method` = , `\\S4method` = paste0("`\\", .Rd_deparse(node), "`"),
    RCODE = as.vector(node), ""), "")
  lines <- unlist(strsplit(paste(pieces, collapse = ""), "\n", fixed = TRUE))
  statements <- expression()
  rejected <- character()
  while (length(lines) > 0L) {
    tryParse <- function(count) tryCatch(str2expression(lines[seq_len(count)]), error = function(e) NULL)
    count <- Position(function(count) !is.null(tryParse(count)), seq_along(lines))
    if (is.na(count)) rejected <- c(rejected, lines[[1L]]) else statements <- c(statements, tryParse(count))
    lines <- lines[-seq_len(if (is.na(count)) 1L else count)]
  }
  structure(statements, bad_lines = if (length(rejected) > 0L) rejected)
}

Rd_info <- function(file, encoding = "unknown") {
  Rd <- preparedRd(file, NULL, encoding = encoding)
  getFirst <- function(kind) c(.Rd_get_metadata(Rd, kind), "")[[1L]]
  list(name = .Rd_get_name(Rd), type = getFirst("docType"), title = .Rd_get_title(Rd),
    aliases = .Rd_get_metadata(Rd, "alias"), concepts = .Rd_get_metadata(Rd, "concept"),
    keywords = .Rd_get_metadata(Rd, "keyword"), encoding = getFirst("encoding"))
}

Rdindex <- function(RdFiles, outFile = "", type = NULL, width = 0.9 * getOption("width"), indent = NULL) {
  if (length(RdFiles) == 1L && dir.exists(RdFiles)) {
    directory <- Find(dir.exists, c(file.path(RdFiles, "man"), RdFiles))
    RdFiles <- list_files_with_type(directory, "docs")
  }
  isListed <- function(page) !"internal" %in% page$keywords && (is.null(type) || page$type %in% type ||
    "data" %in% type && "datasets" %in% page$keywords)
  pages <- Filter(isListed, lapply(RdFiles, function(file) suppressWarnings(Rd_info(file))))
  names <- vapply(pages, function(page) c(intersect(page$name, page$aliases), page$aliases, page$name)[[1L]], "")
  ordering <- order(!endsWith(names, "-package"), names)
  lines <- formatDL(names[ordering], vapply(pages, `[[`, "", "title")[ordering], width = width, indent = indent)
  writeLines(lines, if (identical(outFile, "")) stdout() else outFile)
}

fetchRdDB <- function(filebase, key = NULL) {
  if (file.exists(paste0(filebase, ".rdx"))) {
    lazyLoad(filebase, pages <- new.env())
  } else {
    pages <- Rd_db(dir = dirname(dirname(filebase)))
    names(pages) <- file_path_sans_ext(names(pages))
  }
  if (is.null(key)) return(invisible(as.list(pages)))
  pages[[key]] %||% stop("No help on ", sQuote(key), " found in RdDB ", sQuote(filebase))
}

# The lines of a file with everything but its prose replaced by spaces, for spell checking.
RdTextFilter <- function(ifile, encoding = "unknown", keepSpacing = TRUE, drop = character(), keep = character(),
                         macros = file.path(R.home("share"), "Rd", "macros", "system.Rd")) {
  Rd <- if (inherits(ifile, "Rd")) ifile else parse_Rd(ifile, encoding = encoding, macros = macros)
  skipped <- setdiff(c(drop, paste0("\\", c("docType", "encoding", "keyword", "email", "file", "linkS4class", "link",
    "pkg", "var", "method", "S3method", "S4method", "code", "command", "env", "kbd", "option"))), keep)
  lines <- character(attr(Rd, "srcref")[[3L]])
  copyProse <- function(node) {
    tag <- rdTag(node)
    if (tag %in% skipped) return()
    if (is.list(node)) return(lapply(if (tag %in% c("\\tabular", "\\if", "\\ifelse")) node[-1L] else node, copyProse))
    location <- attr(node, "srcref")
    if (is.null(location) || !tag %in% c("TEXT", keep)) return()
    line <- location[[1L]]
    padding <- strrep(" ", max(location[[5L]] - 1L - nchar(lines[[line]]), 0L))
    lines[[line]] <<- paste0(lines[[line]], padding, sub("\n$", "", node))
  }
  copyProse(Rd)
  if (keepSpacing) lines else gsub(" +", " ", lines)
}

SweaveTeXFilter <- function(ifile, encoding = "unknown") {
  lines <- readLines(ifile, encoding = encoding, warn = FALSE)
  isEnd <- startsWith(lines, "@")
  replace(lines, isInBlock(grepl("^<<.*>>=", lines), isEnd) | isEnd, "")
}
