startRecording <- function() {
  pdf(NULL)
  dev.control("enable")
}

## two plots have different display lists
startRecording()
plot(1)
first <- recordPlot()
plot(2)
identical(first[[1]], recordPlot()[[1]])
#> [1] FALSE

## a low-level addition extends the display list
startRecording()
plot(1)
before <- recordPlot()[[1]]
abline(h = 1)
identical(as.list(before), as.list(recordPlot()[[1]])[seq_along(before)])
#> [1] TRUE

## a serialized plot replays on another device
startRecording()
plot(c(10, 20), xaxs = "i", yaxs = "i")
copy <- unserialize(serialize(recordPlot(), NULL))
pdf(NULL, width = 5)
replayPlot(copy)
par("usr")
#> [1]  1  2 10 20

## a replayed grid scene has its viewports and grobs
startRecording()
grid::pushViewport(grid::viewport(name = "panel"))
grid::grid.rect(name = "box")
scene <- recordPlot()
pdf(NULL)
replayPlot(scene)
grid::current.vpPath()
grid::getNames()
#> panel 
#> [1] "box"

## recordGraphics evaluates again on replay
startRecording()
plot.new()
recordGraphics(cat("drawn", x, "\n"), list(x = 1), globalenv())
replayPlot(recordPlot())
#> drawn 1 
#> drawn 1 

## grid.newpage runs its hooks
startRecording()
setHook("before.grid.newpage", function() cat("before\n"))
grid::grid.newpage()
setHook("before.grid.newpage", NULL, "replace")
#> before
