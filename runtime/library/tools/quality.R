# The checks of a package's code against its help. Each is a step of `rinst check`, which reads the source.

# The setClass() and setMethod() calls that stand for the S4 metadata of a namespace.
deparseS4Definitions <- function(namespace) {
  classes <- lapply(mget(grep("^[.]__C__", names(namespace), value = TRUE), namespace), function(definition) {
    call("setClass", as.vector(definition@className), slots = as.call(c(quote(c), lapply(definition@slots, as.vector))))
  })
  tables <- mget(grep("^[.]__T__", names(namespace), value = TRUE), namespace)
  methods <- lapply(unlist(lapply(tables, as.list)), function(method) {
    call("setMethod", as.vector(method@generic), as.character(method@defined), call("function", formals(method), NULL))
  })
  unlist(lapply(c(classes, methods), deparse), use.names = FALSE)
}

# The code and help of an installed package, written out again as source.
sourceOfInstalled <- function(package, lib.loc) {
  pages <- Rd_db(package, lib.loc = lib.loc)
  namespace <- loadNamespace(package, lib.loc)
  dir <- file.path(tempfile("source"), package)
  for (folder in c("R", "man", "data")) dir.create(file.path(dir, folder), recursive = TRUE)
  file.copy(file.path(find.package(package, lib.loc), c("DESCRIPTION", "NAMESPACE")), dir)
  for (name in names(pages)) {
    cat(as.character.Rd(pages[[name]], deparse = TRUE), file = file.path(dir, "man", name), sep = "")
  }
  definitions <- lapply(grep("^[.]__", names(namespace), value = TRUE, invert = TRUE), function(name) {
    x <- namespace[[name]]
    value <- if (typeof(x) == "closure") call("function", formals(x), body(x)) else quote(unknown)
    deparse(call("<-", as.name(name), value), control = "keepInteger")
  })
  writeLines(as.character(c(unlist(definitions), deparseS4Definitions(namespace))), file.path(dir, "R", "code.R"))
  dataSets <- getNamespaceInfo(namespace, "lazydata")
  for (name in names(dataSets)) save(list = name, envir = dataSets, file = file.path(dir, "data", paste0(name, ".rda")))
  if (!dir.exists(installedData <- file.path(find.package(package, lib.loc), "data")) || length(dataSets) > 0L)
    return(dir)
  copyContents(installedData, file.path(dir, "data"))
  dir
}

# A table of the findings of some rules, with the lines that describe them as an attribute.
findingsOf <- function(rules, package, dir, lib.loc) {
  if (!missing(package)) {
    if (length(package) != 1L) stop("argument 'package' must be of length 1", call. = FALSE)
    dir <- sourceOfInstalled(package, lib.loc)
    on.exit(unlink(dirname(dir), recursive = TRUE))
  } else if (missing(dir)) {
    stop("you must specify 'package' or 'dir'", call. = FALSE)
  }
  if (!dir.exists(dir)) stop(sprintf("directory '%s' does not exist", dir), call. = FALSE)
  found <- checkRules(normalizePath(dir), rules, c(lib.loc, .libPaths()))
  found$lines <- sub("(documentation|Rd) object '(.*?)([.]Rd)?'", "Rd file '\\2.Rd'", found$lines, perl = TRUE)
  found
}

itemsOfRule <- function(found, rule, page = found$group) unique(found$item[found$rule == rule & found$group == page])

# One element for each help page with findings.
byPage <- function(found, class, describe) {
  pages <- unique(found$group)
  structure(lapply(pages, describe), names = if (length(pages) > 0L) pages, lines = found$lines, class = class)
}

formatFindings <- function(x, ...) attr(x, "lines")

printFindings <- function(x, ...) {
  writeLines(attr(x, "lines"))
  invisible(x)
}

undoc <- function(package, dir, lib.loc = NULL) {
  rules <- paste0("undocumented-", c("object", "data", "class", "method"))
  found <- findingsOf(rules, package, dir, lib.loc)
  structure(lapply(rules, itemsOfRule, found = found),
    names = c("code objects", "data sets", "S4 classes", "S4 methods"), lines = found$lines, class = "undoc")
}

codoc <- function(package, dir, lib.loc = NULL, use.values = NULL, verbose = getOption("verbose")) {
  if (!is.null(use.values)) stop("codoc(use.values = ) is not implemented in rinst")
  found <- findingsOf(c("usage-without-code", "usage-without-data", "codoc-arguments"), package, dir, lib.loc)
  byPage(found, "codoc", function(page) {
    lapply(sub("\n.*", "", found$item[found$group == page]), function(name) list(name = name))
  })
}

# The findings of `rules` by help page, as an object of class `class` that formats as their description.
describeFindings <- function(class, rules, package, dir, lib.loc) {
  found <- findingsOf(rules, package, dir, lib.loc)
  byPage(found, class, function(page) found$item[found$group == page])
}

codocData <- function(package, lib.loc = NULL) describeFindings("codocData", "codoc-columns", package, , lib.loc)

codocClasses <- function(package, lib.loc = NULL) describeFindings("codocClasses", "codoc-slots", package, , lib.loc)

.check_Rd_metadata <- function(package, dir, lib.loc = NULL) {
  describeFindings("check_Rd_metadata", c("duplicate-name", "duplicate-alias"), package, dir, lib.loc)
}

.check_Rd_xrefs <- function(package, dir, lib.loc = NULL) {
  describeFindings("check_Rd_xrefs", "missing-link", package, dir, lib.loc)
}

checkDocFiles <- function(package, dir, lib.loc = NULL, chkInternal = NULL) {
  if (isTRUE(chkInternal)) stop("checkDocFiles(chkInternal = TRUE) is not implemented in rinst")
  rules <- c(missing = "undocumented-argument", duplicated = "duplicate-argument", overdoc = "surplus-argument",
    unaliased = "usage-without-alias", assignments = "usage-assignment")
  found <- findingsOf(c(rules, "usage-syntax"), package, dir, lib.loc)
  byPage(found, "checkDocFiles", function(page) lapply(rules, itemsOfRule, found = found, page = page))
}

checkDocStyle <- function(package, dir, lib.loc = NULL) {
  found <- findingsOf("method-full-name", package, dir, lib.loc)
  byPage(found, "checkDocStyle", function(page) list(withFullName = itemsOfRule(found, "method-full-name", page)))
}

checkRdContents <- function(package, dir, lib.loc = NULL, chkInternal = NULL) {
  if (isTRUE(chkInternal)) stop("checkRdContents(chkInternal = TRUE) is not implemented in rinst")
  rules <- c(arguments_with_no_description = "empty-argument", offending_autogenerated_content = "placeholder-text")
  found <- findingsOf(rules, package, dir, lib.loc)
  found$lines <- utils::head(found$lines, -1L)
  byPage(found, "checkRdContents", function(page) lapply(rules, itemsOfRule, found = found, page = page))
}

checkS3methods <- function(package, dir, lib.loc = NULL) {
  found <- findingsOf("s3-arguments", package, dir, lib.loc)
  pairs <- lapply(strsplit(gsub("\n {3,}", " ", found$item), "\n", fixed = TRUE), function(lines) {
    formals <- strsplit(gsub("^ *function\\(|\\)$", "", lines[c(2L, 4L)]), ", ")
    structure(formals, names = sub(":$", "", lines[c(1L, 3L)]))
  })
  names(pairs) <- vapply(pairs, function(pair) names(pair)[[2L]], "")
  lines <- utils::head(found$lines, -1L)
  structure(pairs, lines = lines, class = "checkS3methods")
}

checkReplaceFuns <- function(package, dir, lib.loc = NULL) {
  found <- findingsOf("replacement-value", package, dir, lib.loc)
  structure(sort(found$item, method = "radix"), lines = found$lines, class = "checkReplaceFuns")
}

checkFF <- function(package, dir, file, lib.loc = NULL, registration = FALSE, check_DUP = FALSE,
                    verbose = getOption("verbose")) {
  if (!missing(file) || registration) stop("checkFF() with 'file' or 'registration' is not implemented in rinst")
  rules <- paste0("foreign-", c("without-package", "to-base", "to-other", "undeclared", if (check_DUP) "dup"))
  found <- findingsOf(rules, package, dir, lib.loc)
  structure(lapply(found$item[found$rule != "foreign-undeclared"], str2lang), lines = found$lines, class = "checkFF")
}

format.codocData <- formatFindings

format.codocClasses <- formatFindings

format.check_Rd_metadata <- formatFindings

format.check_Rd_xrefs <- formatFindings

format.undoc <- formatFindings

print.undoc <- printFindings

format.checkDocFiles <- formatFindings

print.checkDocFiles <- printFindings

format.checkDocStyle <- formatFindings

print.checkDocStyle <- printFindings

format.checkRdContents <- formatFindings

print.checkRdContents <- printFindings

format.checkS3methods <- formatFindings

print.checkS3methods <- printFindings

format.checkReplaceFuns <- formatFindings

print.checkReplaceFuns <- printFindings

format.checkFF <- formatFindings

print.checkFF <- printFindings

print.codoc <- printFindings
