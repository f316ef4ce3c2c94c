options(digits = 4)

## a mixed model has GNU R's estimates and standard errors
fit <- arima0(lh, c(1, 0, 1))
fit
names(fit)
#>
#> Call:
#> arima0(x = lh, order = c(1, 0, 1))
#>
#> Coefficients:
#>         ar1    ma1  intercept
#>       0.452  0.198      2.410
#> s.e.  0.136  0.178      0.136
#>
#> sigma^2 estimated as 0.192:  log likelihood = -28.76,  aic = 65.52
#>  [1] "coef"      "sigma2"    "var.coef"  "mask"      "loglik"    "aic"      
#>  [7] "arma"      "residuals" "call"      "series"    "code"      "n.cond"   

## delta selects where the fast recursions start
for (delta in c(-1, 0.01, 0.2))
    print(arima0(lh, c(1, 0, 1), fixed = c(0.5, 0.6, NA), transform.pars = FALSE, delta = delta)$residuals[4:7])
#> [1] -0.20599 -0.09148 -0.70842  0.76000
#> [1] -0.20600 -0.09049 -0.70980  0.76179
#> [1] -0.2082 -0.0893 -0.7106  0.7622

## a seasonal model is fitted to the differences and predicts the levels
fit <- arima0(USAccDeaths, c(0, 1, 1), c(0, 1, 1))
fit
start(fit$residuals)
predict(fit, 3)
#>
#> Call:
#> arima0(x = USAccDeaths, order = c(0, 1, 1), seasonal = c(0, 1, 1))
#>
#> Coefficients:
#>          ma1    sma1
#>       -0.432  -0.549
#> s.e.   0.123   0.171
#>
#> sigma^2 estimated as 99655:  log likelihood = -425.4,  aic = 856.9
#> [1] 1974    2
#> $pred
#>       Jan  Feb  Mar
#> 1979 8336 7531 8314
#>
#> $se
#>        Jan   Feb   Mar
#> 1979 315.6 363.0 404.9
#>

## regressors enter the prediction
year <- time(LakeHuron) - 1920
unlist(predict(arima0(LakeHuron, c(2, 0, 0), xreg = year), 2, 53:54))
#>    pred1    pred2      se1      se2 
#> 579.3971 578.8049   0.6757   0.9579 

## the conditional sum of squares ignores the first values
arima0(LakeHuron, c(2, 1, 1), method = "CSS")
#>
#> Call:
#> arima0(x = LakeHuron, order = c(2, 1, 1), method = "CSS")
#>
#> Coefficients:
#>         ar1     ar2     ma1
#>       0.986  -0.318  -0.894
#> s.e.  0.112   0.101   0.071
#>
#> sigma^2 estimated as 0.462:  part log likelihood = -100.2

## missing values force the exact recursions
arima0(presidents, c(1, 0, 0))
#>
#> Call:
#> arima0(x = presidents, order = c(1, 0, 0))
#>
#> Coefficients:
#>         ar1  intercept
#>       0.824     56.306
#> s.e.  0.054      4.527
#>
#> sigma^2 estimated as 85.5:  log likelihood = -416.9,  aic = 839.8
#> Warning message:
#> In arima0(presidents, c(1, 0, 0)) : NAs present: setting 'delta' to -1

## arima0.diag is defunct
tryCatch(arima0.diag(), error = class)
#> [1] "defunctError" "error"        "condition"   
