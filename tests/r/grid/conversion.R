library(grid)
getErrorMessage <- function(expr) tryCatch(expr, error = conditionMessage)
pdf(NULL)
evaluateIn <- function(vp, value) {
  pushViewport(vp)
  on.exit(popViewport())
  value
}

## physical units
convertX(unit(c(2.54, 72.27, 72, 25.4), c("cm", "points", "bigpts", "mm")), "inches", valueOnly = TRUE)
#> [1] 1 1 1 1

## a native location depends on the origin of the scale and a native width does not
evaluateIn(viewport(xscale = c(10, 20)),
  c(convertX(unit(12, "native"), "in", TRUE), convertWidth(unit(12, "native"), "in", TRUE)))
#> [1] 1.4 8.4

## lines and characters follow the font size and cex
evaluateIn(viewport(gp = gpar(fontsize = 10, cex = 2)), convertHeight(unit(1, c("lines", "char")), "bigpts", TRUE))
#> [1] 24 20

## convertUnit changes the axis
evaluateIn(viewport(width = 0.5), convertUnit(unit(1, "npc"), "npc", "x", "dimension", "y"))
#> [1] 0.5npc

## strings are measured with the font's metrics
lapply(calcStringMetric(c("a", "gy\nb")), round, 4)
round(convertWidth(unit.c(stringWidth("Wide"), stringHeight("a"), stringAscent("a"), stringDescent("g")), "in", TRUE), 4)
#> $ascent
#> [1] 0.0897 0.3297
#>
#> $descent
#> [1] 0.0025 0.0025
#>
#> $width
#> [1] 0.0927 0.1760
#>
#> [1] 0.3797 0.1197 0.0897 0.0367

## a grob is measured with its own parameters
text <- textGrob("abc", rot = 30, gp = gpar(cex = 2))
round(convertWidth(unit.c(grobWidth(text), grobHeight(text), grobAscent(text), grobDescent(text)), "in", TRUE), 4)
#> [1] 0.5850 0.4759 0.2393 0.0050

## grobX and grobY locate a boundary through the grob's viewport
circle <- circleGrob(r = unit(1, "in"), vp = viewport(x = 0.25))
round(c(convertX(grobX(circle, "east"), "in", TRUE), convertY(grobY(polygonGrob(), 30), "in", TRUE)), 4)
#> [1] 2.7500 4.7811

## a unit can name a grob on the display list
grid.newpage()
grid.rect(width = unit(2, "in"), name = "box")
convertWidth(grobWidth("box"), "in")
#> [1] 2inches

## deviceLoc and deviceDim include the rotation
evaluateIn(viewport(width = 0.5, angle = 90), {
  print(unlist(deviceLoc(unit(0, "npc"), unit(0, "npc"), valueOnly = TRUE)))
  round(unlist(deviceDim(unit(1, "in"), unit(0, "in"), valueOnly = TRUE)), 6)
})
#>    x    y 
#> 7.00 1.75 
#> w h 
#> 0 1 

## grid.pretty stays within the range
grid.pretty(c(0, 13))
#> [1]  0  2  4  6  8 10 12

## null is no target of a conversion
getErrorMessage(convertX(unit(1, "in"), "null"))
#> [1] "invalid unit or unit not yet implemented"
