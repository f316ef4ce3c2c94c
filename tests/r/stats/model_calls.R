data <- data.frame(y = c(0, 1, 3, NA, 7, 4), x = 1:6, w = c(1, 2, 1, 1, 2, 1), row.names = letters[1:6])

## model.extract labels a component with the row names
frame <- model.frame(cbind(y, x) ~ offset(w), data, weights = w)
model.extract(frame, weights)
model.extract(frame, "response")
model.extract(frame, offset)
model.extract(frame, absent)
#> a b c e f 
#> 1 2 1 2 1 
#>   y x
#> a 0 1
#> b 1 2
#> c 3 3
#> e 7 5
#> f 4 6
#> a b c e f 
#> 1 2 1 2 1 
#> NULL

## asOneSidedFormula wraps names, strings and calls
for (side in list("a b", quote(a), 1, quote(a + b), expression(a, b), ~a, quote(~a))) print(asOneSidedFormula(side))
environment(asOneSidedFormula("a"))
asOneSidedFormula(a ~ b)
asOneSidedFormula(TRUE)
#> ~`a b`
#> ~a
#> ~1
#> ~a + b
#> ~a
#> ~a
#> ~a
#> <environment: R_GlobalEnv>
#> Error in asOneSidedFormula(a ~ b) : 
#>   formula 'a ~ b' must be of the form '~expr'
#> Error in asOneSidedFormula(TRUE) : 'TRUE' cannot be of mode 'logical'

## reformulate joins terms and response
reformulate(c("a", "b:c"), "log(y)", intercept = FALSE)
reformulate(character(), quote(y))
environment(reformulate("a", env = baseenv()))
suppressWarnings(reformulate("a", "y y"))
reformulate(1)
reformulate("a", c("y", "z"))
#> log(y) ~ a + b:c - 1
#> y ~ 1
#> <environment: base>
#> `y y` ~ a
#> Error in reformulate(1) : 'termlabels' must be a character vector
#> Error in reformulate("a", c("y", "z")) : 
#>   'response' must be a character string

## .checkMFClasses accepts interchangeable types
fitted <- c(a = "factor", b = "ordered", c = "character", d = "numeric")
.checkMFClasses(fitted, list(a = ordered(1), b = factor(1), c = factor(1), e = TRUE))
.checkMFClasses(fitted, list(a = "x", b = ordered(1)), ordNotOK = TRUE)
.checkMFClasses(fitted, list(b = factor(1)), ordNotOK = TRUE)
.checkMFClasses(fitted, list(b = 1))
.checkMFClasses(fitted, list(d = ordered(1)))
.checkMFClasses(fitted, list(a = 1, d = "x"))
#> Error: variable 'a' was fitted with type "factor" but type "character" was supplied
#> Error: variable 'b' was fitted with type "ordered" but type "factor" was supplied
#> Error: variable 'b' was fitted with type "factor" but type "numeric" was supplied
#> Error: variable 'd' was fitted with type "numeric" but type "factor" was supplied
#> Error: variables ‘a’, ‘d’ were specified with different types from the fit

## update replaces, removes and appends arguments
fit <- lm(y ~ x, data, weights = w)
update(fit, . ~ . + w, weights = NULL, subset = x > 1, data = other, evaluate = FALSE)
update(fit, model = NULL, evaluate = FALSE)
coef(update(fit, . ~ 1))
update(list())
#> lm(formula = y ~ x + w, data = other, subset = x > 1)
#> lm(formula = y ~ x, data = data, weights = w, model = NULL)
#> (Intercept) 
#>    3.285714 
#> Error in update.default(list()) : need an object with call component

## glm keeps the requested components
names(glm(y ~ x, "poisson", data, x = TRUE, y = FALSE, model = FALSE))
dim(glm(y ~ x, poisson, data, method = "model.frame"))
glm(y ~ 0, poisson(), data)$deviance
glm(y ~ x, poisson, data, maxit = 30)$control$maxit
#>  [1] "coefficients"      "residuals"         "fitted.values"    
#>  [4] "effects"           "R"                 "rank"             
#>  [7] "qr"                "family"            "linear.predictors"
#> [10] "deviance"          "aic"               "null.deviance"    
#> [13] "iter"              "weights"           "prior.weights"    
#> [16] "df.residual"       "df.null"           "converged"        
#> [19] "boundary"          "na.action"         "x"                
#> [22] "call"              "formula"           "terms"            
#> [25] "data"              "offset"            "control"          
#> [28] "method"            "contrasts"         "xlevels"          
#> [1] 5 2
#> [1] 24.92477
#> [1] 30

## glm refits the null model with the offset
glm(y ~ x, poisson, data, offset = log(w), weights = w)[c("coefficients", "null.deviance")]
#> $coefficients
#> (Intercept)           x 
#>  -1.2637099   0.4886247 
#>
#> $null.deviance
#> [1] 16.05725
#>

## glm calls a custom fitting method
fit_custom <- function(...) c(glm.fit(...), class = "custom")
class(glm(y ~ x, poisson, data, method = fit_custom))
class(glm(y ~ x, poisson, data, method = "fit_custom"))
#> [1] "custom" "glm"    "lm"    
#> [1] "custom" "glm"    "lm"    

## glm validates its arguments
glm(y ~ x, list(), data)
glm(y ~ x, poisson, data, method = 1)
glm(y ~ x, poisson, data, weights = -w)
glm(y ~ x, poisson, data, weights = letters[1:6])
#> list()
#> Error in glm(y ~ x, list(), data) : 'family' not recognized
#> Error in glm(y ~ x, poisson, data, method = 1) : 
#>   invalid 'method' argument
#> Error in glm(y ~ x, poisson, data, weights = -w) : 
#>   negative weights not allowed
#> Error in glm(y ~ x, poisson, data, weights = letters[1:6]) : 
#>   'weights' must be a numeric vector

## residuals of a glm are padded for excluded cases
fit <- glm(y ~ x, poisson, data, weights = w, na.action = na.exclude, y = FALSE)
sapply(c("deviance", "pearson", "working", "response"), residuals, object = fit)
residuals(fit, "partial")[, "x"]
residuals(glm(y ~ x, poisson, data[2:3, ]))
#>     deviance    pearson    working   response
#> a -1.3147000 -0.9296333 -1.0000000 -0.8642180
#> b -0.4285256 -0.4093495 -0.2505778 -0.3343613
#> c  0.6125308  0.6547004  0.4561218  0.9397328
#> d         NA         NA         NA         NA
#> e  1.2518288  1.3326462  0.4251948  2.0883908
#> f -1.4316515 -1.3013059 -0.4725442 -3.5835739
#>          a          b          c          d          e          f 
#> -2.0425191 -0.8587139  0.2823686         NA  1.1202076  0.6568515 
#> [1] 0 0

## families compute their AIC
AIC(glm(cbind(y, 8 - y) ~ x, binomial, data, weights = w), glm(y / 8 ~ x, binomial, data, weights = 8 * w))
AIC(glm(y ~ x, gaussian, data, weights = w))
AIC(glm(y + 1 ~ x, inverse.gaussian("log"), data, weights = w))
#>                                                       df      AIC
#> glm(cbind(y, 8 - y) ~ x, binomial, data, weights = w)  2 26.00929
#> glm(y/8 ~ x, binomial, data, weights = 8 * w)          2 23.49486
#> [1] 23.5629
#> [1] 23.18351

## families refuse responses without starting values
tryCatch(glm(y ~ x, gaussian("log"), data), error = conditionMessage)
tryCatch(glm(y ~ x, inverse.gaussian, data), error = conditionMessage)
#> [1] "cannot find valid starting values: please specify some"
#> [1] "positive values only are allowed for the 'inverse.gaussian' family"

## power gives a link for each exponent
c(power(0)$name, power()$name, power(1 / 3)$name)
sapply(power(0.5)[1:3], function(f) f(c(0, 4)))
power(NA)
#> [1] "log"      "identity" "mu^0.333"
#>      linkfun      linkinv       mu.eta
#> [1,]       0 2.220446e-16 2.220446e-16
#> [2,]       2 1.600000e+01 8.000000e+00
#> Error in power(NA) : invalid argument 'lambda'
