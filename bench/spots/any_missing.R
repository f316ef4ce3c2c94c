# Looks for a missing value that comes early. Size: elements.

run <- function(z) {
  for (round in 1:300) found <- c(any(is.na(z)), anyNA(z))
  cat(found, "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  replace(runif(n), 10, NA)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
