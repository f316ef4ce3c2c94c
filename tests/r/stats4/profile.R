library(stats4)
counts <- c(26, 17, 13, 12, 20, 5, 9, 8, 5, 4, 8)
minusLogLik <- function(top = 15, half = 6) -sum(dpois(counts, top / (1 + 0:10 / half), log = TRUE))

## a profile stays within the bounds of the fit
round(confint(mle(minusLogLik, lower = c(0, 4))), 2)
#> Profiling...
#>      2.5 % 97.5 %
#> top  17.45  26.51
#> half    NA   6.91

## the defaults of the likelihood are evaluated in its environment
round(coef(mle(local({ guess <- 10; function(rate = guess) -sum(dpois(counts, rate, log = TRUE)) }))), 2)
#>  rate 
#> 11.55 
