# cat, print with arguments, summary and str.
source("../fixtures/cases.R")
f <- factor(c("a", "b"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))

printed(
  cat(1,"a",TRUE,NULL,NA,1i,"\n"), cat(pi,1e-20,1e5,123456789,100000L,"\n"), cat(f,"\n"), cat("a","b",sep=""),
  cat("a\n","b\n"), cat(1:10,fill=12), cat(c(a=1)), cat("a",1:3,sep=c(",","\n")), cat(quote(a)), cat(quote(a+b)),
  cat(NULL), cat("",""), cat(m), cat(character(),"a"), cat("a",character(),sep="\n"), cat(character(),sep="\n"),
  cat("a",NULL,"b",sep="-"), cat(1:3,sep="\n"), cat("a\n",sep="\n"), cat("x","y",fill=TRUE), cat("x\n",fill=TRUE),
  cat(as.raw(10)), writeLines(formatC(c("a","bb"),width=5)), print(c(a=1,b=2),quote=FALSE), print("a\\b\t\"q\""),
  print("é\u200b\u00ad\U1F600\u0001"), print(letters,max=3), print(m,max=3), print(m,zero.print="."),
  print(c(1,NA),na.print="-"), print(matrix(c("a",NA),1),na.print="-",quote=FALSE,right=TRUE), print(m,print.gap=3),
  print(1:30,width=20), print(list(1,2),digits=3), print(NULL), invisible(1), message("a"), noquote(m),
  print(noquote("a"),right=TRUE), writeLines(strtrim("abcdef",3)), encodeString("a\nb",quote='"'),
  encodeString(c("a",NA),width=NA,justify="right"), shQuote("a'b"), dQuote("a",FALSE), toupper(NA), print(I(list(1))),
  print(I("a")), rle(c(1,1,2)), print(numeric_version("1.2")), as.table(m), ftable(m), summary(m), summary(f),
  summary(letters), summary(list(1,2)), summary(NULL), summary(c(TRUE,NA)), summary(1:10), summary(c(1.123,1000.5)),
  summary(sum), summary(y~x), summary(1i), summary(iris),
  summary(data.frame(d=.Date(1:3),l=c(TRUE,NA,FALSE),s="a",p=.POSIXct(1:3,"UTC"))), str(1:5), str("a"), str(f), str(m),
  str(list(a=1,b=list(c="x",d=NULL))), str(iris), str(sum), str(function(x,y) 1), str(quote(a)), str(quote(a+b)),
  str(y~x), str(expression(1,a)), str(.Date(1:10)), str(.POSIXct(0,"UTC")), str(as.POSIXlt(.POSIXct(0,"UTC"))),
  str(as.difftime(1,units="mins")), str(NULL), str(NA), str(1i), str(as.raw(1:20)), str(array(0,c(1,2,3))),
  str(table(f)), str(I(1:3)), str(ts(1:10,start=2000)), str(structure(1,class="k",a=2)),
  str(structure(list(a=1),class="k")), str(letters), str(c(a=1.5)), str(numeric_version("1.2")),
  str(list(list(list(1))),max.level=1), str(1:200,vec.len=2), str(mtcars,give.attr=FALSE), str(emptyenv()),
  str(pairlist(a=1)), str(character()), str(list()), str(data.frame()), str(ordered(1:3)),
  str(c(1e-10,1e10,123456.789)), str(strrep("a",200)), str(as.list(1:3),list.len=2),
  str(iris,strict.width="cut",width=40), str(as.hexmode(1:3)), str(noquote("a")), str(matrix(list(1,2),1)),
  str(airquality), str(state.x77), str(Titanic), str(simpleError("a")), str(rle(1:2)), str(as.roman(3)),
  str(quote({a})), str(quote((a))), str(quote(if(a)b)), str(list(a=1),comp.str="@",no.list=TRUE),
  str(1:3,give.head=FALSE), str(addNA(f)), ls.str(list2env(list(a=1,b="x")))
)
