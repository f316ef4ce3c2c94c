source_file <- srcfilecopy("a.R", c("one", "two", "three"))

## srcref completes four and six positions to eight
for (size in c(4, 6, 8)) print(c(unclass(srcref(source_file, seq_len(size) + 0))))
names(attributes(srcref(source_file, 1:4)))
#> [1] 1 2 3 4 2 4 1 3
#> [1] 1 2 3 4 5 6 1 3
#> [1] 1 2 3 4 5 6 7 8
#> [1] "srcfile" "class"  

## srcref validates its arguments
srcref("a.R", 1:4)
srcref(source_file, 1:5)
#> Error in srcref("a.R", 1:4) : inherits(srcfile, "srcfile") is not TRUE
#> Error in srcref(source_file, 1:5) : 
#>   length(lloc) %in% c(4L, 6L, 8L) is not TRUE

## getSrcLines clips the range to the lines of a copy
getSrcLines(source_file, 2, 9)
getSrcLines(source_file, 3, 2)
getSrcLines(source_file, 5, 6)
getSrcLines(srcfilealias("b.R", source_file), 1, 1)
#> [1] "two"   "three"
#> character(0)
#> character(0)
#> [1] "one"

## getSrcLines reads a file and leaves its connection as it was
path <- tempfile()
writeLines(letters[1:4], path)
on_disk <- srcfile(path)
getSrcLines(on_disk, 2, 3)
is.null(on_disk$conn)
open(on_disk, 1)
c(getSrcLines(on_disk, 3, 3), getSrcLines(on_disk, 1, 2), on_disk$line)
close(on_disk)
#> [1] "b" "c"
#> [1] TRUE
#> [1] "c" "a" "b" "3"

## summary of a srcfile shows timestamp and encodings
described <- srcfile("/absent/a.R", "latin1", "UTF-8")
described$timestamp <- as.POSIXct("2020-01-02 03:04:05", "UTC")
summary(described)
described$timestamp <- NULL
described$Enc <- "latin1"
summary(described)
#> /absent/a.R 
#> Timestamp: 2020-01-02 03:04:05 UTC
#> Encoding: "latin1", re-encoded to "UTF-8"
#> /absent/a.R 
#> Encoding: "latin1"
