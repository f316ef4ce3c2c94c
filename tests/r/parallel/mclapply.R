library(parallel)
inWorkers <- function(f, ...) unlist(mclapply(1:2, f, mc.cores = 2, ...))

## files written to tempdir() outlive the workers
file.exists(inWorkers(function(i) { saveRDS(i, path <- tempfile()); path }))
#> [1] TRUE TRUE

## workers see registered S3 methods
registerS3method("format", "money", function(x, ...) "USD")
inWorkers(function(i) format(structure(1, class = "money")))
#> [1] "USD" "USD"

## workers see S4 methods defined in a local environment
local({
    invisible(setClass("Part", representation(size = "numeric"), where = environment()))
    invisible(setMethod("length", "Part", function(x) 7L, where = environment()))
    inWorkers(function(i) length(new("Part")))
})
#> [1] 7 7

## output goes to the sink of the parent
sink(path <- tempfile())
invisible(inWorkers(function(i) cat("worker\n")))
sink()
readLines(path)
#> [1] "worker" "worker"

## workers write to an open connection, which the parent goes on using
con <- file(path <- tempfile(), "w")
cat("before\n", file = con)
invisible(inWorkers(function(i) cat("worker\n", file = con)))
cat("after\n", file = con)
close(con)
readLines(path)
#> [1] "before" "worker" "worker" "after" 

## workers see a changed namespace
utils::assignInNamespace("toTitleCase", function(text) "patched", "tools")
inWorkers(function(i) tools::toTitleCase("a"))
#> [1] "patched" "patched"

## assignments stay in the worker
counter <- 0
c(inWorkers(function(i) counter <<- counter + i, mc.preschedule = FALSE), counter)
#> [1] 1 2 0

## calling handlers of the parent run in the worker
withCallingHandlers(inWorkers(function(i) withRestarts(message("m"), useValue = identity)),
                    message = function(m) invokeRestart("useValue", "handled"))
#> [1] "handled" "handled"

## an exiting handler of the parent ends the worker
suppressWarnings(tryCatch(inWorkers(function(i) message("m")), message = function(m) "resumed"))
#> [1] "fatal error in wrapper code" "fatal error in wrapper code"

## nested workers get consecutive streams
RNGkind("L'Ecuyer-CMRG")
set.seed(1)
inWorkers(function(i) inWorkers(function(j) runif(1)))
RNGkind("default")
#> [1] 0.03147412 0.88041035 0.88041035 0.83756408

## mc.set.seed = FALSE continues the stream of the parent
set.seed(1)
inWorkers(function(i) runif(1), mc.set.seed = FALSE)
#> [1] 0.2655087 0.2655087

## each job runs on the processors of affinity.list
processor <- mcaffinity()[1]
inWorkers(function(i) identical(mcaffinity(), processor), mc.preschedule = FALSE,
          affinity.list = list(processor, processor))
#> [1] TRUE TRUE

## a fork cluster has the variables of the parent
local({
    assign("forkedValue", 5, globalenv())
    cluster <- makeForkCluster(2)
    on.exit(stopCluster(cluster))
    unlist(clusterEvalQ(cluster, forkedValue + parallel:::isChild()))
})
#> [1] 6 6
