# Running rinst again, and the programs that typeset and compact documents.

Rcmd <- function(args, ...) system2(file.path(R.home("bin"), "R"), c("CMD", args), ...)

.system_with_capture <- function(command, args = character(), env = character(), stdin = "", input = NULL,
                                 timeout = 0) {
  files <- tempfile(c("stdout", "stderr"))
  on.exit(unlink(files))
  status <- system2(command, args, files[[1L]], files[[2L]], stdin, input, env, timeout = timeout)
  list(status = status, stdout = readLines(files[[1L]], warn = FALSE), stderr = readLines(files[[2L]], warn = FALSE))
}

R <- function(fun, args = list(), opts = "--no-save --no-restore", env = character(), arch = "", drop = TRUE,
              timeout = 0) {
  if (nzchar(arch)) stop("rinst has no sub-architectures")
  files <- tempfile(c("call", "value"))
  on.exit(unlink(files))
  saveRDS(list(fun = fun, args = args, repos = getOption("repos")), files[[1L]])
  code <- bquote(with(readRDS(.(files[[1L]])), {
    options(repos = repos)
    saveRDS(tryCatch(do.call(fun, args), error = identity), .(files[[2L]]))
  }))
  result <- .system_with_capture(file.path(R.home("bin"), "R"), c(opts, "--no-echo"), env, input = deparse(code),
    timeout = timeout)
  hasValue <- file.exists(files[[2L]])
  value <- if (hasValue) readRDS(files[[2L]])
  if (hasValue && !inherits(value, "condition")) return(if (drop) value else c(list(value = value), result))
  text <- if (hasValue) paste0("error in inferior call:\n  ", conditionMessage(value)) else "inferior call failed"
  stop(errorCondition(text, class = "inferiorCallError", res = result, value = value))
}

psnice <- function(pid = Sys.getpid(), value = NA_integer_) {
  readNiceness <- function(id) {
    file <- sprintf("/proc/%d/stat", id)
    if (file.exists(file)) as.integer(strsplit(sub(".*\\) ", "", readLines(file)), " ")[[1L]][[17L]]) else NA_integer_
  }
  previous <- vapply(as.integer(pid), readNiceness, 0L)
  if (is.na(value)) return(previous)
  system2("renice", c(as.integer(value), "-p", as.integer(pid)), stdout = FALSE, stderr = FALSE)
  invisible(previous)
}

texi2dvi <- function(file, pdf = FALSE, clean = FALSE, quiet = TRUE, texi2dvi = getOption("texi2dvi"), texinputs = NULL,
                     index = TRUE) {
  if (!file.exists(file)) stop(sprintf("file '%s' not found", file))
  variables <- c("TEXINPUTS", "BIBINPUTS", "BSTINPUTS")
  searched <- paste(c(texinputs, ".", dirname(file), paste0(R.home("share"), "/texmf//")), collapse = ":")
  env <- paste0(variables, "=", shQuote(paste0(searched, ":", Sys.getenv(variables))))
  run <- function(program, ...) {
    if (!nzchar(Sys.which(program))) stop(sQuote(program), " is not available", call. = FALSE)
    result <- .system_with_capture(program, shQuote(c(...)), env, stdin = nullfile())
    if (!quiet) writeLines(c(result$stdout, result$stderr))
    problems <- grep("^!|:[0-9]+: ", c(result$stdout, result$stderr), value = TRUE, useBytes = TRUE)
    if (result$status != 0L) {
      stop(sprintf("Running '%s' on '%s' failed.\n%s", program, file, paste(problems, collapse = "\n")), call. = FALSE)
    }
  }
  stem <- file_path_sans_ext(basename(file))
  auxiliary <- paste0(stem, ".", c("aux", "log", "out", "toc", "bbl", "blg", "idx", "ilg", "ind", "lof", "lot"))
  obsolete <- auxiliary[clean & !file.exists(auxiliary)]
  on.exit(unlink(obsolete))
  if (length(texi2dvi) > 0L && nzchar(Sys.which(texi2dvi)))
    return(invisible(run(texi2dvi, if (pdf) "--pdf", "--batch", file)))
  program <- if (pdf) Sys.getenv("PDFLATEX", "pdflatex") else Sys.getenv("LATEX", "latex")
  readAuxiliary <- function() if (file.exists(auxiliary[[1L]])) readLines(auxiliary[[1L]], warn = FALSE)
  for (pass in 1:6) {
    before <- readAuxiliary()
    run(program, "-interaction=nonstopmode", file)
    if (pass > 2L && identical(before, readAuxiliary())) break
    if (pass == 1L && any(startsWith(as.character(readAuxiliary()), "\\bibdata")))
      run(Sys.getenv("BIBTEX", "bibtex"), stem)
    if (index && file.exists(paste0(stem, ".idx"))) run(Sys.getenv("MAKEINDEX", "makeindex"), paste0(stem, ".idx"))
  }
  invisible()
}

texi2pdf <- function(file, clean = FALSE, quiet = TRUE, texi2dvi = getOption("texi2dvi"), texinputs = NULL,
                     index = TRUE) {
  tools::texi2dvi(file, TRUE, clean, quiet, texi2dvi, texinputs, index)
}

find_gs_cmd <- function(gs_cmd = "") Sys.which(setdiff(c(gs_cmd, Sys.getenv("R_GSCMD"), "gs"), "")[[1L]])

compactPDF <- function(paths, qpdf = Sys.which(Sys.getenv("R_QPDF", "qpdf")), gs_cmd = Sys.getenv("R_GSCMD", ""),
                       gs_quality = Sys.getenv("GS_QUALITY", "none"), gs_extras = character(), verbose = FALSE) {
  gs_quality <- match.arg(gs_quality, c("none", "printer", "ebook", "screen"))
  ghostscript <- if (gs_quality == "none") "" else find_gs_cmd(gs_cmd)
  if (!nzchar(qpdf) && !nzchar(ghostscript)) return(NULL)
  if (length(paths) == 1L && dir.exists(paths)) paths <- Sys.glob(file.path(paths, "*.pdf"))
  sizes <- data.frame(old = file.size(paths), new = file.size(paths), row.names = paths)
  for (path in paths) {
    stages <- tempfile(c("gs", "qpdf"), fileext = ".pdf")
    current <- path
    if (nzchar(ghostscript) && system2(ghostscript, c("-q -dNOPAUSE -dBATCH -sDEVICE=pdfwrite -dCompatibilityLevel=1.5",
      paste0("-dPDFSETTINGS=/", gs_quality), gs_extras, "-o",
        shQuote(c(stages[[1L]], current)))) == 0L) current <- stages[[1L]]
    if (nzchar(qpdf) && system2(qpdf, c("--stream-data=compress --object-streams=generate",
      shQuote(c(current, stages[[2L]])))) == 0L) current <- stages[[2L]]
    size <- file.size(current)
    if (verbose) message(path, ": ", sizes[path, "old"], " bytes, compacted ", size)
    if (size < min(0.9 * sizes[path, "old"], sizes[path, "old"] - 1e4) && file.copy(current, path, overwrite = TRUE)) {
      sizes[path, "new"] <- size
    }
    unlink(stages)
  }
  structure(sizes[sizes$new < sizes$old, ], class = c("compactPDF", "data.frame"))
}

format.compactPDF <- function(x, ratio = 0.9, diff = 10000, ...) {
  x <- x[x$new < ratio * x$old & x$new < x$old - diff, ]
  sprintf("  compacted %s from %.0fKb to %.0fKb", sQuote(basename(row.names(x))), x$old / 1024, x$new / 1024)
}
