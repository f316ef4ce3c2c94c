# Work on child processes.
attempt <- function(expr) tryCatch(withCallingHandlers(print(expr), warning = function(w) {
    cat("Warning:", conditionMessage(w), "\n")
    invokeRestart("muffleWarning")
}), error = function(e) cat("Error:", conditionMessage(e), "\n"))

library(parallel)
offset <- 10
large <- rep(1, 1e5)
str(mclapply(c(a = 1, b = 2, c = 3), function(x, by) x * by + offset + sum(large), by = 2))
attempt(vapply(mclapply(1:4, function(i) if (i == 2) stop("two") else i), class, ""))
RNGkind("L'Ecuyer-CMRG")
set.seed(1)
nextRNGStream(.Random.seed)
nextRNGSubStream(.Random.seed)
mcmapply(function(a, b) runif(1) + b, c("x", "y", "z"), 1:3)
str(splitIndices(10, 3))

cl <- makeCluster(2)
cl
clusterExport(cl, "offset")
parSapply(cl, c(a = 1, b = 2, c = 3), function(x) x + offset)
unlist(clusterApplyLB(cl, 1:5, `^`, 2))
clusterSetRNGStream(cl, 2)
unlist(clusterEvalQ(cl, runif(1)))
parApply(cl, matrix(1:6, 2, dimnames = list(c("a", "b"), NULL)), 1, range)
clusterMap(cl, paste, c("a", "b"), 1:2, MoreArgs = list(sep = "-"), SIMPLIFY = TRUE)
attempt(parLapply(cl, 1:2, function(i) stop("failed ", i)))
str(clusterSplit(cl, 1:5))
stopCluster(cl)
