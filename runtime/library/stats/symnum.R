# Numbers coded as symbols, and tables of coefficients that use them as significance stars.

checkSymbolCount <- function(symbols, cutpoints, corr) {
  if (anyDuplicated(cutpoints) || (corr && any(cutpoints < 0 | cutpoints > 1))) {
    stop("'cutpoints' must be unique", if (corr) " in 0 < cuts < 1", ", but are = ", paste(cutpoints, collapse = "|"),
         call. = FALSE)
  }
  if (length(cutpoints) != length(symbols) + 1L) {
    stop("number of 'cutpoints' must be one ", if (corr) "less" else "more", " than number of symbols", call. = FALSE)
  }
}

intervalSymbols <- function(x, cutpoints, symbols, eps, show.min, show.max) {
  lowest <- cutpoints[1L]
  highest <- cutpoints[length(cutpoints)]
  codes <- symbols[findInterval(x, cutpoints, left.open = TRUE, all.inside = TRUE)]
  mark <- function(choice, end) if (is.character(choice)) choice else format(end, digits = 1L)
  if (!is.null(show.max) && !isFALSE(show.max)) codes[x >= highest - eps] <- mark(show.max, highest)
  if (!is.null(show.min) && !isFALSE(show.min)) codes[x <= lowest + eps] <- mark(show.min, lowest)
  codes
}

symnum <- function(x, cutpoints = c(0.3, 0.6, 0.8, 0.9, 0.95),
                   symbols = if (numeric.x) c(" ", ".", ",", "+", "*", "B") else c(".", "|"),
                   legend = length(symbols) >= 3, na = "?", eps = 1e-05, numeric.x = is.numeric(x),
                   corr = missing(cutpoints) && numeric.x, show.max = if (corr) "1", show.min = NULL,
                   abbr.colnames = has.colnames, lower.triangular = corr && is.numeric(x) && is.matrix(x),
                   diag.lower.tri = corr && !is.null(show.max)) {
  if (length(x) == 0L) return(noquote(if (is.null(dim(x))) character() else array("", dim(x))))
  known <- !is.na(x)
  codes <- rep.int(if (is.character(na)) na else if (na) "?" else "", length(x))
  if (numeric.x) {
    bounds <- sort(if (corr) c(0, cutpoints, 1) else cutpoints)
    checkSymbolCount(symbols, bounds, corr)
    values <- if (corr) abs(x[known]) else x[known]
    if (any(values < min(bounds) - eps | values > max(bounds) + eps)) {
      stop(sprintf("'x' must be between %s and %s", if (corr) "-1" else format(min(bounds)), format(max(bounds))))
    }
    codes[known] <- intervalSymbols(as.vector(values), bounds, symbols, eps, show.min, show.max)
  } else {
    if (length(symbols) != 2L) stop("must have 2 'symbols' for logical 'x' argument")
    codes[known] <- symbols[x[known] + 1L]
  }
  if (lower.triangular && is.matrix(x)) codes[!lower.tri(x, diag = diag.lower.tri)] <- ""
  attributes(codes) <- attributes(x)
  if (length(dim(x)) >= 2L) {
    has.colnames <- !is.null(colnames(x))
    labels <- if (is.null(dimnames(x))) vector("list", length(dim(x))) else dimnames(x)
    if (is.null(abbr.colnames) || !has.colnames) {
      labels[[2L]] <- character(ncol(x))
    } else if (abbr.colnames) {
      labels[[2L]] <- abbreviate(labels[[2L]], minlength = abbr.colnames)
    }
    dimnames(codes) <- labels
  }
  if (legend) {
    key <- if (numeric.x) c(rbind(vapply(bounds, format, ""), c(sQuote(symbols), NA)))[-2L * length(bounds)]
    if (!all(known) && !isFALSE(na)) key <- c(key, "\t    ## NA:", sQuote(codes[!known][1L]))
    attr(codes, "legend") <- paste(key, collapse = " ")
  }
  noquote(codes)
}

# Estimates and their errors share the decimals that the smallest of them needs.
formatEstimates <- function(values, digits) {
  sizes <- abs(values[is.finite(values) & values != 0])
  decimals <- digits - if (length(sizes) > 0L) 1 + floor(log10(min(sizes))) else 1
  format(round(values, max(1L, decimals)), digits = digits)
}

printStarLegend <- function(legend) {
  width <- getOption("width")
  if (nchar(legend) > width) legend <- strwrap(legend, width = width - 2L, prefix = "  ")
  cat("---\nSignif. codes:  ", legend, sep = "", fill = width + 4L + max(nchar(legend, "bytes") - nchar(legend)))
}

printCoefmat <- function(x, digits = max(3L, getOption("digits") - 2L), signif.stars = getOption("show.signif.stars"),
                         signif.legend = signif.stars, dig.tst = max(1L, min(5L, digits - 1L)), cs.ind = 1:k,
                         tst.ind = k + 1, zap.ind = integer(), P.values = NULL,
                         has.Pvalue = nc >= 4L && length(cn <- colnames(x)) &&
                           substr(cn[nc], 1L, 3L) %in% c("Pr(", "p-v"),
                         eps.Pvalue = .Machine$double.eps, na.print = "NA", quote = FALSE, right = TRUE, ...) {
  if (length(dim(x)) != 2L) stop("'x' must be coefficient matrix/data frame")
  nc <- ncol(x)
  if (is.null(P.values)) P.values <- has.Pvalue && !isFALSE(getOption("show.coef.Pvalues"))
  if (P.values && !has.Pvalue) stop("'P.values' is TRUE, but 'has.Pvalue' is not")
  values <- data.matrix(x)
  plain <- seq_len(nc - has.Pvalue)
  k <- length(plain) - if (missing(tst.ind)) 1L else length(tst.ind)
  if (!missing(cs.ind) && length(cs.ind) > k) stop("wrong k / cs.ind")
  for (j in zap.ind) values[, j] <- zapsmall(values[, j], digits)
  cells <- array("", dim(values), dimnames(values))
  for (j in setdiff(plain, c(cs.ind, tst.ind))) cells[, j] <- format(values[, j], digits = digits)
  if (length(cs.ind) > 0L) cells[, cs.ind] <- formatEstimates(values[, cs.ind], digits)
  if (length(tst.ind) > 0L) cells[, tst.ind] <- format(round(values[, tst.ind], dig.tst), digits = digits)
  # A number that rounding made look like zero gets digits of its own.
  vanished <- which(col(values) %in% setdiff(plain, tst.ind) & values != 0 & !grepl("[1-9I]", cells))
  cells[vanished] <- format(values[vanished], digits = max(1L, digits - 1L))
  cells[is.na(values) & !is.nan(values)] <- na.print
  stars <- NULL
  if (P.values) {
    p <- as.vector(values[, nc])
    cells[, nc] <- format.pval(p, digits = dig.tst, eps = eps.Pvalue, na.form = na.print)
    cells[is.nan(p), nc] <- "NaN"
    if (isTRUE(signif.stars) && any(p < 0.1, na.rm = TRUE)) {
      stars <- symnum(p, c(0, 0.001, 0.01, 0.05, 0.1, 1), c("***", "**", "*", ".", " "), na = FALSE, corr = FALSE)
      cells <- cbind(cells, format(stars))
    }
  } else {
    cells <- cells[, plain, drop = FALSE]
  }
  print.default(cells, quote = quote, right = right, na.print = na.print, ...)
  if (!is.null(stars) && signif.legend) printStarLegend(attr(stars, "legend"))
  invisible(x)
}
