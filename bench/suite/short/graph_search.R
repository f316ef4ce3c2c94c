# Breadth-first search with a queue made of closures and a graph held in an environment. Size: nodes.

make_queue <- function() {
  items <- list()
  first <- 1
  list(
    push = function(item) items[[length(items) + 1]] <<- item,
    pop = function() {
      first <<- first + 1
      items[[first - 1]]
    },
    is_empty = function() first > length(items)
  )
}

distances <- function(graph, start) {
  seen <- new.env()
  seen[[start]] <- 0
  queue <- make_queue()
  queue$push(list(node = start, depth = 0))
  while (!queue$is_empty()) {
    current <- queue$pop()
    for (neighbour in graph[[current$node]]) {
      if (is.null(seen[[neighbour]])) {
        seen[[neighbour]] <- current$depth + 1
        queue$push(list(node = neighbour, depth = current$depth + 1))
      }
    }
  }
  unlist(as.list(seen))
}

run <- function(n) {
  graph <- new.env(hash = TRUE)
  for (i in 1:n) graph[[paste0("n", i)]] <- paste0("n", as.integer(c(i, 3 * i + 1, 7 * i + 2) %% n + 1))
  for (start in c("n1", "n2", "n3")) {
    depth <- distances(graph, start)
    cat(length(depth), max(depth), sum(depth), "")
  }
  cat("\n")
}

setup <- function(args = character()) if (length(args)) as.integer(args[1]) else 35000L

if (!exists("harness_argc")) run(setup(commandArgs(trailingOnly = TRUE)))
