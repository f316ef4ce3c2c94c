# Descriptions of viewports and layouts.

counters <- list2env(list(viewport = 0L, grob = 0L))

checkScale <- function(scale, name) {
  if (!is.numeric(scale) || length(scale) != 2L || !all(is.finite(scale)) || scale[1L] == scale[2L]) {
    stop(simpleError(sprintf("invalid '%s' in viewport", name), sys.call(sys.parent())))
  }
  as.numeric(scale)
}

checkLayoutPosition <- function(position, name) {
  range <- as.integer(c(min(position), max(position)))
  if (anyNA(range)) stop(simpleError(sprintf("invalid '%s' in viewport", name), sys.call(sys.parent())))
  range
}

convertClip <- function(clip) {
  if (is.grob(clip)) clip <- as.path(clip)
  if (inherits(clip, "GridPath")) {
    draw <- .clipPath(createDrawer(clip$grob, clip$gp), clip$rule)
    return(structure(list(f = draw, ref = NULL), class = "GridClipPath"))
  }
  if (inherits(clip, "GridClipPath") || is.logical(clip) && length(clip) == 1L) return(clip)
  switch(as.character(clip)[1L], on = TRUE, off = NA, inherit = FALSE, stop("invalid 'clip' value", call. = FALSE))
}

convertMask <- function(mask) {
  if (is.grob(mask)) return(as.mask(mask))
  if (inherits(mask, "GridMask") || isTRUE(mask) || isFALSE(mask)) return(mask)
  switch(as.character(mask)[1L], inherit = TRUE, none = FALSE, stop("invalid 'mask' value", call. = FALSE))
}

viewport <- function(x = unit(0.5, "npc"), y = unit(0.5, "npc"), width = unit(1, "npc"), height = unit(1, "npc"),
                     default.units = "npc", just = "centre", gp = gpar(), clip = "inherit", mask = "inherit",
                     xscale = c(0, 1), yscale = c(0, 1), angle = 0, layout = NULL, layout.pos.row = NULL,
                     layout.pos.col = NULL, name = NULL) {
  if (length(x) > 1L || length(y) > 1L || length(width) > 1L || length(height) > 1L) {
    stop("'x', 'y', 'width', and 'height' must all be units of length 1")
  }
  if (!inherits(gp, "gpar")) stop("invalid 'gp' value")
  if (!is.numeric(angle) || length(angle) != 1L || !is.finite(angle)) stop("invalid 'angle' in viewport")
  if (!is.null(layout) && !inherits(layout, "layout")) stop("invalid 'layout' in viewport")
  justification <- valid.just(just)
  rows <- if (!is.null(layout.pos.row)) checkLayoutPosition(layout.pos.row, "layout.pos.row")
  columns <- if (!is.null(layout.pos.col)) checkLayoutPosition(layout.pos.col, "layout.pos.col")
  vp <- list(x = asUnit(x, default.units), y = asUnit(y, default.units), width = asUnit(width, default.units),
    height = asUnit(height, default.units), justification = justification, gp = gp,
    clip = if (missing(clip)) FALSE else convertClip(clip),
    xscale = if (missing(xscale)) xscale else checkScale(xscale, "xscale"),
    yscale = if (missing(yscale)) yscale else checkScale(yscale, "yscale"), angle = as.numeric(angle), layout = layout,
    layout.pos.row = rows, layout.pos.col = columns, valid.just = justification, valid.pos.row = rows,
    valid.pos.col = columns,
    name = if (is.null(name)) paste0("GRID.VP.", counters$viewport <- counters$viewport + 1L) else name,
    parentgpar = NULL, gpar = NULL, trans = NULL, widths = NULL, heights = NULL, width.cm = NULL, height.cm = NULL,
    rotation = NULL, cliprect = NULL, parent = NULL, children = NULL, devwidth = NULL, devheight = NULL,
    clippath = NULL, mask = if (missing(mask)) TRUE else convertMask(mask), resolvedmask = NULL)
  oldClass(vp) <- "viewport"
  vp
}

is.viewport <- function(x) inherits(x, "viewport")

isRoot <- function(vp) identical(class(vp), "viewport") && identical(vp$name, "ROOT")

editViewport <- function(vp = current.viewport(), ...) {
  changes <- list(...)
  arguments <- unclass(vp)[intersect(names(formals(viewport)), names(vp))]
  arguments$just <- vp$justification
  arguments[names(changes)] <- changes
  do.call(viewport, arguments)
}

viewport.layout <- function(vp) vp$layout

plotViewport <- function(margins = c(5.1, 4.1, 4.1, 2.1), ...) {
  lines <- rep_len(as.numeric(margins), 4L)
  sizes <- unit(1, "npc") - unit(lines[2:1] + lines[4:3], "lines")
  viewport(unit(lines[2L], "lines"), unit(lines[1L], "lines"), sizes[1L], sizes[2L], just = c("left", "bottom"), ...)
}

dataViewport <- function(xData = NULL, yData = NULL, xscale = NULL, yscale = NULL, extension = 0.05, ...) {
  if (is.null(c(xData, xscale))) stop("must specify at least one of 'x' or 'xscale'")
  if (is.null(c(yData, yscale))) stop("must specify at least one of 'y' or 'yscale'")
  fractions <- rep_len(extension, 2L)
  viewport(xscale = if (is.null(xscale)) extendrange(xData, f = fractions[1L]) else xscale,
    yscale = if (is.null(yscale)) extendrange(yData, f = fractions[2L]) else yscale, ...)
}

collectViewports <- function(viewports, class) {
  for (vp in viewports) {
    if (!inherits(vp, c("viewport", "vpPath"))) {
      stop(simpleError(sprintf("only viewports allowed in '%s'", class), sys.call(sys.parent())))
    }
  }
  oldClass(viewports) <- c(class, "viewport")
  viewports
}

vpList <- function(...) collectViewports(list(...), "vpList")

vpListFromList <- function(vps) collectViewports(vps, "vpList")

vpStack <- function(...) collectViewports(list(...), "vpStack")

vpTree <- function(parent, children) {
  if (!inherits(parent, c("viewport", "vpPath")) || !inherits(children, "vpList")) {
    stop("'parent' must be a viewport and 'children' must be a 'vpList' in 'vpTree'")
  }
  structure(list(parent = parent, children = children), class = c("vpTree", "viewport"))
}

as.character.viewport <- function(x, ...) paste0("viewport[", x$name, "]")

as.character.vpList <- function(x, ...) paste0("(", toString(vapply(x, as.character, "")), ")")

as.character.vpStack <- function(x, ...) paste(vapply(x, as.character, ""), collapse = "->")

as.character.vpTree <- function(x, ...) paste0(as.character(x$parent), "->", as.character(x$children))

print.viewport <- print.path

grid.layout <- function(nrow = 1, ncol = 1, widths = unit(rep_len(1, ncol), "null"),
                        heights = unit(rep_len(1, nrow), "null"), default.units = "null", respect = FALSE,
                        just = "centre") {
  shape <- as.integer(c(nrow, ncol))
  cells <- matrix(0L, shape[1L], shape[2L])
  if (is.matrix(respect) && identical(dim(respect), shape)) {
    cells[] <- as.integer(respect)
    respect <- 2
  } else if (!is.logical(respect) || length(respect) != 1L) {
    stop("'respect' must be logical or an 'nrow' by 'ncol' matrix")
  }
  structure(list(nrow = shape[1L], ncol = shape[2L], widths = asUnit(widths, default.units),
    heights = asUnit(heights, default.units), respect = respect, valid.respect = as.integer(respect),
    respect.mat = cells, just = just, valid.just = valid.just(just)), class = "layout")
}

dim.layout <- function(x) c(x$nrow, x$ncol)

layout.widths <- function(lay) lay$widths

layout.heights <- function(lay) lay$heights

layoutRegion <- function(layout.pos.row = 1, layout.pos.col = 1) {
  inches <- getLayoutRegion(range(layout.pos.row), range(layout.pos.col))
  sizes <- c(convertWidth(unit(1, "npc"), "inches", TRUE), convertHeight(unit(1, "npc"), "inches", TRUE))
  structure(lapply(inches / sizes, unit, "npc"), names = c("left", "bottom", "width", "height"))
}
