# Interpolation, smoothers, densities and step functions.
options(digits = 6)
x <- c(1, 2, 4, 5, 8)
y <- c(1, 3, 4, 8, 9)
for (method in c("fmm", "natural", "monoH.FC", "hyman")) {
    curve <- splinefun(x, y, method)
    print(round(sapply(0:2, function(k) curve(c(0, 1.5, 7, 9), k)), 8))
}
spline(x, c(y[-5], 1), n = 4, method = "periodic")$y
approx(x, y, c(0, 3, NA), "constant", rule = 2, f = 0.3)$y
approx(c(1, 1, 2, 3), 1:4, n = 4, ties = max)$y
with(cars, smooth.spline(speed, dist, df = 10))
fit <- smooth.spline(c(1:3, 5, 4, 7:3, 2 * (2:5)), w = 1:14, spar = 0.5)
c(predict(fit, c(0, 3.5, 20))$y, predict(fit, 3.5, 1)$y, hatvalues(fit)[1:2], residuals(fit)[1:2])

fit <- loess(dist ~ speed, cars)
summary(fit)
unlist(predict(fit, data.frame(speed = c(10, 20, 30)), se = TRUE))
anova(update(fit, span = 0.5), fit)
update(fit, family = "symmetric")
fitted(loess(stack.loss ~ Air.Flow + Water.Temp, stackloss, span = 0.9))
lowess(cars)$y[1:9]
supsmu(cars$speed, cars$dist)$y
ksmooth(cars$speed, cars$dist, "normal", 3, n.points = 5)$y
runmed(cars$dist[1:15], 7)
runmed(c(1, NA, 3, 9, NA, 2, 5), 3)
smooth(c(4, 1, 3, 6, 6, 4, 1, 6, 2, 4, 2))
line(cars)
medpolish(VADeaths)

density(precip, bw = "SJ")
c(bw.ucv(faithful$waiting), bw.nrd(precip), density(precip, kernel = "biweight", n = 3, cut = 0)$y)
ecdf(precip)
quantile(ecdf(precip), 0.3)
summary(stepfun(1:3, c(1, 2, 4, 3), right = TRUE))
isoreg(c(1, 3, 2, 4, 3.5))
