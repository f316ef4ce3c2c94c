## omitted logarithms give a classed warning
class(tryCatch(xy.coords(1:2, c(-1, 1), log = "y"), warning = identity))
str(xyz.coords(1:2, 1:2, c(-1, 1), log = "z")$z)
names(tryCatch(xy.coords(c(-1, 1), 1:2, log = "x"), warning = identity))
#> [1] "log_le_0"    "plot_coords" "warning"     "condition"  
#>  num [1:2] NA 1
#> Warning message:
#> In xyz.coords(1:2, 1:2, c(-1, 1), log = "z") :
#>   1 z value <= 0 omitted from logarithmic plot
#> [1] "message" "call"    "coord"  

## trans3d cuts a curve that wraps around
projection <- rbind(diag(4)[1:2, ], c(0, 0, 1, -1), c(0, 0, 0, 2.5))
trans3d(1:5, 1:5, 1:5, projection)$x
trans3d(1:5, 1:5, 1:5, projection, continuous = TRUE)
trans3d(5:1, 1:5, 5:1, projection, continuous = TRUE, verbose = FALSE)$x
#> [1]  0.6666667  4.0000000 -6.0000000 -2.6666667 -2.0000000
#> points cut off after point[2]
#> $x
#> [1] 0.6666667 4.0000000
#>
#> $y
#> [1] 0.6666667 4.0000000
#>
#> [1] -2.000000 -2.666667 -6.000000

## nclass.FD widens the quantiles when the quartiles coincide
c(nclass.FD(precip), nclass.FD(c(rep(0, 20), 1:4)), nclass.FD(c(rep(0, 2000), 1)), nclass.FD(c(1, 1)))
nclass.FD(1 + 1:50 / 1e7, digits = 9)
#> [1]  10   8 162   1
#> [1] 4

## trans3d divides by the homogeneous coordinate
projection <- cbind(c(1, 0, 0, 0), c(0, 2, 0, 0), 0, c(0, 0, 1, 1))
str(trans3d(c(a = 1, b = 2), 3, 1:2, projection))
str(trans3d(1:4, 1, c(1, 0, -2, 1), projection, continuous = TRUE))
str(trans3d(1:4, 1, c(1, 0, -2, -3), projection, continuous = TRUE))
str(trans3d(1:2, 1, c(1, -2), projection, continuous = TRUE, verbose = FALSE))
#> List of 2
#>  $ x: Named num [1:2] 0.5 0.667
#>   ..- attr(*, "names")= chr [1:2] "a" "b"
#>  $ y: Named num [1:2] 3 2
#>   ..- attr(*, "names")= chr [1:2] "a" "b"
#> List of 2
#>  $ x: num [1:4] 0.5 2 -3 2
#>  $ y: num [1:4] 1 2 -2 1
#> points cut off after point[2]
#> List of 2
#>  $ x: num [1:2] 0.5 2
#>  $ y: num [1:2] 1 2
#> List of 2
#>  $ x: num 0.5
#>  $ y: num 1

## dev.copy validates source and target
dev.copy(pdf)
pdf(NULL)
dev.control("enable")
plot.new()
dev.copy(pdf, which = 2)
dev.copy()
dev.copy(which = 1)
dev.copy("pdf")
dev.copy(pdf, NULL)
graphics.off()
#> Error in dev.copy(pdf) : cannot copy from the null device
#> Error in dev.copy(pdf, which = 2) : 
#>   cannot supply 'which' and 'device' at the same time
#> Error in dev.copy() : cannot copy device to itself
#> Error in dev.copy(which = 1) : cannot copy to the null device
#> Error in dev.copy("pdf") : 'device' should be a function
#> pdf 
#>   3 

## nclass.scott is at least 1
c(nclass.scott(precip), nclass.scott(c(1, 1)), nclass.scott(1:2))
#> [1] 6 1 1

## xyTable counts missing values apart
xyTable(c(1, 1, NA, NA, 1), c(2, NA, NA, NA, 2))
#> $x
#> [1]  1  1 NA
#>
#> $y
#> [1]  2 NA NA
#>
#> $number
#> [1] 2 1 2
#>
