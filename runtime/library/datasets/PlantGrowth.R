# Results from an Experiment on Plant Growth
# Source: Dobson, A. J. (1983) An Introduction to Statistical Modelling. London: Chapman and Hall.

PlantGrowth <- structure(
  list(
    weight = numbers("
      4.17 5.58 5.18 6.11 4.5 4.61 5.17 4.53 5.33 5.14 4.81 4.17 4.41 3.59 5.87 3.83 6.03 4.89 4.32 4.69 6.31 5.12 5.54
      5.5 5.37 5.29 4.92 6.15 5.8 5.26
    "),
    group = structure(
      integers("1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2 3 3 3 3 3 3 3 3 3 3"),
      levels = c("ctrl", "trt1", "trt2"),
      class = "factor"
    )
  ),
  class = "data.frame",
  row.names = integers("NA -30")
)
