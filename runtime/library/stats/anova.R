# Analysis of variance tables for linear models.

anovaTable <- function(table, ...) {
  structure(unclass(table), class = c("anova", "data.frame"), heading = c(...))
}

# The models among `...`, which must be unnamed.
furtherModels <- function(...) {
  models <- list(...)
  named <- nzchar(names(models) %||% character(length(models)))
  if (any(named)) {
    dropped <- paste(deparse(models[named]), collapse = ", ")
    warning("the following arguments to 'anova.glm' are invalid and dropped: ", dropped, call. = FALSE)
  }
  models[!named]
}

# The models that share the response and the observations of the first.
comparableModels <- function(models) {
  responses <- vapply(models, function(model) deparse1(formula(model)[[2L]]), "")
  same <- responses == responses[1L]
  if (!all(same)) {
    text <- "models with response %s removed because response differs from model 1"
    warning(simpleWarning(gettextf(text, sQuote(deparse(responses[!same]))), sys.call(-1L)))
  }
  models <- models[same]
  if (length(unique(vapply(models, function(model) length(model$residuals), 1L))) > 1L) {
    stop(simpleError("models were not all fitted to the same size of dataset", sys.call(-1L)))
  }
  models
}

modelListing <- function(models) {
  formulas <- vapply(models, function(model) paste(deparse(formula(model)), collapse = "\n"), "")
  paste0("Model ", format(seq_along(models)), ": ", formulas, collapse = "\n")
}

anova.lm <- function(object, ...) {
  if (length(list(object, ...)) > 1L) return(anova.lmlist(object, ...))
  if (!inherits(object, "lm")) warning("calling anova.lm(<fake-lm-object>) ...")
  weights <- object$weights %||% 1
  unexplained <- sum(weights * object$residuals^2)
  if (unexplained < 1e-10 * sum(weights * object$fitted.values^2)) {
    warning("ANOVA F-tests on an essentially perfect fit are unreliable")
  }
  owner <- object$assign[estimableColumns(object)]
  present <- setdiff(owner, 0L)
  squares <- c(vapply(present, function(k) sum(object$effects[which(owner == k)]^2), 1), unexplained)
  df <- c(vapply(present, function(k) sum(owner == k), 1L), df.residual(object))
  means <- squares / df
  f <- c(means[seq_along(present)] / means[length(means)], NA)
  table <- data.frame(df, squares, means, f, pf(f, df, df[length(df)], lower.tail = FALSE))
  dimnames(table) <- list(
    c(attr(object$terms, "term.labels")[present], "Residuals"), c("Df", "Sum Sq", "Mean Sq", "F value", "Pr(>F)")
  )
  anovaTable(table, "Analysis of Variance Table\n", paste("Response:", deparse(formula(object)[[2L]])))
}

anova.lmlist <- function(object, ..., scale = 0, test = "F") {
  models <- comparableModels(list(object, ...))
  if (length(models) == 1L) return(anova.lm(object))
  df <- vapply(models, df.residual, 1, USE.NAMES = FALSE)
  rss <- vapply(models, deviance, 1, USE.NAMES = FALSE)
  table <- data.frame(df, rss, c(NA, -diff(df)), c(NA, -diff(rss)))
  dimnames(table) <- list(seq_along(models), c("Res.Df", "RSS", "Df", "Sum of Sq"))
  if (!is.null(test)) {
    largest <- which.min(df)
    if (scale <= 0) scale <- rss[largest] / df[largest]
    table <- stat.anova(table, test, scale, df[largest], length(models[[largest]]$residuals))
  }
  anovaTable(table, "Analysis of Variance Table\n", modelListing(models))
}

stat.anova <- function(table, test = c("Rao", "LRT", "Chisq", "F", "Cp"), scale, df.scale, n) {
  test <- match.arg(test)
  df <- table[, "Df"]
  if (test == "Cp") {
    linear <- "RSS" %in% names(table)
    left <- table[, if (linear) "RSS" else "Resid. Dev"]
    return(cbind(table, Cp = left + 2 * scale * (n - table[, if (linear) "Res.Df" else "Resid. Df"])))
  }
  change <- table[, if (test == "Rao") "Rao" else intersect(c("Deviance", "Sum of Sq"), colnames(table))[1L]]
  statistic <- if (test == "F") change / df / scale else change / scale * sign(df)
  statistic[df %in% 0 | !is.na(statistic) & statistic < 0] <- NA
  if (test == "F") {
    cbind(table, F = statistic, `Pr(>F)` = pf(statistic, abs(df), df.scale, lower.tail = FALSE))
  } else {
    cbind(table, `Pr(>Chi)` = pchisq(statistic, abs(df), lower.tail = FALSE))
  }
}

# The role of each column of an analysis of variance, from its label: "p", "statistic", "df" or "other".
classifyAnovaColumns <- function(labels) {
  patterns <- c(df = "Df$", statistic = "^(. value|F$|Cp$|Chisq$)")
  roles <- rep("other", length(labels))
  for (role in names(patterns)) roles[grepl(patterns[[role]], labels)] <- role
  replace(roles, seq_along(labels) == length(labels) & grepl("^Pr?[(]", labels), "p")
}

print.anova <- function(x, digits = max(getOption("digits") - 2L, 3L), signif.stars = getOption("show.signif.stars"),
                        ...) {
  if (length(attr(x, "heading"))) cat(attr(x, "heading"), sep = "\n")
  stopifnot("'anova' object must have colnames" = !is.null(colnames(x)))
  roles <- classifyAnovaColumns(colnames(x))
  printCoefmat(x, digits, signif.stars,
    cs.ind = NULL, tst.ind = which(roles == "statistic"), zap.ind = which(roles == "other"),
    P.values = "p" %in% roles, has.Pvalue = "p" %in% roles, na.print = "", ...
  )
  invisible(x)
}
