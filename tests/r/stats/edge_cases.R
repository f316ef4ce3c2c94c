## approx calls ties for missing values
approx(c(1, 1, 2), c(NA, 1, 2), 1:2, na.rm = FALSE, ties = function(y) max(y, na.rm = TRUE))$y
#> [1] 1 2

## t.test accepts infinite values
t.test(c(1:3, Inf))[c("statistic", "p.value", "conf.int")]
#> $statistic
#>   t 
#> NaN 
#>
#> $p.value
#> [1] NaN
#>
#> $conf.int
#> [1] NaN NaN
#> attr(,"conf.level")
#> [1] 0.95
#>

## optimize reports values that are not finite
unique(unlist(lapply(c(NA, NaN, Inf, -Inf), function(value)
    tryCatch(optimize(function(x) value, 0:1), warning = conditionMessage))))
suppressWarnings(optimize(function(x) if (x < 0.5) -Inf else x, 0:1)$minimum < 0.5)
#> [1] "NA/NaN replaced by maximum positive value"
#> [2] "Inf replaced by maximum positive value"   
#> [3] "-Inf replaced by maximally negative value"
#> [1] TRUE

## uniroot stays inside an interval with infinite ends
str(uniroot(function(x) 1 / x - 3, 0:1)[1:3])
str(uniroot(function(x) exp(x) - 2, c(-1, 1000))[1:3])
str(uniroot(function(x) -log(x) - 1, 0:1)[1:3])
#> List of 3
#>  $ root  : num 0.333
#>  $ f.root: num -9.15e-05
#>  $ iter  : int 8
#> List of 3
#>  $ root  : num 0.693
#>  $ f.root: num -3.92e-07
#>  $ iter  : int 24
#> List of 3
#>  $ root  : num 0.368
#>  $ f.root: num 1.01e-05
#>  $ iter  : int 7

## quantile protects against rounding with fuzz
sapply(1:9, function(type) quantile(1:100, 0.07 * c(1, 2, 4), type = type, names = FALSE))
sapply(1:9, function(type) quantile(1:100, 0.07, type = type, names = FALSE, fuzz = 0))
sapply(1:9, function(type) quantile(1:10, c(0.295, 0.305, 0.35), type = type, names = FALSE, fuzz = 0.1))
sapply(1:9, function(type) typeof(quantile(1:4, 0.5, type = type)))
sapply(1:9, function(type) typeof(quantile(1:5, c(0, 1), type = type)))
quantile(1:3, type = 10)
#>      [,1] [,2] [,3] [,4] [,5]  [,6]  [,7]      [,8]    [,9]
#> [1,]    8    8    7    7  7.5  7.07  7.93  7.356667  7.3925
#> [2,]   15   15   14   14 14.5 14.14 14.86 14.380000 14.4100
#> [3,]   29   29   28   28 28.5 28.28 28.72 28.426667 28.4450
#> [1] 8.000000 8.000000 7.000000 7.000000 7.500000 7.070000 7.930000 7.356667
#> [9] 7.392500
#>      [,1] [,2] [,3] [,4] [,5]  [,6] [,7]     [,8]    [,9]
#> [1,]    3  3.5    3  3.0 3.45 3.245 4.00 3.381667 3.39875
#> [2,]    4  4.0    3  3.0 3.55 3.355 4.00 3.485000 3.50125
#> [3,]    4  4.0    4  3.5 4.00 4.000 4.15 4.000000 4.00000
#> [1] "double" "double" "double" "double" "double" "double" "double" "double"
#> [9] "double"
#> [1] "double" "double" "double" "double" "double" "double" "double" "double"
#> [9] "double"
#> Error in quantile.default(1:3, type = 10) : 
#>   'type' must be an integer in 1..9

## cov2cor handles empty and invalid matrices
cov2cor(matrix(0, 0, 0))
cov2cor(diag(c(1, -1)))
cov2cor(diag(c(1, 0)))
#> <0 x 0 matrix>
#>      [,1] [,2]
#> [1,]    1  NaN
#> [2,]  NaN    1
#> Warning message:
#> In cov2cor(diag(c(1, -1))) :
#>   diag(V) had non-positive or NA entries; the non-finite result may be dubious
#>      [,1] [,2]
#> [1,]    1  NaN
#> [2,]  NaN    1
#> Warning message:
#> In cov2cor(diag(c(1, 0))) :
#>   diag(V) had non-positive or NA entries; the non-finite result may be dubious

## isoreg rejects infinite values
isoreg(c(1, Inf))
#> Error in isoreg(c(1, Inf)) : non-finite sum(y) == inf is not allowed

## smooth.spline checks df.offset and penalty
smooth.spline(1:9, sqrt(1:9), df.offset = NULL)
smooth.spline(1:9, sqrt(1:9), penalty = NULL)
#> Error in smooth.spline(1:9, sqrt(1:9), df.offset = NULL) : 
#>   df.offset must be numeric and >= 0
#> Error in smooth.spline(1:9, sqrt(1:9), penalty = NULL) : 
#>   penalty must be numeric and > 0

## loglin accepts one dimension and no margin
loglin(table(c(1, 1, 2)), list(1), param = TRUE, print = FALSE)$param
loglin(HairEyeColor, NULL, print = FALSE)[1:3]
#> $`(Intercept)`
#> [1] 0.3465736
#>
#> $`1`
#>          1          2 
#>  0.3465736 -0.3465736 
#>
#> $lrt
#> [1] 475.118
#>
#> $pearson
#> [1] 557.6216
#>
#> $df
#> [1] 31
#>

## pairwise.t.test pools groups of one observation
pairwise.t.test(c(1, 2, 4, 7, 9), c(1, 1, 2, 3, 3))$p.value
#>            1         2
#> 2 0.20943058        NA
#> 3 0.08500314 0.1998594

## factanal sorts one factor and updates the rotation matrix
print(factanal(covmat = ability.cov, factors = 1), sort = TRUE)
fit <- factanal(covmat = ability.cov, factors = 3, rotation = "promax")
round(fit$rotmat, 3)
print(fit, digits = 2)
#>
#> Call:
#> factanal(factors = 1, covmat = ability.cov)
#>
#> Uniquenesses:
#> general picture  blocks    maze reading   vocab 
#>   0.535   0.853   0.748   0.910   0.232   0.280 
#>
#> Loadings:
#>         Factor1
#> general 0.682  
#> blocks  0.502  
#> reading 0.877  
#> vocab   0.849  
#> picture 0.384  
#> maze    0.300  
#>
#>                Factor1
#> SS loadings      2.443
#> Proportion Var   0.407
#>
#> Test of the hypothesis that 1 factor is sufficient.
#> The chi square statistic is 75.18 on 9 degrees of freedom.
#> The p-value is 1.46e-12 
#>        [,1]   [,2]   [,3]
#> [1,]  1.002 -0.039  0.045
#> [2,] -0.643  0.436  0.859
#> [3,] -0.297  1.333 -0.960
#>
#> Call:
#> factanal(factors = 3, covmat = ability.cov, rotation = "promax")
#>
#> Uniquenesses:
#> general picture  blocks    maze reading   vocab 
#>    0.44    0.22    0.33    0.58    0.04    0.34 
#>
#> Loadings:
#>         Factor1 Factor2 Factor3
#> general  0.36    0.32    0.21  
#> picture                  0.94  
#> blocks           0.61    0.32  
#> maze    -0.12    0.81   -0.20  
#> reading  1.05   -0.11          
#> vocab    0.81                  
#>
#>                Factor1 Factor2 Factor3
#> SS loadings       1.91    1.15    1.06
#> Proportion Var    0.32    0.19    0.18
#> Cumulative Var    0.32    0.51    0.69
#>
#> Factor Correlations:
#>         Factor1 Factor2 Factor3
#> Factor1    1.00    0.57    0.44
#> Factor2    0.57    1.00    0.62
#> Factor3    0.44    0.62    1.00
#>
#> The degrees of freedom for the model is 0 and the fit was 0 

## densities at extreme arguments
c(dnbinom(1e300, 1e308, 0.5), dbinom(1e300, Inf, 0.5), dnbinom(20, Inf, mu = 1), dbinom(1.2e308, 1.72e308, 0.2, log = TRUE))
print(c(dgeom(1e5, 0.001), dbinom(0, 1000, 0.2), dbinom(1000, 1000, 0.85), dgamma(7, 7.3)), digits = 14)
dpois(9876543.2, 1e7)
#> [1]   0.000000e+00   0.000000e+00   1.512101e-19 -9.933065e+307
#> [1] 3.5385276883435e-47 1.2302319221611e-97 2.6237697113884e-71
#> [4] 1.5127459496173e-01
#> [1] 0
#> Warning message:
#> In dpois(9876543.2, 1e+07) : non-integer x = 9876543.200000

## distribution functions at extreme arguments
c(pbeta(0.4, 1e308, 1e308), pbeta(0.6, 1e308, 1e308), pbeta(1e-300, 1e300, 1e300))
outer(0:1, 1:3, Vectorize(function(x, k) pbeta(x, c(0, 1, 0)[k], c(1, 0, 0)[k])))
pnorm(c(-37.6, -38.4, -38.5))
print(qnorm(-c(1e3, 1e5, 1e8, 1e20), log.p = TRUE), digits = 14)
qbinom(0.05, 6040:6045, 0.995)
#> [1] 0 1 0
#>      [,1] [,2] [,3]
#> [1,]    1    0  0.5
#> [2,]    1    1  1.0
#> [1] 1.074811e-309 6.422853e-323  0.000000e+00
#> [1] -4.4615747731969e+01 -4.4719789367853e+02 -1.4142134882976e+04
#> [4] -1.4142135623731e+10
#> [1] 6001 6002 6003 6004 6004 6005

## empty arguments keep their attributes
dnorm(matrix(0, 2, 0))
qbinom(matrix(0, 0, 2), 1, 0.5)
besselJ(matrix(0, 2, 0), 1)
#>     
#> [1,]
#> [2,]
#>      [,1] [,2]
#>     
#> [1,]
#> [2,]

## norms and condition numbers
z <- matrix(c(1, 2i, 3, 4 + 1i), 2)
sapply(c("O", "I", "F", "M", "2"), norm, x = z)
norm(matrix(0, 0, 0), "2")
m <- matrix(c(4, 1, 2, 3, 5, 1, 0, 2, 7), 3)
c(kappa(m, exact = TRUE, norm = "1"), kappa(m, exact = TRUE, norm = "I"), kappa(z, exact = TRUE), kappa(z))
kappa(m, norm = "2")
kappa(matrix(0, 2, 2), exact = TRUE)
c(rcond(m, triangular = TRUE, uplo = "L"), rcond(m[, 1:2]), rcond(m[1:2, ]), rcond(z))
c(.kappa_tri(m, uplo = "L", LINPACK = FALSE), .kappa_tri(m, uplo = "L"), .kappa_tri(m, exact = TRUE), kappa(m, method = "direct"))
#>        O        I        F        M        2 
#> 7.123106 6.123106 5.567764 4.123106 5.442021 
#> [1] 0
#> [1] 3.731707 4.878049 4.625179 5.533858
#> [1] 3.540813
#> Warning message:
#> In .kappa_tri(R, ...) : using 1-norm approximation for approximate 2-norm
#> [1] Inf
#> [1] 0.3921569 0.2648216 0.2893958 0.1468084
#> [1] 2.550000 1.882632 3.161790 3.731707

## solve checks the condition of a complex matrix
solve(matrix(c(1, 1, 1, 1 + 1e-3i), 2), tol = 0.01)
solve(matrix(c(1, NA, 1, 2), 2))
#> Error in solve.default(matrix(c(1, 1, 1, 1 + (0+0.001i)), 2), tol = 0.01) : 
#>   system is computationally singular: reciprocal condition number = 0.00025
#>      [,1] [,2]
#> [1,]   NA   NA
#> [2,]   NA   NA
