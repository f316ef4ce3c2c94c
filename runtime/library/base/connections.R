# Connection generics, and what is built on the connection builtins.

open <- function(con, ...) UseMethod("open")

close <- function(con, ...) UseMethod("close")

flush <- function(con) UseMethod("flush")

seek <- function(con, ...) UseMethod("seek")

truncate <- function(con, ...) UseMethod("truncate")

print.connection <- function(x, ...) {
    about <- tryCatch(unlist(summary.connection(x)), error = function(e) NULL)
    if (is.null(about)) {
        cat("A connection, specifically, ", paste(sQuote(class(x)[1L]), collapse = ", "), ", but invalid.\n", sep = "")
    } else {
        cat("A connection with")
        print(matrix(about, dimnames = list(names(about), "")))
    }
    invisible(x)
}

showConnections <- function(all = FALSE) {
    numbers <- getAllConnections()
    columns <- c("description", "class", "mode", "text", "isopen", "can read", "can write")
    about <- unlist(lapply(numbers, summary.connection), use.names = FALSE)
    table <- matrix(about, ncol = 7L, byrow = TRUE, dimnames = list(numbers, columns))
    if (all) table else table[numbers > 2L & table[, "isopen"] == "opened", , drop = FALSE]
}

closeAllConnections <- function() {
    sink(type = "message")
    for (i in seq_len(sink.number())) sink()
    for (number in getAllConnections()[-(1:3)]) close(getConnection(number))
    invisible()
}

readline <- function(prompt = "") {
    cat(if (length(prompt)) as.character(prompt)[1L], if (!interactive()) "\n", sep = "")
    line <- if (interactive()) .readConsoleLine()
    if (length(line)) trimws(line, whitespace = "[ \t]") else ""
}

write <- function(x, file = "data", ncolumns = if (is.character(x)) 1 else 5, append = FALSE, sep = " ")
    cat(x, file = file, sep = c(rep.int(sep, ncolumns - 1), "\n"), append = append)

nullfile <- function() "/dev/null"

curlGetHeaders <- function(url, redirect = TRUE, verify = TRUE, timeout = 0L, TLS = "") {
  if (!is.character(url) || length(url) != 1L) stop("invalid url argument")
  if (!TLS %in% c("", "1.0", "1.1", "1.2", "1.3")) stop("invalid TLS argument")
  if (!nzchar(Sys.which("curl"))) stop("curlGetHeaders() needs the program 'curl'")
  headerFile <- tempfile()
  on.exit(unlink(headerFile))
  flags <- c("--head --silent --show-error", if (redirect) "--location", if (!verify) "--insecure",
             if (nzchar(TLS)) paste0("--tlsv", TLS, " --tls-max ", TLS),
             "--max-time", as.integer(if (timeout > 0) timeout else getOption("timeout", 60L)),
             "--write-out '%{response_code}' --output", shQuote(headerFile), "--", shQuote(url))
  output <- suppressWarnings(system2("curl", flags, stdout = TRUE, stderr = TRUE))
  if (!is.null(attr(output, "status"))) {
    reason <- sub("^.*curl: [(][0-9]+[)] ", "", grep("curl: ", output, value = TRUE)[1L])
    stop(sprintf("libcurl error code %d:\n\t%s\n", attr(output, "status"), reason))
  }
  headers <- readChar(headerFile, file.size(headerFile), useBytes = TRUE)
  structure(regmatches(headers, gregexpr("[^\n]*\n", headers))[[1L]], status = as.integer(output[length(output)]))
}
