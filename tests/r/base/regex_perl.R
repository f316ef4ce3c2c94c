findAll <- function(pattern, text) regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]

## recursion matches balanced parentheses
findAll("\\((?:[^()]++|(?R))*\\)", "a(b(c)d)e(f")
#> [1] "(b(c)d)"

## named subroutines can be defined apart
findAll("(?(DEFINE)(?<n>\\d{1,3}))(?&n)\\.(?&n)", "1.22 x 333.4")
#> [1] "1.22"  "333.4"

## atomic groups and possessive repeats give nothing back
c(grepl("^(?>a+)ab", "aaab", perl = TRUE), grepl("^a++b", "aaab", perl = TRUE))
#> [1] FALSE  TRUE

## \K drops what precedes it
gsub("id=\\K\\d+", "N", "id=1 id=22", perl = TRUE)
#> [1] "id=N id=N"

## \G anchors at the end of the previous match
gsub("\\G ", "_", "   a b", perl = TRUE)
#> [1] "___a b"

## \h and \R match horizontal space and any line end
strsplit("a \t\r\nb\nc", "\\h*\\R", perl = TRUE)
#> [[1]]
#> [1] "a" "b" "c"
#>

## (*SKIP)(*FAIL) leaves quoted text alone
strsplit('a,"b,c",d', '"[^"]*"(*SKIP)(*FAIL)|,', perl = TRUE)
#> [[1]]
#> [1] "a"       "\"b,c\"" "d"      
#>

## (*SKIP:name) resumes at a mark
regexpr("a(*:m)ab(*SKIP:m)x|ab", "aab", perl = TRUE)[1]
#> [1] 2

## (*THEN) goes on at the next branch
findAll("(?:a+(*THEN)ab|a)", "aab")
#> [1] "a" "a"

## (*COMMIT) ends the search
grepl("a(*COMMIT)b", "ac ab", perl = TRUE)
#> [1] FALSE

## (*ACCEPT) closes the open groups
sub("(a(*ACCEPT)b)c", "[\\1]", "axc", perl = TRUE)
#> [1] "[a]xc"

## inline flags apply to the rest of their group
findAll("(?x) (a (?i) b) c # comment", "aBc aBC")
#> [1] "aBc"

## a condition tests whether a group has matched
findAll("(<)?\\w+(?(1)>|;)", "<a> b; <c")
#> [1] "<a>" "b;" 

## a branch reset shares group numbers
gsub("(?|(a)|(b))", "<\\1>", "ab", perl = TRUE)
#> [1] "<a><b>"

## a lookbehind may have branches of different lengths
gsub("(?<=a|bc)-", "+", "a- bc- c-", perl = TRUE)
#> [1] "a+ bc+ c-"

## a loop over a long subject needs no deep stack
nchar(sub("^(?:a|b(?!c))*+", "", paste0(strrep("ab", 1e5), "c"), perl = TRUE))
#> [1] 2

## nested repeats before a lookahead end
suppressWarnings(grepl("^(\\w+\\s?)+(?=!)", strrep("word ", 20), perl = TRUE))
#> [1] FALSE

## an empty iteration ends a loop and is captured
sub("(a*)*b", "[\\1]", "aab", perl = TRUE)
#> [1] "[]"
