# Lengths are left out for the columns of a data frame, but not for their attributes.
d <- data.frame(a = 1:2)
d$m <- scale(matrix(1:4, 2, dimnames = list(c("p", "q"), c("a", "b"))))
attr(d$a, "codes") <- 1:3
d$l <- list(1:2, list(3:4))
str(d)
str(list(structure(1:3, a = 1:2)), give.length = FALSE)
str(list(outer = list(f = lm)))
str(list(a = strrep("ab", 100)), strict.width = "wrap", width = 40)

format(I(list(c(pi, 1), factor("a"), as.Date("2020-01-01"), list(a = 1:2, b = "x"), character(), NA, 1e6)), width = 50, digits = 3)
data.frame(k = 1:3, v = I(list(c(1, 10.5), c("a", "bbb"), NULL)))

format(c(1, 1000.5, NA), big.mark = ",", trim = TRUE)
format(c(1L, 1000L), big.mark = ",", trim = TRUE, width = 3)
format(list(1, c(1, 100001)), big.mark = ",")
format(ftable(table(a = 1:2, b = 1:2)), method = "compact")

methods(class = "lm")
methods("Math")
withVisible(packageName())
chol(matrix(c(2, 1, 1, 3), 2, dimnames = list(u = c("a", "b"), v = c("a", "b"))), pivot = TRUE)

path <- tempfile()
cat("a b c d", file = path)
dput(suppressWarnings(scan(path, list("", "", ""), quiet = TRUE)))
read.table(stdin(), header = TRUE)
a b
1 2

"after the blank line"
data.frame(m = I(matrix(c(pi, 1, 2, 3), 2)), d = I(as.Date("2020-01-01")), f = I(factor(c("a", "bb"))))

str(quote(if (a) { b; c }))
str(reformulate(paste0("variable", 1:22), "y"), give.attr = FALSE)
str(expression(f({ a; b })))
