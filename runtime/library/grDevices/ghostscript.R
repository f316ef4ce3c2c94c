# Font embedding, which Ghostscript does.

embedFonts <- function(file, format, outfile = file, fontpaths = character(), options = character()) {
  if (!is.character(file) || length(file) != 1L || !nzchar(file)) stop("'file' must be a non-empty character string")
  executable <- tools::find_gs_cmd()
  if (!nzchar(executable)) stop("GhostScript was not found")
  if (missing(format)) format <- c(ps = "ps2write", eps = "ps2write", pdf = "pdfwrite")[tools::file_ext(file)]
  if (!is.character(format) || is.na(format)) stop("invalid output format")
  output <- tempfile("Rembed")
  on.exit(unlink(output))
  searchPath <- if (length(fontpaths) > 0L) shQuote(paste0("-sFONTPATH=", paste(fontpaths, collapse = ":")))
  command <- paste(c(shQuote(executable), "-dNOPAUSE -dBATCH -q -dAutoRotatePages=/None",
    shQuote(paste0(c("-sDEVICE=", "-sOutputFile="), c(format, output))), searchPath, options,
    shQuote(normalizePath(file, mustWork = TRUE))), collapse = " ")
  status <- system(command)
  if (status != 0L) stop(sprintf("status %d in running command '%s'", status, command))
  if (!file.copy(output, outfile, overwrite = TRUE)) stop(sprintf("cannot write file '%s'", outfile))
  invisible(command)
}

# rinst's PDF files hold glyphs as outlines, so they have no glyph fonts to find.
embedGlyphs <- function(file, glyphInfo, outfile = file, options = character()) {
  if (inherits(glyphInfo, "RGlyphInfo")) glyphInfo <- list(glyphInfo)
  if (!all(vapply(glyphInfo, inherits, NA, "RGlyphInfo"))) stop("Invalid 'glyphInfo'")
  files <- unlist(lapply(glyphInfo, function(info) lapply(info$fonts, `[[`, "file")))
  embedFonts(file, "pdfwrite", outfile, unique(dirname(files)), options)
}
