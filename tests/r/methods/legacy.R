## the functions for MethodsList are defunct
tryCatch(mergeMethods(), defunctError = conditionMessage)
isClass("MethodsList")
#> [1] "“mergeMethods()”, along with other use of the \"MethodsList\" metadata objects, is defunct. See ?MethodsList."
#> [1] FALSE

## getMethods is deprecated
class(getMethods("show", table = TRUE))
#> [1] "environment"
#> Warning message:
#> In getMethods("show", table = TRUE) : 'getMethods' is deprecated.
#> Use 'getMethodsForDispatch(f, TRUE)' instead.
#> See help("Deprecated")

## fixPre1.8 adds the package to a class attribute
setClass("Point", representation(x = "numeric"))
point <- new("Point", x = 1)
attr(point, "class") <- "Point"
fixPre1.8("point")
attr(class(point), "package")
#> [1] "point"
#> [1] ".GlobalEnv"

## insertClassMethods describes the new methods
generator <- setRefClass("Counter", fields = "n", methods = list(get = function() n))
added <- insertClassMethods(as.list(generator$def@refMethods), "Counter", list(twice = function() 2 * get()), "n", FALSE)
c(names(added), added$twice@mayCall, added$twice@refClassName)
#> [1] "twice"   "get"     "Counter"

## MethodAddCoerce leaves a method for a simple superclass alone
MethodAddCoerce(function(x) class(x), "x", "integer", "numeric")(1L)
#> [1] "integer"

## doPrimitiveMethod calls the primitive
doPrimitiveMethod("sum", sum, quote(sum(1, 2)), globalenv())
empty.dump()
#> called doPrimitiveMethod
#>
#> [1] 3
#> list()
