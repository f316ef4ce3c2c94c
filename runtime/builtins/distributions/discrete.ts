/** The binomial, Poisson, geometric, negative binomial and hypergeometric distributions. Arguments as in `Rmath.h`. */
import { warn } from "../../api.ts";
import { roundHalfEven } from "../math/rounding.ts";
import { incompleteBeta, incompleteGamma } from "./incomplete.ts";
import { countQuantile, normalScore, type Tail } from "./inversion.ts";
import { binomialTerm, poissonTerm } from "./saddle_point.ts";
import * as t from "./tails.ts";

const wholePart = (x: number): number => Math.floor(x + 1e-7);
const isSize = (n: number): boolean => n >= 0 && !t.isFractional(n);

function quantile(
  p: number,
  lower: boolean,
  log: boolean,
  tail: Tail,
  mean: number,
  variance: number,
  high = Infinity,
) {
  return t.edgeQuantile(p, lower, log, 0, high) ??
    countQuantile(p, lower, log, tail, mean + normalScore(p, lower, log) * Math.sqrt(variance), high);
}

export function dbinom(x: number, n: number, p: number, log: boolean): number {
  if (p < 0 || p > 1 || !(isSize(n) || n === Infinity)) return NaN;
  if (!t.isCount(x)) return t.zero(log);
  return binomialTerm(roundHalfEven(x), roundHalfEven(n) - roundHalfEven(x), p, 1 - p, log);
}

export function pbinom(x: number, size: number, p: number, lower: boolean, log: boolean): number {
  if (t.isFractional(size)) warn(`non-integer n = ${size.toFixed(6)}`);
  if (!isSize(size) || size === Infinity || p < 0 || p > 1) return NaN;
  const k = wholePart(x), n = roundHalfEven(size);
  return x < 0 || k >= n ? t.certain(x >= 0, lower, log) : incompleteBeta(p, 1 - p, k + 1, n - k, !lower, log);
}

export function qbinom(p: number, n: number, prob: number, lower: boolean, log: boolean): number {
  if (!Number.isInteger(n) || n < 0 || prob < 0 || prob > 1) return NaN;
  if (prob === 0 || prob === 1) return t.edgeQuantile(p, lower, log, 0, n) ?? n * prob;
  return quantile(
    p,
    lower,
    log,
    (x, side, asLog) => pbinom(x, n, prob, side, asLog),
    n * prob,
    n * prob * (1 - prob),
    n,
  );
}

export function dpois(x: number, mean: number, log: boolean): number {
  if (mean < 0) return NaN;
  return t.isCount(x) ? poissonTerm(roundHalfEven(x), mean, log) : t.zero(log);
}

export function ppois(x: number, mean: number, lower: boolean, log: boolean): number {
  if (mean < 0) return NaN;
  if (x < 0 || mean === 0 || x === Infinity) return t.certain(x >= 0, lower, log);
  return incompleteGamma(mean, wholePart(x) + 1, !lower, log);
}

export function qpois(p: number, mean: number, lower: boolean, log: boolean): number {
  if (mean < 0 || mean === Infinity) return NaN;
  return quantile(p, lower, log, (x, side, asLog) => ppois(x, mean, side, asLog), mean, mean, mean && Infinity);
}

export function dgeom(x: number, p: number, log: boolean): number {
  if (p <= 0 || p > 1) return NaN;
  if (!t.isCount(x)) return t.zero(log);
  const failures = binomialTerm(0, roundHalfEven(x), p, 1 - p, log);
  return log ? Math.log(p) + failures : p * failures;
}

export function pgeom(x: number, p: number, lower: boolean, log: boolean): number {
  if (p <= 0 || p > 1) return NaN;
  return x < 0 ? t.certain(false, lower, log) : t.fromLogTail(Math.log1p(-p) * (wholePart(x) + 1), !lower, log);
}

export function qgeom(p: number, prob: number, lower: boolean, log: boolean): number {
  if (prob <= 0 || prob > 1) return NaN;
  return t.edgeQuantile(p, lower, log, 0, prob === 1 ? 0 : Infinity) ??
    Math.max(0, Math.ceil(t.toLogTail(p, !lower, log) / Math.log1p(-prob) - 1 - 1e-12));
}

function negativeBinomialTerm(x: number, size: number, p: number, q: number, log: boolean): number {
  if (!t.isCount(x)) return t.zero(log);
  const k = roundHalfEven(x);
  if (size === 0) return k === 0 ? t.one(log) : t.zero(log);
  const term = binomialTerm(Math.min(size, Number.MAX_VALUE), k, p, q, log);
  return log ? term - Math.log1p(k / size) : term / (1 + k / size);
}

export function dnbinom(x: number, size: number, p: number, log: boolean): number {
  return p <= 0 || p > 1 || size < 0 ? NaN : negativeBinomialTerm(x, size, p, 1 - p, log);
}

export function dnbinomMu(x: number, size: number, mu: number, log: boolean): number {
  if (mu < 0 || size < 0) return NaN;
  return size === Infinity
    ? dpois(x, mu, log)
    : negativeBinomialTerm(x, size, size / (size + mu), mu / (size + mu), log);
}

function negativeBinomialTail(x: number, size: number, p: number, q: number, lower: boolean, log: boolean): number {
  if (x < 0 || size === 0 || x === Infinity) return t.certain(x >= 0, lower, log);
  return incompleteBeta(p, q, size, wholePart(x) + 1, lower, log);
}

export function pnbinom(x: number, size: number, p: number, lower: boolean, log: boolean): number {
  return p <= 0 || p > 1 || size < 0 || size === Infinity ? NaN : negativeBinomialTail(x, size, p, 1 - p, lower, log);
}

export function pnbinomMu(x: number, size: number, mu: number, lower: boolean, log: boolean): number {
  if (mu < 0 || size < 0 || mu === Infinity) return NaN;
  if (size === Infinity) return ppois(x, mu, lower, log);
  return negativeBinomialTail(x, size, size / (size + mu), mu / (size + mu), lower, log);
}

export function qnbinom(p: number, size: number, prob: number, lower: boolean, log: boolean): number {
  if (prob === 0 && size === 0) return 0;
  if (prob <= 0 || prob > 1 || size < 0) return NaN;
  if (prob === 1 || size === 0) return 0;
  const mean = size * (1 - prob) / prob;
  if (size === Infinity) return t.edgeQuantile(p, lower, log, 0, Infinity) ?? Infinity;
  return quantile(p, lower, log, (x, side, asLog) => pnbinom(x, size, prob, side, asLog), mean, mean / prob);
}

export function qnbinomMu(p: number, size: number, mu: number, lower: boolean, log: boolean): number {
  if (mu === 0 || size === 0) return 0;
  if (mu < 0 || size < 0 || mu === Infinity) return NaN;
  return quantile(p, lower, log, (x, side, asLog) => pnbinomMu(x, size, mu, side, asLog), mu, mu + mu * mu / size);
}

function hypergeometricTerm(x: number, white: number, black: number, drawn: number, log: boolean): number {
  if (x > drawn || x > white || drawn - x > black) return t.zero(log);
  if (drawn === 0) return t.one(log);
  const total = white + black, p = drawn / total, q = (total - drawn) / total;
  const whites = binomialTerm(x, white - x, p, q, log), blacks = binomialTerm(drawn - x, black - drawn + x, p, q, log);
  const all = binomialTerm(drawn, total - drawn, p, q, log);
  return log ? whites + blacks - all : whites * blacks / all;
}

export function dhyper(x: number, white: number, black: number, drawn: number, log: boolean): number {
  if (!isSize(white) || !isSize(black) || !isSize(drawn) || drawn > white + black) return NaN;
  if (x < 0 || !t.isCount(x)) return t.zero(log);
  return hypergeometricTerm(roundHalfEven(x), roundHalfEven(white), roundHalfEven(black), roundHalfEven(drawn), log);
}

const isUrn = (white: number, black: number, drawn: number): boolean =>
  white >= 0 && black >= 0 && white + black < Infinity && drawn >= 0 && drawn <= white + black;

export function phyper(x: number, m: number, n: number, k: number, lower: boolean, log: boolean): number {
  let count = wholePart(x), white = roundHalfEven(m), black = roundHalfEven(n);
  const drawn = roundHalfEven(k);
  if (!isUrn(white, black, drawn)) return NaN;
  if (count * (white + black) > drawn * white) [white, black, count, lower] = [black, white, drawn - count - 1, !lower];
  if (count < 0 || count < drawn - black) return t.certain(false, lower, log);
  if (count >= white || count >= drawn) return t.certain(true, lower, log);
  let sum = 0;
  for (let i = count, term = 1; i > 0 && term > t.EPSILON * sum / 8; i--) {
    sum += term *= i * (black - drawn + i) / (drawn + 1 - i) / (white + 1 - i);
  }
  const last = hypergeometricTerm(count, white, black, drawn, log);
  return log ? t.fromLogTail(last + Math.log1p(sum), lower, true) : t.fromTail(last * (1 + sum), lower, false);
}

export function qhyper(p: number, m: number, n: number, k: number, lower: boolean, log: boolean): number {
  const white = roundHalfEven(m), black = roundHalfEven(n), drawn = roundHalfEven(k), high = Math.min(drawn, white);
  if (!isUrn(white, black, drawn)) return NaN;
  const tail: Tail = (x) => phyper(x, white, black, drawn, true, false), low = Math.max(0, drawn - black);
  const below = t.toTail(p, lower, log) * (1 - 1000 * t.EPSILON);
  return t.edgeQuantile(p, lower, log, low, high) ??
    Math.max(low, countQuantile(below, true, false, tail, drawn * white / (white + black), high));
}
