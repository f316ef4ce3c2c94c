# Long vectors run as machine code. Each formula must give what it gives on short pieces, NA and NaN kept apart.
set.seed(1)
odd <- c(NA, NaN, Inf, -Inf, 0, -0, 2, 1, -1.5, 1e308, 5e-324)
formulas <- expression(
  a + b, a - b, a * b, a / b, a^2, i^2, a^b, i / j, i + a, 2 * i, i + j, NaN + a, a * NA, NA_integer_ - a, -a * b,
  a < b, a <= i, i == j, i != a, a >= 1, NA > i, p & q, p | q, a > 0 & b > 0, a < b | !(i > j), !(a + b), (a * b) & i,
  1 / -(i * j), abs(a), abs(a - b) / 2, abs(i - j) + a, floor(a * 3) - ceiling(b / 2), sqrt(abs(a) + 1) * b,
  (a > b) * a + (p & q), a + b * (a - b * (a + b * (i - b / 3))), a * k + b, (k + 0.5)^2 / i, a %% b + 1
)
signs <- function(x) ifelse(is.na(x), -is.nan(x), 2 + (1 / x > 0))
for (n in 40000 + 0:3) {
  data <- list(
    a = sample(c(odd, rnorm(20)), n, TRUE), b = sample(c(odd, rnorm(20)), n, TRUE),
    i = sample(c(NA, -3:3), n, TRUE), j = sample(c(NA, -3:3), n, TRUE),
    p = sample(c(NA, TRUE, FALSE), n, TRUE), q = sample(c(NA, TRUE, FALSE), n, TRUE), k = 1:n
  )
  pieces <- lapply(split(1:n, 1:n %/% 4000), function(at) lapply(data, `[`, at))
  differing <- Filter(function(formula) {
    compute <- as.function(c(alist(a = , b = , i = , j = , p = , q = , k = ), formula))
    expected <- suppressWarnings(unlist(lapply(pieces, function(piece) eval(formula, piece)), use.names = FALSE))
    for (round in 1:10) whole <- suppressWarnings(do.call(compute, data))
    !identical(whole, expected) || !identical(signs(whole), signs(expected))
  }, formulas)
  cat(n, length(differing), vapply(differing, deparse1, ""), "\n")
}

root <- function(x) sqrt(x * 2) + 1
x <- as.numeric(1:50001)
for (round in 1:10) y <- root(x)
x[50001] <- -1
print(tryCatch(root(x), warning = conditionMessage))
print(suppressWarnings(root(x))[49999:50001])
