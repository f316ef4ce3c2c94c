# Factorisations with GNU R's signs and pivots. Results are rounded, so that rounding noise does not show.
set.seed(1)
real <- function(m, n = m) matrix(rnorm(m * n), m)
cplx <- function(m, n = m) real(m, n) + 1i * real(m, n)
show <- function(x) for (part in if (is.list(x)) x else list(x)) cat(format(round(c(part), 5) + 0), fill = 120)
fails <- function(expr) cat(tryCatch(expr, condition = conditionMessage), "\n")

a <- real(4)
b <- real(4, 2)
s <- crossprod(a)
show(list(solve(a, b), det(a), rcond(a), rcond(a, "I"), kappa(a), kappa(b), kappa(a, exact = TRUE), norm(a, "F")))
show(list(chol(s), chol2inv(chol(s)), backsolve(chol(s), b, transpose = TRUE), forwardsolve(a, 1:4)))
print(chol(s, pivot = TRUE))
for (n in c(1, 2, 3, 5)) {
    z <- cplx(n)
    show(c(eigen(real(n)), eigen(z), eigen(z + Conj(t(z))), svd(real(n)), svd(z), list(solve(z), rcond(z))))
    show(lapply(eigen(crossprod(real(n))), abs))
}
for (d in list(c(4, 3), c(3, 4), c(7, 2), c(2, 7))) {
    x <- real(d[1], d[2])
    y <- seq_len(d[1])
    show(c(svd(x, d[1], d[2]), qr(x), qr(x, LAPACK = TRUE), qr(x + 1i)))
    show(list(qr.Q(qr(x), TRUE), qr.coef(qr(x), y), qr.coef(qr(x + 1i), y), qr.resid(qr(x), y), qr.X(qr(x))))
}
eigen(matrix(1:9, 3))
eigen(matrix(c(2, 1, 1, 2), 2))

# Large enough for the blocked kernel, with sizes that are no multiple of its tile.
big <- matrix(sample(9, 131 * 67, TRUE), 131)
square <- real(70)
identical(big %*% t(big), tcrossprod(big))
identical(c(crossprod(big)), c(apply(big, 2, function(column) colSums(big * column))))
show(list(sum(solve(square)), determinant(square)$modulus, sum(chol(crossprod(big))), sum(svd(big)$d)))

kronecker(diag(2), matrix(1:4, 2, dimnames = list(1:2, c("a", "b"))), make.dimnames = TRUE)
matrix(1:2, 1, dimnames = list(r = "a", NULL)) %*% matrix(c(1, NA, 3, 4), 2, dimnames = list(NULL, c = 1:2))
list(1:3 %*% 1:3, dim(2 %*% 1:3), dim(tcrossprod(1:3, 1:2)), 1i %*% 2)
singular <- matrix(c(1, 2, 2, 4), 2)
fails(b %*% b)
fails(solve(singular))
fails(solve(singular + diag(c(0, 1e-15))))
fails(solve(a, 1:3))
fails(chol(singular - 1))
fails(chol(singular, pivot = TRUE))
fails(backsolve(0 * singular, 1:2))
fails(qr.solve(singular))
fails(eigen(b))
fails(svd(NA))

# Larger symmetric problems find their vectors directly, unless the values are too close.
wilkinson <- toeplitz(c(0, 1, numeric(59))) + diag(abs(-30:30))
for (m in list(crossprod(square), toeplitz(c(2, -1, numeric(59))), wilkinson, diag(50:1), tcrossprod(big))) {
    e <- eigen(m)
    v <- e$vectors
    print(c(max(abs(crossprod(v) - diag(nrow(m)))), max(abs(v %*% (e$values * t(v)) - m)) / e$values[1]) < 1e-11)
}
