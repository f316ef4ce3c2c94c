# trace() and untrace(): putting code into a function, and taking it out again.

.doTrace <- function(expr, msg) {
  if (tracingState(FALSE)) {
    on.exit(tracingState(TRUE))
    if (!missing(msg)) {
      call <- deparse(sys.call(sys.parent(1L)))
      cat("Tracing", if (length(call) > 1L) paste(call[1L], "....") else call, msg, "\n")
    }
    code <- substitute(expr)
    eval.parent(if (identical(code, quote(recover()))) quote(utils::recover()) else code)
  }
  NULL
}

# GNU R prints the whole call, or only the function when byte code calls it, which all package code is.
.reportCall <- function() {
  if (!tracingState()) return()
  call <- sys.call(-1L)
  isFromScript <- identical(topenv(parent.frame(2L)), globalenv())
  cat("trace: ", paste(deparse(if (isFromScript) call else call[[1L]]), collapse = "\n"), "\n", sep = "")
}

.untraced <- function(fn) {
  original <- attr(fn, "original", exact = TRUE)
  if (is.function(original)) original else fn
}

.showTraced <- function(object) {
  cat("Object with tracing code, class \"", class(object), "\"\nOriginal definition: \n", sep = "")
  print(.untraced(object))
  cat("\n## (to see the tracing code, look at body(object))\n")
}

# A closure that behaves as `fn`, with the body that `change` makes of its own.
.withTracedBody <- function(fn, change) {
  traced <- fn
  if (is.primitive(fn)) traced <- as.function(c(alist(... = ), as.call(list(fn, quote(...)))), baseenv())
  kept <- attributes(traced)
  traced <- as.function(c(formals(traced), list(change(body(traced)))), environment(traced))
  attributes(traced) <- c(kept[names(kept) != "srcref"], list(original = fn))
  if (isS4(fn)) asS4(traced) else traced
}

# `tracer` and `exit` are calls or NULL.
.insertTracing <- function(code, tracer, exit, at, print) {
  action <- function(expr, label) as.call(c(list(quote(.doTrace), expr), if (print) label))
  if (!is.null(tracer) && length(at) == 0L) code <- call("{", action(tracer, "on entry"), code)
  if (length(at) > 0L && is.null(tracer)) stop("cannot use 'at' argument without a trace expression")
  if (length(at) > 0L && !inherits(code, "{")) {
    stop("cannot use 'at' argument unless the function body has the form '{ ... }'")
  }
  for (step in at) code[[step]] <- call("{", action(tracer, paste("step", paste(step, collapse = ","))), code[[step]])
  if (is.null(exit)) code else call("{", call("on.exit", action(exit, "on exit")), code)
}

# The names that `what` stands for, and where to look for them.
.traceTargets <- function(written, value, where) {
  if (is.function(where)) where <- environment(where)
  if (is.call(written) && deparse(written[[1L]])[1L] %in% c("::", ":::")) {
    package <- as.character(written[[2L]])
    attached <- paste0("package:", package)
    name <- as.character(written[[3L]])
    isAttached <- attached %in% search() && exists(name, attached, inherits = FALSE)
    return(list(names = name, where = if (isAttached) as.environment(attached) else asNamespace(package)))
  }
  names <- if (is.function(value)) written else value
  if (is.expression(names) && all(vapply(names, is.name, NA))) names <- as.character(names)
  if (!is.name(names) && !is.character(names)) stop("argument 'what' should be the name of a function", call. = FALSE)
  list(names = as.character(names), where = as.environment(where))
}

# Replaces a function or method by what `change` makes of it. With `verb`, a change to a package is announced.
.replaceTraced <- function(name, where, signature, change, verb = NULL) {
  if (!is.null(signature)) {
    methods::setMethod(name, signature, change(methods::selectMethod(name, signature)), where = where)
    if (identical(where, globalenv())) return()
    return(message(sprintf("%s specified method for function \"%s\" in package \"%s\"", verb, name,
                           methods::getPackageName(where))))
  }
  while (!exists(name, where, mode = "function", inherits = FALSE)) {
    if (identical(where, emptyenv())) stop(sprintf("no function %s found", sQuote(name)), call. = FALSE)
    where <- parent.env(where)
  }
  old <- get(name, where)
  new <- change(old)
  if (identical(old, new)) return()
  package <- sub("^package:", "", environmentName(where))
  inPackage <- nzchar(package) && isNamespaceLoaded(package)
  for (home in c(where, if (inPackage) asNamespace(package))) {
    if (!exists(name, home, inherits = FALSE)) next
    locked <- bindingIsLocked(name, home)
    unlockBinding(name, home)
    assign(name, new, home)
    if (locked) lockBinding(name, home)
  }
  if (inPackage && !is.null(verb)) message(sprintf("%s function \"%s\" in package \"%s\"", verb, name, package))
}

trace <- function(what, tracer, exit, at, print, signature, where = topenv(parent.frame()), edit = FALSE) {
  targets <- .traceTargets(substitute(what), what, where)
  if (nargs() <= 1L) {
    announcing <- function(fn) .withTracedBody(.untraced(fn), function(code) call("{", quote(.reportCall()), code))
    for (name in targets$names) .replaceTraced(name, targets$where, NULL, announcing)
    return(invisible())
  }
  asCode <- function(written, value) if (is.function(value)) as.call(list(written)) else value
  tracer <- if (!missing(tracer)) asCode(if (is.name(substitute(tracer))) substitute(tracer) else tracer, tracer)
  exit <- if (!missing(exit)) asCode(if (is.name(substitute(exit))) substitute(exit) else exit, exit)
  if (missing(at)) at <- NULL
  if (missing(print)) print <- TRUE
  if (missing(signature)) signature <- NULL
  withCode <- function(fn) {
    fn <- .untraced(fn)
    traced <- .withTracedBody(fn, function(code) {
      if (!isFALSE(edit)) code <- body(utils::edit(fn, editor = if (isTRUE(edit)) getOption("editor") else edit))
      .insertTracing(code, tracer, exit, at, print)
    })
    if (is.object(fn)) return(traced)
    asS4(structure(traced, source = new.env(), class = structure("functionWithTrace", package = "methods")))
  }
  for (name in targets$names) .replaceTraced(name, targets$where, signature, withCode, "Tracing")
  targets$names
}

untrace <- function(what, signature = NULL, where = topenv(parent.frame())) {
  targets <- .traceTargets(substitute(what), what, where)
  for (name in targets$names) {
    isAnnounced <- !is.null(signature) || is.object(get0(name, targets$where, mode = "function"))
    .replaceTraced(name, targets$where, signature, .untraced, if (isAnnounced) "Untracing")
  }
  invisible(targets$names)
}
