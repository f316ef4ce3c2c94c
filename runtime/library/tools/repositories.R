# The index of a CRAN-style repository, and the dependencies among its packages.

indexFields <- c(
  "Package", "Version", "Priority", "Depends", "Imports", "LinkingTo", "Suggests", "Enhances", "License",
  "License_is_FOSS", "License_restricts_use", "OS_type", "Archs", "MD5sum", "NeedsCompilation"
)

write_PACKAGES <- function(dir = ".", fields = NULL, type = c("source", "mac.binary", "win.binary"), verbose = FALSE,
                           unpacked = FALSE, subdirs = FALSE, latestOnly = TRUE, addFiles = FALSE,
                           rds_compress = "xz", validate = FALSE) {
  if (match.arg(type) != "source") stop("an index of binary packages is not implemented in rinst")
  if (validate) stop("'validate' is not implemented in rinst; use rinst check")
  fields <- unique(c(indexFields, fields, "File", "Path"))
  places <- if (isTRUE(subdirs)) list.dirs(dir, full.names = FALSE) else if (is.character(subdirs)) subdirs else ""
  rows <- list()
  for (place in places) {
    for (file in list.files(file.path(dir, place), if (!unpacked) "_.*\\.tar\\.(gz|bz2|xz)$", full.names = TRUE)) {
      if (unpacked && !file.exists(file.path(file, "DESCRIPTION"))) next
      if (verbose) message("  ", basename(file))
      source <- if (unpacked) file else workingCopy(file)
      row <- structure(readDescription(source, file)[fields], names = fields)
      if (is.na(row[["NeedsCompilation"]])) {
        row[["NeedsCompilation"]] <- if (dir.exists(file.path(source, "src"))) "yes" else "no"
      }
      if (!unpacked) {
        unlink(dirname(source), recursive = TRUE)
        row[["MD5sum"]] <- md5sum(file)
      }
      row[c("File", "Path")] <- c(if (addFiles) basename(file) else NA, if (nzchar(place)) place else NA)
      rows[[length(rows) + 1L]] <- row
    }
  }
  if (length(rows) == 0L) return(invisible(0L))
  index <- do.call(rbind, rows)
  if (latestOnly) index <- utils:::latestVersions(index)
  write.dcf(index, file.path(dir, "PACKAGES"))
  write.dcf(index, compressed <- gzfile(file.path(dir, "PACKAGES.gz"), "wt"))
  close(compressed)
  saveRDS(index, file.path(dir, "PACKAGES.rds"), compress = rds_compress)
  invisible(nrow(index))
}

dependencyKinds <- function(which) {
  strong <- c("Depends", "Imports", "LinkingTo")
  if (length(which) > 1L) return(which)
  switch(which, strong = strong, most = c(strong, "Suggests"), all = c(strong, "Suggests", "Enhances"), which)
}

# For each package of an index, the names of those it depends on.
directDependencies <- function(db, which) {
  entries <- db[, dependencyKinds(which), drop = FALSE]
  entries[is.na(entries)] <- ""
  joined <- gsub("\\([^)]*\\)|[[:space:]]", "", do.call(paste, c(asplit(entries, 2L), sep = ",")))
  structure(lapply(strsplit(joined, ",", fixed = TRUE), setdiff, c("", "R")), names = unname(db[, "Package"]))
}

package_dependencies <- function(packages = NULL, db = NULL, which = "strong", recursive = FALSE, reverse = FALSE,
                                 verbose = getOption("verbose")) {
  if (is.null(db)) db <- utils::available.packages()
  graph <- function(which) {
    edges <- directDependencies(db, which)
    if (reverse) split(rep(names(edges), lengths(edges)), factor(unlist(edges), unique(names(edges)))) else edges
  }
  first <- graph(which)
  later <- if (is.character(recursive)) graph(recursive) else if (recursive) first
  if (is.null(packages)) packages <- names(first)
  sapply(packages, simplify = FALSE, function(package) {
    found <- fresh <- first[[package]]
    while (length(fresh <- setdiff(unlist(later[fresh]), found)) > 0L) found <- c(found, fresh)
    found
  })
}

dependsOnPkgs <- function(pkgs, dependencies = "strong", recursive = TRUE, lib.loc = NULL,
                          installed = utils::installed.packages(lib.loc, fields = "Enhances")) {
  as.character(unique(unlist(package_dependencies(pkgs, installed, dependencies, recursive, reverse = TRUE))))
}

# An entry is an item, white space and a description, which indented lines continue.
read.00Index <- function(file) {
  lines <- grep("[^[:space:]]", readLines(file, warn = FALSE), value = TRUE)
  entries <- vapply(split(trimws(lines), cumsum(!grepl("^[[:space:]]", lines))), paste, "", collapse = " ")
  entries <- grep("[[:space:]]", unname(entries), value = TRUE)
  cbind(Item = sub("[[:space:]].*", "", entries), Description = sub("^[^[:space:]]*[[:space:]]*", "", entries))
}

# Every tarball is read again, which gives the result of strict mode in both modes.
update_PACKAGES <- function(dir = ".", fields = NULL, type = c("source", "mac.binary", "win.binary"),
                            verbose.level = as.integer(dryrun), latestOnly = TRUE, addFiles = FALSE,
                            rds_compress = "xz", strict = TRUE, dryrun = FALSE) {
  if (dryrun) {
    tarballs <- list.files(dir, "_.*\\.tar\\.(gz|bz2|xz)$", full.names = TRUE)
    dir.create(dir <- tempfile("dryrun"))
    on.exit(unlink(dir, recursive = TRUE))
    if (length(tarballs) > 0L) file.symlink(normalizePath(tarballs), dir)
  }
  count <- write_PACKAGES(dir, fields, type, verbose.level > 1L, latestOnly = latestOnly, addFiles = addFiles,
    rds_compress = rds_compress)
  if (verbose.level > 0L) message("Final updated PACKAGES db contains ", count, " entries.")
  invisible(count)
}

getDepList <- function(depMtrx, instPkgs, recursive = TRUE, local = TRUE, reduce = TRUE, lib.loc = NULL) {
  .Defunct("dependsOnPkgs() or package_dependencies()")
}

pkgDepends <- function(pkg, recursive = TRUE, local = TRUE, reduce = TRUE, lib.loc = NULL) {
  .Defunct("package_dependencies()")
}

vignetteDepends <- function(vignette, recursive = TRUE, reduce = TRUE, local = TRUE, lib.loc = NULL) {
  .Defunct("vignetteInfo()$depends or package_dependencies()")
}

package.dependencies <- function(x, check = FALSE, depLevel = c("Depends", "Imports", "Suggests")) {
  .Defunct("package_dependencies")
}

installFoundDepends <- function(depPkgList, ...) .Defunct()
