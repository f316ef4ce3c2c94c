# The plot generic and the record of open devices. The methods are in the graphics package.

plot <- function(x, y, ...) UseMethod("plot")

.Device <- "null device"

.Devices <- pairlist("null device")
