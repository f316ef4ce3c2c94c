# Quicksort in place through <<-, then binary searches, on numbers from a hand-made generator. Size: numbers.

make_generator <- function(seed) {
  function() {
    seed <<- (seed * 16807) %% 2147483647
    seed / 2147483647
  }
}

quicksort <- function(x) {
  sort_range <- function(lo, hi) {
    if (lo >= hi) return(invisible())
    pivot <- x[(lo + hi) %/% 2]
    i <- lo
    j <- hi
    while (i <= j) {
      while (x[i] < pivot) i <- i + 1
      while (x[j] > pivot) j <- j - 1
      if (i <= j) {
        tmp <- x[i]
        x[i] <<- x[j]
        x[j] <<- tmp
        i <- i + 1
        j <- j - 1
      }
    }
    sort_range(lo, j)
    sort_range(i, hi)
  }
  sort_range(1, length(x))
  x
}

position <- function(sorted, value) {
  lo <- 1L
  hi <- length(sorted)
  while (lo < hi) {
    mid <- floor((lo + hi) / 2)
    if (sorted[mid] < value) lo <- mid + 1 else hi <- mid
  }
  lo
}

run <- function(n) {
  draw <- make_generator(42)
  x <- numeric(n)
  for (i in 1:n) x[i] <- draw()
  sorted <- quicksort(x)
  check <- 0
  for (value in x) check <- (check * 31 + position(sorted, value)) %% 1000003
  cat(check, sprintf("%.6f", sorted[n %/% 2]), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 200000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
