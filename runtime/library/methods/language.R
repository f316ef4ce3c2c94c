# Small tools for functions, calls and lists.

allNames <- function(x) {
  names <- names(x)
  if (is.null(names)) character(length(x)) else replace(names, is.na(names), "")
}

el <- function(object, where) object[where][[1L]]

`el<-` <- `[[<-`

elNamed <- function(x, name, mustFind = FALSE) {
  at <- match(name, names(x))
  if (!is.na(at)) x[[at]] else if (mustFind) stop(sQuote(name), " is not one of the element names")
}

`elNamed<-` <- function(x, name, value) `[[<-`(x, name, value = value)

formalArgs <- function(def) names(formals(def, envir = parent.frame()))

functionBody <- base::body

`functionBody<-` <- base::`body<-`

Quote <- base::quote

hasArg <- function(name) {
  name <- as.character(substitute(name))
  caller <- parent.frame()
  formals <- names(formals(sys.function(sys.parent())))
  if (name %in% formals) !eval(call("missing", as.name(name)), caller)
  else "..." %in% formals && name %in% eval(quote(...names()), caller)
}

missingArg <- function(symbol, envir = parent.frame(), eval = FALSE) {
  base::eval(call("missing", as.name(if (eval) symbol else substitute(symbol))), envir)
}

findFunction <- function(f, generic = TRUE, where = topenv(parent.frame())) {
  Filter(function(env) is.function(env[[f]]) && (generic || !is(env[[f]], "genericFunction")),
         .environmentsWith(f, where))
}

getFunction <- function(name, generic = TRUE, mustFind = TRUE, where = topenv(parent.frame())) {
  if (!is.character(name) || length(name) != 1L || !nzchar(name)) {
    stop("expected a non-empty character string for argument name")
  }
  homes <- findFunction(name, generic, where)
  if (length(homes) > 0L) homes[[1L]][[name]] else if (mustFind) stop("no function ", sQuote(name), " found")
}

existsFunction <- function(f, generic = TRUE, where = topenv(parent.frame())) {
  length(findFunction(f, generic, where)) > 0L
}

findUnique <- function(what, message, where = topenv(parent.frame())) {
  homes <- .environmentsWith(what, where)
  if (length(homes) > 1L) {
    warning(sprintf("multiple definitions of %s found; using the first",
                    if (missing(message)) sQuote(what) else message))
  }
  utils::head(homes, 1L)
}

isGrammarSymbol <- function(symbol) is.name(symbol) && as.character(symbol) %in% c("{", "if", "for", "while", "repeat",
                                                                                  "return", "next", "break", "<-",
                                                                                  "<<-")

# A function counts as its formals followed by its body; a piece of syntax does not count its keyword.
languageEl <- function(object, which) {
  parts <- as.list(object)
  if (is.character(which)) elNamed(parts, which)
  else parts[[if (is.call(object) && isGrammarSymbol(object[[1L]])) which + 1L else which]]
}

`languageEl<-` <- function(object, which, value) {
  parts <- as.list(object)
  if (is.numeric(which) && is.call(object) && isGrammarSymbol(object[[1L]])) which <- which + 1L
  parts[[which]] <- value
  if (is.function(object)) as.function(parts, environment(object)) else if (is.call(object)) as.call(parts) else parts
}

substituteDirect <- function(object, frame = parent.frame(), cleanFunction = TRUE) {
  if (!is.function(object)) return(eval(call("substitute", object, frame)))
  value <- base::`body<-`(object, value = substituteDirect(body(object), frame))
  if (cleanFunction) environment(value) <- globalenv()
  value
}

substituteFunctionArgs <- function(def, newArgs, args = formalArgs(def), silent = FALSE, functionName = "a function") {
  if (identical(args, newArgs)) return(def)
  if (length(args) != length(newArgs)) {
    stop(sprintf("trying to change the argument list of %s with %d arguments to have arguments (%s)", functionName,
                 length(args), toString(newArgs)))
  }
  clashes <- intersect(setdiff(newArgs, args), all.vars(body(def)))
  if (length(clashes) > 0L) {
    stop(sprintf("get rid of variables in definition of %s (%s); they conflict with the needed change to argument %s",
                 functionName, toString(clashes), sprintf("names (%s)", toString(newArgs))))
  }
  if (!silent) {
    message(sprintf("NOTE: arguments in definition for %s changed from (%s) to (%s)", functionName, toString(args),
                    toString(newArgs)))
  }
  code <- substituteDirect(body(def), structure(lapply(newArgs, as.name), names = args))
  as.function(c(structure(as.list(formals(def)), names = newArgs), list(code)), environment(def))
}

sigToEnv <- function(signature, generic) {
  list2env(as.list(structure(as.character(signature), names = generic@signature[seq_along(signature)])))
}

finalDefaultMethod <- function(method) if (is.environment(method)) method$ANY else method

.untracedFunction <- function(f) if (is(f, "traceable")) .untracedFunction(f@original) else f

.doTracePrint <- function(msg = "") cat("Tracing", deparse1(sys.call(sys.parent())), msg, "\n")
