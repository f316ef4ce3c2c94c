# Finding S3 methods, and objects wherever they are.

# Functions whose names only look like methods.
notMethods <- c("all.equal", "all.names", "all.vars", "as.character.factor.default", "boxplot.stats", "close.screen",
                "close.socket", "contrib.url", "cut.points", "dim.names", "expand.grid", "expand.model.frame",
                "flush.console", "format.char", "format.info", "format.pval", "influence.measures", "kappa.tri",
                "lag.plot", "max.col", "plot.design", "plot.new", "plot.window", "plot.xy", "qr.Q", "qr.R", "qr.X",
                "qr.coef", "qr.fitted", "qr.qty", "qr.qy", "qr.resid", "qr.solve", "rep.int", "seq.int", "sort.int",
                "sort.list", "split.screen", "t.test", "update.packages", "anova.lmlist")

internalGenerics <- c("as.vector", "cbind", "rbind", "unlist", "is.unsorted", "lengths", "nchar", "rep.int", "rep_len",
                      "Math", "Ops", "Summary", "Complex", "matrixOps")

# The generic that a function dispatches on with UseMethod(), if any.
dispatchedName <- function(code) {
    if (is.function(code)) return(dispatchedName(body(code)))
    if (!is.call(code)) return(NULL)
    if (identical(code[[1L]], quote(UseMethod)) && length(code) > 1L && is.character(code[[2L]])) return(code[[2L]])
    unlist(lapply(Filter(is.call, as.list(code)), dispatchedName))[1L]
}

isS3Generic <- function(name, envir) {
    if (name %in% c(internalGenerics, names(.knownS3Generics))) return(TRUE)
    generic <- get0(name, envir, mode = "function")
    !is.null(generic) && (is.primitive(generic) || !is.null(dispatchedName(generic)) ||
                          exists(paste0(name, ".default"), envir) || paste0(name, ".default") %in% registeredNames())
}

methodTables <- function()
    Filter(is.environment, lapply(loadedNamespaces(), function(name) asNamespace(name)[[".__S3MethodsTable__."]]))

registeredNames <- function() unique(unlist(lapply(methodTables(), names)))

registeredMethod <- function(name) {
    for (table in c(globalenv()[[".__S3MethodsTable__."]], methodTables()))
        if (exists(name, table, inherits = FALSE)) return(table[[name]])
}

getS3method <- function(f, class, optional = FALSE, envir = parent.frame()) {
    stopifnot(is.character(f), length(f) == 1L, is.character(class), length(class) == 1L)
    if (!f %in% internalGenerics && !exists(f, envir, mode = "function"))
        return(if (!optional) stop(sprintf("no function '%s' could be found", f)))
    name <- paste(f, class, sep = ".")
    method <- if (!name %in% notMethods) get0(name, envir, mode = "function")
    method <- method %||% registeredMethod(name)
    if (is.null(method) && !optional) stop(sprintf("S3 method '%s' not found", name))
    method
}

# The generic of which `name` is a method, or NULL.
genericOfMethod <- function(name, envir) {
    dots <- setdiff(gregexpr(".", name, fixed = TRUE)[[1L]], c(-1L, 1L, nchar(name)))
    if (length(dots) && !name %in% notMethods) Find(function(f) isS3Generic(f, envir), substring(name, 1L, dots - 1L))
}

isS3method <- function(method, f, class, envir = parent.frame()) {
    if (missing(method)) method <- paste(f, class, sep = ".") else f <- genericOfMethod(method, envir)
    !is.null(f) && !method %in% notMethods && isS3Generic(f, envir) &&
        !is.null(get0(method, envir, mode = "function") %||% registeredMethod(method))
}

isS3stdGeneric <- function(f) {
    code <- body(if (isS4(f) && inherits(f, "traceable")) f@original else f)
    while (is.call(code) && identical(code[[1L]], quote(`{`)) && length(code) > 1L) code <- code[[2L]]
    if (is.call(code) && identical(code[[1L]], quote(UseMethod))) structure(TRUE, names = code[[2L]]) else FALSE
}

methodsTable <- function(names, visible, from, generic, isS4 = FALSE)
    data.frame(visible = visible, from = from, generic = generic, isS4 = rep_len(isS4, length(names)),
               row.names = names)

asMethodsFunction <- function(info, byclass) {
    info <- info[order(row.names(info)), , drop = FALSE]
    structure(row.names(info), info = info, byclass = byclass, class = "MethodsFunction")
}

.S3methods <- function(generic.function, class, envir = parent.frame(), all.names = FALSE, dropPath = FALSE,
                       useEnv = FALSE) {
    byclass <- missing(generic.function)
    if (byclass && missing(class)) stop("must supply 'generic.function' or 'class'")
    if (byclass) {
        suffix <- paste0(".", if (is.character(class)) class else deparse1(substitute(class)))
        genericOf <- function(names)
            ifelse(endsWith(names, suffix), substr(names, 1L, nchar(names) - nchar(suffix)), "")
    } else {
        generic <- if (is.character(generic.function)) generic.function else deparse1(substitute(generic.function))
        if (!generic %in% internalGenerics && !exists(generic, envir, mode = "function"))
            stop(sprintf("no function '%s' is visible", generic))
        genericOf <- function(names) ifelse(startsWith(names, paste0(generic, ".")), generic, "")
    }
    candidates <- function(names) as.character(names[nzchar(genericOf(names)) & !names %in% notMethods])
    searched <- sapply(if (dropPath) c(".GlobalEnv", "package:base") else search(), as.environment, simplify = FALSE)
    if (useEnv) searched <- c(structure(list(envir), names = environmentName(topenv(envir))), searched)
    onPath <- lapply(unname(searched), function(env) candidates(ls(env, all.names = all.names)))
    from <- rep(sub("^package:", "", names(searched)), lengths(onPath))
    visible <- unlist(onPath)
    isMethod <- !duplicated(visible) & vapply(visible, function(name)
        exists(name, envir, mode = "function") && (!byclass || isS3Generic(genericOf(name), envir)), NA)
    hidden <- setdiff(candidates(registeredNames()), visible[isMethod])
    # The methods for the classes of R 4.6 are listed only on request.
    if (!byclass) hidden <- hidden[!endsWith(hidden, ".free1way")]
    # print.summary.lm is no method of print.summary for lm.
    isRealGeneric <- function(f) isS3Generic(f, envir) || is.null(genericOfMethod(f, envir))
    if (byclass) hidden <- hidden[vapply(as.character(genericOf(hidden)), isRealGeneric, NA)]
    names <- c(visible[isMethod], hidden)
    origin <- if (byclass) "registered S3method" else paste("registered S3method for", generic)
    info <- methodsTable(names, !names %in% hidden, c(from[isMethod], rep(origin, length(hidden))),
                         as.character(genericOf(names)))
    asMethodsFunction(info, byclass)
}

methods <- function(generic.function, class, all.names = FALSE, dropPath = FALSE) {
    envir <- parent.frame()
    expression <- substitute(generic.function)
    operator <- if (!missing(generic.function) && is.call(expression)) deparse1(expression[[1L]]) else ""
    if (operator %in% c("::", ":::")) envir <- asNamespace(as.character(expression[[2L]]))
    if (operator == ":::") message("some methods may be unavailable outside of their namespace")
    nameOf <- function(value, expression) if (is.character(value)) value else sub(".*::", "", deparse1(expression))
    if (!missing(generic.function)) generic.function <- nameOf(generic.function, substitute(generic.function))
    if (!missing(class)) class <- nameOf(class, substitute(class))
    found <- .S3methods(generic.function, class, envir, all.names, dropPath, useEnv = operator == ":::")
    if (!"package:methods" %in% search()) return(found)
    formal <- if (missing(generic.function)) methods::.S4methods(class = class)
              else methods::.S4methods(generic.function)
    if (length(formal)) asMethodsFunction(rbind(attr(found, "info"), attr(formal, "info")), attr(found, "byclass"))
    else found
}

format.MethodsFunction <- function(x, byclass = attr(x, "byclass"), ...) {
    info <- attr(x, "info")
    if (byclass) unique(info$generic) else paste0(row.names(info), ifelse(info$visible, "", "*"))
}

print.MethodsFunction <- function(x, byclass = attr(x, "byclass"), ...) {
    if (length(x)) {
        print(noquote(format(x, byclass = byclass)))
        cat("see '?methods' for accessing help and source code\n")
    } else {
        cat("no methods found\n")
    }
    invisible(x)
}

getAnywhere <- function(x) {
    name <- if (tryCatch(is.character(x), error = function(e) FALSE)) x else as.character(substitute(x))
    holding <- function(envs) lapply(Filter(function(env) exists(name, env, inherits = FALSE), envs), `[[`, name)
    onPath <- holding(sapply(search(), as.environment, simplify = FALSE))
    generic <- genericOfMethod(name, globalenv())
    method <- if (!is.null(generic)) getS3method(generic, substring(name, nchar(generic) + 2L), TRUE, globalenv())
    registered <- if (is.function(method)) {
        home <- topenv(environment(method))
        label <- paste("registered S3 method for", generic)
        if (isNamespace(home)) label <- paste(label, "from namespace", environmentName(home))
        structure(list(method), names = label)
    }
    spaces <- loadedNamespaces()
    objs <- c(onPath, registered, holding(structure(lapply(spaces, asNamespace), names = paste0("namespace:", spaces))))
    dups <- vapply(seq_along(objs), function(i) any(vapply(objs[seq_len(i - 1L)], identical, NA, objs[[i]])), NA)
    structure(list(name = name, objs = objs, where = as.character(names(objs)),
                   visible = seq_along(objs) <= length(onPath), dups = dups), class = "getAnywhere")
}

print.getAnywhere <- function(x, ...) {
    layouts <- c(
        "no object named {name} was found\n",
        "A single object matching {name} was found\nIt was found in the following places\n{where}with value\n\n{value}",
        "{count} differing objects matching {name} were found\nin the following places\n{where}{hint}\n"
    )
    count <- sum(!x$dups)
    .printLayout(layouts[min(count, 2L) + 1L], x,
        name = sQuote(x$name),
        count = count,
        where = sprintf("  %s\n", x$where),
        value = function() print(x$objs[[1L]]),
        hint = "Use [] to view one of them"
    )
}

`[.getAnywhere` <- function(x, i) {
    if (!is.numeric(i)) stop("only numeric indices can be used")
    if (length(i) == 1L) x$objs[[i]] else x$objs[i]
}

argsAnywhere <- function(x) {
    found <- getAnywhere(if (tryCatch(is.character(x), error = function(e) FALSE)) x else as.character(substitute(x)))
    distinct <- found$objs[!found$dups]
    if (length(distinct) == 1L) args(distinct[[1L]]) else if (length(distinct)) lapply(distinct, args)
}
