first <- structure(1, class = "first")
second <- structure(2, class = "second")
`+.first` <- function(e1, e2) "first"
`+.second` <- function(e1, e2) "second"

## chooseOpsMethod selects between two methods of an operator
local({
  chooseOpsMethod.second <- function(x, y, mx, my, cl, reverse) {
    cat(deparse(cl), reverse, "\n")
    TRUE
  }
  c(first + second, second + first)
})
#> first + second TRUE 
#> second + first FALSE 
#> [1] "second" "second"

## matrixOps dispatches on either argument
matrixOps.first <- function(x, y, ...) c(.Generic, .Method)
1 %*% first
crossprod(first)
tcrossprod(2, first)
#> [1] "%*%"             ""                "matrixOps.first"
#> [1] "crossprod"       "matrixOps.first"
#> [1] "tcrossprod"      ""                "matrixOps.first"

## @ is an S3 generic
`@.first` <- function(object, name) paste("property", name)
first@size
second@size
#> [1] "property size"
#> Error in second@size : 
#>   no applicable method for `@` applied to an object of class "second"

## inherits calls nameOfClass
nameOfClass.second <- function(x) "first"
inherits(first, second)
inherits(first, first)
#> [1] TRUE
#> Error in inherits(first, first) : 
#>   'what' must be a character vector or an object with a nameOfClass() method

## UseMethod does not forward local variables
generic <- function(x) {
  local_value <- 1
  UseMethod("generic")
}
generic.default <- function(x) exists("local_value", inherits = FALSE)
generic(1)
#> [1] FALSE

## an S4 instance without its S4 flag has type object
object <- asS4(getClass("S4")@prototype, FALSE, FALSE)
c(typeof(object), class(object), typeof(unserialize(serialize(object, NULL))))
object
object[1]
#> [1] "object" "object" "object"
#> <object>
#> Error in object[1] : object of type 'object' is not subsettable

## rbind passes deparse.level to a method when it is supplied
rbind.first <- function(..., deparse.level = 7) deparse.level
c(rbind(first), rbind(first, deparse.level = 2))
#> [1] 7 2

## Math dispatches on x where digits comes first
Math.first <- function(x, digits) paste(.Generic, digits)
c(round(digits = 2, x = first), signif(first))
#> [1] "round 2"  "signif 6"

## is.unsorted is an internal generic
is.unsorted.first <- function(x, ...) "method"
is.unsorted(structure(1:2, class = "first"))
#> [1] "method"
