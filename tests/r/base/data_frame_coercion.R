frame <- data.frame(number = c(pi, 10, NA), text = c("a", NA, "long"))

## print passes on its options
print(frame, digits = 3, right = FALSE, row.names = FALSE)
print(frame, quote = TRUE, row.names = c("x", "y", "z"))
#>  number text
#>   3.14  a   
#>  10.00  <NA>
#>     NA  long
#>        number   text
#> x " 3.141593"    "a"
#> y "10.000000"     NA
#> z "       NA" "long"

## print stops after max cells
print(frame, max = 5)
print(frame, max = Inf)
#>      number text
#> 1  3.141593    a
#> 2 10.000000 <NA>
#>  [ reached 'max' / getOption("max.print") -- omitted 1 rows ]
#> Error in print.data.frame(frame, max = Inf) : 
#>   invalid 'max' / getOption("max.print"): Inf

## empty frames print a note
frame[0, ]
frame[, 0]
frame[1, 0]
#> [1] number text  
#> <0 rows> (or 0-length row.names)
#> data frame with 0 columns and 3 rows
#> data frame with 0 columns and 1 row

## as.data.frame flattens the trailing dimensions of an array
as.data.frame(array(1:8, c(2, 2, 2), list(c("a", "b"), NULL, c("x", "y"))))
as.data.frame(array(1:4, c(1, 2, 2)), row.names = "r")
column <- array(1:2, 2, list(c("a", "b")))
as.data.frame(column)
names(as.data.frame(column, optional = TRUE))
#>   1.x 2.x 1.y 2.y
#> a   1   3   5   7
#> b   2   4   6   8
#>   V1 V2 V3 V4
#> r  1  2  3  4
#>   column
#> a      1
#> b      2
#> NULL

## as.data.frame drops subclasses and sets row names
class(as.data.frame(structure(frame, class = c("sub", "data.frame", "super"))))
rownames(as.data.frame(frame, row.names = c("x", "y", "z")))
as.data.frame(frame, row.names = 1:2)
as.data.frame(frame[1, ], row.names = 1:2)
#> [1] "data.frame" "super"     
#> [1] "x" "y" "z"
#> Error in as.data.frame.data.frame(frame, row.names = 1:2) : 
#>   invalid 'row.names', length 2 for a data frame with 3 rows
#> Error in as.data.frame.data.frame(frame[1, ], row.names = 1:2) : 
#>   invalid 'row.names', length 2 for a data frame with 1 row

## unsplit reverses split
groups <- c("b", "a", "b")
unsplit(split(frame, groups), groups)
unsplit(split(factor(c("u", "v", "w")), groups), groups)
unsplit(split(1:3, list(groups, 1:3), drop = TRUE), list(groups, 1:3), drop = TRUE)
unsplit(split(1:3, c(1, NA, 2)), c(1, NA, 2))
#>      number text
#> 1  3.141593    a
#> 2 10.000000 <NA>
#> 3        NA long
#> [1] u v w
#> Levels: u v w
#> [1] 1 2 3
#> [1]  1 NA  3

## Summary needs numeric columns
c(range(data.frame(a = 1:2, b = c(TRUE, NA)), 7, na.rm = TRUE), sum(data.frame(a = 1i)))
tryCatch(max(data.frame(a = "x")), error = conditionMessage)
#> [1] 1+0i 7+0i 0+1i
#> [1] "only defined on a data frame with all numeric-alike variables"
