# Functions that GNU R does not export, but that widely used packages call with `:::`.

.OStype <- function() "unix"

.read_description <- function(dfile, keep.white = NULL) readDescription(dirname(dfile))

.split_description <- function(db, verbose = FALSE) .descriptionInfo(db)

.split_dependencies <- function(x) if (length(x) == 0L) list() else .splitDependencies(x)

.get_standard_package_names <- function() standard_package_names()

standard_package_names <- function() {
  list(
    base = c("base", "tools", "utils", "grDevices", "graphics", "stats", "datasets", "methods", "grid", "splines",
      "stats4", "tcltk", "compiler", "parallel"),
    recommended = c("MASS", "lattice", "Matrix", "nlme", "survival", "boot", "cluster", "codetools", "foreign",
      "KernSmooth", "rpart", "class", "nnet", "spatial", "mgcv")
  )
}

.print.via.format <- function(x, ...) {
  writeLines(format(x, ...))
  invisible(x)
}

.file_path_relative_to_dir <- function(x, dir, add = FALSE) {
  isInside <- startsWith(x, paste0(dir, "/"))
  replace(x, isInside, paste0(if (add) paste0(basename(dir), "/"), substring(x[isInside], nchar(dir) + 2L)))
}

.install_package_description <- function(dir, outDir, builtStamp = character()) {
  description <- withPeople(readDescription(dir))
  stamp <- c(builtStamp, format(Sys.time(), "%Y-%m-%d %H:%M:%S UTC", tz = "UTC"))[[1L]]
  platform <- if (dir.exists(file.path(dir, "src"))) R.version$platform else ""
  description[["Built"]] <- paste0("R ", getRversion(), "; ", platform, "; ", stamp, "; unix")
  dir.create(file.path(outDir, "Meta"), showWarnings = FALSE, recursive = TRUE)
  writeDescription(description, outDir)
  saveRDS(.descriptionInfo(description), file.path(outDir, "Meta", "package.rds"))
}

.install_package_namespace_info <- function(dir, outDir) {
  dir <- file_path_as_absolute(dir)
  dir.create(file.path(outDir, "Meta"), showWarnings = FALSE, recursive = TRUE)
  saveRDS(parseNamespaceFile(basename(dir), dirname(dir), FALSE), file.path(outDir, "Meta", "nsInfo.rds"))
}

.check_package_parseRd <- function(dir, silent = FALSE, def_enc = FALSE, minlevel = -1) {
  def_enc <- def_enc || !is.na(declaredEncoding(dir))
  for (page in Rd_db(dir = dir)) {
    remarks <- checkRd(page, def_enc = def_enc)
    if (!silent) print(remarks, minlevel = minlevel)
  }
}

get_exclude_patterns <- function() sub("/[$]$", "$", neverPacked)

mime_type <- function(path, ext = NULL) {
  types <- c(css = "text/css", js = "text/javascript", html = "text/html", htm = "text/html", xml = "text/xml",
    gif = "image/gif", jpg = "image/jpeg", jpeg = "image/jpeg", png = "image/png", svg = "image/svg+xml",
    pdf = "application/pdf", json = "application/json", eps = "application/postscript", ps = "application/postscript")
  ext <- tolower(ext %||% file_ext(path))
  ifelse(ext %in% names(types), unname(types[ext]), "text/plain")
}

# There is no help server, so its port is always 0 and its table of handlers is never consulted.
httpdPort <- function() 0L

.httpd.handlers.env <- new.env()
