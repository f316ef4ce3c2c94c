# Coercion between classes: as, setAs and setIs, the data part, and unnamed arguments of initialize.

.firstClass <- function(object) {
  classes <- class(object)
  if (length(classes) == 1L) classes else classes[[1L]]
}

# The class to coerce from: for an S3 instance, the first of its classes that S4 knows.
.registeredClass <- function(object) {
  classes <- class(object)
  if (length(classes) == 1L) classes else Find(isClass, classes, nomatch = classes[[1L]])
}

.simpleCoerce <- function(from, Class, strict) {
  definition <- .storedClass(Class)
  if (Class == "vector") {
    return(if (strict && (isS4(from) || is.array(from) || stats::is.ts(from))) .bareVector(from) else from)
  }
  if (Class %in% names(.wrapperClasses) && typeof(from) == "S4") return(from@.xData)
  if (Class == "double") return(if (is.double(from) && !strict) from else as.double(from))
  if (!strict || is.null(definition)) return(from)
  if (isXS3Class(definition) && definition@package == "methods" || .isOldClass(definition)) {
    return(if (isS4(from) && typeof(from) != "S4") S3Part(from, S3Class = Class) else from)
  }
  if (definition@virtual) from
  else if (!.isBasicClass(Class)) .asSuperclass(from, Class)
  else if (!is.object(from)) from
  else if (Class %in% c("matrix", "array")) .bareVector(from, c("dim", "dimnames"))
  else .bareVector(from, "srcref")
}

.bareVector <- function(x, keep = character()) {
  `attributes<-`(asS4(x, FALSE, FALSE), attributes(x)[names(attributes(x)) %in% keep])
}

# `from` as an instance of its superclass.
.coerceUp <- function(from, Class, strict = TRUE) {
  steps <- .explicitSteps(.registeredClass(from), Class)
  if (is.null(steps)) return(.simpleCoerce(from, Class, strict))
  for (i in seq_along(steps)) {
    from <- if (is.null(steps[[i]])) .simpleCoerce(from, names(steps)[i], strict) else steps[[i]]@coerce(from)
  }
  from
}

.passesTests <- function(object, Class) {
  steps <- .explicitSteps(.registeredClass(object), Class)
  for (i in seq_along(steps)) {
    if (is.null(steps[[i]])) next
    if (!isTRUE(steps[[i]]@test(object))) return(FALSE)
    if (i < length(steps)) object <- steps[[i]]@coerce(object)
  }
  TRUE
}

# `from`, with the part that its superclass knows taken from `value`.
.replacePart <- function(from, Class, value) {
  steps <- .explicitSteps(.registeredClass(from), Class)
  if (!is.null(steps)) {
    nearest <- names(steps)[1L]
    if (length(steps) > 1L) value <- .replacePart(.coerceUp(from, nearest), Class, value)
    return(if (is.null(steps[[1L]])) .replacePart(from, nearest, value) else steps[[1L]]@replace(from, nearest, value))
  }
  definition <- .storedClass(Class)
  if (Class %in% names(.wrapperClasses)) return(.setSlots(from, list(.xData = value)))
  if (.isDataClass(Class)) return(if (isS4(from)) setDataPart(from, value) else value)
  if (!isS4(value) && is.object(value)) return(`S3Part<-`(from, needClass = Class, value = value))
  if (typeof(value) != "S4" && (!is.null(definition@slots[[".Data"]]) || isXS3Class(definition))) {
    from <- setDataPart(from, getDataPart(value), FALSE)
  }
  .setSlots(from, .slotsOfPrototype(value, names(definition@slots)))
}

setDataPart <- function(object, value, check = TRUE) {
  slots <- .storedClass(class(object))@slots
  if (check && is.object(object)) {
    if (is.null(slots[[".Data"]])) {
      if (!is.null(slots[[".xData"]])) return(.setSlots(object, list(.xData = as(value, slots[[".xData"]]))))
      stop(sprintf("class %s does not have a data part (a .Data slot) defined", dQuote(class(object))))
    }
    if (isS4(value) || !is(value, slots[[".Data"]]) && !is(.bareVector(value), slots[[".Data"]])) {
      value <- as(value, slots[[".Data"]])
    }
  }
  kept <- attributes(object)
  if (!is.null(slots[[".Data"]]) && slots[[".Data"]] %in% c("matrix", "array") ||
      length(value) != length(unclass(object))) {
    kept <- kept[names(kept) %in% names(slots) | !names(kept) %in% c("dim", "dimnames", "names")]
  }
  if (is.function(value)) kept$srcref <- NULL
  own <- attributes(value)
  own <- own[names(own) != "class" & (!names(own) %in% names(kept) |
                                      names(own) %in% c("names", "dim", "dimnames", "tsp"))]
  if (length(kept$names) != length(value) && is.null(own$names) && !is.null(kept$names) && is.list(value)) {
    kept$names <- character(length(value))
  }
  kept[names(own)] <- own
  if (!is.null(kept$row.names)) kept$row.names <- .row_names_info(object, 0L)
  result <- .setSlots(.bareVector(value), kept)
  if (isS4(object)) asS4(result) else result
}

.initializeFromParts <- function(object, parts, call) {
  Class <- class(object)
  for (part in rev(parts)) {
    partClass <- .registeredClass(part)
    if (is(part, Class)) object <- if (partClass == Class && !isS4(part)) .replacePart(object, Class, part)
    else as(part, Class)
    else if (isTRUE(.extends(Class, partClass))) object <- .replacePart(object, partClass, part)
    else {
      shared <- Find(x = .superclassNames(Class), function(name) {
        is(part, name) && (.isDataClass(name) || length(.storedClass(name)@slots) > 0L) && name != "oldClass"
      })
      hasData <- !is.null(.storedClass(Class)@slots[[".Data"]])
      if (!is.null(shared) && !.isDataClass(shared)) object <- .replacePart(object, shared, as(part, shared, FALSE))
      else if (hasData && !is.null(shared)) object <- setDataPart(object, part)
      else .stopIn(call, "cannot use object of class ", dQuote(partClass), " in new():  class ", dQuote(Class),
                   " does not extend that class")
    }
  }
  object
}

# The method that setAs gave for the class or its nearest superclass. The target class is never inherited.
.coercionMethod <- function(generic, from, to) .selectedMethod(generic, c(from, to), c(TRUE, FALSE))

as <- function(object, Class, strict = TRUE, ext = possibleExtends(thisClass, Class)) {
  thisClass <- .firstClass(object)
  if (!is.character(Class)) Class <- Class@className
  if (thisClass == Class) return(object)
  if (!missing(ext) && is(ext, "SClassExtension")) return(ext@coerce(object, strict))
  from <- .registeredClass(object)
  found <- .coercionMethod(coerce, from, Class)
  if (is.null(found) || found$defined[1L] != from) {
    if (is(object, Class)) return(.coerceUp(object, Class, strict))
    if (!isVirtualClass(Class) && isTRUE(.extends(Class, from)) && !.isBasicClass(Class) &&
        (is.null(found) || found$defined[1L] == "ANY" && Class != "ts" || !.isBasicClass(from))) {
      return(.replacePart(.prototypeInstance(Class), from, object))
    }
  }
  if (is.null(found)) stop(sprintf("no method or default for coercing %s to %s", dQuote(thisClass), dQuote(Class)))
  asMethod <- found$method
  if (strict) asMethod(object) else asMethod(object, strict = FALSE)
}

`as<-` <- function(object, Class, value) {
  thisClass <- .registeredClass(object)
  if (!is(value, Class) || isS4(value) && !isVirtualClass(Class)) value <- as(value, Class, strict = FALSE)
  found <- .coercionMethod(`coerce<-`, thisClass, Class)
  if (thisClass == Class) value
  else if (is(object, Class) && (is.null(found) || found$defined[1L] != thisClass)) .replacePart(object, Class, value)
  else if (!is.null(found)) found$method(object, Class, value)
  else stop(sprintf("no method or default for as() replacement of %s with Class=\"%s\"", dQuote(thisClass), Class))
}

canCoerce <- function(object, Class) {
  is(object, Class) || !is.null(.coercionMethod(coerce, .registeredClass(object), Class))
}

.withFormals <- function(fn, formals) as.function(c(formals, list(body(fn))), environment(fn))

.coercionOf <- function(def, to) {
  if (is.primitive(def)) def <- as.function(list(from = NULL, as.call(list(def, quote(from)))), baseenv())
  if (length(formals(def)) == 1L) def <- substituteFunctionArgs(def, "from", functionName = "coerce")
  else if (!all(names(formals(def)) %in% c("from", "to", "strict"))) {
    stop("'as' method should have one argument, or match the arguments of coerce(): got  (",
         toString(names(formals(def))), ")", call. = FALSE)
  }
  .withFormals(def, c(alist(from = ), list(to = as.vector(to), strict = TRUE)))
}

.replacementOf <- function(replace, to) {
  if (length(formals(replace)) == 2L) {
    replace <- substituteFunctionArgs(replace, c("from", "value"), functionName = "replace")
  } else if (length(formals(replace)) == 3L) replace <- substituteFunctionArgs(replace, c("from", "to", "value"))
  else stop("a 'replace' function in setAs() or setIs() must have the arguments (from, value)", call. = FALSE)
  .withFormals(replace, c(alist(from = ), list(to = as.vector(to)), alist(value = )))
}

setAs <- function(from, to, def, replace = NULL, where = topenv(parent.frame())) {
  if (from != to && isClassUnion(to) && isTRUE(.extends(from, to))) {
    stop(sprintf("class %s is a class union: 'coerce' relations to a class union are not meaningful", dQuote(to)))
  }
  setMethod("coerce", c(from, to), .coercionOf(def, to), where = where)
  if (!is.null(replace)) setMethod("coerce<-", c(from, to), .replacementOf(replace, to), where = where)
  invisible()
}

makeExtends <- function(Class, coerce = NULL, test = NULL, replace = NULL, by = character(), package,
                        slots = getSlots(classDef1), classDef1 = getClass(Class), classDef2) {
  to <- classDef2@className
  isSimple <- is.null(coerce) && is.null(test) && is.null(replace) && length(by) == 0L
  if (length(by) > 0L) coerce <- eval(bquote(function(from) as(as(from, .(by)), .(to))), topenv())
  if (is.null(replace)) {
    refusal <- sprintf("no 'replace' method was defined for as(x, \"%s\") <- value for class %s", to, dQuote(Class))
    replace <- eval(bquote(function(from, value) stop(.(refusal))), baseenv())
  }
  coerce <- coerce %||% eval(bquote(function(from) .simpleCoerce(from, .(to), TRUE)), topenv())
  .instance(
    if (is.null(test)) "SClassExtension" else "conditionalExtension",
    subClass = classDef1@className, superClass = to, package = if (missing(package)) classDef1@package else package,
    coerce = .withFormals(.coercionOf(coerce, to), alist(from = , strict = TRUE)),
    test = test %||% as.function(alist(object = , TRUE), baseenv()), replace = .replacementOf(replace, to),
    simple = isSimple, by = by, dataPart = FALSE, distance = 1
  )
}

setIs <- function(class1, class2, test = NULL, coerce = NULL, replace = NULL, by = character(),
                  where = topenv(parent.frame()), classDef = getClass(class1, TRUE, where = where),
                  extensionObject = NULL, doComplete = TRUE) {
  for (Class in list(class1, class2)) {
    if (!isClass(Class, where = where)) {
      stop(sprintf("class %s has no visible definition from package or environment %s", dQuote(Class),
                   sQuote(getPackageName(where))))
    }
  }
  superclass <- .storedClass(class2)
  if (classDef@sealed && superclass@sealed && !isClassUnion(class2)) {
    stop(sprintf("cannot create a 'setIs' relation when neither of the classes, %s and %s, is local and modifiable %s",
                 dQuote(class1), dQuote(class2), "in this package"))
  }
  extension <- extensionObject %||%
    makeExtends(class1, coerce, test, replace, by, getPackageName(where), classDef1 = classDef, classDef2 = superclass)
  absent <- setdiff(names(superclass@slots), names(classDef@slots))
  if (extension@simple && length(absent) > 0L) {
    stop(sprintf("class %s cannot extend class %s: class %s is missing slot%s from class %s (%s), and no coerce %s",
                 dQuote(class1), dQuote(class2), dQuote(class1), if (length(absent) > 1L) "s" else "", dQuote(class2),
                 toString(absent), "method was supplied"))
  }
  if (!is.null(coerce) && is.null(replace)) {
    warning(sprintf("there is no automatic definition for 'as(object, \"%s\") <- value' when object has class %s %s",
                    class2, dQuote(class1), "and no 'replace' argument was supplied; replacement will be an error"),
            call. = FALSE)
  }
  .linkClasses(classDef@className, superclass@className, explicit = if (!extension@simple) extension)
  if (isClassUnion(class2) && is.null(superclass@prototype) && isFALSE(.extends("NULL", class2))) {
    superclass@prototype <- .defaultValue(class1)
    .storeClass(superclass)
  }
  for (Class in list(classDef@className, superclass@className)) {
    if (exists(classMetaName(Class), as.environment(where), inherits = FALSE)) .saveClass(Class, where)
  }
  invisible(getClass(class1))
}

# The conversions to the basic classes, which any object inherits.
.basicCoercions <- function() {
  method <- function(to, code) structure(list(.coercionOf(as.function(list(from = NULL, code), topenv()), to)),
                                         names = paste0("ANY#", to))
  vectors <- c("character", "complex", "double", "integer", "list", "logical", "numeric", "expression", "raw")
  others <- c("array", "call", "environment", "function", "matrix", "name", "vector")
  c(
    unlist(lapply(vectors, function(to) method(to, bquote({
      value <- .(as.name(paste0("as.", to)))(from)
      if (strict) attributes(value) <- NULL
      if (!is.object(from) && is.null(dim(from)) && length(value) == length(from)) names(value) <- names(from)
      value
    })))),
    unlist(lapply(others, function(to) method(to, call(paste0("as.", to), quote(from))))),
    method("NULL", quote(invisible(NULL)))[1L], method("ts", quote(stats::as.ts(from))),
    method("S4", quote(.asS4Instance(from))), method("S3", quote(.asS3Instance(from))),
    structure(method("S3", quote(.asS3Instance(from))), names = "oldClass#S3")
  )
}
