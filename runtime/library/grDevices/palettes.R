# The current palette, and functions that make palettes.

blues9 <- c("#F7FBFF", "#DEEBF7", "#C6DBEF", "#9ECAE1", "#6BAED6", "#4292C6", "#2171B5", "#08519C", "#08306B")

listedPalettes <- local({
  rows <- paletteTable("palettes")
  entries <- lapply(rows, function(row) {
    structure(sub(".*=", "", row[-1L]), names = if (grepl("=", row[2L], fixed = TRUE)) sub("=.*", "", row[-1L]))
  })
  structure(entries, names = vapply(rows, `[`, "", 1L))
})

hclTrajectories <- local({
  rows <- paletteTable("hcl_palettes")
  entries <- lapply(rows[-1L], function(row) {
    numbers <- as.numeric(replace(row, row == "NA", NA)[-(1:2)])
    structure(c(list(row[2L]), as.list(numbers)), names = rows[[1L]][-1L])
  })
  structure(entries, names = vapply(rows[-1L], `[`, "", 1L))
})

# The position of a palette's name, whatever its case, spaces and punctuation.
matchPalette <- function(name, names) {
  plain <- function(x) tolower(gsub("[-, _.]", "", x))
  found <- charmatch(plain(name), plain(names))
  if (is.na(found)) stop(simpleError("'palette' does not match any given palette", sys.call(sys.parent())))
  if (found < 1L) stop(simpleError("'palette' is ambiguous", sys.call(sys.parent())))
  found
}

palette <- function(value) {
  old <- paletteColors()
  if (missing(value) || !length(value)) return(old)
  if (!is.character(value)) stop("invalid argument type")
  if (length(value) == 1L && tolower(value) != "default") {
    found <- tryCatch(matchPalette(value, palette.pals()), error = function(e) NULL)
    if (is.null(found)) stop("unknown palette (need >= 2 colors)")
    value <- listedPalettes[[found]]
  }
  setPalette(if (length(value) > 1L) value)
  invisible(old)
}

palette.pals <- function() names(listedPalettes)

palette.colors <- function(n = NULL, palette = "Okabe-Ito", alpha, recycle = FALSE, names = FALSE) {
  found <- matchPalette(palette, palette.pals())
  colors <- listedPalettes[[found]]
  n <- if (is.null(n)) length(colors) else as.integer(n[1L])
  if (n > length(colors) && !recycle) {
    warning(sprintf("'n' set to %s, the maximum available for %s palette", length(colors), palette.pals()[found]))
    n <- length(colors)
  }
  colors <- colors[rep_len(seq_along(colors), n)]
  if (!missing(alpha) && !is.null(alpha)) withOpacity(unname(colors), alpha) else if (names) colors else unname(colors)
}

withOpacity <- function(codes, alpha) {
  opacity <- sprintf("%02X", as.integer(round(pmin(pmax(alpha, 0), 1) * 255 + 1e-4)))
  ifelse(is.na(codes), NA_character_, paste0(codes, opacity))
}

inOrder <- function(colors, reversed) if (reversed) rev(colors) else colors

evenly <- function(from, to, n) seq.int(from, to, length.out = n)

rainbow <- function(n, s = 1, v = 1, start = 0, end = max(1, n - 1) / n, alpha, rev = FALSE) {
  n <- as.integer(n[1L])
  if (n <= 0L) return(character())
  arc <- c(start, end)
  if (anyDuplicated(arc) || max(abs(arc - 0.5)) > 0.5) stop("'start' and 'end' must be distinct and in [0, 1].")
  hues <- evenly(arc[1L], arc[2L] + is.unsorted(arc), n) %% 1
  inOrder(hsv(hues, s, v, if (!missing(alpha) && !is.null(alpha)) rep_len(alpha, n)), rev)
}

heat.colors <- function(n, alpha, rev = FALSE) {
  if ((n <- as.integer(n[1L])) < 1L) return(character())
  pale <- n %/% 4L
  saturation <- c(rep(1, n - pale), if (pale) evenly(1 - 1 / (2 * pale), 1 / (2 * pale), pale))
  inOrder(hsv(c(evenly(0, 1 / 6, n - pale), rep(1 / 6, pale)), saturation, 1, alpha), rev)
}

terrain.colors <- function(n, alpha, rev = FALSE) {
  if ((n <- as.integer(n[1L])) < 1L) return(character())
  low <- n %/% 2L
  through <- function(start, middle, end) c(evenly(start, middle, low), evenly(middle, end, n - low + 1L)[-1L])
  inOrder(hsv(through(4 / 12, 2 / 12, 0), through(1, 1, 0), through(0.65, 0.9, 0.95), alpha), rev)
}

topo.colors <- function(n, alpha, rev = FALSE) {
  if ((n <- as.integer(n[1L])) < 1L) return(character())
  land <- n %/% 3L
  hue <- c(evenly(43 / 60, 31 / 60, n - 2L * land), evenly(23 / 60, 11 / 60, land), evenly(10 / 60, 6 / 60, land))
  inOrder(hsv(hue, c(rep(1, n - land), evenly(1, 0.3, land)), 1, alpha), rev)
}

cm.colors <- function(n, alpha, rev = FALSE) {
  if ((n <- as.integer(n[1L])) < 1L) return(character())
  magenta <- n %/% 2L
  saturation <- c(evenly(0.5, if (n %% 2L) 0 else 0.5 / magenta, n - magenta), evenly(0, 0.5, magenta + 1L)[-1L])
  inOrder(hsv(rep(c(6, 10) / 12, c(n - magenta, magenta)), saturation, 1, alpha), rev)
}

gray.colors <- function(n, start = 0.3, end = 0.9, gamma = 2.2, alpha, rev = FALSE) {
  inOrder(gray(evenly(start^gamma, end^gamma, n)^(1 / gamma), alpha), rev)
}

grey.colors <- gray.colors

hcl.pals <- function(type = NULL) {
  if (is.null(type)) return(names(hclTrajectories))
  types <- vapply(hclTrajectories, `[[`, "", "type")
  names(types)[types == match.arg(tolower(type), unique(types))]
}

# Colours along a path through HCL space, from intensity 1 at `far` to 0 at `near`, as Zeileis et al. (2020) define it.
# Both ends give hue, chroma and luminance. With `peak`, chroma rises to that value on the way.
hclPath <- function(intensity, far, near, powers, peak, fixup) {
  between <- function(i, k) near[k] - (near[k] - far[k]) * i
  strength <- intensity^powers[1L]
  turn <- 1 / (1 + abs(peak - far[2L]) / abs(peak - near[2L]))
  chroma <- if (is.na(turn) || turn <= 0 || turn >= 1) between(strength, 2L) else {
    ifelse(strength <= turn, near[2L] - (near[2L] - peak) * strength / turn,
      peak - (peak - far[2L]) * abs((strength - turn) / (1 - turn)))
  }
  hcl(between(intensity, 1L), pmax(chroma, 0), between(intensity^powers[2L], 3L), fixup = fixup)
}

hcl.colors <- function(n, palette = "viridis", alpha = NULL, rev = FALSE, fixup = TRUE) {
  if ((n <- as.integer(n[1L])) < 1L) return(character())
  p <- hclTrajectories[[matchPalette(palette, hcl.pals())]]
  known <- function(...) c(...)[!is.na(c(...))][1L]
  firstArm <- function(intensity, hue, chroma) {
    hclPath(intensity, c(p$h1, p$c1, p$l1), c(hue, chroma, p$l2), c(p$p1, known(p$p2, p$p1)), p$cmax1, fixup)
  }
  inwards <- if (n == 1L) 0 else pmax(0, seq.int(1, by = -2 / (n - 1), length.out = ceiling(n / 2)))
  joined <- function(left, right) c(left[seq_len(n %/% 2L)], base::rev(right))
  colors <- switch(p$type,
    qualitative = hcl(evenly(p$h1, known(p$h2, p$h1 + 360 * (n - 1) / n), n), p$c1, p$l1, fixup = fixup),
    sequential = firstArm(evenly(1, 0, n), known(p$h2, p$h1), known(p$c2, 0)),
    diverging = joined(firstArm(inwards, p$h1, 0),
      hclPath(inwards, c(p$h2, p$c1, p$l1), c(p$h2, 0, p$l2), c(p$p1, known(p$p2, p$p1)), p$cmax1, fixup)),
    divergingx = joined(firstArm(inwards, known(p$h2, p$h1), known(p$c2, 0)),
      hclPath(inwards, c(p$h3, known(p$c3, p$c1), known(p$l3, p$l1)), c(known(p$h2, p$h3), known(p$c2, 0), p$l2),
        c(known(p$p3, p$p1), known(p$p4, p$p2, p$p1)), p$cmax2, fixup))
  )
  inOrder(if (is.null(alpha)) colors else withOpacity(colors, alpha), rev)
}
