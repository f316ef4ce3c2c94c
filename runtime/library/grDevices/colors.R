# Colour specifications and the conversions between them.

colors <- function(distinct = FALSE) {
  names <- colorNames()
  if (distinct) names[!duplicated(t(col2rgb(names)))] else names
}

colours <- colors

col2rgb <- function(col, alpha = FALSE) {
  if (is.factor(col)) col <- structure(as.character(col), names = names(col))
  if (any(as.character(col) %in% "0")) stop("numerical color values must be positive", domain = NA)
  channels <- matrix(colorChannels(col), 4L, dimnames = list(c("red", "green", "blue", "alpha"), names(col)))
  if (alpha) channels else channels[1:3, , drop = FALSE]
}

# Intensities from 0 to `most` as whole numbers from 0 to 255.
intensityBytes <- function(x, what = "color intensity", most = 1) {
  whole <- most == 255
  x <- if (whole) as.integer(x) else as.double(x) / most
  wrong <- is.na(x) | x < 0 | x > if (whole) 255 else 1
  if (any(wrong)) {
    text <- sprintf("%s %g, not in %s", what, as.double(x[wrong][1L]), if (whole) "0:255" else "[0,1]")
    stop(simpleError(text, sys.call(sys.parent())))
  }
  if (whole) x else floor(255 * x + 0.5)
}

alphaBytes <- function(alpha) if (!missing(alpha) && !is.null(alpha)) intensityBytes(alpha, "alpha level")

rgb <- function(red, green, blue, alpha, names = NULL, maxColorValue = 1) {
  if (missing(green) && missing(blue) && (is.matrix(red) || is.data.frame(red))) {
    red <- data.matrix(red)
    if (ncol(red) < 3L) stop("at least 3 columns needed")
    blue <- red[, 3L]
    green <- red[, 2L]
    red <- red[, 1L]
  }
  if (!is.finite(maxColorValue) || maxColorValue == 0) stop("invalid value of 'maxColorValue'")
  codes <- colorCodes(intensityBytes(red, most = maxColorValue), intensityBytes(green, most = maxColorValue),
    intensityBytes(blue, most = maxColorValue),
    if (!missing(alpha) && !is.null(alpha)) intensityBytes(alpha, "alpha level", maxColorValue))
  if (!is.null(names)) names(codes) <- names
  codes
}

gray <- function(level, alpha) {
  if (anyNA(level) || any(level < 0 | level > 1)) stop("invalid gray level, must be in [0,1].")
  byte <- intensityBytes(level)
  colorCodes(byte, byte, byte, alphaBytes(alpha))
}

grey <- gray

# The length that recycling gives.
commonLength <- function(...) if (all(lengths(list(...)) > 0L)) max(lengths(list(...))) else 0L

hsv <- function(h = 1, s = 1, v = 1, alpha) {
  given <- c(h, s, v, if (!missing(alpha)) alpha)
  if (anyNA(given) || any(given < 0 | given > 1)) stop("invalid hsv color")
  n <- commonLength(h, s, v)
  sixths <- rep_len(h, n) * 6
  s <- rep_len(s, n)
  v <- rep_len(v, n)
  within <- sixths - floor(sixths)
  levels <- cbind(v, v * (1 - s * within), v * (1 - s), v * (1 - s), v * (1 - s * (1 - within)), v)
  channel <- function(offset) intensityBytes(levels[cbind(seq_len(n), (floor(sixths) - offset) %% 6 + 1)])
  colorCodes(channel(0), channel(2), channel(4), alphaBytes(alpha))
}

hcl <- function(h = 0, c = 35, l = 85, alpha, fixup = TRUE) {
  opacity <- if (!missing(alpha) && !is.null(alpha)) alphaBytes(replace(alpha, is.na(alpha), 1))
  n <- commonLength(h, c, l, if (is.null(opacity)) 1 else opacity)
  angle <- rep_len(h, n) * pi / 180
  chroma <- rep_len(c, n)
  l <- rep_len(l, n)
  if (any(l < 0 | l > 100 + 1e-8 | chroma < 0, na.rm = TRUE)) stop("invalid hcl color")
  # From polar CIE-LUV, through XYZ with a D65 white, to sRGB.
  y <- ifelse(l > 7.999592, ((l + 16) / 116)^3, l / 903.3)
  u <- chroma * cos(angle) / (13 * l) + 0.1978398
  v <- chroma * sin(angle) / (13 * l) + 0.4683363
  x <- 9 * y * u / (4 * v)
  z <- -x / 3 - 5 * y + 3 * y / v
  linear <- cbind(3.240479 * x - 1.537150 * y - 0.498535 * z, -0.969256 * x + 1.875992 * y + 0.041556 * z,
    0.055648 * x - 0.204043 * y + 1.057311 * z)
  linear[is.na(linear)] <- 0
  bytes <- trunc(255 * ifelse(linear > 0.00304, 1.055 * abs(linear)^(1 / 2.4) - 0.055, 12.92 * linear) + 0.5)
  kept <- matrix(pmin(pmax(bytes, 0), 255), n, 3L)
  codes <- colorCodes(kept[, 1L], kept[, 2L], kept[, 3L], opacity)
  codes[!is.finite(angle + chroma + l) | !fixup & rowSums(kept != bytes) > 0] <- NA
  codes
}

rgb2hsv <- function(r, g = NULL, b = NULL, maxColorValue = 255) {
  x <- if (is.null(g) && is.null(b)) as.matrix(r) else rbind(r, g, b)
  if (!is.numeric(x)) stop("rgb matrix must be numeric")
  if (nrow(x) != 3L) stop("rgb matrix must have 3 rows")
  x <- x / maxColorValue
  if (any(x < 0 | x > 1)) stop("rgb values must be in [0, maxColorValue]")
  value <- pmax(x[1L, ], x[2L, ], x[3L, ])
  spread <- value - pmin(x[1L, ], x[2L, ], x[3L, ])
  sixths <- ifelse(x[1L, ] == value, (x[2L, ] - x[3L, ]) / spread,
    ifelse(x[2L, ] == value, 2 + (x[3L, ] - x[1L, ]) / spread, 4 + (x[1L, ] - x[2L, ]) / spread))
  hue <- ifelse(spread == 0, 0, sixths / 6 + (sixths < 0))
  matrix(rbind(hue, ifelse(value == 0, 0, spread / value), value), 3L, dimnames = list(c("h", "s", "v"), colnames(x)))
}

adjustcolor <- function(col, alpha.f = 1, red.f = 1, green.f = 1, blue.f = 1, offset = c(0, 0, 0, 0),
                        transform = diag(c(red.f, green.f, blue.f, alpha.f))) {
  stopifnot(length(offset) %% 4L == 0L, !is.null(dim(transform)), dim(transform) == c(4L, 4L))
  channels <- transform %*% (col2rgb(col, alpha = TRUE) / 255) + offset
  channels[] <- pmin(1, pmax(0, channels))
  rgb(channels[1L, ], channels[2L, ], channels[3L, ], channels[4L, ])
}

colorRamp <- function(colors, bias = 1, space = c("rgb", "Lab"), interpolate = c("linear", "spline"), alpha = FALSE) {
  if (bias <= 0) stop("'bias' must be positive")
  space <- match.arg(space)
  through <- if (match.arg(interpolate) == "linear") stats::approxfun else stats::splinefun
  if (space == "Lab" && alpha) stop("'alpha' must be false if 'space' is specified")
  stops <- t(col2rgb(if (length(colors) == 1L) rep(colors, 2L) else colors, alpha = alpha)) / 255
  if (space == "Lab") stops <- convertColor(stops, from = "sRGB", to = "Lab")
  positions <- seq.int(0, 1, length.out = nrow(stops))^bias
  channels <- lapply(seq_len(ncol(stops)), function(j) through(positions, stops[, j]))
  function(x) {
    mixed <- matrix(unlist(lapply(channels, function(channel) channel(x))), length(x), length(channels))
    if (space == "Lab") mixed <- convertColor(mixed, from = "Lab", to = "sRGB")
    pmax(pmin(mixed, 1), 0) * 255
  }
}

colorRampPalette <- function(colors, ...) {
  ramp <- colorRamp(colors, ...)
  function(n) {
    x <- ramp(seq.int(0, 1, length.out = n))
    rgb(x[, 1L], x[, 2L], x[, 3L], if (ncol(x) == 4L) x[, 4L], maxColorValue = 255)
  }
}

densCols <- function(x, y = NULL, nbin = 128, bandwidth, colramp = colorRampPalette(blues9[-(1:3)])) {
  xy <- xy.coords(x, y, setLab = FALSE)
  kept <- is.finite(xy$x) & is.finite(xy$y)
  map <- smoothedDensity(xy$x[kept], xy$y[kept], nbin, bandwidth)
  nearest <- function(values, grid) findInterval(values, (grid[-1L] + grid[-length(grid)]) / 2) + 1L
  heights <- map$z[cbind(nearest(xy$x[kept], map$x), nearest(xy$y[kept], map$y))]
  replace(rep(NA_character_, length(kept)), kept, colramp(sum(kept))[cut(heights, sum(kept), labels = FALSE)])
}

# A Gaussian kernel estimate on a grid, from linearly binned counts (Wand 1994).
smoothedDensity <- function(x, y, nbin, bandwidth, limits = NULL) {
  if (!is.numeric(nbin) || !length(nbin) %in% 1:2) stop("'nbin' must be numeric of length 1 or 2")
  if (missing(bandwidth)) {
    bandwidth <- vapply(list(x, y), function(v) diff(stats::quantile(v, c(0.05, 0.95), names = FALSE)) / 25, 0)
    bandwidth[bandwidth == 0] <- 1
  }
  if (!is.numeric(bandwidth) || any(bandwidth <= 0)) stop("'bandwidth' must be numeric and positive")
  sides <- Map(function(values, size, width, ends) {
    if (is.null(ends)) ends <- range(values) + c(-1.5, 1.5) * width
    grid <- seq.int(ends[1L], ends[2L], length.out = size)
    position <- (values - ends[1L]) / (grid[2L] - grid[1L])
    cell <- pmin(floor(position), size - 2)
    list(grid = grid, cell = cell, rest = position - cell, kernel = stats::dnorm(outer(grid, grid, "-"), sd = width))
  }, list(x, y), rep_len(nbin, 2L), rep_len(bandwidth, 2L), if (is.null(limits)) list(NULL, NULL) else limits)
  across <- sides[[1L]]
  up <- sides[[2L]]
  counts <- matrix(0, length(across$grid), length(up$grid))
  corner <- 1 + across$cell + nrow(counts) * up$cell
  shares <- c((1 - across$rest) * (1 - up$rest), across$rest * (1 - up$rest), (1 - across$rest) * up$rest,
    across$rest * up$rest)
  cells <- c(corner, corner + 1, corner + nrow(counts), corner + nrow(counts) + 1)
  counts[sort(unique(cells))] <- rowsum(shares, cells)
  list(x = across$grid, y = up$grid, z = across$kernel %*% counts %*% up$kernel / length(x))
}
