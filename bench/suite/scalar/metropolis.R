# A Metropolis sampler that draws one random number at a time. Size: draws.

log_density <- function(x, shape = 3, rate = 2) {
  if (x <= 0) return(-Inf)
  (shape - 1) * log(x) - rate * x + 0.1 * sin(5 * x)
}

run <- function(n) {
  set.seed(1)
  chain <- numeric(n)
  chain[1] <- 1
  accepted <- 0L
  for (i in 2:n) {
    proposal <- chain[i - 1] + rnorm(1, sd = 0.8)
    if (runif(1) < exp(log_density(proposal) - log_density(chain[i - 1]))) {
      chain[i] <- proposal
      accepted <- accepted + 1L
    } else {
      chain[i] <- chain[i - 1]
    }
  }
  cat(accepted, sprintf("%.6f", mean(chain)), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 300000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
