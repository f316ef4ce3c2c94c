# as.double, as.integer and tabulate of vectors that have the right type. Size: elements.

run <- function(given) {
  for (round in 1:300) total <- as.double(given$z)[1] + as.integer(given$k)[1] + tabulate(given$k, 100L)[1]
  cat(total, "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  list(z = runif(n), k = sample(100L, n, TRUE))
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
