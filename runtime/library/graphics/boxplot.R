# Box plots and strip charts.

boxplot <- function(x, ...) UseMethod("boxplot")

boxplot.default <- function(x, ..., range = 1.5, width = NULL, varwidth = FALSE, notch = FALSE, outline = TRUE, names,
                            plot = TRUE, border = par("fg"), col = "lightgray", log = "",
                            pars = list(boxwex = 0.8, staplewex = 0.5, outwex = 0.5), ann = !add, horizontal = FALSE,
                            add = FALSE, at = NULL) {
  given <- list(x, ...)
  named <- nzchar(base::names(given) %||% character(length(given)))
  groups <- if (is.list(x)) as.list(x) else given[!named]
  if (!length(groups)) stop("invalid first argument")
  if (missing(names)) names <- base::names(groups) %||% as.character(seq_along(groups))
  summaries <- lapply(unname(groups), function(values) boxplot.stats(unclass(values), range))
  part <- function(name) lapply(summaries, `[[`, name)
  result <- list(stats = matrix(as.double(unlist(part("stats"))), 5L), n = as.double(unlist(part("n"))),
    conf = matrix(as.double(unlist(part("conf"))), 2L), out = c(numeric(), unlist(part("out"))),
    group = as.double(rep(seq_along(groups), lengths(part("out")))), names = names)
  classes <- unique(lapply(groups, oldClass))
  if (length(classes) == 1L && any(classes[[1L]] %in% c("Date", "POSIXct"))) {
    for (name in c("stats", "conf", "out")) oldClass(result[[name]]) <- classes[[1L]]
  }
  if (!plot) return(result)
  if (is.null(pars$boxfill) && is.null(given$boxfill)) pars$boxfill <- col
  do.call(bxp, c(list(result, notch = notch, width = width, varwidth = varwidth, log = log, border = border,
    pars = pars, outline = outline, horizontal = horizontal, add = add, ann = ann, at = at), given[named]),
      quote = TRUE)
  invisible(result)
}

boxplot.matrix <- function(x, use.cols = TRUE, ...) {
  groups <- split(c(x), c(if (use.cols) col(x) else row(x)))
  names(groups) <- dimnames(x)[[1L + use.cols]] %||% names(groups)
  invisible(boxplot(groups, ...))
}

boxplot.formula <- function(formula, data = NULL, ..., subset, na.action = NULL, xlab = mklab(y_var = horizontal),
                            ylab = mklab(y_var = !horizontal), add = FALSE, ann = !add, horizontal = FALSE,
                            drop = FALSE, sep = ".", lex.order = FALSE) {
  if (missing(formula) || length(formula) != 3L) stop("'formula' missing or incorrect")
  frame <- frameOfCall(match.call(), parent.frame(), formula, data, na.action = NULL)
  mklab <- function(y_var) if (y_var) names(frame)[1L] else paste(names(frame)[-1L], collapse = " : ")
  boxplot(split(frame[[1L]], frame[-1L], drop = drop, sep = sep, lex.order = lex.order), xlab = xlab, ylab = ylab,
    add = add, ann = ann, horizontal = horizontal, ...)
}

# For each part of a box plot, a function from a property and a box's number to its value.
boxStyles <- function(pars, border) {
  general <- function(name) pars[[name]] %||% par(name)
  defaults <- list(boxlty = general("lty"), medlty = general("lty"), whisklty = pars[["lty"]] %||% "dashed",
    staplelty = general("lty"), outlty = "blank", medlwd = 3 * general("lwd"), medpch = NA_integer_,
    outpch = general("pch"), boxfill = par("bg"), staplewex = 0.5, outwex = 0.5, lwd = general("lwd"),
    col = border, cex = pars[["cex"]] %||% 1, bg = general("bg"))
  function(part, property, i) {
    values <- pars[[paste0(part, property)]] %||% defaults[[paste0(part, property)]] %||% defaults[[property]]
    values[(i - 1L) %% length(values) + 1L]
  }
}

# Draws one box. `across` turns offsets from its centre into positions, and `oriented` swaps x and y if need be.
drawBox <- function(stats, outliers, notch, notch.frac, across, oriented, style) {
  stroke <- function(part, from, start, to, end) {
    ends <- c(oriented(across(from), start), oriented(across(to), end))
    segments(ends[[1L]], ends[[2L]], ends[[3L]], ends[[4L]], lty = style(part, "lty"), lwd = style(part, "lwd"),
      col = style(part, "col"), lend = if (part == "med") "butt")
  }
  symbols <- function(part, values) {
    points(oriented(across(numeric(length(values))), values), pch = style(part, "pch"), cex = style(part, "cex"),
      lwd = style("out", "lwd"), col = style(part, "col"), bg = style(part, "bg"))
  }
  waist <- if (is.null(notch)) 1 else notch.frac
  side <- if (is.null(notch)) stats[c(2L, 4L)] else c(stats[2L], notch[1L], stats[3L], notch[2L], stats[4L])
  offsets <- if (is.null(notch)) c(1, 1) else c(1, 1, waist, 1, 1)
  outline <- oriented(across(c(offsets, -offsets)), c(side, rev(side)))
  polygon(outline, border = NA, col = style("box", "fill"))
  stroke("med", -waist, stats[3L], waist, stats[3L])
  symbols("med", stats[3L])
  stroke("whisk", 0, stats[c(1L, 5L)], 0, stats[c(2L, 4L)])
  stroke("staple", -style("staple", "wex"), stats[c(1L, 5L)], style("staple", "wex"), stats[c(1L, 5L)])
  polygon(outline, lty = style("box", "lty"), lwd = style("box", "lwd"), border = style("box", "col"))
  if (!length(outliers)) return()
  stroke("out", -style("out", "wex"), outliers, style("out", "wex"), outliers)
  symbols("out", outliers)
}

bxp <- function(z, notch = FALSE, width = NULL, varwidth = FALSE, outline = TRUE, notch.frac = 0.5, log = "",
                border = par("fg"), pars = NULL, frame.plot = axes, horizontal = FALSE, ann = TRUE, add = FALSE,
                at = NULL, show.names = NULL, ...) {
  pars <- c(list(...), as.list(pars))
  if (!is.list(z) || !length(z$stats)) stop("invalid first argument")
  n <- ncol(z$stats)
  at <- at %||% seq_len(n)
  if (length(at) != n) stop(sprintf("'at' must have same length as 'z$n', i.e. %d", n))
  if (!is.null(width) && (length(width) != n || anyNA(width) || any(width <= 0))) stop("invalid boxplot widths")
  stats <- unclass(z$stats)
  oriented <- function(position, value) if (horizontal) list(x = value, y = position) else list(x = position, y = value)
  if (!add) {
    limits <- oriented(pars[["xlim"]] %||% (range(at) + c(-0.5, 0.5)),
      pars[["ylim"]] %||% finiteRange(c(stats, if (outline) unclass(z$out), if (notch) unclass(z$conf))))
    plot.new()
    plot.window(limits$x, limits$y, log = log, xaxs = pars[["xaxs"]], yaxs = pars[["yaxs"]])
  }
  logged <- par(if (horizontal) "ylog" else "xlog")
  spacing <- if (n > 1L) stats::quantile(diff(sort(if (logged) log(at) else at)), 0.1, names = FALSE) else 1
  pars$boxwex <- pars[["boxwex"]] %||% (0.8 * spacing)
  style <- boxStyles(pars, if (length(border)) border else par("fg"))
  width <- if (!is.null(width)) width / max(width) else if (varwidth) sqrt(z$n / max(z$n)) else
    rep(if (n == 1L) 0.5 else 1, n)
  old <- par(xpd = pars[["xpd"]] %||% par("xpd"))
  on.exit(par(old))
  for (i in which(colSums(is.na(stats)) == 0)) {
    half <- width[i] * style("box", "wex", i) / 2
    drawBox(stats[, i], if (outline) unclass(z$out)[z$group == i], if (notch) unclass(z$conf)[, i], notch.frac,
      function(offsets) if (logged) at[i] * exp(offsets * half) else at[i] + offsets * half, oriented,
      function(part, property) style(part, property, i))
  }
  if (notch && any(z$conf[1L, ] < stats[2L, ] | z$conf[2L, ] > stats[4L, ], na.rm = TRUE)) {
    warning("some notches went outside hinges ('box'): maybe set notch=FALSE")
  }
  chosen <- function(...) pars[intersect(names(pars), c(...))]
  axes <- pars[["axes"]] %||% TRUE
  if (axes) {
    looks <- chosen("xaxt", "yaxt", "xaxp", "yaxp", "las", "cex.axis", "col.axis", "font.axis", "gap.axis", "format")
    if (show.names %||% (n > 1L)) {
      do.call(axis, c(list(1 + horizontal, at = at, labels = z$names), looks[names(looks) != "format"]), quote = TRUE)
    }
    do.call(Axis, c(list(z$stats, side = 2 - horizontal), looks))
  }
  if (ann) {
    do.call(title, chosen("main", "sub", "xlab", "ylab",
      outer(c("cex.", "col.", "font."), c("main", "sub", "lab"), paste0)), quote = TRUE)
  }
  if (frame.plot) box()
  invisible(at)
}

stripchart <- function(x, ...) UseMethod("stripchart")

stripchart.default <- function(x, method = "overplot", jitter = 0.1, offset = 1 / 3, vertical = FALSE, group.names,
                               add = FALSE, at = NULL, xlim = NULL, ylim = NULL, ylab = NULL, xlab = NULL, dlab = "",
                               glab = "", log = "", pch = 0, col = par("fg"), cex = par("cex"), axes = TRUE,
                               frame.plot = axes, ...) {
  method <- match.arg(method, c("overplot", "jitter", "stack"))
  groups <- if (is.list(x)) as.list(x) else if (is.numeric(x)) list(x)
  n <- length(groups)
  if (n == 0L) stop("invalid first argument")
  if (missing(group.names)) group.names <- names(groups) %||% seq_len(n)
  at <- at %||% seq_len(n)
  if (length(at) != n) stop(sprintf("'at' must have length equal to the number %d of groups", n))
  oriented <- function(position, value) if (vertical) list(x = position, y = value) else list(x = value, y = position)
  if (!add) {
    room <- switch(method, overplot = 0, jitter = if (n == 1L) c(-5, 5) * jitter else c(-2, 2) * jitter,
      stack = c(0, if (n == 1L) 1 else 0.5))
    limits <- oriented(c(1, n) + room, range(unlist(groups, use.names = FALSE), na.rm = TRUE))
    labels <- oriented(glab, dlab)
    plot.new()
    startWindow(xlim %||% limits$x, ylim %||% limits$y, log, ...)
    if (frame.plot) box()
    if (axes && n > 1L) framePart(axis, 2 - vertical, at = at, labels = group.names, ...)
    if (axes) framePart(Axis, groups[[1L]], side = 1 + vertical, ...)
    framePart(title, xlab = xlab %||% labels$x, ylab = ylab %||% labels$y, ...)
  }
  step <- offset * cex[1L] * if (vertical) xinch(par("cin")[1L], FALSE) else yinch(par("cin")[2L], FALSE)
  for (i in seq_len(n)) {
    values <- if (method == "stack") sort(groups[[i]]) else groups[[i]]
    shift <- switch(method, overplot = numeric(length(values)), jitter = stats::runif(length(values), -jitter, jitter),
      stack = (seq_along(values) - match(values, values)) * step)
    points(oriented(at[i] + shift, values), col = rep_len(col, n)[i], pch = rep_len(pch, n)[i], cex = cex, ...)
  }
  invisible()
}

stripchart.formula <- function(x, data = NULL, dlab = NULL, ..., subset, na.action = NULL) {
  if (missing(x) || length(x) != 3L) stop("formula missing or incorrect")
  frame <- frameOfCall(match.call(), parent.frame(), x, data, na.action = NULL)
  stripchart(split(frame[[1L]], frame[-1L]), dlab = dlab %||% names(frame)[1L], ...)
}
