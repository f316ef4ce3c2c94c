attempt <- function(x) tryCatch(x, error = function(e) cat("Error:", conditionMessage(e), "\n"))
1:30
c(1.5, NA, NaN, Inf, -Inf)
c(1e-10, 1, 1000)
c(100000, 123456)
1e5; 1e-5; 0.0001; 1e15; 1e-300; 123456789012; 99999.99; 0.1 + 0.2; 5e-324; -0
print(0.1, digits = 17); print(2.5, digits = 1); print(99999.4, digits = 3); print(pi * 1e6, digits = 22)
c(1 + 1i, NA, 1.5e10 - 3i, NaN)
c(1e-20 + 1i, 123456.789 + 1e-4i); 1e5 + 1e5i; 1e-10 + 0i; exp(pi * 1i); complex(real = Inf, imaginary = NaN)
c(TRUE, NA); as.raw(0:2); NULL
character(); integer(); numeric(); c(a = 1)[0]
c("a\n", NA, "\\", "\"", "é", "日本", "\001")
print(c("a", NA, "bbb"), quote = FALSE)
print(c("a", NA, "bbb"), right = TRUE, na.print = "-")
setNames(1:26 * 100, letters)
structure(1:2, names = c("a\n", NA))
array(1:2, 2, list(k = c("a", "b")))
print(1:20, max = 5); print(1:6, max = 5); print(c(a = 1, b = 2, c = 3, d = 4), max = 2)
print(c(a = 1, b = 2), print.gap = 3)
print(1:20, width = 20)
options(OutDec = ",", scipen = 10, digits = 3)
c(pi, 1e10)
attempt(print(1, digits = 30))
attempt(print(1, quote = NA))
