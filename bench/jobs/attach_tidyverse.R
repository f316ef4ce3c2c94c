suppressPackageStartupMessages(library(tidyverse))
print(search()[2:10])
