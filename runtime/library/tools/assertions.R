# Assertions that code signals a condition.

.deparseTrim <- function(expr, cutoff = 30L) {
  lines <- trimws(deparse(expr))
  isBlock <- is.call(expr) && identical(expr[[1L]], quote(`{`))
  if (isBlock) lines <- paste0("{", paste(lines[-c(1L, length(lines))], collapse = "; "), "}")
  code <- paste(lines, collapse = " ")
  if (nchar(code) > cutoff) paste(substr(code, 1L, cutoff), " ...") else code
}

# Every condition that `expr` signals, up to and including an error. Warnings are muffled.
conditionsOf <- function(expr) {
  seen <- list()
  note <- function(condition) {
    seen[[length(seen) + 1L]] <<- condition
    if (inherits(condition, "warning")) tryInvokeRestart("muffleWarning")
  }
  withCallingHandlers(tryCatch(expr, error = note), condition = note)
  seen
}

ofClass <- function(conditions, classes) Filter(function(condition) inherits(condition, classes), conditions)

assertCondition <- function(expr, ..., .exprString = .deparseTrim(substitute(expr), cutoff = 30L), verbose = FALSE) {
  classes <- c(...)
  wanted <- if (length(classes) > 0L) paste(classes, collapse = " or ") else "any condition"
  seen <- conditionsOf(expr)
  if (length(seen) == 0L) stop(sprintf("Failed to get %s in evaluating %s", wanted, .exprString))
  if (length(classes) == 0L) {
    if (verbose) message("assertConditon: Successfully caught a condition\n")
    return(invisible(seen))
  }
  if (length(ofClass(seen, classes)) == 0L) {
    got <- unique(vapply(seen, function(condition) class(condition)[1L], ""))
    stop(sprintf("Got %s in evaluating %s; wanted %s", paste(got, collapse = ", "), .exprString, wanted))
  }
  if (verbose) {
    caught <- intersect(unlist(lapply(seen, class)), classes)
    message("assertCondition: caught ", paste(dQuote(caught), collapse = ", "))
  }
  invisible(seen)
}

assertError <- function(expr, classes = "error", verbose = FALSE) {
  seen <- conditionsOf(expr)
  errors <- ofClass(seen, classes)
  if (length(errors) == 0L) stop("Failed to get error in evaluating ", .deparseTrim(substitute(expr)), call. = FALSE)
  if (verbose) message("Asserted error: ", conditionMessage(errors[[1L]]))
  invisible(seen)
}

assertWarning <- function(expr, classes = "warning", verbose = FALSE) {
  d.expr <- .deparseTrim(substitute(expr))
  seen <- assertCondition(expr, classes, .exprString = d.expr)
  if (length(ofClass(seen, "error")) > 0L) stop(sprintf("Got warning in evaluating %s, but also an error", d.expr))
  if (verbose) message("Asserted warning: ", conditionMessage(ofClass(seen, classes)[[1L]]))
  invisible(seen)
}
