# The generics that the package itself defines, and the methods that every session has.

.ownGenerics <- c("addNextMethod", "Arith", "body<-", "cbind2", "coerce", "coerce<-", "Compare", "Complex",
                  "initialize", "kronecker", "loadMethod", "Logic", "Math", "Math2", "matrixOps", "Ops", "rbind2",
                  "show", "slotsFromS3", "Summary")

# The primitives that are generic before any method is set for them.
.initialPrimitiveGenerics <- c(
  unlist(.groupMembers[c("Arith", "Compare", "Logic", "Math", "Math2", "matrixOps")], use.names = FALSE),
  "[", "[<-", "[[<-", "$", "$<-", "crossprod", "tcrossprod"
)

# Gives a generic that has not been used yet its methods, a list named by signature.
.withMethods <- function(generic, methods) {
  table <- environment(generic)$.MTable
  for (label in names(methods)) {
    classes <- strsplit(label, "#", fixed = TRUE)[[1L]]
    signature <- .instance("signature", classes, names = generic@signature[seq_along(classes)],
                           package = rep("methods", length(classes)))
    table[[label]] <- .instance("MethodDefinition", methods[[label]], target = signature, defined = signature,
                                generic = generic@generic)
  }
  generic
}

.standardGeneric <- function(name, default, methods = list(), package = "methods", template = default, ...) {
  .withMethods(makeGeneric(name, makeStandardGeneric(name, template), default, package = package, ...), methods)
}

.groupGeneric <- function(name, template, methods = list(), package = "base") {
  generic <- .standardGeneric(name, NULL, methods, package, template, group = .groupOf(name))
  .asGroupGeneric(generic, .groupMembers[[name]])
}

# A structure keeps its class and slots when it is combined with a plain vector, and loses them with another structure.
Ops <- .groupGeneric("Ops", function(e1, e2) NULL, list(
  "array#array" = function(e1, e2) callGeneric(e1@.Data, e2@.Data),
  "array#structure" = function(e1, e2) callGeneric(e1@.Data, e2@.Data),
  "structure#array" = function(e1, e2) callGeneric(e1@.Data, e2@.Data),
  "structure#structure" = function(e1, e2) callGeneric(e1@.Data, e2@.Data),
  "structure#vector" = function(e1, e2) .keepingStructure(e1, callGeneric(e1@.Data, e2)),
  "vector#structure" = function(e1, e2) .keepingStructure(e2, callGeneric(e1, e2@.Data)),
  "nonStructure#nonStructure" = function(e1, e2) callGeneric(e1@.Data, e2@.Data),
  "nonStructure#vector" = function(e1, e2) callGeneric(e1@.Data, e2),
  "vector#nonStructure" = function(e1, e2) callGeneric(e1, e2@.Data)
))

.keepingStructure <- function(object, value) {
  if (isS4(object) && length(value) == length(object)) setDataPart(object, value, FALSE) else value
}

Arith <- .groupGeneric("Arith", function(e1, e2) NULL)

Compare <- .groupGeneric("Compare", function(e1, e2) NULL, package = "methods")

Logic <- .groupGeneric("Logic", function(e1, e2) NULL)

Math <- .groupGeneric("Math", function(x) NULL, list(
  nonStructure = function(x) callGeneric(x@.Data),
  structure = function(x) .keepingStructure(x, callGeneric(x@.Data))
))

Math2 <- .groupGeneric("Math2", function(x, digits) NULL, package = "methods", list(
  nonStructure = function(x, digits) if (missing(digits)) callGeneric(x@.Data)
    else callGeneric(x@.Data, digits = digits)
))

Summary <- .groupGeneric("Summary", function(x, ..., na.rm = FALSE) NULL)

Complex <- .groupGeneric("Complex", function(z) NULL)

matrixOps <- .groupGeneric("matrixOps", function(x, y) NULL)

.internalMethods <- function(name) {
  switch(name,
    "$" = list(envRefClass = .referenceField, refObjectGenerator = function(x, name) .referenceField(x@generator,
                                                                                                     name)),
    "$<-" = list(envRefClass = .setReferenceField,
                 localRefClass = function(x, name, value) .setReferenceField(.localCopy(x), name, value),
                 refObjectGenerator = function(x, name, value) {
                   .setReferenceField(x@generator, name, value)
                   x
                 }),
    "[" = list(nonStructure = function(x, i, j, ..., drop = TRUE) {
      x <- x@.Data
      callNextMethod()
    })
  )
}

coerce <- .standardGeneric("coerce", NULL, .basicCoercions(), template = function(from, to, strict = TRUE) NULL,
                           signature = c("from", "to"))

`coerce<-` <- .standardGeneric("coerce<-", NULL, template = function(from, to, value) NULL, signature = c("from", "to"))

initialize <- .standardGeneric("initialize", .initializeSlots, simpleInheritanceOnly = TRUE, list(
  envRefClass = .initializeReference,
  oldClass = .initializeSlots,
  .environment = function(.Object, ...) {
    .Object@.xData <- new.env(parent = globalenv())
    given <- list(...)
    isVariable <- nzchar(allNames(given)) & !allNames(given) %in% .slotNames(.Object)
    .Object <- do.call(.initializeSlots, c(list(.Object), given[!isVariable]), quote = TRUE)
    list2env(given[isVariable], .Object@.xData)
    .Object
  },
  matrix = function(.Object, ...) .initializeStructure(.Object, list(...), matrix),
  array = function(.Object, ...) .initializeStructure(.Object, list(...), array),
  ts = function(.Object, ...) .initializeStructure(.Object, list(...), stats::ts),
  mts = function(.Object, ...) .initializeStructure(.Object, list(...), stats::ts),
  signature = function(.Object, functionDef, ...) {
    classes <- signature(...)
    if (!missing(functionDef)) classes <- matchSignature(classes, functionDef)
    .signatureObject(classes, allNames(classes))
  }
))

# Arguments that name no slot are those of the function that makes the structure.
.initializeStructure <- function(object, given, make) {
  isSlot <- allNames(given) %in% .slotNames(object)
  rest <- given[!isSlot]
  isReady <- length(rest) == 1L && !nzchar(allNames(rest)) &&
    (isS4(rest[[1L]]) || if (is(object, "ts")) stats::is.ts(rest[[1L]]) else is.array(rest[[1L]]))
  if (length(rest) > 0L && !isReady) rest <- list(do.call(make, rest, quote = TRUE))
  if (length(rest) > 0L && !isS4(rest[[1L]]) && is(object, "ts")) {
    object <- `S3Part<-`(object, needClass = "ts", value = rest[[1L]])
    rest <- list()
  }
  do.call(.initializeSlots, c(list(object), rest, given[isSlot]), quote = TRUE)
}

cbind2 <- .standardGeneric("cbind2", function(x, y, ...) .bindPlainly(base::cbind, x, y),
                           list("ANY#missing" = function(x, y, ...) .bindPlainly(base::cbind, x)))

rbind2 <- .standardGeneric("rbind2", function(x, y, ...) .bindPlainly(base::rbind, x, y),
                           list("ANY#missing" = function(x, y, ...) .bindPlainly(base::rbind, x)))

.bindPlainly <- function(bind, ...) {
  parts <- lapply(list(...), function(x) if (typeof(x) == "S4") list(x) else asS4(x, FALSE, FALSE))
  do.call(bind, c(parts, deparse.level = 0), quote = TRUE)
}

# What base's cbind and rbind do with S4 arguments: bind them in pairs from the right, naming those that are vectors.
.bindInPairs <- function(margin, parts, written, deparse.level) {
  bind2 <- function(...) if (margin == 2L) cbind2(...) else rbind2(...)
  labels <- allNames(parts)
  isNamable <- !nzchar(labels) & (deparse.level == 2 | deparse.level == 1 & vapply(written, is.name, NA))
  labels[isNamable] <- vapply(written[isNamable], deparse1, "")
  kept <- !vapply(parts, is.null, NA)
  parts <- parts[kept]
  labels <- labels[kept]
  isVector <- vapply(parts, function(part) length(dim(part)) != 2L, NA)
  last <- length(parts)
  if (last > 2L && all(isVector[last - 0:1]) && !all(isVector)) {
    # The matrices decide how long the vectors are, and the last two meet no matrix when they are bound.
    along <- rep_len(seq_along(parts[[last]]), dim(parts[[which.min(isVector)]])[3L - margin])
    single <- bind2(parts[[last]])
    parts[[last]] <- if (margin == 2L) single[along, , drop = FALSE] else single[, along, drop = FALSE]
  }
  result <- if (last == 1L) bind2(parts[[1L]]) else Reduce(function(x, y) bind2(x, y), parts, right = TRUE)
  widths <- vapply(parts, function(part) if (length(dim(part)) == 2L) as.integer(dim(part)[margin]) else 1L, 0L)
  if (!any(isVector & nzchar(labels)) || length(dim(result)) != 2L || sum(widths) != dim(result)[margin]) return(result)
  dimnames <- dimnames(result) %||% list(NULL, NULL)
  names <- dimnames[[margin]] %||% character(sum(widths))
  isLabelled <- isVector & nzchar(labels)
  names[cumsum(widths)[isLabelled]] <- labels[isLabelled]
  dimnames[[margin]] <- names
  dimnames(result) <- dimnames
  result
}

cbind <- function(..., deparse.level = 1) {
  .bindInPairs(2L, list(...), as.list(substitute(list(...)))[-1L], deparse.level)
}

rbind <- function(..., deparse.level = 1) {
  .bindInPairs(1L, list(...), as.list(substitute(list(...)))[-1L], deparse.level)
}

kronecker <- .standardGeneric("kronecker", package = "base", signature = c("X", "Y"),
  function(X, Y, FUN = "*", make.dimnames = FALSE, ...) .kronecker(X, Y, FUN = FUN, make.dimnames = make.dimnames, ...)
)

`body<-` <- .standardGeneric("body<-", base::`body<-`, package = "base", list(
  MethodDefinition = function(fun, envir = environment(fun), value) setDataPart(fun,
                                                                                base::`body<-`(fun@.Data, envir, value))
))

slotsFromS3 <- .standardGeneric("slotsFromS3", function(object) list(), list(
  oldClass = function(object) getClass(class(object)[1L])@slots
))

loadMethod <- .standardGeneric("loadMethod", function(method, fname, envir) method)

addNextMethod <- .standardGeneric("addNextMethod", function(method, f = "<unknown>", mlist, optional = FALSE, envir) {
  generic <- getGeneric(method@generic, TRUE)
  following <- .selectedMethod(generic, method@defined@.Data, after = method)
  if (is.null(following) && !optional) stop("no next method available")
  .setSlots(method, list(nextMethod = following$method, excluded = list(method@defined),
                         class = .withPackage("MethodWithNext", "methods")))
})
