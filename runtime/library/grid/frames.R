# Frames: gTrees whose children occupy the cells of a layout that grows as grobs are packed.

frameGrob <- function(layout = NULL, name = NULL, gp = gpar(), vp = NULL) {
  gTree(framevp = if (!is.null(layout)) viewport(layout = layout), name = name, gp = gp, vp = vp, cl = "frame")
}

grid.frame <- function(layout = NULL, name = NULL, gp = gpar(), vp = NULL, draw = TRUE) {
  showPrimitive(frameGrob(layout, name, gp, vp), draw)
}

makeContext.frame <- function(x) appendViewport(x, x$framevp)

widthDetails.frame <- function(x) if (is.null(x$framevp)) unit(0, "npc") else sum(x$framevp$layout$widths)

heightDetails.frame <- function(x) if (is.null(x$framevp)) unit(0, "npc") else sum(x$framevp$layout$heights)

# `border` is the bottom, left, top and right margin.
createCellViewport <- function(row, col, border) {
  cell <- viewport(layout.pos.row = row, layout.pos.col = col)
  if (is.null(border)) return(cell)
  vpStack(cell, viewport(border[2L], border[1L], unit(1, "npc") - sum(border[c(2L, 4L)]),
    unit(1, "npc") - sum(border[c(1L, 3L)]), just = c("left", "bottom")))
}

createCell <- function(grob, row, col, border = NULL, dynamic = FALSE) {
  force(grob)
  gTree(col = col, row = row, border = border, dynamic = dynamic, cellvp = createCellViewport(row, col, border),
    children = gList(grob), cl = "cellGrob")
}

makeContext.cellGrob <- function(x) appendViewport(x, x$cellvp)

getCellContent <- function(x) if (x$dynamic) gPath(x$childrenOrder[1L]) else x$children[[1L]]

widthDetails.cellGrob <- function(x) grobWidth(getCellContent(x))

heightDetails.cellGrob <- function(x) grobHeight(getCellContent(x))

checkFrameArguments <- function(frame, grob) {
  problem <- if (!inherits(frame, "frame")) "invalid 'frame'" else if (!is.grob(grob)) "invalid 'grob'"
  if (!is.null(problem)) stop(simpleError(problem, sys.call(sys.parent())))
}

placeGrob <- function(frame, grob, row = NULL, col = NULL) {
  checkFrameArguments(frame, grob)
  extents <- dim(frame$framevp$layout) %||% c(0L, 0L)
  spans <- Map(function(span, extent) span %||% c(1, extent), list(row, col), extents)
  indices <- unlist(spans)
  stopifnot("invalid 'row' and/or 'col' (no such cell in frame layout)" =
    indices >= 1 & indices <= rep(extents, lengths(spans)))
  appendChild(frame, createCell(grob, spans[[1L]], spans[[2L]]))
}

grid.place <- function(gPath, grob, row = 1, col = 1, redraw = TRUE) {
  grid.set(gPath, placeGrob(grid.get(gPath), grob, row, col), redraw = redraw)
}

# Where a grob goes along one axis that has `count` tracks: `index`, which may be a range, and whether it `isNew`.
# `sides` names the start and the end of the axis, and `name` is "row" or "col".
choosePosition <- function(count, side, sides, at, before, after, name) {
  insertions <- c(c(1, count + 1)[match(side, sides, 0L)], before, after + 1)
  if (length(insertions) + min(length(at), 1L) > 1L) {
    stop(sprintf("cannot specify more than one of 'side=[\"%s\", \"%s\"]', '%3$s', '%3$s.before', or '%3$s.after'",
      sides[1L], sides[2L], name), call. = FALSE)
  }
  index <- c(insertions, at)
  if (length(index) == 0L) return(list(index = if (count == 0L) 1 else c(1, count), isNew = count == 0L))
  if (length(index) > 1L && (min(index) < 1 || max(index) > count)) {
    stop(sprintf("'%s' can only be a range of existing %s", name, if (name == "row") "rows" else "columns"),
      call. = FALSE)
  }
  if (min(index) < 1 || max(index) > count + 1) stop(sprintf("invalid '%s' specification", name), call. = FALSE)
  list(index = index, isNew = length(insertions) > 0L || max(index) > count)
}

# The sizes of the tracks of one axis after a grob of `size` is packed at `position`. A range changes none.
resizeTracks <- function(sizes, position, size, isForced) {
  index <- position$index
  if (is.null(sizes)) return(size)
  if (position$isNew) return(unit.c(sizes, size)[append(seq_along(sizes), length(sizes) + 1L, index - 1L)])
  if (length(index) == 1L) sizes[index] <- if (isForced) size else max(size, sizes[index])
  sizes
}

shiftIndices <- function(indices, position) if (position$isNew) indices + (indices >= position$index) else indices

packGrob <- function(frame, grob, side = NULL, row = NULL, row.before = NULL, row.after = NULL, col = NULL,
                     col.before = NULL, col.after = NULL, width = NULL, height = NULL, force.width = FALSE,
                     force.height = FALSE, border = NULL, dynamic = FALSE) {
  checkFrameArguments(frame, grob)
  layout <- frame$framevp$layout
  shape <- c(dim(layout), 0L, 0L)
  across <- choosePosition(shape[2L], side, c("left", "right"), col, col.before, col.after, "col")
  down <- choosePosition(shape[1L], side, c("top", "bottom"), row, row.before, row.after, "row")
  measured <- if (dynamic) gPath(grob$name) else grob
  addBorder <- function(size, first) if (is.null(border)) size else sum(border[first], size, border[first + 2L])
  widths <- resizeTracks(if (!is.null(layout)) rep(layout$widths, length.out = shape[2L]), across,
    addBorder(if (is.null(width)) grobWidth(measured) else width, 2L), force.width)
  heights <- resizeTracks(if (!is.null(layout)) rep(layout$heights, length.out = shape[1L]), down,
    addBorder(if (is.null(height)) grobHeight(measured) else height, 1L), force.height)
  if (is.null(frame$framevp)) frame$framevp <- viewport()
  frame$framevp$layout <- grid.layout(length(heights), length(widths), widths, heights)
  for (key in frame$childrenOrder) {
    cell <- frame$children[[key]]
    moved <- list(row = shiftIndices(cell$row, down), col = shiftIndices(cell$col, across))
    if (all(moved$row == cell$row, moved$col == cell$col)) next
    cell[c("row", "col", "cellvp")] <- c(moved, list(createCellViewport(moved$row, moved$col, cell$border)))
    frame$children[[key]] <- cell
  }
  appendChild(frame, createCell(grob, down$index, across$index, border, dynamic))
}

grid.pack <- function(gPath, grob, redraw = TRUE, side = NULL, row = NULL, row.before = NULL, row.after = NULL,
                      col = NULL, col.before = NULL, col.after = NULL, width = NULL, height = NULL,
                      force.width = FALSE, force.height = FALSE, border = NULL, dynamic = FALSE) {
  placement <- mget(setdiff(names(formals(packGrob)), c("frame", "grob")))
  grid.set(gPath, do.call(packGrob, c(list(grid.get(gPath), grob), placement)), redraw = redraw)
}

createLegendKey <- function(pch, gp, hasLine, isLineFirst) {
  createLine <- function() linesGrob(0:1, 0.5, gp = gp)
  createSymbol <- function() pointsGrob(0.5, 0.5, pch, default.units = "npc", gp = gp)
  if (is.null(pch)) return(if (hasLine) createLine() else nullGrob())
  if (!hasLine) return(createSymbol())
  gTree(children = if (isLineFirst) gList(createLine(), createSymbol()) else gList(createSymbol(), createLine()))
}

legendGrob <- function(labels, nrow, ncol, byrow = FALSE, do.lines = has.lty || has.lwd, lines.first = TRUE,
                       hgap = unit(1, "lines"), vgap = unit(1, "lines"), default.units = "lines", pch, gp = gpar(),
                       vp = NULL) {
  labels <- if (is.language(labels)) as.expression(labels) else as.character(labels)
  count <- length(labels)
  if (count == 0L) return(nullGrob(vp = vp))
  symbols <- if (!missing(pch) && length(pch) > 0L) pch
  if (!length(symbols) %in% c(0L, 1L, count)) stop("'pch' and 'labels' not the same length")
  gaps <- list(hgap = asUnit(hgap, default.units), vgap = asUnit(vgap, default.units))
  for (name in names(gaps)) if (length(gaps[[name]]) != 1L) stop(sprintf("'%s' must be single unit", name))
  if (!missing(nrow) && nrow < 1) stop("'nrow' must be >= 1")
  if (!missing(ncol) && ncol < 1) stop("'ncol' must be >= 1")
  columnCount <- if (!missing(ncol)) ncol else if (missing(nrow)) 1L else ceiling(count / nrow)
  rowCount <- if (missing(nrow)) ceiling(count / columnCount) else nrow
  if (rowCount * columnCount < count) stop("nrow * ncol < #{legend labels}")
  has.lty <- "lty" %in% names(gp)
  has.lwd <- "lwd" %in% names(gp)
  cells <- if (byrow) arrayInd(seq_len(count), c(columnCount, rowCount))[, 2:1, drop = FALSE]
    else arrayInd(seq_len(count), c(rowCount, columnCount))
  zero <- unit(0, "npc")
  frame <- frameGrob(vp = vp)
  for (index in seq_len(count)) {
    settings <- do.call(gpar, lapply(unclass(gp), function(value) rep_len(value, count)[index]))
    cell <- cells[index, ]
    below <- if (cell[1L] < rowCount) gaps$vgap else zero
    key <- createLegendKey(if (!is.null(symbols)) rep_len(symbols, count)[index], settings, do.lines, lines.first)
    frame <- packGrob(frame, key, row = cell[1L], col = 2L * cell[2L] - 1L, width = unit(1, "char"),
      height = unit(1, "char"), force.width = TRUE, border = unit.c(below, zero, zero, 0.5 * gaps$hgap))
    settings$col <- "black"
    frame <- packGrob(frame, textGrob(labels[index], 0, 0.5, c("left", "centre"), gp = settings), row = cell[1L],
      col = 2L * cell[2L], border = unit.c(below, zero, zero, if (cell[2L] < columnCount) gaps$hgap else zero))
  }
  frame
}

grid.legend <- function(..., draw = TRUE) showPrimitive(legendGrob(...), draw)
