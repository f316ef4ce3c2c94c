# Makes data frames of a long vector. Size: elements.

run <- function(z) {
  for (round in 1:2000) frames <- list(as.data.frame(z), data.frame(z, z), as.data.frame(list(a = z)))
  cat(lengths(frames), "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  runif(n)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
