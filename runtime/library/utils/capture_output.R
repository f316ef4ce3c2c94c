capture.output <- function(..., file = NULL, append = FALSE, type = c("output", "message"), split = FALSE) {
  stream <- match.arg(type)
  kind <- if (inherits(file, "connection")) c("closed", "open")[1L + isOpen(file)] else typeof(file)
  openMode <- c("w", "a")[1L + append]
  target <- switch(kind,
    `NULL` = textConnection("lines", "w", local = TRUE),
    character = file(file, openMode),
    closed = ,
    open = file,
    stop("'file' must be NULL, a character string or a connection")
  )
  if (kind == "closed") open(target, openMode)
  withDiversion(target, stream, split, closeAfter = kind != "open", {
    for (i in seq_len(...length())) printIfVisible(withVisible(...elt(i)))
  })
  if (kind == "NULL") lines else invisible()
}

# Evaluates `code` while `stream` is diverted to the open connection `target`.
withDiversion <- function(target, stream, split, closeAfter, code) {
  on.exit(if (closeAfter) close(target))
  sink(target, type = stream, split = split)
  on.exit(sink(type = stream), add = TRUE, after = FALSE)
  code
}

printIfVisible <- function(result) if (result$visible) print(result$value)
