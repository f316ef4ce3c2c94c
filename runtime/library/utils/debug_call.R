# Debugging the function or method that a call would run.

# The arguments for debug() that select what `call` dispatches to.
resolveCallTarget <- function(call, envir) {
  if (!is.call(call)) call <- eval(call, envir)
  fun <- eval(call[[1L]], envir)
  if (methods::is(fun, "genericFunction")) {
    arguments <- as.list(match.call(fun, call))[fun@signature]
    classes <- vapply(arguments, function(code) if (is.null(code)) "missing" else class(eval(code, envir))[[1L]], "")
    return(list(fun, signature = as.character(methods::selectMethod(fun@generic, unname(classes))@defined)))
  }
  generic <- if (is.primitive(fun)) deparse1(call[[1L]]) else dispatchedName(fun)
  if (is.null(generic) || length(call) < 2L) return(list(fun))
  classes <- c(.class2(eval(match.call(args(fun), call)[[2L]], envir)), "default")
  list(Find(is.function, lapply(classes, getS3method, f = generic, optional = TRUE, envir = envir)) %||% fun)
}

debugcall <- function(call, once = FALSE) {
  do.call(if (once) debugonce else debug, resolveCallTarget(substitute(call), parent.frame()))
  invisible(substitute(call))
}

undebugcall <- function(call) {
  do.call(undebug, resolveCallTarget(substitute(call), parent.frame()))
  invisible()
}
