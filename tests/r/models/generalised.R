# Generalised linear and log-linear models.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
counts <- c(18,17,15,20,10,20,25,13,12); outcome <- gl(3,1,9); treatment <- gl(3,3); dose <- c(1,2,3,1,5,2,0,4,3)
g <- glm(counts~outcome+dose, poisson); p(g); p(summary(g,correlation=TRUE)); p(anova(g,test="Chisq"))
p(anova(g,test="Rao")); p(anova(update(g,.~1),g,test="Cp")); p(anova(update(g,.~dose),g,test="Rao"))
p(drop1(g,test="LRT")); p(add1(g,~.+treatment,test="Rao")); p(suppressMessages(confint(g))); p(confint.default(g))
p(sapply(c("deviance","pearson","working","response"),residuals,object=g))
p(cbind(rstandard(g),rstudent(g),cooks.distance(g),hatvalues(g),dfbeta(g))); p(logLik(g))
p(predict(g,data.frame(outcome="2",dose=1),"response",TRUE)); p(lapply(predict(g,type="terms",se.fit=TRUE),head,2))
p(g$R); p(g$effects); p(names(g)); p(weights(g,"working")); p(simulate(g,seed=2))
b <- glm(cbind(ncases,ncontrols)~agegp, binomial("probit"), esoph); p(summary(b)); p(drop1(b,test="Chisq"))
p(glm(am~wt,"binomial",mtcars,control=list(trace=TRUE))); p(glm(factor(am)~wt,binomial(cloglog),mtcars))
p(glm(mpg~wt,binomial,mtcars)); p(glm(I(wt>3)~wt,binomial,mtcars)); p(glm(I(am/2)~wt,binomial,mtcars))
p(step(glm(am~wt+hp+drat,binomial,mtcars))$anova)
q <- glm(counts~outcome+offset(log(dose+1)), quasipoisson); p(summary(q)); p(anova(q,test="F")); p(drop1(q,test="F"))
p(summary(glm(mpg~wt,Gamma,mtcars))); p(glm(mpg~wt,inverse.gaussian,mtcars))
p(glm(mpg~wt,gaussian(log),mtcars,weights=hp)); p(drop1(glm(Ozone~Wind+Temp,data=airquality),test="Chisq"))
p(glm(mpg~wt,quasi(power(1/3),"mu"),mtcars)); p(glm(counts~0,poisson))
p(glm(counts~dose+I(2*dose),poisson,start=c(2,0,0))); p(glm(-counts~1,poisson)); p(glm(counts~1,poisson,start=1:2))
p(binomial("nope")); p(Gamma()); p(glm(counts~dose,poisson,maxit=1)); p(glm(Ozone~Wind,poisson,airquality))
l <- loglin(HairEyeColor,list(1:2,c(1,3),2:3),param=TRUE); p(l[1:4]); p(l$param[c(1,2,6)])
p(loglin(UCBAdmissions,list("Admit",2:3),fit=TRUE,print=FALSE)$fit[,,1])

# Zeros have a deviance under the variance mu^2 too, and it is never negative.
quasi(variance = "mu^2")$dev.resids(c(0, 0, 0, 1), c(0.2, 2, 30, 2), c(1, 1, 3, 1))
