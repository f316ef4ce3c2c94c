# Installing a source package, in the layout that GNU R uses. It is made beside its place, and moved there when whole.

installPackages <- function(paths, lib = NULL, skipped = character(), withTests = FALSE, keepSource = FALSE,
                            configureArgs = "", configureVars = "") {
  isChosen <- !is.null(lib)
  lib <- writableLibrary(lib)
  if (!isChosen) message("* installing to library ", sQuote(lib))
  .libPaths(c(lib, .libPaths()))
  for (path in paths) {
    source <- workingCopy(path)
    description <- withPeople(readDescription(source, path))
    installPackage(list(
      name = description[["Package"]], description = description, source = source, lib = lib, skipped = skipped,
      origin = if (dir.exists(path)) normalizePath(path) else source, withTests = withTests,
      keepSource = keepSource || isYes(description["KeepSource"]),
      configure = c(configureVars, "./configure", configureArgs)
    ))
  }
}

checkDependencies <- function(job, info) {
  for (requirement in info$Rdepends2) {
    if (is.character(requirement$version) || .meetsRequirement(getRversion(), requirement)) next
    stop(sprintf("this R is version %s, package '%s' requires R %s %s", as.character(getRversion()), job$name,
      requirement$op, as.character(requirement$version)))
  }
  needed <- unique(names(c(info$Depends, info$Imports, info$LinkingTo)))
  absent <- Filter(function(name) length(find.package(name, quiet = TRUE)) == 0L, needed)
  if (length(absent) > 0L) {
    stop(if (length(absent) == 1L) "dependency " else "dependencies ", toString(sQuote(absent)),
      if (length(absent) == 1L) " is" else " are", " not available for package ", sQuote(job$name))
  }
}

installPackage <- function(job) {
  if (job$name %in% .builtinPackages) stop(sQuote(job$name), " is one of rinst's own packages")
  if (!is.na(job$description["Built"])) stop(sQuote(job$name), " is an installed package, not a source package")
  platform <- if (dir.exists(file.path(job$source, "src"))) R.version$platform else ""
  now <- format(Sys.time(), "%Y-%m-%d %H:%M:%S UTC", tz = "UTC")
  job$description[["Built"]] <- paste0("R ", getRversion(), "; ", platform, "; ", now, "; unix")
  job$info <- .descriptionInfo(job$description)
  checkDependencies(job, job$info)

  lock <- tempfile(paste0("00LOCK-", job$name, "-"), job$lib)
  on.exit(unlink(lock, recursive = TRUE))
  job$target <- file.path(lock, "00new", job$name)
  dir.create(file.path(job$target, "Meta"), recursive = TRUE)
  message("* installing *source* package ", sQuote(job$name), " ...")
  message("** this is package ", sQuote(job$name), " version ", sQuote(job$description[["Version"]]))
  message("** using staged installation")
  Sys.setenv(R_HOME = R.home(), R_PACKAGE_NAME = job$name, R_PACKAGE_DIR = job$target, R_LIBRARY_DIR = job$lib,
    R_INSTALL_PKG = job$name, R_LIBS = paste(setdiff(.libPaths(), .Library), collapse = ":"))
  steps <- list(configure = configurePackage, metadata = installMetadata, libs = installLibraries, R = installCode,
    data = installData, inst = installFiles, docs = installHelp, database = installDatabase, `test-load` = testLoad)
  for (step in setdiff(names(steps), job$skipped)) steps[[step]](job)

  final <- file.path(job$lib, job$name)
  earlier <- file.path(lock, job$name)
  if (file.exists(final) && !file.rename(final, earlier)) stop("cannot replace ", sQuote(final))
  if (!file.rename(job$target, final)) {
    if (file.exists(earlier)) file.rename(earlier, final)
    stop("cannot move the package to ", sQuote(final))
  }
  message("* DONE (", job$name, ")")
}

configurePackage <- function(job) {
  script <- file.path(job$source, "configure")
  if (!file.exists(script)) return()
  Sys.chmod(script, "755")
  toolchain <- getMakeVariables(c("CC", "CFLAGS", "CXX", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "FC", "FCFLAGS"))
  command <- paste(c(paste0(names(toolchain), "=", shQuote(toolchain)), job$configure), collapse = " ")
  if (inFolder(job$source, system(command)) != 0L) {
    stop("configuration failed for package ", sQuote(job$name))
  }
}

installMetadata <- function(job) {
  namespace <- file.path(job$source, "NAMESPACE")
  if (!file.exists(namespace) && dir.exists(file.path(job$source, "R"))) stop("a 'NAMESPACE' file is required")
  directives <- if (file.exists(namespace)) readSourceLines(namespace, declaredEncoding(job$source)) else character()
  writeLines(directives, file.path(job$target, "NAMESPACE"))
  writeDescription(job$description, job$target)
  meta <- function(name) file.path(job$target, "Meta", name)
  saveRDS(job$info, meta("package.rds"))
  parse(text = directives, srcfile = file.path(job$origin, "NAMESPACE"), keep.source = FALSE)
  saveRDS(parseNamespaceFile(job$name, dirname(job$target)), meta("nsInfo.rds"))
  # The identifier of R 4's C interface, which GNU R checks before it loads compiled code.
  saveRDS(list(internalsID = "2fdf6c18-697a-4ba7-b8ef-11c0d92f1327"), meta("features.rds"))
  file.create(file.path(job$target, ownMark))
  copyContents(job$source, job$target,
    intersect(c("LICENSE", "LICENCE", "NEWS", "NEWS.md", "INDEX"), list.files(job$source)))
}

installLibraries <- function(job) {
  src <- file.path(job$source, "src")
  if (!dir.exists(src)) return()
  message("** libs")
  unlink(list.files(src, "\\.(o|so)$", full.names = TRUE, recursive = TRUE))
  includes <- vapply(names(job$info$LinkingTo), function(name) system.file("include", package = name), "")
  library <- paste0(job$name, ".so")
  succeeded <- inFolder(src, {
    files <- list.files(pattern = sourceExtension)
    if (file.exists("Makefile")) runMake(c(makefiles(), "Makefile"), NULL) == 0L
    else length(files) == 0L && !file.exists("Makevars") ||
      makeSharedLibrary(files, library, includes = includes[nzchar(includes)],
        requirements = job$description["SystemRequirements"])
  })
  if (!succeeded) stop("compilation failed for package ", sQuote(job$name))
  if (!file.exists(file.path(src, "install.libs.R"))) {
    return(copyContents(src, file.path(job$target, "libs"), list.files(src, "\\.so$")))
  }
  settings <- list(R_PACKAGE_NAME = job$name, R_PACKAGE_SOURCE = job$source, R_PACKAGE_DIR = job$target, R_ARCH = "",
    SHLIB_EXT = ".so", WINDOWS = FALSE)
  inFolder(src, source("install.libs.R", local = list2env(settings, parent = globalenv())))
}

# The code files, relative to R/, in the order they are run.
collatedFiles <- function(job) {
  present <- list_files_with_type(file.path(job$source, "R"), "code", full.names = FALSE)
  collate <- job$description[c("Collate.unix", "Collate")]
  if (all(is.na(collate))) return(present[order(dirname(present) != ".", present, method = "radix")])
  listed <- scan(text = collate[!is.na(collate)][[1L]], what = "", quiet = TRUE)
  complain <- function(files, problem) {
    if (length(files) > 0L) stop(problem, " for package ", sQuote(job$name), ":", paste0("\n  ", files))
  }
  complain(listed[duplicated(listed)], "duplicated files in 'Collate' field")
  complain(setdiff(listed, present), "files in 'Collate' field missing from 'R'")
  complain(setdiff(present, listed), "files in 'R' missing from 'Collate' field")
  listed
}

installCode <- function(job) {
  if (!dir.exists(file.path(job$source, "R"))) return()
  message("** R")
  encoding <- declaredEncoding(job$source)
  code <- lapply(collatedFiles(job), function(name) {
    lines <- readSourceLines(file.path(job$source, "R", name), encoding)
    shown <- file.path(job$origin, "R", name)
    tryCatch(parse(text = lines, srcfile = shown, keep.source = FALSE), error = function(e) {
      stop("unable to collate and parse R files for package ", sQuote(job$name), "\n", conditionMessage(e))
    })
    c(paste("#line 1", deparse(shown)), lines)
  })
  dir.create(file.path(job$target, "R"), showWarnings = FALSE)
  writeLines(as.character(unlist(code)), file.path(job$target, "R", job$name))
  internal <- file.path(job$source, "R", "sysdata.rda")
  if (file.exists(internal)) {
    load(internal, objects <- new.env())
    makeLazyLoadDB(objects, file.path(job$target, "R", "sysdata"))
  }
}

installData <- function(job) {
  if (length(list.files(file.path(job$source, "data"))) == 0L) return()
  message("** data")
  copyContents(file.path(job$source, "data"), file.path(job$target, "data"))
}

installFiles <- function(job) {
  for (name in c("demo", "exec", "inst", if (job$withTests) "tests")) {
    from <- file.path(job$source, name)
    if (length(list.files(from, all.files = TRUE, no.. = TRUE)) == 0L) next
    message("** ", name)
    if (name == "inst") removeIgnored(job$source, ".Rinstignore", "inst")
    copyContents(from, if (name == "inst") job$target else file.path(job$target, name))
  }
}

installHelp <- function(job) {
  if (!dir.exists(file.path(job$source, "man"))) return()
  message("** help")
  copyContents(file.path(job$source, "man"), file.path(job$target, "man"))
  index <- lapply(list_files_with_type(file.path(job$source, "man"), "docs"), function(file) {
    lines <- grep("^\\s*\\\\alias\\{", readSourceLines(file), value = TRUE)
    aliases <- gsub("\\\\(.)", "\\1", sub("^\\s*\\\\alias\\{((\\\\.|[^}])*)\\}.*", "\\1", lines))
    paste(aliases, sub("\\.[Rr]d.*", "", basename(file)), sep = "\t", recycle0 = TRUE)
  })
  dir.create(file.path(job$target, "help"), showWarnings = FALSE)
  writeLines(as.character(unlist(index)), file.path(job$target, "help", "AnIndex"))
  saveRDS(readAliases(job$target), file.path(job$target, "help", "aliases.rds"))
}

# The package's code runs in a process of its own, which it may leave in any state.
runStaged <- function(job, code, failure) {
  if (runRinst(c("--vanilla", "-e", deparse1(code, "\n")), dirname(job$target)) != 0L) stop(failure)
}

installDatabase <- function(job) {
  message("** prepare package for lazy loading")
  code <- bquote(tools:::makeLazyLoading(.(job$name), .(dirname(job$target)), keep.source = .(job$keepSource)))
  # Code at top level may read files of the source by relative paths.
  inFolder(job$source, runStaged(job, code, paste("lazy loading failed for package", sQuote(job$name))))
}

testLoad <- function(job) {
  message("** testing if installed package can be loaded")
  code <- bquote(suppressPackageStartupMessages(
    library(.(job$name), lib.loc = .(dirname(job$target)), character.only = TRUE)
  ))
  runStaged(job, code, "loading failed")
}

# Replaces a package's data files with a database that is read on demand.
makeDataDatabase <- function(folder) {
  files <- list_files_with_type(folder, "data")
  objects <- new.env()
  index <- list()
  for (name in unique(utils:::dataSetNames(files))) {
    own <- new.env(parent = globalenv())
    utils:::loadDataFile(utils:::dataFileFor(name, folder), name, own)
    index[[name]] <- sort(names(own))
    list2env(as.list(own, all.names = TRUE), objects)
  }
  makeLazyLoadDB(objects, file.path(folder, "Rdata"))
  saveRDS(index, file.path(folder, "Rdata.rds"))
  unlink(files)
}

# What GNU R runs to load the code of a package that rinst installed.
codeLoader <- quote(local({
  place <- loadingNamespaceInfo()
  database <- file.path(place$libname, place$pkgname, "R", place$pkgname)
  lazyLoad(database, .getNamespace(place$pkgname), filter = function(names) names != ".__NAMESPACE__.")
}))

makeLazyLoading <- function(package, lib.loc = NULL, compress = TRUE, keep.source = getOption("keep.source.pkgs")) {
  folder <- find.package(package, lib.loc)
  info <- .installedInfo(folder)
  .getRequiredPackages2(info, quietly = TRUE)
  if (isYes(info$DESCRIPTION["LazyData"]) && dir.exists(file.path(folder, "data"))) {
    makeDataDatabase(file.path(folder, "data"))
  }
  code <- file.path(folder, "R", package)
  if (!file.exists(code)) return(invisible())
  ns <- suppressPackageStartupMessages(loadNamespace(package, lib.loc, keep.source = keep.source, partial = TRUE))
  internal <- new.env()
  .loadDatabase(file.path(folder, "R", "sysdata"), internal)
  isInternal <- vapply(names(internal), function(name) identical(internal[[name]], ns[[name]]), NA)
  makeLazyLoadDB(ns, code, compress, variables = setdiff(names(ns), c(names(internal)[isInternal], ".__NAMESPACE__.")))
  writeLines(deparse(codeLoader), code)
  invisible()
}
