# Classes and methods that packages have stored, and actions to run when one is loaded.

getPackageName <- function(where = topenv(parent.frame()), create = TRUE) {
  env <- as.environment(where)
  name <- get0(".packageName", env, inherits = FALSE)
  if (!is.null(name)) name
  else if (identical(env, globalenv())) ".GlobalEnv"
  else if (identical(env, baseenv()) || isBaseNamespace(env)) "base"
  else if (isNamespace(env)) unname(getNamespaceName(env))
  else if (startsWith(environmentName(env), "package:")) substring(environmentName(env), 9L)
  else if (!identical(topenv(env), env)) getPackageName(topenv(env), create)
  else if (!create) ""
  else {
    name <- as.character(Sys.time())
    warning(sprintf("Created a package name, %s, when none found", sQuote(name)))
    if (!environmentIsLocked(env)) setPackageName(name, env)
    name
  }
}

setPackageName <- function(pkg, env) assign(".packageName", pkg, envir = env)

packageSlot <- function(object) attr(object, "package")

`packageSlot<-` <- function(object, value) `attr<-`(object, "package", value)

methodsPackageMetaName <- function(prefix, name, package = "") {
  paste0(".__", prefix, "__", name, if (nzchar(package)) ":", package)
}

classMetaName <- function(name) paste0(".__C__", name)

metaNameUndo <- function(strings, prefix, searchForm = FALSE) {
  keys <- substring(strings, nchar(methodsPackageMetaName(prefix, "")) + 1L)
  package <- ifelse(grepl(":", keys, fixed = TRUE), sub("^.*:", "", keys), "")
  .instance("ObjectsWithPackage", sub(":[^:]*$", "", keys),
            package = if (searchForm) paste0("package:", package) else package)
}

cacheMetaData <- function(where, attach = TRUE, searchWhere = as.environment(where), doCheck = TRUE) {
  where <- as.environment(where)
  package <- getPackageName(where)
  classes <- .metadataNames(where, ".__C__")
  tables <- .metadataNames(where, ".__T__")
  if (!attach) {
    .abandonMethods(where, tables)
    for (name in classes) if (identical(where[[name]]@package, package)) .forgetClass(where[[name]]@className)
    for (key in substring(tables[endsWith(tables, paste0(":", package))], 7L)) {
      .forgetGeneric(structure(list(), generic = sub(":[^:]*$", "", key), package = package))
    }
    return(invisible())
  }
  for (name in classes) {
    definition <- where[[name]]
    # A package that adds a class to a union keeps a copy of the other package's definition.
    if (isClassDef(definition) && (definition@package == package || !isClass(definition@className))) {
      .adoptClass(definition)
    }
  }
  .adoptMethods(where, tables)
  registerImplicitGenerics(where = where)
  for (action in getLoadActions(where)) {
    tryCatch(action(where), error = function(e) {
      stop(sprintf("error in load action for package %s: %s", package, conditionMessage(e)), call. = FALSE)
    })
  }
  invisible()
}

cacheGenericsMetaData <- function(f, fdef, attach = TRUE, where = topenv(parent.frame()), package, methods) {
  tables <- intersect(.tableName(fdef), names(as.environment(where)))
  if (attach) .adoptMethods(as.environment(where), tables) else .abandonMethods(as.environment(where), tables)
  invisible()
}

# The names of a package's load actions are in .__A__, and each action in .__A__NAME.
.loadActionNames <- function(where) as.character(get0(".__A__", as.environment(where), inherits = FALSE))

setLoadAction <- function(action, aname = "", where = topenv(parent.frame())) {
  if (!is.function(action) || length(formals(action)) == 0L) {
    stop("load actions must be functions of one or more arguments")
  }
  names <- .loadActionNames(where)
  if (!nzchar(aname)) aname <- paste0(".", length(names) + 1L)
  assign(methodsPackageMetaName("A", aname), action, where)
  assign(".__A__", union(names, aname), where)
  invisible()
}

setLoadActions <- function(..., .where = topenv(parent.frame())) {
  actions <- list(...)
  for (i in seq_along(actions)) setLoadAction(actions[[i]], allNames(actions)[i], .where)
}

getLoadActions <- function(where = topenv(parent.frame())) {
  sapply(.loadActionNames(where), function(name) get(methodsPackageMetaName("A", name), where), simplify = FALSE)
}

hasLoadAction <- function(aname, where = topenv(parent.frame())) aname %in% .loadActionNames(where)

evalOnLoad <- function(expr, where = topenv(parent.frame()), aname = "") {
  setLoadAction(as.function(c(alist(ns = ), call("eval", call("quote", expr), quote(ns))), where), aname, where)
}

evalqOnLoad <- function(expr, where = topenv(parent.frame()), aname = "") evalOnLoad(substitute(expr), where, aname)
