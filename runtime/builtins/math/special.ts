/** Declares the Bessel functions, `polyroot` and `.pretty`, whose code loads on first use. */
import * as r from "../../api.ts";
import { arg, builtin, RError } from "../../api.ts";
import { onDemand } from "../../host/on_demand.ts";
import { cx } from "../arithmetic/complex.ts";
import { numericArgument } from "./apply.ts";
import { allFinite } from "../linalg/matrix.ts";

const bessel = onDemand(import.meta, () => import("./bessel.ts"));
const vectorize = onDemand(import.meta, () => import("../distributions/vectorize.ts"));
const roots = onDemand(import.meta, () => import("./polynomial_roots.ts"));
const pretty = onDemand(import.meta, () => import("./pretty.ts"));

const NUMBERS = arg.custom(numericArgument);

for (const name of ["besselJ", "besselY"] as const) {
  builtin(name, "x, nu", [NUMBERS, NUMBERS], (x, nu) => vectorize().evaluate(bessel()[name], [x, nu], false, false));
}
for (const name of ["besselI", "besselK"] as const) {
  builtin(
    name,
    "x, nu, expon.scaled = FALSE",
    [NUMBERS, NUMBERS, NUMBERS],
    (x, nu, scaled) => vectorize().evaluate(bessel()[name], [x, nu, scaled], false, false),
  );
}

builtin("polyroot", "z", [arg.value], (z) => {
  if (!r.isNumeric(z) && z.type !== "complex") throw new RError(`unimplemented type '${z.type}' in 'polyroot'\n`);
  const parts = r.asComplex(z).data,
    all = Array.from({ length: z.length }, (_, i) => cx(parts[2 * i], parts[2 * i + 1]));
  const degree = all.findLastIndex(({ re, im }) => re !== 0 || im !== 0);
  if (degree < 1) return r.allocComplex(0);
  if (!allFinite(parts)) throw new RError("invalid polynomial coefficient");
  const found = roots().polynomialRoots(all.slice(0, degree + 1).reverse());
  if (found === null) throw new RError("root finding failed");
  return r.complexVector(Float64Array.from(found.flatMap(({ re, im }) => [re, im])));
});

const checked = (valid: (value: number) => boolean, whole = false) =>
  arg.custom((x, name) => {
    const value = r.firstDouble(x);
    if (!Number.isFinite(value) || !valid(value)) throw r.invalidArgument(name);
    return whole ? Math.trunc(value) : value;
  });
const COUNT = checked((n) => n > -1, true), POSITIVE = checked((x) => x > 0), BIAS = checked((x) => x >= 0);

builtin(
  ".pretty",
  "x, n = 5L, min.n = n%/%3L, shrink.sml = 0.75, high.u.bias = 1.5, u5.bias = 0.5 + 1.5 * high.u.bias, " +
    "eps.correct = 0L, f.min = 2^-20, bounds = TRUE",
  [arg.doubles, COUNT, COUNT, POSITIVE, BIAS, BIAS, arg.int, POSITIVE, arg.flag],
  (x, intervals, fewest, shrink, highBias, fiveBias, correction, smallest, bounds) => {
    const finite = x.data.filter(Number.isFinite);
    if (finite.length === 0) return r.doubleVector(finite);
    if (fewest > intervals) throw r.invalidArgument("min.n");
    if (correction < 0 || correction > 2) throw new RError("'eps.correct' must be 0, 1, or 2");
    const options = { intervals, fewest, shrink, highBias, fiveBias, correction, smallest };
    const [least, most] = [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
    const { unit, first, last, low, high } = pretty().prettyRange(least, most, options), n = r.integer(last - first);
    if (bounds) return r.namedList({ l: r.double(low), u: r.double(high), n });
    return r.namedList({ ns: r.double(first), nu: r.double(last), n, unit: r.double(unit) });
  },
);
