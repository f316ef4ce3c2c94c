# Writing lazy-load databases, which base's lazyLoad() reads.

makeLazyLoadDB <- function(from, filebase, compress = TRUE, ascii = FALSE, variables = names(from),
                           set.install.dir = NULL) {
    if (!is.environment(from) && !is.list(from)) stop("source must be an environment or a list")
    if (!is.null(set.install.dir)) stop("'set.install.dir' is not implemented in rinst")
    entries <- list()
    size <- 0L
    environments <- list()
    references <- list()
    insert <- function(value) {
        entry <- .lazyLoadDBentry(value, ascii, compress, name_environment)
        entries[[length(entries) + 1L]] <<- entry
        size <<- size + length(entry)
        c(size - length(entry), length(entry))
    }
    name_environment <- function(env) {
        if (!is.environment(env)) return(NULL)
        address <- format.default(env)
        if (!is.null(environments[[address]])) return(environments[[address]]$name)
        name <- paste0("env::", length(environments) + 1L)
        environments[[address]] <<- list(name = name, env = env)
        key <- insert(list(bindings = .variablesAsList(env), enclos = parent.env(env),
                           attributes = attributes(env), isS4 = isS4(env), locked = environmentIsLocked(env)))
        references[[name]] <<- key
        name
    }
    keys <- lapply(variables, function(name) insert(.subset2(from, name)))
    names(keys) <- variables
    datafile <- paste0(filebase, ".rdb")
    writeBin(as.raw(unlist(entries)), datafile)
    .lazyLoadDBflush(datafile)
    saveRDS(list(variables = keys, references = references, compressed = compress), paste0(filebase, ".rdx"))
}
