source("fixtures/load_library.R")
load_library("altrep")
squares <- .Call("new_squares", 1e9)

## length and subsetting compute only the selected elements
length(squares)
squares[5]
squares[[6]]
squares[c(2, NA, 2e9, 3)]
head(squares, 3)
.Call("take_element_count")
#> [1] 1000000000
#> [1] 25
#> [1] 36
#> [1]  4 NA NA  9
#> [1] 1 4 9
#> [1] 7

## a summary comes from the method of the class
max(squares)
.Call("take_element_count")
#> [1] 1e+18
#> [1] 0

## the vector is still ALTREP when it returns to C
.Call("is_squares", squares)
#> [1] TRUE

## C iterates by region
.Call("sum_by_region", .Call("new_squares", 1000))
#> [1] 333833500

## strings are computed on request
.Call("new_letters", 1e9)[c(1, 1e8)]
#> [1] "a" "a"

## R sees what the class writes to its own memory
flag <- .Call("new_flag")
flag[[1]]
invisible(.Call("set_flag"))
flag[[1]]
#> [1] FALSE
#> [1] TRUE

## C reads an element of a long sequence without expanding it
.Call("get_last_integer", 1:2e9)
#> [1] 2000000000
