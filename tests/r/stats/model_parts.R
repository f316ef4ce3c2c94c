## delete.response renumbers offsets and specials
model <- delete.response(terms(y ~ s(a) + offset(b), specials = c("s", "absent")))
attributes(model)[c("variables", "factors", "offset", "specials", "response")]
attr(delete.response(terms(model.frame(mpg ~ log(wt), mtcars))), "predvars")
formula(delete.response(terms(y ~ 1)))
typeof(attr(model, "specials"))
#> $variables
#> list(s(a), offset(b))
#>
#> $factors
#>           s(a)
#> s(a)         1
#> offset(b)    0
#>
#> $offset
#> [1] 2
#>
#> $specials
#> $specials$s
#> [1] 1
#>
#> $specials$absent
#> logical(0)
#>
#>
#> $response
#> [1] 0
#>
#> list(log(wt))
#> ~1
#> [1] "pairlist"

## contr.poly labels its degrees
round(contr.poly(5), 4)
round(contr.poly(letters[1:3], c(1, 2, 5), contrasts = FALSE), 4)
colnames(contr.poly(2))
#>           .L      .Q      .C      ^4
#> [1,] -0.6325  0.5345 -0.3162  0.1195
#> [2,] -0.3162 -0.2673  0.6325 -0.4781
#> [3,]  0.0000 -0.5345  0.0000  0.7171
#> [4,]  0.3162 -0.2673 -0.6325 -0.4781
#> [5,]  0.6325  0.5345  0.3162  0.1195
#>      ^0      ^1      ^2
#> [1,]  1 -0.5661  0.5883
#> [2,]  1 -0.2265 -0.7845
#> [3,]  1  0.7926  0.1961
#> [1] ".L"

## contr.poly validates its arguments
contr.poly(1)
contr.poly(96)
contr.poly(3, 1:2)
contr.poly(3, c(1, 1, 2))
#> Error in contr.poly(1) : contrasts not defined for 0 degrees of freedom
#> Error in contr.poly(96) : 
#>   orthogonal polynomials cannot be represented accurately enough for 95 degrees of freedom
#> Error in contr.poly(3, 1:2) : 'scores' argument is of the wrong length
#> Error in contr.poly(3, c(1, 1, 2)) : 
#>   'scores' must all be different numbers

## cutree cuts by count or height
tree <- hclust(dist(c(a = 1, b = 2, c = 4, d = 9)))
cutree(tree, 2)
cutree(tree, h = c(0.5, 3))
cutree(tree, 2:3)
#> a b c d 
#> 1 1 1 2 
#>   0.5 3
#> a   1 1
#> b   2 1
#> c   3 1
#> d   4 2
#>   2 3
#> a 1 1
#> b 1 1
#> c 1 2
#> d 2 3

## cutree validates its arguments
tree <- hclust(dist(1:3))
cutree(tree)
cutree(tree, 4)
cutree(replace(tree, "height", list(2:1)), h = 1)
#> Error in cutree(tree) : either 'k' or 'h' must be specified
#> Error in cutree(tree, 4) : elements of 'k' must be between 1 and 3
#> Error in cutree(replace(tree, "height", list(2:1)), h = 1) : 
#>   the 'height' component of 'tree' is not sorted (increasingly)

## arima.sim discards the burn-in and integrates
set.seed(1)
arima.sim(list(ar = 0.5, ma = 0.3), 3)
arima.sim(list(order = c(0, 1, 1), ma = 0.5), 3, innov = 1:3, n.start = 2, start.innov = c(4, 5))
arima.sim(list(), 2, sd = 10)
#> Time Series:
#> Start = 1 
#> End = 3 
#> Frequency = 1 
#> [1]  1.6815427  0.3364838 -2.2328302
#> Time Series:
#> Start = 1 
#> End = 4 
#> Frequency = 1 
#> [1]  0.0  3.5  6.0 10.0
#> Time Series:
#> Start = 1 
#> End = 2 
#> Frequency = 1 
#> [1] 11.2493092 -0.4493361

## arima.sim validates the model
arima.sim(1, 1)
arima.sim(list(), 0)
arima.sim(list(ar = 1), 1)
arima.sim(list(ar = 0.5), 1, n.start = 0)
arima.sim(list(order = 1), 1)
arima.sim(list(order = c(1, 0, 0)), 1)
arima.sim(list(order = c(0, 0, 1)), 1)
arima.sim(list(order = c(0, 0.5, 0)), 1)
arima.sim(list(ma = 1), 1, start.innov = numeric())
#> Error in arima.sim(1, 1) : 'model' must be list
#> Error in arima.sim(list(), 0) : 'n' must be strictly positive
#> Error in arima.sim(list(ar = 1), 1) : 
#>   'ar' part of model is not stationary
#> Error in arima.sim(list(ar = 0.5), 1, n.start = 0) : 
#>   burn-in 'n.start' must be as long as 'ar + ma'
#> Error in arima.sim(list(order = 1), 1) : 
#>   'model$order' must be of length 3
#> Error in arima.sim(list(order = c(1, 0, 0)), 1) : 
#>   inconsistent specification of 'ar' order
#> Error in arima.sim(list(order = c(0, 0, 1)), 1) : 
#>   inconsistent specification of 'ma' order
#> Error in arima.sim(list(order = c(0, 0.5, 0)), 1) : 
#>   number of differences must be a positive integer
#> Error in arima.sim(list(ma = 1), 1, start.innov = numeric()) : 
#>   'start.innov' is too short: need 1 point

## qqnorm pairs each value with its normal quantile
str(qqnorm(c(a = 3, b = NA, c = 1, d = 3), plot.it = FALSE))
str(qqnorm(c(a = 3, b = 1), plot.it = FALSE, datax = TRUE))
qqnorm(NA)
#> List of 2
#>  $ x: num [1:4] 0 NA -0.869 0.869
#>  $ y: Named num [1:4] 3 NA 1 3
#>   ..- attr(*, "names")= chr [1:4] "a" "b" "c" "d"
#> List of 2
#>  $ x: Named num [1:2] 3 1
#>   ..- attr(*, "names")= chr [1:2] "a" "b"
#>  $ y: num [1:2] 0.589 -0.589
#> Error in qqnorm.default(NA) : y is empty or has only NAs

## the binomial family reads factors, proportions and counts
start <- function(y, weights, family = binomial()) {
  nobs <- NROW(y)
  eval(family$initialize)
  list(y = y, n = n, weights = weights, mustart = mustart)
}
str(start(factor(c("a", "b", "c")), c(1, 0, 2)))
str(start(cbind(c(0, 1), c(0, 3)), 1:2))
str(start(0.3, 1, quasibinomial()))
for (y in list(0.3, 2, cbind(0.5, 1), cbind(1, 1, 1))) print(tryCatch(start(y, 1), condition = conditionMessage))
#> List of 4
#>  $ y      : num [1:3] 0 0 1
#>  $ n      : num [1:3] 1 1 1
#>  $ weights: num [1:3] 1 0 2
#>  $ mustart: num [1:3] 0.25 0.5 0.833
#> List of 4
#>  $ y      : num [1:2] 0 0.25
#>  $ n      : num [1:2] 0 4
#>  $ weights: num [1:2] 0 8
#>  $ mustart: num [1:2] 0.5 0.3
#> List of 4
#>  $ y      : num 0.3
#>  $ n      : num 1
#>  $ weights: num 1
#>  $ mustart: num 0.4
#> [1] "non-integer #successes in a binomial glm!"
#> [1] "y values must be 0 <= y <= 1"
#> [1] "non-integer counts in a binomial glm!"
#> [1] "for the 'binomial' family, y must be a vector of 0 and 1's\nor a 2 column matrix where col 1 is no. successes and col 2 is no. failures"

## chisq.test tests tables and given probabilities
str(unclass(chisq.test(matrix(c(12, 5, 7, 9), 2, dimnames = list(a = 1:2, b = NULL)))))
str(unclass(chisq.test(c(a = 20, b = 15, c = 25), p = 1:3, rescale.p = TRUE)))
chisq.test(mtcars$cyl, mtcars$am)$observed
#> List of 9
#>  $ statistic: Named num 1.46
#>   ..- attr(*, "names")= chr "X-squared"
#>  $ parameter: Named int 1
#>   ..- attr(*, "names")= chr "df"
#>  $ p.value  : num 0.228
#>  $ method   : chr "Pearson's Chi-squared test with Yates' continuity correction"
#>  $ data.name: chr "matrix(c(12, 5, 7, 9), 2, dimnames = list(a = 1:2, b = NULL))"
#>  $ observed : num [1:2, 1:2] 12 5 7 9
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ a: chr [1:2] "1" "2"
#>   .. ..$ b: NULL
#>  $ expected : num [1:2, 1:2] 9.79 7.21 9.21 6.79
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ a: chr [1:2] "1" "2"
#>   .. ..$ b: NULL
#>  $ residuals: num [1:2, 1:2] 0.707 -0.824 -0.729 0.849
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ a: chr [1:2] "1" "2"
#>   .. ..$ b: NULL
#>  $ stdres   : num [1:2, 1:2] 1.56 -1.56 -1.56 1.56
#>   ..- attr(*, "dimnames")=List of 2
#>   .. ..$ a: chr [1:2] "1" "2"
#>   .. ..$ b: NULL
#> List of 9
#>  $ statistic: Named num 12.1
#>   ..- attr(*, "names")= chr "X-squared"
#>  $ parameter: Named num 2
#>   ..- attr(*, "names")= chr "df"
#>  $ p.value  : num 0.00238
#>  $ method   : chr "Chi-squared test for given probabilities"
#>  $ data.name: chr "c(a = 20, b = 15, c = 25)"
#>  $ observed : Named num [1:3] 20 15 25
#>   ..- attr(*, "names")= chr [1:3] "a" "b" "c"
#>  $ expected : Named num [1:3] 10 20 30
#>   ..- attr(*, "names")= chr [1:3] "a" "b" "c"
#>  $ residuals: Named num [1:3] 3.162 -1.118 -0.913
#>   ..- attr(*, "names")= chr [1:3] "a" "b" "c"
#>  $ stdres   : Named num [1:3] 3.46 -1.37 -1.29
#>   ..- attr(*, "names")= chr [1:3] "a" "b" "c"
#>           mtcars$am
#> mtcars$cyl  0  1
#>          4  3  8
#>          6  4  3
#>          8 12  2
#> Warning message:
#> In chisq.test(mtcars$cyl, mtcars$am) :
#>   Chi-squared approximation may be incorrect

## chisq.test simulates p-values
set.seed(1)
chisq.test(matrix(c(12, 5, 7, 9), 2), simulate.p.value = TRUE, B = 200)
chisq.test(c(3, 5, 9), simulate.p.value = TRUE, B = 200)$p.value
chisq.test(cbind(0, 1:2), simulate.p.value = TRUE)$p.value
#>
#> 	Pearson's Chi-squared test with simulated p-value (based on 200
#> 	replicates)
#>
#> data:  matrix(c(12, 5, 7, 9), 2)
#> X-squared = 2.4306, df = NA, p-value = 0.1891
#>
#> [1] 0.2189055
#> [1] NaN
#> Warning messages:
#> 1: In chisq.test(cbind(0, 1:2), simulate.p.value = TRUE) :
#>   cannot compute simulated p-value with zero marginals
#> 2: In chisq.test(cbind(0, 1:2), simulate.p.value = TRUE) :
#>   Chi-squared approximation may be incorrect

## chisq.test validates counts and probabilities
chisq.test(c(0, 0))
chisq.test(1)
chisq.test(array(1:8, c(2, 2, 2)))
chisq.test(1:2, p = 1)
chisq.test(1:2, p = c(-1, 2))
chisq.test(1:2, p = 1:2)
#> Error in chisq.test(c(0, 0)) : at least one entry of 'x' must be positive
#> Error in chisq.test(1) : 'x' must at least have 2 elements
#> Error in chisq.test(array(1:8, c(2, 2, 2))) : invalid 'x'
#> Error in chisq.test(1:2, p = 1) : 
#>   'x' and 'p' must have the same number of elements
#> Error in chisq.test(1:2, p = c(-1, 2)) : 
#>   probabilities must be non-negative.
#> Error in chisq.test(1:2, p = 1:2) : probabilities must sum to 1.
