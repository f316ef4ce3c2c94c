# Tracing and debugging methods, and replacing a package's code with a revised source.

.TraceWithMethods <- function(what, tracer = NULL, exit = NULL, at = numeric(), print = TRUE, signature = NULL,
                              where = .GlobalEnv, edit = FALSE, from = NULL, untrace = FALSE, classMethod = FALSE) {
  if (is(where, "envRefClass")) where <- if (classMethod) where$getClass()@refMethods else as.environment(where)
  if (untrace) base::untrace(what, signature, where) else trace(what, tracer, exit, at, print, signature, where, edit)
}

# The very function that dispatch runs, which is what the debugger marks.
.installedMethod <- function(fun, signature) {
  generic <- getGeneric(fun, TRUE, globalenv())
  found <- .selectedMethod(generic, matchSignature(signature, generic))
  if (is.null(found)) stop("no method found for signature ", toString(signature), call. = FALSE)
  found$method
}

.debugMethod <- function(fun, text = "", condition = NULL, signature, once = FALSE) {
  (if (once) debugonce else debug)(.installedMethod(fun, signature), text, condition)
}

.undebugMethod <- function(fun, signature) undebug(.installedMethod(fun, signature))

.isMethodDebugged <- function(fun, signature) isdebugged(.installedMethod(fun, signature))

evalSource <- function(source, package = "", lock = TRUE, cache = FALSE) {
  env <- new.env(parent = if (nzchar(package)) asNamespace(package) else globalenv())
  setPackageName(if (nzchar(package)) package else ".GlobalEnv", env)
  before <- lapply(setNames(nm = sub(":[^:]*$", "", .knownGenerics())), getGeneric)
  before <- lapply(Filter(Negate(is.null), before), function(generic) list(generic, .definedMethods(generic)))
  for (expr in parse(source)) eval(expr, env)
  if (!cache) {
    .abandonMethods(env, .metadataNames(env, ".__T__"))
    for (known in before) Map(.addMethod, known[1L], .classesOfLabels(names(known[[2L]])), known[[2L]])
  }
  if (lock) lockEnvironment(env, bindings = TRUE)
  .instance("sourceEnvironment", packageName = package, dateCreated = Sys.time(),
            sourceFile = if (is.character(source)) source else "", .xData = env)
}

insertSource <- function(source, package = "", functions = allPlainObjects(),
                         methods = (if (missing(functions)) allMethodTables() else NULL),
                         force = missing(functions) & missing(methods)) {
  if (!is.environment(source)) source <- evalSource(source, package)
  env <- as.environment(source)
  allPlainObjects <- function() Filter(function(name) is.function(env[[name]]) && !isS4(env[[name]]), ls(env))
  allMethodTables <- function() getGenerics(env)@.Data
  where <- if (nzchar(package)) asNamespace(package) else globalenv()
  revised <- function(new) function(old) {
    original <- .untracedFunction(old)
    if (identical(deparse(new@.Data), deparse(original@.Data))) return(old)
    environment(new) <- environment(original)
    asS4(structure(new@.Data, original = original, source = env, class = .withPackage("functionWithTrace", "methods")))
  }
  for (name in functions) {
    if (exists(name, where, mode = "function")) base:::.replaceTraced(name, where, NULL, revised(env[[name]]))
    else if (force) assign(name, env[[name]], globalenv())
  }
  for (name in methods) {
    for (method in as.list(getMethodsMetaData(name, env))) {
      base:::.replaceTraced(name, where, method@defined@.Data, revised(method), "Tracing")
    }
  }
  invisible(source)
}
