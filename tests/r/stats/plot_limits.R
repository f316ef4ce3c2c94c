pdf(NULL)

## the acf plot includes the confidence limits
plot(acf(lh, plot = FALSE))
par("usr")
plot(acf(lh, plot = FALSE), ci.type = "ma", ci = 0.99)
par("usr")
plot(acf(lh, type = "covariance", plot = FALSE))
par("usr")
#> [1] -0.6400000 16.6400000 -0.3342123  1.0513159
#> [1] -0.640000 16.640000 -0.600792  1.061569
#> [1] -0.64000000 16.64000000 -0.06608333  0.31191667

## the acf plot of several series restores the layout
plot(acf(EuStockMarkets[1:50, 1:3], plot = FALSE), max.mfrow = 2)
par("mfrow")
#> [1] 1 1

## scatter.smooth includes the curve
scatter.smooth(cars, lpars = list(col = 2))
par("usr")
#> [1]   3.16  25.84  -2.72 124.72

## screeplot draws bars or lines
screeplot(prcomp(USArrests), 3)
par("usr")
screeplot(prcomp(USArrests), type = "lines")
par("usr")
#> [1]    0.06400    3.73600  -70.11115 7011.11485
#> [1]    0.8800    4.1200 -274.0338 7291.3129

## the TukeyHSD plot spans the intervals
plot(TukeyHSD(aov(breaks ~ tension, warpbreaks)))
par("usr")
#> [1] -25.446833   6.002388   0.920000   3.080000
