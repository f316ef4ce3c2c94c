# Looking classes up, and asking about them.

# Loads the package that a class's name carries, or takes in a definition that is only stored. Gives the name back.
.loadClass <- function(Class, where) {
  if (!is.character(Class) || length(Class) != 1L || !is.null(.storedClass(Class))) return(Class)
  package <- packageSlot(Class)
  if (length(package) == 1L && !package %in% c("", ".GlobalEnv")) requireNamespace(package, quietly = TRUE)
  stored <- if (is.null(.storedClass(Class))) get0(classMetaName(Class), as.environment(where))
  if (isS4(stored)) .adoptClass(stored)
  Class
}

getClassDef <- function(Class, where = topenv(parent.frame()), package = packageSlot(Class), inherits = TRUE) {
  if (isClassDef(Class)) return(Class)
  if (!is.character(Class)) stop("class should be either a character-string name or a class definition")
  if (length(Class) != 1L) Class <- Class[1L]
  if (!inherits) {
    home <- if (is.environment(package)) package else if (length(package) == 1L) .getNamespace(package)
    if (!exists(classMetaName(Class), home %||% as.environment(where), inherits = FALSE)) return(NULL)
  }
  if (!missing(package) && length(package) == 1L) Class <- .withPackage(Class, package)
  .classDefinition(Class) %||% .classDefinition(.loadClass(Class, where))
}

getClass <- function(Class, .Force = FALSE, where = .classEnv(Class, topenv(parent.frame()), FALSE)) {
  definition <- .classDefinition(Class) %||% getClassDef(Class, where)
  if (!is.null(definition)) definition
  else if (.Force) .classRepresentation(Class, "base", virtual = TRUE)
  else stop(dQuote(Class), " is not a defined class")
}

.requirePackage <- function(package) if (identical(package, ".GlobalEnv")) globalenv() else asNamespace(package)

.classEnv <- function(Class, default = .requirePackage("methods"), mustFind = TRUE) {
  package <- if (isClassDef(Class)) Class@package else packageSlot(Class)
  if (length(package) != 1L) default
  else if (package == ".GlobalEnv" || requireNamespace(package, quietly = TRUE)) .requirePackage(package)
  else if (mustFind) stop(sprintf("unable to find required package %s", sQuote(package)))
  else default
}

isClassDef <- function(object) is(object, "classRepresentation")

isClass <- function(Class, formal = TRUE, where = topenv(parent.frame())) {
  !is.null(.storedClass(.loadClass(Class, where)))
}

isVirtualClass <- function(Class, where = topenv(parent.frame())) {
  !isClass(Class, where = where) || .storedClass(Class)@virtual
}

isSealedClass <- function(Class, where = topenv(parent.frame())) {
  isClass(Class, where = where) && .storedClass(Class)@sealed
}

isClassUnion <- function(Class) is(.storedClass(Class), "ClassUnionRepresentation")

# `where` and its enclosures.
.enclosures <- function(where) {
  where <- as.environment(where)
  if (identical(where, emptyenv())) list() else c(list(where), .enclosures(parent.env(where)))
}

.environmentsWith <- function(name, where) Filter(function(env) exists(name, env, inherits = FALSE), .enclosures(where))

findClass <- function(Class, where = topenv(parent.frame()), unique = "") {
  if (isClassDef(Class)) Class <- Class@className
  found <- .environmentsWith(classMetaName(Class), where)
  package <- if (isClass(Class)) .storedClass(Class)@package
  if (length(found) == 0L && length(package) > 0L && isNamespaceLoaded(package)) found <- list(asNamespace(package))
  if (!nzchar(unique)) return(found)
  if (length(found) == 0L) stop(sprintf("no definition of %s to use for %s", dQuote(Class), unique))
  found[1L]
}

.metadataNames <- function(where, prefix) {
  names <- ls(as.environment(where), all.names = TRUE)
  names[startsWith(names, prefix)]
}

getClasses <- function(where = .externalCallerEnv(), inherits = missing(where)) {
  force(inherits)
  if (missing(where)) where <- topenv(parent.frame())
  names <- lapply(if (inherits) .enclosures(where) else list(where), .metadataNames, ".__C__")
  substring(unique(as.character(unlist(names))), 7L)
}

multipleClasses <- function(details = FALSE) {
  known <- .classNames()
  repeated <- unique(unname(known[duplicated(known)]))
  if (!details) return(repeated)
  sapply(repeated, simplify = FALSE, function(name) {
    sapply(names(known)[known == name], function(package) getClassDef(name, package = package), simplify = FALSE)
  })
}

className <- function(class, package) {
  if (is(class, "className") && missing(package)) return(class)
  if (isClassDef(class)) class <- class@className
  if (missing(package)) package <- packageSlot(class) %||% packageSlot(.nameOfClass(class))
  if (is.null(package)) stop(sprintf("no package name supplied and no class definition found for %s", dQuote(class)))
  .instance("className", as.vector(class), package = package)
}

.classesOf <- function(object) {
  classes <- class(object)
  if (length(classes) == 1L || !is.object(object)) return(extends(if (length(classes) == 1L) classes else classes[1L]))
  if (isClass(classes[1L])) extends(classes[1L]) else classes[1L]
}

extends <- function(class1, class2, maybe = TRUE, fullInfo = FALSE) {
  if (!is.character(class1)) {
    if (is.null(attr(class1, "className"))) stop("'class1' must be the name of a class or a class definition")
    class1 <- class1@className
  }
  if (length(class1) > 1L) class1 <- class1[[1L]]
  if (missing(class2)) {
    if (fullInfo) return(getClass(class1, TRUE)@contains)
    superclasses <- .superclassNames(class1)
    if (!isTRUE(maybe)) superclasses <- Filter(function(Class) !is.na(.extends(class1, Class)), superclasses)
    return(c(class1, superclasses))
  }
  if (isClassDef(class2)) class2 <- class2@className
  if (!is.character(class2) || length(class2) != 1L) stop("'class2' must be the name of a class or a class definition")
  if (fullInfo) return(possibleExtends(class1, class2))
  answer <- .extends(class1, class2)
  if (is.na(answer)) maybe else answer
}

possibleExtends <- function(class1, class2, ClassDef1 = getClassDef(class1),
                            ClassDef2 = getClassDef(class2, where = .classEnv(ClassDef1))) {
  if (class1[[1L]] == class2 || class2 == "ANY") TRUE
  else if (is.null(ClassDef1)) FALSE
  else ClassDef1@contains[[class2]] %||% FALSE
}

getAllSuperClasses <- function(ClassDef, simpleOnly = TRUE) {
  as.character(names(Filter(function(extension) !simpleOnly || extension@simple, ClassDef@contains)))
}

superClassDepth <- function(ClassDef, soFar = ClassDef@className, simpleOnly = TRUE) {
  label <- setdiff(getAllSuperClasses(ClassDef, simpleOnly), soFar)
  list(label = label, depth = vapply(ClassDef@contains[label], slot, 0, "distance", USE.NAMES = FALSE))
}

selectSuperClasses <- function(Class, dropVirtual = FALSE, namesOnly = TRUE, directOnly = TRUE, simpleOnly = directOnly,
                               where = topenv(parent.frame())) {
  .selectSuperClasses(getClass(Class, where = where)@contains, dropVirtual, namesOnly, directOnly, simpleOnly)
}

.selectSuperClasses <- function(ext, dropVirtual = FALSE, namesOnly = TRUE, directOnly = TRUE,
                                simpleOnly = directOnly) {
  kept <- Filter(x = ext, function(extension) {
    !(dropVirtual && isVirtualClass(extension@superClass)) && (!directOnly || length(extension@by) == 0L) &&
      (!simpleOnly || extension@simple)
  })
  if (namesOnly) as.character(names(kept)) else kept
}

getSlots <- function(x) {
  definition <- if (isClassDef(x)) x else .storedClass(x)
  if (is.null(definition)) stop("no definition of class ", dQuote(x))
  structure(as.character(definition@slots), names = names(definition@slots))
}

slotNames <- function(x) if (isClassDef(x)) names(x@slots) else .slotNames(x)

.slotNames <- function(x) {
  definition <- .storedClass(if (is.character(x) && length(x) == 1L && !isS4(x)) x else class(x))
  if (is.null(definition)) character() else names(definition@slots)
}

inheritedSlotNames <- function(Class, where = topenv(parent.frame())) {
  unique(unlist(lapply(names(getClass(Class, where = where)@contains), slotNames)))
}

checkSlotAssignment <- function(obj, name, value) {
  slot(obj, name) <- value
  value
}

checkAtAssignment <- function(cl, name, valueClass) {
  slotClass <- getClass(cl)@slots[[name]]
  if (is.null(slotClass)) stop(sQuote(name), " is not a slot in class ", dQuote(cl))
  if (!extends(valueClass, slotClass)) {
    stop("assignment of an object of class ", dQuote(valueClass), " is not valid for @", sQuote(name),
         " in an object of class ", dQuote(cl), "; is(value, \"", slotClass, "\") is not TRUE")
  }
  TRUE
}

classesToAM <- function(classes, includeSubclasses = FALSE, abbreviate = 2) {
  if (!abbreviate %in% 0:3) stop("argument 'abbreviate' must be 0, 1, 2, or 3")
  classes <- vapply(classes, function(Class) c(getClass(Class)@className), "", USE.NAMES = FALSE)
  includeSubclasses <- rep_len(includeSubclasses, length(classes))
  related <- function(Class, below) {
    c(Class, names(getClass(Class)@contains), if (below) names(getClass(Class)@subclasses))
  }
  nodes <- unique(unlist(Map(related, classes, includeSubclasses), use.names = FALSE))
  short <- base::abbreviate(nodes)
  links <- matrix(0, length(nodes), length(nodes),
                  dimnames = list(if (abbreviate %% 2 == 1) short else nodes, if (abbreviate >= 2) short else nodes))
  for (i in seq_along(nodes)) links[i, nodes %in% selectSuperClasses(nodes[i], simpleOnly = FALSE)] <- 1
  links
}
