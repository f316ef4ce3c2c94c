# The other files here are written by `deno task record:datasets`. They keep numbers as text, which parses fastest.

numbers <- function(text) {
  words <- strsplit(gsub("\n", " ", text, fixed = TRUE), " ", fixed = TRUE)[[1L]]
  as.numeric(words[nzchar(words)])
}

integers <- function(text) as.integer(numbers(text))

detachedFormula <- function(text) structure(str2lang(text), class = "formula", .Environment = emptyenv())
