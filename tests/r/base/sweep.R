cube <- array(1:12, c(2, 3, 2), list(a = NULL, b = NULL, c = NULL))

## sweep applies STATS along one or several margins
sweep(matrix(1:6, 2, dimnames = list(c("p", "q"), NULL)), 2, c(10, 20, 30))
c(sweep(cube, c(3, 1), matrix(1:4, 2), "*"))
c(sweep(cube, "b", 1:3, paste, sep = "-"))
sweep(data.frame(u = 1:2, v = 3:4), 2, 1:2, "/")
#>   [,1] [,2] [,3]
#> p   -9  -17  -25
#> q   -8  -16  -24
#>  [1]  1  6  3 12  5 18 14 32 18 40 22 48
#>  [1] "1-1"  "2-1"  "3-2"  "4-2"  "5-3"  "6-3"  "7-1"  "8-1"  "9-2"  "10-2"
#> [11] "11-3" "12-3"
#>   u   v
#> 1 1 1.5
#> 2 2 2.0

## FUN receives an array with only dimensions
str(sweep(cube, 1, c(x = 1, y = 2), function(x, statistics) statistics))
str(sweep(matrix(0, 1, 2), 2, factor(c("u", "v")), function(x, statistics) statistics))
#>  num [1:2, 1:3, 1:2] 1 2 1 2 1 2 1 2 1 2 ...
#>  chr [1, 1:2] "u" "v"

## STATS that do not fit are recycled with a warning
c(sweep(matrix(0, 2, 3), 2, 1:2))
c(sweep(matrix(0, 2, 3), 1, 1:3))
c(sweep(matrix(0, 2, 3), 2, 1:2, check.margin = FALSE))
dim(sweep(matrix(0, 0, 3), 1, numeric()))
#> [1] -1 -2 -2 -1 -1 -2
#> Warning message:
#> In sweep(matrix(0, 2, 3), 2, 1:2) :
#>   STATS does not recycle exactly across MARGIN
#> [1] -1 -2 -3 -1 -2 -3
#> Warning message:
#> In sweep(matrix(0, 2, 3), 1, 1:3) :
#>   STATS is longer than the extent of 'dim(x)[MARGIN]'
#> [1] -1 -2 -2 -1 -1 -2
#> [1] 0 3

## names of margins must exist
sweep(cube, "z", 1)
sweep(diag(2), "z", 1)
#> Error in sweep(cube, "z", 1) : 
#>   not all elements of 'MARGIN' are names of dimensions
#> Error in sweep(diag(2), "z", 1) : 'x' must have named dimnames

## the order of the margins is the order of STATS
c(sweep(matrix(1:4, 2), 1:2, 1:4), sweep(array(1:4, c(1, 2, 2)), 3:2, list(1, 2, 3, 4), function(x, s) unlist(s)))
#> [1] 0 0 0 0 1 3 2 4

## the warning names how STATS misfits
for (statistics in list(1:2, 1:3, 1:4, 1:6, 1:7, matrix(1:6, 3), array(1:6, c(2, 1, 3)))) {
  print(tryCatch(length(sweep(cube, 1:2, statistics)), warning = conditionMessage))
}
#> [1] 12
#> [1] "STATS does not recycle exactly across MARGIN"
#> [1] "STATS does not recycle exactly across MARGIN"
#> [1] 12
#> [1] "STATS is longer than the extent of 'dim(x)[MARGIN]'"
#> [1] "length(STATS) or dim(STATS) do not match dim(x)[MARGIN]"
#> [1] 12
