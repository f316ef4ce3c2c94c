# Source files and references into them.

.newSrcfile <- function(fields, classes) structure(list2env(fields, parent = emptyenv()), class = classes)

srcfile <- function(filename, encoding = getOption("encoding"), Enc = "unknown") {
  stopifnot(is.character(filename), length(filename) == 1L)
  fields <- list(wd = getwd(), filename = filename, timestamp = file.mtime(filename), encoding = encoding, Enc = Enc)
  .newSrcfile(fields, "srcfile")
}

srcfilecopy <- function(filename, lines, timestamp = Sys.time(), isFile = FALSE) {
  if (!is.character(filename) || length(filename) != 1L) stopifnot(is.character(filename), length(filename) == 1L)
  lines <- as.character(lines)
  if (any(grepl("\n", lines, fixed = TRUE))) lines <- unlist(strsplit(paste0(lines, "\n"), "\n", fixed = TRUE))
  fields <- list(
    filename = filename, wd = getwd(), isFile = isFile, lines = lines, fixedNewlines = TRUE, timestamp = timestamp,
    Enc = "unknown"
  )
  .newSrcfile(fields, c("srcfilecopy", "srcfile"))
}

.srcfileOfFile <- function(path, lines) srcfilecopy(path, lines, file.mtime(path), isFile = TRUE)

srcfilealias <- function(filename, srcfile) {
  stopifnot(is.character(filename), length(filename) == 1L)
  .newSrcfile(list(filename = filename, original = srcfile), c("srcfilealias", "srcfile"))
}

print.srcfile <- function(x, ...) {
  cat(x$filename, "\n")
  invisible(x)
}

summary.srcfile <- function(object, ...) {
  layout <- c(
    "{path} \n",
    hasTimestamp = "Timestamp: {time}\n",
    "Encoding: \"{encoding}\"", target = ", re-encoded to \"{target}\"", "\n"
  )
  .printLayout(layout, object,
    path = .srcfilePath(object),
    hasTimestamp = inherits(object$timestamp, "POSIXt"),
    time = format(object$timestamp, usetz = TRUE),
    target = setdiff(object$Enc, c("unknown", object$encoding))
  )
}

.srcfilePath <- function(srcfile) {
  name <- srcfile$filename
  if (is.null(srcfile$wd) || isFALSE(srcfile$isFile) || grepl("^[/~]", name)) return(name)
  path <- file.path(srcfile$wd, name)
  if (file.exists(path)) path else name
}

.resolveSrcfile <- function(srcfile) {
  while (inherits(srcfile, "srcfilealias")) srcfile <- srcfile$original
  srcfile
}

.isOpen <- function(srcfile) {
  connection <- .resolveSrcfile(srcfile)$conn
  !is.null(connection) && isOpen(connection)
}

# Advances the open connection of `srcfile` to the start of `line`, and returns the lines that it passes.
.advanceToLine <- function(srcfile, line) {
  passed <- readLines(srcfile$conn, max(line - srcfile$line, 0L), warn = FALSE)
  srcfile$line <- srcfile$line + length(passed)
  passed
}

# Leaves the connection that `connect` makes at the start of `line`.
.openAtLine <- function(srcfile, line, connect) {
  if (.isOpen(srcfile) && srcfile$line > line) close(srcfile)
  if (!.isOpen(srcfile)) {
    srcfile$conn <- connect()
    srcfile$line <- 1L
  }
  .advanceToLine(srcfile, line)
  invisible(srcfile$conn)
}

open.srcfile <- function(con, line, ...) {
  .openAtLine(con, line, function() file(.srcfilePath(con), open = "rt", encoding = con$encoding))
}

open.srcfilecopy <- function(con, line, ...) .openAtLine(con, line, function() textConnection(con$lines))

open.srcfilealias <- function(con, line, ...) open(con$original, line, ...)

close.srcfile <- function(con, ...) {
  if (!is.null(con$conn)) {
    close(con$conn)
    rm(list = c("conn", "line"), envir = con)
  }
  invisible(NULL)
}

close.srcfilealias <- function(con, ...) close(con$original, ...)

getSrcLines <- function(srcfile, first, last) {
  origin <- .resolveSrcfile(srcfile)
  isInMemory <- inherits(origin, "srcfilecopy")
  end <- if (isInMemory) min(length(origin$lines), last) else last
  if (end < first) return(character())
  if (isInMemory) return(origin$lines[first:end])
  wasOpen <- .isOpen(origin)
  open(origin, first)
  on.exit(if (!wasOpen) close(origin))
  .advanceToLine(origin, end + 1L)
}

# For each length of `lloc`, the elements that give the eight positions of a srcref: columns default to bytes, and
# parsed lines to lines.
.SRCREF_INDICES <- list(`4` = c(1:4, 2L, 4L, 1L, 3L), `6` = c(1:6, 1L, 3L), `8` = 1:8)

srcref <- function(srcfile, lloc) {
  stopifnot(inherits(srcfile, "srcfile"), length(lloc) %in% c(4L, 6L, 8L))
  positions <- as.integer(lloc)[.SRCREF_INDICES[[as.character(length(lloc))]]]
  `attributes<-`(positions, list(srcfile = srcfile, class = "srcref"))
}

as.character.srcref <- function(x, useSource = TRUE, to = x, ...) {
  srcfile <- attr(x, "srcfile")
  place <- c(unclass(x))
  ends <- c(3L, 4L, 6L, 8L)
  place[ends] <- unclass(to)[ends]
  lines <- if (useSource && inherits(srcfile, "srcfile")) {
    tryCatch(getSrcLines(srcfile, place[7L], place[8L]), error = function(e) NULL)
  }
  if (is.null(lines)) {
    name <- if (is.environment(srcfile)) srcfile$filename else ""
    return(sprintf("<srcref: file \"%s\" chars %d:%d to %d:%d>", name, place[1L], place[5L], place[3L], place[6L]))
  }
  last <- length(lines)
  if (last == 0L) return(lines)
  if (last > place[8L] - place[7L]) lines[last] <- .keepBytes(lines[last], function(at) at <= place[4L])
  lines[1L] <- .keepBytes(lines[1L], function(at) at >= place[2L])
  lines
}

.keepBytes <- function(line, wanted) {
  bytes <- charToRaw(line)
  rawToChar(bytes[wanted(seq_along(bytes))])
}

print.srcref <- function(x, useSource = TRUE, ...) {
  cat(as.character.srcref(x, useSource = useSource), sep = "\n")
  invisible(x)
}

summary.srcref <- function(object, useSource = FALSE, ...) print.srcref(object, useSource = useSource)
