# What pkgload, roxygen2 and future need from R's own packages.

## the S4 metadata of an environment is detected
methods:::.hasS4MetaData(new.env())
invisible(setClass("marker", representation(x = "numeric"), where = where <- list2env(list(.packageName = "p"))))
methods:::.hasS4MetaData(where)
#> [1] FALSE
#> [1] TRUE

## getClassDef looks only in the named package without inheritance
getClassDef("mle", package = getNamespaceName(asNamespace("stats4")), inherits = FALSE)@className[[1]]
#> [1] "mle"

## the base packages have an index of help topics
readRDS(system.file("help", "aliases.rds", package = "base"))[["sapply"]]
#> [1] "lapply"

## a stored copy of a function of parallel stays usable
cache <- new.env(parent = emptyenv())
cache$splitIndices <- parallel::splitIndices
tools:::makeLazyLoadDB(list2env(list(cache = cache)), database <- tempfile())
invisible(lazyLoad(database, restored <- new.env()))
identical(restored$cache$splitIndices(4, 2), list(1:2, 3:4))
#> [1] TRUE

## tar writes and reads zstd
setwd(tempdir())
writeLines("text", "member.txt")
tar("archive.tar.zst", "member.txt", "zstd", tar = "internal")
untar("archive.tar.zst", list = TRUE, tar = "internal")
#> [1] "member.txt"

## a namespace can be registered and unregistered through .Internal
invisible(.Internal(registerNamespace("temporary", new.env())))
isNamespaceLoaded("temporary")
invisible(.Internal(unregisterNamespace("temporary")))
.Internal(isRegisteredNamespace("temporary"))
#> [1] TRUE
#> [1] FALSE

## the system macros are a file under R.home
"\\doi" %in% ls(tools::loadRdMacros(file.path(R.home("share"), "Rd", "macros", "system.Rd")))
#> [1] TRUE
