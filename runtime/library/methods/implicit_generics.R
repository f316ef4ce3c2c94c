# The generic that an ordinary function or a primitive stands for.

.groupMembers <- list(
  Ops = c("Arith", "Compare", "Logic"), Arith = c("+", "-", "*", "^", "%%", "%/%", "/"),
  Compare = c("==", ">", "<", "!=", "<=", ">="), Logic = c("&", "|"),
  Math = c("abs", "sign", "sqrt", "ceiling", "floor", "trunc", "cummax", "cummin", "cumprod", "cumsum", "exp", "expm1",
           "log", "log10", "log2", "log1p", "cos", "cosh", "sin", "sinh", "tan", "tanh", "acos", "acosh", "asin",
           "asinh", "atan", "atanh", "cospi", "sinpi", "tanpi", "gamma", "lgamma", "digamma", "trigamma"),
  Math2 = c("round", "signif"), Summary = c("max", "min", "range", "prod", "sum", "any", "all"),
  Complex = c("Arg", "Conj", "Im", "Mod", "Re"), matrixOps = "%*%"
)

.groupOf <- function(name) as.list(names(Filter(function(members) name %in% members, .groupMembers)))

# The formals of the generic for a function that dispatches internally; NULL for any other name.
.internalFormals <- function(name) {
  switch(name,
    "$" = alist(x = , name = ), "$<-" = alist(x = , name = , value = ),
    "[" = alist(x = , i = , j = , ... = , drop = TRUE), "[[" = alist(x = , i = , j = , ... = ),
    "[<-" = , "[[<-" = alist(x = , i = , j = , ... = , value = ), "%*%" = alist(x = , y = ),
    crossprod = , tcrossprod = alist(x = , y = NULL, ... = ),
    "!" = , xtfrm = , is.matrix = , is.array = , is.numeric = , is.na = , is.nan = , is.finite = , is.infinite = ,
    as.raw = , as.call = , as.environment = , dim = , dimnames = , names = , length = alist(x = ),
    c = , rep = , as.logical = , as.integer = , as.numeric = , as.complex = , as.character = , log = ,
    trunc = alist(x = , ... = ),
    "dim<-" = , "dimnames<-" = , "names<-" = , "length<-" = , "levels<-" = alist(x = , value = ),
    seq.int = alist(from = , to = , by = , length.out = , along.with = , ... = ),
    anyNA = alist(x = , recursive = FALSE), unlist = alist(x = , recursive = TRUE, use.names = TRUE),
    as.vector = alist(x = , mode = "any"), lengths = alist(x = , use.names = TRUE),
    for (group in .groupOf(name)) if (group != "Ops") return(formals(get(group)))
  )
}

.internalGenerics <- new.env()

.internalGeneric <- function(name) {
  if (name == "as.double") name <- "as.numeric"
  known <- .internalGenerics[[name]]
  formals <- if (is.null(known)) .internalFormals(name)
  if (is.null(formals)) return(known)
  fn <- get(name, baseenv())
  signature <- if (!is.primitive(fn) || name == "$") "x" else if (name == "$<-") c("x", "value")
  body <- if (is.primitive(fn)) call("standardGeneric", c(name), fn) else call("standardGeneric", c(name))
  generic <- makeGeneric(name, as.function(c(formals, body), baseenv()), fn, .groupOf(name), package = "base",
                         signature = signature)
  if (!is.primitive(fn)) {
    default <- list(internal = c(name), class = .withPackage("internalDispatchMethod", "methods"))
    attr(generic, "default") <- assign("ANY", .setSlots(attr(generic, "default"), default),
                                       environment(generic)$.MTable)
  }
  .internalGenerics[[name]] <- .withMethods(generic, .internalMethods(name))
}

# Functions whose generic takes `...` too, with the arguments that it dispatches on.
.widenedGenerics <- list(
  backsolve = c("r", "x"), chol2inv = "x", colMeans = "x", colSums = "x", norm = c("x", "type"), qr.R = "qr",
  qr.X = "qr", rcond = c("x", "norm"), rowMeans = "x", rowSums = "x", sample = c("x", "size"), sort = "x", svd = "x",
  toeplitz = "x", with = "data", zapsmall = "x"
)

.implicitGenerics <- new.env()

.implicitGenericOf <- function(name, fn, package) {
  key <- paste0(name, ":", package)
  known <- .implicitGenerics[[key]] %||% if (package != ".GlobalEnv") .knownGeneric(name, package)
  if (!is.null(known)) return(known)
  signature <- if (package %in% c("base", "stats")) .widenedGenerics[[name]]
  if (!is.null(signature) && !name %in% c("sort", "with")) {
    formals <- switch(name, chol2inv = , svd = , toeplitz = alist(x = ), norm = alist(x = , type = ),
                      rcond = alist(x = , norm = ), qr.X = alist(qr = , complete = FALSE, ncol = ), formals(fn))
    formals <- c(formals[names(formals) != "..."], alist(... = ))
    passed <- lapply(setNames(nm = names(formals)), as.name)
    names(passed)[c(1L, length(passed))] <- ""
    forward <- as.call(c(call("::", as.name(package), as.name(name)), passed))
    optional <- switch(name, norm = , rcond = 2L, qr.X = 3L)
    if (!is.null(optional)) forward <- call("if", call("missing", passed[[optional]]), forward[-optional - 1L], forward)
    fn <- as.function(c(formals, forward), environment(fn))
  }
  makeGeneric(name, makeStandardGeneric(name, fn), fn, package = package, signature = signature)
}

implicitGeneric <- function(name, where = topenv(parent.frame()), generic = getGeneric(name, where = where)) {
  fn <- get0(name, as.environment(where), mode = "function")
  if (is.null(fn)) NULL
  else if (is(fn, "genericFunction")) .implicitGenerics[[paste0(name, ":", fn@package)]] %||% fn
  else .internalGeneric(name) %||% .implicitGenericOf(name, fn, .homePackage(fn))
}

.saveImplicit <- function(name, value, where) {
  .implicitGenerics[[paste0(name, ":", getPackageName(where))]] <- value
  table <- get0(".__IG__table", where, inherits = FALSE) %||% new.env()
  table[[name]] <- value
  .assignMetadata(".__IG__table", table, where)
}

setGenericImplicit <- function(name, where = topenv(parent.frame()), restore = TRUE) {
  generic <- getGeneric(name, where = where)
  if (is.null(generic)) {
    stop(sQuote(name), " is not currently a generic:  define it first to create a non-default implicit form")
  }
  .saveImplicit(name, generic, where)
  if (restore && is.function(generic@default)) assign(name, generic@default@.Data, where)
  name
}

prohibitGeneric <- function(name, where = topenv(parent.frame())) invisible(.saveImplicit(name, FALSE, where))

.ImplicitGenericsTable <- function(where) get0(".__IG__table", as.environment(where), inherits = FALSE) %||% emptyenv()

registerImplicitGenerics <- function(what = .ImplicitGenericsTable(where), where = topenv(parent.frame())) {
  if (!is.environment(what)) stop("must provide an environment table; got class ", dQuote(class(what)))
  for (name in names(what)) {
    generic <- what[[name]]
    .implicitGenerics[[paste0(name, ":", if (isS4(generic)) generic@package else getPackageName(where))]] <- generic
  }
  invisible()
}
