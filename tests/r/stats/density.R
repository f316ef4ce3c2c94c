x <- c(1, 2, 2.5, 4, 7, 11)

## density.default returns the estimate and its settings
str(density(x, n = 4))
#> List of 8
#>  $ x         : num [1:4] -4.81 2.4 9.6 16.81
#>  $ y         : num [1:4] 0.000483 0.120788 0.040961 0.000383
#>  $ bw        : num 1.94
#>  $ n         : int 6
#>  $ old.coords: logi FALSE
#>  $ call      : language density.default(x = x, n = 4)
#>  $ data.name : chr "x"
#>  $ has.na    : logi FALSE
#>  - attr(*, "class")= chr "density"

## old.coords and ext change the grid of the convolution
density(x, n = 3, old.coords = TRUE)$y
density(x, n = 3, ext = 1)$y
#> [1] 0.0004871674 0.0635003891 0.0003859554
#> [1] 0.0004816473 0.0634125960 0.0003819430

## each kernel has unit variance
kernels <- eval(formals(density.default)$kernel)
sapply(kernels, function(kernel) density(x, kernel = kernel, n = 5)$y[3])
sapply(kernels, function(kernel) density(kernel = kernel, give.Rkern = TRUE))
sapply(kernels, function(kernel) density(x, window = kernel, width = 2)$bw)
#>     gaussian epanechnikov  rectangular   triangular     biweight       cosine 
#>   0.06341713   0.06425719   0.04970004   0.06276498   0.06360828   0.06380144 
#>    optcosine 
#>   0.06430160 
#>     gaussian epanechnikov  rectangular   triangular     biweight       cosine 
#>    0.2820948    0.2683282    0.2886751    0.2721655    0.2699746    0.2711340 
#>    optcosine 
#>    0.2684756 
#>     gaussian epanechnikov  rectangular   triangular     biweight       cosine 
#>    0.5000000    0.4472136    0.5773503    0.4082483    0.3779645    0.3615121 
#>    optcosine 
#>    0.4352362 

## a bandwidth rule warns that it ignores unequal weights
density(x, weights = 1:6 / 21, n = 3)$y
density(x, weights = 1:6 / 21, n = 3, warnWbw = FALSE)$bw
density(x, weights = rep(1 / 6, 6), bw = "SJ")$bw
#> [1] 0.0001750067 0.0764700064 0.0006558232
#> Warning message:
#> In density.default(x, weights = 1:6/21, n = 3) :
#>   Selecting bandwidth *not* using 'weights'
#> [1] 1.936116
#> [1] 1.617532

## weights that do not sum to one give a subdensity
density(x, 1, weights = rep(0.1, 6), n = 3)$y
density(x, 1, weights = rep(0.1, 6), n = 3, subdensity = TRUE)$y
#> [1] 0.0004589602 0.0297032512 0.0004438922
#> Warning message:
#> In density.default(x, 1, weights = rep(0.1, 6), n = 3) :
#>   sum(weights) != 1  -- will not get true density
#> [1] 0.0004589602 0.0297032512 0.0004438922

## missing values are dropped and infinite values keep their mass
density(c(x, NA), 1, weights = rep(1 / 7, 7), na.rm = TRUE, n = 3)[c("y", "n")]
density(c(x, Inf), 1, n = 3)[c("y", "n")]
#> $y
#> [1] 0.0007649337 0.0495054187 0.0007398204
#>
#> $n
#> [1] 6
#>
#> $y
#> [1] 0.0006556574 0.0424332160 0.0006341317
#>
#> $n
#> [1] 7
#>

## invalid arguments are errors
density(c(x, NA))
density("a")
density(1)
density(x, bw = "a")
density(x, bw = -1)
density(x, bw = Inf)
density(x, from = NA)
density(x, weights = 1)
density(x, weights = -x)
density(x, weights = x / 0)
#> Error in density.default(c(x, NA)) : 'x' contains missing values
#> Error in density.default("a") : argument 'x' must be numeric
#> Error in density.default(1) : 
#>   need at least 2 points to select a bandwidth automatically
#> Error in density.default(x, bw = "a") : unknown bandwidth rule
#> Error in density.default(x, bw = -1) : 'bw' is not positive.
#> Error in density.default(x, bw = Inf) : non-finite 'bw'
#> Error in density.default(x, from = NA) : non-finite 'from'
#> Error in density.default(x, weights = 1) : 
#>   'x' and 'weights' have unequal length
#> Error in density.default(x, weights = -x) : 
#>   'weights' must not be negative
#> Error in density.default(x, weights = x/0) : 'weights' must all be finite

## bandwidth selection handles data far from zero
c(bw.SJ(6e9 + 6:9), suppressWarnings(bw.ucv(6e9 + 6:9)), bw.SJ(precip), bw.SJ(x - 5), bw.SJ(1e6 + x))
#> [1] 1.167114 1.114820 3.931768 1.620795 1.617532
