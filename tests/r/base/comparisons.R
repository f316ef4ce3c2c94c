## isSymmetric compares a matrix with its conjugate transpose
c(isSymmetric(diag(3)), isSymmetric(matrix(1:4, 2)), isSymmetric(matrix(0, 1, 2)), isSymmetric(matrix(0, 0, 0)))
hermitian <- matrix(c(1, 1i, -1i, 2), 2)
c(isSymmetric(hermitian), isSymmetric(hermitian, trans = "T"))
labelled <- matrix(1, 2, 2, dimnames = list(1:2, NULL))
c(isSymmetric(labelled), isSymmetric(labelled, check.attributes = FALSE))
close <- matrix(c(1, 2, 2.001, 1), 2)
c(isSymmetric(close, tol = 0.01), isSymmetric(close, tol = 0.01, tol1 = 0), isSymmetric(close, 0.01, NULL))
#> [1]  TRUE FALSE FALSE  TRUE
#> [1]  TRUE FALSE
#> [1] FALSE  TRUE
#> [1]  TRUE FALSE  TRUE

## all.equal compares times in seconds and by zone
noon <- as.POSIXct("2020-03-01 12:00", "UTC")
all.equal(noon, as.POSIXlt(noon + 1e-4))
all.equal(noon, structure(noon + 2, tzone = "GMT0"))
all.equal(noon, structure(noon, tzone = NULL), check.tzone = FALSE)
all.equal(noon, 1)
#> [1] TRUE
#> [1] "'tzone' attributes are inconsistent ('UTC' and 'GMT0')"
#> [2] "Mean absolute difference: 2"                           
#> [1] TRUE
#> [1] "'current' is not a POSIXt"

## subset treats NA as FALSE and selects columns by name
frame <- data.frame(a = c(1, NA, 3), b = 4:6, c = 7:9)
subset(frame, a > 1, b:c)
subset(frame, select = -(a:b), drop = TRUE)
subset(frame, a)
#>   b c
#> 3 6 9
#> [1] 7 8 9
#> Error in subset.data.frame(frame, a) : 'subset' must be logical

## by prints each cell under its labels
print(by(1:4, list(p = c(1, 1, 2, 2), q = c("u", "u", "u", "v")), sum), vsep = "--")
#> p: 1
#> q: u
#> [1] 3
#> -- 
#> p: 2
#> q: u
#> [1] 3
#> -- 
#> p: 1
#> q: v
#> [1] NA
#> -- 
#> p: 2
#> q: v
#> [1] 4

## all.equal compares formulas as text
all.equal(y ~ x, y ~ x)
all.equal(y ~ x, y ~ z)
all.equal(y ~ x, ~x)
#> [1] TRUE
#> [1] "formulas differ in contents"
#> [1] "target, current differ in having response: TRUE, FALSE"
