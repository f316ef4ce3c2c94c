# User hooks, and functions that load their package when they are first used.

.userHooksEnv <- new.env(parent = baseenv())

packageEvent <- function(pkgname, event = c("onLoad", "attach", "detach", "onUnload")) {
  event <- match.arg(event)
  paste("UserHook", sub("_.*", "", pkgname), event, sep = "::")
}

getHook <- function(hookName) get0(hookName, .userHooksEnv, inherits = FALSE, ifnotfound = list())

setHook <- function(hookName, value, action = c("append", "prepend", "replace")) {
  hooks <- switch(match.arg(action),
    append = c(getHook(hookName), value),
    prepend = c(value, getHook(hookName)),
    replace = if (is.null(value) || is.list(value)) value else list(value)
  )
  if (length(hooks) > 0L) assign(hookName, hooks, .userHooksEnv)
  else if (exists(hookName, .userHooksEnv, inherits = FALSE)) rm(list = hookName, envir = .userHooksEnv)
  invisible()
}

.runUserHooks <- function(package, event, path) {
  hooks <- .userHooksEnv[[paste0("UserHook::", package, "::", event)]]
  for (hook in if (event == "onUnload") rev(hooks) else hooks) try(hook(package, path))
}

# Runs .onLoad or one of its kin. If it fails, `complain` is called with the report.
.runNamespaceHook <- function(hookName, ns, caller, complain, ...) {
  fun <- ns[[hookName]]
  if (!is.function(fun)) return(invisible())
  failure <- tryCatch({
    fun(...)
    NULL
  }, error = identity)
  if (is.null(failure)) return(invisible())
  complain(
    sprintf("%s failed in %s() for '%s', details:\n  call: %s\n  error: %s",
      hookName, caller, getNamespaceName(ns), deparse(conditionCall(failure))[1L], conditionMessage(failure)),
    call. = FALSE, domain = NA
  )
}

autoload <- function(name, package, reset = FALSE, ...) {
  if (!reset && exists(name, globalenv(), inherits = FALSE)) stop("an object with that name already exists")
  loader <- match.call()
  loader[[1L]] <- quote(autoloader)
  loader$reset <- NULL
  loader$name <- name
  loader$package <- package
  waiting <- as.environment("Autoloads")
  assign(".Autoloaded", union(package, waiting$.Autoloaded), waiting)
  do.call(delayedAssign, list(name, loader, globalenv(), waiting))
  invisible()
}

autoloader <- function(name, package, ...) {
  rm(list = name, envir = as.environment("Autoloads"))
  library(package, character.only = TRUE, ...)
  autoload(name, package, reset = TRUE, ...)
  attached <- as.environment(paste0("package:", package))
  if (!exists(name, attached, inherits = FALSE)) {
    stop(sprintf("autoloader did not find '%s' in '%s'", name, package))
  }
  attached[[name]]
}
