# Heat spreading through a plate, by adding shifted copies of a matrix. Size: width of the plate.

run <- function(n) {
  plate <- outer(1:n, 1:n, function(i, j) 100 * (abs(i - j) < n / 10))
  inner <- 2:(n - 1)
  for (step in 1:700) {
    plate[inner, inner] <- 0.25 *
      (plate[inner - 1, inner] + plate[inner + 1, inner] + plate[inner, inner - 1] + plate[inner, inner + 1])
  }
  cat(sprintf("%.4f %.4f\n", mean(plate), max(colSums(plate))))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 400L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
