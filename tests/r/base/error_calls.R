describe_error <- function(expr) {
  error <- tryCatch(expr, error = identity)
  cat(class(error)[1:2], deparse(conditionCall(error)), conditionMessage(error), "\n")
}

## an undefined variable is reported in the function that names it
caller <- function() identity(undefined)
describe_error(caller())
#> simpleError error caller() object 'undefined' not found 

## a missing argument is reported in the function that lacks it
caller <- function(x) paste(x)
describe_error(caller())
#> evalError missingArgError caller() argument "x" is missing, with no default 

## an empty subscript of [[ is a classed error
describe_error(c(a = 1, 2)[[]])
describe_error(NULL[[]])
#> MissingSubscriptError error c(a = 1, 2)[[]] missing subscript 
#> MissingSubscriptError error NULL[[]] missing subscript 

## && and || refuse long operands
describe_error(c(TRUE, TRUE) && TRUE)
describe_error(FALSE || 1:3)
#> simpleError error c(TRUE, TRUE) && TRUE 'length = 2' in coercion to 'logical(1)' 
#> simpleError error FALSE || 1:3 'length = 3' in coercion to 'logical(1)' 

## language objects have no order
describe_error(quote(a) < 1)
quote(f(1L)) == "f(1L)"
#> simpleError error quote(a) < 1 comparison (<) is not possible for language types 
#> [1] TRUE

## na.rm of a summary is a single flag
describe_error(max(1, na.rm = NA))
#> simpleError error max(1, na.rm = NA) NA in coercion to boolean 

## an abort restart resumes after an unhandled error
withRestarts(stop("failed", call. = FALSE), abort = function() "resumed")
#> Error: failed
#> [1] "resumed"

## a private builtin of stats is not the call of an error
conditionCall(tryCatch(terms(y ~ .), error = identity))
#> terms.formula(y ~ .)

## a partial match of an argument is a classed warning
previous <- options(warnPartialMatchArgs = TRUE)
class(tryCatch((function(length) 1)(len = 1), warning = identity))
options(previous)
#> [1] "partialMatchWarning" "warning"             "condition"          
