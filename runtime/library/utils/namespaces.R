# Reaching into namespaces.

packageName <- function(env = parent.frame()) {
  if (!is.environment(env)) stop("'env' must be an environment")
  top <- topenv(env)
  if (isBaseNamespace(top)) "base" else if (!is.null(name <- top[[".packageName"]])) name
}

namespaceAttachedAs <- function(envir) {
  name <- attr(envir, "name", exact = TRUE)
  if (is.null(name) || !startsWith(name, "package:")) stop("environment specified is not a package", call. = FALSE)
  asNamespace(substring(name, 9L))
}

getFromNamespace <- function(x, ns, pos = -1, envir = as.environment(pos)) {
  get(x, envir = if (missing(ns)) namespaceAttachedAs(envir) else asNamespace(ns), inherits = FALSE)
}

replaceBinding <- function(name, value, env) {
  if (bindingIsLocked(name, env)) {
    unlockBinding(name, env)
    on.exit(lockBinding(name, env))
  }
  assign(name, value, envir = env)
}

# Also replaces the registered copies of an S3 method.
replaceInNamespace <- function(x, value, ns) {
  replaceBinding(x, value, ns)
  methods <- if (!isBaseNamespace(ns)) getNamespaceInfo(ns, "S3methods")
  for (i in which(methods[, 3L] == x)) {
    table <- .s3TableOf(methods[i, 1L], if (is.na(methods[i, 4L])) ns else asNamespace(methods[i, 4L]))
    if (!is.null(table)) .storeS3Method(table, methods[i, 1L], methods[i, 2L], value, ns)
  }
  invisible()
}

assignInNamespace <- function(x, value, ns, pos = -1, envir = as.environment(pos)) {
  ns <- if (missing(ns)) namespaceAttachedAs(envir) else asNamespace(ns)
  # R's own packages can be changed by hand, but not by other code.
  if (sys.nframe() > 1L && getNamespaceName(ns) %in% .builtinPackages) {
    stop("locked binding of ", sQuote(x), " cannot be changed")
  }
  replaceInNamespace(x, value, ns)
}

fixInNamespace <- function(x, ns, pos = -1, envir = as.environment(pos), ...) {
  name <- as.character(substitute(x))
  if (length(name) != 1L) stop("'fixInNamespace' requires a name")
  ns <- if (missing(ns)) namespaceAttachedAs(envir) else asNamespace(ns)
  replaceInNamespace(name, edit(get(name, ns, inherits = FALSE), ...), ns)
}

assignInMyNamespace <- function(x, value) replaceInNamespace(x, value, topenv(environment(sys.function(-1L)), NULL))

# Keeps a list of names for the checker in a package's namespace.
declareNames <- function(variable, names, package, add) {
  env <- if (is.environment(package)) package else asNamespace(package)
  declared <- as.character(env[[variable]])
  if (missing(names)) return(declared)
  if (environmentIsLocked(env)) {
    stop("The namespace for package \"", environmentName(env),
      "\" is locked; no changes in the global variables list may be made.", call. = FALSE)
  }
  assign(variable, unique(c(if (add) declared, names)), envir = env)
}

globalVariables <- function(names, package, add = TRUE) {
  declared <- declareNames(".__global__", names, if (missing(package)) topenv(parent.frame()) else package, add)
  declared
}

suppressForeignCheck <- function(names, package, add = TRUE) {
  declared <- declareNames(".__foreign__", names, if (missing(package)) topenv(parent.frame()) else package, add)
  declared
}
