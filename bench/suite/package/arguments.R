# Layers of small functions that pass ..., check options and use do.call. Size: calls.

`%||%` <- function(x, y) if (is.null(x)) y else x

compose <- function(...) {
  steps <- lapply(list(...), match.fun)
  function(x) {
    for (step in steps) x <- step(x)
    x
  }
}

partial <- function(f, ...) {
  fixed <- list(...)
  function(...) do.call(f, c(list(...), fixed))
}

centre <- function(x, method = c("mean", "midrange", "first"), na.rm = FALSE, ...) {
  method <- match.arg(method)
  if (isTRUE(na.rm)) x <- x[!is.na(x)]
  switch(method, mean = base::mean(x, ...), midrange = sum(range(x)) / 2, first = x[[1]])
}

rescale <- function(x, by, ..., control = list()) {
  control <- utils::modifyList(list(shift = 0, digits = NULL), control)
  if (missing(by)) by <- centre(x, ...)
  round(x / by + control$shift, control$digits %||% 3)
}

run <- function(n) {
  pipeline <- compose(abs, partial(rescale, method = "mid", na.rm = TRUE), function(x) sum(x, na.rm = TRUE))
  total <- 0
  for (i in seq_len(n)) {
    x <- c(i %% 10 + 1, -2, NA, 8)
    total <- total + pipeline(x) + rescale(x[1:2], by = 4, control = list(shift = 1))[1] + centre(x[-3])
  }
  cat(sprintf("%.2f\n", total))
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 30000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
