# A script with no functions: a sieve, Collatz chains and a series, all on globals. Size: numbers tried.

script <- expression(
  limit <- 30 * size,
  is_prime <- rep(TRUE, limit),
  primes <- 0,
  for (i in 2:limit) {
    if (!is_prime[i]) next
    primes <- primes + 1
    j <- i + i
    while (j <= limit) {
      is_prime[j] <- FALSE
      j <- j + i
    }
  },
  longest <- 0,
  for (start in 1:size) {
    x <- start
    steps <- 0
    repeat {
      if (x == 1) break
      if (x %% 2 == 0) x <- x / 2 else x <- 3 * x + 1
      steps <- steps + 1
    }
    if (steps > longest) longest <- steps
  },
  total <- 0,
  for (k in 1:limit) total <- total + (-1)^(k + 1) / k,
  cat(primes, longest, round(total, 6), "\n")
)

# Each statement is evaluated in the global environment, as the prompt would do it.
run <- function(n) {
  size <<- n
  for (statement in script) eval(statement, globalenv())
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 60000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
