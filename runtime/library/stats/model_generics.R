# The generics that every kind of fitted model answers, with their default methods.

coef <- function(object, ...) UseMethod("coef")

coefficients <- function(object, ...) UseMethod("coef")

coef.default <- function(object, complete = TRUE, ...) {
  estimates <- object$coefficients
  if (complete) estimates else estimates[!is.na(estimates)]
}

residuals <- function(object, ...) UseMethod("residuals")

resid <- function(object, ...) UseMethod("residuals")

residuals.default <- function(object, ...) naresid(object$na.action, object$residuals)

fitted <- function(object, ...) UseMethod("fitted")

fitted.values <- function(object, ...) UseMethod("fitted")

fitted.default <- function(object, ...) {
  napredict(object$na.action, if ("fitted.values" %in% names(object)) object$fitted.values else object$fitted)
}

weights <- function(object, ...) UseMethod("weights")

weights.default <- function(object, ...) if (!is.null(object$weights)) napredict(object$na.action, object$weights)

deviance <- function(object, ...) UseMethod("deviance")

deviance.default <- function(object, ...) object$deviance

df.residual <- function(object, ...) UseMethod("df.residual")

df.residual.default <- function(object, ...) object$df.residual

variable.names <- function(object, ...) UseMethod("variable.names")

variable.names.default <- function(object, ...) colnames(object)

case.names <- function(object, ...) UseMethod("case.names")

case.names.default <- function(object, ...) rownames(object)

getCall <- function(x, ...) UseMethod("getCall")

getCall.default <- function(x, ...) getElement(x, "call")

predict <- function(object, ...) UseMethod("predict")

anova <- function(object, ...) UseMethod("anova")

effects <- function(object, ...) UseMethod("effects")

family <- function(object, ...) UseMethod("family")

preplot <- function(object, ...) UseMethod("preplot")

profile <- function(fitted, ...) UseMethod("profile")

simulate <- function(object, nsim = 1, seed = NULL, ...) UseMethod("simulate")

vcov <- function(object, ...) UseMethod("vcov")

.vcov.aliased <- function(aliased, vc, complete = TRUE) {
  if (!complete || NROW(vc) >= length(aliased) || !any(aliased)) return(vc)
  full <- matrix(NA_real_, length(aliased), length(aliased), dimnames = list(names(aliased), names(aliased)))
  full[!aliased, !aliased] <- vc
  full
}

nobs <- function(object, ...) UseMethod("nobs")

nobs.default <- function(object, use.fallback = FALSE, ...) {
  if (is.list(object) && !is.null(object[["nobs"]])) return(object[["nobs"]])
  if (!use.fallback) stop("no 'nobs' method is available")
  if (!is.null(object[["weights"]])) return(sum(object[["weights"]] != 0))
  if ("residuals" %in% names(object)) return(NROW(object$residuals))
  warning("no 'nobs' method is available")
  0L
}

sigma <- function(object, ...) UseMethod("sigma")

sigma.default <- function(object, use.fallback = TRUE, ...) {
  sqrt(deviance(object, ...) / (nobs(object, use.fallback = use.fallback) - sum(!is.na(coef(object)))))
}

logLik <- function(object, ...) UseMethod("logLik")

logLik.logLik <- function(object, ...) object

nobs.logLik <- function(object, ...) attr(object, "nobs") %||% stop("no \"nobs\" attribute is available")

print.logLik <- function(x, digits = getOption("digits"), ...) {
  values <- paste(format(c(x), digits = digits), collapse = ", ")
  cat("'log Lik.' ", values, " (df=", format(attr(x, "df")), ")\n", sep = "")
  invisible(x)
}

str.logLik <- function(object, digits = max(2L, getOption("digits") - 3L), vec.len = getOption("str")$vec.len, ...) {
  classes <- oldClass(object)
  values <- format(as.numeric(object), digits = digits)
  if (length(values) > vec.len) values <- c(values[seq_len(vec.len)], "...")
  cat(
    if (length(classes) > 1L) "Classes '" else "Class '", paste(classes, collapse = "', '"), "' : ",
    paste(values, collapse = ", "), " (df=", format(attr(object, "df")), ")\n",
    sep = ""
  )
}

as.data.frame.logLik <- function(x, ...) as.data.frame(c(x), ...)

# An information criterion of one model, or a table of several. `penalty` gives the cost of a parameter.
informationCriterion <- function(models, call, name, penalty) {
  likelihood <- if (isNamespaceLoaded("stats4")) asNamespace("stats4")$logLik else logLik
  logs <- lapply(models, function(model) likelihood(model))
  value <- function(log, model) -2 * as.numeric(log) + penalty(log, model) * attr(log, "df")
  if (length(models) == 1L) return(value(logs[[1L]], models[[1L]]))
  if (length(unique(unlist(lapply(logs, attr, "nobs")))) > 1L) {
    warning(simpleWarning("models are not all fitted to the same number of observations", sys.call(-1L)))
  }
  table <- data.frame(df = vapply(logs, attr, 1, "df"), value = mapply(value, logs, models))
  names(table)[2L] <- name
  call$k <- NULL
  row.names(table) <- as.character(call[-1L])
  table
}

AIC <- function(object, ..., k = 2) UseMethod("AIC")

AIC.default <- function(object, ..., k = 2) {
  informationCriterion(list(object, ...), match.call(), "AIC", function(log, model) k)
}

AIC.logLik <- function(object, ..., k = 2) -2 * as.numeric(object) + k * attr(object, "df")

BIC <- function(object, ...) UseMethod("BIC")

BIC.default <- function(object, ...) {
  informationCriterion(list(object, ...), match.call(), "BIC", function(likelihood, model) {
    log(attr(likelihood, "nobs") %||% tryCatch(nobs(model), error = function(e) NA_real_))
  })
}

BIC.logLik <- function(object, ...) -2 * as.numeric(object) + attr(object, "df") * log(nobs(object))

# Packages reach this one by name, with `:::`.
format.perc <- function(probs, digits) paste(format(100 * probs, trim = TRUE, scientific = FALSE, digits = digits), "%")

confint <- function(object, parm, level = 0.95, ...) UseMethod("confint")

waldIntervals <- function(object, parm, level, quantile) {
  estimates <- coef(object)
  errors <- sqrt(diag(vcov(object)))
  if (is.matrix(estimates)) estimates <- setNames(c(estimates), names(errors))
  parm <- if (missing(parm)) names(estimates) else if (is.numeric(parm)) names(estimates)[parm] else parm
  tails <- c((1 - level) / 2, 1 - (1 - level) / 2)
  limits <- estimates[parm] + errors[parm] %o% quantile(tails)
  dimnames(limits) <- list(parm, format.perc(tails, 3L))
  limits
}

confint.default <- function(object, parm, level = 0.95, ...) waldIntervals(object, parm, level, qnorm)

confint.lm <- function(object, parm, level = 0.95, ...) {
  waldIntervals(object, parm, level, function(p) qt(p, object$df.residual))
}

printCall <- function(call, heading = "\nCall:\n") cat(heading, paste(deparse(call), collapse = "\n"), "\n\n", sep = "")
