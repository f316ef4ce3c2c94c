banana <- function(x) 100 * (x[2] - x[1]^2)^2 + (1 - x[1])^2
slopes <- function(x) c(-400 * x[1] * (x[2] - x[1]^2) - 2 * (1 - x[1]), 200 * (x[2] - x[1]^2))
report <- function(fit) cat(signif(fit$par, 5), "|", fit$iterations, fit$evaluations, fit$message, "\n")

## the secant method takes GNU R's steps
report(nlminb(c(-1.2, 1), banana, slopes))
report(nlminb(c(10, 20, -30), function(x) sum(1:3 * (x - 1)^2) + 5, function(x) 2 * 1:3 * (x - 1)))
#> 1 1 | 35 43 36 X-convergence (3) 
#> 1 1 1 | 9 14 10 relative convergence (4) 

## finite differences have GNU R's counts
report(nlminb(c(-1.2, 1), banana))
report(nlminb(5, function(x) cosh(x - 1)))
#> 1 1 | 35 44 74 X-convergence (3) 
#> 1 | 9 10 11 relative convergence (4) 

## scale and diff.g change the steps
report(nlminb(c(-1.2, 1), banana, scale = c(10, 0.1)))
report(nlminb(c(-1.2, 1), banana, control = list(diff.g = 1e-8)))
#> 1 1 | 36 53 75 X-convergence (3) 
#> 1 1 | 35 48 78 X-convergence (3) 

## trace prints the iterations up to a limit
report(nlminb(c(-1.2, 1), banana, control = list(iter.max = 3, trace = 1)))
report(nlminb(c(-1.2, 1), banana, control = list(eval.max = 7, trace = 2)))
#>   0:     24.200000: -1.20000  1.00000
#>   1:     11.298089: -0.916319  1.11579
#>   2:     3.6832723: -0.878970 0.811671
#>   3:     3.0264078: -0.738569 0.539330
#>   3:     3.0264078: -0.738569 0.539330
#> -0.73857 0.53933 | 3 6 8 iteration limit reached without convergence (10) 
#>   0:     24.200000: -1.20000  1.00000
#>   2:     3.6832723: -0.878970 0.811671
#>   4:     3.0264078: -0.738569 0.539330
#> -0.73857 0.53933 | 4 7 8 function evaluation limit reached without convergence (9) 

## a step stops at a bound and goes on along it
report(nlminb(1:2, function(x) 3 + sum(x)^2 + exp(-2 * x[1]), lower = c(-2, 0.5)))
report(nlminb(1:2, function(x) sum(x^2), lower = 1:2, upper = 1:2))
#> 0.18741 0.5 | 7 8 18 relative convergence (4) 
#> 1 2 | 1 1 0 both X-convergence and relative convergence (5) 

## a function without a minimum gives singular convergence
nlminb(1, identity)$message
#> [1] "singular convergence (7)"

## an indefinite Hessian still leads to the minimum
curvatures <- function(x) matrix(c(1200 * x[1]^2 - 400 * x[2] + 2, -400 * x[1], -400 * x[1], 200), 2)
nlminb(0:1, banana, slopes, curvatures)[c("par", "convergence")]
#> $par
#> [1] 1 1
#>
#> $convergence
#> [1] 0
#>

## invalid settings are reported in the result
nlminb(1, identity, control = list(rel.tol = 2))[c("convergence", "message")]
nlminb(1, identity, lower = 2, upper = 1)[c("convergence", "message")]
#> $convergence
#> [1] 1
#>
#> $message
#> [1] "'control' component 'rel.tol' = 2, is out of range"
#>
#> $convergence
#> [1] 1
#>
#> $message
#> [1] "See PORT documentation.  Code (82)"
#>
