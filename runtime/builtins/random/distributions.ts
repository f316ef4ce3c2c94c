/** `runif`, `rnorm`, `rexp`, and the normal density, distribution and quantile functions. */
import * as r from "../../api.ts";
import { arg, RError, type RValue } from "../../api.ts";
import { doubleResult } from "../arithmetic/results.ts";
import {
  normalDensity,
  normalProbability,
  normalQuantile,
  toLogNormalDensities,
  toNormalDensities,
  toNormalProbabilities,
  toNormalQuantiles,
} from "./normal_distribution.ts";
import { fillUniform, openGenerator, uniform } from "./uniform.ts";
import { exponential, fillExponential, fillNormal, normal } from "./variates.ts";

const builtin = r.builtinsOf("stats");

/** The `n` of a random generator: a count, or a vector whose length is the count. */
export const DRAW_COUNT = arg.custom((n) => {
  if (!r.isVector(n)) throw new RError("invalid arguments");
  const count = n.length === 1 ? r.firstDouble(n) : n.length;
  if (!(count >= 0 && count <= 2 ** 52)) throw new RError("invalid arguments");
  return Math.floor(count);
});

export const PARAMETER = arg.custom((x) => {
  if (!r.isNumeric(x) || r.isFactor(x)) throw new RError("invalid arguments");
  return r.asDouble(x);
});

export function drawUniform(low: number, high: number): number {
  if (!(high >= low && Number.isFinite(low) && Number.isFinite(high))) return NaN;
  return low === high ? low : low + (high - low) * uniform();
}

export function drawNormal(mean: number, sd: number): number {
  if (mean !== mean || !(sd >= 0 && sd < Infinity)) return NaN;
  return sd === 0 || !Number.isFinite(mean) ? mean : mean + sd * normal();
}

export function drawExponential(rate: number): number {
  const scale = 1 / rate;
  return scale > 0 && scale < Infinity ? scale * exponential() : scale === 0 ? 0 : NaN;
}

const UNIFORM = 0, NORMAL = 1, EXPONENTIAL = 2;

/** A switch rather than a callback, so that each call is inlined and no double is boxed. */
function drawOne(family: number, a: number, b: number): number {
  return family === UNIFORM ? drawUniform(a, b) : family === NORMAL ? drawNormal(a, b) : drawExponential(a);
}

/** Fills `out` with standard variates at once and rescales them, unless the parameters are degenerate. */
function drawAlike(family: number, out: Float64Array, a: number, b: number): boolean {
  const offset = family === EXPONENTIAL ? 0 : a, scale = family === UNIFORM ? b - a : family === NORMAL ? b : 1 / a;
  if (!(scale > 0 && Number.isFinite(offset + scale))) return false;
  (family === UNIFORM ? fillUniform : family === NORMAL ? fillNormal : fillExponential)(out);
  if (offset !== 0 || scale !== 1) { for (let i = 0; i < out.length; i++) out[i] = offset + scale * out[i]; }
  return true;
}

function draw(family: number, n: number, first: r.DoubleVector, second: r.DoubleVector): RValue {
  if (n === 0) return r.allocDouble(0);
  if (first.length === 0 || second.length === 0) {
    r.warn("NAs produced");
    return r.asDouble(r.integerVector(r.newIntegers(n).fill(r.NA_INTEGER)));
  }
  openGenerator();
  if (n === 1) {
    const value = drawOne(family, r.numberAt(first, 0), r.numberAt(second, 0));
    if (value !== value) r.warn("NAs produced");
    return r.double(value);
  }
  const result = r.allocUnset("double", n), out = result.data, a = first.data, b = second.data;
  if (n >= 16 && a.length === 1 && b.length === 1 && drawAlike(family, out, a[0], b[0])) return result;
  let invalid = false;
  for (let i = 0, j = 0, k = 0; i < n; i++) {
    const value = out[i] = drawOne(family, a[j], b[k]);
    if (value !== value) invalid = true;
    if (++j === a.length) j = 0;
    if (++k === b.length) k = 0;
  }
  if (invalid) r.warn("NAs produced");
  return result;
}

builtin("runif", "n, min = 0, max = 1", [DRAW_COUNT, PARAMETER, PARAMETER], (n, a, b) => draw(UNIFORM, n, a, b));
builtin("rnorm", "n, mean = 0, sd = 1", [DRAW_COUNT, PARAMETER, PARAMETER], (n, a, b) => draw(NORMAL, n, a, b));
builtin("rexp", "n, rate = 1", [DRAW_COUNT, PARAMETER], (n, rate) => draw(EXPONENTIAL, n, rate, rate));

export const NUMBERS = arg.custom((x) => {
  if (!r.isNumeric(x) || r.isFactor(x)) throw new RError("Non-numeric argument to mathematical function");
  return x;
});

const DENSITY = 0, PROBABILITY = 1, QUANTILE = 2;

function evaluateOne(kind: number, x: number, mean: number, sd: number, lower: boolean, log: boolean): number {
  if (kind === PROBABILITY) return normalProbability(x, mean, sd, lower, log);
  return kind === DENSITY ? normalDensity(x, mean, sd, log) : normalQuantile(x, mean, sd, lower, log);
}

const BATCH = 4096, FEWEST_BATCHED = 32;

function standardize(z: Float64Array, x: Float64Array, start: number, count: number, mean: number, sd: number): void {
  for (let i = 0; i < count; i++) z[i] = (x[start + i] - mean) / sd;
}

function areProperProbabilities(p: Float64Array): boolean {
  for (let i = 0; i < p.length; i++) if (!(p[i] > 0 && p[i] < 1)) return false;
  return true;
}

/** The commonest cases, for a finite mean and a positive `sd`. Says whether this was one. */
function evaluateAlike(kind: number, out: Float64Array, x: Float64Array, mean: number, sd: number, lower: boolean) {
  if (kind === QUANTILE && !(lower && areProperProbabilities(x))) return false;
  const size = Math.min(BATCH, x.length), z = r.newDoubles(size, false), spare = r.newDoubles(size, false);
  const tails = r.newIntegers(size, false);
  for (let start = 0; start < x.length; start += size) {
    const part = out.subarray(start, start + size);
    if (kind !== QUANTILE) standardize(z, x, start, part.length, mean, lower ? sd : -sd);
    if (kind === DENSITY) toNormalDensities(z, part, sd);
    else if (kind === PROBABILITY) toNormalProbabilities(z, part, tails, spare);
    else toNormalQuantiles(x.subarray(start, start + size), part, tails);
  }
  if (kind === QUANTILE) { for (let i = 0; i < out.length; i++) out[i] = mean + sd * out[i]; }
  for (const scratch of [z, spare, tails]) r.recycle(scratch);
  return true;
}

const singleParameters = [new Float64Array(1), new Float64Array(1)];

/** Spares a single number an array of its own. */
function parameterValues(x: r.NumericVector, position: 0 | 1): Float64Array {
  if (x.length !== 1) return r.asDouble(x).data;
  singleParameters[position][0] = r.firstDouble(x);
  return singleParameters[position];
}

function evaluate(
  kind: number,
  x: r.NumericVector,
  mean: r.NumericVector,
  sd: r.NumericVector,
  lower: boolean,
  log: boolean,
) {
  const n = x.length && mean.length && sd.length && Math.max(x.length, mean.length, sd.length);
  if (n === 1 && x.attrs === null && mean.attrs === null && sd.attrs === null) {
    const value = r.firstDouble(x), center = r.firstDouble(mean), spread = r.firstDouble(sd);
    const one = Number.isNaN(value + center + spread) ? NaN : evaluateOne(kind, value, center, spread, lower, log);
    if (one === one) return r.double(one);
  }
  const a = r.asDouble(x).data, b = parameterValues(mean, 0), c = parameterValues(sd, 1);
  const result = doubleResult(n, r.NULL, r.NULL), out = result.data;
  result.attrs = x.length === n ? x.attrs : n === 0 ? null : mean.length === n ? mean.attrs : sd.attrs;
  let invalid = false;
  const areAlike = b.length === 1 && c.length === 1 && c[0] > 0 && Number.isFinite(b[0] + c[0]);
  if (areAlike && log && kind === DENSITY) return toLogNormalDensities(a, out, b[0], c[0]), result;
  if (areAlike && n >= FEWEST_BATCHED && !log && evaluateAlike(kind, out, a, b[0], c[0], lower)) return result;
  for (let i = 0, j = 0, k = 0, l = 0; i < n; i++) {
    const value = a[j], center = b[k], spread = c[l];
    if (value !== value || center !== center || spread !== spread) {
      out[i] = r.isNaReal(value) || r.isNaReal(center) || r.isNaReal(spread) ? r.naReal() : NaN;
    } else if (Number.isNaN(out[i] = evaluateOne(kind, value, center, spread, lower, log))) invalid = true;
    if (++j === a.length) j = 0;
    if (++k === b.length) k = 0;
    if (++l === c.length) l = 0;
  }
  if (invalid) r.warn("NaNs produced");
  return result;
}

export const SWITCH = arg.custom((x) => r.firstInteger(x) !== 0);
const TAILED = [NUMBERS, NUMBERS, NUMBERS, SWITCH, SWITCH] as const;

builtin(
  "dnorm",
  "x, mean = 0, sd = 1, log = FALSE",
  [NUMBERS, NUMBERS, NUMBERS, SWITCH],
  (x, mean, sd, log) => evaluate(DENSITY, x, mean, sd, true, log),
);
for (const [name, first, kind] of [["pnorm", "q", PROBABILITY], ["qnorm", "p", QUANTILE]] as const) {
  builtin(
    name,
    `${first}, mean = 0, sd = 1, lower.tail = TRUE, log.p = FALSE`,
    TAILED,
    (x, mean, sd, lower, log) => evaluate(kind, x, mean, sd, lower, log),
  );
}
