invisible(setClass("own", representation(x = "numeric")))

## a class in the second argument unseals a product or a subscript
sapply(c("crossprod", "tcrossprod", "%*%", "["), isSealedMethod, c("matrix", "own"))
#>  crossprod tcrossprod        %*%          [ 
#>      FALSE      FALSE      FALSE      FALSE 

## basic classes alone are sealed
sapply(c("crossprod", "["), isSealedMethod, c("matrix", "matrix"))
#> crossprod         [ 
#>      TRUE      TRUE 
