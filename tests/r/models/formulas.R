# Formulas, terms, model frames, design matrices and derivatives.
p <- function(e) {
  invisible(tryCatch(print(e), condition = function(c) cat(class(c)[2], ": ", conditionMessage(c), "\n", sep = "")))
}
f <- function(x, ...) {
  p(
    {t <- terms(x, ...)
     noquote(paste(deparse(formula(t)), "|", toString(labels(t)), "|", deparse(attr(t,"variables")),
                   attr(t,"intercept"), toString(attr(t,"offset")), paste(attr(t,"factors"), collapse="")))}
  )
}
d <- data.frame(y=1,a=2,b=3)
str(attributes(terms(y~a*b+offset(w)+s(x)-1, specials=c("s","t"))))
f(y~.); f(y~.^2, data=d); f(log(y)~a:.-b, data=d); f(y~., data=d[1]); f(y~.-a, data=d); f(y~., allowDotAsName=TRUE)
f(y~a/b/c); f(y~(a+b)/c); f(y~a%in%b); f(y~(a+b+c)^2-a:b); f(y~y+a); f(y~a+y:a); f(y~2); f(y~a^b); f(y~-(a-1)); f(y~a-0)
f(y~0+a+1); f(y~a:1); f(y~(a+b)*(c+d)); f(y~a+a:b:c+b:c); f(y~offset(a):b+c); f(~1); f(y~NULL); f(y~`a b`+I(x^2)+(1|g))
f(y~b:a+a, keep.order=TRUE); f(y~a*b+offset(w)-1, simplify=TRUE); f(y~(a+b+c+d)^3); f(y~x[1L]+f("a"))
p(update(y~a+(1|g), .~.+b)); p(update(y~a, ~.-a-1)); p(update(~a+b, z~.*c)); p(update(y+z~a+b, log(.)~.:d))
p(update(y~a, "~ . + b")); p(update(y~a, NULL~.))
p(as.formula("y ~ x", globalenv())); p(formula(d)[[3]]); p(as.formula("y")); p(as.formula(1))
p(reformulate(c("a","b:c"),"y",FALSE,globalenv())); p(asOneSidedFormula("a")); p((y~a+b)[-2]); p(length(y~x))
p(formula(terms(y~a*b)[2:3])); p(formula(drop.terms(terms(y~a*b),3,TRUE)))
p(attr(delete.response(terms(y~a+offset(b))),"offset"))
p(identical(environment((function() as.formula("y~x"))()), globalenv())); p(formula(NULL))
d <- data.frame(
  y=c(1,3,2,NA,5,4), x=c(1,2,4,8,16,32), g=gl(3,2,labels=c("a","b","c")), o=ordered(rep(1:3,2)), l=c(TRUE,FALSE),
  s=c("u","v")
)
p(model.frame(y~log(x)+g,d,weights=x,subset=x>1)); p(attr(model.frame(y~x,d),"na.action"))
p(model.frame(y~x,d,na.action=na.fail)); p(model.frame(y~x,d,na.action=NULL))
p(attributes(terms(model.frame(y~poly(x,2)+scale(x)+g+s,d)))[c("predvars","dataClasses")])
p(model.frame(~a,list(a=list(1)))); p(model.frame(~x,matrix(1))); p(model.frame(~nope))
p(model.frame(~g,d,xlev=list(g="a"))); p(levels(model.frame(~g,d,subset=1:3,drop.unused.levels=TRUE)$g))
p(local({a <- 1:2; b <- 1:3; model.frame(a~b)})); p(model.frame(~1,d)); p(get_all_vars(y~log(x),d))
p(model.response(model.frame(cbind(y,x)~1,d))); p(model.offset(model.frame(y~offset(x),d,offset=x)))
p(model.extract(model.frame(y~1,d,weights=x),weights))
m <- function(...) p(model.matrix(..., data=d)[1:3,])
p(model.matrix(y~g*l,d)); m(~g:s); m(~g+s-1); m(~x:g-1); m(~o+poly(x,2)); m(~g,contrasts.arg=list(g="contr.sum"))
m(~g,contrasts.arg=list(g=diag(3))); m(~g,contrasts.arg=list(z="contr.sum")); m(~cbind(x,1)+I(x>2)); m(~g/x)
m(~C(g,helmert,1)); m(y~y+x); p(model.matrix(~a,list(a=gl(1,2)))); p(model.matrix(~0,d))
p(model.matrix(~g,model.frame(~g,list(g=factor(c(1,NA,2))),na.action=na.pass)))
p(contr.treatment(3,2)); p(contr.sum(letters[1:3])); p(contr.helmert(4)); p(zapsmall(contr.poly(5))); p(contr.SAS(3))
p(contr.sum(1)); p(contr.poly(3,c(1,2,5),FALSE)); g <- d$g; contrasts(g) <- c(-1,0,1); p(g); p(contrasts(d$l))
p(contrasts(1))
p(poly(d$x,2)); p(predict(poly(d$x,2),3:4)); p(poly(1:3,3)); p(poly(1:3,2,raw=TRUE))
p(polym(1:4,c(1,4,5,6),degree=2)[1,])
p(na.omit(c(a=1,b=NA))); p(na.exclude(cbind(c(1,NA,3),c(NA,1,1))))
p(naresid(attr(na.exclude(d),"na.action"),c(a=1,b=2,c=3,d=4,e=5))); p(complete.cases(1:2,cbind(NA,1:3)))
p(complete.cases(d,d$x))
for (e in expression(x^n, (2*x)^3, x^x, -x*cos(x), sin(x)/x, (a+x)^2/(b-x), exp(-x^2), sqrt(1-x^2), dnorm(a*x), log10(a*x), gamma(x), f(x), log(x,2))) {
  p(D(e,"x"))
}
p(deriv(~a*exp(b*x)+sin(a*x)^2, c("a","b"))); p(body(deriv3(y~b0+b1*(1-exp(-x/th)), c("b0","b1","th"), TRUE)))
p(deriv(~x*y+z^2, c("x","y","z"), hessian=TRUE)); p(local({a <- c(1,2); numericDeriv(quote(a[1]*exp(a[2]*1:2)),"a")}))
