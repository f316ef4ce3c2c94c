# Integers that show in hexadecimal or octal.

.asNumberBase <- function(x, class, base) {
  if (inherits(x, class)) return(x)
  if (is.double(x) && all(is.na(x) | x == as.integer(x))) x <- as.integer(x)
  if (is.integer(x)) return(structure(x, class = class))
  if (is.character(x)) {
    values <- strtoi(x, base)
    if (!anyNA(values[!is.na(x)])) return(structure(values, class = class))
  }
  stop(simpleError(sprintf("'x' cannot be coerced to class \"%s\"", class), sys.call(-1L)))
}

.numberBaseDigits <- function(x, format, keepShape = FALSE) {
  digits <- sprintf(format, as.integer(x))
  digits[is.na(x)] <- NA_character_
  if (keepShape) attributes(digits) <- attributes(x)[names(attributes(x)) %in% c("names", "dim", "dimnames")]
  digits
}

.formatNumberBase <- function(x, format, width) {
  digits <- .numberBaseDigits(x, format)
  known <- !is.na(digits)
  sizes <- nchar(digits[known])
  if (is.null(width)) width <- max(0L, sizes)
  digits[known] <- paste0(strrep("0", pmax(0L, width - sizes)), digits[known])
  if (is.null(dim(x))) digits else .withShapeOf(digits, x)
}

as.hexmode <- function(x) .asNumberBase(x, "hexmode", 16L)

as.octmode <- function(x) .asNumberBase(x, "octmode", 8L)

format.hexmode <- function(x, width = NULL, upper.case = FALSE, ...) {
  .formatNumberBase(x, if (upper.case) "%X" else "%x", width)
}

format.octmode <- function(x, width = NULL, ...) .formatNumberBase(x, "%o", width)

as.character.hexmode <- function(x, keepStr = FALSE, ...) .numberBaseDigits(x, "%x", keepStr)

as.character.octmode <- function(x, keepStr = FALSE, ...) .numberBaseDigits(x, "%o", keepStr)

print.hexmode <- function(x, ...) {
  print(format(x), ...)
  invisible(x)
}

print.octmode <- function(x, ...) {
  print(format(x), ...)
  invisible(x)
}

`[.hexmode` <- function(x, i) .withClassOf(NextMethod("["), x)

`[.octmode` <- function(x, i) .withClassOf(NextMethod("["), x)

`!.hexmode` <- function(a) as.hexmode(bitwNot(as.hexmode(a)))

`!.octmode` <- function(a) as.octmode(bitwNot(as.octmode(a)))

`&.hexmode` <- function(a, b) as.hexmode(bitwAnd(as.hexmode(a), as.hexmode(b)))

`&.octmode` <- function(a, b) as.octmode(bitwAnd(as.octmode(a), as.octmode(b)))

`|.hexmode` <- function(a, b) as.hexmode(bitwOr(as.hexmode(a), as.hexmode(b)))

`|.octmode` <- function(a, b) as.octmode(bitwOr(as.octmode(a), as.octmode(b)))
