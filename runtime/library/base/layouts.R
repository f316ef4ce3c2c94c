# Fixed text layouts of print methods.

# Writes the fragments of the character vector `.layout` in order, and returns `.object` invisibly.
#
# "{name}" in a fragment stands for a field: the argument of that name in `...`, which is evaluated on first use, or
# else `.object$name`. A function is called and prints for itself; any other value is written without separators.
# A named fragment is conditional: it is skipped if the field of that name is FALSE or has length 0.
.printLayout <- function(.layout, .object, ...) {
  fieldNames <- ...names()
  getField <- function(name) {
    index <- match(name, fieldNames)
    if (is.na(index)) .subset2(.object, name, exact = FALSE) else ...elt(index)
  }
  conditions <- names(.layout) %||% character(length(.layout))
  for (index in seq_along(.layout)) {
    isEnabled <- !nzchar(conditions[index]) || .isPresent(getField(conditions[index]))
    if (!isEnabled) next
    tokens <- strsplit(chartr("}", "{", .layout[[index]]), "{", fixed = TRUE)[[1L]]
    for (position in seq_along(tokens)) {
      value <- if (position %% 2L == 1L) tokens[position] else getField(tokens[position])
      if (is.function(value)) value() else cat(value, sep = "")
    }
  }
  invisible(.object)
}

.isPresent <- function(field) length(field) > 0L && !isFALSE(field)
