## a deep recursion ends under a time limit
deep <- function(n) if (n == 0) 0 else 1 + deep(n - 1)
local({
  setTimeLimit(elapsed = 60, transient = TRUE)
  sum(vapply(1:100, function(i) deep(800), 0))
})
#> [1] 80000

## a recursion that assigns outside runs once under a time limit
count <- 0
visit <- function(n) {
  count <<- count + 1
  if (n < 2) n else visit(n - 1) + visit(n - 2)
}
local({
  invisible(visit(20))
  setTimeLimit(elapsed = 60, transient = TRUE)
  c(visit(20), count)
})
#> [1]  6765 43782

## the limit stops a recursion
fib <- function(n) if (n < 2) n else fib(n - 1) + fib(n - 2)
tryCatch({
  setTimeLimit(elapsed = 0.3, transient = TRUE)
  fib(60)
}, error = conditionMessage)
#> [1] "reached elapsed time limit"
