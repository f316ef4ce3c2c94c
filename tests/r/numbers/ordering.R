# Sorting, matching, sampling and order statistics.
set.seed(1)
show <- function(...) {
    for (e in as.list(substitute(list(...)))[-1L]) {
        outcome <- tryCatch(deparse1(eval(e, globalenv())), condition = conditionMessage)
        cat(deparse1(e), "=>", outcome, "\n")
    }
}
set.seed(1)
x <- c(b = 2, a = NA, c = 1, d = 2, e = NaN)
show(
    sort(x), sort(x,na.last=TRUE), sort(x,TRUE,na.last=FALSE), order(x), order(x,decreasing=TRUE), order(x,na.last=NA),
    order(c(1,1,2),c(3,2,1),decreasing=c(TRUE,FALSE),method="radix"), order(1:2,1), order(), order(list(1,2)),
    order(c("b","A","a")), order(c(1i,0)), order(factor(c("z","a"))), sort(NULL), sort(c(TRUE,NA,FALSE)),
    sort(factor(2:1)), sort(c(3,1,2),partial=2), sort.int(c(3,1,2),index.return=TRUE), sort(matrix(4:1,2)),
    sort(as.raw(2:1)), sort(1:3,NA), rank(x), rank(c(2,2,1),ties="min"), rank(c(2,2,1),ties="last"),
    rank(x,na.last="keep"), rank(x,NA), rank(c("b","a")), rank(list(2,1)), rank(factor(2:1)), is.unsorted(x),
    is.unsorted(c(1,1),strictly=TRUE), is.unsorted(list(2,1)), xtfrm(x), sort.list(c(3,1,2)), sort(c(0,-0,-Inf)),
    sort(as.Date(c("2020-01-02","2019-01-01"))), order(c(NA,"a")), order(NULL), rev(sort(c(a=1L,b=1L),decreasing=TRUE))
)
show(
    match(c(NA,NaN,0),c(NaN,-0,NA)), match("1",1), match(factor("a"),"a"), match(list(1,"a"),"a"), match(1,NULL),
    match(1:2,2,nomatch=0), match(1:2,1:2,incomparables=1), match(sum,1), NA%in%"NA", match(TRUE,"TRUE"),
    match(1i,c(0,1i)), unique(x), unique(c(1,1,2),fromLast=TRUE), unique(list(1,1L,1)), unique(factor(c(2,2,1))),
    unique(c(1,1,2,2),incomparables=1), unique(NULL), unique(matrix(c(1,1,2,2),2)), duplicated(c("a",NA,NA,"NA")),
    anyDuplicated(c(1,2,1)), duplicated(sum), unique(as.raw(c(1,1))), union(1:2,c(2,3)), intersect(1:3,c("2")),
    setdiff(factor(1:2),1), pmatch(c("a","ab","a",""),c("ab","ac")), pmatch(c("a","a"),"a",duplicates.ok=TRUE),
    charmatch(c("a","ab",""),c("ab","ac")), unique(as.Date("2020-01-01")+c(0,0))
)
show(
    sample(0), sample(3,4), sample(-1), sample(2,prob=1), sample(list()), sample(2.5), sample(3,NA), runif(-1),
    runif(1,2,1), rnorm(2,NA), rnorm("a"), rexp(1,0), length(runif(1:3)), var(1), var(1:2,NULL), var(c(1,NA)),
    sd(c(a=1,b=2)), sd("a"), sd(list(1,2)), cor(cbind(a=1:3,b=c(1,NA,4))),
    cor(cbind(1:4,c(1,NA,4,3)),use="pair",method="s"), cor(1:5,c(2,1,4,3,5),method="k"), cov(1:3,cbind(a=1:3)),
    cor(1:10,(1:10)*3), var(iris[1:2]), median(1:4), median(1:3), median(c(a=1)), median(integer()), median(NULL),
    median(c("a","b","c")), median(c(TRUE,FALSE,TRUE)), median(c(1,NA)), quantile(1:10), quantile(numeric(),.5),
    quantile(1:4,c(.333,NA)), sapply(1:9,function(t) quantile(c(1,3,4,9,20),.3,type=t,names=FALSE)),
    quantile(1:4,.5,type=1), quantile(ordered(1:3),.5,type=1), quantile(as.Date("2020-01-01")+0:3,.5,type=1),
    quantile(c(-Inf,Inf,1)), quantile(1:3,numeric()), mad(1:9), fivenum(c(a=1,b=2)), IQR(1:8),
    weighted.mean(c(1,NA),1:0)
)

# Long keys are counted or radix sorted, and stay stable.
for (key in list((1:5000 * 7919L) %% 101L, c(NA, (1:5000 * 7919L) %% 1000003L - 5000L), sin(1:5000))) {
    print(c(sum(order(key) * seq_along(key)), order(key, decreasing = TRUE)[1:3], sum(match(key, unique(key)))))
}
