# `deno task docs:missing` runs this in rinst to write docs/missing.md.

packages <- c("base", "methods", "utils", "stats", "graphics", "grDevices", "tools", "parallel", "splines", "stats4",
  "grid", "compiler")
lines <- c(
  "# What is missing", "",
  paste(
    "The names that GNU R 4.5.3's packages export and rinst lacks. Calling one raises an error that says so.",
    "`tcltk` is missing. `deno task docs:missing` writes this page."
  )
)
for (package in packages) {
  exported <- if (package == "base") ls(baseenv(), all.names = TRUE) else getNamespaceExports(package)
  missing <- sort(intersect(.unimplementedExports(package), exported), method = "radix")
  missing <- missing[!startsWith(missing, ".__")]
  if (length(missing) > 0L) lines <- c(lines, "", paste("##", package), "", strwrap(toString(sprintf("`%s`", missing)), 120))
}
writeLines(lines, "docs/missing.md")
