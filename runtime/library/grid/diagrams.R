# Diagrams of layouts, viewports and grobs.

# Draws the margin of a diagram and enters its inner region. Returns how many viewports that pushes.
startDiagram <- function(newpage, vp, background, scale, layout) {
  if (newpage) grid.newpage()
  if (!is.null(vp)) pushViewport(vp)
  grid.rect(gp = gpar(col = NULL, fill = background))
  pushViewport(viewport(width = scale, height = scale, layout = layout))
  grid.rect(gp = gpar(fill = "white"))
  1 + if (is.null(vp)) 0 else depth(vp)
}

# Writes `label` just outside `side` of the current viewport: 1 to 4 for the bottom, left, top and right.
labelSide <- function(label, side, gp) {
  outside <- unit(c(0, 0, 1, 1)[side], "npc") + unit(c(-1, -1, 1, 1)[side] * 0.05, "inches")
  just <- c("top", "right", "bottom", "left")[side]
  if (side %% 2L == 1L) grid.text(label, y = outside, just = just, gp = gp)
  else grid.text(label, outside, just = just, gp = gp)
}

grid.show.layout <- function(l, newpage = TRUE, vp.ex = 0.8, bg = "light grey", cell.border = "blue",
                             cell.fill = "light blue", cell.label = TRUE, label.col = "blue", unit.col = "red",
                             vp = NULL, ...) {
  if (!inherits(l, "layout")) stop("'l' must be a layout")
  pushedCount <- startDiagram(newpage, vp, bg, vp.ex, l)
  inner <- current.viewport()
  sizes <- list(rep_len(format(l$widths, ...), l$ncol), rep_len(format(l$heights, ...), l$nrow))
  cells <- expand.grid(column = seq_len(l$ncol), row = seq_len(l$nrow))
  Map(function(row, column) {
    pushViewport(viewport(layout.pos.row = row, layout.pos.col = column))
    grid.rect(gp = gpar(col = cell.border, fill = cell.fill))
    if (cell.label) grid.text(sprintf("(%d, %d)", row, column), gp = gpar(col = label.col))
    for (side in which(c(row == l$nrow, column == 1L, row == 1L, column == l$ncol))) {
      labelSide(if (side %% 2L == 1L) sizes[[1L]][column] else sizes[[2L]][row], side, gpar(col = unit.col))
    }
    popViewport()
  }, cells$row, cells$column)
  popViewport(pushedCount)
  invisible(inner)
}

grid.show.viewport <- function(v, parent.layout = NULL, newpage = TRUE, vp.ex = 0.8, border.fill = "light grey",
                               vp.col = "blue", vp.fill = "light blue", scale.col = "red", vp = NULL) {
  annotation <- gpar(col = scale.col)
  isInLayout <- !is.null(parent.layout) && !is.null(c(v$layout.pos.row, v$layout.pos.col))
  if (isInLayout) {
    inner <- grid.show.layout(parent.layout, newpage, vp.ex, border.fill, "grey", "white", FALSE, vp = vp)
    pushViewport(if (is.null(vp)) inner else vpStack(vp, inner))
    pushedCount <- 1 + if (is.null(vp)) 0 else depth(vp)
  } else {
    pushedCount <- startDiagram(newpage, vp, border.fill, vp.ex, NULL)
  }
  pushViewport(v)
  grid.rect(gp = gpar(col = vp.col, fill = vp.fill))
  grid.xaxis(at = v$xscale, gp = annotation)
  grid.yaxis(at = v$yscale, gp = annotation)
  if (!isInLayout) {
    labelSide(as.character(v$width), 3L, annotation)
    labelSide(as.character(v$height), 4L, annotation)
  }
  popViewport()
  if (!isInLayout) {
    zero <- unit(0, "npc")
    grid.segments(unit.c(v$x, zero), unit.c(zero, v$y), v$x, v$y, gp = gpar(col = scale.col, lty = "dashed"))
    grid.points(v$x, v$y, pch = 16, size = unit(2, "mm"), gp = annotation)
    grid.text(as.character(v$x), v$x, unit(-0.05, "inches"), just = "top", gp = annotation)
    grid.text(as.character(v$y), unit(-0.05, "inches"), v$y, just = "right", gp = annotation)
  }
  popViewport(pushedCount)
}

# The path of each viewport below `node`, which has the form that `convertViewportTree` takes. Parents come first.
listViewportPaths <- function(node, path = character()) {
  unlist(recursive = FALSE, lapply(names(orderLikeEnvironment(node[[2L]])), function(name) {
    c(list(c(path, name)), listViewportPaths(node[[2L]][[name]], c(path, name)))
  }))
}

showViewport <- function(vp = NULL, recurse = TRUE, depth = NULL, newpage = FALSE, leaves = FALSE,
                         col = rgb(0, 0, 1, 0.2), fill = rgb(0, 0, 1, 0.1), label = TRUE, nrow = 3, ncol = nrow) {
  if (leaves && !newpage) stop("must start new page if showing leaves separately")
  start <- current.vpPath()
  tracker <- createViewportTracker(0L)
  tracker$follow(if (is.viewport(vp)) vp else current.vpTree())
  tree <- tracker$tree
  if (length(tree[[2L]]) == 0L || identical(names(tree[[2L]]), "ROOT")) return(invisible())
  paths <- listViewportPaths(tree)
  topLevel <- 1L
  if (!is.null(vp) && !is.viewport(vp)) {
    target <- Find(createPathMatcher(vp, FALSE, FALSE), paths)
    if (is.null(target)) stop(sprintf("Viewport '%s' was not found", as.character(vp)))
    topLevel <- length(target)
    paths <- Filter(function(path) identical(path[seq_len(topLevel)], target), paths)
  }
  levels <- lengths(paths) - topLevel + 1L
  isLeaf <- c(diff(levels) <= 0L, TRUE)
  isShown <- (recurse | levels == 1L) & (is.null(depth) | levels %in% depth) & (isLeaf | !leaves)
  viewports <- convertViewportTree(tree)$children
  outline <- function(index, cell) {
    color <- rep_len(col, levels[index])[levels[index]]
    name <- paths[[index]][length(paths[[index]])]
    grobTree(vp = cell, childrenvp = viewports, if (leaves) rectGrob(gp = gpar(col = "grey", fill = NA)),
      grobTree(vp = createPath(paths[[index]], "vpPath"),
        rectGrob(gp = gpar(col = color, fill = rep_len(fill, levels[index])[levels[index]])),
        if (label) textGrob(name, gp = gpar(col = adjustcolor(color, offset = c(0, 0, 0, 1))))))
  }
  shownIndices <- which(isShown)
  for (count in seq_along(shownIndices)) {
    cell <- (count - 1L) %% (nrow * ncol)
    if (newpage && (count == 1L || leaves && cell == 0L)) grid.newpage()
    frame <- if (leaves) viewport((cell %% ncol + 0.5) / ncol, 1 - (cell %/% ncol + 0.5) / nrow, 0.9 / ncol, 0.9 / nrow)
    upViewport(0L, recording = FALSE)
    grid.draw(outline(shownIndices[count], if (leaves) frame else viewport(name = "GRID.show")), recording = newpage)
  }
  if (!newpage && !is.null(start) && length(shownIndices) > 0L) downViewport(start, strict = TRUE, recording = FALSE)
  invisible()
}

grobLabel <- function(grob, gp = gpar(col = rgb(1, 0, 0, 0.5), fill = rgb(1, 0, 0, 0.2)), fullNames = FALSE, ...) {
  centre <- lapply(list(x = grobX, y = grobY), function(locate) sum(locate(grob, c(0, 90, 180, 270))) / 4)
  grobTree(gp = gp, rectGrob(centre$x, centre$y, grobWidth(grob), grobHeight(grob)),
    textGrob(if (fullNames) as.character(grob) else grob$name, centre$x, centre$y, ...))
}

showGrob <- function(x = NULL, gPath = NULL, strict = FALSE, grep = FALSE, recurse = TRUE, depth = NULL,
                     labelfun = grobLabel, ...) {
  isMatch <- if (is.null(gPath)) function(names) TRUE else createPathMatcher(gPath, strict, grep)
  annotate <- function(grob, ancestorNames = character(), isSelected = FALSE) {
    names <- c(ancestorNames, grob$name)
    isSelected <- isSelected || isMatch(names)
    isDescended <- inherits(grob, "gTree") && (recurse || !isSelected)
    if (isSelected && (if (is.null(depth)) !isDescended else length(names) %in% depth)) {
      grid.draw(labelfun(grob, ...), recording = FALSE)
    }
    if (isDescended) visitGrob(grob, function(content) lapply(listChildren(content), annotate, names, isSelected))
    grob
  }
  if (!is.null(x)) {
    grid.newpage()
    grid.draw(x)
  }
  grid.refresh()
  visitScene(annotate)
  invisible()
}
