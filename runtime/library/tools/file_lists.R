# Finding files by extension and by role in a package.

file_path_as_absolute <- function(x) {
    if (length(x) != 1L) stop("'x' must be a single character string")
    if (!file.exists(x)) stop("file '", x, "' does not exist")
    normalizePath(x, "/", TRUE)
}

list_files_with_exts <- function(dir, exts, all.files = FALSE, full.names = TRUE) {
    names <- list.files(dir, paste0("\\.(", paste(exts, collapse = "|"), ")$"), all.files = all.files)
    if (full.names) file.path(dir, names) else names
}

list_files_with_type <- function(dir, type, all.files = FALSE, full.names = TRUE, OS_subdirs = .OStype()) {
    tables <- c("tab", "txt", "csv")
    exts <- switch(type,
                   code = c("R", "r", "S", "s", "q"),
                   data = c("R", "r", "RData", "rdata", "rda", tables, "TXT", "CSV",
                            outer(tables, c("gz", "bz2", "xz"), paste, sep = ".")),
                   demo = c("R", "r"),
                   docs = c("Rd", "rd", "Rd.gz", "rd.gz"),
                   vignette = c(outer(c("R", "r", "S", "s"), c("nw", "tex"), paste0), "Rmd"))
    files <- list_files_with_exts(dir, exts, all.files, full.names)
    if (!type %in% c("code", "docs")) return(files)
    for (subdir in OS_subdirs) {
        found <- list_files_with_exts(file.path(dir, subdir), exts, all.files, full.names)
        files <- c(files, if (full.names) found else file.path(subdir, found))
    }
    files[grepl("^[A-Za-z0-9]", basename(files))]
}
