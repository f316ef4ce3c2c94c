## a recursive path that ends in a dot creates its directory
path <- tempfile()
dir.create(file.path(path, "."), showWarnings = FALSE, recursive = TRUE)
dir.exists(path)
#> [1] TRUE
