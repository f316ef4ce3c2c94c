# Legends. Their geometry is worked out in the units of par("usr"), which are logarithms on a log axis.

legendPlaces <- c("bottomright", "bottom", "bottomleft", "left", "topleft", "top", "topright", "right", "center")

# The top left corner of a box of that size at one of `legendPlaces`.
legendCorner <- function(place, width, height, inset) {
  usr <- par("usr")
  inset <- rep_len(inset, 2L) * diff(usr)[c(1L, 3L)]
  left <- if (grepl("left", place)) usr[1L] + inset[1L]
    else if (grepl("right", place)) usr[2L] - width - inset[1L]
    else (usr[1L] + usr[2L] - width) / 2
  top <- if (grepl("top", place)) usr[4L] - inset[2L]
    else if (grepl("bottom", place)) usr[3L] + height + inset[2L]
    else (usr[3L] + usr[4L] + height) / 2
  c(left, top)
}

# The largest in size, keeping its sign: lengths are negative on a reversed axis.
widest <- function(lengths) lengths[which.max(abs(lengths))]

# One line of `trace = TRUE`. Each value fills a `%s` of the template.
traceLegend <- function(template, ..., sep = " ") {
  listed <- function(values) paste(if (is.numeric(values)) sprintf("%.4g", values) else values, collapse = sep)
  cat(do.call(sprintf, c(template, lapply(list(...), listed))), "\n", sep = "")
}

legend <- function(x, y = NULL, legend, fill = NULL, col = par("col"), border = "black", lty, lwd, pch, angle = 45,
                   density = NULL, bty = "o", bg = par("bg"), box.lwd = par("lwd"), box.lty = par("lty"),
                   box.col = par("fg"), pt.bg = NA, cex = 1, pt.cex = cex, pt.lwd = lwd, xjust = 0, yjust = 1,
                   x.intersp = 1, y.intersp = 1, adj = c(0, 0.5), text.width = NULL, text.col = par("col"),
                   text.font = NULL, merge = do.lines && has.pch, trace = FALSE, plot = TRUE, ncol = 1, horiz = FALSE,
                   title = NULL, inset = 0, xpd, title.col = text.col[1], title.adj = 0.5, title.cex = cex[1],
                   title.font = text.font[1], seg.len = 2) {
  if (missing(legend) && !missing(y) && (is.character(y) || is.expression(y))) {
    legend <- y
    y <- NULL
  }
  if (!missing(xpd)) {
    old <- par(xpd = xpd)
    on.exit(par(old))
  }
  legend <- if (is.call(legend) || is.name(legend)) as.expression(legend) else as.graphicsAnnot(legend)
  if (is.list(legend)) legend <- if (any(vapply(legend, is.language, NA))) as.expression(legend) else unlist(legend)
  n <- length(legend)
  if (n == 0L) stop("'legend' is of length 0")
  title <- if (is.call(title)) as.expression(title) else as.graphicsAnnot(title)
  if (length(title) > 1L) stop("invalid 'title'")
  if (missing(lty)) lty <- NULL
  if (missing(lwd)) lwd <- NULL
  if (missing(pch)) pch <- NULL
  do.lines <- is.character(lty) || any(lty > 0, na.rm = TRUE) || length(lwd) > 0L
  has.pch <- length(pch) > 0L
  filled <- !is.null(fill) || !is.null(density)
  if (horiz && ncol != 1) warning(sprintf("horizontal specification overrides: Number of columns := %d", n))
  if (horiz) ncol <- n
  if (merge && !do.lines) warning("'merge = TRUE' has no effect when no line segments are drawn")
  rows <- ceiling(n / ncol)
  column <- (seq_len(n) - 1L) %/% rows + 1L

  sizes <- rep_len(cex, n)
  character <- par("cex") * xyinch(par("cin"), warn.log = FALSE)
  xchar <- sizes * character[1L]
  measured <- function(measure) {
    vapply(seq_len(n), function(i) measure(legend[i], cex = sizes[i], font = rep_len(text.font %||% NA, n)[i]), 0)
  }
  tallest <- widest(c(sizes * character[2L], measured(strheight)))
  yextra <- sizes * character[2L] * (y.intersp - 1)
  ychar <- yextra + tallest
  if (trace) traceLegend("  xchar= %s ; (yextra, ychar)= %s, %s ", xchar, yextra, ychar, sep = ",")
  textWidths <- if (is.null(text.width)) widest(measured(strwidth))
    else if (anyNA(text.width)) vapply(split(measured(strwidth), column), widest, 0, USE.NAMES = FALSE)
    else if (length(text.width) > ncol) vapply(split(rep_len(text.width, n), column), widest, 0, USE.NAMES = FALSE)
    else text.width
  overlap <- if (merge && do.lines) 0.7 else 0
  keyWidth <- 0.8 * filled + if (do.lines) seg.len - overlap else 0
  columnWidths <- rep_len(abs(textWidths) * sign(character[1L]), ncol) + max(1 + keyWidth + x.intersp) * widest(xchar)
  titleHeight <- if (is.null(title)) 0 else {
    widest(c(title.cex * character[2L], strheight(title, cex = title.cex, font = title.font))) + yextra[1L]
  }
  rowHeights <- vapply(split(ychar, (seq_len(n) - 1L) %% rows), widest, 0, USE.NAMES = FALSE)
  width <- sum(columnWidths) + widest(xchar) / 2
  height <- sum(rowHeights) + titleHeight + widest(sizes * character[2L])
  titleWidth <- if (is.null(title)) 0 else strwidth(title, cex = title.cex, font = title.font) + title.cex *
    character[1L] / 2
  indent <- (widest(c(width, titleWidth)) - width) / 2
  width <- width + 2 * indent

  logged <- unlist(par(c("xlog", "ylog")))
  if (is.character(x)) {
    corner <- legendCorner(match.arg(x, legendPlaces), width, height, inset)
  } else {
    at <- Map(function(v, log) if (log) log10(v) else v, xy.coords(x, y, setLab = FALSE)[1:2], logged)
    if (!length(at$x) %in% 1:2) stop("invalid coordinate lengths")
    if (length(at$x) == 2L) {
      width <- abs(diff(at$x))
      height <- abs(diff(at$y))
      columnWidths <- rep(width / ncol, ncol)
      corner <- c(min(at$x), max(at$y))
    } else corner <- c(at$x - xjust * width, at$y + (1 - yjust) * height)
  }
  keyX <- corner[1L] + indent + xchar + cumsum(c(0, columnWidths))[column]
  textX <- keyX + (keyWidth + x.intersp) * xchar
  rowY <- corner[2L] - titleHeight - tallest - yextra / 2 - cumsum(c(0, rowHeights))[(seq_len(n) - 1L) %% rows + 1L]
  geometry <- list(rect = list(w = width, h = height, left = corner[1L], top = corner[2L]),
    text = list(x = textX, y = rowY))
  if (!plot) return(invisible(geometry))

  userX <- function(v) if (logged[1L]) 10^v else v
  userY <- function(v) if (logged[2L]) 10^v else v
  if (bty != "n") {
    if (trace) traceLegend("  rect2(%s,%s, w=%s, h=%s, ...)", corner[1L], corner[2L], width, height)
    rect(userX(corner[1L]), userY(corner[2L]), userX(corner[1L] + width), userY(corner[2L] - height), col = bg,
      lwd = box.lwd, lty = box.lty, border = box.col)
  }
  if (filled) {
    half <- sizes * character[2L] / 4
    rect(userX(keyX), userY(rowY - half), userX(keyX + 0.8 * xchar), userY(rowY + half), col = fill, density = density,
      angle = angle, border = border)
  }
  lineX <- keyX + (0.8 * filled - overlap) * xchar
  col <- rep_len(col, n)
  if (do.lines) {
    lty <- rep_len(lty %||% 1, n)
    widths <- rep_len(lwd %||% par("lwd"), n)
    shown <- !is.na(lty) & (is.character(lty) | lty > 0) & !is.na(widths)
    if (is.character(lty)) lty <- ifelse(lty %in% 0:6, lineTypeNames[match(lty, 0:6)], lty)
    lengths <- rep_len(seg.len, n) * xchar
    if (trace) traceLegend("  segments2( %s , %s , dx= %s , dy=0, ...) ", lineX[shown], rowY[shown], lengths[shown])
    segments(userX(lineX[shown]), userY(rowY[shown]), userX((lineX + lengths)[shown]), userY(rowY[shown]),
      lty = lty[shown], lwd = widths[shown], col = col[shown])
  }
  if (has.pch) {
    if (is.character(pch) && !is.na(pch[1L]) && nchar(pch[1L]) > 1L) {
      if (length(pch) > 1L) warning("not using pch[2..] since pch[1L] has multiple chars")
      pch <- strsplit(pch[1L], NULL)[[1L]]
    }
    pch <- rep_len(pch, n)
    shown <- !is.na(pch)
    symbolX <- lineX + if (do.lines) seg.len / (1 + merge) * xchar else 0
    if (trace) traceLegend("  points2( %s , %s , pch= %s , ...) ", symbolX[shown], rowY[shown], pch[shown])
    points(userX(replace(symbolX, !shown, NA)), userY(rowY), pch = pch, col = col, cex = pt.cex, bg = pt.bg,
      lwd = pt.lwd)
  }
  if (!is.null(title)) {
    text(userX(corner[1L] + width * title.adj), userY(corner[2L] - titleHeight + yextra[1L]), labels = title,
      adj = c(title.adj, 0), cex = title.cex, col = title.col, font = title.font)
  }
  text(userX(textX), userY(rowY), labels = legend, adj = adj, cex = cex, col = text.col, font = text.font)
  invisible(geometry)
}

lineTypeNames <- c("blank", "solid", "dashed", "dotted", "dotdash", "longdash", "twodash")
