# Running the code in a file.

# The lines of a file or connection, declared as `encoding` unless the file is converted from `file_encoding`.
.readCode <- function(filename, encoding, file_encoding = "") {
  if (is.character(filename)) {
    file_encoding <- .getFileEncoding(filename, file_encoding)
    if (file_encoding != "native.enc") encoding <- "UTF-8"
    filename <- file(filename, "r", encoding = file_encoding)
    on.exit(close(filename))
  }
  readLines(filename, warn = FALSE, encoding = encoding, skipNul = TRUE)
}

.environmentFor <- function(local, caller) {
  if (isTRUE(local)) return(caller)
  if (isFALSE(local)) return(globalenv())
  if (is.environment(local)) return(local)
  stop(simpleError("'local' must be TRUE, FALSE or an environment", sys.call(-1L)))
}

# Scripts find their own path as `sys.frame(1)$ofile`, and count on the frames between here and their code.
source <- function(file, local = FALSE, echo = verbose, print.eval = echo, exprs, spaced = use_file,
                   verbose = getOption("verbose"), prompt.echo = getOption("prompt"), max.deparse.length = 150,
                   width.cutoff = 60L, deparseCtrl = "showAttributes", chdir = FALSE, catch.aborts = FALSE,
                   encoding = getOption("encoding"), continue.echo = getOption("continue"), skip.echo = 0,
                   keep.source = getOption("keep.source")) {
  envir <- .environmentFor(local, parent.frame())
  if (!is.logical(echo)) stop("'echo' must be logical")
  if (verbose) {
    if (!echo) warning("'verbose' is TRUE, 'echo' not; ... coercing 'echo <- TRUE'")
    echo <- TRUE
    cat("'envir' chosen:")
    print(envir)
  }
  use_file <- missing(exprs)
  srcfile <- NULL
  if (use_file) {
    ofile <- file
    filename <- if (is.character(file)) file else ""
    lines <- .readScript(file, encoding)
    srcfile <- if (!isTRUE(keep.source)) {
      filename
    } else if (nzchar(filename)) {
      .srcfileOfFile(filename, lines)
    } else {
      srcfilecopy(deparse1(substitute(file)), lines)
    }
    exprs <- .parseScript(lines, srcfile, sys.call())
    if (verbose) cat("--> parsed", length(exprs), "expressions; now eval(.)ing them:\n")
    if (chdir && !nzchar(filename)) warning("'chdir = TRUE' makes no sense for a connection")
    if (chdir && nzchar(filename)) {
      previousDirectory <- setwd(dirname(filename))
      on.exit(setwd(previousDirectory))
    }
  } else {
    if (!missing(file)) stop("specify either 'file' or 'exprs' but not both")
    exprs <- as.expression(exprs)
  }
  if (echo) {
    style <- list(prompt = prompt.echo, continue = continue.echo, spaced = spaced, limit = max.deparse.length)
    echoStatement <- .statementEchoer(exprs, style, skip.echo, width.cutoff, deparseCtrl)
  }
  result <- NULL
  for (i in seq_along(exprs)) {
    if (verbose) cat("\n>>>> eval(expression_nr.", i, ")\n\t\t =================\n")
    if (echo) echoStatement(i)
    ei <- exprs[i]
    result <- if (catch.aborts) {
      withRestarts(withVisible(eval(ei, envir)), abort = function() list(value = NULL, visible = FALSE))
    } else {
      withVisible(eval(ei, envir))
    }
    if (verbose && !is.name(ei[[1L]])) {
      cat("curr.fun:")
      utils::str(ei[[1L]][[1L]])
    }
    if (print.eval && result$visible) {
      if (isS4(result$value)) methods::show(result$value) else print(result$value)
    }
    if (verbose) cat(" .. after ", sQuote(deparse(ei, control = c(deparseCtrl, "useSource"))), "\n", sep = "")
  }
  if (echo) echoStatement(length(exprs) + 1L)
  invisible(result)
}

.readScript <- function(filename, encoding) {
  if (identical(filename, "")) filename <- stdin()
  .cleanCode(.readCode(filename, "unknown", if (identical(encoding, "unknown")) "native.enc" else encoding[1L]))
}

# A syntax error is blamed on `call`.
.parseScript <- function(lines, srcfile, call) {
  tryCatch(parse(text = lines, srcfile = srcfile), error = function(e) stop(simpleError(conditionMessage(e), call)))
}

# A function that echoes statement `i`. One past the last stands for the comments that end the file.
.statementEchoer <- function(exprs, style, shown, width.cutoff, control) {
  references <- attr(exprs, "srcref")
  function(i) {
    if (is.null(references)) {
      if (i <= length(exprs)) .echoDeparsed(exprs[i], style, width.cutoff, control)
      return(invisible())
    }
    reference <- unclass(if (i <= length(references)) references[[i]] else attr(exprs, "wholeSrcref"))
    if (is.null(reference)) return(invisible())
    if (i == 1L) shown <<- min(shown, reference[3L] - 1L)
    lines <- getSrcLines(attr(reference, "srcfile"), shown + 1L, reference[3L])
    # Comments before the statement get the main prompt, as they would at the console.
    continues <- i <= length(references) & shown + seq_along(lines) > reference[1L]
    shown <<- max(shown, reference[3L])
    started <- cumsum(grepl("[^[:blank:]]", lines)) > 0L
    if (any(started)) {
      text <- paste0(ifelse(continues, style$continue, style$prompt)[started], lines[started], collapse = "\n")
      .echoText(text, style, style$limit)
    }
  }
}

.echoDeparsed <- function(statement, style, width.cutoff, control) {
  wrapped <- paste(deparse(statement, width.cutoff, control = control), collapse = "\n")
  code <- substr(wrapped, nchar("expression(") + 1L, nchar(wrapped) - 1L)
  text <- paste0(style$prompt, gsub("\n", paste0("\n", style$continue), code, fixed = TRUE))
  .echoText(text, style, style$limit)
}

.echoText <- function(text, style, limit) {
  if (nchar(text) > limit) {
    text <- substr(text, 1L, limit)
    insideString <- nchar(gsub("[^\"]", "", text)) %% 2L == 1L
    text <- paste(text, if (insideString) "...\" ..." else "....", "[TRUNCATED] ")
  }
  cat(if (style$spaced) "\n", text, "\n", sep = "")
}

withAutoprint <- function(exprs, evaluated = FALSE, local = parent.frame(), print. = TRUE, echo = TRUE,
                          max.deparse.length = Inf, width.cutoff = max(20, getOption("width")),
                          deparseCtrl = c("keepInteger", "showAttributes", "keepNA"), skip.echo = 0, ...) {
  if (!evaluated) {
    code <- substitute(exprs)
    exprs <- if (is.call(code) && identical(code[[1L]], quote(`{`))) as.list(code)[-1L] else list(code)
  }
  source(
    exprs = exprs, local = local, print.eval = print., echo = echo, max.deparse.length = max.deparse.length,
    width.cutoff = width.cutoff, deparseCtrl = deparseCtrl, skip.echo = skip.echo, ...
  )
}

sys.source <- function(file, envir = baseenv(), chdir = FALSE, keep.source = getOption("keep.source.pkgs"),
                       keep.parse.data = getOption("keep.parse.data.pkgs"), toplevel.env = as.environment(envir)) {
  if (!is.character(file) || !file.exists(file)) stop(sprintf("'%s' is not an existing file", file))
  previous <- options(
    keep.source = isTRUE(keep.source), keep.parse.data = isTRUE(keep.parse.data), topLevelEnvironment = toplevel.env
  )
  on.exit(options(previous))
  exprs <- parse(file, keep.source = isTRUE(keep.source))
  if (chdir) {
    previousDirectory <- setwd(dirname(file))
    on.exit(setwd(previousDirectory), add = TRUE)
  }
  for (i in seq_along(exprs)) eval(exprs[i], envir)
  invisible()
}
