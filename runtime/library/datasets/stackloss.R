# Brownlee's Stack Loss Plant Data
# Source: Brownlee, K. A. (1960, 2nd ed. 1965) Statistical Theory and Methodology in Science and Engineering. New York:
# Wiley. pp. 491-500.

stack.loss <- numbers("42 37 37 28 18 18 19 20 15 14 14 13 11 12 8 7 8 8 9 15 15")

stack.x <- structure(
  numbers("
    80 80 75 62 62 62 62 62 58 58 58 58 58 58 50 50 50 50 50 56 70 27 27 25 24 22 23 24 24 23 18 18 17 18 19 18 18 19 19
    20 20 20 89 88 90 87 87 87 93 93 87 80 89 88 82 93 89 86 72 79 80 82 91
  "),
  dim = integers("21 3"),
  dimnames = list(NULL, c("Air.Flow", "Water.Temp", "Acid.Conc."))
)

stackloss <- structure(
  list(
    Air.Flow = numbers("80 80 75 62 62 62 62 62 58 58 58 58 58 58 50 50 50 50 50 56 70"),
    Water.Temp = numbers("27 27 25 24 22 23 24 24 23 18 18 17 18 19 18 18 19 19 20 20 20"),
    Acid.Conc. = numbers("89 88 90 87 87 87 93 93 87 80 89 88 82 93 89 86 72 79 80 82 91"),
    stack.loss = numbers("42 37 37 28 18 18 19 20 15 14 14 13 11 12 8 7 8 8 9 15 15")
  ),
  class = "data.frame",
  row.names = integers("NA -21")
)
