# From a line of a source file to the statement of a function that it holds.

spansLine <- function(reference, line) !is.null(reference) && reference[1L] <= line && line <= reference[3L]

# The subscripts that lead from `code` to the innermost statement on the line, or NULL.
stepOnLine <- function(code, line) {
  if (!is.call(code)) return(NULL)
  references <- attr(code, "srcref")
  for (i in seq_along(code)) {
    if (is.list(references) && !spansLine(references[[i]], line)) next
    inner <- if (is.call(code[[i]])) stepOnLine(code[[i]], line)
    if (!is.null(inner) || (is.list(references) && i > 1L)) return(c(i, inner))
  }
}

functionsOnLine <- function(env, path, line, nameonly) {
  comparable <- if (nameonly) basename else function(path) normalizePath(path, mustWork = FALSE)
  hits <- lapply(ls(env, all.names = TRUE), function(name) {
    fn <- if (!bindingIsActive(name, env)) tryCatch(.untraced(env[[name]]), error = function(e) NULL)
    srcfile <- if (typeof(fn) == "closure") attr(attr(fn, "srcref"), "srcfile")
    if (is.null(srcfile) || comparable(srcfile$filename) != comparable(path)) return(NULL)
    at <- stepOnLine(body(fn), line)
    file <- srcfile$filename
    age <- if (file.exists(file) && !is.null(srcfile$timestamp)) file.mtime(file) - srcfile$timestamp else 0
    if (!is.null(at)) list(name = name, env = env, at = at, filename = file, line = line, timediff = age)
  })
  Filter(Negate(is.null), hits)
}

findLineNum <- function(srcfile, line, nameonly = TRUE, envir = parent.frame(), lastenv) {
  path <- if (inherits(srcfile, "srcfile")) srcfile$filename else srcfile
  if (missing(line)) {
    if (!grepl("#[0-9]+$", path)) stop("Line number missing")
    line <- as.numeric(sub(".*#", "", path))
    path <- sub("#[0-9]+$", "", path)
  }
  if (missing(lastenv)) lastenv <- if (missing(envir)) globalenv() else emptyenv()
  if (!is.environment(envir)) envir <- environment(envir)
  hits <- list()
  while (!identical(envir, emptyenv())) {
    # rinst's own packages keep no source references.
    isOwn <- sub("^package:", "", environmentName(envir)) %in% c("base", getOption("defaultPackages"))
    if (!isOwn) hits <- c(hits, functionsOnLine(envir, path, line, nameonly))
    envir <- if (identical(envir, lastenv)) emptyenv() else parent.env(envir)
  }
  structure(hits, class = "findLineNumResult")
}

print.findLineNumResult <- function(x, steps = TRUE, ...) {
  if (length(x) == 0L) cat("No source refs found.\n")
  place <- ""
  for (hit in x) {
    heading <- paste0(hit$filename, "#", hit$line, ":\n")
    if (heading != place) cat(place <- heading)
    step <- if (steps) paste(" step ", paste(hit$at, collapse = ","))
    cat(" ", hit$name, step, " in ", format(hit$env), "\n", sep = "")
  }
  invisible(x)
}

setBreakpoint <- function(srcfile, line, nameonly = TRUE, envir = parent.frame(), lastenv, verbose = TRUE, tracer,
                          print = FALSE, clear = FALSE, ...) {
  if (missing(lastenv)) lastenv <- if (missing(envir)) globalenv() else emptyenv()
  hits <- findLineNum(srcfile, line, nameonly, envir, lastenv)
  if (verbose) base::print(hits, steps = !clear)
  for (hit in hits) {
    pause <- bquote({
      cat(.(paste0(basename(hit$filename), "#", hit$line, "\n")))
      browser(skipCalls = 4L)
    })
    if (clear) untrace(hit$name, where = hit$env)
    else trace(hit$name, if (missing(tracer)) pause else tracer, at = list(hit$at), where = hit$env, print = print, ...)
  }
}
