# Pages and documents that open in a browser or a pager.

browseLines <- function(lines, browser = getOption("browser")) {
  writeLines(lines, file <- tempfile(fileext = ".html"))
  browseURL(paste0("file://", file), browser)
}

url.show <- function(url, title = url, file = tempfile(), delete.file = TRUE, method, ...) {
  if (download.file(url, file, method, mode = "w") != 0L) stop("transfer failure")
  file.show(file, title = title, delete.file = delete.file, ...)
}

browseVignettes <- function(package = NULL, lib.loc = NULL, all = TRUE) {
  index <- tools::getVignetteInfo(package, lib.loc, all)
  byPackage <- lapply(split(seq_len(nrow(index)), index[, "Package"]), function(rows) index[rows, , drop = FALSE])
  structure(byPackage, call = sys.call(), footer = "", class = "browseVignettes")
}

print.browseVignettes <- function(x, ...) {
  if (length(x) == 0L) {
    message("No vignettes found by ", deparse1(attr(x, "call")))
    return(invisible(x))
  }
  formatPackage <- function(rows) {
    c(sprintf("<h3>Vignettes in package <code>%s</code></h3>\n<ul>", rows[1L, "Package"]),
      sprintf('<li><a href="file://%s">%s</a></li>', htmlEscaped(file.path(rows[, "Dir"], "doc", rows[, "PDF"])),
        htmlEscaped(rows[, "Title"])), "</ul>")
  }
  browseLines(c(tools::HTMLheader("Vignettes", FALSE, top = NULL), unlist(lapply(x, formatPackage)),
    "</div></body></html>"))
  invisible(x)
}

make.packages.html <- function(lib.loc = .libPaths(), temp = FALSE, verbose = TRUE, docdir = R.home("doc")) {
  directory <- if (temp) file.path(tempdir(), ".R", "doc", "html") else file.path(docdir, "html")
  dir.create(directory, showWarnings = FALSE, recursive = TRUE)
  if (verbose) message("Making 'packages.html' ... done")
  formatLibrary <- function(library) {
    packages <- installed.packages(library, fields = "Title")
    c(sprintf("<h3>Packages in %s</h3>\n<table>", htmlEscaped(library)),
      sprintf('<tr><td><a href="file://%s/%2$s/html/00Index.html">%2$s</a></td><td>%3$s</td></tr>',
        htmlEscaped(library), packages[, "Package"], htmlEscaped(packages[, "Title"])), "</table>")
  }
  writeLines(c(tools::HTMLheader("Package Index", FALSE, top = NULL), unlist(lapply(lib.loc, formatLibrary)),
    "</div></body></html>"), file.path(directory, "packages.html"))
  invisible(TRUE)
}

help.start <- function(update = FALSE, gui = "irrelevant", browser = getOption("browser"), remote = NULL) {
  # The index is rebuilt on every call, which satisfies `update`.
  if (is.null(remote)) make.packages.html(temp = TRUE, verbose = FALSE)
  url <- if (is.null(remote)) paste0("file://", tempdir(), "/.R/doc/html/packages.html")
    else paste0(remote, "/doc/html/index.html")
  browseURL(url, browser)
  invisible()
}

RShowDoc <- function(what, type = c("pdf", "html", "txt"), package) {
  if (missing(what) || !is.character(what) || length(what) != 1L) stop("argument 'what' must be a character string")
  if (missing(package)) stop("the manuals of R itself are not included in rinst; give a 'package'")
  extensions <- unique(c(match.arg(type), "pdf", "html", "txt"))
  candidates <- c(outer(file.path(find.package(package), c("doc", ".")), c(paste0(what, ".", extensions), what),
    file.path))
  path <- Find(file.exists, sub("/./", "/", candidates, fixed = TRUE))
  if (is.null(path)) stop("no documentation for ", sQuote(what), " found in package ", sQuote(package))
  switch(tools::file_ext(path), pdf = browseURL(path, getOption("pdfviewer")), html = browseURL(path), file.show(path))
  invisible(path)
}

RSiteSearch <- function(string,
                        restrict = c("functions", "descriptions", "news", "Rfunctions", "Rmanuals", "READMEs", "views",
                                     "vignettes"),
                        format,
                        sortby = c("score", "date:late", "date:early", "subject", "subject:descending", "size",
                                   "size:descending"),
                        matchesPerPage = 20, words = c("all", "any")) {
  databases <- c(functions = "cran-help", descriptions = "cran-info", news = "cran-news", Rfunctions = "r-help",
    Rmanuals = "r-manuals", READMEs = "cran-readme", views = "cran-views", vignettes = "cran-vignettes")
  orders <- c(score = "", `date:late` = "-0", `date:early` = "+0", subject = "+1", `subject:descending` = "-1",
    size = "+2", `size:descending` = "-2")
  fields <- c(P = string, HITSPERPAGE = matchesPerPage, SORT = orders[[match.arg(sortby)]],
    DEFAULTOP = if (match.arg(words) == "all") "and" else "or")
  query <- c(paste0(names(fields), "=", URLencode(fields, reserved = TRUE)),
    paste0("DB=", databases[match.arg(restrict, several.ok = TRUE)]))
  url <- paste0("https://search.r-project.org/?", paste(query, collapse = "&"))
  browseURL(url)
  cat("A search query has been submitted to https://search.r-project.org\n",
    "The results page should open in your browser shortly\n", sep = "")
  invisible(url)
}

browseEnv <- function(envir = .GlobalEnv, pattern, excludepatt = "^last\\.warning", html = .Platform$GUI != "AQUA",
                      expanded = TRUE, properties = NULL, main = NULL, debugMe = FALSE) {
  if (!html) stop("only 'html = TRUE' is available on this platform")
  names <- grep(excludepatt, ls(envir, pattern = pattern), value = TRUE, invert = TRUE)
  if (debugMe) message("objects: ", toString(names))
  describe <- function(name) {
    paste(capture.output(str(get(name, envir), max.level = as.integer(expanded))), collapse = "\n")
  }
  properties <- properties %||% list(Date = format(Sys.time()), User = Sys.info()[["user"]])
  cells <- htmlEscaped(c(vapply(properties, toString, ""), vapply(names, describe, "")))
  browseLines(c(tools::HTMLheader(htmlEscaped(main %||% "R Workspace"), FALSE, top = NULL), "<table>",
    sprintf("<tr><th>%s</th><td><pre>%s</pre></td></tr>", htmlEscaped(c(names(properties), names)), cells),
    "</table></div></body></html>"))
}
