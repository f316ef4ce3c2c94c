# The tables of help topics that hsearch_db() returns. They are built on every call, in UTF-8.

hsearch_db <- function(package = NULL, lib.loc = NULL, types = getOption("help.search.types"),
                       verbose = getOption("verbose"), rebuild = FALSE, use_UTF8 = FALSE) {
  lib.loc <- lib.loc %||% .libPaths()
  directories <- find.package(setdiff(package %||% .packages(TRUE, lib.loc), .builtinPackages), lib.loc)
  if (verbose) message("Rebuilding the help.search() database ...")
  entries <- unlist(recursive = FALSE, lapply(seq_along(directories), function(packageIndex) {
    directory <- directories[[packageIndex]]
    own <- unlist(recursive = FALSE, lapply(intersect(c("help", "vignette", "demo"), types), function(type) {
      lapply(unname(searchEntries(type, directory)), c, type = type, directory = directory)
    }))
    Map(c, own, id = sprintf("%d/%d", packageIndex, seq_along(own)))
  }))
  getColumn <- function(field) vapply(entries, function(entry) c(as.character(entry[[field]]), "")[[1L]], "")
  base <- data.frame(Package = basename(getColumn("directory")), LibPath = getColumn("directory"), ID = getColumn("id"),
    Name = getColumn("name"), Title = getColumn("title"), Topic = getColumn("alias"),
    Encoding = character(length(entries)), Type = getColumn("type"))
  tabulateField <- function(field, label) {
    values <- lapply(entries, `[[`, field)
    rows <- rep(seq_along(values), lengths(values))
    structure(data.frame(as.character(unlist(values)), base$ID[rows], base$Package[rows]),
      names = c(label, "ID", "Package"))
  }
  structure(list(Base = base, Aliases = tabulateField("alias", "Alias"), Keywords = tabulateField("keyword", "Keyword"),
    Concepts = tabulateField("concept", "Concept")), LibPaths = lib.loc, mtime = Sys.time(), Types = types,
    class = "hsearch_db")
}

print.hsearch_db <- function(x, ...) {
  counts <- paste0(c("Objects", "Aliases", "Keywords", "Concepts"), ": ", vapply(x, nrow, 0L))
  writeLines(c("A help search database:", toString(counts)))
  invisible(x)
}

countTerms <- function(table) {
  packages <- split(table$Package, table[[1L]])
  counts <- data.frame(as.character(names(packages)), Frequency = lengths(packages, use.names = FALSE),
    Packages = lengths(lapply(packages, unique), use.names = FALSE))
  names(counts)[[1L]] <- names(table)[[1L]]
  data.frame(counts[order(counts$Frequency, decreasing = TRUE), ], row.names = NULL)
}

hsearch_db_concepts <- function(db = hsearch_db()) countTerms(db$Concepts)

hsearch_db_keywords <- function(db = hsearch_db()) countTerms(db$Keywords)
