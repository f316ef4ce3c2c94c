# Bibliography entries.

# The fields that each type needs; `|` separates alternatives.
requiredBibFields <- list(
    Article = c("author", "title", "journal", "year"),
    Book = c("author|editor", "title", "publisher", "year"),
    Booklet = "title",
    InBook = c("author|editor", "title", "chapter", "publisher", "year"),
    InCollection = c("author", "title", "booktitle", "publisher", "year"),
    InProceedings = c("author", "title", "booktitle", "year"),
    Manual = "title",
    MastersThesis = c("author", "title", "school", "year"),
    Misc = character(),
    PhdThesis = c("author", "title", "school", "year"),
    Proceedings = c("title", "year"),
    TechReport = c("author", "title", "institution", "year"),
    Unpublished = c("author", "title", "note")
)

bibAttributes <- c("bibtype", "textVersion", "header", "footer", "key")

bibType <- function(type) {
    known <- names(requiredBibFields)
    found <- known[match(tolower(type), tolower(known))]
    if (is.na(found)) stop("‘bibtype’ has to be one of ", paste(known, collapse = ", "), call. = FALSE)
    found
}

bibField <- function(name, value) if (name %in% c("author", "editor")) as.person(value) else as.character(value)

oneBibEntry <- function(fields) {
    names(fields) <- ifelse(names(fields) %in% bibAttributes, names(fields), tolower(names(fields)))
    fields <- Filter(function(value) inherits(value, "person") || length(textOrNull(value)), fields)
    type <- fields$bibtype <- bibType(fields$bibtype)
    needed <- requiredBibFields[[type]]
    absent <- needed[!vapply(strsplit(needed, "|", fixed = TRUE), function(any) any(any %in% names(fields)), NA)]
    if (length(absent) && is.null(fields$crossref))
        stop("A bibentry of bibtype ", sQuote(type), " has to specify the field", if (length(absent) > 1L) "s", ": ",
             paste(absent, collapse = ", "), call. = FALSE)
    isAttribute <- names(fields) %in% bibAttributes
    entry <- Map(bibField, names(fields)[!isAttribute], fields[!isAttribute])
    attributes(entry) <- c(attributes(entry), fields[intersect(c("bibtype", "key", bibAttributes), names(fields))])
    entry
}

bibentry <- function(bibtype, textVersion = NULL, header = NULL, footer = NULL, key = NULL, ..., other = list(),
                     mheader = NULL, mfooter = NULL) {
    if (missing(bibtype)) return(structure(list(), class = "bibentry"))
    fields <- c(list(bibtype = bibtype, textVersion = textVersion, header = header, footer = footer, key = key),
                list(...), other)
    fields <- lapply(fields, function(value) if (is.list(value) && !is.object(value)) value else list(value))
    structure(.mapply(function(...) oneBibEntry(list(...)), fields, NULL),
              mheader = textOrNull(paste(mheader, collapse = "\n")),
              mfooter = textOrNull(paste(mfooter, collapse = "\n")), class = "bibentry")
}

sort.bibentry <- function(x, decreasing = FALSE, .bibstyle = NULL, drop = FALSE, ...) {
    x[order(tools::bibstyle(.bibstyle, .default = FALSE)$sortKeys(x), decreasing = decreasing), drop = drop]
}

toBibtex.bibentry <- function(object, escape = FALSE, ...) {
    nameOf <- function(one) {
        given <- paste(one$given, collapse = " ")
        family <- paste(one$family, collapse = " ")
        if (!nzchar(given) || !nzchar(family)) paste0("{", given, family, "}")
        else paste(given, if (grepl(" ", family)) paste0("{", family, "}") else family)
    }
    lines <- unlist(lapply(unclass(object), function(entry) {
        values <- vapply(entry, function(value)
            if (inherits(value, "person")) paste(vapply(unclass(value), nameOf, ""), collapse = " and ")
            else paste(value, collapse = " "), "")
        values[] <- paste0("  ", names(values), " = {", escapeBibtex(values, escape), "},")
        c("", paste0("@", attr(entry, "bibtype"), "{", attr(entry, "key"), ","), values, "}")
    }))
    structure(as.character(lines[-1L]), names = names(lines)[-1L], class = "Bibtex")
}

bibSource <- function(x) {
    outer <- Filter(length, attributes(x)[c("mheader", "mfooter")])
    lapply(seq_along(x), function(i) {
        entry <- unclass(x)[[i]]
        arguments <- c(Filter(length, attributes(entry)[bibAttributes]), entry, if (i == 1L) outer)
        callLines("bibentry", lapply(arguments, function(value)
            if (inherits(value, "person")) personSource(value) else deparse1(value)))
    })
}

citationText <- function(x, bibtex, showHint, ...) {
    wrap <- function(text, ...) if (length(text)) paste(strwrap(text, ...), collapse = "\n")
    joinParagraphs <- function(...) paste(c(...), collapse = "\n\n")
    entries <- vapply(seq_along(x), function(i) {
        entry <- x[i]
        indent <- if (length(c(entry$header, attr(x, "mheader")))) "  " else ""
        source <- if (bibtex) paste0("  ", toBibtex(entry), collapse = "\n")
        joinParagraphs(wrap(entry$header), wrap(entry$textVersion %||% format.bibentry(entry, ...), prefix = indent),
                       if (bibtex) "A BibTeX entry for LaTeX users is", source, wrap(entry$footer))
    }, "")
    hint <- if (!bibtex && !isFALSE(showHint)) wrap(if (is.character(showHint)) showHint else
        "To see these entries in BibTeX format, use 'format(<citation>, bibtex=TRUE)', or 'toBibtex(.)'.")
    c(joinParagraphs(wrap(attr(x, "mheader"))), entries, joinParagraphs(wrap(attr(x, "mfooter")), hint))
}

bibStyle <- function(style) {
    styles <- c("text", "Bibtex", "citation", "html", "latex", "textVersion", "R", "md")
    found <- styles[pmatch(tolower(style), tolower(styles))]
    if (is.na(found)) stop("‘style’ should be one of ", paste(dQuote(styles), collapse = ", "), call. = FALSE)
    found
}

format.bibentry <- function(x, style = "text", .bibstyle = NULL, bibtex = length(x) <= 1, citMsg = missing(bibtex),
                            sort = FALSE, macros = NULL, ...) {
    force(citMsg)
    if (sort) x <- sort(x, .bibstyle = .bibstyle)
    switch(style <- bibStyle(style),
           Bibtex = vapply(seq_along(x), function(i) paste(toBibtex(x[i]), collapse = "\n"), ""),
           citation = citationText(x, bibtex, citMsg, .bibstyle = .bibstyle, macros = macros),
           textVersion = vapply(unclass(x), function(entry) attr(entry, "textVersion") %||% "", ""),
           R = vapply(bibSource(x), paste, "", collapse = "\n"),
           renderReferences(x, style, .bibstyle, macros))
}

print.bibentry <- function(x, style = "text", .bibstyle = NULL,
                           bibtex = length(x) <= getOption("citation.bibtex.max", 1L), ...) {
    style <- bibStyle(style)
    if (!length(x)) {
        cat(if (inherits(x, "citation")) "<0-length citation>\n" else "bibentry()\n")
    } else if (style == "R") {
        writeLines(combinedCallLines(bibSource(x)))
    } else {
        hint <- if (!missing(bibtex)) FALSE else if (!inherits(x, "citation")) TRUE
            else paste("To see these entries in BibTeX format, use 'print(<citation>, bibtex=TRUE)', 'toBibtex(.)',",
                       "or set 'options(citation.bibtex.max=999)'.")
        text <- format(x, style, .bibstyle, bibtex = bibtex, citMsg = hint, ...)
        writeLines(paste(text[nzchar(text) | style != "citation"], collapse = "\n\n"))
    }
    invisible(x)
}
