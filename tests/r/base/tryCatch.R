## a missing argument passed as finally is not evaluated
(function(finally) tryCatch(1, finally = finally))()
#> [1] 1
