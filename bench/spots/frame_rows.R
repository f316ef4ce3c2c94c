# Takes rows of a long data frame: increasing, all, and all but one. Size: rows.

run <- function(d) {
  n <- nrow(d)
  for (round in 1:10) rows <- c(nrow(d[seq(1L, n, 2L), ]), nrow(d[rep(TRUE, n), ]), nrow(d[-1, ]))
  cat(rows, "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  data.frame(a = runif(n), b = runif(n))
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
