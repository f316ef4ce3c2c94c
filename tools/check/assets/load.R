# Loads and unloads a package for `rinst check`. It runs with only base attached, in rinst or (except to
# install) in GNU R.
local({
  request <- strsplit(Sys.getenv("RINST_CHECK_LOAD"), "\n", fixed = TRUE)[[1L]]
  package <- request[1L]
  folder <- request[2L]
  record_names <- function() writeLines(names(asNamespace(package)), file.path(folder, "00names.out"))
  options(warn = 1L)
  for (action in request[-(1:3)]) {
    cat("-- rinst check: ", action, "\n", sep = "", file = stderr())
    switch(action,
      install = {
        libraries <- .libPaths()
        # Without its database, the package is loaded from its source.
        tools:::installPackages(request[3L], lib = folder, skipped = c("database", "docs", "test-load"))
        .libPaths(libraries)
      },
      load = loadNamespace(package, lib.loc = c(folder, .libPaths())),
      attach = library(package, lib.loc = c(folder, .libPaths()), character.only = TRUE),
      detach = detach(paste0("package:", package), character.only = TRUE),
      unload = unloadNamespace(package)
    )
    if (action == "load" || action == "attach") record_names()
  }
})
