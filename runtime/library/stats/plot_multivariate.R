# Plots of principal components, and heat maps.

screeplot <- function(x, ...) UseMethod("screeplot")

# Draws `values` as connected points above their names.
drawLabelledSeries <- function(values, ...) {
  plot(unname(values), type = "b", axes = FALSE, xlab = "", ...)
  axis(2)
  axis(1, seq_along(values), names(values))
}

screeplot.default <- function(x, npcs = min(10, length(x$sdev)), type = c("barplot", "lines"),
                              main = deparse1(substitute(x)), ...) {
  draw <- switch(match.arg(type), barplot = barplot, lines = drawLabelledSeries)
  draw(x$sdev[seq_len(npcs)]^2, ylab = "Variances", main = main, ...)
  invisible()
}

plot.prcomp <- function(x, main = deparse1(substitute(x)), ...) screeplot.default(x, main = main, ...)

plot.princomp <- plot.prcomp

biplot <- function(x, ...) UseMethod("biplot")

biplot.default <- function(x, y, var.axes = TRUE, col, cex = rep(par("cex"), 2), xlabs = NULL, ylabs = NULL, expand = 1,
                           xlim = NULL, ylim = NULL, arrow.len = 0.1, main = NULL, sub = NULL, xlab = NULL, ylab = NULL,
                           ...) {
  if (missing(col)) col <- match(par("col"), palette(), 1L) + 0:1
  col <- rep_len(col, 2L)
  cex <- rep_len(cex, 2L)
  reach <- function(values) c(-1, 1) * abs(range(values, na.rm = TRUE))
  limits <- lapply(1:2, function(j) reach(x[, j]))
  ratio <- max(reach(y[, 1L]) / limits[[1L]], reach(y[, 2L]) / limits[[2L]]) / expand
  if (is.null(xlim) && is.null(ylim)) limits <- rep(list(range(limits)), 2L)
  xlim <- xlim %||% limits[[1L]]
  ylim <- ylim %||% limits[[2L]]
  old <- par(pty = "s", mar = par("mar") + c(0, 0, !is.null(main), 0))
  on.exit(par(old))
  plot(x, type = "n", xlim = xlim, ylim = ylim, col = col[1L], xlab = xlab, ylab = ylab, sub = sub, main = main, ...)
  text(x, labels = xlabs %||% rownames(x) %||% seq_len(nrow(x)), cex = cex[1L], col = col[1L], ...)
  plot.window(xlim * ratio, ylim * ratio, ...)
  axis(3, col = col[2L], ...)
  axis(4, col = col[2L], ...)
  box(col = col[1L])
  text(y, labels = ylabs %||% rownames(y) %||% paste("Var", seq_len(nrow(y))), cex = cex[2L], col = col[2L], ...)
  if (var.axes) arrows(0, 0, 0.8 * y[, 1L], 0.8 * y[, 2L], col = col[2L], length = arrow.len)
  invisible()
}

componentBiplot <- function(scores, loadings, sdev, choices, scale, pc.biplot, ...) {
  if (length(choices) != 2L) stop("length of choices must be 2", call. = FALSE)
  if (!length(scores)) stop("object has no scores", call. = FALSE)
  if (scale < 0 || scale > 1) warning("'scale' is outside [0, 1]", call. = FALSE)
  stretch <- (sdev[choices] * sqrt(nrow(scores)))^scale / if (pc.biplot) sqrt(nrow(scores)) else 1
  biplot.default(t(t(scores[, choices]) / stretch), t(t(loadings[, choices]) * stretch), ...)
}

biplot.prcomp <- function(x, choices = 1L:2L, scale = 1, pc.biplot = FALSE, ...) {
  componentBiplot(x$x, x$rotation, x$sdev, choices, scale, pc.biplot, ...)
}

biplot.princomp <- function(x, choices = 1L:2L, scale = 1, pc.biplot = FALSE, ...) {
  componentBiplot(x$scores, unclass(x$loadings), x$sdev, choices, scale, pc.biplot, ...)
}

# The dendrogram of a heat map's rows, or NULL for none.
heatmapTree <- function(x, given, distances, hclustfun, reorderfun, na.rm) {
  if (inherits(given, "dendrogram")) return(given)
  if (identical(given, NA)) return(NULL)
  tree <- as.dendrogram(hclustfun(distances))
  if (isFALSE(given)) tree else reorderfun(tree, given %||% rowMeans(x, na.rm = na.rm))
}

heatmap <- function(x, Rowv = NULL, Colv = if (symm) "Rowv" else NULL, distfun = dist, hclustfun = hclust,
                    reorderfun = function(d, w) reorder(d, w), add.expr, symm = FALSE, revC = identical(Colv, "Rowv"),
                    scale = c("row", "column", "none"), na.rm = TRUE, margins = c(5, 5), ColSideColors, RowSideColors,
                    cexRow = 0.2 + 1 / log10(nr), cexCol = 0.2 + 1 / log10(nc), labRow = NULL, labCol = NULL,
                    main = NULL, xlab = NULL, ylab = NULL, keep.dendro = FALSE, verbose = getOption("verbose"), ...) {
  scale <- if (symm && missing(scale)) "none" else match.arg(scale)
  if (length(dim(x)) != 2L || !is.numeric(x)) stop("'x' must be a numeric matrix")
  nr <- nrow(x)
  nc <- ncol(x)
  if (nr <= 1L || nc <= 1L) stop("'x' must have at least 2 rows and 2 columns")
  if (!is.numeric(margins) || length(margins) != 2L) stop("'margins' must be a numeric vector of length 2")
  if (identical(Colv, "Rowv") && nr != nc) stop("Colv = \"Rowv\" but nrow(x) != ncol(x)")
  sideRows <- !missing(RowSideColors)
  sideColumns <- !missing(ColSideColors)
  if (sideRows && length(RowSideColors) != nr) stop("'RowSideColors' must be a character vector of length nrow(x)")
  if (sideColumns && length(ColSideColors) != nc) stop("'ColSideColors' must be a character vector of length ncol(x)")
  rowTree <- heatmapTree(x, Rowv, distfun(x), hclustfun, reorderfun, na.rm)
  columnTree <- if (identical(Colv, "Rowv")) rowTree else {
    heatmapTree(t(x), Colv, distfun(if (symm) x else t(x)), hclustfun, reorderfun, na.rm)
  }
  rowInd <- if (is.null(rowTree)) seq_len(nr) else order.dendrogram(rowTree)
  colInd <- if (is.null(columnTree)) seq_len(nc) else order.dendrogram(columnTree)
  if (length(rowInd) != nr) stop("row dendrogram ordering gave index of wrong length")
  if (length(colInd) != nc) stop("column dendrogram ordering gave index of wrong length")
  if (scale != "none") {
    along <- if (scale == "row") 1L else 2L
    x <- sweep(sweep(x, along, apply(x, along, mean, na.rm = na.rm)), along, apply(x, along, sd, na.rm = na.rm), "/")
  }
  upwards <- if (revC) rev(rowInd) else rowInd

  # The figures are the row colours, the column colours, the map, and the row and column dendrograms.
  figures <- rbind(c(0, 0, 5), c(0, 0, 2), c(4, 1, 3))[c(TRUE, sideColumns, TRUE), c(TRUE, sideRows, TRUE)]
  figures[] <- match(figures, sort(figures[figures > 0]), 0L)
  widths <- c(if (is.null(rowTree)) 0.05 else 1, if (sideRows) 0.2, 4)
  heights <- c((if (is.null(columnTree)) 0.05 else 1) + if (is.null(main)) 0 else 0.2, if (sideColumns) 0.2, 4)
  if (verbose) cat("layout: widths = ", widths, ", heights = ", heights, "\n")
  old <- par(no.readonly = TRUE)
  on.exit(par(old))
  layout(figures, widths, heights, respect = TRUE)
  if (sideRows) {
    par(mar = c(margins[1L], 0, 0, 0.5))
    image(rbind(seq_len(nr)), col = RowSideColors[upwards], axes = FALSE)
  }
  if (sideColumns) {
    par(mar = c(0.5, 0, 0, margins[2L]))
    image(cbind(seq_len(nc)), col = ColSideColors[colInd], axes = FALSE)
  }
  par(mar = c(margins[1L], 0, 0, margins[2L]))
  image(seq_len(nc), seq_len(nr), t(x[upwards, colInd]), axes = FALSE, xlab = "", ylab = "", ...)
  axis(1, seq_len(nc), (labCol %||% colnames(x) %||% seq_len(nc))[colInd], las = 2, line = -0.5, tick = 0,
    cex.axis = cexCol)
  axis(4, seq_len(nr), (labRow %||% rownames(x) %||% seq_len(nr))[upwards], las = 2, line = -0.5, tick = 0,
    cex.axis = cexRow)
  if (!is.null(xlab)) mtext(xlab, side = 1, line = margins[1L] - 1.25)
  if (!is.null(ylab)) mtext(ylab, side = 4, line = margins[2L] - 1.25)
  if (!missing(add.expr)) add.expr
  par(mar = c(margins[1L], 0, 0, 0))
  if (is.null(rowTree)) plot.new()
  else plot(if (revC) rev(rowTree) else rowTree, horiz = TRUE, axes = FALSE, yaxs = "i", leaflab = "none")
  par(mar = c(0, 0, !is.null(main), margins[2L]))
  if (!is.null(columnTree)) plot(columnTree, axes = FALSE, xaxs = "i", leaflab = "none") else
    if (!is.null(main)) plot.new()
  if (!is.null(main)) title(main, cex.main = 1.5 * old$cex.main, xpd = NA)
  invisible(list(rowInd = rowInd, colInd = colInd, Rowv = if (keep.dendro) rowTree, Colv = if (keep.dendro) columnTree))
}
