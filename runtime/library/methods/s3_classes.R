# S3 classes in S4: registering them, and the S3 part of an instance.

isXS3Class <- function(classDef) ".S3Class" %in% names(classDef@slots)

# Whether the definition stands for the S3 class itself, and not for an S4 subclass of one.
.isOldClass <- function(definition) identical(attr(definition@prototype, ".S3Class")[1L], c(definition@className))

setOldClass <- function(Classes, prototype = NULL, where = topenv(parent.frame()), test = FALSE, S4Class) {
  model <- if (!missing(S4Class)) getClass(S4Class, where = where)
  if (test) return(.setTestedOldClass(Classes, where))
  above <- "oldClass"
  # The classes before a basic type have it as their data part, and do not extend the classes after it.
  dataTypes <- c("function", "list", "expression", "logical", "integer", "numeric", "double", "complex", "character",
                 "raw")
  dataIndex <- match(TRUE, Classes[-length(Classes)] %in% dataTypes)
  if (!is.na(dataIndex)) setOldClass(Classes[-seq_len(dataIndex)], where = where)
  for (i in rev(seq_along(Classes))) {
    Class <- Classes[[i]]
    known <- .storedClass(Class)
    isModelled <- i == 1L && !is.null(model)
    if (isTRUE(i >= dataIndex)) {
      above <- Class
      next
    }
    if (is.null(known) || isModelled || i == 1L && !is.null(prototype) && !known@sealed) {
      .defineOldClass(Class, above, if (isModelled) model, if (i == 1L) prototype, where,
                      if (!is.na(dataIndex)) Classes[-seq_len(i)])
    } else if (above != "oldClass" && isFALSE(.extends(Class, above))) {
      if (known@sealed) {
        stop(sprintf("inconsistent old-style class information for %s; the class is defined but does not extend %s %s",
                     dQuote(Class), dQuote(above), "and is not valid as the data part"))
      }
      .linkClasses(Class, above)
    }
    above <- Class
  }
  invisible()
}

.defineOldClass <- function(Class, above, model, prototype, where, inherited = NULL) {
  slots <- list()
  superclasses <- list(above)
  if (!is.null(model)) {
    slots <- model@slots
    superclasses <- unique(c(as.list(.selectSuperClasses(model@contains)), above))
  }
  virtual <- if (is.null(model)) is.null(prototype) else model@virtual
  definition <- makeClassRepresentation(Class, slots, superclasses, if (!is.null(model)) model@prototype,
                                        virtual = virtual, where = where)
  if (!is.null(model)) definition@validity <- model@validity
  shape <- if (is.null(prototype) || is.environment(prototype)) definition@prototype
    else `attr<-`(prototype, "class", NULL)
  inherited <- inherited %||% if (above != "oldClass") attr(.storedClass(above)@prototype, ".S3Class") %||% above
  definition@prototype <- .setSlots(shape, list(.S3Class = c(Class, inherited)))
  .defineClass(definition, where)
}

# The classes after the first are superclasses of only those instances that list them.
.setTestedOldClass <- function(Classes, where) {
  for (Class in Classes) if (!isClass(Class)) setOldClass(Class, where = where)
  for (Class in Classes[-1L]) {
    test <- eval(bquote(function(object) .(Class) %in% oldClass(object)), baseenv())
    setIs(Classes[[1L]], Class, test = test, coerce = function(from) from, replace = function(from, value) value,
          where = where)
  }
  invisible()
}

.S3Class <- function(object) attr(object, ".S3Class") %||% class(object)

S3Class <- function(object) {
  if (isS4(object) && is.null(attr(object, ".S3Class")) && typeof(object) == "S4") {
    stop("'S3Class' only defined for extensions of \"oldClass\" or classes with a data part:  not true of class ",
         dQuote(class(object)))
  }
  attr(object, ".S3Class") %||% if (isS4(object)) class(getDataPart(object)) else class(object)
}

`S3Class<-` <- function(object, value) {
  if (!isS4(object)) return(`class<-`(object, value))
  if (is.null(attr(object, ".S3Class"))) {
    stop("'S3Class' can only assign to S4 objects that extend \"oldClass\"; not true of class ", dQuote(class(object)))
  }
  .setSlots(object, list(.S3Class = value))
}

S3Part <- function(object, strictS3 = FALSE, S3Class) {
  if (!isS4(object)) return(object)
  classes <- attr(object, ".S3Class")
  if (is.null(classes)) {
    if (typeof(object) != "S4") return(getDataPart(object))
    stop("S3Part() is only defined for classes set up by setOldCLass(), basic classes or subclasses of these:  ",
         "not true of class ", dQuote(class(object)))
  }
  if (missing(S3Class)) S3Class <- Find(function(Class) .isOldClass(.storedClass(Class)), extends(class(object)))
  own <- setdiff(.slotNames(object), c(names(.storedClass(S3Class)@slots), ".Data"))
  for (name in own) attr(object, name) <- NULL
  if (!strictS3) return(.setSlots(object, list(class = as.vector(S3Class))))
  attr(object, ".S3Class") <- NULL
  attr(object, "class") <- classes
  asS4(object, FALSE, FALSE)
}

`S3Part<-` <- function(object, strictS3 = FALSE, needClass = .S3Class(object), value) {
  if (!is(value, needClass[[1L]])) {
    stop(sprintf("replacement value must extend class %s, got %s", dQuote(needClass[[1L]]), dQuote(class(value)[[1L]])))
  }
  if (strictS3 && !identical(.S3Class(value), .S3Class(object))) {
    stop(sprintf("the S3 class of the replacement must be %s", .quotedList(.S3Class(object), dQuote)))
  }
  if (is.environment(value) && !isS4(value)) return(.setSlots(object, list(.xData = value, .S3Class = class(value))))
  inherited <- c(names(.storedClass(needClass[[1L]])@slots), ".Data")
  own <- .slotsOfPrototype(object, setdiff(.slotNames(object), inherited))
  asS4(.setSlots(value, c(list(.S3Class = .S3Class(value)), own, list(class = class(object)))))
}

.asS4Instance <- function(from) {
  if (isS4(from)) return(from)
  definition <- .storedClass(class(from)[1L])
  if (is.null(definition) || !isXS3Class(definition)) return(asS4(from))
  asS4(.setSlots(from, list(.S3Class = class(from), class = definition@className)))
}

.asS3Instance <- function(from) {
  classes <- attr(from, ".S3Class")
  if (!isS4(from) || is.null(classes)) return(asS4(from, FALSE, FALSE))
  attr(from, ".S3Class") <- NULL
  attr(from, "class") <- classes
  asS4(from, FALSE, FALSE)
}
