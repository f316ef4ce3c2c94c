# Signals that a function is going, gone or not there yet.

.Deprecated <- function(new, package = NULL, msg, old = as.character(sys.call(sys.parent()))[1L]) {
  if (missing(new)) new <- NULL
  if (missing(msg)) msg <- .retirementNotice(old, "Deprecated", new, package)
  warning(warningCondition(
    paste(msg, collapse = ""),
    old = old, new = new, package = package, class = "deprecatedWarning", call = sys.call(sys.parent())
  ))
}

.Defunct <- function(new, package = NULL, msg) {
  old <- as.character(sys.call(sys.parent()))[1L]
  if (missing(new)) new <- NULL
  if (missing(msg)) msg <- .retirementNotice(old, "Defunct", new, package)
  stop(errorCondition(
    paste(msg, collapse = ""),
    old = old, new = new, package = package, class = "defunctError", call = sys.call(sys.parent())
  ))
}

.retirementNotice <- function(old, topic, new, package) {
  c(
    sprintf("'%s' is %s.\n", old, tolower(topic)),
    sprintf("Use '%s' instead.\n", new),
    sprintf("See help(\"%s\")", topic),
    sprintf(" and help(\"%s-%s\").", package, tolower(topic))
  )
}

.NotYetImplemented <- function() {
  stop(sprintf("'%s' is not implemented yet", as.character(sys.call(sys.parent())[[1L]])), call. = FALSE)
}

.NotYetUsed <- function(arg, error = TRUE) {
  notice <- sprintf("argument '%s' is not used (yet)", arg)
  if (error) stop(notice, call. = FALSE) else warning(notice, call. = FALSE)
}
