# Death Rates in Virginia (1940)
# Source: Molyneaux, L., Gilliam, S. K., and Florant, L. C.(1947) Differences in Virginia death rates by color, sex,
# age, and rural or urban residence. American Sociological Review, *12*, 525-535.

VADeaths <- structure(
  numbers("
    11.7 18.1 26.9 41 66 8.7 11.7 20.3 30.9 54.3 15.4 24.3 37 54.6 71.1 8.4 13.6 19.3 35.1 50
  "),
  dim = integers("5 4"),
  dimnames = list(
    c("50-54", "55-59", "60-64", "65-69", "70-74"),
    c("Rural Male", "Rural Female", "Urban Male", "Urban Female")
  )
)
