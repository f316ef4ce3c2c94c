# The display list. An entry is `list(NULL, list(routine, arguments))` for a function of a base package, where
# `routine$name` says whether it draws, or `list(NULL, list(expr, variables, enclosure))` for `recordGraphics`.

dev.control <- function(displaylist = c("inhibit", "enable")) {
  if (!.devUp()) stop("dev.control() called without an open graphics device")
  if (missing(displaylist)) stop("argument is missing with no default")
  invisible(setRecording(match.arg(displaylist) == "enable"))
}

recordPlot <- function(load = NULL, attach = NULL) {
  if (!.devUp()) stop("no current device to record from")
  structure(list(getDisplayList(), structure(raw(), pkgName = "graphics")), engineVersion = 16L, pid = Sys.getpid(),
    Rversion = getRversion(), load = as.character(load), attach = as.character(attach), class = "recordedplot")
}

# `arguments` has an element for each formal argument: a list for `...`, and the empty name for a missing one.
replayRoutine <- function(routine, arguments) {
  if (is.null(routine[["fun"]])) stop("cannot replay a plot that GNU R recorded", call. = FALSE)
  fun <- get(routine$fun, asNamespace(routine$package))
  formalNames <- names(formals(fun))
  pieces <- lapply(seq_along(arguments), function(i) {
    if (formalNames[i] == "...") arguments[[i]]
    else if (!identical(arguments[i], list(quote(expr = )))) structure(arguments[i], names = formalNames[i])
  })
  do.call(routine$fun, as.list(unlist(pieces, recursive = FALSE)), quote = TRUE, envir = asNamespace(routine$package))
}

replayPlot <- function(x, reloadPkgs = FALSE) {
  if (!inherits(x, "recordedplot")) stop("argument is not of class \"recordedplot\"")
  if (reloadPkgs) {
    for (name in attr(x, "load")) loadNamespace(name)
    for (name in attr(x, "attach")) library(name, character.only = TRUE)
  }
  resetGridState()
  colors <- paletteColors()
  on.exit(if (!identical(colors, paletteColors())) setPalette(colors))
  for (entry in x[[1L]]) {
    operation <- entry[[2L]]
    if (length(operation) == 2L) replayRoutine(operation[[1L]], operation[[2L]])
    else evaluateRecorded(operation[[1L]], list2env(operation[[2L]], parent = operation[[3L]]), operation)
  }
  invisible()
}

print.recordedplot <- function(x, ...) {
  replayPlot(x)
  invisible(x)
}

recordGraphics <- function(expr, list, env) {
  code <- substitute(expr)
  if (!is.list(list)) stop("list expected")
  if (!is.environment(env)) stop("invalid parent environment")
  invisible(evaluateRecorded(code, list2env(list, parent = env), base::list(code, list, env)))
}
