# Methods for hash tables.

`[[.hashtab` <- function(h, key, nomatch = NULL, ...) gethash(h, key, nomatch)

`[[<-.hashtab` <- function(h, key, ..., value) {
    sethash(h, key, value)
    h
}

length.hashtab <- function(x) numhash(x)

hashtabPointer <- function(h) format(unclass(h)[[1L]])

format.hashtab <- function(x, ...)
    sprintf("<hashtable %s: count = %d, type = \"%s\">", gsub(".* |>", "", hashtabPointer(x)), numhash(x), typhash(x))

print.hashtab <- function(x, ...) {
    cat(format(x, ...), "\n", sep = "")
    invisible(x)
}

str.hashtab <- function(object, ...)
    cat(sprintf("class 'hashtab': %d entries; type=\"%s\", addr=%s \n", numhash(object), typhash(object),
                hashtabPointer(object)))

as.environment.hashtab <- function(x) stop("invalid object for 'as.environment'")
