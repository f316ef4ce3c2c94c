create_resource <- function() {
  resource <- new.env()
  resource$is_open <- TRUE
  reg.finalizer(resource, function(e) e$is_open <- FALSE)
  resource
}

## a result that only lapply holds is live
sapply(lapply(1:3, function(i) { gc(); create_resource() }), function(e) e$is_open)
#> [1] TRUE TRUE TRUE

## an evaluated argument is live
list(create_resource(), gc())[[1]]$is_open
#> [1] TRUE

## the sequence of a for loop is live
for (x in list(1, create_resource())) { gc(); if (is.environment(x)) print(x$is_open) }
#> [1] TRUE

## a return value is live during on.exit
(function() { on.exit(gc()); create_resource() })()$is_open
#> [1] TRUE

## a finalizer gets its object with its cycles and shared parts intact
shared <- new.env()
local({
  self <- environment()
  get_self <- function() self
  part <- shared
  reg.finalizer(self, function(e) print(c(identical(e$get_self(), e), identical(e$part, shared))))
})
invisible(gc())
#> NULL
#> [1] TRUE TRUE

## calling a method does not keep an object alive
count <- 0
create_object <- function() {
  reg.finalizer(environment(), function(e) count <<- count + 1)
  function() NULL
}
use_objects <- function() for (i in 1:5000) { method <- create_object(); method() }
use_objects()
# V8 holds what it is optimising until its background job ends.
Sys.sleep(0.5)
invisible(gc())
count
#> [1] 5000

## a reference object with a typed field is finalized
Account <- setRefClass("Account", list(owner = "character"), methods = list(finalize = function() cat(owner, "\n")))
account <- Account$new(owner = "Ada")
rm(account)
invisible(gc())
#> Ada 

## finalizers run without gc() once enough memory is dead
count <- 0
for (i in 1:600) local({ values <- numeric(1e5); reg.finalizer(environment(), function(e) count <<- count + 1) })
count > 0
#> [1] TRUE

## gctorture finalizes no live object
local({
  gctorture(TRUE)
  resources <- lapply(1:2, function(i) create_resource())
  gctorture(FALSE)
  sapply(resources, function(e) e$is_open)
})
#> [1] TRUE TRUE

## an unused connection is closed
number <- as.integer(rawConnection(raw(1)))
local({ previous <- options(warn = -1); gc(); options(previous) })
number %in% getAllConnections()
#> [1] FALSE
