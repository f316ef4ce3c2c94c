# Combining, repeating, reshaping and comparing.
source("../fixtures/cases.R")
x <- c(a = "The quick  brown fox", b = NA, c = "", d = "é ü 日本", e = "a.b|c(d)")
f <- factor(c("a", "b", "a"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))
l <- list(a = 1, b = list(c = 2, d = 3), e = NULL)
a <- array(1:24, 2:4)

values(
  c(a=c(b=1,2),c=1:2,list(d=1)), unlist(l), unlist(list(a=list(1,2),b=list(x=1,list(2)))), unlist(list(f,f)),
  unlist(list(f,1)), unlist(list(.Date(1))), unlist(list(quote(a),1)), unlist(list(a=m)), c(m), c(1,"a",TRUE),
  c(as.raw(1),1), c(NULL), cbind(1:2,c("a","b")), cbind(a=1,m), cbind(1:3,1:2), cbind(m,1:3), rbind(m,m),
  rbind(m,t(m)), cbind(f,f), cbind(x=NULL,y=1), cbind(integer(),integer()), rbind(list(1,"a"),2),
  cbind(1+1,x[1],deparse.level=2), cbind(table(f)), rbind(table(f),table(f)), cbind(matrix(0,0,2),1),
  rep(1:2,times=2:3), rep(1:2,each=2,length.out=5), rep(c(a=1),2), rep(f,2), rep(1:2,-1), rep(1:2,1:3), rep_len(1:3,0),
  rep("a",2.9), seq(0,1,.25), seq(10,1,by=-3), seq(1,10,by=2L), seq(1L,10L,by=2), seq(2,by=2,length.out=3),
  seq(1,10,length.out=4), seq(5), seq(0), seq(c(4,5)), seq(1,0,1), seq(to=5,length.out=2), seq(1.5,4), seq(1,1,0),
  seq_len(-1), seq(1,2,length.out=0), seq.int(2,10,2), seq(0,1,length.out=1), sequence(2:3,from=2,by=2), 1:0, 1.5:3,
  "1":"3", f:f, NA:1, numeric():1, rev(l), append(1:3,9,1), head(letters,-23), tail(letters,-23), tail(m,1),
  tail(unname(m),1), head(a,c(1,1,1)), head(sum), tail(l,1), head(function(x){x;x},2), matrix(1:6,4),
  matrix(1:6,ncol=4), matrix(1:4,2,3), matrix(1:4,2,byrow=TRUE), matrix(), matrix(list(),0,0),
  matrix(1:2,1,2,dimnames=list("a")), aperm(a)[1:3], t(1:2), diag(2), diag(m), upper.tri(m), which(m>2,arr.ind=TRUE),
  which(c(a=TRUE)), arrayInd(5,dim(m)), row(m), drop(m[1,,drop=FALSE]), kronecker(diag(2),m,make.dimnames=TRUE),
  m%x%1:2, as.vector(m,"list"), as.list(f), as.list(1:2), as.list(function(a,b=1)a), as.numeric(list(1,2:3)),
  as.matrix(1:2), as.array(c(a=1)), is.vector(m), identical(c(a=1),c(a=1L)), all.equal(1,1.1), all.equal(1L,1),
  all.equal(l,l[1:2]), all.equal(m,t(m)), all.equal("a","b"), all.equal(f,rev(f)), all.equal(c(a=1),c(b=1)),
  all.equal(1,"a"), all.equal(NULL,1), all.equal(.Date(1),.Date(2)), all.equal(sum,c), all.equal(quote(a),quote(b)),
  all.equal(c(1,NA),c(1,2)), all.equal(1,1.1,scale=2), ifelse(m>2,"a",NA), modifyList(l,list(b=list(c=NULL),z=1)),
  relist(1:3,l[1:2]), combn(4,2), combn(letters[1:3],2,paste,collapse=""), expand.grid(a=1:2,b="x"), rle(c(a=1,b=1)),
  inverse.rle(rle(1:2)), cut(1:3,2), pretty(c(0,97)), pretty(1e-10*c(1,3)), pretty(0), pretty(1234),
  pretty(c(-5,5),20), pretty(c(10,10.1),1), pretty(NA), mapply(pretty,list(1:10,c(-1e6,3)),3), diff(1:10,2,2), diff(m),
  embed(1:4,2), nlevels(f), setNames(nm=1:2), stack(list(a=1:2)), class(m), class(sum), class(quote(a+b)), class(NULL),
  inherits(1,"numeric"), oldClass(1), mode(quote(a())), object.size(1:10), object.size(letters), isa(1,"numeric"),
  attributes(m[,1]), attr(m,"dimn"), structure(1:2,dim=3), mostattributes(x)<-list(a=1)
)
