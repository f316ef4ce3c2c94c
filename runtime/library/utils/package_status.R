# A comparison of the installed packages with those in repositories.

packageStatus <- function(lib.loc = NULL, repositories = NULL, method, type = getOption("pkgType"), ...) {
  repositories <- repositories %||% contrib.url(getOption("repos"), type)
  inst <- as.data.frame(installed.packages(lib.loc, ...))
  avail <- as.data.frame(available.packages(repositories, method, ...))
  offered <- avail$Version[match(inst$Package, avail$Package)]
  isOld <- package_version(offered, strict = FALSE) > package_version(inst$Version)
  inst$Status <- factor(ifelse(is.na(offered), "unavailable", ifelse(isOld, "upgrade", "ok")),
    c("ok", "upgrade", "unavailable"))
  inst$Status[inst$Priority %in% "base"] <- "ok"
  avail$Status <- factor(ifelse(avail$Package %in% inst$Package, "installed", "not installed"),
    c("installed", "not installed"))
  structure(list(inst = inst, avail = avail), class = "packageStatus")
}

print.packageStatus <- function(x, ...) {
  layout <- c(
    "Number of installed packages:\n{installed}",
    "\nNumber of available packages (each package counted only once):\n{available}"
  )
  deferCounts <- function(packages, origin) function() print(table(packages[[origin]], packages$Status), ...)
  .printLayout(layout, x, installed = deferCounts(x$inst, "LibPath"), available = deferCounts(x$avail, "Repository"))
}

summary.packageStatus <- function(object, ...) {
  groupByStatus <- function(table, column) {
    lapply(split(table, table[[column]]), function(rows) tapply(rows$Package, rows$Status, sort, simplify = FALSE))
  }
  object$Libs <- groupByStatus(object$inst, "LibPath")
  object$Repos <- groupByStatus(object$avail, "Repository")
  structure(object, class = c("summary.packageStatus", "packageStatus"))
}

print.summary.packageStatus <- function(x, ...) {
  printGroups <- function(heading, label, groups) {
    cat(heading)
    for (name in names(groups)) {
      cat("\n*** ", label, " ", name, "\n", sep = "")
      print(groups[[name]], ...)
    }
  }
  printGroups("\nInstalled packages:\n-------------------\n", "Library", x$Libs)
  printGroups("\n\nAvailable packages:\n-------------------\n(each package appears only once)\n", "Repository", x$Repos)
  invisible(x)
}

update.packageStatus <- function(object, lib.loc = unique(object$inst$LibPath),
                                 repositories = unique(object$avail$Repository), ...) {
  packageStatus(lib.loc, repositories, ...)
}

upgrade <- function(object, ...) UseMethod("upgrade")

upgrade.packageStatus <- function(object, ask = TRUE, ...) {
  outdated <- object$inst[object$inst$Status == "upgrade", ]
  for (library in unique(outdated$LibPath)) {
    update.packages(library, available = as.matrix(object$avail), ask = ask, ...)
  }
  invisible()
}
