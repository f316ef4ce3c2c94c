# Densities, tails and quantiles to nine digits, and the exact random streams.
show <- function(label, x) cat(label, sprintf("%.9g", x + 0), fill = 120)
laws <- list(
    unif = list(c(0, 2)), exp = list(2), weibull = list(c(0.5, 2)), cauchy = list(1:2), logis = list(1:2),
    lnorm = list(1:2), norm = list(1:2), gamma = list(0.05, 1, 8, 30, 2e5), beta = list(c(0.5, 0.5), 2:3, c(50, 70)),
    chisq = list(7), f = list(c(4, 20)), t = list(1, 5, 1e3), binom = list(c(10, 0.3), c(1000, 0.6)),
    pois = list(0.2, 15), geom = list(0.2), nbinom = list(c(2.5, 0.3)), hyper = list(c(10, 7, 8), c(300, 200, 150)),
    wilcox = list(c(4, 6)), signrank = list(8)
)
x <- c(-3, 0, 0.3, 1, 5, 95, 600, NA)
p <- c(0, 1e-6, 0.1, 0.6, 1, 2)
for (law in names(laws)) for (parameters in laws[[law]]) {
    run <- function(kind, x, ...) suppressWarnings(do.call(paste0(kind, law), c(list(x), parameters, ...)))
    show(paste(law, toString(parameters)), c(run("d", x), run("p", x), run("p", x, lower.tail = FALSE, log.p = TRUE)))
    show(" q", c(run("q", p), run("q", log(p[-1]), lower.tail = FALSE, log.p = TRUE)))
    set.seed(1)
    draws <- run("r", 2000)
    show(paste(" r", typeof(draws)), c(draws[1], sum(draws), runif(1)))
}
round(c(dchisq(3, 2, 1), pchisq(3, 2, 1), qchisq(0.3, 2, 1), dt(1, 5, 1), pt(-1:1, 5, 1), qt(0.9, 5, 1)), 8)
round(c(pbeta(0.4, 2, 3, 1.5), qbeta(0.4, 2, 3, 1.5), df(1, 4, 9, 2), pf(2, 4, 9, 2), qf(0.4, 4, 9, 2)), 8)
round(c(ptukey(c(0.5, 3.5, 6), c(2, 5, 10), c(2, 20, Inf)), qtukey(0.95, 3, c(2, 30))), 8)
c(dnbinom(1, 2, mu = 3), pnbinom(1, 2, mu = 3), qnbinom(0.7, 2, mu = 3), pgamma(1, 2, scale = 3), pbirthday(23))
dpois(matrix(0:3, 2), 1)
tryCatch(dbinom(0.5, 1, 0.5), warning = conditionMessage)
tryCatch(dgamma(1, 1, 2, 3), error = conditionMessage)

set.seed(1)
show("mixed", c(rt(2, 3, 1), rchisq(2, 3, 1), rf(2, 3, 4, 1), rbeta(2, 1, 2, 1), rnbinom(2, 2, mu = 3)))
show("tables", c(rmultinom(2, 20, 1:4), unlist(r2dtable(2, c(3, 20, 5), c(10, 10, 8))), rWishart(1, 5, diag(2) + 1)))
show("sample", c(sample(10), sample(5, 8, TRUE), sample(5, 3, prob = 1:5), sample(300, 3, TRUE, 1:300), sample(1e8, 2)))
show("long", c(sum(sample(70000) * 1:70000 / 7), sum(sample(40000, 5000, TRUE)), sum(rnorm(5000, 1, 2)), runif(1)))
saved <- .Random.seed
first <- runif(2)
.Random.seed <- saved
identical(runif(2), first)
for (kind in c("Wich", "Mars", "Super", "Knuth-TAOCP", "Knuth-TAOCP-2002", "L'Ecu")) {
    suppressWarnings(set.seed(3, kind))
    show(RNGkind()[1], c(.Random.seed[1], runif(2), sample(1e5, 2), sample(1e10, 1), rexp(1)))
}
for (kind in c("Kind", "Ahr", "Box")) {
    set.seed(3, "default", kind)
    show(RNGkind()[2], sum(rnorm(2000)))
}
