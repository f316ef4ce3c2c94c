# Grobs, lists of grobs and gTrees.

is.grob <- function(x) inherits(x, "grob")

is.gList <- function(x) inherits(x, "gList")

grobName <- function(grob = NULL, prefix = "GRID") {
  if (!is.null(grob) && !is.grob(grob)) stop("invalid 'grob' argument")
  paste(prefix, if (is.null(grob)) "GROB" else class(grob)[1L], counters$grob <- counters$grob + 1L, sep = ".")
}

validDetails <- function(x) UseMethod("validDetails")

validDetails.grob <- function(x) x

checkViewportSlot <- function(vp) {
  if (is.character(vp)) return(vpPath(vp))
  if (!inherits(vp, c("viewport", "vpPath"))) stop("invalid 'vp' slot", call. = FALSE)
  vp
}

# Checks the slots of a new or edited grob, and gives it a name if it has none.
validGrob <- function(x) {
  x <- validDetails(x)
  name <- .subset2(x, "name")
  gp <- .subset2(x, "gp")
  vp <- .subset2(x, "vp")
  if (!is.character(name)) x$name <- if (is.null(name)) grobName(x) else as.character(name)
  if (!is.null(gp) && !inherits(gp, "gpar")) stop("invalid 'gp' slot", call. = FALSE)
  if (!is.null(vp) && !inherits(vp, "viewport")) x$vp <- checkViewportSlot(vp)
  x
}

grob <- function(..., name = NULL, gp = NULL, vp = NULL, cl = NULL) {
  x <- list(..., name = name, gp = gp, vp = vp)
  if (!is.null(cl) && !is.character(cl)) stop("invalid 'grob' class")
  oldClass(x) <- c(cl, "grob", "gDesc")
  validGrob(x)
}

gTree <- function(..., name = NULL, gp = NULL, vp = NULL, children = NULL, childrenvp = NULL, cl = NULL) {
  if (!is.null(cl) && !is.character(cl)) stop("invalid \"gTree\" class")
  x <- list(..., name = name, gp = gp, vp = vp)
  oldClass(x) <- c(cl, "gTree", "grob", "gDesc")
  if (!is.null(childrenvp)) x$childrenvp <- checkViewportSlot(childrenvp)
  setChildren(validGrob(x), children)
}

grobTree <- function(..., name = NULL, gp = NULL, vp = NULL, childrenvp = NULL, cl = NULL) {
  gTree(name = name, gp = gp, vp = vp, children = gList(...), childrenvp = childrenvp, cl = cl)
}

gList <- function(...) {
  grobs <- list(...)
  isGrob <- vapply(grobs, inherits, NA, "grob")
  if (!all(isGrob)) {
    if (!all(isGrob | vapply(grobs, function(x) is.null(x) || is.gList(x), NA))) {
      stop("only 'grobs' allowed in \"gList\"")
    }
    grobs[isGrob] <- lapply(grobs[isGrob], list)
    grobs <- as.list(unlist(lapply(grobs, unclass), recursive = FALSE))
    grobs <- grobs[!vapply(grobs, is.null, NA)]
  }
  oldClass(grobs) <- "gList"
  grobs
}

`[.gList` <- function(x, index, ...) `oldClass<-`(unclass(x)[index], oldClass(x))

setChildren <- function(x, children) {
  if (!inherits(x, "gTree")) stop("can only set 'children' for a \"gTree\"")
  if (!is.null(children) && !inherits(children, "gList")) stop("'children' must be a \"gList\"")
  grobs <- as.list(unclass(children))
  keys <- character()
  if (length(grobs) > 0L) {
    grobs <- grobs[!vapply(grobs, is.null, NA)]
    names(grobs) <- keys <- vapply(grobs, .subset2, "", "name", USE.NAMES = FALSE)
  }
  oldClass(grobs) <- "gList"
  x$children <- grobs
  x$childrenOrder <- keys
  x
}

childNames <- function(gTree) {
  if (!inherits(gTree, "gTree")) stop("it is only valid to get 'children' from a \"gTree\"")
  gTree$childrenOrder
}

# The children of `x` in the order of drawing, as a plain list.
listChildren <- function(x) .subset(.subset2(x, "children"), .subset2(x, "childrenOrder"))

as.character.grob <- function(x, ...) paste0(class(x)[1L], "[", x$name, "]")

as.character.gList <- as.character.vpList

print.grob <- print.path

print.gList <- print.path

grid.copy <- function(grob) {
  warning("this function is redundant and will disappear in future versions")
  grob
}
