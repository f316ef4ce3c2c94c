library(spread)
sapply(women, spread)
