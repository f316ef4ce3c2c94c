# Code that runs long enough to be compiled, and then meets what the compiler did not expect.
show_conditions <- function(expr) {
  withCallingHandlers(
    tryCatch(expr, error = function(e) cat("error:", conditionMessage(e), "\n")),
    warning = function(w) {
      cat("warning:", conditionMessage(w), "\n")
      invokeRestart("muffleWarning")
    }
  )
}

# Leaving a nest of loops in the middle, and going on.
nest <- function(n) {
  total <- 0L
  for (i in 1:n) for (j in n:1) for (k in seq_len(j %% 3)) {
    total <- total + i * k
    if (i == 30 && j == 7) cat("at", i, j, k, total, "\n")
    if (i == 35 && j == 5) total <- total + 2147483647L
    if (is.na(total)) total <- 0.5
  }
  list(total, i, j, k)
}
str(show_conditions(nest(40)))

# An argument is forced when it is first used, and not before.
late <- function(a, b) {
  s <- 0
  for (i in 1:2000) s <- s + if (i > 1500) a else 1
  x <<- 100
  c(s, a, b)
}
x <- 2
print(late(x, x))

# A vector is copied once, and grows.
grown <- function(v) {
  kept <- v
  for (i in 1:3000) v[i] <- i %% 7L
  c(length(v), sum(v), kept)
}
print(grown(c(5, 6)))

# Changes made through <<- happen once, though the call that made them fails far down.
tally <- function(n, trap) {
  cells <- numeric(n)
  calls <- 0
  fill <- function(lo, hi) {
    calls <<- calls + 1
    if (lo == hi) {
      cells[lo] <<- cells[lo] + sqrt(abs(lo - trap) - 0.5)
    } else {
      fill(lo, (lo + hi) %/% 2)
      fill((lo + hi) %/% 2 + 1, hi)
    }
  }
  for (round in 1:3) fill(1, n)
  c(calls, sum(cells, na.rm = TRUE), which(is.na(cells)))
}
print(show_conditions(tally(4000, 3990)))

# A statement that is done again draws the same random numbers.
set.seed(1)
draws <- numeric(3000)
suppressWarnings(for (i in seq_along(draws)) draws[i] <- runif(1) + rexp(1) + log(rnorm(1, 2.5)))
print(c(sum(is.nan(draws)), sum(draws, na.rm = TRUE), runif(1)))

# Swaps and reversals.
p <- c(1:7, NA)
for (i in 1:2000) {
  k <- i %% 8 + 1
  p[1:k] <- p[k:1]
  p[c(1, k)] <- p[c(k, 1)]
  p[c(2, 5)] <- p[c(5, 2)]
}
print(p)

# Names come to mean other things.
scale_by <- function(x) twice(x) + offset
twice <- function(x) 2 * x
offset <- 1
results <- vapply(1:8000, function(i) {
  if (i == 5000) twice <<- function(x) -x
  if (i == 6000) rm(offset, envir = globalenv())
  if (i == 6000) attach(list(offset = 7), name = "extra", warn.conflicts = FALSE)
  scale_by(i)
}, 0)
detach("extra")
print(results[c(4999, 5000, 5999, 6000, 8000)])

# So do methods, and a generic's frame is there for whoever asks.
size <- function(x, ...) UseMethod("size")
size.default <- function(x, ...) 0
thing <- structure(1, class = c("small", "thing"))
sizes <- numeric(5000)
for (i in seq_along(sizes)) {
  if (i == 4000) size.thing <- function(x, ...) 1
  if (i == 4500) size.small <- function(x, ...) get("x", sys.frame(-1))[[1]] + 1
  if (i == 4800) size.small <- "no longer a function"
  sizes[i] <- size(thing)
}
print(rle(sizes))

# A formal may be called like a base function.
through <- function(x, abs = sqrt) abs(x)
s <- 0
for (i in 1:2000) s <- s + through(4)
print(s)

# A formula on whole vectors keeps NA apart from NaN, and warns as it would step by step.
formula <- function(x, n) {
  y <- (x * 2 + 1) %% 3 - sqrt(x) + n * n
  y
}
for (i in 1:4000) y <- formula(c(1, 4, 9), 1:3)
print(y)
print(show_conditions(formula(c(NA, NaN, -1, 4), c(1L, 2L, 3L, 50000L))))
print(formula(c(a = 1, b = 4), 2L))
long <- as.numeric(1:200000)
for (i in 1:4) long <- (long + 1) * 0.5 - long / 4
print(sum(long))

# A list's element is changed in place only while nothing else holds it.
bodies <- list(list(v = c(1, 2)), list(v = c(3, 4)))
for (i in 1:2000) {
  if (i == 1500) before <- bodies
  if (i == 1700) second <- bodies[[2]]
  j <- i %% 2 + 1
  bodies[[j]]$v <- bodies[[j]]$v * 1 + 1
}
print(unlist(c(before, second, bodies)))

# Of NA and NaN, the first operand decides.
both <- function(x, y) list(x / y, x * y + x, x - y, x %% y, x^y)
for (i in 1:4000) mixed <- both(c(NA, NaN, 1), c(NaN, NA, 2))
print(mixed)
