# Attaching packages.

.conflictRules <- new.env(parent = emptyenv())

conflictRules <- function(pkg, mask.ok = NULL, exclude = NULL) {
  if (missing(mask.ok) && missing(exclude)) return(.conflictRules[[pkg]])
  assign(pkg, list(mask.ok = mask.ok, exclude = exclude), envir = .conflictRules)
}

.chosenExports <- function(ns, exclude, include.only) {
  data <- names(.getNamespaceInfo(ns, "lazydata"))
  exports <- getNamespaceExports(ns)
  if (!is.null(include.only)) {
    absent <- setdiff(include.only, c(exports, data))
    if (length(absent) > 0L) {
      listing <- strwrap(toString(absent), indent = 4L, exdent = 4L)
      stop("not found in namespace ", sQuote(getNamespaceName(ns)), ": \n\n", paste(listing, collapse = "\n"), "\n",
        call. = FALSE)
    }
    exports <- intersect(exports, include.only)
    data <- intersect(data, include.only)
  }
  list(exports = setdiff(exports, exclude), data = setdiff(data, exclude))
}

.fillPackageEnv <- function(env, ns, chosen) {
  importIntoEnv(env, chosen$exports, ns, chosen$exports)
  if (length(chosen$data) > 0L) importIntoEnv(env, chosen$data, .getNamespaceInfo(ns, "lazydata"), chosen$data)
}

attachNamespace <- function(ns, pos = 2L, depends = NULL, exclude, include.only) {
  ns <- asNamespace(ns, base.OK = FALSE)
  package <- unname(getNamespaceName(ns))
  entry <- paste0("package:", package)
  if (entry %in% search()) stop("namespace is already attached")
  chosen <- .chosenExports(ns, if (!missing(exclude)) exclude, if (!missing(include.only)) include.only)
  folder <- getNamespaceInfo(ns, "path")
  env <- attach(NULL, pos = pos, name = entry)
  attached <- FALSE
  on.exit(if (!attached) .detachPosition(match(entry, search())))
  attr(env, "path") <- folder
  .fillPackageEnv(env, ns, chosen)
  if (length(depends) > 0L) env$.Depends <- depends
  .runNamespaceHook(".onAttach", ns, "attachNamespace", stop, dirname(folder), package)
  lockEnvironment(env, bindings = TRUE)
  attached <- TRUE
  .runUserHooks(package, "attach", folder)
  invisible(env)
}

# A second library() call with include.only adds to what the first attached.
.attachMore <- function(package, include.only) {
  entry <- paste0("package:", package)
  pos <- match(entry, search())
  earlier <- as.environment(pos)
  wanted <- setdiff(include.only, names(earlier))
  if (length(wanted) == 0L) return(invisible())
  chosen <- .chosenExports(asNamespace(package), NULL, wanted)
  env <- attach(earlier, pos = pos, name = entry, warn.conflicts = FALSE)
  .detachPosition(pos + 1L)
  attr(env, "path") <- attr(earlier, "path")
  .fillPackageEnv(env, asNamespace(package), chosen)
  lockEnvironment(env, bindings = TRUE)
}

.getRequiredPackages <- function(file = "DESCRIPTION", lib.loc = NULL, quietly = FALSE, useImports = FALSE) {
  .getRequiredPackages2(.descriptionInfo(read.dcf(file)[1L, ]), quietly, lib.loc, useImports)
  invisible()
}

.getRequiredPackages2 <- function(pkgInfo, quietly = FALSE, lib.loc = NULL, useImports = FALSE) {
  user <- sQuote(pkgInfo$DESCRIPTION[["Package"]])
  for (requirement in pkgInfo$Depends) {
    package <- requirement$name
    folder <- find.package(package, c(lib.loc, .libPaths()), quiet = TRUE)
    attached <- paste0("package:", package) %in% search()
    if (!attached && length(folder) == 0L) {
      stop("package ", sQuote(package), " required by ", user, " could not be found", call. = FALSE)
    }
    if (!is.null(requirement$op)) {
      version <- if (attached) getNamespaceVersion(package) else .installedInfo(folder)$DESCRIPTION[["Version"]]
      if (!.meetsRequirement(version, requirement)) {
        stop(sprintf("package %s %s %s, but %s %s is required by %s", sQuote(package), version,
          if (attached) "is loaded" else "was found", requirement$op, as.character(requirement$version), user),
          call. = FALSE)
      }
    }
    if (attached) next
    if (!quietly) packageStartupMessage("Loading required package: ", package)
    places <- c(lib.loc, .libPaths())
    if (!library(package, character.only = TRUE, logical.return = TRUE, lib.loc = places, quietly = quietly)) {
      stop("package ", sQuote(package), " could not be loaded", call. = FALSE)
    }
  }
  if (useImports) for (requirement in pkgInfo$Imports) loadNamespace(requirement$name, versionCheck = requirement)
}

# R 4.6 added these to stats, utils and tools. GNU R 4.5.3 lacks them, so a package with its own masks nothing.
.laterExports <- c("free1way", "power.free1way.test", "ppplot", "rfree1way", "bitstring", "RtangleOptions",
  "SweaveGetSourceName", "checkSHA256sums", "verifySHA256signature")

# The names in both environments that hide something different of the same kind.
.maskedNames <- function(own, other) {
  same <- intersect(names(own), names(other))
  # A function that has S4 methods stands for the one it hides.
  generics <- .genericOfTable(names(own)[startsWith(names(own), ".__T__")])
  same <- same[!same %in% c(.bookkeepingNames, .laterExports, generics) & !.isS4Metadata(same)]
  sort(same[vapply(same, function(name) {
    mine <- own[[name]]
    theirs <- other[[name]]
    is.function(mine) == is.function(theirs) && !identical(mine, theirs, ignore.environment = TRUE) &&
      !.isCopyOfGnuFunction(name, mine, theirs)
  }, NA)])
}

.reportConflicts <- function(package, mask.ok, depends, policy) {
  entries <- search()
  pos <- match(paste0("package:", package), entries)
  own <- as.environment(pos)
  if (exists(".conflicts.OK", asNamespace(package), inherits = FALSE)) return(invisible())
  reports <- character()
  for (i in seq_along(entries)[-pos]) {
    if (entries[[i]] %in% c("Autoloads", "CheckExEnv")) next
    other <- sub("^package:", "", entries[[i]])
    if (other %in% policy$can.mask || (isTRUE(policy$depends.ok) && other %in% depends)) next
    same <- .maskedNames(own, as.environment(i))
    allowed <- if (is.list(mask.ok)) mask.ok[[other]] else mask.ok
    same <- if (isTRUE(allowed)) character() else setdiff(same, allowed)
    if (length(same) > 0L) reports <- c(reports, .maskedMsg(same, sQuote(entries[[i]]), by = i < pos))
  }
  if (length(reports) == 0L) return(invisible())
  if (isTRUE(policy$error)) {
    .detachPosition(pos)
    text <- paste0("Conflicts attaching package ", sQuote(package), ":\n\n", paste(reports, collapse = "\n"))
    stop(errorCondition(text, package = package, class = "packageConflictError"))
  }
  packageStartupMessage("\nAttaching package: ", sQuote(package), "\n")
  for (report in reports) packageStartupMessage(report)
}

.conflictPolicy <- function() {
  policy <- getOption("conflicts.policy")
  if (!is.character(policy)) return(policy)
  switch(policy,
    strict = list(error = TRUE, warn = FALSE),
    depends.ok = list(error = TRUE, depends.ok = TRUE,
      can.mask = c("base", "methods", "utils", "grDevices", "graphics", "stats")),
    stop("unknown conflict policy: ", sQuote(policy), call. = FALSE)
  )
}

.checkRVersion <- function(package, info) {
  for (requirement in info$Rdepends2) {
    if (is.character(requirement$version) || .meetsRequirement(getRversion(), requirement)) next
    stop(sprintf("This is R %s, package %s needs %s %s", as.character(getRversion()), sQuote(package),
      requirement$op, as.character(requirement$version)), call. = FALSE)
  }
}

.loadFailure <- function(package, cause) {
  place <- if (!is.null(conditionCall(cause))) paste0(" in ", deparse(conditionCall(cause))[1L])
  paste0("package or namespace load failed for ", sQuote(package), place, ":\n ", conditionMessage(cause))
}

library <- function(package, help, pos = 2, lib.loc = NULL, character.only = FALSE, logical.return = FALSE,
                    warn.conflicts, quietly = FALSE, verbose = getOption("verbose"), mask.ok, exclude, include.only,
                    attach.required = missing(include.only)) {
  if (missing(package)) {
    if (missing(help)) return(.libraryListing(lib.loc))
    return(.packageSummary(if (character.only) help else as.character(substitute(help)), lib.loc))
  }
  if (!character.only) package <- as.character(substitute(package))
  if (length(package) != 1L) stop("'package' must be of length 1")
  if (is.na(package) || package == "") stop("invalid package name")
  if (paste0("package:", package) %in% search()) {
    if (!missing(include.only) && package != "base") .attachMore(package, include.only)
    else if (isTRUE(verbose)) warning("package ", sQuote(package), " already present in search()")
    return(invisible(if (logical.return) TRUE else .packages()))
  }
  builtin <- package %in% .builtinPackages
  folder <- if (!builtin) find.package(package, lib.loc, quiet = TRUE, verbose = verbose)
  if (!builtin && length(folder) == 0L) {
    absence <- packageNotFoundError(package, lib.loc, sys.call())
    if (!logical.return) stop(absence)
    if (!quietly) warning(conditionMessage(absence))
    return(FALSE)
  }
  # A namespace that was loaded from source has no installed description.
  info <- if (!builtin && (!isNamespaceLoaded(package) || dir.exists(file.path(folder, "Meta")))) .installedInfo(folder)
  .checkRVersion(package, info)
  if (attach.required && !is.null(info)) .getRequiredPackages2(info, quietly, lib.loc)
  if (is.character(pos)) {
    if (!pos %in% search()) warning(sQuote(pos), " not found on search path, using pos = 2")
    pos <- match(pos, search(), nomatch = 2L)
  }
  rules <- conflictRules(package)
  excluded <- if (missing(exclude)) rules$exclude else exclude
  included <- if (!missing(include.only)) include.only
  failure <- tryCatch({
    if (builtin && is.null(excluded) && is.null(included)) {
      .attachBuiltin(package, pos)
    } else {
      ns <- loadNamespace(package, lib.loc)
      attachNamespace(ns, pos, unique(names(info$Depends)), excluded, included)
    }
    NULL
  }, error = function(e) .loadFailure(package, e))
  if (!is.null(failure)) {
    if (!logical.return) stop(failure, call. = FALSE, domain = NA)
    if (!quietly) message("Error: ", failure)
    return(FALSE)
  }
  policy <- .conflictPolicy()
  if (missing(warn.conflicts)) warn.conflicts <- !isFALSE(policy$warn)
  if (isTRUE(policy$error) || warn.conflicts) {
    .reportConflicts(package, if (missing(mask.ok)) rules$mask.ok else mask.ok, names(info$Depends), policy)
  }
  invisible(if (logical.return) TRUE else .packages())
}

require <- function(package, lib.loc = NULL, quietly = FALSE, warn.conflicts, character.only = FALSE, mask.ok,
                    exclude, include.only, attach.required = missing(include.only)) {
  package <- if (character.only) package else as.character(substitute(package))
  isAnnounced <- !quietly && !(package %in% .packages())
  if (isAnnounced) packageStartupMessage("Loading required package: ", package)
  # Arguments go by name, so that those which are missing here are missing in library() too.
  request <- quote(library(package, lib.loc = lib.loc, character.only = TRUE, logical.return = TRUE))
  for (name in c("warn.conflicts", "quietly", "mask.ok", "exclude", "include.only", "attach.required")) {
    request[[name]] <- as.name(name)
  }
  outcome <- tryCatch(eval(request), error = identity)
  if (!quietly && inherits(outcome, "error")) {
    writeLines(paste("Failed with error: ", sQuote(conditionMessage(outcome))), stderr())
  }
  invisible(isTRUE(outcome))
}

use <- function(package, include.only) {
  selection <- if (!missing(include.only)) list(include.only = include.only)
  settings <- list(package, character.only = TRUE, logical.return = TRUE, attach.required = FALSE)
  invisible(do.call(library, c(settings, selection)))
}
