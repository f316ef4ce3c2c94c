# order, sort, match, unique and tabulate on long vectors. Size: elements.

run <- function(n) {
  check <- 0
  for (round in 1:4) {
    value <- (1:n * (7919 + round)) %% 1000003 / 7
    key <- as.integer((1:n)^2 %% 50021) + round
    by_key <- order(key, -value)
    sorted <- sort(value)
    keys <- unique(key)
    group <- match(key, keys)
    names <- paste0("id", keys)[group]
    check <- check + by_key[n %/% 3] + sorted[n %/% 2] + max(tabulate(group)) + sum(duplicated(value)) +
      sum(names %in% c("id5", "id10", "id17"))
  }
  cat(sprintf("%.3f\n", check))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
