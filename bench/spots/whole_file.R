# Reads a file into one string. Size: lines.

run <- function(path) {
  for (round in 1:5) text <- paste(readLines(path), collapse = "\n")
  cat(nchar(text), "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 100000L
  set.seed(1)
  path <- tempfile()
  writeLines(paste("line", 1:n, "of the file:", runif(n)), path)
  path
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
