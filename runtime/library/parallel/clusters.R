# Clusters of workers on this machine. They have the classes of socket clusters, but talk through pipes.

asCluster <- function(nodes, nodeClass) {
    for (node in nodes) sendRequest(node, servePipeCluster, list())
    lapply(nodes, receiveReply)
    structure(lapply(seq_along(nodes), function(rank)
        structure(c(nodes[[rank]], host = "localhost", rank = rank), class = nodeClass)),
        class = c("SOCKcluster", "cluster"))
}

# Of the cluster options, only `outfile` has a meaning without sockets.
clusterOutput <- function(...) path.expand(list(...)$outfile %||% nullfile())

makePSOCKcluster <- function(names, ...) {
    if (is.numeric(names)) {
        if (is.na(names[1L]) || names[1L] < 1L) stop("numeric 'names' must be >= 1")
        names <- rep("localhost", names[1L])
    }
    if (!all(names %in% c("localhost", "127.0.0.1", Sys.info()[["nodename"]])))
        stop("workers on other machines are not implemented in rinst")
    cluster <- asCluster(lapply(names, function(name) startWorkerProcess(clusterOutput(...))), "SOCKnode")
    clusterCall(cluster, ".libPaths", .libPaths())
    cluster
}

makeForkCluster <- function(nnodes = getOption("mc.cores", 2L), ...) {
    if (is.na(nnodes) || nnodes < 1L) stop("'nnodes' must be >= 1")
    asCluster(lapply(rep(clusterOutput(...), nnodes), startForkedWorker), c("forknode", "SOCK0node"))
}

getDefaultCluster <- function() workerState$defaultCluster

setDefaultCluster <- function(cl = NULL) invisible(workerState$defaultCluster <- if (!is.null(cl)) defaultCluster(cl))

defaultCluster <- function(cl = NULL) {
    if (is.null(cl)) cl <- getDefaultCluster()
    if (is.null(cl)) stop("no cluster 'cl' supplied and none is registered")
    if (!inherits(cl, "cluster")) stop("not a valid cluster")
    cl
}

stopCluster <- function(cl = NULL) {
    cl <- defaultCluster(cl)
    if (identical(cl, getDefaultCluster())) setDefaultCluster(NULL)
    UseMethod("stopCluster", cl)
}

`[.cluster` <- function(cl, ...) structure(unclass(cl)[...], class = class(cl))

print.SOCKcluster <- function(x, ...) {
    cat("socket cluster with ", length(x), " nodes on host ‘localhost’\n", sep = "")
    invisible(x)
}

print.SOCKnode <- function(x, ...) {
    cat("node of a socket cluster on host ‘localhost’ with pid ", x$pid, "\n", sep = "")
    invisible(x)
}

print.SOCK0node <- print.SOCKnode

checkForRemoteErrors <- function(val) {
    errors <- Filter(function(value) inherits(value, "try-error"), val)
    if (length(errors) == 1L) stop("one node produced an error: ", errors[[1L]])
    if (length(errors) > 1L) stop(length(errors), " nodes produced errors; first error: ", errors[[1L]])
    val
}

# Calls `fun` on each set of arguments: on the nodes in turn, or on whichever is free.
clusterJobs <- function(cl, fun, arguments, balance = FALSE) {
    cl <- defaultCluster(cl)
    send <- function(node, job) sendCall(node, fun, arguments[[job]], tag = job)
    val <- vector("list", length(arguments))
    if (balance) {
        sentCount <- min(length(cl), length(val))
        for (job in seq_len(sentCount)) send(cl[[job]], job)
        for (received in seq_along(val)) {
            result <- recvOneResult(cl)
            val[result$tag] <- list(result$value)
            if (sentCount < length(val)) send(cl[[result$node]], sentCount <- sentCount + 1L)
        }
    } else for (round in split(seq_along(val), (seq_along(val) - 1L) %/% length(cl))) {
        for (i in seq_along(round)) send(cl[[i]], round[i])
        val[round] <- lapply(cl[seq_along(round)], recvResult)
    }
    checkForRemoteErrors(val)
}

clusterCall <- function(cl = NULL, fun, ...) clusterJobs(cl, fun, rep(list(list(...)), length(defaultCluster(cl))))

clusterEvalQ <- function(cl = NULL, expr) clusterCall(cl, "eval", substitute(expr), envir = globalenv())

assignGlobally <- function(variables) {
    list2env(variables, globalenv())
    NULL
}

clusterExport <- function(cl = NULL, varlist, envir = .GlobalEnv) {
    clusterCall(cl, assignGlobally, sapply(varlist, function(name) get(name, envir = envir), simplify = FALSE))
    invisible()
}

eachWith <- function(x, more) lapply(seq_along(x), function(i) c(list(x[[i]]), more))

clusterApply <- function(cl = NULL, x, fun, ...) if (length(x)) clusterJobs(cl, fun, eachWith(x, list(...)))

clusterApplyLB <- function(cl = NULL, x, fun, ...) if (length(x)) clusterJobs(cl, fun, eachWith(x, list(...)), TRUE)

clusterMap <- function(cl = NULL, fun, ..., MoreArgs = NULL, RECYCLE = TRUE, SIMPLIFY = FALSE, USE.NAMES = TRUE,
                       .scheduling = c("static", "dynamic")) {
    if (!...length()) stop("need at least one argument")
    sets <- suppressWarnings(argumentSets(..., USE.NAMES = USE.NAMES))
    if (!RECYCLE) sets <- sets[seq_len(min(lengths(list(...))))]
    values <- clusterJobs(cl, fun, lapply(sets, c, MoreArgs), match.arg(.scheduling) == "dynamic")
    names(values) <- names(sets)
    simplified(values, SIMPLIFY)
}

clusterSetRNGStream <- function(cl = NULL, iseed = NULL) {
    cl <- defaultCluster(cl)
    saved <- get0(".Random.seed", globalenv(), inherits = FALSE)
    kind <- RNGkind("L'Ecuyer-CMRG")[1L]
    if (!is.null(iseed)) set.seed(iseed)
    seeds <- Reduce(function(seed, node) nextRNGStream(seed), seq_along(cl)[-1L], get(".Random.seed", globalenv()),
                    accumulate = TRUE)
    RNGkind(kind)
    if (is.null(saved)) rm(".Random.seed", envir = globalenv()) else assign(".Random.seed", saved, globalenv())
    clusterApply(cl, lapply(if (is.list(seeds)) seeds else list(seeds), function(seed) list(.Random.seed = seed)),
                 assignGlobally)
    invisible()
}

splitIndices <- function(nx, ncl) {
    if (ncl == 0L) return(list())
    if (ncl == 1L || nx == 1L) return(list(seq_len(nx)))
    margin <- min((nx - 1) / 1000, 0.4 * nx / ncl)
    unname(split(seq_len(nx), cut(seq_len(nx), seq(1 - margin, nx + margin, length.out = ncl + 1L))))
}

clusterSplit <- function(cl = NULL, seq)
    lapply(splitIndices(length(seq), length(defaultCluster(cl))), function(at) seq[at])

chunkIndices <- function(count, cl, chunk.size, perNode = 1L) {
    chunks <- if (is.null(chunk.size) || chunk.size <= 0) perNode * length(defaultCluster(cl))
              else ceiling(count / chunk.size)
    splitIndices(count, min(count, chunks))
}

chunkedLapply <- function(cl, X, fun, more, chunk.size, balance) {
    chunks <- lapply(chunkIndices(length(X), cl, chunk.size, 1L + balance), function(at) X[at])
    as.list(do.call(c, clusterJobs(cl, "lapply", eachWith(chunks, c(list(FUN = fun), more)), balance), quote = TRUE))
}

parLapply <- function(cl = NULL, X, fun, ..., chunk.size = NULL) chunkedLapply(cl, X, fun, list(...), chunk.size, FALSE)

parLapplyLB <- function(cl = NULL, X, fun, ..., chunk.size = NULL)
    chunkedLapply(cl, X, fun, list(...), chunk.size, TRUE)

asSapplyResult <- function(values, X, simplify, USE.NAMES) {
    if (USE.NAMES && is.character(X) && is.null(names(values))) names(values) <- X
    simplified(values, simplify)
}

parSapply <- function(cl = NULL, X, FUN, ..., simplify = TRUE, USE.NAMES = TRUE, chunk.size = NULL)
    asSapplyResult(chunkedLapply(cl, as.list(X), match.fun(FUN), list(...), chunk.size, FALSE), X, simplify, USE.NAMES)

parSapplyLB <- function(cl = NULL, X, FUN, ..., simplify = TRUE, USE.NAMES = TRUE, chunk.size = NULL)
    asSapplyResult(chunkedLapply(cl, as.list(X), match.fun(FUN), list(...), chunk.size, TRUE), X, simplify, USE.NAMES)

parRapply <- function(cl = NULL, x, FUN, ..., chunk.size = NULL) {
    chunks <- lapply(chunkIndices(nrow(x), cl, chunk.size), function(at) x[at, , drop = FALSE])
    do.call(c, clusterApply(cl, chunks, "apply", MARGIN = 1L, FUN = FUN, ...), quote = TRUE)
}

parCapply <- function(cl = NULL, x, FUN, ..., chunk.size = NULL) {
    chunks <- lapply(chunkIndices(ncol(x), cl, chunk.size), function(at) x[, at, drop = FALSE])
    do.call(c, clusterApply(cl, chunks, "apply", MARGIN = 2L, FUN = FUN, ...), quote = TRUE)
}

# apply() runs twice: to cut the slices, and to shape the values that the cluster gave for them.
parApply <- function(cl = NULL, X, MARGIN, FUN, ..., chunk.size = NULL) {
    slices <- apply(X, MARGIN, identity, simplify = FALSE)
    values <- chunkedLapply(cl, c(slices), match.fun(FUN), list(...), chunk.size, FALSE)
    used <- 0L
    apply(X, MARGIN, function(slice) values[[used <<- used + 1L]])
}
