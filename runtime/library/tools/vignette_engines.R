# The registry of the engines that turn vignettes into documents and scripts.

vignetteEngines <- list2env(list(`utils::Sweave` = list(
  name = "Sweave", package = "utils", pattern = "[.][rRsS](nw|tex)$",
  weave = function(...) utils::Sweave(...), tangle = function(...) utils::Stangle(...),
  aspell = list(filter = "Sweave", control = "-t")
)))

vignetteEngine <- function(name, weave, tangle, pattern = NULL, package = NULL, aspell = list()) {
  engines <- vignetteEngines
  if (missing(name)) {
    return(Filter(function(engine) is.null(package) || engine$package %in% package, as.list(engines, sorted = TRUE)))
  }
  parts <- strsplit(name, "::", fixed = TRUE)[[1L]]
  name <- parts[length(parts)]
  if (length(parts) == 2L) package <- parts[1L]
  if (missing(weave)) {
    if (is.null(package) && name == "Sweave") package <- "utils"
    known <- intersect(paste0(package, "::", name), names(engines))
    if (length(known) > 0L) return(engines[[known[1L]]])
    stop(sprintf("Vignette engine %s is not registered by any of the packages %s", sQuote(name),
                 paste(sQuote(package), collapse = ", ")))
  }
  if (is.null(package)) package <- utils::packageName(parent.frame())
  key <- paste0(package, "::", name)
  if (is.null(weave)) return(rm(list = intersect(key, names(engines)), envir = engines))
  if (!is.function(weave) && is.na(weave)) weave <- engines$`utils::Sweave`$weave
  if (missing(tangle) || (!is.function(tangle) && is.na(tangle))) tangle <- engines$`utils::Sweave`$tangle
  engines[[key]] <- list(name = name, package = package, pattern = pattern %||% engines$`utils::Sweave`$pattern,
                         weave = weave, tangle = tangle, aspell = aspell)
  engines[[key]]
}
