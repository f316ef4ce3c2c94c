# Registering S3 methods. Each package keeps the table for the generics it defines; rinst's own share the one in base.

.s3GroupGenerics <- c("Math", "Ops", "Summary", "Complex", "matrixOps")

.s3TableOf <- function(generic, envir) {
  if (generic %in% .s3GroupGenerics) return(.__S3MethodsTable__.)
  fun <- get0(generic, envir, mode = "function")
  # A generic may belong to one of rinst's packages that is not attached.
  if (is.null(fun) && generic %in% names(.knownS3Generics)) return(.__S3MethodsTable__.)
  if (is.null(fun)) return(NULL)
  if (isS4(fun) && is.function(attr(fun, "default"))) fun <- attr(fun, "default")
  home <- if (typeof(fun) == "closure") topenv(environment(fun), NULL)
  table <- if (!is.null(home)) home[[".__S3MethodsTable__."]]
  if (is.null(table)) .__S3MethodsTable__. else table
}

# A method given by name is fetched when it is first needed.
.storeS3Method <- function(table, generic, class, method, home) {
  key <- paste(generic, class, sep = ".")
  if (is.function(method)) assign(key, method, envir = table)
  else do.call(delayedAssign, list(key, as.name(method), home, table))
}

registerS3method <- function(genname, class, method, envir = parent.frame()) {
  table <- .s3TableOf(genname, envir)
  if (is.null(table)) stop(sprintf("object '%s' not found", genname))
  if (!is.function(method) && !is.character(method)) stop("bad method")
  if (is.character(method) && !exists(method, envir = envir)) {
    warning(sprintf("S3 method %s was declared but not found", sQuote(method)), call. = FALSE)
    return(invisible())
  }
  .storeS3Method(table, genname, class, method, envir)
  if (isNamespace(envir) && !isBaseNamespace(envir)) {
    name <- if (is.character(method)) method else paste(genname, class, sep = ".")
    setNamespaceInfo(envir, "S3methods", rbind(getNamespaceInfo(envir, "S3methods"), c(genname, class, name, NA)))
  }
  invisible()
}

.S3method <- function(generic, class, method) {
  if (missing(method)) method <- paste(generic, class, sep = ".")
  method <- match.fun(method)
  registerS3method(generic, class, method, envir = parent.frame())
  invisible(method)
}

.registerWhenLoaded <- function(owner, generic, class, method, home) {
  force(list(generic, class, method, home))
  register <- function(...) {
    table <- .s3TableOf(generic, asNamespace(owner))
    if (!is.null(table)) .storeS3Method(table, generic, class, method, home)
  }
  if (owner %in% .builtinPackages || isNamespaceLoaded(owner)) register()
  if (!owner %in% .builtinPackages) setHook(packageEvent(owner, "onLoad"), register)
}

registerS3methods <- function(info, package, env) {
  if (NROW(info) == 0L) return(invisible())
  if (ncol(info) == 3L) info <- cbind(info, NA_character_)
  unnamed <- is.na(info[, 3L])
  info[unnamed, 3L] <- paste(info[unnamed, 1L], info[unnamed, 2L], sep = ".")
  absent <- !.hasVariables(env, info[, 3L]) & !.hasVariables(parent.env(env), info[, 3L])
  absent[absent] <- !vapply(info[absent, 3L], exists, NA, envir = baseenv())
  if (any(absent)) {
    text <- if (sum(absent) == 1L) "S3 method %s was declared in NAMESPACE but not found"
      else "S3 methods %s were declared in NAMESPACE but not found"
    warning(sprintf(text, toString(sQuote(info[absent, 3L]))), call. = FALSE)
    info <- info[!absent, , drop = FALSE]
  }
  direct <- is.na(info[, 4L])
  for (generic in unique(info[direct, 1L])) {
    table <- .s3TableOf(generic, env)
    if (is.null(table)) {
      stop(sprintf("object '%s' not found whilst loading namespace '%s'", generic, package), call. = FALSE)
    }
    rows <- direct & info[, 1L] == generic
    importIntoEnv(table, paste(generic, info[rows, 2L], sep = "."), env, info[rows, 3L])
  }
  for (i in which(!direct)) .registerWhenLoaded(info[i, 4L], info[i, 1L], info[i, 2L], info[i, 3L], env)
  setNamespaceInfo(env, "S3methods", rbind(info, getNamespaceInfo(env, "S3methods")))
}
