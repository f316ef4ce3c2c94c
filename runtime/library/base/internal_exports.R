# Names of base that are documented as internal, and that packages reach for all the same.

.internalGenerics <- c("as.vector", "cbind", "rbind", "unlist", "is.unsorted", "lengths", "nchar", "rep.int", "rep_len")

.noGenerics <- TRUE

.popath <- file.path(.Library, "translations")

.F_dchdc <- NULL

# `.Fortran` finds the address of a routine of base by its name.
.describeBaseRoutine <- function(name, parameterCount) {
  dll <- structure(list(name = "base", path = "base", dynamicLookup = FALSE), class = "DLLInfo")
  structure(list(name = name, address = NULL, dll = dll, numParameters = parameterCount),
            class = c("FortranRoutine", "NativeSymbolInfo"))
}

.F_dqrcf <- .describeBaseRoutine("dqrcf", 8L)

.F_dqrdc2 <- .describeBaseRoutine("dqrdc2", 9L)

.F_dqrqty <- .describeBaseRoutine("dqrqty", 7L)

.F_dqrqy <- .describeBaseRoutine("dqrqy", 7L)

.F_dqrrsd <- .describeBaseRoutine("dqrrsd", 7L)

.F_dqrxb <- .describeBaseRoutine("dqrxb", 7L)

.Call.graphics <- .Call

.External.graphics <- .External

.__H__.cbind <- function(..., deparse.level = 1) .Defunct("base::cbind")

.__H__.rbind <- function(..., deparse.level = 1) .Defunct("base::rbind")

.rmpkg <- function(pkg) sub("package:", "", pkg, fixed = TRUE)

.detach <- function(pos) invisible(.detachPosition(pos))

# A vector carries no record of being sorted, so there is nothing to wrap.
.doSortWrap <- function(vec, decr, nalast, noNA = NA) vec

.doWrap <- .doSortWrap

.First.sys <- function() {
  for (package in getOption("defaultPackages")) {
    if (!require(package, quietly = TRUE, warn.conflicts = FALSE, character.only = TRUE)) {
      warning(sprintf('package %s in options("defaultPackages") was not found', sQuote(package)), call. = FALSE)
    }
  }
}

.OptRequireMethods <- function() {
  if ("methods" %in% getOption("defaultPackages")) library("methods", warn.conflicts = FALSE)
  invisible()
}

.Script <- function(interpreter, script, args, ...) {
  path <- file.path(R.home("share"), interpreter, script)
  system(paste(shQuote(file.path(R.home("bin"), "Rcmd")), interpreter, shQuote(path), args), ...)
}

# Adds the S4 methods of the table `from` to the table `to`.
.mergeMethodTables <- function(to, from) list2env(as.list(from, all.names = TRUE), to)

.mergeImportMethods <- function(impenv, expenv, metaname) {
  table <- get0(metaname, impenv, inherits = FALSE)
  if (is.null(table)) return(NULL)
  .mergeMethodTables(table, get(metaname, expenv))
}

.mergeExportMethods <- function(new, ns) {
  for (name in grep("^[.]__T__", names(new), value = TRUE)) {
    if (is.null(.mergeImportMethods(ns, new, name))) assign(name, new[[name]], ns)
  }
}
