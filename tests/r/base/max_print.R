## a wide matrix omits columns
print(matrix(1:40, 2), max = 5)
#>      [,1] [,2] [,3] [,4] [,5]
#> [1,]    1    3    5    7    9
#>  [ reached 'max' / getOption("max.print") -- omitted 1 row and 15 columns ]

## an array omits slices, or the rows and columns of its last slice
print(array(1:12, c(2, 2, 3)), max = 5)
print(array(1:8, c(2, 2, 2)), max = 5)
#> , , 1
#>
#>      [,1] [,2]
#> [1,]    1    3
#> [2,]    2    4
#>
#> , , 2
#>
#>      [,1]
#> [1,]    5
#>
#>  [ reached 'max' / getOption("max.print") -- omitted 1 slice ] 
#> , , 1
#>
#>      [,1] [,2]
#> [1,]    1    3
#> [2,]    2    4
#>
#> , , 2
#>
#>      [,1]
#> [1,]    5
#>
#>  [ reached 'max' / getOption("max.print") -- omitted 1 row 1 column ] 
