# Reading and filtering the indexes of CRAN-style repositories.

requireSourceType <- function(type) {
  if (!is.null(type) && !type %in% c("source", "both")) {
    stop("type = ", sQuote(type), " is not supported on this platform")
  }
}

contrib.url <- function(repos, type = getOption("pkgType")) {
  if (is.null(repos)) return(NULL)
  release <- .expand_R_libs_env_var("%v")
  type <- type %||% "source"
  subdirectory <- if (type %in% c("source", "both")) "/src/contrib"
    else if (type == "win.binary") paste0("/bin/windows/contrib/", release)
    else if (startsWith(type, "mac.binary")) {
      paste0("/bin/macosx", chartr(".", "/", substring(type, 11L)), "/contrib/", release)
    } else stop("invalid 'type'")
  paste0(sub("/$", "", replace(repos, repos == "@CRAN@", "https://cloud.r-project.org")), subdirectory, recycle0 = TRUE)
}

# The path of a local copy of a repository's file, or NULL.
fetchFile <- function(url, directory, method, quiet, ...) {
  if (startsWith(url, "file:")) return(Find(file.exists, sub("^file:(//)?", "", c(url, URLdecode(url)))))
  file <- file.path(directory, basename(url))
  if (missing(method)) method <- getOption("download.file.method", "auto")
  tryCatch(if (download.file(url, file, method, quiet = quiet, mode = "wb", ...) == 0L) file, error = function(e) NULL)
}

latestVersions <- function(index) {
  isRepeated <- index[, "Package"] %in% index[duplicated(index[, "Package"]), "Package"]
  byAge <- which(isRepeated)[order(package_version(index[isRepeated, "Version"]), decreasing = TRUE)]
  index[!seq_len(nrow(index)) %in% byAge[duplicated(index[byAge, "Package"])], , drop = FALSE]
}

filterByRVersion <- function(index) {
  entries <- strsplit(gsub("[[:space:]]", "", index[, "Depends"]), ",", fixed = TRUE)
  rows <- rep(seq_along(entries), lengths(entries))
  entries <- as.character(unlist(entries, use.names = FALSE))
  requirements <- unique(grep("^R\\([<>=!]+[0-9]+([.-][0-9]+)+\\)$", entries, value = TRUE))
  isMet <- vapply(requirements, function(text) .meetsRequirement(getRversion(), .splitDependencies(text)[[1L]]), NA)
  index[!seq_len(nrow(index)) %in% rows[entries %in% requirements[!isMet]], , drop = FALSE]
}

# Removes the packages whose license fails `isAccepted`, and those that need them.
filterByLicense <- function(index, isAccepted) {
  licenses <- unique(index[, "License"])
  analyses <- lapply(licenses, tools::analyze_license)[match(index[, "License"], licenses)]
  accepted <- vapply(seq_along(analyses), function(row) isAccepted(analyses[[row]], index[row, ]), NA)
  rejected <- index[!accepted, "Package"]
  dependents <- unlist(tools::package_dependencies(rejected, index, recursive = TRUE, reverse = TRUE))
  index[!index[, "Package"] %in% c(rejected, dependents), , drop = FALSE]
}

indexFilters <- list(
  R_version = function(index) filterByRVersion(index),
  OS_type = function(index) index[index[, "OS_type"] %in% c(NA, "unix"), , drop = FALSE],
  subarch = identity,
  duplicates = function(index) latestVersions(index),
  CRAN = function(index) {
    isOnCran <- startsWith(index[, "Repository"], c(getOption("repos")["CRAN"], NA_character_)[[1L]]) %in% TRUE
    index[isOnCran | !index[, "Package"] %in% index[isOnCran, "Package"], , drop = FALSE]
  },
  `license/FOSS` = function(index) {
    filterByLicense(index, function(license, row) {
      if (is.na(row[["License_is_FOSS"]])) isTRUE(license$is_FOSS) else row[["License_is_FOSS"]] == "yes"
    })
  },
  `license/restricts_use` = function(index) {
    filterByLicense(index, function(license, row) {
      field <- row[["License_restricts_use"]]
      if (is.na(field)) isFALSE(license$restricts_use) else field == "no"
    })
  }
)

applyIndexFilters <- function(index, filters) {
  defaults <- c("R_version", "OS_type", "subarch", "duplicates")
  filters <- filters %||% getOption("available_packages_filters", defaults)
  if (is.list(filters) && !is.null(filters$add)) {
    filters <- c(if (isTRUE(filters$add)) defaults, filters[names(filters) != "add"])
  }
  for (filter in filters) {
    if (is.character(filter)) filter <- indexFilters[[filter]]
    if (!is.function(filter)) stop("invalid 'filters' argument.", call. = FALSE)
    if (nrow(index) > 0L) index <- filter(index)
  }
  index
}

# The index at `url` as a character matrix, from the first of its three files that can be read; NULL if none can.
downloadIndex <- function(url, method, quiet, ...) {
  dir.create(directory <- tempfile("index"))
  on.exit(unlink(directory, recursive = TRUE))
  for (name in c("PACKAGES.rds", "PACKAGES.gz", "PACKAGES")) {
    file <- suppressWarnings(fetchFile(paste0(url, "/", name), directory, method, quiet, ...))
    if (is.null(file)) next
    index <- if (name == "PACKAGES.rds") tryCatch(readRDS(file), error = function(e) NULL) else read.dcf(file)
    if (is.matrix(index)) return(index)
  }
}

str2logical <- function(x) tolower(x) %in% c("1", "yes", "true")

available.packages <- function(contriburl = contrib.url(repos, type), method,
                               fields = getOption("available_packages_fields"), type = getOption("pkgType"),
                               filters = NULL, repos = getOption("repos"), ignore_repo_cache = FALSE,
                               max_repo_cache_age,
                               cache_user_dir = str2logical(Sys.getenv("R_PACKAGES_CACHE_USER_DIR", FALSE)),
                               quiet = TRUE, verbose = FALSE, ...) {
  if (missing(max_repo_cache_age)) {
    max_repo_cache_age <- as.numeric(Sys.getenv("R_AVAILABLE_PACKAGES_CACHE_CONTROL_MAX_AGE", "3600"))
  }
  cacheDirectory <- if (cache_user_dir) tools::R_user_dir("base", "cache") else tempdir()
  fields <- unique(c(tools:::indexFields, "File", fields))
  index <- matrix(character(), 0L, length(fields) + 1L, dimnames = list(NULL, c(fields, "Repository")))
  for (url in contriburl) {
    cache <- file.path(cacheDirectory, paste0("repos_", URLencode(url, reserved = TRUE), ".rds"))
    isCacheable <- !ignore_repo_cache && !startsWith(url, "file:")
    isFresh <- isCacheable && isTRUE(as.numeric(Sys.time()) - as.numeric(file.mtime(cache)) < max_repo_cache_age)
    if (verbose) message("reading the index of ", url, if (isFresh) " from the cache")
    rows <- if (isFresh) readRDS(cache) else downloadIndex(url, method, quiet, ...)
    if (is.null(rows)) {
      warning("unable to access index for repository ", url, ":\n  cannot open URL '", url, "/PACKAGES'",
        call. = FALSE, immediate. = TRUE)
      next
    }
    if (isCacheable && !isFresh) {
      dir.create(cacheDirectory, showWarnings = FALSE, recursive = TRUE)
      saveRDS(rows, cache, compress = FALSE)
    }
    if (nrow(rows) == 0L) next
    selectColumns <- function(names) rows[, match(names, colnames(rows)), drop = FALSE]
    paths <- c(selectColumns("Path"))
    index <- rbind(index, cbind(selectColumns(fields), ifelse(is.na(paths), url, paste0(url, "/", paths))))
  }
  rownames(index) <- index[, "Package"]
  applyIndexFilters(index, filters)
}
