# The platform, timing, and running commands.

.Platform <- list(OS.type = "unix", file.sep = "/", dynlib.ext = ".so", GUI = "unknown", endian = "little",
                  pkgType = "source", path.sep = ":", r_arch = "")

R.home <- function(component = "home") {
    home <- .homeFolder()
    if (component == "home") home else file.path(home, component)
}

capabilities <- function(what = NULL, Xchk = any(nas %in% c("X11", "jpeg", "png", "tiff"))) {
    features <- c("jpeg", "png", "tiff", "tcltk", "X11", "aqua", "http/ftp", "sockets", "libxml", "fifo", "cledit",
                  "iconv", "NLS", "Rprof", "profmem", "cairo", "ICU", "long.double", "libcurl")
    present <- features %in% c("jpeg", "png", "tiff", "sockets", "fifo", "iconv", "Rprof", "profmem", "cairo",
                               "long.double")
    names(present) <- features
    if (is.null(what)) present else present[match(what, features, 0L)]
}

Cstack_info <- function() c(size = NA_integer_, current = NA_integer_, direction = 1L, eval_depth = sys.nframe() + 1L)

system.time <- function(expr, gcFirst = TRUE) {
    if (gcFirst) gc(FALSE)
    started <- proc.time()
    on.exit({
        spent <- summary.proc_time(proc.time() - started)
        message("Timing stopped at: ", paste(formatC(spent), collapse = " "))
    })
    expr
    finished <- proc.time()
    on.exit()
    finished - started
}

summary.proc_time <- function(object, ...) {
    seconds <- as.vector(object)
    children <- seconds[4:5]
    children[is.na(children)] <- 0
    c(user = seconds[1L] + children[1L], system = seconds[2L] + children[2L], elapsed = seconds[3L])
}

print.proc_time <- function(x, ...) {
    print(summary(x, ...))
    invisible(x)
}

# The shell line that runs `command` asynchronously. A shell makes such a command ignore SIGINT and SIGQUIT.
.backgroundCommand <- function(command, receivesSignals) {
    paste(if (receivesSignals) paste("env --default-signal=INT,QUIT sh -c", shQuote(command)) else command, "&")
}

system <- function(command, intern = FALSE, ignore.stdout = FALSE, ignore.stderr = FALSE, wait = TRUE, input = NULL,
                   show.output.on.console = TRUE, minimized = FALSE, invisible = TRUE, timeout = 0,
                   receive.console.signals = wait) {
    if (!missing(show.output.on.console) || !missing(minimized) || !missing(invisible))
        message("arguments 'show.output.on.console', 'minimized' and 'invisible' are for Windows only")
    flags <- list(intern = intern, ignore.stdout = ignore.stdout, ignore.stderr = ignore.stderr, wait = wait)
    for (name in names(flags))
        if (!isTRUE(flags[[name]]) && !isFALSE(flags[[name]])) stop("'", name, "' must be TRUE or FALSE")
    if (!is.character(command) || !length(command) || !nzchar(command[1L]))
        stop("non-empty character argument expected")
    command <- command[1L]
    if (ignore.stdout) command <- paste(command, ">/dev/null")
    if (ignore.stderr) command <- paste(command, "2>/dev/null")
    if (!is.null(input)) {
        source <- .commandInputFile(input)
        if (wait || intern) on.exit(unlink(source))
        command <- paste(command, "<", shQuote(source))
    }
    .runCommand(if (wait || intern) command else .backgroundCommand(command, receive.console.signals), intern, timeout, sys.call())
}

.commandInputFile <- function(input) {
    if (!is.character(input)) stop(simpleError("'input' must be a character vector or 'NULL'", sys.call(-1L)))
    path <- tempfile()
    writeLines(input, path)
    path
}

system2 <- function(command, args = character(), stdout = "", stderr = "", stdin = "", input = NULL,
                    env = character(), wait = TRUE, minimized = FALSE, invisible = TRUE, timeout = 0,
                    receive.console.signals = wait) {
    if (!missing(minimized) || !missing(invisible))
        message("arguments 'minimized' and 'invisible' are for Windows only")
    if (!isTRUE(wait) && !isFALSE(wait)) stop("'wait' must be TRUE or FALSE")
    if (isTRUE(stderr) && !isTRUE(stdout)) {
        warning("setting stdout = TRUE")
        stdout <- TRUE
    }
    redirection <- function(target, operator, name) {
        if (is.null(target) || isFALSE(target)) return(paste0(operator, "/dev/null"))
        if (length(target) != 1L) stop("'", name, "' must be of length 1")
        if (is.character(target) && nzchar(target)) paste(operator, shQuote(target))
    }
    intern <- isTRUE(stdout)
    merged <- isTRUE(stderr) || is.character(stderr) && nzchar(stderr[1L]) && identical(stdout, stderr)
    if (!is.null(input)) {
        stdin <- .commandInputFile(input)
        if (wait || intern) on.exit(unlink(stdin))
    }
    words <- c(env, shQuote(command), args, redirection(stdout, ">", "stdout"),
               if (merged) "2>&1" else redirection(stderr, "2>", "stderr"),
               if (nzchar(stdin)) paste("<", shQuote(stdin)))
    line <- paste(words, collapse = " ")
    .runCommand(if (wait || intern) line else .backgroundCommand(line, receive.console.signals), intern, timeout, sys.call())
}

Sys.which <- function(names) {
    folders <- strsplit(Sys.getenv("PATH"), ":", fixed = TRUE)[[1L]]
    vapply(as.character(names), function(name) {
        if (is.na(name)) return(NA_character_)
        candidates <- if (grepl("/", name, fixed = TRUE)) name else file.path(folders, name)
        c(candidates[file.access(candidates, 1L) == 0L & !dir.exists(candidates)], "")[1L]
    }, "")
}
