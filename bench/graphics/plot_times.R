# Prints the CPU seconds that plots take to draw and write: the first time, and the median of three more. Needs ggplot2.
library(ggplot2)

measure <- function(label, device, draw) {
  seconds <- replicate(4L, sum(system.time({
    device(tempfile())
    draw()
    dev.off()
  })[c("user.self", "sys.self")]))
  cat(sprintf("%-24s first %5.2f  later %5.2f\n", label, seconds[1L], median(seconds[-1L])))
}

set.seed(1)
points <- data.frame(x = rnorm(1e5), y = rnorm(1e5))
faceted <- ggplot(mpg, aes(displ, hwy, colour = drv)) + geom_point() + facet_wrap(~class)
scatter <- ggplot(points, aes(x, y)) + geom_point()

measure("faceted ggplot, pdf", pdf, function() print(faceted))
for (name in c("pdf", "png")) measure(paste("ggplot scatter,", name), get(name), function() print(scatter))
for (name in c("pdf", "png")) measure(paste("base scatter,", name), get(name), function() plot(points))
