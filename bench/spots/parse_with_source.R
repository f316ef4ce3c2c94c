# Parses a short text and keeps its source. Size: texts.

run <- function(n) {
  for (i in 1:n) code <- parse(text = "1+2", keep.source = TRUE)
  cat(as.character(code), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 5000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
