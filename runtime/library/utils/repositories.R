# Installing packages from files and from CRAN-style repositories.

download.packages <- function(pkgs, destdir, available = NULL, repos = getOption("repos"),
                              contriburl = contrib.url(repos, type), method, type = getOption("pkgType"), ...) {
  if (!dir.exists(destdir)) stop("'destdir' is not a directory")
  if (is.null(available)) available <- available.packages(contriburl, method)
  fetch <- function(url, quiet = FALSE, ...) fetchFile(url, destdir, method, quiet, ...)
  if (missing(method)) method <- getOption("download.file.method", "auto")
  found <- matrix(character(), 0L, 2L)
  for (package in unique(pkgs)) {
    row <- available[match(package, available[, "Package"]), ]
    name <- if (is.na(row[["File"]])) paste0(package, "_", row[["Version"]], ".tar.gz") else row[["File"]]
    file <- if (!is.na(row[["Package"]])) fetch(paste0(row[["Repository"]], "/", name), ...)
    if (is.na(row[["Package"]])) warning("no package ", sQuote(package), " at the repositories", immediate. = TRUE)
    else if (is.null(file)) warning("download of package ", sQuote(package), " failed", immediate. = TRUE)
    else found <- rbind(found, c(package, file))
  }
  found
}

isSatisfied <- function(requirement) {
  folder <- find.package(requirement$name, .libPaths(), quiet = TRUE)
  length(folder) > 0L && .meetsRequirement(.installedInfo(folder)$DESCRIPTION[["Version"]], requirement)
}

# The packages to install, each after those it needs.
installationOrder <- function(pkgs, available, dependencies) {
  strong <- c("Depends", "Imports", "LinkingTo")
  ownKinds <- if (is.character(dependencies)) dependencies
    else c(if (!isFALSE(dependencies)) strong, if (isTRUE(dependencies)) "Suggests")
  ordered <- visited <- unavailable <- character()
  needs <- function(package, kinds) {
    requirements <- unlist(lapply(unname(available[package, kinds]), .splitDependencies), recursive = FALSE)
    Filter(function(need) need$name != "R" && (need$name %in% pkgs || !isSatisfied(need)), requirements)
  }
  visit <- function(package) {
    if (package %in% visited) return()
    visited <<- c(visited, package)
    if (!package %in% rownames(available)) return(unavailable <<- c(unavailable, package))
    kinds <- if (package %in% pkgs) ownKinds else strong
    for (need in needs(package, strong)) if (need$name %in% pkgs || length(kinds) > 0L) visit(need$name)
    ordered <<- c(ordered, package)
    if (package %in% pkgs) for (need in needs(package, setdiff(kinds, strong))) visit(need$name)
  }
  for (package in pkgs) visit(package)
  for (package in unavailable) {
    text <- if (package %in% pkgs) "package %s is not available for this version of R"
      else "dependency %s is not available"
    warning(sprintf(text, sQuote(package)), call. = FALSE)
  }
  ordered
}

# The part of an argument that applies to one package: all of it, unless it is named by package.
settingFor <- function(setting, package) {
  if (is.null(names(setting))) unlist(setting) else unlist(setting[names(setting) == package])
}

install.packages <- function(pkgs, lib, repos = getOption("repos"), contriburl = contrib.url(repos, type), method,
                             available = NULL, destdir = NULL, dependencies = NA, type = getOption("pkgType"),
                             configure.args = getOption("configure.args"),
                             configure.vars = getOption("configure.vars"), clean = FALSE,
                             Ncpus = getOption("Ncpus", 1L), verbose = getOption("verbose"), libs_only = FALSE,
                             INSTALL_opts, quiet = FALSE, keep_outputs = FALSE, ...) {
  if (missing(pkgs)) stop("no packages were specified")
  if (length(pkgs) == 0L) return(invisible())
  requireSourceType(type)
  if (libs_only) stop("'libs_only' is not implemented in rinst")
  isChosen <- !missing(lib) && !is.null(lib)
  lib <- tools:::writableLibrary(if (isChosen) lib[[1L]])
  if (!isChosen && !quiet) message("Installing package into ", sQuote(lib), "\n(as ", sQuote("lib"), " is unspecified)")
  if (missing(repos) && missing(contriburl) && all(grepl("\\.tar\\.(gz|bz2|xz|zstd?)$|\\.tgz$", pkgs))) {
    if (!quiet) message("inferring 'repos = NULL' from 'pkgs'")
    contriburl <- NULL
  }
  if (is.null(destdir)) dir.create(destdir <- file.path(tempdir(), "downloaded_packages"), showWarnings = FALSE)
  if (is.null(contriburl) && is.null(available)) {
    sources <- cbind(pkgs, path.expand(pkgs))
    for (i in grep("^(https?|ftp|file):", pkgs)) {
      sources[i, 2L] <- c(fetchFile(pkgs[[i]], destdir, method, quiet), pkgs[[i]])[[1L]]
    }
  } else {
    paths <- .libPaths()
    .libPaths(c(lib, paths))
    on.exit(.libPaths(paths))
    if (is.null(available)) available <- available.packages(contriburl, method, ...)
    ordered <- installationOrder(pkgs, available, dependencies)
    extra <- setdiff(ordered, pkgs)
    if (length(extra) > 0L && !quiet) {
      noun <- if (length(extra) == 1L) "dependency " else "dependencies "
      message("also installing the ", noun, toString(sQuote(extra)), "\n")
    }
    sources <- download.packages(ordered, destdir, available, method = method, quiet = quiet, ...)
  }
  if (Ncpus > 1L && !nzchar(Sys.getenv("MAKEFLAGS"))) {
    Sys.setenv(MAKEFLAGS = paste0("-j", Ncpus))
    on.exit(Sys.unsetenv("MAKEFLAGS"), add = TRUE)
  }
  logs <- if (isTRUE(keep_outputs)) getwd() else if (is.character(keep_outputs)) keep_outputs
  for (i in seq_len(nrow(sources))) {
    package <- sub("_.*", "", basename(sources[i, 1L]))
    flag <- function(name, setting) if (length(setting) > 0L) paste0("--", name, "=", paste(setting, collapse = " "))
    args <- c("CMD", "INSTALL", "-l", lib,
      if (!missing(INSTALL_opts)) unlist(strsplit(settingFor(INSTALL_opts, package), " +")),
      if (clean) "--clean", flag("configure-args", settingFor(configure.args, package)),
      flag("configure-vars", settingFor(configure.vars, package)), "--", sources[i, 2L])
    if (isTRUE(verbose)) message("system: rinst ", paste(args, collapse = " "))
    output <- if (!is.null(logs)) file.path(logs, paste0(package, ".out")) else if (quiet) FALSE else ""
    if (tools:::runRinst(args, lib, stdout = output, stderr = output) != 0L) {
      warning("installation of package ", sQuote(sources[i, 1L]), " had non-zero exit status")
    }
  }
  invisible()
}

remove.packages <- function(pkgs, lib) {
  tools:::removePackages(pkgs, if (!missing(lib)) lib[[1L]])
  invisible()
}

old.packages <- function(lib.loc = NULL, repos = getOption("repos"), contriburl = contrib.url(repos, type),
                         instPkgs = installed.packages(lib.loc = lib.loc, ...), method, available = NULL,
                         checkBuilt = FALSE, ..., type = getOption("pkgType")) {
  if (is.null(available)) available <- available.packages(contriburl, method, ...)
  known <- instPkgs[instPkgs[, "Package"] %in% available[, "Package"], , drop = FALSE]
  offered <- available[match(known[, "Package"], available[, "Package"]), , drop = FALSE]
  isOld <- package_version(offered[, "Version"]) > package_version(known[, "Version"]) |
    checkBuilt & package_version(known[, "Built"]) < "4.5.0"
  if (!any(isOld)) return(NULL)
  table <- cbind(known[, c("Package", "LibPath", "Version", "Built"), drop = FALSE],
    offered[, c("Version", "Repository"), drop = FALSE])
  colnames(table)[c(3L, 5L)] <- c("Installed", "ReposVer")
  table[isOld, , drop = FALSE]
}

new.packages <- function(lib.loc = NULL, repos = getOption("repos"), contriburl = contrib.url(repos, type),
                         instPkgs = installed.packages(lib.loc = lib.loc, ...), method, available = NULL, ask = FALSE,
                         ..., type = getOption("pkgType")) {
  if (is.null(available)) available <- available.packages(contriburl, method, ...)
  absent <- setdiff(sort(unname(available[, "Package"])), instPkgs[, "Package"])
  if (isFALSE(ask) || length(absent) == 0L) return(absent)
  chosen <- select.list(absent, multiple = TRUE, title = "New packages to be installed")
  install.packages(chosen, lib.loc[1L], available = available, method = method, ...)
  setdiff(absent, .packages(TRUE, lib.loc))
}

# Newer versions go into rinst's library, ahead of any that GNU R installed.
update.packages <- function(lib.loc = NULL, repos = getOption("repos"), contriburl = contrib.url(repos, type), method,
                            instlib = NULL, ask = TRUE, available = NULL, oldPkgs = NULL, ..., checkBuilt = FALSE,
                            type = getOption("pkgType")) {
  if (is.null(available)) available <- available.packages(contriburl, method)
  old <- if (is.matrix(oldPkgs)) oldPkgs else old.packages(lib.loc, available = available, checkBuilt = checkBuilt)
  packages <- unique(old[, "Package"])
  if (is.character(oldPkgs) && !is.matrix(oldPkgs)) packages <- intersect(packages, oldPkgs)
  if (!isFALSE(ask)) packages <- Filter(function(name) isTRUE(askYesNo(paste0("Update ", name, "?"))), packages)
  if (is.null(instlib) && length(lib.loc) == 1L) instlib <- lib.loc
  install.packages(as.character(packages), instlib, available = available, method = method, ...)
}
