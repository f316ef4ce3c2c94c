# Fetching files, which is left to curl or wget.

# Has curl or wget fetch an address into a file. If that fails, it warns of the reason and gives FALSE.
fetchInto <- function(path, url, headers, method = "auto", extra = NULL) {
    program <- if (method == "wget" || method != "curl" && !nzchar(Sys.which("curl"))) "wget" else "curl"
    if (!nzchar(Sys.which(program))) stop("downloading needs the program 'curl' or 'wget'", call. = FALSE)
    if (length(names(headers)) != length(headers) || !all(nzchar(names(headers))) || anyNA(headers)) {
        stop("'headers' must have names and must not be NA", call. = FALSE)
    }
    if (!"user-agent" %in% tolower(names(headers))) headers <- c(`User-Agent` = getOption("HTTPUserAgent"), headers)
    flags <- c(curl = "--globoff --fail --location --silent --show-error --max-time %d --output",
               wget = "--no-glob --no-verbose --tries=1 --timeout=%d -O")[[program]]
    words <- c(sprintf(flags, as.integer(getOption("timeout", 60L))), shQuote(path),
               paste("--header", shQuote(paste0(names(headers), ": ", headers, recycle0 = TRUE)), recycle0 = TRUE))
    said <- suppressWarnings(system2(program, c(words, extra, "--", shQuote(url)), stdout = TRUE, stderr = TRUE))
    if (is.null(attr(said, "status"))) return(TRUE)
    reason <- sub("^curl: [(][0-9]+[)] ", "", tail(c("failed", said), 1L))
    warning(simpleWarning(sprintf("URL '%s': %s", url, reason), sys.call(-1L)))
    FALSE
}

# What a connection to an address reads, or NULL.
contentAt <- function(url, headers) {
    path <- tempfile()
    on.exit(unlink(path))
    if (fetchInto(path, url, headers)) readBin(path, raw(), file.size(path))
}

download.file <- function(url, destfile, method, quiet = FALSE, mode = "w", cacheOK = TRUE,
                          extra = getOption("download.file.extra"), headers = NULL, ...) {
    if (length(url) != length(destfile)) stop("lengths of 'url' and 'destfile' must match")
    if (missing(method)) method <- getOption("download.file.method", "auto")
    if (!cacheOK) headers <- c(headers, Pragma = "no-cache")
    fetched <- tempfile()
    on.exit(unlink(fetched))
    for (i in seq_along(url)) {
        source <- sub("^file://", "", url[i])
        if (source == url[i]) {
            if (!quiet) message("trying URL '", url[i], "'")
            if (!fetchInto(source <- fetched, url[i], headers, method, extra)) stop("cannot open URL '", url[i], "'")
        }
        if (!file.exists(source)) stop("cannot open URL '", url[i], "', reason 'No such file or directory'")
        copied <- if (startsWith(mode, "a")) file.append(destfile[i], source)
                  else file.copy(source, destfile[i], overwrite = TRUE, copy.mode = FALSE)
        if (!copied) stop("cannot open destfile '", destfile[i], "'")
    }
    invisible(0L)
}

findCRANmirror <- function(type = c("src", "web")) {
    variable <- paste0("R_CRAN_", toupper(match.arg(type)))
    candidates <- c(Sys.getenv(variable), unname(getOption("repos")["CRAN"]), "https://CRAN.R-project.org")
    candidates[!candidates %in% c("", NA, "@CRAN@")][1L]
}
