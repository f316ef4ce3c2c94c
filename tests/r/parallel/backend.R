library(parallel)
mailbox <- new.env()
sendData.inline <- function(node, data) {
    if (data$type != "EXEC") return(cat(data$type, node$id, "\n"))
    value <- do.call(data$data$fun, data$data$args, quote = TRUE)
    mailbox[[node$id]] <- list(type = "VALUE", value = value, success = TRUE, tag = data$data$tag)
}
recvData.inline <- function(node) {
    on.exit(rm(list = node$id, envir = mailbox))
    mailbox[[node$id]]
}
recvOneData.inlineCluster <- function(cl) {
    index <- match(max(names(mailbox)), letters)
    list(node = index, value = recvData(cl[[index]]))
}
for (generic in c("sendData", "recvData")) .S3method(generic, "inline")
.S3method("recvOneData", "inlineCluster")
registerClusterType("inline", function(spec)
    structure(lapply(letters[1:spec], function(id) structure(list(id = id), class = "inline")),
              class = c("inlineCluster", "cluster")))

## a registered back end runs static and balanced jobs
cl <- makeCluster(2, "inline")
parSapply(cl, 1:5, sqrt)
unlist(clusterApplyLB(cl, 1:5, `-`))
#> [1] 1.000000 1.414214 1.732051 2.000000 2.236068
#> [1] -1 -2 -3 -4 -5

## stopCluster sends DONE to each node
stopCluster(makeCluster(2, "inline"))
#> DONE a 
#> DONE b 

## an unknown cluster type is an error
tryCatch(makeCluster(1, "foo"), error = conditionMessage)
#> [1] "unknown cluster type: 'foo'"

## a socket node answers an EXEC message
cl <- makeCluster(1)
sendData(cl[[1]], list(type = "EXEC", data = list(fun = sum, args = list(1, 2), return = TRUE, tag = "t")))
str(recvOneData(cl)$value[c("type", "value", "success", "tag")])
stopCluster(cl)
#> NULL
#> List of 4
#>  $ type   : chr "VALUE"
#>  $ value  : num 3
#>  $ success: logi TRUE
#>  $ tag    : chr "t"
