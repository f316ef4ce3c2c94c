# The Number of Breaks in Yarn during Weaving
# Source: Tippett, L. H. C. (1950) Technological Applications of Statistics. Wiley. Page 106.

warpbreaks <- structure(
  list(
    breaks = numbers("
      26 30 54 25 70 52 51 26 67 18 21 29 17 12 18 35 30 36 36 21 24 18 10 43 28 15 26 27 14 29 19 29 31 41 20 44 42 26
      19 16 39 28 21 39 29 20 21 24 17 13 15 15 16 28
    "),
    wool = structure(
      integers("
        1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2 2
      "),
      levels = c("A", "B"),
      class = "factor"
    ),
    tension = structure(
      integers("
        1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 3 3 3 3 3 3 3 3 3 1 1 1 1 1 1 1 1 1 2 2 2 2 2 2 2 2 2 3 3 3 3 3 3 3 3 3
      "),
      levels = c("L", "M", "H"),
      class = "factor"
    )
  ),
  class = "data.frame",
  row.names = integers("NA -54")
)
