# What `data(topic)` loads, where that is several objects.
groupedTopics <- list(
  beavers = c("beaver1", "beaver2"),
  BJsales = c("BJsales", "BJsales.lead"),
  euro = c("euro", "euro.cross"),
  freeny = c("freeny", "freeny.x", "freeny.y"),
  penguins = c("penguins", "penguins_raw"),
  stackloss = c("stack.loss", "stack.x", "stackloss"),
  state = c(
    "state.abb", "state.area", "state.center", "state.division", "state.name", "state.region", "state.x77"
  ),
  sunspot.month = c("sunspot.m2014", "sunspot.month"),
  UKLungDeaths = c("fdeaths", "ldeaths", "mdeaths")
)
