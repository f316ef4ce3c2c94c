# sequence of one long argument, and of many short ones. Size: elements, and calls.

run <- function(n) {
  for (round in 1:n) short <- sequence(1:10)
  cat(length(sequence(1:n)), length(short), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 10000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
