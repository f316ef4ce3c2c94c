# The spectral norm of an infinite matrix, by the power method. Size: rows kept.

A <- function(i, j) 1 / ((i + j - 2) * (i + j - 1) / 2 + i)

multiply <- function(v, transpose = FALSE) {
  out <- numeric(length(v))
  for (i in seq_along(v)) {
    s <- 0
    for (j in seq_along(v)) s <- s + v[j] * if (transpose) A(j, i) else A(i, j)
    out[i] <- s
  }
  out
}

run <- function(n) {
  u <- rep(1, n)
  for (k in 1:10) {
    v <- multiply(multiply(u), transpose = TRUE)
    u <- multiply(multiply(v), transpose = TRUE)
  }
  cat(sprintf("%.9f\n", sqrt(sum(u * v) / sum(v * v))))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 280L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
