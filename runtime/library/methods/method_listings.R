# Listing methods, and checking how they are inherited.

.classesOfLabels <- function(labels) strsplit(as.character(labels), "#", fixed = TRUE)

# The generic's methods, named by signature and sorted. With `where`, only those that were defined there.
.listedMethods <- function(generic, where = NULL, classes = NULL, inherited = FALSE) {
  methods <- Filter(Negate(is.primitive), c(.definedMethods(generic), if (inherited) .usedMethods(generic)))
  if (!is.null(where)) {
    methods <- methods[.withoutAny(names(methods)) %in% .withoutAny(names(getMethodsMetaData(generic, where)))]
  }
  if (length(classes) > 0L) {
    methods <- methods[vapply(.classesOfLabels(names(methods)), function(x) any(x %in% classes), NA)]
  }
  methods[order(as.character(names(methods)))]
}

showMethods <- function(f = character(), where = topenv(parent.frame()), classes = NULL, includeDefs = FALSE,
                        inherited = !includeDefs, showEmpty, printTo = stdout(), fdef = getGeneric(f, where = where)) {
  if (is.function(f)) f <- getGeneric(f, TRUE)@generic
  if (missing(showEmpty)) showEmpty <- length(f) == 1L
  isNamed <- length(f) > 0L
  if (!isNamed) f <- if (missing(where)) getGenerics()@.Data else getGenerics(where)@.Data
  lines <- character()
  for (name in f) {
    generic <- if (length(f) == 1L && isNamed) fdef else getGeneric(name, where = where)
    lines <- c(lines, if (is.null(generic)) {
      if (isNamed) c("", sprintf("Function \"%s\":", name), " <not an S4 generic function>")
    } else {
      methods <- .listedMethods(generic, if (!missing(where)) where, classes, inherited)
      if (length(methods) > 0L || showEmpty) .methodLines(generic, methods, includeDefs)
    })
  }
  if (isFALSE(printTo)) return(lines)
  cat(paste0(lines, "\n", recycle0 = TRUE), sep = "", file = printTo)
  invisible(printTo)
}

.methodLines <- function(generic, methods, includeDefs) {
  label <- function(classes) .signatureLabel(structure(classes, names = generic@signature[seq_along(classes)]))
  entries <- Map(methods, .classesOfLabels(names(methods)), f = function(method, classes) {
    defined <- method@defined@.Data
    c(label(classes), if (.labelOf(defined) != .labelOf(classes)) sprintf("    (inherited from: %s)", label(defined)),
      if (includeDefs) c(deparse(method@.Data), "", ""))
  })
  c(sprintf("Function: %s (package %s)", generic@generic, generic@package), unlist(entries, use.names = FALSE),
    if (length(entries) == 0L && !is.primitive(generic@default)) "<No methods>", "")
}

findMethods <- function(f, where, classes = character(), inherited = FALSE, package = "") {
  generic <- getGeneric(f, where = if (missing(where)) topenv(parent.frame()) else where, package = package)
  if (is.null(generic)) {
    warning(sprintf("non-generic function '%s' given to findMethods()", f))
    return(list())
  }
  methods <- .listedMethods(generic, if (!missing(where)) where, classes, inherited)
  .instance("listOfMethods", unname(methods), arguments = c(generic@signature),
            signatures = .classesOfLabels(names(methods)), generic = generic, names = as.character(names(methods)))
}

findMethodSignatures <- function(..., target = TRUE, methods = findMethods(...)) {
  signatures <- methods@signatures
  width <- if (length(signatures) > 0L) length(signatures[[1L]]) else length(methods@arguments)
  if (!target) {
    signatures <- lapply(methods@.Data, function(method) c(method@defined@.Data, rep("ANY", width))[seq_len(width)])
  }
  matrix(as.character(unlist(signatures)), length(signatures), width, byrow = TRUE,
         dimnames = list(NULL, methods@arguments[seq_len(width)]))
}

getMethods <- function(f, where = topenv(parent.frame()), table = FALSE) {
  if (!table) .Defunct("findMethods")
  .Deprecated("getMethodsForDispatch(f, TRUE)")
  getMethodsForDispatch(getGeneric(f, TRUE, where), inherited = TRUE)
}

listFromMethods <- function(generic, where, table) {
  methods <- if (missing(table)) .listedMethods(getGeneric(generic, TRUE), if (!missing(where)) where)
    else as.list(table)
  list(names = .classesOfLabels(names(methods)), methods = unname(methods))
}

# The rows that utils::methods() shows for S4 methods.
.S4methods <- function(generic.function, class) {
  names <- if (missing(generic.function)) getGenerics()@.Data else generic.function
  classes <- if (!missing(class)) extends(class)
  rows <- lapply(names, function(name) {
    generic <- getGeneric(name, where = globalenv())
    methods <- if (!is.null(generic)) .listedMethods(generic, classes = classes)
    from <- vapply(methods, function(method) environmentName(topenv(environment(method))), "", USE.NAMES = FALSE)
    data.frame(visible = rep(TRUE, length(methods)), from = sub("^R_GlobalEnv$", "", from),
               generic = rep(name, length(methods)), isS4 = rep(TRUE, length(methods)),
               row.names = paste0(name, ",", gsub("#", ",", names(methods)), "-method", recycle0 = TRUE))
  })
  info <- do.call(base::rbind, rows)
  structure(rownames(info), info = info, byclass = !missing(class), class = "MethodsFunction")
}

testInheritedMethods <- function(f, signatures, test = TRUE, virtual = FALSE, groupMethods = TRUE, where = .GlobalEnv) {
  generic <- getGeneric(f, TRUE, where)
  if (missing(signatures)) signatures <- .distinctSignatures(generic, virtual, groupMethods)
  else if (is.matrix(signatures)) signatures <- asplit(signatures, 1L)
  if (!test) return(signatures)
  found <- Filter(Negate(is.null), lapply(signatures,
                                          function(classes) .selectedMethod(generic, as.character(classes))))
  label <- function(selections, part) {
    vapply(selections, function(x) paste(x[[part]], collapse = "#"), "", USE.NAMES = FALSE)
  }
  ambiguous <- Filter(function(selection) length(selection$rivals) > 0L, found)
  .instance("MethodSelectionReport", generic = generic@generic,
            allSelections = structure(label(found, "defined"), names = label(found, "target")),
            target = label(ambiguous, "target"), selected = label(ambiguous, "defined"),
            candidates = unname(Map(c, label(ambiguous, "defined"), lapply(ambiguous, `[[`, "rivals"))),
            note = rep("", length(ambiguous)))
}

# One signature for each way of inheriting the generic's methods.
.distinctSignatures <- function(generic, virtual, groupMethods) {
  generics <- c(list(generic), if (groupMethods) lapply(getGroup(generic, TRUE), getGeneric))
  defined <- .classesOfLabels(unlist(lapply(generics, function(member) names(.listedMethods(member)))))
  choices <- lapply(seq_len(.signatureLength(generic)), function(i) {
    named <- unique(vapply(defined, function(classes) if (i <= length(classes)) classes[i] else "ANY", ""))
    all <- unique(c(named, unlist(lapply(named, function(Class) names(getClass(Class, TRUE)@subclasses)))))
    if (!virtual) all <- Filter(function(Class) Class == "missing" || !isVirtualClass(Class), all)
    all <- all[!duplicated(lapply(all, function(Class) intersect(extends(Class), named)))]
    c(all, if ("ANY" %in% named) ".Other")
  })
  lapply(asplit(as.matrix(expand.grid(choices, stringsAsFactors = FALSE)), 1L), as.vector)
}

.showSelectionReport <- function(object) {
  count <- length(object@target)
  cat(sprintf("Reported %d ambiguous selection%s out of %d for function %s\n", count, if (count == 1L) "" else "s",
              length(object@allSelections), object@generic))
  for (i in seq_len(count)) {
    cat(sprintf("%d. Target \"%s\": chose \"%s\" (others: %s)\n", i, object@target[i], object@selected[i],
                .quotedList(setdiff(object@candidates[[i]], object@selected[i]))))
  }
}
