# Average Heights and Weights for American Women
# Source: The World Almanac and Book of Facts, 1975.

women <- structure(
  list(
    height = numbers("58 59 60 61 62 63 64 65 66 67 68 69 70 71 72"),
    weight = numbers("115 117 120 123 126 129 132 135 139 142 146 150 154 159 164")
  ),
  class = "data.frame",
  row.names = integers("NA -15")
)
