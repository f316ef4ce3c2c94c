# Pushing viewports, moving through their tree, and asking about the current one.

pushViewport <- function(..., recording = TRUE) {
  if (...length() == 0L) stop("must specify at least one viewport")
  for (vp in list(...)) push.vp(vp, recording)
  invisible()
}

push.vp <- function(vp, recording) UseMethod("push.vp")

push.vp.default <- function(vp, recording) stop("only valid to push viewports")

push.vp.viewport <- function(vp, recording) {
  if (enterViewport(vp)) applyViewportDefinitions(vp)
  recordElement(vp, recording)
}

applyViewportDefinitions <- function(vp) {
  if (is.list(vp$gp$fill)) setParameters(gpar(fill = resolveSharedPatterns(vp$gp$fill, resolvePattern)))
  if (is.list(vp$clip)) .setClipPath(vp$clip$f, NULL)
  if (is.list(vp$mask)) .setMask(vp$mask$f, NULL)
  keepViewportContext()
}

push.vp.vpPath <- function(vp, recording) downViewport(vp, strict = TRUE, recording = recording)

push.vp.vpStack <- function(vp, recording) for (member in vp) push.vp(member, recording)

push.vp.vpList <- function(vp, recording) {
  for (index in seq_along(vp)) {
    if (index > 1L) upViewport(depth(vp[[index - 1L]]), recording)
    push.vp(vp[[index]], recording)
  }
}

push.vp.vpTree <- function(vp, recording) {
  if (!isRoot(vp$parent)) push.vp(vp$parent, recording)
  push.vp(vp$children, recording)
}

# Moves `n` viewports up and records that as an element of class `operation`. Returns the names of those left.
ascend <- function(n, operation, recording) {
  names <- leaveViewports(n, operation == "pop")
  if (length(names) > 0L) recordElement(`oldClass<-`(as.numeric(length(names)), operation), recording)
  names
}

popViewport <- function(n = 1, recording = TRUE) {
  if (n < 0) stop("must pop at least one viewport")
  ascend(n, "pop", recording)
  invisible()
}

upViewport <- function(n = 1, recording = TRUE) {
  if (n < 0) stop("must navigate up at least one viewport")
  names <- ascend(n, "up", recording)
  invisible(if (length(names) > 0L) createPath(names, "vpPath"))
}

downViewport <- function(name, strict = FALSE, recording = TRUE) UseMethod("downViewport")

downViewport.default <- function(name, strict = FALSE, recording = TRUE) {
  downViewport.vpPath(vpPath(as.character(name)), strict, recording)
}

downViewport.vpPath <- function(name, strict = FALSE, recording = TRUE) {
  names <- descendToViewport(explode.path(name), strict)
  recordElement(createPath(names, "vpPath"), recording)
  invisible(length(names))
}

seekViewport <- function(name, recording = TRUE) {
  ascend(0L, "up", recording)
  downViewport(name, recording = recording)
}

describeRoot <- function() {
  scales <- getRootScales()
  viewport(clip = TRUE, mask = FALSE, xscale = scales[[1L]], yscale = scales[[2L]], name = "ROOT")
}

getAncestor <- function(generations) {
  lineage <- getViewportLineage()
  index <- length(lineage) - generations
  if (index > 0L) lineage[[index]] else if (index == 0L) describeRoot() else NULL
}

current.viewport <- function() getAncestor(0L)

current.parent <- function(n = 1) {
  if (n < 1 || n > length(getViewportLineage()) + 1L) stop("Invalid number of generations")
  getAncestor(n)
}

current.vpPath <- function() {
  names <- names(getViewportLineage())
  if (length(names) > 0L) createPath(names, "vpPath") else NULL
}

# `node` is `list(viewport, children)`. GNU R keeps children in an environment, which determines their order.
convertViewportTree <- function(node) {
  vp <- if (is.null(node[[1L]])) describeRoot() else node[[1L]]
  if (length(node[[2L]]) == 0L) return(vp)
  vpTree(vp, vpListFromList(lapply(orderLikeEnvironment(node[[2L]]), convertViewportTree)))
}

orderLikeEnvironment <- function(items) {
  table <- new.env()
  for (name in names(items)) table[[name]] <- TRUE
  items[names(table)]
}

current.vpTree <- function(all = TRUE) convertViewportTree(getViewportTree(all))

current.transform <- function() cbind(matrix(getViewportTransform()[1:6], 3L, byrow = TRUE), c(0, 0, 1))

current.rotation <- function() getViewportTransform()[7L]

grid.locator <- function(unit = "native") {
  current.rotation()
  invisible()
}

grid.cap <- function() {
  pixels <- dev.capture()
  if (is.null(pixels)) warning("raster capture is not available for this device")
  pixels
}

grid.pretty <- function(range, n = 5L) {
  if (!is.numeric(range)) stop("'range' must be numeric")
  computeTicks(range[1L], range[2L], n)
}
