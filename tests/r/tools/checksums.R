## checksums of bytes
tools::md5sum(bytes = as.raw(1))
tools::sha256sum(bytes = as.raw(1))
#> [1] "55a54008ad1ba589aa210d2629c1df41"
#> [1] "4bf5122f344554c53bde2ebb8cd2b7e3d1600ad631c385a5d7cce23c7785459a"

## sha256sum of a file
writeLines("text", file <- tempfile())
unname(tools::sha256sum(file))
#> [1] "b9e68e1bea3e5b19ca6b2f98b73a54b73daafaa250484902e09982e07a12e733"

## files and bytes exclude each other
tools::md5sum("a", as.raw(1))
#> Error in tools::md5sum("a", as.raw(1)) : 
#>   'files' and 'bytes' are mutually exclusive
