# Stepwise model selection.

# The best change to `fit` within the bounds, such as "- x", or NULL if none improves it.
bestStep <- function(fit, bounds, backward, forward, trace, ...) {
  scope <- factor.scope(attr(terms(fit), "factors"), bounds)
  table <- NULL
  if (backward && length(scope$drop)) {
    table <- drop1(fit, scope$drop, trace = trace, ...)
    row.names(table)[-1L] <- paste("-", row.names(table)[-1L])
    redundant <- which(table$Df == 0)
    if (length(redundant)) return(row.names(table)[max(redundant)])
  }
  if (forward && length(scope$add)) {
    additions <- add1(fit, scope$add, trace = trace, ...)
    row.names(additions)[-1L] <- paste("+", row.names(additions)[-1L])
    table <- if (is.null(table)) additions else rbind(table, additions[-1L, , drop = FALSE])
  }
  if (is.null(table)) return(NULL)
  attr(table, "heading") <- NULL
  table <- table[!table$Df %in% 0, ]
  ranking <- order(table[[intersect(c("Cp", "AIC"), names(table))[1L]]])
  if (trace) print(table[ranking, ])
  if (ranking[1L] != 1L) row.names(table)[ranking[1L]]
}

stepHistory <- function(path, first, last, usingCp) {
  column <- function(name) unlist(lapply(path, `[[`, name))
  table <- data.frame(
    Step = I(column("change")), Df = c(NA, diff(column("df"))), Deviance = c(NA, abs(diff(column("deviance")))),
    `Resid. Df` = column("df"), `Resid. Dev` = column("deviance"), AIC = column("aic"),
    check.names = FALSE
  )
  if (usingCp) names(table)[6L] <- "Cp"
  structure(table, heading = c(
    "Stepwise Model Path \nAnalysis of Deviance Table", "\nInitial Model:", deparse(formula(first)),
    "\nFinal Model:", deparse(formula(last)), "\n"
  ))
}

step <- function(object, scope, scale = 0, direction = c("both", "backward", "forward"), trace = 1, keep = NULL,
                 steps = 1000, k = 2, ...) {
  direction <- if (missing(direction) && missing(scope)) "backward" else match.arg(direction)
  object$call$formula <- object$formula <- terms(object)
  pattern <- function(bound) if (is.null(bound)) numeric() else attr(terms(update.formula(object, bound)), "factors")
  bounds <- if (missing(scope)) {
    list(drop = numeric(), add = attr(terms(object), "factors"))
  } else if (is.list(scope)) {
    list(drop = pattern(scope$lower), add = pattern(scope$upper))
  } else {
    list(drop = numeric(), add = pattern(scope))
  }
  cases <- nobs(object, use.fallback = TRUE)
  fit <- object
  change <- ""
  path <- list()
  repeat {
    criterion <- extractAIC(fit, scale, k = k, ...)
    aic <- criterion[2L]
    if (!length(path) && is.na(aic)) stop("AIC is not defined for this model, so 'step' cannot proceed")
    if (!length(path) && aic == -Inf) stop("AIC is -infinity for this model, so 'step' cannot proceed")
    if (trace) {
      cat(if (length(path)) "\nStep:" else "Start:", "  AIC=", format(round(aic, 2)), "\n", sep = "")
      cat(paste(deparse(formula(fit)), collapse = "\n"), "\n\n", sep = "")
    }
    if (length(path) && aic >= path[[length(path)]]$aic + 1e-07) break
    path[[length(path) + 1L]] <- list(
      change = change, df = cases - criterion[1L], deviance = deviance(fit) %||% extractAIC(fit, k = 0)[2L], aic = aic,
      kept = if (!is.null(keep)) keep(fit, aic)
    )
    if (length(path) > steps) break
    change <- bestStep(fit, bounds, direction != "forward", direction != "backward", trace, scale = scale, k = k, ...)
    if (is.null(change)) break
    fit <- eval.parent(update(fit, paste("~ .", change), evaluate = FALSE))
    checkSameCases(fit, cases)
  }
  fit$anova <- stepHistory(path, object, fit, scale > 0 && !inherits(object, "glm") && inherits(object, "lm"))
  if (!is.null(keep)) fit$keep <- do.call(cbind, lapply(path, `[[`, "kept"))
  fit
}
