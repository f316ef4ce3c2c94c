# Writes tools/check/assets/ from GNU R: what the package checker knows about R itself. Run from the project's root.

assets <- file.path("tools", "check", "assets")
standard <- function(priority) sort(unique(rownames(installed.packages(priority = priority))), method = "radix")
write_lines <- function(lines, ...) writeLines(sort(unique(lines), method = "radix"), file.path(assets, ...))

# One line per object: its name, its kind, and the names of its arguments.
describe <- function(name, namespace, exported) {
  if (!name %in% exported) return(paste(name, "private", sep = "\t"))
  x <- getExportedValue(namespace, name)
  if (!is.function(x)) return(paste(name, "variable", sep = "\t"))
  if (is.null(args(x))) return(paste(name, "syntax", sep = "\t"))
  kind <- if (is.primitive(x)) "primitive" else if ("UseMethod" %in% all.names(body(x))) "generic" else "function"
  paste(c(name, kind, names(formals(args(x)))), collapse = "\t")
}

for (package in standard("base")) {
  namespace <- suppressWarnings(loadNamespace(package))
  exported <- getNamespaceExports(namespace)
  if (package != "base") exported <- c(exported, ls(getNamespaceInfo(namespace, "lazydata")))
  names <- grep("^[.]__", c(exported, ls(namespace, all.names = TRUE)), value = TRUE, invert = TRUE)
  write_lines(vapply(names, describe, "", namespace, exported), "base", paste0(package, ".txt"))
}

# One line per package: its name, then every topic and help file that a link may name.
topics <- vapply(standard("high"), function(package) {
  aliases <- readRDS(system.file("help", "aliases.rds", package = package))
  paste(c(package, sort(unique(c(names(aliases), aliases)), method = "radix")), collapse = "\t")
}, "")
write_lines(topics, "help_topics.txt")

# One line per licence: its version, whether a file may extend it, then its names.
licences <- read.dcf(file.path(R.home("share"), "licenses", "license.db"))
licences[is.na(licences)] <- ""
write_lines(
  do.call(paste, c(asplit(licences[, c("Version", "Extensible", "Name", "Abbrev", "SSS")], 2L), sep = "\t")),
  "licences.txt"
)

write_lines(tools::nonS3methods(NULL), "not_methods.txt")
