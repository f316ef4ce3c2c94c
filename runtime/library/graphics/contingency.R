# Displays of contingency tables.

mosaicplot <- function(x, ...) UseMethod("mosaicplot")

# Splits a box (left, right, bottom, top) by the first variable of a table, and its parts by the others. Gives a row
# per cell, with the last variable changing fastest.
mosaicTiles <- function(counts, box, gaps, vertical) {
  levels <- dim(counts)[1L]
  totals <- rowSums(matrix(counts, levels))
  shares <- if (sum(totals) > 0) totals / sum(totals) else rep(1 / levels, levels)
  gap <- min(gaps[1L], 0.5 / max(levels - 1L, 1L))
  ends <- cumsum(shares * (1 - gap * (levels - 1L)) + gap) - gap
  starts <- c(0, ends[-levels] + gap)
  do.call(rbind, lapply(seq_len(levels), function(i) {
    part <- if (vertical[1L]) replace(box, 1:2, box[1L] + c(starts[i], ends[i]) * (box[2L] - box[1L]))
      else replace(box, 4:3, box[4L] - c(starts[i], ends[i]) * (box[4L] - box[3L]))
    if (length(dim(counts)) == 1L) part
    else mosaicTiles(array(matrix(counts, levels)[i, ], dim(counts)[-1L]), part, gaps[-1L], vertical[-1L])
  }))
}

mosaicResiduals <- function(x, margin, type) {
  expected <- stats::loglin(x, margin %||% as.list(seq_along(dim(x))), fit = TRUE, print = FALSE)$fit
  switch(type,
    pearson = (x - expected) / sqrt(expected),
    deviance = sign(x - expected) * sqrt(pmax(0, 2 * (ifelse(x == 0, 0, x * log(x / expected)) - (x - expected)))),
    FT = sqrt(x) + sqrt(x + 1) - sqrt(4 * expected + 1)
  )
}

drawResidualKey <- function(cuts, fills, dashes, left, right, top, cex, border) {
  bottoms <- top * (0.25 + 0.72 * (seq_along(fills) - 1) / length(fills))
  height <- top * 0.6 / length(fills)
  step <- (right - left) / 6
  rect(left + 2 * step, bottoms, left + 4 * step, bottoms + height, col = fills, lty = dashes, border = border)
  labels <- c(paste0("<", cuts[1L]), paste(cuts[-length(cuts)], cuts[-1L], sep = ":"), paste0(">", cuts[length(cuts)]))
  text(left + 5 * step, bottoms + height / 2, labels, srt = 90, cex = cex)
  text(left + 3.5 * step, 0, "Standardized\nResiduals:", srt = 90, adj = 0, cex = 1.3 * cex, xpd = NA)
}

mosaicplot.default <- function(x, main = deparse1(substitute(x)), sub = NULL, xlab = NULL, ylab = NULL, sort = NULL,
                               off = NULL, dir = NULL, color = NULL, shade = FALSE, margin = NULL, cex.axis = 0.66,
                               las = par("las"), border = NULL, type = c("pearson", "deviance", "FT"), ...) {
  force(main)
  x <- if (is.data.frame(x)) data.matrix(x) else as.array(if (inherits(x, "ftable")) as.table(x) else x)
  if (any(dim(x) == 0L)) stop("'x' must not have 0 dimensionality")
  chkDots(...)
  ways <- length(dim(x))
  if (is.null(dimnames(x))) dimnames(x) <- vector("list", ways)
  gaps <- rep_len(off %||% if (ways == 2L) 2 * (dim(x) - 1) else 10, ways) / 100 / pmax(dim(x) - 1, 1)
  vertical <- rep_len(dir %||% c("v", "h"), ways) == "v"
  shaded <- !isFALSE(shade)
  residuals <- if (shaded) mosaicResiduals(x, margin, match.arg(type))
  if (!is.null(sort)) {
    if (length(sort) != ways) stop("length of 'sort' does not conform to 'dim(x)'")
    x <- aperm(x, sort)
    if (shaded) residuals <- aperm(residuals, sort)
    gaps <- gaps[sort]
    vertical <- vertical[sort]
  }
  plot.new()
  size <- par("pin")
  old <- par(usr = c(0, size[1L], 0, size[2L]), mgp = c(1, 1, 0))
  on.exit(par(old))
  labels <- lapply(seq_len(ways), function(k) dimnames(x)[[k]] %||% as.character(seq_len(dim(x)[k])))
  turned <- ifelse(vertical, las %in% 2:3, las %in% 1:2)
  depth <- vapply(seq_len(ways), function(k) {
    strheight("M", cex = cex.axis) + if (turned[k]) max(strwidth(labels[[k]], cex = cex.axis)) else
      strheight("M", cex = cex.axis)
  }, 0)
  right <- size[1L] - if (shaded) 1.4 * cex.axis else 0
  tiles <- mosaicTiles(x, c(sum(depth[!vertical]), right, 0, size[2L] - sum(depth[vertical])), gaps, vertical)
  cells <- as.matrix(rev(expand.grid(lapply(rev(dim(x)), seq_len))))
  for (k in seq_len(ways)) {
    # A variable is labelled along the top or left edge, once for each tile of the earlier variables that lies there.
    earlier <- seq_len(k - 1L)
    atEdge <- rowSums(cells[, earlier[vertical[earlier] != vertical[k]], drop = FALSE] != 1L) == 0
    group <- (seq_len(nrow(cells)) - 1L)[atEdge] %/% prod(dim(x)[-seq_len(k)])
    sides <- if (vertical[k]) 1:2 else 3:4
    centres <- (tapply(tiles[atEdge, sides[1L]], group, min) + tapply(tiles[atEdge, sides[2L]], group, max)) / 2
    inset <- sum(depth[earlier][vertical[earlier] == vertical[k]]) + depth[k] / 2
    text(if (vertical[k]) centres else inset, if (vertical[k]) size[2L] - inset else centres,
      labels[[k]][cells[atEdge, k][!duplicated(group)]], cex = cex.axis, srt = if (vertical[k] == turned[k]) 90 else 0,
        xpd = NA)
  }
  dashes <- 1
  if (shaded) {
    cuts <- if (isTRUE(shade)) c(2, 4) else base::sort(shade)
    if (any(cuts <= 0) || length(cuts) > 5L) stop("invalid 'shade' specification")
    strength <- seq(0, 1, length.out = length(cuts) + 1L)
    fills <- c(hsv(0, rev(strength)), hsv(4 / 6, strength))
    cuts <- c(-rev(cuts), 0, cuts)
    band <- findInterval(residuals[cells], cuts, left.open = TRUE) + 1L
    lineTypes <- rep(2:1, each = length(strength))
    drawResidualKey(cuts, fills, lineTypes, right, size[1L], size[2L], cex.axis, border)
    fill <- fills[band]
    dashes <- lineTypes[band]
  } else {
    last <- dim(x)[ways]
    fill <- rep_len(if (isTRUE(color)) gray.colors(last) else if (is.null(color) || isFALSE(color)) "grey" else color,
      last)
  }
  rect(tiles[, 1L], tiles[, 3L], tiles[, 2L], tiles[, 4L], col = fill, lty = ifelse(x[cells] > 0, dashes, 2),
    border = border)
  variables <- names(dimnames(x))
  title(main, sub = sub, xlab = xlab %||% variables[vertical][1L], ylab = ylab %||% variables[!vertical][1L])
}

mosaicplot.formula <- function(formula, data = NULL, ..., main = deparse1(substitute(data)), subset,
                               na.action = stats::na.omit) {
  force(main)
  if (inherits(data, c("ftable", "table")) || length(dim(data)) > 2L) {
    data <- as.table(data)
    variables <- all.vars(formula)
    return(mosaicplot(if ("." %in% variables) data else marginSums(data, variables), main = main, ...))
  }
  mosaicplot(table(frameOfCall(match.call(), parent.frame(), formula, data)), main = main, ...)
}

assocplot <- function(x, col = c("black", "red"), space = 0.3, main = NULL, xlab = NULL, ylab = NULL) {
  if (length(dim(x)) != 2L) stop("'x' must be a 2-d contingency table")
  if (anyNA(x) || any(x < 0)) stop("all entries of 'x' must be nonnegative and finite")
  if (sum(x) == 0) stop("at least one entry of 'x' must be positive")
  if (length(col) != 2L) stop("incorrect 'col': must be length 2")
  x <- x[, rev(seq_len(ncol(x))), drop = FALSE]
  root <- sqrt(outer(rowSums(x), colSums(x)) / sum(x))
  residuals <- (x - root^2) / root
  widths <- apply(root, 1L, max)
  below <- pmin(apply(residuals, 2L, min), 0)
  heights <- apply(residuals, 2L, max) - below
  centres <- cumsum(widths + mean(widths) * space) - widths / 2 - mean(widths) * space / 2
  baselines <- cumsum(heights + mean(heights) * space) - heights - below - mean(heights) * space / 2
  plot.new()
  plot.window(c(0, sum(widths) * (1 + space)), c(0, sum(heights) * (1 + space)))
  rect(centres - root / 2, baselines[col(x)], centres + root / 2, baselines[col(x)] + residuals,
    col = col[1L + (residuals < 0)])
  axis(1, at = centres, labels = rownames(x), tick = FALSE)
  axis(2, at = baselines, labels = colnames(x), tick = FALSE)
  abline(h = baselines, lty = 2)
  title(main = main, xlab = xlab %||% names(dimnames(x))[1L], ylab = ylab %||% names(dimnames(x))[2L])
}

# The 2 by 2 table with the margins of `table` and a given odds ratio.
withOddsRatio <- function(table, ratio) {
  row <- sum(table[1L, ])
  column <- sum(table[, 1L])
  b <- sum(table) + (ratio - 1) * (row + column)
  first <- if (ratio == 1) row * column / sum(table) else (b - sqrt(b^2 - 4 * ratio * (ratio - 1) * row * column)) /
    (2 * (ratio - 1))
  matrix(c(first, column - first, row - first, sum(table) - row - column + first), 2L)
}

oddsRatio <- function(table) table[1L] * table[4L] / (table[2L] * table[3L])

drawFourfold <- function(counts, centre, radii, color, conf.level, labels) {
  adjusted <- counts + 0.5 * any(counts == 0)
  # The cells go top left, bottom left, top right, bottom right.
  arcs <- lapply(c(1, 2, 0, 3), function(quarter) exp(0.5i * pi * (quarter + seq(0, 1, length.out = 100L))))
  shades <- color[1L + (c(TRUE, FALSE, FALSE, TRUE) == (oddsRatio(adjusted) > 1))]
  for (k in 1:4) polygon(centre + c(0, radii(counts)[k] * arcs[[k]]), col = shades[k])
  if (conf.level > 0) {
    for (ratio in oddsRatio(adjusted) * exp(stats::qnorm((1 + c(-1, 1) * conf.level) / 2) * sqrt(sum(1 / adjusted)))) {
      for (k in 1:4) lines(centre + radii(withOddsRatio(adjusted, ratio))[k] * arcs[[k]])
    }
  }
  polygon(centre + c(-1 - 1i, 1 - 1i, 1 + 1i, -1 + 1i))
  lines(centre + c(-1, 1, NA, -1i, 1i))
  text(centre + 0.84 * c(-1 + 1i, -1 - 1i, 1 + 1i, 1 - 1i), labels = c(counts))
  text(centre + c(1.1i, -1.1i), labels = labels[[1L]])
  text(centre + c(-1.1, 1.1), labels = labels[[2L]], srt = 90)
}

fourfoldplot <- function(x, color = c("#99CCFF", "#6699CC"), conf.level = 0.95,
                         std = c("margins", "ind.max", "all.max"), margin = c(1, 2), space = 0.2, main = NULL,
                         mfrow = NULL, mfcol = NULL) {
  if (!is.array(x)) stop("'x' must be an array")
  if (!length(dim(x)) %in% 2:3) stop("'x' must be 2- or 3-dimensional")
  if (any(dim(x)[1:2] != 2L)) stop("table for each stratum must be 2 by 2")
  if (length(conf.level) != 1L || !isTRUE(conf.level >= 0 && conf.level < 1)) {
    stop("'conf.level' must be a single number between 0 and 1")
  }
  if (!all(margin %in% 1:2)) stop("incorrect 'margin' specification")
  std <- match.arg(std)
  strata <- length(x) / 4L
  labels <- lapply(1:3, function(k) {
    variable <- c(names(dimnames(x)), "", "", "")[k]
    levels <- if (k <= length(dimnames(x))) dimnames(x)[[k]]
    paste0(if (nzchar(variable)) variable else c("Row", "Col", "Strata")[k], ": ",
      levels %||% LETTERS[seq_len(c(2L, 2L, strata)[k])])
  })
  radii <- function(table) {
    if (std != "margins") return(sqrt(table / max(if (std == "all.max") x else table)))
    if (length(margin) == 1L) return(sqrt(proportions(table, margin)))
    root <- sqrt(oddsRatio(table + 0.5 * any(table == 0)))
    sqrt(c(root, 1, 1, root) / (1 + root))
  }
  shape <- mfrow %||% mfcol %||% c(ceiling(sqrt(strata)), ceiling(strata / ceiling(sqrt(strata))))
  if (prod(shape) < strata) stop("incorrect geometry specification")
  cell <- 2 + 2 * space + c(0, if (strata > 1L) 0.4 else 0)
  old <- par(mar = c(0, 0, if (is.null(main)) 0 else 2.5, 0))
  on.exit(par(old["mar"]))
  plot.new()
  plot.window(c(0, shape[2L] * cell[1L]), c(-shape[1L] * cell[2L], 0), asp = 1)
  size <- par(cex = par("cex") * min(1.5, 0.1 / strheight("M")))
  for (i in seq_len(strata) - 1L) {
    place <- if (!is.null(mfrow)) c(i %/% shape[2L], i %% shape[2L]) else c(i %% shape[1L], i %/% shape[1L])
    centre <- complex(real = (place[2L] + 0.5) * cell[1L], imaginary = 1 + space - (place[1L] + 1) * cell[2L])
    drawFourfold(matrix(x[4L * i + 1:4], 2L), centre, radii, color, conf.level, labels)
    if (strata > 1L) text(centre + (1.15 + space) * 1i, labels = labels[[3L]][i + 1L], cex = 1.25)
  }
  par(size)
  if (!is.null(main)) mtext(main, cex = 1.5, adj = 0.5)
  invisible()
}
