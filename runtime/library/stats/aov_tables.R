# Tables of the effects and means of an analysis of variance.

model.tables <- function(x, ...) UseMethod("model.tables")

# For each term of factors alone, the cell means of its projection or, for means, of all projections marginal to it.
termTables <- function(projections, variables, frame, means) {
  tabled <- Filter(
    function(names) all(vapply(frame[names], function(x) is.factor(x) || is.character(x), NA)), variables
  )
  for (names in variables[!names(variables) %in% names(tabled)]) {
    ignored <- Filter(function(name) !is.factor(frame[[name]]), names)
    warning(gettextf("non-factors ignored: %s", toString(ignored)), call. = FALSE)
  }
  tables <- Map(function(term, names) {
    within <- if (!means) term else c("(Intercept)", names(Filter(function(other) all(other %in% names), variables)))
    values <- rowSums(projections[, intersect(within, colnames(projections)), drop = FALSE])
    structure(tapply(values, frame[names], mean), class = "mtable")
  }, names(tabled), tabled)
  hasMean <- means && "(Intercept)" %in% colnames(projections)
  c(if (hasMean) list(`Grand mean` = mean(projections[, "(Intercept)"])), tables)
}

# The frame with the names that terms use for its variables.
quotedFrame <- function(frame) {
  labels <- rownames(attr(terms(frame), "factors"))
  names(frame)[seq_along(labels)] <- labels
  frame
}

# `variances` gives, for each term, the residual mean square over its efficiency.
tablesResult <- function(tables, frame, type, variances) {
  labels <- setdiff(names(tables), "Grand mean")
  n <- if (length(labels)) replications(reformulate(labels), frame)
  result <- list(tables = tables, n = n)
  if (!is.null(variances) && is.list(n)) {
    message("Design is unbalanced - use se.contrast() for se's")
  } else if (!is.null(variances)) {
    errors <- if (type == "effects") sqrt(variances / n) else {
      Map(function(count, variance) matrix(sqrt(2 * variance / count), dimnames = list(count, count)), n, variances)
    }
    result$se <- structure(errors, type = type, class = "mtable")
  }
  structure(result, type = type, class = c("tables_aov", "list.of"))
}

tableType <- function(type) {
  type <- match.arg(type, c("effects", "means", "residuals"))
  if (type == "residuals") stop(gettextf("type '%s' is not implemented yet", type), call. = FALSE)
  type
}

model.tables.aov <- function(x, type = "effects", se = FALSE, cterms, ...) {
  if (inherits(x, "maov")) stop("'model.tables' is not implemented for multiple responses")
  type <- tableType(type)
  projections <- unclass(proj(x, unweighted.scale = TRUE))
  frame <- quotedFrame(model.frame(x))
  variables <- termVariables(attr(terms(x), "factors"))
  tables <- termTables(projections, variables[names(variables) %in% colnames(projections)], frame, type == "means")
  if (!missing(cterms)) {
    if (!all(cterms %in% names(variables))) stop("'cterms' argument must match terms in model object")
    tables <- tables[names(tables) %in% c("Grand mean", cterms)]
  }
  tablesResult(tables, frame, type, if (se) residualSquares(x) / x$df.residual)
}

model.tables.aovlist <- function(x, type = "effects", se = FALSE, ...) {
  type <- tableType(type)
  strata <- proj(x)
  efficiency <- eff.aovlist(x)
  best <- setNames(rownames(efficiency)[apply(efficiency, 2L, which.max)], colnames(efficiency))
  projections <- vapply(names(best), function(term) {
    strata[[best[[term]]]][, term] / max(efficiency[, term])
  }, numeric(nrow(strata[[1L]])))
  if (names(x)[1L] == "(Intercept)") projections <- cbind(projections, `(Intercept)` = strata[[1L]][, 1L])
  frame <- quotedFrame(model.frame(x))
  tables <- termTables(projections, termVariables(attr(strata, "t.factor"))[names(best)], frame, type == "means")
  if (se && type == "means") warning("SEs for type 'means' are not yet implemented")
  variances <- if (se && type == "effects") {
    vapply(names(tables), function(term) {
      residualSquares(x[[best[[term]]]]) / x[[best[[term]]]]$df.residual / max(efficiency[, term])
    }, 1)
  }
  tablesResult(tables, frame, type, variances)
}

# An unbalanced table with a row of counts below each row of values.
withReplications <- function(table, counts) {
  table <- unclass(table)
  if (length(dim(table)) == 1L) return(rbind(c(table), rep = c(counts)))
  rank <- length(dim(table))
  both <- aperm(array(c(table, counts), c(dim(table), 2L)), c(rank + 1L, seq_len(rank)))
  labels <- dimnames(table)
  labels[[1L]] <- c(rbind(labels[[1L]], "rep"))
  array(both, lengths(labels, FALSE), labels)
}

print.tables_aov <- function(x, digits = 4L, ...) {
  type <- attr(x, "type")
  cat("Tables of ", type, "\n", sep = "")
  for (term in names(x$tables)) {
    table <- x$tables[[term]]
    cat(if (term == "Grand mean") "Grand mean\n" else paste0("\n ", term, " \n"))
    if (term == "Grand mean") {
      print(setNames(table, ""))
    } else if (is.list(x$n)) {
      counted <- withReplications(table, rep_len(x$n[[term]], length(table)))
      (if (length(dim(table)) == 1L) print else print.mtable)(counted, digits = digits, ...)
    } else {
      print(table, digits = digits, ...)
    }
  }
  if (!is.null(x$se)) {
    cat(if (type == "means") "\nStandard errors for differences of means\n" else "\nStandard errors of effects\n")
    table <- rbind(format(unlist(unclass(x$se)), digits = digits), replic. = format(x$n))
    print(table, quote = FALSE, right = TRUE, ...)
  }
  invisible(x)
}

print.mtable <- function(x, ..., digits = getOption("digits"), quote = FALSE, right = FALSE) {
  values <- x
  attributes(values) <- attributes(x)[intersect(c("dim", "dimnames", "names"), names(attributes(x)))]
  if (is.numeric(values)) values <- zapsmall(values, digits)
  if (length(dim(values)) > 1L && is.numeric(values)) values <- replace(format(values), is.na(values), "")
  print(values, quote = quote, right = right, ...)
  invisible(x)
}

alias <- function(object, ...) UseMethod("alias")

alias.formula <- function(object, data, ...) alias(if (missing(data)) aov(object) else aov(object, data), ...)

alias.lm <- function(object, complete = TRUE, partial = FALSE, partial.pattern = FALSE, ...) {
  result <- list(Model = formula(object))
  attributes(result$Model) <- NULL
  r <- qr.lm(object)$qr
  estimable <- seq_len(object$rank)
  if (complete && object$rank < ncol(r)) {
    relation <- t(backsolve(r, r[estimable, -estimable, drop = FALSE], object$rank))
    dimnames(relation) <- list(colnames(r)[-estimable], colnames(r)[estimable])
    result$Complete <- structure(zapsmall(relation), class = "mtable")
  }
  if (partial) {
    correlation <- cov2cor(unscaledCovariance(object))
    correlation[!upper.tri(correlation) | abs(correlation) < sqrt(.Machine$double.eps)] <- 0
    dimnames(correlation) <- rep(list(colnames(r)[estimable]), 2L)
    if (partial.pattern) {
      size <- pmin(9, ceiling(10 * abs(correlation) / max(abs(correlation)))) * sign(correlation)
      correlation[] <- ifelse(size == 0, "", size)
    }
    if (any(!correlation %in% c("", "0"))) result$Partial <- structure(correlation, class = "mtable")
  }
  structure(result, class = "listof")
}

# Each term's contribution at every combination of its levels, or per unit of its numeric columns.
fullCoefficients <- function(terms, estimates, levels, contrasts, frame, use.na) {
  terms <- delete.response(terms)
  labels <- variableLabels(terms)
  pattern <- attr(terms, "factors")
  grids <- lapply(termVariables(pattern), function(names) {
    used <- labels[match(names, rownames(pattern))]
    choices <- lapply(setNames(nm = used), function(name) {
      levels[[name]] %||% if (is.logical(frame[[name]])) c("FALSE", "TRUE") else if (NCOL(frame[[name]]) > 1L) {
        colnames(frame[[name]]) %||% as.character(seq_len(ncol(frame[[name]])))
      }
    })
    expand.grid(Filter(length, choices), stringsAsFactors = FALSE)
  })
  contributions <- Map(function(grid, k) {
    n <- max(1L, nrow(grid))
    columns <- lapply(setNames(nm = labels), function(name) {
      original <- frame[[name]]
      if (!is.null(levels[[name]])) return(factor(grid[[name]] %||% rep(levels[[name]][1L], n), levels[[name]]))
      if (is.logical(original)) return(as.logical(grid[[name]] %||% rep(FALSE, n)))
      if (NCOL(original) == 1L) return(rep(1, n))
      chosen <- match(grid[[name]] %||% rep(NA, n), unique(grid[[name]]), 1L)
      structure(diag(ncol(original))[chosen, , drop = FALSE], dimnames = list(NULL, colnames(original)))
    })
    x <- model.matrix(terms, structure(columns, terms = terms, row.names = seq_len(n), class = "data.frame"), contrasts)
    x <- x[, attr(x, "assign") == k, drop = FALSE]
    known <- estimates[colnames(x)]
    values <- c(x %*% replace(known, is.na(known), 0))
    if (use.na) values[c(abs(x) %*% is.na(known)) > 0] <- NA
    setNames(values, if (length(grid)) do.call(paste, c(grid, sep = ":")) else colnames(pattern)[k])
  }, grids, seq_along(grids))
  c(if ("(Intercept)" %in% names(estimates)) list(`(Intercept)` = estimates["(Intercept)"]), contributions)
}

dummy.coef <- function(object, ...) UseMethod("dummy.coef")

dummy.coef.lm <- function(object, use.na = FALSE, ...) {
  frame <- model.frame(object)
  estimates <- object$coefficients
  expand <- function(values) fullCoefficients(terms(object), values, object$xlevels, object$contrasts, frame, use.na)
  if (!is.matrix(estimates)) return(structure(expand(estimates), class = "dummy_coef", matrix = FALSE))
  full <- do.call(Map, c(rbind, apply(estimates, 2L, expand, simplify = FALSE)))
  if (!is.null(full$`(Intercept)`)) full$`(Intercept)` <- full$`(Intercept)`[, 1L]
  structure(full, class = "dummy_coef", matrix = TRUE)
}

dummy.coef.aovlist <- function(object, use.na = FALSE, ...) {
  terms <- treatmentTerms(object)
  frame <- model.frame(object)
  strata <- lapply(object, function(stratum) {
    full <- fullCoefficients(
      terms, stratum$coefficients, attr(object, "xlevels"), attr(object, "contrasts"), frame, use.na
    )
    present <- attr(terms, "term.labels")[unique(stratum$assign)]
    structure(full[names(full) %in% c("(Intercept)", present)], class = "dummy_coef")
  })
  structure(strata, class = "dummy_coef_list")
}

print.dummy_coef <- function(x, ..., title) {
  several <- isTRUE(attr(x, "matrix"))
  blocks <- lapply(x, function(values) {
    values <- if (several) as.matrix(values) else t(values)
    text <- rbind(if (ncol(values) > 1L) colnames(values), format(values, ...))
    cbind(if (several) c(if (ncol(values) > 1L) "", rownames(values) %||% character(nrow(values))), text)
  })
  width <- max(0L, vapply(blocks, ncol, 1L))
  lines <- Map(function(text, term) {
    labels <- list(c(paste0(term, ":   "), character(nrow(text) - 1L)), character(width))
    structure(cbind(text, matrix("", nrow(text), width - ncol(text))), dimnames = labels)
  }, blocks, names(x))
  cat(if (missing(title)) "Full coefficients are" else title, "\n")
  print(do.call(rbind, lines), quote = FALSE, right = TRUE)
  invisible(x)
}

print.dummy_coef_list <- function(x, ...) {
  for (name in names(x)) print.dummy_coef(x[[name]], ..., title = paste("\n     Error:", name))
  invisible(x)
}
