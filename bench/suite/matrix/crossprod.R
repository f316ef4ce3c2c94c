# Gram matrices with crossprod and tcrossprod. Size: rows.

run <- function(n) {
  x <- matrix(sin(1:n^2 %% 1013), n, n)
  y <- matrix(cos(1:n^2 %% 1019), n, n)
  cat(sprintf("%.3f", c(sum(diag(crossprod(x))), max(crossprod(x, y)), max(tcrossprod(y)))), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
