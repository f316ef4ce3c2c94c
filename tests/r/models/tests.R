# The classical tests, multiple comparisons and power.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
set.seed(1); x <- round(rnorm(12,1),3); y <- round(rnorm(12),3); z <- round(rexp(60),1); g <- gl(3,20)
sides <- c("two.sided","less","greater")
b <- function(e) {
  p(
    noquote(
      with(
        unclass(e),
        paste(
          method[1],
          toString(
            signif(c(unclass(e)$statistic, unclass(e)$parameter, p.value, unclass(e)$conf.int, unclass(e)$estimate), 6)
          )
        )
      )
    )
  )
}
all <- function(test, ...) for (side in sides) b(suppressWarnings(test(..., alternative=side)))
p(t.test(x,y)); p(t.test(x,mu=1,conf.level=0.9)); p(t.test(extra~group,sleep,var.equal=TRUE)); p(t.test(Pair(x,y)~1))
p(t.test(extra~1,sleep,subset=ID!=1)); all(t.test,x,y,paired=TRUE); p(t.test(1)); p(t.test(c(1,1))); p(t.test(z~g))
str(t.test(x,y)); p(var.test(x,y)); all(var.test,x,y,2); p(bartlett.test(z,g)); p(oneway.test(z~g))
b(oneway.test(z~g,var.equal=TRUE)); p(shapiro.test(z)); for (n in c(3,5,9,12)) b(shapiro.test(x[1:n]))
p(cor.test(x,y)); p(cor.test(~x+y,method="k")); p(cor.test(x,y,method="s"))
for (m in c("p","k","s")) {
  { all(cor.test,x,y,method=m); all(cor.test,x[1:7],y[1:7],method=m); all(cor.test,z,rev(z)+1:60/50,method=m,continuity=TRUE) }
}
p(cor.test(z,z,method="s"))
p(wilcox.test(x,y,conf.int=TRUE)); p(wilcox.test(x)); p(wilcox.test(extra~group,sleep))
all(wilcox.test,x,y,conf.int=TRUE); all(wilcox.test,x,mu=1,conf.int=TRUE); all(wilcox.test,z,mu=1,conf.int=TRUE)
all(wilcox.test,z,x,conf.int=TRUE,correct=FALSE); all(wilcox.test,x[1:3],conf.int=TRUE)
all(wilcox.test,x[1:4],conf.int=TRUE,exact=FALSE); p(kruskal.test(z~g)); p(fligner.test(split(z,g)))
p(friedman.test(matrix(z,15))); p(quade.test(matrix(z,15))); block <- rep(1:20,3); p(friedman.test(z~g|block))
p(mood.test(x,y)); all(mood.test,z,round(x)); p(ansari.test(x-1,y,conf.int=TRUE)); all(ansari.test,x-1,y,conf.int=TRUE)
all(ansari.test,x-1,y,conf.int=TRUE,exact=FALSE); all(ansari.test,z,round(x))
p(ks.test(x,y)); p(ks.test(x,"pnorm",1)); p(ks.test(extra~group,sleep,alternative="l")); all(ks.test,x,y)
all(ks.test,x,pnorm); all(ks.test,z,"pexp"); all(ks.test,z,x); all(ks.test,z,x,exact=FALSE)
b(ks.test(x,y,exact=FALSE,simulate.p.value=TRUE,B=200)); p(psmirnov(c(.2,.5),c(6,9))); p(qsmirnov(c(.5,.9),c(6,9)))
p(rsmirnov(3,c(6,9)))
m <- matrix(c(12,5,7,9),2); k <- table(mtcars$cyl,mtcars$gear); p(chisq.test(m))
str(suppressWarnings(chisq.test(mtcars$am,mtcars$cyl))); p(chisq.test(c(a=10,b=20,c=15),p=1:3,rescale.p=TRUE)[6:9])
p(chisq.test(k)); p(chisq.test(k,simulate.p.value=TRUE,B=200)); b(chisq.test(c(3,5,2),simulate.p.value=TRUE,B=200))
p(mcnemar.test(m)); b(mcnemar.test(k)); p(fisher.test(m)); all(fisher.test,m,or=2); all(fisher.test,diag(3,2))
p(fisher.test(k)); b(fisher.test(HairEyeColor[,,1]%/%4)); p(fisher.test(k,simulate.p.value=TRUE,B=200))
p(mantelhaen.test(UCBAdmissions)); all(mantelhaen.test,UCBAdmissions,exact=TRUE); p(mantelhaen.test(HairEyeColor))
p(prop.test(15,40)); p(prop.test(m)); p(prop.test(c(15,25,9),c(50,50,40),c(.3,.4,.3))); all(prop.test,15,40,.2)
all(prop.test,m); p(prop.trend.test(c(15,12,5),c(30,30,30))); p(binom.test(7,20,.6)); all(binom.test,c(15,5))
p(poisson.test(10,2,3)); all(poisson.test,2,2,3); p(poisson.test(c(11,23),c(800,3011)))
p(sapply(p.adjust.methods,p.adjust,p=c(a=.01,b=.04,c=NA,d=.03,e=.2))); p(p.adjust(c(.01,.02),"hommel",5))
p(pairwise.t.test(z,g)); p(pairwise.t.test(z,g,"BH",paired=TRUE)); p(pairwise.wilcox.test(z,g,exact=FALSE))
p(pairwise.prop.test(c(15,25,9),c(50,50,40))); p(power.t.test(20,1))
p(power.t.test(power=.9,delta=1,type="paired",strict=TRUE)); p(power.t.test(20))
p(power.prop.test(p1=.5,p2=.75,power=.9)); p(power.anova.test(4,NULL,1,3,power=.8))
