## mode<- converts and keeps attributes
dput(`mode<-`(matrix(1:2, 1), "character"))
dput(`mode<-`(c(a = 1L), "numeric"))
dput(`mode<-`(c(a = 1), "list"))
`mode<-`("a", "name")
single <- `mode<-`(1, "single")
attributes(single)
attributes(`mode<-`(single, "integer"))
#> structure(c("1", "2"), dim = 1:2)
#> c(a = 1)
#> list(a = 1)
#> a
#> $Csingle
#> [1] TRUE
#>
#> NULL

## the mode of a factor cannot change
`mode<-`(factor("a"), "integer")
`mode<-`(factor("a"), "character")
#> [1] a
#> Levels: a
#> Error in `mode<-`(factor("a"), "character") : 
#>   invalid to change the storage mode of a factor

## all.equal.default compares by mode
all.equal.default(1L, 1.5)
all.equal.default(1i, 1i)
all.equal.default("a", "b")
all.equal.default(TRUE, FALSE)
all.equal.default(list(1), list(2))
all.equal.default(quote(a), quote(b))
all.equal.default(expression(a), expression(a))
all.equal.default(NULL, NULL)
all.equal.default(NULL, 1)
all.equal.default(1, globalenv())
#> [1] "Mean relative difference: 0.5"
#> [1] TRUE
#> [1] "1 string mismatch"
#> [1] "1 element mismatch"
#> [1] "Component 1: Mean relative difference: 1"
#> [1] "target, current do not match when deparsed"
#> [1] TRUE
#> [1] TRUE
#> [1] "target is NULL, current is numeric"
#> [1] "'target' is not an environment"
