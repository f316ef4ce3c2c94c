# Units that measure a grob, and the generics that supply the measurements.

# The method of `grobWidth` and its relatives for `units`. A grob list gives a unit for each grob.
createSizeMethod <- function(units) {
  function(x) {
    if (inherits(x, "gList")) return(unit(rep_len(1, length(x)), units, unclass(x)))
    unit(1, units, if (is.list(x)) x else gPath(as.character(x)))
  }
}

createEdgeMethod <- function(units) {
  function(x, theta) {
    angles <- convertTheta(theta)
    if (inherits(x, "gList")) return(unit(rep_len(angles, length(x)), units, unclass(x)))
    unit(angles, units, if (is.list(x)) x else gPath(as.character(x)))
  }
}

convertTheta <- function(theta) {
  if (!is.character(theta)) return(as.numeric(theta) %% 360)
  angles <- c(east = 0, north = 90, west = 180, south = 270)[theta]
  if (anyNA(angles)) stop("invalid 'theta'")
  unname(angles)
}

grobWidth <- function(x) UseMethod("grobWidth")
grobWidth.default <- createSizeMethod("grobwidth")
grobWidth.grob <- grobWidth.default
grobWidth.gList <- grobWidth.default
grobWidth.gPath <- grobWidth.default

grobHeight <- function(x) UseMethod("grobHeight")
grobHeight.default <- createSizeMethod("grobheight")
grobHeight.grob <- grobHeight.default
grobHeight.gList <- grobHeight.default
grobHeight.gPath <- grobHeight.default

grobAscent <- function(x) UseMethod("grobAscent")
grobAscent.default <- createSizeMethod("grobascent")
grobAscent.grob <- grobAscent.default
grobAscent.gList <- grobAscent.default
grobAscent.gPath <- grobAscent.default

grobDescent <- function(x) UseMethod("grobDescent")
grobDescent.default <- createSizeMethod("grobdescent")
grobDescent.grob <- grobDescent.default
grobDescent.gList <- grobDescent.default
grobDescent.gPath <- grobDescent.default

grobX <- function(x, theta) UseMethod("grobX")
grobX.default <- createEdgeMethod("grobx")
grobX.grob <- grobX.default
grobX.gList <- grobX.default
grobX.gPath <- grobX.default

grobY <- function(x, theta) UseMethod("grobY")
grobY.default <- createEdgeMethod("groby")
grobY.grob <- grobY.default
grobY.gList <- grobY.default
grobY.gPath <- grobY.default

widthDetails <- function(x) UseMethod("widthDetails")
widthDetails.default <- function(x) unit(1, "null")

heightDetails <- function(x) UseMethod("heightDetails")
heightDetails.default <- function(x) unit(1, "null")

ascentDetails <- function(x) UseMethod("ascentDetails")
ascentDetails.default <- function(x) heightDetails(x)
ascentDetails.grob <- ascentDetails.default

descentDetails <- function(x) UseMethod("descentDetails")
descentDetails.default <- function(x) unit(0, "inches")

xDetails <- function(x, theta) UseMethod("xDetails")
xDetails.default <- function(x, theta) unit(0.5, "npc")

yDetails <- function(x, theta) UseMethod("yDetails")
yDetails.default <- function(x, theta) unit(0.5, "npc")

# Unit conversion calls this and the next function.
callDetails <- function(generic, x, theta) {
  switch(generic, widthDetails = widthDetails(x), heightDetails = heightDetails(x), ascentDetails = ascentDetails(x),
    descentDetails = descentDetails(x), xDetails = xDetails(x, theta), yDetails = yDetails(x, theta))
}

# A path names a descendant of a gTree that is being drawn, or else a grob on the display list.
enterMeasuredGrob <- function(x) {
  if (!inherits(x, "gPath")) return(preDraw(x))
  for (tree in c(rev(getEnclosingTrees()), list(getScene()))) {
    keyPaths <- findDescendants(tree, x)
    if (length(keyPaths) > 0L) return(preDraw(getDescendant(tree, keyPaths[[1L]])))
  }
  stop(sprintf("grob '%s' not found", x$name), call. = FALSE)
}
