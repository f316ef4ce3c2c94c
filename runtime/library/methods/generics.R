# Defining and finding generic functions.

.callOfFormals <- function(fn, names) {
  arguments <- lapply(names, as.name)
  isAfterDots <- seq_along(names) > match("...", names, length(names))
  if (any(isAfterDots)) names(arguments) <- ifelse(isAfterDots, names, "")
  as.call(c(list(fn), arguments))
}

generic.skeleton <- function(name, fdef, fdefault) {
  if (is.null(fdefault)) {
    refusal <- call("stop", sprintf("invalid call in method dispatch to '%s' (no default method)", name), domain = NA)
    fdefault <- as.function(c(formals(fdef), refusal), baseenv())
  }
  .callOfFormals(fdefault, formalArgs(fdef))
}

makeStandardGeneric <- function(f, fdef) {
  body <- if (is.primitive(fdef)) call("standardGeneric", c(f), fdef) else call("standardGeneric", c(f))
  as.function(c(formals(args(fdef)), body), environment(fdef) %||% baseenv())
}

.callsStandardGeneric <- function(fn) !is.primitive(fn) && "standardGeneric" %in% all.names(body(fn))

.isStandardBody <- function(code) {
  while (is.call(code) && identical(code[[1L]], quote(`{`)) && length(code) == 2L) code <- code[[2L]]
  is.call(code) && identical(code[[1L]], quote(standardGeneric))
}

.valueClassTest <- function(object, classes, fname) {
  if (length(classes) == 0L || any(vapply(classes, function(Class) is(object, Class), NA))) return(object)
  stop(sprintf("invalid value from generic function %s, class %s, expected %s", sQuote(fname),
               dQuote(class(object)[1L]), paste(dQuote(classes), collapse = " or ")))
}

.genericSignature <- function(f, arguments, signature) {
  if (length(signature) == 0L) signature <- if (identical(arguments, "...")) "..." else setdiff(arguments, "...")
  if (length(signature) == 0L) stop("no suitable arguments to dispatch methods in this function", call. = FALSE)
  if (!all(signature %in% arguments)) {
    stop("non-argument found in the signature: ", toString(setdiff(signature, arguments)), call. = FALSE)
  }
  if ("..." %in% signature && length(signature) > 1L) {
    stop("the \"...\" argument can only be in a signature by itself", call. = FALSE)
  }
  signature
}

makeGeneric <- function(f, fdef, fdefault = fdef, group = list(), valueClass = character(),
                        package = getPackageName(environment(fdef)), signature = NULL, genericFunction = NULL,
                        simpleInheritanceOnly = NULL) {
  force(package)
  if (missing(fdefault) && .callsStandardGeneric(fdef)) fdefault <- NULL
  force(fdefault)
  if (!.callsStandardGeneric(fdef)) fdef <- makeStandardGeneric(f, fdef)
  name <- .withPackage(f, package)
  signature <- .genericSignature(f, formalArgs(fdef), signature)
  if (isTRUE(simpleInheritanceOnly)) attr(signature, "simpleOnly") <- TRUE
  kind <- if (.isStandardBody(body(fdef))) "standardGeneric" else "nonstandardGenericFunction"
  if (length(valueClass) > 0L) {
    checked <- call("{", call("<-", quote(ans), body(fdef)), call(".valueClassTest", quote(ans), valueClass, c(f)))
    fdef <- base::`body<-`(fdef, value = checked)
  }
  methods <- new.env()
  if (is.function(fdefault) && !is.primitive(fdefault)) {
    fdefault <- .methodDefinition(fdefault, name, signature[1L], "ANY", "derivedDefaultMethod")
  }
  if (!is.null(fdefault)) methods$ANY <- fdefault
  environment(fdef) <- list2env(parent = environment(fdef), list(
    .Generic = name, .MTable = methods, .AllMTable = methods, .SigArgs = lapply(signature, as.name), .SigLength = 1L
  ))
  generic <- .instance(kind, .simpleCoerce(fdef, "function", TRUE), generic = name, package = package,
                       group = as.list(group), valueClass = valueClass, signature = signature, default = fdefault,
                       skeleton = generic.skeleton(f, fdef, fdefault))
  if (is.null(genericFunction)) generic else .replacePart(genericFunction, "genericFunction", generic)
}

.placeLabel <- function(where) {
  package <- getPackageName(where)
  if (package == ".GlobalEnv") "the global environment" else paste("package", sQuote(package))
}

.homePackage <- function(fn) if (is.primitive(fn)) "base" else getPackageName(topenv(environment(fn)))

setGeneric <- function(name, def = NULL, group = list(), valueClass = character(), where = topenv(parent.frame()),
                       package = NULL, signature = NULL, useAsDefault = NULL, genericFunction = NULL,
                       simpleInheritanceOnly = NULL) {
  if (!is.character(name) || length(name) != 1L || !nzchar(name)) {
    stop("invalid 'name' argument for generic function in 'setGeneric': expected a non-empty string")
  }
  where <- as.environment(where)
  existing <- get0(name, where, mode = "function") %||% get0(name, parent.frame(), mode = "function")
  if (!is.null(.internalGeneric(name)) && (is.null(def) || is.primitive(get(name, baseenv())))) {
    if (is.null(def)) return(name)
    stop(sQuote(name), " dispatches internally;  methods can be defined, but the generic function is implicit, ",
         "and cannot be changed.")
  }
  if (is.null(def) && is.null(existing) && is.function(useAsDefault)) {
    def <- useAsDefault
    body(def) <- call("standardGeneric", name)
  }
  if (is.null(def) && (is.null(existing) || is.primitive(existing))) {
    stop(sprintf("must supply a function skeleton for %s, explicitly or via an existing function", sQuote(name)))
  }
  own <- getPackageName(where)
  isPlain <- length(group) + length(valueClass) == 0L && is.null(genericFunction) && !is.function(useAsDefault) &&
    !isFALSE(useAsDefault) && is.null(simpleInheritanceOnly)
  wasGeneric <- is(existing, "genericFunction")
  home <- if (wasGeneric) existing@package else if (!is.null(existing)) .homePackage(existing)
  isForeign <- !is.null(home) && home != own
  implicit <- if (isForeign || !is.null(existing) && is.null(def)) {
    if (wasGeneric) existing else .implicitGenericOf(name, existing, home)
  }
  isImplicit <- is(implicit, "genericFunction") && isPlain && (is.null(package) || package == home) &&
    (is.null(signature) || identical(signature, c(implicit@signature))) &&
    (is.null(def) || identical(formalArgs(def), formalArgs(implicit)) && .isStandardBody(body(def)))
  if (isImplicit) {
    generic <- implicit
    if (!isForeign && !wasGeneric) .forgetGeneric(generic)
    if (isForeign && own != ".GlobalEnv" && !wasGeneric) .noteCreation(name, home, where)
  } else {
    default <- if (wasGeneric) existing@default else existing
    if (is.null(def)) def <- if (wasGeneric) .simpleCoerce(existing, "function", TRUE) else existing
    else if (!.callsStandardGeneric(def)) default <- def
    else if (!is.null(default)) {
      compared <- if (isForeign) TRUE else 1L
      if (!identical(formalArgs(def)[compared], formalArgs(args(default))[compared])) default <- NULL
    }
    if (is.function(useAsDefault)) default <- useAsDefault else if (isFALSE(useAsDefault)) default <- NULL
    if (isForeign && is.null(package)) {
      message(sprintf("Creating a new generic function for %s in %s", sQuote(name), .placeLabel(where)))
    }
    generic <- makeGeneric(name, def, default, group, valueClass, package %||% own, signature, genericFunction,
                           simpleInheritanceOnly)
    .forgetGeneric(generic)
  }
  .installGeneric(generic, where, isNew = !isImplicit)
  name
}

.noteCreation <- function(name, package, where) {
  message(sprintf("Creating a generic function for %s from package %s in %s", sQuote(name), sQuote(package),
                  .placeLabel(where)))
}

.tableName <- function(generic) paste0(".__T__", generic@generic, ":", generic@package)

.installGeneric <- function(generic, where, isNew = TRUE) {
  assign(generic@generic, generic, where)
  .registerGeneric(generic)
  if (isNew || !exists(.tableName(generic), where, inherits = FALSE)) {
    .assignMetadata(.tableName(generic), new.env(), where)
  }
  for (name in generic@group) {
    group <- getGeneric(name, where = where)
    if (!is(group, "groupGenericFunction") || generic@generic %in% unlist(group@groupMembers)) next
    .addedMembers[[name]] <- union(.addedMembers[[name]], generic@generic)
  }
}

# The generics that have joined each group since it was defined.
.addedMembers <- new.env()

.asGroupGeneric <- function(generic, members) {
  .setSlots(generic, list(groupMembers = as.list(members), class = .withPackage("groupGenericFunction", "methods")))
}

setGroupGeneric <- function(name, def = NULL, group = list(), valueClass = character(), knownMembers = list(),
                            package = getPackageName(where), where = topenv(parent.frame())) {
  def <- def %||% getFunction(name, where = where)
  refusal <- sprintf("function %s is a group generic; do not call it directly", sQuote(name))
  generic <- makeGeneric(name, makeStandardGeneric(name, def), NULL, group, valueClass, package)
  generic <- .asGroupGeneric(setDataPart(generic, base::`body<-`(generic@.Data, value = call("stop", refusal))),
                             knownMembers)
  .forgetGeneric(generic)
  .installGeneric(generic, as.environment(where))
  name
}

getGeneric <- function(f, mustFind = FALSE, where, package = "") {
  if (is(f, "genericFunction")) return(f)
  if (is.primitive(f)) f <- .primitiveName(f)
  if (!is.character(f) || length(f) != 1L) {
    if (is.function(f) && !mustFind) return(NULL)
    stop("argument 'f' must be a generic function or the name of one; got an object of class ", dQuote(class(f)[1L]))
  }
  if (missing(where)) where <- topenv(parent.frame())
  if (!nzchar(package)) package <- packageSlot(f) %||% ""
  visible <- .visibleGeneric(f, where, package)
  generic <- visible %||% .internalGeneric(f) %||% .knownGeneric(f, package) %||% .visibleGeneric(f, topenv(), "")
  if (is.null(generic) && mustFind) stop("no generic function found for ", sQuote(f))
  generic
}

.visibleGeneric <- function(f, where, package) {
  for (env in .environmentsWith(f, where)) {
    found <- env[[f]]
    if (is(found, "genericFunction") && (!nzchar(package) || found@package == package)) return(found)
  }
  NULL
}

.primitiveName <- function(fn) sub("^.*\\.Primitive\\(\"(.*)\"\\)$", "\\1", deparse(fn))

isGeneric <- function(f, where = topenv(parent.frame()), fdef = NULL, getName = FALSE) {
  generic <- if (is.null(fdef)) getGeneric(f, where = where) else if (isS4(fdef) || is.primitive(fdef)) getGeneric(fdef)
  if (is.null(generic)) return(FALSE)
  name <- c(generic@generic)
  isPresent <- if (generic@package == "base" && !is.null(.internalGeneric(name))) {
    isDefault <- function(method) is.primitive(method) || is(method, "derivedDefaultMethod")
    hasMethods <- function(f) !all(vapply(.definedMethods(getGeneric(f)), isDefault, NA))
    name %in% .initialPrimitiveGenerics || any(vapply(c(name, .groupOf(name)), hasMethods, NA))
  } else {
    !is.null(fdef) || missing(where) || !is.null(.visibleGeneric(f, where, ""))
  }
  if (isPresent && getName) generic@generic else isPresent
}

isGroup <- function(f, where = topenv(parent.frame()), fdef = getGeneric(f, where = where)) {
  is(fdef, "groupGenericFunction")
}

getGroup <- function(fdef, recursive = FALSE, where = topenv(parent.frame())) {
  generic <- getGeneric(fdef, where = where)
  groups <- if (is.null(generic)) list() else generic@group
  if (recursive) c(groups, unlist(lapply(groups, getGroup, TRUE, where), recursive = FALSE)) else groups
}

getGroupMembers <- function(group, recursive = FALSE, character = TRUE) {
  generic <- getGeneric(group, where = topenv(parent.frame()))
  if (!is(generic, "groupGenericFunction")) {
    warning(sprintf("%s is not a group generic function (or not visible)", sQuote(group)))
    return(character())
  }
  members <- c(as.character(generic@groupMembers), .addedMembers[[generic@generic]])
  if (recursive) members <- c(members, unlist(lapply(Filter(isGroup, members), getGroupMembers, TRUE)))
  if (character) members else as.list(members)
}

removeGeneric <- function(f, where = topenv(parent.frame())) {
  home <- Find(function(env) is(env[[f]], "genericFunction"), .environmentsWith(f, where))
  if (is.null(home)) {
    warning(sprintf("generic function %s not found for removal", sQuote(f)))
    return(FALSE)
  }
  generic <- home[[f]]
  tables <- intersect(.tableName(generic), names(home))
  .abandonMethods(home, tables)
  rm(list = c(f, tables), envir = home)
  if (generic@package == getPackageName(home) || length(.definedMethods(generic)) <= 1L) .forgetGeneric(generic)
  TRUE
}

.genericKeys <- function(where) {
  if (!missing(where)) return(substring(.metadataNames(where, ".__T__"), 7L))
  for (name in .ownGenerics) .registerGeneric(get(name))
  keys <- unique(c(paste0(.initialPrimitiveGenerics, ":base"), .knownGenerics()))
  keys[order(sub(":[^:]*$", "", keys))]
}

getGenerics <- function(where, searchForm = FALSE) {
  keys <- .genericKeys(where)
  package <- sub("^.*:", "", keys)
  if (searchForm) package <- ifelse(package == ".GlobalEnv", package, paste0("package:", package))
  .instance("ObjectsWithPackage", sub(":[^:]*$", "", keys), package = package)
}

# Methods are chosen afresh whenever a class or method changes, so there is never anything to reset.
resetGeneric <- function(f, fdef = getGeneric(f, where = where), mlist = getMethodsForDispatch(fdef),
                         where = topenv(parent.frame()), deflt = finalDefaultMethod(mlist)) {
  if (!is(fdef, "genericFunction")) stop(sprintf("error in updating generic function %s; it is not generic", sQuote(f)))
  f
}

setPrimitiveMethods <- function(f, fdef, code, generic, mlist = get(".Methods", envir = environment(generic))) {
  invisible(.enablePrimitiveMethods(f, if (is.logical(code)) code else code %in% c("set", "reset")))
}
