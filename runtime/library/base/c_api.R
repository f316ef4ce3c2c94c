# The entry points of the C API that are simplest in R. See runtime/native/assets/shim/.

.functionCallingC <- function(runner, body) {
  force(runner)
  force(body)
  function(x = NULL) .Call(runner, body, x)
}

.identicalByFlags <- function(x, y, flags) {
  on <- bitwAnd(flags, c(1L, 2L, 4L, 8L, 16L, 32L, 64L)) != 0L
  identical(x, y, !on[[1L]], !on[[2L]], !on[[3L]], !on[[4L]], !on[[5L]], !on[[6L]], on[[7L]])
}

.variableNames <- function(env, all, sorted) ls(envir = env, all.names = all, sorted = sorted)

.orderForC <- function(keys, na.last, decreasing) do.call(order, c(keys, na.last = na.last, decreasing = decreasing))

# The expressions, or whether more text could have completed them.
.parseOrStatus <- function(text, limit, srcfile) {
  tryCatch(
    parse(text = text, n = limit, srcfile = if (is.environment(srcfile)) srcfile, keep.source = FALSE),
    error = function(e) grepl("unexpected (end of input|INCOMPLETE_STRING)", conditionMessage(e))
  )
}

.warnImmediately <- function(text, call) {
  previous <- options(warn = max(1L, getOption("warn")))
  on.exit(options(previous))
  warning(simpleWarning(text, call))
}

.tryCatchForC <- function(body, classes, handler, finally) {
  if (!is.null(finally)) on.exit(finally())
  handlers <- rep(list(if (is.null(handler)) function(condition) NULL else handler), length(classes))
  do.call(tryCatch, c(list(quote(body())), structure(handlers, names = classes)))
}

.withErrorHandlerForC <- function(body, handler) {
  if (is.null(handler)) body() else withCallingHandlers(body(), error = handler)
}

# A list of the value, or the failure.
.tryEvalForC <- function(expr, env, silent) try(list(eval(expr, env)), silent = silent)

.optimForC <- function(start, fn, gr, method, lower, upper, control) {
  stats::optim(start, fn, gr, method = method, lower = lower, upper = upper, control = as.list(control))
}

.nlmForC <- function(f, start, typsize, settings) {
  stats::nlm(f, start, typsize = typsize, fscale = settings[[1L]],
    ndigit = if (settings[[2L]] > 0) settings[[2L]] else 15, gradtol = settings[[3L]], stepmax = settings[[4L]],
    steptol = settings[[5L]], iterlim = settings[[6L]], check.analyticals = FALSE)
}

.integrateForC <- function(f, settings) {
  result <- stats::integrate(f, settings[[1L]], settings[[2L]], subdivisions = settings[[3L]],
    rel.tol = settings[[4L]], abs.tol = settings[[5L]], stop.on.error = FALSE)
  outcomes <- c("OK", "maximum number", "roundoff error was", "extremely bad", "roundoff error is", "the integral is")
  c(result$value, result$abs.error, result$subdivisions, match(TRUE, startsWith(result$message, outcomes), 7L) - 1)
}

# NULL if the package has no such ALTREP class.
.unserializeAltrep <- function(class, package, state) {
  if (!requireNamespace(as.character(package), quietly = TRUE)) return(NULL)
  .callLibR("rinst_unserialize_altrep", class, package, state)
}

.readBytesForC <- function(con, count) {
  if (summary.connection(con)$text == "binary") return(readBin(con, "raw", count))
  charToRaw(paste(suppressWarnings(readChar(con, count, useBytes = TRUE)), collapse = ""))
}

# Answers the requests of `compute_on_other_thread()`: a count, a signature and eight doubles each.
.serveMathRequests <- function() {
  requests <- file("stdin", "rb")
  while (length(header <- readBin(requests, "raw", 128L)) == 128L) {
    args <- as.list(readBin(requests, "double", 8L)[seq_len(header[[1L]])])
    signature <- strsplit(readBin(header[-1L], ""), "(", fixed = TRUE)[[1L]]
    if (length(signature) > 1L) names(args) <- strsplit(signature[[2L]], ",", fixed = TRUE)[[1L]]
    .writeStandardOutput(writeBin(as.double(suppressWarnings(do.call(eval(str2lang(signature[[1L]])), args))), raw()))
  }
}

# Keys and values alternate.
.listHashEntries <- function(table) {
  entries <- list()
  utils::maphash(table, function(key, value) entries[length(entries) + 1:2] <<- list(key, value))
  entries
}

.addTaskCallbackForC <- function(callback, owner, name) {
  force(owner)
  addTaskCallback(function(expr, value, ok, visible) callback(list(expr, value, ok, visible)), name = name)
}
