# Sweave's two drivers: weaving into LaTeX, and tangling into an R script.

RweaveLatex <- function() {
  list(setup = RweaveLatexSetup, runcode = makeRweaveLatexCodeRunner(), writedoc = RweaveLatexWritedoc,
       finish = RweaveLatexFinish, checkopts = RweaveLatexOptions)
}

# The chunk options of ?RweaveLatex. `prefix.string` depends on the document.
LATEX_CHUNK_DEFAULTS <- c(
  list(engine = "R", eval = TRUE),
  list(echo = TRUE, keep.source = TRUE, print = FALSE, term = TRUE, results = "verbatim", strip.white = "true"),
  list(split = FALSE, include = TRUE, prefix = TRUE),
  list(fig = FALSE, pdf = TRUE, eps = FALSE, png = FALSE, jpeg = FALSE, grdevice = ""),
  list(width = 6, height = 6, resolution = 300)
)

RweaveLatexSetup <- function(file, syntax, output = NULL, quiet = FALSE, debug = FALSE, stylepath, ...) {
  path <- output %||% paste0(sub(syntax$extension, "", basename(file)), ".tex")
  if (!quiet) writeLines(c(paste("Writing to file", path), "Processing code chunks with options ..."))
  options <- c(LATEX_CHUNK_DEFAULTS, prefix.string = sub("[.]tex$", "", basename(path))) |>
    modifyList(list(...)) |>
    RweaveLatexOptions()
  hasStylePath <- if (missing(stylepath)) Sys.getenv("SWEAVE_STYLEPATH_DEFAULT") == "TRUE" else stylepath
  style <- paste(c(if (hasStylePath) c(R.home("share"), "texmf/tex/latex"), "Sweave"), collapse = "/")
  list(output = file(path, "w"), styfile = style, havesty = FALSE, options = options, syntax = syntax, quiet = quiet,
       debug = debug)
}

RweaveLatexWritedoc <- function(object, chunk) {
  object$havesty <- object$havesty || any(grepl("\\\\usepackage[^}]*Sweave.*\\}", chunk))
  start <- grep("^[[:space:]]*\\\\begin\\{document\\}", chunk)
  if (!object$havesty && length(start) > 0L) {
    chunk[start[1L]] <- paste0("\\usepackage{", object$styfile, "}\n", chunk[start[1L]])
    object$havesty <- TRUE
  }
  taken <- takeDocumentOptions(object, chunk)
  chunk <- taken$chunk
  inline <- gregexpr(object$syntax$docexpr, chunk)
  valueOf <- function(command) {
    code <- sub(object$syntax$docexpr, "\\1", command)
    if (!taken$object$options$eval) return(paste0("\\verb#<<", code, ">>#"))
    sub("^.*$", c(as.character(eval(str2expression(code), globalenv())), "")[1L], "value")
  }
  regmatches(chunk, inline) <- lapply(regmatches(chunk, inline), vapply, valueOf, "")
  writeLines(chunk, object$output)
  taken$object
}

RweaveEvalWithOpt <- function(expr, options) {
  if (!options$eval) return(invisible())
  result <- try(withVisible(eval(expr, globalenv())), silent = TRUE)
  if (!inherits(result, "try-error") && (options$print || (options$term && result$visible))) print(result$value)
  result
}

RweaveTryStop <- function(err, options) {
  if (!inherits(err, "try-error")) return(invisible())
  label <- if (!is.null(options$label)) paste0(" (label = ", options$label, ")")
  stop(" chunk ", options$chunknr, label, "\n", err, call. = FALSE)
}

figureFormats <- function(options) {
  if (options$fig && options$eval) Filter(function(format) options[[format]], c("eps", "pdf", "png", "jpeg"))
}

announceChunk <- function(chunk, options) {
  running <- c(if (options$print) "print", if (options$term) "term", options$results,
               if (options$fig) c(figureFormats(options), options$grdevice))
  words <- c(if (options$echo) "echo", if (options$keep.source) "keep.source", if (options$eval) running)
  cat(formatC(options$chunknr, width = 2L), " : ", paste(words, collapse = " "), " (",
      if (!is.null(options$label)) paste0("label = ", options$label, ", "),
      basename(attr(chunk, "srcFilenames")), ":", attr(chunk, "srclines")[1L], ")\n", sep = "")
}

# The echo of each expression, and then of the comments that follow the last.
chunkEchoes <- function(chunk, code, keep.source) {
  prompted <- function(lines, prompts) {
    paste0(ifelse(seq_along(lines) <= prompts, getOption("prompt"), getOption("continue")), lines, recycle0 = TRUE)
  }
  if (!keep.source) {
    return(c(lapply(code, function(e) prompted(deparse(e, 0.75 * getOption("width")), 1L)), list(character())))
  }
  spans <- c(lapply(attr(code, "srcref"), function(reference) reference[c(1L, 3L)]), list(rep(length(chunk), 2L)))
  shown <- 0L
  lapply(spans, function(span) {
    rows <- shown + seq_len(max(0L, span[2L] - shown))
    shown <<- max(shown, span[2L])
    rows <- rows[cumsum(grepl("[^[:space:]]", chunk[rows])) > 0L]
    prompted(chunk[rows], max(1L, sum(rows <= span[1L])))
  })
}

openFigure <- function(format, prefix, options) {
  path <- paste0(prefix, ".", format)
  switch(format,
    own = eval(str2lang(options$grdevice), globalenv())(prefix, options$width, options$height, options),
    pdf = grDevices::pdf(path, width = options$width, height = options$height),
    eps = grDevices::postscript(path, width = options$width, height = options$height, horizontal = FALSE),
    match.fun(format)(path, width = options$width, height = options$height, res = options$resolution, units = "in")
  )
}

# The LaTeX for a chunk's pieces, which are named "Sinput", "Soutput" or "tex".
chunkMarkup <- function(pieces) {
  pieces <- pieces[lengths(pieces) > 0L]
  kinds <- names(pieces)
  runs <- split(pieces, cumsum(kinds != "Sinput" | c(TRUE, head(kinds, -1L) != "Sinput")))
  text <- vapply(runs, function(run) {
    body <- paste(unlist(run), collapse = "\n")
    if (names(run)[1L] == "tex") body else sprintf("\\begin{%1$s}\n%2$s\n\\end{%1$s}\n", names(run)[1L], body)
  }, "")
  if (any(kinds != "tex")) c("\\begin{Schunk}\n", text, "\\end{Schunk}\n") else text
}

makeRweaveLatexCodeRunner <- function(evalFunc = RweaveEvalWithOpt) {
  function(object, chunk, options) {
    if (!options$engine %in% c("R", "S")) return(object)
    if (!object$quiet) announceChunk(chunk, options)
    code <- try(parse(text = chunk, keep.source = TRUE), silent = TRUE)
    RweaveTryStop(code, options)
    prefix <- RweaveChunkPrefix(options)
    echoes <- if (options$echo) chunkEchoes(chunk, code, options$keep.source)
    formats <- c(figureFormats(options), if (options$fig && options$eval && nzchar(options$grdevice)) "own")
    if (length(formats) > 0L) openFigure(formats[1L], prefix, options)
    SweaveHooks(options, run = TRUE)
    pieces <- list()
    for (i in seq_along(code)) {
      if (object$debug) cat("\nRnw> ", paste(deparse(code[[i]]), collapse = "\n+  "), "\n")
      printed <- capture.output(result <- evalFunc(code[[i]], options))
      RweaveTryStop(result, options)
      filled <- grepl("[^[:space:]]", printed)
      kept <- switch(options$strip.white, all = filled, true = cumsum(filled) & rev(cumsum(rev(filled))), TRUE)
      pieces <- c(pieces, list(Sinput = echoes[[i]]),
                  switch(options$results, verbatim = list(Soutput = printed[kept]), tex = list(tex = printed[kept])))
    }
    if (length(formats) > 0L) grDevices::dev.off()
    for (format in formats[-1L]) {
      openFigure(format, prefix, options)
      SweaveHooks(options, run = TRUE)
      capture.output(for (expr in code) evalFunc(expr, options))
      grDevices::dev.off()
    }
    markup <- chunkMarkup(c(pieces, list(Sinput = echoes[[length(code) + 1L]])))
    cat(markup, file = if (options$split) paste0(prefix, ".tex") else object$output, sep = "")
    if (options$include && options$split) writeLines(sprintf("\\input{%s}", prefix), object$output)
    if (options$include && length(formats) > 0L) writeLines(sprintf("\\includegraphics{%s}", prefix), object$output)
    object
  }
}

RweaveLatexFinish <- function(object, error = FALSE) {
  path <- summary(object$output)$description
  close(object$output)
  if (!object$quiet && !error) cat("\nYou can now run (pdf)latex on ", sQuote(path), "\n", sep = "")
  invisible(path)
}

Rtangle <- function() {
  list(setup = RtangleSetup, runcode = RtangleRuncode, writedoc = RtangleWritedoc, finish = RtangleFinish,
       checkopts = RtangleOptions)
}

RtangleOptions <- function(options) RweaveLatexOptions(options)

RtangleSetup <- function(file, syntax, output = NULL, annotate = TRUE, split = FALSE, quiet = FALSE,
                         drop.evalFALSE = FALSE, ...) {
  stem <- if (is.null(output)) basename(sub(syntax$extension, "", file)) else basename(sub("\\.[rsRS]$", "", output))
  if (is.null(output)) output <- paste0(stem, ".R")
  if (!quiet) cat(if (split) "Writing chunks to files ...\n" else paste("Writing to file", output, "\n"))
  connection <- if (!split) switch(output, stdout = stdout(), stderr = stderr(), file(output, "w"))
  if (!split) writeLines(c(sprintf("### R code from vignette source '%s'", file), ""), connection)
  defaults <- list(split = split, prefix = TRUE, prefix.string = stem, engine = "R", eval = TRUE)
  list(output = connection, annotate = annotate, quiet = quiet, syntax = syntax, drop.evalFALSE = drop.evalFALSE,
       options = RweaveLatexOptions(modifyList(defaults, list(...))))
}

.RtangleCodeLabel <- function(chunk) {
  paste0(basename(attr(chunk, "srcFilenames")), ":", paste(range(attr(chunk, "srclines")), collapse = "-"))
}

RtangleRuncode <- function(object, chunk, options) {
  if (!options$engine %in% c("R", "S")) return(object)
  output <- object$output
  if (options$split) {
    path <- paste0(RweaveChunkPrefix(options), ".", options$engine)
    if (!object$quiet) cat(options$chunknr, ":", path, "\n")
    output <- file(path, if (path %in% object$written) "a" else "w")
    on.exit(close(output))
    object$written <- c(object$written, path)
  }
  if (is.function(object$annotate)) object$annotate(options, chunk, output)
  if (isTRUE(object$annotate)) {
    heading <- paste0("### code chunk number ", options$chunknr, ": ", options$label %||% .RtangleCodeLabel(chunk),
                      if (!options$eval) " (eval = FALSE)")
    writeLines(c(strrep("#", 51L), heading, strrep("#", 51L)), output)
  }
  hooks <- sprintf("getOption(\"SweaveHooks\")[[\"%s\"]]()", SweaveHooks(options))
  code <- if (options$eval) chunk else if (!object$drop.evalFALSE) paste("##", chunk)
  writeLines(c(hooks, code, if (length(code) > 0L) c("", "")), output)
  object
}

RtangleWritedoc <- function(object, chunk) takeDocumentOptions(object, chunk)$object

RtangleFinish <- function(object, error = FALSE) if (inherits(object$output, "file")) close(object$output)
