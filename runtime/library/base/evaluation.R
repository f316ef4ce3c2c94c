# Evaluation in other frames, and what R code adds to the top level.

eval.parent <- function(expr, n = 1) {
  p <- parent.frame(n + 1)
  eval(expr, p)
}

sys.status <- function() list(sys.calls = sys.calls(), sys.parents = sys.parents(), sys.frames = sys.frames())

.topLevelState <- list2env(list(handlers = NULL))

globalCallingHandlers <- function(...) {
  earlier <- .topLevelState$handlers
  if (nargs() == 0L) return(as.list(earlier))
  added <- list(...)
  clears <- identical(added, list(NULL))
  if (length(added) == 1L && is.list(added[[1L]])) added <- added[[1L]]
  if (!clears && !all(vapply(added, is.function, NA))) stop("condition handlers must be functions")
  handlers <- if (!clears) c(added, earlier)
  handlers <- handlers[!duplicated(Map(list, names(handlers), handlers))]
  .setGlobalHandlers(handlers)
  assign("handlers", handlers, envir = .topLevelState)
  if (clears) earlier else invisible(NULL)
}

.makeRestart <- function(name, specification) {
  restart <- list(
    name = name, exit = NULL, handler = function(...) NULL, description = "", test = function(c) TRUE,
    interactive = NULL
  )
  if (is.function(specification)) {
    restart$handler <- specification
  } else if (is.character(specification)) {
    restart$description <- specification
  } else if (is.list(specification)) {
    given <- intersect(names(specification), names(restart)[-(1:2)])
    restart[given] <- specification[given]
  } else if (!is.null(specification)) {
    stop("not a valid restart specification")
  }
  `class<-`(restart, "restart")
}

.muffleOnly <- function(classes, muffle) function(condition) if (inherits(condition, classes)) muffle(condition)
