data <- data.frame(y = c(2, 3, 6, 7, 8, 9, 10, 12, 15), x = 1:9, g = gl(3, 1, 9))
fit <- glm(y ~ x + g, poisson, data)
quasi <- glm(y ~ x, quasipoisson, data)

## anova.glm chooses a test from the dispersion
anova(fit)
anova(quasi)
anova(update(fit, . ~ x), fit)
names(anova(fit, test = FALSE))
names(anova(quasi, dispersion = 1))
names(anova(update(quasi, . ~ 1), quasi))
#> Analysis of Deviance Table
#>
#> Model: poisson, link: log
#>
#> Response: y
#>
#> Terms added sequentially (first to last)
#>
#>
#>      Df Deviance Resid. Df Resid. Dev  Pr(>Chi)    
#> NULL                     8    18.4206              
#> x     1  16.9103         7     1.5103 3.919e-05 ***
#> g     2   0.0914         5     1.4188    0.9553    
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> Analysis of Deviance Table
#>
#> Model: quasipoisson, link: log
#>
#> Response: y
#>
#> Terms added sequentially (first to last)
#>
#>
#>      Df Deviance Resid. Df Resid. Dev      F    Pr(>F)    
#> NULL                     8    18.4206                     
#> x     1    16.91         7     1.5103 81.324 4.211e-05 ***
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> Analysis of Deviance Table
#>
#> Model 1: y ~ x
#> Model 2: y ~ x + g
#>   Resid. Df Resid. Dev Df Deviance Pr(>Chi)
#> 1         7     1.5103                     
#> 2         5     1.4188  2 0.091435   0.9553
#> [1] "Df"         "Deviance"   "Resid. Df"  "Resid. Dev"
#> [1] "Df"         "Deviance"   "Resid. Df"  "Resid. Dev" "Pr(>Chi)"  
#> [1] "Resid. Df"  "Resid. Dev" "Df"         "Deviance"   "F"         
#> [6] "Pr(>F)"    

## families state a fixed dispersion
sapply(list(poisson(), binomial(), gaussian(), Gamma(), quasi(), quasipoisson(), inverse.gaussian()), `[[`, "dispersion")
names(poisson())
names(binomial())
names(gaussian())
names(Gamma())
names(quasi())
names(quasibinomial())
names(inverse.gaussian())
#> [1]  1  1 NA NA NA NA NA
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "simulate"   "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "simulate"   "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "simulate"   "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "varfun"     "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "dispersion"
#>  [1] "family"     "link"       "linkfun"    "linkinv"    "variance"  
#>  [6] "dev.resids" "aic"        "mu.eta"     "initialize" "validmu"   
#> [11] "valideta"   "simulate"   "dispersion"

## the dispersion of the family is used
fixed <- quasi
fixed$family$dispersion <- 2
summary(fixed)$coefficients
anova(fixed)[2, ]
attr(logLik(fixed), "df")
#>              Estimate Std. Error  z value    Pr(>|z|)
#> (Intercept) 0.9818450 0.46461513 2.113244 0.034579909
#> x           0.1948377 0.06954539 2.801590 0.005085146
#> Analysis of Deviance Table
#>
#> Model: quasipoisson, link: log
#>
#> Response: y
#>
#> Terms added sequentially (first to last)
#>
#>
#>   Df Deviance Resid. Df Resid. Dev Pr(>Chi)   
#> x  1    16.91         7     1.5103  0.00364 **
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#> [1] 2

## the summary shows residuals on request
print(summary(quasi), show.residuals = TRUE)
#>
#> Call:
#> glm(formula = y ~ x, family = quasipoisson, data = data)
#>
#> Deviance Residuals: 
#>     Min       1Q   Median       3Q      Max  
#> -0.7437  -0.1946  -0.1064   0.3420   0.5321  
#>
#> Coefficients:
#>             Estimate Std. Error t value Pr(>|t|)    
#> (Intercept)  0.98185    0.14981   6.554 0.000318 ***
#> x            0.19484    0.02242   8.689 5.36e-05 ***
#> ---
#> Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1
#>
#> (Dispersion parameter for quasipoisson family taken to be 0.2079378)
#>
#>     Null deviance: 18.4206  on 8  degrees of freedom
#> Residual deviance:  1.5103  on 7  degrees of freedom
#> AIC: NA
#>
#> Number of Fisher Scoring iterations: 4
#>

## sigma is the root of the dispersion
c(sigma(fit), sigma(quasi))
#> [1] 1.0000000 0.4560019

## the logit link accepts integers
binomial()$linkinv(0:1)
binomial()$mu.eta(0:1)
#> [1] 0.5000000 0.7310586
#> [1] 0.2500000 0.1966119

## profile.glm gives signed roots
str(profile(quasi, which = "x")$x)
profile(fit, which = 2, maxsteps = 3, del = 1)$x
str(attributes(profile(fit, which = 1:2)), max.level = 1, give.attr = FALSE)
profile(fit, which = 2, alpha = 0.2, test = "Rao")$x
invisible(profile(quasi, which = 2, maxsteps = 2, trace = TRUE))
#> 'data.frame':	12 obs. of  2 variables:
#>  $ tau     : num  -3.562 -2.84 -2.123 -1.41 -0.703 ...
#>  $ par.vals: num [1:12, 1:2] 1.45 1.36 1.27 1.17 1.08 ...
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ : NULL
#>   .. ..$ : chr [1:2] "(Intercept)" "x"
#>           z par.vals.(Intercept)    par.vals.x   par.vals.g2   par.vals.g3
#> 1 -2.049648         1.4792832077  0.0861058357  0.1049494010  0.2845467310
#> 2 -1.013174         1.2367612036  0.1381518783  0.0529033584  0.1804546458
#> 3  0.000000         0.9793224397  0.1901979209  0.0008573158  0.0763625606
#> 4  0.985571         0.7080095695  0.2422439635 -0.0511887268 -0.0277295245
#> 5  1.940331         0.4240426397  0.2942900061 -0.1032347694 -0.1318216097
#> List of 5
#>  $ names       : chr [1:2] "(Intercept)" "x"
#>  $ original.fit:List of 30
#>  $ summary     :List of 17
#>  $ class       : chr [1:2] "profile.glm" "profile"
#>  $ test        : chr "LRT"
#>             z par.vals.(Intercept)    par.vals.x   par.vals.g2   par.vals.g3
#> 1  -1.2856784         1.3065915627  0.1234982336  0.0675570032  0.2097619354
#> 2  -1.0273472         1.2430701598  0.1368381710  0.0542170657  0.1830820604
#> 3  -0.7698164         1.1785659001  0.1501781085  0.0408771283  0.1564021855
#> 4  -0.5128821         1.1130949064  0.1635180460  0.0275371908  0.1297223105
#> 5  -0.2563429         1.0466743677  0.1768579835  0.0141972533  0.1030424356
#> 6   0.0000000         0.9793224397  0.1901979209  0.0008573158  0.0763625606
#> 7   0.2563427         0.9110581453  0.2035378584 -0.0124826216  0.0496826857
#> 8   0.5128783         0.8419012729  0.2168777959 -0.0258225591  0.0230028107
#> 9   0.7697975         0.7718722750  0.2302177333 -0.0391624966 -0.0036770642
#> 10  1.0272875         0.7009921685  0.2435576708 -0.0525024341 -0.0303569391
#> 11  1.2855329         0.6292824359  0.2568976083 -0.0658423715 -0.0570368141
#>
#> Parameter: x down
#>
#> Parameter: x up

## confint inverts the profile
confint(fit)
confint(fit, "x", test = "Rao")
confint(quasi, level = 0.9, test = "Rao")
confint(profile(fit), 2:3, level = 0.8)
confint(glm(y ~ x + I(2 * x), poisson, data))
confint(glm(cbind(y, 20 - y) ~ x, binomial, data, offset = x / 10))
#> Waiting for profiling to be done...
#>                   2.5 %    97.5 %
#> (Intercept)  0.25358043 1.6294992
#> x            0.09057205 0.2953830
#> g2          -0.61411146 0.6272106
#> g3          -0.52645755 0.7001889
#> Waiting for profiling to be done...
#>      2.5 %     97.5 % 
#> 0.08895088 0.29148456 
#> Waiting for profiling to be done...
#>                   5 %      95 %
#> (Intercept) 0.7355694 1.2281111
#> x           0.1579844 0.2316923
#>          10 %      90 %
#> x   0.1245741 0.2581940
#> g2 -0.4008518 0.4073997
#> Waiting for profiling to be done...
#>                 2.5 %    97.5 %
#> (Intercept) 0.2993243 1.5908025
#> x           0.1004414 0.2937834
#> I(2 * x)           NA        NA
#> Waiting for profiling to be done...
#>                  2.5 %    97.5 %
#> (Intercept) -3.0490654 -1.432271
#> x            0.1129148  0.385488

## confint accepts the profile of an nls fit
curve <- nls(y ~ a * x^b, data, list(a = 1, b = 1))
confint(profile(curve))
confint(curve, "a")
#>        2.5%    97.5%
#> a 1.2031751 2.615981
#> b 0.7334401 1.136095
#> Waiting for profiling to be done...
#>     2.5%    97.5% 
#> 1.202980 2.615968 

## profiles are drawn
pdf(NULL)
str(plot(profile(fit)))
pairs(profile(fit), which = 1:2)
par("mfrow")
#>  NULL
#> [1] 1 1
