library(grid)
getErrorMessage <- function(expr) tryCatch(expr, error = conditionMessage)
pdf(NULL)
tree <- gTree(name = "tree", children = gList(textGrob("a", name = "label"),
  gTree(name = "inner", vp = viewport(name = "vp"), children = gList(rectGrob(name = "box"), nullGrob(name = "label")))))

## a primitive has GNU R's fields
names(rectGrob())
class(pathGrob(1:3, 1:3))
names(tree)
#>  [1] "x"      "y"      "width"  "height" "just"   "hjust"  "vjust"  "name"  
#>  [9] "gp"     "vp"    
#> [1] "pathgrob" "grob"     "gDesc"   
#> [1] "name"          "gp"            "vp"            "children"     
#> [5] "childrenOrder"

## getGrob searches descendants
getGrob(tree, "box")
getGrob(tree, "label", global = TRUE)
getGrob(tree, "box", strict = TRUE)
#> rect[box] 
#> (text[label], null[label]) 
#> NULL

## editGrob merges gp
edited <- editGrob(editGrob(tree, "b.x", grep = TRUE, gp = gpar(col = 1, lwd = 2)), "inner::box", gp = gpar(col = 3))
unlist(getGrob(edited, "box")$gp)
#> col lwd 
#>   3   2 

## adding, removing, replacing and reordering children
childNames(addGrob(tree, nullGrob(name = "new")))
childNames(getGrob(removeGrob(tree, "box"), "inner"))
getGrob(setGrob(tree, "box", circleGrob(name = "box")), "box")
childNames(reorderGrob(tree, 2))
#> [1] "label" "inner" "new"  
#> [1] "label"
#> circle[box] 
#> [1] "inner" "label"

## edits are objects
getGrob(applyEdits(tree, gEditList(gEdit("label", label = "b"))), "label")$label
#> [1] "b"

## listings
grid.ls(tree, viewports = TRUE, fullNames = TRUE)
grid.ls(tree, viewports = TRUE, print = grobPathListing)
grid.grep("label", tree, global = TRUE)
#> gTree[tree]
#>   text[label]
#>   viewport[vp]
#>     gTree[inner]
#>       rect[box]
#>       null[label]
#>     upViewport[1]
#>    | tree
#>    | tree::label
#> vp | tree::inner
#> vp | tree::inner::box
#> vp | tree::inner::label
#> [[1]]
#> tree::label 
#>
#> [[2]]
#> tree::inner::label 
#>

## the display list can be edited and grabbed
grid.newpage()
pushViewport(viewport(name = "outer"))
grid.draw(tree)
grid.circle(name = "disc")
grid.edit("label", label = "z")
grid.add("inner", nullGrob(name = "added"))
grid.remove("disc")
getNames()
grid.get("label")$label
grid.ls(grid.grab(warn = 0, name = "scene"))
#> [1] "tree"
#> [1] "z"
#> scene
#>   tree
#>     label
#>     inner
#>       box
#>       label
#>       added

## the hooks run in order
for (hook in c("makeContext", "preDrawDetails", "makeContent", "drawDetails", "postDrawDetails")) local({
  name <- hook
  assign(paste0(name, ".traced"), function(x, ...) {
    cat(name, "")
    x
  }, globalenv())
})
grid.draw(grob(cl = "traced"))
cat("\n")
#> makeContext preDrawDetails makeContent drawDetails postDrawDetails 

## forcing shows generated children and reverting hides them
grid.newpage()
pushViewport(viewport())
grid.xaxis(name = "axis")
grid.force()
grid.get("labels")$label
grid.revert()
childNames(grid.get("axis"))
#> [1] "0"   "0.2" "0.4" "0.6" "0.8" "1"  
#> character(0)

## editing an axis rebuilds its ticks
getGrob(editGrob(yaxisGrob(1:2), at = 3:5), "ticks")$y0
#> [1] 3native 4native 5native

## packing grows a frame's layout
frame <- packGrob(frameGrob(), rectGrob(width = unit(1, "in")))
frame <- packGrob(frame, nullGrob(), side = "left", width = unit(2, "cm"), border = unit(1:4, "mm"))
layout.widths(viewport.layout(frame$framevp))
unname(sapply(frame$children, `[[`, "col"))
placeGrob(frameGrob(grid.layout(2, 2)), nullGrob(), 2, 1)$children[[1]]$row
#> [1] sum(2mm, 2cm, 4mm) 1grobwidth        
#> [1] 2 1
#> [1] 2

## a legend is a frame
dim(legendGrob(c("a", "b", "c"), ncol = 2, pch = 1:3)$framevp$layout)
#> [1] 2 4

## coordinates are relative to the current viewport
grid.newpage()
grobCoords(gTree(name = "all", children = gList(rectGrob(name = "box", vp = viewport(width = 0.5)))), closed = TRUE)
isEmptyCoords(grobCoords(linesGrob(), closed = TRUE))
#> gTree all 
#>   grob box  
#>     shape 1 
#>       x: 1.75 1.75 5.25 ... [4 values]
#>       y: 0 7 7 ... [4 values]
#> [1] TRUE

## the control points of a curve
grid.newpage()
curve <- makeContent(curveGrob(1, 1, 3, 2, default.units = "in", ncp = 2, angle = 135, curvature = -0.5,
  square = FALSE))
round(as.numeric(curve$children[[1]]$x), 4)
round(range(as.numeric(bezierPoints(bezierGrob())$y)), 1)
#> [1] 1.0000 1.1523 1.9128 3.0000
#> [1] 0.0 4.9

## the transformation between a definition and its use
grid.newpage()
grid.define(circleGrob(), name = "disc", vp = viewport(0.3, 0.3, 0.5, 0.4, angle = 10))
grid.use("disc", function(group, device) print(round(viewportTransform(group, groupShear(0.5), device = device), 3)),
  vp = viewport(0.6, 0.7, 0.2, 0.3, angle = 40))
#>         [,1]    [,2] [,3]
#> [1,]   0.336   0.112    0
#> [2,]  -0.139   0.848    0
#> [3,] 272.623 207.736    1

## editing an absent grob is an error
grid.newpage()
getErrorMessage(grid.edit("absent", x = 1))
#> [1] "'gPath' (absent) not found"
