# Plots made of a grid of panels.

pairs <- function(x, ...) UseMethod("pairs")

pairs.formula <- function(formula, data = NULL, ..., subset, na.action = stats::na.pass) {
  pairs(frameOfCall(match.call(), parent.frame(), formula, data, na.action = stats::na.pass), ...)
}

numericColumns <- function(x) {
  if (!is.matrix(x)) {
    x <- as.data.frame(x)
    x[] <- lapply(x, function(column) if (is.factor(column) || is.logical(column)) as.numeric(column) else column)
  }
  columns <- lapply(seq_len(ncol(x)), function(j) x[, j, drop = TRUE])
  if (!all(vapply(columns, function(column) is.numeric(unclass(column)), NA))) {
    stop(simpleError("non-numeric argument to 'pairs'", sys.call(sys.parent())))
  }
  structure(lapply(columns, function(column) if (inherits(column, "ts")) c(column) else column), names = colnames(x))
}

pairs.default <- function(x, labels, panel = points, ..., horInd = 1:nc, verInd = 1:nc, lower.panel = panel,
                          upper.panel = panel, diag.panel = NULL, text.panel = textPanel,
                          label.pos = 0.5 + has.diag / 3, line.main = 3, cex.labels = NULL, font.labels = 1,
                          row1attop = TRUE, gap = 1, log = "", horOdd = !row1attop, verOdd = !row1attop) {
  textPanel <- function(x = 0.5, y = 0.5, txt, cex, font) text(x, y, txt, cex = cex, font = font)
  columns <- numericColumns(x)
  nc <- length(columns)
  if (nc < 2L) stop("only one column in the argument to 'pairs'")
  if (!all(horInd %in% seq_len(nc))) stop("invalid argument 'horInd'")
  if (!all(verInd %in% seq_len(nc))) stop("invalid argument 'verInd'")
  if (missing(labels)) labels <- names(columns) %||% paste("var", seq_len(nc))
  has.diag <- !is.null(diag.panel)
  logged <- function(name) if (is.numeric(log)) seq_len(nc) %in% log else rep(grepl(name, log), nc)
  extras <- list(...)
  inPanel <- function(.draw, ..., main, oma, font.main, cex.main) match.fun(.draw)(...)
  old <- par(mfrow = c(length(horInd), length(verInd)), mar = rep(gap / 2, 4L),
    oma = extras[["oma"]] %||% c(4, 4, if (is.null(extras[["main"]])) 4 else 6, 4))
  on.exit(par(old))
  rows <- if (row1attop) horInd else rev(horInd)
  for (row in seq_along(rows)) for (column in seq_along(verInd)) {
    i <- rows[row]
    j <- verInd[column]
    inPanel(plot, columns[[j]], columns[[i]], xlab = "", ylab = "", axes = FALSE, type = "n", ...,
      log = paste0("", if (logged("x")[j]) "x", if (logged("y")[i]) "y"))
    drawn <- if (i == j) diag.panel else if ((i < j) == row1attop) upper.panel else lower.panel
    if (i != j && is.null(drawn)) next
    box()
    # Axes alternate between the two sides, so that neighbouring labels do not collide.
    turn <- c(column %% 2L != horOdd, row %% 2L == verOdd)
    sides <- c(row == length(rows), column == 1L, row == 1L, column == length(verInd)) &
      (c(turn, !turn) | is.null(upper.panel) | is.null(lower.panel))
    for (side in which(sides)) inPanel(framePart, Axis, columns[[if (side %% 2L) j else i]], side = side, xpd = NA, ...)
    figure <- par("mfg")
    if (i != j) inPanel(drawn, as.vector(columns[[j]]), as.vector(columns[[i]]), ...)
    else if (has.diag) inPanel(drawn, as.vector(columns[[i]]), ...)
    if (i == j && !is.null(text.panel) && !is.null(labels)) {
      par(usr = c(0, 1, 0, 1))
      size <- cex.labels %||% max(0.8, min(2, 0.9 / max(strwidth(labels))))
      text.panel(grconvertX(0.5, "npc"), grconvertY(label.pos, "npc"), labels[i], cex = size, font = font.labels)
    }
    if (any(par("mfg") != figure)) stop("the 'panel' function made a new plot")
  }
  if (!is.null(extras[["main"]])) {
    mtext(extras[["main"]], 3, line.main, outer = TRUE, at = 0.5, cex = extras[["cex.main"]] %||% par("cex.main"),
      font = extras[["font.main"]] %||% par("font.main"))
  }
  invisible()
}

co.intervals <- function(x, number = 6, overlap = 0.5) {
  sorted <- unclass(sort(x))
  advance <- 1 - overlap
  countPerInterval <- length(sorted) / (overlap + advance * number)
  # One row for each interval: the ranks of its first and last value.
  ranks <- outer((seq_len(number) - 1) * advance * countPerInterval, c(1, countPerInterval), `+`) |> round() |> pmax(1)
  intervals <- matrix(sorted[c(ranks)], ncol = 2L)
  rownames(intervals) <- names(sorted)[ranks[, 1L]]
  gaps <- diff(unique(sorted))
  padding <- if (length(gaps)) min(gaps) / 2 else 0
  sweep(unique(intervals), 2L, c(-padding, padding), `+`)
}

# A conditioning variable as numbers, with the interval that each panel shows.
conditioning <- function(values, given, number, overlap) {
  if (is.character(values)) values <- factor(values)
  if (is.factor(values)) {
    chosen <- if (is.null(given)) seq_len(nlevels(values)) else
      if (is.character(given)) match(given, levels(values)) else given
    intervals <- if (is.matrix(chosen)) chosen else cbind(chosen - 0.5, chosen + 0.5)
    return(list(values = as.numeric(values), intervals = intervals, levels = levels(values)[rowMeans(intervals)]))
  }
  intervals <- given %||% co.intervals(unclass(values), number, overlap)
  if (!is.matrix(intervals) || ncol(intervals) != 2L) intervals <- cbind(intervals - 0.5, intervals + 0.5)
  list(values = values, intervals = intervals)
}

# The panel that shows the intervals: above the grid for side 3, to its right for side 4.
drawIntervals <- function(given, side, label, bar.bg) {
  oriented <- function(value, position) if (side == 3L) list(value, position) else list(position, value)
  bars <- seq_len(nrow(given$intervals))
  plot.new()
  limits <- oriented(range(given$intervals, finite = TRUE), 0.5 + c(0, length(bars)))
  plot.window(limits[[1L]], limits[[2L]], xaxs = if (side == 3L) "i", yaxs = if (side == 4L) "i")
  do.call(rect, c(oriented(given$intervals[, 1L], bars - 0.3), oriented(given$intervals[, 2L], bars + 0.3),
    col = bar.bg[[if (is.null(given$levels)) "num" else "fac"]]))
  if (is.null(given$levels)) {
    Axis(given$values, side = side, xpd = NA)
    Axis(given$values, side = side - 2L, labels = FALSE)
  } else {
    do.call(text, c(oriented(rowMeans(given$intervals), bars), list(given$levels, srt = if (side == 3L) 0 else 90)))
  }
  box()
  mtext(label, side, line = if (is.null(given$levels)) 3 else 2, xpd = NA)
}

coplot <- function(formula, data, given.values, panel = points, rows, columns, show.given = TRUE, col = par("fg"),
                   pch = par("pch"), bar.bg = c(num = gray(0.8), fac = gray(0.95)),
                   xlab = c(x.name, paste("Given :", a.name)), ylab = c(y.name, paste("Given :", b.name)),
                   subscripts = FALSE, axlabels = function(f) abbreviate(levels(f)), number = 6, overlap = 0.5, xlim,
                   ylim, ...) {
  bare <- function(e) if (is.call(e) && identical(e[[1L]], quote(`(`))) bare(e[[2L]]) else e
  right <- if (inherits(formula, "formula") && length(formula) == 3L) bare(formula[[3L]])
  if (!is.call(right) || !identical(right[[1L]], quote(`|`))) stop("invalid conditioning formula")
  conditions <- bare(right[[3L]])
  twoWay <- is.call(conditions) && deparse1(conditions[[1L]]) %in% c("*", "+")
  terms <- lapply(c(right[[2L]], formula[[2L]], if (twoWay) as.list(conditions)[-1L] else conditions), bare)
  variables <- lapply(terms, eval, if (missing(data)) parent.frame() else data, parent.frame())
  if (length(unique(lengths(variables))) > 1L) stop("incompatible variable lengths")
  x.name <- deparse1(terms[[1L]])
  y.name <- deparse1(terms[[2L]])
  a.name <- deparse1(terms[[3L]])
  b.name <- if (twoWay) deparse1(terms[[4L]])
  given.values <- if (missing(given.values)) list() else if (is.list(given.values)) given.values else list(given.values)
  ways <- seq_len(1L + twoWay)
  given <- Map(conditioning, variables[-(1:2)], given.values[ways], rep_len(number, 2L)[ways],
    rep_len(overlap, 2L)[ways])
  panels <- nrow(given[[1L]]$intervals)
  if (twoWay) {
    columns <- panels
    rows <- nrow(given[[2L]]$intervals)
  } else {
    if (missing(rows)) rows <- if (missing(columns)) round(sqrt(panels)) else ceiling(panels / columns)
    if (missing(columns)) columns <- ceiling(panels / rows)
    if (rows * columns < panels) stop("rows * columns too small")
  }
  x <- as.numeric(variables[[1L]])
  y <- as.numeric(variables[[2L]])
  if (missing(xlim)) xlim <- finiteRange(x)
  if (missing(ylim)) ylim <- finiteRange(y)
  shown <- rep_len(show.given, 2L) & c(TRUE, twoWay)
  cells <- matrix(seq_len(rows * columns), rows, byrow = TRUE)[rows:1, , drop = FALSE]
  if (shown[1L]) cells <- rbind(max(cells) + 1L, cells)
  if (shown[2L]) cells <- cbind(cells, c(if (shown[1L]) 0L, rep(max(cells) + 1L, rows)))
  old <- par(c("mfrow", "oma", "mar", "xaxs", "yaxs"))
  on.exit(par(old))
  layout(cells)
  gaps <- if (twoWay) rep(0, 4L) else c(0.5, 0, 0.5, 0)
  par(oma = c(5, 6, 5, 4 + shown[2L]), mar = gaps, xaxs = "r", yaxs = "r")
  inInterval <- function(way, k) {
    given[[way]]$values >= given[[way]]$intervals[k, 1L] & given[[way]]$values <= given[[way]]$intervals[k, 2L]
  }
  for (row in seq_len(rows)) for (column in seq_len(columns)) {
    k <- if (twoWay) column else (row - 1L) * columns + column
    plot.new()
    if (k > panels) next
    plot.window(xlim, ylim)
    chosen <- (inInterval(1L, k) & if (twoWay) inInterval(2L, row) else TRUE) %in% TRUE
    if (any(chosen)) {
      grid(lty = "solid")
      draw <- function(...) {
        panel(x[chosen], y[chosen], col = rep_len(col, length(x))[chosen], pch = rep_len(pch, length(x))[chosen], ...)
      }
      if (subscripts) draw(subscripts = chosen, ...) else draw(...)
    }
    for (side in which(c(row == 1L, column == 1L, row == rows, column == columns || k == panels && !twoWay))) {
      values <- variables[[2L - side %% 2L]]
      labelled <- (if (side %% 2L) column else row) %% 2L == (side <= 2L)
      if (is.factor(values)) axis(side, seq_len(nlevels(values)), if (labelled) axlabels(values) else FALSE, xpd = NA)
      else Axis(values, side = side, labels = labelled, xpd = NA)
    }
    box()
  }
  mtext(xlab[1L], side = 1, at = 0.5 * columns / ncol(cells), line = 3.5, outer = TRUE)
  mtext(ylab[1L], side = 2, at = 0.5 * rows / nrow(cells), line = 3.5, outer = TRUE)
  headings <- list(if (length(xlab) > 1L) xlab[2L] else paste("Given :", a.name),
    if (length(ylab) > 1L) ylab[2L] else paste("Given :", b.name))
  for (way in ways) {
    if (!shown[way]) mtext(headings[[way]], way + 2L, line = 3.25, outer = TRUE)
    else {
      par(mar = replace(gaps, way, 3.5 - !is.null(given[[way]]$levels)))
      drawIntervals(given[[way]], way + 2L, headings[[way]],
        if (length(bar.bg) == 1L) c(num = bar.bg[[1L]], fac = bar.bg[[1L]]) else bar.bg)
    }
  }
  incomplete <- which(Reduce(`|`, lapply(variables, is.na)))
  if (length(incomplete)) cat("\n Missing rows:", toString(incomplete), "\n")
  invisible(if (length(incomplete)) incomplete)
}

plot.design <- function(x, y = NULL, fun = mean, data = NULL, ..., ylim = NULL, xlab = "Factors", ylab = NULL,
                        main = NULL, ask = NULL, xaxt = par("xaxt"), axes = TRUE, xtick = FALSE) {
  statistic <- deparse1(substitute(fun))
  responseName <- deparse1(substitute(y))
  fun <- match.fun(fun)
  if (inherits(x, "formula")) x <- stats::model.frame(x, data)
  if (!is.data.frame(x)) stop("'x' must be a dataframe or a formula")
  if (inherits(y, "formula")) {
    x <- stats::model.frame(y, x)
    y <- NULL
  }
  responses <- if (is.null(y)) Filter(is.numeric, x) else if (is.character(y)) x[y] else
    structure(list(y), names = responseName)
  factors <- Filter(is.factor, x)
  if (!length(responses) || !all(vapply(responses, is.numeric, NA))) stop("a variable in 'y' is not numeric")
  if (!length(factors)) stop("at least one variable in 'x' must be a factor")
  grDevices:::askUntilReturn(ask %||% (prod(par("mfcol")) < length(responses) && dev.interactive()))
  for (name in names(responses)) {
    levelValues <- lapply(factors, function(f) tapply(responses[[name]], f, fun))
    overall <- fun(responses[[name]])
    plot(c(0, length(factors) + 1), ylim %||% range(unlist(levelValues), overall, na.rm = TRUE), type = "n", xaxt = "n",
      axes = axes, xlab = xlab, ylab = ylab %||% paste(statistic, "of", name), main = main, adj = 0.5, ...)
    segments(0.5, overall, length(factors) + 0.5, overall, ...)
    for (i in seq_along(factors)) {
      values <- levelValues[[i]]
      segments(i, min(values, na.rm = TRUE), i, max(values, na.rm = TRUE), ...)
      segments(i - 0.05, values, i + 0.05, values, ...)
      text(i - 0.1, values, labels = names(values), adj = 1, ...)
    }
    if (axes) axis(1, seq_along(factors), names(factors), xaxt = xaxt, tick = xtick, mgp = c(3, if (xtick) 1 else 0, 0))
  }
  invisible()
}
