# trace(), task callbacks, finalizers and time limits.
f <- function(x) {
  y <- x + 1
  y
}
trace(f)
f(1)
untrace(f)
trace(f, quote(cat("y is", y, "\n")), at = 3, exit = function() cat("bye\n"))
f(1)
body(f)
untrace(f)
f

kept <- new.env()
invisible(reg.finalizer(kept, function(e) cat("at exit\n"), onexit = TRUE))
local({
  reg.finalizer(environment(), function(e) cat("collected\n"))
  invisible()
})
invisible(gc())

invisible(addTaskCallback(function(expr, value, ok, visible) {
  if (visible) cat("after", deparse(expr), "\n")
  !identical(value, 2)
}, name = "watch"))
getTaskCallbackNames()
1 + 1
getTaskCallbackNames()

tryCatch({
  setTimeLimit(elapsed = 0.05, transient = TRUE)
  repeat NULL
}, error = conditionMessage)
