# Asking the user, and handing files to other programs.

alarm <- function() {
    cat("\a")
    flush.console()
}

timestamp <- function(stamp = date(), prefix = "##------ ", suffix = " ------##", quiet = FALSE) {
    stamp <- paste0(prefix, stamp, suffix)
    .consoleHistory(c(.consoleHistory(), stamp))
    if (!quiet) cat(stamp, sep = "\n")
    invisible(stamp)
}

askYesNo <- function(msg, default = TRUE, prompts = getOption("askYesNo", gettext(c("Yes", "No", "Cancel"))), ...) {
    labels <- if (is.character(prompts)) (if (length(prompts) == 1L) strsplit(prompts, "/")[[1L]] else prompts)
    if (length(labels) == 3L) return(readAnswer(msg, default, setNames(c(TRUE, FALSE, NA), labels)))
    ask <- match.fun(prompts)
    ask(prompts = c("Yes", "No", "Cancel"), default = default, msg = msg, ...)
}

# Asks `question` at the console, and returns the element of `answers` whose name the response abbreviates. Only the
# name of the `default` keeps its capitals in the prompt.
readAnswer <- function(question, default, answers) {
    keys <- tolower(names(answers))
    choices <- paste(ifelse(answers %in% default, names(answers), keys), collapse = "/")
    response <- readline(sprintf("%s (%s) ", question, choices))
    index <- pmatch(tolower(response), keys)
    if (!is.na(index)) answers[[index]]
    else if (response == "") default
    else .stopIn(sys.call(-1L), "Unrecognized response %s", dQuote(response))
}

showChoices <- function(choices, title)
    cat(if (length(title)) c(title[1L], ""), paste0(format(seq_along(choices)), ": ", choices), "", sep = "\n")

menu <- function(choices, graphics = FALSE, title = NULL) {
    if (!interactive()) stop("menu() cannot be used non-interactively")
    showChoices(choices, title)
    repeat {
        response <- readline("Selection: ")
        choice <- if (grepl("^[0-9]+$", response)) as.integer(response) else match(response, choices)
        if (choice %in% 0:length(choices)) return(choice)
        cat("Enter an item from the menu, or 0 to exit\n")
    }
}

select.list <- function(choices, preselect = NULL, multiple = FALSE, title = NULL,
                        graphics = getOption("menu.graphics")) {
    if (!interactive()) stop("select.list() cannot be used non-interactively")
    if (!multiple) return(c("", choices)[menu(choices, FALSE, title) + 1L])
    showChoices(paste(ifelse(choices %in% preselect, "+", " "), choices), title)
    response <- readline("Enter one or more numbers separated by spaces, or an empty line to cancel: ")
    choices[seq_along(choices) %in% strsplit(response, "[ ,]+")[[1L]]]
}

page <- function(x, method = c("dput", "print"), ...) {
    if (is.character(x) && length(x) == 1L) x <- get(x, envir = parent.frame())
    file <- tempfile("Rpage.")
    if (match.arg(method) == "dput") dput(x, file) else capture.output(print(x), file = file)
    file.show(file, delete.file = TRUE, ...)
}

file.edit <- function(..., title = file, editor = getOption("editor"), fileEncoding = "") {
    file <- path.expand(c(...))
    if (nzchar(fileEncoding)) stop("'fileEncoding' is not implemented in rinst")
    if (is.function(editor)) return(invisible(editor(file = file, title = title)))
    if (system(paste(editor, paste(shQuote(file), collapse = " "))) != 0L) stop("problem with running editor ", editor)
}

edit <- function(name, ...) UseMethod("edit")

edit.default <- function(name = NULL, file = "", title = NULL, editor = getOption("editor"), ...) {
    if (is.function(editor)) return(editor(name = name, file = file, title = title))
    if (!nzchar(file)) file <- tempfile("REdit", fileext = ".R")
    if (!is.null(name)) dput(name, file, control = c("all", "useSource"))
    file.edit(file, editor = editor)
    edited <- eval(parse(file), globalenv())
    if (is.function(name) && is.function(edited)) environment(edited) <- environment(name)
    edited
}

fix <- function(x, ...) {
    name <- as.character(substitute(x))
    if (length(name) != 1L) stop("'fix' requires a name")
    assign(name, edit(get0(name, parent.frame(), ifnotfound = function() {}), title = name, ...), envir = globalenv())
}

browseURL <- function(url, browser = getOption("browser"), encodeIfNeeded = FALSE) {
    stopifnot(
        "'url' must be a non-empty character string" = .isNonEmptyString(url),
        "'browser' must be a non-empty character string" = is.function(browser) || .isNonEmptyString(browser)
    )
    runCommand <- function(address) system(paste(browser, shQuote(address)), wait = FALSE)
    launch <- if (is.function(browser)) browser else runCommand
    address <- if (encodeIfNeeded) URLencode(url) else url
    invisible(launch(address))
}

process.events <- function() invisible(NULL)

vi <- function(name = NULL, file = "") edit.default(name, file, editor = "vi")

emacs <- function(name = NULL, file = "") edit.default(name, file, editor = "emacs")

pico <- function(name = NULL, file = "") edit.default(name, file, editor = "pico")

xedit <- function(name = NULL, file = "") edit.default(name, file, editor = "xedit")

xemacs <- function(name = NULL, file = "") edit.default(name, file, editor = "xemacs")

loadhistory <- function(file = ".Rhistory") {
    if (is.null(.consoleHistory())) stop("no history mechanism available")
    if (file.exists(file)) .consoleHistory(readLines(file, warn = FALSE))
    invisible()
}

savehistory <- function(file = ".Rhistory") {
    if (!length(lines <- .consoleHistory())) stop("no history available to save")
    writeLines(lines, file)
}

history <- function(max.show = 25, reverse = FALSE, pattern, ...) {
    file <- tempfile("hist")
    savehistory(file)
    lines <- readLines(file)
    if (!missing(pattern)) lines <- unique(grep(pattern, lines, value = TRUE, ...))
    lines <- tail(lines, max.show)
    writeLines(if (reverse) rev(lines) else lines, file)
    file.show(file, title = "R History", delete.file = TRUE)
}
