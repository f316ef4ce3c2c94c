# Drawing grobs, the hooks that classes of grobs implement, and the display list.

makeContext <- function(x) UseMethod("makeContext")
makeContext.default <- function(x) x

makeContent <- function(x) UseMethod("makeContent")
makeContent.default <- function(x) x

preDrawDetails <- function(x) UseMethod("preDrawDetails")
preDrawDetails.grob <- function(x) NULL

drawDetails <- function(x, recording) UseMethod("drawDetails")
drawDetails.grob <- function(x, recording) NULL

postDrawDetails <- function(x) UseMethod("postDrawDetails")
postDrawDetails.grob <- function(x) NULL

# Enters the viewports and parameters of `x`, and returns it as `makeContext` changed it. Call it in `withGrobScope`.
preDraw <- function(x) UseMethod("preDraw")

preDraw.grob <- function(x) {
  x <- makeContext(x)
  if (!is.null(x$vp)) push.vp(x$vp, FALSE)
  setParameters(x$gp)
  preDrawDetails(x)
  x
}

preDraw.gTree <- function(x) {
  x <- makeContext(x)
  noteEnclosingTree(x)
  if (!is.null(x$vp)) push.vp(x$vp, FALSE)
  hasPattern <- setParameters(x$gp)
  childrenvp <- .subset2(x, "childrenvp")
  if (!is.null(childrenvp)) {
    push.vp(childrenvp, FALSE)
    leaveViewports(depth(childrenvp), FALSE)
  }
  if (hasPattern && is.list(x$gp$fill)) resolveTreeFill(x)
  preDrawDetails(x)
  x
}

postDraw <- function(x) UseMethod("postDraw")

postDraw.grob <- function(x) {
  postDrawDetails(x)
  if (!is.null(x$vp)) leaveViewports(depth(x$vp), FALSE)
}

# Calls `visit` with `x` as it is drawn, between entering and leaving its context. Returns the result of `visit`.
visitGrob <- function(x, visit) {
  withGrobScope({
    context <- preDraw(x)
    content <- makeContent(context)
    if (inherits(content, "gTree")) noteEnclosingTree(content)
    result <- visit(content)
    postDraw(context)
    result
  })
}

paintContent <- function(x) {
  drawDetails(x, recording = FALSE)
  if (inherits(x, "gTree")) for (child in listChildren(x)) grid.draw(child, recording = FALSE)
}

grid.draw <- function(x, recording = TRUE) {
  if (is.null(x)) return(invisible())
  UseMethod("grid.draw")
}

grid.draw.grob <- function(x, recording = TRUE) {
  visitGrob(x, paintContent)
  recordElement(x, recording)
}

grid.draw.gTree <- grid.draw.grob

grid.draw.gList <- function(x, recording = TRUE) {
  for (grob in x) grid.draw(grob, recording = recording)
  invisible()
}

grid.draw.viewport <- function(x, recording = TRUE) pushViewport(x, recording = recording)

grid.draw.vpPath <- function(x, recording = TRUE) downViewport(x, recording = recording)

grid.draw.pop <- function(x, recording = TRUE) popViewport(unclass(x), recording)

grid.draw.up <- function(x, recording = TRUE) upViewport(unclass(x), recording)

# Draws `x` if `draw` is true, and returns it invisibly.
showPrimitive <- function(x, draw) {
  if (draw) grid.draw(x)
  invisible(x)
}

# Repeats an element of a display list. A `grid.draw` method of a grob's class has already run, so it is skipped.
replayElement <- function(element, recording) {
  if (is.grob(element)) grid.draw.grob(element, recording) else grid.draw(element, recording)
}

runHooks <- function(hookName) {
  for (hook in getHook(hookName)) try((if (is.character(hook)) get(hook) else hook)())
}

grid.newpage <- function(recording = TRUE, clearGroups = TRUE) {
  runHooks("before.grid.newpage")
  startPage(recording)
  if (clearGroups) setGroups(NULL)
  runHooks("grid.newpage")
  invisible()
}

grid.refresh <- function() {
  elements <- getDisplayList()
  grid.newpage(recording = FALSE)
  for (element in elements) replayElement(element, FALSE)
  invisible()
}

draw.all <- grid.refresh

grid.display.list <- function(on = TRUE) {
  if (on) setDisplayList(NULL)
  setListRecording(FALSE, on)
}

engine.display.list <- function(on = TRUE) setListRecording(TRUE, on)

grid.DLapply <- function(FUN, ...) {
  FUN <- match.fun(FUN)
  results <- lapply(getDisplayList(), function(element) {
    result <- FUN(element, ...)
    if (!is.null(result) && !inherits(result, class(element))) stop("invalid modification of the display list")
    result
  })
  setDisplayList(Filter(Negate(is.null), results))
  NULL
}

# Replaces each grob on the display list by the result of `visit`, which runs in the viewport that the grob is drawn in.
visitScene <- function(visit) {
  withGrobScope({
    leaveViewports(0L, FALSE)
    lapply(getDisplayList(), function(element) {
      if (is.grob(element)) return(visit(element))
      grid.draw(element, recording = FALSE)
      element
    })
  })
}

getNames <- function() vapply(Filter(is.grob, getDisplayList()), .subset2, "", "name")

recordGrob <- function(expr, list, name = NULL, gp = NULL, vp = NULL) {
  grob(expr = substitute(expr), list = list, name = name, gp = gp, vp = vp, cl = "recordedGrob")
}

grid.record <- function(expr, list, name = NULL, gp = NULL, vp = NULL) {
  grid.draw(do.call(recordGrob, base::list(substitute(expr), list, name, gp, vp)))
}

drawDetails.recordedGrob <- function(x, recording) eval(x$expr, x$list, topenv())

delayGrob <- function(expr, list, name = NULL, gp = NULL, vp = NULL) {
  gTree(expr = substitute(expr), list = list, name = name, gp = gp, vp = vp, cl = "delayedgrob")
}

grid.delay <- function(expr, list, name = NULL, gp = NULL, vp = NULL) {
  grid.draw(do.call(delayGrob, base::list(substitute(expr), list, name, gp, vp)))
}

makeContent.delayedgrob <- function(x) {
  content <- eval(x$expr, x$list, topenv())
  if (!inherits(content, c("grob", "gList"))) stop("'expr' must return a grob or gList")
  setChildren(x, gList(content))
}
