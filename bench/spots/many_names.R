# Fills an environment with names and reads them back. Size: names.

run <- function(keys) {
  table <- new.env()
  for (key in keys) table[[key]] <- 1L
  total <- 0
  for (key in keys) total <- total + table[[key]]
  cat(total, length(table), "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  sprintf("key%d", sample(n))
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
