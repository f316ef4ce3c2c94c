# Completion of partial R code, for front ends such as Jupyter kernels and language servers.

completionState <- list2env(list(
  linebuffer = "", end = 1L,
  options = list(package.suffix = "::", funarg.suffix = "=", function.suffix = "("),
  settings = list(ops = TRUE, ns = TRUE, args = TRUE, dots = TRUE, func = FALSE, ipck = FALSE, S3 = TRUE, data = TRUE,
    help = TRUE, argdb = TRUE, fuzzy = FALSE, backtick = FALSE, files = TRUE, quotes = TRUE)
))

rc.settings <- function(ops, ns, args, dots, func, ipck, S3, data, help, argdb, fuzzy, quotes, files, backtick) {
  updates <- mget(as.character(names(match.call())[-1L]))
  if (length(updates) == 0L) return(unlist(completionState$settings))
  completionState$settings[names(updates)] <- lapply(updates, function(value) isTRUE(as.logical(value)))
  invisible()
}

rc.getOption <- function(name) completionState$options[[name]]

rc.options <- function(...) {
  updates <- list(...)
  if (length(updates) == 1L && is.null(names(updates)) && is.list(updates[[1L]])) updates <- updates[[1L]]
  if (length(updates) == 0L) return(completionState$options)
  keys <- names(updates) %||% unlist(updates)
  previous <- structure(completionState$options[keys], names = keys)
  if (is.null(names(updates))) return(previous)
  completionState$options <- modifyList(completionState$options, updates)
  invisible(previous)
}

rc.status <- function() as.list(completionState)

findMatches <- function(pattern, values, fuzzy, backtick) {
  if (missing(fuzzy)) fuzzy <- completionState$settings$fuzzy
  if (missing(backtick)) backtick <- completionState$settings$backtick
  matches <- grep(pattern, values, value = TRUE)
  if (fuzzy && length(matches) == 0L) matches <- grep(pattern, values, ignore.case = TRUE, value = TRUE)
  if (fuzzy && length(matches) == 0L) matches <- agrep(pattern, values, ignore.case = TRUE, value = TRUE, fixed = FALSE)
  if (backtick) vapply(matches, function(name) deparse(as.name(name), backtick = TRUE), "") else matches
}

.DollarNames <- function(x, pattern) UseMethod(".DollarNames")

.DollarNames.default <- function(x, pattern = "") if (is.atomic(x)) character() else findMatches(pattern, names(x))

.DollarNames.list <- .DollarNames.default

.DollarNames.environment <- function(x, pattern = "") findMatches(pattern, ls(x, all.names = TRUE))

.AtNames <- function(x, pattern) UseMethod(".AtNames")

.AtNames.default <- function(x, pattern = "") if (isS4(x)) findMatches(pattern, methods::slotNames(x)) else character()

.assignToken <- function(text) completionState$token <- text

.assignLinebuffer <- function(line) completionState$linebuffer <- line

.assignStart <- function(start) completionState$start <- start

.assignEnd <- function(end) completionState$end <- end

.retrieveCompletions <- function() unlist(completionState$comps)

.getFileComp <- function() isTRUE(completionState$fileName)

.addFunctionInfo <- function(...) completionState$argumentNames[...names()] <- list(...)

removeStrings <- function(code) gsub("\"(\\\\.|[^\"\\\\])*\"|'(\\\\.|[^'\\\\])*'", "", code)

.guessTokenFromLine <- function(linebuffer = completionState$linebuffer, end = completionState$end, update = TRUE) {
  code <- substr(linebuffer, 1L, end)
  pattern <- if (grepl("[\"']", removeStrings(code))) "[^\"']*$" else "[[:alnum:]._:$@?]*$"
  token <- regmatches(code, regexpr(pattern, code))
  start <- nchar(code) - nchar(token)
  if (!update) return(list(start = start, token = token))
  completionState$start <- start
  completionState$token <- token
}

# The name of the function whose argument list is open at the end of `code`; empty if there is none.
findEnclosingFunction <- function(code) {
  code <- removeStrings(code)
  while (grepl("\\([^()]*\\)", code)) code <- gsub("\\([^()]*\\)", " ", code)
  sub(" *\\(.*", "", regmatches(code, regexpr("[[:alnum:]._]+ *\\([^(]*$", code)))
}

listArgumentNames <- function(name, settings) {
  methodNames <- if (settings$S3 && isS3Generic(name, globalenv())) .S3methods(name, envir = globalenv())
  functions <- lapply(c(name, methodNames), function(key) get0(key, globalenv(), "function") %||% registeredMethod(key))
  known <- if (settings$argdb) completionState$argumentNames[[name]]
  names <- unique(c(known, unlist(lapply(Filter(is.function, functions), function(f) names(formals(args(f)))))))
  c(paste0(setdiff(names, "..."), rc.getOption("funarg.suffix"), recycle0 = TRUE),
    intersect(names, "..."[settings$dots]))
}

completeMember <- function(owner, operator, pattern) {
  names <- tryCatch(error = function(e) character(), switch(operator,
    `::` = findMatches(pattern, sort(getNamespaceExports(owner))),
    `:::` = findMatches(pattern, ls(asNamespace(owner), all.names = TRUE)),
    `$` = .DollarNames(eval(str2lang(owner), globalenv()), pattern),
    `@` = .AtNames(eval(str2lang(owner), globalenv()), pattern)
  ))
  paste0(owner, operator, names, recycle0 = TRUE)
}

listCompletions <- function(token, enclosing, settings) {
  toPattern <- function(prefix) paste0("^", gsub("([.?$])", "[\\1]", prefix))
  if (startsWith(token, "?")) {
    indexes <- Filter(file.exists, file.path(path.package(), "help", "AnIndex"))[settings$help]
    return(findMatches(toPattern(token), paste0("?", sub("\t.*", "", unlist(lapply(indexes, readLines))))))
  }
  parts <- regmatches(token, regexec("^(.*[^:])(:::?|[$@])([^:$@]*)$", token))[[1L]]
  if (length(parts) > 0L) {
    isEnabled <- if (startsWith(parts[[3L]], ":")) settings$ns else settings$ops
    return(if (isEnabled) completeMember(parts[[2L]], parts[[3L]], toPattern(parts[[4L]])))
  }
  if (settings$ipck && any(enclosing %in% c("library", "require")))
    return(findMatches(toPattern(token), .packages(TRUE)))
  if (settings$data && identical(enclosing, "data")) {
    return(findMatches(toPattern(token), sub(" .*", "", data()$results[, "Item"])))
  }
  objects <- if (nzchar(token)) unique(apropos(toPattern(token), ignore.case = FALSE, dot_internals = TRUE))
  isFunction <- settings$func & vapply(objects, exists, NA, envir = globalenv(), mode = "function")
  objects[isFunction] <- paste0(objects[isFunction], rc.getOption("function.suffix"))
  keywords <- c("NULL", "NA", "TRUE", "FALSE", "Inf", "NaN", "else", "in")
  findMatches(toPattern(token), c(
    if (settings$args && length(enclosing) > 0L) listArgumentNames(enclosing, settings), objects,
    if (nzchar(token)) c(keywords, paste0(loadedNamespaces(), rc.getOption("package.suffix"))[settings$ns])
  ))
}

.completeToken <- function(custom = TRUE) {
  state <- completionState
  if (custom && is.function(state$options$custom.completer)) return(state$options$custom.completer(state))
  code <- substr(state$linebuffer, 1L, state$start %||% 0L)
  state$fileName <- grepl("[\"']", removeStrings(code))
  state$fguess <- findEnclosingFunction(code)
  state$comps <- as.character(if (!state$fileName) listCompletions(state$token, state$fguess, state$settings)
    else if (state$settings$quotes) Sys.glob(paste0(state$token, "*"), dirmark = TRUE))
  invisible(state$comps)
}
