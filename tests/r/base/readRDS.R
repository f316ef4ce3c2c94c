# A function that GNU R has saved runs in the namespace it came from, and calls what is private there.
inStats <- function(call) eval(substitute(call), asNamespace("stats"))

## the logit link of a saved model finds its routines
inStats(c(.Call(C_logit_link, 0.25), .Call(C_logit_linkinv, 1), .Call(C_logit_mu_eta, 1)))
#> [1] -1.0986123  0.7310586  0.1966119

## the binomial deviance of a saved model finds its routine
inStats(.Call(C_binomial_dev_resids, c(0, 1), c(0.2, 0.7), 1))
#> [1] 0.4462871 0.7133499

## a saved spline function finds its evaluator
z <- environment(splinefun(1:4, c(2, 4, 9, 1)))$z
inStats(.splinefun(2.5, z))
#> [1] 7.125

## the field of a saved reference object finds its setter
object <- new.env()
invisible(methods:::.setDummyField(object, ".->size", "numeric", "size", FALSE, 2))
object[[".->size"]]
#> [1] 2

## a hash table is read in GNU R's layout
words <- paste("A 3 263427 197888 5 UTF-8 787 1 22 19 8 1026 19 1 16 1 262153 1 a 14 1 3 254 254 254 254 1026 14 1 1",
               "14 1 2 254 254 254 254 13 3 2 0 3 1026 1 262153 5 class 16 1 262153 7 hashtab 254 ")
table <- unserialize(charToRaw(chartr(" ", "\n", words)))
c(table[[1]], table[[list("a")]], length(table))
#> [1] 2 3 2

## a hash table is written in GNU R's layout
table <- hashtab()
table[[1]] <- 2
chartr("\n", " ", rawToChar(serialize(table, NULL, ascii = TRUE)))
#> [1] "A 3 263427 197888 5 UTF-8 787 1 22 19 8 254 254 254 254 1026 14 1 1 14 1 2 254 254 254 254 13 3 1 0 3 1026 1 262153 5 class 16 1 262153 7 hashtab 254 "
