# Coordinates, ticks and the other calculations that plots share.

# A part of a matrix or data frame, with its label.
labelledColumn <- function(x, j, stem) {
  list(x[, j], if (is.null(colnames(x))) paste0(stem, "[,", j, "]") else colnames(x)[j])
}

# For a lone `x`: the values and label of x and of y.
impliedCoordinates <- function(x, label) {
  if (is.language(x)) {
    if (!inherits(x, "formula") || length(x) != 3L) stop("invalid first argument", call. = FALSE)
    return(lapply(3:2, function(i) list(eval(x[[i]], environment(x)), deparse(x[[i]]))))
  }
  if (inherits(x, "ts")) return(list(list(stats::time(x), "Time"), list(if (is.matrix(x)) x[, 1L] else x, label)))
  if (is.complex(x)) return(list(list(Re(x), paste0("Re(", label, ")")), list(Im(x), paste0("Im(", label, ")"))))
  if (is.matrix(x) || is.data.frame(x)) {
    x <- data.matrix(x)
    if (ncol(x) > 1L) return(lapply(1:2, labelledColumn, x = x, stem = label))
  } else if (is.list(x)) {
    if (!all(c("x", "y") %in% names(x))) {
      stop(simpleError("'x' is a list, but does not have components 'x' and 'y'", sys.call(sys.parent())))
    }
    return(list(list(x[["x"]], paste0(label, "$x")), list(x[["y"]], paste0(label, "$y"))))
  }
  list(list(seq_along(x), "Index"), list(x, label))
}

# Values for one axis. A log axis has no place for those that are not positive.
axisValues <- function(values, name, log) {
  values <- as.double(if (inherits(values, "POSIXt")) as.POSIXct(values) else values)
  if (!length(log) || !grepl(name, log[1L], fixed = TRUE)) return(values)
  omitted <- which(values <= 0)
  if (length(omitted)) {
    text <- sprintf("%d %s value%s <= 0 omitted from logarithmic plot", length(omitted), name,
      if (length(omitted) > 1L) "s" else "")
    warning(warningCondition(text, coord = name, class = c("log_le_0", "plot_coords"), call = sys.call(sys.parent())))
  }
  replace(values, omitted, NA)
}

xy.coords <- function(x, y = NULL, xlab = NULL, ylab = NULL, log = NULL, recycle = FALSE, setLab = TRUE) {
  if (is.null(y)) {
    implied <- impliedCoordinates(x, ylab %||% xlab)
    x <- implied[[1L]][[1L]]
    y <- implied[[2L]][[1L]]
    ylab <- if (setLab) implied[[2L]][[2L]] else ylab %||% xlab
    if (setLab) xlab <- implied[[1L]][[2L]]
  }
  if (length(x) != length(y)) {
    if (!recycle) stop("'x' and 'y' lengths differ")
    if (length(x) < length(y)) x <- rep(x, length.out = length(y)) else y <- rep(y, length.out = length(x))
  }
  list(x = axisValues(x, "x", log), y = axisValues(y, "y", log), xlab = xlab, ylab = ylab)
}

impliedCoordinates3 <- function(x, label) {
  if (is.language(x)) {
    if (!inherits(x, "formula") || length(x) != 3L || length(x[[3L]]) != 3L) {
      stop("invalid first argument [bad language object]", call. = FALSE)
    }
    return(lapply(list(x[[3L]][[2L]], x[[3L]][[3L]], x[[2L]]), function(e) list(eval(e, environment(x)), deparse(e))))
  }
  if (is.matrix(x) || is.data.frame(x)) {
    x <- data.matrix(x)
    if (ncol(x) < 2L) stop("at least 2 columns needed", call. = FALSE)
    columns <- lapply(seq_len(min(ncol(x), 3L)), labelledColumn, x = x, stem = label)
    if (ncol(x) > 2L) return(columns)
    return(list(list(seq_len(nrow(x)), "Index"), list(x[, 1L], NULL), list(x[, 2L], NULL)))
  }
  if (!is.list(x) || !all(c("x", "y", "z") %in% names(x))) {
    stop("'x' is a list, but does not have components 'x', 'y'  and 'z'", call. = FALSE)
  }
  lapply(c("x", "y", "z"), function(name) list(x[[name]], paste0(label, "$", name)))
}

xyz.coords <- function(x, y = NULL, z = NULL, xlab = NULL, ylab = NULL, zlab = NULL, log = NULL, recycle = FALSE,
                       setLab = TRUE) {
  parts <- if (is.null(y)) {
    impliedCoordinates3(x, xlab)
  } else if (!is.null(z)) {
    list(list(x, xlab), list(y, ylab), list(z, zlab))
  } else if (is.complex(x)) {
    c(impliedCoordinates(x, xlab), list(list(y, ylab)))
  } else if (is.complex(y)) {
    c(impliedCoordinates(y, ylab), list(list(x, xlab)))
  } else {
    list(list(seq_along(x), "Index"), list(x, ylab), list(y, zlab))
  }
  values <- lapply(parts, `[[`, 1L)
  if (length(unique(lengths(values))) > 1L) {
    if (!recycle) stop("'x', 'y' and 'z' lengths differ")
    values <- lapply(values, rep, length.out = max(lengths(values)))
  }
  labels <- if (setLab) lapply(parts, `[[`, 2L) else list(xlab, ylab, zlab)
  list(x = axisValues(values[[1L]], "x", log), y = axisValues(values[[2L]], "y", log),
    z = axisValues(values[[3L]], "z", log), xlab = labels[[1L]], ylab = labels[[2L]], zlab = labels[[3L]])
}

xyTable <- function(x, y = NULL, digits) {
  xy <- xy.coords(x, y, setLab = FALSE)[c("x", "y")]
  if (!missing(digits)) xy <- lapply(xy, signif, digits)
  xy <- lapply(xy, `[`, order(xy$x, xy$y))
  # Equal values, and equal kinds of missing value, have the same code.
  changes <- lapply(xy, function(values) diff(match(values, values)) != 0L)
  starts <- which(c(length(xy$x) > 0L, changes$x | changes$y))
  list(x = xy$x[starts], y = xy$y[starts], number = diff(c(starts, length(xy$x) + 1L)))
}

as.graphicsAnnot <- function(x) if (is.object(x) && !is.language(x)) as.character(x) else x

cm <- function(x) 2.54 * x

extendrange <- function(x, r = range(x, na.rm = TRUE), f = 0.05) {
  if (!missing(r) && length(r) != 2L) stop("'r' must be a \"range\", hence of length 2")
  r + c(-1, 1) * rep_len(f, 2L) * diff(r)
}

# The number of points of a curve before its homogeneous coordinate `w` changes sign; NA if both ends have one sign.
countPointsBeforePole <- function(w) {
  isBeyond <- sign(w) != sign(w[1L])
  if (isTRUE(isBeyond[length(w)])) which.max(isBeyond) - 1L else NA
}

trans3d <- function(x, y, z, pmat, continuous = FALSE, verbose = TRUE) {
  homogeneous <- cbind(x, y, z, 1, deparse.level = 0L) %*% pmat
  w <- homogeneous[, 4L]
  projected <- lapply(c(x = 1L, y = 2L), function(column) homogeneous[, column] / w)
  count <- if (continuous) countPointsBeforePole(w) else NA
  if (is.na(count)) return(projected)
  if (verbose) message("points cut off after point[", count, "]")
  lapply(projected, `[`, seq_len(count))
}

.axisPars <- function(usr, log = FALSE, nintLog = 5) {
  range <- tickRange(usr, log, nintLog)
  list(axp = range[1:2], n = as.integer(range[3L]))
}

axisTicks <- function(usr, log, axp = NULL, nint = 5) {
  tickPositions(if (is.null(axp)) tickRange(usr, log, nint) else axp, log, 10^usr, nint)
}

n2mfrow <- function(nr.plots, asp = 1) {
  if (asp == 1 && nr.plots <= 12) {
    return(if (nr.plots <= 3) c(nr.plots, 1) else c(ceiling(nr.plots / (2 + (nr.plots > 6))), 2 + (nr.plots > 6)))
  }
  rows <- ceiling(sqrt(nr.plots / asp))
  c(rows, ceiling(nr.plots / rows))
}

nclass.Sturges <- function(x) ceiling(log2(length(x)) + 1)

nclass.scott <- function(x) {
  width <- 3.5 * sqrt(stats::var(x)) * length(x)^(-1 / 3)
  if (width > 0) max(1, ceiling(diff(range(x)) / width)) else 1L
}

# The range between the quantiles `tail` and 1 - `tail` of `x`, per unit of probability. Where that is 0, `tail` is
# halved, down to 1/512; NULL if the range stays 0.
measureQuantileSpread <- function(x, tail) {
  limits <- stats::quantile(x, c(tail, 1 - tail), names = FALSE)
  if (limits[2L] > limits[1L]) diff(limits) / (1 - 2 * tail) else if (tail > 1 / 512) measureQuantileSpread(x, tail / 2)
}

nclass.FD <- function(x, digits = 5) {
  spread <- measureQuantileSpread(signif(x, digits), 1 / 4) %||% (3.5 * stats::sd(x))
  if (is.na(spread) || spread == 0) 1L else ceiling((max(x) - min(x)) / spread * length(x)^(1 / 3))
}

boxplot.stats <- function(x, coef = 1.5, do.conf = TRUE, do.out = TRUE) {
  if (coef < 0) stop("'coef' must not be negative")
  x <- x[!is.na(x)]
  stats <- stats::fivenum(x)
  spread <- stats[4L] - stats[2L]
  beyond <- if (coef == 0) logical(length(x)) else if (is.na(spread)) !is.finite(x) else {
    x < stats[2L] - coef * spread | x > stats[4L] + coef * spread
  }
  if (any(beyond)) stats[c(1L, 5L)] <- range(x[!beyond])
  list(stats = stats, n = length(x), conf = if (do.conf) stats[3L] + c(-1.58, 1.58) * spread / sqrt(length(x)),
    out = if (do.out && coef > 0) x[beyond] else numeric())
}

# Andrew's monotone chain. The hull is listed clockwise.
chull <- function(x, y = NULL) {
  xy <- xy.coords(x, y, recycle = TRUE, setLab = FALSE)
  x <- xy$x
  y <- xy$y
  if (!all(is.finite(x), is.finite(y))) stop("finite coordinates are needed")
  sorted <- order(x, y)
  sorted <- sorted[c(length(x) > 0L, diff(x[sorted]) != 0 | diff(y[sorted]) != 0)]
  if (length(sorted) < 2L) return(sorted)
  chain <- function(points) {
    kept <- integer(length(points))
    top <- 0L
    for (p in points) {
      while (top >= 2L) {
        a <- kept[top - 1L]
        b <- kept[top]
        if ((x[b] - x[a]) * (y[p] - y[a]) < (y[b] - y[a]) * (x[p] - x[a])) break
        top <- top - 1L
      }
      kept[top <- top + 1L] <- p
    }
    kept[seq_len(top - 1L)]
  }
  hull <- c(chain(rev(sorted)), chain(sorted))
  hull[order(atan2(y[hull] - mean(y[hull]), mean(x[hull]) - x[hull]))]
}

# The grid of `image`, `contour` and their kin, which may come as x, y and z, as z alone, or as a list.
surfaceGrid <- function(x, y, z) {
  if (is.null(z) && is.list(x)) return(surfaceGrid(x[["x"]], x[["y"]], x[["z"]]))
  if (is.null(z)) {
    if (is.null(x)) stop("no 'z' matrix specified", call. = FALSE)
    if (is.null(dim(x))) stop("argument must be matrix-like", call. = FALSE)
    return(surfaceGrid(NULL, y, x))
  }
  if (is.list(x)) return(surfaceGrid(x[["x"]], x[["y"]], z))
  if (is.null(x)) x <- seq.int(0, 1, length.out = NROW(z))
  if (is.null(y)) y <- seq.int(0, 1, length.out = NCOL(z))
  if (!all(is.finite(x), is.finite(y))) stop("'x' and 'y' values must be finite and non-missing", call. = FALSE)
  if (any(diff(x) <= 0, diff(y) <= 0)) {
    stop(simpleError("increasing 'x' and 'y' values expected", sys.call(sys.parent())))
  }
  list(x = x, y = y, z = z)
}

checkContourGrid <- function(grid) {
  if (!is.matrix(grid$z) || any(dim(grid$z) <= 1L)) stop("no proper 'z' matrix specified", call. = FALSE)
  if (any(dim(grid$z) != lengths(grid[1:2]))) stop("dimensions of 'x', 'y' and 'z' do not match", call. = FALSE)
  grid
}

contourLines <- function(x = seq(0, 1, length.out = nrow(z)), y = seq(0, 1, length.out = ncol(z)), z, nlevels = 10,
                         levels = pretty(range(z, na.rm = TRUE), nlevels)) {
  grid <- checkContourGrid(surfaceGrid(if (!missing(x)) x, if (!missing(y)) y, if (!missing(z)) z))
  z <- grid$z
  invisible(traceContours(grid$x, grid$y, z, levels))
}
