## drop.terms keeps offsets and drops the response
formula(drop.terms(terms(y ~ a + b + offset(o)), 1))
formula(drop.terms(terms(y ~ a + b), integer()))
formula(drop.terms(terms(y ~ a + b)))
formula(drop.terms(terms(~ a + b), 1, keep.response = TRUE))
formula(drop.terms(terms(y ~ w), 1))
formula(drop.terms(terms(y ~ w - 1), 1, keep.response = TRUE))
formula(terms(y ~ a + b + offset(o))[2])
formula(terms(y ~ a)[0])
#> ~b + offset(o)
#> ~a + b
#> ~a + b
#> ~b
#> ~1
#> y ~ -1
#> y ~ b + offset(o)
#> y ~ 1

## reformulate accepts no terms
reformulate(character(), "y")
reformulate(character(), intercept = FALSE)
reformulate("a", c("x", "y"))
#> y ~ 1
#> ~-1
#> Error in reformulate("a", c("x", "y")) : 
#>   'response' must be a character string

## terms deprecates abb and neg.out
invisible(terms(y ~ a, abb = 1))
invisible(terms(y ~ a, neg.out = FALSE))
#> Warning message:
#> In terms.formula(y ~ a, abb = 1) :
#>   setting 'abb' in terms.formula() is deprecated
#> Warning message:
#> In terms.formula(y ~ a, neg.out = FALSE) :
#>   setting 'neg.out' in terms.formula() is deprecated

## model.frame handles no variables
dim(model.frame(~1, list(), na.action = na.pass))
str(attr(model.frame(~1, list(), na.action = na.pass), "row.names"))
#> [1] 0 0
#>  int(0) 

## model.frame names a variable that it cannot use
model.frame(y ~ nothing, list(y = 1))
model.frame(y ~ t, list(y = 1))
model.frame(y ~ log(t), list(y = 1))
model.frame(~ time + 1, list(y = 1))
#> Error in eval(predvars, data, env) : object 'nothing' not found
#> Error in model.frame.default(y ~ t, list(y = 1)) : 
#>   invalid type (closure) for variable 't'
#> Error in log(t) : non-numeric argument to mathematical function
#> Error in model.frame.default(~time + 1, list(y = 1)) : 
#>   invalid type (closure) for variable 'time'

## terms.aovlist returns the terms of the whole model
formula(terms(aov(yield ~ N + Error(block), npk)))
#> yield ~ N + Error(block)

## xtabs sums missing counts unless na.rm
counts <- data.frame(n = c(1, NA, 3, 4), g = c("a", "a", "b", NA))
xtabs(n ~ g, counts)
xtabs(n ~ g, counts, na.rm = TRUE)
xtabs(n ~ g, counts, na.action = na.omit, addNA = TRUE)
xtabs(n ~ g, counts, addNA = TRUE)
xtabs(~ g, counts)
#> g
#>  a  b 
#>     3 
#> g
#> a b 
#> 1 3 
#> g
#> a b 
#> 1 3 
#> g
#>    a    b <NA> 
#>         3    4 
#> g
#> a b 
#> 2 1 

## the formula methods of two-sample tests reject paired
t.test(extra ~ group, sleep, paired = TRUE)
wilcox.test(extra ~ group, sleep, paired = FALSE)
t.test(Pair(c(1, 2, NA, 7), c(2, 5, 1, 3)) ~ 1)$statistic
t.test(c(1, 2, NA, 7, 3, 5) ~ c(1, 1, 1, 2, 2, NA) , var.equal = TRUE)$statistic
#> Error in t.test.formula(extra ~ group, sleep, paired = TRUE) : 
#>   cannot use 'paired' in formula method
#> Error in wilcox.test.formula(extra ~ group, sleep, paired = FALSE) : 
#>   cannot use 'paired' in formula method
#> t 
#> 0 
#>         t 
#> -1.697749 

## cor.test finds variables in the environment of the formula
cor.test((function() { u <- c(1, 3, 2, 5); v <- 1:4; ~ u + v })())$estimate
#>       cor 
#> 0.8315218 

## getInitial finds the model in the environment of the formula
local({ model <- SSmicmen; round(getInitial(rate ~ model(conc, a, b), Puromycin), 2) })
#>      a      b 
#> 192.16   0.06 

## C names the contrasts by level
colnames(contrasts(C(gl(3, 1, labels = c("a", "b", "c")), base = 2)))
#> [1] "a" "c"

## removing the environment of a bare term leaves it as it is
`environment<-`(quote(x), NULL)
#> x

## model.matrix accepts several contrast names for a factor that it codes by indicators
f <- gl(2, 1)
c(model.matrix(~ f - 1, contrasts.arg = list(f = c("contr.treatment", "contr.poly"))))
#> [1] 1 0 0 1

## str shows the starting code of a family on one line
str(expression({ if (a) stop("x") }))
#>   expression({  if (a)  stop("x") })
