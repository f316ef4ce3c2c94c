# Concordances, which map the lines of a generated file to lines of its sources.

as.Rconcordance <- function(x, ...) UseMethod("as.Rconcordance")

# A concordance string is "concordance:TARGET:SOURCE:[ofs N:]FIRST" and then run lengths and differences in pairs.
as.Rconcordance.default <- function(x, ...) {
  text <- gsub("%\n", "", paste(x, collapse = "\n"), fixed = TRUE)
  found <- regmatches(text, gregexpr("concordance:[^:\n]*:[^:\n]*:(ofs [0-9]+:)?[0-9]+( +-?[0-9]+)*", text))[[1L]]
  if (length(found) == 0L) return(NULL)
  lines <- integer()
  files <- character()
  for (fields in strsplit(found, ":", fixed = TRUE)) {
    numbers <- scan(text = fields[[length(fields)]], what = 0L, quiet = TRUE)
    runs <- matrix(numbers[-1L], 2L)
    sourceLines <- cumsum(c(numbers[[1L]], rep(runs[2L, ], runs[1L, ])))
    rows <- seq_along(sourceLines) + if (length(fields) == 5L) as.integer(substring(fields[[4L]], 5L)) else 0L
    lines[rows] <- sourceLines
    files[rows] <- fields[[3L]]
  }
  offset <- match(FALSE, is.na(lines)) - 1L
  isMapped <- seq_along(lines) > offset
  structure(list(offset = offset, srcLine = lines[isMapped], srcFile = files[isMapped]), class = "Rconcordance")
}

as.character.Rconcordance <- function(x, targetfile = "", ...) {
  runs <- rle(rep_len(x$srcFile, length(x$srcLine)))
  starts <- cumsum(runs$lengths) - runs$lengths
  vapply(which(!is.na(runs$values)), function(index) {
    lines <- x$srcLine[starts[[index]] + seq_len(runs$lengths[[index]])]
    steps <- rle(diff(lines))
    offset <- x$offset + starts[[index]]
    paste0("concordance:", targetfile, ":", runs$values[[index]], ":", if (offset > 0L) sprintf("ofs %d:", offset),
      paste(c(lines[[1L]], rbind(steps$lengths, steps$values)), collapse = " "))
  }, "")
}

print.Rconcordance <- function(x, ...) {
  print(data.frame(srcFile = x$srcFile, srcLine = x$srcLine, row.names = x$offset + seq_along(x$srcLine)), ...)
  invisible(x)
}

matchConcordance <- function(linenum, concordance) {
  rows <- replace(linenum - concordance$offset, linenum <= concordance$offset, NA)
  data.frame(srcFile = rep_len(concordance$srcFile, length(concordance$srcLine))[rows],
    srcLine = concordance$srcLine[rows])
}

followConcordance <- function(concordance, prevConcordance) {
  if (is.null(prevConcordance)) return(concordance)
  origins <- matchConcordance(concordance$srcLine, prevConcordance)
  isMapped <- !is.na(origins$srcLine)
  concordance$srcFile <- ifelse(isMapped, origins$srcFile, concordance$srcFile)
  concordance$srcLine[isMapped] <- origins$srcLine[isMapped]
  concordance
}
