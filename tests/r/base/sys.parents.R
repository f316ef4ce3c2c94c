print_stack <- function(condition) {
  names <- vapply(sys.calls(), function(call) deparse(call[[1]])[1], "")
  first <- match("f", names)
  cat(paste0(names, ":", pmax(sys.parents() - first + 1, 0))[first:length(names)], "\n")
}
show_stack <- function(f) invisible(try(withCallingHandlers(f(), condition = print_stack), silent = TRUE))

## the handler of an error runs under .handleSimpleError
show_stack(function() stop("a"))
#> f:0 stop:1 .handleSimpleError:0 h:3 

## the handler of a message runs under signalCondition
show_stack(function() message("a", appendLF = FALSE))
#> f:0 message:1 withRestarts:2 withOneRestart:3 doWithOneRestart:4 signalCondition:2 function (condition) :0 
#> a

## tryCatch nests its handlers
show_stack(function() withCallingHandlers(tryCatch(stop("a"), a = 1, b = 2)))
#> f:0 withCallingHandlers:1 tryCatch:1 tryCatchList:3 tryCatchOne:4 doTryCatch:5 tryCatchList:4 tryCatchOne:7 doTryCatch:8 stop:1 .handleSimpleError:0 h:11 
