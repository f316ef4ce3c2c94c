# The tables of data/, which `deno task record:tools-data` writes.

readDataTable <- function(name, ...) {
  utils::read.delim(system.file("data", name, package = "tools", mustWork = TRUE), skip = 1L, quote = "", ...)
}

Adobe_glyphs <- readDataTable("adobe_glyphs.tsv", colClasses = "character", na.strings = "")

charset_to_Unicode <- structure(as.matrix(readDataTable("charsets.tsv", row.names = sprintf("%02x", 0:255))),
  class = c("noquote", "hexmode"))
