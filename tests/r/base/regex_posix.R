## a group takes its longest alternative
sub("^(http|https)(.*)$", "\\1", "https://x")
sub("(Jan|January) ?(.*)", "\\2", "January 5")
#> [1] "https"
#> [1] "5"

## the longest alternative is the match
regmatches("abcd", regexpr("a|ab|abc", "abcd"))
#> [1] "abc"

## a group of an earlier iteration is unset
sub("((a)|b)*", "[\\2]", "ab")
#> [1] "[]"

## a captured lazy repeat runs on while the match grows
sub("\\{\\{(.+?)\\}\\}", "<\\1>", "{{{a}}} {{b}}")
#> [1] "<{a}> {{b}}"

## a back-reference takes the longest match
sub("(a|ab)\\1?", "-", "abab")
#> [1] "-"

## gsub resumes without seeing the previous character
gsub("\\b(a|ab)", "-", "abab ab")
#> [1] "-- -"

## strsplit sees a new start after each piece
strsplit("aabab", "^a|^ab")
#> [[1]]
#> [1] "" "" ""
#>

## classes and word boundaries know letters outside ASCII
sub("^(.*)\\b(\\w+|é)$", "\\2", "un été 😀 déjà")
#> [1] "déjà"

## nested repeats fail in linear time
grepl("^([A-Za-z]+ ?)+$", paste0(strrep("International Business ", 1000), "Ltd."))
#> [1] FALSE

## a leading .* fails in linear time
nchar(sub(".*id=([0-9]+).*", "\\1", strrep("word id= ", 5e4)))
#> [1] 450000
