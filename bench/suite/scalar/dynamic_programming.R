# Edit distance and all-pairs shortest paths, filling tables element by element. Size: string length.

edit_distance <- function(a, b) {
  a <- strsplit(a, "")[[1]]
  b <- strsplit(b, "")[[1]]
  d <- matrix(0, length(a) + 1, length(b) + 1)
  d[, 1] <- 0:length(a)
  d[1, ] <- 0:length(b)
  for (i in seq_along(a)) {
    for (j in seq_along(b)) {
      cost <- if (a[i] == b[j]) 0 else 1
      d[i + 1, j + 1] <- min(d[i, j + 1] + 1, d[i + 1, j] + 1, d[i, j] + cost)
    }
  }
  d[nrow(d), ncol(d)]
}

shortest_paths <- function(d) {
  n <- nrow(d)
  for (k in 1:n) {
    for (i in 1:n) {
      for (j in 1:n) {
        if (d[i, k] + d[k, j] < d[i, j]) d[i, j] <- d[i, k] + d[k, j]
      }
    }
  }
  d
}

run <- function(n) {
  word <- function(seed) paste(letters[(seed * (1:n)^2) %% 101 %% 6 + 1], collapse = "")
  towns <- n %/% 5
  roads <- matrix((1:towns^2)^2 %% 997 + 1, towns, towns)
  roads[roads > 300] <- Inf
  cat(edit_distance(word(7), word(11)), sum(shortest_paths(roads)), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
