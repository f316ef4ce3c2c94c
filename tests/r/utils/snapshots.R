directory <- tempfile()
dir.create(directory)
for (name in c("kept", "changed", "deleted")) writeLines("a", file.path(directory, name))
before <- fileSnapshot(directory, file.info = FALSE, md5sum = TRUE, recursive = TRUE)
for (name in c("changed", "added", "added2")) writeLines("b", file.path(directory, name))
unlink(file.path(directory, "deleted"))

## a snapshot prints its settings
shown <- replace(before, "path", "directory")
shown
print(shown, verbose = TRUE)
#> File snapshot:
#>  path = directory
#>  timestamp = 
#>  file.info = FALSE
#>  md5sum = TRUE
#>  digest = NULL
#>  full.names = FALSE
#>  args = list(TRUE)
#>  3 files recorded.
#> File snapshot:
#>  path = directory
#>  timestamp = 
#>  file.info = FALSE
#>  md5sum = TRUE
#>  digest = NULL
#>  full.names = FALSE
#>  args = list(TRUE)
#>  3 files recorded.
#>                                   md5sum
#> changed 60b725f10c9c85c70d97880dfe8191b3
#> deleted 60b725f10c9c85c70d97880dfe8191b3
#> kept    60b725f10c9c85c70d97880dfe8191b3

## changedFiles prints the differences
changedFiles(before)
print(changedFiles(before), verbose = TRUE)
changedFiles(before, before)
#> Files added:
#>   added
#>   added2
#> Files deleted:
#>   deleted
#> File changes:
#>         md5sum
#> changed   TRUE
#> Files added:
#>   added
#>   added2
#> Files deleted:
#>   deleted
#> File changes:
#>         md5sum
#> changed   TRUE
#> kept     FALSE
