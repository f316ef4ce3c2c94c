## a global variable that holds the empty symbol is missing
empty <- quote(expr = )
(function(x) missing(x))(empty)
#> [1] TRUE
