# Making a package's source tarball.

neverPacked <- c(
  "(^|/)(CVS|\\.svn|\\.git|\\.hg|\\.bzr|_darcs|\\.arch-ids|\\.metadata|check|chm|[^/]*\\.Rcheck|[^/]*[oO]ld)/$",
  "(^|/)\\.(Rbuildignore|RData|Rhistory|gitignore|gitattributes|gitmodules|hgignore|hgtags|DS_Store)$",
  "(^|/)(GNUMakefile|Read-and-delete-me|\\._[^/]*|\\.#[^/]*|#[^/]*#)$", "(~|\\.bak|\\.swp)$",
  "^\\.Rproj\\.user/$", "^config\\.(cache|log|status)$", "^src/.*\\.(o|so|dll|mod|a)$", "^src/symbols\\.rds$"
)

# Removes what the Perl patterns in a file of the package match, at or below `within`.
removeIgnored <- function(source, listing, within = ".") {
  if (!file.exists(file.path(source, listing))) return()
  paths <- inFolder(source, sub("^\\./", "",
    list.files(within, all.files = TRUE, full.names = TRUE, recursive = TRUE, include.dirs = TRUE)))
  patterns <- readSourceLines(file.path(source, listing))
  for (i in which(nzchar(patterns))) {
    isIgnored <- tryCatch(suppressWarnings(grepl(patterns[[i]], paths, perl = TRUE, ignore.case = TRUE)),
      error = function(e) stop(listing, ":", i, ": invalid regular expression ", sQuote(patterns[[i]])))
    unlink(file.path(source, paths[isIgnored]), recursive = TRUE, expand = FALSE)
  }
}

removeUnwanted <- function(source, package) {
  removeIgnored(source, ".Rbuildignore")
  paths <- list.files(source, all.files = TRUE, recursive = TRUE, include.dirs = TRUE)
  marked <- ifelse(dir.exists(file.path(source, paths)), paste0(paths, "/"), paths)
  patterns <- c(neverPacked, paste0("^", package, "_[0-9.-]+\\.(tar\\.gz|tar|tgz|zip)$"))
  unlink(file.path(source, paths[grepl(paste(patterns, collapse = "|"), marked)]), recursive = TRUE, expand = FALSE)
}

removeEmptyFolders <- function(source) {
  for (folder in rev(list.dirs(source, full.names = FALSE)[-1L])) {
    if (length(list.files(file.path(source, folder), all.files = TRUE, no.. = TRUE)) > 0L) next
    message("Removed empty directory ", sQuote(file.path(basename(source), folder)))
    unlink(file.path(source, folder), recursive = TRUE, expand = FALSE)
  }
}

useUnixLineEnds <- function(source) {
  files <- c(
    list.files(file.path(source, "src"), "\\.([cfh]|cc|cpp|hpp|f9[05])$|^Make(vars|file)", full.names = TRUE,
      recursive = TRUE),
    list.files(source, "^(configure|cleanup)$", full.names = TRUE)
  )
  for (file in files) {
    bytes <- readBin(file, "raw", file.size(file))
    isReturn <- bytes == as.raw(13L) & c(bytes[-1L], as.raw(0L)) == as.raw(10L)
    if (any(isReturn)) writeBin(bytes[!isReturn], file)
  }
}

buildPackages <- function(paths, keepEmpty = FALSE, withChecksums = FALSE, wantsVignettes = TRUE) {
  for (path in paths) {
    if (!dir.exists(path)) stop("cannot change to directory ", sQuote(path))
    description <- readDescription(path)
    package <- description[["Package"]]
    message("* checking for file ", sQuote(file.path(path, "DESCRIPTION")), " ... OK")
    message("* preparing ", sQuote(package), ":")
    .descriptionInfo(description)
    message("* checking DESCRIPTION meta-information ... OK")
    source <- workingCopy(path)
    if (wantsVignettes && length(list.files(file.path(source, "vignettes"))) > 0L) {
      message("* creating vignettes ... SKIPPED (not implemented in rinst)")
    }
    if (file.access(file.path(source, "cleanup"), 1L) == 0L) inFolder(source, system("./cleanup"))
    removeUnwanted(source, package)
    message("* checking for LF line-endings in source and make files and shell scripts")
    useUnixLineEnds(source)
    message("* checking for empty or unneeded directories")
    if (!keepEmpty && !isYes(description["BuildKeepEmpty"])) removeEmptyFolders(source)
    if (is.na(description["NeedsCompilation"])) {
      description[["NeedsCompilation"]] <- if (dir.exists(file.path(source, "src"))) "yes" else "no"
    }
    now <- format(Sys.time(), "%Y-%m-%d %H:%M:%S UTC", tz = "UTC")
    description[["Packaged"]] <- paste0(now, "; ", Sys.info()[["user"]])
    writeDescription(withPeople(description), source)
    # Everything else keeps the encoding that the package declares.
    encoding <- declaredEncoding(path)
    if (!is.na(encoding) && encoding != "UTF-8") {
      lines <- sub("^Encoding:.*", paste("Encoding:", encoding), readLines(file.path(source, "DESCRIPTION")))
      writeLines(iconv(lines, "UTF-8", encoding), file.path(source, "DESCRIPTION"), useBytes = TRUE)
    }
    if (withChecksums) {
      files <- setdiff(list.files(source, all.files = TRUE, recursive = TRUE), "MD5")
      writeLines(paste0(md5sum(file.path(source, files)), " *", files), file.path(source, "MD5"))
    }
    tarball <- paste0(package, "_", description[["Version"]], ".tar.gz")
    message("* building ", sQuote(tarball))
    partial <- tempfile(".building", getwd())
    on.exit(unlink(partial), add = TRUE)
    inFolder(dirname(source), utils::tar(partial, package, compression = "gzip", tar = "internal"))
    if (!file.rename(partial, tarball)) stop("cannot write ", sQuote(tarball))
  }
}
