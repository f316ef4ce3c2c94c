# Long character vectors take paths of their own. Each result is compared with that of short pieces, and summed up.
digest <- function(x) {
  codes <- utf8ToInt(paste(x, collapse = "|"))
  sum(codes * seq_along(codes) %% 1009)
}
check <- function(f, ...) {
  whole <- f(...)
  pieces <- lapply(split(seq_along(whole), seq_along(whole) %/% 150), function(i) do.call(f, lapply(list(...), `[`, i)))
  cat(identical(whole, unlist(pieces, use.names = FALSE)), digest(whole), "\n")
}
n <- 2400
few <- rep_len(c("a-b", NA, "", "ünï-cöde", "NA", strrep("long-", 12), "😀-x", "A-B"), n)
many <- paste0(few, (1:n * 37) %% 2311)
whole <- rep_len(c(0L, -5L, NA, 100000L, .Machine$integer.max, -.Machine$integer.max), n)
real <- rep_len(c(0, -0, 1e5, -123456, 0.001, 0.0001, -12.5, 99999.999999, 1 / 3, NA, NaN, -Inf, 3e9, 0.125, -0.004), n)
spread <- (1:n - 1200) / 64

check(paste, few, whole, real)
check(function(...) paste0(..., "é"), many, spread, 1:n)
check(function(x, y) sprintf("%5d|%05d|%-4d|%+d|%s", x, x, x, x, y), whole, few)
for (x in list(real, spread)) check(function(x) sprintf("%.2f %8.3f %08.1f %.0f %f %g", x, x, x, x, x, x), x)
for (x in list(few, many)) {
  check(function(x) gsub("-", "$&", x, fixed = TRUE), x)
  check(function(x) sub("([a-z])-", "<\\1>", x), x)
  check(function(x) chartr("a-cü😀", "Ä😀yzq", x), x)
  check(function(x) grepl("^[a-z]+-", x), x)
  check(substr, x, 1:n %% 3, 1:n %% 5 + 0)
  check(strrep, x, 1:n %% 3)
  cat(digest(match(x, rev(x))), digest(duplicated(x)), digest(order(x)), digest(order(x, method = "radix")),
      digest(make.unique(x[!is.na(x)])), digest(make.unique(x[!is.na(x)], sep = "")), digest(unclass(factor(x))), "\n")
}
cat(digest(intToUtf8(rep(c(97, 0, 228, 128512), n))), intToUtf8(c(rep(97, n), NA)), intToUtf8(c(104, 105)), "\n")
cat(digest(match(whole, c(NA, -5:5))), digest(match(c(1:n, NA), c(n:1, NA))), digest(match(spread, c(real, spread))), "\n")

path <- tempfile()
write.csv(data.frame(few, many, whole, real, spread), path, row.names = FALSE)
cat(digest(readLines(path)), sapply(read.csv(path), digest), sapply(read.csv(path), typeof), "\n")
str(read.csv(text = c("late,zero,blank,flag,wide,padded", "007,-0,,T,1, 1", "1.50,NA,NA,,2,2 ", ",0.5,,F,3000000000,3",
                      "NA,1,,NA,4,", "x,2,,T,5,5")))
1 / read.csv(text = c("x", "-0", "0.5"))$x
cat(digest(match(many, c("a-b37", NA, "", "NA5"))), gregexpr("a(.)", "😀a😀😀ab😀a1", perl = TRUE)[[1]], agrep("lasy", c("1 lazy", "1", "1 LAZY", "las")), "\n")
