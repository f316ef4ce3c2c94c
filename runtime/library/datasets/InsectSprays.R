# Effectiveness of Insect Sprays
# Source: Beall, G., (1942) The Transformation of data from entomological field experiments, Biometrika, *29*, 243-262.

InsectSprays <- structure(
  list(
    count = numbers("
      10 7 20 14 14 12 10 23 17 20 14 13 11 17 21 11 16 14 17 17 19 21 7 13 0 1 7 2 3 1 2 1 3 0 1 4 3 5 12 6 4 3 5 5 5 5
      2 4 3 5 3 5 3 6 1 1 3 2 6 4 11 9 15 22 15 16 13 10 26 26 24 13
    "),
    spray = structure(
      integers("
        1 1 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2 2 2 3 3 3 3 3 3 3 3 3 3 3 3 4 4 4 4 4 4 4 4 4 4 4 4 5 5 5 5 5 5 5 5
        5 5 5 5 6 6 6 6 6 6 6 6 6 6 6 6
      "),
      levels = c("A", "B", "C", "D", "E", "F"),
      class = "factor"
    )
  ),
  class = "data.frame",
  row.names = integers("NA -72")
)
