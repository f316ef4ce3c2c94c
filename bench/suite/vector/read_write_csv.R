# Writes a data frame as CSV and reads it back. Size: rows.

run <- function(n) {
  id <- seq_len(n)
  sales <- data.frame(id = id, price = (id * 37) %% 10007 / 100, region = c("north", "south", "east")[id %% 3 + 1],
                      code = paste0("k", (id * 7919) %% n))
  path <- tempfile(fileext = ".csv")
  on.exit(unlink(path))
  write.csv(sales, path, row.names = FALSE)
  copy <- read.csv(path)
  cat(sprintf("%d %.2f %d\n", nrow(copy), sum(copy$price), sum(nchar(copy$code[copy$region == "east"]))))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 1000000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
