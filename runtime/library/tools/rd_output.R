# Help pages as HTML and LaTeX. The sections are rendered in runtime/rd; the page around them is built here.

escapeHtml <- function(text) utils:::htmlEscaped(text)

writeRendered <- function(text, out, encoding) {
  if (nzchar(encoding) && encoding != "UTF-8") text <- iconv(text, "UTF-8", encoding, sub = "byte")
  writeLines(text, if (identical(out, "")) stdout() else out, sep = "", useBytes = TRUE)
}

rejectConcordance <- function(concordance) {
  if (!isFALSE(concordance)) stop("'concordance = TRUE' is not implemented in rinst", call. = FALSE)
}

formatHtmlHead <- function(title, encoding) {
  c(sprintf("<head><title>%s</title>", title),
    sprintf('<meta http-equiv="Content-Type" content="text/html; charset=%s">', tolower(encoding)),
    '<meta name="viewport" content="width=device-width, initial-scale=1.0, user-scalable=yes">')
}

formatStylesheet <- function(url) sprintf('<link rel="stylesheet" type="text/css" href="%s">', url)

# The lines that load the library which typesets each element of class "reqn".
formatMathScripts <- function(texmath) {
  if (texmath == "mathjax") {
    return(c("<script>MathJax = { startup: { ready() {",
      "  for (const element of document.querySelectorAll('.reqn')) element.replaceWith(`\\\\(${element.textContent}\\\\)`);",
      "  MathJax.startup.defaultReady();", "} } };</script>",
      '<script defer src="https://cdn.jsdelivr.net/npm/mathjax@3/es5/tex-chtml.js"></script>'))
  }
  c('<link rel="stylesheet" href="https://cdn.jsdelivr.net/npm/katex@0.15.3/dist/katex.min.css">',
    '<script defer src="https://cdn.jsdelivr.net/npm/katex@0.15.3/dist/katex.min.js" onload="',
    "  document.querySelectorAll('.reqn').forEach((element) =>",
    '    katex.render(element.textContent, element, { throwOnError: false }))"></script>')
}

formatTopicId <- function(topic) paste0("topic+", chartr("%", "+", utils::URLencode(topic, reserved = TRUE)))

HTMLheader <- function(title = "R", logo = TRUE, up = NULL, top = file.path(Rhome, "doc/html/index.html"), Rhome = "",
                       css = file.path(Rhome, "doc/html/R.css"), headerTitle = paste("R:", title),
                       outputEncoding = "UTF-8") {
  formatImage <- function(class, file, text) {
    sprintf('<img class="%s" src="%s/doc/html/%s" alt="[%s]">', class, Rhome, file, text)
  }
  arrows <- c(sprintf('<a href="%s">%s</a>', up, formatImage("arrow", "left.jpg", "Up")),
    sprintf('<a href="%s">%s</a>', top, formatImage("arrow", "up.jpg", "Top")))
  c("<!DOCTYPE html>", "<html>", formatHtmlHead(headerTitle, outputEncoding), formatStylesheet(css),
    '</head><body><div class="container">', paste("<h1>", title),
    if (logo) formatImage("toplogo", "Rlogo.svg", "R logo"), "</h1>", "<hr>",
    if (length(arrows) > 0L) c('<div style="text-align: center;">', arrows, "</div>"))
}

# The function that gives the URL of a linked topic, or NULL for no link.
createLinkResolver <- function(package, Links, Links2, dynamic, getPackageUrl) {
  function(topic, owner) {
    if (dynamic) {
      return(sprintf("../../%s/help/%s", if (is.na(owner)) package else owner,
        utils::URLencode(topic, reserved = TRUE)))
    }
    if (!is.null(getPackageUrl)) {
      return(paste0(if (!owner %in% c(NA, package)) getPackageUrl(owner), "#", formatTopicId(topic)))
    }
    if (is.null(Links)) return(NULL)
    if (!is.na(owner)) return(sprintf("../../%s/html/%s.html", owner, topic))
    if (topic %in% names(Links)) Links[[topic]] else if (topic %in% names(Links2)) Links2[[topic]]
  }
}

Rd2HTML <- function(Rd, out = "", package = "", defines = .Platform$OS.type, Links = NULL, Links2 = NULL,
                    stages = "render", outputEncoding = "UTF-8", dynamic = FALSE, no_links = FALSE, fragment = FALSE,
                    stylesheet = if (dynamic) "/doc/html/R.css" else "R.css", texmath = getOption("help.htmlmath"),
                    concordance = FALSE, standalone = TRUE, hooks = list(), toc = isTRUE(getOption("help.htmltoc")),
                    Rhtml = FALSE, ...) {
  rejectConcordance(concordance)
  Rd <- preparedRd(Rd, stages, fragment = fragment, ...)
  texmath <- texmath %||% "katex"
  typesetsMath <- texmath %in% c("katex", "mathjax")
  resolveLink <- if (no_links) function(...) NULL
    else createLinkResolver(package[[1L]], Links, Links2, dynamic, hooks$pkg_href)
  page <- renderRdAsHtml(Rd, defines, fragment, resolveLink, if (dynamic) "figures/" else "../help/figures/",
    typesetsMath, toc && standalone, Rhtml, if (standalone) "" else paste0(escapeHtml(.Rd_get_name(Rd)), "_+3A_"))
  if (fragment) {
    writeRendered(page$body, out, outputEncoding)
    return(invisible(out))
  }
  name <- escapeHtml(.Rd_get_name(Rd))
  if (!standalone) {
    anchors <- paste0("<span id='", formatTopicId(rdValues(Rd, "\\alias")), "'></span>", collapse = "")
    writeRendered(sprintf("<h2 id='%s'>%s</h2>%s%s\n", name, page$title, anchors, page$body), out, outputEncoding)
    return(invisible(structure(out, info = list(name = name, title = .Rd_get_title(Rd), htmltitle = page$title))))
  }
  version <- if (length(package) > 1L) package[[2L]]
    else if (nzchar(package)) suppressWarnings(utils::packageDescription(package, fields = "Version"))
  footer <- if (!is.na(c(version, NA)[[1L]])) {
    sprintf('<hr><div style="text-align: center;">[Package <em>%s</em> version %s %s]</div>', package[[1L]], version,
      if (no_links) "" else '<a href="00Index.html">Index</a>')
  }
  head <- formatHtmlHead(paste("R:", escapeHtml(.Rd_get_title(Rd))), outputEncoding)
  label <- if (nzchar(package[[1L]])) sprintf("%s {%s}", name, package[[1L]]) else name
  writeRendered(paste0(c(
    paste0("<!DOCTYPE html><html>", head[[1L]]), head[-1L],
      if (typesetsMath && page$hasMath) formatMathScripts(texmath),
    formatStylesheet(stylesheet), '</head><body><div class="container"><main>', "",
    paste0('<table style="width: 100%;"><tr><td>', label,
      '</td><td style="text-align: right;">R Documentation</td></tr></table>'), "",
    paste0("<h2>", page$title, "</h2>", page$body), paste0(footer, "</main>"), "",
    if (toc) formatNavigation(page$headingIds, page$headings), "</div>", "</body></html>"
  ), "\n"), out, outputEncoding)
  invisible(out)
}

formatNavigation <- function(ids, labels) {
  c('<nav class="topic" aria-label="Section Navigation">', '<div class="dropdown-menu">', "<h1>Contents</h1>",
    '<ul class="menu">', sprintf("<li><a href='#%s'><p>%s</p></a></li>", ids, labels), "</ul>", "</div>", "</nav>")
}

Rd2latex <- function(Rd, out = "", defines = .Platform$OS.type, stages = "render", outputEncoding = "UTF-8",
                     fragment = FALSE, ..., writeEncoding = outputEncoding != "UTF-8", concordance = FALSE) {
  rejectConcordance(concordance)
  text <- renderRdAsLatex(preparedRd(Rd, stages, fragment = fragment, ...), defines, fragment)
  if (outputEncoding == "ASCII") text <- encoded_text_to_latex(text, "UTF-8")
  latexEncoding <- if (!grepl("[^\001-\177]", text)) "" else if (outputEncoding == "UTF-8") "utf8" else outputEncoding
  declaration <- if (writeEncoding && nzchar(latexEncoding)) sprintf("\\inputencoding{%s}\n", latexEncoding)
  writeRendered(c(declaration, text), out, outputEncoding)
  invisible(structure(out, latexEncoding = latexEncoding))
}

pkg2HTML <- function(package, dir = NULL, lib.loc = NULL, outputEncoding = "UTF-8",
                     stylesheet = file.path(R.home("doc"), "html", "R-nav.css"),
                     hooks = list(pkg_href = function(pkg) sprintf("%s.html", pkg)),
                     texmath = getOption("help.htmlmath"), prism = TRUE, out = NULL, toc_entry = c("title", "name"),
                     ..., Rhtml = FALSE, mathjax_config = file.path(R.home("doc"), "html", "mathjax-config.js"),
                     include_description = TRUE) {
  if (is.null(dir)) dir <- if (grepl("[.]tar[.]", package)) workingCopy(package) else find.package(package, lib.loc)
  description <- readDescription(dir)
  name <- description[["Package"]]
  pages <- lapply(Rd_db(dir = dir, stages = c("build", "install")), function(Rd) {
    html <- utils::capture.output(result <- Rd2HTML(Rd, package = name, texmath = texmath, standalone = FALSE,
      hooks = hooks, Rhtml = Rhtml, ...))
    c(attr(result, "info"), list(html = c("<hr>", html)))
  })
  getField <- function(field) vapply(pages, `[[`, "", field)
  texmath <- texmath %||% "katex"
  out <- out %||% hooks$pkg_href(name)
  writeRendered(paste0(c(
    "<!DOCTYPE html><html>", formatHtmlHead(paste("Help for package", name), outputEncoding),
    if (texmath %in% c("katex", "mathjax")) formatMathScripts(texmath),
    if (texmath == "mathjax" && file.exists(mathjax_config)) c("<script>", readLines(mathjax_config), "</script>"),
    if (prism) c(formatStylesheet("https://cdn.jsdelivr.net/npm/prismjs@1.29.0/themes/prism.min.css"), sprintf(
      '<script defer src="https://cdn.jsdelivr.net/npm/prismjs@1.29.0/%s.min.js"></script>',
      c("components/prism-core", "components/prism-r"))),
    formatStylesheet(stylesheet), '</head><body><div class="container">',
    formatNavigation(getField("name"), getField(if (match.arg(toc_entry) == "title") "htmltitle" else "name")),
    "<main>", sprintf("<h1>Package %s</h1>", name),
    if (include_description) c("<table>", sprintf("<tr><td>%s:</td><td>%s</td></tr>", names(description),
      escapeHtml(description)), "</table>"),
    unlist(lapply(pages, `[[`, "html")), "</main></div></body></html>"
  ), "\n"), out, outputEncoding)
  invisible(out)
}

# The help page of each topic of an installed package, named by topic.
readAliases <- function(directory) {
  indexes <- file.path(directory, "help", c("aliases.rds", "AnIndex"))
  if (file.exists(indexes[[1L]])) return(readRDS(indexes[[1L]]))
  entries <- if (file.exists(indexes[[2L]])) readLines(indexes[[2L]]) else character()
  structure(sub(".*\t", "", entries), names = sub("\t.*", "", entries))
}

# The indexes are small, so there is no work for `Ncpus` to share.
base_aliases_db <- function(verbose = FALSE, Ncpus = getOption("Ncpus", 1L)) {
  sapply(standard_package_names()$base, simplify = FALSE, function(package) {
    if (verbose) message("processing ", package)
    pages <- readAliases(find.package(package))
    split(names(pages), paste0(pages, ".Rd"))
  })
}

findHTMLlinks <- function(pkgDir, lib.loc = NULL, level = 0:3) {
  standard <- standard_package_names()
  readLinks <- function(directory) {
    pages <- readAliases(directory)
    structure(sprintf("../../%s/html/%s.html", basename(directory), pages), names = names(pages))
  }
  locate <- function(packages) find.package(as.character(packages), lib.loc, quiet = TRUE)
  dependencies <- if (1L %in% level) .descriptionInfo(readDescription(pkgDir))[c("Depends", "Imports")]
  links <- unlist(lapply(c(
    if (0L %in% level) pkgDir, locate(unlist(lapply(dependencies, names))), if (2L %in% level) locate(unlist(standard)),
    if (3L %in% level) locate(.packages(TRUE, lib.loc))
  ), readLinks))
  links[!duplicated(names(links))]
}

toHTML <- function(x, ...) UseMethod("toHTML")

wrapHtmlPage <- function(title, lines, ...) c(HTMLheader(escapeHtml(title), ...), lines, "</div></body></html>")

toHTML.packageIQR <- function(x, ...) {
  rows <- x$results
  items <- sprintf("<tr><td>%s</td><td>%s</td></tr>", escapeHtml(rows[, "Item"]), escapeHtml(rows[, "Title"]))
  tables <- vapply(split(items, rows[, "Package"]), paste, "", collapse = "\n")
  wrapHtmlPage(x$title, c(escapeHtml(x$header),
    sprintf("<h2>%s in package &lsquo;%s&rsquo;</h2>\n<table>\n%s\n</table>", escapeHtml(x$title), names(tables),
      tables),
    escapeHtml(x$footer)), ...)
}

toHTML.news_db <- function(x, ...) {
  texts <- x$HTML %||% escapeHtml(x$Text)
  if (!inherits(x, "news_db_from_md")) texts <- sprintf("<ul><li>%s</li></ul>", texts)
  startsVersion <- !duplicated(x$Version)
  startsCategory <- !duplicated(paste(x$Version, x$Category)) & !x$Category %in% c(NA, "")
  wrapHtmlPage("NEWS", paste0(ifelse(startsVersion, sprintf("<h2>Changes in version %s</h2>\n", x$Version), ""),
    ifelse(startsCategory, sprintf("<h3>%s</h3>\n", escapeHtml(x$Category)), ""), texts), ...)
}

toHTML.news_db_from_md <- toHTML.news_db

toHTML.citation <- function(x, header = TRUE, ...) {
  formatParagraph <- function(text) sprintf("<p>%s</p>", escapeHtml(text))
  entries <- lapply(seq_along(x), function(index) {
    c(formatParagraph(x[index]$header), "<blockquote>", format(x[index], "html"), "</blockquote>",
      "<p>Corresponding BibTeX entry:</p>", "<pre>", paste0("  ", escapeHtml(utils::toBibtex(x[index]))), "</pre>",
      formatParagraph(x[index]$footer))
  })
  lines <- c(formatParagraph(attr(x, "mheader")), unlist(entries), formatParagraph(attr(x, "mfooter")))
  if (is.character(header)) c(header, lines, "</body></html>")
  else if (header) wrapHtmlPage("Citation", lines, ...)
  else lines
}
