# What library() and library(help = ) show.

.libraryListing <- function(lib.loc) {
  rows <- lapply(if (is.null(lib.loc)) .libPaths() else lib.loc, function(library) {
    packages <- sort(.packagesIn(library))
    titles <- vapply(file.path(library, packages), function(folder) .installedInfo(folder)$DESCRIPTION["Title"], "")
    cbind(Package = packages, LibPath = rep(library, length(packages)), Title = unname(titles))
  })
  structure(list(header = NULL, results = do.call(rbind, rows), footer = NULL), class = "libraryIQR")
}

format.libraryIQR <- function(x, ...) {
  rows <- x$results
  unlist(lapply(unique(rows[, "LibPath"]), function(library) {
    own <- rows[rows[, "LibPath"] == library, , drop = FALSE]
    c(paste0("Packages in library ", sQuote(library), ":"), "", formatDL(own[, "Package"], own[, "Title"]), "")
  }))
}

print.libraryIQR <- function(x, ...) {
  lines <- format(x)
  if (length(lines) == 0L) message("no packages found") else writeLines(lines)
  invisible(x)
}

.packageSummary <- function(package, lib.loc) {
  folder <- find.package(package[[1L]], lib.loc)
  description <- .installedInfo(folder)$DESCRIPTION
  index <- file.path(folder, "INDEX")
  info <- list(formatDL(paste0(names(description), ":"), description), if (file.exists(index)) readLines(index), NULL)
  structure(list(name = package[[1L]], path = folder, info = info), class = "packageInfo")
}

format.packageInfo <- function(x, ...) {
  sections <- Map(function(heading, lines) if (!is.null(lines)) c(heading, "", lines, ""),
    c("Description:", "Index:", "Vignettes:"), x$info)
  c("", paste("\t\tInformation on package", sQuote(x$name)), "", unlist(sections, use.names = FALSE))
}

print.packageInfo <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}
