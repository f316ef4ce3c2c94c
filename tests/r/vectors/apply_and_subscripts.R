# The apply family, subscripts and their replacements.
source("../fixtures/cases.R")
x <- c(a = "The quick  brown fox", b = NA, c = "", d = "é ü 日本", e = "a.b|c(d)")
f <- factor(c("a", "b", "a"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))
l <- list(a = 1, b = list(c = 2, d = 3), e = NULL)
a <- array(1:24, 2:4)

values(
  sapply(1:2,function(i)c(x=i,y=i)), sapply(c("a","b"),toupper), sapply(list(),length),
  sapply(1:2,function(i)m,simplify="array"), sapply(1:2,list), sapply(1:2,function(i)list(i,i)),
  sapply(1:2,function(i)NULL), sapply(f,class), sapply(.Date(1:2),class), sapply(1:2,function(i)f), sapply(m,identity),
  vapply(1:2,function(i)c(a=1,b=2),c(p=0,q=0)), vapply(1:2,function(i)m,m), vapply(1:2,function(i)"a",0),
  vapply(1:2,function(i)1:2,0), vapply(character(),nchar,0L), vapply(list(),identity,c(a=0,b=0)), mapply(rep,1:2,2:1),
  mapply(function(a,b)a,c(x="p",y="q"),1:2), mapply(function(a,b)a+b,1:3,1:2), mapply(c,1:2,list()),
  mapply(function(a,b)a+b,1:2,MoreArgs=list(b=1)), Map(`+`,1,c(a=1,b=2)), Map(identity,letters[1:2]),
  rapply(l,function(x)x*2,how="list"), rapply(l,function(x)x*2), Reduce(`+`,1:3,accumulate=TRUE,right=TRUE),
  Reduce(c,1:3,NULL,accumulate=TRUE), Reduce(`+`,list()), Reduce(`+`,list(),0,accumulate=TRUE), Reduce(paste,f),
  Filter(is.null,l), Find(is.list,l), Position(is.null,l), Position(isTRUE,l), do.call(rbind,list(a=1:2,b=3:4)),
  outer(c(a=1,b=2),c(c=1),"-"), outer(1:2,1:2,function(a,b)1), outer(m,1:2), apply(m,1,identity), apply(m,c(1,2),sqrt),
  apply(m,"c",range), apply(m,2,function(x)list(x)), apply(m,1,function(x)NULL), apply(m,1,function(x)x[x>2]),
  apply(a,c(1,3),sum), apply(a,3,dim), apply(m[0,],2,sum), apply(m[0,],1,sum), apply(m,1,table), apply(m,1,summary),
  apply(m,1,sum,simplify=FALSE), apply(1:2,1,sum), apply(data.frame(a=1:2,b=c("x","y")),1,paste,collapse=""),
  sweep(m,2,1:3), sweep(m,1,1:3), scale(m), prop.table(m,1), asplit(m,1), tapply(1:3,f,sum), tapply(1:3,list(f,f),sum),
  tapply(1:3,f,range), split(1:3,f), split(1:4,1:3), unsplit(split(1:3,f),f), replicate(2,1:2),
  eapply(list2env(l[1]),c), Vectorize(function(a,b=1)a+b)(1:2,2), array(1:4,c(1,4,1))[,,1], a[,,1,drop=FALSE][,2,],
  a[cbind(1,2,3)], m["a",], m[,"q"], m[3,], m[-1,-1], m[TRUE,c(TRUE,FALSE)], m[NA,1], m[cbind("a","y")], m[m>2],
  m[[2,2]], m[7], m[[7]], l[["z"]], l[[c("b","c")]], l[[5]], l[c("a","z")], l$b$z, l[[NA]], l[-(1:5)], x[["z"]],
  x[c(-1,1)], x[NA], x[1.9], f[5], f[-1,drop=TRUE], NULL[1], NULL[[1]], sum[1], (1:3)[list(1)], (1:3)[f], x$a,
  {z<-1:3;z[5]<-1L;z}, {z<-NULL;z["a"]<-1;z}, {z<-NULL;z[["a"]]<-1;z}, {z<-NULL;z[["a"]]<-1:2;z}, {z<-NULL;z$a<-1;z},
  {z<-1:2;z$a<-1;z}, {z<-l;z$b$c<-NULL;z}, {z<-l;z["a"]<-list(NULL);z}, {z<-l;z[[5]]<-1;z}, {z<-m;z[,1]<-"a";z},
  {z<-m;z[8]<-1L;z}, {z<-m;z[3,1]<-1;z}, {z<-m;z[]<-0;z}, {z<-m;z[[1]]<-list(1);z}, {z<-m;z[1]<-list(1);z},
  {z<-m;z[1,1]<-list(1);z}, {z<-f;z[1]<-"q";z}, {z<-1:3;z[c(TRUE,NA)]<-0L;z}, {z<-1:3;z[-1]<-1:3;z},
  {z<-quote(f(a));z$b<-1;z[[1]]<-quote(g);z[-2]}, {z<-1:3;names(z)[2]<-"b";z}, {z<-m;dimnames(z)[[1]]<-NULL;z},
  {z<-m;rownames(z)<-1:3;z}, {z<-1:2;colnames(z)<-"a"}, {z<-m;diag(z)<-0L;z}, {z<-1:3;length(z)<-5;z},
  {z<-1:3;levels(z)<-"a";z}, {z<-1:3;is.na(z)<-2;z}, {z<-1;mode(z)<-"character";z}, {z<-list();z$a$b$c<-1;z},
  {z<-list();z[["a"]][["b"]]<-1;z}, {z<-list();z$a[3]<-1;z}
)

dim.shaped <- function(x) attr(x, "extents")
as.matrix.shaped <- function(x, ...) x
aperm.shaped <- function(a, perm, ...) aperm(array(c(unclass(a)), dim(a)), perm)
apply(structure(1:6, extents = 2:3, class = "shaped"), 1, sum)
labelled <- matrix(1:6 + 0, 2, dimnames = list(side = c("a", "b"), top = c("x", "y", "z")))
list(labelled[1, ], labelled[, 2], labelled[2, 2:3], labelled[1, 1], unname(labelled)[2, ], aperm(labelled))
