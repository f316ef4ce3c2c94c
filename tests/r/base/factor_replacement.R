## droplevels of a data frame skips excepted columns
frame <- data.frame(a = factor("x", c("x", "y")), b = factor("x", c("x", "y")), c = 1)
lapply(droplevels(frame, except = 2), levels)
lapply(droplevels(frame, exclude = "x"), levels)
#> $a
#> [1] "x"
#>
#> $b
#> [1] "x" "y"
#>
#> $c
#> NULL
#>
#> $a
#> character(0)
#>
#> $b
#> character(0)
#>
#> $c
#> NULL
#>

## replacement matches levels
values <- ordered(c(p = "a", q = "b", r = "a"))
values[[1]] <- factor("b")
values[2:3] <- c(NA, "b")
values
values[[1]] <- "z"
values[3] <- "z"
values
#>    p    q    r 
#>    b <NA>    b 
#> Levels: a < b
#> Warning message:
#> In `[[<-.factor`(`*tmp*`, 1, value = "z") :
#>   invalid factor level, NA generated
#> Warning message:
#> In `[<-.factor`(`*tmp*`, 3, value = "z") :
#>   invalid factor level, NA generated
#>    p    q    r 
#> <NA> <NA> <NA> 
#> Levels: a < b
