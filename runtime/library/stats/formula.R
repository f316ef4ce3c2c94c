# Formulas and their terms.

formula <- function(x, ...) UseMethod("formula")

formula.default <- function(x = NULL, env = parent.frame(), ...) {
  if (is.null(x)) return(structure(list(), class = "formula", .Environment = env))
  found <- if (is.recursive(x) && !is.language(x)) x$formula %||% x$terms %||% x$call$formula
  found <- found %||% attr(x, "formula")
  if (inherits(found, "terms")) return(formula.terms(found))
  if (!is.null(found)) return(eval(found, env))
  if (is.character(x)) return(formula.character(x, env))
  if (!is.call(x)) stop("invalid formula")
  eval(x, env)
}

formula.formula <- function(x, ...) x

formula.terms <- function(x, ...) {
  env <- environment(x)
  attributes(x) <- list(class = "formula")
  environment(x) <- env %||% globalenv()
  x
}

formula.character <- function(x, env = parent.frame(), ...) {
  if (length(x) > 1L) {
    warning(
      "Using formula(x) is deprecated when x is a character vector of length > 1.\n",
      "  Consider formula(paste(x, collapse = \" \")) instead.",
      call. = FALSE
    )
  }
  parsed <- if (length(x) > 1L) str2expression(x)[[1L]] else str2lang(x)
  if (!is.call(parsed)) stop(gettextf("invalid formula %s: not a call", deparse1(x)), call. = FALSE)
  while (is.call(parsed) && as.character(parsed[[1L]])[1L] %in% c("(", "{")) parsed <- parsed[[2L]]
  if (!is.call(parsed) || !identical(parsed[[1L]], quote(`~`))) {
    stop(gettextf("invalid formula: %s", deparse1(x)), call. = FALSE)
  }
  structure(parsed, class = "formula", .Environment = env)
}

formula.data.frame <- function(x, ...) {
  if (!is.null(attr(x, "terms"))) formula.terms(attr(x, "terms")) else DF2formula(x, parent.frame())
}

DF2formula <- function(x, env = parent.frame()) {
  if (!length(x)) stop("cannot create a formula from a zero-column data frame")
  columns <- lapply(names(x), as.name)
  form <- if (length(x) == 1L) call("~", columns[[1L]]) else call("~", columns[[1L]], sumOfTerms(columns[-1L]))
  structure(form, class = "formula", .Environment = env)
}

sumOfTerms <- function(terms) Reduce(function(sum, term) call("+", sum, term), terms)

as.formula <- function(object, env = parent.frame()) {
  if (inherits(object, "formula")) return(object)
  result <- formula(object, env = baseenv())
  if (!missing(env) || identical(environment(result), baseenv())) environment(result) <- env
  result
}

# The formula in `env` with the list `sides` as its one or two operands.
createFormula <- function(sides, env) structure(as.call(c(quote(`~`), sides)), class = "formula", .Environment = env)

asOneSidedFormula <- function(object) {
  isTilde <- is.call(object) && identical(object[[1L]], quote(`~`))
  sides <- if (isTilde) as.list(object)[-1L]
    else if (is.expression(object)) list(object[[1L]])
    else if (is.character(object)) list(as.name(object))
    else if (mode(object) %in% c("name", "call", "numeric")) list(object)
    else stop("'", deparse1(substitute(object)), "' cannot be of mode '", mode(object), "'")
  if (length(sides) > 1L) stop("formula '", deparse1(object), "' must be of the form '~expr'")
  if (inherits(object, "formula")) object else createFormula(sides, globalenv())
}

print.formula <- function(x, showEnv = !identical(e, .GlobalEnv), ...) {
  e <- environment(x)
  print.default(structure(x, class = NULL, .Environment = NULL), ...)
  if (showEnv) print(e)
  invisible(x)
}

`[.formula` <- function(x, i) {
  part <- NextMethod("[")
  if (!length(part) || as.character(part[[1L]])[1L] == "~") {
    class(part) <- "formula"
    environment(part) <- environment(x)
  }
  part
}

# The expression that the string `text` holds, or with a warning the name that it spells.
parseResponse <- function(text) {
  parsed <- tryCatch(str2lang(text), error = identity)
  if (!inherits(parsed, "error")) return(parsed)
  warning(sprintf("Unparseable 'response' \"%s\"; use is deprecated.  Use as.name(.) or `..`!", text), call. = FALSE)
  as.name(text)
}

reformulate <- function(termlabels, response = NULL, intercept = TRUE, env = parent.frame()) {
  stopifnot(
    "'termlabels' must be a character vector" = is.character(termlabels),
    "'response' must be a character string" = !is.character(response) || length(response) == 1L
  )
  sum <- paste(termlabels, collapse = "+")
  right <- str2lang(if (!intercept) paste(sum, "- 1") else if (length(termlabels)) sum else "1")
  left <- if (is.character(response)) parseResponse(response) else response
  createFormula(c(if (!is.null(left)) list(left), list(right)), env)
}

update <- function(object, ...) UseMethod("update")

# `call` with the list `changes` applied: an argument of the same name is replaced, or removed by NULL, and the other
# changes are appended.
mergeArguments <- function(call, changes) {
  if (!length(changes)) return(call)
  indices <- match(names(changes) %||% character(length(changes)), names(call), incomparables = "")
  isNew <- is.na(indices)
  parts <- c(replace(as.list(call), indices[!isNew], changes[!isNew]), changes[isNew])
  as.call(parts[setdiff(seq_along(parts), indices[vapply(changes, is.null, NA)])])
}

update.default <- function(object, formula., ..., evaluate = TRUE) {
  original <- getCall(object)
  stopifnot("need an object with call component" = !is.null(original))
  formulaChange <- if (!missing(formula.)) list(formula = update(formula(object), formula.))
  updated <- Reduce(mergeArguments, list(formulaChange, as.list(match.call(expand.dots = FALSE)$...)), original)
  if (evaluate) eval(updated, parent.frame()) else updated
}

update.formula <- function(old, new, ...) {
  old <- as.formula(old)
  result <- formula(terms.formula(fillFormula(old, as.formula(new)), simplify = TRUE))
  environment(result) <- environment(old)
  result
}

terms <- function(x, ...) UseMethod("terms")

terms.default <- function(x, ...) x$terms %||% attr(x, "terms") %||% stop("no terms component nor attribute")

terms.terms <- function(x, ...) x

terms.formula <- function(x, specials = NULL, abb = NULL, data = NULL, neg.out = TRUE, keep.order = FALSE,
                          simplify = FALSE, ..., allowDotAsName = FALSE) {
  if (!missing(abb)) warning("setting 'abb' in terms.formula() is deprecated")
  if (!missing(neg.out)) warning("setting 'neg.out' in terms.formula() is deprecated")
  if (!is.null(specials) && !is.character(specials)) stop("'specials' must be NULL or a character vector")
  columns <- if (is.list(data) && !is.object(data) || is.data.frame(data)) {
    names(data)
  } else if (!is.null(data) && !is.environment(data) && !is.function(data)) {
    names(as.data.frame(data, optional = TRUE))
  }
  result <- analyseFormula(x, specials, columns, keep.order, allowDotAsName)
  if (!simplify) return(result)
  labels <- attr(result, "term.labels")
  barred <- grepl("|", labels, fixed = TRUE)
  barred[barred] <- vapply(labels[barred], function(label) deparse(str2lang(label)[[1L]]) %in% c("|", "||"), NA)
  labels[barred] <- paste0("(", labels[barred], ")")
  labels <- c(labels, offsetLabels(result))
  result[[length(result)]] <- reformulate(if (length(labels)) labels else "1", NULL, attr(result, "intercept"))[[2L]]
  result
}

variableLabels <- function(terms) {
  vapply(as.list(attr(terms, "variables"))[-1L], function(variable) {
    if (is.name(variable)) as.character(variable) else paste(deparse(variable, 500L), collapse = " ")
  }, "")
}

offsetLabels <- function(terms) if (!is.null(attr(terms, "offset"))) variableLabels(terms)[attr(terms, "offset")]

print.terms <- function(x, ...) {
  print.default(unclass(x), ...)
  invisible(x)
}

labels.terms <- function(object, ...) attr(object, "term.labels")

# For each attribute of a terms object that refers to variables: its value without variable number `index`.
VARIABLE_REMOVERS <- local({
  removeArgument <- function(call, index) call[-(index + 1L)]
  renumber <- function(indices, index) if (length(indices)) indices - (indices > index) else logical()
  list(
    response = function(value, index) 0,
    variables = removeArgument,
    predvars = removeArgument,
    factors = function(factors, index) factors[-index, , drop = FALSE],
    offset = renumber,
    specials = function(specials, index) as.pairlist(lapply(specials, renumber, index))
  )
})

delete.response <- function(termobj) {
  about <- attributes(termobj)
  index <- about[["response"]] %||% 0L
  if (index == 0L) return(termobj)
  for (name in names(VARIABLE_REMOVERS)) {
    if (length(about[[name]])) about[[name]] <- VARIABLE_REMOVERS[[name]](about[[name]], index)
  }
  `attributes<-`(as.call(as.list(unclass(termobj))[-(index + 1L)]), about)
}

# The terms of `old` with only these labels, carrying over what a model frame recorded about the variables.
restrictTerms <- function(old, labels, keepResponse) {
  response <- if (keepResponse && attr(old, "response")) old[[2L]]
  form <- reformulate(c(labels, offsetLabels(old)), response, attr(old, "intercept"), environment(old))
  result <- terms(form, specials = names(attr(old, "specials")))
  kept <- match(variableLabels(result), variableLabels(old))
  if (!is.null(attr(old, "predvars"))) attr(result, "predvars") <- attr(old, "predvars")[c(1L, kept + 1L)]
  if (!is.null(attr(old, "dataClasses"))) attr(result, "dataClasses") <- attr(old, "dataClasses")[kept]
  result
}

drop.terms <- function(termobj, dropx = NULL, keep.response = FALSE) {
  if (!inherits(termobj, "terms")) stop(gettextf("'termobj' must be a object of class %s", dQuote("terms")))
  labels <- attr(termobj, "term.labels")
  restrictTerms(termobj, if (length(dropx)) labels[-dropx] else labels, keep.response)
}

terms.aovlist <- function(x, ...) attr(x, "terms")

`[.terms` <- function(termobj, i) restrictTerms(termobj, attr(termobj, "term.labels")[i], TRUE)

is.empty.model <- function(x) {
  terms <- terms(x)
  !length(attr(terms, "factors")) && !attr(terms, "intercept")
}

offset <- function(object) object
