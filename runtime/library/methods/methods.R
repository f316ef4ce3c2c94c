# Defining, finding and removing methods.

signature <- function(...) {
  classes <- list(...)
  for (i in seq_along(classes)) {
    if (!is.character(classes[[i]]) || length(classes[[i]]) != 1L) {
      stop(sprintf("bad class specified for element %d (should be a single character string)", i))
    }
  }
  structure(as.character(classes), names = names(classes))
}

.signatureObject <- function(classes, arguments) {
  package <- vapply(classes, function(Class) attr(.storedClass(Class), "package") %||% "", "", USE.NAMES = FALSE)
  package[classes %in% c("ANY", "missing")] <- "methods"
  .instance("signature", as.character(classes), names = arguments[seq_along(classes)], package = package)
}

.methodDefinition <- function(fn, name, arguments, classes, kind = "MethodDefinition") {
  signature <- .signatureObject(classes, arguments)
  if (!is.null(attr(fn, "original"))) {
    return(.setSlots(fn, list(target = signature, defined = signature, generic = name, source = new.env(),
                              class = .withPackage("MethodDefinitionWithTrace", "methods"))))
  }
  .instance(kind, .simpleCoerce(fn, "function", TRUE), target = signature, defined = signature, generic = name)
}

asMethodDefinition <- function(def, signature = list(.anyClassName), sealed = FALSE, fdef = def) {
  if (is.primitive(def) || is(def, "MethodDefinition")) return(def)
  .methodDefinition(def, attr(fdef, "generic") %||% character(), names(signature) %||% formalArgs(fdef),
                    as.character(signature), if (sealed) "SealedMethodDefinition" else "MethodDefinition")
}

.anyClassName <- structure("ANY", package = "methods")

matchSignature <- function(signature, fun, where = baseenv()) {
  arguments <- c(fun@signature)
  if (!is.character(signature) && !is.list(signature)) {
    stop("trying to match a method signature of class ", dQuote(class(signature)),
         "; expects a list or a character vector")
  }
  given <- allNames(signature)
  classes <- vapply(signature, function(Class) c(if (is.character(Class)) Class else Class@className), "")
  if (length(classes) == 0L) return(structure("ANY", names = arguments[1L]))
  if (length(classes) > length(arguments)) {
    stop(sprintf("more elements in the method signature (%d) than in the generic signature (%d) for function %s",
                 length(classes), length(arguments), sQuote(fun@generic)))
  }
  positions <- pmatch(given, arguments)
  if (anyNA(positions[nzchar(given)])) {
    stop(sprintf("there are named arguments (%s) in the method signature that are missing from the generic %s %s",
                 .quotedList(given[nzchar(given) & is.na(positions)], sQuote), "signature, for function",
                 sQuote(fun@generic)))
  }
  positions[is.na(positions)] <- setdiff(seq_along(arguments), positions)[seq_len(sum(is.na(positions)))]
  matched <- replace(rep("ANY", max(positions)), positions, classes)
  matched <- matched[seq_len(max(1L, which(matched != "ANY")))]
  structure(matched, names = arguments[seq_along(matched)])
}

.signatureLabel <- function(signature, sep = ", ") paste0(names(signature), "=\"", signature, "\"", collapse = sep)

# Checks that the signature says nothing of the formals that a method leaves out.
conformMethod <- function(signature, mnames, fnames, f = "<unspecified>", fdef, method) {
  shared <- match(mnames, fnames, 0L)
  start <- sprintf("in method for %s with signature %s: ", sQuote(f), sQuote(.signatureLabel(signature, ",")))
  if (is.unsorted(shared[shared > 0L & mnames != "..." & mnames %in% fdef@signature])) {
    stop(start, "formal arguments in method and generic do not appear in the same order", call. = FALSE)
  }
  omitted <- setdiff(fdef@signature, mnames)
  classes <- signature[intersect(omitted, names(signature))]
  classes <- classes[!classes %in% c("ANY", "missing")]
  if (length(classes) > 0L) {
    stop(start, "formal arguments (", paste0(names(classes), " = \"", classes, "\"", collapse = ", "),
         ") omitted in the method definition cannot be in the signature")
  }
  signature
}

.isEmpty <- function(default) identical(default, quote(expr = ))

rematchDefinition <- function(definition, generic, mnames, fnames, signature) {
  added <- setdiff(mnames, fnames)
  if (length(added) > 0L && !"..." %in% fnames) {
    stop(sprintf("methods can add arguments to the generic %s only if '...' is an argument to the generic",
                 sQuote(generic@generic)))
  }
  if (length(added) == 0L && "..." %in% mnames && identical(mnames, intersect(fnames, mnames))) {
    formals <- formals(generic)
    formals[mnames] <- formals(definition)
    return(.withFormals(definition, formals))
  }
  passed <- fnames[fnames %in% mnames | fnames == "..."]
  forward <- .callOfFormals(quote(.local), passed)
  leading <- passed[seq_len(match("...", passed, length(passed) + 1L) - 1L)]
  if (!identical(leading, mnames[seq_along(leading)])) names(forward) <- c("", ifelse(passed == "...", "", passed))
  local <- call("<-", quote(.local), .simpleCoerce(definition, "function", TRUE))
  formals <- formals(generic)
  shared <- Filter(function(name) !.isEmpty(formals(definition)[[name]]) && !.isEmpty(formals[[name]]),
                   intersect(mnames, fnames))
  formals[shared] <- formals(definition)[shared]
  as.function(c(formals, call("{", local, forward)), environment(definition))
}

isRematched <- function(definition) {
  code <- body(definition)
  is(code, "{") && length(code) == 3L && is(code[[2L]], "<-") && identical(code[[2L]][[2L]], quote(.local))
}

unRematchDefinition <- function(definition) {
  if (!isRematched(definition)) return(definition)
  local <- eval(body(definition)[[2L]][[3L]], environment(definition))
  if (isS4(definition)) setDataPart(definition, local) else local
}

# A method with the generic's formals. Where it has no default for one, it takes the generic's.
.conformed <- function(definition, fdef, signature) {
  fnames <- formalArgs(fdef)
  mnames <- formalArgs(definition)
  if (!identical(mnames, fnames)) definition <- rematchDefinition(definition, fdef, mnames, fnames, signature)
  formals <- formals(definition)
  inherited <- vapply(formals, .isEmpty, NA) & !vapply(formals(fdef), .isEmpty, NA)
  if (!any(inherited)) return(definition)
  formals[inherited] <- formals(fdef)[inherited]
  .withFormals(definition, formals)
}

.genericForMethod <- function(f, where, call) {
  generic <- getGeneric(f, where = where)
  existing <- if (is.character(f)) get0(f, where, mode = "function")
  if (!is.null(generic) && (is.null(existing) || isS4(existing) || generic@package %in% c("base", "methods") &&
                            !is.null(.internalGeneric(f)))) {
    return(generic)
  }
  if (is.null(existing)) .stopIn(call, "no existing definition for function ", sQuote(f))
  home <- .homePackage(existing)
  if (is.primitive(existing) || isFALSE(.implicitGenerics[[paste0(f, ":", home)]])) {
    .stopIn(call, "methods may not be defined for ", if (is.primitive(existing)) "primitive ", "function ", sQuote(f),
            " in this version of R")
  }
  if (!is.null(generic) && generic@package != home && home != getPackageName(where)) return(generic)
  if (!is.null(generic) && environmentIsLocked(where)) return(generic)
  if (home == getPackageName(where)) {
    message("Creating a generic function from function ", sQuote(f), " in ", .placeLabel(where))
  } else if (!"UseMethod" %in% all.names(body(existing))) .noteCreation(f, home, where)
  suppressMessages(setGeneric(f, where = where))
  get(f, where)
}

setMethod <- function(f, signature = character(), definition, where = topenv(parent.frame()), valueClass = NULL,
                      sealed = FALSE) {
  where <- as.environment(where)
  fdef <- .genericForMethod(f, where, sys.call())
  f <- c(fdef@generic)
  signature <- matchSignature(signature, fdef)
  if (isSealedMethod(f, signature, fdef)) {
    stop(sprintf("the method for function %s and signature %s is sealed and cannot be re-defined", sQuote(f),
                 .signatureLabel(signature)))
  }
  if (is.null(definition)) return(invisible(if (removeMethod(fdef, signature, where)) f))
  if (!is.function(definition)) {
    stop("a method must be a function, not an object of class ", dQuote(class(definition)[1L]))
  }
  unknown <- Filter(Negate(isClass), unique(signature))
  if (length(unknown) > 0L) {
    message(sprintf("in method for %s with signature %s: no definition for class%s %s", sQuote(f),
                    sQuote(paste0("\"", signature, "\"", collapse = ",")), if (length(unknown) > 1L) "es" else "",
                    .quotedList(unknown, dQuote)))
  }
  fnames <- formalArgs(fdef)
  if (is.primitive(definition)) {
    definition <- as.function(c(formals(fdef), .callOfFormals(definition, fnames)), baseenv())
  }
  mnames <- formalArgs(definition)
  if (length(mnames) == 1L && length(fnames) == 1L && mnames != fnames && mnames != "..." && fnames != "...") {
    warning(sprintf("For function %s, signature %s: argument in method definition changed from (%s) to (%s)",
                    sQuote(f), sQuote(paste(signature, collapse = ", ")), mnames, fnames), call. = FALSE)
    definition <- substituteFunctionArgs(definition, fnames, silent = TRUE)
  } else if (!identical(mnames, fnames)) signature <- conformMethod(signature, mnames, fnames, f, fdef, definition)
  method <- .methodDefinition(.conformed(definition, fdef, signature), fdef@generic, fdef@signature, signature,
                              if (sealed) "SealedMethodDefinition" else "MethodDefinition")
  .addMethod(fdef, signature, method)
  table <- get0(.tableName(fdef), where, inherits = FALSE) %||% new.env()
  for (holder in list(table, environment(fdef)$.MTable)) assign(paste(signature, collapse = "#"), method, holder)
  .assignMetadata(.tableName(fdef), table, where)
  invisible(f)
}

setReplaceMethod <- function(f, ..., where = topenv(parent.frame())) setMethod(paste0(f, "<-"), ..., where = where)

cacheMethod <- function(f, sig, def, args = names(sig), fdef, inherited = FALSE) {
  .addMethod(if (missing(fdef)) getGeneric(f, TRUE) else fdef, as.character(sig), def)
}

isSealedMethod <- function(f, signature, fdef = getGeneric(f, FALSE, where = where), where = topenv(parent.frame())) {
  if (is.null(fdef)) return(FALSE)
  if (!is.primitive(fdef@default)) return(is(.exactMethod(fdef, signature), "SealedMethodDefinition"))
  isBasic <- function(Class) {
    !is.na(Class) && Class != "ANY" && (.isBasicClass(Class) || Class %in% c("vector", "missing"))
  }
  isBinary <- f %in% c("%*%", "crossprod", "tcrossprod") || "Ops" %in% unlist(getGroup(fdef, TRUE)) ||
    startsWith(f, "[") && !signature[2L] %in% c(NA, "ANY")
  isBasic(signature[1L]) && (!isBinary || isBasic(signature[2L]))
}

.withoutAny <- function(labels) sub("(#ANY)+$", "", labels)

.labelOf <- function(signature) .withoutAny(paste(signature, collapse = "#"))

.exactMethod <- function(generic, signature) {
  found <- .selectedMethod(generic, as.character(signature), FALSE)
  if (!is.null(found) && (is.primitive(found$method) || found$method@generic == generic@generic)) {
    .shownMethod(generic, found)
  }
}

# The method with its signatures as long as those of the generic's other methods.
.shownMethod <- function(generic, found) {
  if (is.primitive(found$method)) return(found$method)
  slots <- lapply(found[c("target", "defined")], .signatureObject, generic@signature)
  owner <- attr(found$method, "generic")
  if (length(owner) && owner != generic@generic) slots$generic <- structure(owner, orig = generic@generic)
  .setSlots(found$method, slots)
}

getMethod <- function(f, signature = character(), where = topenv(parent.frame()), optional = FALSE, mlist, fdef) {
  if (missing(fdef)) fdef <- getGeneric(f, !optional, where)
  if (is.null(fdef)) return(NULL)
  signature <- matchSignature(signature, fdef)
  method <- .exactMethod(fdef, signature)
  if (is.null(method) && !optional) {
    stop(sprintf("no method found for function '%s' and signature %s", fdef@generic, toString(signature)))
  }
  method
}

existsMethod <- function(f, signature = character(), where = topenv(parent.frame())) {
  if (missing(where)) return(!is.null(getMethod(f, signature, where, optional = TRUE)))
  table <- getMethodsMetaData(f, where)
  !is.null(table) && .labelOf(matchSignature(signature, getGeneric(f, where = where))) %in% .withoutAny(names(table))
}

selectMethod <- function(f, signature, optional = FALSE, useInherited = TRUE,
                         mlist = if (!is.null(fdef)) getMethodsForDispatch(fdef), fdef = getGeneric(f, !optional),
                         verbose = FALSE, doCache = FALSE) {
  if (missing(fdef)) fdef <- getGeneric(f, !optional, topenv(parent.frame()))
  if (is.null(fdef)) return(NULL)
  if (is.environment(signature)) signature <- unlist(mget(intersect(fdef@signature, names(signature)), signature))
  classes <- if (identical(c(fdef@signature), "...")) as.character(signature) else matchSignature(signature, fdef)
  if (fdef@generic == "coerce" && missing(useInherited)) useInherited <- c(TRUE, FALSE)
  found <- .selectedMethod(fdef, classes, useInherited, doCache && all(useInherited))
  if (verbose) {
    cat("* signature ", toString(classes), ": selected ", toString(found$defined %||% "no method"), "\n", sep = "")
  }
  if (length(found$rivals) > 0L && !doCache) {
    .noteAmbiguity(fdef@generic, paste(found$target, collapse = "#"),
                   c(paste(found$defined, collapse = "#"), found$rivals))
  }
  if (!is.null(found)) .shownMethod(fdef, found)
  else if (!optional) {
    stop("no method found for signature ", toString(c(classes,
                                                      rep("ANY", max(0L, .signatureLength(fdef) - length(classes))))))
  }
}

hasMethod <- function(f, signature = character(), where = .genEnv(f, topenv(parent.frame()))) {
  generic <- getGeneric(f, where = if (missing(where)) topenv(parent.frame()) else where)
  if (is.null(generic)) FALSE
  else if (length(signature) == 0L) length(.definedMethods(generic)) > 0L
  else {
    found <- .selectedMethod(generic, matchSignature(signature, generic))
    !is.null(found) && !is.primitive(found$method)
  }
}

hasMethods <- function(f, where, package = "") {
  generic <- getGeneric(f, where = if (missing(where)) topenv(parent.frame()) else where, package = package)
  if (is.null(generic)) FALSE
  else if (missing(where)) any(!vapply(.definedMethods(generic), is.primitive, NA))
  else exists(.tableName(generic), as.environment(where), inherits = FALSE)
}

getMethodsMetaData <- function(f, where = topenv(parent.frame())) {
  generic <- getGeneric(f, where = where)
  if (!is.null(generic)) get0(.tableName(generic), as.environment(where), inherits = FALSE)
}

assignMethodsMetaData <- function(f, value, fdef, where) .assignMetadata(.tableName(fdef), value, where)

getMethodsForDispatch <- function(fdef, inherited = FALSE) {
  list2env(c(.definedMethods(fdef), if (inherited) .usedMethods(fdef)), envir = new.env())
}

.usedMethods <- function(generic) lapply(.inheritedMethods(generic), function(found) .shownMethod(generic, found))

findMethod <- function(f, signature, where = topenv(parent.frame())) {
  Filter(function(env) existsMethod(f, signature, env),
         if (missing(where)) .enclosures(where) else list(as.environment(where)))
}

removeMethod <- function(f, signature = character(), where = topenv(parent.frame())) {
  generic <- getGeneric(f, where = where)
  if (is.null(generic)) {
    warning(sprintf("generic function %s not found", sQuote(f)))
    return(FALSE)
  }
  signature <- matchSignature(signature, generic)
  if (!.dropMethod(generic, signature)) {
    warning(sprintf("no method found for function %s and signature %s", sQuote(generic@generic),
                    .quotedList(signature)))
    return(FALSE)
  }
  for (table in c(getMethodsMetaData(generic, where), environment(generic)$.MTable)) {
    rm(list = names(table)[.withoutAny(names(table)) == .labelOf(signature)], envir = table)
  }
  TRUE
}

removeMethods <- function(f, where = topenv(parent.frame()), all = missing(where)) {
  generic <- getGeneric(f, where = where)
  if (is.null(generic)) {
    warning(sprintf("%s is not an S4 generic function in environment %s; methods not removed", sQuote(f),
                    sQuote(getPackageName(where))))
    return(FALSE)
  }
  for (label in names(getMethodsMetaData(generic, where))) removeMethod(generic, strsplit(label, "#")[[1L]], where)
  if (!is(get0(f, as.environment(where), inherits = FALSE), "genericFunction")) return(TRUE)
  removeGeneric(f, where)
  if (is.function(generic@default) && generic@package == getPackageName(where)) {
    message("Restoring default function definition of ", sQuote(f))
    assign(f, generic@default@.Data, where)
  }
  TRUE
}

requireMethods <- function(functions, signature, message = "", where = topenv(parent.frame())) {
  for (f in functions) {
    generic <- getGeneric(f, TRUE, where)
    refusal <- sprintf("a method for %s is required for this class%s", sQuote(f),
                       if (nzchar(message)) paste(":", message) else "")
    setMethod(f, signature, as.function(c(formals(generic), call("stop", refusal)), baseenv()), where)
  }
  invisible()
}

.stopForNoMethod <- function(classes, fdef) {
  arguments <- sprintf('%s = "%s"', fdef@signature[seq_along(classes)], unlist(classes))
  stop("unable to find an inherited method for function ", sQuote(fdef@generic), " for signature ",
       sQuote(paste(arguments, collapse = ", ")), call. = FALSE)
}

.noteAmbiguity <- function(f, target, labels) {
  message("Note: method with signature ", sQuote(labels[1L]), " chosen for function ", sQuote(f),
          ",\n target signature ", sQuote(target), ".\n ", .quotedList(labels[-1L]), " would also be valid")
}
