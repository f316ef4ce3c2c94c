# Differentiates expressions, evaluates them in data and deparses them. Size: expressions.

derive <- function(e, name) {
  if (is.numeric(e)) return(0)
  if (is.name(e)) return(if (identical(e, as.name(name))) 1 else 0)
  a <- e[[2]]
  b <- if (length(e) > 2) e[[3]]
  switch(as.character(e[[1]]),
    "(" = derive(a, name),
    "+" = call("+", derive(a, name), derive(b, name)),
    "*" = bquote(.(derive(a, name)) * .(b) + .(a) * .(derive(b, name))),
    "^" = substitute(b * a^(b - 1) * da, list(a = a, b = b, da = derive(a, name))),
    sin = as.call(list(as.name("*"), call("cos", a), derive(a, name))),
    stop("cannot differentiate ", deparse(e))
  )
}

simplify <- function(e) {
  if (!is.call(e)) return(e)
  e <- as.call(c(e[[1]], lapply(as.list(e)[-1], simplify)))
  is_op <- function(op) identical(e[[1]], as.name(op))
  if (is_op("*") && (identical(e[[2]], 0) || identical(e[[3]], 0))) return(0)
  if (is_op("+") && identical(e[[2]], 0)) return(e[[3]])
  e
}

summarise <- function(data, expr, ...) {
  call <- match.call()
  list(label = deparse(substitute(expr)), value = eval(call$expr, data, parent.frame()))
}

run <- function(n) {
  total <- characters <- 0
  for (i in 1:n) {
    e <- parse(text = sprintf("%d * x^3 + sin(x * y) * (y + %d * x)", i %% 9, i %% 5))[[1]]
    slope <- simplify(derive(e, "x"))
    point <- list(x = i %% 4 / 2, y = 0.5)
    result <- summarise(point, x * y + i %% 2)
    total <- total + eval(slope, point) + result$value
    characters <- characters + sum(nchar(deparse(slope, width.cutoff = 500))) + nchar(result$label)
  }
  cat(sprintf("%.4f", total), characters, "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 3000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
