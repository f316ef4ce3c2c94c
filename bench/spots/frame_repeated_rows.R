# Repeats the rows of a data frame, which needs new row names. Size: rows.

run <- function(d) {
  twice <- d[rep(seq_len(nrow(d) / 2), 2), ]
  cat(nrow(twice), row.names(twice)[nrow(twice)], "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  data.frame(a = runif(n), b = runif(n))
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
