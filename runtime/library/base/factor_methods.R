# How factors are converted, subscripted, combined and compared.

as.character.factor <- function(x, ...) {
  codes <- as.integer(x)
  levels <- attr(x, "levels")
  if (!is.character(levels)) stop("malformed factor")
  as.vector(levels)[codes]
}

as.logical.factor <- function(x, ...) as.logical(levels(x))[x]

as.vector.factor <- function(x, mode = "any") {
  switch(mode,
    list = as.list.factor(x),
    any = , character = , logical = as.vector(levels(x))[x],
    as.vector(unclass(x), mode)
  )
}

as.list.factor <- function(x, ...) {
  bare <- unname(x)
  elements <- lapply(seq_along(x), function(i) bare[i])
  names(elements) <- names(x)
  elements
}

xtfrm.factor <- function(x) c(unclass(x))

`[.factor` <- function(x, ..., drop = FALSE) {
  part <- .likeFactor(NextMethod("["), x)
  if (drop) factor(part, exclude = if (anyNA(levels(x))) NULL else NA) else part
}

`[[.factor` <- function(x, ...) .likeFactor(NextMethod("[["), x)

`[<-.factor` <- function(x, ..., value) {
  if (is.factor(value)) value <- levels(value)[value]
  codes <- match(value, levels(x))
  if (anyNA(codes) && any(is.na(codes) & !is.na(value))) warning("invalid factor level, NA generated")
  classes <- oldClass(x)
  class(x) <- NULL
  x[...] <- codes
  class(x) <- classes
  x
}

`[[<-.factor` <- function(x, ..., value) {
  if (is.factor(value)) value <- levels(value)[value]
  codes <- match(value, levels(x))
  if (any(is.na(codes) & !is.na(value))) warning("invalid factor level, NA generated")
  classes <- oldClass(x)
  class(x) <- NULL
  x[[...]] <- codes
  class(x) <- classes
  x
}

`is.na<-.factor` <- function(x, value) {
  classes <- oldClass(x)
  class(x) <- NULL
  x[value] <- NA
  class(x) <- classes
  x
}

`length<-.factor` <- function(x, value) {
  resized <- NextMethod()
  attr(resized, "levels") <- levels(x)
  class(resized) <- oldClass(x)
  resized
}

rep.factor <- function(x, ...) {
  repeated <- NextMethod()
  attr(repeated, "class") <- attr(x, "class")
  attr(repeated, "levels") <- attr(x, "levels")
  repeated
}

.sameLevels <- function(factors) length(unique(lapply(factors, levels))) == 1L

c.factor <- function(..., recursive = TRUE) {
  parts <- Filter(Negate(is.null), list(...))
  joined <- unlist(parts, recursive = recursive)
  if (is.factor(joined) && all(vapply(parts, is.ordered, NA)) && .sameLevels(parts)) {
    class(joined) <- c("ordered", "factor")
  }
  joined
}

Math.factor <- function(x, ...) stop(sprintf("%s not meaningful for factors", sQuote(.Generic)))

Summary.factor <- function(..., na.rm) stop(sprintf("%s not meaningful for factors", sQuote(.Generic)))

Summary.ordered <- function(..., na.rm) {
  if (!.Generic %in% c("max", "min", "range")) stop(sprintf("'%s' not defined for ordered factors", .Generic))
  parts <- list(...)
  if (!all(vapply(parts, is.ordered, NA)) || !.sameLevels(parts)) {
    stop(sprintf("'%s' is only meaningful for ordered factors if all arguments have the same level sets", .Generic))
  }
  levels <- levels(parts[[1L]])
  extreme <- do.call(.Generic, c(lapply(parts, as.integer), na.rm = na.rm))
  .newFactor(match(extreme, seq_along(levels)), levels, ordered = TRUE)
}

# A level that is NA compares equal to itself, unlike a missing value.
.comparableLevels <- function(x) {
  levels <- levels(x)
  levels[is.na(levels)] <- "  NA "
  levels
}

Ops.factor <- function(e1, e2) {
  if (.Generic != "==" && .Generic != "!=") {
    warning(sprintf("%s not meaningful for factors", sQuote(.Generic)))
    return(rep.int(NA, max(length(e1), if (!missing(e2)) length(e2))))
  }
  compare <- if (.Generic == "==") `==` else `!=`
  if (is.character(e2) && length(e2) == 1L && is.null(attributes(e2))) return(compare(.comparableLevels(e1), e2)[e1])
  if (is.factor(e1) && is.factor(e2) && nlevels(e1) != nlevels(e2)) stop("level sets of factors are different")
  if (is.factor(e1)) e1 <- .comparableLevels(e1)[e1]
  if (is.factor(e2)) e2 <- .comparableLevels(e2)[e2]
  compare(e1, e2)
}

Ops.ordered <- function(e1, e2) {
  if (.Generic == "==" || .Generic == "!=") return(NextMethod(.Generic))
  if (!.Generic %in% c("<", ">", "<=", ">=")) {
    warning(sprintf("'%s' is not meaningful for ordered factors", .Generic))
    return(rep.int(NA, max(length(e1), if (!missing(e2)) length(e2))))
  }
  levels <- levels(if (is.ordered(e1)) e1 else e2)
  if (is.ordered(e1) && is.ordered(e2) && !identical(levels, levels(e2))) stop("level sets of factors are different")
  rank_of <- function(x) if (is.ordered(x)) as.integer(x) else match(x, levels)
  get(.Generic, baseenv())(rank_of(e1), rank_of(e2))
}
