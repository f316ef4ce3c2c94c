# Conversions between colour spaces, by way of CIE XYZ. The formulas are those published by Bruce Lindbloom.

whitePoints <- list(A = c(0.44757, 0.40745), B = c(0.34842, 0.35161), C = c(0.31006, 0.31616),
  D50 = c(0.34574, 0.35867), D55 = c(0.33250, 0.34761), D65 = c(0.3137, 0.3291), E = c(1, 1) / 3)

# XYZ with luminance 1, from a chromaticity or the name of a standard white.
tristimulus <- function(xy) {
  if (is.character(xy)) xy <- whitePoints[[match.arg(xy, names(whitePoints))]]
  c(xy[1L] / xy[2L], 1, (1 - xy[1L] - xy[2L]) / xy[2L])
}

colorRows <- function(color) if (is.null(nrow(color))) matrix(color, nrow = 1L) else as.matrix(color)

colorConverter <- function(toXYZ, fromXYZ, name, white = NULL, vectorized = FALSE) {
  byRow <- function(convert) {
    if (vectorized) return(convert)
    function(color, white) {
      color <- colorRows(color)
      do.call(rbind, lapply(seq_len(nrow(color)), function(i) drop(convert(color[i, ], white))))
    }
  }
  structure(list(toXYZ = byRow(toXYZ), fromXYZ = byRow(fromXYZ), name = name, white = white, reference.white = white),
    class = "colorConverter")
}

make.rgb <- function(red, green, blue, name = NULL, white = "D65", gamma = 2.2) {
  primaries <- rbind(tristimulus(red), tristimulus(green), tristimulus(blue))
  mixing <- drop(tristimulus(white) %*% solve(primaries)) * primaries
  if (is.numeric(gamma) && length(gamma) == 1L) {
    linear <- function(x) sign(x) * abs(x)^gamma
    encoded <- function(x) sign(x) * abs(x)^(1 / gamma)
  } else if (identical(gamma, "sRGB")) {
    linear <- function(x) ifelse(x < 0.04045, x / 12.92, (abs(x + 0.055) / 1.055)^2.4)
    encoded <- function(x) ifelse(x <= 0.0031308, 12.92 * x, 1.055 * abs(x)^(1 / 2.4) - 0.055)
  } else stop("'gamma' must be a scalar or 'sRGB'")
  converter <- colorConverter(function(rgb, ...) linear(rgb) %*% mixing,
    function(xyz, ...) encoded(xyz %*% solve(mixing)), if (is.null(name)) deparse(sys.call())[1L] else name, white,
      vectorized = TRUE)
  structure(c(converter, list(gamma = gamma)), class = c("RGBcolorConverter", "colorConverter"))
}

print.colorConverter <- function(x, ...) {
  cat("Color space converter: ", x$name, "\n", sep = "")
  if (!is.null(x$reference.white)) cat("Reference white: ", x$reference.white, "\n", sep = "")
  invisible(x)
}

print.RGBcolorConverter <- function(x, ...) {
  print.colorConverter(x, ...)
  if (!is.null(x$gamma)) cat("display gamma = ", x$gamma, "\n", sep = "")
  invisible(x)
}

# The CIE's lightness curve and its inverse.
lightness <- function(x) ifelse(x <= 216 / 24389, (24389 / 27 * x + 16) / 116, abs(x)^(1 / 3))

fromLightness <- function(f) ifelse(f^3 <= 216 / 24389, (116 * f - 16) * 27 / 24389, f^3)

labFromXYZ <- function(XYZ, white) {
  f <- lightness(colorRows(XYZ) / rep(white, each = length(XYZ) / 3))
  cbind(L = 116 * f[, 2L] - 16, a = 500 * (f[, 1L] - f[, 2L]), b = 200 * (f[, 2L] - f[, 3L]))
}

labToXYZ <- function(Lab, white) {
  Lab <- colorRows(Lab)
  f <- (Lab[, 1L] + 16) / 116
  fromLightness(cbind(X = f + Lab[, 2L] / 500, Y = f, Z = f - Lab[, 3L] / 200)) * rep(white, each = nrow(Lab))
}

uvChromaticity <- function(XYZ) {
  total <- drop(XYZ %*% c(1, 15, 3))
  list(u = ifelse(total == 0, 1, 4 * XYZ[, 1L] / total), v = ifelse(total == 0, 1, 9 * XYZ[, 2L] / total))
}

luvFromXYZ <- function(XYZ, white) {
  XYZ <- colorRows(XYZ)
  own <- uvChromaticity(XYZ)
  neutral <- uvChromaticity(colorRows(white))
  L <- 116 * lightness(XYZ[, 2L] / white[2L]) - 16
  cbind(L = L, u = 13 * L * (own$u - neutral$u), v = 13 * L * (own$v - neutral$v))
}

luvToXYZ <- function(Luv, white) {
  Luv <- colorRows(Luv)
  neutral <- uvChromaticity(colorRows(white))
  u <- Luv[, 2L] / (13 * Luv[, 1L]) + neutral$u
  v <- Luv[, 3L] / (13 * Luv[, 1L]) + neutral$v
  Y <- white[2L] * fromLightness((Luv[, 1L] + 16) / 116)
  XYZ <- cbind(X = Y * 9 * u / (4 * v), Y = Y, Z = Y * (12 - 3 * u - 20 * v) / (4 * v))
  XYZ[which(Luv[, 1L] == 0), ] <- 0
  XYZ
}

colorspaces <- list(
  XYZ = colorConverter(function(x, w) x, function(x, w) x, "XYZ", vectorized = TRUE),
  "Apple RGB" = make.rgb(c(0.625, 0.34), c(0.28, 0.595), c(0.155, 0.07), "Apple RGB", gamma = 1.8),
  sRGB = make.rgb(c(0.64, 0.33), c(0.3, 0.6), c(0.15, 0.06), "sRGB", gamma = "sRGB"),
  "CIE RGB" = make.rgb(c(0.735, 0.265), c(0.274, 0.717), c(0.167, 0.009), "CIE RGB", white = "E"),
  Lab = colorConverter(labToXYZ, labFromXYZ, "Lab", vectorized = TRUE),
  Luv = colorConverter(luvToXYZ, luvFromXYZ, "Luv", vectorized = TRUE)
)

# Chromatic adaptation from one white to another.
adaptWhite <- function(XYZ, from, to) {
  cones <- matrix(c(0.40024, 0.7076, -0.08081, -0.2263, 1.16532, 0.0457, 0, 0, 0.91822), 3L)
  XYZ %*% cones %*% diag(drop((to %*% cones) / (from %*% cones))) %*% solve(cones)
}

convertColor <- function(color, from, to, from.ref.white = NULL, to.ref.white = NULL, scale.in = 1, scale.out = 1,
                         clip = TRUE) {
  converter <- function(space, what) {
    if (is.character(space)) space <- colorspaces[[match.arg(space, names(colorspaces))]]
    if (!inherits(space, "colorConverter")) {
      stop(sprintf("'%s' must be a \"colorConverter\" object or a character string", what))
    }
    space
  }
  whiteOf <- function(space, given, what) {
    if (is.null(given) || is.null(space$white)) return(c(given, space$white))
    if (!identical(given, space$white)) stop(sprintf("'%s' disagrees with definition of %s", what, space$name))
    given
  }
  from <- converter(from, "from")
  to <- converter(to, "to")
  whites <- list(whiteOf(from, from.ref.white, "from.ref.white"), whiteOf(to, to.ref.white, "to.ref.white"))
  whites <- lapply(list(whites, rev(whites)), function(pair) tristimulus(c(pair[lengths(pair) > 0L], "D65")[[1L]]))
  color <- colorRows(color)
  XYZ <- from$toXYZ(if (is.null(scale.in)) color else color / scale.in, whites[[1L]])
  if (any(whites[[1L]] != whites[[2L]])) {
    if (is.null(from.ref.white) || is.null(to.ref.white)) warning("color spaces use different reference whites")
    XYZ <- adaptWhite(XYZ, whites[[1L]], whites[[2L]])
  }
  result <- colorRows(to$fromXYZ(XYZ, whites[[2L]]))
  if (is.null(rownames(color))) rownames(result) <- NULL
  if (inherits(to, "RGBcolorConverter")) {
    result <- round(result, 5L)
    if (is.na(clip)) result[result < 0 | result > 1] <- NaN else if (clip) result <- pmax(pmin(result, 1), 0)
  }
  if (is.null(scale.out)) result else result * scale.out
}
