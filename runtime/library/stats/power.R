# Power and sample size.

# Fills in the one value that is NULL so that `powerOf(values)` is `values$power`.
# `searches` gives, for each unknown, where to look and how `uniroot` may extend that.
solveForPower <- function(values, powerOf, searches, tol = .Machine$double.eps^0.25) {
  unknown <- names(values)[vapply(values, is.null, NA)]
  if (length(unknown) != 1L) {
    quoted <- paste0("'", names(values), "'")
    testError("exactly one of ", toString(quoted[-length(quoted)]), ", and ", quoted[length(quoted)], " must be NULL")
  }
  for (name in c("sig.level", "power")) {
    p <- values[[name]]
    if (!is.null(p) && (!is.numeric(p) || any(p < 0 | p > 1))) testError("'", name, "' must be numeric in [0, 1]")
  }
  values[[unknown]] <- if (unknown == "power") powerOf(values) else {
    search <- searches(unknown)
    gap <- function(value) powerOf(replace(values, unknown, value)) - values$power
    uniroot(gap, search[[1L]], tol = tol, extendInt = search[[2L]])$root
  }
  values
}

power.t.test <- function(n = NULL, delta = NULL, sd = 1, sig.level = 0.05, power = NULL,
                         type = c("two.sample", "one.sample", "paired"), alternative = c("two.sided", "one.sided"),
                         strict = FALSE, tol = .Machine$double.eps^0.25) {
  type <- match.arg(type)
  alternative <- match.arg(alternative)
  samples <- if (type == "two.sample") 2 else 1
  sides <- if (alternative == "two.sided") 2 else 1
  if (sides == 2 && !is.null(delta)) delta <- abs(delta)
  powerOf <- function(v) {
    df <- pmax(1e-07, v$n - 1) * samples
    critical <- qt(v$sig.level / sides, df, lower.tail = FALSE)
    shift <- sqrt(v$n / samples) * v$delta / v$sd
    pt(critical, df, shift, lower.tail = FALSE) + if (strict && sides == 2) pt(-critical, df, shift) else 0
  }
  searches <- function(unknown) {
    switch(unknown,
      n = list(c(2, 1e+07), "upX"),
      sd = list(delta * c(1e-07, 1e+07), "downX"),
      delta = list(sd * c(1e-07, 1e+07), "upX"),
      sig.level = list(c(1e-10, 1 - 1e-10), "yes")
    )
  }
  values <- solveForPower(
    list(n = n, delta = delta, sd = sd, power = power, sig.level = sig.level), powerOf, searches, tol
  )
  note <- switch(type,
    paired = "n is number of *pairs*, sd is std.dev. of *differences* within pairs",
    two.sample = "n is number in *each* group"
  )
  design <- switch(type, one.sample = "One-sample", two.sample = "Two-sample", paired = "Paired")
  about <- list(alternative = alternative, note = note, method = paste(design, "t test power calculation"))
  structure(c(values[c(1:3, 5L, 4L)], about), class = "power.htest")
}

power.prop.test <- function(n = NULL, p1 = NULL, p2 = NULL, sig.level = 0.05, power = NULL,
                            alternative = c("two.sided", "one.sided"), strict = FALSE,
                            tol = .Machine$double.eps^0.25) {
  alternative <- match.arg(alternative)
  sides <- if (alternative == "two.sided") 2 else 1
  powerOf <- function(v) {
    critical <- qnorm(v$sig.level / sides, lower.tail = FALSE) * sqrt((v$p1 + v$p2) * (1 - (v$p1 + v$p2) / 2))
    shift <- sqrt(v$n) * abs(v$p1 - v$p2)
    spread <- sqrt(v$p1 * (1 - v$p1) + v$p2 * (1 - v$p2))
    pnorm((shift - critical) / spread) + if (strict && sides == 2) pnorm(-(shift + critical) / spread) else 0
  }
  searches <- function(unknown) {
    switch(unknown,
      n = list(c(1, 1e+07), "upX"),
      p1 = list(c(0, p2), "yes"),
      p2 = list(c(p1, 1), "yes"),
      sig.level = list(c(1e-10, 1 - 1e-10), "upX")
    )
  }
  values <- solveForPower(list(n = n, p1 = p1, p2 = p2, power = power, sig.level = sig.level), powerOf, searches, tol)
  if (is.null(p1) && values$p1 < 0) warning("No p1 in [0, p2] can be found to achieve the desired power")
  if (is.null(p2) && values$p2 > 1) warning("No p2 in [p1, 1] can be found to achieve the desired power")
  if (is.null(sig.level) && (values$sig.level < 0 || values$sig.level > 1)) {
    warning("No significance level [0, 1] can be found to achieve the desired power")
  }
  about <- list(
    alternative = alternative, note = "n is number in *each* group",
    method = "Two-sample comparison of proportions power calculation"
  )
  structure(c(values[c(1:3, 5L, 4L)], about), class = "power.htest")
}

power.anova.test <- function(groups = NULL, n = NULL, between.var = NULL, within.var = NULL, sig.level = 0.05,
                             power = NULL) {
  if (!is.null(groups) && any(groups < 2)) stop("number of groups must be at least 2")
  if (!is.null(n) && any(n < 2)) stop("number of observations in each group must be at least 2")
  powerOf <- function(v) {
    between <- v$groups - 1
    within <- (v$n - 1) * v$groups
    critical <- qf(v$sig.level, between, within, lower.tail = FALSE)
    pf(critical, between, within, between * v$n * (v$between.var / v$within.var), lower.tail = FALSE)
  }
  searches <- function(unknown) {
    range <- switch(unknown,
      groups = c(2, 100),
      n = c(2, 1e+05),
      within.var = between.var * c(1e-07, 1e+07),
      between.var = within.var * c(1e-07, 1e+07),
      sig.level = c(1e-10, 1 - 1e-10)
    )
    list(range, "no")
  }
  given <- list(
    groups = groups, n = n, between.var = between.var, within.var = within.var, power = power, sig.level = sig.level
  )
  values <- solveForPower(given, powerOf, searches)
  about <- list(note = "n is number in each group", method = "Balanced one-way analysis of variance power calculation")
  structure(c(values[c(1:4, 6L, 5L)], about), class = "power.htest")
}

print.power.htest <- function(x, digits = getOption("digits"), ...) {
  cat("\n    ", x$method, "\n\n")
  figures <- unclass(x)[!names(x) %in% c("method", "note")]
  cat(paste(format(names(figures), width = 15L, justify = "right"), "=", format(figures, digits = digits)), sep = "\n")
  cat(if (!is.null(x$note)) paste0("\nNOTE: ", x$note, "\n"), "\n", sep = "")
  invisible(x)
}
