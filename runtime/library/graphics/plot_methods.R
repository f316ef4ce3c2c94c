# How factors, tables, data frames and rasters are plotted.

plot.factor <- function(x, y, legend.text = NULL, ...) {
  if (missing(y)) {
    labelled <- !isFALSE(list(...)[["axes"]]) && !identical(list(...)[["xaxt"]], "n")
    bars <- function(..., axisnames = labelled) barplot(table(x), axisnames = axisnames, ...)
    return(bars(legend.text = legend.text, ...))
  }
  if (inherits(y, "formula")) return(barplot(table(eval(y[[2L]], environment(y)), x), legend.text = legend.text, ...))
  if (is.numeric(y)) return(boxplot(y ~ x, ...))
  if (!is.factor(y)) return(NextMethod("plot"))
  spines <- function(..., yaxlabels = legend.text) spineplot(x, y, yaxlabels = yaxlabels, ...)
  spines(...)
}

# Where the entries of a one-way table go: at their names if those are numbers.
tablePositions <- function(x) {
  positions <- suppressWarnings(as.numeric(dimnames(x)[[1L]]))
  if (length(positions) && !anyNA(positions)) positions else seq_along(x)
}

plot.table <- function(x, type = "h", ylim = c(0, max(x)), lwd = 2, xlab = NULL, ylab = NULL, frame.plot = is.num,
                       ...) {
  name <- deparse1(substitute(x))
  if (!length(dim(x))) stop("invalid table 'x'")
  if (length(dim(x)) > 1L) {
    mosaic <- function(..., main = name) mosaicplot(x, xlab = xlab, ylab = ylab, main = main, ...)
    return(mosaic(...))
  }
  positions <- tablePositions(x)
  is.num <- is.double(positions)
  spikes <- function(..., xaxt) {
    plot(positions, as.vector(x), type = type, ylim = ylim, lwd = lwd, xlab = xlab %||% names(dimnames(x)) %||% "",
      ylab = ylab %||% name, frame.plot = frame.plot, xaxt = "n", ...)
  }
  spikes(...)
  if (!isFALSE(list(...)[["axes"]])) framePart(axis, 1, at = positions, labels = dimnames(x)[[1L]], ...)
}

points.table <- function(x, y = NULL, type = "h", lwd = 2, ...) {
  if (!is.null(y) || length(dim(x)) != 1L) stop("only for 1-D table")
  points(tablePositions(x), as.vector(x), type = type, lwd = lwd, ...)
}

lines.table <- points.table

plot.data.frame <- function(x, ...) {
  if (!is.data.frame(x)) stop("'plot.data.frame' applied to non data frame")
  if (ncol(x) > 2L) return(pairs(data.matrix(x), ...))
  columns <- lapply(x, function(column) if (is.character(column)) factor(column) else column)
  if (ncol(x) == 2L) {
    labelled <- function(..., xlab = names(x)[1L], ylab = names(x)[2L]) {
      plot(columns[[1L]], columns[[2L]], xlab = xlab, ylab = ylab, ...)
    }
    labelled(...)
  } else if (is.numeric(columns[[1L]]) && !is.object(columns[[1L]])) {
    stripchart(columns[[1L]], ...)
  } else {
    labelled <- function(..., ylab = names(x)) plot(columns[[1L]], ylab = ylab, ...)
    labelled(...)
  }
}

plot.raster <- function(x, y, xlim = c(0, ncol(x)), ylim = c(0, nrow(x)), xaxs = "i", yaxs = "i", asp = 1, add = FALSE,
                        ...) {
  if (!add) {
    plot.new()
    plot.window(xlim = xlim, ylim = ylim, asp = asp, xaxs = xaxs, yaxs = yaxs)
  }
  rasterImage(x, 0, 0, ncol(x), nrow(x), ...)
}
