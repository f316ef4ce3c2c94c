describe_error <- function(text) {
  error <- tryCatch(parse(text = text, keep.source = FALSE), error = identity)
  cat(class(error)[1:2], conditionMessage(error), error$lineno, error$colno, "\n")
}

## the placeholder heads a chain of extractions
quote(fit |> _$coef[[2]]@value[1])
list(a = 1:3) |> _$a[2]
#> fit$coef[[2]]@value[1]
#> [1] 2

## the placeholder may appear only once in a chain
describe_error("x |> _$a[b = _]")
#> tooManyPlaceholders parseError pipe placeholder may only appear once (<input>:1:6) 1 6 

## pipe errors are classed and give the position of the right side
for (text in c("x |> 1", "x |>\n  f(_)", "x |> _(1)", "x |> a$b", "f(_)")) describe_error(text)
#> RHSnotFnCall parseError The pipe operator requires a function call as RHS (<input>:1:6) 1 6 
#> placeholderNotNamed parseError pipe placeholder can only be used as a named argument (<input>:2:3) 2 3 
#> placeholderInRHSFn parseError pipe placeholder cannot be used in the RHS function (<input>:1:6) 1 6 
#> unsupportedInPipe parseError function '$' not supported in RHS call of a pipe (<input>:1:6) 1 6 
#> invalidPlaceholder parseError invalid use of pipe placeholder (<input>:1:0) 1 0 
