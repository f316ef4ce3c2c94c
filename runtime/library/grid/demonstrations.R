# Small plots that show what grid can do.

# Evaluates `drawing` within `vp`, which may be `NULL`.
drawWithin <- function(vp, drawing) {
  if (!is.null(vp)) pushViewport(vp)
  force(drawing)
  if (!is.null(vp)) popViewport(depth(vp))
  invisible()
}

grid.strip <- function(label = "whatever", range.full = c(0, 1), range.thumb = c(0.3, 0.6), fill = "#FFBF00",
                       thumb = "#FF8000", vp = NULL) {
  fractions <- (range.thumb - range.full[1L]) / diff(range.full)
  drawWithin(vp, grid.draw(gList(
    rectGrob(gp = gpar(col = NA, fill = fill)),
    rectGrob(fractions[1L], width = diff(fractions), just = "left", gp = gpar(col = NA, fill = thumb)),
    textGrob(label)
  )))
}

grid.panel <- function(x = stats::runif(10), y = stats::runif(10), zrange = c(0, 1), zbin = stats::runif(2),
                       xscale = extendrange(x), yscale = extendrange(y), axis.left = TRUE, axis.left.label = TRUE,
                       axis.right = FALSE, axis.right.label = TRUE, axis.bottom = TRUE, axis.bottom.label = TRUE,
                       axis.top = FALSE, axis.top.label = TRUE, vp = NULL) {
  rows <- viewport(layout = grid.layout(2, 1, heights = unit(c(1, 1), c("lines", "null"))))
  drawWithin(vp, drawWithin(rows, {
    drawWithin(viewport(layout.pos.row = 1, xscale = xscale), {
      grid.strip(range.full = zrange, range.thumb = zbin)
      grid.draw(gList(rectGrob(gp = gpar(fill = NA)), if (axis.top) xaxisGrob(label = axis.top.label, main = FALSE)))
    })
    drawWithin(viewport(layout.pos.row = 2, xscale = xscale, yscale = yscale), {
      grid.grill()
      grid.draw(gList(pointsGrob(x, y, gp = gpar(col = "blue")), rectGrob(gp = gpar(fill = NA)),
        if (axis.left) yaxisGrob(label = axis.left.label), if (axis.bottom) xaxisGrob(label = axis.bottom.label),
        if (axis.right) yaxisGrob(label = axis.right.label, main = FALSE)))
    })
  }))
}

grid.multipanel <- function(x = stats::runif(90), y = stats::runif(90), z = stats::runif(90), nplots = 9, nrow = 5,
                            ncol = 2, newpage = TRUE, vp = NULL) {
  if (nplots > nrow * ncol) stop("'nplots' must not exceed 'nrow * ncol'")
  scales <- lapply(list(x, y), extendrange)
  bins <- split(seq_along(z), cut(z, nplots))
  if (newpage) grid.newpage()
  drawWithin(vp, drawWithin(viewport(layout = grid.layout(nrow, ncol)), {
    for (index in which(lengths(bins) > 0L)) {
      cell <- c(arrayInd(index, c(ncol, nrow)))
      members <- bins[[index]]
      grid.panel(x[members], y[members], range(z), range(z[members]), scales[[1L]], scales[[2L]],
        axis.left = cell[1L] == 1L, axis.left.label = cell[2L] %% 2L == 0L,
        axis.right = cell[1L] == ncol || index == nplots, axis.right.label = cell[2L] %% 2L == 1L,
        axis.bottom = index + ncol > nplots, axis.bottom.label = cell[1L] %% 2L == 1L, axis.top = cell[2L] == 1L,
        axis.top.label = cell[1L] %% 2L == 0L, vp = viewport(layout.pos.row = cell[2L], layout.pos.col = cell[1L]))
    }
    grid.text(c("Compression Ratio", "NOx (micrograms/J)"), unit(c(0.5, -4), c("npc", "lines")),
      unit(c(-4, 0.5), c("lines", "npc")), rot = c(0, 90), gp = gpar(fontsize = 20))
  }))
}

grid.plot.and.legend <- function() {
  grid.newpage()
  x <- stats::runif(10)
  series <- lapply(1:2, function(symbol) pointsGrob(x, stats::runif(10), pch = symbol))
  plot <- gTree(children = do.call(gList, c(list(rectGrob(), xaxisGrob(), yaxisGrob()), series)))
  legend <- legendGrob(c("Girls", "Boys", "Other"), pch = 1:3)
  frame <- packGrob(packGrob(frameGrob(), plot), legend, side = "right", border = unit(c(0, 1, 0, 0), "lines"))
  drawWithin(viewport(width = 0.8, height = 0.8), grid.draw(frame))
}

layout.torture <- function() {
  respectCells <- function(rowCount, columnCount, cells) `[<-`(matrix(0, rowCount, columnCount), cells, 1)
  relative <- function(respect) grid.layout(3, 2, respect = respect)
  mixed <- function(respect) {
    grid.layout(2, 3, unit(c(2, 4, 1), c("null", "cm", "null")), unit(c(6, 4), c("cm", "null")), respect = respect)
  }
  layouts <- list("All dimensions relative -- no respect" = relative(FALSE),
    "All dimensions relative -- full respect" = relative(TRUE),
    "All dimensions relative -- only top-left cell respected" = relative(respectCells(3, 2, 1)),
    "All relative -- top-left, bottom-right respected" = relative(respectCells(3, 2, c(1, 6))),
    "Absolute and relative -- no respect" = mixed(FALSE), "Absolute and relative -- full respect" = mixed(TRUE),
    "Absolute and relative -- bottom-right respected" = mixed(respectCells(2, 3, 6)))
  for (title in names(layouts)) {
    belowTitle <- viewport(y = 0, height = unit(1, "npc") - unit(1.5, "lines"), just = "bottom")
    grid.show.layout(layouts[[title]], vp = belowTitle)
    grid.text(title, y = unit(1, "npc") - unit(1, "lines"), gp = gpar(fontsize = 15))
  }
}
