# Compiling C, C++ and Fortran, with make and runtime/native/assets/etc/Makeconf.

sourceExtension <- "\\.(c|cc|cpp|f|f90|f95)$"

makevars_site <- function() Filter(file.exists, Sys.getenv("R_MAKEVARS_SITE"))

makevars_user <- function() {
  file <- Sys.getenv("R_MAKEVARS_USER", path.expand("~/.R/Makevars"))
  file[file.exists(file)]
}

# The standard makefiles, then those that override them.
makefiles <- function(...) c(file.path(R.home("etc"), c("Makeconf", ...)), makevars_site(), makevars_user())

runMake <- function(files, variables, args = character(), ...) {
  make <- Sys.getenv("MAKE", "make")
  if (!nzchar(Sys.which(sub(" .*", "", make)))) stop("compiling needs the program 'make', which is not on the PATH")
  Sys.setenv(R_HOME = R.home(), R_INCLUDE_DIR = R.home("include"), R_ARCH = "")
  settings <- paste0(names(variables), "=", variables, recycle0 = TRUE)
  system(paste(c(make, shQuote(c(rbind("-f", files), settings, args))), collapse = " "), ...)
}

# The values of the make variables `names`; NA for one that is undefined.
getMakeVariables <- function(names) {
  query <- tempfile()
  on.exit(unlink(query))
  writeLines(c(sprintf("$(info $(origin %s))$(info $(%1$s))", names), "answer: ; @:"), query)
  answer <- matrix(runMake(c(makefiles(), query), NULL, c("-s", "answer"), intern = TRUE), 2L)
  structure(ifelse(answer[1L, ] == "undefined", NA_character_, answer[2L, ]), names = names)
}

printMakeVariable <- function(name) {
  if (name == "--cppflags") return(cat("-I", R.home("include"), "\n", sep = ""))
  value <- getMakeVariables(name)
  if (is.na(value)) stop("no information for variable ", sQuote(name))
  writeLines(value)
}

# The C++ standard that Makevars or SystemRequirements asks for, as in "CXX17", or NA.
cxxStandard <- function(makevars, requirements) {
  requests <- c(
    sub("^CXX_STD *:?= *", "", grep("^CXX_STD *:?=", makevars, value = TRUE)),
    sub("C++", "CXX", regmatches(requirements, regexpr("C[+][+][0-9]{2}", requirements)), fixed = TRUE)
  )
  intersect(trimws(requests), c("CXX11", "CXX14", "CXX17", "CXX20", "CXX23", "CXX26"))[1L]
}

# Says whether it succeeded. It works in the current folder.
makeSharedLibrary <- function(files, output, linkerFlags = character(), includes = character(), requirements = "",
                              args = character()) {
  makevars <- if (file.exists("Makevars")) readSourceLines("Makevars")
  standard <- cxxStandard(makevars, requirements)
  cStandard <- substring(regmatches(requirements, regexpr("USE_C(90|99|17|23)", requirements)), 6L)
  hasFortran <- any(grepl("\\.f(9[05])?$", files))
  variables <- c(
    SHLIB = output,
    OBJECTS = if (!any(grepl("^OBJECTS *:?=", makevars))) paste(sub(sourceExtension, ".o", files), collapse = " "),
    SHLIB_LD = if (any(grepl("\\.(cc|cpp)$", files))) "$(CXX)",
    SHLIB_LIBADD = paste(c(linkerFlags, if (hasFortran) "$(FLIBS)"), collapse = " "),
    CLINK_CPPFLAGS = if (length(includes) > 0L) paste0("-I", shQuote(includes), collapse = " "),
    if (length(cStandard) > 0L) c(CC = sprintf("$(CC%s)", cStandard), CFLAGS = sprintf("$(C%sFLAGS)", cStandard)),
    if (!is.na(standard)) c(CXX = sprintf("$(%s) $(%1$sSTD)", standard), CXXFLAGS = sprintf("$(%sFLAGS)", standard))
  )
  runMake(c(if (!is.null(makevars)) "Makevars", makefiles("shlib.mk")), variables, args) == 0L
}

compileFiles <- function(files, output = NULL, linkerFlags = character(), clean = FALSE, preclean = FALSE,
                         dryRun = FALSE) {
  if (!all(file.exists(files))) stop("cannot find ", toString(sQuote(files[!file.exists(files)])))
  isKnown <- grepl(sourceExtension, files) | endsWith(files, ".o")
  if (!all(isKnown)) stop(sQuote(files[!isKnown][[1L]]), " is not a C, C++, Fortran or object file")
  objects <- sub(sourceExtension, ".o", grep(sourceExtension, files, value = TRUE))
  if (is.null(output)) output <- sub("\\.[^.]*$", ".so", files[[1L]])
  if (preclean) unlink(objects)
  if (clean) on.exit(unlink(objects))
  if (!makeSharedLibrary(files, output, linkerFlags, args = if (dryRun) "-n")) stop("compilation failed")
}
