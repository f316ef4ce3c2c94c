# Models that find their own starting values, after Pinheiro and Bates (2000, appendix C).

selfStart <- function(model, initial, parameters, template) UseMethod("selfStart")

selfStart.default <- function(model, initial, parameters, template) {
  structure(
    as.function(model), initial = as.function(initial), pnames = if (!missing(parameters)) parameters,
    class = "selfStart"
  )
}

selfStart.formula <- function(model, initial, parameters, template = NULL) {
  if (is.null(template)) {
    used <- all.vars(model[[length(model)]])
    absent <- setdiff(parameters, used)
    if (length(absent)) {
      text <- ngettext(
        length(absent), "parameter %s does not occur in the model formula",
        "parameters %s do not occur in the model formula"
      )
      stop(sprintf(text, toString(sQuote(absent))))
    }
    template <- c(setdiff(used, parameters), parameters)
  }
  selfStart.default(deriv(model, parameters, template), initial, parameters)
}

getInitial <- function(object, data, ...) UseMethod("getInitial")

getInitial.formula <- function(object, data, ...) {
  if (!is.null(attr(data, "parameters"))) return(attr(data, "parameters"))
  model <- object[[length(object)]]
  if (!is.call(model)) stop("right-hand side of formula is not a call")
  fn <- eval(model[[1L]], environment(object))
  call <- as.list(match.call(if (is.primitive(fn)) args(fn) else fn, model))
  getInitial(fn, data, mCall = call, LHS = if (length(object) == 3L) object[[2L]], ...)
}

getInitial.selfStart <- function(object, data, mCall, LHS = NULL, ...) {
  initial <- attr(object, "initial")
  if ("..." %in% names(formals(initial))) {
    initial(mCall = mCall, data = data, LHS = LHS, ...)
  } else {
    initial(mCall = mCall, data = data, LHS = LHS)
  }
}

getInitial.default <- function(object, data, mCall, LHS = NULL, ...) {
  if (is.function(object) && !is.null(attr(object, "initial"))) {
    stop("old-style self-starting model functions\nare no longer supported.")
  }
  stop(gettextf("no 'getInitial' method found for \"%s\" objects", data.class(object)))
}

sortedXyData <- function(x, y, data) UseMethod("sortedXyData")

sortedXyData.default <- function(x, y, data) {
  value <- function(v) {
    if (is.character(v) && length(v) == 1L) v <- as.name(v)
    as.numeric(if (is.language(v)) eval(asOneSidedFormula(v)[[2L]], data, globalenv()) else v)
  }
  x <- value(x)
  distinct <- sort(unique(x))
  means <- vapply(split(value(y), match(x, distinct)), mean, 1, na.rm = TRUE, USE.NAMES = FALSE)
  structure(na.omit(data.frame(x = distinct, y = means)), class = c("sortedXyData", "data.frame"))
}

NLSstClosestX <- function(xy, yval) UseMethod("NLSstClosestX")

NLSstClosestX.sortedXyData <- function(xy, yval) {
  gaps <- xy$y - yval
  if (any(gaps == 0)) return(xy$x[match(0, gaps)])
  below <- if (any(gaps < 0)) match(max(gaps[gaps < 0]), gaps)
  above <- if (any(gaps > 0)) match(min(gaps[gaps > 0]), gaps)
  if (is.null(below) || is.null(above)) return(xy$x[c(below, above)])
  xy$x[below] + (xy$x[above] - xy$x[below]) * gaps[below] / (gaps[below] - gaps[above])
}

# An eighth of the range beyond whichever extreme is nearer to `end`.
asymptoteNear <- function(y, end) {
  limits <- range(y)
  if (end - limits[1L] <= limits[2L] - end) limits[1L] - diff(limits) / 8 else limits[2L] + diff(limits) / 8
}

NLSstLfAsymptote <- function(xy) UseMethod("NLSstLfAsymptote")

NLSstLfAsymptote.sortedXyData <- function(xy) asymptoteNear(xy$y, xy$y[1L])

NLSstRtAsymptote <- function(xy) UseMethod("NLSstRtAsymptote")

NLSstRtAsymptote.sortedXyData <- function(xy) asymptoteNear(xy$y, xy$y[nrow(xy)])

# The intercept and slope of a least squares line.
straightLine <- function(x, y) {
  complete <- complete.cases(x, y)
  unname(lm.fit(cbind(1, x[complete]), y[complete])$coefficients)
}

# The nonlinear parameters of a partially linear fit, followed by the linear ones.
refined <- function(form, xy, start, ...) unname(coef(nls(form, xy, start, algorithm = "plinear", ...)))

approachRate <- function(xy) log(-straightLine(xy$x, log(abs(xy$y - NLSstRtAsymptote(xy))))[2L])

NLSstAsymptotic <- function(xy) UseMethod("NLSstAsymptotic")

NLSstAsymptotic.sortedXyData <- function(xy) {
  found <- refined(y ~ cbind(1, 1 - exp(-exp(lrc) * x)), xy, list(lrc = approachRate(xy)))
  c(b0 = found[2L], b1 = found[3L], lrc = found[1L])
}

# A self-starting model of one input. `start` takes the averaged data and gives the parameters in their order.
standardModel <- function(curve, parameters, fewest, description, start, inputs = "input") {
  plain <- deriv(curve, parameters, c(inputs, parameters))
  code <- as.list(body(plain))
  # The gradient is named after the caller's parameters, and is given only if they are all plain names.
  body(plain) <- as.call(c(code[seq_len(length(code) - 2L)], quote(withGradient(.value, .grad, match.call()))))
  environment(plain) <- topenv()
  initial <- function(mCall, data, LHS, ...) {
    xy <- sortedXyData(mCall[[inputs[length(inputs)]]], LHS, data)
    if (nrow(xy) < fewest) stop("too few distinct input values to fit ", description)
    if (length(inputs) > 1L) {
      xy <- data.frame(x = eval(mCall$input, data), y = eval(LHS, data), dose = eval(mCall$Dose, data))
    }
    setNames(start(xy, ...), as.character(mCall[parameters]))
  }
  selfStart.default(plain, initial, parameters)
}

withGradient <- function(value, gradient, call) {
  given <- as.list(call)[colnames(gradient)]
  if (!all(vapply(given, is.name, NA))) return(value)
  colnames(gradient) <- as.character(given)
  structure(value, gradient = gradient)
}

SSasymp <- standardModel(
  ~ Asym + (R0 - Asym) * exp(-exp(lrc) * input), c("Asym", "R0", "lrc"), 3L, "an asymptotic regression model",
  function(xy, ...) {
    form <- y ~ cbind(1 - exp(-exp(lrc) * x), exp(-exp(lrc) * x))
    if (nrow(xy) > 3L) return(refined(form, xy, list(lrc = approachRate(xy)), ...)[c(2L, 3L, 1L)])
    columns <- function(lrc) eval(form[[3L]], list(x = xy$x, lrc = lrc))
    misfit <- function(lrc) sum(lm.fit(columns(lrc), xy$y)$residuals^2)
    lrc <- optimize(misfit, approachRate(xy) + c(-3, 3), tol = 1e-10)$minimum
    c(lm.fit(columns(lrc), xy$y)$coefficients, lrc)
  }
)

SSasympOff <- standardModel(
  ~ Asym * (1 - exp(-exp(lrc) * (input - c0))), c("Asym", "lrc", "c0"), 4L, "the 'asympOff' model",
  function(xy, ...) {
    found <- refined(y ~ cbind(1, exp(-exp(lrc) * x)), xy, list(lrc = approachRate(xy)), ...)
    c(found[2L], found[1L], exp(-found[1L]) * log(-found[3L] / found[2L]))
  }
)

SSasympOrig <- standardModel(
  ~ Asym * (1 - exp(-exp(lrc) * input)), c("Asym", "lrc"), 3L, "the 'asympOrig' model",
  function(xy, ...) {
    lrc <- log(abs(mean(log(1 - xy$y / NLSstRtAsymptote(xy)) / xy$x, na.rm = TRUE)))
    refined(y ~ 1 - exp(-exp(lrc) * x), xy, list(lrc = lrc), ...)[2:1]
  }
)

SSbiexp <- standardModel(
  ~ A1 * exp(-exp(lrc1) * input) + A2 * exp(-exp(lrc2) * input), c("A1", "lrc1", "A2", "lrc2"), 5L, "a biexponential",
  function(xy, ...) {
    late <- seq_len(nrow(xy)) > nrow(xy) - max(3, round(nrow(xy) / 2))
    slow <- straightLine(xy$x[late], log(xy$y[late]))
    fast <- straightLine(xy$x[!late], log(abs(xy$y - exp(slow[1L] - abs(slow[2L]) * xy$x)))[!late])
    start <- list(lrc1 = log(abs(fast[2L])), lrc2 = log(abs(slow[2L])))
    refined(y ~ cbind(exp(-exp(lrc1) * x), exp(-exp(lrc2) * x)), xy, start, ...)[c(3L, 1L, 4L, 2L)]
  }
)

SSfol <- standardModel(
  ~ Dose * exp(lKe) * exp(lKa) * (exp(-exp(lKe) * input) - exp(-exp(lKa) * input)) / (exp(lCl) * (exp(lKa) - exp(lKe))),
  c("lKe", "lKa", "lCl"), 4L, "a first-order compartment model",
  function(xy, ...) {
    means <- sortedXyData(xy$x, xy$y)
    late <- seq_len(nrow(means)) > nrow(means) - max(3, round(nrow(means) / 2))
    lKe <- log(abs(straightLine(means$x[late], log(means$y[late]))[2L]))
    form <- y ~ dose * (exp(-exp(lKe) * x) - exp(-exp(lKa) * x)) / (exp(lKa) - exp(lKe))
    found <- refined(form, xy, list(lKa = lKe + 2), ...)
    c(lKe, found[1L], lKe + found[1L] - log(found[2L]))
  },
  inputs = c("Dose", "input")
)

# The midpoint and scale of a logistic curve, from the logits of the response squeezed inside (0, 1).
logisticLine <- function(xy) {
  share <- (xy$y - min(xy$y) + 0.05 * diff(range(xy$y))) / (1.1 * diff(range(xy$y)))
  straightLine(log(share / (1 - share)), xy$x)
}

SSlogis <- standardModel(
  ~ Asym / (1 + exp((xmid - input) / scal)), c("Asym", "xmid", "scal"), 4L, "a logistic model",
  function(xy, ...) {
    line <- logisticLine(xy)
    refined(y ~ 1 / (1 + exp((xmid - x) / scal)), xy, list(xmid = line[1L], scal = line[2L]), ...)[c(3L, 1L, 2L)]
  }
)

SSfpl <- standardModel(
  ~ A + (B - A) / (1 + exp((xmid - input) / scal)), c("A", "B", "xmid", "scal"), 5L, "a four-parameter logistic",
  function(xy, ...) {
    line <- logisticLine(xy)
    start <- list(xmid = line[1L], lscal = log(abs(line[2L])))
    found <- refined(y ~ cbind(1, 1 / (1 + exp((xmid - x) / exp(lscal)))), xy, start, ...)
    c(found[3L], found[3L] + found[4L], found[1L], exp(found[2L]))
  }
)

SSmicmen <- standardModel(
  ~ Vm * input / (K + input), c("Vm", "K"), 3L, "a Michaelis-Menten model",
  function(xy, ...) {
    usable <- xy$x != 0 & xy$y != 0
    line <- straightLine(1 / xy$x[usable], 1 / xy$y[usable])
    refined(y ~ x / (K + x), xy, list(K = abs(line[2L] / line[1L])), ...)[2:1]
  }
)

SSgompertz <- standardModel(
  ~ Asym * exp(-b2 * b3^x), c("Asym", "b2", "b3"), 4L, "the Gompertz model",
  function(xy, ...) {
    logs <- NLSstAsymptotic(sortedXyData(xy$x, log(xy$y)))
    start <- list(b2 = logs[["b1"]], b3 = exp(-exp(logs[["lrc"]])))
    refined(y ~ exp(-b2 * b3^x), xy, start, ...)[c(3L, 1L, 2L)]
  },
  inputs = "x"
)

SSweibull <- standardModel(
  ~ Asym - Drop * exp(-exp(lrc) * x^pwr), c("Asym", "Drop", "lrc", "pwr"), 5L, "the Weibull growth model",
  function(xy, ...) {
    if (any(xy$x < 0)) stop("all 'x' values must be non-negative to fit the Weibull growth model")
    top <- NLSstRtAsymptote(xy)
    left <- (top - xy$y) / (top - NLSstLfAsymptote(xy))
    line <- straightLine(log(xy$x[xy$x > 0]), log(-log(left[xy$x > 0])))
    refined(y ~ cbind(1, -exp(-exp(lrc) * x^pwr)), xy, list(lrc = line[1L], pwr = line[2L]), ...)[c(3L, 4L, 1L, 2L)]
  },
  inputs = "x"
)
