library(splines)

## inner knots that coincide with a boundary move inside
x <- c(rep(0, 6), 1:3, rep(4, 6))
attr(bs(x, df = 7), "knots")
attr(ns(x, df = 5), "knots")
attr(ns(c(rep(0, 8), 1:4), df = 3), "knots")
attr(bs(c(1:4, rep(9, 8)), df = 5), "knots")
ns(c(rep(0, 8), 1), df = 2)
#> [1] 0.075 0.600 3.400 3.925
#> Warning message:
#> In bs(x, df = 7) :
#>   shoving 'interior' knots matching boundary knots to inside
#> [1] 0.075 0.600 3.400 3.925
#> Warning message:
#> In ns(x, df = 5) :
#>   shoving 'interior' knots matching boundary knots to inside
#> [1] 0.04166667 0.33333333
#> Warning message:
#> In ns(c(rep(0, 8), 1:4), df = 3) :
#>   shoving 'interior' knots matching boundary knots to inside
#> [1] 7.333333 8.791667
#> Warning message:
#> In bs(c(1:4, rep(9, 8)), df = 5) :
#>   shoving 'interior' knots matching boundary knots to inside
#> Error in ns(c(rep(0, 8), 1), df = 2) : 
#>   all interior knots match left boundary knot

## warn.outside controls the warning about extrapolation
dim(bs(1:5, Boundary.knots = c(2, 4)))
dim(bs(1:5, Boundary.knots = c(2, 4), warn.outside = FALSE))
#> [1] 5 3
#> Warning message:
#> In bs(1:5, Boundary.knots = c(2, 4)) :
#>   some 'x' values beyond boundary knots may cause ill-conditioned bases
#> [1] 5 3
