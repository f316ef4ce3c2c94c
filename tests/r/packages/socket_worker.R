## a worker started with .workRSOCK serves a socket node
port <- 20000L + Sys.getpid() %% 9000L
server <- serverSocket(port)
arguments <- c("-e", shQuote("parallel:::.workRSOCK()"), "MASTER=localhost", paste0("PORT=", port), "OUT=/dev/null")
system2(file.path(R.home("bin"), "Rscript"), arguments, wait = FALSE)
node <- structure(list(con = socketAccept(server, blocking = TRUE, open = "a+b", timeout = 60)), class = "SOCKnode")
invisible(parallel:::sendCall(node, sum, list(1:4)))
parallel:::recvResult(node)
invisible(parallel:::stopNode(node))
close(server)
#> [1] 10
