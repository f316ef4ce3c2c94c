# The namespace functions, on the packages that come with R.
attempt <- function(code) tryCatch(code, condition = function(e) cat(class(e)[1], conditionMessage(e), "\n"))
library(stats)
print(require(splines))
.packages()[1]
detach("package:splines")
attempt(library("not.a.package"))
attempt(find.package(c("not.a.package", "nor.this")))
attempt(packageVersion("not.a.package"))
attempt(asNamespace(globalenv()))
attempt(data(not.a.data.set))
system.file(package = "not.a.package")
c(isNamespace(topenv(environment(sd))), isNamespaceLoaded("stats"), packageName(environment(head)))
getNamespaceVersion("utils")
identical(getExportedValue("datasets", "cars"), cars)
data(state, envir = e <- new.env())
ls(e)
mapply(compareVersion, c("1.0", "1.0-1", "1.10", NA), c("1.0.0", "1.0.1", "1.9", "1"), USE.NAMES = FALSE)

local(registerS3method("toString", "mine", function(x, ...) "registered"))
.S3method("format", "mine", function(x, ...) "formatted")
c(toString(x <- structure(1, class = "mine")), format(x))
setHook("event", function() 1)
setHook("event", function() 2, "prepend")
sapply(getHook("event"), function(hook) hook())
autoload("file_ext", "tools")
file_ext("notes.txt")

dir.create(folder <- file.path(tempfile(), "p"), recursive = TRUE)
writeLines(c(
  'export(a, "b"); exportPattern("^x"); import(stats, except = c(sd, var)); importFrom(graphics, plot, x = lines)',
  "S3method(print, foo); S3method(tools::toRd, foo, bar); if (TRUE) importClassesFrom(methods, ANY) else export(z)",
  'useDynLib(p, f, G = g, .registration = TRUE, .fixes = "C_"); d <- useDynLib(q, h, .fixes = c("a", "b"))'
), file.path(folder, "NAMESPACE"))
dput(parseNamespaceFile("p", dirname(folder)))

# Packages drop the function of a call to get at its arguments.
arguments <- quote(f(a = 1, 2))[-1]
list(names(arguments), as.list(arguments), names(as.call(list(a = sum))))
