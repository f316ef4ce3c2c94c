# Anscombe's Quartet of ‘Identical’ Simple Linear Regressions
# Source: Tufte, Edward R. (1989). The Visual Display of Quantitative Information, 13-14. Graphics Press.

anscombe <- structure(
  list(
    x1 = numbers("10 8 13 9 11 14 6 4 12 7 5"),
    x2 = numbers("10 8 13 9 11 14 6 4 12 7 5"),
    x3 = numbers("10 8 13 9 11 14 6 4 12 7 5"),
    x4 = numbers("8 8 8 8 8 8 8 19 8 8 8"),
    y1 = numbers("8.04 6.95 7.58 8.81 8.33 9.96 7.24 4.26 10.84 4.82 5.68"),
    y2 = numbers("9.14 8.14 8.74 8.77 9.26 8.1 6.13 3.1 9.13 7.26 4.74"),
    y3 = numbers("7.46 6.77 12.74 7.11 7.81 8.84 6.08 5.39 8.15 6.42 5.73"),
    y4 = numbers("6.58 5.76 7.71 8.84 8.47 7.04 5.25 12.5 5.56 7.91 6.89")
  ),
  class = "data.frame",
  row.names = integers("NA -11")
)
