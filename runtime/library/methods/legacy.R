# Utilities from early versions of the package that it still exports, and those that are defunct.

.stopForMethodsList <- function(label) {
  text <- sprintf('%s, along with other use of the "MethodsList" metadata objects, is defunct. See ?MethodsList.',
                  dQuote(label))
  stop(errorCondition(text, class = "defunctError"))
}

balanceMethodsList <- function(mlist, args, check = TRUE) .stopForMethodsList("balanceMethodsList()")

emptyMethodsList <- function(mlist, thisClass = "ANY", sublist = list()) .stopForMethodsList("emptyMethodsList()")

insertMethod <- function(mlist, signature, args, def, cacheOnly = FALSE) .stopForMethodsList("insertMethod()")

makeMethodsList <- function(object, level = 1) .stopForMethodsList("makeMethodsList()")

mergeMethods <- function(m1, m2, genericLabel = character()) .stopForMethodsList("mergeMethods()")

MethodsList <- function(.ArgName, ...) .stopForMethodsList("MethodsList")

MethodsListSelect <- function(f, env, mlist = NULL,
                              fEnv = if (is(fdef, "genericFunction")) environment(fdef) else baseenv(),
                              finalDefault = finalDefaultMethod(mlist), evalArgs = TRUE, useInherited = TRUE,
                              fdef = getGeneric(f, where = env), resetAllowed = TRUE) {
  .stopForMethodsList("MethodsListSelect()")
}

SignatureMethod <- function(names, signature, definition) .stopForMethodsList("SignatureMethod()")

.EmptyPrimitiveSkeletons <- alist(f(x), fgets(x, value = value))

.ShortPrimitiveSkeletons <- alist(f(x, i), fgets(x, i, value = value))

empty.dump <- function() list()

doPrimitiveMethod <- function(name, def, call = sys.call(sys.parent()), ev = sys.frame(sys.parent(2))) {
  force(ev)
  cat("called doPrimitiveMethod\n\n")
  eval(as.call(c(def, as.list(call)[-1L])), ev)
}

MethodAddCoerce <- function(method, argName, thisClass, methodClass) {
  extension <- possibleExtends(thisClass, methodClass)
  if (is.logical(extension) || extension@simple || !is.function(method)) return(method)
  variable <- as.name(argName)
  body(method, envir = environment(method)) <- bquote({
    .(variable) <- as(.(variable), .(methodClass))
    .(body(method))
  })
  method
}

# Why the class attribute of the object `name` cannot get its package, "" if it has none, or NULL if it can.
.findFixObstacle <- function(name, where) {
  if (!exists(name, where)) return("was not found")
  object <- get(name, where)
  if (!is.object(object)) return("")
  if (!is.null(attr(class(object), "package"))) return("does not appear to be from a version before 1.8")
  if (!isClass(class(object)[1L], where = where)) return("is from a class that is not currently defined")
  attr(object, "class") <- .nameOfClass(class(object)[1L])
  if (!isTRUE(validObject(asS4(object), test = TRUE))) "is not consistent with the current definition of its class"
}

fixPre1.8 <- function(names, where = topenv(parent.frame())) {
  Filter(x = names, function(name) {
    obstacle <- .findFixObstacle(name, where)
    if (length(obstacle) && nzchar(obstacle))
      warning("object ", sQuote(name), " not changed: it ", obstacle, call. = FALSE)
    if (!is.null(obstacle)) return(FALSE)
    object <- get(name, where)
    assign(name, asS4(`attr<-`(object, "class", .nameOfClass(class(object)[1L]))), where, inherits = TRUE)
    TRUE
  })
}
