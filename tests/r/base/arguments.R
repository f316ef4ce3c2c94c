# Arguments and behaviour that R 4.3 to 4.5 added to base functions.

## all.equal skips the class and gives the error
all.equal(1, structure(1, class = "a"), check.class = FALSE, check.attributes = FALSE)
all.equal(1, 2, giveErr = TRUE)
#> [1] TRUE
#> [1] "Mean relative difference: 1"
#> attr(,"err")
#> [1] 1
#> attr(,"what")
#> [1] "relative"

## Reduce keeps a list
str(Reduce(`+`, 1:2, accumulate = TRUE, simplify = FALSE))
#> List of 2
#>  $ : int 1
#>  $ : int 3

## asplit drops dimensions
asplit(matrix(1:4, 2), 1, drop = TRUE)[[2]]
#> [1] 2 4

## zapsmall takes the magnitude from mFUN
zapsmall(c(1e-12, 1, Inf), mFUN = function(x, ina) max(x[is.finite(x)]))
#> [1]   0   1 Inf

## findInterval skips the check of order
findInterval(5, c(2, 1), checkSorted = FALSE)
#> [1] 2

## isSymmetric compares without conjugating
isSymmetric(matrix(c(1, 1i, 1i, 1), 2), trans = "T")
#> [1] TRUE

## as.character of hexmode keeps names
as.character(structure(c(a = 255L), class = "hexmode"), keepStr = TRUE)
#>    a 
#> "ff" 

## tapply, by and sort_by take a formula
tapply(warpbreaks, ~wool, nrow)
c(by(warpbreaks, ~tension, nrow))
sort_by(data.frame(a = c(1, 1, 0), b = 3:1), ~ a + b)$b
#> wool
#>  A  B 
#> 27 27 
#>  L  M  H 
#> 18 18 18 
#> [1] 1 2 3

## transform keeps names that are not syntactic
names(transform(data.frame(`a b` = 1, check.names = FALSE), `c d` = 2))
#> [1] "a b" "c d"

## set operations keep the class of like operands
union(factor("a"), factor("b"))
setdiff(.Date(0:1), .Date(0))
#> [1] a b
#> Levels: a b
#> [1] "1970-01-02"

## duplicated takes a negative margin
c(duplicated(array(c(1, 1, 1, 1, 2, 2), c(2, 1, 3)), MARGIN = -1))
#> [1] FALSE  TRUE FALSE

## scipen is limited
options(scipen = 1e6)
getOption("scipen")
options(scipen = 0)
#> Warning message:
#> In options(scipen = 1000000) : invalid 'scipen' 1000000, used 9999
#> [1] 9999

## use attaches only the names given
use("tools", "file_ext")
ls("package:tools")
#> [1] "file_ext"

## declare ignores its arguments
withVisible(declare(type(x = undefined)))$visible
#> [1] FALSE

## NULL is not atomic and has no columns
c(is.atomic(NULL), NCOL(NULL))
#> [1] 0 0

## the types of primitives are GNU R's
vapply(list(`[`, rep, round, crossprod, browser, declare, unCfillPOSIXlt), typeof, "")
#> [1] "special" "special" "special" "builtin" "builtin" "special" "builtin"

## Tailcall removes the frame of its caller
count_frames <- function(n) if (n == 0) sys.nframe() else Tailcall(count_frames, n - 1)
count_frames(10)
#> [1] 1

## an index out of range gives a call an unnamed NULL
quote(combine(first, second = 2))[c(1, 6, NA)]
#> combine(NULL, NULL)

## a hashed environment lists names in the order of its table
variables <- new.env()
for (index in 1:40) variables[[paste0("v", index)]] <- index
head(names(variables))
#> [1] "v14" "v15" "v16" "v17" "v18" "v19"

## %||%, grepv and array2DF
NULL %||% 2
grepv("a", c("ab", "c"))
array2DF(tapply(1:3, list(g = c("u", "v", "u")), sum))
#> [1] 2
#> [1] "ab"
#>   g Value
#> 1 u     4
#> 2 v     2

## Tailcall and Exec run deep recursions
count_down <- function(n) if (n == 0) "done" else Tailcall(count_down, n - 1)
count_down(20000)
Exec(quote(1 + 1))
#> [1] "done"
#> [1] 2

## array2DF spreads named vectors into columns
array2DF(tapply(1:4, list(g = c("u", "v", "u", "v")), function(x) c(low = min(x), high = max(x))))
#>   g low high
#> 1 u   1    3
#> 2 v   2    4

## formatC gives NA for what is no integer
formatC(c(1, NaN), format = "d")
#> [1] "1"  "NA"

## as.character rounds a tie of 16 digits to even
as.character(3354874916840344.5)
#> [1] "3354874916840344"

## Tailcall outside tail position is an ordinary call
(function() 1 + Tailcall(c, 1))()
(function() Exec(envir = list2env(list(a = 1)), quote(a + 1)))()
#> [1] 2
#> [1] 2

## rowSums refuses several dims
rowSums(array(1, 2:4), dims = 1:2)
#> Error in rowSums(array(1, 2:4), dims = 1:2) : invalid 'dims'

## stopifnot explains a method of all.equal
tryCatch(stopifnot(all.equal.numeric(1, 2)), error = conditionMessage)
#> [1] "1 and 2 are not equal:\n  Mean relative difference: 1"

## seq between integers is integer only for an integer length.out
c(typeof(seq(1L, 5L, length.out = 3)), typeof(seq(1L, 5L, length.out = 3L)))
#> [1] "double"  "integer"
