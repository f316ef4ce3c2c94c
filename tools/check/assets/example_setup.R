# Comes before the examples that `rinst check` runs. cleanEx() gives each help page a fresh session.
local({
  tools <- attach(NULL, name = "CheckExEnv")
  options(device = function(...) grDevices::pdf(NULL))
  kept <- NULL
  tools$cleanEx <- function() {
    if (is.null(kept)) kept <<- list(search = search(), folder = getwd())
    rm(list = ls(globalenv(), all.names = TRUE), envir = globalenv())
    for (name in setdiff(search(), kept$search)) try(detach(name, character.only = TRUE), silent = TRUE)
    setwd(kept$folder)
    RNGkind("default", "default", "default")
    set.seed(1)
    options(warn = 1L)
  }
})
