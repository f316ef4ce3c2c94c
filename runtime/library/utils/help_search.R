# Finding the help pages, vignettes and demos of installed packages.

storedIndex <- function(directory, name) {
  if (file.exists(path <- file.path(directory, "Meta", paste0(name, ".rds")))) readRDS(path)
}

# Each entry of a package is a list of its `name`, its `title`, and the other fields that can be searched.
helpEntries <- function(directory) {
  index <- storedIndex(directory, "Rd")
  if (!is.null(index)) {
    return(Map(list, name = index$Name, title = index$Title, alias = index$Aliases, concept = index$Concepts,
               keyword = index$Keywords))
  }
  lapply(tools::Rd_db(basename(directory), lib.loc = dirname(directory)), function(page) {
    tags <- vapply(page, attr, "", "Rd_tag")
    sapply(c("name", "title", "alias", "concept", "keyword"), simplify = FALSE, function(field) {
      texts <- vapply(page[tags == paste0("\\", field)], function(part) paste(unlist(part), collapse = ""), "")
      trimws(gsub("\\s+", " ", texts))
    })
  })
}

listedEntries <- function(listing) {
  rows <- listing$results
  Map(list, name = rows[, "Item"], title = sub(" \\(source.*", "", rows[, "Title"]), alias = rows[, "Item"])
}

searchEntries <- function(type, directory) {
  switch(type,
    help = helpEntries(directory),
    vignette = listedEntries(vignette(package = basename(directory), lib.loc = dirname(directory))),
    demo = listedEntries(demo(package = basename(directory), lib.loc = dirname(directory)))
  )
}

# A row for each value of `fields` that `matches` picks, as a matrix.
searchHits <- function(type, directory, number, fields, matches) {
  entries <- searchEntries(type, directory)
  hits <- lapply(seq_along(entries), function(i) {
    entry <- entries[[i]]
    values <- lapply(fields, function(field) as.character(entry[[field]]))
    found <- matches(as.character(unlist(values)))
    if (!any(found)) return()
    topic <- if (entry$name %in% entry$alias) entry$name else c(entry$alias, entry$name)[[1L]]
    cbind(topic, entry$title, entry$name, paste0(number, "/", i), basename(directory), directory, type,
          rep(sub("title", "Title", fields), lengths(values))[found], unlist(values)[found])
  })
  do.call(rbind, hits)
}

# Nothing is cached, so `rebuild` has nothing to do, and all text is UTF-8.
help.search <- function(pattern, fields = c("alias", "concept", "title"), apropos, keyword, whatis,
                        ignore.case = TRUE, package = NULL, lib.loc = NULL, help.db = getOption("help.db"),
                        verbose = getOption("verbose"), rebuild = FALSE, agrep = NULL, use_UTF8 = FALSE,
                        types = getOption("help.search.types")) {
  if (!is.null(help.db)) stop("a stored 'help.db' is not implemented in rinst")
  if (!missing(pattern)) {
    fields <- match.arg(fields, c("name", "title", "alias", "concept", "keyword"), several.ok = TRUE)
  } else if (!missing(apropos)) {
    pattern <- apropos
    fields <- c("alias", "title")
  } else if (!missing(keyword)) {
    pattern <- keyword
    fields <- "keyword"
    agrep <- agrep %||% FALSE
  } else if (!missing(whatis)) {
    pattern <- whatis
    fields <- "alias"
  } else {
    stop("do not know what to search")
  }
  if (!is.character(pattern) || length(pattern) != 1L) stop("argument 'pattern' must be a single character string")
  types <- match.arg(types, c("vignette", "demo", "help"), several.ok = TRUE)
  isFuzzy <- !isFALSE(agrep %||% (nchar(pattern) > 4L && !grepl("[^[:alnum:][:space:]-]", pattern)))
  distance <- if (is.numeric(agrep) || is.list(agrep)) agrep else 0.1
  matches <- function(texts) {
    if (isFuzzy) agrepl(pattern, texts, distance, ignore.case = ignore.case) else grepl(pattern, texts, ignore.case)
  }
  lib.loc <- lib.loc %||% .libPaths()
  isLeftOut <- startsWith(as.character(package), "-")
  packages <- if (all(isLeftOut)) setdiff(.packages(TRUE, lib.loc), substring(package, 2L)) else package
  directories <- Filter(function(directory) dirname(directory) != .Library, find.package(packages, lib.loc))
  if (verbose) message("searching ", length(directories), " packages")
  hits <- lapply(seq_along(directories), function(i) do.call(rbind,
    lapply(types, searchHits, directories[[i]], i, fields, matches)))
  columns <- c("Topic", "Title", "Name", "ID", "Package", "LibPath", "Type", "Field", "Entry")
  rows <- matrix(as.character(do.call(rbind, hits)), ncol = length(columns), dimnames = list(NULL, columns))
  structure(class = "hsearch", list(
    pattern = pattern, fields = fields, type = if (isFuzzy) "fuzzy" else "regexp", agrep = agrep,
    ignore.case = ignore.case, types = types, package = package, lib.loc = lib.loc, matches = as.data.frame(rows)
  ))
}

print.hsearch <- function(x, ...) {
  kinds <- c(vignette = "Vignettes", demo = "Demos", help = "Help files")[x$types]
  method <- if (x$type == "fuzzy") "fuzzy" else "regular expression"
  how <- paste("with", paste(x$fields, collapse = " or "), "matching", sQuote(x$pattern), "using", method, "matching")
  if (nrow(x$matches) == 0L) {
    writeLines(strwrap(paste0("No ", paste(tolower(kinds), collapse = " or "), " found ", how, ".")))
  }
  advice <- c(
    vignette = "Type 'vignette(\"FOO\", package=\"PKG\")' to inspect entries 'PKG::FOO'.",
    demo = "Type 'demo(PKG::FOO)' to run demonstration 'PKG::FOO'.",
    help = "Type '?PKG::FOO' to inspect entries 'PKG::FOO', or 'TYPE?PKG::FOO' for entries like 'PKG::FOO-TYPE'."
  )
  labels <- c(alias = "Aliases", concept = "Concepts", keyword = "Keywords")
  for (type in intersect(x$types, x$matches$Type)) {
    rows <- x$matches[x$matches$Type == type, ]
    writeLines(c(strwrap(paste0(kinds[[type]], " ", how, ":")), "", ""))
    for (page in split(rows, factor(rows$ID, unique(rows$ID)))) {
      writeLines(formatDL(paste0(page$Package[1L], "::", page$Topic[1L]), page$Title[1L]))
      for (field in if (type == "help") intersect(names(labels), page$Field)) {
        entries <- paste0(labels[[field]], ": ", toString(page$Entry[page$Field == field]))
        writeLines(strwrap(entries, indent = 2L, exdent = 4L))
      }
    }
    writeLines(c("", "", strwrap(advice[[type]]), "", "", "", ""))
  }
  invisible(x)
}

vignette <- function(topic, package = NULL, lib.loc = NULL, all = TRUE) {
  expression <- substitute(topic)
  if (!missing(topic) && is.call(expression) && identical(expression[[1L]], quote(`::`))) {
    return(vignette(as.character(expression[[3L]]), as.character(expression[[2L]]), lib.loc))
  }
  index <- tools::getVignetteInfo(package, lib.loc, all)
  if (missing(topic)) {
    forms <- ifelse(nzchar(index[, "PDF"]), paste0(", ", tools::file_ext(index[, "PDF"])), "")
    cells <- c(index[, "Package"], dirname(as.character(index[, "Dir"])), index[, "Topic"],
               paste0(index[, "Title"], " (source", forms, ")", recycle0 = TRUE))
    results <- matrix(cells, ncol = 4L, dimnames = list(NULL, c("Package", "LibPath", "Item", "Title")))
    return(structure(list(type = "vignette", title = "Vignettes", header = NULL, results = results, footer = NULL),
                     class = "packageIQR"))
  }
  found <- which(index[, "Topic"] == topic[[1L]])
  if (length(found) == 0L) return(warning("vignette ", sQuote(topic[[1L]]), " not found", call. = FALSE))
  structure(as.list(index[found[[1L]], ]), class = "vignette")
}

print.vignette <- function(x, ...) {
  path <- file.path(x$Dir, "doc", x$PDF)
  if (!nzchar(x$PDF)) warning("vignette ", sQuote(x$Topic), " has no PDF/HTML", call. = FALSE)
  else browseURL(path, if (endsWith(path, ".pdf")) getOption("pdfviewer") else getOption("browser"))
  invisible(x)
}

getRcode <- function(x, ...) UseMethod("getRcode")

getRcode.vignette <- function(x, strict = TRUE, ...) {
  if (nzchar(x$R)) return(file.path(x$Dir, "doc", x$R))
  if (strict) stop("vignette ", sQuote(x$Topic), " has no R code", call. = FALSE)
}

edit.vignette <- function(name, ...) {
  file.copy(getRcode(name), copy <- tempfile(name$Topic, fileext = ".R"))
  file.edit(copy, ...)
}
