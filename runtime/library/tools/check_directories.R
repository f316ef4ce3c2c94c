# Checking a directory of source packages, and reading the logs that checks leave.

check_packages_in_dir <- function(dir, pfiles = Sys.glob("*.tar.gz"), check_args = character(), check_args_db = list(),
                                  reverse = NULL, check_env = character(), xvfb = FALSE,
                                  Ncpus = getOption("Ncpus", 1L), clean = TRUE, install_args = list(),
                                  parallel_args = list(), ...) {
  if (!isFALSE(xvfb)) stop("'xvfb' is not implemented in rinst, which has no screen devices")
  dir <- file_path_as_absolute(dir)
  previous <- setwd(dir)
  on.exit(setwd(previous))
  getPackageName <- function(files) sub("_.*", "", basename(files))
  own <- pfiles
  dir.create(library <- file.path(dir, "Library"), showWarnings = FALSE)
  write_PACKAGES(dir)
  available <- utils::available.packages(c(paste0("file://", dir),
    if (!is.null(reverse)) utils::contrib.url(reverse$repos %||% getOption("repos"))))
  unlink(paste0("PACKAGES", c("", ".gz", ".rds")))
  dependents <- if (!is.null(reverse)) {
    unlist(package_dependencies(getPackageName(own), available, reverse$which %||% "strong", reverse$recursive %||%
      FALSE, TRUE))
  }
  downloaded <- utils::download.packages(setdiff(dependents, getPackageName(own)), dir, available)[, 2L]
  if (clean) on.exit(unlink(downloaded[dirname(downloaded) == dir]), add = TRUE)
  files <- c(own, downloaded)
  needed <- unique(unlist(package_dependencies(getPackageName(files), available, "most")))
  needed <- setdiff(needed, setdiff(.packages(TRUE), getPackageName(own)))
  if (is.null(reverse) && !all(needed %in% rownames(available)))
    available <- rbind(available, utils::available.packages())
  do.call(utils::install.packages, c(list(needed, library, available = available, Ncpus = Ncpus), install_args))
  checkFile <- function(file) {
    name <- getPackageName(file)
    select <- function(setting) if (is.list(setting)) setting[[if (file %in% own) 1L else 2L]] else setting
    output <- file.path("Outputs", paste0("check_", name, c("_stdout.txt", "_stderr.txt")))
    timing <- system.time(Rcmd(c("check", select(check_args), check_args_db[[name]], shQuote(file)),
      env = c(paste0("R_LIBS=", shQuote(paste(c(library, .libPaths()), collapse = ":"))), select(check_env)),
      stdout = output[[1L]], stderr = output[[2L]]))
    if (!file %in% own) file.rename(paste0(name, ".Rcheck"), paste0("rdepends_", name, ".Rcheck"))
    summary(timing)[1:3]
  }
  dir.create("Outputs", showWarnings = FALSE)
  timings <- do.call(parallel::mclapply, c(list(files, checkFile, mc.cores = Ncpus), parallel_args))
  utils::write.table(do.call(rbind, structure(timings, names = getPackageName(files))), "timings.tab")
  structure(own, dir = dir, rdepends = basename(downloaded), class = "check_packages_in_dir")
}

print.check_packages_in_dir <- function(x, ...) {
  writeLines(c(sprintf("Check results for packages in dir '%s':", attr(x, "dir")),
    sprintf("Package sources: %d, Reverse depends: %d", length(x), length(attr(x, "rdepends"))),
    "Use summary() for more information."))
  invisible(x)
}

summary.check_packages_in_dir <- function(object, all = TRUE, full = FALSE, ...) {
  cat("Packages checked in dir '", attr(object, "dir"), "':\n", sep = "")
  summarize_check_packages_in_dir_results(attr(object, "dir"), all, full, ...)
  invisible(object)
}

listCheckDirectories <- function(dir, all = TRUE) {
  directories <- Sys.glob(file.path(dir, "*.Rcheck"))
  directories[all | !startsWith(basename(directories), "rdepends_")]
}

parseCheckLog <- function(log, okStatuses, ...) {
  lines <- readLines(log, warn = FALSE, ...)
  extract <- function(pattern) c(sub(pattern, "\\1", grep(pattern, lines, value = TRUE)), "")[[1L]]
  chunks <- Filter(function(chunk) grepl("^\\*+ checking .* \\.\\.\\.", chunk[[1L]]),
    split(lines, cumsum(grepl("^\\*+ ", lines))))
  statusPattern <- "(^|.*\\.\\.\\.)( \\[[^]]*\\])? (OK|NOTE|INFO|WARNING|ERROR|NONE|SKIPPED)$"
  checks <- vapply(unname(chunks), function(chunk) {
    row <- grep(statusPattern, chunk)[1L]
    c(sub("^\\*+ checking (.*?) \\.\\.\\..*", "\\1", chunk[[1L]], perl = TRUE),
      if (is.na(row)) "OK" else sub(statusPattern, "\\3", chunk[[row]]),
      paste(chunk[-stats::na.omit(c(1L, row))], collapse = "\n"))
  }, character(3L))
  checks <- checks[, !checks[2L, ] %in% okStatuses, drop = FALSE]
  if (ncol(checks) == 0L) checks <- cbind(c("*", "OK", ""))
  data.frame(Package = extract("^\\* this is package .([^ ]*). version .*"),
    Version = extract("^\\* this is package .* version .(.*).$"), Check = checks[1L, ], Status = checks[2L, ],
    Output = checks[3L, ], Flags = extract("^\\* using options? .(.*).$"))
}

check_packages_in_dir_details <- function(dir, logs = NULL, drop_ok = TRUE, ...) {
  if (!missing(dir)) logs <- file.path(listCheckDirectories(dir), "00check.log")
  okStatuses <- if (isTRUE(drop_ok)) c("OK", "NONE", "SKIPPED") else if (is.character(drop_ok)) drop_ok
  details <- do.call(rbind, lapply(logs, parseCheckLog, okStatuses, ...)) %||% data.frame()
  structure(details, class = c("check_details", "data.frame"))
}

format.check_details <- function(x, ...) {
  paste0("Package: ", x$Package, " ", x$Version, "\n", ifelse(nzchar(x$Flags), paste0("Flags: ", x$Flags, "\n"), ""),
    "Check: ", x$Check, ", Result: ", x$Status, "\n  ", gsub("\n", "\n  ", x$Output), recycle0 = TRUE)
}

print.check_details <- function(x, ...) {
  writeLines(paste(format(x, ...), collapse = "\n\n"))
  invisible(x)
}

summarize_check_packages_in_dir_results <- function(dir, all = TRUE, full = FALSE, ...) {
  directories <- listCheckDirectories(dir, all)
  severities <- c("ERROR", "WARNING", "NOTE", "OK")
  details <- lapply(file.path(directories, "00check.log"), function(log) check_packages_in_dir_details(logs = log, ...))
  statuses <- vapply(details, function(rows) c(intersect(severities, rows$Status), "OK")[[1L]], "")
  kinds <- ifelse(startsWith(basename(directories), "rdepends_"), "  Reverse depends", "  Source packages")
  cat("Check status summary:\n")
  print(table(kinds, droplevels(factor(statuses, severities)), dnn = NULL))
  cat("\nCheck results summary:\n")
  for (index in seq_along(details)) {
    problems <- details[[index]][details[[index]]$Check != "*", ]
    writeLines(c(paste(sub("[.]Rcheck$", "", basename(directories[[index]])), "...", statuses[[index]]),
      if (full) format(problems) else sprintf("* checking %s ... %s", problems$Check, problems$Status)))
  }
}

summarize_check_packages_in_dir_timings <- function(dir, all = FALSE, full = FALSE) {
  timings <- utils::read.table(file.path(dir, "timings.tab"))
  directories <- listCheckDirectories(dir, all)
  print(timings[row.names(timings) %in% gsub("^rdepends_|[.]Rcheck$", "", basename(directories)), ])
  for (file in if (full) Sys.glob(file.path(directories, "*-Ex.timings"))) {
    cat("\nExample timings in ", basename(file), ":\n", sep = "")
    print(utils::read.table(file, header = TRUE))
  }
  invisible()
}

summarize_check_packages_in_dir_depends <- function(dir, all = FALSE, which = c("Depends", "Imports", "LinkingTo")) {
  for (directory in listCheckDirectories(dir, all)) {
    name <- gsub("^rdepends_|[.]Rcheck$", "", basename(directory))
    source <- Find(dir.exists, file.path(directory, c(file.path("00_pkg_src", name), name)))
    fields <- if (!is.null(source)) stats::na.omit(readDescription(source)[dependencyKinds(which)])
    if (length(fields) > 0L) writeLines(c(paste("Package:", name),
      paste0("  ", names(fields), ": ", gsub("\\s+", " ", fields))))
  }
  invisible()
}

check_packages_in_dir_changes <- function(dir, old, outputs = FALSE, sources = FALSE, ...) {
  summarizeChecks <- function(directory) {
    details <- as.data.frame(check_packages_in_dir_details(directory, drop_ok = FALSE, ...))
    if (outputs) details$Status <- trimws(paste0(details$Status, "\n", details$Output))
    if (sources) details$Status <- paste0(details$Status, " [Version: ", details$Version, "]")
    details[c("Package", "Check", "Status")]
  }
  before <- summarizeChecks(old)
  after <- summarizeChecks(dir)
  changes <- merge(before, after, c("Package", "Check"), all = TRUE)
  names(changes)[3:4] <- c("Old", "New")
  isOk <- function(status) is.na(status) | status == "OK"
  isChanged <- !(isOk(changes$Old) & isOk(changes$New)) & !(changes$Old == changes$New) %in% TRUE
  structure(changes[isChanged & changes$Package %in% intersect(before$Package, after$Package), ],
    class = c("check_details_changes", "data.frame"))
}

`[.check_details_changes` <- function(x, i, j, drop = FALSE) {
  result <- NextMethod()
  if (is.data.frame(result) && !identical(names(result), names(x))) class(result) <- "data.frame"
  result
}

format.check_details_changes <- function(x, ...) {
  formatResult <- function(label, results) ifelse(is.na(results), "", paste0("\n", label, " result: ", results))
  paste0("Package: ", x$Package, "\nCheck: ", x$Check, formatResult("Old", x$Old), formatResult("New", x$New),
    recycle0 = TRUE)
}

print.check_details_changes <- print.check_details
