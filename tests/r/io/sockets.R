# Both ends of a connection on this machine.
for (port in 20000L + (Sys.getpid() + 0:50) %% 10000L) {
    server <- tryCatch(serverSocket(port), error = function(e) NULL)
    if (!is.null(server)) break
}
client <- socketConnection("localhost", port, blocking = TRUE, open = "r+b")
socketSelect(list(server), timeout = 5)
served <- socketAccept(server, blocking = TRUE, open = "r+b", timeout = 5)
c(class(server), class(client))
socketSelect(list(served, client), write = c(FALSE, TRUE), timeout = 0)
writeLines(c("one", "two"), client)
readLines(served, 2)
invisible(serialize(list(a = 1:3), served))
unserialize(client)
c(socketTimeout(served, 2), socketTimeout(served))
close(client)
readLines(served)
close(served)
close(server)
tryCatch(suppressWarnings(socketConnection("localhost", port)), error = conditionMessage)
