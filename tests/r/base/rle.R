## rle counts runs and keeps the name of each run's last element
str(rle(c(a = 1, b = 1, c = 2, d = 3, e = 3)))
str(rle(c(a = "x")))
#> List of 2
#>  $ lengths: Named int [1:3] 2 1 2
#>   ..- attr(*, "names")= chr [1:3] "c" "d" ""
#>  $ values : Named num [1:3] 1 2 3
#>   ..- attr(*, "names")= chr [1:3] "b" "c" "e"
#>  - attr(*, "class")= chr "rle"
#> List of 2
#>  $ lengths: Named int 1
#>   ..- attr(*, "names")= chr ""
#>  $ values : Named chr "x"
#>   ..- attr(*, "names")= chr "a"
#>  - attr(*, "class")= chr "rle"

## rle counts each NA as a run
unclass(rle(c(NA, NA, 1, 1, NaN, 1)))
#> $lengths
#> [1] 1 1 2 1 1
#>
#> $values
#> [1]  NA  NA   1 NaN   1
#>

## rle of an empty vector keeps its type
str(rle(character()))
#> List of 2
#>  $ lengths: int(0) 
#>  $ values : chr(0) 
#>  - attr(*, "class")= chr "rle"

## rle refuses objects with attributes
rle(factor("a"))
rle(NULL)
#> Error in rle(factor("a")) : 'x' must be a vector of an atomic type
#> Error in rle(NULL) : 'x' must be a vector of an atomic type
