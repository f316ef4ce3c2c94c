# Builds, edits, splits, merges and aggregates small data frames. Size: reports.

regions <- data.frame(region = c("north", "south", "east", "west"), tax = c(0.1, 0.2, 0.15, 0.05))

report <- function(seed) {
  id <- 1:40
  sales <- data.frame(id = id, region = regions$region[(id * seed) %% 7 %% 4 + 1], units = (id * seed) %% 13 + 1)
  sales$price <- 2 + sales$id %% 5
  for (i in seq_len(nrow(sales))) {
    if (sales[i, "units"] > 10) sales[i, "price"] <- sales$price[i] * 0.9
  }
  sales <- transform(merge(sales, regions, by = "region"), gross = units * price * (1 + tax))
  large <- subset(sales, gross > 5, select = c(id, region, gross))
  large <- large[order(-large$gross, large$id), ]
  best <- do.call(rbind, lapply(split(large, large$region), function(part) head(part, 2)))
  totals <- aggregate(gross ~ region, data = large, FUN = sum)
  sum(best$id) + max(totals$gross) + max(table(sales$region))
}

run <- function(n) cat(sprintf("%.3f\n", sum(sapply(1:n, report))))

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 450L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
