# Conway's Life on a torus, cell by cell. Size: generations.

wrap <- function(i, n) (i - 1) %% n + 1

next_generation <- function(grid) {
  n <- nrow(grid)
  new <- grid
  for (i in 1:n) {
    for (j in 1:n) {
      alive <- -grid[i, j]
      for (di in -1:1) {
        for (dj in -1:1) alive <- alive + grid[wrap(i + di, n), wrap(j + dj, n)]
      }
      new[i, j] <- if (alive == 3 || (alive == 2 && grid[i, j] == 1)) 1 else 0
    }
  }
  new
}

run <- function(generations) {
  grid <- matrix(as.integer((1:900)^2 %% 37 < 14), 30, 30)
  seen <- 0
  for (g in seq_len(generations)) {
    grid <- next_generation(grid)
    seen <- seen + sum(grid)
  }
  cat(sum(grid), seen, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 150L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
