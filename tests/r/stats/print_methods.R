## htest prints every component
print(t.test(extra ~ group, sleep, alternative = "less"), digits = 4, prefix = "> ")
structure(list(method = "M", data.name = "d", p.value = 0, alternative = "any", null.value = c(a = 1, b = 2)),
          class = "htest")
structure(list(method = "M", data.name = "d", parameter = c(m = 1, n = 2.5), alternative = "any"), class = "htest")
structure(list(method = "M", statistic = c(s = 1), parameter = list(m = 1, n = 2.5), alternative = "other",
               null.value = c(a = 1 / 3)), class = "htest")
#>
#> > Welch Two Sample t-test
#>
#> data:  extra by group
#> t = -1.9, df = 18, p-value = 0.04
#> alternative hypothesis: true difference in means between group 1 and group 2 is less than 0
#> 95 percent confidence interval:
#>     -Inf -0.1066
#> sample estimates:
#> mean in group 1 mean in group 2 
#>            0.75            2.33 
#>
#>
#> 	M
#>
#> data:  d
#> p-value < 2.2e-16
#> alternative hypothesis: any
#> null values:
#> a b 
#> 1 2 
#>
#>
#> 	M
#>
#> data:  d
#> m = 1.0, n = 2.5
#> alternative hypothesis: any
#>
#>
#> 	M
#>
#> data:  
#> s = 1, m = 1, n = 2.5
#> alternative hypothesis: true a is  0.3333333
#>

## summary of loess prints the control settings
summary(loess(dist ~ speed, cars))
summary(loess(mpg ~ wt + hp, mtcars, family = "symmetric", surface = "direct"))
#> Call:
#> loess(formula = dist ~ speed, data = cars)
#>
#> Number of Observations: 50 
#> Equivalent Number of Parameters: 4.78 
#> Residual Standard Error: 15.29 
#> Trace of smoother matrix: 5.24  (exact)
#>
#> Control settings:
#>   span     :  0.75 
#>   degree   :  2 
#>   family   :  gaussian
#>   surface  :  interpolate	  cell = 0.2
#>   normalize:  TRUE
#>  parametric:  FALSE
#> drop.square:  FALSE 
#> Call:
#> loess(formula = mpg ~ wt + hp, data = mtcars, family = "symmetric", 
#>     surface = "direct")
#>
#> Number of Observations: 32 
#> Equivalent Number of Parameters: 9.73 
#> Residual Scale Estimate: 1.67 
#> Trace of smoother matrix: 11.55  (exact)
#>
#> Control settings:
#>   span     :  0.75 
#>   degree   :  2 
#>   family   :  symmetric	    iterations = 4
#>   surface  :  direct
#>   normalize:  TRUE
#>  parametric:  FALSE FALSE
#> drop.square:  FALSE FALSE 

## prcomp prints scores on request
print(prcomp(cbind(a = c(1, 2, 4), b = c(2, 1, 7)), rank. = 1), print.x = TRUE, digits = 3)
#> Standard deviations (1, .., p=2):
#> [1] 3.50 0.66
#>
#> Rotation (n x k) = (2 x 1):
#>     PC1
#> a 0.401
#> b 0.916
#>
#> Rotated variables:
#>        PC1
#> [1,] -1.76
#> [2,] -2.27
#> [3,]  4.03

## isoreg prints its ordering
isoreg(c(1, 3, 2, 4))
print(isoreg(c(3, 1, 2), c(1, 5, 2) / 3), digits = 9)
#> Isotonic regression from isoreg(x = c(1, 3, 2, 4)),
#>   with 3 knots / breaks at obs.nr. 1 3 4 ;
#>   initially ordered 'x'
#>   and further components List of 4
#>  $ x : num [1:4] 1 2 3 4
#>  $ y : num [1:4] 1 3 2 4
#>  $ yf: num [1:4] 1 2.5 2.5 4
#>  $ yc: num [1:5] 0 1 4 6 10
#> Isotonic regression from isoreg(x = c(3, 1, 2), y = c(1, 5, 2)/3),
#>   with 1 knots / breaks at obs.nr. 3 ;
#>   (x,y) ordering: int [1:3] 2 3 1
#>   and further components List of 4
#>  $ x : num [1:3] 3 1 2
#>  $ y : num [1:3] 0.33333 1.66667 0.66667
#>  $ yf: num [1:3] 0.88889 0.88889 0.88889
#>  $ yc: num [1:4] 0 1.6667 2.3333 2.6667

## TukeyHSD prints level and ordering
print(TukeyHSD(aov(breaks ~ wool + tension, warpbreaks), ordered = TRUE, conf.level = 0.9), digits = 3)
#>   Tukey multiple comparisons of means
#>     90% family-wise confidence level
#>     factor levels have been ordered
#>
#> Fit: aov(formula = breaks ~ wool + tension, data = warpbreaks)
#>
#> $wool
#>     diff   lwr  upr p adj
#> A-B 5.78 0.479 11.1 0.074
#>
#> $tension
#>      diff   lwr  upr p adj
#> M-H  4.72 -3.41 12.9 0.447
#> L-H 14.72  6.59 22.9 0.001
#> L-M 10.00  1.87 18.1 0.034
#>

## factanal prints correlations and the test
factanal(factors = 2, covmat = ability.cov, rotation = "promax")
print(factanal(factors = 1, covmat = ability.cov$cov), digits = 2)
#>
#> Call:
#> factanal(factors = 2, covmat = ability.cov, rotation = "promax")
#>
#> Uniquenesses:
#> general picture  blocks    maze reading   vocab 
#>   0.455   0.589   0.218   0.769   0.052   0.334 
#>
#> Loadings:
#>         Factor1 Factor2
#> general  0.364   0.470 
#> picture          0.671 
#> blocks           0.932 
#> maze             0.508 
#> reading  1.023         
#> vocab    0.811         
#>
#>                Factor1 Factor2
#> SS loadings      1.853   1.807
#> Proportion Var   0.309   0.301
#> Cumulative Var   0.309   0.610
#>
#> Factor Correlations:
#>         Factor1 Factor2
#> Factor1   1.000   0.557
#> Factor2   0.557   1.000
#>
#> Test of the hypothesis that 2 factors are sufficient.
#> The chi square statistic is 6.11 on 4 degrees of freedom.
#> The p-value is 0.191 
#>
#> Call:
#> factanal(factors = 1, covmat = ability.cov$cov)
#>
#> Uniquenesses:
#> general picture  blocks    maze reading   vocab 
#>    0.53    0.85    0.75    0.91    0.23    0.28 
#>
#> Loadings:
#>         Factor1
#> general 0.68   
#> picture 0.38   
#> blocks  0.50   
#> maze    0.30   
#> reading 0.88   
#> vocab   0.85   
#>
#>                Factor1
#> SS loadings       2.44
#> Proportion Var    0.41
#>
#> The degrees of freedom for the model is 9 and the fit was 0.6993 

## Arima prints standard errors and the criterion
arima(lh, c(2, 0, 0), fixed = c(NA, 0, NA), transform.pars = FALSE)
print(arima(lh, c(1, 0, 0), method = "CSS"), se = FALSE, digits = 2)
arima(lh, c(0, 1, 0))
#>
#> Call:
#> arima(x = lh, order = c(2, 0, 0), transform.pars = FALSE, fixed = c(NA, 0, NA))
#>
#> Coefficients:
#>          ar1  ar2  intercept
#>       0.5739    0     2.4133
#> s.e.  0.1162    0     0.1466
#>
#> sigma^2 estimated as 0.1975:  log likelihood = -29.38,  aic = 64.76
#>
#> Call:
#> arima(x = lh, order = c(1, 0, 0), method = "CSS")
#>
#> Coefficients:
#>       ar1  intercept  
#>      0.59       2.42  
#>
#> sigma^2 estimated as 0.2:  part log likelihood = -29.68
#>
#> Call:
#> arima(x = lh, order = c(0, 1, 0))
#>
#>
#> sigma^2 estimated as 0.253:  log likelihood = -34.39,  aic = 70.78

## ar prints univariate and multivariate fits
ar(lh)
ar.ols(lh, order.max = 1)
ar(lh, aic = TRUE, order.max = 1, demean = FALSE)
ar(cbind(mdeaths, fdeaths), order.max = 1)
#>
#> Call:
#> ar(x = lh)
#>
#> Coefficients:
#>       1        2        3  
#>  0.6534  -0.0636  -0.2269  
#>
#> Order selected 3  sigma^2 estimated as  0.1959
#>
#> Call:
#> ar.ols(x = lh, order.max = 1)
#>
#> Coefficients:
#>     1  
#> 0.586  
#>
#> Intercept: 0.006234 (0.06551) 
#>
#> Order selected 1  sigma^2 estimated as  0.2016
#>
#> Call:
#> ar(x = lh, aic = TRUE, order.max = 1, demean = FALSE)
#>
#> Coefficients:
#>      1  
#> 0.9552  
#>
#> Order selected 1  sigma^2 estimated as  0.5538
#>
#> Call:
#> ar(x = cbind(mdeaths, fdeaths), order.max = 1)
#>
#> $ar
#> , , 1
#>
#>         mdeaths  fdeaths
#> mdeaths  0.8278 -0.17472
#> fdeaths  0.2839  0.06165
#>
#>
#> $var.pred
#>         mdeaths fdeaths
#> mdeaths   83573   33566
#> fdeaths   33566   15035
#>

## summary of ppr prints directions and coefficients
print(summary(ppr(mpg ~ wt + qsec, data = mtcars, nterms = 1, sm.method = "spline")), digits = 2)
#> Call:
#> ppr(formula = mpg ~ wt + qsec, data = mtcars, nterms = 1, sm.method = "spline")
#>
#> Goodness of fit:
#> 1 terms 
#>     124 
#>
#> Projection direction vectors ('alpha'):
#>    wt  qsec 
#> -0.99  0.15 
#>
#> Coefficients of ridge terms ('beta'):
#> term 1 
#>    5.6 
#>
#> Equivalent df for ridge terms:
#> term 1 
#>      5 

## summary of lm prints residuals by degrees of freedom
print(summary(lm(mpg ~ wt, mtcars, weights = cyl), correlation = TRUE), signif.stars = FALSE)
summary(lm(y ~ 1, list(y = c(1, 2, NA, 5))))
summary(lm(y ~ x, list(y = c(1, 3), x = 1:2)))
#>
#> Call:
#> lm(formula = mpg ~ wt, data = mtcars, weights = cyl)
#>
#> Weighted Residuals:
#>      Min       1Q   Median       3Q      Max 
#> -11.7021  -4.2400   0.2821   4.4031  15.4026 
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept)  35.4976     1.9790  17.937  < 2e-16
#> wt           -4.9086     0.5562  -8.825 7.72e-10
#>
#> Residual standard error: 7.369 on 30 degrees of freedom
#> Multiple R-squared:  0.7219,	Adjusted R-squared:  0.7127 
#> F-statistic: 77.89 on 1 and 30 DF,  p-value: 7.721e-10
#>
#> Correlation of Coefficients:
#>    (Intercept)
#> wt -0.96      
#>
#>
#> Call:
#> lm(formula = y ~ 1, data = list(y = c(1, 2, NA, 5)))
#>
#> Residuals:
#>       1       2       4 
#> -1.6667 -0.6667  2.3333 
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept)    2.667      1.202   2.219    0.157
#>
#> Residual standard error: 2.082 on 2 degrees of freedom
#>   (1 observation deleted due to missingness)
#>
#>
#> Call:
#> lm(formula = y ~ x, data = list(y = c(1, 3), x = 1:2))
#>
#> Residuals:
#> ALL 2 residuals are 0: no residual degrees of freedom!
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)
#> (Intercept)       -1        NaN     NaN      NaN
#> x                  2        NaN     NaN      NaN
#>
#> Residual standard error: NaN on 0 degrees of freedom
#> Multiple R-squared:      1,	Adjusted R-squared:    NaN 
#> F-statistic:   NaN on 1 and 0 DF,  p-value: NA
#>

## nls prints fits and summaries
fit <- nls(mpg ~ a + b / wt, mtcars, list(a = 1, b = 10), weights = cyl)
fit$convInfo$finTol <- 0
fit
print(summary(fit, correlation = TRUE), digits = 3)
names(summary(fit, correlation = TRUE))
print(summary(fit)[c("df", "cov.unscaled")], digits = 5)
#> Nonlinear regression model
#>   model: mpg ~ a + b/wt
#>    data: mtcars
#>      a      b 
#>  3.722 47.070 
#>  weighted residual sum-of-squares: 1212
#>
#> Number of iterations to convergence: 1 
#> Achieved convergence tolerance: 0
#>
#> Formula: mpg ~ a + b/wt
#>
#> Parameters:
#>   Estimate Std. Error t value Pr(>|t|)    
#> a     3.72       1.46    2.54    0.016 *  
#> b    47.07       4.39   10.72  8.8e-12 ***
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> Residual standard error: 6.36 on 30 degrees of freedom
#>
#> Correlation of Parameter Estimates:
#>   a    
#> b -0.95
#>
#> Number of iterations to convergence: 1 
#> Achieved convergence tolerance: 0
#>
#>  [1] "formula"      "residuals"    "sigma"        "df"           "cov.unscaled"
#>  [6] "call"         "convInfo"     "control"      "na.action"    "coefficients"
#> [11] "parameters"   "correlation"  "symbolic.cor"
#> $df
#> [1]  2 30
#>
#> $cov.unscaled
#>           a        b
#> a  0.053047 -0.15129
#> b -0.151289  0.47688
#>

## a dendrogram prints one line
tree <- as.dendrogram(hclust(dist(c(a = 1, b = pi))))
print(tree, digits = 3)
tree[[1]]
#> 'dendrogram' with 2 branches and 2 members total, at height 2.14 
#> 'dendrogram' leaf 'a', at height 0 

## integrate prints its estimate or its failure
print(structure(list(value = pi, abs.error = 1 / 3, message = "OK"), class = "integrate"), digits = 3)
structure(list(message = "failure"), class = "integrate")
#> 3.14 with absolute error < 0.33
#> failed with message ‘failure’

## density prints its bandwidth and a summary
print(density(precip, n = 4), digits = 3)
#>
#> Call:
#> 	density.default(x = precip, n = 4)
#>
#> Data: precip (70 obs.);	Bandwidth 'bw' = 3.85
#>
#>        x                y            
#>  Min.   :-4.544   Min.   :1.651e-05  
#>  1st Qu.:16.228   1st Qu.:4.033e-05  
#>  Median :37.000   Median :4.588e-03  
#>  Mean   :37.000   Mean   :5.481e-03  
#>  3rd Qu.:57.772   3rd Qu.:1.003e-02  
#>  Max.   :78.544   Max.   :1.273e-02  

## lm and line print call and coefficients
lm(mpg ~ wt, mtcars)
lm(mpg ~ 0, mtcars)
line(cars)
#>
#> Call:
#> lm(formula = mpg ~ wt, data = mtcars)
#>
#> Coefficients:
#> (Intercept)           wt  
#>      37.285       -5.344  
#>
#>
#> Call:
#> lm(formula = mpg ~ 0, data = mtcars)
#>
#> No coefficients
#>
#>
#> Call:
#> line(cars)
#>
#> Coefficients:
#> [1]  -29.333    4.667
#>

## summary of aov prints one table or several
summary(aov(Ozone ~ Month, airquality))
summary(aov(cbind(mpg, hp) ~ wt, mtcars))
#>              Df Sum Sq Mean Sq F value Pr(>F)  
#> Month         1   3387    3387   3.171 0.0776 .
#> Residuals   114 121756    1068                 
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> 37 observations deleted due to missingness
#>  Response mpg :
#>             Df Sum Sq Mean Sq F value    Pr(>F)    
#> wt           1 847.73  847.73  91.375 1.294e-10 ***
#> Residuals   30 278.32    9.28                      
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#>  Response hp :
#>             Df Sum Sq Mean Sq F value    Pr(>F)    
#> wt           1  63238   63238  22.999 4.146e-05 ***
#> Residuals   30  82489    2750                      
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
