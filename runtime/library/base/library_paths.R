# Where packages are installed, and how one is found.

.builtinPackages <- c(
  "base", "compiler", "datasets", "graphics", "grDevices", "grid", "methods", "parallel", "splines", "stats",
  "stats4", "tcltk", "tools", "utils"
)

.Library <- file.path(.installationFolder(), "library")

.Library.site <- .existingFolders(.searchLibraries()$site)

# Where rinst installs when it is not told otherwise.
.ownUserLibrary <- function() {
  data <- Sys.getenv("XDG_DATA_HOME")
  file.path(if (nzchar(data)) data else path.expand("~/.local/share"), "rinst", "library")
}

.packageState <- new.env(parent = emptyenv())

.expand_R_libs_env_var <- function(x) {
  version <- paste(R.version$major, R.version$minor, sep = ".")
  meanings <- c(
    V = version, v = sub("[.][0-9]+$", "", version), p = R.version$platform, a = R.version$arch, o = R.version$os
  )
  for (letter in names(meanings)) x <- gsub(paste0("(?<!%)%", letter), meanings[[letter]], x, perl = TRUE)
  gsub("%%", "%", x, fixed = TRUE)
}

.pathsInVariable <- function(name) {
  value <- Sys.getenv(name)
  if (grepl("%", value, fixed = TRUE)) value <- .expand_R_libs_env_var(value)
  if (value == "NULL") character() else strsplit(value, ":", fixed = TRUE)[[1L]]
}

.existingFolders <- function(paths) {
  paths <- Sys.glob(path.expand(paths))
  unique(normalizePath(paths[dir.exists(paths)]))
}

.libPaths <- function(new, include.site = TRUE) {
  if (!missing(new)) {
    .packageState$paths <- .existingFolders(c(new, if (include.site) .Library.site, .Library))
    return(invisible(.packageState$paths))
  }
  if (is.null(.packageState$paths)) {
    .libPaths(c(.pathsInVariable("R_LIBS"), .ownUserLibrary(), .searchLibraries()$user))
  }
  .packageState$paths
}

packageNotFoundError <- function(package, lib.loc, call = NULL) {
  text <- if (length(package) == 1L) "there is no package called" else "there are no packages called"
  structure(
    list(message = paste(text, toString(sQuote(package))), call = call, package = package, lib.loc = lib.loc),
    class = c("packageNotFoundError", "error", "condition")
  )
}

# The folders that hold a package, best first. GNU R's copies of the base packages never count.
.packageFolders <- function(package, lib.loc) {
  if (package %in% .builtinPackages) return(file.path(.Library, package))
  folders <- file.path(if (is.null(lib.loc)) .libPaths() else path.expand(lib.loc), package)
  folders <- folders[file.exists(file.path(folders, "DESCRIPTION"))]
  if (is.null(lib.loc) && isNamespaceLoaded(package)) folders <- c(getNamespaceInfo(package, "path"), folders)
  unique(folders)
}

find.package <- function(package = NULL, lib.loc = NULL, quiet = FALSE, verbose = getOption("verbose")) {
  if (is.null(package) && is.null(lib.loc)) return(path.package())
  if (is.null(package)) package <- .packages()
  found <- lapply(package, .packageFolders, lib.loc)
  if (isTRUE(verbose)) {
    for (i in which(lengths(found) > 1L)) {
      warning(sprintf("package %s found more than once, using the first from\n  %s",
        sQuote(package[[i]]), paste(dQuote(found[[i]]), collapse = ",\n  ")))
    }
  }
  absent <- lengths(found) == 0L
  if (!quiet && any(absent)) {
    if (all(absent)) stop(packageNotFoundError(package, lib.loc, sys.call()))
    for (name in package[absent]) warning("there is no package called ", sQuote(name))
  }
  vapply(found[!absent], `[[`, "", 1L, USE.NAMES = FALSE)
}

path.package <- function(package = NULL, quiet = FALSE) {
  if (is.null(package)) package <- .packages()
  attached <- paste0("package:", package, recycle0 = TRUE) %in% search()
  if (!quiet && !all(attached)) {
    if (!any(attached)) stop("none of the packages are loaded")
    warning(if (sum(!attached) == 1L) "package " else "packages ", toString(sQuote(package[!attached])),
      if (sum(!attached) == 1L) " is not loaded" else " are not loaded")
  }
  if (!any(attached)) return(if (length(package) == 0L) character())
  vapply(package[attached], function(name) {
    if (name %in% .builtinPackages) return(file.path(.Library, name))
    as.character(attr(as.environment(paste0("package:", name)), "path"))[1L]
  }, "", USE.NAMES = FALSE)
}

# The packages installed in one library.
.packagesIn <- function(library) {
  if (library == .Library) return(.builtinPackages)
  names <- setdiff(list.files(library), c(.builtinPackages, "translations"))
  names[file.exists(file.path(library, names, "Meta", "package.rds"))]
}

.packages <- function(all.available = FALSE, lib.loc = NULL) {
  if (all.available) {
    return(unique(as.character(unlist(lapply(if (is.null(lib.loc)) .libPaths() else lib.loc, .packagesIn)))))
  }
  entries <- search()
  invisible(substring(entries[startsWith(entries, "package:")], 9L))
}

system.file <- function(..., package = "base", lib.loc = NULL, mustWork = FALSE) {
  if (length(package) != 1L) stop("'package' must be of length 1")
  folder <- find.package(package, lib.loc, quiet = TRUE)
  files <- if (...length() == 0L) folder else file.path(folder, ...)
  files <- files[file.exists(files)]
  if (length(files) > 0L) return(files)
  if (mustWork) stop("no file found")
  ""
}

packageHasNamespace <- function(package, package.lib) file.exists(file.path(package.lib, package, "NAMESPACE"))

# What Meta/package.rds says of an installed package.
.installedInfo <- function(folder) {
  file <- file.path(folder, "Meta", "package.rds")
  if (file.exists(file)) return(readRDS(file))
  if (!basename(folder) %in% .builtinPackages) {
    stop(sQuote(basename(folder)), " is not a valid installed package", call. = FALSE)
  }
  .descriptionInfo(read.dcf(file.path(folder, "DESCRIPTION"))[1L, ])
}

# A dependency field as a list, by package, of its name and any operator and version.
.splitDependencies <- function(field) {
  if (is.na(field)) return(list())
  entries <- trimws(strsplit(field, ",", fixed = TRUE)[[1L]])
  entries <- entries[nzchar(entries)]
  parts <- regmatches(entries, regexec("^([^ (\n\t]+)\\s*(?:\\(\\s*([<>=!]+)\\s*([^)\\s]+)\\s*\\))?$", entries,
    perl = TRUE))
  if (any(lengths(parts) == 0L)) stop("malformed dependency ", sQuote(entries[lengths(parts) == 0L][[1L]]))
  names(parts) <- vapply(parts, `[[`, "", 2L)
  lapply(parts, function(part) {
    if (part[[3L]] == "") return(list(name = part[[2L]]))
    isRevision <- startsWith(part[[4L]], "r")
    list(name = part[[2L]], op = part[[3L]], version = if (isRevision) part[[4L]] else package_version(part[[4L]]))
  })
}

.descriptionInfo <- function(description) {
  depends <- .splitDependencies(description["Depends"])
  onR <- unname(depends[names(depends) == "R"])
  built <- strsplit(unname(description["Built"]), "; ", fixed = TRUE)[[1L]]
  structure(class = "packageDescription2", list(
    DESCRIPTION = description,
    Built = if (length(built) == 4L) {
      list(R = R_system_version(sub("^R ", "", built[[1L]])), Platform = built[[2L]], Date = built[[3L]],
        OStype = built[[4L]])
    },
    Rdepends = if (length(onR) > 0L) onR[[1L]],
    Rdepends2 = if (length(onR) > 0L) onR,
    Depends = depends[names(depends) != "R"],
    Suggests = .splitDependencies(description["Suggests"]),
    Imports = .splitDependencies(description["Imports"]),
    LinkingTo = .splitDependencies(description["LinkingTo"])
  ))
}

.meetsRequirement <- function(version, requirement) {
  is.null(requirement$op) || match.fun(requirement$op)(as.numeric_version(version), requirement$version)
}
