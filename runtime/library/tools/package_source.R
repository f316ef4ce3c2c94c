# What the package commands share: reporting, reading a source package, and choosing a library.

runCommand <- function(work) {
  tryCatch(invisible(work), error = function(e) {
    message("ERROR: ", conditionMessage(e))
    quit(save = "no", status = 1L)
  })
}

inFolder <- function(folder, work) {
  previous <- setwd(folder)
  on.exit(setwd(previous))
  work
}

# Lines in UTF-8, whatever the file's line ends, byte-order mark and declared encoding.
readSourceLines <- function(file, encoding = NA) {
  lines <- readLines(file, warn = FALSE)
  if (!all(validUTF8(lines)) || isTRUE(grepl("^(latin|iso-8859)", encoding, ignore.case = TRUE))) {
    lines <- iconv(lines, if (is.na(encoding) || encoding == "UTF-8") "latin1" else encoding, "UTF-8")
  }
  sub("\r$", "", sub("^\ufeff", "", lines))
}

readDescription <- function(folder, shownAs = folder) {
  file <- file.path(folder, "DESCRIPTION")
  if (!file.exists(file)) stop(sQuote(shownAs), " is not a package: it has no DESCRIPTION file")
  text <- textConnection(readSourceLines(file))
  on.exit(close(text))
  place <- sQuote(file.path(shownAs, "DESCRIPTION"))
  records <- tryCatch(read.dcf(text, keep.white = c("Description", "Authors@R", "Author", "Built", "Packaged")),
    error = function(e) stop("cannot read ", place, ": ", conditionMessage(e)))
  if (nrow(records) != 1L) stop(place, if (nrow(records) == 0L) " is empty" else " contains a blank line")
  description <- structure(c(records), names = colnames(records))
  patterns <- c(Package = "^[A-Za-z][A-Za-z0-9.]*[A-Za-z0-9]$", Version = "^([0-9]+[.-])+[0-9]+$")
  for (field in names(patterns)) {
    if (is.na(description[field])) stop(place, " has no ", sQuote(field), " field")
    if (!grepl(patterns[[field]], description[[field]])) {
      stop(place, " has a malformed ", sQuote(field), " field: ", description[[field]])
    }
  }
  if (!is.na(description["Encoding"])) description[["Encoding"]] <- "UTF-8"
  description
}

declaredEncoding <- function(folder) {
  line <- grep("^Encoding:", readSourceLines(file.path(folder, "DESCRIPTION")), value = TRUE)
  trimws(substring(line[1L], 10L))
}

writeDescription <- function(description, folder) {
  continued <- gsub("\n([^ \t])", "\n        \\1", gsub("\n(?=\n)", "\n .", description, perl = TRUE))
  writeLines(paste0(names(description), ": ", continued), file.path(folder, "DESCRIPTION"))
}

# Adds the Author and Maintainer fields that Authors@R implies.
withPeople <- function(description) {
  if (is.na(description["Authors@R"]) || !anyNA(description[c("Author", "Maintainer")])) return(description)
  people <- tryCatch(eval(str2lang(description[["Authors@R"]]), asNamespace("utils")),
    error = function(e) stop("the 'Authors@R' field is malformed: ", conditionMessage(e)))
  if (is.na(description["Author"])) {
    authors <- format(people, include = c("given", "family", "role", "comment"))
    description[["Author"]] <- paste(authors, collapse = ",\n  ")
  }
  isMaintainer <- vapply(unclass(people), function(person) "cre" %in% person$role, NA)
  if (is.na(description["Maintainer"]) && any(isMaintainer)) {
    description[["Maintainer"]] <- format(people[isMaintainer], include = c("given", "family", "email"))[[1L]]
  }
  description
}

isYes <- function(field) tolower(field) %in% c("yes", "true")

copyContents <- function(from, to, names = list.files(from, all.files = TRUE, no.. = TRUE)) {
  dir.create(to, recursive = TRUE, showWarnings = FALSE)
  copied <- file.copy(file.path(from, names), to, overwrite = TRUE, recursive = TRUE, copy.date = TRUE)
  if (!all(copied)) stop("cannot copy ", sQuote(file.path(from, names[!copied][[1L]])), " to ", sQuote(to))
}

# A copy of a package's source, from its folder or its tarball, that the caller may change.
workingCopy <- function(path) {
  if (!file.exists(path)) stop("cannot find the package ", sQuote(path))
  work <- tempfile("package")
  if (dir.exists(path)) {
    copy <- file.path(work, readDescription(path)[["Package"]])
    names <- list.files(path, all.files = TRUE, no.. = TRUE)
    copyContents(path, copy, names[!names %in% c(".git", ".svn") & !endsWith(names, ".Rcheck")])
  } else {
    status <- tryCatch(utils::untar(path, exdir = work),
      error = function(e) stop("cannot unpack ", sQuote(path), ": ", conditionMessage(e)))
    copy <- list.dirs(work, recursive = FALSE)
    if (status != 0L || length(copy) != 1L) stop(sQuote(path), " does not hold exactly one package folder")
  }
  copy
}

ownMark <- file.path("Meta", "installed-by-rinst")

isManagedByGnuR <- function(lib) {
  usual <- .existingFolders(.searchLibraries()$default)
  installed <- file.path(lib, list.files(lib))
  normalizePath(lib, mustWork = FALSE) %in% usual ||
    any(file.exists(file.path(installed, "Meta", "package.rds")) & !file.exists(file.path(installed, ownMark)))
}

# The library to change: the one asked for, or else the first that is rinst's to write in.
writableLibrary <- function(lib = NULL) {
  if (is.null(lib)) {
    lib <- Find(function(path) path != .Library && !isManagedByGnuR(path), .libPaths())
    if (is.null(lib)) {
      dir.create(lib <- .ownUserLibrary(), recursive = TRUE, showWarnings = FALSE)
      .libPaths(c(lib, .libPaths()))
    }
  }
  if (!dir.exists(lib)) stop("cannot cd to directory ", sQuote(lib), call. = FALSE)
  lib <- normalizePath(lib)
  if (lib == .Library || isManagedByGnuR(lib)) {
    stop("the library ", sQuote(lib), " belongs to ", if (lib == .Library) "rinst's own packages" else "GNU R",
      ", so rinst does not write there; choose another", call. = FALSE)
  }
  if (file.access(lib, 2L) != 0L) stop("no permission to install to directory ", sQuote(lib), call. = FALSE)
  lib
}

removePackages <- function(packages, lib = NULL) {
  lib <- writableLibrary(lib)
  absent <- setdiff(packages, .packagesIn(lib))
  elsewhere <- find.package(absent, quiet = TRUE)
  if (length(elsewhere) > 0L) {
    stop("package ", sQuote(basename(elsewhere[[1L]])), " is in ", sQuote(dirname(elsewhere[[1L]])), ", not in ",
      sQuote(lib), call. = FALSE)
  }
  if (length(absent) > 0L) stop(packageNotFoundError(absent, lib))
  unlink(file.path(lib, packages), recursive = TRUE)
}

# Runs rinst afresh, with these libraries first.
runRinst <- function(args, libraries, ...) {
  paths <- paste(setdiff(c(libraries, .libPaths()), .Library), collapse = ":")
  system2(file.path(R.home("bin"), "R"), shQuote(args), env = paste0("R_LIBS=", shQuote(paths)), ...)
}
