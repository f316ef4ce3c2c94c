# The methods of units. Their constructor and arithmetic are builtins.

is.unit <- function(x) inherits(x, "unit")

is.simpleUnit <- function(x) inherits(x, "simpleUnit")

# `x` as a unit, with `units` as the default.
asUnit <- function(x, units) if (inherits(x, "unit")) x else unit(x, units)

# Converts the unit objects of R 3, which stored plots can contain.
upgradeUnit <- function(x) {
  if (inherits(x, "unit_v2")) return(x)
  if (!is.unit(x)) stop("Not a unit object")
  UseMethod("upgradeUnit")
}

upgradeUnit.unit <- function(x) unit(as.vector(unclass(x)), attr(x, "unit"), attr(x, "data"))

upgradeUnit.unit.list <- function(x) do.call(unit.c, lapply(unclass(x), upgradeUnit))

upgradeUnit.unit.arithmetic <- function(x) {
  parts <- unclass(x)
  operands <- lapply(Filter(Negate(is.null), list(parts$arg1, parts$arg2)), function(operand) {
    if (is.unit(operand)) upgradeUnit(operand) else operand
  })
  do.call(parts$fname, operands)
}

Ops.unit <- function(e1, e2) {
  isUnary <- missing(e2)
  switch(.Generic,
    "+" = if (isUnary) e1 else addUnits(e1, e2),
    "-" = if (isUnary) scaleUnit(e1, -1) else addUnits(e1, scaleUnit(e2, -1)),
    "*" = , "/" = {
      if (isUnary) stop("'*' or '/' cannot be used as a unary operator")
      isFirst <- inherits(e1, "unit")
      if (isFirst && inherits(e2, "unit")) stop("only one operand may be a unit")
      if (!isFirst && .Generic == "/") stop("can't divide with a unit")
      factors <- if (isFirst) e2 else e1
      if (!is.numeric(factors)) stop("non-unit operand must be numeric")
      scaleUnit(if (isFirst) e1 else e2, if (.Generic == "/") 1 / factors else factors)
    },
    stop(sprintf("operator '%s' not meaningful for units", .Generic))
  )
}

Summary.unit <- function(..., na.rm = FALSE) {
  if (!.Generic %in% c("sum", "min", "max")) stop(sprintf("'Summary' function '%s' not meaningful for units", .Generic))
  summarizeUnits(.Generic, ...)
}

`[.unit` <- function(x, index, ..., top = TRUE) {
  x <- as.unit(x)
  if (is.numeric(index) && any(index > length(x), na.rm = TRUE)) {
    if (top) stop("index out of bounds (\"unit\" subsetting)", call. = FALSE)
    index <- (index - 1L) %% length(x) + 1L
  }
  selected <- .subset(x, index)
  if (length(selected) == 0L) stop("Cannot create zero-length unit vector (\"unit\" subsetting)", call. = FALSE)
  attr(selected, "unit") <- attr(x, "unit")
  oldClass(selected) <- oldClass(x)
  selected
}

`[[.unit` <- function(x, index, ...) {
  if (length(index) != 1L) stop("index must be of length 1", call. = FALSE)
  x[index]
}

`[<-.unit` <- function(x, i, value) {
  staysSimple <- is.simpleUnit(x) && is.simpleUnit(value) && attr(x, "unit") == attr(value, "unit")
  x <- as.unit(x, staysSimple)
  value <- as.unit(value, staysSimple)
  elements <- unclass(x)
  elements[i] <- unclass(value)
  oldClass(elements) <- oldClass(x)
  elements
}

`[[<-.unit` <- function(x, i, value) {
  if (length(i) != 1L) stop("index must be of length 1", call. = FALSE)
  if (length(value) != 1L) stop("replacement must be of length 1", call. = FALSE)
  x[i] <- value
  x
}

rep.unit <- function(x, times = 1, length.out = NA, each = 1, ...) {
  x <- as.unit(x)
  x[rep(seq_along(x), times = times, length.out = length.out, each = each)]
}

as.double.unit <- function(x, ...) getUnitAmounts(x)

as.double.simpleUnit <- as.double.unit

as.vector.unit <- function(x, mode = "any") getUnitAmounts(x)

as.vector.simpleUnit <- as.vector.unit

arithmeticUnitNames <- c("sum", "min", "max")

getUnitData <- function(x, index) .subset2(x, index)[[2L]]

# One string for each term. `formatAmount` converts one number.
describeUnit <- function(x, formatAmount) {
  if (is.null(x)) return(character())
  x <- as.unit(x)
  amounts <- getUnitAmounts(x)
  kinds <- getUnitNames(x)
  amountTexts <- vapply(amounts, formatAmount, "")
  texts <- paste0(amountTexts, kinds)
  for (index in which(kinds %in% arithmeticUnitNames)) {
    operands <- paste(describeUnit(getUnitData(x, index), formatAmount), collapse = ", ")
    factor <- if (!identical(amounts[index], 1)) paste0(amountTexts[index], "*")
    texts[index] <- paste0(factor, kinds[index], "(", operands, ")")
  }
  texts
}

as.character.unit <- function(x, ...) describeUnit(x, paste0)

format.unit <- function(x, digits = getOption("digits"), ...) {
  describeUnit(x, function(amount) format(amount, digits = digits, ...))
}

print.unit <- function(x, ...) {
  print(as.character(x), quote = FALSE, ...)
  invisible(x)
}

unitType <- function(x, recurse = FALSE) {
  kinds <- getUnitNames(x)
  if (!recurse) return(kinds)
  x <- as.unit(x)
  types <- structure(as.list(kinds), names = kinds)
  for (index in which(kinds %in% arithmeticUnitNames)) types[[index]] <- unitType(getUnitData(x, index), TRUE)
  types
}

unit.length <- function(unit) {
  warning("'unit.length' has been deprecated in favour of a unit method for the generic length function")
  length(unit)
}

unit.rep <- function(x, ...) {
  warning("'unit.rep' has been deprecated in favour of a unit method for the generic rep function")
  rep(x, ...)
}

createStringUnit <- function(string, units) {
  items <- if (is.language(string)) lapply(as.expression(string), as.expression) else as.list(as.character(string))
  unit(rep_len(1, length(items)), units, items)
}

stringWidth <- function(string) createStringUnit(string, "strwidth")

stringHeight <- function(string) createStringUnit(string, "strheight")

stringAscent <- function(string) createStringUnit(string, "strascent")

stringDescent <- function(string) createStringUnit(string, "strdescent")

describeDevicePair <- function(values, names, valueOnly, device) {
  structure(if (valueOnly) values else lapply(values, unit, if (device) "native" else "inches"), names = names)
}

deviceLoc <- function(x, y, valueOnly = FALSE, device = FALSE) {
  describeDevicePair(convertToDevice(x, y, TRUE, device), c("x", "y"), valueOnly, device)
}

deviceDim <- function(w, h, valueOnly = FALSE, device = FALSE) {
  describeDevicePair(convertToDevice(w, h, FALSE, device), c("w", "h"), valueOnly, device)
}
