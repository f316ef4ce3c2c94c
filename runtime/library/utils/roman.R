# Roman numerals, and lists with bullets or numbers.

.romans <- c(
  M = 1000L, CM = 900L, D = 500L, CD = 400L, C = 100L, XC = 90L, L = 50L, XL = 40L, X = 10L, IX = 9L, V = 5L,
  IV = 4L, I = 1L
)

romanText <- function(numbers) {
  text <- character(length(numbers))
  rest <- numbers
  for (numeral in names(.romans)) {
    text <- paste0(text, strrep(numeral, rest %/% .romans[[numeral]]))
    rest <- rest %% .romans[[numeral]]
  }
  text[is.na(numbers)] <- NA_character_
  text
}

romanValue <- function(text) {
  if (is.na(text) || !nzchar(text)) return(NA_integer_)
  if (grepl("^[0-9]+$", text)) return(as.integer(text))
  if (!grepl("^M{0,4}(CM|CD|D?C{0,4})(XC|XL|L?X{0,4})(IX|IV|V?I{0,6})$", toupper(text))) {
    warning("invalid roman numeral: ", text, call. = FALSE)
    return(NA_integer_)
  }
  values <- .romans[strsplit(toupper(text), "")[[1L]]]
  sum(ifelse(values < c(values[-1L], 0L), -values, values))
}

as.roman <- function(x) {
  if (is.character(x)) x <- vapply(x, romanValue, 1L)
  if (!is.numeric(x) && !(is.logical(x) && all(is.na(x)))) stop("cannot coerce 'x' to roman")
  x <- as.integer(x)
  x[x < 1L | x > 4999L] <- NA_integer_
  structure(x, class = "roman")
}

as.character.roman <- function(x, ...) romanText(as.integer(x))

format.roman <- function(x, ...) format(as.character.roman(x), ...)

print.roman <- function(x, quote = FALSE, ...) {
  if (length(x) > 0L) print(as.character.roman(x), quote = quote, ...) else cat("<0-length roman>\n")
  invisible(x)
}

`[.roman` <- function(x, i) structure(NextMethod("["), class = oldClass(x))

rep.roman <- function(x, ...) structure(rep(unclass(x), ...), class = oldClass(x))

Ops.roman <- function(e1, e2) {
  operand <- function(x) unclass(if (is.character(x)) as.roman(x) else x)
  operator <- get(.Generic, baseenv())
  value <- if (.Generic == "!") operator(operand(e1)) else operator(operand(e1), operand(e2))
  if (is.logical(value)) value else as.roman(value)
}

Summary.roman <- function(x, ..., na.rm = TRUE) {
  value <- do.call(.Generic, c(lapply(list(x, ...), unclass), na.rm = na.rm))
  if (is.logical(value)) value else as.roman(value)
}

labelledItems <- function(x, labels, offset, width) {
  if (length(x) == 0L) return(character())
  leads <- paste0(strrep(" ", offset), format(rep_len(labels, length(x)), justify = "right"), " ")
  margin <- strrep(" ", nchar(leads[1L], "width"))
  wrapped <- strwrap(x, width = width - nchar(margin), simplify = FALSE)
  unlist(Map(function(lines, lead) paste0(c(lead, rep(margin, length(lines) - 1L)), lines), wrapped, leads))
}

formatUL <- function(x, label = "*", offset = 0, width = 0.9 * getOption("width")) {
  labelledItems(x, label, offset, width)
}

formatOL <- function(x, type = "arabic", offset = 0, start = 1, width = 0.9 * getOption("width")) {
  type <- match.arg(type, c("1", "A", "a", "I", "i", "arabic", "Alph", "alph", "Roman", "roman"))
  numbers <- start - 1L + seq_along(x)
  most <- switch(type, A = , a = , Alph = , alph = 26L, I = , i = , Roman = , roman = 4999L, Inf)
  if (any(numbers > most)) stop(sprintf("too many list items (at most up to %d)", most))
  labels <- switch(type,
    A = , Alph = LETTERS[numbers],
    a = , alph = letters[numbers],
    I = , Roman = romanText(numbers),
    i = , roman = tolower(romanText(numbers)),
    as.character(numbers)
  )
  labelledItems(x, paste0(labels, "."), offset, width)
}
