# The metadata that CRAN publishes, and the results of checking packages.

getCranWebUrl <- function() utils::findCRANmirror("web")

readCranFile <- function(type, path) {
  url <- paste0(utils::findCRANmirror(type), "/", path)
  dir.create(directory <- tempfile("cran"))
  on.exit(unlink(directory, recursive = TRUE))
  readRDS(utils:::fetchFile(url, directory, quiet = TRUE) %||%
    stop("cannot open URL ", sQuote(url, FALSE), call. = FALSE))
}

selectFlavors <- function(db, flavors) if (is.null(flavors)) db else db[db$Flavor %in% flavors, ]

CRAN_package_db <- function() as.data.frame(readCranFile("web", "web/packages/packages.rds"))

CRAN_check_results <- function(flavors = NULL) selectFlavors(readCranFile("web", "web/checks/check_results.rds"),
  flavors)

CRAN_check_details <- function(flavors = NULL) selectFlavors(readCranFile("web", "web/checks/check_details.rds"),
  flavors)

CRAN_check_issues <- function() readCranFile("web", "web/checks/check_issues.rds")

CRAN_current_db <- function() readCranFile("src", "src/contrib/Meta/current.rds")

CRAN_aliases_db <- function() readCranFile("src", "src/contrib/Meta/aliases.rds")

CRAN_rdxrefs_db <- function() readCranFile("src", "src/contrib/Meta/rdxrefs.rds")

CRAN_archive_db <- function() readCranFile("src", "src/contrib/Meta/archive.rds")

CRAN_authors_db <- function() readCranFile("src", "src/contrib/Meta/authors.rds")

summarize_CRAN_check_status <- function(packages, results = NULL, details = NULL, issues = NULL) {
  results <- results %||% CRAN_check_results()
  details <- details %||% CRAN_check_details()
  issues <- issues %||% CRAN_check_issues()
  summaries <- vapply(intersect(packages, results$Package), function(package) {
    counts <- rev(table(factor(results$Status[results$Package == package])))
    problems <- details[details$Package == package & details$Check != "*", ]
    kinds <- issues[issues$Package == package, ]
    paste(collapse = "\n", c(
      paste("Current CRAN status:", toString(paste0(names(counts), ": ", counts))),
      sprintf("See: <https://CRAN.R-project.org/web/checks/check_results_%s.html>", package),
      sprintf("\nVersion: %s\nCheck: %s, Result: %s\n  %s", problems$Version, problems$Check, problems$Status,
        gsub("\n", "\n  ", problems$Output)) |> unique(),
      if (nrow(kinds) > 0L) c("\nAdditional issues:", sprintf("  %s <%s>", kinds$kind, kinds$href))))
  }, "")
  structure(summaries, class = "summarize_CRAN_check_status")
}

format.summarize_CRAN_check_status <- function(x, header = NA, ...) {
  if (is.na(header)) header <- length(x) > 1L
  heading <- paste("Package:", names(x))
  if (header) paste0(heading, "\n", strrep("*", nchar(heading)), "\n\n", unclass(x)) else as.vector(x)
}

print.summarize_CRAN_check_status <- function(x, ...) {
  writeLines(paste(format(x, ...), collapse = "\n\n"))
  invisible(x)
}

parse_URI_reference <- function(x) {
  # The regular expression of RFC 3986, appendix B.
  pattern <- "^(?:([^:/?#]+):)?(?://([^/?#]*))?([^?#]*)(?:\\?([^#]*))?(?:#(.*))?"
  utils::strcapture(pattern, x, data.frame(scheme = "", authority = "", path = "", query = "", fragment = ""),
    perl = TRUE)
}

# A row for each URL (`macro` is "url") or DOI ("doi") in the DESCRIPTION and the help pages of a source package.
listPackageLinks <- function(dir, macro) {
  description <- readDescription(dir)
  pattern <- if (macro == "doi") "(?<=<doi:)[^>]+" else "https?://[^\\s,<>]*[^\\s,<>.)]"
  text <- paste(description[intersect(c("URL", "BugReports", "Description"), names(description))], collapse = " ")
  collect <- function(node) {
    if (rdTag(node) == "\\url") paste(unlist(node), collapse = "")
    else if (rdTag(node) == "\\href") paste(unlist(node[[1L]]), collapse = "")
    else if (is.list(node)) unlist(lapply(node, collect))
  }
  links <- lapply(Rd_db(dir = dir), function(page) {
    urls <- trimws(collect(page))
    isDoi <- startsWith(urls, "https://doi.org/")
    if (macro == "doi") substring(urls[isDoi], 17L) else urls[!isDoi]
  })
  links <- c(DESCRIPTION = regmatches(text, gregexpr(pattern, text, perl = TRUE)),
    structure(links, names = sprintf("man/%s", names(links))))
  split(rep(names(links), lengths(links)), as.character(unlist(links)))
}

# The links whose request fails, with the files that mention each.
requestLinks <- function(sources, urls, column, class, verbose) {
  statuses <- vapply(urls, function(url) {
    if (verbose) message("processing ", url)
    tryCatch(c(as.character(attr(curlGetHeaders(url), "status")), ""),
      error = function(e) c("Error", conditionMessage(e)))
  }, c("", ""))
  table <- data.frame(as.character(names(sources)), From = I(unname(sources)), Status = statuses[1L, ],
    Message = statuses[2L, ], row.names = NULL)
  names(table)[[1L]] <- column
  structure(table[table$Status != "200", ], class = c(class, "data.frame"))
}

check_package_urls <- function(dir, verbose = FALSE) {
  sources <- listPackageLinks(dir, "url")
  sources <- sources[grepl("^(https?|ftp)://", names(sources))]
  requestLinks(sources, as.character(names(sources)), "URL", "check_url_db", verbose)
}

check_package_dois <- function(dir, verbose = FALSE) {
  sources <- listPackageLinks(dir, "doi")
  requestLinks(sources, sprintf("https://doi.org/api/handles/%s", names(sources)), "DOI", "check_doi_db", verbose)
}

format.check_url_db <- function(x, ...) {
  sprintf("%s: %s\nFrom: %s\nStatus: %s%s", names(x)[[1L]], x[[1L]], vapply(x$From, paste, "", collapse = "\n      "),
    x$Status, ifelse(nzchar(x$Message), paste0("\nMessage: ", x$Message), ""))
}

print.check_url_db <- function(x, ...) {
  if (nrow(x) > 0L) writeLines(paste(format(x), collapse = "\n\n"))
  invisible(x)
}

format.check_doi_db <- format.check_url_db

print.check_doi_db <- print.check_url_db
