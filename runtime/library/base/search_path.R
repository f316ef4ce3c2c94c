# Attaching and detaching, and applying a function over an environment.

eapply <- function(env, FUN, ..., all.names = FALSE, USE.NAMES = TRUE) {
  FUN <- match.fun(FUN)
  if (!is.environment(env)) stop("argument must be an environment")
  values <- as.list.environment(env, all.names = all.names)
  names(values) <- if (USE.NAMES) as.character(names(values))
  lapply(values, FUN, ...)
}

searchpaths <- function() {
  entries <- search()
  paths <- vapply(seq_along(entries), function(i) {
    path <- attr(as.environment(i), "path")
    if (is.null(path)) entries[[i]] else path
  }, "")
  paths[[length(paths)]] <- system.file()
  paths
}

.bookkeepingNames <- c(
  "last.dump", "last.warning", ".Last.value", ".Random.seed", ".Last.lib", ".onDetach", ".packageName",
  ".noGenerics", ".required", ".no_S3_generics", ".requireCachedGenerics", ".Depends"
)

.maskedMsg <- function(same, pkg, by) {
  heading <- paste0(
    "The following ", if (length(same) == 1L) "object is" else "objects are",
    " masked ", if (by) "_by_ " else "from ", pkg, ":"
  )
  listing <- strwrap(paste(same, collapse = ", "), indent = 4L, exdent = 4L)
  paste0(heading, "\n\n", paste(listing, collapse = "\n"), "\n")
}

# A function and a variable that is no function do not hide each other.
.reportMasking <- function(pos) {
  entries <- search()
  attached <- as.environment(pos)
  if (exists(".conflicts.OK", attached, inherits = FALSE)) return(invisible())
  own <- ls(attached, all.names = TRUE)
  own <- own[!own %in% .bookkeepingNames & !startsWith(own, ".__")]
  for (i in seq_along(entries)[-pos]) {
    if (entries[[i]] %in% c("Autoloads", "CheckExEnv")) next
    other <- as.environment(i)
    same <- own[vapply(own, function(name) {
      exists(name, other, inherits = FALSE) &&
        exists(name, other, mode = "function", inherits = FALSE) ==
          exists(name, attached, mode = "function", inherits = FALSE)
    }, NA)]
    if (length(same) == 0L) next
    label <- entries[[i]]
    if (sum(entries == label) > 1L) label <- paste0(label, " (pos = ", i, ")")
    message(.maskedMsg(same, label, by = i < pos))
  }
}

attach <- function(what, pos = 2L, name = deparse1(substitute(what), backtick = FALSE), warn.conflicts = TRUE) {
  if (pos == 1L) stop("'pos=1' is not possible and has been warned about for years")
  if (is.character(what) && length(what) == 1L) {
    if (!file.exists(what)) stop(sprintf("file '%s' not found", what))
    if (missing(name)) name <- paste0("file:", what)
    attached <- .attachCopy(NULL, pos, name)
    load(what, envir = attached)
  } else {
    attached <- .attachCopy(what, pos, name)
  }
  if (warn.conflicts) .reportMasking(min(pos, length(search()) - 1L))
  invisible(attached)
}

.checkNotRequired <- function(package, force) {
  for (entry in search()[-1L]) {
    if (!startsWith(entry, "package:")) next
    if (!package %in% get0(".Depends", as.environment(entry), inherits = FALSE)) next
    text <- paste("package", sQuote(package), "is required by", sQuote(substring(entry, 9L)))
    if (!force) stop(text, " so will not be detached", call. = FALSE)
    warning(text, ", which may no longer work correctly", call. = FALSE)
  }
}

.runDetachHooks <- function(package, attached) {
  path <- attr(attached, "path")
  for (hook in rev(getHook(packageEvent(package, "detach")))) try(hook(package, path))
  hook <- if (isNamespaceLoaded(package)) get0(".onDetach", asNamespace(package), "function", inherits = FALSE)
  if (is.null(hook)) hook <- get0(".Last.lib", attached, "function", inherits = FALSE)
  if (is.null(hook) || is.null(path)) return(invisible())
  tryCatch(hook(path), error = function(e) {
    warning(
      sprintf(".onDetach failed in detach() for '%s', details:\n  call: %s\n  error: %s",
        package, deparse(conditionCall(e))[1L], conditionMessage(e)),
      call. = FALSE
    )
  })
}

detach <- function(name, pos = 2L, unload = FALSE, character.only = FALSE, force = FALSE) {
  if (!missing(name)) {
    if (!character.only) name <- substitute(name)
    pos <- if (is.numeric(name)) name else match(if (is.character(name)) name else deparse(name), search())
    if (is.na(pos)) stop("invalid 'name' argument")
  }
  entry <- search()[[pos]]
  if (!startsWith(entry, "package:") || entry == "package:base") return(invisible(.detachPosition(pos)))
  package <- substring(entry, 9L)
  .checkNotRequired(package, force)
  .runDetachHooks(package, as.environment(pos))
  .detachPosition(pos)
  if (unload && isNamespaceLoaded(package)) {
    tryCatch(unloadNamespace(package), error = function(e) {
      warning(sQuote(package), " namespace cannot be unloaded:\n  ", conditionMessage(e), call. = FALSE)
    })
  }
  invisible()
}

conflicts <- function(where = search(), detail = FALSE) {
  if (length(where) < 1L) stop("argument 'where' of length 0")
  contents <- lapply(seq_along(where), function(i) ls(pos = i))
  everything <- unlist(contents)
  repeated <- everything[duplicated(everything)]
  if (!detail) return(repeated)
  names(contents) <- where
  contents <- lapply(contents, function(names) names[match(repeated, names, 0L)])
  contents[lengths(contents) > 0L]
}

# Applies --default-packages: a list separated by commas, or "NULL".
.attachOnly <- function(packages) {
  wanted <- setdiff(trimws(strsplit(packages, ",", fixed = TRUE)[[1L]]), c("", "NULL"))
  usual <- paste0("package:", getOption("defaultPackages"))
  for (name in intersect(usual, search())) detach(name, character.only = TRUE, force = TRUE)
  options(defaultPackages = wanted)
  for (package in wanted) {
    if (!require(package, character.only = TRUE, quietly = TRUE, warn.conflicts = FALSE)) {
      warning(sprintf('package %s in options("defaultPackages") was not found', sQuote(package)), call. = FALSE)
    }
  }
}
