## memCompress and memDecompress round-trip
bytes <- as.raw(seq_len(300000) %% 251)
identical(memDecompress(memCompress(bytes, "zstd")), bytes)
#> [1] TRUE

## zstdfile appends frames that file reads
path <- tempfile()
for (mode in c("w", "a")) {
  connection <- zstdfile(path, mode)
  writeLines(mode, connection)
  close(connection)
}
readBin(path, raw(), 4)
readLines(path)
#> [1] 28 b5 2f fd
#> [1] "w" "a"

## saveRDS and save write zstd
path <- tempfile()
saveRDS(letters, path, compress = "zstd")
readRDS(path)[26]
value <- 1
save(value, file = path, compress = "zstd")
print(load(path))
#> [1] "z"
#> [1] "value"

## a truncated frame is an error
frame <- memCompress(as.raw(seq_len(300000) %% 251), "zstd")
inherits(try(memDecompress(head(frame, -5), "zstd"), silent = TRUE), "try-error")
#> [1] TRUE
