# Analysis of variance, with error strata and tables.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
a <- aov(yield~block+N*P+K,npk); e <- aov(yield~N*P*K+Error(block),npk); u <- aov(mpg~factor(cyl)*factor(am),mtcars)
p(a); p(summary(a)); p(summary(a,intercept=TRUE)); p(e); p(summary(e)); p(coef(e)); p(aov(cbind(mpg,hp)~wt,mtcars))
p(summary(aov(Ozone~factor(Month),airquality)))
p(summary(aov(breaks~wool*tension,warpbreaks),split=list(tension=list(L=1,Q=2))))
p(summary(aov(yield~N+Error(block/P),npk))); p(aov(yield~1,npk)); p(rownames(summary(a)[[1]]))
p(rownames(summary(e)[[2]][[1]]))
p(model.tables(a,se=TRUE,cterms="N:P")); p(model.tables(e,se=TRUE)); p(model.tables(u,"means"))
p(TukeyHSD(u,"factor(cyl)",TRUE,0.9)); p(head(zapsmall(proj(a)),2)); p(zapsmall(proj(e)$block[1:2,])); p(eff.aovlist(e))
p(replications(~.-yield,npk)); p(replications(~feed,chickwts)); p(se.contrast(a,list(npk$K==0,npk$K==1)))
p(se.contrast(e,list(npk$K==0,npk$K==1))); p(alias(a)); p(dummy.coef(e)[[2]][[1]])
p(summary(aov(yield ~ N * block + Error(block), npk), split = list(N = 1)))
