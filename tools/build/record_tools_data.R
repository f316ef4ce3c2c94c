# `deno task record:tools-data` runs this in GNU R to write the tables of runtime/library/tools/data/,
# and the index of help topics that documentation tools read from each base package.

write_table <- function(table, name, credit) {
  connection <- file(file.path("runtime/library/tools/data", name), "w")
  on.exit(close(connection))
  writeLines(paste("#", credit), connection)
  write.table(table, connection, sep = "\t", quote = FALSE, na = "", row.names = FALSE)
}

dir.create("runtime/library/tools/data", showWarnings = FALSE)
fields <- c("Name", "Abbrev", "Version", "SSS", "FOSS", "Extensible", "Restricts_use")
write_table(read.dcf(file.path(R.home("share"), "licenses", "license.db"), fields), "licenses.tsv",
  "The licenses that R knows, from the license database of the R Core Team.")
write_table(tools::Adobe_glyphs, "adobe_glyphs.tsv",
  "The Adobe Glyph List. Copyright Adobe Systems Incorporated, under the BSD 3-clause license.")
write_table(unclass(tools::charset_to_Unicode), "charsets.tsv",
  "The code point of each byte in single-byte character sets, from the mapping tables of the Unicode Consortium.")

for (package in tools::standard_package_names()$base) {
  dir.create(directory <- file.path("runtime/library", package, "help"), showWarnings = FALSE)
  saveRDS(readRDS(system.file("help", "aliases.rds", package = package)), file.path(directory, "aliases.rds"))
}
