create_directory <- function() {
  path <- tempfile()
  dir.create(path)
  path
}

## names that differ in an invalid byte are two files
directory <- create_directory()
writeLines("first", paste0(directory, "/x\xe9"))
writeLines("second", paste0(directory, "/x\xe8"))
readLines(paste0(directory, "/x\xe9"))
sort(sapply(list.files(directory), function(name) as.integer(charToRaw(name)[2]), USE.NAMES = FALSE))
#> [1] "first"
#> [1] 232 233

## files are copied, renamed and removed
paths <- paste0(create_directory(), c("/a\xe9", "/b\xe9", "/c\xe9"))
saveRDS(1:3, paths[1])
c(file.copy(paths[1], paths[2]), file.rename(paths[2], paths[3]), file.remove(paths[1]))
file.exists(paths)
readRDS(paths[3])
#> [1] TRUE TRUE TRUE
#> [1] FALSE FALSE  TRUE
#> [1] 1 2 3

## directories are made, entered and removed
top <- paste0(create_directory(), "/d\xe9")
dir.create(paste0(top, "/e\xe8"), recursive = TRUE)
previous <- setwd(top)
cat("text\n", file = "e\xe8/f")
basename(getwd())
basename(dirname(normalizePath("e\xe8/f")))
list.files(recursive = TRUE)
setwd(previous)
unlink(top, recursive = TRUE)
dir.exists(top)
#> [1] "d\xe9"
#> [1] "e\xe8"
#> [1] "e\xe8/f"
#> [1] FALSE

## a symbolic link keeps its target
link <- paste0(create_directory(), "/link\xe9")
file.symlink("target\xe8", link)
Sys.readlink(link)
#> [1] TRUE
#> [1] "target\xe8"

## a missing file is reported
file.size(paste0(create_directory(), "/x\xe9"))
#> [1] NA

## environment variables and commands keep their bytes
Sys.setenv(BYTES_TEST = "a\xe9")
charToRaw(Sys.getenv("BYTES_TEST"))
charToRaw(system("echo $BYTES_TEST", intern = TRUE))
charToRaw(system("echo 'b\xe8'", intern = TRUE))
Sys.unsetenv("BYTES_TEST")
#> [1] 61 e9
#> [1] 61 e9
#> [1] 62 e8
