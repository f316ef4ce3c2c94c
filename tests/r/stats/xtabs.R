data <- data.frame(a = c("u", "v", NA, "u"), b = factor(c(1, 1, 2, 2), 1:3), n = c(1L, NA, 3L, 4L), m = 0.5)

## xtabs counts cases or sums the response
xtabs(~a + b, data, subset = m > 0, drop.unused.levels = TRUE)
xtabs(n ~ a, data, na.rm = TRUE, addNA = TRUE)
xtabs(cbind(n, m) ~ b, data, exclude = "1")
xtabs(n ~ a, data, na.action = na.omit)
str(xtabs(~., cbind(p = 1:2, q = 1)))
#>    b
#> a   1 2
#>   u 1 1
#>   v 1 0
#> a
#>    u    v <NA> 
#>    5    0    3 
#>    
#> b   n m
#>   2 7 1
#>   3 0 0
#> a
#> u 
#> 5 
#>  'xtabs' int [1:2, 1] 1 1
#>  - attr(*, "dimnames")=List of 2
#>   ..$ p: chr [1:2] "1" "2"
#>   ..$ q: chr "1"
#>  - attr(*, "call")= language xtabs(formula = ~., data = cbind(p = 1:2, q = 1))

## xtabs validates the formula
xtabs()
xtabs(~a * b, data)
#> Error in xtabs() : must supply 'formula' or 'data'
#> Error in xtabs(~a * b, data) : interactions are not allowed
