# How to cite R and packages, and citing entries in text.

asCitation <- function(entries, ...) structure(entries, class = c("citation", "bibentry"), ...)

format.citation <- function(x, style = "citation", ...) format.bibentry(x, style = style, ...)

print.citation <- function(x, style = "citation", ...) print.bibentry(x, style = style, ...)

citEntry <- function(entry, textVersion = NULL, header = NULL, footer = NULL, ...)
    bibentry(bibtype = entry, textVersion = textVersion, header = header, footer = footer, ...)

citHeader <- function(...) structure(paste(...), class = "citationHeader")

citFooter <- function(...) structure(paste(...), class = "citationFooter")

readCitationFile <- function(file, meta = NULL) {
    meta <- as.list(meta)
    env <- list2env(list(meta = meta), parent = topenv())
    source <- file(file, encoding = meta$Encoding %||% "UTF-8")
    on.exit(close(source))
    values <- lapply(parse(text = readLines(source, warn = FALSE), keep.source = FALSE), eval, env)
    ofClass <- function(class) Filter(function(value) inherits(value, class), values)
    entries <- do.call(c.bibentry, ofClass("bibentry"))
    text <- function(class, name) textOrNull(paste(c(unlist(ofClass(class)), attr(entries, name)), collapse = "\n"))
    asCitation(structure(entries, mheader = text("citationHeader", "mheader"),
                         mfooter = text("citationFooter", "mfooter")))
}

citationOfR <- function() structure(readCitationFile(system.file("CITATION")), package = "base")

citationFromDescription <- function(meta) {
    authors <- if (is.null(meta$`Authors@R`)) as.person(meta$Author)
               else eval(parse(text = meta$`Authors@R`, keep.source = FALSE), topenv())
    hasRole <- function(role) vapply(unclass(authors), function(one) role %in% one$role, NA)
    authors <- authors[if (any(hasRole("aut"))) hasRole("aut") else if (any(hasRole("cre"))) hasRole("cre") else TRUE]
    dates <- c(meta$`Date/Publication`, meta$Date, meta$Packaged)
    urls <- if (identical(meta$Repository, "CRAN")) paste0("https://CRAN.R-project.org/package=", meta$Package)
            else if (length(meta$URL)) strsplit(meta$URL, "[,[:space:]]+")[[1L]][1L]
    entry <- bibentry(
        "Manual", title = paste0(meta$Package, ": ", gsub("\\s+", " ", meta$Title)), author = authors,
        year = head(regmatches(dates, regexpr("(19|20)[0-9]{2}", dates)), 1L),
        note = paste("R package version", meta$Version), url = urls,
        doi = if (identical(meta$Repository, "CRAN")) paste0("10.32614/CRAN.package.", meta$Package)
              else if (any(grepl("bioconductor.org", meta$git_url))) paste0("10.18129/B9.bioc.", meta$Package),
        mheader = sprintf("To cite package %s in publications use:", sQuote(meta$Package)),
        mfooter = if (!any(hasRole("aut")) && is.null(meta$`Authors@R`) && !identical(meta$Repository, "CRAN"))
            paste("ATTENTION: This citation information has been auto-generated from the package DESCRIPTION file",
                  "and may need manual editing, see ‘help(\"citation\")’.")
    )
    structure(asCitation(entry), package = meta$Package)
}

citation <- function(package = "base", lib.loc = NULL, auto = NULL) {
    if (is.list(auto)) return(citationFromDescription(auto))
    if (package == "base") return(citationOfR())
    meta <- suppressWarnings(packageDescription(package, lib.loc))
    if (!is.list(meta)) stop(packageNotFoundError(package, lib.loc, sys.call()))
    if (identical(meta$Priority, "base")) return(citationOfR())
    file <- system.file("CITATION", package = package, lib.loc = lib.loc)
    if (auto %||% !nzchar(file)) citationFromDescription(meta) else readCitationFile(file, meta)
}

cite <- function(keys, bib, ...) (tools::bibstyle()$cite %||% citeNatbib)(keys, bib, ...)

citationState <- list2env(list(cited = character()))

citeNatbib <- function(keys, bib, textual = FALSE, before = NULL, after = NULL,
                       mode = c("authoryear", "numbers", "super"), abbreviate = TRUE, longnamesfirst = TRUE,
                       bibpunct = c("(", ")", ";", "a", "", ","), previous) {
    mode <- if (missing(mode)) switch(bibpunct[4L], n = "numbers", s = "super", "authoryear") else match.arg(mode)
    if (!missing(previous)) citationState$cited <- previous
    if (mode != "authoryear") bib <- sort(bib)
    positions <- match(unlist(strsplit(keys, " *, *")), bibKeys(bib), 0L)
    positions <- positions[positions > 0L]
    if (!length(positions)) return("")
    authorsOf <- function(entry) {
        names <- vapply(unclass(entry$author), function(one) paste(one$family %||% one$given, collapse = " "), "")
        count <- length(names)
        isShort <- abbreviate && (!longnamesfirst || attr(entry, "key") %in% citationState$cited)
        citationState$cited <- c(citationState$cited, attr(entry, "key"))
        if (count > 2L && isShort) paste(names[1L], "et al.")
        else if (count > 2L) paste0(paste(names[-count], collapse = ", "), ", and ", names[count])
        else paste(names, collapse = " and ")
    }
    entries <- unclass(bib)[positions]
    authors <- vapply(entries, authorsOf, "")
    labels <- if (mode == "authoryear") vapply(entries, function(entry) entry$year %||% "", "") else positions
    if (!textual && mode == "authoryear") labels <- paste0(authors, bibpunct[5L], " ", labels)
    if (length(before)) labels[1L] <- paste(before, labels[1L])
    if (length(after)) labels[length(labels)] <- paste0(labels[length(labels)], if (!textual) bibpunct[6L], " ", after)
    enclosed <- function(text)
        if (mode == "super") paste0("^{", text, "}") else paste0(bibpunct[1L], text, bibpunct[2L])
    separator <- paste0(bibpunct[3L], " ")
    if (textual) paste(authors, enclosed(labels), collapse = separator)
    else enclosed(paste(labels, collapse = separator))
}
