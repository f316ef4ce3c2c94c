# Bessel functions, polynomial roots, pretty numbers and the Fourier transform.
x <- c(0, 1e-3, 0.5, 2, 2.1, 10, 30, 200)
for (nu in c(0, 0.3, 2.5, 20, -1.3)) {
    print(cbind(besselJ(x, nu), besselY(x, nu), besselI(x, nu, TRUE), besselK(x, nu)), digits = 9)
}
tryCatch(besselJ(-1, 1), warning = conditionMessage)
for (p in list(c(6, -5, 1), 1:8, c(0, 0, 1, 1, 0), c(1, -0.5, 0.3i, 2), 1)) print(round(polyroot(p), 6) + 0)
for (x in list(1234, 0, c(0, 1), c(-3, 1e3), c(1, 1.0001), 1:5)) for (n in c(0, 1, 5, 20)) dput(pretty(x, n))
str(.pretty(c(1, 17), bounds = FALSE))
for (n in c(1:9, 12, 16, 30, 101, 202)) print(round(head(fft(sqrt(1:n)), 4), 7) + 0)
round(fft(matrix(1:6, 2), TRUE), 7) + 0
round(mvfft(matrix(1:6, 2)), 7) + 0
nextn(c(13, 1001))
round(convolve(1:3, c(0, 1, 0.5), type = "o"), 7) + 0
