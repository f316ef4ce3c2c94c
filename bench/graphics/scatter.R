# A scatter plot on a file device. Arguments: the device, and the number of points.

run <- function(settings) {
  n <- settings$n
  set.seed(1)
  file <- tempfile()
  settings$device(file)
  plot(rnorm(n), rnorm(n))
  limits <- par("usr")
  dev.off()
  cat(sprintf("%.4f", limits), file.size(file) > 0, "\n")
  unlink(file)
}

setup <- function(args = character()) {
  list(device = get(c(args, "pdf")[1]), n = if (length(args) > 1) as.integer(args[2]) else 100000L)
}

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
