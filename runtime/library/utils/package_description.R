# What installed packages say of themselves.

packageDescription <- function(pkg, lib.loc = NULL, fields = NULL, drop = TRUE, encoding = "") {
  folder <- find.package(pkg[[1L]], lib.loc, quiet = TRUE)
  if (length(folder) == 0L) {
    warning(sprintf("no package '%s' was found", pkg))
    return(NA)
  }
  file <- file.path(folder, "Meta", "package.rds")
  if (!file.exists(file)) file <- file.path(folder, "DESCRIPTION")
  description <- if (endsWith(file, ".rds")) readRDS(file)$DESCRIPTION else read.dcf(file)[1L, ]
  if (!is.na(encoding) && !all(validUTF8(description))) {
    description[] <- iconv(description, if (is.na(description["Encoding"])) "latin1" else description[["Encoding"]],
      encoding, sub = "byte")
  } else if (!is.na(encoding) && description["Encoding"] %in% "UTF-8") {
    Encoding(description) <- "UTF-8"
  }
  result <- as.list(description)
  if (!is.null(fields)) {
    result <- sapply(as.character(fields), function(field) if (is.null(result[[field]])) NA else result[[field]],
      simplify = FALSE)
  }
  if (drop && length(result) == 1L) return(result[[1L]])
  structure(result, class = "packageDescription", fields = fields, file = file)
}

print.packageDescription <- function(x, abbrCollate = 0.8 * getOption("width"), ...) {
  values <- vapply(unclass(x), function(value) if (is.na(value)) "NA" else value, "")
  isLong <- startsWith(names(values), "Collate") & nchar(values) > abbrCollate & abbrCollate > 0
  values[isLong] <- paste(substr(values[isLong], 1L, abbrCollate - 7L), ".....")
  write.dcf(t(values), ...)
  cat("\n-- File:", attr(x, "file"), "\n")
  if (!is.null(attr(x, "fields"))) cat("-- Fields read: ", toString(attr(x, "fields")), "\n", sep = "")
  invisible(x)
}

packageVersion <- function(pkg, lib.loc = NULL) {
  version <- suppressWarnings(packageDescription(pkg, lib.loc, "Version"))
  if (is.na(version)) stop(packageNotFoundError(pkg, lib.loc, sys.call()))
  package_version(version)
}

asDateBuilt <- function(built) as.Date(strsplit(built, "; ", fixed = TRUE)[[1L]][3L], optional = TRUE)

packageDate <- function(pkg, lib.loc = NULL, date.fields = c("Date", "Packaged", "Date/Publication", "Built"),
                        tryFormats = c("%Y-%m-%d", "%Y/%m/%d", "%D", "%m/%d/%y"),
                        desc = packageDescription(pkg, lib.loc = lib.loc, fields = date.fields)) {
  if (!is.list(desc)) desc <- structure(list(desc), names = date.fields[[1L]])
  for (field in date.fields) {
    text <- desc[[field]]
    if (is.null(text) || is.na(text)) next
    date <- if (field == "Built") asDateBuilt(text) else as.Date(text, tryFormats = tryFormats, optional = TRUE)
    if (!is.na(date)) return(structure(date, field = field))
  }
  as.Date(NA)
}

maintainer <- function(pkg) {
  description <- packageDescription(pkg)
  if (is.list(description)) gsub("\n", " ", description$Maintainer, fixed = TRUE) else NA_character_
}

compareVersion <- function(a, b) {
  if (is.na(a)) return(-1)
  if (is.na(b)) return(1)
  a <- as.integer(strsplit(a, "[.-]")[[1L]])
  b <- as.integer(strsplit(b, "[.-]")[[1L]])
  shared <- seq_len(min(length(a), length(b)))
  differences <- c(a[shared] - b[shared], length(a) - length(b))
  sign(as.double(c(differences[differences != 0L], 0L)[[1L]]))
}

# Every call reads the libraries, so the result is the same for any `noCache` and `cache_user_dir`.
installed.packages <- function(lib.loc = NULL, priority = NULL, noCache = FALSE,
                               cache_user_dir = str2logical(Sys.getenv("R_PACKAGES_CACHE_USER_DIR", FALSE)),
                               fields = NULL, subarch = .Platform$r_arch, ...) {
  fields <- unique(c(setdiff(tools:::indexFields, c("Package", "Archs")), "Built", fields))
  rows <- list(matrix(character(), 0L, length(fields) + 2L, dimnames = list(NULL, c("Package", "LibPath", fields))))
  for (library in if (is.null(lib.loc)) .libPaths() else lib.loc) {
    for (package in .packagesIn(library)) {
      info <- .installedInfo(file.path(library, package))
      values <- replace(info$DESCRIPTION, "Built", as.character(info$Built$R))[fields]
      rows[[length(rows) + 1L]] <- matrix(c(package, library, values), 1L, dimnames = list(package))
    }
  }
  table <- do.call(rbind, rows)
  if (is.null(priority)) return(table)
  wanted <- c(priority, if ("high" %in% priority) c("base", "recommended"), if ("NA" %in% priority) NA)
  table[table[, "Priority"] %in% wanted, , drop = FALSE]
}
