# Adds a column to a long data frame in four ways, and selects one. Size: rows.

run <- function(d) {
  z <- d$a
  for (round in 1:300) {
    first <- second <- third <- fourth <- d
    first$z <- z
    second[["z"]] <- z
    third[, "z"] <- z
    fourth["z"] <- list(z)
    fifth <- d["a"]
  }
  cat(lengths(list(first, second, third, fourth, fifth)), "\n")
}

setup <- function(args = character()) {
  n <- if (length(args)) as.integer(args[1]) else 1000000L
  set.seed(1)
  data.frame(a = runif(n), b = runif(n))
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
