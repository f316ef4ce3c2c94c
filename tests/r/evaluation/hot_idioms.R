# Loops that run as kernels although they switch, handle strings, draw samples and sum slices.

machine <- function(program, rounds) {
  total <- 0
  for (round in 1:rounds) for (at in seq_along(program)) {
    switch(program[at], add = , plus = total <- total + at, halve = total <- total / 2, skip = next, stop = break)
    total <- total + switch(at %% 3 + 1, 1L, 0.5, -1)
  }
  total
}
machine(c("add", "halve", "skip", "other", "plus", "stop", "add"), 400)
machine(c("add", NA, "halve"), 400)
apply_to <- function(name, a, b) switch(name, sum = a + b, product = a * b, stop("unknown operation: ", name))
tryCatch(for (i in 1:9000) x <- apply_to(if (i < 9000) "sum" else "ratio", i, 2), error = conditionMessage)

count_words <- function(text) {
  state <- "out"
  words <- 0L
  for (ch in strsplit(text, "")[[1]]) {
    if (ch == " ") state <- "out" else if (state == "out") {
      state <- "in"
      words <- words + 1L
    }
  }
  list(words, state, ch)
}
str(count_words(strrep("héllo  wörld 😀 ", 300)))
matches <- function(a, b) {
  count <- 0
  for (i in 0:nchar(a)) for (j in 1:nchar(b)) if (substr(a, i, i + 1) == substring(b, j, j + 1.5)) count <- count + 1
  count
}
matches(strrep("ab😀c", 20), strrep("cab😀", 20))

set.seed(1)
tally <- numeric(9)
faces <- c(2, 4, 9)
for (i in 1:3000) {
  k <- sample(9, 1)
  tally[k] <- tally[k] + sample(3:1, 1) + sample(faces, size = 1)
  tally[1] <- tally[1] + sample(i %% 4 + 1.5, 1) * if (i == 2000) 1:1 else 1
}
tally
runif(1)

m <- matrix(c(1:11, 0.1), 3, dimnames = list(letters[1:3], NULL))
counts <- matrix(1:12, 3)
weights <- c(a = 0.1, b = 0.2, c = 0.7)
results <- matrix(0, 1500, 6)
for (i in 1:1500) {
  j <- i %% 4 + 1
  if (i == 1400) m[2, 2] <- NA
  results[i, 1] <- sum(m[, j] * weights)
  results[i, 2] <- sum(counts[3:2, j:4])
  results[i, 3] <- max(abs(m[1, ] - counts[3, ] * j))
  results[i, 4] <- any(counts[, j] %% 5L == 0L) + all(weights < j / 3)
  results[i, 5] <- min(faces[1:(j %% 3 + 1)] - j)
  results[i, 6] <- sum(sqrt(weights) / j)
}
print(results[c(1001:1004, 1497:1500), ], digits = 17)
large <- rep(1000000000L, 3)
for (i in 1:1000) last <- sum(large[1:2] * (i %/% 1000L + 1L) - 1000000000L)
last
tryCatch(for (i in 1:1000) last <- max(large[1:2] * (i %/% 1000L * 2L + 1L)), warning = conditionMessage)
for (i in 1:1000) last <- sum(faces[1:(3 + i %/% 1000)])
last

neighbours <- list(2:3, integer(), c(1, 4), c(2L, NA, 1L), 5)
visits <- function(rounds) {
  total <- 0
  for (round in 1:rounds) for (node in 1:5) {
    for (other in neighbours[[node]]) if (!is.na(other) && other %in% c(1, 3, 5)) total <- total + max(c(other, node))
    for (shift in c(-1, 0.5)) total <- total + shift * (node %in% 2:3)
  }
  list(total, other, shift)
}
str(visits(700))
queue <- c(3, 1, 2)
seen <- 0
for (round in 1:1000) for (x in queue) {
  queue[x] <- queue[x] %% 3 + 1
  seen <- seen + x * round
}
c(queue, seen)

# An integer zero has no sign, whichever tier takes the least.
least <- function(x) 1 / min(x, FALSE)
unique(c(vapply(1:4000 / 2, least, 0), 1 / min(c(3L, 0L), 2)))
