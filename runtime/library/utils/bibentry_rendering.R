# References as text, HTML or LaTeX, by way of the Rd that a bibliography style produces.

htmlEscaped <- function(text)
    gsub("\"", "&quot;", gsub(">", "&gt;", gsub("<", "&lt;", gsub("&", "&amp;", text))))

# The entries of `x` as a plain list, each with the fields that it inherits through its `crossref`.
resolveCrossReferences <- function(x) {
    entries <- unclass(x)
    lapply(entries, function(entry) {
        parent <- if (!is.null(entry[["crossref"]])) entries[[match(entry[["crossref"]], bibKeys(x))]]
        inherited <- setdiff(names(parent), names(entry))
        entry[inherited] <- parent[inherited]
        if (startsWith(attr(entry, "bibtype"), "In")) entry$booktitle <- entry[["booktitle"]] %||% parent[["title"]]
        entry
    })
}

renderReferences <- function(x, style, bibliographyStyle, macros) {
    if (is.null(macros)) macros <- tools:::getSystemMacros()
    if (is.character(macros)) macros <- tools::loadRdMacros(macros, tools:::getSystemMacros())
    render <- switch(style, html = tools::Rd2HTML, latex = tools::Rd2latex, tools::Rd2txt)
    vapply(tools::toRd(x, bibliographyStyle), FUN.VALUE = "", USE.NAMES = FALSE, function(source) {
        Rd <- tools:::parseRdText(source, fragment = TRUE, permissive = TRUE, macros = macros)
        text <- paste(capture.output(render(Rd, fragment = TRUE, stages = c("build", "install", "render"))),
          collapse = "\n")
        if (style == "html") paste(text, "\n</p>") else text
    })
}
