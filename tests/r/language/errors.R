# The class, call and message of common errors and warnings.
source("../fixtures/cases.R")
x <- 1:3
l <- list(a = 1)
f <- function(a, b = 2, ...) a
m <- matrix(1:4, 2)

conditions(
  x[[5]], l[[3]], m[3,1], x$a, f(), f(a=1,a=2), (function(a)1)(1,2), (function(ab,ac)1)(a=1), nofun(), novar, 1+"a",
  -"a", !"a", sum("a"), log(-1), sqrt("a"), as.integer("a"), as.numeric("a"), 1:3+1:2, if(NA)1, if("a")1, if(NULL)1,
  if(1:2)1, while(NA)1, for(i in sum)1, x[[1:2]]<-1, x[1:2]<-1:3, names(x)<-1:5, dim(x)<-2, m%*%1:3, m+matrix(1:2),
  mean(), mean("a"), max(numeric()), lapply(1,2), sapply(1,"zz"), sapply(1,function(x)stop("a")),
  Map(function(x)stop("a"),1), vapply(1,function(x)"a",1), do.call("f",list(a=1,a=2)), do.call(f,1),
  Reduce(function(a,b)stop("a"),1:2), apply(m,1,function(x)stop("a")), outer(1,1,function(a,b)stop("a")),
  Filter(function(x)stop("a"),1), get("zz"), match.arg("z",c("a")), stopifnot(1==2), stopifnot("msg"=FALSE),
  stopifnot(all.equal(1,2)), stopifnot(c(TRUE,NA)), stopifnot(is.numeric("a"),TRUE), rep(1,-1), seq(1,2,-1),
  seq_len(NA), numeric(-1), matrix(1:5,2), strsplit(1,1), substr(1), gsub("(","","a"), nchar(), paste(sum),
  sprintf("%d",1.5), as.Date("x"), factor(1,1:2,1:3), data.frame(1:2,1:3), iris[,"z"], iris[["z"]][[1]],
  new.env()$a$b(), f[1], f$a<-1, "a"(), 1(), NULL(), (1)(2), x<-y<-zz, 1<-1, "a"+1<-2, zz[1]<-1, names(zz)<-1, T&&"a",
  c(1,2)&&T, .Machine$integer.max+1L, as.integer(3e10), 1:1e20, switch(1:2), switch("a"),
  (function(x)UseMethod("zz"))(1), (function(x)UseMethod("zz"))(m), return(1,2), ..1, (function(...)..2)(1),
  (function(x=x)x)(), local(stop("a")), eval(quote(stop("a"))), with(l,stop("a")), warning("a"), message("a"),
  signalCondition(simpleCondition("a")), suppressWarnings(stop("a")), try(log("a"),TRUE),
  lockBinding("zz",globalenv()), assign(1,1), environment(1)$a, as.environment("zz"), parse(text="1+"),
  parse(text="a b"), parse(text="'a"), parse(text="f(,,"), parse(text="}"), parse(text="'\\q'"), parse(text="1 -> _"),
  parse(text="x |> 1"), parse(text="function(a,a)1"), parse(text="0x"), parse(text="a %b"), parse(text="``"),
  parse(text="1.5L"), str2lang("a;b"), cbind(1:2,1:3), rbind(m,1:3), unlist(l)[[2]], order(l,1:2), sort(list(2,1)),
  round("a"), is.na(), length(1,2), c(1,), list(,1), integer("a"), as.function(1), array(1,-1), strtoi("a",99),
  file("/nonexistent/a","r"), mapply(c,1:2,1:3), split(1:3,1:2), tapply(1:3,1:2,sum), cut(1,1), sample(2,3),
  which("a"), nchar(c(1,2),"z"), rownames(x)<-1, levels(x)[[5]], attr(x,"dim")<-5, class(x)<-"matrix",
  sys.function(99), parent.frame(0), on.exit(1,2,3,4), as.numeric(list(1:2)), toupper(), identity(),
  .Deprecated("a",old="b"), .Defunct("a"), .NotYetImplemented(), invokeRestart("zz"), ifelse(), max(l), sum(l), abs(l),
  cumsum("a"), Sys.setenv(1), is.element(1), nrow(), rm(zz), mget("zz"), exists(1), diag(-1), solve(matrix(0)),
  strftime(1), difftime(1,2), seq(1,10,length.out=-1), mean(iris), var(l), as.character(sum), rawToChar(1),
  utf8ToInt(1), chartr(1,1,1), regmatches(1), environment(f)<-1, storage.mode(x)<-"z"
)
