# Reading a NAMESPACE file.

parseNamespaceFile <- function(package, package.lib, mustExist = TRUE) {
  file <- file.path(package.lib, package, "NAMESPACE")
  if (mustExist && !file.exists(file)) stop(sprintf("package %s has no 'NAMESPACE' file", sQuote(package)))
  info <- list(
    imports = list(), exports = character(), exportPatterns = character(), importClasses = list(),
    importMethods = list(), exportClasses = character(), exportMethods = character(),
    exportClassPatterns = character(), dynlibs = character(), nativeRoutines = list(),
    S3methods = matrix(NA_character_, 0L, 4L)
  )
  if (!file.exists(file)) return(info)
  for (directive in parse(file, keep.source = FALSE)) info <- .withDirective(info, directive)
  for (field in c("exports", "exportPatterns", "exportClasses", "exportMethods", "exportClassPatterns")) {
    info[[field]] <- info[[field]][!duplicated(.selfNamed(info[[field]]))]
  }
  info
}

.directiveWords <- function(args) {
  words <- vapply(args, function(arg) if (is.call(arg) || is.null(arg)) deparse1(arg) else as.character(arg), "")
  if (!all(nzchar(words))) stop("empty name in a directive of the 'NAMESPACE' file", call. = FALSE)
  words
}

.withDirective <- function(info, directive) {
  keyword <- if (is.call(directive)) deparse1(directive[[1L]]) else ""
  args <- as.list(directive)[-1L]
  add <- function(field, values) replace(info, field, list(c(info[[field]], values)))
  addImport <- function(field) add(field, list(list(as.character(args[[1L]]), .directiveWords(args[-1L]))))
  switch(keyword,
    "if" = {
      branch <- if (eval(args[[1L]], globalenv())) 2L else 3L
      if (branch <= length(args)) .withDirective(info, args[[branch]]) else info
    },
    "{" = Reduce(.withDirective, args, info),
    "=" = ,
    "<-" = {
      info <- .withDirective(info, args[[2L]])
      names(info$dynlibs)[length(info$dynlibs)] <- as.character(args[[1L]])
      info
    },
    export = add("exports", .directiveWords(args)),
    exportPattern = add("exportPatterns", .directiveWords(args)),
    exportClassPattern = add("exportClassPatterns", .directiveWords(args)),
    exportClass = ,
    exportClasses = add("exportClasses", .directiveWords(args)),
    exportMethods = add("exportMethods", .directiveWords(args)),
    import = {
      except <- args[["except"]]
      args[["except"]] <- NULL
      packages <- unname(.directiveWords(args))
      if (is.null(except)) return(add("imports", as.list(packages)))
      except <- .directiveWords(if (is.call(except)) as.list(except)[-1L] else list(except))
      add("imports", lapply(packages, list, except = except))
    },
    importFrom = addImport("imports"),
    importClassFrom = ,
    importClassesFrom = addImport("importClasses"),
    importMethodsFrom = addImport("importMethods"),
    useDynLib = .withDynamicLibrary(info, args),
    S3method = replace(info, "S3methods", list(rbind(info$S3methods, .s3Directive(directive), deparse.level = 0L))),
    stop("unknown namespace directive: ", deparse(directive, nlines = 1L), call. = FALSE)
  )
}

# Generic, class, the function's name if it is given, and the generic's package if registration waits for it.
.s3Directive <- function(directive) {
  if (!length(directive) %in% 3:4) stop("bad 'S3method' directive: ", deparse1(directive), call. = FALSE)
  row <- .directiveWords(as.list(directive)[-1L])[1:4]
  generic <- directive[[2L]]
  if (is.call(generic) && identical(generic[[1L]], quote(`::`))) row[c(4L, 1L)] <- as.character(generic)[-1L]
  unname(row)
}

.withDynamicLibrary <- function(info, args) {
  library <- as.character(args[[1L]])
  if (!library %in% info$dynlibs) info$dynlibs <- c(info$dynlibs, structure(library, names = ""))
  if (length(args) == 1L) return(info)
  registered <- isTRUE(as.logical(as.character(args[[".registration"]])))
  fixes <- args[[".fixes"]]
  fixes <- c(if (is.name(fixes)) as.character(fixes) else eval(fixes, globalenv()), "", "")[1:2]
  args[c(".registration", ".fixes")] <- NULL
  symbols <- if (length(args) > 1L) .selfNamed(.directiveWords(args[-1L])) else character()
  if (!registered && length(symbols) > 0L) names(symbols) <- paste0(fixes[[1L]], names(symbols), fixes[[2L]])
  map <- info$nativeRoutines[[library]]
  if (is.null(map)) map <- structure(list(useRegistration = FALSE, symbolNames = NULL), class = "NativeRoutineMap")
  map$symbolNames <- c(map$symbolNames, symbols)
  if (registered) map[c("useRegistration", "registrationFixes")] <- list(TRUE, fixes)
  info$nativeRoutines[[library]] <- map
  info
}
