# Determination of Formaldehyde
# Source: Bennett, N. A. and N. L. Franklin (1954) Statistical Analysis in Chemistry and the Chemical Industry. New
# York: Wiley.

Formaldehyde <- structure(
  list(
    carb = numbers("0.1 0.3 0.5 0.6 0.7 0.9"),
    optden = numbers("0.086 0.269 0.446 0.538 0.626 0.782")
  ),
  class = "data.frame",
  row.names = c("1", "2", "3", "4", "5", "6")
)
