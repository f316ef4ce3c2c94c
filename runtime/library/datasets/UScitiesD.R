# Distances Between European Cities and Between US Cities
# Source: Crystal, D. Ed. (1990) The Cambridge Encyclopaedia. Cambridge: Cambridge University Press, The US cities
# distances were provided by Pierre Legendre.

UScitiesD <- structure(
  integers("
    587 1212 701 1936 604 748 2139 2182 543 920 940 1745 1188 713 1858 1737 597 879 831 1726 1631 949 1021 1494 1374 968
    1420 1645 1891 1220 2339 2451 347 959 2300 1092 2594 2734 923 2571 2408 205 678 2442 2329
  "),
  Labels = c(
    "Atlanta", "Chicago", "Denver", "Houston", "LosAngeles", "Miami", "NewYork", "SanFrancisco", "Seattle",
    "Washington.DC"
  ),
  Size = 10L,
  call = quote(as.dist.default(m = t(cities.mat))),
  class = "dist",
  Diag = FALSE,
  Upper = FALSE
)
