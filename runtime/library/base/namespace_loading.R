# Loading and unloading namespaces, from the layout in which GNU R and rinst both install packages.

.checkNamespaceVersion <- function(package, version, requirement, state) {
  if (.meetsRequirement(version, requirement)) return(invisible())
  text <- sprintf("namespace %s %s is %s, but %s %s is required",
    sQuote(package), as.character(version), state, requirement$op, as.character(requirement$version))
  stop(simpleError(text, sys.call(-1L)))
}

.checkBuiltFor <- function(package, info) {
  if (is.null(info$Built)) stop("package ", sQuote(package), " has not been installed properly", call. = FALSE)
  if (unclass(info$Built$R)[[1L]][[1L]] < 4L) {
    stop("package ", sQuote(package), " was installed before R 4.0.0: please re-install it", call. = FALSE)
  }
}

.newNamespace <- function(package, version, folder) {
  imports <- structure(new.env(parent = .BaseNamespaceEnv), name = paste0("imports:", package))
  ns <- new.env(parent = imports)
  ns$.__NAMESPACE__. <- list2env(parent = baseenv(), list(
    spec = c(name = package, version = as.character(version)),
    exports = new.env(parent = baseenv()),
    lazydata = structure(new.env(parent = baseenv()), name = paste0("lazydata:", package)),
    imports = list(base = TRUE),
    path = normalizePath(folder, mustWork = FALSE),
    dynlibs = NULL,
    S3methods = matrix(NA_character_, 0L, 4L)
  ))
  ns$.__S3MethodsTable__. <- new.env(parent = baseenv())
  ns$.packageName <- package
  assign(package, ns, envir = .namespaceRegistry)
  ns
}

# `entry` is an import directive as parseNamespaceFile() gives it, and `import` the function that takes its names.
.importEntry <- function(ns, entry, import, requirements, lib.loc) {
  package <- unname(getNamespaceName(ns))
  # The package is not yet usable, so meeting it again among its imports is a cycle.
  importing <- .packageState$importing
  .packageState$importing <- c(importing, package)
  on.exit(.packageState$importing <- importing)
  from <- loadNamespace(entry[[1L]], c(lib.loc, .libPaths()), versionCheck = requirements[[entry[[1L]]]])
  if (is.character(entry)) namespaceImport(ns, from, from = package)
  else if (!is.null(entry$except)) namespaceImport(ns, from, from = package, except = entry$except)
  else import(ns, from, entry[[2L]], from = package)
}

.loadCode <- function(ns, package, folder, keep.source, keep.parse.data) {
  code <- file.path(folder, "R", package)
  if (file.exists(paste0(code, ".rdb"))) {
    # The stored S3 methods table is loaded too: S7 keeps the methods that it registers on load in its attributes.
    lazyLoad(code, ns, filter = function(names) names != ".__NAMESPACE__.")
  } else if (file.exists(code)) {
    sys.source(code, ns, keep.source = keep.source, keep.parse.data = keep.parse.data)
  }
}

.loadDatabase <- function(base, envir) if (file.exists(paste0(base, ".rdb"))) lazyLoad(base, envir)

# Defines the objects that stand for a library's routines, unless the package has definitions of those names.
.bindRoutines <- function(ns, library, dll, map) {
  symbols <- .mappedRoutines(dll, map)
  list2env(symbols[!.hasVariables(ns, names(symbols))], ns)
  info <- ns[[".__NAMESPACE__."]]
  info$DLLs <- replace(as.list(info$DLLs), library, list(dll))
  info$nativeRoutines <- c(info$nativeRoutines, structure(list(vapply(symbols, `[[`, "", "name")), names = library))
}

.nameLibraries <- function(ns, libraries) {
  setNamespaceInfo(ns, "dynlibs", if (length(libraries) > 0L) libraries)
  for (name in setdiff(names(libraries), "")) ns[[name]] <- .getNamespaceInfo(ns, "DLLs")[[libraries[[name]]]]
}

.mappedRoutines <- function(dll, map) {
  symbols <- structure(list(), names = character())
  if (isTRUE(map$useRegistration)) {
    registered <- do.call(c, unname(lapply(getDLLRegisteredRoutines(dll), unclass)))
    fixes <- map$registrationFixes
    symbols[paste0(fixes[[1L]], names(registered), fixes[[2L]], recycle0 = TRUE)] <- registered
  }
  if (length(map$symbolNames) > 0L) {
    symbols[names(map$symbolNames)] <-
      getNativeSymbolInfo(map$symbolNames, dll, unlist = FALSE, withRegistrationInfo = TRUE)
  }
  symbols
}

.hasS4Metadata <- function(env) {
  names <- names(env)
  any(startsWith(names, ".__C__") | startsWith(names, ".__T__") | startsWith(names, ".__A__"))
}

# The class definitions, generics and method tables that a package's directives export.
.s4Exports <- function(ns, directives, exports) {
  own <- names(ns)
  classes <- substring(own[startsWith(own, ".__C__")], 7L)
  patterns <- directives$exportClassPatterns
  if (length(patterns) == 0L && length(directives$exportClasses) == 0L) patterns <- directives$exportPatterns
  classes <- c(directives$exportClasses, unlist(lapply(patterns, grep, classes, value = TRUE)))
  tables <- union(own, names(parent.env(ns)))
  tables <- tables[startsWith(tables, ".__T__")]
  generics <- directives$exportMethods
  # Methods for primitives and group generics have no function to export.
  functions <- generics[generics %in% c(own, names(parent.env(ns)))]
  # A group stands for its members too.
  groups <- intersect(generics, c("Ops", "Arith", "Compare", "Logic", "Math", "Math2", "Summary", "Complex"))
  generics <- c(generics, unlist(lapply(groups, methods::getGroupMembers, recursive = TRUE)))
  c(paste0(".__C__", classes, recycle0 = TRUE), tables[.genericOfTable(tables) %in% c(generics, exports)], functions)
}

.namespaceBookkeeping <- c(
  ".__NAMESPACE__.", ".__S3MethodsTable__.", ".packageName", ".First.lib", ".onLoad", ".onAttach", ".conflicts.OK",
  ".noGenerics"
)

.declaredExports <- function(ns, directives) {
  matched <- lapply(directives$exportPatterns, function(pattern) ls(ns, pattern = pattern, all.names = TRUE))
  c(unlist(matched), directives$exports)
}

.sealNamespace <- function(ns, exports) {
  exports <- .selfNamed(exports)
  namespaceExport(ns, exports[!duplicated(names(exports)) & !exports %in% .namespaceBookkeeping])
  lockEnvironment(ns, bindings = TRUE)
  lockEnvironment(parent.env(ns), bindings = TRUE)
}

.installedFolder <- function(package, lib.loc, call) {
  folder <- find.package(package, lib.loc, quiet = TRUE)
  if (length(folder) > 0L) return(folder)
  absence <- packageNotFoundError(package, lib.loc, call)
  withRestarts(stop(absence), retry_loadNamespace = function() NULL)
  folder <- find.package(package, lib.loc, quiet = TRUE)
  if (length(folder) > 0L) folder else stop(absence)
}

# pkgload, behind devtools and testthat, picks statements out of this body by their shape and runs them with its own
# variables. That is why the local functions, the loops and the test for S4 are here, and named as they are.
loadNamespace <- function(package, lib.loc = NULL, keep.source = getOption("keep.source.pkgs"), partial = FALSE,
                          versionCheck = NULL, keep.parse.data = getOption("keep.parse.data.pkgs")) {
  package <- as.character(package)[[1L]]
  if (package %in% .packageState$importing) {
    stop("cyclic namespace dependency detected when loading ", sQuote(package), ", already loading ",
      toString(sQuote(rev(.packageState$importing))))
  }
  ns <- .getNamespace(package)
  if (is.null(ns) && package %in% .builtinPackages) {
    if (!is.null(versionCheck$op)) .checkNamespaceVersion(package, getRversion(), versionCheck, "being loaded")
    return(invisible(.builtinNamespace(package)))
  }
  if (!is.null(ns)) {
    if (!is.null(versionCheck$op)) {
      .checkNamespaceVersion(package, getNamespaceVersion(ns), versionCheck, "already loaded")
    }
    return(invisible(ns))
  }
  folder <- .installedFolder(package, lib.loc, sys.call())
  info <- .installedInfo(folder)
  .checkBuiltFor(package, info)
  version <- info$DESCRIPTION[["Version"]]
  .checkNamespaceVersion(package, version, versionCheck, "being loaded")
  stored <- file.path(folder, "Meta", "nsInfo.rds")
  nsInfo <- if (file.exists(stored)) readRDS(stored) else parseNamespaceFile(package, dirname(folder), FALSE)
  makeNamespace <- function(name, version = NULL, lib = NULL) .newNamespace(name, version, file.path(lib, name))
  addNamespaceDynLibs <- function(ns, libraries) .nameLibraries(ns, libraries)
  assignNativeRoutines <- function(dll, library, env, map) {
    .bindRoutines(env, library, dll, map)
  }

  ns <- env <- makeNamespace(package, version, dirname(folder))
  loaded <- FALSE
  outer <- .packageState$loading
  on.exit({
    .packageState$loading <- outer
    if (!loaded) rm(list = package, envir = .namespaceRegistry)
  })
  .packageState$loading <- list(libname = dirname(folder), pkgname = package)
  vI <- info$Imports
  for (i in nsInfo$imports) .importEntry(ns, i, namespaceImportFrom, vI, lib.loc)
  for (imp in nsInfo$importClasses) .importEntry(ns, imp, namespaceImportClasses, vI, lib.loc)
  for (imp in nsInfo$importMethods) .importEntry(ns, imp, namespaceImportMethods, vI, lib.loc)
  .loadDatabase(file.path(folder, "R", "sysdata"), ns)
  .loadDatabase(file.path(folder, "data", "Rdata"), .getNamespaceInfo(ns, "lazydata"))
  .loadCode(ns, package, folder, keep.source, keep.parse.data)
  if (partial) {
    loaded <- TRUE
    return(invisible(ns))
  }

  registerS3methods(nsInfo$S3methods, package, ns)
  dynLibs <- nsInfo$dynlibs
  dlls <- list()
  for (i in seq_along(dynLibs)) {
    lib <- dynLibs[[i]]
    dlls[[lib]] <- library.dynam(lib, package, dirname(folder))
    assignNativeRoutines(dlls[[lib]], lib, env, nsInfo$nativeRoutines[[lib]])
  }
  addNamespaceDynLibs(ns, dynLibs)
  .runNamespaceHook(".onLoad", ns, "loadNamespace", stop, dirname(folder), package)
  exports <- .declaredExports(ns, nsInfo)
  hasS4m <- .hasS4Metadata(ns) || length(nsInfo$exportMethods) > 0L
  if (.isMethodsDispatchOn() && hasS4m && !identical(package, "methods")) {
    methods::cacheMetaData(ns, TRUE, ns)
    exports <- c(exports, .s4Exports(ns, nsInfo, exports))
  }
  .sealNamespace(ns, exports)
  loaded <- TRUE
  .runUserHooks(package, "onLoad", folder)
  invisible(ns)
}

loadingNamespaceInfo <- function() {
  if (is.null(.packageState$loading)) stop("not loading a namespace")
  .packageState$loading
}

requireNamespace <- function(package, ..., quietly = FALSE) {
  package <- as.character(package)[[1L]]
  if (!quietly && !isNamespaceLoaded(package)) packageStartupMessage("Loading required namespace: ", package)
  invisible(tryCatch(is.environment(loadNamespace(package, ...)), error = function(e) {
    if (!quietly) cat("Failed with error:  ", sQuote(conditionMessage(e)), "\n", sep = "", file = stderr())
    FALSE
  }))
}

unloadNamespace <- function(ns) {
  if ((is.character(ns) || is.name(ns)) && !isNamespaceLoaded(ns)) return(invisible())
  ns <- asNamespace(ns, base.OK = FALSE)
  package <- unname(getNamespaceName(ns))
  entry <- paste0("package:", package)
  if (entry %in% search()) detach(entry, character.only = TRUE)
  users <- getNamespaceUsers(ns)
  if (length(users) > 0L) {
    stop(sprintf("namespace %s is imported by %s so cannot be unloaded", sQuote(package), toString(sQuote(users))))
  }
  folder <- getNamespaceInfo(ns, "path")
  .runUserHooks(package, "onUnload", folder)
  .runNamespaceHook(".onUnload", ns, "unloadNamespace", warning, folder)
  if (!package %in% .builtinPackages && .hasS4Metadata(ns)) methods::cacheMetaData(ns, FALSE, ns)
  rm(list = package, envir = .namespaceRegistry)
  invisible()
}
