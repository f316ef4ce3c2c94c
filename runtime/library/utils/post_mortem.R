# Looking back at errors.

limitedLabels <- function(value, maxwidth = getOption("width") - 5L) {
    places <- vapply(value, function(call) {
        srcref <- attr(call, "srcref")
        if (is.null(srcref)) "" else paste0(basename(attr(srcref, "srcfile")$filename), "#", srcref[1L], ": ")
    }, "")
    strtrim(paste0(places, as.character(value)), min(max(maxwidth, 40L), 1000L))
}

dump.frames <- function(dumpto = "last.dump", to.file = FALSE, include.GlobalEnv = FALSE) {
    frames <- as.list(sys.frames())
    names(frames) <- limitedLabels(sys.calls())
    frames <- frames[-length(frames)]
    if (include.GlobalEnv) frames <- c(list(.GlobalEnv = list2env(as.list(globalenv(), all.names = TRUE))), frames)
    holder <- if (to.file) new.env() else globalenv()
    holder[[dumpto]] <- structure(frames, error.message = geterrmessage(), class = "dump.frames")
    if (to.file) save(list = dumpto, envir = holder, file = paste0(dumpto, ".rda"))
    invisible()
}

browseFrames <- function(frames, labels, title) {
    while ((choice <- menu(labels, title = title)) > 0L) eval(quote(browser()), frames[[choice]])
}

debugger <- function(dump = last.dump) {
    if (!inherits(dump, "dump.frames")) return(cat("'dump' is not an object of class \"dump.frames\"\n"))
    cat("Message: ", attr(dump, "error.message"))
    browseFrames(dump, names(dump), "Available environments had calls:")
}

recover <- function() {
    if (!interactive()) {
        dump.frames()
        return(cat("recover called non-interactively; frames dumped, use debugger() to view\n"))
    }
    outer <- seq_len(sys.nframe() - 1L)
    browseFrames(sys.frames()[outer], limitedLabels(sys.calls()[outer]), "\nEnter a frame number, or 0 to exit   ")
}

warnErrList <- function(x, warn = TRUE, errValue = NULL) {
    isError <- vapply(x, inherits, NA, "error")
    if (!any(isError)) return(x)
    errors <- x[isError]
    x[isError] <- list(errValue)
    place <- paste(deparse(conditionCall(errors[[1L]])), collapse = "\n")
    counts <- sort(table(vapply(errors, conditionMessage, "")))
    text <- if (length(errors) == 1L) sprintf("1 error caught in %s: %s", place, names(counts))
            else if (length(counts) == 1L)
                sprintf("%d times caught the same error in %s: %s", counts, place, names(counts))
            else paste(c(sprintf("%d errors caught in %s.  The error messages and their frequencies are",
                                 length(errors), place),
                         capture.output(counts)), collapse = "\n")
    if (warn) warning(text, call. = FALSE)
    structure(x, warningMsg = text)
}
