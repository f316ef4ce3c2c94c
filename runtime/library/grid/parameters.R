# Graphical parameters, justification and arrow heads.

.gpar.names <- c("fill", "col", "lty", "lwd", "cex", "fontsize", "lineheight", "font", "fontfamily", "alpha", "lineend",
  "linejoin", "linemitre", "lex", "fontface")

fontFaces <- c(plain = 1L, bold = 2L, italic = 3L, oblique = 3L, bold.italic = 4L, symbol = 5L, cyrillic = 5L,
  cyrillic.oblique = 6L, EUC = 7L)

gpar <- function(...) {
  settings <- list(...)
  if (length(settings) > 0L) settings <- validGP(settings)
  oldClass(settings) <- "gpar"
  settings
}

is.gpar <- function(x) inherits(x, "gpar")

convertFontFace <- function(face) {
  if (is.numeric(face)) return(as.integer(face))
  codes <- fontFaces[as.character(face)]
  if (anyNA(codes)) stop("invalid fontface ", face[is.na(codes)][1L], call. = FALSE)
  codes
}

convertPatternList <- function(fill) {
  if (!is.list(fill) || inherits(fill, "GridPattern")) return(fill)
  if (!all(vapply(fill, inherits, NA, "GridPattern"))) {
    stop("'fill' gpar list components must all be patterns", call. = FALSE)
  }
  structure(fill, class = "GridPatternList")
}

# Checks and coerces the named list `gpars`, and drops its `NULL` settings.
validGP <- function(gpars) {
  settingNames <- names(gpars)
  isKept <- rep_len(TRUE, length(gpars))
  for (index in which(settingNames %in% .gpar.names)) {
    name <- settingNames[index]
    value <- gpars[[index]]
    if (length(value) == 0L) {
      if (!is.null(value)) stop(sprintf("'gpar' element '%s' must not be length 0", name))
      isKept[index] <- FALSE
      next
    }
    value <- switch(name, lwd = , cex = , fontsize = , lineheight = , alpha = , linemitre = , lex = as.numeric(value),
      font = as.integer(value), fontface = convertFontFace(value), fontfamily = as.character(value),
      fill = convertPatternList(value), value)
    isInvalid <- switch(name, alpha = any(value < 0 | value > 1, na.rm = TRUE),
      linemitre = any(value < 1, na.rm = TRUE), FALSE)
    if (isInvalid) stop(sprintf("invalid '%s' value", name))
    if (name %in% c("fontsize", "lineheight", "fontfamily") && anyNA(value) && !all(is.na(value))) {
      stop(sprintf("mixture of missing and non-missing values for %s", name))
    }
    gpars[[index]] <- value
  }
  if (any(settingNames == "gamma")) warning("'gamma' 'gpar' element is defunct")
  gpars <- gpars[isKept & !seq_along(gpars) %in% which(settingNames == "gamma")]
  face <- gpars[["fontface"]]
  if (is.null(face)) return(gpars)
  if (!is.null(gpars[["font"]])) stop("must specify only one of 'font' and 'fontface'")
  c(gpars[names(gpars) != "fontface"], list(font = face))
}

print.gpar <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

`[.gpar` <- function(x, index, ...) {
  if (length(x) == 0L) return(x)
  settings <- unclass(x)
  isPattern <- vapply(settings, inherits, NA, "GridPattern")
  count <- max(1L, lengths(settings[!isPattern]))
  settings[!isPattern] <- lapply(settings[!isPattern], function(value) {
    if (is.list(value)) convertPatternList(rep_len(unclass(value), count)[index])
    else rep(value, length.out = count)[index]
  })
  structure(settings, class = "gpar")
}

get.gpar <- function(names = NULL) {
  settings <- getParameters()
  if (is.null(names)) return(settings)
  if (!is.character(names) || !all(names %in% .gpar.names)) stop("must specify only valid 'gpar' names")
  structure(unclass(settings)[names], class = "gpar")
}

set.gpar <- function(gp, grob = NULL) {
  if (!is.gpar(gp)) stop("argument must be a 'gpar' object")
  invisible(setParameters(gp))
}

horizontalJustifications <- c(left = 0, right = 1, centre = 0.5, center = 0.5)
verticalJustifications <- c(bottom = 0, top = 1, centre = 0.5, center = 0.5)

valid.just <- function(just) {
  if (!is.character(just)) return(if (length(just) >= 2L) as.numeric(just) else c(as.numeric(just), 0.5, 0.5)[1:2])
  if (length(just) < 2L) {
    return(switch(c(just, "centre")[1L], centre = , center = c(0.5, 0.5), left = c(0, 0.5), right = c(1, 0.5),
      bottom = c(0.5, 0), top = c(0.5, 1), stop("invalid justification")))
  }
  values <- c(horizontalJustifications[just[1L]], verticalJustifications[just[2L]], use.names = FALSE)
  if (anyNA(values)) stop(sprintf("invalid %s justification", if (is.na(values[1L])) "horizontal" else "vertical"))
  values
}

resolveHJust <- function(just, hjust) if (length(hjust) > 0L) hjust else valid.just(just)[1L]

resolveVJust <- function(just, vjust) if (length(vjust) > 0L) vjust else valid.just(just)[2L]

arrow <- function(angle = 30, length = unit(0.25, "inches"), ends = "last", type = "open") {
  if (!is.unit(length)) stop("'length' must be a 'unit' object")
  codes <- list(ends = match(ends, c("first", "last", "both")), type = match(type, c("open", "closed")))
  if (any(lengths(codes) == 0L) || anyNA(codes, recursive = TRUE)) stop("invalid 'ends' or 'type' argument")
  structure(c(list(angle = as.numeric(angle), length = length), codes), class = "arrow")
}

length.arrow <- function(x) max(vapply(unclass(x), length, 0L))

`[.arrow` <- function(x, index, ...) {
  count <- length(x)
  structure(lapply(unclass(x), function(field) rep(field, length.out = count)[index]), class = "arrow")
}

rep.arrow <- function(x, ...) x[rep(seq_len(length(x)), ...)]

str.arrow <- function(object, ...) {
  cat("\"arrow\" (pkg {grid}) object:\nClass 'arrow'  hidden list of 4\n")
  utils::str(unclass(object), no.list = TRUE, ...)
}
