# Which functions dispatch on an S3 class.
source("../fixtures/cases.R")
print.k <- function(x,...) cat("<k>\n")
format.k <- function(x,...) rep("K",length(unclass(x)))
toString.k <- function(x,...) "tk"
length.k <- function(x) 7L
as.character.k <- function(x,...) "ck"
Ops.k <- function(e1,e2) paste(.Generic, nargs(), paste(nzchar(.Method),collapse=""))
Math.k <- function(x,...) .Generic
Summary.k <- function(...,na.rm) .Generic
`[.k` <- function(x,i) structure(NextMethod(),class="k")
`$.k` <- function(x,n) n
c.k <- function(...) "c"
rev.k <- function(x) "rev"
dim.j <- function(x) c(5L,5L)
as.list.k <- function(x,...) list("al")
cbind.k <- function(...) "cb"
seq.k <- function(...) "seq"
rep.k <- function(x,...) "rep"
xtfrm.j <- function(x) -unclass(x)
as.double.k <- function(x,...) 42
unique.k <- function(x,...) "u"
names.k <- function(x) "nk"
is.na.k <- function(x) "na"
nchar.k <- function(x,...) 99
k <- structure(1:2,class="k")
j <- structure(1:3,class="j")

printed(
  k, list(k,a=list(k)), structure(1,a=k), k+1, 1<k, -k, !k, sqrt(k), round(k,1), cumsum(k), max(k), range(k,1), k[1],
  k$foo, c(k,1), c(1,k), paste(k), cat(k), toString(k), lapply(k,identity), seq_along(k), lengths(list(k)), rev(k),
  cbind(1,k), seq(k), seq_len(k), rep(k,2), rep_len(k,3), rep.int(k,2), as.numeric(k), as.vector(k), nrow(j), NROW(j),
  sort(j), order(j), rank(j), format(list(k)), matrix(list(k),1), nchar(k), unlist(k), ifelse(TRUE,k,1),
  mapply(identity,j), is.numeric(k), message(k), gsub("c","",k), toupper(k), as.character(list(k)),
  inherits(k,c("a","k"),TRUE), unclass(k), head(j,2), append(j,1), outer(j,1:2), match(j,1), t(j), setdiff(j,1),
  summary(j), noquote(j)
)
