# Builds and walks many binary trees made of lists. Size: depth.

make_tree <- function(depth) {
  if (depth == 0) return(list(left = NULL, right = NULL))
  list(left = make_tree(depth - 1), right = make_tree(depth - 1))
}

count_nodes <- function(tree) {
  if (is.null(tree$left)) 1L else 1L + count_nodes(tree$left) + count_nodes(tree$right)
}

run <- function(max_depth) {
  long_lived <- make_tree(max_depth)
  total <- 0
  for (depth in seq(4, max_depth, by = 2)) {
    trees <- 2^(max_depth - depth + 4)
    total <- total + sum(sapply(1:trees, function(i) count_nodes(make_tree(depth))))
  }
  cat(total, count_nodes(long_lived), "\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 13L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
