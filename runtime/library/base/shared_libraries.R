# The objects that stand for loaded shared libraries.

`$.DLLInfo` <- function(x, name) getNativeSymbolInfo(as.character(name), PACKAGE = x)

`[.DLLInfoList` <- function(x, ...) structure(NextMethod("["), class = class(x))

print.DLLInfo <- function(x, ...) {
  labels <- c("DLL name", "Filename", "Dynamic lookup")
  cat(paste0(labels, ": ", unclass(x)[c("name", "path", "dynamicLookup")], "\n"), sep = "")
  invisible(x)
}

print.DLLInfoList <- function(x, ...) {
  if (length(x) > 0L) {
    paths <- vapply(x, function(dll) dll[["path"]], "")
    lookups <- vapply(x, function(dll) dll[["dynamicLookup"]], NA)
    print(data.frame(Filename = paths, Dynamic.Lookup = lookups), ...)
  }
  invisible(x)
}

.dynLibs <- function(new) {
  if (!missing(new)) .packageState$libraries <- unclass(new)
  structure(as.list(.packageState$libraries), class = "DLLInfoList")
}

.dynLibPaths <- function() vapply(.packageState$libraries, function(dll) dll[["path"]], "")

library.dynam <- function(chname, package, lib.loc, verbose = getOption("verbose"), file.ext = .Platform$dynlib.ext,
                          ...) {
  if (missing(chname) || !nzchar(chname)) return(.dynLibs())
  files <- file.path(find.package(package, lib.loc), "libs", paste0(chname, file.ext))
  if (!file.exists(files)) stop("shared object ", sQuote(basename(files)), " not found")
  file <- file.path(normalizePath(dirname(files)), basename(files))
  index <- match(file, .dynLibPaths())
  if (!is.na(index)) {
    if (isTRUE(verbose)) message("shared object ", sQuote(basename(file)), " already loaded")
    return(invisible(.packageState$libraries[[index]]))
  }
  if (isTRUE(verbose)) message("now dyn.load(\"", file, "\") ...")
  dll <- dyn.load(file, ...)
  .packageState$libraries <- c(.packageState$libraries, list(dll))
  invisible(dll)
}

library.dynam.unload <- function(chname, libpath, verbose = getOption("verbose"), file.ext = .Platform$dynlib.ext) {
  if (missing(chname) || !nzchar(chname)) stop("no shared object was specified")
  file <- file.path(normalizePath(file.path(libpath, "libs"), mustWork = FALSE), paste0(chname, file.ext))
  index <- match(file, .dynLibPaths())
  if (is.na(index)) stop("shared object ", sQuote(basename(file)), " was not loaded")
  if (isTRUE(verbose)) message("now dyn.unload(\"", file, "\") ...")
  dll <- .packageState$libraries[[index]]
  dyn.unload(file)
  .packageState$libraries[[index]] <- NULL
  invisible(dll)
}

getDLLRegisteredRoutines <- function(dll, addNames = TRUE) UseMethod("getDLLRegisteredRoutines")

getDLLRegisteredRoutines.character <- function(dll, addNames = TRUE) {
  matching <- Filter(function(loaded) dll %in% c(loaded[["name"]], loaded[["path"]]), getLoadedDLLs())
  if (length(matching) == 0L) stop("No DLL currently loaded with name or path ", sQuote(dll))
  getDLLRegisteredRoutines(matching[[length(matching)]], addNames)
}

getDLLRegisteredRoutines.DLLInfo <- function(dll, addNames = TRUE) {
  lists <- lapply(.registeredRoutines(dll[["path"]]), function(routines) {
    if (addNames && length(routines) > 0L) names(routines) <- vapply(routines, `[[`, "", "name")
    structure(routines, class = "NativeRoutineList")
  })
  structure(lists, class = "DLLRegisteredRoutines")
}

.routineTable <- function(routines) {
  counts <- vapply(routines, `[[`, 0L, "numParameters")
  data.frame(numParameters = counts, row.names = vapply(routines, `[[`, "", "name"))
}

print.NativeRoutineList <- function(x, ...) {
  if (length(x) > 0L) print(.routineTable(x), ...)
  invisible(x)
}

print.DLLRegisteredRoutines <- function(x, ...) {
  rows <- seq_len(max(lengths(x)))
  padded <- function(values) replace(as.character(values)[rows], rows > length(values), "")
  columns <- list()
  for (kind in names(x)[lengths(x) > 0L]) {
    table <- .routineTable(x[[kind]])
    columns[paste0(kind, c("", ".numParameters"))] <- list(padded(rownames(table)), padded(table$numParameters))
  }
  print(as.data.frame(columns, optional = TRUE), ...)
  invisible(x)
}

getCallingDLLe <- function(e) {
  ns <- topenv(e)
  if (isNamespace(ns) && !isBaseNamespace(ns)) .getNamespaceInfo(ns, "DLLs")[[1L]]
}

getCallingDLL <- function(f = sys.function(-1), doStop = FALSE) {
  dll <- getCallingDLLe(environment(f))
  if (is.null(dll) && doStop) stop("function is not in a namespace, so cannot locate associated DLL")
  dll
}
