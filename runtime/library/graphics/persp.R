# Perspective views of a surface. Points are rows, so a transformation multiplies from the right.

persp <- function(x, ...) UseMethod("persp")

translation <- function(by) rbind(diag(1, 3L, 4L), c(by, 1))

# A turn in degrees in the plane of two coordinates.
rotation <- function(degrees, plane) {
  turn <- diag(4L)
  angle <- degrees * pi / 180
  turn[plane, plane] <- c(cos(angle), -sin(angle), sin(angle), cos(angle))
  turn
}

# The corners of a box, numbered from 1 with x changing fastest.
boxCorners <- function(xlim, ylim, zlim) cbind(rep(xlim, 4L), rep(ylim, each = 2L, times = 2L), rep(zlim, each = 4L))

# Each face's corners, anticlockwise as seen from outside.
boxFaces <- rbind(c(1, 2, 6, 5), c(3, 7, 8, 4), c(1, 5, 7, 3), c(2, 4, 8, 6), c(1, 3, 4, 2), c(5, 6, 8, 7))

project <- function(points, view) trans3d(points[, 1L], points[, 2L], points[, 3L], view)

# The edges of the faces that look away from the eye, and the remaining edges, as pairs of corners.
boxEdges <- function(seen) {
  turning <- function(face) (seen$x[face[2L]] - seen$x[face[1L]]) * (seen$y[face[3L]] - seen$y[face[2L]]) -
    (seen$y[face[2L]] - seen$y[face[1L]]) * (seen$x[face[3L]] - seen$x[face[2L]])
  behind <- rep(apply(boxFaces, 1L, turning) < 0, 4L)
  edges <- cbind(pmin(c(boxFaces), c(boxFaces[, c(2:4, 1L)])), pmax(c(boxFaces), c(boxFaces[, c(2:4, 1L)])))
  keys <- edges %*% c(8, 1)
  list(back = edges[behind, , drop = FALSE][!duplicated(keys[behind]), , drop = FALSE],
    front = edges[!keys %in% keys[behind] & !duplicated(keys), , drop = FALSE])
}

# The edge that runs from corner `start` along one coordinate, with ticks or an arrow and a label outside it.
perspAxis <- function(corners, start, along, view, label, nticks, detailed, ...) {
  limits <- corners[c(1L, 8L), along]
  outwards <- replace(corners[start, ] - corners[9L - start, ], along, 0) * 0.03
  seen <- function(at, distance) {
    points <- matrix(corners[start, ] + distance * outwards, length(at), 3L, byrow = TRUE)
    points[, along] <- at
    project(points, view)
  }
  ends <- seen(limits, 0)
  slope <- atan(diff(ends$y) / diff(ends$x)) * 180 / pi
  written <- function(place, labels, kind, ...) {
    given <- function(name) list(...)[[paste0(name, kind)]] %||% par(paste0(name, kind))
    text(place, labels = labels, cex = given("cex."), col = given("col."), font = given("font."), xpd = TRUE, ...)
  }
  written(seen(mean(limits), if (detailed) 4.5 else 2.2), label, "lab", srt = if (is.finite(slope)) slope else 0,
    adj = c(0.5, 0.5), ...)
  if (!detailed) {
    arrow <- seen(limits + c(0.1, -0.1) * diff(limits), 1)
    return(arrows(arrow$x[1L], arrow$y[1L], arrow$x[2L], arrow$y[2L], length = 0.1, angle = 10, xpd = TRUE))
  }
  ticks <- axisTicks(limits, FALSE, nint = nticks)
  segments(seen(ticks, 0)$x, seen(ticks, 0)$y, seen(ticks, 1)$x, seen(ticks, 1)$y, xpd = TRUE)
  written(seen(ticks, 2), format(ticks, trim = TRUE), "axis", ...)
}

perspAxes <- function(corners, view, labels, nticks, detailed, ...) {
  seen <- project(corners, view)
  nearest <- which.min(seen$y[1:4])
  starts <- c(c(1L, 1L, 3L, 3L)[nearest], c(1L, 2L, 1L, 2L)[nearest], which.min(seen$x[1:4]))
  for (along in 1:3) perspAxis(corners, starts[along], along, view, labels[[along]], nticks, detailed, ...)
}

# How brightly each facet is lit, from the heights of its corners in the scaled box.
facetLight <- function(x, y, z, ltheta, lphi, shade) {
  light <- (c(0, -1, 0, 1) %*% rotation(-lphi, 2:3) %*% rotation(ltheta, 1:2))[1:3]
  first <- cbind(x[, 2L] - x[, 4L], y[, 2L] - y[, 4L], z[, 2L] - z[, 4L])
  second <- cbind(x[, 3L] - x[, 1L], y[, 3L] - y[, 1L], z[, 3L] - z[, 1L])
  normal <- first[, c(2, 3, 1), drop = FALSE] * second[, c(3, 1, 2), drop = FALSE] -
    first[, c(3, 1, 2), drop = FALSE] * second[, c(2, 3, 1), drop = FALSE]
  ((drop(normal %*% light) / sqrt(rowSums(normal^2)) + 1) / 2)^shade
}

persp.default <- function(x = seq(0, 1, length.out = nrow(z)), y = seq(0, 1, length.out = ncol(z)), z, xlim = range(x),
                          ylim = range(y), zlim = range(z, na.rm = TRUE), xlab = NULL, ylab = NULL, zlab = NULL,
                          main = NULL, sub = NULL, theta = 0, phi = 15, r = sqrt(3), d = 1, scale = TRUE, expand = 1,
                          col = "white", border = NULL, ltheta = -135, lphi = 0, shade = NA, box = TRUE, axes = TRUE,
                          nticks = 5, ticktype = "simple", ...) {
  labels <- list(xlab %||% if (missing(x)) "X" else deparse1(substitute(x)),
    ylab %||% if (missing(y)) "Y" else deparse1(substitute(y)),
    zlab %||% if (missing(z)) "Z" else deparse1(substitute(z)))
  grid <- grDevices:::surfaceGrid(if (!missing(x)) x, if (!missing(y)) y, if (!missing(z)) z)
  list2env(grDevices:::checkContourGrid(grid), environment())
  corners <- boxCorners(xlim, ylim, zlim)
  half <- (corners[8L, ] - corners[1L, ]) / 2
  for (i in 1:3) {
    if (!isTRUE(is.finite(half[i]) && half[i] > 0)) stop(sprintf("invalid '%s' limits", c("x", "y", "z")[i]))
  }
  if (!all(is.finite(c(theta, phi, r, d))) || r < 0 || d < 0) stop("invalid viewing parameters")
  shrink <- c(1, 1, expand) / if (scale) half else max(half)
  view <- translation(-(corners[1L, ] + corners[8L, ]) / 2) %*% diag(c(shrink, 1)) %*% rotation(-90, 2:3) %*%
    rotation(-theta, c(3L, 1L)) %*% rotation(phi, 2:3) %*% translation(c(0, 0, -r - d)) %*%
      replace(diag(4L), 15L, -1 / d)
  seen <- project(corners, view)
  plot.new()
  startWindow(range(seen$x, 0), range(seen$y, 0), asp = 1, ...)
  edges <- boxEdges(seen)
  drawEdges <- function(edges, ...) {
    segments(seen$x[edges[, 1L]], seen$y[edges[, 1L]], seen$x[edges[, 2L]], seen$y[edges[, 2L]], ...)
  }
  if (box) drawEdges(edges$back)
  if (box && axes) {
    perspAxes(corners, view, labels, nticks, match.arg(ticktype, c("simple", "detailed")) == "detailed", ...)
  }

  i <- rep(seq_len(nrow(z) - 1L), ncol(z) - 1L)
  j <- rep(seq_len(ncol(z) - 1L), each = nrow(z) - 1L)
  i <- cbind(i, i + 1L, i + 1L, i)
  j <- cbind(j, j, j + 1L, j + 1L)
  facets <- lapply(list(x = x[i], y = y[j], z = z[cbind(c(i), c(j))]), matrix, ncol = 4L)
  fill <- rep_len(col, nrow(i))
  if (!is.na(shade)) {
    lit <- facetLight(facets$x * shrink[1L], facets$y * shrink[2L], facets$z * shrink[3L], ltheta, lphi,
      if (shade > 0) shade else 1)
    channels <- col2rgb(fill, alpha = TRUE)
    fill <- rgb(t(channels[1:3, , drop = FALSE]) * replace(lit, is.na(lit), 0), alpha = channels[4L, ],
      maxColorValue = 255)
  }
  # The furthest facets are painted first. One with a missing corner is drawn as a triangle.
  depth <- cbind(rowMeans(facets$x), rowMeans(facets$y), 0, 1) %*% view[, 4L]
  order <- order(depth, decreasing = TRUE)
  order <- order[rowSums(is.finite(facets$z))[order] >= 3L]
  outline <- lapply(facets, function(values) c(rbind(t(values[order, , drop = FALSE]), NA)))
  kept <- is.finite(outline$z) | is.na(outline$x)
  polygon(trans3d(outline$x[kept], outline$y[kept], outline$z[kept], view), col = fill[order],
    border = rep_len(border %||% par("fg"), nrow(i))[order], ...)
  if (box) drawEdges(edges$front, lty = "dotted")
  framePart(title, main = main, sub = sub, ...)
  invisible(view)
}
