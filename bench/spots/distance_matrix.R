# The full matrix of distances between points. Size: points.

run <- function(points) cat(sprintf("%.2f\n", sum(as.matrix(dist(points)))))

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 3000L
  set.seed(1)
  matrix(runif(3 * n), n)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
