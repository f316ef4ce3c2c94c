# Estimates pi, simulates random walks and bootstraps a mean from long random vectors. Size: draws a round.

run <- function(n) {
  set.seed(3)
  results <- replicate(8, {
    inside <- runif(n)^2 + runif(n)^2 <= 1
    walk <- cumsum(rnorm(n, mean = 0.001))
    waits <- rexp(n, rate = 2)
    c(4 * mean(inside), max(walk), mean(sample(waits, replace = TRUE)))
  })
  cat(sprintf("%.5f", rowMeans(results)), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
