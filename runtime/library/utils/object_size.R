# Byte counts in the units of three standards.

sizeUnits <- list(
  SI = c("B", "kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"),
  IEC = c("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB", "ZiB", "YiB"),
  legacy = c("b", "Kb", "Mb", "Gb", "Tb", "Pb")
)

format.object_size <- function(x, units = "b", standard = "auto", digits = 1L, ...) {
  units <- match.arg(units, unique(c("auto", unlist(sizeUnits), "KB")))
  standard <- match.arg(standard, c("auto", "legacy", "IEC", "SI"))
  if (standard == "auto") {
    if (units == "kB") stop("For SI units, specify 'standard = \"SI\"'")
    standard <- if (endsWith(units, "iB")) "IEC" else "legacy"
  }
  known <- sizeUnits[[standard]]
  base <- if (standard == "SI") 1000 else 1024
  bytes <- as.numeric(x)
  power <- if (units == "auto") sum(bytes >= base^seq_along(known[-1L])) else match(toupper(units), toupper(known)) - 1L
  if (is.na(power)) stop(sprintf("Unit %s is not part of standard %s", sQuote(units), sQuote(standard)))
  paste(round(bytes / base^power, digits), if (power == 0L && standard == "legacy") "bytes" else known[power + 1L])
}

print.object_size <- function(x, quote = FALSE, units = "b", standard = "auto", digits = 1L, ...) {
  text <- format.object_size(x, units = units, standard = standard, digits = digits)
  if (quote) print.default(text, ...) else writeLines(text)
  invisible(x)
}
