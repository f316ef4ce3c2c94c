# Finding, building and checking the vignettes of a package.

# The argument of each `%\VignetteTAG{...}` line, also inside Markdown or HTML comments.
readVignetteDirectives <- function(lines, tag) {
  pattern <- paste0("^[[:space:]]*%+[[:space:]]*\\\\Vignette", tag, "\\{((?:[^{}]|\\{[^{}]*\\})*)\\}.*")
  trimws(sub(pattern, "\\1", grep(pattern, lines, value = TRUE, perl = TRUE, useBytes = TRUE), perl = TRUE))
}

vignetteInfo <- function(file) {
  lines <- readSourceLines(file)
  readList <- function(tag) trimws(as.character(unlist(strsplit(readVignetteDirectives(lines, tag), ",",
    fixed = TRUE))))
  list(file = basename(file), title = c(readVignetteDirectives(lines, "IndexEntry"), "")[[1L]],
    depends = readList("Depends"), keywords = readList("Keywords?"),
    engine = c(readVignetteDirectives(lines, "Engine"), "utils::Sweave")[[1L]])
}

getVignetteEncoding <- function(file, ...) {
  lines <- readLines(file, warn = FALSE)
  inputenc <- grep("^[[:space:]]*\\\\usepackage\\[.*\\]\\{inputen[cx]\\}", lines, value = TRUE, useBytes = TRUE)
  declared <- c(readVignetteDirectives(lines, "Encoding"), sub(".*\\[(.*)\\].*", "\\1", inputenc))
  if (length(declared) > 0L) sub("^utf8x?$", "UTF-8", declared[[1L]])
  else if (any(grepl("[^\001-\177]", lines, useBytes = TRUE))) "non-ASCII"
  else ""
}

# Loads the packages that register the vignette engines of the package in `pkgdir`, and returns their names.
loadVignetteBuilder <- function(pkgdir, mustwork = TRUE, lib.loc = NULL) {
  description <- readDescription(pkgdir)
  builders <- setdiff(names(.splitDependencies(description["VignetteBuilder"])), description[["Package"]])
  for (builder in builders) {
    if (!requireNamespace(builder, lib.loc, quietly = TRUE) && mustwork) {
      stop("vignette builder ", sQuote(builder, FALSE), " not found", call. = FALSE)
    }
  }
  unique(c(builders, "utils"))
}

findVignetteProducts <- function(directory, name, extensions) {
  Filter(file.exists, file.path(directory, paste0(name, ".", extensions)))
}

pkgVignettes <- function(package, dir, subdirs = NULL, lib.loc = NULL, output = FALSE, source = FALSE, check = FALSE) {
  if (!missing(package)) dir <- find.package(package, lib.loc) else if (missing(dir))
    stop("you must specify 'package' or 'dir'")
  if (!dir.exists(dir)) stop(sprintf("directory '%s' does not exist", dir))
  dir <- file_path_as_absolute(dir)
  directory <- Find(dir.exists, file.path(dir, subdirs %||% if (missing(package)) "vignettes" else "doc"))
  if (is.null(directory)) return(NULL)
  builders <- loadVignetteBuilder(dir, mustwork = FALSE, lib.loc)
  files <- list.files(directory, full.names = TRUE)
  ignored <- if (file.exists(listing <- file.path(dir, ".Rbuildignore"))) setdiff(readSourceLines(listing), "")
  for (pattern in ignored) files <- files[!grepl(pattern, substring(files, nchar(dir) + 2L), ignore.case = TRUE,
    perl = TRUE)]
  patterns <- unique(unlist(lapply(vignetteEngine(package = builders), `[[`, "pattern")))
  candidates <- grep(paste(patterns, collapse = "|"), files[!dir.exists(files)], value = TRUE)
  engines <- lapply(candidates, function(file) {
    engine <- tryCatch(vignetteEngine(vignetteInfo(file)$engine, package = builders), error = function(e) NULL)
    engine$pattern <- Find(function(pattern) grepl(pattern, file), engine$pattern)
    if (!is.null(engine$pattern)) engine
  })
  isVignette <- lengths(engines) > 0L
  getField <- function(field) vapply(engines[isVignette], `[[`, "", field)
  docs <- candidates[isVignette]
  names <- as.character(Map(sub, getField("pattern"), "", basename(docs)))
  encodings <- vapply(docs, getVignetteEncoding, "")
  if (!is.na(fallback <- declaredEncoding(dir))) encodings[encodings %in% c("", "non-ASCII")] <- fallback
  result <- list(docs = docs, names = names, engines = paste0(getField("package"), "::", getField("name"),
    recycle0 = TRUE),
    patterns = getField("pattern"), encodings = encodings, dir = directory, pkgdir = dir,
    msg = as.character(if (check && !all(isVignette)) c(
      "Files named as vignettes but with no recognized vignette engine:",
      paste("  ", sQuote(substring(candidates[!isVignette], nchar(dir) + 2L))),
        "(Is a VignetteBuilder field missing?)")))
  findAll <- function(extensions) lapply(names, findVignetteProducts, directory = directory, extensions = extensions)
  if (output) result$outputs <- vapply(findAll(c("pdf", "html", "tex")), `[`, "", 1L)
  if (source) result$sources <- structure(findAll("R"), names = docs)
  structure(result, class = "pkgVignettes")
}

.build_vignette_index <- function(vigns) {
  infos <- lapply(vigns$docs, vignetteInfo)
  getBasenames <- function(files) vapply(seq_along(infos), function(index) basename(c(files[[index]], "")[[1L]]), "")
  index <- data.frame(File = basename(vigns$docs), Title = vapply(infos, `[[`, "", "title"),
    PDF = getBasenames(vigns$outputs), R = getBasenames(vigns$sources))
  index$Depends <- lapply(infos, `[[`, "depends")
  index$Keywords <- lapply(infos, `[[`, "keywords")
  index
}

getVignetteInfo <- function(package = NULL, lib.loc = NULL, all = TRUE) {
  columns <- c("Package", "Dir", "Topic", "File", "Title", "R", "PDF")
  rows <- lapply(find.package(package %||% .packages(all, lib.loc), lib.loc), function(directory) {
    index <- utils:::storedIndex(directory, "vignette")
    if (NROW(index) == 0L) return(NULL)
    index <- index[order(index$Title), ]
    cbind(basename(directory), directory, file_path_sans_ext(index$File), index$File, index$Title, index$R, index$PDF)
  })
  matrix(as.character(do.call(rbind, rows)), ncol = length(columns), dimnames = list(NULL, columns))
}

buildVignette <- function(file, dir = ".", weave = TRUE, latex = TRUE, tangle = TRUE, quiet = TRUE, clean = TRUE,
                          keep = character(), engine = NULL, buildPkg = NULL, encoding = getVignetteEncoding(file),
                          ...) {
  if (!file.exists(file)) stop(sprintf("file '%s' not found", file))
  if (!dir.exists(dir)) stop(sprintf("directory '%s' does not exist", dir))
  engine <- engine %||% vignetteInfo(file)$engine
  if (is.character(engine)) {
    for (package in c(buildPkg, if (grepl("::", engine)) sub("::.*", "", engine))) loadNamespace(package)
    engine <- vignetteEngine(engine, package = buildPkg)
  }
  pattern <- Find(function(pattern) grepl(pattern, file), engine$pattern)
  if (is.null(pattern)) stop("vignette filename ", sQuote(file), " does not match any of the engine's patterns")
  if (encoding == "non-ASCII") stop(sprintf("Vignette '%s' is non-ASCII but has no declared encoding", file))
  name <- sub(pattern, "", basename(file))
  file <- file_path_as_absolute(file)
  inFolder(dir, {
    existing <- list.files(all.files = TRUE, no.. = TRUE)
    products <- character()
    if (weave) {
      engine$weave(file, quiet = quiet, encoding = encoding, ...)
      outputs <- basename(findVignetteProducts(".", name, c("html", "pdf", "tex")))
      if (length(outputs) == 0L) stop("Failed to locate the 'weave' output file of vignette ", sQuote(name))
      products <- outputs[[which.max(file.mtime(outputs))]]
      if (latex && endsWith(products, ".tex")) {
        texi2pdf(products, quiet = quiet)
        products <- c(paste0(name, ".pdf"), if (is.na(clean)) products)
      }
    }
    if (tangle) {
      engine$tangle(file, quiet = quiet, encoding = encoding, ...)
      products <- c(products, basename(findVignetteProducts(".", name, "R")))
    }
    created <- setdiff(list.files(all.files = TRUE, no.. = TRUE), c(existing, products, keep))
    if (!isFALSE(clean)) unlink(created, recursive = TRUE)
    unique(c(products, keep))
  })
}

buildVignettes <- function(package, dir, lib.loc = NULL, quiet = TRUE, clean = TRUE, tangle = FALSE, skip = NULL,
                           ser_elibs = NULL) {
  vignettes <- pkgVignettes(package, dir, lib.loc = lib.loc, check = TRUE)
  if (is.null(vignettes)) return(invisible())
  if (length(vignettes$msg) > 0L) warning(paste(vignettes$msg, collapse = "\n"))
  loadVignetteBuilder(vignettes$pkgdir, lib.loc = lib.loc)
  if (!is.null(ser_elibs)) stop("'ser_elibs' is not implemented in rinst")
  lacksDependency <- function(file) !all(vignetteInfo(file)$depends %in% .packages(TRUE))
  isSkipped <- if (isTRUE(skip)) vapply(vignettes$docs, lacksDependency, NA) else vignettes$names %in% skip
  hasMakefile <- file.exists(file.path(vignettes$dir, "Makefile"))
  failed <- character()
  for (index in which(!isSkipped)) {
    name <- basename(vignettes$docs[[index]])
    message("--- re-building ", sQuote(name), " using ", sub(".*::", "", vignettes$engines[[index]]))
    tryCatch(
      buildVignette(vignettes$docs[[index]], vignettes$dir, latex = !hasMakefile, tangle = tangle, quiet = quiet,
        clean = clean && !hasMakefile, engine = vignettes$engines[[index]], encoding = vignettes$encodings[[index]]),
      error = function(e) {
        message(sprintf("Error: processing vignette '%s' failed with diagnostics:\n%s", name, conditionMessage(e)))
        failed <<- c(failed, name)
      })
    message(if (name %in% failed) "--- failed" else "--- finished", " re-building ", sQuote(name), "\n")
  }
  if (length(failed) > 0L) stop("Vignette re-building failed.", call. = FALSE)
  if (hasMakefile && inFolder(vignettes$dir, system(Sys.getenv("MAKE", "make"))) != 0L) stop("running 'make' failed")
  invisible(pkgVignettes(package, dir, lib.loc = lib.loc, output = TRUE, source = tangle))
}

checkVignettes <- function(package, dir, lib.loc = NULL, tangle = TRUE, weave = TRUE, latex = FALSE,
                           workdir = c("tmp", "src", "cur"), keepfiles = FALSE) {
  vignettes <- pkgVignettes(package, dir, lib.loc = lib.loc)
  if (is.null(vignettes)) return(NULL)
  workdir <- match.arg(workdir)
  directory <- switch(workdir, tmp = tempfile("Sweave"), src = vignettes$dir, cur = getwd())
  if (workdir == "tmp") copyContents(vignettes$dir, directory)
  if (workdir == "tmp" && !keepfiles) on.exit(unlink(directory, recursive = TRUE))
  errors <- list(tangle = list(), weave = list(), source = list(), latex = list())
  for (index in seq_along(vignettes$docs)) {
    file <- vignettes$docs[[index]]
    runStep <- function(step, work) {
      tryCatch(inFolder(directory, work), error = function(e) {
        errors[[step]][[basename(file)]] <<- conditionMessage(e)
        NULL
      })
    }
    build <- function(...) {
      buildVignette(file, latex = FALSE, clean = FALSE, engine = vignettes$engines[[index]],
        encoding = vignettes$encodings[[index]], ...)
    }
    for (script in if (tangle) runStep("tangle", build(weave = FALSE))) runStep("source", source(script))
    output <- if (weave) runStep("weave", build(tangle = FALSE))
    if (latex && isTRUE(endsWith(as.character(output), ".tex"))) runStep("latex", texi2pdf(output))
  }
  structure(errors, class = "checkVignettes")
}

format.checkVignettes <- function(x, ...) {
  headings <- c(tangle = "*** Tangle Errors ***", source = "*** Source Errors ***", weave = "*** Weave Errors ***",
    latex = "*** PDFLaTeX Errors ***")
  as.character(unlist(lapply(names(headings), function(step) {
    if (length(x[[step]]) > 0L) c("", headings[[step]], "",
      rbind(paste("File", names(x[[step]]), ":"), unlist(x[[step]])))
  })))
}
