## glm prints coefficients and deviances
glm(Ozone > 50 ~ Wind, binomial, airquality)
glm(breaks ~ wool, poisson, warpbreaks, contrasts = list(wool = "contr.sum"))
glm(am ~ 0, binomial, mtcars)
#>
#> Call:  glm(formula = Ozone > 50 ~ Wind, family = binomial, data = airquality)
#>
#> Coefficients:
#> (Intercept)         Wind  
#>      4.3335      -0.5967  
#>
#> Degrees of Freedom: 115 Total (i.e. Null);  114 Residual
#>   (37 observations deleted due to missingness)
#> Null Deviance:	    140.3 
#> Residual Deviance: 94.72 	AIC: 98.72
#>
#> Call:  glm(formula = breaks ~ wool, family = poisson, data = warpbreaks, 
#>     contrasts = list(wool = "contr.sum"))
#>
#> Coefficients:
#> (Intercept)        wool1  
#>       3.332        0.103  
#>
#> Degrees of Freedom: 53 Total (i.e. Null);  52 Residual
#> Null Deviance:	    297.4 
#> Residual Deviance: 281.3 	AIC: 560
#>
#> Call:  glm(formula = am ~ 0, family = binomial, data = mtcars)
#>
#> No coefficients
#>
#>
#> Degrees of Freedom: 32 Total (i.e. Null);  32 Residual
#> Null Deviance:	    44.36 
#> Residual Deviance: 44.36 	AIC: 44.36

## summary of glm prints residuals and correlations on request
print(summary(glm(Ozone ~ Wind, Gamma, airquality), correlation = TRUE), show.residuals = TRUE, signif.stars = FALSE)
#>
#> Call:
#> glm(formula = Ozone ~ Wind, family = Gamma, data = airquality)
#>
#> Deviance Residuals: 
#>     Min       1Q   Median       3Q      Max  
#> -2.2733  -0.6224  -0.1610   0.3076   1.3237  
#>
#> Coefficients:
#>               Estimate Std. Error t value Pr(>|t|)
#> (Intercept) -0.0025343  0.0024477  -1.035    0.303
#> Wind         0.0032066  0.0003494   9.177 2.29e-15
#>
#> (Dispersion parameter for Gamma family taken to be 0.3739535)
#>
#>     Null deviance: 74.757  on 115  degrees of freedom
#> Residual deviance: 47.928  on 114  degrees of freedom
#>   (37 observations deleted due to missingness)
#> AIC: 1033.7
#>
#> Number of Fisher Scoring iterations: 5
#>
#> Correlation of Coefficients:
#>      (Intercept)
#> Wind -0.88      
#>

## aovlist prints the grand mean and each stratum
aov(yield ~ N + Error(block), npk)
aov(cbind(a = yield, b = yield^2) ~ Error(block), npk)
#>
#> Call:
#> aov(formula = yield ~ N + Error(block), data = npk)
#>
#> Grand Mean: 54.875
#>
#> Stratum 1: block
#>
#> Terms:
#>                 Residuals
#> Sum of Squares    343.295
#> Deg. of Freedom         5
#>
#> Residual standard error: 8.286073
#>
#> Stratum 2: Within
#>
#> Terms:
#>                        N Residuals
#> Sum of Squares  189.2817  343.7883
#> Deg. of Freedom        1        17
#>
#> Residual standard error: 4.496982
#> Estimated effects are balanced
#>
#> Call:
#> aov(formula = cbind(a = yield, b = yield^2) ~ Error(block), data = npk)
#>
#> Grand Means:
#>        a        b 
#>   54.875 3047.781 
#>
#> Stratum 1: block
#>
#> Terms:
#>                 Residuals
#> a                 343.295
#> b                 4131530
#> Deg. of Freedom         5
#>
#> Residual standard errors: 8.286073 909.0138
#>
#> Stratum 2: Within
#>
#> Terms:
#>                 Residuals
#> a                  533.07
#> b                 6782040
#> Deg. of Freedom        18
#>
#> Residual standard errors: 5.441967 613.8241

## anova formats its columns by their names
anova(lm(mpg ~ wt + qsec, mtcars))
structure(data.frame(Df = 1:2, SS = c(1e-12, 5), Cp = c(pi, NA)), class = c("anova", "data.frame"))
print(structure(matrix(1), class = "anova"))
#> Analysis of Variance Table
#>
#> Response: mpg
#>           Df Sum Sq Mean Sq F value    Pr(>F)    
#> wt         1 847.73  847.73 125.773 4.603e-12 ***
#> qsec       1  82.86   82.86  12.293    0.0015 ** 
#> Residuals 29 195.46    6.74                      
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>   Df SS     Cp
#> 1  1  0 3.1416
#> 2  2  5       
#> Error in print.anova(structure(matrix(1), class = "anova")) : 
#>   'anova' object must have colnames

## HoltWinters names its components
HoltWinters(ts(c(1, 3, 2, 5, 4, 7), frequency = 2), 0.5, 0.1, 0.2)
HoltWinters(ts(c(1, 3, 2, 5, 4, 7), frequency = 2), 0.5, FALSE, 0.2, seasonal = "mult")
HoltWinters(Nile, 0.5, FALSE, FALSE)
#> Holt-Winters exponential smoothing with trend and additive seasonal component.
#>
#> Call:
#> HoltWinters(x = ts(c(1, 3, 2, 5, 4, 7), frequency = 2), alpha = 0.5,     beta = 0.1, gamma = 0.2)
#>
#> Smoothing parameters:
#>  alpha: 0.5
#>  beta : 0.1
#>  gamma: 0.2
#>
#> Coefficients:
#>          [,1]
#> a   5.7818359
#> b   0.8597070
#> s1 -0.7867188
#> s2  1.0061328
#> Holt-Winters exponential smoothing without trend and with multiplicative seasonal component.
#>
#> Call:
#> HoltWinters(x = ts(c(1, 3, 2, 5, 4, 7), frequency = 2), alpha = 0.5,     beta = FALSE, gamma = 0.2, seasonal = "mult")
#>
#> Smoothing parameters:
#>  alpha: 0.5
#>  beta : FALSE
#>  gamma: 0.2
#>
#> Coefficients:
#>         [,1]
#> a  4.6562500
#> s1 0.7543961
#> s2 1.4206711
#> Holt-Winters exponential smoothing without trend and without seasonal component.
#>
#> Call:
#> HoltWinters(x = Nile, alpha = 0.5, beta = FALSE, gamma = FALSE)
#>
#> Smoothing parameters:
#>  alpha: 0.5
#>  beta : FALSE
#>  gamma: FALSE
#>
#> Coefficients:
#>       [,1]
#> a 749.5314

## nls reports how its iteration ended
fit <- nls(mpg ~ a + b / wt, mtcars, list(a = 1, b = 10))
fit$convInfo[c("isConv", "finTol", "stopMessage")] <- list(FALSE, 0.5, "reason")
fit
fit$call$algorithm <- "port"
fit
#> Nonlinear regression model
#>   model: mpg ~ a + b/wt
#>    data: mtcars
#>      a      b 
#>  4.386 45.829 
#>  residual sum-of-squares: 230.9
#>
#> Number of iterations till stop: 1 
#> Achieved convergence tolerance: 0.5
#> Reason stopped: reason
#> Nonlinear regression model
#>   model: mpg ~ a + b/wt
#>    data: mtcars
#>      a      b 
#>  4.386 45.829 
#>  residual sum-of-squares: 230.9
#>
#> Algorithm "port", convergence message: reason

## logLik of lm leaves out cases of weight zero
fit <- lm(mpg ~ wt, mtcars, weights = gear - 3)
str(unclass(logLik(fit)))
str(unclass(logLik(fit, REML = TRUE)))
logLik(lm(cbind(mpg, hp) ~ wt, mtcars))
#>  num -41.4
#>  - attr(*, "nall")= int 17
#>  - attr(*, "nobs")= int 17
#>  - attr(*, "df")= num 3
#>  num -40
#>  - attr(*, "nall")= int 17
#>  - attr(*, "nobs")= int 15
#>  - attr(*, "df")= num 3
#> Error in logLik.lm(lm(cbind(mpg, hp) ~ wt, mtcars)) : 
#>   'logLik.lm' does not support multiple responses
