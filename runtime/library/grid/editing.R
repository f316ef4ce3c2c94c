# Finding, editing, adding and removing grobs. A descendant is addressed by a key path: a list of children's names.
# The display list is treated as the children of a "scene", whose keys are indices.

getScene <- function() list(children = getDisplayList())

# The key paths of the descendants of `tree` that match `gPath`, depth first. A match is not searched further.
findDescendants <- function(tree, gPath, strict = FALSE, grep = FALSE, global = FALSE) {
  if (is.character(gPath)) gPath <- gPath(gPath)
  if (!inherits(gPath, "gPath")) stop("invalid 'gPath'", call. = FALSE)
  isMatch <- createPathMatcher(gPath, strict, grep)
  found <- list()
  search <- function(parent, keyPath, namePath) {
    for (key in if (is.grob(parent)) parent$childrenOrder else which(vapply(parent$children, is.grob, NA))) {
      child <- parent$children[[key]]
      names <- c(namePath, if (is.character(key)) key else child$name)
      if (isMatch(names)) found[[length(found) + 1L]] <<- c(keyPath, key)
      else if (inherits(child, "gTree") && (!strict || length(names) < gPath$n)) search(child, c(keyPath, key), names)
      if (!global && length(found) > 0L) break
    }
  }
  search(tree, list(), character())
  found
}

getDescendant <- function(tree, keyPath) Reduce(function(parent, key) parent$children[[key]], keyPath, tree)

updateDescendant <- function(tree, keyPath, update) {
  if (length(keyPath) == 0L) return(update(tree))
  key <- keyPath[[1L]]
  tree$children[[key]] <- updateDescendant(tree$children[[key]], keyPath[-1L], update)
  tree
}

updateDescendants <- function(tree, keyPaths, update) {
  for (keyPath in keyPaths) tree <- updateDescendant(tree, keyPath, update)
  tree
}

removeDescendants <- function(tree, keyPaths) {
  for (keyPath in rev(keyPaths)) {
    key <- keyPath[[length(keyPath)]]
    tree <- updateDescendant(tree, keyPath[-length(keyPath)], function(parent) {
      parent$children[[key]] <- NULL
      if (is.character(key)) parent$childrenOrder <- parent$childrenOrder[parent$childrenOrder != key]
      parent
    })
  }
  tree
}

collectDescendants <- function(tree, keyPaths) {
  grobs <- lapply(keyPaths, getDescendant, tree = tree)
  if (length(grobs) > 1L) do.call(gList, grobs) else c(grobs, list(NULL))[[1L]]
}

# Reports, as from the caller, that `gPath` matched nothing. `signal` is `stop` or `warning`.
reportNoMatch <- function(gPath, signal, template = "'gPath' (%s) not found") {
  create <- if (identical(signal, stop)) simpleError else simpleWarning
  signal(create(sprintf(template, as.character(gPath)), sys.call(sys.parent())))
}

requireTree <- function(x, action) {
  if (!inherits(x, "gTree")) {
    stop(simpleError(sprintf("it is only valid to %s a \"gTree\"", action), sys.call(sys.parent())))
  }
}

findInScene <- function(gPath, strict, grep, global, allDevices) {
  if (allDevices) stop(simpleError("'allDevices' not yet implemented", sys.call(sys.parent())))
  findDescendants(getScene(), gPath, strict, grep, global)
}

commitScene <- function(scene, redraw) {
  setDisplayList(scene$children)
  if (redraw) grid.refresh()
  invisible()
}

getGrob <- function(gTree, gPath, strict = FALSE, grep = FALSE, global = FALSE) {
  requireTree(gTree, "get a child from")
  collectDescendants(gTree, findDescendants(gTree, gPath, strict, grep, global))
}

grid.get <- function(gPath, strict = FALSE, grep = FALSE, global = FALSE, allDevices = FALSE) {
  collectDescendants(getScene(), findInScene(gPath, strict, grep, global, allDevices))
}

grid.gget <- function(..., grep = TRUE, global = TRUE) grid.get(..., grep = grep, global = global)

replaceMatch <- function(tree, keyPaths, newGrob) {
  if (!is.grob(newGrob)) stop("it is only valid to set a 'grob' as child of a \"gTree\"", call. = FALSE)
  if (length(keyPaths) == 0L) stop("'gPath' does not specify a valid child", call. = FALSE)
  updateDescendant(tree, keyPaths[[1L]], function(old) {
    if (old$name != newGrob$name) stop("the new 'grob' must have the same name as the old 'grob'", call. = FALSE)
    newGrob
  })
}

setGrob <- function(gTree, gPath, newGrob, strict = FALSE, grep = FALSE) {
  requireTree(gTree, "set a child of")
  replaceMatch(gTree, findDescendants(gTree, gPath, strict, grep), newGrob)
}

grid.set <- function(gPath, newGrob, strict = FALSE, grep = FALSE, redraw = TRUE) {
  commitScene(replaceMatch(getScene(), findInScene(gPath, strict, grep, FALSE, FALSE), newGrob), redraw)
}

editDetails <- function(x, specs) UseMethod("editDetails")

editDetails.default <- function(x, specs) x

editDetails.gTree <- function(x, specs) {
  if (any(c("children", "childrenOrder") %in% names(specs))) {
    stop("it is invalid to directly edit the 'children' or 'childrenOrder' slot")
  }
  x
}

editSlots <- function(x, specs) {
  for (name in setdiff(names(specs), "")) {
    value <- specs[[name]]
    if (name == "gp" && !is.null(value) && !is.null(x$gp)) x$gp[names(value)] <- value
    else if (!name %in% c(names(x), "gp", "vp")) warning(sprintf("slot '%s' not found", name), call. = FALSE)
    else x <- `oldClass<-`(`[<-`(unclass(x), name, list(value)), oldClass(x))
  }
  editDetails(validGrob(x), specs)
}

editGrob <- function(grob, gPath = NULL, ..., strict = FALSE, grep = FALSE, global = FALSE, warn = TRUE) {
  specs <- list(...)
  if (is.null(gPath)) return(editSlots(grob, specs))
  requireTree(grob, "edit a child of")
  keyPaths <- findDescendants(grob, gPath, strict, grep, global)
  if (warn && length(keyPaths) == 0L) reportNoMatch(gPath, warning)
  updateDescendants(grob, keyPaths, function(x) editSlots(x, specs))
}

grid.edit <- function(gPath, ..., strict = FALSE, grep = FALSE, global = FALSE, allDevices = FALSE, redraw = TRUE) {
  specs <- list(...)
  keyPaths <- findInScene(gPath, strict, grep, global, allDevices)
  if (length(keyPaths) == 0L) reportNoMatch(gPath, stop)
  commitScene(updateDescendants(getScene(), keyPaths, function(x) editSlots(x, specs)), redraw)
}

grid.gedit <- function(..., grep = TRUE, global = TRUE) grid.edit(..., grep = grep, global = global)

appendChild <- function(tree, child) {
  requireTree(tree, "add a child to")
  if (!is.grob(child)) stop("it is only valid to add a 'grob' to a \"gTree\"", call. = FALSE)
  tree$children[[child$name]] <- child
  tree$childrenOrder <- c(tree$childrenOrder[tree$childrenOrder != child$name], child$name)
  tree
}

addGrob <- function(gTree, child, gPath = NULL, strict = FALSE, grep = FALSE, global = FALSE, warn = TRUE) {
  if (is.null(gPath)) return(appendChild(gTree, child))
  requireTree(gTree, "add a child to")
  keyPaths <- findDescendants(gTree, gPath, strict, grep, global)
  if (warn && length(keyPaths) == 0L) reportNoMatch(gPath, warning)
  updateDescendants(gTree, keyPaths, function(parent) appendChild(parent, child))
}

grid.add <- function(gPath, child, strict = FALSE, grep = FALSE, global = FALSE, allDevices = FALSE, redraw = TRUE) {
  keyPaths <- findInScene(gPath, strict, grep, global, allDevices)
  if (length(keyPaths) == 0L) reportNoMatch(gPath, stop)
  commitScene(updateDescendants(getScene(), keyPaths, function(parent) appendChild(parent, child)), redraw)
}

removeGrob <- function(gTree, gPath, strict = FALSE, grep = FALSE, global = FALSE, warn = TRUE) {
  requireTree(gTree, "remove a child from")
  keyPaths <- findDescendants(gTree, gPath, strict, grep, global)
  if (warn && length(keyPaths) == 0L) reportNoMatch(gPath, warning)
  removeDescendants(gTree, keyPaths)
}

grid.remove <- function(gPath, warn = TRUE, strict = FALSE, grep = FALSE, global = FALSE, allDevices = FALSE,
                        redraw = TRUE) {
  keyPaths <- findInScene(gPath, strict, grep, global, allDevices)
  if (warn && length(keyPaths) == 0L) reportNoMatch(gPath, stop, "gPath (%s) not found")
  commitScene(removeDescendants(getScene(), keyPaths), redraw && length(keyPaths) > 0L)
}

grid.gremove <- function(..., grep = TRUE, global = TRUE) grid.remove(..., grep = grep, global = global)

reorderGrob <- function(x, order, back = TRUE) {
  if (!inherits(x, "gTree")) stop("can only reorder 'children' for a \"gTree\"")
  moved <- unique(if (is.character(order)) order else x$childrenOrder[order])
  if (!all(moved %in% x$childrenOrder)) stop("Invalid 'order'")
  x$childrenOrder <- append(setdiff(x$childrenOrder, moved), moved, if (back) 0L else length(x$childrenOrder))
  x
}

grid.reorder <- function(gPath, order, back = TRUE, grep = FALSE, redraw = TRUE) {
  grid.set(gPath, reorderGrob(grid.get(gPath, grep = grep), order, back), grep = grep, redraw = redraw)
}

gEdit <- function(...) structure(list(...), class = "gEdit")

gEditList <- function(...) {
  if (!all(vapply(list(...), inherits, NA, "gEdit"))) stop("'gEditList' can only contain 'gEdit' objects")
  structure(list(...), class = "gEditList")
}

applyEdit <- function(x, edit) {
  if (is.null(edit)) return(x)
  if (!inherits(edit, "gEdit")) stop("invalid 'edit' information")
  do.call(editGrob, c(list(x), unclass(edit)), quote = TRUE)
}

applyEdits <- function(x, edits) {
  if (inherits(edits, "gEditList")) Reduce(applyEdits, unclass(edits), x) else applyEdit(x, edits)
}
