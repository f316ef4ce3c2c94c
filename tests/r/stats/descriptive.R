## fivenum gives the extremes, hinges and median
for (size in 1:8) print(fivenum((1:size)^2))
fivenum(c(a = 3, b = 1, c = NA, d = 2, e = Inf))
fivenum(c(1, NA), na.rm = FALSE)
fivenum(numeric())
#> [1] 1 1 1 1 1
#> [1] 1.0 1.0 2.5 4.0 4.0
#> [1] 1.0 2.5 4.0 6.5 9.0
#> [1]  1.0  2.5  6.5 12.5 16.0
#> [1]  1  4  9 16 25
#> [1]  1.0  4.0 12.5 25.0 36.0
#> [1]  1.0  6.5 16.0 30.5 49.0
#> [1]  1.0  6.5 20.5 42.5 64.0
#>   b   b   d   a   e 
#> 1.0 1.5 2.5 Inf Inf 
#> [1] NA NA NA NA NA
#> [1] NA NA NA NA NA

## weighted.mean skips values of zero weight
c(weighted.mean(1:3), weighted.mean(c(1, NA, Inf), c(2, 0, 0)), weighted.mean(c(1, NA, 4), 1:3, na.rm = TRUE))
c(weighted.mean(1:2, c(1, NA)), weighted.mean(numeric()))
weighted.mean(1:2, 1)
#> [1] 2.00 1.00 3.25
#> [1]  NA NaN
#> Error in weighted.mean.default(1:2, 1) : 
#>   'x' and 'w' must have the same length

## cov.wt weights and centers the rows
values <- cbind(a = c(1, 2, 4), b = c(3, 1, 8))
str(cov.wt(values, 1:3, cor = TRUE))
str(cov.wt(as.data.frame(values), center = FALSE, method = "ML"))
cov.wt(values, center = 1:2)$cov
#> List of 5
#>  $ cov   : num [1:2, 1:2] 2.41 5.68 5.68 17.14
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ : chr [1:2] "a" "b"
#>   .. ..$ : chr [1:2] "a" "b"
#>  $ center: Named num [1:2] 2.83 4.83
#>   ..- attr(*, "names")= chr [1:2] "a" "b"
#>  $ n.obs : int 3
#>  $ wt    : num [1:3] 0.167 0.333 0.5
#>  $ cor   : num [1:2, 1:2] 1 0.884 0.884 1
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ : chr [1:2] "a" "b"
#>   .. ..$ : chr [1:2] "a" "b"
#> List of 3
#>  $ cov   : num [1:2, 1:2] 7 12.3 12.3 24.7
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ : chr [1:2] "a" "b"
#>   .. ..$ : chr [1:2] "a" "b"
#>  $ center: num 0
#>  $ n.obs : int 3
#>     a    b
#> a 5.0  8.5
#> b 8.5 19.0

## cov.wt validates its arguments
cov.wt(1)
cov.wt(matrix(NA))
cov.wt(diag(2), 1)
cov.wt(diag(2), c(0, 0))
cov.wt(diag(2), center = 1)
#> Error in cov.wt(1) : 'x' must be a matrix or a data frame
#> Error in cov.wt(matrix(NA)) : 'x' must contain finite values only
#> Error in cov.wt(diag(2), 1) : 
#>   length of 'wt' must equal the number of rows in 'x'
#> Error in cov.wt(diag(2), c(0, 0)) : 
#>   weights must be non-negative and not all zero
#> Error in cov.wt(diag(2), center = 1) : 
#>   length of 'center' must equal the number of columns in 'x'

## pbirthday is exact for pairs
c(pbirthday(23), pbirthday(400), pbirthday(88, coincident = 3), pbirthday(2, coincident = 3))
c(pbirthday(5, coincident = 1), pbirthday(21, 10, 3), pbirthday(20, 10, 3), pbirthday(1000, coincident = 10))
#> [1] 0.5072972 1.0000000 0.5097590 0.0000000
#> [1] 1.0000000 1.0000000 0.9729195 0.1862767

## pairwise.prop.test takes counts or a matrix
pairwise.prop.test(c(a = 30, b = 50, c = NA, d = 70), rep(100, 4), "bonf", correct = FALSE)
pairwise.prop.test(cbind(c(30, 50), c(70, 50)))
pairwise.prop.test(1, 2)
#>
#> 	Pairwise comparisons using Pairwise comparison of proportions 
#>
#> data:  c(a = 30, b = 50, c = NA, d = 70) out of rep(100, 4) 
#>
#>   a       b    
#> b 0.012   -    
#> d 4.6e-08 0.012
#>
#> P value adjustment method: bonferroni 
#>
#> 	Pairwise comparisons using Pairwise comparison of proportions 
#>
#> data:  cbind(c(30, 50), c(70, 50)) 
#>
#>   1     
#> 2 0.0061
#>
#> P value adjustment method: holm 
#> Error in pairwise.prop.test(1, 2) : too few groups

## diffinv integrates from the initial values
diffinv(1:4)
diffinv(c(1, 5, 2), lag = 2, differences = 2, xi = c(1, 2, 4, 8))
diffinv(1:3, differences = 3, xi = c(2, 7, 1))
diffinv(1:3, lag = 0)
diffinv(1:3, xi = 1:2)
#> [1]  0  1  3  6 10
#> [1]  1  2  4  8  8 19 14
#> [1]   2   7   1 -15 -39 -68
#> Error in diffinv.vector(x, lag, differences, xi) : 
#>   bad value for 'lag' or 'differences'
#> Error in diffinv.vector(x, lag, differences, xi) : 
#>   'xi' does not have the right length

## kernapply convolves two kernels
kernapply(kernel("daniell", 1), kernel("modified.daniell", 2))
kernapply(kernel("daniell", 1), 1)
#> unknown 
#> coef[-3] = 0.04167
#> coef[-2] = 0.12500
#> coef[-1] = 0.20833
#> coef[ 0] = 0.25000
#> coef[ 1] = 0.20833
#> coef[ 2] = 0.12500
#> coef[ 3] = 0.04167
#> Error in kernapply.tskernel(kernel("daniell", 1), 1) : 
#>   'k' is not a kernel

## an acf is indexed by lag and series
correlations <- acf(cbind(mdeaths, fdeaths), 2, plot = FALSE)
str(unclass(correlations[0, 2])[c("acf", "lag")])
dim(correlations[, 1]$acf)
acf(lh, plot = FALSE)[c(1, 3)]
#> List of 2
#>  $ acf: num [1, 1, 1] 1
#>  $ lag: num [1, 1, 1] 0
#> [1] 3 1 1
#>
#> Autocorrelations of series ‘lh’, by lag
#>
#>      1      3 
#>  0.576 -0.145 
