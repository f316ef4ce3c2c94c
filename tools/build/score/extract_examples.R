# Usage: Rscript extract_examples.R PACKAGE DIRECTORY
# Runs in GNU R, and writes one script for each help page of PACKAGE whose examples can be scored.

# Examples that use these names reach the network, or describe the installation and not the language.
excluded_names <- c(
  "nsl", "url", "download.file", "curlGetHeaders", "socketConnection", "serverSocket", "make.socket", "browseURL",
  "available.packages", "getCRANmirrors", "makeCluster", "makePSOCKcluster", "CRAN_package_db", "RSiteSearch",
  "contrib.url", "startDynamicHelp", "R.home", "R.version", "R.Version", "R.version.string", "sessionInfo",
  "installed.packages", "help", "help.search", "example", "demo", "vignette", "apropos", "searchpaths", "builtins",
  "extSoftVersion", "La_library", "La_version", "libcurlVersion", "pcre_config", "grSoftVersion", "capabilities",
  "Sys.info", "gc", "gcinfo", "memory.profile", "Cstack_info", ".Library", ".libPaths", "getLoadedDLLs",
  "getDLLRegisteredRoutines", "citation", "news", "Rd_db", "packageDescription", "maintainer", "license",
  "contributors", ".Internal", "checkRVersion"
)
# The examples of a base package must also do without other packages and without the files of GNU R.
excluded_in_base <- c(
  "MASS", "Matrix", "lattice", "nlme", "survival", "mgcv", "cluster", "boot", "rpart", "nnet", "foreign", "KernSmooth",
  "tcltk", "grid", "codetools", "system.file", "package:base", "package:stats"
)

package <- commandArgs(TRUE)[[1L]]
output_directory <- commandArgs(TRUE)[[2L]]
excluded <- c(excluded_names, if (identical(packageDescription(package)$Priority, "base")) excluded_in_base)

is_scorable <- function(file) {
  code <- if (file.exists(file)) tryCatch(parse(file, keep.source = TRUE, encoding = "UTF-8"), error = function(e) NULL)
  tokens <- if (length(code) > 0L) gsub("[\"']", "", getParseData(code)$text)
  length(tokens) > 0L && !any(tokens %in% excluded | grepl("^(https?|ftp)://", tokens))
}

pages <- tools::Rd_db(package)
for (name in names(pages)) {
  file <- tempfile()
  tools::Rd2ex(pages[[name]], file, commentDonttest = TRUE)
  if (!is_scorable(file)) next
  prologue <- sprintf("suppressPackageStartupMessages(library(%s)); set.seed(1)", package)
  script <- file.path(output_directory, paste0(tools::file_path_sans_ext(basename(name)), ".R"))
  writeLines(c(prologue, readLines(file), 'base::cat("end of page\\n")'), script, useBytes = TRUE)
}
