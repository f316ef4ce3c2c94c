# Functions that run after each top-level expression.

.taskCallbacks <- list2env(list(list = list()), parent = emptyenv())

addTaskCallback <- function(f, data = NULL, name = character()) {
  if (!is.function(f)) stop("handler must be a function")
  callbacks <- .taskCallbacks
  position <- length(callbacks$list) + 1L
  name <- as.character(if (length(name)) name[1L] else position)
  callbacks$list[[position]] <- list(name = name, f = f, data = if (!missing(data)) list(data), identity = new.env())
  .watchTopLevel(TRUE)
  structure(position, names = name)
}

getTaskCallbackNames <- function() vapply(.taskCallbacks$list, `[[`, "", "name")

removeTaskCallback <- function(id) {
  callbacks <- .taskCallbacks
  position <- if (is.character(id)) match(id[1L], getTaskCallbackNames()) else as.integer(id)[1L]
  isKnown <- position %in% seq_along(callbacks$list)
  if (isKnown) callbacks$list[[position]] <- NULL
  isKnown
}

.runTaskCallbacks <- function(expr, value, ok, visible) {
  callbacks <- .taskCallbacks
  for (callback in callbacks$list) {
    stays <- tryCatch(do.call(callback$f, c(list(expr, value, ok, visible), callback$data), quote = TRUE),
                      error = function(e) message("Error in task callback: ", conditionMessage(e)))
    if (!isTRUE(as.logical(stays)[1L])) {
      callbacks$list <- Filter(function(other) !identical(other$identity, callback$identity), callbacks$list)
    }
  }
  .watchTopLevel(length(callbacks$list) > 0L)
}

taskCallbackManager <- function(handlers = list(), registered = FALSE, verbose = FALSE) {
  suspended <- FALSE
  managerIsVerbose <- verbose
  evaluate <- function(expr, value, ok, visible) {
    if (suspended) return(TRUE)
    stays <- vapply(handlers, function(handler) {
      data <- unname(handler[names(handler) == "data"])
      isTRUE(do.call(handler$f, c(list(expr, value, ok, visible), data), quote = TRUE))
    }, NA)
    if (managerIsVerbose && !all(stays)) cat("Removing ", toString(names(stays)[!stays]), "\n", sep = "")
    handlers <<- handlers[!names(handlers) %in% names(stays)[!stays]]
    TRUE
  }
  registerManager <- function(name = "R-taskCallbackManager", verbose = managerIsVerbose) {
    if (verbose) cat("Registering 'evaluate' as low-level callback\n")
    registered <<- TRUE
    addTaskCallback(evaluate, name = name)
  }
  list(
    add = function(f, data = NULL, name = NULL, register = TRUE) {
      if (is.null(name)) name <- as.character(length(handlers) + 1L)
      handlers[[name]] <<- c(list(f = f), if (!missing(data)) list(data = data))
      if (register && !registered) registerManager()
      name
    },
    evaluate = evaluate,
    remove = function(which) {
      if (length(which) != 1L) stop("'which' must be of length 1")
      position <- if (is.character(which)) match(which, names(handlers)) else which
      if (is.na(position)) stop(sprintf("no such element '%s'", which))
      handlers <<- handlers[-position]
      TRUE
    },
    register = registerManager,
    suspend = function(status = TRUE) suspended <<- status,
    callbacks = function() handlers
  )
}
