# which of random flags, with a half and a hundredth of them set. Size: flags.

run <- function(flags) {
  for (round in 1:100) found <- lapply(flags, which)
  cat(lengths(found), "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  list(runif(n) < 0.5, runif(n) < 0.01)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
