/** `free1way` and its companions. The R tests are recorded with R 4.5, so the values of GNU R 4.6.1 stand here. */
import assert from "node:assert/strict";
import { rinst } from "../../rinst_process.ts";

const SETUP = `
set.seed(2)
data <- data.frame(y = round(rnorm(24), 1), g = gl(3, 8), b = gl(2, 1, 24), event = runif(24) > 0.2)
pair <- droplevels(data[data$g != 3, ])
fit <- free1way(y ~ g, data)
`;

const CASES: [code: string, expected: number[], tolerance?: number][] = [
  ["c(coef(fit), sqrt(diag(vcov(fit))), logLik(fit))", [0.3167, 1.4129, 0.8764, 0.8858, -67.9586]],
  ['sapply(c("Perm", "Wald", "LRT", "Rao"), function(test) summary(fit, test)$statistic)', [
    2.561,
    2.685,
    2.767,
    2.776,
  ]],
  ['c(confint(fit, 1, test = "LRT"), confint(fit, 2, test = "Rao"))', [-1.40796, 2.06439, -0.28639, 3.12047]],
  ['coef(free1way(y ~ g | b, pair, link = "probit", mu = 0.2))', [0.1197]],
  ['sapply(c("shift", "PI", "OVL"), coef, object = free1way(y ~ g, pair, link = "loglog"))', [-0.1476, 0.4632, 0.9457]],
  ['coef(free1way(y ~ g, pair, event = pair$event, link = "cloglog"))', [0.195705]],
  ['summary(free1way(y ~ g, pair, exact = TRUE), "Perm")$p.value', [0.741]],
  ['summary(free1way(UCBAdmissions), "Perm")$statistic', [-1.235]],
  ["{ set.seed(1); rfree1way(2, delta = 1:2, blocks = 2)$y[c(1, 5, 12)] }", [0.265509, 0.407137, 0.613049]],
  ["power.free1way.test(15, delta = log(3), alloc_ratio = 2, seed = 1)$power", [0.488], 0.02],
  ["ppplot(c(1, 3, 5, 6), c(2, 4, 7), plot.it = FALSE)(c(0.3, 0.6))", [1 / 3, 2 / 3]],
];

Deno.test("free1way gives the results of GNU R 4.6", async () => {
  const { stdout, stderr } = await rinst(["-e", SETUP + CASES.map(([code]) => `cat(${code}, "\\n")`).join("\n")]);
  assert.equal(stderr, "");
  const lines = stdout.split("\n");
  CASES.forEach(([code, expected, tolerance = 1e-3], index) => {
    const actual = lines[index].trim().split(" ").map(Number);
    assert.ok(expected.every((value, i) => Math.abs(actual[i] - value) < tolerance), `${code} gives ${actual}`);
  });
});
