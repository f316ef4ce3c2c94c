# A description of the session.

osVersion <- local({
    release <- if (file.exists("/etc/os-release")) grep("^PRETTY_NAME=", readLines("/etc/os-release"), value = TRUE)
    if (length(release)) gsub("^PRETTY_NAME=|\"", "", release[1L]) else Sys.info()[["sysname"]]
})

.RNGdefaults <- c("Mersenne-Twister", "Inversion", "Rejection")

sessionInfo <- function(package = NULL) {
    attached <- sapply(package %||% .packages(), packageDescription, simplify = FALSE)
    isBase <- vapply(attached, function(about) identical(about$Priority, "base"), NA)
    loaded <- sapply(setdiff(loadedNamespaces(), names(attached)), packageDescription, simplify = FALSE)
    info <- list(R.version = R.Version(), platform = R.version$platform, locale = Sys.getlocale(),
                 tzone = Sys.timezone(), tzcode_type = "internal",
                 running = osVersion, RNGkind = RNGkind(), basePkgs = names(attached)[isBase],
                 otherPkgs = attached[!isBase], loadedOnly = loaded, matprod = getOption("matprod", "default"),
                 BLAS = "", LAPACK = "", LA_version = La_version())
    structure(Filter(length, info), class = "sessionInfo")
}

packageLabels <- function(packages, between = "_")
    unname(vapply(packages, function(about) paste0(about$Package, between, about$Version), ""))

print.sessionInfo <- function(x, locale = TRUE, tzone = locale, RNG = !identical(x$RNGkind, .RNGdefaults), ...) {
    cat(x$R.version$version.string, "\nPlatform: ", x$platform, "\nRunning under: ", x$running,
        "\n\nMatrix products: ", x$matprod, "\n", sep = "")
    libraries <- c(`BLAS:  ` = x$BLAS, `LAPACK:` = x$LAPACK)
    if (identical(x$BLAS, x$LAPACK)) libraries <- c(`BLAS/LAPACK:` = x$BLAS)
    libraries <- paste(names(libraries), libraries)[nzchar(libraries)]
    version <- paste("LAPACK version", x$LA_version)[nzchar(x$LA_version)]
    writeLines(paste(c(if (length(libraries)) paste(libraries, collapse = " \n"), version), collapse = ";  "))
    if (RNG) cat("\nRandom number generation:\n", paste("", format(c("RNG:", "Normal:", "Sample:")), x$RNGkind, "\n"))
    section <- function(title, items) {
        if (!length(items)) return()
        cat("\n", title, ":\n", sep = "")
        print(items, quote = FALSE, ...)
    }
    if (locale) section("locale", strsplit(x$locale, ";", fixed = TRUE)[[1L]])
    if (tzone && length(x$tzone)) cat("\ntime zone: ", x$tzone, "\ntzcode source: ", x$tzcode_type, "\n", sep = "")
    section("attached base packages", x$basePkgs)
    section("other attached packages", packageLabels(x$otherPkgs))
    section("loaded via a namespace (and not attached)", packageLabels(x$loadedOnly))
    invisible(x)
}

toLatex.sessionInfo <- function(object, locale = TRUE, tzone = locale,
                                RNG = !identical(object$RNGkind, .RNGdefaults), ...) {
    verbatim <- function(text) paste0("\\verb|", text, "|")
    item <- function(title, parts)
        if (length(parts)) strwrap(paste("\\item", title, paste(parts, collapse = ", ")), indent = 2L, exdent = 4L)
    structure(c("\\begin{itemize}\\raggedright",
                item(paste0(object$R.version$version.string, ","), verbatim(object$R.version$platform)),
                if (locale) item("Locale:", verbatim(strsplit(object$locale, ";", fixed = TRUE)[[1L]])),
                if (tzone) item("Time zone:", verbatim(object$tzone)),
                if (tzone) item("TZcode source:", verbatim(object$tzcode_type)),
                item("Running under:", verbatim(object$running)),
                if (RNG) item("Random number generation:", verbatim(object$RNGkind)),
                item("Matrix products:", object$matprod),
                item("Base packages:", sort(object$basePkgs)),
                item("Other packages:", sort(packageLabels(object$otherPkgs, "~"))),
                item("Loaded via a namespace (and not attached):", sort(packageLabels(object$loadedOnly, "~"))),
                "\\end{itemize}"), class = "Latex")
}

localeToCharset <- function(locale = Sys.getlocale("LC_CTYPE")) {
    if (locale %in% c("C", "POSIX")) return("ASCII")
    western <- c("af", "br", "ca", "da", "de", "en", "es", "et", "eu", "fi", "fo", "fr", "ga", "gl", "id", "is", "it",
                 "ms", "nb", "nl", "nn", "no", "pt", "sq", "sv")
    language <- sub("[_.@].*", "", locale)
    guess <- if (language %in% western) "ISO8859-1"
             else if (language %in% c("bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl")) "ISO8859-2"
             else unname(c(ru = "ISO8859-5", el = "ISO8859-7", he = "ISO8859-8", tr = "ISO8859-9", ja = "EUC-JP",
                           ko = "EUC-KR", uk = "KOI8-U", lt = "ISO8859-13", lv = "ISO8859-13")[language])
    if (grepl("\\.utf-?8", locale, ignore.case = TRUE)) c("UTF-8", guess[!is.na(guess)])
    else if (grepl("\\.iso-?8859", locale, ignore.case = TRUE)) sub(".*8859-?([0-9]+).*", "ISO8859-\\1", locale)
    else if (endsWith(locale, "@euro")) "ISO8859-15"
    else guess
}

onlyOnWindows <- function(name) {
    warning("'", name, "()' is Windows-specific", call. = FALSE)
    Inf
}

memory.size <- function(max = FALSE) onlyOnWindows("memory.size")

memory.limit <- function(size = NA) onlyOnWindows("memory.limit")
