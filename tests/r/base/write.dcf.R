## useBytes writes Latin-1 text unconverted
path <- tempfile()
write.dcf(list(A = iconv("é", "UTF-8", "latin1")), path, useBytes = TRUE, keep.white = "A")
file.size(path)
#> [1] 6

## append adds a record to the file
path <- tempfile()
for (value in 1:2) write.dcf(list(A = value), path, append = TRUE)
readLines(path)
#> [1] "A: 1" "A: 2"
