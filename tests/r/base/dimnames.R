## rownames and colnames replace one component
m <- diag(2)
rownames(m) <- 1:2
colnames(m) <- factor(c("u", "v"))
dput(m)
rownames(m) <- NULL
dput(m)
colnames(m) <- NULL
dput(m)
#> structure(c(1, 0, 0, 1), dim = c(2L, 2L), dimnames = list(c("1", 
#> "2"), c("u", "v")))
#> structure(c(1, 0, 0, 1), dim = c(2L, 2L), dimnames = list(NULL, 
#>     c("u", "v")))
#> structure(c(1, 0, 0, 1), dim = c(2L, 2L), dimnames = list(NULL, 
#>     NULL))

## the names of the dimensions are kept
counts <- table(a = 1:2, b = 1:2)
colnames(counts) <- c("x", "y")
dimnames(counts)
#> $a
#> [1] "1" "2"
#>
#> $b
#> [1] "x" "y"
#>

## data frames get names and row names
frame <- data.frame(a = 1:2)
rownames(frame) <- c("x", "y")
colnames(frame) <- "b"
frame
#>   b
#> x 1
#> y 2

## too few dimensions are an error unless the value is NULL
`rownames<-`(1:2, NULL)
`rownames<-`(1:2, 1:2)
`colnames<-`(array(1:2), 1:2)
`colnames<-`(table(1), NULL)
`colnames<-`(diag(2), 1:3)
#> [1] 1 2
#> Error in `rownames<-`(1:2, 1:2) : 
#>   attempt to set 'rownames' on an object with no dimensions
#> Error in `colnames<-`(array(1:2), 1:2) : 
#>   attempt to set 'colnames' on an object with less than two dimensions
#> Error in `colnames<-`(table(1), NULL) : 
#>   attempt to set 'colnames' on an object with less than two dimensions
#> Error in dimnames(x) <- dn : 
#>   length of 'dimnames' [2] not equal to array extent
