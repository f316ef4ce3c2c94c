## tryLogical keeps T and F as text
type.convert(c("T", "F"), as.is = TRUE, tryLogical = FALSE)
read.table(text = "F 1", tryLogical = FALSE)$V1
#> [1] "T" "F"
#> [1] "F"

## head rejects a count that is not numeric
head(1:3, "a")
#> Error in head.default(1:3, "a") : 
#>   invalid 'n' - must be numeric, possibly NA.

## roman numerals reach 4999
as.roman(c(4999, 5000))
as.roman("IIIIII")
as.roman(integer())
#> [1] MMMMCMXCIX <NA>      
#> [1] VI
#> <0-length roman>

## apropos hides the internals of base
apropos("^.POSIXc")
apropos("^.POSIXc", dot_internals = TRUE)
#> character(0)
#> [1] ".POSIXct"

## a function that only looks like a method is not one
getS3method("t", "test", optional = TRUE)
#> NULL

## methods lists dotted names on request
.show <- function(x) UseMethod(".show")
.show.a <- function(x) 1
as.vector(methods(.show, all.names = TRUE))
#> [1] ".show.a"

## sessionInfo records the time zone
sessionInfo()$tzone
#> [1] "UTC"

## Rprof samples waiting time with event elapsed
Rprof(file <- tempfile(), interval = 0.01, event = "elapsed")
Sys.sleep(0.2)
Rprof(NULL)
sum(grepl("Sys.sleep", readLines(file))) >= 5
#> [1] TRUE

## debugcall selects the method
describe <- function(x) UseMethod("describe")
describe.a <- function(x) 1
object <- structure(1, class = "a")
debugcall(describe(object))
isdebugged(describe.a)
undebugcall(describe(object))
isdebugged(describe.a)
#> [1] TRUE
#> [1] FALSE

## rtags writes an etags section
setwd(tempdir())
writeLines(c("# comment", "first <- function(x) x", "second = 2"), "tagged.R")
rtags(src = "tagged.R", ofile = "TAGS")
readLines("TAGS")
#> [1] "\f"                  "tagged.R,27"         "f\177first\0012,10" 
#> [4] "s\177second\0013,33"

## make.socket exchanges text with a server
port <- 20000L + Sys.getpid() %% 9000L
server <- serverSocket(port)
client <- make.socket("localhost", port)
peer <- socketAccept(server, blocking = TRUE, open = "r+b")
write.socket(client, "ping\n")
readLines(peer, 1)
writeBin(charToRaw("pong"), peer)
read.socket(client)
close.socket(client)
close(peer)
close(server)
#> [1] "ping"
#> [1] "pong"
#> [1] FALSE

## promptImport links to the original page
promptImport(name = "sd", filename = NA, importedFrom = "stats")$title
#> [1] "\\title{Import from package \\pkg{stats}}"
