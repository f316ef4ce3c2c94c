# Defining classes: setClass and the parts it is made of.

.withPackage <- function(name, package) `attr<-`(as.vector(name), "package", package)

.stopIn <- function(call, ...) stop(simpleError(paste0(...), call))

.quotedList <- function(names, quote = function(x) dQuote(x, FALSE)) paste(quote(names), collapse = ", ")

.newExternalptr <- function() .nullPointer

# A serialized external pointer, which is restored as a null one.
.nullPointer <- unserialize(charToRaw("A\n2\n262658\n131840\n22\n254\n254\n"))

# Metadata is kept where the definition was made, so that it is saved with a package or a workspace.
.assignMetadata <- function(name, value, where) {
  where <- as.environment(where)
  if (!exists(name, where, inherits = FALSE)) {
    if (!environmentIsLocked(where)) assign(name, value, where)
  } else if (bindingIsLocked(name, where)) {
    unlockBinding(name, where)
    assign(name, value, where)
    lockBinding(name, where)
  } else assign(name, value, where)
}

.saveClass <- function(Class, where) .assignMetadata(classMetaName(Class), .classDefinition(Class), where)

# The name of a class with its package, from a name, a generator or a definition.
.nameOfClass <- function(Class) {
  known <- .storedClass(Class)
  if (is.null(known)) Class else known@className
}

representation <- function(...) {
  parts <- list(...)
  for (i in seq_along(parts)) {
    if (!is.character(parts[[i]]) || length(parts[[i]]) != 1L) {
      stop(sprintf("element %d of the representation was not a single character string", i))
    }
  }
  names <- allNames(parts)
  superclasses <- as.character(parts[!nzchar(names)])
  if (anyDuplicated(superclasses)) {
    stop("duplicate class names among superclasses: ", .quotedList(superclasses[duplicated(superclasses)], dQuote))
  }
  repeated <- names[nzchar(names) & duplicated(names)]
  if (length(repeated) > 0L) {
    stop("duplicated slot name", if (length(repeated) > 1L) "s", ": ", .quotedList(repeated, sQuote))
  }
  parts
}

prototype <- function(...) .prototypeDefinition(list(...))

.prototypeDefinition <- function(parts) {
  isNamed <- nzchar(allNames(parts))
  if (sum(!isNamed) > 1L) stop("only one data object (unnamed argument to prototype) allowed", call. = FALSE)
  hasData <- any(!isNamed)
  slots <- parts[isNamed]
  object <- if (hasData) parts[!isNamed][[1L]] else defaultPrototype()
  if (length(slots) > 0L) object <- .setSlots(object, slots)
  .instance("classPrototypeDef", object = object, slots = as.character(names(slots)), dataPart = hasData)
}

defaultPrototype <- function() .setSlots(NULL, list())

newEmptyObject <- function() defaultPrototype()

validSlotNames <- function(names) {
  if ("class" %in% names) stop("\"class\" is a reserved slot name and cannot be redefined")
  names
}

# A `slots` or `fields` argument as a named list.
.classesByName <- function(given, what) {
  if (is.character(given) && is.null(names(given))) given <- structure(rep("ANY", length(given)), names = given)
  if (length(given) > 0L && !all(nzchar(allNames(given)))) {
    stop(sprintf("%s names must be nonempty and distinct", what), call. = FALSE)
  }
  if (anyDuplicated(names(given))) {
    stop(sprintf("All %s names must be distinct in:\n%s", what, deparse1(given)), call. = FALSE)
  }
  as.list(given)
}

# Types that cannot carry attributes of their own are held in the slot .xData of these classes.
.wrapperClasses <- c(environment = ".environment", externalptr = ".externalptr", name = ".name", "NULL" = ".NULL")

.isDataClass <- function(Class) {
  if (.isBasicClass(Class) || Class %in% c("vector", "structure", "language")) return(TRUE)
  definition <- .storedClass(Class)
  if (!is(definition, "ClassUnionRepresentation") || definition@package == "methods") return(FALSE)
  members <- .selectSuperClasses(getClassDef(Class)@subclasses, simpleOnly = FALSE)
  members <- Filter(function(member) !identical(c(.storedClass(member)@slots[[".Data"]]), c(Class)), members)
  length(members) > 0L && !any(members %in% names(.wrapperClasses)) && all(vapply(members, .isDataClass, NA))
}

# The class's own slots followed by those it inherits, the data part first.
.allSlots <- function(name, slots, superClasses, isBasic = FALSE) {
  blamed <- quote(reconcilePropertiesAndPrototype(name, slots, prototype, superClasses, where))
  dataClass <- slots[[".Data"]]
  slots[[".Data"]] <- NULL
  for (superclass in superClasses) {
    definition <- .storedClass(superclass)
    if (is.null(definition)) {
      .stopIn(blamed, "no definition was found for superclass ", dQuote(superclass), " in the specification of class ",
              dQuote(name))
    }
    inherited <- definition@slots
    data <- if (.isDataClass(superclass) && !superclass %in% names(.wrapperClasses)) superclass
      else inherited[[".Data"]]
    if (is.null(dataClass)) dataClass <- data
    else if (!is.null(data) && !isBasic && !isTRUE(.extends(dataClass, data))) {
      if (isTRUE(.extends(data, dataClass))) dataClass <- data
      else warning(sprintf("more than one possible class for the data part: using \"%s\" rather than \"%s\"",
                           dataClass, data), call. = FALSE)
    }
    for (slot in setdiff(names(inherited), ".Data")) {
      if (is.null(slots[[slot]])) slots[[slot]] <- inherited[[slot]]
      else if (isFALSE(.extends(slots[[slot]], inherited[[slot]]))) {
        .stopIn(blamed, "Definition of slot ", sQuote(slot), ", in class ", dQuote(name), ", as ",
                dQuote(slots[[slot]]),
                " conflicts with definition, inherited from class ", dQuote(superclass), ", as ",
                dQuote(inherited[[slot]]))
      }
    }
  }
  slots <- c(if (!is.null(dataClass)) list(.Data = dataClass), slots)
  if (length(slots) == 0L) list()
  else if (isBasic) lapply(slots, .withPackage, "methods") else lapply(slots, .nameOfClass)
}

# What a slot of that class holds when nothing else is said.
.defaultValue <- function(Class) {
  definition <- .storedClass(Class)
  if (is.null(definition)) NULL
  else if (definition@virtual || .isBasicClass(Class)) definition@prototype
  else .prototypeInstance(Class)
}

.slotsOfPrototype <- function(object, names = base::names(attributes(object))) {
  names <- intersect(names, setdiff(base::names(attributes(object)), "class"))
  structure(lapply(names, function(name) slot(object, name)), names = names)
}

.makePrototype <- function(name, slots, superClasses, prototype) {
  dataClass <- slots[[".Data"]]
  named <- setdiff(names(slots), ".Data")
  values <- list()
  data <- NULL
  for (superclass in rev(superClasses)) {
    definition <- .storedClass(superclass)
    inherited <- .slotsOfPrototype(definition@prototype, names(definition@slots))
    values[names(inherited)] <- inherited
    isCarrier <- !is.null(definition@slots[[".Data"]]) || .isDataClass(superclass) || isXS3Class(definition)
    if (isCarrier && !typeof(definition@prototype) %in% c("S4", "NULL", "symbol")) data <- definition@prototype
  }
  if (is.list(prototype) && !is.object(prototype) && (is.null(dataClass) || any(names(prototype) %in% named))) {
    unknown <- setdiff(names(prototype), c("", names(slots)))
    if (length(unknown) > 0L) {
      stop("The prototype for class ", dQuote(name), " has undefined slot(s): ", toString(sQuote(unknown, FALSE)),
           call. = FALSE)
    }
    prototype <- .prototypeDefinition(prototype)
  }
  given <- list()
  if (is(prototype, "classPrototypeDef")) {
    unknown <- setdiff(prototype@slots, names(slots))
    if (length(unknown) > 0L) {
      .stopIn(quote(reconcilePropertiesAndPrototype(name, slots, prototype, superClasses, where)),
              "named elements of prototype do not correspond to slot name", if (length(unknown) > 1L) "s", ": ",
              .quotedList(unknown))
    }
    given <- .slotsOfPrototype(prototype@object, named)
    if (prototype@dataPart && typeof(prototype@object) != "S4") data <- prototype@object
    if (".Data" %in% prototype@slots) data <- attr(prototype@object, ".Data")
  } else if (!is.null(prototype)) {
    if (length(slots) == 0L) return(prototype)
    given <- .slotsOfPrototype(prototype, named)
    if (typeof(prototype) != "S4") data <- prototype
  }
  values[names(given)] <- given
  fits <- function(slot) is.null(.storedClass(slots[[slot]])) || is(values[[slot]], slots[[slot]])
  misfits <- Filter(Negate(fits), names(given))
  if (length(misfits) > 0L) {
    .stopIn(quote(makePrototypeFromClassDef(properties, ClassDef, immediate, where)),
            "in making the prototype for class ", dQuote(name),
            " elements of the prototype failed to match the corresponding slot class: ",
            paste0(misfits, " (class \"", unlist(slots[misfits]), "\" )", collapse = ", "))
  }
  for (slot in named) {
    isNarrowed <- slot %in% names(values) && !fits(slot) &&
      (typeof(values[[slot]]) != "S4" || is.object(values[[slot]]))
    if (isNarrowed || !slot %in% names(values)) values[slot] <- list(.defaultValue(slots[[slot]]))
  }
  if (is.null(data) && !is.null(dataClass)) data <- .defaultValue(dataClass)
  if (is.symbol(data) || is.environment(data)) data <- NULL
  if (!is.null(data)) attr(data, "class") <- NULL
  .setSlots(data, values[named])
}

.classRepresentation <- function(name, package, slots = list(), prototype = NULL, virtual = FALSE, validity = NULL,
                                 access = list(), sealed = FALSE, kind = "classRepresentation", ...) {
  .instance(kind, ..., slots = slots, contains = list(), virtual = virtual, prototype = prototype, validity = validity,
            access = access, className = .withPackage(name, package), package = package, subclasses = list(),
            versionKey = .newExternalptr(), sealed = sealed)
}

.directSuperclasses <- function(superClasses) {
  lapply(Filter(function(Class) !identical(c(Class), "VIRTUAL"), as.list(superClasses)), function(Class) {
    if (is.character(Class) && Class %in% names(.wrapperClasses)) Class <- .wrapperClasses[[Class]]
    .nameOfClass(.loadClass(Class, globalenv()))
  })
}

makeClassRepresentation <- function(name, slots = list(), superClasses = character(), prototype = NULL, package,
                                    validity = NULL, access = list(), version = .newExternalptr(), sealed = FALSE,
                                    virtual = NA, where) {
  if (missing(package)) package <- getPackageName(if (missing(where)) topenv(parent.frame()) else where)
  direct <- .directSuperclasses(superClasses)
  isEmpty <- length(slots) == 0L && length(direct) == 0L && is.null(prototype)
  if (is.na(virtual)) virtual <- isEmpty || length(direct) < length(superClasses)
  validSlotNames(names(slots))
  slots <- .allSlots(name, as.list(slots), direct)
  unknown <- Filter(function(Class) is.null(.storedClass(.loadClass(Class, globalenv()))) && Class != name, slots)
  if (length(unknown) > 0L) {
    warning(sprintf("undefined slot classes in definition of \"%s\": %s", name,
                    paste0(names(unknown), "(class \"", unlist(unknown), "\")", collapse = ", ")), call. = FALSE)
  }
  prototype <- if (!isEmpty || length(superClasses) > 0L) .makePrototype(name, slots, direct, prototype)
  if (!is.null(validity)) validity <- .validityFunction(validity, name)
  definition <- .classRepresentation(name, package, slots, prototype, virtual, validity, access, sealed)
  attr(definition, "contains") <- structure(lapply(direct, .simpleExtension, definition), names = unlist(direct))
  definition
}

.simpleExtension <- function(superclass, definition) {
  .instance("SClassExtension", subClass = definition@className, superClass = superclass, package = definition@package,
            simple = TRUE, dataPart = identical(c(definition@slots[[".Data"]]), c(superclass)), distance = 1)
}

# Enters a new definition in the class graph, in place of any earlier one.
.defineClass <- function(definition, where) {
  direct <- definition@contains
  attr(definition, "contains") <- list()
  .storeClass(definition, isNew = TRUE)
  for (extension in direct) .linkClasses(definition@className, extension@superClass, TRUE, extension@dataPart)
  .saveClass(definition@className, where)
}

.classGenerator <- function(className, where) {
  generator <- as.function(c(alist(... = ), call("new", className, quote(...))), topenv(as.environment(where)))
  .instance("classGeneratorFunction", generator, className = className, package = packageSlot(className))
}

setClass <- function(Class, representation = list(), prototype = NULL, contains = character(), validity = NULL,
                     access = list(), where = topenv(parent.frame()), version = .newExternalptr(), sealed = FALSE,
                     package = getPackageName(where), S3methods = FALSE, slots) {
  if (!is.character(Class) || length(Class) != 1L || !nzchar(Class)) stop("invalid class name: must be a single string")
  earlier <- .storedClass(Class)
  if (!is.null(earlier) && earlier@sealed && (earlier@package == package || .isBasicClass(Class))) {
    stop(dQuote(Class), " has a sealed class definition and cannot be redefined")
  }
  if (is(representation, "classRepresentation")) definition <- representation
  else {
    if (is.character(representation) && length(representation) == 1L && is.null(names(representation))) {
      representation <- list(representation)
    }
    representation <- as.list(representation)
    isSlot <- nzchar(allNames(representation))
    if (!missing(slots) && any(isSlot)) {
      stop("only arguments \"slots\" and \"contains\" should be used, or else \"representation\" alone")
    }
    slots <- if (missing(slots)) representation[isSlot] else .classesByName(slots, "slot")
    superClasses <- c(representation[!isSlot], if (length(contains) == 1L &&
                                                   !is.list(contains)) list(contains) else contains)
    definition <- makeClassRepresentation(Class, slots, superClasses, prototype, package, validity, access, version,
                                          sealed, where = where)
  }
  .defineClass(definition, where)
  invisible(.classGenerator(definition@className, where))
}

.validityFunction <- function(method, Class) {
  if (!is.function(method) || length(formals(method)) != 1L) {
    stop("validity must be NULL or a function with one argument", call. = FALSE)
  }
  substituteFunctionArgs(method, "object", functionName = sprintf("validity method for class '%s'", Class))
}

setValidity <- function(Class, method, where = topenv(parent.frame())) {
  definition <- .storedClass(getClass(Class, where = where))
  definition@validity <- if (!is.null(method)) .validityFunction(method, definition@className)
  .storeClass(definition)
  .saveClass(definition@className, where)
  getClass(definition@className)
}

getValidity <- function(ClassDef) ClassDef@validity

setClassUnion <- function(name, members = character(), where = topenv(parent.frame())) {
  members <- lapply(members, function(member) .nameOfClass(.loadClass(member, where)))
  unknown <- Filter(function(member) is.null(.storedClass(member)), members)
  if (length(unknown) > 0L) {
    stop("the member classes must be defined: not true of ", .quotedList(unlist(unknown), dQuote))
  }
  names <- as.character(members)
  prototype <- if (length(members) > 0L && !"NULL" %in% names) .defaultValue(members[[1L]])
  definition <- .classRepresentation(name, getPackageName(where), prototype = prototype, virtual = TRUE,
                                     kind = "ClassUnionRepresentation")
  .storeClass(definition, isNew = TRUE)
  for (member in members[order(names != "NULL")]) .linkClasses(member, definition@className)
  .saveClass(definition@className, where)
  invisible(.classGenerator(definition@className, where))
}

assignClassDef <- function(Class, def, where = .GlobalEnv, force = FALSE,
                           doSubclasses = is(def, "ClassUnionRepresentation")) {
  if (!isClassDef(def)) {
    stop(sprintf("trying to assign an object of class %s as the definition of class %s: must supply a %s object",
                 dQuote(class(def)), dQuote(Class), "\"classRepresentation\""))
  }
  if (!force && isSealedClass(Class, where)) stop(sprintf("class %s has a sealed definition", dQuote(Class)))
  .adoptClass(def)
  .saveClass(def@className, where)
  invisible(def)
}

removeClass <- function(Class, where = topenv(parent.frame())) {
  if (is.null(.storedClass(Class))) {
    warning(sprintf("class definition for %s not found (no action taken)", dQuote(Class)))
    return(FALSE)
  }
  for (home in head(findClass(Class, where), 1L)) {
    if (environmentIsLocked(home)) stop("cannot remove bindings from a locked environment")
    rm(list = classMetaName(Class), envir = home)
  }
  .forgetClass(Class)
  TRUE
}

sealClass <- function(Class, where = topenv(parent.frame())) {
  definition <- .storedClass(getClass(Class, where = where))
  definition@sealed <- TRUE
  .storeClass(definition)
  .saveClass(definition@className, where)
  invisible(getClass(Class))
}

# Definitions are always complete, so resetting or completing one only fetches it.
resetClass <- function(Class, classDef, where) getClass(Class)

completeClassDefinition <- function(Class, ClassDef = getClassDef(Class), where, doExtends = TRUE) {
  .classDefinition(ClassDef) %||% ClassDef
}

completeExtends <- function(ClassDef, class2, extensionDef, where) completeClassDefinition(, ClassDef)@contains

completeSubclasses <- function(classDef, class2, extensionDef, where, classDef2 = getClassDef(class2, where)) {
  completeClassDefinition(, classDef)
}

newClassRepresentation <- function(...) .setSlots(.classRepresentation(character(), character()), list(...))

reconcilePropertiesAndPrototype <- function(name, properties, prototype, superClasses, where) {
  direct <- .directSuperclasses(superClasses)
  properties <- .allSlots(name, as.list(properties), direct)
  list(properties = properties, prototype = .makePrototype(name, properties, direct, prototype))
}

makePrototypeFromClassDef <- function(slots, ClassDef, extends, where) {
  .makePrototype(ClassDef@className, slots, .directSuperclasses(names(extends)), ClassDef@prototype)
}

testVirtual <- function(properties, extends, prototype, where) {
  if (length(extends) > 0L) "VIRTUAL" %in% names(extends) else length(properties) == 0L && is.null(prototype)
}
