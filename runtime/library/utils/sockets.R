# The older socket interface, on top of socket connections.

make.socket <- function(host = "localhost", port, fail = TRUE, server = FALSE) {
  if (length(port) != 1L || !is.finite(port) || port < 0) stop("'port' must be integer of length 1")
  connection <- tryCatch(
    suppressWarnings(socketConnection(host, port, server = server, blocking = FALSE, open = "a+b")),
    error = function(e) NULL
  )
  if (is.null(connection)) (if (fail) stop else warning)("socket not established")
  structure(list(socket = connection %||% -1L, host = host, port = port), class = "socket")
}

getSocketConnection <- function(socket) {
  if (!inherits(socket, "socket")) stop("object not of class \"socket\"", call. = FALSE)
  socket$socket
}

print.socket <- function(x, ...) {
  cat("Socket connection #", as.integer(x$socket), " to ", x$host, " on port ", x$port, "\n", sep = "")
  invisible(x)
}

close.socket <- function(socket, ...) {
  close(getSocketConnection(socket))
  FALSE
}

read.socket <- function(socket, maxlen = 256L, loop = FALSE) {
  connection <- getSocketConnection(socket)
  repeat {
    socketSelect(list(connection))
    text <- rawToChar(readBin(connection, "raw", maxlen))
    if (!loop || nzchar(text)) return(text)
  }
}

write.socket <- function(socket, string) {
  bytes <- charToRaw(as.character(string)[[1L]])
  writeBin(bytes, getSocketConnection(socket))
  flush(socket$socket)
  invisible(length(bytes))
}

nsl <- function(hostname) {
  if (!is.character(hostname) || length(hostname) != 1L || is.na(hostname)) {
    stop("'hostname' must be a character vector of length 1 and not NA")
  }
  entries <- suppressWarnings(system2("getent", c("ahostsv4", "--", shQuote(hostname)), stdout = TRUE))
  if (length(entries) > 0L) return(sub("[[:space:]].*", "", entries[[1L]]))
  warning(sprintf("nsl() was unable to resolve host '%s'", hostname))
  NULL
}
