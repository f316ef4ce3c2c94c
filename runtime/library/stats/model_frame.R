# Model frames: the variables of a formula, evaluated, subsetted and rid of missing values.

model.frame <- function(formula, ...) UseMethod("model.frame")

# Evaluates `model.frame` on those arguments of a modelling function's matched call.
frameOfCall <- function(call, arguments, env, ...) {
  request <- call[c(1L, match(arguments, names(call), 0L))]
  request[[1L]] <- quote(stats::model.frame)
  settings <- list(...)
  for (name in names(settings)) request[[name]] <- settings[[name]]
  eval(request, env)
}

checkModelData <- function(data) {
  if (is.array(data)) stop(simpleError("'data' must be a data.frame, not a matrix or an array", sys.call(-1L)))
  if (!is.null(data) && !is.list(data) && !is.environment(data)) {
    stop(simpleError("'data' must be a data.frame, environment, or list", sys.call(-1L)))
  }
}

model.frame.default <- function(formula, data = NULL, subset = NULL, na.action,
                                drop.unused.levels = FALSE, xlev = NULL, ...) {
  predicting <- !missing(data) && is.data.frame(data) && identical(substitute(data), quote(newdata))
  if (!missing(formula) && nargs() == 1L && is.list(formula)) {
    if (!is.null(formula$model)) return(formula$model)
    if (all(c("terms", "call") %in% names(formula))) {
      env <- environment(formula$terms) %||% parent.frame()
      return(frameOfCall(formula$call, c("formula", "data", "subset", "weights", "na.action"), env))
    }
  }
  if (missing(formula)) {
    if (is.data.frame(data) && length(attr(data, "terms"))) return(data)
    formula <- as.formula(data)
  } else if (missing(data) && is.data.frame(formula)) {
    if (length(attr(formula, "terms"))) return(formula)
    data <- formula
  }
  formula <- as.formula(formula)
  if (missing(na.action)) {
    own <- attr(data, "na.action")
    na.action <- if (!is.null(own) && !is.numeric(own)) own else getOption("na.action", na.fail)
  }
  if (missing(data) && is.null(data)) {
    data <- environment(formula)
  } else if (is.object(data) && !is.data.frame(data) && !is.environment(data)) {
    data <- as.data.frame(data)
  }
  checkModelData(data)
  if (!inherits(formula, "terms")) formula <- terms(formula, data = data)
  env <- environment(formula)
  predvars <- attr(formula, "predvars") %||% attr(formula, "variables")
  variables <- eval(predvars, data, env)
  if (predicting && length(variables) && max(vapply(variables, NROW, 1)) != nrow(data)) {
    found <- max(vapply(variables, NROW, 1))
    warning(sprintf(
      "'newdata' had %d %s but %s", nrow(data), ngettext(nrow(data), "row", "rows"),
      sprintf(ngettext(found, "variable found had %d row", "variables found have %d rows"), found)
    ), call. = FALSE)
  }
  if (is.null(attr(formula, "predvars"))) {
    for (k in seq_along(variables)) {
      if (is.call(predvars[[k + 1L]])) predvars[[k + 1L]] <- makepredictcall(variables[[k]], predvars[[k + 1L]])
    }
    attr(formula, "predvars") <- predvars
  }
  names(variables) <- variableLabels(formula)
  if (...length()) {
    extras <- eval(substitute(list(...)), data, env)
    extras <- extras[!vapply(extras, is.null, NA)]
    if (length(extras)) variables[paste0("(", names(extras), ")")] <- extras
  }
  rowNames <- if (is.data.frame(data)) .row_names_info(data, 0L)
  if (is.null(rowNames) && attr(formula, "response") > 0L) {
    rowNames <- if (is.matrix(variables[[1L]])) rownames(variables[[1L]]) else names(variables[[1L]])
  }
  frame <- frameOfVariables(variables, rowNames, formula, if (is.data.frame(data)) nrow(data) else 0L)
  subset <- eval(substitute(subset), data, env)
  if (!is.null(subset)) frame <- frame[subset, , drop = FALSE]
  if (!is.null(na.action)) frame <- applyNaAction(frame, na.action)
  frame <- if (length(xlev)) imposeLevels(frame, xlev) else if (drop.unused.levels) dropUnusedLevels(frame) else frame
  attr(formula, "dataClasses") <- vapply(frame, .MFclass, "")
  attr(frame, "terms") <- formula
  frame
}

frameOfVariables <- function(variables, rowNames, terms, rows) {
  if (length(variables)) rows <- NROW(variables[[1L]])
  for (k in seq_along(variables)) {
    variable <- variables[[k]]
    problem <- if (is.null(variable) || !is.atomic(variable)) {
      sprintf("invalid type (%s) for variable '%s'", typeof(variable), names(variables)[k])
    } else if (NROW(variable) != rows) {
      sprintf("variable lengths differ (found for '%s')", names(variables)[k])
    }
    if (!is.null(problem)) stop(simpleError(problem, sys.call(-1L)))
  }
  compact <- is.integer(rowNames) && length(rowNames) == 2L && is.na(rowNames[1L])
  if (rows == 0L) rowNames <- integer()
  else if (compact || length(rowNames) != rows) rowNames <- c(NA, as.integer(rows))
  attr(variables, "terms") <- terms
  attr(variables, "row.names") <- rowNames
  class(variables) <- "data.frame"
  variables
}

# Subscripting strips attributes such as those of `poly`; they are put back.
applyNaAction <- function(frame, action) {
  if (is.character(action)) action <- get(action[1L], mode = "function", envir = globalenv())
  result <- action(frame)
  if (!is.list(result) || length(result) != length(frame)) stop("invalid result from na.action")
  for (k in seq_along(frame)) {
    before <- attributes(.subset2(frame, k))
    if (is.null(before) || identical(before, attributes(.subset2(result, k)))) next
    before[c("names", "dim", "dimnames", "tsp")] <- NULL
    if (identical(before$class, "ts") || "mts" %in% before$class) before$class <- NULL
    column <- .subset2(result, k)
    for (name in names(before)) attr(column, name) <- before[[name]]
    result[[k]] <- column
  }
  result
}

imposeLevels <- function(frame, xlev) {
  for (name in names(xlev)) {
    wanted <- xlev[[name]]
    if (is.null(wanted)) next
    column <- frame[[name]]
    if (is.character(column)) column <- as.factor(column)
    if (!is.factor(column)) {
      warning(simpleWarning(gettextf("variable '%s' is not a factor", name), sys.call(-1L)))
      next
    }
    used <- column[, drop = TRUE]
    new <- setdiff(levels(used), wanted)
    if (length(new)) {
      text <- ngettext(length(new), "factor %s has new level %s", "factor %s has new levels %s")
      stop(simpleError(sprintf(text, name, paste(new, collapse = ", ")), sys.call(-1L)))
    }
    frame[[name]] <- factor(used, levels = wanted, exclude = NULL)
    if (!is.null(attr(column, "contrasts"))) warning(gettextf("contrasts dropped from factor %s", name), call. = FALSE)
  }
  frame
}

dropUnusedLevels <- function(frame) {
  for (k in seq_along(frame)) {
    column <- .subset2(frame, k)
    if (!is.factor(column) || all(tabulate(column, nlevels(column)) > 0L)) next
    frame[[k]] <- column[, drop = TRUE]
    if (!is.null(attr(column, "contrasts"))) {
      warning(gettextf("contrasts dropped from factor %s due to missing levels", names(frame)[k]), call. = FALSE)
    }
  }
  frame
}

get_all_vars <- function(formula, data = NULL, ...) {
  if (missing(formula)) {
    if (is.data.frame(data) && length(attr(data, "terms"))) return(data)
    formula <- data
  } else if (missing(data) && is.data.frame(formula)) {
    if (length(attr(formula, "terms"))) return(formula)
    data <- formula
  }
  formula <- as.formula(formula)
  if (is.object(data) && !is.data.frame(data) && !is.environment(data)) data <- as.data.frame(data)
  checkModelData(data)
  env <- environment(formula)
  names <- all.vars(terms(formula, data = data))
  variables <- c(lapply(setNames(nm = names), function(name) eval(as.name(name), data, env)),
                 eval(substitute(list(...)), data, env))
  wide <- vapply(variables, function(variable) is.matrix(variable) && !inherits(variable, "AsIs"), NA)
  variables[wide] <- lapply(variables[wide], I)
  result <- as.data.frame(variables, optional = TRUE)
  for (name in names(variables)[wide]) class(result[[name]]) <- setdiff(oldClass(result[[name]]), "AsIs")
  if (is.data.frame(data) && nrow(data) == nrow(result)) attr(result, "row.names") <- .row_names_info(data, 0L)
  result
}

expand.model.frame <- function(model, extras, envir = environment(formula(model)), na.expand = FALSE) {
  form <- formula(model)
  added <- if (is.character(extras)) str2lang(paste(extras, collapse = "+")) else extras[[2L]]
  form[[3L]] <- call("+", form[[3L]], added)
  environment(form) <- envir
  arguments <- c("data", "subset", if (!na.expand) "na.action")
  if (!na.expand) return(frameOfCall(model$call, arguments, envir, formula = form))
  frame <- frameOfCall(model$call, arguments, envir, formula = form, na.action = na.pass)
  frame[match(rownames(model.frame(model)), rownames(frame)), , drop = FALSE]
}

makepredictcall <- function(var, call) UseMethod("makepredictcall")

makepredictcall.default <- function(var, call) {
  if (!is.call(call) || !deparse(call[[1L]])[1L] %in% c("scale", "base::scale")) return(call)
  if (!is.null(attr(var, "scaled:center"))) call$center <- attr(var, "scaled:center")
  if (!is.null(attr(var, "scaled:scale"))) call$scale <- attr(var, "scaled:scale")
  call
}

.MFclass <- function(x) {
  if (is.logical(x)) return("logical")
  if (is.factor(x)) return(if (is.ordered(x)) "ordered" else "factor")
  if (is.character(x)) return("character")
  if (!is.numeric(x)) "other" else if (is.matrix(x)) paste0("nmatrix.", ncol(x)) else "numeric"
}

# The pairs "fitted supplied" of different variable types that a prediction accepts.
COMPATIBLE_TYPES <- c("factor ordered", "character factor")

.checkMFClasses <- function(cl, m, ordNotOK = FALSE) {
  variables <- names(m)[names(m) %in% names(cl)]
  types <- cbind(fitted = cl[variables], supplied = vapply(.subset(m, variables), .MFclass, ""))
  if (!ordNotOK) types[types == "ordered"] <- "factor"
  isAccepted <- types[, 1L] == types[, 2L] | paste(types[, 1L], types[, 2L]) %in% COMPATIBLE_TYPES
  if (all(isAccepted)) return(invisible())
  rejected <- variables[!isAccepted]
  if (length(rejected) > 1L) {
    .stopIn(NULL, "variables %s were specified with different types from the fit", toString(sQuote(rejected)))
  }
  pair <- types[!isAccepted, ]
  .stopIn(NULL, "variable '%s' was fitted with type \"%s\" but type \"%s\" was supplied", rejected, pair[1L], pair[2L])
}

.getXlevels <- function(Terms, m) {
  labels <- variableLabels(Terms)
  if (attr(Terms, "response") > 0L) labels <- labels[-attr(Terms, "response")]
  if (!length(labels)) return(NULL)
  levels <- lapply(.subset(m, labels), function(x) if (is.factor(x) || is.character(x)) levels(as.factor(x)))
  levels[!vapply(levels, is.null, NA)]
}

model.response <- function(data, type = "any") {
  terms <- attr(data, "terms")
  if (!length(terms) || !attr(terms, "response")) return(NULL)
  if (!is.list(data)) stop("invalid 'data' argument")
  response <- data[[1L]]
  if (type %in% c("numeric", "double")) {
    if (is.factor(response)) {
      warning("using type = \"numeric\" with a factor response will be ignored")
    } else {
      storage.mode(response) <- "double"
    }
  } else if (type != "any") {
    stop("invalid response type")
  }
  if (is.matrix(response) && ncol(response) == 1L) dim(response) <- NULL
  if (inherits(response, "AsIs")) class(response) <- setdiff(class(response), "AsIs")
  rows <- row.names.data.frame(data)
  if (length(response) == length(rows)) {
    if (length(rows)) names(response) <- rows
  } else if (is.matrix(response) && nrow(response) == length(rows) && is.null(rownames(response))) {
    rownames(response) <- rows
  }
  response
}

model.weights <- function(x) x$`(weights)`

model.offset <- function(x) {
  total <- x$`(offset)`
  for (k in attr(attr(x, "terms"), "offset")) total <- if (is.null(total)) x[[k]] else total + x[[k]]
  if (!is.null(total) && !is.numeric(total)) stop("'offset' must be numeric")
  total
}

# Labels the elements, or else the rows, of `value` with `rowNames` if their counts agree.
labelCases <- function(value, rowNames) {
  count <- length(rowNames)
  if (length(value) == count) setNames(value, rowNames)
  else if (is.matrix(value) && nrow(value) == count) `rownames<-`(value, rowNames)
  else value
}

model.extract <- function(frame, component) {
  name <- as.character(substitute(component))
  getExtraColumn <- function(frame) frame[[sprintf("(%s)", name)]]
  extract <- list(response = model.response, offset = model.offset)[[name]] %||% getExtraColumn
  value <- extract(frame)
  if (is.null(value)) NULL else labelCases(value, row.names(frame))
}
