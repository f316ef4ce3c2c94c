source("fixtures/load_library.R")
load_library("services")

## another thread reads strings and calls Rmath
unlist(.Call("run_on_thread", list(c("a", "three"))))
#> [1] 5.0000000 0.3233236

## a signal that the package blocks waits for R's thread
unlist(.Call("send_blocked_signal"))
#> [1] 0 1

## an input handler runs during Sys.sleep
invisible(.Call("post_input"))
Sys.sleep(0.05)
#> handled

## a custom connection is opened, read and destroyed
connection <- .Call("new_connection")
class(connection)
readLines(connection)
close(connection)
#> [1] "custom"     "connection"
#> [1] "one" "two"
#> destroyed

## R_Unserialize stops at the end of each object
str(.Call("unserialize_two", c(serialize(1:3, NULL), serialize(list(a = "b"), NULL))))
#> Dotted pair list of 2
#>  $ : int [1:3] 1 2 3
#>  $ :List of 1
#>   ..$ a: chr "b"

## numbers are formatted to a common width
.Call("format_real", c(1.5, 100.25))
#> [1] "  1,50"

## LEVELS has the growable bit
.Call("get_growable_bit")
#> [1] 32

## R_getVar forces a promise and reports a missing variable
(function(x) .Call("get_variable", quote(x), environment()))(1 + 2)
tryCatch(.Call("get_variable", quote(absent), globalenv()), error = conditionMessage)
#> [1] 3
#> [1] "object 'absent' not found"

## a pointer that only lapply holds is not finalized
pointers <- lapply(1:2, function(i) { gc(); .Call("new_pointer", i) })
cat("all live\n")
rm(pointers)
invisible(gc())
#> all live
#> finalized 2
#> finalized 1

## a weak reference is cleared although its value refers to its key
key <- new.env()
reference <- .Call("new_weak_reference", key, list(key))
invisible(gc())
length(.Call("get_weak_value", reference))
rm(key)
invisible(gc())
.Call("get_weak_value", reference)
#> [1] 1
#> NULL

## the header of a temporary survives a collection
.Call("get_true_length", list(.Call("set_true_length", list(1, 2)), gc())[[1]])
#> [1] 7

## R sees a write to the structure of a closure
f <- function() 1
invisible(.Call("overwrite_body", f, quote(1 + 1)))
f()
#> [1] 2
