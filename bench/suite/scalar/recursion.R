# Fibonacci, Takeuchi and the towers of Hanoi, all by plain recursion. Size: the Fibonacci argument.

fib <- function(n) {
  if (n < 2) return(n)
  fib(n - 1) + fib(n - 2)
}

tak <- function(x, y, z) if (y < x) tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y)) else z

moves <- 0
hanoi <- function(disks, from = "left", to = "right", via = "middle") {
  if (disks > 0) {
    hanoi(disks - 1, from, via, to)
    moves <<- moves + 1
    hanoi(disks - 1, from = via, to = to, via = from)
  }
}

run <- function(n) {
  moves <<- 0
  hanoi(n - 12)
  cat(fib(n), tak(n - 8, 14, 7), moves, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 30L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
