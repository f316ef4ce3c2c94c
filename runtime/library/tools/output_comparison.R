# Running the examples and tests of an installed package, and comparing transcripts.

# Whether each line lies in a block from a `start` line up to, but not including, an `end` line.
isInBlock <- function(isStart, isEnd) c(FALSE, isStart[isStart | isEnd])[cumsum(isStart | isEnd) + 1L]

# The lines of a transcript without what varies from run to run.
normalizeTranscript <- function(file, forEx, nullPointers) {
  lines <- readLines(file, warn = FALSE)
  lines <- ifelse(validUTF8(lines), lines, iconv(lines, "latin1", "UTF-8"))
  dropThrough <- function(pattern) lines[seq_along(lines) > c(grep(pattern, lines), 0L)[[1L]]]
  dropFrom <- function(pattern) lines[seq_along(lines) < c(rev(grep(pattern, lines)), Inf)[[1L]]]
  if (any(grepl("^R (version|Under development)", lines))) lines <- dropThrough("quit R[.]$")
  if (length(lines) > 2L && startsWith(lines[[length(lines) - 2L]], "> proc.time()")) lines <- utils::head(lines, -3L)
  if (forEx) {
    lines <- dropThrough("^> ### \\* </HEADER>")
    lines <- dropFrom("^> ### \\* <FOOTER>")
    lines <- grep('^> .*"\\.(ptime|dptime|format_ptime|ExTimings)"', lines, value = TRUE, invert = TRUE)
  }
  lines <- lines[!isInBlock(startsWith(lines, "> ## IGNORE_RDIFF_BEGIN"), startsWith(lines, "> ## IGNORE_RDIFF_END"))]
  if (nullPointers) lines <- gsub("<(environment|bytecode|pointer|promise): [x[:xdigit:]]+>", "<\\1: 0>", lines)
  chartr("‘’“”", "''\"\"", grep("^(Time |Loading required package|Package [[:alnum:]]+ loaded)", lines, value = TRUE,
    invert = TRUE))
}

Rdiff <- function(from, to, useDiff = FALSE, forEx = FALSE, nullPointers = TRUE, Log = FALSE) {
  left <- normalizeTranscript(from, forEx, nullPointers)
  right <- normalizeTranscript(to, forEx, nullPointers)
  if (useDiff && nzchar(Sys.which("diff"))) {
    files <- tempfile(c("from", "to"))
    on.exit(unlink(files))
    Map(writeLines, list(left, right), files)
    out <- suppressWarnings(as.vector(system2("diff", c("-bw", shQuote(files)), stdout = TRUE)))
    if (!Log) writeLines(out)
  } else if (length(left) != length(right)) {
    message(out <- "files differ in number of lines")
  } else {
    squeeze <- function(lines) trimws(gsub("[[:space:]]+", " ", lines), "right")
    rows <- which(squeeze(left) != squeeze(right))
    out <- sprintf("%1$dc%1$d\n< %2$s\n---\n> %3$s", rows, left[rows], right[rows])
    if (length(out) > 0L) writeLines(c("", out))
  }
  status <- as.integer(length(out) > 0L)
  if (Log) list(status = status, out = out) else invisible(status)
}

# Runs `script` in the current directory and compares its transcript with `saved`. Returns whether it succeeded.
runTestScript <- function(script, libraries, Ropts, saved, forEx = FALSE) {
  transcript <- paste0(file_path_sans_ext(script), ".Rout")
  unlink(paste0(transcript, c("", ".fail")))
  options <- scan(text = Ropts, what = "", quiet = TRUE)
  if (runRinst(c("CMD", "BATCH", "--vanilla", "--no-timing", options, script, transcript), libraries) != 0L) {
    file.rename(transcript, paste0(transcript, ".fail"))
    message("Error: running ", sQuote(script), " failed")
    return(FALSE)
  }
  if (file.exists(saved)) {
    message("  comparing ", sQuote(transcript), " to ", sQuote(basename(saved)), " ...", appendLF = FALSE)
    if (Rdiff(transcript, saved, useDiff = TRUE, forEx = forEx) == 0L) message(" OK")
  }
  TRUE
}

# One script with the examples of every page of a package; NULL if it has none.
collectExamples <- function(package, lib.loc, commentDonttest = TRUE, ...) {
  scripts <- lapply(Rd_db(package, lib.loc = lib.loc), function(Rd) {
    code <- utils::capture.output(Rd2ex(Rd, commentDonttest = commentDonttest, ...))
    if (length(code) > 0L) c("rm(list = ls(all.names = TRUE)); set.seed(1)", code)
  })
  if (any(lengths(scripts) > 0L)) {
    c(sprintf("library(%s); options(warn = 1); pdf(NULL)", package), "### * </HEADER>", unlist(scripts),
      "### * <FOOTER>")
  }
}

testInstalledPackage <- function(pkg, lib.loc = NULL, outDir = ".", types = c("examples", "tests", "vignettes"),
                                 srcdir = NULL, Ropts = "", ...) {
  types <- match.arg(types, several.ok = TRUE)
  directory <- find.package(pkg, lib.loc)
  libraries <- if (!is.null(lib.loc)) normalizePath(lib.loc)
  tests <- normalizePath(srcdir %||% file.path(directory, "tests"), mustWork = FALSE)
  isPassing <- inFolder(outDir, {
    isPassing <- TRUE
    if ("examples" %in% types && !is.null(code <- collectExamples(pkg, libraries, ...))) {
      message("Testing examples for package ", sQuote(pkg))
      writeLines(code, script <- paste0(pkg, "-Ex.R"))
      saved <- file.path(tests, if (is.null(srcdir)) "Examples" else ".", paste0(script, "out.save"))
      isPassing <- runTestScript(script, libraries, Ropts, saved, forEx = TRUE)
    }
    if (isPassing && "tests" %in% types && dir.exists(file.path(directory, "tests"))) {
      message("Running specific tests for package ", sQuote(pkg))
      copyContents(file.path(directory, "tests"), copy <- paste0(pkg, "-tests"))
      for (script in list.files(copy, "[.][Rr]$")) {
        message("  Running ", sQuote(script))
        isPassing <- inFolder(copy, runTestScript(script, libraries, Ropts,
          file.path(tests, paste0(script, "out.save"))))
        if (!isPassing) break
      }
    }
    if (isPassing && "vignettes" %in% types && dir.exists(file.path(directory, "doc"))) {
      message("Running vignettes for package ", sQuote(pkg))
      writeLines(problems <- format(checkVignettes(pkg, lib.loc = libraries)))
      isPassing <- length(problems) == 0L
    }
    isPassing
  })
  invisible(as.integer(!isPassing))
}

testInstalledPackages <- function(outDir = ".", errorsAreFatal = TRUE, scope = c("both", "base", "recommended"),
                                  types = c("examples", "tests", "vignettes"), srcdir = NULL, Ropts = "", ...) {
  if (match.arg(scope) != "recommended") stop("the examples and tests of R's own packages are not included in rinst")
  failures <- 0L
  for (package in intersect(standard_package_names()$recommended, .packages(TRUE))) {
    failures <- failures + testInstalledPackage(package, NULL, outDir, types, srcdir, Ropts, ...)
    if (failures > 0L && errorsAreFatal) stop("testing ", sQuote(package), " failed", call. = FALSE)
  }
  invisible(as.integer(failures > 0L))
}
