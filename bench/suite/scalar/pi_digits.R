# Digits of pi by the spigot of Rabinowitz and Wagon. Size: digits.

pi_digits <- function(n) {
  len <- floor(10 * n / 3) + 1
  a <- rep(2, len)
  digits <- integer(n)
  for (d in 1:n) {
    carry <- 0
    for (i in len:2) {
      x <- 10 * a[i] + carry
      a[i] <- x %% (2 * i - 1)
      carry <- x %/% (2 * i - 1) * (i - 1)
    }
    x <- 10 * a[1] + carry
    a[1] <- x %% 10
    digits[d] <- x %/% 10
    k <- d
    while (digits[k] > 9) {
      digits[k] <- digits[k] - 10
      k <- k - 1
      digits[k] <- digits[k] + 1
    }
  }
  digits
}

run <- function(n) {
  digits <- pi_digits(n)
  cat(paste(digits[1:10], collapse = ""), sum(digits), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1200L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
