# Querying the news of installed packages. The readers of the three file formats are in the tools package.

news <- function(query, package = "R", lib.loc = NULL, format = NULL, reader = NULL, db = NULL) {
  if (is.null(db)) {
    if (package %in% c("R", "R-2", "R-3")) stop("the news of R itself is not included in rinst")
    db <- tools:::.build_news_db(package, lib.loc, format, reader)
    if (is.null(db)) return(invisible())
    attr(db, "package") <- package
  }
  if (!inherits(db, "news_db")) stop("invalid news db")
  expression <- if (!missing(query)) substitute(query)
  if (is.null(expression)) db else filterNews(db, expression, parent.frame())
}

filterNews <- function(db, expression, envir) {
  columns <- as.list(db)
  columns$Version <- numeric_version(sub(" .*", "", db$Version), strict = FALSE)
  columns$Date <- as.Date(db$Date, optional = TRUE)
  selected <- eval(expression, columns, envir)
  if (!is.logical(selected) || length(selected) != nrow(db)) stop("invalid query", call. = FALSE)
  selected <- selected %in% TRUE
  if (all(selected)) db else structure(db[selected, ], subset = selected)
}

subset.news_db <- function(x, subset, ...) filterNews(x, substitute(subset), parent.frame())

`[.news_db` <- function(x, i, j, drop) {
  result <- NextMethod()
  if (is.data.frame(result) && !all(c("Version", "Date", "Category", "Text") %in% names(result))) {
    class(result) <- "data.frame"
  }
  result
}

# A list with the lines of each version, newest first.
format.news_db <- function(x, ...) {
  versions <- unique(x$Version)
  versions <- versions[order(numeric_version(sub(" .*", "", versions), strict = FALSE), decreasing = TRUE)]
  formatCategory <- function(rows) {
    category <- rows$Category[[1L]]
    texts <- if (inherits(x, "news_db_from_md")) trimws(rows$Text, "right")
      else paste0("    o   ", gsub("\n", "\n\t", rows$Text, fixed = TRUE))
    c(if (!is.na(category) && nzchar(category)) category, texts)
  }
  lapply(split(as.data.frame(x), factor(x$Version, versions)), function(rows) {
    date <- if (!is.na(rows$Date[[1L]]) && nzchar(rows$Date[[1L]])) sprintf(" (%s)", rows$Date[[1L]])
    heading <- paste0("Changes in version ", rows$Version[[1L]], date)
    categories <- split(rows, factor(rows$Category, unique(rows$Category), exclude = NULL))
    c(format(heading, justify = "centre", width = 72L), unlist(lapply(categories, formatCategory), use.names = FALSE))
  })
}

print.news_db <- function(x, doBrowse = interactive(), browser = getOption("browser"), ...) {
  if (doBrowse) browseLines(tools::toHTML(x), browser)
  else writeLines(paste(unlist(format.news_db(x, ...)), collapse = "\n\n"))
  invisible(x)
}
