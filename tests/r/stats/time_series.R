series <- ts(1:10, start = c(2000, 2), frequency = 4)
both <- cbind(a = series, b = -series)

## a multivariate series inherits from array
class(both)
class(ts(matrix(1:4, 2)))
class(window(both, 2001))
class(both[, 1:2])
c(is.mts(both), is.mts(structure(1:2, class = "mts")), is.mts(ts(matrix(1:2))))
#> [1] "mts"    "ts"     "matrix" "array" 
#> [1] "mts"    "ts"     "matrix" "array" 
#> [1] "mts"    "ts"     "matrix" "array" 
#> [1] "mts"    "ts"     "matrix" "array" 
#> [1]  TRUE FALSE FALSE

## head and tail keep the times
head(series, 3)
tail(series, 3)
tail(series, -8)
head(both, c(2, 1))
tail(both, 2)
#>      Qtr2 Qtr3 Qtr4
#> 2000    1    2    3
#>      Qtr1 Qtr2 Qtr3
#> 2002    8    9   10
#>      Qtr2 Qtr3
#> 2002    9   10
#>      Qtr2 Qtr3
#> 2000    1    2
#>          a   b
#> 2002 Q2  9  -9
#> 2002 Q3 10 -10

## time rounds values within ts.eps of a whole number
time(ts(1:3, start = 1 - 1e-7))[2] == 2
time(ts(1:3, start = 1 - 1e-7), ts.eps = 1e-9)[2] == 2
floor(time(ts(1:2, start = c(2002, 2), frequency = 12), offset = 0.5))
#> [1] TRUE
#> [1] FALSE
#>       Feb  Mar
#> 2002 2002 2002

## ts passes ts.eps to tsp
tsp(ts(1:3, start = 1, end = 3.001, ts.eps = 0.01))
#> [1] 1.000 3.001 1.000

## na.contiguous takes the first longest run
na.contiguous(c(1, 2, NA, 3, 4))
na.contiguous(c(NA, 2, 3, NA, 4), doTsp = TRUE)
na.contiguous(ts(c(NA, 2, 3, NA, 4)))
#> [1] 1 2
#> attr(,"na.action")
#> [1] 3 4 5
#> attr(,"class")
#> [1] "omit"
#> [1] 2 3
#> attr(,"na.action")
#> [1] 1 4 5
#> attr(,"class")
#> [1] "omit"
#> attr(,"tsp")
#> [1] 2 3 1
#> Time Series:
#> Start = 2 
#> End = 3 
#> Frequency = 1 
#> [1] 2 3

## operators align series
series + lag(series, 8)
window(both, end = 2001) > lag(both, 1)
suppressWarnings(window(both, end = 2001) + window(both, 2002))
suppressWarnings(window(series, end = 2001) + window(series, 2002))
-series
2 * window(both, 2002)
series + 1:2
tryCatch(series + ts(1:3), error = conditionMessage)
#>      Qtr2 Qtr3
#> 2000   10   12
#>         window(both, end = 2001).a window(both, end = 2001).b
#> 2000 Q2                      FALSE                       TRUE
#> 2000 Q3                      FALSE                       TRUE
#> 2000 Q4                      FALSE                       TRUE
#> 2001 Q1                      FALSE                       TRUE
#>      a b
#> NULL
#>      Qtr1 Qtr2 Qtr3 Qtr4
#> 2000        -1   -2   -3
#> 2001   -4   -5   -6   -7
#> 2002   -8   -9  -10     
#>          a   b
#> 2002 Q1 16 -16
#> 2002 Q2 18 -18
#> 2002 Q3 20 -20
#>      Qtr1 Qtr2 Qtr3 Qtr4
#> 2000         2    4    4
#> 2001    6    6    8    8
#> 2002   10   10   12     
#> [1] "not all series have the same frequency"

## toeplitz builds asymmetric matrices
toeplitz(1:3, c(1, 7))
toeplitz(1:2, 3:4)
toeplitz(1:2, 1:2, symmetric = TRUE)
toeplitz(c("a", "b"))
toeplitz2(1:5, 2)
toeplitz2(1:5, ncol = 2)
toeplitz2(1:5, 4, 4)
toeplitz2(1:5, 2, 2)
toeplitz(diag(2))
#>      [,1] [,2]
#> [1,]    1    7
#> [2,]    2    1
#> [3,]    3    2
#>      [,1] [,2]
#> [1,]    1    4
#> [2,]    2    1
#> Warning message:
#> In toeplitz(1:2, 3:4) : x[1] != r[1]; using x[1] for diagonal
#>      [,1] [,2]
#> [1,]    1    2
#> [2,]    2    1
#>      [,1] [,2]
#> [1,] "a"  "b" 
#> [2,] "b"  "a" 
#>      [,1] [,2] [,3] [,4]
#> [1,]    4    3    2    1
#> [2,]    5    4    3    2
#>      [,1] [,2]
#> [1,]    2    1
#> [2,]    3    2
#> [3,]    4    3
#> [4,]    5    4
#> Error in toeplitz2(1:5, 4, 4) : length(x) >= nrow + ncol - 1L is not TRUE
#>      [,1] [,2]
#> [1,]    2    1
#> [2,]    3    2
#> Error in toeplitz(diag(2)) : 'x' is not a vector

## arima checks seasonal
arima(lh, seasonal = 1:2)
arima(lh, seasonal = "a")
#> Error in arima(lh, seasonal = 1:2) : 
#>   if not a list, 'seasonal' must be a non-negative numeric vector of length 3
#> Error in arima(lh, seasonal = "a") : 
#>   'seasonal' is neither a list with component 'order' nor a numeric vector of length 3

## summary.stl prints each part
summary(stl(nottem, 7), digits = 3)
#>  Call:
#>  stl(x = nottem, s.window = 7)
#>
#>  Time.series components:
#>     seasonal             trend        remainder       
#>  Min.   :-12.04869   Min.   :47.4   Min.   :-4.67113  
#>  1st Qu.: -7.94383   1st Qu.:48.6   1st Qu.:-1.24331  
#>  Median : -1.17020   Median :49.0   Median : 0.10688  
#>  Mean   :  0.00336   Mean   :49.0   Mean   : 0.00312  
#>  3rd Qu.:  8.27182   3rd Qu.:49.6   3rd Qu.: 1.16021  
#>  Max.   : 14.78847   Max.   :50.8   Max.   : 4.84465  
#>  IQR:
#>      STL.seasonal STL.trend STL.remainder data 
#>      16.22         1.04      2.40         15.45
#>    % 105.0          6.7      15.6         100.0
#>
#>  Weights: all == 1
#>
#>  Other components: List of 5
#>  $ win  : Named num [1:3] 7 23 13
#>  $ deg  : Named int [1:3] 0 1 1
#>  $ jump : Named num [1:3] 1 3 2
#>  $ inner: int 2
#>  $ outer: int 0
