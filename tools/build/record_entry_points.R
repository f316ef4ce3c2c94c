# Records the symbols that GNU R's libR.so exports, in any of the given installations, as entry_points.txt:
# a function as `name`, a variable as `name:bytes`. rinst's libR.so has a weak placeholder for each.
#
#   deno task record:entry-points LIBR_SO...

read_symbols <- function(path) {
  lines <- system2("nm", c("--dynamic", "--defined-only", "--format=posix", shQuote(path)), stdout = TRUE)
  fields <- read.table(text = lines, fill = TRUE, col.names = c("name", "kind", "address", "size"), colClasses = "character")
  data.frame(name = fields$name, bytes = ifelse(fields$kind %in% c("T", "W", "i"), 0L, strtoi(fields$size, 16L)))
}

symbols <- aggregate(bytes ~ name, do.call(rbind, lapply(commandArgs(TRUE), read_symbols)), max)
symbols <- symbols[!symbols$name %in% c("_init", "_fini"), ]
entries <- ifelse(symbols$bytes == 0L, symbols$name, paste0(symbols$name, ":", symbols$bytes))
lines <- strwrap(paste(sort(entries, method = "radix"), collapse = " "), 120L)
writeLines(lines, "runtime/native/assets/shim/entry_points.txt")
