# Replacing grobs by the content that they generate when drawn, and undoing that. As in GNU R, a
# search by path first draws the scene again.

forceGrob <- function(x) UseMethod("forceGrob")

forceGrob.default <- function(x) x

forceGrob.grob <- function(x) {
  visitGrob(x, function(content) {
    isGenerated <- !identical(content, x)
    for (key in if (inherits(content, "gTree")) content$childrenOrder) {
      content$children[[key]] <- forceGrob(content$children[[key]])
    }
    if (!isGenerated) return(content)
    content$.ORIGINAL <- x
    `oldClass<-`(content, c("forcedgrob", oldClass(content)))
  })
}

forceGrob.gTree <- forceGrob.grob

makeContext.forcedgrob <- function(x) x

makeContent.forcedgrob <- function(x) x

revertGrob <- function(x) {
  if (inherits(x, "forcedgrob")) return(x$.ORIGINAL)
  for (key in if (inherits(x, "gTree")) x$childrenOrder) x$children[[key]] <- revertGrob(x$children[[key]])
  x
}

# Forces the descendant of `x` at `keyPath`, within the contexts of its ancestors.
forceDescendant <- function(x, keyPath) {
  if (length(keyPath) == 0L) return(forceGrob(x))
  key <- keyPath[[1L]]
  x$children[[key]] <- visitGrob(x, function(content) forceDescendant(x$children[[key]], keyPath[-1L]))
  x
}

grid.force <- function(x, ...) UseMethod("grid.force")

grid.force.default <- function(x, redraw = FALSE, ...) {
  if (!missing(x)) stop("Invalid force target")
  commitScene(list(children = visitScene(forceGrob)), redraw)
}

grid.force.grob <- function(x, draw = FALSE, ...) {
  forced <- forceGrob(x)
  if (draw) grid.draw(forced)
  forced
}

grid.force.character <- function(x, ...) grid.force(gPath(x), ...)

grid.force.gPath <- function(x, strict = FALSE, grep = FALSE, global = FALSE, redraw = FALSE, ...) {
  keyPaths <- findInScene(x, strict, grep, global, FALSE)
  if (length(keyPaths) == 0L) reportNoMatch(x, stop)
  grid.refresh()
  remainingIndices <- which(vapply(getDisplayList(), is.grob, NA))
  elements <- visitScene(function(grob) {
    for (keyPath in keyPaths) if (keyPath[[1L]] == remainingIndices[1L]) grob <- forceDescendant(grob, keyPath[-1L])
    remainingIndices <<- remainingIndices[-1L]
    grob
  })
  commitScene(list(children = elements), redraw)
}

grid.revert <- function(x, ...) UseMethod("grid.revert")

grid.revert.default <- function(x, redraw = FALSE, ...) {
  if (!missing(x)) stop("Invalid revert target")
  commitScene(list(children = lapply(getDisplayList(), revertGrob)), redraw)
}

grid.revert.grob <- function(x, draw = FALSE, ...) {
  original <- revertGrob(x)
  if (draw) grid.draw(original)
  original
}

grid.revert.character <- function(x, ...) grid.revert(gPath(x), ...)

grid.revert.gPath <- function(x, strict = FALSE, grep = FALSE, global = FALSE, redraw = FALSE, ...) {
  keyPaths <- findInScene(x, strict, grep, global, FALSE)
  if (length(keyPaths) == 0L) reportNoMatch(x, stop)
  grid.refresh()
  commitScene(updateDescendants(getScene(), keyPaths, revertGrob), redraw)
}
