# Functions that GNU R keeps only to name their replacements.

convertNative <- function(unit, dimension = "x", type = "location") .Defunct("convertUnit")

draw.details <- function(x, recording) .Defunct("drawDetails")

grid.collection <- function(..., gp = gpar(), draw = TRUE, vp = NULL) .Defunct("gTree")

grid.convertX <- function(x, unitTo, valueOnly = FALSE) .Defunct("convertX")

grid.convertY <- function(x, unitTo, valueOnly = FALSE) .Defunct("convertY")

grid.convertWidth <- function(x, unitTo, valueOnly = FALSE) .Defunct("convertWidth")

grid.convertHeight <- function(x, unitTo, valueOnly = FALSE) .Defunct("convertHeight")

grid.grob <- function(list.struct, cl = NULL, draw = TRUE) .Defunct("grob")

pop.viewport <- function(n = 1, recording = TRUE) .Defunct("popViewport")

push.viewport <- function(..., recording = TRUE) .Defunct("pushViewport")

viewport.transform <- function(vp) .Defunct("current.transform")

grid.convert <- function(x, unitTo, axisFrom = "x", typeFrom = "location", axisTo = axisFrom, typeTo = typeFrom,
                         valueOnly = FALSE) {
  .Defunct("convertUnit")
}

arrowsGrob <- function(x = c(0.25, 0.75), y = 0.5, default.units = "npc", grob = NULL, angle = 30,
                       length = unit(0.25, "inches"), ends = "last", type = "open", name = NULL, gp = gpar(),
                       vp = NULL) {
  .Defunct(msg = "'arrowsGrob' is defunct; use 'arrow' arguments to line drawing functions")
}

grid.arrows <- function(x = c(0.25, 0.75), y = 0.5, default.units = "npc", grob = NULL, angle = 30,
                        length = unit(0.25, "inches"), ends = "last", type = "open", name = NULL, gp = gpar(),
                        draw = TRUE, vp = NULL) {
  .Defunct(msg = "'grid.arrows' is defunct; use 'arrow' arguments to line drawing functions")
}
