# The diagnostic plots of linear models.

# What the diagnostic plots of a linear model show, for the cases that have weight.
diagnosticValues <- function(x, isGlm) {
  residual <- if (isGlm) residuals(x, type = "pearson") else residuals(x)
  weight <- weights(x) %||% rep(1, length(residual))
  kept <- is.na(weight) | weight != 0
  leverage <- lm.influence(x, do.coef = FALSE)$hat
  scale <- if (inherits(x, "rlm")) x$s else if (isGlm) sqrt(summary(x)$dispersion) else
    sqrt(deviance(x) / df.residual(x))
  standardized <- (residual * if (isGlm) 1 else sqrt(weight))[kept] / (scale * sqrt(1 - leverage))
  if (any(leverage >= 1, na.rm = TRUE)) {
    warning("not plotting observations with leverage one:\n  ", toString(which(leverage >= 1)), call. = FALSE)
    standardized[leverage >= 1] <- NaN
  }
  list(kept = kept, fitted = predict(x)[kept], residual = residual[kept], leverage = leverage,
    standardized = standardized, cook = standardized^2 * leverage / (x$rank * (1 - leverage)))
}

# With equal leverages, residuals are shown against the combinations of factor levels. Gives their positions.
plotByFactorLevels <- function(x, values, ylim, ylab, main, ...) {
  factors <- Filter(function(v) is.factor(v) || is.character(v), model.frame(x)[-1L])
  if (!length(factors)) {
    message(sprintf("hat values (leverages) are all = %s\n and there are no factor predictors; no plot no. 5",
      format(mean(values$leverage))))
    return(NULL)
  }
  factors <- lapply(factors, as.factor)
  at <- as.integer(interaction(factors, lex.order = TRUE))[values$kept] - 1
  cells <- prod(vapply(factors, nlevels, 0L))
  block <- cells / nlevels(factors[[1L]])
  plot(at, values$standardized, xlim = c(-0.5, cells - 0.5), ylim = ylim, xaxt = "n", main = main,
    xlab = "Factor Level Combinations", ylab = ylab, type = "n", ...)
  axis(1, at = block * (seq_len(cells / block) - 0.5) - 0.5, labels = levels(factors[[1L]]))
  mtext(paste(names(factors)[1L], ":"), side = 1, line = 0.25, adj = -0.05)
  abline(v = block * (0:(cells / block)) - 0.5, col = "gray", lty = "F4")
  at
}

drawCookContours <- function(levels, rank, leverage, lty, col, cex, legendChanges) {
  right <- min(0.99, par("usr")[2L])
  at <- seq.int(min(leverage[1L], leverage[2L] / 100), right, length.out = 101L)
  height <- function(level, h) sqrt(level * rank * (1 - h) / h)
  for (level in levels) for (sign in c(-1, 1)) lines(at, sign * height(level, at), lty = lty, col = col)
  if (!is.null(legendChanges)) {
    key <- list(x = "bottomleft", legend = "Cook's distance", lty = lty, col = col, text.col = col, bty = "n",
      x.intersp = 1 / 4, y.intersp = 1 / 8)
    do.call(legend, replace(key, names(legendChanges), legendChanges))
  }
  axis(4, at = c(-1, 1) %x% height(levels, right), labels = rep(levels, 2L), mgp = c(0.25, 0.25, 0), las = 2, tck = 0,
    cex.axis = cex, col.axis = col)
}

# Lines of equal standardized residual on the plot of Cook's distance against leverage.
drawResidualRays <- function(values, rank) {
  usr <- par("usr")
  for (residual in pretty(abs(values$standardized), 5L)) {
    slope <- residual^2 / rank
    if (usr[4L] > slope * usr[2L]) {
      abline(0, slope, lty = 2)
      text(usr[2L] + strwidth(" ") / 3, slope * usr[2L], residual, adj = 0, xpd = TRUE)
    } else {
      top <- usr[4L] - 1.5 * strheight(" ")
      segments(0, 0, top / slope, top, lty = 2)
      text(top / slope, top + strheight(" ") / 2, residual, adj = 0.5, xpd = TRUE)
    }
  }
}

plot.lm <- function(x, which = c(1, 2, 3, 5),
                    caption = list("Residuals vs Fitted", "Q-Q Residuals", "Scale-Location", "Cook's distance",
                      "Residuals vs Leverage", expression("Cook's dist vs Leverage* " * h[ii] / (1 - h[ii]))),
                    panel = if (add.smooth) function(x, y, ...) panel.smooth(x, y, iter = iter.smooth, ...) else points,
                    sub.caption = NULL, main = "", ask = prod(par("mfcol")) < length(which) && dev.interactive(), ...,
                    id.n = 3, labels.id = names(residuals(x)), cex.id = 0.75, qqline = TRUE, cook.levels = c(0.5, 1),
                    cook.col = 8, cook.lty = 2, cook.legendChanges = list(), add.smooth = getOption("add.smooth"),
                    iter.smooth = if (isGlm) 0 else 3, label.pos = c(4, 2), cex.caption = 1, cex.oma.main = 1.25,
                    extend.ylim.f = 0.08) {
  if (!inherits(x, "lm")) stop("use only with \"lm\" objects")
  if (!is.numeric(which) || any(which < 1 | which > 6)) stop("'which' must be in 1:6")
  isGlm <- inherits(x, "glm")
  values <- diagnosticValues(x, isGlm)
  n <- length(values$residual)
  id.n <- as.integer(id.n %||% 0L)
  if (id.n < 0L || id.n > n) stop(sprintf("'id.n' must be in {1,..,%d}", n))
  labels.id <- (labels.id %||% seq_along(values$kept))[values$kept]
  if (is.null(sub.caption)) {
    shown <- x$call
    if ("formula" %in% names(shown)) shown <- as.call(list(shown[[1L]], shown$formula))
    text <- deparse(shown, 80L)
    sub.caption <- if (length(text) > 1L || nchar(text[1L]) > 75L) paste(substr(text[1L], 1L, 75L), "...") else text
  }
  grDevices:::askUntilReturn(ask)
  alone <- prod(par("mfcol")) == 1L
  roomy <- function(y) extendrange(r = range(y, finite = TRUE), f = if (id.n > 0L) extend.ylim.f else 0)
  finish <- function(number, x, y, extremeness, heading = if (length(caption) >= number) caption[[number]],
    pos = NULL) {
    if (alone) title(sub = sub.caption, ...)
    if (!is.null(heading)) mtext(as.graphicsAnnot(heading), 3, 0.25, cex = cex.caption)
    picked <- order(-extremeness)[seq_len(id.n)]
    if (id.n == 0L) return()
    text(x[picked], y[picked], labels.id[picked], cex = cex.id, xpd = TRUE, offset = 0.25,
      pos = pos %||% label.pos[1L + (x[picked] > mean(range(x, na.rm = TRUE)))])
  }
  fittedLabel <- if (isGlm) "Predicted values" else "Fitted values"
  residualLabel <- if (isGlm) "Std. Pearson resid." else "Standardized residuals"
  size <- abs(values$standardized)
  if (1 %in% which) {
    plot(values$fitted, values$residual, xlab = fittedLabel, ylab = if (isGlm) "Pearson Residuals" else "Residuals",
      main = main, ylim = roomy(values$residual), type = "n", ...)
    panel(values$fitted, values$residual, ...)
    finish(1L, values$fitted, values$residual, abs(values$residual))
    abline(h = 0, lty = 3, col = "gray")
  }
  if (2 %in% which && isGlm) {
    deviances <- abs(rstandard(x, type = "deviance")[values$kept])
    halfNormal <- function(p) qnorm((1 + p) / 2)
    known <- is.finite(deviances)
    ranks <- rank(deviances[known], ties.method = "first")
    expected <- replace(deviances, known, halfNormal(ppoints(sum(known)))[ranks])
    plot(expected, deviances, main = main, xlab = "Theoretical Quantiles", ylab = "|Std. Deviance resid.|",
      ylim = c(0, 1.075 * max(deviances[known])), ...)
    if (qqline) stats::qqline(deviances[known], distribution = halfNormal, lty = 3, col = "gray50")
    finish(2L, expected, deviances, deviances)
  } else if (2 %in% which) {
    qq <- qqnorm(values$standardized, main = main, ylab = residualLabel,
      ylim = extendrange(r = range(values$standardized, finite = TRUE), f = c(0, 0.075)), ...)
    if (qqline) stats::qqline(values$standardized, lty = 3, col = "gray50")
    finish(2L, qq$x, qq$y, size)
  }
  if (3 %in% which) {
    plot(values$fitted, sqrt(size), xlab = fittedLabel, ylab = call("sqrt", call("abs", as.name(residualLabel))),
      main = main, ylim = c(0, max(sqrt(size), na.rm = TRUE)), type = "n", ...)
    panel(values$fitted, sqrt(size), ...)
    finish(3L, values$fitted, sqrt(size), size)
  }
  if (4 %in% which) {
    plot(values$cook, type = "h", ylim = c(0, max(values$cook, na.rm = TRUE) * if (id.n > 0L) 1.075 else 1),
      main = main, xlab = "Obs. number", ylab = "Cook's distance", ...)
    finish(4L, seq_len(n), values$cook, values$cook, pos = 3)
  }
  if (5 %in% which) {
    span <- range(values$leverage, na.rm = TRUE)
    constant <- diff(span) <= 1e-10 * mean(values$leverage, na.rm = TRUE)
    at <- if (constant) plotByFactorLevels(x, values, roomy(values$standardized), residualLabel, main, ...) else {
      plot(values$leverage, values$standardized, xlim = c(0, max(values$leverage[values$leverage < 1], na.rm = TRUE)),
        ylim = roomy(values$standardized), main = main, xlab = "Leverage", ylab = residualLabel, type = "n", ...)
      values$leverage
    }
    if (!is.null(at)) {
      panel(at, values$standardized, ...)
      abline(h = 0, v = if (!constant) 0, lty = 3, col = "gray")
      if (!constant && length(cook.levels)) {
        drawCookContours(cook.levels, x$rank, span, cook.lty, cook.col, cex.id, cook.legendChanges)
      }
      if (constant && missing(caption)) caption[[5L]] <- "Constant Leverage:\n Residuals vs Factor Levels"
      finish(5L, at, values$standardized, values$cook)
    }
  }
  if (6 %in% which) {
    odds <- ifelse(values$leverage < 1, values$leverage / (1 - values$leverage), NA)
    plot(odds, values$cook, xlim = c(0, max(odds, na.rm = TRUE)), ylim = c(0, 1.025 * max(values$cook, na.rm = TRUE)),
      main = main, xlab = expression("Leverage  " * h[ii]), ylab = "Cook's distance", xaxt = "n", type = "n", ...)
    panel(odds, values$cook, ...)
    ticks <- pretty(values$leverage)
    axis(1, at = ticks / (1 - ticks), labels = ticks)
    drawResidualRays(values, x$rank)
    finish(6L, odds, values$cook, values$cook)
  }
  if (!alone && par("oma")[3L] >= 1) mtext(sub.caption, outer = TRUE, cex = cex.oma.main)
  invisible()
}

plot.mlm <- function(x, ...) stop("'plot.mlm' is not implemented yet")
