# URLs, wildcards and captured fields.

URLencode <- function(URL, reserved = FALSE, repeated = FALSE) {
  safe <- c(LETTERS, letters, 0:9, ".", "_", "~", "-")
  if (!reserved) safe <- c(safe, strsplit("][!$&'()*+,;=:/?@#", "")[[1L]])
  vapply(URL, function(url) {
    if (is.na(url)) return("NA")
    if (!repeated && grepl("%[[:xdigit:]]{2}", url, useBytes = TRUE)) return(url)
    bytes <- charToRaw(if (Encoding(url) == "latin1") enc2utf8(url) else url)
    pieces <- rawToChar(bytes, multiple = TRUE)
    unsafe <- !pieces %in% safe
    pieces[unsafe] <- sprintf("%%%02X", as.integer(bytes[unsafe]))
    paste(pieces, collapse = "")
  }, "", USE.NAMES = FALSE)
}

URLdecode <- function(URL) {
  vapply(URL, function(url) {
    bytes <- charToRaw(url)
    escapes <- which(bytes == charToRaw("%"))
    if (length(escapes) == 0L) return(rawToChar(bytes))
    digits <- paste0(rawToChar(bytes[escapes + 1L], TRUE), rawToChar(bytes[escapes + 2L], TRUE))
    bytes[escapes] <- as.raw(ifelse(nchar(digits, "bytes") == 2L, strtoi(digits, 16L), NA))
    rawToChar(bytes[-c(escapes + 1L, escapes + 2L)])
  }, "", USE.NAMES = FALSE)
}

# The regular expression for each character of a wildcard pattern that does not stand for itself.
GLOB_TRANSLATIONS <- c("*" = ".*", "?" = ".", "." = "\\.", "(" = "\\(", "[" = "\\[", "{" = "\\{")

translateGlob <- function(characters, trimHead, trimTail) {
  isEscapedBracket <- characters %in% c("(", "[", "{") & c("", characters)[seq_along(characters)] == "\\"
  isSpecial <- characters %in% names(GLOB_TRANSLATIONS) & !isEscapedBracket
  tokens <- c("^", replace(characters, isSpecial, GLOB_TRANSLATIONS[characters[isSpecial]]), "$")
  if (trimTail && tokens[length(tokens) - 1L] == ".*") length(tokens) <- length(tokens) - 2L
  if (trimHead && identical(tokens[2L], ".*")) tokens <- tokens[-(1:2)]
  paste(tokens, collapse = "")
}

glob2rx <- function(pattern, trim.head = FALSE, trim.tail = TRUE) {
  vapply(strsplit(paste0(pattern), ""), translateGlob, "", trim.head, trim.tail)
}

strcapture <- function(pattern, x, proto, perl = FALSE, useBytes = FALSE) {
  matches <- regmatches(x, regexec(pattern, x, perl = perl, useBytes = useBytes))
  if (!all(lengths(matches) %in% c(0L, length(proto) + 1L))) {
    stop("The number of captures in 'pattern' != 'length(proto)'")
  }
  columns <- lapply(seq_along(proto), function(i) {
    captured <- vapply(matches, `[`, "", i + 1L, USE.NAMES = FALSE)
    convert <- get0(paste0("as.", class(proto[[i]])[[1L]]), mode = "function")
    if (is.null(convert)) methods::as(captured, class(proto[[i]])) else convert(captured)
  })
  names(columns) <- names(proto)
  as.data.frame(columns, optional = TRUE, stringsAsFactors = FALSE)
}

charClass <- function(x, class) {
  if (is.character(x) && length(x) != 1L) stop("argument 'x' must be a length-1 character vector")
  if (!is.character(class)) stop("argument 'class' must be a character string")
  known <- c("alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper",
    "xdigit")
  if (!class %in% known) stop("argument 'class' is invalid")
  codes <- if (is.character(x)) utf8ToInt(x) else as.integer(x)
  if (any(is.na(codes) | codes < 0L)) stop("non-positive values are not Unicode code points")
  grepl(paste0("[[:", class, ":]]"), intToUtf8(codes, multiple = TRUE))
}
