options(error = expression(NULL))
x <- 1:3; y <- x; y[2] <- 10L; x; y
l <- list(a = list(b = 1:2)); k <- l; k$a$b[2] <- 5L; l$a$b; k$a$b
inner <- l$a; l$a$b[1] <- 0L; inner$b
e <- new.env(); e$v <- c(1, 2); kept <- e$v; e$v[1] <- 9; kept; e$v
names(x)[2] <- "b"; x
`second<-` <- function(x, value) { x[2] <- value; x }; second(x) <- 7L; x
`shown<-` <- function(x, ..., value) { print(substitute(value)); print(sys.call()); x }; shown(x, k = 1) <- 1 + 2
base::attr(x, "k") <- 1; x
f <- function() { x[1] <- 100L; x[1] }; f(); x[1]
f <- function() { l$a$new <<- "set"; invisible() }; f(); l$a$new
f <- function(v) { v[1] <- 0; v }; z <- c(1, 2); f(z); z
f <- function() { v <- c(1, 2); v[1] <- v[1] + 1; v }; f(); f()
z <- c(1, 2); z + { z[1] <- 10; z }
z <- list(1); z[[1]] <- z; str(z)
z <- c(1, 2); z[{ w <- z; 1 }] <- 5; w
make <- function(v) function() v; z <- c(1, 2); get <- make(z); get(); z[1] <- 0; get(); rm(get)
f <- function() { v <- c(1, 2); list(v = v, e = environment()) }; r <- f(); r$v[1] <- 5; r$e$v
n <- NULL; n$a$b <- 1; str(n); n <- NULL; n[3] <- 2; n
a <- b <- c(0, 0); a[1] <- b[2] <- 3; a; b
m <- matrix(0, 2, 2); m[2, ] <- 1:2; m[[1, 2]] <- 9; dim(m)[1] <- 2L; m
undefined[1] <- 1
1 <- 2
f()[1] <- 2
"s"[1] <- 1
z <- 1:2; z$a <- 1
z <- 1:2; z$a
sum$a
m[3, 1] <- 1
m[[7]]
list(alpha = 1)$al
call <- quote(f(a = 1)); call$a <- 2; call[[1]] <- as.name("g"); call
`$<-`(list(), "k", 1); `[[<-`(list(), "k", 2); `<-`(q, 3); q
copies <- function(code) length(capture.output(code))
z <- c(1, 2, 3); invisible(tracemem(z))
copies(z[1] <- 5); copies({ w <- z; z[1] <- 6 }); copies(z[2] <- 1)
look <- function(v) length(v); copies({ look(z); z[1] <- 7 }); copies({ sum(z); mean(z); z[1] <- 8 })
copies(f <- (function(v) { v[1] <- 0; v })(z))

# A fraction is dropped before a subscript of [[ is judged.
x <- list(1, 2)
for (e in expression(x[[0.5]], x[[-0.5]], x[[-1.5]], x[[2.5]], x[[0.5]] <- 9, { x[[-1.5]] <- 9; x })) {
  dput(tryCatch(eval(e), error = conditionMessage))
}
