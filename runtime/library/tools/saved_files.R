# Saved data files, checksums, and where a package may keep a user's files.

workspaceFiles <- function(paths)
    if (length(paths) == 1L && dir.exists(paths)) list.files(paths, "\\.(rda|RData)$", full.names = TRUE) else paths

checkRdaFiles <- function(paths) {
    paths <- workspaceFiles(paths)
    signatures <- c(gzip = "1f8b", bzip2 = "425a", xz = "fd37", none = "5244")
    about <- lapply(paths, function(path) {
        if (!file.exists(path)) return(list(NA, NA_character_, NA_integer_))
        con <- gzfile(path, "rb")
        on.exit(close(con))
        magic <- rawToChar(readBin(con, "raw", 4L), multiple = TRUE)
        codec <- names(signatures)[match(paste(readBin(path, "raw", 2L), collapse = ""), signatures)]
        list(magic[3L] == "A", if (is.na(codec)) "unknown" else codec, match(magic[4L], 1:3))
    })
    data.frame(size = file.size(paths), ASCII = vapply(about, `[[`, NA, 1L), compress = vapply(about, `[[`, "", 2L),
               version = vapply(about, `[[`, 0L, 3L), row.names = paths)
}

resaveRdaFiles <- function(paths, compress = c("auto", "gzip", "bzip2", "xz"), compression_level, version = NULL) {
    compress <- match.arg(compress)
    level <- if (!missing(compression_level)) compression_level
    for (path in workspaceFiles(paths)) {
        env <- new.env()
        names <- load(path, env)
        saveAs <- function(codec, file) {
            save(list = names, file = file, envir = env, compress = codec, compression_level = level, version = version)
            file.size(file)
        }
        trial <- tempfile()
        codecs <- if (compress == "auto") c("gzip", "bzip2", "xz") else compress
        saveAs(codecs[which.min(vapply(codecs, saveAs, 0, trial))], path)
        unlink(trial)
    }
}

checkMD5sums <- function(package, dir) {
    if (missing(dir)) dir <- find.package(package, quiet = TRUE)
    if (!length(dir) || !file.exists(file.path(dir, "MD5"))) return(NA)
    lines <- readLines(file.path(dir, "MD5"))
    files <- sub("^[0-9a-f]* [ *]", "", lines)
    found <- md5sum(file.path(dir, files))
    report <- function(names, one, several)
        if (length(names) == 1L) cat("file", sQuote(names), one, "\n")
        else if (length(names)) cat("files", toString(sQuote(names)), several, "\n")
    isWrong <- !is.na(found) & found != sub(" .*", "", lines)
    report(files[is.na(found)], "is missing", "are missing")
    report(files[isWrong], "has the wrong MD5 checksum", "have the wrong MD5 checksums")
    !anyNA(found) && !any(isWrong)
}

R_user_dir <- function(package, which = c("data", "config", "cache")) {
    stopifnot(is.character(package), length(package) == 1L)
    which <- match.arg(which)
    usual <- file.path(normalizePath("~"), switch(which, data = ".local/share", config = ".config", cache = ".cache"))
    roots <- c(Sys.getenv(sprintf(c("R_USER_%s_DIR", "XDG_%s_HOME"), toupper(which)), names = FALSE), usual)
    file.path(roots[nzchar(roots)][1L], "R", package)
}

add_datalist <- function(pkgpath, force = FALSE, small.size = 1024^2) {
    directory <- file.path(pkgpath, "data")
    listing <- file.path(directory, "datalist")
    files <- list_files_with_type(directory, "data")
    if (!force && file.exists(listing) || sum(file.size(files)) <= small.size) return(invisible())
    describeDataSet <- function(name) {
        utils:::loadDataFile(utils:::dataFileFor(name, directory), name, objects <- new.env(parent = globalenv()))
        if (identical(names(objects), name)) name else paste0(name, ": ", paste(ls(objects), collapse = " "))
    }
    writeLines(vapply(unique(utils:::dataSetNames(files)), describeDataSet, ""), listing)
}

checkSHA256sums <- function(package, dir) {
    if (missing(dir)) dir <- find.package(package, quiet = TRUE)
    if (!isTRUE(file.exists(listing <- file.path(dir, "SHA256")))) return(NA)
    lines <- readLines(listing)
    files <- sub("^[^ ]+ [^ ]+ ", "", lines)
    isIntact <- unname(sha256sum(file.path(dir, files)) == sub(" .*", "", lines)) %in% TRUE
    for (file in files[!isIntact]) message("file ", sQuote(file), " is missing or has the wrong SHA256 checksum")
    all(isIntact)
}

verifySHA256signature <- function(package, dir) {
    if (missing(dir)) dir <- find.package(package, quiet = TRUE)
    files <- file.path(dir, c("SHA256.sig", "SHA256"))
    gpg <- Sys.which(Sys.getenv("GPG", "gpg"))
    if (length(files) == 0L || !file.exists(files[[1L]]) || !nzchar(gpg)) return(NA)
    if (!isTRUE(checkSHA256sums(dir = dir))) return(FALSE)
    keyrings <- Sys.glob(file.path(c(R.home("etc"), "~/.R"), "keyrings", "*.gpg"))
    run <- .system_with_capture(gpg, shQuote(c("--status-fd=1", sprintf("--keyring=%s", keyrings), "--verify", files)))
    getWords <- function(status) unlist(strsplit(grep(paste0("^\\[GNUPG:\\] ", status), run$stdout, value = TRUE),
      " "))[-(1:2)]
    structure(run$status == 0L, result = Filter(length, list(
        fingerprint = getWords("VALIDSIG")[1L], keyid = getWords("(GOOD|BAD|ERR)SIG")[1L],
        userid = paste(getWords("GOODSIG")[-1L], collapse = " "), ts = .POSIXct(as.numeric(getWords("VALIDSIG")[3L])),
        missing.pubkey = length(getWords("NO_PUBKEY")) > 0L)))
}
