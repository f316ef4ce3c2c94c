# The entry point of a worker that connects to its master over a socket. parallelly starts its workers with it.

sinkWorkerOutput <- function(outfile) {
    if (!nzchar(outfile)) return(invisible())
    connection <- file(outfile, open = "a", raw = TRUE)
    sink(connection)
    sink(connection, type = "message")
}

# Retries with a growing delay until `setupTimeout` seconds have passed, as the master may not be listening yet.
connectToMaster <- function(host, port, timeout, setupTimeout) {
    deadline <- Sys.time() + setupTimeout
    delay <- 0.05
    repeat {
        connection <- tryCatch(
            suppressWarnings(socketConnection(host, port, blocking = TRUE, open = "a+b", timeout = timeout)),
            error = function(e) if (Sys.time() > deadline) stop(e))
        if (!is.null(connection)) return(connection)
        Sys.sleep(delay <- min(1.5 * delay, 2))
    }
}

# Runs one message from `master`. Returns FALSE when the master asks the worker to stop.
workCommand <- function(master) {
    received <- recvData(master)
    if (received$type == "EXEC") sendData(master, runClusterJob(received$data))
    if (received$type == "DONE") closeNode(master)
    received$type != "DONE"
}

.workRSOCK <- function() {
    settings <- c(MASTER = "localhost", PORT = NA, OUT = Sys.getenv("R_SNOW_OUTFILE"), SETUPTIMEOUT = "120",
                  TIMEOUT = "2592000", XDR = "TRUE")
    arguments <- grep("=", commandArgs(TRUE), fixed = TRUE, value = TRUE)
    settings[sub("=.*", "", arguments)] <- sub("^[^=]*=", "", arguments)
    if (is.na(settings[["PORT"]])) stop("PORT must be specified")
    sinkWorkerOutput(settings[["OUT"]])
    connection <- connectToMaster(settings[["MASTER"]], as.integer(settings[["PORT"]]),
                                  as.numeric(settings[["TIMEOUT"]]), as.numeric(settings[["SETUPTIMEOUT"]]))
    workLoop(structure(list(con = connection), class = if (as.logical(settings[["XDR"]])) "SOCKnode" else "SOCK0node"))
}
