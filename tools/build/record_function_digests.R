# Writes runtime/library/base/function_digests.R from GNU R. Run from the project's root.

source("runtime/library/base/copied_functions.R")

digests <- unlist(lapply(c("base", "stats", "utils"), function(package) {
  exports <- mget(ls(paste0("package:", package)), as.environment(paste0("package:", package)))
  closures <- Filter(function(value) typeof(value) == "closure", exports)
  mapply(.digestFunction, names(closures), closures)
}))

writeLines(c(
  "# `deno task record:digests` writes this file: the `.digestFunction` of GNU R's functions in base, stats and utils.",
  "",
  ".gnuFunctionDigests <- c(",
  strwrap(toString(sprintf("%.0f", sort(unique(digests)))), 120, indent = 2, exdent = 2),
  ")"
), "runtime/library/base/function_digests.R")
