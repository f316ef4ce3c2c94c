# The options and fonts of the screen devices. rinst has none, but profiles and packages set these.

screenDefaults <- list(
  X11 = list(display = "", width = NA_real_, height = NA_real_, pointsize = 12, bg = "transparent", canvas = "white",
    gamma = 1, colortype = "true", maxcubesize = 256,
    fonts = c("-adobe-helvetica-%s-%s-*-*-%d-*-*-*-*-*-*-*", "-adobe-symbol-medium-r-*-*-%d-*-*-*-*-*-*-*"),
    family = "sans", symbolfamily = "default", xpos = NA_integer_, ypos = NA_integer_, title = "", type = "cairo",
    antialias = "default"),
  quartz = list(title = "Quartz %d", width = 7, height = 7, pointsize = 12, family = "Helvetica", antialias = TRUE,
    type = "native", bg = "transparent", canvas = "white", dpi = NA_real_)
)

screenOptions <- list2env(screenDefaults)

changeScreenOptions <- function(device, new, reset) {
  old <- screenOptions[[device]]
  if (reset) screenOptions[[device]] <- screenDefaults[[device]]
  check.options(new, device, assign.opt = TRUE, envir = screenOptions)
  if (reset || length(new) > 0L) invisible(old) else old
}

X11.options <- function(..., reset = FALSE) changeScreenOptions("X11", list(...), reset)

quartz.options <- function(..., reset = FALSE) changeScreenOptions("quartz", list(...), reset)

quartz.save <- function(file, type = "png", device = dev.cur(), dpi = 100, ...) {
  stop("can only copy from a quartz device, which is not available on this platform")
}

X11Font <- function(font) {
  if (!is.character(font)) stop("invalid X11 font specification: must be a string")
  if (!all(grepl("^(-[^-]+){2}-%s-%s(-[^-]*){2}-%d(-[^-]*){7}$", font))) {
    stop("invalid X11 font specification: incorrect format")
  }
  font
}

screenFonts <- list2env(list(X11 = lapply(
  c(serif = "*-times", sans = "*-helvetica", mono = "*-courier", Times = "adobe-times", Helvetica = "adobe-helvetica",
    CyrTimes = "cronyx-times", CyrHelvetica = "cronyx-helvetica", Arial = "monotype-arial", Mincho = "*-mincho"),
  function(family) paste0("-", family, "-%s-%s-*-*-%d-*-*-*-*-*-*-*")
)))

X11Fonts <- function(...) {
  fonts <- list(...)
  if (length(fonts) == 0L) return(screenFonts$X11)
  if (is.null(names(fonts))) return(screenFonts$X11[unlist(fonts)])
  if (!all(nzchar(names(fonts)))) stop("invalid arguments in 'X11Fonts' (need named args)")
  screenFonts$X11[names(fonts)] <- lapply(fonts, X11Font)
  invisible()
}
