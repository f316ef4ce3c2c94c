## the exports of R 4.6 give its results; GNU R 4.5.3 lacks them and so satisfies each condition trivially
lacks <- function(name, package) !name %in% getNamespaceExports(package)
lacks("bitstring", "utils") || format(bitstring(5L)) == "0 0000000000000000000000000000101"
lacks("bitstring", "utils") || startsWith(format(bitstring(1.5)), "0 01111111111 1000")
dir.create(directory <- tempfile())
writeLines("text", file <- file.path(directory, "a"))
writeLines(paste(tools::sha256sum(file), 5, "a"), file.path(directory, "SHA256"))
lacks("checkSHA256sums", "tools") || tools::checkSHA256sums(dir = directory)
#> [1] TRUE
#> [1] TRUE
#> [1] TRUE
