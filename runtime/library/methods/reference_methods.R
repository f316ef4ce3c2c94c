# The methods that every reference object and every generator has. They run with the object as their environment, so
# they reach private functions with `:::`.

.standardMethods <- list(
  callSuper = function(...) {
    base::stop("direct calls to callSuper() are invalid:  should only be called from another method")
  },
  copy = function(shallow = FALSE) methods:::.copyReference(.self, shallow),
  export = function(Class) methods::as(.self, Class),
  field = function(name, value) {
    if (base::missing(value)) base::get(name, envir = .self)
    else base::invisible(methods:::.assignField(.self, name, value))
  },
  getClass = function(...) if (base::nargs() == 0L) .refClassDef else methods::getClass(...),
  getRefClass = function(Class = .refClassDef) methods::getRefClass(Class),
  import = function(value, Class = class(value)) base::invisible(methods:::.importFields(.self, value, Class)),
  initFields = function(...) base::invisible(methods:::.initializeFields(.self, ...)),
  show = function() methods:::.showReference(.self),
  trace = function(..., classMethod = FALSE) methods:::.traceReference(.self, base::trace, classMethod, ...),
  untrace = function(..., classMethod = FALSE) methods:::.traceReference(.self, base::untrace, classMethod, ...),
  usingMethods = function(...) base::invisible()
)

.noSuperclassMethod <- function(...) invisible()

.fieldNames <- function(object) names(.storedClass(class(object))@fieldClasses)

.assignField <- function(object, name, value) {
  if (!name %in% .fieldNames(object)) stop(sQuote(name), " is not a field in this class", call. = FALSE)
  assign(name, value, envir = object)
}

.showReference <- function(object) {
  cat("Reference class object of class ", classLabel(class(object)), "\n", sep = "")
  for (name in .fieldNames(object)) {
    cat("Field \"", name, "\":\n", sep = "")
    show(get(name, envir = object))
  }
}

.copyFields <- function(from, to, names, change = identity) {
  classes <- .storedClass(class(to))@fieldClasses
  for (name in names) {
    value <- get(name, envir = from)
    if (classes[[name]] == "activeBindingFunction" || is(value, "uninitializedField")) next
    assign(name, change(value), envir = to)
  }
  to
}

.copyReference <- function(object, shallow) {
  .copyFields(object, new(class(object)), .fieldNames(object), function(value) {
    if (!shallow && is(value, "envRefClass")) value$copy() else value
  })
}

.localCopy <- function(object) .copyReference(object, shallow = TRUE)

.importFields <- function(object, value, Class = NULL) {
  if (!is(value, "envRefClass")) {
    if (!is.null(Class)) stop("the object to import must be from a reference class", call. = FALSE)
    warning("unnamed arguments to $new() must be objects from a reference class; got an object of class ",
            dQuote(class(value)[1L]), call. = FALSE)
    return(object)
  }
  if (!is.null(Class) && !is(object, Class)) {
    stop(sprintf("%s is not a reference superclass for this object", dQuote(Class)), call. = FALSE)
  }
  .copyFields(value, object, intersect(names(.storedClass(Class %||% class(value))@fieldClasses), .fieldNames(object)))
}

.registerFinalizer <- function(env) reg.finalizer(env, function(env) env$.self$finalize(), onexit = TRUE)

# A generator traces the method for all later objects of its class; an object, only its own.
.traceReference <- function(object, action, classMethod, what, ...) {
  name <- if (is.name(substitute(what)) && !is.character(tryCatch(what, error = function(e) NULL))) {
    as.character(substitute(what))
  } else what
  isForClass <- classMethod || is(object, "refGeneratorSlot")
  home <- if (isForClass) (if (is(object, "refGeneratorSlot")) object$def else object$getClass())@refMethods
  if (!isForClass) .referenceField(object, name)
  if (isForClass) {
    verb <- if (identical(action, base::trace)) "Tracing" else "Untracing"
    message(sprintf("%s reference method \"%s\" for class \"%s\"", verb, name, home[[name]]@refClassName))
  }
  action(name, ..., where = home %||% as.environment(object))
}

initFieldArgs <- function(.Object, classDef, selfEnv, ...) .initializeFields(.Object, ...)

initRefFields <- function(.Object, classDef, selfEnv, args) {
  do.call(.initializeFields, c(list(.Object), args), quote = TRUE)
}

.generatorMethods <- list(
  new = function(...) methods::new(def, ...),
  fields = function() unlist(def@fieldClasses),
  methods = function(...) {
    added <- list(...)
    if (length(added) == 0L) return(ls(def@refMethods, all.names = TRUE))
    if (length(added) == 1L && is.null(names(added)) && is.list(added[[1L]])) added <- added[[1L]]
    if (!all(nzchar(allNames(added)))) stop("arguments to methods() must be named, or one named list")
    invisible(.defineReferenceMethods(def, added))
  },
  accessors = function(...) invisible(.defineReferenceMethods(def, .accessorMethods(def, c(...)))),
  lock = function(...) if (...length() == 0L) .lockedFields(def) else invisible(.lockFields(def, c(...))),
  help = function(topic) {
    if (missing(topic)) {
      cat("Usage:  $help(topic) where topic is the name of a method (quoted or not)\n",
          "The definition of class ", className, " follows.\n", sep = "")
      return(methods::show(def))
    }
    .describeMethod(def, if (is.name(substitute(topic))) as.character(substitute(topic)) else topic)
  }
)

.requireFields <- function(definition, names) {
  unknown <- setdiff(names, names(definition@fieldClasses))
  if (length(unknown) > 0L) {
    .stopIn(sys.call(1L), sQuote(unknown[1L]), " is not a field in class ", dQuote(definition@className))
  }
}

.accessorMethods <- function(definition, fields) {
  .requireFields(definition, fields)
  methods <- list()
  for (field in fields) {
    suffix <- paste0(toupper(substr(field, 1L, 1L)), substring(field, 2L))
    methods[[paste0("get", suffix)]] <- as.function(list(as.name(field)))
    methods[[paste0("set", suffix)]] <- eval(bquote(function(value) {
      .(as.name(field)) <<- value
      invisible(value)
    }))
  }
  methods
}

.lockedFields <- function(definition) {
  as.character(Filter(function(name) isTRUE(attr(definition@fieldPrototypes[[name]], "locked")),
                      names(definition@fieldClasses)))
}

.lockFields <- function(definition, fields) {
  .requireFields(definition, fields)
  for (name in fields) {
    Class <- definition@fieldClasses[[name]]
    if (Class == "activeBindingFunction") {
      stop(sprintf("cannot lock user-defined accessor field %s", sQuote(name)), call. = FALSE)
    }
    assign(name, .setSlots(.fieldBinding(name, Class), list(locked = TRUE)), definition@fieldPrototypes)
  }
  # Storing a copy makes later objects see the change.
  .storeClass(.setSlots(.storedClass(definition@className), list()))
  fields
}

.describeMethod <- function(definition, topic) {
  method <- definition@refMethods[[topic]]
  if (!is.function(method)) {
    return(message(sprintf("topic %s is not a method name in class %s\nThe class definition follows\n", sQuote(topic),
                           dQuote(definition@className))))
  }
  usage <- sub("^function ", "", trimws(paste(utils::head(deparse(args(method)), -1L), collapse = "")))
  cat("Call:\n$", topic, usage, "\n\n", sep = "")
  code <- body(method)
  if (is(code, "{") && length(code) > 1L && is.character(code[[2L]])) cat("\n", code[[2L]], "\n\n", sep = "")
  invisible()
}

# Assigns to a field with a declared class. The fields of a restored object call it, whoever saved that.
.setDummyField <- function(self, metaName, fieldClass, fieldName, onceOnly, value) {
  object <- as.environment(self)
  object[[metaName]] <- .checkField(value, fieldName, fieldClass, FALSE)
  if (onceOnly) lockBinding(fieldName, object)
  invisible(value)
}
