createRepository <- function() {
  dir.create(contrib <- file.path(tempfile(), "src", "contrib"), recursive = TRUE)
  contrib
}
listAvailable <- function(contrib, ...) rownames(available.packages(paste0("file://", contrib), ...))

## the R_version filter checks every requirement on R
contrib <- createRepository()
depends <- c(old = "R (>= 3.5)", wrapped = "stats, R (>=\n  9.0)", twice = "R (>= 2.10), R (> 8.0-1)", upper = "R (< 4.0)",
  suffix = "data.R (>= 9.0)")
writeLines(sprintf("Package: %s\nVersion: 1.0\nDepends: %s\n", names(depends), depends), file.path(contrib, "PACKAGES"))
listAvailable(contrib)
#> [1] "old"    "suffix"

## PACKAGES.rds alone is an index
contrib <- createRepository()
saveRDS(cbind(Package = "example", Version = "1.0"), file.path(contrib, "PACKAGES.rds"))
listAvailable(contrib)
#> [1] "example"

## contrib.url handles no repositories and binary types
contrib.url(character())
contrib.url("https://example.org/", "win.binary")
#> character(0)
#> [1] "https://example.org/bin/windows/contrib/4.5"

## setRepositories selects by name
previous <- setRepositories(name = "R-Forge", addURLs = c(own = "file:///own"))
getOption("repos")
options(previous)
#>                         R-Forge                             own 
#> "https://R-Forge.R-project.org"                   "file:///own" 

## chooseCRANmirror sets the option
chooseCRANmirror(ind = 1, local.only = TRUE)
getOption("repos")[["CRAN"]]
#> [1] "https://cloud.r-project.org"

## packageStatus compares versions
contrib <- createRepository()
writeLines("Package: absent\nVersion: 1.0", file.path(contrib, "PACKAGES"))
status <- packageStatus(.Library, paste0("file://", contrib))
status$avail$Status
#> [1] not installed
#> Levels: installed not installed
