complete <- function(line) {
  utils:::.assignLinebuffer(line)
  utils:::.assignEnd(nchar(line))
  utils:::.guessTokenFromLine()
  utils:::.completeToken()
  utils:::.retrieveCompletions()
}

## findMatches filters and quotes
findMatches("^a", c("ab", "a b", "ba"), backtick = TRUE)
#>      ab     a b 
#>    "ab" "`a b`" 

## .AtNames lists slots
setClass("point", representation(xx = "numeric", y = "numeric"))
.AtNames(new("point"), "^x")
#> [1] "xx"

## objects, members, exports and arguments are completed
record <- list(alpha = 1, beta = 2)
complete("x <- recor")[1]
complete("record$a")
complete("tools::file_e")
complete("nchar(c(1), allowN")
#> [1] "record"
#> [1] "record$alpha"
#> [1] "tools::file_ext"
#> [1] "allowNA="

## settings and options are stored
rc.settings(func = TRUE)
rc.settings()[c("func", "ops")]
complete("nlevel")
rc.options(function.suffix = "()")
rc.getOption("function.suffix")
#> func  ops 
#> TRUE TRUE 
#> [1] "nlevels("
#> [1] "()"
