# Small tools for writing functions.

callCC <- function(fun) {
  result <- NULL
  delayedAssign("leave", return(result))
  fun(function(value) {
    result <<- value
    leave
  })
}

dynGet <- function(x, ifnotfound = stop(gettextf("%s not found", sQuote(x)), domain = NA), minframe = 1L,
                   inherits = FALSE) {
  for (number in rev(seq_len(sys.nframe() - 1L))) {
    if (number < minframe) break
    frame <- sys.frame(number)
    if (exists(x, envir = frame, inherits = inherits)) return(get(x, envir = frame, inherits = inherits))
  }
  if (minframe <= 0L) get0(x, globalenv(), inherits = inherits, ifnotfound = ifnotfound) else ifnotfound
}

enquote <- function(cl) as.call(list(quote(base::quote), cl))

chkDots <- function(..., which.call = -1, allowed = character(0)) {
  labels <- if (is.null(...names())) character(...length()) else ...names()
  extra <- labels[!labels %in% allowed]
  if (length(extra) > 0L) {
    warning(sprintf("In %s :\n extra argument%s %s will be disregarded",
                    paste(deparse(sys.call(which.call), control = NULL), collapse = "\n"),
                    if (length(extra) > 1L) "s" else "", paste(sQuote(extra), collapse = ", ")), call. = FALSE)
  }
}

getElement <- function(object, name) if (isS4(object)) methods::slot(object, name) else object[[name, exact = TRUE]]

isa <- function(x, what) if (isS4(x)) methods::is(x, what) else all(class(x) %in% what)

as.expression <- function(x, ...) UseMethod("as.expression")

as.expression.default <- function(x, ...) if (is.expression(x)) x else as.vector(x, "expression")

char.expand <- function(input, target, nomatch = stop("no match")) {
  if (length(input) != 1L) stop("'input' must have length 1")
  if (!is.character(input) || !is.character(target)) stop("'input' and 'target' must be character vectors")
  position <- charmatch(input, target)
  if (is.na(position)) eval(nomatch)
  target[position]
}

default.stringsAsFactors <- function() .Defunct()

unix.time <- function(...) .Defunct("system.time")

.S3PrimitiveGenerics <- c(
  "anyNA", "as.character", "as.complex", "as.double", "as.environment", "as.integer", "as.logical", "as.call",
  "as.numeric", "as.raw", "c", "dim", "dim<-", "dimnames", "dimnames<-", "is.array", "is.finite", "is.infinite",
  "is.matrix", "is.na", "is.nan", "is.numeric", "length", "length<-", "levels<-", "log2", "log10", "names",
  "names<-", "rep", "seq.int", "xtfrm"
)

.knownS3Generics <- local({
  generics <- list(
    base = c("Math", "Ops", "Summary", "Complex", "matrixOps", "as.character", "as.data.frame", "as.environment",
             "as.matrix", "as.vector", "cbind", "labels", "print", "rbind", "rep", "seq", "seq.int", "plot",
             "sequence", "solve", "summary", "t"),
    utils = c("edit", "str"),
    graphics = c("contour", "hist", "identify", "image", "lines", "pairs", "points", "text"),
    stats = c("add1", "AIC", "anova", "biplot", "coef", "confint", "deviance", "df.residual", "drop1", "extractAIC",
              "fitted", "formula", "logLik", "model.frame", "model.matrix", "predict", "profile", "qqnorm",
              "residuals", "se.contrast", "terms", "update", "vcov")
  )
  structure(rep(names(generics), lengths(generics)), names = unlist(generics, use.names = FALSE))
})

# Closures with the formals of the primitives: generics, or the others.
.primitiveStandIns <- function(generic) {
  groupMembers <- c(
    "+", "-", "*", "/", "^", "%%", "%/%", "&", "|", "!", .comparisonOperators, "abs", "sign", "sqrt", "floor",
    "ceiling", "trunc", "round", "signif", "exp", "log", "expm1", "log1p", "log2", "log10", "gamma", "lgamma", "digamma",
    "trigamma", outer(c("cos", "sin", "tan"), c("", "h", "pi"), paste0),
    outer(c("acos", "asin", "atan"), c("", "h"), paste0),
    "cumsum", "cumprod", "cummax", "cummin", "all", "any", "sum", "prod", "min", "max", "range", "Arg", "Conj", "Im",
    "Mod", "Re", "%*%", "crossprod", "tcrossprod"
  )
  standIns <- new.env(parent = emptyenv())
  for (name in ls(baseenv())) {
    primitive <- baseenv()[[name]]
    if (!is.primitive(primitive) || generic != name %in% c(.S3PrimitiveGenerics, groupMembers)) next
    standIn <- args(primitive)
    if (generic && !is.null(standIn)) body(standIn, envir = .BaseNamespaceEnv) <- call("UseMethod", name)
    if (!is.null(standIn)) standIns[[name]] <- standIn
  }
  standIns
}

.ArgsEnv <- .primitiveStandIns(generic = FALSE)
.GenericArgsEnv <- .primitiveStandIns(generic = TRUE)

builtins <- function(internal = FALSE) {
  if (internal) stop("rinst has no .Internal functions to list")
  rev(ls(baseenv(), all.names = TRUE))
}

.S3_methods_table <- local({
  methods <- grep(".", ls(baseenv()), fixed = TRUE, value = TRUE)
  methods <- intersect(methods, names(.__S3MethodsTable__.))
  genericOf <- function(method) {
    candidates <- substring(method, 1L, rev(gregexpr(".", method, fixed = TRUE)[[1L]]) - 1L)
    isGeneric <- candidates %in% c(names(.knownS3Generics), setdiff(ls(baseenv()), methods))
    c(candidates[isGeneric], candidates)[1L]
  }
  generics <- vapply(methods, genericOf, "", USE.NAMES = FALSE)
  cbind(generic = generics, class = substring(methods, nchar(generics) + 2L))
})

`%||%` <- function(x, y) if (is.null(x)) y else x
