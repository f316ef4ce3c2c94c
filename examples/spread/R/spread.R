spread <- function(x) {
  sd(x) / mean(x)
}
