# Time series: printing, alignment, filters, models and spectra.
options(digits = 6)
ts(1:3, c(2000, 11), frequency = 12)
ts(c(1.5, NA, 3), c(2, 2), frequency = 7)
a <- ts(1:6, c(2000, 2), frequency = 4)
cbind(a, later = lag(a, -2), change = diff(a))
a + lag(a)
window(a, c(2001, 1), 2002, extend = TRUE)
window(a, 2001) <- 0L
aggregate(a, 2)
c(start(a), end(a), cycle(a))
filter(1:5, c(0.5, 0.5), circular = TRUE)
filter(1:5, 0.5, "recursive", init = 2)
diffinv(1:4, differences = 2)
na.contiguous(ts(c(1, NA, 2, 3)))

deaths <- cbind(mdeaths, fdeaths)
pacf(lh, 3, plot = FALSE)
acf(deaths, 2, plot = FALSE)
ccf(mdeaths, fdeaths, 2, plot = FALSE)
ARMAacf(c(0.5, 0.2), 0.3, 4)
for (method in c("yw", "burg", "ols")) print(ar(lh, method = method))
ar(deaths, order.max = 2)$ar[2, , ]
predict(ar(lh), n.ahead = 2)$se
fit <- arima(USAccDeaths, c(0, 1, 1), c(0, 1, 1))
fit
round(predict(fit, 3)$pred)
arima(LakeHuron, c(2, 0, 0), xreg = time(LakeHuron) - 1920)
arima(presidents, c(1, 0, 0))
set.seed(1)
c(arima.sim(list(ar = 0.7, ma = 0.2), 4))
level <- StructTS(Nile, "level")
level
round(tsSmooth(level)[1:3], 1)
round(predict(HoltWinters(UKgas), 2, TRUE), 1)
decompose(UKgas, "multiplicative")$figure
stl(log(UKgas), 7)$time.series[1:3, ]
str(spec.pgram(deaths, 3, plot = FALSE)[c("spec", "coh", "phase", "df", "bandwidth")])
kernel("modified.daniell", c(1, 1))
Box.test(lh, 2, "Ljung")
PP.test(lh)
