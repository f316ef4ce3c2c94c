# Writes runtime/library/PKG/exports.txt from GNU R: one line per exported name, then one line
# `generic<TAB>class<TAB>function` per registered S3 method. Run from the project's root.

packages <- c(
  "base", "stats", "utils", "methods", "graphics", "grDevices", "datasets", "tools", "compiler", "parallel",
  "splines", "stats4", "grid", "tcltk"
)

exported_names <- function(package) {
  switch(package,
    base = ls(baseenv(), all.names = TRUE),
    datasets = ls(getNamespaceInfo("datasets", "lazydata"), all.names = TRUE),
    getNamespaceExports(package)
  )
}

registered_methods <- function(package) {
  methods <- if (package == "base") .S3_methods_table else getNamespaceInfo(package, "S3methods")
  if (nrow(methods) == 0L) return(character())
  generic <- as.character(methods[, 1L])
  class <- as.character(methods[, 2L])
  name <- paste(generic, class, sep = ".")
  if (package != "base") {
    given <- vapply(methods[, 3L], function(method) if (is.character(method)) method else NA_character_, "")
    name[!is.na(given)] <- given[!is.na(given)]
  }
  paste(generic, class, name, sep = "\t")
}

# What R 4.6 added to a package and rinst has too.
later_names <- list(stats = c("free1way", "power.free1way.test", "ppplot", "rfree1way"),
  utils = c("bitstring", "RtangleOptions", "SweaveGetSourceName"), tools = c("checkSHA256sums", "verifySHA256signature"))

later_methods <- list(stats = local({
  generic <- c(rep("free1way", 4L), "print", "coef", "confint", "logLik", "model.frame", "model.matrix", "plot", "print",
               "summary", "terms", "vcov")
  class <- c("factor", "formula", "numeric", "table", "summary.free1way", rep("free1way", 10L))
  sprintf("%1$s\t%2$s\t%1$s.%2$s", generic, class)
}), utils = sprintf("%1$s\t%2$s\t%1$s.%2$s", c(rep("bitstring", 4L), "format", "print"),
  c("default", "integer", "numeric", "raw", "bitstring", "bitstring")))

sorted <- function(lines) sort(unique(lines), method = "radix")

for (package in packages) {
  suppressWarnings(loadNamespace(package))
  folder <- file.path("runtime", "library", package)
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  names <- sorted(c(exported_names(package), later_names[[package]]))
  methods <- sorted(c(registered_methods(package), later_methods[[package]]))
  writeLines(c(names, methods), file.path(folder, "exports.txt"))
}
