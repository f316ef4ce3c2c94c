# Asking about namespaces, and moving names between them.

.getNamespace <- function(name) {
  name <- as.character(name)[1L]
  if (name == "base") .BaseNamespaceEnv else if (nzchar(name)) .namespaceRegistry[[name]]
}

getNamespace <- function(name) {
  ns <- .getNamespace(name)
  if (is.null(ns)) loadNamespace(name) else ns
}

findPackageEnv <- function(info) {
  if (info %in% search()) return(as.environment(info))
  message("Attempting to load the environment ", sQuote(info))
  if (require(substring(info, 9L), character.only = TRUE, quietly = TRUE)) return(as.environment(info))
  message("not found: using .GlobalEnv instead")
  globalenv()
}

isBaseNamespace <- function(ns) identical(ns, .BaseNamespaceEnv)

isNamespace <- function(ns) {
  if (!is.environment(ns)) return(FALSE)
  info <- get0(".__NAMESPACE__.", ns, inherits = FALSE)
  (is.environment(info) && is.character(info$spec)) || isBaseNamespace(ns)
}

asNamespace <- function(ns, base.OK = TRUE) {
  if (is.character(ns) || is.name(ns)) ns <- getNamespace(ns)
  if (!isNamespace(ns)) stop("not a namespace")
  if (!base.OK && isBaseNamespace(ns)) stop("operation not allowed on base namespace")
  ns
}

.getNamespaceInfo <- function(ns, which) ns[[".__NAMESPACE__."]][[which]]

getNamespaceInfo <- function(ns, which) {
  get(which, envir = asNamespace(ns, base.OK = FALSE)[[".__NAMESPACE__."]], inherits = FALSE)
}

setNamespaceInfo <- function(ns, which, val) {
  assign(which, val, envir = asNamespace(ns, base.OK = FALSE)[[".__NAMESPACE__."]])
}

getNamespaceName <- function(ns) {
  ns <- asNamespace(ns)
  if (isBaseNamespace(ns)) "base" else .getNamespaceInfo(ns, "spec")["name"]
}

getNamespaceVersion <- function(ns) {
  ns <- asNamespace(ns)
  if (isBaseNamespace(ns)) return(c(version = paste(R.version$major, R.version$minor, sep = ".")))
  .getNamespaceInfo(ns, "spec")["version"]
}

getNamespaceExports <- function(ns) {
  ns <- asNamespace(ns)
  names(if (isBaseNamespace(ns)) ns else .getNamespaceInfo(ns, "exports"))
}

getNamespaceImports <- function(ns) {
  ns <- asNamespace(ns)
  if (!isBaseNamespace(ns)) getNamespaceInfo(ns, "imports")
}

getNamespaceUsers <- function(ns) {
  name <- getNamespaceName(ns)
  Filter(function(user) name %in% names(getNamespaceImports(user)), loadedNamespaces())
}

getExportedValue <- function(ns, name) {
  ns <- asNamespace(ns)
  name <- as.character(name)
  if (isBaseNamespace(ns)) return(get(name, envir = ns, inherits = FALSE))
  internal <- .getNamespaceInfo(ns, "exports")[[name]]
  if (!is.null(internal)) return(get0(internal, ns))
  data <- .getNamespaceInfo(ns, "lazydata")
  if (!is.null(data) && exists(name, data, inherits = FALSE)) return(data[[name]])
  stop(sprintf("'%s' is not an exported object from 'namespace:%s'", name, getNamespaceName(ns)), call. = FALSE)
}

# Names each element by itself where it has no name.
.selfNamed <- function(x) {
  values <- as.character(x)
  labels <- names(x)
  names(values) <- if (is.null(labels)) values else ifelse(nzchar(labels), labels, values)
  values
}

namespaceExport <- function(ns, vars) {
  ns <- asNamespace(ns, base.OK = FALSE)
  if (environmentIsLocked(ns)) stop("cannot add to exports of a sealed namespace")
  if (length(vars) == 0L) return(invisible())
  vars <- .selfNamed(vars)
  undefined <- vars[!.hasVariables(ns, vars) & !.hasVariables(parent.env(ns), vars)]
  undefined <- undefined[!vapply(undefined, exists, NA, envir = ns)]
  if (length(undefined) > 0L) stop("undefined exports: ", toString(sub("^\\.__C__", "class ", undefined)))
  list2env(as.list(vars), .getNamespaceInfo(ns, "exports"))
  invisible()
}

namespaceImport <- function(self, ..., from = NULL, except = character(0L)) {
  for (ns in list(...)) namespaceImportFrom(self, asNamespace(ns), from = from, except = except)
}

.isS4Metadata <- function(names) startsWith(names, ".__")

.warnOfReplacedImports <- function(imports, names, ns, internalNames, from) {
  for (i in which(.hasVariables(imports, names) & !.isS4Metadata(names))) {
    earlier <- imports[[names[[i]]]]
    later <- get(internalNames[[i]], envir = ns)
    if (identical(earlier, later) || isS4(earlier) || isS4(later) || !is.function(earlier)) next
    source <- if (is.primitive(earlier)) "base" else environmentName(topenv(environment(earlier)))
    warning(
      "replacing previous import ", sQuote(paste0(source, "::", names[[i]])), " by ",
      sQuote(paste0(getNamespaceName(ns), "::", names[[i]])), if (!is.null(from)) paste(" when loading", sQuote(from)),
      call. = FALSE
    )
  }
}

namespaceImportFrom <- function(self, ns, vars, generics, packages, from = "non-package environment",
                                except = character(0L)) {
  if (is.character(self)) self <- getNamespace(self)
  if (!is.environment(self)) stop("invalid import target")
  ns <- asNamespace(ns)
  source <- getNamespaceName(ns)
  everything <- missing(vars)
  vars <- .selfNamed(if (everything) getNamespaceExports(ns) else vars)
  vars <- vars[!vars %in% except]
  absent <- vars[!.hasVariables(if (isBaseNamespace(ns)) ns else .getNamespaceInfo(ns, "exports"), vars)]
  if (length(absent) > 0L) {
    text <- if (length(absent) == 1L) "object %s is not exported by 'namespace:%s'"
      else "objects %s are not exported by 'namespace:%s'"
    stop(sprintf(text, toString(sQuote(absent)), source), call. = FALSE)
  }
  imports <- self
  if (isNamespace(self)) {
    if (environmentIsLocked(self)) stop("cannot import into a sealed namespace")
    imports <- parent.env(self)
    record <- structure(list(if (everything && length(except) == 0L) TRUE else vars), names = source)
    setNamespaceInfo(self, "imports", c(getNamespaceImports(self), record))
  }
  .warnOfReplacedImports(imports, names(vars), ns, vars, from)
  importIntoEnv(imports, names(vars), ns, vars)
}

namespaceImportClasses <- function(self, ns, vars, from = NULL) {
  ns <- asNamespace(ns)
  metadata <- paste0(".__C__", vars)
  # The classes of rinst's own packages are visible everywhere.
  if (getNamespaceName(ns) %in% .builtinPackages) metadata <- character()
  absent <- !metadata %in% getNamespaceExports(ns)
  if (any(absent)) {
    stop(sprintf("class %s is not exported by 'namespace:%s'", toString(dQuote(vars[absent], FALSE)),
      getNamespaceName(ns)), call. = FALSE)
  }
  namespaceImportFrom(self, ns, metadata, from = from)
}

# The generic that each table of S4 methods, named like ".__T__show:methods", belongs to.
.genericOfTable <- function(tables) sub("^\\.__T__(.*):[^:]+$", "\\1", tables)

namespaceImportMethods <- function(self, ns, vars, from = NULL) {
  exported <- getNamespaceExports(ns)
  tables <- exported[startsWith(exported, ".__T__")]
  namespaceImportFrom(self, ns, c(tables[.genericOfTable(tables) %in% vars], intersect(vars, exported)), from = from)
}

# Packages reach these four through .Internal().
.getRegisteredNamespace <- function(name) .getNamespace(name)

.isRegisteredNamespace <- function(name) isNamespaceLoaded(name)

.registerNamespace <- function(name, env) {
  if (isNamespaceLoaded(name)) stop("namespace already registered")
  assign(as.character(name), env, envir = .namespaceRegistry)
  invisible()
}

.unregisterNamespace <- function(name) {
  if (!isNamespaceLoaded(name)) stop("namespace not registered")
  if (name == "base") stop("cannot unregister the base namespace")
  rm(list = as.character(name), envir = .namespaceRegistry)
}

# What a serialized reference to a namespace becomes.
..getNamespace <- function(name, where) {
  tryCatch(getNamespace(name), error = function(e) {
    warning(sprintf("namespace %s is not available and has been replaced\nby .GlobalEnv when processing object %s",
      sQuote(name)[1L], sQuote(where)), call. = FALSE, immediate. = TRUE)
    globalenv()
  })
}
