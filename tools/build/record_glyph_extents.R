# Records the top and bottom of each glyph of the standard PDF fonts, from Adobe's AFM files as GNU R installs them.
fonts <- c(paste0(rep(c("Helvetica", "Courier"), each = 4L), c("", "-Bold", "-Oblique", "-BoldOblique")),
  paste0("Times-", c("Roman", "Bold", "Italic", "BoldItalic")), "Symbol")

describe_font <- function(font) {
  lines <- grep("^C ", readLines(system.file("afm", paste0(font, ".afm.gz"), package = "grDevices")), value = TRUE)
  extents <- sub("^.*; N (\\S+) ; B \\S+ (\\S+) \\S+ (\\S+) ;.*$", "\\1 \\3 \\2", lines)
  paste(c(font, extents), collapse = "\t")
}
writeLines(vapply(fonts, describe_font, ""), "runtime/graphics/assets/glyph_extents.tsv")
