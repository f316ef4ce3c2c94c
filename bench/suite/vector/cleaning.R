# Cleans a long series with is.na, ifelse, which, pmin, cumsum and logical indexing. Size: readings.

clean <- function(x) {
  x[x == 999] <- NA
  x <- ifelse(is.na(x), mean(x, na.rm = TRUE), x)
  z <- (x - mean(x)) / sd(x)
  outliers <- which(abs(z) > 1.6)
  x <- pmin(pmax(x, 50), 950)
  level <- cumsum(z)
  c(length(outliers), sum(diff(x) > 0 & z[-1] < 0), max(cummax(level) - level), sum(x[z > 0]))
}

run <- function(n) {
  total <- 0
  for (sensor in 1:12) total <- total + clean((1:n * (sensor + 0.5) * 74) %% 1000)
  cat(sprintf("%.1f", total), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
