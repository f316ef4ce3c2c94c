library(grid)
getErrorMessage <- function(expr) tryCatch(expr, error = conditionMessage)
pdf(NULL)
measureColumns <- function(...) {
  grid.newpage()
  layout <- grid.layout(...)
  pushViewport(viewport(layout = layout))
  sapply(seq_len(ncol(layout)), function(column) {
    pushViewport(viewport(layout.pos.col = column))
    on.exit(popViewport())
    round(c(left = current.transform()[3, 1], width = convertWidth(unit(1, "npc"), "in", TRUE)), 3)
  })
}

## null units share what absolute units leave
measureColumns(1, 3, widths = unit(c(1, 1, 2), c("in", "null", "null")))
#>       [,1] [,2] [,3]
#> left     0    1    3
#> width    1    2    4

## respect makes null units equal on both axes
measureColumns(2, 1, respect = TRUE, just = "right")
#>       [,1]
#> left   3.5
#> width  3.5

## a respected cell constrains its own column
measureColumns(2, 3, heights = c(1, 3), respect = matrix(c(1, 0, 0, 0, 0, 0), 2))
#>       [,1]  [,2]  [,3]
#> left  0.00 1.750 4.375
#> width 1.75 2.625 2.625

## a grob without a size takes a share
measureColumns(1, 2, widths = unit.c(2 * grobWidth(grob()), unit(1, "null")))
#>        [,1]  [,2]
#> left  0.000 4.667
#> width 4.667 2.333

## navigation
grid.newpage()
pushViewport(vpTree(viewport(name = "top"),
  vpList(vpStack(viewport(name = "a"), viewport(name = "b")), viewport(name = "c"))))
print(upViewport(2))
print(downViewport("b"))
current.vpPath()
current.parent()
seekViewport("c")
popViewport()
current.vpTree()
#> top::c 
#> [1] 3
#> top::a::b 
#> viewport[a] 
#> viewport[ROOT]->(viewport[top]->(viewport[a]->(viewport[b]))) 

## parameters are inherited and cex accumulates
grid.newpage()
pushViewport(viewport(gp = gpar(cex = 2, col = "red")), viewport(gp = gpar(cex = 3, fontface = "bold"), angle = 10))
unname(unlist(get.gpar(c("cex", "col", "font"))))
current.rotation()
popViewport()
get.gpar("cex")$cex
#> [1] "6"   "red" "2"  
#> [1] 10
#> [1] 2

## convenience viewports
dataViewport(1:2, 1:3)$xscale
plotViewport(c(1, 2, 3, 4))$width
editViewport(viewport(name = "a"), angle = 5)[c("name", "angle")]
#> [1] 0.95 2.05
#> [1] sum(1npc, -6lines)
#> $name
#> [1] "a"
#>
#> $angle
#> [1] 5
#>

## paths
path <- vpPath("a::b", "c")
explode(path)
depth(path)
#> [1] "a" "b" "c"
#> [1] 3

## an unknown viewport is an error
grid.newpage()
getErrorMessage(downViewport("absent"))
#> [1] "Viewport 'absent' was not found"

## the root cannot be popped
grid.newpage()
getErrorMessage(popViewport())
#> [1] "cannot pop the top-level viewport ('grid' and 'graphics' output mixed?)"

## a cell outside the layout is an error
grid.newpage()
getErrorMessage(pushViewport(viewport(layout = grid.layout(2, 2)), viewport(layout.pos.row = 3)))
#> [1] "invalid 'layout.pos.row'"

## a bad gpar is an error
getErrorMessage(gpar(alpha = 2))
#> [1] "invalid 'alpha' value"

## a bad justification is an error
getErrorMessage(viewport(just = c("top", "left")))
#> [1] "invalid horizontal justification"

## a path through a name that ends in a colon can be replayed
grid.newpage()
pushViewport(viewport(name = "cell:"), viewport(name = "a"), viewport(name = "b"))
seekViewport("b")
grid.refresh()
current.viewport()
#> viewport[b] 
