# Workspaces and lazy-load databases.

save <- function(..., list = character(), file = stop("'file' must be specified"), ascii = FALSE, version = NULL,
                 envir = parent.frame(), compress = isTRUE(!ascii), compression_level, eval.promises = TRUE,
                 precheck = TRUE) {
    defaults <- getOption("save.defaults")
    .applySaveDefaults(defaults, environment())
    level <- if (missing(compression_level)) defaults$compression_level else compression_level
    if (missing(list) && !...length()) warning("nothing specified to be save()d")
    names <- c(list, as.character(substitute(list(...)))[-1L])
    absent <- if (precheck) names[!vapply(names, exists, NA, envir = envir)]
    if (length(absent))
        stop(if (length(absent) == 1L) "object " else "objects ", paste(sQuote(absent), collapse = ", "), " not found")
    if (!is.character(file) && !inherits(file, "connection")) stop("bad file argument")
    if (identical(file, "")) stop("'file' must be non-empty string")
    if (!is.character(compress) && !is.logical(compress)) stop("'compress' must be logical or character")
    codec <- if (is.character(compress)) compress else if (compress) "gzip" else "none"
    if (!codec %in% c("none", "gzip", "bzip2", "xz", "zstd")) stop("'compress = \"", codec, "\"' is invalid")
    if (is.null(level)) level <- if (codec == "gzip") 6L else 9L
    .saveVariables(names, envir, eval.promises, file, ascii, version, codec, level)
}

# Gives the arguments `ascii`, `compress` and `version` that are missing in `frame` their values in `defaults`.
.applySaveDefaults <- function(defaults, frame) {
    for (name in intersect(c("ascii", "compress", "version"), names(defaults))) {
        isMissing <- eval(call("missing", as.name(name)), frame)
        if (isMissing && !is.null(defaults[[name]])) frame[[name]] <- defaults[[name]]
    }
}

# save() always replaces the file in one step, which is all that `safe` asks for.
save.image <- function(file = ".RData", version = NULL, ascii = FALSE, compress = !ascii, safe = TRUE) {
    stopifnot("'file' must be a non-empty character string" = .isNonEmptyString(file))
    .applySaveDefaults(getOption("save.image.defaults") %||% getOption("save.defaults"), environment())
    workspace <- globalenv()
    save(list = names(workspace), envir = workspace, precheck = FALSE, file = file, ascii = ascii, version = version,
         compress = compress)
}

.isNonEmptyString <- function(x) is.character(x) && length(x) == 1L && nzchar(x)

sys.save.image <- function(name) {
    closeAllConnections()
    save.image(name)
}

sys.load.image <- function(name, quiet) {
    if (!file.exists(name)) return(invisible())
    load(name, envir = .GlobalEnv)
    if (!quiet) cat("[Previously saved workspace restored]\n\n")
}

# `fun` gets this frame, and programs rely on the names datafile, compressed, envhook, vars and vals in it.
lazyLoadDBexec <- function(filebase, fun, filter) {
    datafile <- paste0(filebase, ".rdb")
    index <- readRDS(paste0(filebase, ".rdx"))
    .lazyLoadDBflush(datafile)
    compressed <- index$compressed
    keys <- list2env(as.list(index$references), parent = emptyenv())
    restored <- new.env(parent = emptyenv())
    frame <- environment()
    envhook <- function(name) {
        if (!is.null(restored[[name]])) return(restored[[name]])
        env <- restored[[name]] <- new.env(parent = emptyenv())
        key <- keys[[name]]
        parts <- lazyLoadDBfetch(if (is.list(key)) key$eagerKey else key, datafile, compressed, envhook)
        if (!is.null(parts$enclos)) parent.env(env) <- parts$enclos
        .bindVariables(parts$bindings, env)
        if (is.list(key)) .bindLazily(key$lazyKeys, .lazyFetchCall, frame, env)
        if (!is.null(parts$attributes)) attributes(env) <- parts$attributes
        if (isTRUE(parts$isS4)) asS4(env, TRUE, FALSE)
        if (isTRUE(parts$locked)) lockEnvironment(env)
        env
    }
    vals <- index$variables
    if (!missing(filter)) vals <- vals[filter(names(vals))]
    vars <- names(vals)
    fun(frame)
}

.lazyFetchCall <- quote(lazyLoadDBfetch(key, datafile, compressed, envhook))

lazyLoad <- function(filebase, envir = parent.frame(), filter) {
    force(envir)
    bind <- function(db) .bindLazily(db$vals, .lazyFetchCall, db, envir)
    lazyLoadDBexec(filebase, bind, filter)
}
