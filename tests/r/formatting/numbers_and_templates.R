# format, formatC and sprintf.
source("../fixtures/cases.R")
f <- factor(c("a", "b"))
m <- matrix(1:6, 2, dimnames = list(r = c("a", "b"), c = c("x", "y", "z")))

printed(
  1e5, 100000L, 123456789012, 1e15, 1e-5, 0.0001, c(1e-10,1), c(1e10,1), 1/3, 100*1.1, c(0.1,0.25), 1e308, 5e-324,
  c(1.5,NA,Inf), -0.0, 2^31, 2^53+2, 0.1+0.2, 1-1e-15, 123456.7891, c(123456789,0.1), 1e5+0.1, TRUE&&NA, exp(1)^20,
  pi*1e6, print(pi,digits=20), print(c(1.10,2.345),digits=2), format(1e6,big.mark=",",scientific=FALSE),
  format(123.456,nsmall=1), format(TRUE,width=6), format(c("a",NA),na.encode=FALSE), format(NaN),
  format(1e-20,scientific=FALSE), format(.Machine$double.xmax), format(0.00001234,digits=2),
  format(1234.5678,nsmall=2), format(-1.5), format(c(-1,1)), format(1e100,big.mark=","),
  format(list(a=1:3,b=list(1,"x"),c=NULL)), format(f), format(NULL), format(NA), format(NA_character_),
  format(c(10,200),width=8), format("a",width=5,justify="centre"), format(as.raw(1:3)), format(1+2i,nsmall=2),
  format(m), format(sum), format(function(x) x+1), format(quote(a+b)), format(y~x+z), format(12345678),
  format(0.1,digits=17), format(1e3,scientific=TRUE), format(c(1,10,100),trim=TRUE),
  format(1234567.891,big.mark=",",nsmall=2), format(1.10,drop0trailing=TRUE,nsmall=3), format(0,zero.print="-"),
  format(I(1:3)), format(object.size(1:1e4),units="Kb"), format(as.hexmode(255)), format(1e-300,digits=3),
  format(100,scientific=-2), format(123456789,digits=3), format(expression(a+b,1)), formatC(pi,format="f",digits=2),
  formatC(42,width=8,flag="0"), formatC(c(1,10,100),flag="-",width=5), formatC(1e6,big.mark=",",format="d"),
  formatC(123456789,big.mark=",",format="fg"), formatC(0.000012345,format="e",digits=1), formatC(255,format="x"),
  formatC(255L,format="o"), formatC(TRUE), formatC(NA), formatC(c(a=1.5,b=NA)), formatC("a",width=-5),
  formatC("a",flag="-",width=5), formatC(3.14159,format="g"), formatC(1e5), formatC(123456), formatC(5L,flag=" "),
  formatC(5,flag="+"), formatC(1.5,format="d"), formatC(2.5,format="d"), formatC(1e10,format="d"),
  formatC(1e10,format="d",big.mark=","), formatC(0,format="e"), formatC(1234.5678,format="f",big.mark=",",digits=1),
  formatC(c(1,NA,Inf),format="f"), formatC(1.5,decimal.mark=","), formatC(0.1,format="%"), formatC(1i),
  formatC(as.raw(1)), formatC(f), formatC(99.9,format="fg",digits=2),
  formatC(c(1.5,100),format="fg",digits=3,flag="#"), formatC(12,mode="integer"), formatC(12L,format="f"),
  formatC(12L,digits=4), formatC(1,format="s"), formatC(7,width=3,format="d",flag="0"),
  prettyNum(1234567,big.mark=","), prettyNum(c(123456.789,1e-3),big.mark=","), format.pval(c(0.1,0.0001,1e-27)),
  format.pval(1e-5,eps=1e-3), round(123.456,-1), signif(123456,2), toString(1:10,width=12),
  sprintf("%5s|%-5s|%.2s","a","b","xyz"), sprintf("%d",3), sprintf("%d",3.5), sprintf("%s",1.5),
  sprintf("%s",list(1,"a",1:2)), sprintf("%5.1f%%",45.678), sprintf("%+d",1:2), sprintf("%e",12345.678),
  sprintf("%G",1e-10), sprintf("%#x",255L), sprintf("%o",8L), sprintf("%10s",NA), sprintf("%d",NA), sprintf("%f",NA),
  sprintf("% d",1L), sprintf("%s",TRUE), sprintf("%d",TRUE), sprintf("%2$s %1$s","a","b"), sprintf("%*d",5,42L),
  sprintf("%05s","a"), sprintf("%s",f), sprintf("%d",f), sprintf("%.10s",pi), sprintf("%10.3s",pi),
  sprintf(c(a="%d"),1L), sprintf("%s",m), sprintf("%a",1), sprintf("%i",2L), sprintf("%5s","é"), sprintf("%-5s|","日本"),
  sprintf("%.0f",0.5), sprintf("%s",1e6), sprintf("%s",123456789.123), sprintf("%s",NULL), sprintf("%%"), sprintf("%"),
  sprintf("%y",1), sprintf(NA), sprintf(NA_character_,1), sprintf("%s",1i), sprintf("%s",as.raw(1)),
  sprintf("%d",2^31), sprintf("%08.2f",-pi), sprintf("%010s",NA), sprintf("%010d",NA), sprintf("%f",1L),
  sprintf("%f",TRUE), sprintf("%s %s","a"), gettextf("%d a",1L), sprintf("%s",sum), sprintf("%ld",1L),
  sprintf("%.3d",5L)
)
