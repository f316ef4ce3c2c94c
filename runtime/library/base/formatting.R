# The format and toString generics, their methods for base classes, and formats for special purposes.

format <- function(x, ...) UseMethod("format")

.withShapeOf <- function(value, x) {
  shape <- attributes(x)
  attributes(value) <- shape[names(shape) %in% c("names", "dim", "dimnames")]
  value
}

format.factor <- function(x, ...) format(.withShapeOf(as.character(x), x), ...)

toString <- function(x, ...) UseMethod("toString")

toString.default <- function(x, width = NULL, ...) {
  text <- paste(x, collapse = ", ")
  if (is.null(width) || width == 0 || nchar(text, "width") <= width) return(text)
  if (width < 0) stop("'width' must be positive")
  paste0(strtrim(text, max(6, width) - 4), "....")
}

zapsmall <- function(x, digits = getOption("digits"), mFUN = function(x, ina) max(abs(x[!ina])), min.d = 0L) {
  if (!is.numeric(digits)) stop("invalid 'digits'")
  isMissing <- is.na(x)
  if (all(isMissing)) return(x)
  magnitude <- as.numeric(mFUN(x, isMissing))
  if (magnitude > 0) digits <- max(min.d, digits - log10(magnitude))
  round(x, digits)
}

# "< eps", with as many digits as fit beside p-values that are `width` wide.
.pValueBound <- function(eps, digits, width) {
  digits <- max(1L, digits - 2L)
  if (width > 0L && digits + 6L > width) digits <- max(1L, width - 7L)
  paste0(if (digits == 1L && width <= 6L) "<" else "< ", format(eps, digits = digits))
}

format.pval <- function(pv, digits = max(1L, getOption("digits") - 2L), eps = .Machine$double.eps, na.form = "NA",
                        ...) {
  text <- rep.int(na.form, length(pv))
  tiny <- !is.na(pv) & pv < eps
  shown <- !is.na(pv) & !tiny
  fixed <- shown & pv >= if (digits > 1L) 1e-4 else 1e-3
  text[fixed] <- format(pv[fixed], digits = digits, ...)
  text[shown & !fixed] <- format(pv[shown & !fixed], digits = digits, ...)
  if (any(tiny)) text[tiny] <- .pValueBound(eps, digits, max(0L, nchar(text[shown], "width")))
  text
}
