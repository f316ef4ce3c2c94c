large <- c(1e308, 1e308, -1e308)

## sums pass through values beyond the range of a double
c(sum(large), sum(c(large, NA), na.rm = TRUE), sum(1e308, 1e308, -1e308), sum(large[1:2]), sum(rep(large, 400) / 400))
Re(sum(large + 1i))
cumsum(c(1e-310, large, -1e308, 1))
cumsum(c(large, numeric(70000)))[70003]
c(sum(c(large[1:2], -Inf)), sum(c(large, Inf)))
#> [1] 1e+308 1e+308    Inf    Inf 1e+308
#> [1] 1e+308
#> [1] 1e-310 1e+308    Inf 1e+308  0e+00  1e+00
#> [1] 1e+308
#> [1] -Inf  Inf

## means and margins pass through values beyond the range of a double
c(mean(large[1:2]), colSums(cbind(large)), rowSums(rbind(large)), use.names = FALSE)
c(colMeans(cbind(large[1:2])), rowMeans(rbind(large[1:2])), rowMeans(rbind(c(large, NA)), na.rm = TRUE))
c(rowsum(large, c(1, 1, 1)))
#> [1] 1e+308 1e+308 1e+308
#> [1] 1.000000e+308 1.000000e+308 3.333333e+307
#> [1] Inf

## products pass through values beyond the range of a double
cumprod(c(1e-200, 1e-200, 1e200, 1e300, 1e300, 1e-300))
cumprod(c(1e200, 1e200, 0, 1))
c(prod(1e200, 1e200, 1e-300), prod(c(1e-200, 1e-200, 1e300)))
prod(c(1e200, 1e200i, 1e-300))
#> [1] 1e-200  0e+00 1e-200 1e+100    Inf 1e+100
#> [1] 1e+200    Inf  0e+00  0e+00
#> [1]    Inf 1e-100
#> [1] 0+1e+100i

## correlations do not depend on the scale
c(cor(c(1, 2, 4) * 1e160, 1:3), cor(c(1, 2, 4) * 1e-170, 1:3), cor(c(1, 2, 4) * 1e300, 1:3 * 1e-300))
cor(c(1, 2, 4, NA) * 1e160, 1:4 * 1e200, use = "pairwise")
#> [1] 0.9819805 0.9819805 0.9819805
#> [1] 0.9819805

## a variance is finite if its value is
c(var(rep(c(-1e154, 1e154), 50)), var(c(0, 1e160)), cov(1:3 * 1e200, 1:3 * 1e-200))
#> [1] 1.010101e+308           Inf  1.000000e+00
