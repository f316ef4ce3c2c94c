# File extensions and title case.

file_ext <- function(x) {
  start <- regexpr("\\.[[:alnum:]]+$", x)
  ifelse(start > -1L, substring(x, start + 1L), "")
}

file_path_sans_ext <- function(x, compression = FALSE) {
  if (compression) x <- sub("[.](gz|bz2|xz)$", "", x)
  sub("([^.]+)\\.[[:alnum:]]+$", "\\1", x)
}

minor_words <- c(
  "a", "an", "and", "are", "as", "at", "be", "but", "by", "en", "for", "from", "if", "in", "into", "is", "nor", "not",
  "of", "on", "or", "per", "so", "than", "that", "the", "to", "v", "v.", "via", "vs", "vs.", "with"
)

words_of_either_case <- c(
  "above", "after", "all", "along", "also", "among", "any", "both", "can", "few", "it", "less", "log", "many", "may",
  "more", "over", "some", "their", "then", "this", "under", "until", "using", "von", "when", "where", "which", "will",
  "without", "yet", "you", "your"
)

capitalise <- function(words) {
  lead <- ifelse(nchar(words) >= 3L & grepl("^[\"`'(]", words), 2L, 1L)
  paste0(toupper(substring(words, 1L, lead)), tolower(substring(words, lead + 1L)))
}

title_case <- function(text) {
  if (is.na(text)) return(text)
  pieces <- regmatches(text, gregexpr("[-/() \n\"]|[^-/() \n\"]+", text))[[1L]]
  before <- function(distance) c(rep("", distance), pieces)[seq_along(pieces)]
  kept <- pieces %in% words_of_either_case | nchar(pieces) == 1L | grepl("^'.*'$", pieces) |
    grepl("[[:alpha:]].*[[:upper:]]", pieces)
  starts_clause <- seq_along(pieces) == 1L | before(1L) == "\"" | (before(1L) == " " & grepl(":$", before(2L)))
  minor <- tolower(pieces) %in% minor_words & !starts_clause
  pieces[minor] <- tolower(pieces[minor])
  pieces[!minor & !kept] <- capitalise(pieces[!minor & !kept])
  paste(pieces, collapse = "")
}

toTitleCase <- function(text) {
  if (!is.character(text)) stop("'text' must be a character vector")
  vapply(text, title_case, "", USE.NAMES = FALSE)
}

# As in Rd, a backslash protects the next character and % starts a comment.
delimMatch <- function(x, delim = c("{", "}"), syntax = "Rd") {
    if (!is.character(x)) stop("argument 'x' must be a character vector")
    if (length(delim) != 2L || any(nchar(delim) != 1L)) stop("argument 'delim' must specify two characters")
    if (syntax != "Rd") stop("only Rd syntax is currently supported")
    span <- function(text) {
        hidden <- gregexpr("\\\\.|%[^\n]*", text)
        regmatches(text, hidden) <- lapply(regmatches(text, hidden), function(part) strrep("\001", nchar(part)))
        characters <- strsplit(text, "")[[1L]]
        start <- match(delim[1L], characters)
        if (is.na(start)) return(c(-1L, -1L))
        rest <- characters[-seq_len(start)]
        end <- match(-1L, cumsum((rest == delim[1L] & delim[1L] != delim[2L]) - (rest == delim[2L])))
        if (is.na(end)) c(-1L, -1L) else c(start, end + 1L)
    }
    spans <- vapply(x, span, integer(2L), USE.NAMES = FALSE)
    structure(spans[1L, ], match.length = spans[2L, ])
}

showNonASCII <- function(x) {
    spelt <- iconv(x, "latin1", "ASCII", sub = "byte")
    found <- which(is.na(spelt) | spelt != x)
    if (length(found)) message(paste0(found, ": ", spelt[found], collapse = "\n"))
    invisible(x[found])
}

showNonASCIIfile <- function(file) showNonASCII(readLines(file, warn = FALSE))

.print.via.format <- function(x, ...) {
    writeLines(format(x, ...))
    invisible(x)
}

nonS3methods <- function(package) {
  lookAlikes <- utils:::notMethods
  if (is.null(package)) return(lookAlikes)
  if (!package %in% c("base", getOption("defaultPackages"))) return(character())
  intersect(lookAlikes, getNamespaceExports(package))
}
