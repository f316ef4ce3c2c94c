pdf(NULL)
group <- factor(c("a", "b", "a", "b", "b", "a"))

## stem widens stems that round up
stem(c(9.96, 8, 9, 7.5))
stem(c(-9.96, -8, 1))
stem(3)
#>
#>   The decimal point is at the |
#>
#>    7 | 5
#>    8 | 0
#>    8 | 
#>    9 | 0
#>    9 | 
#>   10 | 0
#>
#>
#>   The decimal point is 1 digit(s) to the right of the |
#>
#>   -1 | 0
#>   -0 | 8
#>   -0 | 
#>    0 | 1
#>
#>
#>   The decimal point is at the |
#>
#>   3 | 0
#>

## hist draws on logarithmic axes
hist(c(1, 2, 2, 3, 9), breaks = c(1, 3, 5, 7, 9), log = "x")
par("xlog", "usr")
plot(hist(c(1, 2, 4, 6, 9), breaks = c(1, 3, 5, 7, 9), plot = FALSE), log = "y", ylim = c(0.5, 3))
par("ylog", "usr")
#> $xlog
#> [1] TRUE
#>
#> $usr
#> [1] -0.0381697  0.9924122 -0.1600000  4.1600000
#>
#> $ylog
#> [1] TRUE
#>
#> $usr
#> [1]  0.6800000  9.3200000 -0.3321560  0.5082473
#>

## plot.histogram sets the limits from counts or densities
uneven <- hist(c(1, 2, 2, 3, 9), breaks = c(0, 2, 10), plot = FALSE)
plot(uneven, labels = TRUE)
par("usr")
plot(uneven, freq = TRUE)
par("usr")
#> [1] -0.400 10.400 -0.012  0.312
#> Warning message:
#> In plot.histogram(uneven, freq = TRUE) :
#>   the AREAS in the plot are wrong -- rather use 'freq = FALSE'
#> [1] -0.40 10.40 -0.12  3.12

## spineplot weights observations
print(spineplot(group ~ gl(2, 3), weights = 1:6))
print(spineplot(c(1, 2, 3, 4, 5, 6), group, weights = 6:1, breaks = 2))
#>         group
#> gl(2, 3) a b
#>        1 4 2
#>        2 6 9
#>                    group
#> c(1, 2, 3, 4, 5, 6) a b
#>               [0,2] 6 5
#>               (2,4] 4 3
#>               (4,6] 1 2

## cdplot weights observations
cdplot(group ~ I(1:6), weights = 1:6, bw = 1)[[1]](c(2, 4))
suppressWarnings(cdplot(1:6, group, weights = 6:1, plot = FALSE))[[1]](c(2, 4))
#> [1] 0.5167833 0.7342283
#> [1] 0.4536629 0.6315170
