parabola <- function(x, center = 1) sum((x - center)^2)

## Brent minimizes within finite bounds
str(optim(0, function(x) -parabola(x), method = "Brent", lower = -3, upper = 3, control = list(fnscale = -1),
          hessian = TRUE), digits.d = 3)
optim(1:2, parabola, method = "Brent")
optim(1, parabola, method = "Brent")
#> List of 6
#>  $ par        : num 1
#>  $ value      : num 0
#>  $ counts     : Named logi [1:2] NA NA
#>   ..- attr(*, "names")= chr [1:2] "function" "gradient"
#>  $ convergence: int 0
#>  $ message    : NULL
#>  $ hessian    : num [1, 1] -2
#> Error in optim(1:2, parabola, method = "Brent") : 
#>   method = "Brent" is only available for one-dimensional optimization
#> Error in optim(1, parabola, method = "Brent") : 
#>   'lower' and 'upper' must be finite values

## bounds select L-BFGS-B
optim(c(a = 3), parabola, center = 0, lower = 2, control = list(reltol = 0.1))$par
#> a 
#> 2 
#> Warning messages:
#> 1: In optim(c(a = 3), parabola, center = 0, lower = 2, control = list(reltol = 0.1)) :
#>   bounds can only be used with method L-BFGS-B (or Brent)
#> 2: In optim(c(a = 3), parabola, center = 0, lower = 2, control = list(reltol = 0.1)) :
#>   method L-BFGS-B uses 'factr' (and 'pgtol') instead of 'reltol' and 'abstol'

## doubtful settings are warnings
tryCatch(optim(3, parabola, control = list(trace = -1)), warning = conditionMessage)
round(optim(3, parabola)$par)
round(optim(3, parabola, control = list(warn.1d.NelderMead = FALSE, other = 1))$par)
#> [1] "read the documentation for 'trace' more carefully"
#> [1] 1
#> Warning message:
#> In optim(3, parabola) :
#>   one-dimensional optimization by Nelder-Mead is unreliable:
#> use "Brent" or optimize() directly
#> [1] 1
#> Warning message:
#> In optim(3, parabola, control = list(warn.1d.NelderMead = FALSE,  :
#>   unknown names in control: other
