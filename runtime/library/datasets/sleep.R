# Student's Sleep Data
# Source: Cushny, A. R. and Peebles, A. R. (1905) The action of optical isomers: II hyoscines. The Journal of Physiology
# *32*, 501-510. Student (1908) The probable error of the mean. Biometrika, *6*, 20.

sleep <- structure(
  list(
    extra = numbers("0.7 -1.6 -0.2 -1.2 -0.1 3.4 3.7 0.8 0 2 1.9 0.8 1.1 0.1 -0.1 4.4 5.5 1.6 4.6 3.4"),
    group = structure(
      integers("1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2"),
      levels = c("1", "2"),
      class = "factor"
    ),
    ID = structure(
      integers("1 2 3 4 5 6 7 8 9 10 1 2 3 4 5 6 7 8 9 10"),
      levels = c("1", "2", "3", "4", "5", "6", "7", "8", "9", "10"),
      class = "factor"
    )
  ),
  class = "data.frame",
  row.names = integers("NA -20")
)
