# Extends a numeric vector, a character vector and a list by one element at a time. Size: elements.

run <- function(n) {
  numbers <- texts <- NULL
  items <- list()
  for (i in 1:n) {
    numbers[length(numbers) + 1] <- i / 2
    texts[length(texts) + 1] <- "text"
    items[[length(items) + 1]] <- TRUE
  }
  cat(sum(numbers), length(texts), length(items), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
