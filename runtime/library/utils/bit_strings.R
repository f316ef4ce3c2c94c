# The bit patterns of numbers, most significant bit first.

bitstring <- function(x) UseMethod("bitstring")

bitstring.default <- function(x) stop("Unsupported object")

createBitstring <- function(x) {
  formatElement <- function(value) paste(rev(as.integer(rawToBits(writeBin(value, raw(), endian = "little")))),
    collapse = "")
  structure(vapply(as.vector(x), formatElement, ""), type = typeof(x), class = "bitstring")
}

bitstring.raw <- function(x) createBitstring(x)

bitstring.integer <- function(x) createBitstring(x)

bitstring.numeric <- function(x) createBitstring(x)

format.bitstring <- function(x, sep = " ", ...) {
  bits <- as.vector(x)
  switch(attr(x, "type"),
    double = paste(substr(bits, 1L, 1L), substr(bits, 2L, 12L), substring(bits, 13L), sep = sep),
    integer = paste(substr(bits, 1L, 1L), substring(bits, 2L), sep = sep),
    bits
  )
}

print.bitstring <- function(x, ...) {
  writeLines(format(x, ...))
  invisible(x)
}
