options(error = expression(NULL))
if (NA) 1
if (NULL) 1
if (1:2) 1
if ("a") 1
if ("true") 2; if (FALSE) 1; print(if (0) 1)
NA && FALSE; NA || TRUE; TRUE && NA; logical(0) || FALSE
"a" && TRUE
c(TRUE, FALSE) && TRUE
for (i in NULL) stop(); print(i)
for (x in list(1, "a", NULL)) print(x)
for (x in factor(c("u", "v"))) print(x)
for (x in sum) 1
i <- 0; while (TRUE) { i <- i + 1; if (i %% 2) next; if (i > 5) break; print(i) }
repeat { tryCatch(break, finally = cat("left\n")) }
for (i in 1:3) { identity(if (i == 2) next); eval(quote(if (i == 3) break)); print(i) }
v <- 1:3; for (i in v) { v[3] <- 10L; cat(i, "") }; cat("\n")
switch("b", a = 1, b = , c = 2, 3); switch("z", a = 1, 3); switch(2, "x", "y"); print(switch(4, 1)); switch("z", a = 1)
switch(NA_character_, `NA` = 1, 2)
switch(1:2, 1)
switch("a", 1, 2)
f <- function() { lapply(1:2, function(i) return(i)); identity(return("early")); "late" }; f()
f <- function() { eval(quote(return(1))); 2 }; f()
f <- function() { on.exit(cat("1\n")); on.exit(cat("2\n"), add = TRUE); on.exit(cat("0\n"), TRUE, FALSE); print(sys.on.exit()); invisible(1) }; f()
f <- function() { on.exit(return(returnValue() + 1)); 1 }; f()
f <- function() { on.exit(cat("cleaned\n")); stop("failed") }
f()
f <- function() invisible(1); f(); (f()); identity(f()); x <- f(); withVisible(f())$visible
local({ `+` <- function(a, b) "plus"; `if` <- function(...) "if"; c(1 + 2, if (TRUE) 1) })
(function() { `{` <- function(...) "brace"; `(` <- function(x) "paren"; c({ 1 }, (2)) })()
1 + 2
eval(quote(1 + 1), emptyenv())
eval(quote(a + b), list(a = 1), list2env(list(b = 2))); eval(expression(1, 2)); evalq(a, list(a = "here"))
outer <- function() inner(); inner <- function() list(sys.call(), sys.call(-1), sys.nframe(), sys.parent(), sys.function(1))
str(outer())
f <- function(e = parent.frame()) identical(e, globalenv()); f(); (function() f())()
f <- function() sys.calls(); g <- function() tryCatch(f(), error = identity, warning = identity); length(g())
f <- function() { x <- 1; g <- function() { x <<- x + 1; y <<- 5 }; g(); x }; f(); y
f <- function() { g <- function() v; assign("v", "added"); g() }; f()
f <- function() { y <- "local"; rm(y); y }; f()
makeActiveBinding("tick", local({ n <- 0; function() n <<- n + 1 }), environment()); tick + tick
lockBinding("y", globalenv()); y <- 1
callCC(function(k) { for (i in 1:5) if (i == 3) k(i); 0 })
.Machine$integer.max + 1L; 5L %/% 0L; -7 %% 3; 7L / 2L; TRUE + TRUE; NA_integer_ * 2; -TRUE; 2L^2L
deep <- function(n) if (n == 0) 0 else 1 + deep(n - 1); deep(400)
inherits(tryCatch(deep(1e6), error = identity), "stackOverflowError")
local(sys.calls())[-6]; local(sys.parents()); local(k, list(k = 2)); (function() { local(return(1)); 2 })()
(function() local({ on.exit(cat("left local\n")); identical(parent.env(environment()), sys.frame(1)) }))()
invisible(suppressMessages(trace("rev.default", quote(cat("traced\n")), print = FALSE))); rev.default(1:2)

# The frame of eval shows where it evaluates.
target <- new.env()
peek <- function() identical(get("envir", sys.frame(-2L), inherits = FALSE), target)
eval(quote(peek()), target)
