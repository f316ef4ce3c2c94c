## visible values are printed
capture.output(1, invisible(2), cat("a\nb"))
capture.output()
capture.output(message("m"), type = "message")
capture.output(1, split = TRUE)
#> [1] "[1] 1" "a"     "b"    
#> character(0)
#> [1] "m"
#> [1] 1
#> [1] "[1] 1"

## output goes to a file or a connection
path <- tempfile()
print(capture.output(1, file = path))
capture.output(2, file = file(path), append = TRUE)
connection <- file(path, "a")
capture.output(3, file = connection)
isOpen(connection)
close(connection)
readLines(path)
#> NULL
#> [1] TRUE
#> [1] "[1] 1" "[1] 2" "[1] 3"

## an error removes the diversion
try(capture.output(stop("failure")), silent = TRUE)
c(sink.number(), nrow(showConnections()))
capture.output(1, file = 1)
#> [1] 0 0
#> Error in capture.output(1, file = 1) : 
#>   'file' must be NULL, a character string or a connection
