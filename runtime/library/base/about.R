# What rinst says about itself where GNU R describes its own build.

is.R <- function() .Defunct()

licence <- function() cat("\nrinst is distributed under the terms of the MIT licence.\n\n")
license <- licence

contributors <- function() {
  cat("rinst is an independent implementation of R, which was created by Ross Ihaka and Robert Gentleman",
      "and is developed by the R Core Team.", sep = "\n")
}

# rinst links to none of these libraries, which GNU R reports with an empty string.
extSoftVersion <- function() {
  libraries <- c("zlib", "bzlib", "xz", "libdeflate", "PCRE", "ICU", "TRE", "iconv", "readline", "BLAS")
  structure(character(length(libraries)), names = libraries)
}

# No C or Fortran compiler builds rinst.
R_compiled_by <- function() c(C = "", Fortran = "")

La_library <- function() .describeLapack()$path

La_version <- function() .describeLapack()$version

# The libraries whose GNU R may have a LAPACK. Resolving .libPaths() would take longer than most decompositions.
.listLibraryCandidates <- function() {
  .packageState$paths %||% unlist(strsplit(Sys.getenv(c("R_LIBS", "R_LIBS_USER", "R_LIBS_SITE")), ":", fixed = TRUE))
}

libcurlVersion <- function() ""

Sys.setLanguage <- function(lang, unset = "en") {
  stopifnot(is.character(lang), length(lang) == 1L, grepl("^[a-z][a-z]", lang) || lang == "C")
  if (!grepl("^(en|C$)", lang)) warning("rinst has messages in English only")
  before <- Sys.getenv("LANGUAGE", unset)
  invisible(structure(if (nzchar(before)) before else unset, ok = Sys.setenv(LANGUAGE = lang)))
}
