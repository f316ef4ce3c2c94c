# merge, table and aggregate on a long data frame. Size: rows.

run <- function(n) {
  id <- as.integer((1:n * 7919) %% n)
  sales <- data.frame(id, store = id %% 997L, kind = letters[id %% 26L + 1L], amount = id %% 1013 / 7)
  stores <- data.frame(store = 0:996, tax = 0:996 %% 5 / 20)
  joined <- merge(sales, stores)
  counts <- table(joined$store, joined$kind)
  totals <- aggregate(amount ~ store + kind, joined, sum)
  cat(sprintf("%d %d %.3f\n", nrow(joined), max(counts), max(totals$amount) + sum(joined$tax)))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
