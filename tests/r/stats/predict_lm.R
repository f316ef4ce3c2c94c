data <- data.frame(y = c(1, 3, 2, 5, 4, 7), a = 1:6, b = 2 * (1:6), o = c(1, 0, 2, 0, 1, 3))
fit <- lm(y ~ a + b, data)
new <- data.frame(a = c(1, 2, NA), b = c(2, 5, 1))

## a rank-deficient fit predicts estimable rows silently
predict(fit, new[1, ])
predict(fit, new[1, ], rankdeficient = "non-estim")
#>        1 
#> 1.095238 
#>        1 
#> 1.095238 
#> attr(,"non-estim")
#> named integer(0)

## rankdeficient selects the treatment of other rows
predict(fit, new)
predict(fit, new, rankdeficient = "simple")
predict(fit, new, rankdeficient = "non-estim")
predict(fit, new, rankdeficient = "NA")
predict(fit, new, rankdeficient = "NAwarn")
#>        1        2        3 
#> 1.095238 2.123810       NA 
#> attr(,"non-estim")
#> 2 
#> 2 
#> Warning message:
#> In predict.lm(fit, new) :
#>   prediction from rank-deficient fit; attr(*, "non-estim") has doubtful cases
#>        1        2        3 
#> 1.095238 2.123810       NA 
#> Warning message:
#> In predict.lm(fit, new, rankdeficient = "simple") :
#>   prediction from rank-deficient fit; consider predict(., rankdeficient="NA")
#>        1        2        3 
#> 1.095238 2.123810       NA 
#> attr(,"non-estim")
#> 2 
#> 2 
#>        1        2        3 
#> 1.095238       NA       NA 
#>        1        2        3 
#> 1.095238       NA       NA 
#> Warning message:
#> In predict.lm(fit, new, rankdeficient = "NAwarn") :
#>   prediction from rank-deficient fit: NAs produced for non-estimable cases

## non-estimable rows with intervals and standard errors
predict(fit, new, rankdeficient = "NA", se.fit = TRUE, interval = "confidence")
predict(fit, new, rankdeficient = "non-estim", interval = "confidence")
predict(fit, new, rankdeficient = "non-estim", se.fit = TRUE)$fit
predict(fit, new[1:2, ], rankdeficient = "NA", type = "terms")
#> $fit
#>        fit      lwr      upr
#> 1 1.095238 -1.11036 3.300836
#> 2       NA       NA       NA
#> 3       NA       NA       NA
#>
#> $se.fit
#>         1         2         3 
#> 0.7943965 0.5963989        NA 
#>
#> $df
#> [1] 4
#>
#> $residual.scale
#> [1] 1.097616
#>
#>        fit        lwr      upr
#> 1 1.095238 -1.1103601 3.300836
#> 2 2.123810  0.4679408 3.779678
#> 3       NA         NA       NA
#>        1        2        3 
#> 1.095238 2.123810       NA 
#> attr(,"non-estim")
#> 2 
#> 2 
#>           a b
#> 1 -2.571429 0
#> 2 -1.542857 0
#> attr(,"constant")
#> [1] 3.666667

## tol is relative to the norm of the row
near <- data.frame(a = c(1, 1, 1, 1, 1000, 1000), b = c(2.001, 2.0025, 2.005, 2.006, 2004, 2006))
predict(fit, near, rankdeficient = "NA", tol = 1e-3)
predict(fit, new[1, ], verbose = TRUE)
#>           1           2           3           4           5           6 
#>    1.095238    1.095238    1.095238          NA 1028.638095          NA 
#> lower-rank qr: determining non-estimable cases
#>   n=6, p=2 < ncol(X)=3; ncol(tR)=3 <?< pp=3 (=?= n)
#>        1 
#> 1.095238 

## predict.glm passes rankdeficient on
suppressWarnings(predict(glm(y ~ a + b, poisson, data), new, type = "response"))
#>        1        2        3 
#> 1.548258 2.080124       NA 
#> attr(,"non-estim")
#> 2 
#> 2 

## summary.lm leaves the offset out of the F statistic
summary(lm(y ~ a + offset(o), data))[c("r.squared", "adj.r.squared", "fstatistic")]
summary(lm(y ~ a, data, weights = a, offset = o))$fstatistic
#> $r.squared
#> [1] 0.4152824
#>
#> $adj.r.squared
#> [1] 0.269103
#>
#> $fstatistic
#>    value    numdf    dendf 
#> 2.840909 1.000000 4.000000 
#>
#>    value    numdf    dendf 
#> 1.873246 1.000000 4.000000 

## qr.influence works on a QR decomposition
fit <- lm(y ~ a, data)
qr.influence(fit$qr, residuals(fit))
#> $hat
#> [1] 0.5238095 0.2952381 0.1809524 0.1809524 0.2952381 0.5238095
#>
#> $sigma
#>           [,1]
#> [1,] 1.2649111
#> [2,] 1.1150082
#> [3,] 1.0324202
#> [4,] 1.1547005
#> [5,] 0.9562502
#> [6,] 1.0954451
#>

## dummy.coef accepts character predictors
dummy.coef(lm(y ~ g, cbind(data, g = c("u", "v", "w"))))
#> Full coefficients are 
#>                            
#> (Intercept):      3        
#> g:                u   v   w
#>                 0.0 0.5 1.5

## expand.model.frame uses the environment of the formula
(function() { u <- 1:3; v <- c(2, 1, 5); w <- 3:1; expand.model.frame(lm(v ~ u), ~ w) })()
#>   v u w
#> 1 2 1 3
#> 2 1 2 2
#> 3 5 3 1
