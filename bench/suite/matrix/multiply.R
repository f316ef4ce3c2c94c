# Products of square matrices with %*%. Size: rows.

run <- function(n) {
  transitions <- matrix((1:n^2)^2 %% 1009 + 1, n, n)
  transitions <- transitions / rowSums(transitions)
  state <- transitions
  for (step in 1:4) state <- state %*% transitions
  cat(sprintf("%.8f %.6f\n", sum(diag(state)), n * max(state)))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
