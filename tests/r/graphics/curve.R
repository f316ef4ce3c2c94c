pdf(NULL)

## curve samples an expression or a function
str(curve(sqrt, n = 3))
str(curve(t^2, 1, 100, n = 3, xname = "t", log = "x"))
str(curve(x, xlim = c(2, 4), to = 3, n = 2))
#> List of 2
#>  $ x: num [1:3] 0 0.5 1
#>  $ y: num [1:3] 0 0.707 1
#> List of 2
#>  $ x: num [1:3] 1 10 100
#>  $ y: num [1:3] 1 100 10000
#> Error in x(x) : could not find function "x"

## an added curve spans the existing plot
plot(c(1, 100), 1:2, log = "x")
str(curve(log10, add = TRUE, n = 3))
plot(2:3, 1:2, xaxs = "i")
str(curve(log10, add = NA, n = 2))
#> List of 2
#>  $ x: num [1:3] 1 10 100
#>  $ y: num [1:3] 0 1 2
#> List of 2
#>  $ x: num [1:2] 2.04 2.96
#>  $ y: num [1:2] 0.309 0.472

## curve validates the expression and the range
curve(1)
curve(sum(x))
curve(x, 0, 1, log = "x")
graphics.off()
pdf(NULL)
#> Error in curve(1) : 
#>   'expr' must be a function, or a call or an expression containing 'x'
#> Error in curve(sum(x)) : 
#>   'expr' did not evaluate to an object of length 'n'
#> Error in curve(x, 0, 1, log = "x") : 
#>   'from' and 'to' must be > 0 with log="x"

## filled.contour evaluates its annotations in the key and then in the plot
filled.contour(volcano, key.axes = print(par("usr")), key.title = print(par("mar")), plot.axes = print(par("usr")),
               plot.title = print(par("mar")))
par("mar")
#> [1]   0   1  90 195
#> [1] 5.1 1.0 4.1 4.1
#> [1] 0 1 0 1
#> [1] 5.1 4.1 4.1 1.0
#> [1] 5.1 4.1 4.1 2.1
