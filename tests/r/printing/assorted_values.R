# Printing vectors, arrays, lists and numbers.
source("../fixtures/cases.R")
f <- factor(c("a", "b"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))

printed(
  print.default(f), print.default(structure(1:2,class="k")), unclass(f), print(structure(1:2,class="k",z=1)),
  print.default(table(f)), print.default(data.frame(a=1:2)), print.default(ordered(1:2)), print.default(ts(1:3)),
  c(a=1i,b=NA), c(a=1+1i,bbbbbbb=2), c(a=as.raw(1)), c(a=TRUE), c(a="x",b=NA), noquote(c(a="x",b=NA)),
  matrix(c(1i,NA,2.5,3),2), matrix(list(1,"a",1:3,NULL,sum,quote(a),f,list(1)),2), array(list(1,2),c(1,1,2)),
  array(1:2,2), array(1:2,2,list(k=c("a","b"))), array(0,c(0,2,2)), array(0,c(2,0)), matrix(0,0,3), table(character()),
  table(a=character(),b=character()), list(list(),NULL,list(a=NULL)), list(a=list(b=list(c=1,2)),`x y`=2),
  pairlist(a=1,2), expression(a=1,b+c), list(f=function(x) x, e=emptyenv(), q=quote(a+b), s=quote(a), fm=y~x)
)
