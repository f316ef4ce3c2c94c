# S4 constructors with validity, slots, double dispatch, callNextMethod and group generics. Size: shapes.

setClass("Shape", representation("VIRTUAL", id = "integer"))
Circle <- setClass("Circle", contains = "Shape", slots = c(r = "numeric"),
                   validity = function(object) if (object@r >= 0) TRUE else "negative radius")
Rectangle <- setClass("Rectangle", contains = "Shape", slots = c(w = "numeric", h = "numeric"))
Square <- setClass("Square", contains = "Rectangle")
Money <- setClass("Money", slots = c(amount = "numeric"))

invisible(setGeneric("area", function(x, ...) standardGeneric("area")))
setMethod("area", "Circle", function(x, ...) pi * x@r^2)
setMethod("area", "Rectangle", function(x, ...) x@w * x@h)
setMethod("area", "Square", function(x, ...) callNextMethod() + 0.5)

invisible(setGeneric("fits", function(inner, outer) standardGeneric("fits")))
setMethod("fits", c("Shape", "Shape"), function(inner, outer) area(inner) < area(outer) / 2)
setMethod("fits", c("Circle", "Circle"), function(inner, outer) inner@r <= outer@r)
setMethod("fits", c("Circle", "Rectangle"), function(inner, outer) 2 * inner@r <= min(outer@w, outer@h))

setMethod("Arith", c("Money", "numeric"), function(e1, e2) {
  e1@amount <- callGeneric(e1@amount, e2)
  e1
})

run <- function(n) {
  total <- Money(amount = 0)
  previous <- Circle(r = 1)
  fitting <- 0
  for (i in 1:n) {
    x <- switch(i %% 3 + 1, Circle(id = i, r = i %% 5), Rectangle(id = i, w = i %% 4, h = 2),
                Square(id = i, w = i %% 6, h = i %% 6))
    if (fits(x, previous)) fitting <- fitting + 1
    total <- total + area(x)
    previous <- x
  }
  cat(round(total@amount, 2), fitting, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 15000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
