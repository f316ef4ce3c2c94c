with_c_locale <- function(category, code) {
  previous <- Sys.getlocale(category)
  on.exit(Sys.setlocale(category, previous))
  Sys.setlocale(category, "C")
  code
}
native <- rawToChar(as.raw(c(0xc3, 0xa9)))

## collation follows LC_COLLATE and is restored
x <- c("b", "A", "a", "B")
with_c_locale("LC_COLLATE", sort(x))
sort(x)
#> [1] "A" "B" "a" "b"
#> [1] "a" "A" "b" "B"

## the C locale is not UTF-8
with_c_locale("LC_CTYPE", l10n_info()[["UTF-8"]])
l10n_info()[["UTF-8"]]
#> [1] FALSE
#> [1] TRUE

## quotes are ASCII in the C locale
with_c_locale("LC_CTYPE", c(sQuote("a"), dQuote("a")))
#> [1] "'a'"   "\"a\""

## undeclared strings are bytes in the C locale
with_c_locale("LC_CTYPE", nchar(c(native, "\u00e9", "\xe9")))
with_c_locale("LC_CTYPE", {
  print(native)
  invisible()
})
nchar(native)
#> [1] 2 1 1
#> [1] "\303\251"
#> [1] 1

## other characters are spelled out in the C locale
with_c_locale("LC_CTYPE", cat("\u00e9", format("\u00e9"), deparse("\u00e9"), encodeString("\u00e9"), "\n"))
#> <U+00E9> <U+00E9> "<U+00E9>" \u00e9 

## a locale that is not installed changes nothing
tryCatch(Sys.setlocale("LC_COLLATE", "xx_XX.UTF-8"), warning = conditionMessage)
Sys.getlocale("LC_COLLATE")
#> [1] "OS reports request to set locale to \"xx_XX.UTF-8\" cannot be honored"
#> [1] "C.UTF-8"
