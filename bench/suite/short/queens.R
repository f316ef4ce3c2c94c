# The n queens, by backtracking over short vectors. Size: width of the board.

is_safe <- function(placed, column) {
  distance <- length(placed) + 1 - seq_along(placed)
  !any(placed == column | abs(placed - column) == distance)
}

solutions <- function(n, placed = c()) {
  if (length(placed) == n) return(list(placed))
  found <- list()
  for (column in 1:n) {
    if (is_safe(placed, column)) found <- c(found, solutions(n, c(placed, column)))
  }
  found
}

run <- function(n) {
  boards <- lapply(4:n, solutions)
  cat(lengths(boards), boards[[n - 3]][[1]], "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 10L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
