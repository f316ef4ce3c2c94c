# Modes and conversions that build on the primitive ones.

as.numeric <- as.double
is.name <- is.symbol

as.list <- function(x, ...) UseMethod("as.list")
as.list.function <- function(x, ...) c(formals(x), list(body(x)))
as.character.default <- function(x, ...) as.vector(x, "character")

as.null <- function(x, ...) UseMethod("as.null")
as.null.default <- function(x, ...) NULL

as.single <- function(x, ...) UseMethod("as.single")
as.single.default <- function(x, ...) structure(as.vector(x, "double"), Csingle = TRUE)
single <- function(length = 0L) structure(double(length), Csingle = TRUE)

`is.na<-` <- function(x, value) UseMethod("is.na<-")

`is.na<-.default` <- function(x, value) {
  x[value] <- NA
  x
}

`mode<-` <- function(x, value) {
  if (value == storage.mode(x)) return(x)
  stopifnot("invalid to change the storage mode of a factor" = !is.factor(x))
  retained <- attributes(x)
  retained$Csingle <- if (value == "single") TRUE
  convert <- get(sprintf("as.%s", value), parent.frame(), mode = "function")
  converted <- convert(x)
  attributes(converted) <- if (length(retained)) retained
  converted
}

data.class <- function(x) {
  if (length(oldClass(x))) return(oldClass(x)[1L])
  rank <- length(dim(x))
  if (rank == 2L) "matrix" else if (rank > 0L) "array" else mode(x)
}

nameOfClass <- function(x) UseMethod("nameOfClass")

nameOfClass.default <- function(x) if (isS4(x)) attr(x, "className")

chooseOpsMethod <- function(x, y, mx, my, cl, reverse) UseMethod("chooseOpsMethod")

chooseOpsMethod.default <- function(x, y, mx, my, cl, reverse) FALSE

`mostattributes<-` <- function(x, value) {
  if (!length(value)) return(x)
  shape <- names(value) %in% c("names", "dim", "dimnames")
  attributes(x) <- value[!shape]
  size <- length(if (is.object(x) && is.list(x)) unclass(x) else x)
  extents <- value[["dim"]]
  if (!is.null(extents) && size == prod(extents)) {
    attr(x, "dim") <- extents
    labels <- value[["dimnames"]]
    if (length(labels) == length(extents) && all(lengths(labels) == extents | lengths(labels) == 0L))
      attr(x, "dimnames") <- labels
  }
  if (is.null(attr(x, "dim")) && !is.null(value[["names"]]) && length(value[["names"]]) == size)
    attr(x, "names") <- value[["names"]]
  x
}
