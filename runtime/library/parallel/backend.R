# The interface between the cluster functions and a back end, and the messages of socket clusters.

sendData <- function(node, data) UseMethod("sendData")

recvData <- function(node) UseMethod("recvData")

recvOneData <- function(cl) UseMethod("recvOneData")

closeNode <- function(node) UseMethod("closeNode")

closeNode.default <- function(node) NULL

writeNodeData <- function(con, data, xdr) {
    suppressWarnings(serialize(data, con, xdr = xdr))
    flush(con)
    NULL
}

sendData.SOCKnode <- function(node, data) writeNodeData(node$con, data, xdr = TRUE)

sendData.SOCK0node <- function(node, data) writeNodeData(node$con, data, xdr = FALSE)

recvData.SOCKnode <- function(node) unserialize(node$con)

recvData.SOCK0node <- recvData.SOCKnode

closeNode.SOCKnode <- function(node) close(node$con)

closeNode.SOCK0node <- closeNode.SOCKnode

recvOneData.SOCKcluster <- function(cl) {
    connections <- lapply(cl, `[[`, "con")
    index <- if (inherits(connections[[1L]], "sockconn")) which.max(socketSelect(connections)) else nextReady(cl)
    list(node = index, value = recvData(cl[[index]]))
}

callSnowMethod <- function(name, ...) utils::getFromNamespace(name, "snow")(...)

sendData.MPInode <- function(node, data) callSnowMethod("sendData.MPInode", node, data)

recvData.MPInode <- function(node) callSnowMethod("recvData.MPInode", node)

recvOneData.MPIcluster <- function(cl) callSnowMethod("recvOneData.MPIcluster", cl)

stopCluster.MPIcluster <- function(cl) callSnowMethod("stopCluster.MPIcluster", cl)

stopCluster.spawnedMPIcluster <- function(cl) callSnowMethod("stopCluster.spawnedMPIcluster", cl)

stopCluster.default <- function(cl) for (node in cl) stopNode(node)

stopCluster.SOCKcluster <- function(cl = NULL) stopCluster.default(defaultCluster(cl))

# Packages call the private functions below by name.

postNode <- function(con, type, value = NULL, tag = NULL) sendData(con, list(type = type, data = value, tag = tag))

stopNode <- function(n) {
    on.exit(closeNode(n))
    try(postNode(n, "DONE"), silent = TRUE)
}

sendCall <- function(con, fun, args, return = TRUE, tag = NULL) {
    job <- list(fun = fun, args = args, return = return, tag = tag)
    postNode(con, "EXEC", job)
    NULL
}

recvResult <- function(con) recvData(con)$value

recvOneResult <- function(cl) with(recvOneData(cl), list(value = value$value, node = node, tag = value$tag))

# The reply to the job of an "EXEC" message.
runClusterJob <- function(job) {
    started <- proc.time()
    outcome <- tryCatch(
        list(value = do.call(job$fun, job$args, quote = TRUE, envir = globalenv()), success = TRUE),
        error = function(e)
            list(value = structure(conditionMessage(e), class = c("snow-try-error", "try-error")), success = FALSE))
    flush(stdout())
    c(list(type = "VALUE"), outcome, list(time = proc.time() - started, tag = job$tag))
}

# Runs jobs from the node `input` and replies to the node `output`, until a "DONE" message or the end of the input.
serveClusterJobs <- function(input, output = input) {
    while (!is.null(received <- tryCatch(recvData(input), error = function(e) NULL)) && received$type != "DONE")
        if (received$type == "EXEC") sendData(output, runClusterJob(received$data))
}

workLoop <- function(master) if (!is.null(master)) serveClusterJobs(master)

# Switches a worker process from plain requests to the messages of a cluster, for the rest of its life.
servePipeCluster <- function() {
    asNode <- function(con) structure(list(con = con), class = "SOCK0node")
    sendMessage(workerState$replies, NULL)
    serveClusterJobs(asNode(workerState$requests), asNode(workerState$replies))
    quit("no")
}

clusterTypes <- list2env(list(default = "PSOCK", starters = list()))

getClusterOption <- function(name) switch(name, type = clusterTypes$default, stop("unknown cluster option: ", name))

registerClusterType <- function(type, starter, make.default = FALSE) {
    if (type %in% names(clusterTypes$starters))
        warning(gettextf("replacing registration for cluster type '%s'", type), domain = NA)
    clusterTypes$starters[[type]] <- starter
    if (make.default) clusterTypes$default <- type
    invisible()
}

makeCluster <- function(spec, type = getClusterOption("type"), ...) {
    starter <- switch(type, PSOCK = , SOCK = makePSOCKcluster, FORK = makeForkCluster,
                      MPI = getExportedValue("snow", "makeMPIcluster"), clusterTypes$starters[[type]])
    if (is.null(starter)) stop(gettextf("unknown cluster type: '%s'", type), domain = NA)
    starter(spec, ...)
}
