# Nonlinear least squares and self-starting models.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
options(digits=5, show.nls.convergence=FALSE); run <- subset(DNase, Run==1)
form <- density~Asym/(1+exp((xmid-log(conc))/scal)); start <- list(Asym=3,xmid=0,scal=1)
f <- nls(form,run,start); p(f); p(summary(f,correlation=TRUE)); p(f$convInfo[-3]); p(vcov(f)); p(logLik(f))
p(predict(f,list(conc=1:2))); p(head(resid(f,"pearson"))); p(suppressMessages(confint(f))); p(profile(f,"scal")$scal)
p(names(f))
g <- nls(density~1/(1+exp((xmid-log(conc))/scal)),run,start[-1],algorithm="plinear"); p(summary(g))
p(g$convInfo$finIter); p(anova(nls(density~a*conc/(b+conc),run,c(a=2,b=3)),f))
p(coef(nls(form,run,start,algorithm="port",upper=c(3,1.2,2)))); p(nls(form,run,start,weights=conc,subset=conc>0.1))
p(nls(form,run,start,control=list(maxiter=2))); p(nls(density~a*b*conc,run,list(a=1,b=1))); p(nls(form,run,start[1:2]))
p(nls(density~a*conc^b,run)); p(nls(rate~V[state]*conc/(K+conc),Puromycin,list(V=c(200,150),K=0.1)))
p(nls(~rate-V*conc/(K+conc),Puromycin,list(V=200,K=0.1)))
s <- function(form, data) p(signif(coef(nls(form,data)),4)); pine <- Loblolly[Loblolly$Seed=="329",]
chick <- subset(ChickWeight, Chick==6 & Time>0)
s(density~SSlogis(log(conc),A,m,s),run); s(density~SSfpl(log(conc),A,B,m,s),run)
s(density~SSgompertz(log(conc),A,b,c),run); s(height~SSasymp(age,A,R,l),pine); s(height~SSasympOrig(age,A,l),pine)
s(uptake~SSasympOff(conc,A,l,c),CO2[1:7,]); s(conc~SSbiexp(time,A,a,B,b),Indometh[1:11,])
s(rate~SSmicmen(conc,V,K),Puromycin); s(weight~SSweibull(Time,A,D,l,p),chick); p(SSmicmen(1:2,3,4))
p(local({V <- 3; K <- 4; SSmicmen(1:2,V,K)})); xy <- sortedXyData(quote(age),quote(height),pine); p(xy)
p(c(NLSstClosestX(xy,30),NLSstLfAsymptote(xy),NLSstRtAsymptote(xy),NLSstAsymptotic(xy)))
