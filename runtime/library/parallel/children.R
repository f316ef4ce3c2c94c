# Forked children and the messages between them and their parent.

newProcess <- function(pid, kind, ...) structure(list(pid = pid, ...), class = c(kind, "process"))

mcfork <- function(estranged = FALSE) {
    parentPid <- Sys.getpid()
    forked <- forkChild(estranged)
    if (forked[1L] == 0L) newProcess(parentPid, "masterProcess", fd = forked[-1L])
    else newProcess(forked[1L], if (estranged) "estrangedProcess" else "childProcess", fd = forked[-1L])
}

mcexit <- function(exit.code = 0L, send = NULL) {
    if (!is.null(send) && masterDescriptor() >= 0L) try(sendMaster(send, FALSE), silent = TRUE)
    exitChild(exit.code)
}

sendMaster <- function(what, raw.asis = TRUE)
    invisible(sendToParent(if (raw.asis && is.raw(what)) what else serialize(what, NULL, xdr = FALSE)))

processID <- function(process) {
    if (inherits(process, "process")) return(process[["pid"]])
    if (!is.list(process)) stop("'process' must be of class ", dQuote("process"))
    unlist(lapply(process, processID))
}

# The process IDs of `processes`, which is a process, a list of them, or the IDs themselves.
asPids <- function(processes, argumentName) {
    if (is.list(processes)) processes <- processID(processes) %||% integer()
    if (!is.numeric(processes)) stop(simpleError(sprintf("invalid '%s' argument", argumentName), sys.call(-1L)))
    as.integer(processes)
}

children <- function(select) {
    pids <- listChildPids()
    if (!missing(select)) pids <- intersect(pids, asPids(select, "select"))
    lapply(pids, newProcess, "childProcess")
}

selectChildren <- function(children = NULL, timeout = 0) {
    pids <- if (length(children)) asPids(children, "children") else listChildPids()
    for (pid in setdiff(pids, listChildPids())) warning("cannot wait for child ", pid, " as it does not exist")
    if (!any(pids %in% listChildPids())) return(NULL)
    readyPids <- waitForChildren(pids, timeout)
    if (length(readyPids)) readyPids else TRUE
}

readChild <- function(child) {
    pid <- asPids(child, "child")[1L]
    message <- receiveFromChild(pid)
    if (is.raw(message)) attr(message, "pid") <- pid
    message
}

readChildren <- function(timeout = 0) {
    readyPids <- selectChildren(NULL, timeout)
    if (is.integer(readyPids)) readChild(readyPids[1L]) else readyPids
}

sendChildStdin <- function(child, what) {
    pids <- asPids(child, "child")
    if (is.character(what)) what <- charToRaw(paste(what, collapse = "\n"))
    if (!is.raw(what)) stop("'what' must be a character or raw vector")
    invisible(vapply(pids, sendToChild, NA, what))
}

mckill <- function(process, signal = 2L) {
    isSent <- vapply(asPids(process, "process"), signalProcess, NA, signal)
    if (!all(isSent)) stop("'mckill' failed")
    isSent
}

rmChild <- function(child) detachChild(asPids(child, "child")[1L], tools::SIGKILL)

# Marks the current children, so that the matching call of cleanup() affects only those forked later.
prepareCleanup <- function() invisible(workerState$cleanupMarks <- c(list(listChildPids()), workerState$cleanupMarks))

cleanup <- function(kill = TRUE, detach = TRUE, shutdown = FALSE) {
    pids <- setdiff(listChildPids(), if (!shutdown) unlist(workerState$cleanupMarks[1L]))
    workerState$cleanupMarks <- workerState$cleanupMarks[-1L]
    signal <- if (isTRUE(kill)) tools::SIGTERM else as.integer(kill)
    for (pid in pids) if (detach) detachChild(pid, signal) else signalProcess(pid, signal)
}

# The descriptor stays in use whatever `to.null` says, so that a file opened later cannot receive the stream.
closeStdout <- function(to.null = FALSE) redirectStream(1L, nullfile())

closeStderr <- function(to.null = FALSE) redirectStream(2L, nullfile())

mc.reset.stream <- function() {
    if (RNGkind()[1L] != "L'Ecuyer-CMRG") return(invisible())
    if (!exists(".Random.seed", globalenv(), inherits = FALSE)) sample.int(1L)
    invisible(workerState$stream <- globalenv()$.Random.seed)
}

mc.advance.stream <- function(reset = FALSE) {
    if (RNGkind()[1L] != "L'Ecuyer-CMRG") return(invisible())
    if (reset || is.null(workerState$stream)) mc.reset.stream()
    invisible(workerState$stream <- nextRNGStream(workerState$stream))
}

# Gives a child the current stream, or with another generator makes it seed itself on first use.
mc.set.stream <- function() {
    if (RNGkind()[1L] == "L'Ecuyer-CMRG") assign(".Random.seed", workerState$stream, globalenv())
    else rm(list = intersect(".Random.seed", names(globalenv())), envir = globalenv())
}

# Forks a child that evaluates the promise `value`, sends the result or a "try-error" to its parent, and exits.
forkEvaluation <- function(value, setSeed, silent, affinity = NULL, interactive = FALSE, detached = FALSE) {
    if (isTRUE(setSeed)) mc.advance.stream()
    # A jump, even for a signal just after the fork, must not resume the parent's program in the child.
    parentPid <- Sys.getpid()
    on.exit(if (Sys.getpid() != parentPid) mcexit(1L, structure("fatal error in wrapper code", class = "try-error")))
    process <- mcfork(detached)
    if (!inherits(process, "masterProcess")) return(process)
    if (isTRUE(setSeed)) mc.set.stream()
    if (!is.na(interactive)) mcinteractive(interactive)
    if (isTRUE(silent)) closeStdout()
    if (!is.null(affinity)) mcaffinity(affinity)
    result <- try(value, silent = TRUE)
    if (!detached) sendMaster(result, FALSE)
    mcexit()
}

# Reads the children `pids` until one has ended, and returns its process ID. Each message goes to `onValue(pid, value)`.
receiveUntilExit <- function(pids, onValue) {
    repeat for (pid in waitForChildren(pids, -1)) {
        message <- receiveFromChild(pid)
        if (!is.raw(message)) return(pid)
        onValue(pid, unserialize(message))
    }
}
