# Plots of hierarchical clusterings and dendrograms.

plot.hclust <- function(x, labels = NULL, hang = 0.1, check = TRUE, axes = TRUE, frame.plot = FALSE, ann = TRUE,
                        main = "Cluster Dendrogram", sub = NULL, xlab = NULL, ylab = "Height", ...) {
  merge <- x$merge
  if (check && (!is.matrix(merge) || ncol(merge) != 2L || nrow(merge) != length(x$height))) stop("invalid dendrogram")
  n <- nrow(merge) + 1L
  labels <- if (isFALSE(labels)) character(n) else as.character(labels %||% x$labels %||% seq_len(n))
  if (length(labels) != n) stop("invalid dendrogram input")
  height <- x$height
  isLeaf <- merge < 0
  at <- array(order(x$order)[abs(merge)], dim(merge))
  for (k in seq_len(n - 1L)) for (side in which(!isLeaf[k, ])) at[k, side] <- mean(at[merge[k, side], ])
  drop <- hang * diff(range(height))
  feet <- ifelse(isLeaf, if (hang >= 0) height - drop else 0, height[pmin(abs(merge), n - 1L)])
  leaves <- labels[-merge[isLeaf]]
  plot.new()
  # The window reaches low enough for the label that hangs furthest.
  cex <- list(...)[["cex"]] %||% 1
  share <- pmin((strwidth(leaves, "inches", cex = cex) + strwidth("m", "inches", cex = cex)) / par("pin")[2L], 0.9)
  span <- max(height) - min(feet)
  lowest <- which.min(feet[isLeaf] - share * span)
  frame <- function(.draw, ..., col, lty, lwd, cex) .draw(...)
  frame(plot.window, c(1, n), c(max(height) - span * (1 + share[lowest]), max(height)), ...)
  strokes <- function(..., cex) {
    segments(c(at, at[, 1L]), c(feet, height), c(at, at[, 2L]), rep(height, 3L), xpd = NA, ...)
  }
  strokes(...)
  text(at[isLeaf], feet[isLeaf] - yinch(strwidth("m", "inches", cex = cex)), leaves, srt = 90, adj = c(1, 0.3),
    xpd = NA, ...)
  if (axes) frame(axis, 2, at = pretty(range(height)), ...)
  if (frame.plot) box(...)
  if (ann) {
    if (is.null(sub) && !is.null(x$call)) sub <- paste0(deparse1(x$call[[1L]]), " (*, \"", x$method, "\")")
    frame(title, main = main, sub = sub, xlab = xlab %||% if (length(x$call) > 1L) deparse1(x$call[[2L]]), ylab = ylab,
      ...)
  }
  invisible()
}

rect.hclust <- function(tree, k = NULL, which = NULL, x = NULL, h = NULL, border = 2, cluster = NULL) {
  if (length(h) > 1L || length(k) > 1L) stop("'k' and 'h' must be a scalar")
  if (is.null(h) == is.null(k)) stop("specify exactly one of 'k' and 'h'")
  heights <- rev(tree$height)
  k <- k %||% max(2L, sum(heights >= h) + 1L)
  if (k < 2L || k > length(heights)) stop(sprintf("k must be between 2 and %d", length(heights)))
  cluster <- cluster %||% cutree(tree, k = k)
  runs <- rle(unname(cluster[tree$order]))
  edges <- c(0, cumsum(runs$lengths))
  if (!is.null(x) && !is.null(which)) stop("specify exactly one of 'which' and 'x'")
  chosen <- if (is.null(x)) which %||% seq_len(k) else findInterval(x, edges, left.open = TRUE)
  if (any(chosen > k)) stop(sprintf("all elements of 'which' must be between 1 and %d", k))
  rect(edges[chosen] + 0.66, par("usr")[3L], edges[chosen + 1L] + 0.33, mean(heights[k - 1:0]), border = border)
  invisible(lapply(runs$values[chosen], function(number) base::which(cluster == number)))
}

# File devices take no input, so no cluster is ever picked.
identify.hclust <- function(x, FUN = NULL, N = 20, MAXCLUSTER = 20, DEV.FUN = NULL, ...) invisible(list())

dendrogramSize <- function(node) attr(node, "x.member") %||% attr(node, "members") %||% 1

# Every node with its position, its height and its parent's number, parents first. A loop, because trees can be deep.
placeNodes <- function(root, center) {
  nodes <- list(root)
  left <- 1
  parent <- 0L
  i <- 0L
  while ((i <- i + 1L) <= length(nodes)) {
    if (is.leaf(nodes[[i]])) next
    children <- unclass(nodes[[i]])
    added <- length(nodes) + seq_along(children)
    nodes[added] <- children
    left[added] <- left[i] + cumsum(c(0, vapply(children, dendrogramSize, 0)))[seq_along(children)]
    parent[added] <- i
  }
  offset <- function(node) if (center) (dendrogramSize(node) - 1) / 2 else attr(node, "midpoint") %||% 0
  list(nodes = nodes, at = left + vapply(nodes, offset, 0),
    height = vapply(nodes, function(node) attr(node, "height") %||% 0, 0), parent = parent)
}

plot.dendrogram <- function(x, type = c("rectangle", "triangle"), center = FALSE,
                            edge.root = is.leaf(x) || !is.null(attr(x, "edgetext")), nodePar = NULL, edgePar = list(),
                            leaflab = c("perpendicular", "textlike", "none"), dLeaf = NULL, xlab = "", ylab = "",
                            xaxt = "n", yaxt = "s", horiz = FALSE, frame.plot = FALSE, xlim, ylim, ...) {
  type <- match.arg(type)
  leaflab <- match.arg(leaflab)
  tree <- placeNodes(x, center)
  top <- tree$height[1L] + if (isTRUE(edge.root)) (if (is.leaf(x)) 1 else tree$height[1L]) / 16 else edge.root
  oriented <- function(position, height) if (horiz) list(x = height, y = position) else list(x = position, y = height)
  limits <- oriented(c(0.5, dendrogramSize(x) + 0.5), if (horiz) c(top, 0) else c(0, top))
  axes <- oriented(xaxt, yaxt)
  plot(0, xlim = if (missing(xlim)) limits$x else xlim, ylim = if (missing(ylim)) limits$y else ylim, type = "n",
    xlab = xlab, ylab = ylab, xaxt = axes$x, yaxt = axes$y, frame.plot = frame.plot, ...)
  dLeaf <- dLeaf %||% (0.75 * if (horiz) strwidth("w") else strheight("x"))
  for (i in seq_along(tree$nodes)) {
    node <- tree$nodes[[i]]
    leaf <- is.leaf(node)
    # A setting has one value, or one for inner nodes and one for leaves.
    setting <- function(settings, name, default) rep_len(settings[[name]] %||% default, 2L)[1L + leaf]
    marks <- attr(node, "nodePar") %||% nodePar
    edge <- attr(node, "edgePar") %||% edgePar
    here <- c(tree$at[i], tree$height[i])
    from <- if (i == 1L) c(here[1L], top) else c(tree$at[tree$parent[i]], tree$height[tree$parent[i]])
    path <- rbind(from, if (type == "rectangle") c(here[1L], from[2L]), here)
    if (i > 1L || edge.root) {
      lines(oriented(path[, 1L], path[, 2L]), col = setting(edge, "col", par("col")),
        lty = setting(edge, "lty", par("lty")), lwd = setting(edge, "lwd", par("lwd")))
    }
    if (!is.null(marks)) {
      points(oriented(here[1L], here[2L]), pch = setting(marks, "pch", 1:2), cex = setting(marks, "cex", 1),
        col = setting(marks, "col", par("col")), bg = setting(marks, "bg", par("bg")))
    }
    if (leaf && leaflab != "none" && !is.null(attr(node, "label"))) {
      upright <- leaflab == "perpendicular" && !horiz
      text(oriented(here[1L], here[2L] + if (horiz) dLeaf else -dLeaf), labels = attr(node, "label"), xpd = TRUE,
        srt = 90 * upright, adj = if (upright) 1 else if (horiz) 0 else c(0.5, 1), cex = setting(marks, "lab.cex", 1),
        col = setting(marks, "lab.col", par("col")), font = setting(marks, "lab.font", par("font")))
    }
    if (is.null(label <- attr(node, "edgetext"))) next
    middle <- colMeans(path[nrow(path) - 1:0, ])
    middle <- oriented(middle[1L], middle[2L])
    cex <- setting(edge, "t.cex", 1)
    polygon(middle$x + (strwidth(label, cex = cex) + strwidth("m", cex = cex)) * c(-0.5, 0.5, 0.5, -0.5),
      middle$y + strheight(label, cex = cex) * c(-1, -1, 1, 1), col = setting(edge, "p.col", "white"),
      border = setting(edge, "p.border", par("fg")), lwd = setting(edge, "p.lwd", 1), lty = setting(edge, "p.lty", 1))
    text(middle, labels = label, cex = cex, col = setting(edge, "t.col", par("col")), font = setting(edge, "t.font", 1))
  }
  invisible()
}
