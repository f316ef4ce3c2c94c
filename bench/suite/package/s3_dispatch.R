# S3 generics, NextMethod, and methods for operators and indexing. Size: shapes.

shape <- function(..., class) structure(list(...), class = c(class, "shape"))
circle <- function(r) shape(r = r, class = "circle")
rectangle <- function(w, h) shape(w = w, h = h, class = "rectangle")
square <- function(side) {
  x <- rectangle(side, side)
  class(x) <- c("square", class(x))
  x
}

area <- function(x, ...) UseMethod("area")
area.circle <- function(x, ...) pi * x$r^2
area.rectangle <- function(x, ...) x$w * x$h

describe <- function(x, ...) UseMethod("describe")
describe.default <- function(x, ...) "thing"
describe.shape <- function(x, ...) c("shape", NextMethod())
describe.rectangle <- function(x, ...) c("rectangle", NextMethod())
describe.square <- function(x, ...) c("square", NextMethod())

money <- function(amount, currency = "EUR") structure(amount, currency = currency, class = "money")
Ops.money <- function(e1, e2) {
  value <- get(.Generic)(as.vector(e1), as.vector(e2))
  if (.Generic %in% c("+", "-", "*", "/")) money(value, attr(e1, "currency")) else value
}
`[.money` <- function(x, i) money(unclass(x)[i], attr(x, "currency"))
format.money <- function(x, ...) sprintf("%.2f %s", as.vector(x), attr(x, "currency"))

run <- function(n) {
  prices <- money(c(1.5, 2.25, 4))
  total <- money(0)
  words <- dear <- 0
  for (i in 1:n) {
    x <- switch(i %% 3 + 1, circle(i %% 5), rectangle(i %% 4, 2), square(i %% 6))
    cost <- prices[if (inherits(x, "rectangle")) 2 else 3] * area(x)
    if (cost > 20) dear <- dear + 1
    total <- total + cost
    words <- words + length(describe(x))
  }
  cat(format(total), words, dear, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 36000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
