# The splines package.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
library(splines); options(digits=5); x <- c(1,2,4,7,NA,9,12)
p(bs(x,df=5)); p(ns(x,df=3)); p(suppressWarnings(predict(bs(x,knots=5,degree=2),c(0,13)))[,])
p(predict(ns(x,knots=5,intercept=TRUE),c(0,13))[,]); p(splineDesign(1:10,c(4,5.5,7),derivs=0:2))
p(splineDesign(1:7,c(0,1.5,6,7),3,outer.ok=TRUE)); p(splineDesign(1:10,1))
p(predict(lm(weight~ns(height,3),women),list(height=c(50,65))))
i <- interpSpline(weight~height,women[1:5,]); b <- interpSpline(weight~height,women[1:5,],bSpline=TRUE); p(i); p(b)
p(backSpline(i)); for (k in 0:2) p(cbind(predict(i,c(57,59.5,63),deriv=k)$y,predict(b,c(57,59.5,63),deriv=k)$y))
p(predict(backSpline(i),c(100,116,125))$y); p(splineKnots(b)); p(splineOrder(i))
u <- 1:5; v <- c(1,3,2,5,4); r <- periodicSpline(u,v,period=6); p(r); p(polySpline(r))
p(as.data.frame(predict(r,c(-3,2.5,20))))
