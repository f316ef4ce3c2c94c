# File functions that are built on the file builtins.

file.mode <- function(...) file.info(..., extra_cols = FALSE)$mode

file.mtime <- function(...) file.info(..., extra_cols = FALSE)$mtime

# One more answer than there are names, or none if the pattern is invalid.
.matchesFilePattern <- function(pattern, names, ignore.case)
    tryCatch(suppressWarnings(grepl(pattern, c(names, ""), ignore.case)), error = function(e) logical())

file.choose <- function(new = FALSE) {
    cat("Enter file name: ")
    name <- trimws(.readConsoleLine())
    if (!length(name) || !nzchar(name)) stop("file choice cancelled")
    path.expand(name)
}

file.show <- function(..., header = rep("", nfiles), title = "R Information", delete.file = FALSE,
                      pager = getOption("pager"), encoding = "") {
    files <- path.expand(c(...))
    nfiles <- length(files)
    if (nfiles == 0L) return(invisible(NULL))
    if (is.function(pager)) return(pager(files, header = header, title = title, delete.file = delete.file))
    for (i in seq_len(nfiles)) {
        if (nzchar(header[i])) cat(header[i], "\n\n", sep = "")
        if (file.exists(files[i])) {
            con <- file(files[i], encoding = if (is.na(encoding)) "" else encoding)
            writeLines(c(readLines(con, warn = FALSE), ""))
            close(con)
        } else {
            cat("Cannot open file '", files[i], "': No such file or directory\n\n", sep = "")
        }
    }
    if (delete.file) unlink(files, expand = FALSE)
    invisible(NULL)
}
