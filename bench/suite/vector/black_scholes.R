# Prices many options at once, with log, exp, sqrt and pnorm. Size: options.

call_price <- function(spot, strike, years, rate, volatility) {
  d1 <- (log(spot / strike) + (rate + volatility^2 / 2) * years) / (volatility * sqrt(years))
  d2 <- d1 - volatility * sqrt(years)
  spot * pnorm(d1) - strike * exp(-rate * years) * pnorm(d2)
}

run <- function(n) {
  spot <- 80 + 1:n %% 41
  strike <- rep(c(90, 100, 110), length.out = n)
  years <- seq(0.1, 3, length.out = n)
  prices <- sapply(seq(0.1, 0.5, length.out = 25), function(v) mean(call_price(spot, strike, years, 0.02, v)))
  cat(sprintf("%.6f\n", sum(prices)))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 500000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
