# Arithmetic, sequences and errors of dates, times and version numbers.
source("../fixtures/cases.R")
D <- as.Date("2020-01-31")
P <- as.POSIXct("2020-01-31 10:00", tz = "UTC")
L <- as.POSIXlt(P)
h <- as.difftime(1.5, units = "hours")
v <- numeric_version(c(a = "1.2.3", b = "1.10"))

values(
  D+D, 1-D, -D, D*2, D-P, P+P, 1-P, P*2, -P, abs(D), abs(P), sum(D), sum(P), sum(L), h*h, 1/h, h^2, h%%h, h%/%h, h%%1,
  sqrt(h), prod(h), !h, h&h, D+h, P-h, as.Date("x"), as.Date(1), as.Date(TRUE), as.Date(list(1)), as.POSIXct("x"),
  as.POSIXct(1), as.POSIXlt(1), as.POSIXct(TRUE), as.POSIXlt(TRUE), as.difftime(1), as.difftime(1,units="x"),
  as.difftime(TRUE), difftime(P,P,units="x"), `units<-`(h,"x"), seq(D), seq(D,1), seq(D,D,by="x",length.out=2),
  seq(D,by="x",length.out=2), seq(D,by="1 2 3",length.out=2), seq(D,by=1:2,length.out=2), seq(D,by=TRUE,length.out=2),
  seq(c(D,D),by=1,length.out=2), seq(D,D-1,by="day"), seq(D,D-40,by="month"), seq(P,1), seq(P),
  seq(P,by="m",length.out=2), seq.Date(to=D), seq.Date(1), seq.POSIXt(1), seq(D,by="hour",length.out=2),
  seq(D,by=h,length.out=2), cut(D,"x"), cut(D,TRUE), cut(P,"x"), diff(D,0), round(P,"x"), julian(D,origin=c(D,D)),
  julian(P), julian(D), c(D,P), c(P,D), c(P,P), c(L,L), c(h,1), c(h,h), c(h,as.difftime(1,units="mins")), c(D,NA),
  c(D,1), c(D,"2020-01-01"), mean(L), max(L), range(P), max(h), max(h, as.difftime(1,units="mins")),
  h+as.difftime(1,units="mins"), h/h, summary(D), summary(P), summary(c(D,NA)), summary(h), L[,"min"], L[1,2], L[[1]],
  L[["min"]], L["a"], as.list(L), as.vector(L), as.matrix(L), as.list(h), format(h), rep(h,2), trunc(D,"month"),
  trunc(P,"year"), round(D+.6), round(P,"days"), round(P,"months"), seq(P,by="DSTday",length.out=2),
  seq(P,by="day",length.out=2), seq(P,P+2,by=1), seq(P,P+2,length.out=2), seq(D,by="month",length.out=2),
  cut(c(D,D+9),"week"), cut(c(D,D+9),2), cut(c(P,P+9000),"hour"), cut(c(P,P+9000),2), quarters(D), xtfrm(h), xtfrm(D),
  is.na(L), D-D, P-P, diff(c(P,P+100)), format(P,character()), format(P,NA), format(P, NA_character_),
  strptime("a",character()), as.POSIXlt(P,tz=1), as.POSIXlt(P,tz=c("a","b")), as.Date(P,tz="Asia/Tokyo"),
  check_tzones(P,.POSIXct(1,"EST")), P<.POSIXct(1,"EST"), as.POSIXct(P,tz="EST"), as.POSIXlt(L,tz="EST"),
  as.POSIXct(L,tz="EST"), as.difftime("1:2:3"), unique(L), weighted.mean(c(D,D+1),1:2), range(.leap.seconds),
  length(.leap.seconds), as.Date(""), as.Date(c("","2020-01-01")), as.Date(NA_character_),
  as.Date(factor(c(a="2020-01-01"))), as.Date(c(a="2020-01-01")), package_version("1"), v[0], v[[1]], v[[1,2]],
  v[,1:2], v[[c(1,2)]], v+1, -v, sum(v), as.list(v), format(v), xtfrm(v), numeric_version(1.5), numeric_version(NA),
  numeric_version(NA_character_), v[3], v[1,5], as.character(v), toString(v), R_system_version("1.2"), v=="1.10",
  max(v), range(v), c(v,"1"), is.na(v), rep(v,2), format(v[3]), package_version("1.2")$patch,
  package_version("1.2.3")$patchlevel, .decode_numeric_version(.encode_numeric_version(v)), as.numeric_version(1),
  numeric_version(NULL), duplicated(v), v[["a"]], numeric_version(list(1:2)), package_version(v)
)
