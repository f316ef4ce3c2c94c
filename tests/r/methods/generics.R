setClass("Number", contains = "numeric")

## matrixOps has the matrix product as a member
setMethod("matrixOps", c("Number", "ANY"), function(x, y) c(.Generic))
new("Number", 1) %*% 2
getGroupMembers("matrixOps")
#> [1] "%*%"
#> [1] "%*%"

## crossprod dispatches on both arguments
setMethod("crossprod", c("ANY", "Number"), function(x, y = NULL, ...) "right")
crossprod(1, new("Number", 1))
crossprod(1:2)
#> [1] "right"
#>      [,1]
#> [1,]    5

## a method of a group shows the selected member
setMethod("Arith", c("Number", "Number"), function(e1, e2) 1)
selectMethod("+", c("Number", "Number"))
#> Method Definition:
#>
#> function (e1, e2) 
#> 1
#>
#> Generic:  target: "+", defined: "Arith"
#> Signatures:
#>         e1       e2      
#> target  "Number" "Number"
#> defined "Number" "Number"

## a primitive is generic once it or its group has a method
c(isGeneric("sum"), isGeneric("+"), isGeneric("length"), isGeneric("unlist"), isGeneric(fdef = print))
setMethod("Summary", "Number", function(x, ..., na.rm) 1)
isGeneric("sum", getName = TRUE)
#> [1] FALSE  TRUE FALSE FALSE FALSE
#> [1] "sum"
#> attr(,"package")
#> [1] "base"

## sort, qr.X and toeplitz have implicit generics
for (name in c("sort", "zapsmall", "qr.X", "toeplitz")) {
    generic <- implicitGeneric(name)
    cat(name, generic@signature, "|", names(formals(generic)), "\n")
}
implicitGeneric("qr.X")@default(qr(diag(2)))
#> sort x | x decreasing ... 
#> zapsmall x | x digits mFUN min.d ... 
#> qr.X qr | qr complete ncol ... 
#> toeplitz x | x ... 
#>      [,1] [,2]
#> [1,]    1    0
#> [2,]    0    1

## a method may add an argument in place of dots in the middle
invisible(setGeneric("join", function(x, ..., y) standardGeneric("join")))
setMethod("join", "numeric", function(x, z, y) c(x, z, y))
join(1, z = 2, y = 3)
#> [1] 1 2 3

## a missing method is reported with the names of the arguments
invisible(setGeneric("meet", function(x, y) standardGeneric("meet")))
meet(1)
#> Error: unable to find an inherited method for function ‘meet’ for signature ‘x = "numeric"’

## as converts to raw
as(65L, "raw")
#> [1] 41

## a call from a package is traced by name
suppressMessages(trace("cbind2"))
cbind(new("Number", 1), 2)
suppressMessages(untrace("cbind2"))
#> trace: cbind2
#>      [,1] [,2]
#> [1,]    1    2

## a more specific method of an outer group beats one of an inner group at the same distance
setClass("Top", representation("VIRTUAL"))
setClass("Middle", contains = c("Top", "VIRTUAL"))
setClass("Left", contains = c("Middle", "VIRTUAL"))
setClass("Right", contains = c("Top", "VIRTUAL"))
setClass("Bottom", contains = c("Left", "Right"), representation(x = "numeric"))
setMethod("Arith", c("Top", "Top"), function(e1, e2) "Arith")
setMethod("Ops", c("Middle", "Middle"), function(e1, e2) "Ops")
new("Bottom") + new("Bottom")
#> [1] "Ops"

## str counts the slots of an instance as two levels
str(list(new("Number", 1)), max.level = 2)
str(new("Number", 1), max.level = 2)
#> List of 1
#>  $ :Formal class 'Number' [package ".GlobalEnv"] with 1 slot
#> Formal class 'Number' [package ".GlobalEnv"] with 1 slot
#>   ..@ .Data: num 1

## ANY is one step beyond the farthest superclass
setClass("Root", representation("VIRTUAL"))
setClass("Branch", contains = c("Root", "VIRTUAL"))
setClass("Leaf", contains = "Branch", representation(x = "numeric"))
invisible(setGeneric("pick", function(x, y) standardGeneric("pick")))
setMethod("pick", c("Leaf", "ANY"), function(x, y) "Leaf, ANY")
setMethod("pick", c("Root", "vector"), function(x, y) "Root, vector")
setMethod("pick", c("Root", "list"), function(x, y) "Root, list")
suppressMessages(c(pick(new("Leaf"), 1), pick(new("Leaf"), list())))
#> [1] "Leaf, ANY"  "Root, list"
