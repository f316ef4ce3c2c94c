# Condition objects, restarts and try().

.newCondition <- function(classes, message, call, ...) {
  condition <- list(message = message, call = call, ...)
  class(condition) <- c(classes, "condition")
  condition
}

simpleCondition <- function(message, call = NULL) .newCondition("simpleCondition", message, call)

simpleError <- function(message, call = NULL) .newCondition(c("simpleError", "error"), as.character(message), call)

simpleWarning <- function(message, call = NULL) {
  .newCondition(c("simpleWarning", "warning"), as.character(message), call)
}

simpleMessage <- function(message, call = NULL) .newCondition(c("simpleMessage", "message"), message, call)

errorCondition <- function(message, ..., class = NULL, call = NULL) {
  `class<-`(list(message = as.character(message), call = call, ...), c(class, "error", "condition"))
}

warningCondition <- function(message, ..., class = NULL, call = NULL) {
  `class<-`(list(message = as.character(message), call = call, ...), c(class, "warning", "condition"))
}

conditionMessage <- function(c) UseMethod("conditionMessage")

conditionMessage.condition <- function(c) c$message

conditionCall <- function(c) UseMethod("conditionCall")

conditionCall.condition <- function(c) c$call

.describeCondition <- function(x, kind) {
  call <- conditionCall(x)
  place <- if (is.null(call)) "" else paste0(" in ", paste(deparse(call), collapse = ""))
  paste0(kind, place, ": ", conditionMessage(x))
}

print.condition <- function(x, ...) {
  cat("<", .describeCondition(x, class(x)[1L]), ">\n", sep = "")
  invisible(x)
}

as.character.condition <- function(x, ...) paste0(.describeCondition(x, class(x)[1L]), "\n")

as.character.error <- function(x, ...) paste0(.describeCondition(x, "Error"), "\n")

.packageStartupMessage <- function(message, call = NULL) {
  .newCondition(c("packageStartupMessage", "simpleMessage", "message"), message, call)
}

packageStartupMessage <- function(..., domain = NULL, appendLF = TRUE) {
  message(.packageStartupMessage(.makeMessage(..., domain = domain, appendLF = appendLF), sys.call()))
}

suppressPackageStartupMessages <- function(expr) {
  withCallingHandlers(expr, packageStartupMessage = function(c) tryInvokeRestart("muffleMessage"))
}

.makeMessage <- function(..., domain = NULL, appendLF = FALSE) {
  paste(c(unlist(lapply(list(...), as.character)), if (appendLF) "\n"), collapse = "")
}

isRestart <- function(x) inherits(x, "restart")

restartDescription <- function(r) r$description

restartFormals <- function(r) formals(r$handler)

print.restart <- function(x, ...) {
  cat("<restart:", x[[1L]], ">\n")
  invisible(x)
}

tryInvokeRestart <- function(r, ...) {
  restart <- if (isRestart(r)) r else findRestart(r)
  if (is.null(restart)) invisible(NULL) else invokeRestart(restart, ...)
}

invokeRestartInteractively <- function(r) {
  if (!interactive()) stop("not an interactive session")
  restart <- if (isRestart(r)) r else findRestart(r)
  if (is.null(restart)) stop(sprintf("no 'restart' '%s' found", as.character(r)))
  ask <- function(name) eval(str2lang(readline(paste0(name, ": "))), globalenv())
  values <- if (is.null(restart$interactive)) lapply(names(restartFormals(restart)), ask) else restart$interactive()
  do.call(invokeRestart, c(list(restart), values), quote = TRUE)
}

try <- function(expr, silent = FALSE, outFile = getOption("try.outFile", default = stderr())) {
  attempt <- sys.call()
  tryCatch(expr, error = function(e) {
    report <- .tryReport(e, attempt)
    .setErrorMessage(report)
    if (!silent && isTRUE(getOption("show.error.messages"))) {
      cat(report, file = outFile)
      .printDeferredWarnings()
    }
    invisible(structure(report, class = "try-error", condition = e))
  })
}

.tryReport <- function(error, attempt) {
  call <- conditionCall(error)
  message <- conditionMessage(error)
  if (is.null(call)) return(paste0("Error : ", message, "\n"))
  # An error raised directly in the expression would otherwise blame the workings of tryCatch().
  if (is.call(call) && identical(call[[1L]], quote(doTryCatch))) call <- attempt
  place <- deparse(call, nlines = 1L)
  width <- sum(nchar(c(place, sub("\n.*", "", message[1L])), "width", allowNA = TRUE), na.rm = TRUE)
  paste0("Error in ", place, if (width > 61L) " : \n  " else " : ", message, "\n")
}

# `check` holds the expression given to stopifnot() and its value.
.describeFailedCheck <- function(check) {
  expr <- check[[1L]]
  value <- check[[2L]]
  opening <- function(code) {
    lines <- deparse(code, nlines = 2L)
    if (length(lines) > 1L) paste(lines[1L], "....") else lines
  }
  if (!is.call(expr) || !is.name(expr[[1L]]) || !startsWith(as.character(expr[[1L]]), "all.equal") ||
      length(expr) < 3L) {
    return(paste(opening(expr), if (length(value) == 1L) "is not TRUE" else "are not all TRUE"))
  }
  compared <- as.list(expr)[-1L]
  unnamed <- !nzchar(names(compared))
  if (sum(unnamed) >= 2L) compared <- compared[unnamed]
  reasons <- if (length(value) > 3L) c(value[1:3], "....") else value
  heading <- paste(opening(compared[[1L]]), "and", opening(compared[[2L]]), "are not equal:")
  paste(c(heading, reasons), collapse = "\n  ")
}

messageCondition <- function(message, ..., class = NULL, call = NULL) {
  structure(list(message = as.character(message), call = call, ...), class = c(class, "message", "condition"))
}

.handleSimpleError <- function(h, msg, call) h(simpleError(msg, call))

.signalSimpleWarning <- function(msg, call) {
  warning(simpleWarning(msg, call))
  NULL
}

.tryResumeInterrupt <- function() tryInvokeRestart("resume")
