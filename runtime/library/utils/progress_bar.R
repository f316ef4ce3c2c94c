# Text progress bars.

# What to write to turn the bar `old` into the bar `new`; each is a count of marks and a percentage.
progressUpdate <- function(old, new, char, width, style) {
  marks <- strrep(char, new[["marks"]])
  blanks <- function(count) strrep(" ", count * nchar(char, "width"))
  if (style == 3L) {
    if (identical(old, new)) return("")
    rest <- blanks(width - new[["marks"]])
    return(sprintf("\r  |%s      \r  |%s%s| %3d%%", blanks(width), marks, rest, new[["percent"]]))
  }
  added <- new[["marks"]] - old[["marks"]]
  if (added < 0) return(paste0("\r", blanks(old[["marks"]]), "\r", marks))
  if (style == 2L) paste0("\r", marks) else strrep(char, added)
}

txtProgressBar <- function(min = 0, max = 1, initial = 0, char = "=", width = NA, title, label, style = 1, file = "") {
  if (!identical(file, "") && !(inherits(file, "connection") && isOpen(file))) {
    stop("'file' must be \"\" or an open connection object")
  }
  if (max <= min) stop("must have 'max' > 'min'")
  if (!style %in% 1:3) style <- 1L
  if (is.na(width)) width <- (getOption("width") - if (style == 3L) 10L else 0L) %/% nchar(char, "width")
  current <- initial
  drawn <- c(marks = 0, percent = -1)
  finished <- FALSE
  write <- function(text) {
    cat(text, file = file)
    flush(stdout())
  }
  update <- function(value) {
    if (isTRUE(value >= min && value <= max)) {
      wanted <- round(c(marks = width, percent = 100) * as.vector(value - min) / (max - min))
      write(progressUpdate(drawn, wanted, char, width, style))
      current <<- value
      drawn <<- wanted
    }
  }
  finish <- function() {
    if (!finished) write("\n")
    finished <<- TRUE
  }
  update(initial)
  structure(list(getVal = function() current, up = update, kill = finish), class = "txtProgressBar")
}

checkProgressBar <- function(pb) {
  if (!inherits(pb, "txtProgressBar")) stop(simpleError("'pb' is not from class “txtProgressBar”", sys.call(-1L)))
}

getTxtProgressBar <- function(pb) {
  checkProgressBar(pb)
  pb$getVal()
}

setTxtProgressBar <- function(pb, value, title = NULL, label = NULL) {
  checkProgressBar(pb)
  previous <- pb$getVal()
  pb$up(value)
  invisible(previous)
}

close.txtProgressBar <- function(con, ...) {
  con$kill()
  invisible(NULL)
}
