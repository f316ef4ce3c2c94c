# Element-wise formulas and reductions over long vectors. Size: elements.

run <- function(n) {
  x <- seq(0, 1, length.out = n)
  y <- (1:n %% 1000) / 1000
  a <- b <- 0
  for (step in 1:70) {
    residual <- y - (a + b * x)
    a <- a + 0.5 * mean(residual)
    b <- b + 0.5 * sum(residual * x) / n
    loss <- sum(residual^2) + max(abs(x * y + x * x - y))
  }
  cat(sprintf("%.6f %.6f %.2f\n", a, b, loss))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
