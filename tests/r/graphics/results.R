# What the plotting functions return.
pdf(NULL)
str(hist(faithful$eruptions))
hist(islands, breaks = c(0, 100, 1000, 20000), plot = FALSE)$density
sapply(c("Sturges", "Scott", "FD"), function(rule) length(hist(precip, rule, plot = FALSE)$breaks))
hist(0:10 / 10, 0:5 / 5, right = FALSE, plot = FALSE)$counts
hist(as.Date("2020-01-15") + 0:70, "months")[c("breaks", "counts")]
barplot(VADeaths, beside = TRUE, legend.text = TRUE)
barplot(c(a = 3, b = -1), width = 1:2, horiz = TRUE, density = 10)
par("usr")
str(boxplot(len ~ supp + dose, ToothGrowth, subset = dose < 2))
boxplot.stats(c(1:9, 40L, NA))
str(legend("topright", c("one", "three"), lty = 1:2, pch = 1:2, fill = 2:3, title = "Key", inset = 0.02))
str(legend(1, 20, letters[1:3], ncol = 2, cex = 0.8, plot = FALSE))
curve(x^2, 1, 100, n = 3, log = "x")$x
axis(1, c(50, 2, 10))
days <- as.Date("2020-03-10") + c(0, 70)
plot(days, 1:2)
.Date(Axis(days, side = 1))
attr(pretty(as.POSIXct("2020-03-10 10:07", tz = "UTC") + c(0, 2e4)), "labels")
round(persp(volcano[1:9, 1:9], theta = 30, shade = 0.5, ticktype = "detailed"), 4)
str(contourLines(1:3, 1:3, matrix(c(1, 2, 3, 2, 6, 2, 1, 2, 1), 3), levels = c(2.5, 5)))
str(plot(stepfun(1:2, c(3, 1, 2))))
str(qqnorm(c(3, 1, NA, 2)))
print(spineplot(factor(am) ~ wt, mtcars, breaks = 1:6))
heatmap(as.matrix(mtcars[1:6, 1:5]))[1:2]
tree <- hclust(dist(USArrests[1:6, ]))
plot(tree)
str(rect.hclust(tree, k = 2))
co.intervals(quakes$depth, 3)
chull(c(0, 1, 2, 1, 1), c(0, 2, 0.5, 1, -1))
str(xy.coords(cbind(a = 1:2, b = 3:4)))
stem(faithful$eruptions)
stem(c(-12, -10, -3, 0, 4, 21), scale = 2)
