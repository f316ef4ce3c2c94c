# From a repository to a library, the search path, and back out.
options(warn = 1)
attempt <- function(code) tryCatch(code, error = function(e) cat(class(e)[1], conditionMessage(e), "\n"))
dir.create(lib <- tempfile())
dir.create(contrib <- contrib.url(repository <- tempfile()), recursive = TRUE)
home <- setwd("fixtures")
tar(file.path(contrib, "shapes_1.2-3.tar.gz"), "shapes", "gzip", tar = "internal")
tar(file.path(contrib, "drawing_0.1.tar.gz"), "drawing", "gzip", tar = "internal")
setwd(home)
tools::write_PACKAGES(contrib)
available <- available.packages(repos = paste0("file://", repository))
available[, c("Version", "Depends", "NeedsCompilation")]
tools::package_dependencies("drawing", available, recursive = TRUE)
.libPaths(lib)
suppressMessages(install.packages("drawing", lib, paste0("file://", repository), quiet = TRUE,
  INSTALL_opts = "--no-test-load"))
installed.packages(lib)[, c("Version", "Built")]
packageDescription("shapes", fields = c("Author", "Maintainer"))[1:2]
packageVersion("shapes")
readLines(system.file("extdata", "note.txt", package = "shapes"))

setHook(packageEvent("shapes", "onLoad"), function(...) cat("user hook\n"))
format(shapes::square(3))
c(shapes:::doubled, shapes::typical(1:3), shapes::golden)
shapes:::state$loaded
sort(getNamespaceExports("shapes"))
getNamespaceImports("shapes")
attempt(shapes::doubled)
attempt(assign("doubled", 1, asNamespace("shapes")))
library(drawing)
search()[2:3]
c(outline(square(1)), area(5))
polygons
basename(help(square))
help.search("sqare", package = basename(dirname(dirname(help(square)))))$matches[c("Topic", "Type", "Field")]
example(square)
data(ratios, package = "shapes", envir = e <- new.env())
ls(e)
data(package = "shapes")$results[, "Item"]
assignInNamespace("area.square", function(x) "replaced", "shapes")
area(square(2))
attempt(detach("package:shapes"))
attempt(unloadNamespace("shapes"))
unloadNamespace("drawing")
detach("package:shapes", unload = TRUE)
attempt(loadNamespace("shapes", versionCheck = list(op = ">=", version = package_version("2.0"))))
remove.packages("shapes", lib)
attempt(library(drawing))
attempt(library(shapes))
print(requireNamespace("shapes", quietly = TRUE))
