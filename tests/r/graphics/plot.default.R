pdf(NULL)

## the limits cover the finite coordinates
plot(c(1, 5, Inf), c(2, NA, 4))
par("usr")
plot(c(10, 1000), log = "y", xlim = c(5, 0))
par("usr")
#> [1] 0.84 5.16 1.92 4.08
#> [1]  5.20 -0.20  0.92  3.08

## the panel arguments are evaluated once the window is set
plot(1:2, panel.first = print(par("usr")), panel.last = print("last"))
#> [1] 0.96 2.04 0.96 2.04
#> [1] "last"

## rug warns of values outside the plot
plot(1:2)
rug(c(1.5, NA, 3))
rug(3, side = 2, quiet = TRUE)
print(rug(c(2, 1, Inf)))
#> Warning message:
#> In rug(c(1.5, NA, 3)) : some values will be clipped
#> [1] 1 2

## co.intervals gives overlapping intervals of equal counts
co.intervals(c(1:20, NA), 4, 0.25)
co.intervals(c(1, 1, 1, 1, 1, 2), 4)
co.intervals(precip, 2, -0.1)
#>      [,1] [,2]
#> [1,]  0.5  6.5
#> [2,]  5.5 11.5
#> [3,]  9.5 15.5
#> [4,] 14.5 20.5
#>      [,1] [,2]
#> [1,]  0.5  1.5
#> [2,]  0.5  2.5
#>           [,1]  [,2]
#> Phoenix   6.95 36.15
#> Portland 37.55 67.05
