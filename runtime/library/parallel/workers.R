# Worker processes. A request is a function with its arguments; the reply is its value.

serveRequests <- function(replyPath) answerRequests(file("stdin", "rb"), file(replyPath, "wb", raw = TRUE))

answerRequests <- function(requests, replies) {
    workerState$requests <- requests
    workerState$replies <- replies
    while (is.raw(bytes <- tryCatch(unserialize(requests), error = function(e) NULL))) {
        value <- tryCatch({
            request <- unserialize(bytes)
            do.call(request$fun, request$args, quote = TRUE, envir = globalenv())
        }, error = function(e) structure(conditionMessage(e), class = c("snow-try-error", "try-error")))
        flush(stdout())
        sendMessage(replies, value)
    }
}

# A message is serialized twice, so that one which cannot be restored leaves the stream in step.
sendMessage <- function(con, value) {
    serialize(suppressWarnings(serialize(value, NULL, xdr = FALSE)), con, xdr = FALSE)
    flush(con)
}

sendRequest <- function(node, fun, args) sendMessage(node$con, list(fun = fun, args = args))

receiveReply <- function(node) unserialize(unserialize(node$con))

# The position of a worker that has a reply ready, or has ended.
nextReady <- function(nodes) {
    repeat {
        ready <- which(awaitWorkers(lapply(nodes, `[[`, "con"), -1))
        if (length(ready)) return(ready[1L])
    }
}

# Runs `count` jobs, giving each to the first worker that is free. send(node, job) starts one.
balancedJobs <- function(nodes, count, send) {
    values <- vector("list", count)
    started <- min(count, length(nodes))
    jobOf <- seq_len(started)
    for (job in jobOf) send(nodes[[job]], job)
    while (length(busy <- which(!is.na(jobOf)))) {
        at <- busy[nextReady(nodes[busy])]
        values[jobOf[at]] <- list(receiveReply(nodes[[at]]))
        jobOf[at] <- if (started < count) started <- started + 1L else NA
        if (!is.na(jobOf[at])) send(nodes[[at]], started)
    }
    values
}

workerState <- new.env()

# Forks a worker that answers requests until its connection is closed. `outfile` takes its output, unless empty.
startForkedWorker <- function(outfile) {
    parentPid <- Sys.getpid()
    on.exit(if (Sys.getpid() != parentPid) mcexit())
    node <- forkWorkerProcess()
    if (node$pid != 0L) return(node)
    if (nzchar(outfile)) for (descriptor in 1:2) redirectStream(descriptor, outfile)
    answerRequests(node$con, node$con)
}

detectCores <- function(all.tests = FALSE, logical = TRUE) processorCount()
