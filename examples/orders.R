# Prices a day's orders and totals them by region. It is slow in four common ways.
# orders_fast.R prints the same; docs/tutorial.md goes from one to the other.

discounted <- function(price, quantity, customer) {
  price * quantity * (if (quantity >= 10) 0.9 else 1)
}

take_from_stock <- function(stock, item, quantity) {
  stock[item] <- stock[item] - quantity
  stock
}

set.seed(1)
n <- 20000
orders <- data.frame(
  item = sample(5000, n, replace = TRUE),
  region = sample(c("north", "south", "east", "west"), n, replace = TRUE),
  price = round(runif(n, 1, 50), 2),
  quantity = sample(12, n, replace = TRUE),
  total = 0
)

stock <- rep(100, 5000)
large <- numeric()
for (i in seq_len(n)) {
  total <- discounted(orders$price[i], orders$quantity[i], orders$region[i])
  orders[i, "total"] <- total
  stock <- take_from_stock(stock, orders$item[i], orders$quantity[i])
  if (total > 50) large <- c(large, total)
}

print(tapply(orders$total, orders$region, sum))
cat(length(large), "large orders;", sum(stock < 50), "items are low on stock\n")
