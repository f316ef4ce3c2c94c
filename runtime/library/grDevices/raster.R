# Raster objects: matrices of colours that are stored by row.

newRaster <- function(colors) structure(as.vector(t(colors)), dim = dim(colors), class = "raster")

is.raster <- function(x) inherits(x, "raster")

as.raster <- function(x, ...) UseMethod("as.raster")

as.raster.raster <- function(x, ...) x

as.raster.logical <- function(x, max = 1, ...) as.raster(matrix(x, ...), max)

as.raster.numeric <- as.raster.logical

as.raster.raw <- function(x, max = 255L, ...) as.raster(`storage.mode<-`(x, "integer"), max = max, ...)

as.raster.character <- as.raster.logical

as.raster.matrix <- function(x, max = 1, ...) {
  if (is.character(x)) return(newRaster(x))
  if (is.raw(x)) return(as.raster(array(as.integer(x), dim(x)), 255L))
  if (!is.numeric(x) && !is.logical(x)) stop("a raster matrix must be character, or numeric, or logical")
  known <- x[!is.na(x)]
  newRaster(replace(array(NA_character_, dim(x)), !is.na(x), rgb(known, known, known, maxColorValue = max)))
}

as.raster.array <- function(x, max = 1, ...) {
  if (is.raw(x)) return(as.raster(array(as.integer(x), dim(x)), 255L))
  if (!is.numeric(x)) stop("a raster array must be numeric")
  if (length(dim(x)) != 3L) stop("a raster array must have exactly 3 dimensions")
  if (!dim(x)[3L] %in% 3:4) stop("a raster array must have exactly 3 or 4 planes")
  colors <- rgb(x[, , 1L], x[, , 2L], x[, , 3L], if (dim(x)[3L] == 4L) x[, , 4L], maxColorValue = max)
  newRaster(array(colors, dim(x)[1:2]))
}

as.matrix.raster <- function(x, ...) matrix(as.vector(unclass(x)), nrow(x), ncol(x), byrow = TRUE)

print.raster <- function(x, ...) {
  print(as.matrix(x), ...)
  invisible(x)
}

is.na.raster <- function(x) is.na(as.matrix(x))

anyNA.raster <- function(x, recursive = FALSE) anyNA(unclass(x))

`[.raster` <- function(x, i, j, drop, ...) {
  if (!missing(drop)) warning("'drop' is always implicitly FALSE in '[.raster'")
  if (nargs() > 2L + !missing(drop)) return(newRaster(as.matrix(x)[i, j, drop = FALSE]))
  if (missing(i)) x else as.matrix(x)[i]
}

`[<-.raster` <- function(x, i, j, value) {
  colors <- as.matrix(x)
  if (nargs() > 3L) colors[i, j] <- value else colors[i] <- value
  as.raster(colors)
}

Ops.raster <- function(e1, e2) {
  if (!.Generic %in% c("==", "!=")) stop("operator not meaningful for raster objects")
  plain <- function(x) if (is.raster(x)) as.matrix(x) else if (is.numeric(x)) gray(x) else x
  get(.Generic, baseenv())(plain(e1), plain(e2))
}
