# Symbolic and numerical derivatives.

operatorName <- function(x) if (is.call(x) && is.name(x[[1L]])) as.character(x[[1L]]) else ""

isConstant <- function(x, value) is.numeric(x) && length(x) == 1L && isTRUE(x == value)

isNegation <- function(x) operatorName(x) == "-" && length(x) == 2L

# Constructors that drop zeros and ones and move signs outwards.
negated <- function(a) if (isConstant(a, 0)) 0 else if (isNegation(a)) a[[2L]] else call("-", a)

added <- function(a, b) {
  if (isConstant(a, 0)) return(b)
  if (isConstant(b, 0)) return(a)
  if (isNegation(a)) subtracted(b, a[[2L]]) else if (isNegation(b)) subtracted(a, b[[2L]]) else call("+", a, b)
}

subtracted <- function(a, b) {
  if (isConstant(b, 0)) return(a)
  if (isConstant(a, 0)) return(negated(b))
  if (isNegation(a)) negated(added(a[[2L]], b)) else if (isNegation(b)) call("+", a, b[[2L]]) else call("-", a, b)
}

multiplied <- function(a, b) {
  if (isConstant(a, 0) || isConstant(b, 0)) return(0)
  if (isConstant(a, 1)) return(b)
  if (isConstant(b, 1)) return(a)
  if (isNegation(a)) return(negated(multiplied(a[[2L]], b)))
  if (isNegation(b)) negated(multiplied(a, b[[2L]])) else call("*", a, b)
}

divided <- function(a, b) {
  if (isConstant(a, 0)) return(0)
  if (isConstant(b, 0)) return(NA_real_)
  if (isConstant(b, 1)) return(a)
  if (isNegation(a)) return(negated(divided(a[[2L]], b)))
  if (isNegation(b)) negated(divided(a, b[[2L]])) else call("/", a, b)
}

raised <- function(a, b) {
  if (isConstant(b, 1)) a else if (isConstant(b, 0)) 1 else if (isConstant(a, 0)) 0 else call("^", a, b)
}

differentiate <- function(expr, name, caller) {
  fail <- function(...) stop(simpleError(paste0(...), caller))
  if (is.name(expr)) return(as.numeric(identical(expr, name)))
  if (is.numeric(expr) || is.logical(expr) || is.complex(expr)) return(0)
  if (!is.call(expr)) fail("expression must not be type '", typeof(expr), "'")
  operator <- operatorName(expr)
  u <- if (length(expr) > 1L) expr[[2L]]
  v <- if (length(expr) > 2L) expr[[3L]]
  delayedAssign("du", differentiate(u, name, caller))
  delayedAssign("dv", differentiate(v, name, caller))
  of <- function(f, x = u) call(f, x)
  switch(operator,
    `(` = du,
    `+` = if (is.null(v)) du else added(du, dv),
    `-` = if (is.null(v)) negated(du) else subtracted(du, dv),
    `*` = added(multiplied(du, v), multiplied(u, dv)),
    `/` = subtracted(divided(du, v), divided(multiplied(u, dv), raised(v, 2))),
    `^` = if (is.numeric(v)) {
      multiplied(v, multiplied(du, raised(u, v - 1)))
    } else {
      added(
        multiplied(raised(u, subtracted(v, 1)), multiplied(v, du)),
        multiplied(raised(u, v), multiplied(of("log"), dv))
      )
    },
    exp = multiplied(expr, du),
    expm1 = multiplied(of("exp"), du),
    log = if (is.null(v)) divided(du, u) else {
      fail("only single-argument calls to log() are supported;\n  maybe use log(x,a) = log(x)/log(a)")
    },
    log1p = divided(du, added(1, u)),
    log2 = divided(du, multiplied(u, quote(log(2)))),
    log10 = divided(du, multiplied(u, quote(log(10)))),
    sqrt = differentiate(call("^", u, 0.5), name, caller),
    sin = multiplied(of("cos"), du),
    cos = negated(multiplied(of("sin"), du)),
    tan = divided(du, raised(of("cos"), 2)),
    sinh = multiplied(of("cosh"), du),
    cosh = multiplied(of("sinh"), du),
    tanh = divided(du, raised(of("cosh"), 2)),
    sinpi = multiplied(of("cospi"), multiplied(quote(pi), du)),
    cospi = negated(multiplied(of("sinpi"), multiplied(quote(pi), du))),
    tanpi = divided(multiplied(quote(pi), du), raised(of("cospi"), 2)),
    asin = divided(du, of("sqrt", subtracted(1, raised(u, 2)))),
    acos = negated(divided(du, of("sqrt", subtracted(1, raised(u, 2))))),
    atan = divided(du, added(1, raised(u, 2))),
    pnorm = multiplied(of("dnorm"), du),
    dnorm = negated(multiplied(u, multiplied(of("dnorm"), du))),
    gamma = multiplied(du, multiplied(expr, of("digamma"))),
    lgamma = multiplied(du, of("digamma")),
    factorial = multiplied(du, multiplied(expr, of("digamma", call("+", u, 1L)))),
    lfactorial = multiplied(du, of("digamma", call("+", u, 1L))),
    digamma = multiplied(du, of("trigamma")),
    trigamma = multiplied(du, call("psigamma", u, 2L)),
    psigamma = {
      order <- if (is.null(v)) 1L else if (is.numeric(v)) as.integer(v) + 1L else call("+", v, 1L)
      multiplied(du, call("psigamma", u, order))
    },
    fail("Function '", deparse1(expr[[1L]]), "' is not in the derivatives table")
  )
}

# Makes the grouping of arithmetic explicit.
parenthesised <- function(expr) {
  if (!is.call(expr)) return(expr)
  for (k in seq_along(expr)[-1L]) if (is.call(expr[[k]])) expr[[k]] <- parenthesised(expr[[k]])
  arithmetic <- c("+", "-", "*", "/")
  looser <- if (isNegation(expr)) list(arithmetic) else if (length(expr) == 3L) {
    switch(operatorName(expr),
      `+` = list(NULL, "+"),
      `-` = list(NULL, c("+", "-")),
      `*` = ,
      `/` = list(c("+", "-"), arithmetic),
      `^` = list(c(arithmetic, "^"), arithmetic)
    )
  }
  for (k in seq_along(looser)) {
    operand <- expr[[k + 1L]]
    if (operatorName(operand) %in% looser[[k]] && length(operand) == 3L) expr[[k + 1L]] <- call("(", operand)
  }
  expr
}

D <- function(expr, name) {
  if (is.expression(expr)) expr <- expr[[1L]]
  if (!is.character(name) || !length(name)) stop("variable must be a character string")
  if (length(name) > 1L) warning("only the first element is used as variable name")
  parenthesised(differentiate(expr, as.name(name[1L]), sys.call()))
}

# Numbers the distinct calls in some expressions, so that each is computed once.
subexpressionTable <- function(tag) {
  calls <- list()
  intern <- function(expr) {
    if (!is.call(expr)) return(expr)
    if (operatorName(expr) == "(") return(intern(expr[[2L]]))
    for (k in seq_along(expr)[-1L]) if (is.call(expr[[k]])) expr[[k]] <- intern(expr[[k]])
    position <- Position(function(known) identical(known, expr), calls, nomatch = length(calls) + 1L)
    calls[[position]] <<- expr
    as.name(paste0(tag, position))
  }
  # The statements, after assignments of the calls used more than once; the others are written in place.
  program <- function(statements) {
    names <- paste0(tag, seq_along(calls))
    uses <- table(factor(unlist(lapply(c(calls, statements), all.names)), names))
    inline <- list()
    expand <- function(expr) do.call(substitute, list(expr, inline))
    shared <- list()
    for (k in seq_along(calls)) {
      value <- expand(calls[[k]])
      if (uses[[k]] > 1L) shared <- c(shared, call("<-", as.name(names[k]), value)) else inline[[names[k]]] <- value
    }
    lapply(c(shared, lapply(statements, expand)), parenthesised)
  }
  list(intern = intern, program = program)
}

derivativeCode <- function(expr, names, tag, hessian, caller) {
  table <- subexpressionTable(tag)
  count <- length(names)
  labels <- as.call(c(quote(c), as.list(names)))
  statements <- c(
    bquote(.value <- .(table$intern(expr))),
    bquote(.grad <- array(0, c(length(.value), .(count)), list(NULL, .(labels)))),
    if (hessian) bquote(.hessian <- array(0, c(length(.value), .(count), .(count)), list(NULL, .(labels), .(labels))))
  )
  for (i in seq_len(count)) {
    first <- differentiate(expr, as.name(names[i]), caller)
    statements <- c(statements, bquote(.grad[, .(names[i])] <- .(table$intern(first))))
    for (j in if (hessian) i:count) {
      second <- table$intern(differentiate(first, as.name(names[j]), caller))
      if (isConstant(second, 0) && !is.call(first)) next
      if (i != j) second <- bquote(.hessian[, .(names[j]), .(names[i])] <- .(second))
      statements <- c(statements, bquote(.hessian[, .(names[i]), .(names[j])] <- .(second)))
    }
  }
  as.call(c(
    quote(`{`), table$program(statements), quote(attr(.value, "gradient") <- .grad),
    if (hessian) quote(attr(.value, "hessian") <- .hessian), quote(.value)
  ))
}

deriv <- function(expr, ...) UseMethod("deriv")

deriv.default <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = FALSE, ...) {
  if (is.expression(expr)) expr <- expr[[1L]]
  if (!is.character(namevec) || !length(namevec)) stop("invalid variable names")
  if (!is.character(tag) || !length(tag) || !nzchar(tag[1L])) stop("invalid tag")
  code <- derivativeCode(expr, namevec, tag[1L], hessian, sys.call())
  if (isTRUE(function.arg)) function.arg <- namevec
  if (is.function(function.arg)) return(as.function(c(formals(function.arg), code), globalenv()))
  if (!is.character(function.arg)) return(as.expression(code))
  as.function(c(setNames(rep(alist(, )[1L], length(function.arg)), function.arg), code), globalenv())
}

deriv.formula <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = FALSE, ...) {
  deriv.default(expr[[length(expr)]], namevec, function.arg, tag, hessian)
}

deriv3 <- function(expr, ...) UseMethod("deriv3")

deriv3.default <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = TRUE, ...) {
  deriv.default(expr, namevec, function.arg, tag, hessian)
}

deriv3.formula <- function(expr, namevec, function.arg = NULL, tag = ".expr", hessian = TRUE, ...) {
  deriv.default(expr[[length(expr)]], namevec, function.arg, tag, hessian)
}

numericDeriv <- function(expr, theta, rho = parent.frame(), dir = 1,
                         eps = .Machine$double.eps^(1 / if (central) 3 else 2), central = FALSE) {
  if (!is.character(theta)) stop("'theta' should be of type character")
  if (!is.environment(rho)) stop("'rho' should be an environment")
  caller <- sys.call()
  scope <- new.env(parent = rho)
  evaluate <- function() {
    value <- eval(expr, scope)
    storage.mode(value) <- "double"
    if (all(is.finite(value))) return(value)
    stop(simpleError("Missing value or an infinity produced when evaluating the model", caller))
  }
  value <- evaluate()
  dir <- rep_len(dir, length(theta))
  slopes <- NULL
  for (k in seq_along(theta)) {
    at <- get(theta[k], rho)
    if (!is.double(at)) {
      stop(sprintf("variable '%s' is %snot numeric", theta[k], if (is.integer(at)) "integer, " else ""))
    }
    for (j in seq_along(at)) {
      delta <- if (at[[j]] == 0) eps else abs(at[[j]]) * eps
      moved <- function(sign) {
        scope[[theta[k]]] <- replace(at, j, at[[j]] + sign * delta)
        evaluate()
      }
      change <- if (central) (moved(dir[k]) - moved(-dir[k])) / (2 * delta) else (moved(dir[k]) - value) / delta
      slopes <- c(slopes, dir[k] * as.vector(change))
    }
    scope[[theta[k]]] <- at
  }
  attr(value, "gradient") <- matrix(slopes, length(value))
  value
}
