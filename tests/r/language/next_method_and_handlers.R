# NextMethod, conditions and restarts.
source("../fixtures/cases.R")
x <- 1:3
l <- list(a = 1)
f <- function(a, b = 2, ...) a
m <- matrix(1:4, 2)
t1 <- function(x,...) UseMethod("t1")
t1.a <- function(x,y=1,...) {x<-"changed"; c("a",y,NextMethod(y=5))}
t1.b <- function(x,y=2,...) c("b",y,.Generic,.Class,NextMethod())
t1.default <- function(x,...) c("d",class(x),names(list(...)),deparse(sys.call()))
t1.integer <- function(x,...) c("int",NextMethod())
t1.numeric <- function(x,...) c("num",NextMethod())
t1.matrix <- function(x,...) c("mat",NextMethod())
t1.function <- function(x,...) "fn"
t1.NULL <- function(x,...) "null"

values(
  t1(structure(1,class=c("a","b")),y=3), t1(m), t1(1.5), t1(sum), t1(NULL), t1(quote(a)), t1(),
  withCallingHandlers(tryCatch({warning("w");1},error=function(e)2),warning=function(w)stop("e")),
  tryCatch(tryCatch(stop("a"),finally=cat("f")),error=function(e)conditionMessage(e)),
  tryCatch(stop(errorCondition("a",class="k2",data=1)),k2=function(e)unclass(e)),
  withRestarts(invokeRestart("r",1,2),r=function(a,b)a+b), class(try(stop("a"),TRUE)), c(try(f(),TRUE)),
  geterrmessage(), tryCatch(warning(simpleError("a")),error=function(e)"e"), suppressWarnings(warning("a","b")),
  suppressMessages(message("a"),classes="zz"), tryCatch(message("a",1,appendLF=FALSE),message=conditionMessage),
  withCallingHandlers(sapply(computeRestarts(),`[[`,1)), tryCatch(stop("a",call.=FALSE),error=as.character),
  tryCatch(stop(),error=conditionMessage),
  withCallingHandlers({warning("a");1},warning=function(w)tryInvokeRestart("muffleWarning")), ngettext(2,"a","b"),
  simpleWarning("a"), isRestart(1), allowInterrupts(1), suspendInterrupts(2), globalCallingHandlers()
)
