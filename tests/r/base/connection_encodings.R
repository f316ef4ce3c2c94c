write_raw <- function(...) {
  path <- tempfile()
  writeBin(as.raw(c(...)), path)
  path
}
read_with <- function(path, encoding) {
  connection <- file(path, encoding = encoding)
  on.exit(close(connection))
  readLines(connection)
}
latin1_path <- write_raw(charToRaw("name\ncaf"), 0xe9, 10)

## encoding declares and does not convert
x <- read.csv(latin1_path, encoding = "latin1")$name
Encoding(x)
iconv(x, "latin1", "UTF-8")
#> [1] "latin1"
#> [1] "café"

## fileEncoding converts
x <- read.csv(latin1_path, fileEncoding = "latin1")$name
Encoding(x)
charToRaw(x)
#> [1] "unknown"
#> [1] 63 61 66 c3 a9

## a column is found by a name from a file
frame <- read.csv(write_raw(charToRaw("gr\u00f6\u00dfe\n1\n")))
c(frame$größe, frame[["gr\u00f6\u00dfe"]], with(frame, größe))
#> [1] 1 1 1

## a connection reads a DOS code page
read_with(write_raw(0x81, 10), "CP850")
#> [1] "ü"

## byte-order marks are dropped
read_with(write_raw(0xef, 0xbb, 0xbf, 0x61, 10), "UTF-8-BOM")
read_with(write_raw(0xfe, 0xff, 0, 0x61, 0, 10), "UTF-16")
read_with(write_raw(0xff, 0xfe, 0x61, 0, 10, 0), "UTF-16LE")
#> [1] "a"
#> [1] "a"
#> [1] "a"

## characters are whole across the blocks of a long file
lines <- rep(strrep("\u65e5a", 333), 400)
sapply(c("UTF-8", "SHIFT_JIS", "UTF-16LE", "ISO-2022-JP"), function(encoding) {
  path <- tempfile()
  connection <- file(path, "w", encoding = encoding)
  writeLines(lines, connection)
  close(connection)
  identical(read_with(path, encoding), lines)
})
#>       UTF-8   SHIFT_JIS    UTF-16LE ISO-2022-JP 
#>        TRUE        TRUE        TRUE        TRUE 

## textConnection passes bytes on request
latin1 <- iconv("\u00e9", "UTF-8", "latin1")
lapply(c("bytes", "UTF-8"), function(encoding) {
  connection <- textConnection(latin1, encoding = encoding)
  on.exit(close(connection))
  charToRaw(readLines(connection))
})
#> [[1]]
#> [1] e9
#>
#> [[2]]
#> [1] c3 a9
#>

## source declares strings only if it knows the encoding
path <- write_raw(charToRaw("'\u00e9'\n"))
Encoding(c(source(path)$value, source(path, encoding = "UTF-8")$value))
#> [1] "unknown" "UTF-8"  
