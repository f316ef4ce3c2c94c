# Dividing a vector into groups.

split.default <- function(x, f, drop = FALSE, sep = ".", lex.order = FALSE, ...) {
  if (...length()) chkDots(...)
  groups <- if (is.list(f)) interaction(f, drop = drop, sep = sep, lex.order = lex.order)
            else if (!is.factor(f)) as.factor(f)
            else if (drop) factor(f)
            else f
  .split_by_factor(x, groups)
}
