# The least and greatest of each row, by apply. Size: rows.

run <- function(m) cat(sprintf("%.4f\n", sum(apply(m, 1, max) - apply(m, 1, min))))

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 100000L
  set.seed(1)
  matrix(runif(10 * n), n)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
