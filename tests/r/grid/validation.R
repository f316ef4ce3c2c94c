library(grid)
get_message <- function(code) tryCatch(code, error = conditionMessage)

## placeGrob spans the layout by default
frame <- frameGrob(grid.layout(2, 3))
cell <- placeGrob(frame, nullGrob(), col = 2)$children[[1]]
c(cell$cellvp$layout.pos.row, cell$cellvp$layout.pos.col)
get_message(placeGrob(frame, nullGrob(), row = 3))
get_message(placeGrob(frame, nullGrob(), col = 0))
#> [1] 1 2 2 2
#> [1] "invalid 'row' and/or 'col' (no such cell in frame layout)"
#> [1] "invalid 'row' and/or 'col' (no such cell in frame layout)"

## an axis validates locations and labels
str(unclass(xaxisGrob(at = 1:2, main = 0))[c("at", "main")])
get_message(xaxisGrob(label = "a"))
get_message(xaxisGrob(at = c(1, NA)))
get_message(yaxisGrob(at = 1:2, label = "a"))
get_message(yaxisGrob(at = 1, label = logical()))
#> List of 2
#>  $ at  : num [1:2] 1 2
#>  $ main: logi FALSE
#> [1] "invalid to specify axis labels when 'at' is NULL"
#> [1] "invalid 'at' location in 'axis'"
#> [1] "'labels' and 'at' locations must have same length"
#> [1] "logical 'label' supplied of length 0"

## a curve normalizes its parameters
str(unclass(curveGrob(0, 0, 1, 1, angle = 200, ncp = 2, curvature = 1L))[c("angle", "ncp", "curvature")])
get_message(curveGrob(0, 0, 1, 1, shape = 2))
get_message(curveGrob(0, 0, 1, 1, squareShape = -2))
get_message(curveGrob(0, 0, 1, 1, arrow = 1))
#> List of 3
#>  $ angle    : num 20
#>  $ ncp      : int 2
#>  $ curvature: num 1
#> [1] "'shape' must be between -1 and 1"
#> [1] "'squareShape' must be between -1 and 1"
#> [1] "'arrow' must be an arrow object or NULL"
