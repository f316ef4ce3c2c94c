# Sends seeded random strings in each encoding through the string functions. For each encoding, a case prints a
# checksum of the bytes and declared encodings of all results, and then the first result.
set.seed(16)
alphabet <- c(utf8ToInt("abcXZ 1.,"), 0xe9, 0xc9, 0xfc, 0xdf, 0xf1, 0xa7)
draw_string <- function(codes) intToUtf8(c(0xe5, sample(codes, sample(0:12, 1), replace = TRUE), 0x62))
declare <- function(x, encoding) `Encoding<-`(x, encoding)
western <- replicate(30, draw_string(alphabet))
unicode <- replicate(30, draw_string(c(alphabet, 0x20ac, 0x416, 0x65e5, 0x1f600)))
latin1 <- iconv(western, "UTF-8", "latin1")
strings <- list(
  "UTF-8" = unicode, latin1 = latin1, native = declare(unicode, "unknown"),
  bytes = declare(unicode, "bytes"), invalid = declare(latin1, "unknown")
)
strings$mixed <- sample(c(western, latin1, declare(western, "unknown"), "a b", "b"), 30)
ALL <- names(strings)
VALID <- c("UTF-8", "latin1", "native", "mixed")
UNIFORM <- c("UTF-8", "latin1", "native")

describe <- function(x) {
  if (is.factor(x)) return(c(describe(levels(x)), as.integer(x)))
  if (is.list(x)) return(c(unlist(lapply(x, describe), use.names = FALSE), describe(names(x))))
  if (!is.character(x)) return(c(as.character(x), if (!is.null(x)) describe(names(x))))
  bytes <- vapply(x, function(string) paste(charToRaw(string), collapse = ""), "", USE.NAMES = FALSE)
  c(paste(Encoding(x), ifelse(is.na(x), "NA", bytes)), describe(names(x)))
}

check <- function(encodings, transform) {
  for (encoding in encodings) {
    descriptions <- describe(transform(strings[[encoding]]))
    codes <- utf8ToInt(paste(descriptions, collapse = ";"))
    cat(sprintf("%-7s %11.0f %.40s\n", encoding, sum(codes * as.numeric(seq_along(codes))), descriptions[1]))
  }
}

write_bytes <- function(x) {
  path <- tempfile()
  writeLines(x, path, useBytes = TRUE)
  path
}
read_bytes <- function(path) readBin(path, "raw", 1e5)

## subsetting and combining keep each element
check(ALL, function(x) list(x[5:1], x[[2]], rev(x), rep(x, 2), c("a", x), head(x), unlist(list(x, list(x)))))
#> UTF-8    1474957935 UTF-8 c3a5c3a9c2a762d096c389f09f9880c389
#> latin1    826728283 latin1 e5f161c9a72c2e2062
#> native   1859288823 unknown c3a5c3a9c2a762d096c389f09f9880c3
#> bytes    1609215337 bytes c3a5c3a9c2a762d096c389f09f9880c389
#> invalid   954379334 unknown e5f161c9a72c2e2062
#> mixed    1126775469 unknown 62

## assignment keeps each element, also in a compiled loop
check(ALL, function(x) {
  copy <- character(30)
  for (i in seq_along(x)) {
    element <- x[i]
    copy[[i]] <- element
  }
  list(copy, replace(letters, 1:5, x[1:5]), ifelse(seq_along(x) > 2, x, "a"), append(x, "a", 3))
})
#> UTF-8     416930568 UTF-8 c3a52e615a2e63c3b15a62
#> latin1    245239296 latin1 e562
#> native    515481806 unknown c3a52e615a2e63c3b15a62
#> bytes     451471885 bytes c3a52e615a2e63c3b15a62
#> invalid   278921323 unknown e562
#> mixed     321829584 UTF-8 c3a55831c2a72e5a62

## the apply functions keep each element
check(ALL, function(x) {
  list(sapply(x, identity), vapply(x, identity, ""), mapply(identity, x), as.character(as.list(x)))
})
#> UTF-8    1786133132 UTF-8 c3a52e615a2e63c3b15a62
#> latin1    975830198 latin1 e562
#> native   2248601222 unknown c3a52e615a2e63c3b15a62
#> bytes    1947726949 bytes c3a52e615a2e63c3b15a62
#> invalid  1127347410 unknown e562
#> mixed    1327837819 UTF-8 c3a55831c2a72e5a62

## arrays and data frames keep each element
check(ALL, function(x) {
  frame <- data.frame(x, index = seq_along(x))
  list(t(cbind(x, x)), aperm(array(x, c(5, 3, 2))), frame[10:1, ], rbind(frame, frame), split(x, 1:2))
})
#> UTF-8    1580844382 UTF-8 c3a52e615a2e63c3b15a62
#> latin1    888574281 latin1 e562
#> native   1969145588 unknown c3a52e615a2e63c3b15a62
#> bytes    1715204741 bytes c3a52e615a2e63c3b15a62
#> invalid  1017620581 unknown e562
#> mixed    1188124043 UTF-8 c3a55831c2a72e5a62

## names keep each element
check(ALL, function(x) {
  named <- setNames(seq_along(x), x)
  list(named[5:1], c(named, a = 1), lapply(named, identity), sort(named), rev(named), which(named > 3))
})
#> UTF-8    1083589518 5
#> latin1    620259648 5
#> native   1345381208 5
#> bytes    1175938302 5
#> invalid   708799695 5
#> mixed     820520890 5

## equal text matches in every encoding
check(VALID, function(x) {
  utf8 <- enc2utf8(x)
  list(x == utf8, identical(x, utf8), match(x, rev(utf8)), duplicated(c(x, utf8)), setdiff(x, utf8[-1]), x %in% latin1)
})
#> UTF-8      21217325 TRUE
#> latin1     18657436 TRUE
#> native     21499163 TRUE
#> mixed      18376488 TRUE

## bytes and invalid strings match only themselves
check(c("bytes", "invalid"), function(x) list(x == unicode, x == western, match(x, rev(x)), unique(c(x, x))))
#> bytes      79472944 FALSE
#> invalid    53014704 FALSE

## a name is found in every encoding
check(VALID, function(x) {
  table <- setNames(as.list(seq_along(x)), x)
  frame <- data.frame(table, check.names = FALSE)
  env <- list2env(table)
  lapply(enc2utf8(x), function(key) {
    c(table[[key]], table[key][[1]], frame[[key]], frame[, key], exists(key, env), do.call(`$`, list(table, key)))
  })
})
#> UTF-8       5819129 1
#> latin1      5572608 1
#> native      5819129 1
#> mixed       5440179 1

## ordering and factors use the text
check(VALID, function(x) {
  list(enc2utf8(sort(x)), order(x), x < rev(x), max(x), factor(x), c(table(c(x, x))), rank(x))
})
#> UTF-8     439361692 UTF-8 c3a52c625af09f9880315a63c3b1612e63
#> latin1    279638897 UTF-8 c3a520626358312cc2a7c3bc62
#> native    516061116 UTF-8 c3a52c625af09f9880315a63c3b1612e63
#> mixed     249617925 unknown 612062

## paste chooses the encoding from its pieces
check(ALL, function(x) list(paste(x), paste(x, 1:30), paste0(x, unicode), paste(x, rev(x)), paste(x, collapse = "")))
#> UTF-8    1601140229 UTF-8 c3a52e615a2e63c3b15a62
#> latin1   1258595392 UTF-8 c3a562
#> native   1757890795 unknown c3a52e615a2e63c3b15a62
#> bytes    1668084759 bytes c3a52e615a2e63c3b15a62
#> invalid   906747602 unknown e562
#> mixed    1230389635 UTF-8 c3a55831c2a72e5a62

## long pastes choose it too
check(ALL, function(x) paste(rep(x, 100), "a"))
#> UTF-8   441337306700 UTF-8 c3a52e615a2e63c3b15a622061
#> latin1  346659646300 UTF-8 c3a5622061
#> native  545771896700 unknown c3a52e615a2e63c3b15a622061
#> bytes   478289879800 bytes c3a52e615a2e63c3b15a622061
#> invalid 293229495000 unknown e5622061
#> mixed   363009114800 UTF-8 c3a55831c2a72e5a622061

## sprintf and format translate to the native encoding
check(VALID, function(x) list(sprintf("%s!", x), format(x), formatC(x, width = 20), encodeString(x), deparse(x[1])))
#> UTF-8     977847365 UTF-8 c3a52e615a2e63c3b15a6221
#> latin1    883859340 unknown c3a56221
#> native   1073024735 unknown c3a52e615a2e63c3b15a6221
#> mixed     827625009 UTF-8 c3a55831c2a72e5a6221

## lengths count characters, bytes and columns
check(VALID, function(x) list(nchar(x), nchar(x, "bytes"), nchar(x, "width"), startsWith(x, "\u00e5a")))
#> UTF-8       5265285 9
#> latin1      5134983 2
#> native      5265285 9
#> mixed       5137822 7

## validity is that of the bytes
check(ALL, function(x) {
  list(validUTF8(x), validEnc(x), nchar(x, "bytes"), nchar(x, allowNA = TRUE), lapply(x, utf8ToInt))
})
#> UTF-8      54020548 TRUE
#> latin1     10323545 FALSE
#> native     54020548 TRUE
#> bytes      56103515 TRUE
#> invalid    12421519 FALSE
#> mixed      32851055 TRUE

## parts keep the encoding of the whole
check(c(VALID, "bytes"), function(x) list(substr(x, 1, 4), substring(x, 2), strrep(x, 2), `substr<-`(x, 2, 2, "-")))
#> UTF-8     662789433 UTF-8 c3a52e615a
#> latin1    352689920 latin1 e562
#> native    810341583 unknown c3a52e615a
#> mixed     481153676 UTF-8 c3a55831c2a7
#> bytes     682353467 bytes c3a52e61

## case mapping and trimming
check(UNIFORM, function(x) list(toupper(x), tolower(x), chartr("ab", "ba", x), strtrim(x, 5), make.names(x)))
#> UTF-8     805647090 UTF-8 c3852e415a2e43c3915a42
#> latin1    658868250 UTF-8 c38542
#> native    966590922 unknown c3852e415a2e43c3915a42

## regular expressions
check(c(UNIFORM, "bytes"), function(x) {
  list(gsub("[ab]", "-", x), sub("q", "", x), strsplit(x, " "), regexpr("b", x), regmatches(x, regexpr("^..", x)))
})
#> UTF-8     454487700 UTF-8 c3a52e2d5a2e63c3b15a2d
#> latin1    331616393 UTF-8 c3a52d
#> native    532301794 UTF-8 c3a52e2d5a2e63c3b15a2d
#> bytes     482273316 bytes c3a52e2d5a2e63c3b15a2d

## fixed patterns
check(UNIFORM, function(x) list(gsub("b", "-", x, fixed = TRUE), strsplit(x, ".", fixed = TRUE)))
#> UTF-8     155292442 UTF-8 c3a52e615a2e63c3b15a2d
#> latin1    125614105 UTF-8 c3a52d
#> native    197933048 unknown c3a52e615a2e63c3b15a2d

## bytewise matching
check(ALL, function(x) list(gsub("b", "-", x, useBytes = TRUE), regexpr("b", x, useBytes = TRUE)))
#> UTF-8      51595888 unknown c3a52e615a2e63c3b15a2d
#> latin1     26521647 unknown e52d
#> native     51595888 unknown c3a52e615a2e63c3b15a2d
#> bytes      45198145 bytes c3a52e615a2e63c3b15a2d
#> invalid    26521647 unknown e52d
#> mixed      35070822 unknown c3a55831c2a72e5a2d

## declaring an encoding keeps the bytes
check(ALL, function(x) lapply(c("unknown", "UTF-8", "latin1", "bytes"), declare, x = x))
#> UTF-8     651650018 unknown c3a52e615a2e63c3b15a62
#> latin1    310557211 unknown e562
#> native    651650018 unknown c3a52e615a2e63c3b15a62
#> bytes     651650018 unknown c3a52e615a2e63c3b15a62
#> invalid   310557211 unknown e562
#> mixed     426404564 unknown c3a55831c2a72e5a62

## conversion
check(ALL, function(x) {
  list(enc2utf8(x), iconv(x, "", "UTF-8"), iconv(x, "latin1", "UTF-8"), iconv(x, "", "ASCII", "byte"))
})
#> UTF-8    1469401766 UTF-8 c3a52e615a2e63c3b15a62
#> latin1    582370952 UTF-8 c3a562
#> native   1469401766 UTF-8 c3a52e615a2e63c3b15a62
#> bytes    1472585077 bytes c3a52e615a2e63c3b15a62
#> invalid   389136364 UTF-8 e562
#> mixed     796545221 UTF-8 c3a55831c2a72e5a62

## serialization
check(ALL, function(x) list(unserialize(serialize(x, NULL)), serialize(x, NULL, version = 2)[-(1:14)]))
#> UTF-8     285117497 UTF-8 c3a52e615a2e63c3b15a62
#> latin1    150160706 latin1 e562
#> native    301154855 unknown c3a52e615a2e63c3b15a62
#> bytes     287936524 bytes c3a52e615a2e63c3b15a62
#> invalid   155673732 unknown e562
#> mixed     197674155 UTF-8 c3a55831c2a72e5a62

## writing
check(ALL, function(x) {
  path <- tempfile()
  writeLines(x, path)
  list(read_bytes(path), read_bytes(write_bytes(x)), writeBin(x, raw(), useBytes = TRUE))
})
#> UTF-8     525378303 c3
#> latin1    255417481 c3
#> native    525378303 c3
#> bytes     525378303 c3
#> invalid   201574578 e5
#> mixed     318579625 c3

## reading declares what its argument says
check(ALL, function(x) {
  lapply(c("unknown", "UTF-8", "latin1"), function(encoding) {
    path <- write_bytes(x)
    list(readLines(path, encoding = encoding), scan(path, "", sep = "\n", quiet = TRUE, encoding = encoding))
  })
})
#> UTF-8    1466374562 unknown c3a52e615a2e63c3b15a62
#> latin1    699550572 unknown e562
#> native   1466374562 unknown c3a52e615a2e63c3b15a62
#> bytes    1466374562 unknown c3a52e615a2e63c3b15a62
#> invalid   699550572 unknown e562
#> mixed     959662490 unknown c3a55831c2a72e5a62

## printing
check(ALL, function(x) list(capture.output(print(x[1])), capture.output(cat(x[1:5]))))
#> UTF-8       1071848 UTF-8 5b315d2022c3a52e615a2e63c3b15a6222
#> latin1      1044969 UTF-8 5b315d2022c3a56222
#> native      1071848 UTF-8 5b315d2022c3a52e615a2e63c3b15a6222
#> bytes       6158215 unknown 5b315d20225c5c7863335c5c7861352e
#> invalid      639919 unknown 5b315d20225c7865356222
#> mixed        848039 UTF-8 5b315d2022c3a55831c2a72e5a6222
