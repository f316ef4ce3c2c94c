# Defining reference classes.

.standardMethodNames <- c("import", ".objectParent", "usingMethods", "show", "getClass", "untrace", "export",
                          ".objectPackage", "callSuper", "copy", "initFields", "getRefClass", "trace", "field")

# Tables of methods are not hashed, which gives the order in which a class prints them.
.tableOf <- function(entries) {
  table <- new.env(hash = FALSE, parent = emptyenv())
  for (name in names(entries)) table[[name]] <- entries[[name]]
  table
}

.referenceMethod <- function(fn, name, Class, superClassMethod = "", known = character()) {
  .instance("refMethodDef", .simpleCoerce(fn, "function", TRUE), mayCall = intersect(.namesUsedBy(fn), known),
            name = name, refClassName = c(Class), superClassMethod = superClassMethod)
}

# Adds methods to a class's table. One that replaces an inherited method keeps it as `name#Class` for callSuper.
.addReferenceMethods <- function(table, methods, Class, inherited) {
  known <- c(names(table), names(methods))
  for (name in names(methods)) {
    method <- methods[[name]]
    if (is.null(method)) {
      if (is.null(inherited[[name]])) rm(list = intersect(name, names(table)), envir = table)
      else table[[name]] <- inherited[[name]]
      next
    }
    if (!is.function(method)) {
      stop(sprintf("the definition of method %s is not a function", sQuote(name)), call. = FALSE)
    }
    if (identical(formalArgs(method)[1L], ".self")) method <- .externalMethod(method)
    above <- if ("callSuper" %in% .namesUsedBy(method)) inherited[[name]]
    label <- if (is.null(above)) "" else paste0(name, "#", above@refClassName)
    table[[name]] <- .referenceMethod(method, name, Class, label, known)
    if (!is.null(above)) table[[label]] <- above
  }
}

insertClassMethods <- function(methods, Class, value, fieldNames, returnAll) {
  table <- .tableOf(methods)
  .addReferenceMethods(table, value, Class, .tableOf(methods))
  for (name in names(value)) .checkFieldsInMethod(table[[name]], fieldNames, names(table))
  mget(unique(c(if (returnAll) names(methods), names(value))), table)
}

# A method whose first argument is the object runs in its own environment, and not in the object's.
.externalMethod <- function(fn) as.function(c(alist(... = ), as.call(list(fn, quote(.self), quote(...)))))

externalRefMethod <- function(...) {
  given <- list(...)
  if (length(given) == 0L || !is.function(given[[1L]]) || !identical(formalArgs(given[[1L]])[1L], ".self")) {
    stop("an external method must be a function whose first argument is '.self'")
  }
  .setSlots(.referenceMethod(given[[1L]], character(), character()), c(
    list(actual = given[[1L]], class = .withPackage("externalRefMethod", "methods")), given[-1L]
  ))
}

.basicReferenceClass <- function(name, slots, prototype) {
  fields <- if (name == "refGeneratorSlot") list(def = "ANY", className = "ANY") else list()
  if (name == "envRefClass") {
    methods <- Map(.referenceMethod, .standardMethods, names(.standardMethods), name)
    table <- .tableOf(c(methods, .objectPackage = "methods", .objectParent = topenv())[rev(.standardMethodNames)])
  } else {
    inherited <- as.list(.storedClass("envRefClass")@refMethods, all.names = TRUE)
    table <- .tableOf(inherited)
    own <- if (name == "localRefClass") list(ensureLocal = function() .self) else .generatorMethods
    .addReferenceMethods(table, own, name, inherited)
  }
  .classRepresentation(name, "methods", slots, prototype, kind = "refClassRepresentation", fieldClasses = fields,
                       fieldPrototypes = .tableOf(Map(.fieldPrototype, names(fields), fields)), refMethods = table,
                       refSuperClasses = setdiff("envRefClass", name))
}

.isReferenceClass <- function(Class) is(.storedClass(Class), "refClassRepresentation")

.uninitializedField <- function(name, Class) .instance("uninitializedField", field = name, className = Class)

# What a field of that class holds at first.
.initialField <- function(name, Class) {
  if (Class == "ANY" || Class %in% .fieldState$beingMade) return(.uninitializedField(name, Class))
  if (isVirtualClass(Class)) return(NULL)
  outer <- .fieldState$beingMade
  on.exit(assign("beingMade", outer, .fieldState))
  assign("beingMade", c(outer, Class), .fieldState)
  tryCatch(new(Class), error = function(e) .uninitializedField(name, Class))
}

# The classes whose instances are being made for fields, so that a class may have a field of its own class.
.fieldState <- new.env()

.fieldPrototype <- function(name, Class) {
  if (is.function(Class)) .instance("activeBindingFunction", Class)
  else if (Class == "ANY") .uninitializedField(name, Class)
  else .fieldBinding(name, Class)
}

.fieldBinding <- function(name, Class) {
  .instance("defaultBindingFunction", function(value) NULL, field = name, className = Class)
}

.fieldsOfClass <- function(Class, fields, superclasses) {
  fields <- lapply(.classesByName(fields, "field"), function(field) {
    if (is(field, "classGeneratorFunction") || isClassDef(field)) c(field@className) else field
  })
  classes <- list()
  prototypes <- list()
  for (definition in superclasses) {
    added <- setdiff(as.character(names(definition@fieldClasses)), names(classes))
    classes[added] <- definition@fieldClasses[added]
    prototypes[added] <- mget(added, definition@fieldPrototypes)
  }
  blamed <- quote(refClassInformation(Class, contains, fields, methods, where))
  for (name in names(fields)) {
    field <- fields[[name]]
    if (!is.function(field) && (!is.character(field) || length(field) != 1L)) {
      .stopIn(blamed, "field arguments must be the names of classes or accessor functions; not true of ", sQuote(name))
    }
    if (is.character(field) && field != Class && !isClass(field)) {
      .stopIn(blamed, "class ", dQuote(field), " for field ", sQuote(name), " is not defined")
    }
    fieldClass <- if (is.function(field)) "activeBindingFunction" else field
    if (!is.null(classes[[name]]) && !extends(fieldClass, classes[[name]])) {
      .stopIn(blamed, "the overriding class(\"", fieldClass, "\") of field ", sQuote(name),
              " is not a subclass of the existing field definition(\"", classes[[name]], "\")")
    }
    classes[[name]] <- fieldClass
    prototypes[[name]] <- .fieldPrototype(name, field)
  }
  list(classes = classes, prototypes = prototypes)
}

.inheritedReferenceMethods <- function(superclasses) {
  methods <- list()
  for (definition in superclasses) {
    own <- as.list(definition@refMethods, all.names = TRUE)
    isStandard <- function(name) identical(attr(methods[[name]], "refClassName"), "envRefClass")
    added <- Filter(function(name) is.null(methods[[name]]) || isStandard(name), names(own))
    methods[added] <- own[added]
  }
  methods
}

# The assignments in some code that use `operator`, named by the variable they assign.
.assignmentsIn <- function(code, operators) {
  if (!is.call(code)) return(list())
  found <- unlist(lapply(Filter(is.call, as.list(code)), .assignmentsIn, operators), recursive = FALSE)
  if (!is.name(code[[1L]]) || !as.character(code[[1L]]) %in% operators || length(code) != 3L) return(found)
  target <- code[[2L]]
  while (is.call(target) && length(target) > 1L) target <- target[[2L]]
  c(structure(list(code), names = as.character(target)), found)
}

.checkFieldsInMethod <- function(def, fieldNames, allMethods) {
  shown <- function(assignments) paste(vapply(assignments, function(code) deparse(code)[1L], ""), collapse = "; ")
  place <- sprintf("( in method \"%s\" for class \"%s\")", def@name, def@refClassName)
  local <- .assignmentsIn(body(def), c("<-", "="))
  outer <- .assignmentsIn(body(def), "<<-")
  outer <- outer[!names(outer) %in% c(fieldNames, names(local), formalArgs(def), ".self")]
  local <- local[names(local) %in% setdiff(fieldNames, formalArgs(def))]
  if (length(local) > 0L) {
    warning("local assignment to field name will not change the field:\n    ", shown(local),
            "\n Did you mean to use \"<<-\"? ", place)
  }
  if (any(names(outer) %in% allMethods)) {
    stop("non-local assignment to method names is not allowed\n    ", shown(outer[names(outer) %in% allMethods]),
         "\n", place)
  }
  if (length(outer) > 0L) {
    warning("non-local assignment to non-field names (possibly misspelled?)\n    ", shown(outer), "\n", place)
  }
}

.defineReferenceMethods <- function(definition, methods) {
  direct <- Filter(.isReferenceClass, .selectSuperClasses(getClass(definition@className)@contains))
  table <- definition@refMethods
  .addReferenceMethods(table, methods, definition@className, .inheritedReferenceMethods(lapply(direct, .storedClass)))
  fieldNames <- names(definition@fieldClasses)
  allMethods <- names(table)
  for (name in names(Filter(is.function, methods))) {
    def <- table[[name]]
    .checkFieldsInMethod(def, fieldNames, allMethods)
  }
}

setRefClass <- function(Class, fields = character(), contains = character(), methods = list(),
                        where = topenv(parent.frame()), inheritPackage = FALSE, ...) {
  where <- as.environment(where)
  contains <- lapply(if (is.function(contains)) list(contains) else contains, function(superclass) {
    if (is.character(superclass)) .loadClass(superclass, where) else superclass@className
  })
  superclasses <- lapply(Filter(.isReferenceClass, contains), .storedClass)
  if (length(superclasses) == 0L) {
    contains <- c(contains, "envRefClass")
    superclasses <- list(.storedClass("envRefClass"))
  }
  if (length(methods) > 0L && (!is.list(methods) || !all(nzchar(allNames(methods))))) {
    stop("the 'methods' argument must be a named list of functions")
  }
  fields <- .fieldsOfClass(Class, fields, superclasses)
  table <- .tableOf(.inheritedReferenceMethods(superclasses))
  if (!inheritPackage) {
    table$.objectParent <- where
    table$.objectPackage <- getPackageName(where)
  }
  setClass(Class, contains = contains, where = where, ...)
  lineage <- lapply(superclasses, function(definition) c(definition@className))
  definition <- .setSlots(.storedClass(Class), list(
    fieldClasses = fields$classes, fieldPrototypes = .tableOf(fields$prototypes), refMethods = table,
    refSuperClasses = unique(unlist(c(lineage, lapply(superclasses, slot, "refSuperClasses")))),
    class = .withPackage("refClassRepresentation", "methods")
  ))
  .storeClass(definition)
  .defineReferenceMethods(definition, methods)
  .saveClass(definition@className, where)
  invisible(getRefClass(definition@className, where))
}

getRefClass <- function(Class, where = topenv(parent.frame())) {
  if (is(Class, "envRefClass")) Class <- class(Class)
  if (!is.character(Class) && !isClassDef(Class)) {
    stop("class must be a reference class representation or a character string; got an object of class ",
         dQuote(class(Class)[1L]))
  }
  definition <- getClass(Class, where = where)
  if (!is(definition, "refClassRepresentation")) {
    stop("class ", dQuote(definition@className), " is defined but is not a reference class")
  }
  .instance("refObjectGenerator", .classGenerator(definition@className, where)@.Data,
            generator = new("refGeneratorSlot", def = definition, className = c(definition@className)),
            className = definition@className, package = definition@package)
}

.showReferenceClass <- function(definition, title) {
  cat(title, " \"", definition@className, "\":\n", sep = "")
  if (length(definition@fieldClasses) > 0L) .printProperties(definition@fieldClasses, "Class fields")
  else cat("\nNo fields defined\n")
  locked <- .lockedFields(definition)
  if (length(locked) > 0L) cat("Locked Fields: ", .quotedList(locked), "\n\n", sep = "")
  .showNames("Class Methods", names(as.list(definition@refMethods, all.names = TRUE)))
  .showNames("Reference Superclasses", definition@refSuperClasses)
  cat("\n")
}

.showNames <- function(title, names) {
  if (length(names) == 0L) return(invisible())
  cat("\n", title, ": \n", sep = "")
  cat(paste0("\"", names, "\""), sep = ", ", fill = TRUE, labels = "    ")
}

.showReferenceMethod <- function(object) {
  cat("Class method definition for method ", object@name, "()\n", sep = "")
  print(object@.Data)
  .showNames("Methods used", object@mayCall)
  if (length(object@mayCall) > 0L) cat("\n")
}
