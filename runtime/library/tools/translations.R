# Message catalogs in the format of GNU gettext.

xgettext2pot <- function(dir, potFile, name = "R", version, bugs) {
  if (missing(potFile)) potFile <- paste0("R-", basename(file_path_as_absolute(dir)), ".pot")
  header <- c(
    `Project-Id-Version` = paste(name, if (missing(version)) getRversion() else version),
    `Report-Msgid-Bugs-To` = if (missing(bugs)) "bugs.r-project.org" else bugs,
    `POT-Creation-Date` = format(Sys.time(), "%Y-%m-%d %H:%M"), `PO-Revision-Date` = "YEAR-MO-DA HO:MI+ZONE",
    `Last-Translator` = "FULL NAME <EMAIL@ADDRESS>", `Language-Team` = "LANGUAGE <LL@li.org>", Language = "",
    `MIME-Version` = "1.0", `Content-Type` = "text/plain; charset=CHARSET", `Content-Transfer-Encoding` = "8bit"
  )
  quoteString <- function(text) encodeString(text, quote = '"')
  singulars <- setdiff(as.character(unlist(xgettext(dir, asCall = FALSE))), "")
  plurals <- matrix(as.character(unlist(unique(unlist(unname(xngettext(dir)), recursive = FALSE)))), 2L)
  if (ncol(plurals) > 0L) header[["Plural-Forms"]] <- "nplurals=INTEGER; plural=EXPRESSION;"
  writeLines(con = potFile, c('msgid ""', 'msgstr ""', sprintf('"%s: %s\\n"', names(header), header),
    sprintf('\nmsgid %s\nmsgstr ""', quoteString(singulars)),
    sprintf('\nmsgid        %s\nmsgid_plural %s\nmsgstr[0]    ""\nmsgstr[1]    ""', quoteString(plurals[1L, ]),
      quoteString(plurals[2L, ]))))
}

# The conversions of a C format string, ordered by the argument that each consumes.
listConversions <- function(text) {
  text <- gsub("%%", "", text, fixed = TRUE)
  found <- regmatches(text, gregexpr("%([0-9]+[$])?[-+ #0-9.*]*[hlLzjt]*[A-Za-z]", text))[[1L]]
  isPositional <- grepl("^%[0-9]+[$]", found)
  positions <- replace(seq_along(found), isPositional, as.integer(sub("^%([0-9]+).*", "\\1", found[isPositional])))
  sub("^%([0-9]+[$])?[-+ #0-9.]*", "", found)[match(sort(unique(positions)), positions)]
}

checkPoFile <- function(f, strictPlural = FALSE) {
  lines <- readSourceLines(f)
  isKeyword <- grepl("^msg(id|str|ctxt)", lines)
  isText <- isKeyword | startsWith(lines, '"')
  texts <- vapply(split(sub('^[^"]*"(.*)"[^"]*$', "\\1", lines[isText]), cumsum(isKeyword)[isText]), paste, "",
    collapse = "")
  keywords <- sub('[ "].*', "", lines[isKeyword])
  rows <- list()
  for (index in which(startsWith(keywords, "msgstr") & nzchar(texts))) {
    start <- max(which(keywords[seq_len(index)] == "msgid"))
    line <- which(isKeyword)[[start]]
    if (texts[[start]] == "" || any(grepl("^#,.*fuzzy", lines[line - 1L]))) next
    isPlural <- keywords[[index]] != "msgstr"
    original <- texts[[start + (isPlural && keywords[[index]] != "msgstr[0]")]]
    expected <- listConversions(original)
    actual <- listConversions(texts[[index]])
    if (identical(expected, actual) || isPlural && !strictPlural &&
      all(actual %in% listConversions(texts[[start + 1L]]))) next
    problem <- if (length(actual) < length(expected)) "too few entries"
      else if (length(actual) > length(expected)) "too many entries"
      else paste("differences in entries", toString(which(expected != actual)))
    reference <- c(sub("^#: *", "", grep("^#:", lines[pmax(line - 1:2, 0L)], value = TRUE)), "")[[1L]]
    rows[[length(rows) + 1L]] <- c(paste0(f, ":", line), reference, problem, original, texts[[index]])
  }
  structure(matrix(as.character(unlist(rows)), ncol = 5L, byrow = TRUE), class = "check_po_files")
}

checkPoFiles <- function(language, dir = ".") {
  files <- list.files(dir, paste0("(^|-)", language, "[.]po$"), full.names = TRUE, recursive = TRUE)
  structure(do.call(rbind, c(list(matrix("", 0L, 5L)), lapply(files, checkPoFile))), class = "check_po_files")
}

print.check_po_files <- function(x, ...) {
  if (nrow(x) == 0L) cat("No errors\n")
  for (row in seq_len(nrow(x))) writeLines(c(paste0(x[row, 2L], ": ", x[row, 3L]), x[row, c(1L, 4L, 5L)], ""))
  invisible(x)
}

update_pkg_po <- function(pkgdir, pkg = NULL, version = NULL, pot_make = TRUE, mo_make = TRUE,
                          verbose = getOption("verbose"), mergeOpts = "", copyright, bugs) {
  description <- readDescription(pkgdir)
  pkg <- pkg %||% description[["Package"]]
  version <- version %||% description[["Version"]]
  if (missing(bugs)) bugs <- if (is.na(description["BugReports"])) "" else description[["BugReports"]]
  holder <- if (!missing(copyright)) paste0("--copyright-holder=", shQuote(copyright))
  run <- function(program, ...) {
    if (verbose) message("Running: ", paste(c(program, ...), collapse = " "))
    if (system2(program, c(...)) != 0L) stop("running ", sQuote(program), " failed", call. = FALSE)
  }
  inFolder(pkgdir, {
    dir.create("po", showWarnings = FALSE)
    sources <- list.files("src", "[.](c|cc|cpp|m|mm)$", full.names = TRUE)
    if (pot_make) xgettext2pot(".", sprintf("po/R-%s.pot", pkg), pkg, version, bugs)
    if (pot_make && file.exists(sprintf("po/%s.pot", pkg)) && length(sources) > 0L) {
      run("xgettext", "--keyword=_", holder, shQuote(c("-o", sprintf("po/%s.pot", pkg), paste0("--package-name=", pkg),
        paste0("--package-version=", version), paste0("--msgid-bugs-address=", bugs), sources)))
    }
    for (file in list.files("po", "[.]po$")) {
      domain <- paste0(if (startsWith(file, "R-")) "R-", pkg)
      run("msgmerge", "--update", "--quiet", mergeOpts, shQuote(file.path("po", c(file, paste0(domain, ".pot")))))
      problems <- checkPoFile(file.path("po", file), TRUE)
      if (nrow(problems) > 0L) print(problems)
      if (!mo_make || nrow(problems) > 0L) next
      dir.create(directory <- file.path("inst", "po", gsub("^R-|[.]po$", "", file), "LC_MESSAGES"), FALSE, TRUE)
      run("msgfmt", "-c", shQuote(c("-o", file.path(directory, paste0(domain, ".mo")), file.path("po", file))))
    }
  })
  invisible()
}
