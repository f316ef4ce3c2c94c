# The classes, generics and methods of the package.

.metadata <- list2env(list(.packageName = "stats4"), parent = topenv())

.onLoad <- function(libname, pkgname) {
  class <- function(name, ...) setClass(name, slots = c(...), where = .metadata)
  class("mle", call = "language", coef = "numeric", fullcoef = "numeric", fixed = "numeric", vcov = "matrix",
        min = "numeric", details = "list", minuslogl = "function", nobs = "integer", method = "character")
  class("summary.mle", call = "language", coef = "matrix", m2logL = "numeric")
  class("profile.mle", profile = "list", summary = "summary.mle")
  for (generic in list(AIC, BIC)) methods:::.installGeneric(generic, .metadata)
  method <- function(generic, signature, definition) setMethod(generic, signature, definition, where = .metadata)
  method(show, "mle", showFit)
  method(show, "summary.mle", showSummary)
  method(summary, "mle", summariseFit)
  method(coef, "mle", function(object) object@fullcoef)
  method(coef, "summary.mle", function(object) object@coef)
  method(vcov, "mle", function(object, ...) object@vcov)
  method(nobs, "mle", function(object, ...) object@nobs)
  method(logLik, "mle", likelihoodOfFit)
  method(update, "mle", updateFit)
  method(profile, "mle", profileFit)
  method(confint, "mle", confintOfFit)
  method(confint, "profile.mle", confintOfProfile)
  method(plot, c("profile.mle", "missing"), plotProfile)
}

genericFrom <- function(package, name) implicitGeneric(name, asNamespace(package))

AIC <- genericFrom("stats", "AIC")
BIC <- genericFrom("stats", "BIC")
coef <- genericFrom("stats", "coef")
confint <- genericFrom("stats", "confint")
logLik <- genericFrom("stats", "logLik")
nobs <- genericFrom("stats", "nobs")
plot <- genericFrom("base", "plot")
profile <- genericFrom("stats", "profile")
show <- methods::show
summary <- genericFrom("base", "summary")
update <- genericFrom("stats", "update")
vcov <- genericFrom("stats", "vcov")

`.__C__mle` <- .metadata$`.__C__mle`
`.__C__profile.mle` <- .metadata$`.__C__profile.mle`
`.__C__summary.mle` <- .metadata$`.__C__summary.mle`
`.__T__AIC:stats` <- .metadata$`.__T__AIC:stats`
`.__T__BIC:stats` <- .metadata$`.__T__BIC:stats`
`.__T__coef:stats` <- .metadata$`.__T__coef:stats`
`.__T__confint:stats` <- .metadata$`.__T__confint:stats`
`.__T__logLik:stats` <- .metadata$`.__T__logLik:stats`
`.__T__nobs:stats` <- .metadata$`.__T__nobs:stats`
`.__T__plot:base` <- .metadata$`.__T__plot:base`
`.__T__profile:stats` <- .metadata$`.__T__profile:stats`
`.__T__show:methods` <- .metadata$`.__T__show:methods`
`.__T__summary:base` <- .metadata$`.__T__summary:base`
`.__T__update:stats` <- .metadata$`.__T__update:stats`
`.__T__vcov:stats` <- .metadata$`.__T__vcov:stats`
