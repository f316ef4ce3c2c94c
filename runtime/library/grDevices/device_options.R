# The default settings of the PDF and PostScript devices.

factoryOptions <- list(
  pdf = list(width = 7, height = 7, onefile = TRUE, family = "Helvetica", title = "R Graphics Output", fonts = NULL,
    version = "1.4", paper = "special", encoding = "default", bg = "transparent", fg = "black", pointsize = 12,
    pagecentre = TRUE, colormodel = "srgb", useDingbats = FALSE, useKerning = TRUE, fillOddEven = FALSE,
    compress = TRUE, timestamp = TRUE, producer = TRUE, author = ""),
  postscript = list(onefile = TRUE, family = "Helvetica", title = "R Graphics Output", fonts = NULL,
    encoding = "default", bg = "transparent", fg = "black", width = 0, height = 0, horizontal = TRUE, pointsize = 12,
    paper = "default", pagecentre = TRUE, print.it = FALSE, command = "default", colormodel = "srgb",
    useKerning = TRUE, fillOddEven = FALSE)
)

deviceOptions <- list2env(factoryOptions)

check.options <- function(new, name.opt, reset = FALSE, assign.opt = FALSE, envir = .GlobalEnv,
                          check.attributes = c("mode", "length"), override.check = FALSE) {
  if (length(names(new)) != length(new)) {
    stop(sprintf("invalid arguments in '%s' (need named args)", deparse1(sys.call())))
  }
  if (!is.character(name.opt)) stop("'name.opt' must be character, name of an existing list")
  if (reset && exists(name.opt, envir, inherits = FALSE) && exists(name.opt, parent.env(envir))) {
    rm(list = name.opt, envir = envir)
  }
  options <- get(name.opt, envir)
  if (!is.list(options)) stop(sprintf("invalid options in '%s'", name.opt))
  places <- pmatch(names(new), names(options))
  if (anyNA(places)) {
    stop(sprintf("invalid argument name %s in '%s'", toString(sQuote(names(new)[is.na(places)])), deparse1(sys.call())))
  }
  forced <- rep_len(override.check, length(new))
  for (i in seq_along(new)) {
    differs <- vapply(check.attributes, function(f) !identical(match.fun(f)(new[[i]]),
      match.fun(f)(options[[places[i]]])), NA)
    if (any(differs)) {
      warning(paste(sQuote(sprintf("%s(%s)", check.attributes[differs], names(options)[places[i]])),
        collapse = " and "), " differs between new and previous", if (!forced[i]) "\n\t ==> NOT changing it",
          call. = FALSE)
    }
    if (!any(differs) || forced[i]) options[places[i]] <- new[i]
  }
  if (assign.opt && length(new)) assign(name.opt, options, envir)
  options
}

changeDeviceOptions <- function(device, new, reset, override.check = FALSE) {
  old <- deviceOptions[[device]]
  if (reset) deviceOptions[[device]] <- factoryOptions[[device]]
  forced <- rep_len(override.check, length(new)) | names(new) %in% c("fonts", "family")
  check.options(new, device, assign.opt = TRUE, envir = deviceOptions, override.check = forced)
  if (reset || length(new)) invisible(old) else old
}

pdf.options <- function(..., reset = FALSE) changeDeviceOptions("pdf", list(...), reset)

ps.options <- function(..., reset = FALSE, override.check = FALSE) {
  changeDeviceOptions("postscript", list(...), reset, override.check)
}

presetPostScript <- function(new, preset) {
  changeDeviceOptions("postscript", c(new, preset[!names(preset) %in% names(new)]), FALSE)
}

setEPS <- function(...) {
  presetPostScript(list(...), list(onefile = FALSE, horizontal = FALSE, paper = "special", width = 7, height = 7))
}

setPS <- function(...) {
  presetPostScript(list(...), list(onefile = TRUE, horizontal = TRUE, paper = "default", width = 0, height = 0))
}
