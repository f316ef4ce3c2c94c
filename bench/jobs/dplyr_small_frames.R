# Many short pipelines on small data frames.
suppressPackageStartupMessages(library(dplyr))
set.seed(1)
orders <- tibble(customer = sample(letters[1:6], 60, TRUE), amount = round(runif(60, 1, 100), 2), item_count = rpois(60, 3))
totals <- numeric()
for (threshold in seq(1, 90, length.out = 120)) {
  summary <- orders |>
    filter(amount > threshold) |>
    mutate(unit_price = amount / pmax(item_count, 1), is_large = if_else(amount > 50, "yes", "no")) |>
    group_by(customer) |>
    summarise(total = sum(amount), mean_price = mean(unit_price), .groups = "drop") |>
    arrange(desc(total)) |>
    select(customer, total)
  totals <- c(totals, summary$total[[1]])
}
print(round(sum(totals), 2))
