# Subsetting of "person" and "bibentry" objects: lists of records, indexed by record (`i`) and by field (`j`).

bibKeys <- function(x) vapply(unclass(x), function(entry) attr(entry, "key") %||% "", "")

# The positions that `i` selects; NA where it is out of bounds. Entries without names are found by key.
resolveRecords <- function(x, i) {
    positions <- structure(seq_along(x), names = names(x) %||% if (inherits(x, "bibentry")) bibKeys(x))
    unname(positions[i])
}

selectRecords <- function(x, i) {
    if (missing(i)) return(unclass(x)[seq_along(x)])
    positions <- resolveRecords(x, i)
    if (anyNA(positions)) warning(simpleWarning("subscript out of bounds", sys.call(-1L)))
    unclass(x)[positions[!is.na(positions)]]
}

getPersonField <- function(record, name) record[[match.arg(name, personFields)]]

setPersonField <- function(record, name, value) {
    name <- match.arg(name, personFields)
    text <- textOrNull(if (length(value)) structure(as.character(value), names = names(value)))
    replace(record, name, list(if (name == "role") knownRoles(text) else text))
}

getBibField <- function(record, name) if (name %in% bibAttributes) attr(record, name) else record[[tolower(name)]]

setBibField <- function(record, name, value) {
    if (name %in% bibAttributes) attr(record, name) <- if (name == "bibtype") bibType(value) else value
    else record[[tolower(name)]] <- if (length(value)) bibField(tolower(name), value)
    record
}

# Sets the field `name` of the records `i`. A plain list `value` has one element for each record.
updateField <- function(x, i, name, value, setField) {
    positions <- if (missing(i)) seq_along(x) else resolveRecords(x, i)
    if (anyNA(positions)) stop("subscript out of bounds", call. = FALSE)
    values <- rep_len(if (is.list(value) && !is.object(value)) value else list(value), length(positions))
    records <- unclass(x)
    records[positions] <- Map(setField, records[positions], name, values)
    structure(records, class = class(x))
}

replaceRecords <- function(x, i, value) {
    records <- unclass(x)
    if (!missing(i) && is.character(i) && is.null(names(x))) i <- resolveRecords(x, i)
    records[i] <- unclass(value)
    structure(records, class = class(x))
}

simplifyFields <- function(values) if (length(values) == 1L) values[[1L]] else values

`[.person` <- function(x, i, j) {
    records <- selectRecords(x, i)
    if (missing(j)) structure(records, class = class(x)) else lapply(records, getPersonField, j)
}

`[[.person` <- function(x, i, j) {
    record <- unclass(x)[[i]]
    if (missing(j)) structure(list(record), class = class(x)) else getPersonField(record, j)
}

`$.person` <- function(x, name) simplifyFields(lapply(unclass(x), `[[`, name))

`[<-.person` <- function(x, i, j, value) {
    if (missing(j)) replaceRecords(x, i, if (!is.null(value)) as.person(value))
    else updateField(x, i, j, value, setPersonField)
}

`[[<-.person` <- function(x, i, j, value) `[<-.person`(x, i, j, if (missing(j)) value else list(value))

`$<-.person` <- function(x, name, value) updateField(x, , name, value, setPersonField)

c.person <- function(..., recursive = FALSE) {
    parts <- Filter(length, list(...))
    if (!all(vapply(parts, inherits, NA, "person"))) stop("method is only applicable to ‘person’ objects")
    asPersons(as.list(do.call(c, lapply(parts, unclass))))
}

`[.bibentry` <- function(x, i, j, drop = TRUE) {
    if (missing(i) && missing(j)) return(x)
    records <- selectRecords(x, i)
    if (!missing(j)) return(lapply(records, getBibField, j))
    if (!drop) attributes(records)[c("mheader", "mfooter")] <- list(attr(x, "mheader"), attr(x, "mfooter"))
    structure(records, class = class(x))
}

`[[.bibentry` <- function(x, i, j) {
    position <- resolveRecords(x, i)
    if (anyNA(position)) stop("subscript out of bounds")
    record <- unclass(x)[[position]]
    if (missing(j)) structure(list(record), class = class(x)) else getBibField(record, j)
}

`$.bibentry` <- function(x, name) simplifyFields(lapply(unclass(x), getBibField, name))

`[<-.bibentry` <- function(x, i, j, value) {
    if (!missing(j)) return(updateField(x, i, j, value, setBibField))
    if (!is.null(value) && !inherits(value, "bibentry")) stop("'value' must be a ‘bibentry’ object")
    replaceRecords(x, i, value)
}

`[[<-.bibentry` <- function(x, i, j, value) `[<-.bibentry`(x, i, j, if (missing(j)) value else list(value))

`$<-.bibentry` <- function(x, name, value) updateField(x, , name, value, setBibField)

`$<-.citation` <- `$<-.bibentry`

transform.bibentry <- function(`_data`, ...) {
    fields <- unique(c(bibAttributes, unlist(lapply(unclass(`_data`), names))))
    values <- eval(substitute(list(...)), sapply(fields, `$.bibentry`, x = `_data`, simplify = FALSE), parent.frame())
    Reduce(function(x, name) `$<-.bibentry`(x, name, values[[name]]), names(values), `_data`)
}

c.bibentry <- function(..., recursive = FALSE) {
    parts <- Filter(length, list(...))
    if (!all(vapply(parts, inherits, NA, "bibentry"))) stop("method is only applicable to ‘bibentry’ objects")
    first <- function(name) unlist(lapply(parts, attr, name))[1L]
    structure(as.list(do.call(c, lapply(parts, unclass))), mheader = first("mheader"), mfooter = first("mfooter"),
              class = "bibentry")
}

rep.bibentry <- function(x, ...) x[rep(seq_along(x), ...)]

rep.person <- rep.bibentry

unique.bibentry <- function(x, ...) x[!duplicated(unclass(x), ...)]

unique.person <- unique.bibentry

as.data.frame.person <- function(x, row.names = NULL, optional = FALSE, ..., nm = deparse1(substitute(x))) {
    as.data.frame.vector(x, row.names, optional, ..., nm = nm)
}

as.data.frame.bibentry <- as.data.frame.person

as.data.frame.citation <- function(x, row.names = NULL, optional = FALSE, ...) {
    as.data.frame.bibentry(structure(x, class = "bibentry"), row.names, optional, ..., nm = "x")
}
