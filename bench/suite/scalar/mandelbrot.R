# Escape times of the Mandelbrot set, pixel by pixel. Size: width of the image.

escape_time <- function(re, im, limit = 100) {
  x <- y <- 0
  for (k in 1:limit) {
    if (x^2 + y^2 > 4) return(k)
    new_x <- x^2 - y^2 + re
    y <- 2 * x * y + im
    x <- new_x
  }
  0
}

run <- function(n) {
  xs <- seq(-2, 0.6, length.out = n)
  ys <- seq(-1.3, 1.3, length.out = n)
  image <- matrix(NA, n, n)
  for (i in 1:nrow(image)) {
    for (j in 1:ncol(image)) image[i, j] <- escape_time(xs[j], ys[i])
  }
  cat(sum(image == 0), sum(image), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 600L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
