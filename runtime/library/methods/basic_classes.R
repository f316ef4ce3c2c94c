# The definitions of the classes that every session has, made when first asked for, and instances of the basic types.

.basicPrototype <- function(name) {
  switch(name,
    logical = , vector = logical(), numeric = , double = numeric(), integer = integer(), complex = complex(),
    character = , data.frameRowLabels = , SuperClassMethod = character(), raw = raw(), list = list(),
    expression = expression(), "function" = , PossibleMethod = as.function(list(NULL), globalenv()),
    builtin = , special = `if`, environment = , refObject = new.env(parent = globalenv()),
    externalptr = .newExternalptr(), name = , language = as.name("<UNDEFINED>"), call = quote(`<undef>`()),
    "{" = quote({}), "if" = quote(if (NA) TRUE else FALSE), "<-" = quote("<undef>" <- NULL),
    "for" = quote(for (NAME in logical()) NULL), "while" = quote(while (FALSE) NULL), "repeat" = quote(repeat {}),
    "(" = quote((NULL)), array = , structure = array(numeric()), matrix = matrix(numeric(), 0L, 0L),
    S3 = , S4 = , refClass = defaultPrototype()
  )
}

.basicDefinition <- function(name) {
  parts <- .basicClassParts(name)
  has <- function(flag) flag %in% parts$flags
  slots <- list()
  prototype <- .basicPrototype(name)
  if (name %in% .wrapperClasses) {
    slots <- lapply(parts$slots, .withPackage, "methods")
    prototype <- .setSlots(NULL, list(.xData = .basicPrototype(slots[[1L]])))
  } else if (has("V") && has("3")) {
    slots <- list(.S3Class = .withPackage("character", "methods"))
    prototype <- .setSlots(NULL, list(.S3Class = if (name == "oldClass") name else .s3Lineage(name)))
  } else if (!has("B") && (!has("V") || length(parts$slots) > 0L)) {
    slots <- .allSlots(name, parts$slots, parts$contains, isBasic = TRUE)
    given <- switch(name, ts = , mts = .setSlots(NA, list(tsp = c(1, 1, 1))))
    prototype <- .makePrototype(name, slots, parts$contains, given)
    if (name %in% c("formula", "summary.table", "table")) prototype <- if (name == "table") integer() else list()
    if (has("3")) attr(prototype, ".S3Class") <- .s3Lineage(name)
  }
  if (has("R")) return(.basicReferenceClass(name, slots, prototype))
  .classRepresentation(name, "methods", slots, prototype, has("V"), if (name == "factor") .validFactor,
                       sealed = has("S"), kind = if (has("U")) "ClassUnionRepresentation" else "classRepresentation")
}

.validFactor <- function(object) {
  levels <- attr(object, "levels")
  if (!is.character(levels)) "factor levels must be \"character\""
  else if (at <- anyDuplicated(levels)) sprintf("duplicated level [%d] in factor", at)
  else TRUE
}

.s3Lineage <- function(name) {
  c(name, Filter(function(Class) Class != "oldClass" && isTRUE(.extends(Class, "oldClass")), .superclassNames(name)))
}

.OldClassesList <- strsplit(split = " ", c(
  "anova data.frame", "mlm lm", "aov lm", "maov mlm lm", "POSIXct POSIXt", "POSIXlt POSIXt", "Date", "dump.frames",
  "glm.null glm lm", "anova.glm.null anova.glm", "hsearch", "integrate", "packageInfo", "libraryIQR", "packageIQR",
  "mtable", "summaryDefault table", "recordedplot", "socket", "packageIQR", "density", "logLik", "rle"
))

newBasic <- function(Class, ...) {
  if (Class == "environment") return(list2env(list(...), envir = new.env(parent = globalenv())))
  if (...length() == 0L) return(if (Class == "externalptr") .newExternalptr() else .basicPrototype(Class))
  switch(Class,
    logical = , numeric = , double = , integer = , complex = , character = , raw = as.vector(c(...), Class),
    list = if (...length() == 1L && is.list(..1)) ..1 else list(...),
    expression = as.expression(c(...)), matrix = matrix(...), array = array(...),
    if (...length() == 1L && is(..1, Class)) as(..1, Class)
    else stop(sprintf("cannot initialize an object of the basic class %s from these arguments", dQuote(Class)))
  )
}

tryNew <- function(Class, where) {
  definition <- getClassDef(Class)
  if (is.null(definition)) NULL else if (definition@virtual) definition@prototype
  else tryCatch(new(definition), error = function(e) .prototypeInstance(Class))
}
