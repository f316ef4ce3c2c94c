# rinst compiles to JavaScript, which R code never holds: compiled functions and expressions stay as they are.

settings <- list2env(list(
  optimize = 2L, suppressAll = FALSE, suppressUndefined = c(".Generic", ".Method", ".Random.seed", ".self"),
  suppressNoSuperAssignVar = FALSE, packages = FALSE
))

cmpfun <- function(f, options = NULL) {
  if (!is.function(f)) stop("cannot compile a non-function")
  compileSoon(f)
}

compile <- function(e, env = .GlobalEnv, options = NULL, srcref = NULL) e

disassemble <- function(code) stop("disassemble is not implemented in rinst, which has no byte code")

compilePKGS <- function(enable) {
  previous <- settings$packages
  assign("packages", isTRUE(as.logical(enable)), envir = settings)
  previous
}

getCompilerOption <- function(name, options = NULL) {
  if (name %in% names(options)) options[[name]] else get(name, envir = settings)
}

setCompilerOptions <- function(...) {
  given <- list(...)
  if (length(given) == 1L && is.null(names(given)) && is.list(given[[1L]])) given <- given[[1L]]
  given <- given[intersect(names(given), setdiff(names(settings), "packages"))]
  previous <- mget(names(given), envir = settings)
  if (!is.null(given$optimize)) given$optimize <- as.integer(given$optimize)
  list2env(given, settings)
  invisible(previous)
}

cmpfile <- function(infile, outfile, ascii = FALSE, env = .GlobalEnv, verbose = FALSE, options = NULL, version = NULL) {
  if (missing(outfile)) outfile <- paste0(sub("\\.[A-Za-z0-9]$", "", infile), ".Rc")
  if (infile == outfile) stop("input and output file names are the same")
  if (verbose) cat(sprintf("saving to file \"%s\" ... ", outfile))
  saveRDS(as.list(parse(infile, keep.source = FALSE)), outfile, ascii = ascii, version = version)
  if (verbose) cat("done\n")
  invisible(NULL)
}

loadcmp <- function(file, envir = .GlobalEnv, chdir = FALSE) {
  if (!is.character(file) || !file.exists(file)) stop(gettextf("file '%s' does not exist", file), domain = NA)
  code <- readRDS(file)
  if (chdir) {
    previous <- setwd(dirname(file))
    on.exit(setwd(previous))
  }
  for (expr in code) eval(expr, envir)
  invisible()
}
