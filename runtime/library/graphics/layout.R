# Dividing a page into figures.

lcm <- function(x) paste(x, "cm")

layout <- function(mat, widths = rep.int(1, ncol(mat)), heights = rep.int(1, nrow(mat)), respect = FALSE) {
  mat <- as.matrix(mat)
  storage.mode(mat) <- "integer"
  count <- max(mat)
  if (count < 1L || !all(seq_len(count) %in% mat)) {
    stop(sprintf("layout matrix must contain at least one reference\nto each of the values {1 ... %d}", count))
  }
  padded <- function(sizes, n) c(as.character(sizes), rep("1", n))[seq_len(n)]
  sizes <- c(padded(heights, nrow(mat)), padded(widths, ncol(mat)))
  numbers <- suppressWarnings(as.numeric(sub("cm", "", sizes, fixed = TRUE)))
  if (anyNA(numbers)) stop("'widths' and 'heights' must be numbers, or lengths from lcm()")
  respect <- if (is.matrix(respect)) respect != 0 else array(as.logical(respect), dim(mat))
  setLayout(mat, numbers, grepl("cm", sizes, fixed = TRUE), c(rowSums(respect), colSums(respect)) > 0, nrow(mat))
  invisible(count)
}

layout.show <- function(n = 1) {
  old <- par(mar = rep(0, 4L))
  on.exit(par(old))
  for (figure in seq_len(n)) {
    plot.new()
    box()
    text(0.5, 0.5, figure)
  }
}

# By device: the parameters of each screen, the active screen, and the parameters from before the split.
splitDevices <- new.env()

screenParameters <- c("xlog", "ylog", "adj", "bty", "cex", "col", "crt", "err", "font", "lab", "las", "lty", "lwd",
  "mar", "mex", "mgp", "pch", "pty", "smo", "srt", "tck", "xaxs", "xaxt", "xpd", "yaxs", "yaxt", "fig", "usr", "xaxp",
  "yaxp")

currentSplit <- function() splitDevices[[as.character(dev.cur())]]

screenNumbers <- function(state) which(lengths(state$screens) > 0L)

split.screen <- function(figs, screen, erase = TRUE) {
  state <- currentSplit()
  if (missing(figs)) return(if (is.null(state)) FALSE else screenNumbers(state))
  if (!is.matrix(figs)) {
    if (length(figs) != 2L) stop("'figs' must be a vector or a matrix with 4 columns")
    cells <- expand.grid(column = seq_len(figs[2L]), row = rev(seq_len(figs[1L])))
    figs <- cbind(cbind(cells$column - 1, cells$column) / figs[2L], cbind(cells$row - 1, cells$row) / figs[1L])
  }
  if (ncol(figs) != 4L) stop("'figs' must be a vector or a matrix with 4 columns")
  if (is.null(state)) {
    if (erase) plot.new()
    state <- list2env(list(before = par(screenParameters), screens = list()))
    splitDevices[[as.character(dev.cur())]] <- state
    parent <- replace(state$before, "fig", list(c(0, 1, 0, 1)))
  } else {
    if (missing(screen)) screen <- state$active
    if (!screen %in% screenNumbers(state)) stop("invalid screen number")
    if (erase) erase.screen(screen)
    parent <- state$screens[[screen]]
  }
  numbers <- max(0L, screenNumbers(state)) + seq_len(nrow(figs))
  origin <- parent$fig[c(1L, 1L, 3L, 3L)]
  size <- parent$fig[c(2L, 2L, 4L, 4L)] - origin
  for (i in seq_along(numbers)) state$screens[[numbers[i]]] <- replace(parent, "fig", list(origin + figs[i, ] * size))
  graphics::screen(numbers[1L], new = FALSE)
  numbers
}

screen <- function(n = cur.screen, new = TRUE) {
  state <- currentSplit()
  if (is.null(state)) return(FALSE)
  cur.screen <- state$active
  if (missing(n) && missing(new)) return(cur.screen)
  if (!n %in% screenNumbers(state)) stop("invalid screen number")
  if (isTRUE(cur.screen %in% screenNumbers(state))) state$screens[[cur.screen]] <- par(screenParameters)
  par(state$screens[[n]])
  state$active <- as.integer(n)
  if (new) erase.screen(n)
  suppressWarnings(par(new = TRUE))
  invisible(state$active)
}

erase.screen <- function(n = cur.screen) {
  state <- currentSplit()
  if (is.null(state)) return(FALSE)
  cur.screen <- state$active
  if (!n %in% c(0L, screenNumbers(state))) stop("invalid screen number")
  old <- par(c("fig", "mar", "usr"))
  on.exit(par(c(old, new = TRUE)))
  suppressWarnings(par(fig = if (n > 0) state$screens[[n]]$fig else c(0, 1, 0, 1), mar = rep(0, 4L), new = TRUE))
  plot.new()
  rect(-1, -1, 2, 2, border = NA, col = par("bg"))
}

close.screen <- function(n, all.screens = FALSE) {
  state <- currentSplit()
  if (is.null(state)) return(FALSE)
  if (missing(n) && missing(all.screens)) return(screenNumbers(state))
  if (all.screens || all(screenNumbers(state) %in% n)) {
    par(c(state$before, list(mfrow = c(1L, 1L), new = FALSE)))
    rm(list = as.character(dev.cur()), envir = splitDevices)
    return(invisible())
  }
  state$screens[n] <- list(NULL)
  left <- screenNumbers(state)
  if (state$active %in% n) screen(c(left[left > state$active], left)[1L], new = FALSE)
  left
}
