# Analysis of variance for designed experiments, with error strata.

aov <- function(formula, data = NULL, projections = FALSE, qr = TRUE, contrasts = NULL, ...) {
  call <- match.call()
  terms <- terms(formula, "Error", data = data)
  error <- attr(terms, "specials")$Error
  if (length(error) > 1L) stop(sprintf("there are %d Error terms: only 1 is allowed", length(error)))
  request <- call
  request[[1L]] <- quote(stats::lm)
  request$singular.ok <- TRUE
  request$projections <- NULL
  if (projections) request$qr <- TRUE
  if (is.null(error)) {
    fit <- eval(request, parent.frame())
    fit$call <- call
    class(fit) <- c(if (inherits(fit, "mlm")) "maov", "aov", oldClass(fit))
  } else {
    if (!is.null(call$weights)) stop("weights are not supported in a multistratum aov() fit")
    fit <- fitStrata(terms, attr(terms, "variables")[[error + 1L]], request, contrasts, parent.frame())
    attributes(fit) <- c(
      list(names = names(fit), class = c("aovlist", "listof")), if (qr || projections) attributes(fit)["error.qr"],
      list(call = call, terms = terms), attributes(fit)[intersect(c("contrasts", "xlevels"), names(attributes(fit)))]
    )
  }
  if (projections) if (is.null(error)) fit$projections <- proj(fit) else attr(fit, "projections") <- proj(fit)
  fit
}

# Rotates the data by the decomposition of the error model, and fits the treatments within each of its terms.
fitStrata <- function(terms, error, request, contrasts, env) {
  treatments <- update(formula(terms), call("~", quote(.), call("-", quote(.), error)))
  whole <- update(treatments, call("~", quote(.), call("+", quote(.), error[[2L]])))
  frame <- frameOfCall(request, FRAME_ARGUMENTS, env, formula = whole, drop.unused.levels = TRUE)
  treatmentTerms <- terms(treatments)
  errorTerms <- terms(as.formula(call("~", if (attr(terms, "intercept")) error[[2L]] else call("-", error[[2L]], 1))))
  x <- model.matrix(treatmentTerms, frame, contrasts)
  usual <- options(contrasts = c("contr.helmert", "contr.poly"))
  on.exit(options(usual))
  strata <- model.matrix(errorTerms, frame)
  y <- model.response(frame, "numeric") - (model.offset(frame) %||% 0)
  rotation <- lm.fit(strata, y)$qr
  if (rotation$rank < ncol(strata)) warning(simpleWarning("Error() model is singular", sys.call(-1L)))
  labels <- c("(Intercept)", attr(errorTerms, "term.labels"), "Within")
  stratum <- rep(length(labels), nrow(x))
  stratum[seq_len(rotation$rank)] <- attr(strata, "assign")[rotation$pivot[seq_len(rotation$rank)]] + 1L
  rotatedX <- structure(qr.qty(rotation, x), dimnames = list(seq_len(nrow(x)), colnames(x)))
  rotatedY <- structure(as.matrix(qr.qty(rotation, y)), dimnames = list(seq_len(nrow(x)), colnames(y)))
  fits <- lapply(split(seq_len(nrow(x)), factor(labels[stratum], labels[sort(unique(stratum))])), function(rows) {
    present <- colSums(rotatedX[rows, , drop = FALSE]^2) > 1e-05
    response <- rotatedY[rows, , drop = FALSE]
    fit <- if (any(present)) {
      design <- structure(rotatedX[rows, present, drop = FALSE], assign = attr(x, "assign")[present])
      c(lm.fit(design, response), list(terms = treatmentTerms))
    } else {
      fitWithoutTerms(response, NULL, NULL)
    }
    structure(fit, class = c(if (ncol(response) > 1L) "maov", "aov", if (ncol(response) > 1L) "mlm", "lm"))
  })
  structure(fits, error.qr = rotation, contrasts = attr(x, "contrasts"), xlevels = .getXlevels(terms(frame), frame))
}

coef.aov <- function(object, complete = FALSE, ...) coef.default(object, complete)

coef.maov <- function(object, ...) object$coefficients[estimableColumns(object), , drop = FALSE]

coef.listof <- function(object, ...) structure(Filter(length, lapply(object, coef)), class = "listof")

vcov.aov <- function(object, complete = FALSE, ...) vcov.lm(object, complete, ...)

model.frame.aovlist <- function(formula, data = NULL, ...) {
  terms <- attr(formula, "terms")
  error <- attr(terms, "variables")[[attr(terms, "specials")$Error + 1L]]
  whole <- update(formula(terms), bquote(. ~ . - .(error) + .(error[[2L]])))
  call <- attr(formula, "call")
  if (!is.null(data)) call$data <- data
  frameOfCall(call, FRAME_ARGUMENTS, environment(terms), formula = whole, drop.unused.levels = TRUE)
}

# For each term with a coefficient, the rows of the effects that belong to it.
effectRows <- function(fit) {
  owner <- fit$assign[estimableColumns(fit)]
  labels <- c("(Intercept)", attr(fit$terms, "term.labels"))
  setNames(lapply(unique(owner), function(k) which(owner == k)), labels[unique(owner) + 1L])
}

residualSquares <- function(fit) colSums((fit$weights %||% 1) * as.matrix(fit$residuals)^2)

responseNames <- function(fit, prefix) {
  labels <- colnames(fit$residuals) %||% character(NCOL(fit$residuals))
  ifelse(nzchar(labels), labels, paste0(prefix, seq_along(labels)))
}

print.aov <- function(x, intercept = FALSE, tol = sqrt(.Machine$double.eps), ...) {
  if (!is.null(x$call)) {
    cat("Call:\n   ")
    dput(x$call, control = NULL)
  }
  rows <- effectRows(x)
  if (!intercept) rows$`(Intercept)` <- NULL
  df <- x$df.residual
  left <- residualSquares(x)
  squares <- lapply(rows, function(i) colSums(as.matrix(x$effects)[i, , drop = FALSE]^2))
  squares <- do.call(cbind, c(squares, if (df > 0) list(Residuals = left)))
  cat("\nTerms:\n")
  if (is.null(squares)) {
    print(matrix(0, 2L, 1L, dimnames = list(c("Sum of Squares", "Deg. of Freedom"), "<empty>")))
    return(invisible(x))
  }
  # Without terms, each response has a format of its own.
  cells <- if (length(rows)) format(zapsmall(squares)) else replace(squares, TRUE, vapply(squares, format, ""))
  table <- rbind(cells, format(c(lengths(rows), if (df > 0) df)))
  rownames(table) <- c(if (length(left) > 1L) responseNames(x, "resp ") else "Sum of Squares", "Deg. of Freedom")
  print(table, quote = FALSE, right = TRUE)
  cat("\n")
  if (df > 0) {
    cat(
      if (length(left) > 1L) "Residual standard errors:" else "Residual standard error:",
      vapply(sqrt(left / df), format, "")
    )
    cat("\n")
  }
  if (!length(rows)) return(invisible(x))
  aliased <- is.na(as.matrix(x$coefficients)[, 1L])
  if (any(aliased)) cat(sum(aliased), "out of", length(aliased), "effects not estimable\n")
  r <- x$qr$qr[seq_len(x$rank), seq_len(x$rank), drop = FALSE]
  balanced <- sum(abs(r[upper.tri(r)])) / sum(abs(diag(r))) <= tol
  cat(if (balanced) "Estimated effects are balanced\n" else "Estimated effects may be unbalanced\n")
  if (nzchar(note <- naprint(x$na.action))) cat(note, "\n", sep = "")
  invisible(x)
}

print.aovlist <- function(x, ...) {
  isGrandMean <- seq_along(x) == 1L & names(x) == "(Intercept)"
  means <- if (any(isGrandMean)) x[[1L]]$coefficients
  meansLayout <- if (is.matrix(means)) "\nGrand Means:\n{means}" else if (length(means)) "\nGrand Mean: {mean}\n"
  .printLayout(c("\nCall:\n{call}", meansLayout), x,
    call = function() dput(attr(x, "call"), control = NULL),
    means = function() print(noquote(format(means[1L, ]))),
    mean = format(means[[1L]])
  )
  strata <- .subset(x, !isGrandMean)
  headings <- sprintf("\nStratum %d: %s\n", seq_along(strata), names(strata))
  for (index in seq_along(strata)) {
    cat(headings[index])
    print(strata[[index]], ...)
  }
  invisible(x)
}

# Carries the splits of main effects over to the interactions that contain them.
expandSplits <- function(split, fit) {
  variables <- termVariables(attr(fit$terms, "factors"))
  widths <- attr(fit, "termWidths") %||% lengths(effectRows(fit))
  for (term in setdiff(names(variables)[lengths(variables) > 1L], names(split))) {
    members <- variables[[term]]
    if (!any(members %in% names(split)) || !all(members %in% names(widths))) next
    parts <- lapply(members, function(name) split[[name]] %||% setNames(list(seq_len(widths[[name]])), ""))
    positions <- array(seq_len(prod(widths[members])), widths[members])
    choices <- expand.grid(lapply(parts, seq_along))
    split[[term]] <- lapply(seq_len(nrow(choices)), function(k) {
      c(do.call(`[`, c(list(positions), Map(`[[`, parts, choices[k, ]))))
    })
    names(split[[term]]) <- do.call(
      paste, c(Map(function(part, k) names(part)[k], parts, choices)[members %in% names(split)], sep = ".")
    )
  }
  split
}

summary.aov <- function(object, intercept = FALSE, split, expand.split = TRUE, keep.zero.df = TRUE, ...) {
  rows <- effectRows(object)
  if (!intercept) rows$`(Intercept)` <- NULL
  if (!missing(split) && length(split)) {
    if (!is.list(split)) stop("the 'split' argument must be a list")
    unknown <- setdiff(names(split), attr(object$terms, "term.labels"))
    if (length(unknown) && !is.null(object$terms)) {
      stop("unknown name ", toString(sQuote(unknown)), " in the 'split' list")
    }
    split <- lapply(split, function(parts) setNames(as.list(parts), names(parts) %||% paste0("C", seq_along(parts))))
    if (expand.split) split <- expandSplits(split, object)
    rows <- unlist(lapply(names(rows), function(term) {
      parts <- lapply(split[[term]], function(part) as.vector(na.omit(rows[[term]][part])))
      c(rows[term], setNames(parts, sprintf("  %s: %s", rep(term, length(parts)), names(parts))))
    }), recursive = FALSE)
    if (!keep.zero.df) rows <- Filter(length, rows)
  }
  residualDf <- object$df.residual
  left <- residualSquares(object)
  tables <- lapply(seq_along(left), function(response) {
    df <- as.double(c(lengths(rows), if (residualDf > 0) residualDf))
    squares <- vapply(rows, function(i) sum(as.matrix(object$effects)[i, response]^2), 1, USE.NAMES = FALSE)
    squares <- c(squares, if (residualDf > 0) left[[response]])
    table <- data.frame(Df = df, `Sum Sq` = squares, `Mean Sq` = ifelse(df > 0, squares / df, NA), check.names = FALSE)
    if (residualDf > 0) {
      table$`F value` <- c(table$`Mean Sq`[seq_along(rows)] / (left[[response]] / residualDf), NA)
      table$`Pr(>F)` <- pf(table$`F value`, df, residualDf, lower.tail = FALSE)
    }
    # The labels are padded to the width of "(Intercept)" even when that row is left out.
    labels <- format(c(if (0L %in% object$assign) "(Intercept)", names(rows), if (residualDf > 0) "Residuals"))
    row.names(table) <- utils::tail(labels, nrow(table))
    anovaTable(table)
  })
  if (length(left) > 1L) names(tables) <- paste(" Response", responseNames(object, ""))
  structure(tables, class = c("summary.aov", "listof"), na.action = object$na.action)
}

print.summary.aov <- function(x, digits = max(3L, getOption("digits") - 3L), symbolic.cor = FALSE,
                              signif.stars = getOption("show.signif.stars"), ...) {
  if (length(x) != 1L) NextMethod()
  .printLayout(c(isSingle = "{table}", note = "{note}\n"), x,
    isSingle = length(x) == 1L,
    table = function() print(x[[1L]], signif.stars = signif.stars, digits = digits),
    note = setdiff(naprint(attr(x, "na.action")), "")
  )
}

summary.aovlist <- function(object, ...) {
  strata <- unclass(object)[names(object) != "(Intercept)"]
  # Splitting an interaction needs the widths of its main effects, which may lie in other strata.
  widths <- sort(unlist(lapply(unname(strata), function(stratum) lengths(effectRows(stratum)))), decreasing = TRUE)
  strata <- lapply(strata, structure, termWidths = widths)
  structure(lapply(strata, summary, ...), names = paste("Error:", names(strata)), class = "summary.aovlist")
}

print.summary.aovlist <- function(x, ...) {
  for (name in names(x)) {
    cat("\n", name, "\n", sep = "")
    print(x[[name]], ...)
  }
  invisible(x)
}
