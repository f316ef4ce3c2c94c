utf8 <- "caf\u00e9"
latin1 <- iconv(utf8, "UTF-8", "latin1")
native <- rawToChar(charToRaw(utf8))

## an assigned element keeps its bytes
x <- c("a", "b")
x[2] <- latin1
charToRaw(x[2])
#> [1] 63 61 66 e9

## redeclaring repairs text that was converted twice
repaired <- sapply("caf\u00c3\u00a9", iconv, "UTF-8", "latin1", USE.NAMES = FALSE)
Encoding(repaired) <- "UTF-8"
repaired
#> [1] "café"

## latin1 is read as Windows-1252
x <- "\x80\x93\x81"
Encoding(x) <- "latin1"
enc2utf8(x)
charToRaw(x)
#> [1] "€“<81>"
#> [1] 80 93 81

## bytes that are invalid apart form a character together
paste0(rawToChar(as.raw(0xc3)), rawToChar(as.raw(0xa9))) == "\u00e9"
#> [1] TRUE

## pasting to a bytes string translates nothing
bytes <- "\xff"
Encoding(bytes) <- "bytes"
charToRaw(paste0(bytes, latin1))
#> [1] ff 63 61 66 e9

## escapes decide the encoding of a literal
Encoding(c("\u00e9", "\xc3\xa9", "é"))
#> [1] "UTF-8"   "unknown" "UTF-8"  

## identifiers are undeclared
Encoding(c(as.character(quote(größe)), names(list(höhe = 1))))
#> [1] "unknown" "unknown"

## switch finds a label in any encoding
sapply(c(utf8, latin1, native), function(x) switch(x, "caf\u00e9" = "found", "missing"), USE.NAMES = FALSE)
#> [1] "found" "found" "found"

## S3 dispatch finds a class in any encoding
format.café <- function(x, ...) "dispatched"
format(structure(1, class = latin1))
#> [1] "dispatched"

## an invalid string is no subject for a regular expression
tryCatch(sub("a", "", "caf\xe9", perl = TRUE), error = conditionMessage)
tryCatch(grepl("a", "caf\xe9", fixed = TRUE), warning = conditionMessage)
#> [1] "input string 1 is invalid UTF-8"
#> [1] "input string 1 is invalid in this locale"

## an invalid string has no characters to take
tryCatch(substr("caf\xe9 noir", 1, 6), error = conditionMessage)
#> [1] "invalid multibyte string at '<e9> noir'"

## a bytes string cannot be translated
bytes <- utf8
Encoding(bytes) <- "bytes"
tryCatch(sprintf("%s", bytes), error = conditionMessage)
#> [1] "translating strings with \"bytes\" encoding is not allowed"

## serialization keeps the sign of NaN
identical(tail(serialize(-NaN, NULL), 8), writeBin(-NaN, raw(), endian = "big"))
#> [1] TRUE

## long strings of one length are told apart
x <- paste0(strrep("x", 17000), c(1:5, 1:5) %% 4, rep(letters, each = 10))
length(unique(x))
#> [1] 104
