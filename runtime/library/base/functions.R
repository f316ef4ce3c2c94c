# Functions that make, change or wrap functions.

identity <- function(x) x

force <- function(x) x

dontCheck <- function(x) x

as.function <- function(x, ...) UseMethod("as.function")

`formals<-` <- function(fun, envir = environment(fun), value) {
  if (!is.function(fun)) warning("'fun' is not a function")
  as.function.default(c(as.list(value), list(body(fun))), envir)
}

`body<-` <- function(fun, envir = environment(fun), value) {
  if (!is.function(fun)) warning("'fun' is not a function")
  if (is.expression(value)) {
    if (length(value) > 1L) warning("using the first element of 'value' of type \"expression\"")
    value <- value[[1L]]
  }
  as.function.default(c(formals(fun), list(value)), envir)
}

Negate <- function(f) {
  f <- match.fun(f)
  function(...) !f(...)
}

Vectorize <- function(FUN, vectorize.args = arg.names, SIMPLIFY = TRUE, USE.NAMES = TRUE) {
  arg.names <- setdiff(names(formals(FUN)), "...")
  vectorize.args <- as.character(vectorize.args)
  if (length(vectorize.args) == 0L) return(FUN)
  if (!all(vectorize.args %in% arg.names)) stop("must specify names of formal arguments for 'vectorize'")
  reserved <- intersect(arg.names, c("FUN", "SIMPLIFY", "USE.NAMES", "vectorize.args"))
  if (length(reserved) > 0L) {
    stop(sQuote("FUN"), " may not have argument(s) named ", paste(sQuote(reserved), collapse = ", "))
  }
  force(SIMPLIFY)
  force(USE.NAMES)
  vectorized <- function() {
    .mapOverArguments(match.call(), parent.frame(), FUN, vectorize.args, SIMPLIFY, USE.NAMES)
  }
  formals(vectorized) <- formals(FUN)
  vectorized
}

.mapOverArguments <- function(call, caller, FUN, varying, SIMPLIFY, USE.NAMES) {
  values <- lapply(as.list(call)[-1L], eval, caller)
  varies <- if (is.null(names(values))) logical(length(values)) else names(values) %in% varying
  settings <- list(MoreArgs = values[!varies], SIMPLIFY = SIMPLIFY, USE.NAMES = USE.NAMES)
  do.call(mapply, c(list(FUN = FUN), values[varies], settings), quote = TRUE)
}
