# Long numeric vectors and large matrices take paths of their own, which must agree with those for short ones.
set.seed(1)
byPieces <- function(f, x, ...) unlist(lapply(split(x, seq_along(x) %/% 20), f, ...), use.names = FALSE)
agrees <- function(f, x, ...) identical(suppressWarnings(f(x, ...)), suppressWarnings(byPieces(f, x, ...)))
odd <- c(NA, NaN, Inf, -Inf, 0, 1, -1, 709.5, 710, -740, -746, 1e-310, 1e308, 1 + 1e-12, 37.6, -38, 5.7)
x <- c(rnorm(30000) * 10^sample(-3:2, 30000, TRUE), odd)
p <- runif(6000)
invisible(exp(numeric(3e5)))
c(agrees(exp, x), agrees(log, x), agrees(log, exp(x)), agrees(pnorm, x), agrees(pnorm, x, 1, 3, FALSE))
c(agrees(dnorm, x), agrees(dnorm, x, -1, 0.5), agrees(qnorm, p, 2, 3), agrees(qnorm, c(p, odd)))
c(agrees(plogis, x[1:6000]), agrees(pt, x, 4.3), agrees(dbinom, 0:6000, 7000, 0.4), agrees(qchisq, p, 3))
tryCatch(log(x), warning = conditionMessage)
tryCatch(dpois(1:6000, c(1, -1)), warning = conditionMessage)
c(sum(rpois(6000, c(2, 40))), sum(rgamma(6000, 1:3)), prod(1 + x[1:30000] / 1e4), prod(c(rep(1e-3, 600), rep(1e3, 600))))

digest <- function(x) sum(as.numeric(x) * seq_along(x) %% 1009, na.rm = TRUE)
keys <- list(sample(5000), sample(-3:3, 5000, TRUE), c(NA, sample(1e9, 4999)), as.integer(2^runif(5000, 0, 30)),
             round(x[1:5000], 1), rep(c(-.Machine$integer.max, .Machine$integer.max), 2500))
for (key in keys) {
  cat(digest(order(key)), digest(order(key, -p[1:5000], decreasing = TRUE)), identical(sort(key), key[order(key, na.last = NA)]),
      identical(sort(key, TRUE), rev(sort(key))), "\n")
}
c(digest(order(x)), digest(order(x[1:30000])), digest(findInterval(x, -5:5)), digest(cut(round(x), c(-9, 0, 1, 50))))
c(digest(runmed(p, 21)), digest(runmed(round(p, 1), 301)), digest(acf(p, 9, plot = FALSE)$acf))

isSmall <- function(x) max(abs(x)) < 1e-9
for (shape in list(c(170, 160), c(155, 200), c(400, 150))) {
  a <- matrix(rnorm(prod(shape)), shape[1]) * rep(if (shape[1] == 170) 1.05^(1:160) else 1, each = shape[1])
  s <- svd(a)
  cat(isSmall(s$u %*% (s$d * t(s$v)) - a), isSmall(crossprod(s$u) - diag(min(shape))), format(range(s$d)), "\n")
}
a <- crossprod(matrix(rnorm(16000), 100))
e <- eigen(a)
cat(isSmall(a %*% e$vectors - e$vectors %*% diag(e$values)), isSmall(crossprod(e$vectors) - diag(160)), e$values[1], "\n")
c(sum(c(p, NA, x[1:30000]), na.rm = TRUE), sum(rep(c(0.1, NA, -0.1), 20000), na.rm = TRUE))
digest(utf8ToInt(paste(c(p, -p * 1e5, p / 100, 99999.99999999999, 0.001 + 1e-18, 1 - 1e-16), collapse = " ")))
tabulate(c(NA, -1L, 0L, 3L, 9L, 1L, 3L, .Machine$integer.max, 2L, NA, 3L), 3)
