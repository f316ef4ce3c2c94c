# Plots of autocorrelations and spectra.

# The confidence limit at each lag after the first for series `i`, if it is a moving average of the order before.
computeBartlettLimits <- function(x, i, whiteLimit) {
  correlations <- x$acf[-1L, i, i]
  whiteLimit * sqrt(1 + 2 * cumsum(c(0, correlations^2)))
}

# One row for each panel in the order of drawing, on square pages of `side` panels, padded beyond the last series.
listAcfPanels <- function(side, pageCount) {
  panels <- expand.grid(column = seq_len(side), row = seq_len(side), across = seq_len(pageCount),
                        down = seq_len(pageCount))
  cbind(panels, i = panels$row + side * (panels$down - 1L), j = panels$column + side * (panels$across - 1L))
}

plot.acf <- function(x, ci = 0.95, type = "h", xlab = "Lag", ylab = NULL, ylim = NULL, main = NULL, ci.col = "blue",
                     ci.type = c("white", "ma"), max.mfrow = 6, ask = Npgs > 1 && dev.interactive(),
                     mar = if (nser > 2) c(3, 2, 2, 0.8) else par("mar"),
                     oma = if (nser > 2) c(1, 1.2, 1, 1) else par("oma"),
                     mgp = if (nser > 2) c(1.5, 0.6, 0) else par("mgp"), xpd = par("xpd"),
                     cex.main = if (nser > 2) 1 else par("cex.main"), verbose = getOption("verbose"), ...) {
  nser <- dim(x$lag)[2L]
  if (!nser) stop("x$lag must have at least 1 column")
  Npgs <- ceiling(nser / max.mfrow)
  side <- ceiling(nser / Npgs)
  whiteLimit <- if (x$type != "covariance" && ci > 0) -qnorm((1 - ci) / 2) / sqrt(x$n.used)
  bartlettLimits <- if (length(whiteLimit) && x$type == "correlation" && match.arg(ci.type) == "ma") {
    if (x$lag[1L] == 0) lapply(seq_len(nser), computeBartlettLimits, x = x, whiteLimit = whiteLimit)
    else warning('can use ci.type="ma" only if first lag is 0')[0L]
  }
  limits <- c(numeric(), whiteLimit, unlist(bartlettLimits))
  labels <- x$snames %||% paste("Series ", if (nser > 1L) seq_len(nser) else x$series)
  pairLabels <- if (nser > 2L) abbreviate(labels) else labels
  titles <- `diag<-`(outer(pairLabels, pairLabels, paste, sep = " & "), labels)
  axisLabel <- ylab %||% c(correlation = "ACF", covariance = "ACF (cov)", partial = "Partial ACF")[[x$type]]
  if (side * Npgs > 1L) {
    if (verbose) message(sprintf("par(*) : mfrow = c(%d, %d)", side, side))
    saved <- par(c(list(mfrow = rep(side, 2L)), mget(c("mar", "oma", "mgp", "xpd", "cex.main"))))
    on.exit(par(saved))
  }
  grDevices:::askUntilReturn(ask)
  drawPanel <- function(column, row, across, down, i, j) {
    if (i <= nser && j <= nser) {
      lags <- x$lag[, i, j]
      plot(lags, x$acf[, i, j], type, ylim = ylim %||% range(x$acf, limits, -limits, na.rm = TRUE), xlab = xlab,
           ylab = if (j > 1L) "" else axisLabel, ...)
      abline(h = 0)
      if (i != j || !length(bartlettLimits)) abline(h = whiteLimit * c(-1, 1), col = ci.col, lty = 2)
      else matlines(lags[-1L], bartlettLimits[[i]][-length(lags)] %o% c(-1, 1), col = ci.col, lty = 2)
      title(main %||% titles[i, j], line = 1 + (nser <= 2L))
    } else plot.new()
    if (Npgs > 1L && min(row, column) == side)
      mtext(sprintf("[ %d , %d ]", down, across), 1, -0.2, TRUE, adj = 1, col = "dark gray")
  }
  .mapply(drawPanel, listAcfPanels(side, Npgs), NULL)
  invisible()
}

# The factors by which a spectrum's confidence limits differ from the estimate.
spectrumLimits <- function(df, coverage) {
  if (coverage < 0 || coverage >= 1) stop("coverage probability out of range [0,1)", call. = FALSE)
  outside <- 1 - coverage
  df / qchisq(c(1 - outside * pchisq(df, df, lower.tail = FALSE), outside * pchisq(df, df)), df)
}

plot.spec <- function(x, add = FALSE, ci = 0.95, log = c("yes", "dB", "no"), xlab = "frequency", ylab = NULL,
                      type = "l", ci.col = "blue", ci.lty = 3, main = NULL, sub = NULL,
                      plot.type = c("marginal", "coherency", "phase"), ...) {
  plot.type <- match.arg(plot.type)
  if (plot.type != "marginal") {
    call <- match.call()
    call[[1L]] <- if (plot.type == "phase") plot.spec.phase else plot.spec.coherency
    return(eval(call[!names(call) %in% c("plot.type", "log", "add")], parent.frame()))
  }
  log <- match.arg(log)
  spec <- if (log == "dB") 10 * log10(x$spec) else x$spec
  matplot(x$freq, spec, xlab = xlab, ylab = ylab %||% if (log == "dB") "spectrum (dB)" else "spectrum", type = type,
    log = if (log == "yes" && !add) "y" else "", add = add, ...)
  if (add) return(invisible(x))
  interval <- ""
  if (ci > 0 && is.numeric(x$df) && log != "no") {
    limits <- spectrumLimits(x$df, ci)
    at <- max(x$freq) - x$bandwidth
    centre <- if (log == "dB") max(spec) - 10 * log10(limits[2L]) else max(spec) / limits[2L]
    lines(c(at, at), if (log == "dB") centre + 10 * log10(limits) else centre * limits, col = ci.col)
    lines(at + c(-0.5, 0.5) * x$bandwidth, c(centre, centre), col = ci.col)
    if (log == "dB") {
      interval <- paste0(", ", round(100 * ci), "% C.I. is (",
        paste(format(10 * log10(limits), digits = 3L), collapse = ","), ")dB")
    }
  }
  title(main = main %||% paste(if (is.null(x$series)) "from specified model" else paste("Series:", x$series), x$method,
    sep = "\n"), sub = sub %||% if (is.numeric(x$bandwidth)) paste0("bandwidth = ", format(x$bandwidth, digits = 3L),
      interval))
  invisible(x)
}

# A panel for each pair of series. `curves` gives the estimate and its two limits for a pair's column.
plotSpectrumPairs <- function(x, curves, main, xlab, ylab, ylim, type, ci.col, ci.lty, ...) {
  count <- NCOL(x$spec)
  if (count > 2L) {
    old <- par(mfrow = rep(count - 1L, 2L), mar = c(1.5, 1.5, 0.5, 0.5), oma = c(4, 4, 6, 4))
    on.exit(par(old))
  }
  for (j in 2:count) for (i in seq_len(count - 1L)) {
    if (i >= j) {
      plot.new()
      next
    }
    values <- curves(i + (j - 1L) * (j - 2L) / 2L)
    plot(x$freq, values[, 1L], type = type, ylim = ylim, xaxt = if (j < count) "n", yaxt = if (i > 1L) "n",
      xlab = if (count == 2L) xlab else "", ylab = if (count == 2L) ylab else "", ...)
    matlines(x$freq, values[, 2:3], lty = ci.lty, col = ci.col)
    if (count > 2L && i == 1L) mtext(x$snames[j], 2, line = 3)
    if (count > 2L && j == count) mtext(x$snames[i], 1, line = 3)
  }
  title(main, outer = count > 2L)
  invisible()
}

plot.spec.coherency <- function(x, ci = 0.95, xlab = "frequency", ylab = "squared coherency", ylim = c(0, 1),
                                type = "l", main = NULL, ci.col = "blue", ci.lty = 3, ...) {
  reach <- qnorm((1 + ci) / 2) / sqrt(x$df)
  curves <- function(k) {
    cbind(x$coh[, k], pmax(tanh(outer(atanh(pmin(0.99999, sqrt(x$coh[, k]))), c(-reach, reach), "+")), 0)^2)
  }
  plotSpectrumPairs(x, curves, main %||% paste("Series:", x$series, "--  Squared Coherency"), xlab, ylab, ylim, type,
    ci.col, ci.lty, ...)
}

plot.spec.phase <- function(x, ci = 0.95, xlab = "frequency", ylab = "phase", ylim = c(-pi, pi), type = "l",
                            main = NULL, ci.col = "blue", ci.lty = 3, ...) {
  reach <- function(k) asin(pmin(0.9999, qt(ci, x$df - 2) * sqrt((1 / x$coh[, k] - 1) / (x$df - 2))))
  plotSpectrumPairs(x, function(k) x$phase[, k] + outer(reach(k), c(0, -1, 1)),
    main %||% paste("Series:", x$series, " -- Phase spectrum"), xlab, ylab, ylim, type, ci.col, ci.lty, ...)
}

cpgram <- function(ts, taper = 0.1, main = paste("Series: ", deparse1(substitute(ts))), ci.col = "blue") {
  force(main)
  if (NCOL(ts) > 1L) stop("only implemented for univariate time series")
  x <- as.vector(ts)[!is.na(ts)]
  power <- c(0, Mod(fft(spec.taper(x - mean(x), taper)))[1L + seq_len(length(x) %/% 2L)]^2)
  highest <- frequency(ts) / 2
  reach <- 1.358 / (sqrt(length(power)) + 0.12 + 0.11 / sqrt(length(power)))
  old <- par(pty = "s")
  on.exit(par(old))
  plot((seq_along(power) - 1) * frequency(ts) / length(x), cumsum(power) / sum(power), type = "s", xlim = c(0, highest),
    ylim = c(0, 1), xaxs = "i", yaxs = "i", xlab = "frequency", ylab = "", main = main)
  segments(c(0, highest * reach), c(reach, 0), c(highest * (1 - reach), highest), c(1, 1 - reach), col = ci.col,
    lty = 2)
  invisible()
}

plot.tskernel <- function(x, type = "h", xlab = "k", ylab = "W[k]", main = attr(x, "name"), ...) {
  plot(-x$m:x$m, x$coef[abs(-x$m:x$m) + 1L], type = type, xlab = xlab, ylab = ylab, main = main, ...)
}
