# Pancake flips over every permutation, visited by Heap's algorithm. Size: pancakes.

count_flips <- function(p) {
  flips <- 0
  while (p[1] != 1) {
    i <- 1
    j <- p[1]
    while (i < j) {
      tmp <- p[i]
      p[i] <- p[j]
      p[j] <- tmp
      i <- i + 1
      j <- j - 1
    }
    flips <- flips + 1
  }
  flips
}

run <- function(n) {
  p <- 1:n
  counter <- rep(1, n)
  most <- total <- 0
  i <- 2
  while (i <= n) {
    if (counter[i] < i) {
      j <- if (i %% 2 == 1) 1 else counter[i]
      tmp <- p[i]
      p[i] <- p[j]
      p[j] <- tmp
      flips <- count_flips(p)
      most <- max(most, flips)
      total <- total + flips
      counter[i] <- counter[i] + 1
      i <- 2
    } else {
      counter[i] <- 1
      i <- i + 1
    }
  }
  cat(most, total, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 9L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
