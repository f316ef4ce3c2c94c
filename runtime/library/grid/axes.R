# Axes. One with `at = NULL` chooses its ticks when it is drawn.

createAxis <- function(class, at, label, main, edits, name, gp, vp) {
  axis <- gTree(at = at, label = label, main = main, edits = edits, name = name, gp = gp, vp = vp,
    cl = c(class, "axis"))
  if (is.null(at)) axis else applyEdits(setChildren(axis, createAxisParts(axis, axis$at)), edits)
}

xaxisGrob <- function(at = NULL, label = TRUE, main = TRUE, edits = NULL, name = NULL, gp = gpar(), vp = NULL) {
  createAxis("xaxis", at, label, main, edits, name, gp, vp)
}

yaxisGrob <- function(at = NULL, label = TRUE, main = TRUE, edits = NULL, name = NULL, gp = gpar(), vp = NULL) {
  createAxis("yaxis", at, label, main, edits, name, gp, vp)
}

grid.xaxis <- function(at = NULL, label = TRUE, main = TRUE, edits = NULL, name = NULL, gp = gpar(), draw = TRUE,
                       vp = NULL) {
  showPrimitive(xaxisGrob(at, label, main, edits, name, gp, vp), draw)
}

grid.yaxis <- function(at = NULL, label = TRUE, main = TRUE, edits = NULL, name = NULL, gp = gpar(), draw = TRUE,
                       vp = NULL) {
  showPrimitive(yaxisGrob(at, label, main, edits, name, gp, vp), draw)
}

validDetails.axis <- function(x) {
  isAutomatic <- is.null(x[["at"]])
  locations <- as.numeric(x[["at"]])
  hasText <- !is.logical(x$label)
  stopifnot(
    "invalid to specify axis labels when 'at' is NULL" = !(isAutomatic && hasText),
    "invalid 'at' location in 'axis'" = isAutomatic || (length(locations) > 0L && all(is.finite(locations))),
    "'labels' and 'at' locations must have same length" = !hasText || length(x$label) == length(locations),
    "logical 'label' supplied of length 0" = length(x$label) > 0L
  )
  normalized <- c(list(main = as.logical(x$main)), if (!isAutomatic) list(at = locations))
  replace(x, names(normalized), normalized)
}

createAxisParts <- function(x, at) {
  isHorizontal <- inherits(x, "xaxis")
  edge <- unit(if (x$main) 0 else 1, "npc")
  offsetBy <- function(lines) if (x$main) unit(-lines, "lines") else edge + unit(lines, "lines")
  orient <- function(along, across) if (isHorizontal) list(along, across) else list(across, along)
  ticks <- unit(at, "native")
  labels <- if (!is.logical(x$label)) x$label else if (x$label[1L]) as.character(at)
  anchor <- orient(ticks, offsetBy(if (isHorizontal) 1.5 else 1))
  gList(
    do.call(linesGrob, c(orient(unit(range(at), "native"), rep(edge, 2L)), name = "major")),
    do.call(segmentsGrob, c(orient(ticks, edge), orient(ticks, offsetBy(0.5)), name = "ticks")),
    if (!is.null(labels)) {
      just <- if (isHorizontal) "centre" else c(if (x$main) "right" else "left", "centre")
      textGrob(labels, anchor[[1L]], anchor[[2L]], just, check.overlap = TRUE, name = "labels")
    }
  )
}

makeContent.xaxis <- function(x) {
  if (!is.null(x[["at"]])) return(x)
  scale <- current.viewport()[[if (inherits(x, "xaxis")) "xscale" else "yscale"]]
  applyEdits(Reduce(appendChild, createAxisParts(x, grid.pretty(scale)), x), x$edits)
}

makeContent.yaxis <- makeContent.xaxis

editDetails.xaxis <- function(x, specs) {
  stale <- if (any(c("at", "main") %in% names(specs))) c("major", "ticks", "labels")
    else if ("label" %in% names(specs)) "labels"
  x <- removeDescendants(x, lapply(intersect(stale, x$childrenOrder), list))
  if (is.null(x[["at"]])) return(x)
  Reduce(appendChild, Filter(function(part) part$name %in% stale, createAxisParts(x, x$at)), x)
}

editDetails.yaxis <- editDetails.xaxis
