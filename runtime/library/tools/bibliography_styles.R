# Styles that render bibliography entries as Rd. A style is an environment of functions, which call each other by name
# so that a derived style can replace any of them.

# The default style follows the Journal of Statistical Software.
createJssStyle <- function() {
  collapse <- function(strings) paste(strings, collapse = "\n")
  label <- function(prefix = NULL, suffix = NULL, style = plain) {
    function(s) if (length(s) > 0L) style(paste0(prefix, collapse(s), suffix))
  }
  labelclean <- function(prefix = NULL, suffix = NULL, style = plain) function(s)
    label(prefix, suffix, style)(cleanupLatex(s))
  plain <- function(pages) if (length(pages) > 0L) collapse(pages)
  plainclean <- function(s) plain(cleanupLatex(s))
  emph <- function(s) label("\\emph{", "}")(s)
  emphclean <- function(s) emph(cleanupLatex(s))
  addPeriod <- function(string) sub("([^.?!])$", "\\1.", string)
  joinParts <- function(..., sep = ", ") if (length(c(...)) > 0L) paste(c(...), collapse = sep)
  sentence <- function(..., sep = ", ") if (length(c(...)) > 0L) addPeriod(joinParts(..., sep = sep))

  fmtAddress <- fmtHowpublished <- fmtInstitution <- fmtNote <- fmtSchool <- fmtType <- function(s) plainclean(s)
  fmtBook <- fmtBtitle <- function(s) emphclean(s)
  fmtChapter <- function(s) labelclean("chapter ")(s)
  fmtDOI <- function(s) if (length(s) > 0L) Rd_expr_doi(sub("^(doi:|https?://(dx[.])?doi[.]org/)", "", s))
  fmtEdition <- function(s) labelclean(suffix = " edition")(s)
  fmtEprint <- function(s) plain(s)
  fmtISBN <- function(s) label("ISBN ")(s)
  fmtISSN <- function(s) label("ISSN ")(s)
  fmtPages <- function(s) plain(s)
  fmtPrefix <- function(paper) NULL
  fmtTechreportnumber <- function(s) labelclean("Technical Report ")(s)
  fmtTitle <- function(title) if (length(title) > 0L) paste0("\\dQuote{", addPeriod(plainclean(title)), "}")
  fmtUrl <- function(s) label("\\url{", "}")(gsub("%", "\\%", s, fixed = TRUE))
  fmtYear <- function(year) paste0("(", plain(year) %||% "????", ")")

  shortName <- function(person) {
    if (length(person$family) == 0L) return(paste(cleanupLatex(paste(person$given, collapse = " "))))
    initials <- vapply(person$given, function(name) substr(cleanupLatex(name), 1L, 1L), "")
    trimws(paste(cleanupLatex(paste(person$family, collapse = " ")), paste(initials, collapse = "")))
  }
  listNames <- function(people) joinParts(vapply(seq_along(people), function(index) shortName(people[index]), ""))
  authorList <- function(paper) listNames(paper$author)
  editorList <- function(paper) label(suffix = if (length(paper$editor) > 1L)
    " (eds.)" else " (ed.)")(listNames(paper$editor))
  bookPublisher <- function(book) joinParts(plainclean(book$publisher), fmtAddress(book$address))
  procOrganization <- function(paper) joinParts(plainclean(paper$organization), fmtAddress(paper$address))
  bookVolume <- function(book) {
    joinParts(label("volume ")(book$volume), label("number ")(book$number), labelclean("series ")(book$series),
      sep = " ")
  }
  volNum <- function(paper) joinParts(label("\\bold{", "}")(paper$volume), label("(", ")")(paper$number), sep = "")
  extraInfo <- function(paper) joinParts(fmtDOI(paper$doi), fmtNote(paper$note), fmtEprint(paper$eprint),
    fmtUrl(paper$url))

  assemble <- function(paper, ..., names = authorList(paper) %||% editorList(paper), serial = NULL) {
    collapse(c(fmtPrefix(paper), sentence(names, fmtYear(paper$year), sep = " "), ...,
      sentence(serial, extraInfo(paper))))
  }
  formatWhole <- function(paper, publisher, edition = fmtEdition(paper$edition), ...) {
    assemble(paper, sentence(fmtBtitle(paper$title), bookVolume(paper), edition), sentence(publisher),
      serial = fmtISBN(paper$isbn), ...)
  }
  formatPart <- function(paper, publisher, chapter = NULL) {
    container <- sentence(editorList(paper), fmtBook(paper$booktitle), bookVolume(paper), chapter,
      fmtEdition(paper$edition), fmtPages(paper$pages))
    assemble(paper, fmtTitle(paper$title), paste("In", container), sentence(publisher), serial = fmtISBN(paper$isbn))
  }
  formatThesis <- function(paper, kind) {
    assemble(paper, sentence(fmtBtitle(paper$title)),
      sentence(fmtType(paper$type) %||% kind, fmtSchool(paper$school), fmtAddress(paper$address)))
  }
  formatArticle <- function(paper) {
    assemble(paper, fmtTitle(paper$title), sentence(fmtBook(paper$journal), volNum(paper), fmtPages(paper$pages)),
      serial = fmtISSN(paper$issn))
  }
  formatBook <- function(book) formatWhole(book, bookPublisher(book))
  formatManual <- function(paper) formatWhole(paper, procOrganization(paper))
  formatProceedings <- function(book) formatWhole(book, procOrganization(book), NULL, names = editorList(book))
  formatInbook <- function(paper) formatPart(paper, bookPublisher(paper), fmtChapter(paper$chapter))
  formatIncollection <- function(paper) formatPart(paper, bookPublisher(paper))
  formatInProceedings <- function(paper) formatPart(paper, procOrganization(paper))
  formatMastersthesis <- function(paper) formatThesis(paper, "Master's thesis")
  formatPhdthesis <- function(paper) formatThesis(paper, "Ph.D. thesis")
  formatMisc <- function(paper) assemble(paper, fmtTitle(paper$title), sentence(fmtHowpublished(paper$howpublished)))
  formatUnpublished <- function(paper) assemble(paper, fmtTitle(paper$title))
  formatTechreport <- function(paper) {
    kind <- if (is.null(paper$type)) fmtTechreportnumber(paper$number) %||% "Technical Report"
      else joinParts(fmtType(paper$type), plain(paper$number), sep = " ")
    assemble(paper, fmtTitle(paper$title), sentence(kind, fmtInstitution(paper$institution), fmtAddress(paper$address)))
  }

  sortKeys <- function(bib) vapply(unclass(bib), function(paper) authorList(paper) %||% editorList(paper) %||% "", "")
  cite <- function(keys, bib, ...) utils::citeNatbib(keys, bib, ...)
  environment()
}

bibliographyStyles <- list2env(list(default = "JSS", byName = list(JSS = createJssStyle())))

bibstyle <- function(style, envir, ..., .init = FALSE, .default = TRUE) {
  registry <- bibliographyStyles
  additions <- list(...)
  if (missing(style) || is.null(style)) {
    if (!missing(envir) || length(additions) > 0L || .init) stop("Changes require specified 'style'")
    return(registry$byName[[registry$default]])
  }
  if (missing(envir)) envir <- if (.init) createJssStyle() else registry$byName[[style]] %||% new.env(parent = topenv())
  else if (.init) stop("'envir' and '.init = TRUE' cannot be combined")
  for (name in names(additions)) {
    value <- additions[[name]]
    if (typeof(value) == "closure") environment(value) <- extendScope(environment(value), envir)
    assign(name, value, envir)
  }
  registry$byName[[style]] <- envir
  if (.default) registry$default <- style
  envir
}

# A child of `scope` in which the functions of `style` are visible too, unless `scope` has its own.
extendScope <- function(scope, style) {
  extended <- new.env(parent = scope)
  for (name in c(names(style), "cleanupLatex")) {
    if (!exists(name, scope)) do.call(delayedAssign, list(name, as.name(name), style, extended))
  }
  extended
}

getBibstyle <- function(all = FALSE) if (all) names(bibliographyStyles$byName) else bibliographyStyles$default

toRd.bibentry <- function(obj, style = NULL, ...) {
  functions <- bibstyle(style, .default = FALSE)
  entries <- utils:::resolveCrossReferences(obj)
  vapply(seq_along(entries), function(index) {
    paper <- entries[[index]]
    paper$.index <- paper[[".index"]] %||% index
    type <- attr(paper, "bibtype")
    suffix <- if (type == "InProceedings") type else paste0(substr(type, 1L, 1L), tolower(substring(type, 2L)))
    get(paste0("format", suffix), functions)(paper)
  }, "")
}
