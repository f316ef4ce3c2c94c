library(parallel)

## mccollect gives the last message of a job
mccollect(list(mcparallel({ parallel:::sendMaster(1); as.raw(2) }, name = "job")))
#> $job
#> [1] 02
#>

## a killed job delivers no result
job <- mcparallel(Sys.sleep(30), name = "job")
parallel:::mckill(job, tools::SIGKILL)
tryCatch(mccollect(job), warning = conditionMessage)
#> [1] TRUE
#> [1] "1 parallel job did not deliver a result"

## a job reads what is sent to its standard input
job <- mcparallel(readLines(file("stdin"), 1))
parallel:::sendChildStdin(job, "17.4\n")
mccollect(job)[[1]]
#> [1] "17.4"

## mcfork returns in both processes
process <- parallel:::mcfork()
if (inherits(process, "masterProcess")) parallel:::mcexit(send = "from the child")
class(process)
unserialize(parallel:::readChild(process))
identical(parallel:::readChild(process), process$pid)
parallel:::children()
#> [1] "childProcess" "process"     
#> [1] "from the child"
#> [1] TRUE
#> list()

## selectChildren reports a timeout
job <- mcparallel(Sys.sleep(30))
parallel:::selectChildren(job, 0.01)
parallel:::rmChild(job)
#> [1] TRUE
#> [1] TRUE

## cleanup ends only the children forked since prepareCleanup
older <- mcparallel(1, name = "older")
invisible(parallel:::prepareCleanup())
newer <- mcparallel(Sys.sleep(30))
invisible(parallel:::cleanup())
length(parallel:::children())
mccollect(list(older))
#> [1] 1
#> $older
#> [1] 1
#>

## mc.interactive sets the flag in the child
mccollect(mcparallel(interactive(), mc.interactive = TRUE))[[1]]
#> [1] TRUE

## mcaffinity refuses processor 0
tryCatch(mcaffinity(0), error = conditionMessage)
#> [1] "invalid CPU affinity specification"

## a terminated job does not run the exit code of its parent
path <- tempfile()
terminateJob <- function() {
    on.exit(cat("exit\n", file = path, append = TRUE))
    job <- mcparallel(Sys.sleep(30))
    parallel:::mckill(job, tools::SIGTERM)
    suppressWarnings(mccollect(job))[[1]]
}
terminateJob()
readLines(path)
#> NULL
#> [1] "exit"
