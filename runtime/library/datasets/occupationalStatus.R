# Occupational Status of Fathers and their Sons
# Source: Goodman, L. A. (1979) Simple Models for the Analysis of Association in Cross-Classifications having Ordered
# Categories. J. Am. Stat. Assoc., *74* (367), 537-552. The data set has been in package ‘gnm’ and been provided by the
# package authors.

occupationalStatus <- structure(
  integers("
    50 16 12 11 2 12 0 0 19 40 35 20 8 28 6 3 26 34 65 58 12 102 19 14 8 18 66 110 23 162 40 32 7 11 35 40 25 90 21 15
    11 20 88 183 46 554 158 126 6 8 23 64 28 230 143 91 2 3 21 32 12 177 71 106
  "),
  dim = integers("8 8"),
  dimnames = list(
    origin = c("1", "2", "3", "4", "5", "6", "7", "8"),
    destination = c("1", "2", "3", "4", "5", "6", "7", "8")
  ),
  class = "table"
)
