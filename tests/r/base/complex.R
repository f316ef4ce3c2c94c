## the parts are formatted independently
c(1.5 + 100i, 1000.25 - 1e-3i)
exp(pi * 1i)
#> [1]    1.50+1e+02i 1000.25-1e-03i
#> [1] -1+1.224647e-16i

## a logical NA has a zero imaginary part
Im(c(NA, 1i))
dput(as.complex(NA))
#> [1] 0 1
#> complex(real=NA, imaginary=0)

## na.rm removes an element with one missing part
colSums(cbind(c(complex(real = NA, imaginary = 5), 1 + 1i)), na.rm = TRUE)
#> [1] 1+1i
