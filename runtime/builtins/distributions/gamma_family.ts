/** The gamma and beta distributions and those derived from them: chi-squared, F and t. Arguments as in `Rmath.h`. */
import { LOG_SQRT_2PI, logBeta, logGamma } from "../math/gamma.ts";
import { normalDensity, normalProbability, normalQuantile } from "../random/normal_distribution.ts";
import { qcauchy } from "./closed_form.ts";
import { incompleteBeta, incompleteGamma } from "./incomplete.ts";
import { normalScore, positiveQuantile, type Tail } from "./inversion.ts";
import { binomialTerm, deviance, poissonTerm, stirlingError } from "./saddle_point.ts";
import * as t from "./tails.ts";

const times = (value: number, factor: number, log: boolean): number => log ? value + Math.log(factor) : value * factor;

export function dgamma(x: number, shape: number, scale: number, log: boolean): number {
  if (shape < 0 || scale <= 0) return NaN;
  if (x === 0 && shape <= 1) return shape < 1 ? Infinity : t.fromPlain(1 / scale, log);
  if (x <= 0 || shape === 0) return t.zero(log);
  if (shape >= 1) return times(poissonTerm(shape - 1, x / scale, log), 1 / scale, log);
  const term = poissonTerm(shape, x / scale, log);
  return log ? term + Math.log(shape) - Math.log(x) : term * shape / x;
}

export function pgamma(x: number, shape: number, scale: number, lower: boolean, log: boolean): number {
  const y = x / scale;
  if (shape < 0 || scale <= 0 || y !== y) return NaN;
  return shape === 0 ? t.certain(y > 0, lower, log) : incompleteGamma(y, shape, lower, log);
}

export function qgamma(p: number, shape: number, scale: number, lower: boolean, log: boolean): number {
  const edge = t.edgeQuantile(p, lower, log, 0, Infinity);
  if (edge !== undefined || shape < 0 || scale < 0) return edge ?? NaN;
  if (shape === 0 || shape === Infinity) return shape;
  const cubeRoot = 1 - 1 / (9 * shape) + normalScore(p, lower, log) / Math.sqrt(9 * shape);
  const guess = cubeRoot > 0.3
    ? shape * cubeRoot ** 3
    : Math.exp((t.toLogTail(p, lower, log) + logGamma(shape + 1)) / shape);
  const tail: Tail = (x, side, asLog) => incompleteGamma(x, shape, side, asLog);
  return scale * positiveQuantile(p, lower, log, tail, (x) => dgamma(x, shape, 1, true), guess);
}

export const dchisq = (x: number, df: number, log: boolean): number => dgamma(x, df / 2, 2, log);
export const pchisq = (x: number, df: number, lower: boolean, log: boolean): number => pgamma(x, df / 2, 2, lower, log);
export const qchisq = (p: number, df: number, lower: boolean, log: boolean): number => qgamma(p, df / 2, 2, lower, log);

/** Where a beta distribution with a zero or infinite shape has its mass; -1 for half at each end. */
function betaAtom(a: number, b: number): number | undefined {
  if (a === 0 && b === 0) return -1;
  if (a === Infinity && b === Infinity) return 0.5;
  if (a === 0 || b === Infinity) return 0;
  if (b === 0 || a === Infinity) return 1;
}

export function dbeta(x: number, a: number, b: number, log: boolean): number {
  if (a < 0 || b < 0) return NaN;
  if (x < 0 || x > 1) return t.zero(log);
  const atom = betaAtom(a, b);
  if (atom !== undefined) return (atom < 0 ? x === 0 || x === 1 : x === atom) ? Infinity : t.zero(log);
  if (x === 0 || x === 1) {
    const [near, far] = x === 0 ? [a, b] : [b, a];
    return near > 1 ? t.zero(log) : near < 1 ? Infinity : t.fromPlain(far, log);
  }
  if (a > 2 && b > 2) return times(binomialTerm(a - 1, b - 1, x, 1 - x, log), a + b - 1, log);
  return t.fromLog((a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x) - logBeta(a, b), log);
}

export function pbeta(x: number, a: number, b: number, lower: boolean, log: boolean): number {
  if (a < 0 || b < 0) return NaN;
  if (x < 0 || x >= 1) return t.certain(x >= 1, lower, log);
  const atom = a + b === Infinity && a < Infinity && b < Infinity ? a / 2 / (a / 2 + b / 2) : betaAtom(a, b);
  if (atom === undefined && x === 0) return t.certain(false, lower, log);
  if (atom === undefined) return incompleteBeta(x, 0.5 - x + 0.5, a, b, lower, log);
  return atom < 0 ? t.fromPlain(0.5, log) : t.certain(x >= atom, lower, log);
}

/** The quantile and its complement, each with full accuracy. */
function betaQuantilePair(p: number, a: number, b: number, lower: boolean, log: boolean): [number, number] {
  const half = a === b ? t.fromPlain(0.5, log) : incompleteBeta(0.5, 0.5, a, b, lower, log);
  if (p === half) return [0.5, 0.5];
  const flipped = (p > half) === lower;
  if (flipped) [a, b, lower] = [b, a, !lower];
  const mean = a / (a + b), near = mean + normalScore(p, lower, log) * Math.sqrt(mean * (1 - mean) / (a + b + 1));
  const guess = near > mean / 4 ? near : Math.exp((t.toLogTail(p, lower, log) + Math.log(a) + logBeta(a, b)) / a);
  const tail: Tail = (x, side, asLog) => incompleteBeta(x, 1 - x, a, b, side, asLog);
  const x = positiveQuantile(p, lower, log, tail, (x) => dbeta(x, a, b, true), guess, 0.5);
  return flipped ? [1 - x, x] : [x, 1 - x];
}

export function qbeta(p: number, a: number, b: number, lower: boolean, log: boolean): number {
  if (a < 0 || b < 0) return NaN;
  const atom = betaAtom(a, b), limit = atom === -1 ? 0.5 + 0.5 * Math.sign(t.toTail(p, lower, log) - 0.5) : atom;
  return t.edgeQuantile(p, lower, log, 0, 1) ?? limit ?? betaQuantilePair(p, a, b, lower, log)[0];
}

export function df(x: number, m: number, n: number, log: boolean): number {
  if (m <= 0 || n <= 0) return NaN;
  if (x < 0 || x === Infinity) return t.zero(log);
  if (x === 0) return m > 2 ? t.zero(log) : m === 2 ? t.one(log) : Infinity;
  if (n === Infinity) return m === Infinity ? (x === 1 ? Infinity : t.zero(log)) : dgamma(x, m / 2, 2 / m, log);
  if (m > 1e14) return times(dgamma(1 / x, n / 2, 2 / n, log), 1 / (x * x), log);
  const q = n / (n + x * m), p = x * m / (n + x * m);
  if (m >= 2) return times(binomialTerm((m - 2) / 2, n / 2, p, q, log), m * q / 2, log);
  return times(binomialTerm(m / 2, n / 2, p, q, log), m * m * q / (2 * p * (m + n)), log);
}

export function pf(x: number, m: number, n: number, lower: boolean, log: boolean): number {
  if (m <= 0 || n <= 0) return NaN;
  if (x <= 0 || x === Infinity) return t.certain(x > 0, lower, log);
  if (m === Infinity && n === Infinity) return x === 1 ? t.fromPlain(0.5, log) : t.certain(x > 1, lower, log);
  if (n === Infinity) return pchisq(x * m, m, lower, log);
  if (m === Infinity) return pchisq(n / x, n, !lower, log);
  return incompleteBeta(x / (n / m + x), n / m / (n / m + x), m / 2, n / 2, lower, log);
}

export function qf(p: number, m: number, n: number, lower: boolean, log: boolean): number {
  if (m <= 0 || n <= 0) return NaN;
  const edge = t.edgeQuantile(p, lower, log, 0, Infinity);
  if (edge !== undefined) return edge;
  if (m <= n && n > 4e5) return m === Infinity ? 1 : qchisq(p, m, lower, log) / m;
  if (m > 4e5) return n / qchisq(p, n, !lower, log);
  const [x, y] = betaQuantilePair(p, m / 2, n / 2, lower, log);
  return x / y * (n / m);
}

export function dt(x: number, n: number, log: boolean): number {
  if (n <= 0) return NaN;
  if (n === Infinity || !Number.isFinite(x)) return normalDensity(x, 0, 1, log);
  const constant = stirlingError((n + 1) / 2) - stirlingError(n / 2) - deviance(n / 2, (n + 1) / 2) - LOG_SQRT_2PI;
  const logSpread = Math.abs(x) > 1e100 ? 2 * Math.log(Math.abs(x)) - Math.log(n) : Math.log1p(x * x / n);
  return t.fromLog(constant - (n + 1) / 2 * logSpread, log);
}

export function pt(x: number, n: number, lower: boolean, log: boolean): number {
  if (n <= 0) return NaN;
  if (n > 1e100 || x === 0 || !Number.isFinite(x)) return normalProbability(x, 0, 1, lower, log);
  const isSmaller = (x < 0) === lower, square = x * x;
  const both = square / n > 1e100
    ? t.fromLog(-n * (Math.log(Math.abs(x)) - 0.5 * Math.log(n)) - logBeta(n / 2, 0.5) - Math.log(n / 2), log)
    : incompleteBeta(n / (n + square), square / (n + square), n / 2, 0.5, true, log);
  return log ? t.fromLogTail(both - Math.LN2, isSmaller, true) : t.fromTail(both / 2, isSmaller, false);
}

export function qt(p: number, n: number, lower: boolean, log: boolean): number {
  const edge = t.edgeQuantile(p, lower, log, -Infinity, Infinity);
  if (edge !== undefined || n <= 0) return edge ?? NaN;
  if (n > 1e20) return normalQuantile(p, 0, 1, lower, log);
  if (n === 1) return qcauchy(p, 0, 1, lower, log);
  const below = t.toTail(p, lower, log), same = (below < 0.5) === lower;
  if (below === 0.5) return 0;
  const both = log ? t.toLogTail(p, same, true) + Math.LN2 : 2 * t.toTail(p, same, false);
  const z = -normalScore(log ? both - Math.LN2 : both / 2, true, log);
  const tail: Tail = (x, side, asLog) =>
    x > 1e100 ? t.fromLogTail(pt(x, n, false, true) + Math.LN2, !side, asLog) : pf(x * x, 1, n, side, asLog);
  const size = positiveQuantile(
    both,
    false,
    log,
    tail,
    (x) => dt(x, n, true) + Math.LN2,
    z + z * (z * z + 1) / (4 * n),
  );
  return below < 0.5 ? -size : size;
}
