# Arguments, frames, control flow, visibility and environments.
source("../fixtures/cases.R")
x <- 1:3
l <- list(a = 1)
f <- function(a, b = 2, ...) a
m <- matrix(1:4, 2)
g <- function(...) list(n=nargs(), l=...length(), nm=...names(), c=sys.call(), m=match.call(expand.dots=FALSE), s=substitute(list(...)), ss=substitute(...()))
h <- function(x, ...) g(..., z=x)

values(
  g(1,a=2), h(1,2,b=y), do.call(g,list(1,quote(a))), (function(x){x<-2;substitute(x)})(a), (function(x)missing(x))(),
  (function(y)(function(x)missing(x))(y))(), (function(x=1){force(x);missing(x)})(), (function(a,b=a*2){a<-10;b})(1),
  (function(){on.exit(return(2));1})(), (function(){on.exit(cat("a"));on.exit(cat("b"),TRUE,FALSE);sys.on.exit()})(),
  lapply(1,function(x)sys.call()), sapply(1,function(x)substitute(x)), Map(function(x,y)match.call(),1,y=2),
  do.call(function(x)sys.call(),list(1)), Reduce(function(a,b)sys.call(),1:2),
  apply(m,1,function(x)deparse(sys.call())), (function()sys.function())(),
  (function()identical(parent.frame(),globalenv()))(), switch("c",a=,b=1,2), switch(3,1,2), switch("a",a=),
  switch(NA_character_,`NA`=1,2), {for(i in NULL)1}, {for(i in list(1,"a"))z<-i;z},
  {for(i in factor(c("u","v")))z<-i;z}, {for(i in .Date(1))z<-i;z}, {for(i in quote(f(a)))z<-i;z},
  {i<-0;repeat{i<-i+1;if(i>2)break};i}, {`f<-`<-function(x,value)substitute(x);z<-1;f(z)<-2;z},
  {`g<-`<-function(x,...,value)sys.call();z<-1;g(z,a)<-1+2;z}, {z<-list(a=list(b=1:3));names(z$a$b)[2]<-"k";z},
  {z<-1;base::names(z)<-"a";z}, {"z"<-5;z}, local({`+`<-`-`;3+1}), local({`(`<-function(x)0;(1)}),
  local({c<-1;c(c,c)}), withVisible((invisible(1))), withVisible(identity(invisible(1))), withVisible(if(FALSE)1),
  withVisible(suppressWarnings(invisible(1))), withVisible(eval(quote(z<-1))), withVisible(do.call(invisible,list(1))),
  withVisible(switch(1,invisible(1))), withVisible(c(invisible(1))), withVisible(tryCatch(invisible(1))),
  withVisible(Reduce(function(a,b)invisible(a),1:2)), withVisible(get("z",inherits=invisible(TRUE))),
  {delayedAssign("p",{cat("f");1});p+p}, {makeActiveBinding("ab",function()7,environment());ab},
  eval(quote(a+b),list(a=1),list2env(list(b=2))), evalq(a,l), eval(expression(1,2)), eval(quote(return(1))),
  callCC(function(k){lapply(1:3,function(i)if(i==2)k(i));0}), (function(){zz<-1;(function()dynGet("zz"))()})(),
  formals(f), formals(args(sum)), {k<-f;formals(k)$b<-NULL;body(k)<-quote(b);k}, as.function(alist(a=,a+1))(1),
  as.call(list(as.name("f"),a=1)), match.call(f,quote(f(b=1,2,3))), all.names(quote(a+b(c))), all.vars(y~x|z),
  Negate(isTRUE)(1), (\(x)x+1)(1), 1:3|>rev(x=_), -2^2, -1:2, !TRUE==FALSE, 2**3, 5%/%0L, 5L%/%0L, -5%%3, 0x1p-1, 1e3L,
  100000000000, identical(NA_integer_,NA+1L), bitwXor(1L,3L), xor(TRUE,NA), isTRUE(c(a=TRUE)), nchar('\U{1F600}'),
  environmentName(environment(sum)), environmentName(environment(lapply)),
  ls(list2env(list(b=1,a=2,.c=3)),all.names=TRUE), mget(c("a","q"),list2env(l),ifnotfound=0),
  names(as.list(list2env(list(a=1,b=2,c=3,zz=4)))), exists("sum",mode="numeric"), get0("zz9",ifnotfound=1),
  nchar(format(new.env()))>5, env.profile(new.env())$size, local({a<-1;rm(a);ls()}), chkDots(),
  (function(...)chkDots(...))(a=1,2)
)
