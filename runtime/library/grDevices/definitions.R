# Descriptions of patterns, clipping paths and masks for `.setPattern`, `.setClipPath` and `.setMask`.

matchCode <- function(x, choices, message) {
  index <- match(x, choices)
  if (length(index) != 1L || is.na(index)) stop(message, call. = FALSE)
  index
}

.opIndex <- function(x) {
  matchCode(x, c("clear", "source", "over", "in", "out", "atop", "dest", "dest.over", "dest.in", "dest.out",
    "dest.atop", "xor", "add", "saturate", "multiply", "screen", "overlay", "darken", "lighten", "color.dodge",
    "color.burn", "hard.light", "soft.light", "difference", "exclusion"), "Invalid compositing operator")
}

.ruleIndex <- function(x) matchCode(x, c("winding", "evenodd"), "Invalid fill rule")

describePattern <- function(type, fields, extend) {
  extend <- matchCode(extend, c("pad", "repeat", "reflect", "none"), "Invalid 'extend' mode")
  structure(c(list(type = type), fields, list(extend = extend)), class = c(type, "Pattern"))
}

describeGradient <- function(type, geometry, colours, stops, extend) {
  count <- max(length(colours), length(stops))
  channels <- col2rgb(rep_len(colours, count), alpha = TRUE)
  codes <- colorCodes(channels[1L, ], channels[2L, ], channels[3L, ], channels[4L, ])
  describePattern(type, c(lapply(geometry, as.numeric), list(stops = rep_len(as.numeric(stops), count),
    colours = codes)), extend)
}

.linearGradientPattern <- function(colours = c("black", "white"), stops = seq(0, 1, length.out = length(colours)),
                                   x1 = 0, y1 = 0, x2 = 1, y2 = 1, extend = "pad") {
  describeGradient(1L, list(x1 = x1, y1 = y1, x2 = x2, y2 = y2), colours, stops, extend)
}

.radialGradientPattern <- function(colours = c("black", "white"), stops = seq(0, 1, length.out = length(colours)),
                                   cx1 = 0, cy1 = 0, r1 = 0, cx2 = 1, cy2 = 1, r2 = 0.5, extend = "pad") {
  describeGradient(2L, list(cx1 = cx1, cy1 = cy1, r1 = r1, cx2 = cx2, cy2 = cy2, r2 = r2), colours, stops, extend)
}

.tilingPattern <- function(fun, x, y, width, height, extend) {
  describePattern(3L, c(list(f = fun), lapply(list(x = x, y = y, width = width, height = height), as.numeric)), extend)
}

.clipPath <- function(fun, rule) structure(fun, rule = .ruleIndex(rule))

.mask <- function(fun, type) structure(fun, type = matchCode(type, c("alpha", "luminance"), "Invalid mask type"))

# The function that a device written in C calls to have a definition drawn.
createCallback <- function(reference) {
  force(reference)
  function() runCallback(reference)
}
