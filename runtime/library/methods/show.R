# Printing instances, classes, generics and methods.

show <- .standardGeneric("show", function(object) showDefault(object), simpleInheritanceOnly = TRUE, list(
  classGeneratorFunction = function(object) {
    cat("class generator function for class ", dQuote(object@className), " from package ", sQuote(object@package), "\n",
        sep = "")
    print(object@.Data)
  },
  classRepresentation = function(object) {
    if (class(object) != "classRepresentation") cat("Extended class definition (", classLabel(class(object)), ")\n")
    showClass(object)
  },
  genericFunction = function(object) .showGeneric(object),
  MethodDefinition = function(object) .showMethod(object),
  MethodWithNext = function(object) {
    .showMethod(object)
    cat("\nExcluded from nextMethod:\n")
    print(unlist(object@excluded))
  },
  MethodSelectionReport = function(object) .showSelectionReport(object),
  namedList = function(object) {
    cat("An object of class ", dQuote(class(object)), "\n")
    print(structure(object@.Data, names = object@names))
    for (name in setdiff(.slotNames(object), c(".Data", "names"))) {
      cat("Slot ", name, ":\n", sep = "")
      show(slot(object, name))
    }
  },
  ObjectsWithPackage = function(object) {
    cat("An object of class \"ObjectsWithPackage\":\n")
    .printRows(list("Object:" = object@.Data, "Package:" = object@package))
  },
  oldClass = function(object) {
    if (!isS4(object)) return(print(object))
    if (typeof(object) == "S4") return(showDefault(object))
    cat("Object of class \"", class(object), "\"\n", sep = "")
    part <- S3Part(object, strictS3 = TRUE)
    print(part)
    .showSlots(object, setdiff(.slotNames(object), c(".Data", ".S3Class", names(attributes(part)))))
  },
  signature = function(object) {
    message("An object of class ", dQuote(class(object)))
    print(structure(object@.Data, names = object@names))
  },
  sourceEnvironment = function(object) {
    cat("Object of class \"sourceEnvironment\"\n")
    print(object@.xData)
    .showSlots(object, c("packageName", "dateCreated", "sourceFile"))
  },
  traceable = function(object) base:::.showTraced(object),
  functionWithTrace = function(object) base:::.showTraced(object),
  MethodDefinitionWithTrace = function(object) base:::.showTraced(object),
  genericFunctionWithTrace = function(object) base:::.showTraced(object),
  envRefClass = function(object) invisible(object$show()),
  refClassRepresentation = function(object) .showReferenceClass(object, "Reference Class"),
  refObjectGenerator = function(object) .showReferenceClass(object$def, "Generator for class"),
  refMethodDef = function(object) .showReferenceMethod(object)
))

.showSlots <- function(object, names) {
  for (name in names) {
    cat("Slot \"", name, "\":\n", sep = "")
    print(slot(object, name))
    cat("\n")
  }
}

showDefault <- function(object, oldMethods = TRUE) {
  definition <- if (isS4(object) && is.object(object)) getClassDef(class(object))
  if (is.null(definition)) {
    if (typeof(object) == "S4") {
      cat("<S4 Type Object>\n")
      for (name in names(attributes(object))) {
        cat("attr(,\"", name, "\")\n", sep = "")
        print(attr(object, name))
      }
    } else print(asS4(object, FALSE, FALSE))
    return(invisible())
  }
  cat("An object of class ", classLabel(definition), "\n", sep = "")
  slots <- names(definition@slots)
  isData <- slots %in% c(".Data", ".xData")
  if (any(isData)) print(slot(object, slots[isData][1L]))
  else if (length(slots) == 0L) print(if (typeof(object) == "S4") defaultPrototype() else .bareVector(object))
  .showSlots(object, slots[!isData])
  invisible()
}

classLabel <- function(Class) {
  name <- if (is.character(Class)) Class else if (isClassDef(Class)) Class@className
  if (length(name) == 0L) {
    stop("invalid call to 'classLabel': expected a name or a class definition, got an object of class ",
         classLabel(class(Class)))
  }
  package <- if (isTRUE(getOption("showPackageForClass"))) packageSlot(name)
  paste0("\"", name[1L], "\"", if (!is.null(package)) .packageNote(package))
}

.packageNote <- function(package) sprintf(if (package == ".GlobalEnv") " [in \"%s\"]" else " [package \"%s\"]", package)

.printRows <- function(rows, ...) {
  print(matrix(unlist(rows), length(rows), byrow = TRUE, dimnames = list(names(rows), rep("", length(rows[[1L]])))),
        ...)
}

.printProperties <- function(classes, title) {
  cat("\n", title, ":\n", sep = "")
  cells <- format(c(names(classes), as.character(classes)), justify = "right")
  .printRows(list("Name: " = cells[seq_along(classes)], "Class:" = cells[-seq_along(classes)]), quote = FALSE)
}

showClass <- function(Class, complete = TRUE, propertiesAreCalled = "Slots") {
  definition <- if (isClassDef(Class)) Class else getClass(Class, where = topenv(parent.frame()))
  cat(if (definition@virtual) "Virtual ", "Class \"", definition@className, "\"", .packageNote(definition@package),
      "\n",
      sep = "")
  if (length(definition@slots) > 0L) .printProperties(definition@slots, propertiesAreCalled)
  else cat("\nNo ", propertiesAreCalled, ", prototype of class \"", class(definition@prototype)[1L], "\"\n", sep = "")
  for (part in list(list("Extends", definition@contains), list("Known Subclasses", definition@subclasses))) {
    if (length(part[[2L]]) == 0L) next
    cat("\n", part[[1L]], ": ", sep = "")
    showExtends(part[[2L]])
  }
}

.describeExtension <- function(extension) {
  route <- if (length(extension@by) > 0L) sprintf("by class \"%s\", distance %d", extension@by[1L], extension@distance)
           else if (extension@dataPart) "from data part" else "directly"
  if (extension@simple) route
  else paste0(route, ", with explicit ", if (is(extension, "conditionalExtension")) "test and ", "coerce")
}

showExtends <- function(ext, printTo = stdout()) {
  how <- vapply(ext, .describeExtension, "", USE.NAMES = FALSE)
  if (isFALSE(printTo)) list(what = names(ext), how = how)
  else if (all(how == "directly")) cat(sprintf('"%s"', names(ext)), sep = ", ", fill = TRUE, file = printTo)
  else cat("\n", sprintf("Class \"%s\", %s\n", names(ext), how), sep = "", file = printTo)
}

.showGeneric <- function(object) {
  cat(class(object), " for \"", object@generic, "\" defined from package \"", object@package, "\"\n", sep = "")
  if (length(object@group) > 0L) cat("  belonging to group(s):", toString(unlist(object@group)), "\n")
  if (length(object@valueClass) > 0L) cat("  defined with value class: \"", object@valueClass, "\"\n", sep = "")
  cat("\n")
  print(object@.Data)
  cat("Methods may be defined for arguments: ", toString(object@signature), "\n",
      "Use  showMethods(", object@generic, ")  for currently available ones.\n", sep = "")
  if (isTRUE(attr(object@signature, "simpleOnly"))) {
    cat("(This generic function excludes non-simple inheritance; see ?setIs)\n")
  }
}

.showMethod <- function(object) {
  cat("Method Definition", if (class(object) != "MethodDefinition") c(" (Class ", classLabel(class(object)), ")"),
      ":\n\n",
      sep = "")
  print(object@.Data)
  member <- attr(object@generic, "orig")
  cat(if (!is.null(member)) sprintf('\nGeneric:  target: "%s", defined: "%s"', member, object@generic),
      "\nSignatures:\n", sep = "")
  print(methodSignatureMatrix(object))
}

methodSignatureMatrix <- function(object, sigSlots = c("target", "defined")) {
  signatures <- lapply(sigSlots, function(name) slot(object, name))
  matrix(unlist(lapply(signatures, getDataPart)), length(sigSlots), byrow = TRUE,
         dimnames = list(sigSlots, signatures[[1L]]@names))
}
