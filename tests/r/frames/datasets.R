# Every data set has GNU R's class, shape and values.
total <- function(x) {
  if (is.list(x)) sum(vapply(x, total, 1)) else sum(if (is.character(x)) nchar(x) else unclass(x), na.rm = TRUE)
}
for (name in sort(ls("package:datasets"), method = "radix")) {
  x <- get(name)
  cat(name, class(x)[1], dim(x), length(x), sprintf("%.10g", total(x)), names(attributes(x)), "\n")
}
