## position -1 in an argument is the environment of the call
(function(x) mget("x", as.environment(-1)))(1)
#> $x
#> [1] 1
#>
