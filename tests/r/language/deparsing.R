# dput, and code as it is printed.
source("../fixtures/cases.R")
f <- factor(c("a", "b"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))

printed(
  dput(iris[1:2,]), dput(m), dput(f), dput(c(a=1L,b=NA)), dput(c(1.5,NA)), dput(c(NA,"a")), dput(NA_character_),
  dput(1e-15), dput(1/3), dput(c(1,2,3)), dput(1:10+0), dput(list(a=NULL)), dput(quote(`a b`+1)),
  dput(function(x,...) {x;if(a) b else c}), dput(as.raw(1)), dput(character()), dput(factor(character())), dput(-1:2),
  dput(c(`a b`=1)), dput(setNames(1:2,c("a",NA))), dput(setNames(1:2,c("",""))), dput(.Date(1)), dput("\u00e9\n"),
  dput(1e5), dput(123456789012345678), dput(pi,control="digits17"), dput(pi,control="hexNumeric"),
  dput(1:3,control=NULL), dput(quote(a),control="all"), dput(list(quote(a+b),y~x),control="all"), dput(emptyenv()),
  dput(sum), dput(c(a=1i)), dput(complex(real=Inf,imaginary=1)), dput(complex(real=1,imaginary=Inf)), dput(c(1i,NA)),
  dput(complex(real=NA,imaginary=1)), dput(as.complex(NA_real_)), dput(c(NA_real_,NaN)), dput(c(NA_integer_,NA)),
  dput(expression(a=1)), dput(letters), dput(as.numeric(1:40)*1.5), dput(pairlist(a=1,2)),
  dput(structure(list(),names=character())), dput(c(a=1)[0]), dput(table(f)), dput(structure(1,`a b`=2)),
  dput(structure(quote(f(x)),a=1)), dput(alist(a=,b=1)), dput(c(a="x"),control=NULL), dput(setNames(list(1),"a\"b")),
  dput(c(recursive=1,b=2)[1]), dput(setNames(1,"use.names")), quote(if (a) b else if (c) d else e),
  quote(function(x,y=2) x+y), quote(\(x) x), quote(x[1][[2]]$a@b), quote(-(1+2)), quote((-1)^2), call("^",-1,2),
  call("-",call("-",1)), call("*",quote(a+b),quote(c)), call("-",1,quote(a-b)), quote(!a==b), quote(a%in%b),
  quote(a%%b), quote(~a), quote(a?b), quote(?a), quote(a:=b), quote(a->b), quote(`if`(a)), quote(`+`(1,2,3)),
  quote(`[`(x)), quote("f"(1)), quote(f(`a b`=1,"c"=2)), quote(x$"a"), quote(a::b(c)), quote(x|>f(y)), quote({a;{b}}),
  quote(for(i in x){a}), quote(while(a)b), quote(repeat{}), quote(function(x){if(a){b}else{c}}),
  quote((function(x)x)(1)), as.call(list(function(x)x,1)), as.call(list(sum,1)), call("f",1:3,c(a=1),list(1),NULL,f),
  quote(1e6+1L+0x10+1e-2+1i+100000), quote('a\'b'), quote(r"(a\b)"), quote(x[,1,drop=FALSE]), quote(`(`(a,b)),
  quote(`{`), quote(-a^b), quote(a<-b<<-c), quote((a=1)), call("f",quote(a<-1)), call("$",quote(a),1),
  call("$",quote(a+b),quote(c)), call("[",quote(a+b),1), call("[",-1,1), call(":",-1,2), call("+",1:2,1),
  call("^",1:2,2), call("function",as.pairlist(alist(x=)),quote(x)), bquote(f(.(1+2),..(list(1,2))),splice=TRUE),
  substitute(a+b,list(a=quote(x*y),b=quote(if(a)b))), deparse(args(lapply)), `+`, `if`, `[`, c, args(sum),
  deparse(`+`), as.character(quote(f(a,"b",1+2))),
  as.character(list(1:2,c(a=1),"a",NULL,list(1),1e5,f,NA,NA_character_,c(1.5,2),letters[1:2])),
  as.character(c(1e5,1e15,1e-4,123456.7,1/3,1e5+1,100L)), as.character(y~x|z)
)
