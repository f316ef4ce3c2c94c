/** The machine's LAPACK, where there is one, agrees with the embedded routines. */
import assert from "node:assert/strict";
import { findLapack } from "../../../runtime/host/lapack_library.ts";
import { rinst } from "../../rinst_process.ts";

const libraries = Deno.env.get("R_LIBS") ?? "";

/** Prints quantities that do not depend on the signs or phases of vectors. */
const PROGRAM = `
set.seed(1)
show <- function(x) cat(Mod(x), "\\n")
for (n in c(1, 2, 7, 30)) {
  real <- matrix(rnorm(n * n), n)
  tall <- rbind(real, real^2, 1)
  for (x in list(real, real + 1i * t(real)^2)) {
    general <- eigen(x)
    hermitian <- eigen(x + Conj(t(x)))
    show(c(general$values, general$vectors, x %*% general$vectors, hermitian$values, hermitian$vectors))
    show(c(eigen(x, only.values = TRUE)$values, eigen(x + Conj(t(x)), only.values = TRUE)$values))
    for (y in list(rbind(x, 1), cbind(x, 1))) show(c(unlist(svd(y)), unlist(svd(y, nrow(y), ncol(y))), svd(y, 0, 0)$d))
  }
  factor <- chol(crossprod(tall))
  show(c(factor, chol2inv(factor), backsolve(factor, real, transpose = TRUE), solve(real), det(real)))
  show(c(tall %*% real, tall %*% real[, 1], real[, 1] %*% real, tcrossprod(tall), tcrossprod(real, tall)))
  show(c(qr.coef(qr(tall), tall[, 1] + 1), lm.fit(tall, seq_len(nrow(tall)))$residuals))
}`;

async function runProgram(lapack: string) {
  const { stdout, stderr } = await rinst(["-e", PROGRAM], { env: { RINST_LAPACK: lapack, R_LIBS: libraries } });
  assert.equal(stderr, "");
  return stdout.trim().split(/\s+/).map(Number);
}

Deno.test("decompositions by LAPACK have the moduli of the embedded ones", {
  ignore: findLapack(libraries.split(":")) === null,
}, async () => {
  const [expected, actual] = await Promise.all(["none", ""].map(runProgram));
  assert.equal(actual.length, expected.length);
  expected.forEach((value, i) => assert.ok(Math.abs(actual[i] - value) <= 1e-5 * (1 + value), `at index ${i}`));
});

Deno.test("a RINST_LAPACK that cannot be loaded is an error", async () => {
  const { stderr } = await rinst(["-e", "eigen(diag(2))"], { env: { RINST_LAPACK: "/nonexistent/liblapack.so" } });
  assert.match(stderr, /cannot use RINST_LAPACK=\/nonexistent\/liblapack.so: .*No such file/);
});
