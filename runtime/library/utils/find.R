# Finding objects on the search path.

# The constructors and method implementations of base, and every private helper of rinst.
isBaseInternal <- function(names) {
  constructors <- c(".Date", ".POSIXct", ".POSIXlt", ".difftime", ".doSortWrap", ".doWrap", ".cache_class", ".detach")
  recorded <- readLines(system.file("exports.txt"))
  startsWith(names, ".") & (!names %in% recorded | names %in% constructors | grepl("^[.](_|C_|F_)", names))
}

apropos <- function(what, where = FALSE, ignore.case = TRUE, dot_internals = FALSE, mode = "any") {
  stopifnot(is.character(what))
  found <- character()
  for (i in seq_along(search())) {
    matches <- grep(what, ls(pos = i, all.names = TRUE), ignore.case = ignore.case, value = TRUE)
    if (!dot_internals && i == length(search())) matches <- matches[!isBaseInternal(matches)]
    if (mode != "any") matches <- matches[vapply(matches, exists, NA, where = i, mode = mode, inherits = FALSE)]
    if (where && length(matches)) names(matches) <- rep.int(i, length(matches))
    found <- c(found, matches)
  }
  sort(found)
}

find <- function(what, mode = "any", numeric = FALSE, simple.words = TRUE) {
  stopifnot(is.character(what))
  if (length(what) >= 2L) warning("elements of 'what' after the first will be ignored")
  query <- head(what, 1L)
  hasMatch <- function(position) {
    scope <- as.environment(position)
    for (name in if (simple.words) setdiff(query, "") else grep(query, names(scope), value = TRUE)) {
      if (exists(name, scope, mode = mode, inherits = FALSE)) return(TRUE)
    }
    FALSE
  }
  positions <- Filter(hasMatch, `names<-`(seq_along(search()), search()))
  if (numeric) positions else names(positions)
}

hasName <- function(x, name) match(name, names(x), nomatch = 0L) > 0L
