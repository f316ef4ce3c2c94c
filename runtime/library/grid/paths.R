# Paths of grob names and of viewport names.

pathSeparator <- "::"

createPath <- function(names, class) {
  count <- length(names)
  path <- list(path = if (count > 1L) paste(names[-count], collapse = pathSeparator), name = names[count], n = count)
  oldClass(path) <- c(class, "path")
  path
}

arePathParts <- function(parts) all(vapply(parts, function(part) is.character(part) || inherits(part, "path"), NA))

splitPathNames <- function(parts) unlist(lapply(parts, explode), use.names = FALSE)

vpPath <- function(...) {
  parts <- list(...)
  if (length(parts) == 0L) stop("a viewport path must contain at least one viewport name")
  if (!arePathParts(parts)) stop("invalid viewport name")
  createPath(splitPathNames(parts), "vpPath")
}

gPath <- function(...) {
  parts <- list(...)
  if (length(parts) == 0L) stop("a 'grob' path must contain at least one 'grob' name")
  if (!arePathParts(parts)) stop("invalid grob name")
  createPath(splitPathNames(parts), "gPath")
}

explode <- function(x) UseMethod("explode")

# A name may end in a colon, so the separator is the last two of a run of colons.
explode.character <- function(x) unlist(strsplit(x, "::(?!:)", perl = TRUE), use.names = FALSE)

explode.path <- function(x) if (x$n == 1L) x$name else c(explode.character(x$path), x$name)

as.character.path <- function(x, ...) paste(c(x$path, x$name), collapse = pathSeparator)

print.path <- function(x, ...) {
  cat(as.character(x), "\n")
  invisible(x)
}

`[.vpPath` <- function(x, index, ...) {
  selected <- explode(x)[index]
  if (length(selected) == 0L) stop("a viewport path must contain at least one viewport name")
  createPath(selected, "vpPath")
}

# A function that tells whether a vector of names matches `path`: all of it with `strict`, otherwise its end.
createPathMatcher <- function(path, strict, grep) {
  if (!is.logical(grep) || anyNA(grep)) stop("invalid 'grep' value", call. = FALSE)
  patterns <- explode(path)
  count <- length(patterns)
  isRegex <- rep_len(grep, count)
  function(names) {
    offset <- length(names) - count
    if (offset < 0L || strict && offset > 0L) return(FALSE)
    for (index in count:1L) {
      name <- names[offset + index]
      if (!(if (isRegex[index]) grepl(patterns[index], name) else patterns[index] == name)) return(FALSE)
    }
    TRUE
  }
}

depth <- function(x, ...) UseMethod("depth")

depth.path <- function(x, ...) x$n

depth.viewport <- function(x, ...) 1

depth.vpList <- function(x, ...) depth(x[[length(x)]])

depth.vpStack <- function(x, ...) sum(vapply(x, depth, 0))

depth.vpTree <- function(x, ...) (if (isRoot(x$parent)) 0 else depth(x$parent)) + depth(x$children)
