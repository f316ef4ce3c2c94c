# tar and zip archives. They are read and written by rinst itself, unless a program or its flags are given.

isInternalProgram <- function(program) program %in% c("", "internal")

tar <- function(tarfile, files = NULL, compression = c("none", "gzip", "bzip2", "xz", "zstd"),
                compression_level = 6, tar = Sys.getenv("tar"), extra_flags = "") {
    compression <- match.arg(compression)
    if (is.null(files)) files <- setdiff(list.files(all.files = TRUE, no.. = TRUE), if (is.character(tarfile)) tarfile)
    if (!is.character(tarfile) || isInternalProgram(tar) && !any(nzchar(extra_flags)))
        return(writeArchive(tarfile, files, compression, compression_level))
    flags <- switch(compression, none = "-cf", gzip = "-zcf", bzip2 = "-jcf", xz = "-Jcf", zstd = "--zstd -cf")
    words <- c(if (isInternalProgram(tar)) "tar" else tar, extra_flags, flags, shQuote(path.expand(tarfile)), "--",
               shQuote(files))
    invisible(system(paste(words, collapse = " ")))
}

# The compression is always detected, so `compressed` and `support_old_tars` have nothing to decide.
untar <- function(tarfile, files = NULL, list = FALSE, exdir = ".", compressed = NA, extras = NULL, verbose = FALSE,
                  restore_times = TRUE, support_old_tars = Sys.getenv("R_SUPPORT_OLD_TARS", FALSE),
                  tar = Sys.getenv("TAR")) {
    if (!is.character(tarfile) || (missing(tar) || isInternalProgram(tar)) && !length(extras)) {
        names <- readTarArchive(tarfile, files, list, exdir, restore_times)
        if (verbose && !list) message(paste(names, collapse = "\n"))
        return(if (list) names else invisible(0L))
    }
    if (!list) dir.create(exdir, showWarnings = FALSE, recursive = TRUE)
    command <- paste(c(if (isInternalProgram(tar)) "tar" else tar, if (list) "-tf" else "-xf",
                       shQuote(path.expand(tarfile)), if (!list) c("-C", shQuote(path.expand(exdir))),
                       if (!restore_times) "-m", extras, if (length(files)) c("--", shQuote(files))), collapse = " ")
    if (verbose) message("untar: using cmd = ", sQuote(command))
    if (list) return(system(command, intern = TRUE))
    status <- system(command)
    if (status != 0L) warning(sQuote(command), " returned error code ", status)
    invisible(status)
}

zip <- function(zipfile, files, flags = "-r9X", extras = "", zip = Sys.getenv("R_ZIPCMD", "zip")) {
    if (!is.character(files) || !length(files))
        stop("'files' must be a character vector specifying one or more filepaths")
    if (!is.character(zip) || length(zip) != 1L || !nzchar(zip))
        stop("argument 'zip' must be a non-empty character string")
    if (nzchar(Sys.which(zip)))
        return(invisible(system2(zip, c(flags, shQuote(path.expand(zipfile)), shQuote(files), extras))))
    if (!grepl(".", basename(zipfile), fixed = TRUE)) zipfile <- paste0(zipfile, ".zip")
    if (!all(grepl("^-[r9Xq]+$", flags)) || any(nzchar(extras)) || file.exists(zipfile))
        stop("these flags, or adding to an existing archive, need the program ", sQuote(zip), ", which was not found")
    writeArchive(zipfile, files, "zip", 9L)
}

unzip <- function(zipfile, files = NULL, list = FALSE, overwrite = TRUE, junkpaths = FALSE, exdir = ".",
                  unzip = "internal", setTimes = FALSE) {
    if (!list && !isInternalProgram(unzip))
        return(invisible(system2(unzip, c(if (overwrite) "-oq" else "-nq", if (junkpaths) "-j",
                                          shQuote(path.expand(c(zipfile, files))), "-d", shQuote(path.expand(exdir))))))
    listing <- zipListing(zipfile)
    if (list) {
        if (is.null(listing)) stop("zip file '", zipfile, "' cannot be opened")
        listing$Date <- as.POSIXct(listing$Date, "UTC", format = "%Y-%m-%d %H:%M")
        return(as.data.frame(listing))
    }
    if (is.null(listing)) {
        warning("error 1 in extracting from zip file")
        return(invisible(NULL))
    }
    positions <- if (length(files)) match(files, listing$Name, 0L) else seq_along(listing$Name)
    if (any(positions == 0L)) warning("requested file not found in the zip file")
    invisible(extractZipArchive(zipfile, positions[positions > 0L], overwrite, junkpaths, path.expand(exdir), setTimes,
                                sys.call()))
}
