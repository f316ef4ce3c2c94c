# orders.R with the four findings of its trace put right.

discounted <- function(price, quantity) {
  price * quantity * (if (quantity >= 10) 0.9 else 1)
}

set.seed(1)
n <- 20000
orders <- data.frame(
  item = sample(5000, n, replace = TRUE),
  region = sample(c("north", "south", "east", "west"), n, replace = TRUE),
  price = round(runif(n, 1, 50), 2),
  quantity = sample(12, n, replace = TRUE)
)

stock <- rep(100, 5000)
totals <- numeric(n)
for (i in seq_len(n)) {
  totals[i] <- discounted(orders$price[i], orders$quantity[i])
  item <- orders$item[i]
  stock[item] <- stock[item] - orders$quantity[i]
}
orders$total <- totals
large <- totals[totals > 50]

print(tapply(orders$total, orders$region, sum))
cat(length(large), "large orders;", sum(stock < 50), "items are low on stock\n")
