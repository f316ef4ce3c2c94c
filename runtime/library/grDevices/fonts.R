# The font databases. Devices draw every family with the nearest of rinst's sans-serif, serif and monospaced fonts.

Type1Font <- function(family, metrics, encoding = "default") {
  if (!is.character(family) || length(family) != 1L) stop("invalid family name in font specification")
  if (!is.character(metrics) || length(metrics) < 4L) stop("invalid metric information in font specification")
  structure(list(family = family, metrics = c(metrics, "Symbol.afm")[1:5], encoding = encoding), class = "Type1Font")
}

CIDFont <- function(family, cmap, cmapEncoding, pdfresource = "") {
  structure(list(family = family, metrics = c("", "", "", "", "Symbol.afm"), cmap = cmap, cmapEncoding = cmapEncoding,
    pdfresource = pdfresource), class = "CIDFont")
}

standardFonts <- local({
  described <- function(family, plain, slant) {
    Type1Font(family, paste0(family, c(plain, "-Bold", paste0(c("-", "-Bold"), slant)), ".afm"))
  }
  times <- described("Times", "-Roman", "Italic")
  helvetica <- described("Helvetica", "", "Oblique")
  courier <- described("Courier", "", "Oblique")
  list(serif = times, sans = helvetica, mono = courier, Courier = courier, Helvetica = helvetica, Times = times)
})

fontDatabases <- list2env(list(
  pdf = standardFonts,
  postscript = standardFonts,
  quartz = lapply(standardFonts[1:3], function(font) sub(".afm", "", font$metrics[1:4], fixed = TRUE))
))

# Lists a database's fonts, looks some up by name, or adds named ones.
useFontDatabase <- function(database, given, isFont) {
  fonts <- fontDatabases[[database]]
  if (!length(given)) return(fonts)
  if (is.null(names(given))) {
    if (!all(vapply(given, is.character, NA))) stop("invalid arguments (must be font names)", call. = FALSE)
    return(fonts[unlist(given)])
  }
  if (!all(nzchar(names(given)), vapply(given, isFont, NA))) stop("invalid arguments (need named fonts)", call. = FALSE)
  fonts[names(given)] <- given
  invisible(fontDatabases[[database]] <- fonts)
}

isPostScriptFont <- function(x) inherits(x, c("Type1Font", "CIDFont"))

pdfFonts <- function(...) useFontDatabase("pdf", list(...), isPostScriptFont)

postscriptFonts <- function(...) useFontDatabase("postscript", list(...), isPostScriptFont)

quartzFonts <- function(...) useFontDatabase("quartz", list(...), is.character)

quartzFont <- function(family) {
  if (!is.character(family) || length(family) != 4L) stop("invalid Quartz font:  must be 4 strings")
  family
}

cairoSymbolFont <- function(family, usePUA = TRUE) structure(family, usePUA = usePUA, class = "CairoSymbolFont")

Hershey <- list(
  typeface = c("serif", "sans serif", "script", "gothic english", "gothic german", "gothic italian", "serif symbol",
    "sans serif symbol"),
  fontindex = c("plain", "italic", "bold", "bold italic", "cyrillic", "oblique cyrillic", "EUC"),
  allowed = cbind(rep(1:8, c(7L, 4L, 3L, 1L, 1L, 1L, 4L, 2L)), sequence(c(7L, 4L, 3L, 1L, 1L, 1L, 4L, 2L)))
)
