# Adding and dropping single terms, and stepwise selection by AIC.

extractAIC <- function(fit, scale, k = 2, ...) UseMethod("extractAIC")

linearAic <- function(rss, n, parameters, scale, k) {
  (if (scale > 0) rss / scale - n else n * log(rss / n)) + k * parameters
}

extractAIC.lm <- function(fit, scale = 0, k = 2, ...) {
  n <- length(fit$residuals)
  c(n - fit$df.residual, linearAic(deviance.lm(fit), n, n - fit$df.residual, scale, k))
}

extractAIC.aov <- function(fit, scale = 0, k = 2, ...) extractAIC.lm(fit, scale, k)

extractAIC.glm <- function(fit, scale = 0, k = 2, ...) {
  parameters <- nobs(fit) - fit$df.residual
  c(parameters, fit$aic + (k - 2) * parameters)
}

extractAIC.negbin <- function(fit, scale, k = 2, ...) {
  parameters <- length(fit$residuals) - fit$df.residual + 1
  c(parameters, k * parameters - fit$twologlik)
}

extractAIC.coxph <- function(fit, scale, k = 2, ...) {
  parameters <- sum(fit$df %||% !is.na(fit$coefficients))
  c(parameters, k * parameters - 2 * fit$loglik[length(fit$loglik)])
}

extractAIC.survreg <- function(fit, scale, k = 2, ...) c(sum(fit$df), k * sum(fit$df) - 2 * fit$loglik[2L])

# The variables of each term of a `factors` matrix.
termVariables <- function(pattern) {
  if (!length(pattern)) return(list())
  lapply(setNames(seq_len(ncol(pattern)), colnames(pattern)), function(j) rownames(pattern)[pattern[, j] > 0L])
}

factor.scope <- function(factor, scope) {
  present <- termVariables(factor)
  lower <- termVariables(scope$drop)
  upper <- termVariables(scope$add)
  among <- function(terms, others) vapply(terms, function(term) any(vapply(others, setequal, NA, term)), NA)
  marginal <- function(inner, outer) length(inner) < length(outer) && all(inner %in% outer)
  complain <- function(absent, one, many) {
    if (length(absent)) stop(sprintf(ngettext(length(absent), one, many), toString(sQuote(absent))), call. = FALSE)
  }
  complain(
    names(lower)[!among(lower, present)],
    "lower scope has term %s not included in model", "lower scope has terms %s not included in model"
  )
  droppable <- if (!is.null(scope$drop)) present[!among(present, lower)]
  droppable <- Filter(function(term) !any(vapply(droppable, marginal, NA, inner = term)), droppable)
  if (length(upper)) {
    complain(
      names(present)[!among(present, upper)],
      "upper scope has term %s not included in model", "upper scope has terms %s not included in model"
    )
  }
  addable <- upper[!among(upper, present)]
  addable <- Filter(function(term) !any(vapply(addable, marginal, NA, outer = term)), addable)
  list(drop = as.character(names(droppable)), add = as.character(names(addable)))
}

add.scope <- function(terms1, terms2) {
  factor.scope(attr(terms(terms1), "factors"), list(add = attr(terms(terms2), "factors")))$add
}

drop.scope <- function(terms1, terms2) {
  lower <- if (missing(terms2)) numeric() else attr(terms(terms2), "factors")
  factor.scope(attr(terms(terms1), "factors"), list(drop = lower))$drop
}

termsToAdd <- function(object, scope) {
  if (missing(scope) || is.null(scope)) stop("no terms in scope", call. = FALSE)
  if (!is.character(scope)) scope <- add.scope(object, update.formula(object, scope))
  if (!length(scope)) stop("no terms in scope for adding to object", call. = FALSE)
  scope
}

termsToDrop <- function(object, scope) {
  if (missing(scope)) return(drop.scope(object))
  if (!is.character(scope)) scope <- attr(terms(update.formula(object, scope)), "term.labels")
  if (!all(scope %in% attr(terms(object), "term.labels"))) stop("scope is not a subset of term labels", call. = FALSE)
  scope
}

singleTermTable <- function(columns, object, scope, adding, scale) {
  table <- data.frame(columns, row.names = c("<none>", scope), check.names = FALSE)
  anovaTable(
    table, if (adding) "Single term additions" else "Single term deletions", "\nModel:", deparse(formula(object)),
    if (scale > 0) paste("\nscale: ", format(scale), "\n")
  )
}

# Each candidate's difference from the first, signed so that the larger model gains.
gainsOver <- function(values, adding) c(NA, (values[-1L] - values[1L]) * if (adding) 1L else -1L)

chisqTail <- function(statistic, df) pchisq(statistic, replace(df, df <= 0, NA), lower.tail = FALSE)

# F tests of each candidate against the first, from what each leaves unexplained.
singleTermF <- function(left, df, residualDf, adding) {
  larger <- if (adding) residualDf - df else residualDf
  f <- pmax(0, -gainsOver(left, adding)) / df / ((if (adding) left else left[1L]) / larger)
  f[df < 1e-4] <- NA
  list(`F value` = f, `Pr(>F)` = pf(f, df, larger, lower.tail = FALSE))
}

refittingTable <- function(object, scope, adding, scale, test, k, trace, ...) {
  cases <- nobs(object, use.fallback = TRUE)
  criteria <- cbind(extractAIC(object, scale, k = k, ...), vapply(scope, function(term) {
    change <- paste(if (adding) "+" else "-", term)
    if (trace > 1) cat("trying ", change, "\n", sep = "")
    fit <- eval(update(object, as.formula(paste("~ .", change)), evaluate = FALSE), environment(formula(object)))
    checkSameCases(fit, cases)
    extractAIC(fit, scale, k = k, ...)
  }, numeric(2L), USE.NAMES = FALSE))
  columns <- list(Df = gainsOver(criteria[1L, ], adding), AIC = criteria[2L, ])
  if (test == "Chisq") {
    columns$LRT <- -gainsOver(criteria[2L, ] - k * criteria[1L, ], adding)
    columns$`Pr(>Chi)` <- chisqTail(columns$LRT, columns$Df)
  }
  singleTermTable(columns, object, scope, adding, scale)
}

checkSameCases <- function(fit, cases) {
  now <- nobs(fit, use.fallback = TRUE)
  if (is.finite(cases) && is.finite(now) && now != cases) {
    stop("number of rows in use has changed: remove missing values?", call. = FALSE)
  }
}

# The response, weights and offset of a model, with the design matrices of itself and of each addition.
designsWithAdditions <- function(object, scope, x) {
  terms <- terms(update.formula(object, reformulate(c(".", scope))))
  frame <- model.frame(object)
  if (is.null(x)) {
    enlarged <- object
    enlarged$terms <- terms
    enlarged$model <- NULL
    cases <- nrow(frame)
    frame <- model.frame(enlarged)
    if (nrow(frame) < cases) {
      warning(sprintf("using the %d/%d rows from a combined fit", nrow(frame), cases), call. = FALSE)
    }
    x <- model.matrix(terms, frame, contrasts.arg = object$contrasts)
  }
  key <- function(labels) vapply(strsplit(labels, ":", fixed = TRUE), function(parts) toString(sort(parts)), "")
  owner <- c("", key(attr(terms, "term.labels")))[attr(x, "assign") + 1L]
  present <- owner %in% c("", key(attr(terms(object), "term.labels")))
  list(frame = frame, x = lapply(c("", key(scope)), function(term) x[, present | owner == term, drop = FALSE]))
}

designsWithDeletions <- function(object, scope, columns = TRUE) {
  x <- model.matrix(object)
  dropped <- c(-1L, match(scope, attr(terms(object), "term.labels")))
  list(
    frame = model.frame(object), x = lapply(dropped, function(k) x[, columns & attr(x, "assign") != k, drop = FALSE])
  )
}

linearTermTable <- function(object, designs, scope, adding, scale, test, k) {
  if (deviance.lm(object) < 1e-10 * sum((object$weights %||% 1) * object$fitted.values^2)) {
    warning("attempting model selection on an essentially perfect fit is nonsense", call. = FALSE)
  }
  y <- model.response(designs$frame, "numeric")
  weights <- model.weights(designs$frame)
  offset <- model.offset(designs$frame)
  fits <- lapply(designs$x, function(x) if (is.null(weights)) lm.fit(x, y, offset) else lm.wfit(x, y, weights, offset))
  rss <- vapply(fits, function(fit) sum((weights %||% 1) * fit$residuals^2), 1)
  rank <- vapply(fits, `[[`, 1, "rank")
  n <- length(y)
  columns <- list(Df = gainsOver(rank, adding), `Sum of Sq` = -gainsOver(rss, adding), RSS = rss)
  columns[[if (scale > 0) "Cp" else "AIC"]] <- linearAic(rss, n, rank, scale, k)
  if (test == "Chisq") {
    columns$`Pr(>Chi)` <- chisqTail(-gainsOver(if (scale > 0) rss / scale else n * log(rss), adding), columns$Df)
  } else if (test == "F") {
    columns <- c(columns, singleTermF(rss, columns$Df, object$df.residual, adding))
  }
  singleTermTable(columns, object, scope, adding, scale)
}

devianceTermTable <- function(object, designs, scope, adding, scale, test, k) {
  y <- model.response(designs$frame)
  weights <- model.weights(designs$frame)
  offset <- model.offset(designs$frame)
  fits <- lapply(designs$x, glm.fit, y, weights, offset = offset, family = object$family, control = object$control)
  left <- vapply(fits, `[[`, 1, "deviance")
  rank <- vapply(fits, `[[`, 1, "rank")
  dispersion <- if (scale == 0) summary(object, dispersion = NULL)$dispersion else scale
  name <- object$family$family
  misfit <- if (name == "gaussian" && scale == 0) NROW(y) * log(left / NROW(y)) else left / dispersion
  aic <- misfit + k * rank
  columns <- list(Df = gainsOver(rank, adding), Deviance = left, AIC = aic + (extractAIC(object, k = k)[2L] - aic[1L]))
  if (all(is.na(columns$AIC))) columns$AIC <- NULL
  if (test == "F") {
    if (hasFixedDispersion(object$family)) warning(gettextf("F test assumes 'quasi%s' family", name), call. = FALSE)
    columns <- c(columns, singleTermF(left, columns$Df, object$df.residual, adding))
  } else if (test != "none") {
    statistic <- if (test != "Rao") -gainsOver(misfit, adding) else c(NA, vapply(seq_along(scope) + 1L, function(j) {
      scoreStatistic(fits[[if (adding) 1L else j]], designs$x[[if (adding) j else 1L]]) / dispersion
    }, 1))
    labels <- if (test == "Rao") c("Rao score", "scaled Rao sc.") else c("LRT", "scaled dev.")
    columns[[labels[1L + (dispersion != 1)]]] <- pmax(0, statistic)
    columns$`Pr(>Chi)` <- chisqTail(pmax(0, statistic), columns$Df)
  }
  singleTermTable(columns, object, scope, adding, scale)
}

add1 <- function(object, scope, ...) UseMethod("add1")

add1.default <- function(object, scope, scale = 0, test = c("none", "Chisq"), k = 2, trace = FALSE, ...) {
  refittingTable(object, termsToAdd(object, scope), TRUE, scale, match.arg(test), k, trace, ...)
}

add1.lm <- function(object, scope, scale = 0, test = c("none", "Chisq", "F"), x = NULL, k = 2, ...) {
  scope <- termsToAdd(object, scope)
  linearTermTable(object, designsWithAdditions(object, scope, x), scope, TRUE, scale, match.arg(test), k)
}

add1.glm <- function(object, scope, scale = 0, test = c("none", "Rao", "LRT", "Chisq", "F"), x = NULL, k = 2, ...) {
  scope <- termsToAdd(object, scope)
  devianceTermTable(object, designsWithAdditions(object, scope, x), scope, TRUE, scale, match.arg(test), k)
}

add1.mlm <- function(object, scope, ...) stop("no 'add1' method implemented for \"mlm\" models")

drop1 <- function(object, scope, ...) UseMethod("drop1")

drop1.default <- function(object, scope, scale = 0, test = c("none", "Chisq"), k = 2, trace = FALSE, ...) {
  refittingTable(object, termsToDrop(object, scope), FALSE, scale, match.arg(test), k, trace, ...)
}

drop1.lm <- function(object, scope, scale = 0, all.cols = TRUE, test = c("none", "Chisq", "F"), k = 2, ...) {
  scope <- termsToDrop(object, scope)
  designs <- designsWithDeletions(object, scope, all.cols | !is.na(object$coefficients))
  linearTermTable(object, designs, scope, FALSE, scale, match.arg(test), k)
}

drop1.glm <- function(object, scope, scale = 0, test = c("none", "Rao", "LRT", "Chisq", "F"), k = 2, ...) {
  scope <- termsToDrop(object, scope)
  devianceTermTable(object, designsWithDeletions(object, scope), scope, FALSE, scale, match.arg(test), k)
}

drop1.mlm <- function(object, scope, ...) stop("no 'drop1' method for \"mlm\" models")
