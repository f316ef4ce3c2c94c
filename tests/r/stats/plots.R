pdf(NULL)

## ask applies while the plots are drawn
asked <- NULL
plot(lm(dist ~ speed, cars), 1, ask = TRUE, panel = function(...) asked <<- devAskNewPage())
c(asked, devAskNewPage())
#> [1]  TRUE FALSE

## plot.acf has room for its confidence limits
plot(acf(lh, plot = FALSE))
par("usr")
plot(acf(lh, plot = FALSE), ci.type = "ma")
par("usr")
#> [1] -0.6400000 16.6400000 -0.3342123  1.0513159
#> [1] -0.640000 16.640000 -0.466710  1.056412

## plot.acf restores the layout after several pages
plot(acf(EuStockMarkets, plot = FALSE), max.mfrow = 3)
par("mfrow")
#> [1] 1 1

## plot.lm draws a half-normal plot for a glm
plot(glm(dist ~ speed, poisson, cars), 2)
round(par("usr"), 3)
#> [1] -0.090  2.678 -0.299  7.777
