## DOS code pages
sapply(c("CP437", "CP850", "CP852"), function(from) iconv(list(as.raw(0x81)), from, "UTF-8"))
#> CP437 CP850 CP852 
#>   "ü"   "ü"   "ü" 

## multi-byte encodings
iconv("\u65e5\u672c", "UTF-8", "SHIFT_JIS", toRaw = TRUE)[[1]]
iconv(list(as.raw(c(0xc8, 0xd5))), "GBK", "UTF-8")
#> [1] 93 fa 96 7b
#> [1] "日"

## a failure gives NA
iconv(c("caf\u00e9", "tea", NA), "UTF-8", "ASCII")
#> [1] NA    "tea" NA   

## sub replaces each byte or character
for (sub in c("?", "", "byte", "Unicode", "c99")) writeLines(iconv("\u00e9\U1f600!", "UTF-8", "ASCII", sub))
#> ??????!
#> !
#> <c3><a9><f0><9f><98><80>!
#> <U+00E9><U+1F600>!
#> \u00e9\U0001f600!

## an incomplete character at the end is replaced
iconv("a\xc3", "UTF-8", "latin1", "byte")
#> [1] "a<c3>"

## transliteration and ignoring
iconv("\u00df\u20ac\u201c", "UTF-8", "ASCII//TRANSLIT")
iconv("caf\u00e9s", "UTF-8", "ASCII//IGNORE")
#> [1] "ssEUR\""
#> [1] "cafs"

## each element has a byte-order mark of its own
iconv(list(as.raw(c(0xfe, 0xff, 0, 0x61)), as.raw(c(0xff, 0xfe, 0x62, 0))), "UTF-16", "UTF-8")
#> [1] "a" "b"

## the target's name decides the declared encoding
sapply(c("UTF-8", "latin1", "CP1252", "CP850"), function(to) Encoding(iconv("\u00e9", "UTF-8", to)))
#>     UTF-8    latin1    CP1252     CP850 
#>   "UTF-8"  "latin1"  "latin1" "unknown" 

## text longer than the conversion buffer
x <- strrep("\u00e9\u65e5a", 50000)
identical(iconv(iconv(x, "UTF-8", "UTF-32LE", toRaw = TRUE), "UTF-32LE", "UTF-8"), x)
#> [1] TRUE

## an unknown encoding is an error
tryCatch(iconv("a", "nonesuch", "UTF-8"), error = conditionMessage)
#> [1] "unsupported conversion from 'nonesuch' to 'UTF-8'"

## iconvlist has the common encodings
c("CP850", "KOI8-R", "UTF-16LE") %in% iconvlist()
#> [1] TRUE TRUE TRUE
