# Capturing the display list as a gTree.

wrapElement <- function(element, wrapsGrobs) {
  if (is.grob(element) && !wrapsGrobs) return(element)
  recordGrob(replayElement(element, FALSE), list(element = element))
}

# Follows viewport operations without a device. `tree` has the form that `convertViewportTree` takes.
createViewportTracker <- function(warn) {
  tree <- list(NULL, list())
  path <- character()
  insert <- function(node, names, vp) {
    if (length(names) > 0L) {
      node[[2L]][[names[1L]]] <- insert(node[[2L]][[names[1L]]], names[-1L], vp)
      return(node)
    }
    if (warn > 1L && !is.null(node[[2L]][[vp$name]])) {
      warning("viewport overwritten (grab MAY not be faithful)", call. = FALSE)
    }
    node[[2L]][[vp$name]] <- list(vp, list())
    node
  }
  follow <- function(x) {
    switch(class(x)[1L],
      up = , pop = path <<- utils::head(path, -unclass(x)),
      vpPath = path <<- c(path, explode(x)),
      vpStack = , vpTree = for (member in x) if (!isRoot(member)) follow(member),
      vpList = {
        start <- path
        for (member in x) {
          path <<- start
          follow(member)
        }
      },
      {
        x$name <- as.character(x$name)
        tree <<- insert(tree, path, x)
        path <<- c(path, x$name)
      }
    )
  }
  environment()
}

# Moves every viewport to `childrenvp`, and gives each grob the path of its viewport.
flattenScene <- function(elements, warn, ...) {
  tracker <- createViewportTracker(warn)
  grobs <- list()
  for (element in elements) {
    if (!is.grob(element)) {
      tracker$follow(element)
      next
    }
    start <- tracker$path
    if (!is.null(element$vp)) tracker$follow(element$vp)
    if (length(tracker$path) > 0L) element$vp <- createPath(tracker$path, "vpPath")
    tracker$path <- start
    if (warn > 0L && !is.null(grobs[[element$name]])) {
      warning("one or more grobs overwritten (grab WILL not be faithful; try 'wrap.grobs = TRUE')", call. = FALSE)
    }
    grobs[[element$name]] <- NULL
    grobs[[element$name]] <- element
  }
  viewports <- if (length(tracker$tree[[2L]]) > 0L) convertViewportTree(tracker$tree)$children
  gTree(children = do.call(gList, grobs), childrenvp = viewports, ...)
}

captureScene <- function(warn, wrap, wrap.grobs, ...) {
  elements <- getDisplayList()
  if (length(elements) == 0L) return(NULL)
  if (!wrap) return(flattenScene(elements, warn, ...))
  grobs <- lapply(elements, wrapElement, wrap.grobs)
  if (warn > 0L && anyDuplicated(vapply(grobs, .subset2, "", "name"))) {
    warning("one or more grobs overwritten (grab WILL not be faithful; try 'wrap.grobs = TRUE')")
  }
  gTree(children = do.call(gList, grobs), ...)
}

# As in GNU R, a grab without `wrap` draws the scene again, and any grab ends in the root viewport.
grid.grab <- function(warn = 2, wrap = wrap.grobs, wrap.grobs = FALSE, ...) {
  scene <- captureScene(warn, wrap, wrap.grobs, ...)
  if (!is.null(scene) && !wrap) grid.refresh()
  upViewport(0L, recording = FALSE)
  scene
}

offscreen <- function(width, height) pdf(NULL, width = width, height = height)

grid.grabExpr <- function(expr, warn = 2, wrap = wrap.grobs, wrap.grobs = FALSE, width = 7, height = 7,
                          device = offscreen, ...) {
  previous <- dev.cur()
  device(width, height)
  temporary <- dev.cur()
  on.exit({
    dev.off(temporary)
    if (previous > 1L) dev.set(previous)
  })
  eval(expr)
  dev.set(temporary)
  captureScene(warn, wrap, wrap.grobs, ...)
}
