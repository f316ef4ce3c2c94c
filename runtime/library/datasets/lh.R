# Luteinizing Hormone in Blood Samples
# Source: P.J. Diggle (1990) Time Series: A Biostatistical Introduction. Oxford, table A.1, series 3

lh <- structure(
  numbers("
    2.4 2.4 2.4 2.2 2.1 1.5 2.3 2.3 2.5 2 1.9 1.7 2.2 1.8 3.2 3.2 2.7 2.2 2.2 1.9 1.9 1.8 2.7 3 2.3 2 2 2.9 2.9 2.7 2.7
    2.3 2.6 2.4 1.8 1.7 1.5 1.4 2.1 3.3 3.5 3.5 3.1 2.6 2.1 3.4 3 2.9
  "),
  tsp = numbers("1 48 1"),
  class = "ts"
)
