# Operators, mathematical functions and summaries at their edges.
show <- function(...) {
    for (e in as.list(substitute(list(...)))[-1L]) {
        outcome <- tryCatch(deparse1(eval(e, globalenv())), condition = conditionMessage)
        cat(deparse1(e), "=>", outcome, "\n")
    }
}
show(
    1L+NA, .Machine$integer.max+1L, 5L%/%0L, -5%%3, 5.5%/%-2, 1e20%%3, Inf%%2, 5%%Inf, -5%%Inf, 0L%%0L, (-8)^(1/3),
    NA^0, 1^NA, 2L^2L, TRUE+TRUE, -TRUE, 1:6+1:4, "a"+1, -"a", NULL+1, list(1)+1, matrix(1:4,2)+1:8,
    matrix(1:4,2)+matrix(1:4,1), matrix(1)+1:2, c(a=1)+c(b=1,c=2), 1i^2, (1+2i)/0, (1+1i)^.5, 1i%%2, 1i<2i,
    as.raw(1)&as.raw(3), !as.raw(1), "a"&TRUE, !"a", NA&FALSE, c(a=TRUE)|NA, !matrix(0,1,1), 1=="1", "a"<"B",
    quote(a)=="a", sum==1, list(1,2)==1, list(1:2)==1, factor(1)+1, NULL==1, xor(TRUE,NA), isTRUE(NA), bitwAnd(5L,3L),
    bitwXor(5,3), bitwShiftL(1L,31L), bitwShiftR(-1,1), bitwNot(NA_integer_), bitwAnd(1L,1)
)
show(
    round(0.15,1), round(2.5), round(-1234.567,-2), round(1e15+.5), round(15L,-1), round(c(a=1.005),2), round(1,NA),
    round(1.5,1:2), signif(123456,2), signif(0,3), signif(1e-320,2), signif(123L,1), round(1.234+5.678i,1),
    signif(123+4.5i,2), ceiling(-.5), trunc(2.7), floor(1L), sign(-2L), abs(-2L), abs(NA), abs(3+4i), sqrt(-1),
    sqrt(-1+0i), exp(710), log(0), log(-1), log(8,2), log(1000,10), log(100,base=10), log(2i), log(1:2,2:3), log("a"),
    log(), log(base=2,x=8), log1p(-1), expm1(1e-10), log2(8L), log10(1e5), cos(Inf), tan(pi/2), acos(2), acos(2+0i),
    atanh(1), asinh(1e300), cospi(.5), tanpi(.5), atan2(0,-1), atan2(1i,1), gamma(0), gamma(171), gamma(.5),
    gamma(-1.5), lgamma(-1), lgamma(100), trigamma(1), psigamma(2,3), beta(2,3), lbeta(1e5,3), choose(50,25),
    choose(-2,3), choose(.5,2), choose(4,2.5), lchoose(5,2), factorial(20), factorial(170), factorial(-1), Arg(-1),
    Mod(-2L), Conj(1i), Re("a"), sqrt(factor(1)), exp(NULL), exp(list(1)), zapsmall(c(1,1e-20))
)
show(
    cumsum(c(a=1L,b=NA,c=2L)), cumsum(c(.Machine$integer.max,1L)), cumprod(1:20), cummax(c(1,NaN,NA,3)),
    cummin(c(2L,NA,1L)), cumsum("1"), cumsum(NULL), cumsum(1i), cummax(1i), cumsum(matrix(1:4,2)), cumsum(c(TRUE,TRUE)),
    cumsum(list(1,2)), cumsum(rep(.1,10))==1, sum(), sum(NULL), sum(.Machine$integer.max,1L),
    sum(c(.Machine$integer.max,1L)), sum(1:1e5), sum("a"), sum(list(1)), sum(NA,na.rm=TRUE), sum(1L,2.5,1i),
    sum(factor(1)), sum(c(NA,NaN)), prod(NULL), prod(1:25), prod(1i,2), max(), max(integer()), min(character()),
    max("a",1), max(NA,1), max(NaN,NA), max(NA,NaN,na.rm=TRUE), max(TRUE), max(1i), max(list(1)), max(NULL,1L),
    max(NA_character_,"a"), range(c(1,NA,Inf),finite=TRUE), range(NULL), range("a","b"), range(list(1,2)), all(),
    any(NA,TRUE), all(1), any("a"), all(character()), any(list(TRUE)), any(NULL), mean(numeric()), mean(c(1L,NA)),
    mean("a"), mean(1:10,trim=.2), mean(c(TRUE,FALSE)), mean(1i), mean(NULL), pmin(1:3,2),
    pmax(c(a=1,b=NA),0,na.rm=TRUE), pmin("a","b"), pmax(1:3,1:2), pmax(), pmin(numeric(),1), pmax(matrix(1:4,2),2),
    pmax(TRUE,FALSE), which.max(c(a=1,b=3,c=3)), which.min(NA), which.max(c(FALSE,TRUE)),
    rowSums(matrix(c(1,NA,3,4),2),na.rm=TRUE), colMeans(matrix(1:4,2,dimnames=list(NULL,1:2))), rowSums(1:3),
    rowSums(array(1:8,c(2,2,2)),dims=2), colSums(data.frame(a=1:2)), rowMeans(matrix("a")), colSums(matrix(1i)),
    rowsum(1:4,c(2,1,2,1)), tabulate(c(1,3,3)), findInterval(1:4,c(2,3),left.open=TRUE,rightmost.closed=TRUE),
    findInterval(1,2:1)
)

# Long vectors take other paths.
x <- (1:1e5 * 7919) %% 10007 / 8
k <- as.integer(x * 8)
print(c(sum(x), sum(k), sum(-k), sum(c(k, NA)), mean(x), cumsum(x)[c(5, 99999)], prod(1 + x / 1e9)), digits = 12)
print(tail(cumsum(c(x, Inf, 1)), 2))
