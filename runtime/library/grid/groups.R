# Groups, which are drawn in isolation and can be drawn again under an affine transformation. A transformation is a
# 3 by 3 matrix that multiplies the row vector (x, y, 1).

createGroup <- function(class, src, op, dst, coords, name, gp, vp) {
  if (!is.grob(src)) stop("Invalid source", call. = FALSE)
  if (!is.null(dst) && !is.grob(dst)) stop("Invalid destination", call. = FALSE)
  .opIndex(op)
  gTree(src = src, op = op, dst = dst, coords = coords, name = name, gp = gp, vp = vp, cl = class)
}

groupGrob <- function(src, op = "over", dst = NULL, coords = TRUE, name = NULL, gp = gpar(), vp = NULL) {
  createGroup("GridGroup", src, op, dst, coords, name, gp, vp)
}

defineGrob <- function(src, op = "over", dst = NULL, coords = TRUE, name = NULL, gp = gpar(), vp = NULL) {
  createGroup("GridDefine", src, op, dst, coords, name, gp, vp)
}

useGrob <- function(group, transform = viewportTransform, name = NULL, gp = gpar(), vp = NULL) {
  if (!is.function(transform)) stop("Invalid transform")
  gTree(group = as.character(group), transform = transform, name = name, gp = gp, vp = vp, cl = "GridUse")
}

grid.group <- function(src, op = "over", dst = NULL, coords = TRUE, name = NULL, gp = gpar(), vp = NULL) {
  grid.draw(groupGrob(src, op, dst, coords, name, gp, vp))
}

grid.define <- function(src, op = "over", dst = NULL, coords = TRUE, name = NULL, gp = gpar(), vp = NULL) {
  grid.draw(defineGrob(src, op, dst, coords, name, gp, vp))
}

grid.use <- function(group, transform = viewportTransform, name = NULL, gp = gpar(), vp = NULL) {
  grid.draw(useGrob(group, transform, name, gp, vp))
}

# The point of the current viewport that its justification selects, relative to the page.
locateAnchor <- function(device) {
  justification <- unit(current.viewport()$valid.just, "npc")
  deviceLoc(justification[1L], justification[2L], valueOnly = TRUE, device = device)
}

measureViewport <- function() {
  c(convertWidth(unit(1, "npc"), "inches", TRUE), convertHeight(unit(1, "npc"), "inches", TRUE))
}

# Stores the definition `ref` of the group grob `x` under its name, with the geometry of the current viewport.
recordGroup <- function(x, ref) {
  group <- list(ref = ref, xy = locateAnchor(TRUE), xyin = locateAnchor(FALSE), wh = measureViewport(),
    r = current.rotation())
  if (isTRUE(x[["coords"]])) {
    trace <- function(closed) applyTransform(grobPoints.GridGroup(x, closed), current.transform())
    group <- c(group, list(closedPoints = trace(TRUE), openPoints = trace(FALSE)))
  }
  groups <- as.list(getGroups())
  groups[[x$name]] <- group
  setGroups(groups)
}

lookupGroup <- function(name) getGroups()[[name]]

drawDetails.GridDefine <- function(x, recording) {
  ref <- .defineGroup(createDrawer(x$src), x$op, if (!is.null(x$dst)) createDrawer(x$dst))
  recordGroup(x, ref)
  invisible(ref)
}

drawDetails.GridGroup <- function(x, recording) .useGroup(drawDetails.GridDefine(x), NULL)

drawDetails.GridUse <- function(x, recording) {
  group <- lookupGroup(x$group)
  if (is.null(group)) return(invisible(warning("Unknown group: ", x$group)))
  transform <- x$transform(group, device = TRUE)
  isAffine <- is.numeric(transform) && identical(dim(transform), c(3L, 3L)) && all(is.finite(transform)) &&
    all(transform[, 3L] == c(0, 0, 1))
  if (isAffine) .useGroup(group$ref, transform) else warning("Invalid transform (nothing drawn)")
}

groupTranslate <- function(dx = 0, dy = 0) rbind(diag(1, 2L, 3L), c(dx, dy, 1), deparse.level = 0L)

groupScale <- function(sx = 1, sy = 1) diag(c(sx, sy, 1))

groupShear <- function(sx = 0, sy = 0) `[<-`(diag(3L), c(2L, 4L), c(sx, sy))

groupFlip <- function(flipX = FALSE, flipY = FALSE) groupScale(1 - 2 * flipX, 1 - 2 * flipY)

groupRotate <- function(r = 0, device = TRUE) {
  isTopDown <- device && diff(getRootScales()[[2L]]) < 0
  angle <- (if (isTopDown) -r else r) * pi / 180
  `[<-`(diag(3L), 1:2, 1:2, c(cos(angle), -sin(angle), sin(angle), cos(angle)))
}

translateBy <- function(point, inverse) do.call(groupTranslate, unname(lapply(point, `*`, if (inverse) -1 else 1)))

scaleBy <- function(size, inverse) diag(c(if (inverse) 1 / size else size, 1))

defnTranslate <- function(group, inverse = FALSE, device = TRUE) {
  translateBy(group[[if (device) "xy" else "xyin"]], inverse)
}

defnRotate <- function(group, inverse = FALSE, device = TRUE) groupRotate(if (inverse) -group$r else group$r, device)

defnScale <- function(group, inverse = FALSE) scaleBy(group$wh, inverse)

useTranslate <- function(inverse = FALSE, device = TRUE) translateBy(locateAnchor(device), inverse)

useRotate <- function(inverse = FALSE, device = TRUE) groupRotate(current.rotation() * (1 - 2 * inverse), device)

useScale <- function(inverse = FALSE) scaleBy(measureViewport(), inverse)

# `transform` applied about the anchor of the viewport that defined `group`.
transformAboutAnchor <- function(group, device, transform) {
  defnTranslate(group, TRUE, device) %*% transform %*% defnTranslate(group, FALSE, device)
}

viewportTranslate <- function(group, device = TRUE) defnTranslate(group, TRUE, device) %*% useTranslate(FALSE, device)

viewportScale <- function(group, device = TRUE) {
  transformAboutAnchor(group, device, scaleBy(measureViewport() / group$wh, FALSE))
}

viewportRotate <- function(group, device = TRUE) {
  transformAboutAnchor(group, device, groupRotate(current.rotation() - group$r, device))
}

viewportTransform <- function(group, shear = groupShear(), flip = groupFlip(), device = TRUE) {
  steps <- list(defnRotate(group, TRUE, device), flip, scaleBy(measureViewport() / group$wh, FALSE), shear,
    useRotate(FALSE, device))
  transformAboutAnchor(group, device, Reduce(`%*%`, steps)) %*% viewportTranslate(group, device)
}
