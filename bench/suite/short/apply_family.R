# apply, sapply, mapply, Map, Reduce and tapply over short rows. Size: rows.

run <- function(n) {
  scores <- matrix((1:(n * 6))^2 %% 101, ncol = 6)
  spread <- apply(scores, 1, function(row) max(row) - min(row))
  rows <- lapply(1:n, function(i) scores[i, ])
  summaries <- sapply(rows, function(row) c(mean = mean(row), high = sum(row > 50), last = row[length(row)]))
  weighted <- mapply(function(row, w) sum(row * w) / length(row), rows, spread)
  labels <- unlist(Map(function(i, s) paste0("g", i %% 50, "-", s %% 3), 1:n, spread))
  running <- Reduce(function(a, b) (a + b) %% 1000, rows, accumulate = TRUE)
  rising <- vapply(rows, function(row) all(diff(row[1:3]) > 0), logical(1))
  steps <- do.call(rbind, lapply(rows, function(row) cumsum(rev(row))))
  by_label <- tapply(weighted, labels, mean)
  cat(sprintf("%.3f", c(sum(summaries), sum(by_label))), running[[n]], sum(rising), sum(steps), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 55000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
