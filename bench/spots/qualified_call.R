# Calls a function through `::`. Size: calls.

run <- function(n) {
  x <- c(2, 3, 5, 7)
  total <- 0
  for (i in 1:n) total <- total + stats::sd(x)
  cat(total, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 200000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
