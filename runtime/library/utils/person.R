# People, as authors of packages and publications.

personFields <- c("given", "family", "role", "email", "comment")

# The MARC relator codes that packages use, and the rest that are common in bibliographies.
personRoles <- c("aut", "com", "cph", "cre", "ctb", "ctr", "dtc", "fnd", "rev", "ths", "trl", "anl", "ann", "app",
                 "art", "ccp", "cll", "cmm", "col", "cor", "crr", "csl", "csp", "cur", "dgs", "dis", "dnr", "dsr",
                 "dst", "dtm", "edt", "eng", "exp", "his", "ill", "inv", "lbr", "ldr", "led", "mdc", "mrk", "org",
                 "orm", "oth", "own", "pbl", "pdr", "pfr", "pht", "prg", "prv", "res", "rpt", "rps", "rth", "rtm",
                 "sad", "sht", "spn", "srv", "stn", "tcd", "tch", "tyg", "uvp", "wac", "wam", "wdc", "wst")

asPersons <- function(people) structure(people, class = "person")

textOrNull <- function(x) if (any(grepl("[^[:space:]]", x))) x

knownRoles <- function(role) {
    unknown <- setdiff(role, personRoles)
    if (length(unknown)) warning("Invalid role specification: ", paste(sQuote(unknown), collapse = ", "), ".")
    textOrNull(setdiff(role, unknown))
}

# The registries whose identifiers a comment can carry, under these names.
identifierRegistries <- list(
    ORCID = c(url = "https://orcid.org/", pattern = "([0-9]{4}-){3}[0-9]{3}[0-9X]", label = "ORCID iD"),
    ROR = c(url = "https://ror.org/", pattern = "0[0-9a-z]{8}", label = "ROR ID")
)

# The bare identifiers in `x`, which may be URLs; NA for an invalid one.
extractIdentifiers <- function(x, registry) {
    pattern <- paste0("^<?((https?://)?[a-z]+[.]org/)?(", registry[["pattern"]], ")>?$")
    ifelse(grepl(pattern, x), sub(pattern, "\\3", x), NA_character_)
}

checkIdentifiers <- function(comment) {
    for (name in intersect(names(comment), names(identifierRegistries))) {
        registry <- identifierRegistries[[name]]
        if (is.na(extractIdentifiers(comment[[name]], registry)))
            warning("Invalid ", registry[["label"]], ": ", sQuote(comment[[name]]), ".")
    }
    textOrNull(comment)
}

formatIdentifiers <- function(comment, isMarkdown) {
    for (index in which(names(comment) %in% names(identifierRegistries))) {
        name <- names(comment)[[index]]
        id <- extractIdentifiers(comment[[index]], identifierRegistries[[name]])
        url <- paste0(identifierRegistries[[name]][["url"]], id)
        link <- if (isMarkdown) sprintf("[%s %s](%s)", name, id, url) else sprintf("<%s>", url)
        comment[[index]] <- paste0(name, ": ", if (is.na(id)) comment[[index]] else link)
    }
    comment
}

person <- function(given = NULL, family = NULL, middle = NULL, email = NULL, role = NULL, comment = NULL,
                   first = NULL, last = NULL) {
    if (!is.null(given) && !is.null(first)) stop("Use either 'given' or 'first'/'middle' but not both.")
    if (!is.null(family) && !is.null(last)) stop("Use either 'family' or 'last' but not both.")
    replacements <- c(middle = "given", first = "given", last = "family")[lengths(list(middle, first, last)) > 0L]
    for (name in names(replacements))
        warning("It is recommended to use ", sQuote(replacements[[name]]), " instead of ", sQuote(name), ".")
    fields <- list(given = given %||% first, family = family %||% last, middle = middle, role = role, email = email,
                   comment = comment)
    if (all(lengths(fields) == 0L)) return(asPersons(list()))
    fields <- lapply(fields, function(field) if (is.list(field)) field else list(field))
    asPersons(.mapply(function(given, family, middle, role, email, comment)
        list(given = c(textOrNull(given), textOrNull(middle)), family = textOrNull(family),
             role = knownRoles(textOrNull(role)), email = textOrNull(email), comment = checkIdentifiers(comment)),
        fields, NULL))
}

as.person <- function(x) UseMethod("as.person")

as.person.default <- function(x) {
    if (inherits(x, "person")) return(x)
    separator <- "(\\((?:[^()]|(?1))*\\)|\\[[^]]*\\]|<[^>]*>)(*SKIP)(*FAIL)|,?\\s+and\\s+|,(?!\\s*Jr\\.?(,|$))\\s*"
    texts <- unlist(strsplit(gsub(separator, "\n", gsub("\\s+", " ", as.character(x)), perl = TRUE), "\n"))
    do.call(c.person, lapply(texts[grepl("[^ ]", texts)], parsePerson))
}

parsePerson <- function(text) {
    take <- function(pattern) {
        found <- regmatches(text, regexec(pattern, text))[[1L]]
        text <<- sub(pattern, "", text)
        if (length(found)) found[2L]
    }
    comment <- take("\\((.*)\\)")
    email <- take("<([^>]*)>")
    role <- take("\\[([^]]*)\\]")
    if (any(grepl("(^|, )<https?://(orcid|ror)[.]org/[^>]*>", comment))) {
        comment <- strsplit(comment, ", ", fixed = TRUE)[[1L]]
        isLink <- grepl("^<https?://(orcid|ror)[.]org/[^>]*>$", comment)
        names(comment) <- ifelse(isLink, ifelse(grepl("//ror", comment), "ROR", "ORCID"), "")
        comment[isLink] <- gsub(".*/|>", "", comment[isLink])
    }
    words <- strsplit(trimws(text), " +")[[1L]]
    particle <- match(TRUE, tolower(words) %in% c("de", "den", "der", "la", "le", "ten", "van", "von"), length(words))
    isFamily <- seq_along(words) >= min(particle, length(words) - any(grepl("^Jr", words[length(words)])))
    items <- function(list) if (length(list)) strsplit(list, "[, ]+")[[1L]]
    person(words[!isFamily], paste(words[isFamily], collapse = " "), email = items(email), role = items(role),
           comment = comment)
}

personList <- function(...) c.person(...)

as.personList <- function(x) UseMethod("as.personList")

as.personList.person <- function(x) x

as.personList.default <- function(x) as.person(x)

# A call as source lines, an argument to a line. Each argument is itself one or more lines.
callLines <- function(name, arguments) {
    labels <- if (is.null(names(arguments))) character(length(arguments)) else paste(names(arguments), "= ")
    hang <- function(label, lines) paste0(c(label, rep(strrep(" ", nchar(label)), length(lines) - 1L)), lines)
    ends <- c(rep(",", length(arguments) - 1L), ")")
    lines <- Map(function(label, lines, end) paste0(hang(label, lines), c(character(length(lines) - 1L), end)),
                 labels, arguments, ends)
    hang(paste0(name, "("), unlist(lines, use.names = FALSE))
}

combinedCallLines <- function(calls) if (length(calls) == 1L) calls[[1L]] else callLines("c", unname(calls))

personSource <- function(x) {
    if (!length(x)) return("person()")
    combinedCallLines(lapply(unclass(x), function(one) callLines("person", lapply(Filter(length, one), deparse1))))
}

format.person <- function(x, include = c("given", "family", "email", "role", "comment"),
                          braces = list(given = "", family = "", email = c("<", ">"), role = c("[", "]"),
                                        comment = c("(", ")")),
                          collapse = list(given = " ", family = " ", email = ", ", role = ", ", comment = ", "), ...,
                          style = c("text", "R", "md")) {
    style <- match.arg(style)
    if (style == "R") return(personSource(x))
    if (!length(x)) return(character())
    include <- vapply(include, match.arg, "", personFields)
    braces <- modifyList(eval(formals()$braces), braces)
    collapse <- modifyList(eval(formals()$collapse), collapse)
    fieldText <- function(field, one) {
        value <- one[[field]]
        if (is.null(value)) return(NULL)
        if (field == "comment") value <- formatIdentifiers(value, style == "md")
        around <- if (is.character(braces[[field]])) rep_len(braces[[field]], 2L) else c("", "")
        joined <- if (is.logical(collapse[[field]])) value[1L] else paste(value, collapse = collapse[[field]])
        paste0(around[1L], joined, around[2L])
    }
    vapply(unclass(x), function(one) paste(unlist(lapply(include, fieldText, one)), collapse = " "), "")
}

as.character.person <- function(x, ...) format(x, ...)

print.person <- function(x, ...) {
    if (length(x)) print(format(x, ...)) else cat("person()\n")
    invisible(x)
}

toBibtex <- function(object, ...) UseMethod("toBibtex")

toLatex <- function(object, ...) UseMethod("toLatex")

print.Bibtex <- function(x, prefix = "", ...) {
    writeLines(paste0(prefix, unclass(x)), ...)
    invisible(x)
}

print.Latex <- print.Bibtex

escapeBibtex <- function(text, escape) if (escape) tools::encoded_text_to_latex(enc2utf8(text), "UTF-8") else text

toBibtex.person <- function(object, escape = FALSE, ...) {
    names <- vapply(unclass(object), function(one) {
        given <- paste(one$given, collapse = " ")
        family <- paste(one$family, collapse = " ")
        if (!nzchar(family)) paste0("{", given, "}")
        else if (!nzchar(given) && !grepl(" ", family)) paste0("{", family, "}")
        else paste0(family, ",", if (nzchar(given)) " ", given)
    }, "")
    structure(escapeBibtex(paste(names, collapse = " and "), escape), class = "Bibtex")
}
