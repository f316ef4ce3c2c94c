/** The regularised incomplete gamma and beta functions, accurate in both tails and on the log scale. */
import { stirlingCorrection } from "../math/gamma.ts";
import { normalDensity, standardNormalProbability } from "../random/normal_distribution.ts";
import { binomialTerm, deviance, poissonTerm } from "./saddle_point.ts";
import { certain, EPSILON, fromLogTail, fromTail, logGamma1p } from "./tails.ts";

const MOST_TERMS = 1e6;

/** A tail that is `factor` times a term, which is computed on the log scale only when need be. */
function scaledTail(term: (log: boolean) => number, factor: number, same: boolean, log: boolean): number {
  const plain = term(false), tail = Math.min(1, plain * factor);
  if (plain > 1e-290 && tail > 1e-290) return fromTail(tail, same, log);
  return fromLogTail(Math.min(0, term(true) + Math.log(factor)), same, log);
}

/** Temme's (1979) uniform expansion, for a large shape and `x` within a hundredth of it. */
function gammaNearMode(x: number, a: number, lower: boolean, log: boolean): number {
  const z = Math.sign(x - a) * Math.sqrt(2 * deviance(a, x)), eta = z / Math.sqrt(a);
  const first = -1 / 3 + eta * (1 / 12 + eta * (-2 / 135 + eta * (1 / 864 + eta * (1 / 2835 - eta * 139 / 777600))));
  const shift = (lower ? -1 : 1) * (first + (-1 / 540 - eta / 288 + eta * eta / 378) / a) / Math.sqrt(a);
  const tail = standardNormalProbability(lower ? z : -z, log);
  if (!log) return tail + shift * normalDensity(z, 0, 1, false);
  return tail + Math.log1p(shift * Math.exp(normalDensity(z, 0, 1, true) - tail));
}

export function incompleteGamma(x: number, a: number, lower: boolean, log: boolean): number {
  if (x <= 0 || x === Infinity || a === Infinity) return certain(x === Infinity, lower, log);
  if (a > 1e5 && Math.abs(x - a) < 0.01 * a) return gammaNearMode(x, a, lower, log);
  if (a < 1 && x < 1) {
    let sum = 0;
    for (let n = 1, term = a; n < 22; n++) sum += (term *= -x / n) / (a + n);
    return fromLogTail(a * Math.log(x) - logGamma1p(a) + Math.log1p(sum), lower, log);
  }
  const term = (asLog: boolean) => poissonTerm(a, x, asLog);
  if (x < a) {
    let sum = 1;
    for (let n = 1, next = 1; next > sum * EPSILON / 64; n++) sum += next *= x / (a + n);
    return scaledTail(term, sum, lower, log);
  }
  // Legendre's continued fraction, by Lentz's method.
  let value = x + 1 - a;
  for (let n = 1, c = value, d = 0; n < MOST_TERMS; n++) {
    const numerator = n * (a - n), denominator = x - a + 1 + 2 * n;
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    value *= c * d;
    if (!(Math.abs(c * d - 1) > EPSILON)) break;
  }
  return scaledTail(term, a / value, !lower, log);
}

/** `logGamma(b + a) - logGamma(b)` with relative accuracy for small `a`. */
function logRisingFactorial(b: number, a: number): number {
  let sum = 0;
  for (; b < 100; b++) sum -= Math.log1p(a / b);
  const correction = a > 1e-3
    ? stirlingCorrection(a + b) - stirlingCorrection(b)
    : a * (-1 / (12 * b * (a + b)) + 1 / (120 * (b + a / 2) ** 4) - 1 / (252 * b ** 6));
  return sum + (b - 0.5) * Math.log1p(a / b) + a * (Math.log(a + b) - 1) + correction;
}

/** The power series, whose logarithm stays accurate when a small `a` puts nearly all the mass below `x`. */
function logBetaSeries(x: number, a: number, b: number): number {
  let sum = 0;
  for (let n = 1, term = 1; Math.abs(term) > EPSILON * Math.abs(sum) / 8; n++) {
    sum += (term *= (1 - b / n) * x) / (a + n);
  }
  return Math.min(0, a * Math.log(x) + logRisingFactorial(b, a) - logGamma1p(a) + Math.log1p(a * sum));
}

/** `I_x(a, b)`, given `y = 1 - x` too, by the continued fraction of DiDonato and Morris (1992). */
export function incompleteBeta(x: number, y: number, a: number, b: number, lower: boolean, log: boolean): number {
  if (x <= 0 || y <= 0) return certain(y <= 0, lower, log);
  if (x * (b + 1) > y * (a + 1)) return incompleteBeta(y, x, b, a, !lower, log);
  if (a < 0.25) return fromLogTail(logBetaSeries(x, a, b), lower, log);
  const excess = a * y - b * x, n = a + b, smaller = Math.min(a, b);
  if (smaller > 1e10 && Math.abs(excess) < 50 * Math.sqrt(smaller)) {
    const root = -Math.sign(excess) * Math.sqrt(2 * (deviance(a, n * x) + deviance(b, n * y)));
    const z = root + (b - a) / n / (3 * Math.sqrt(a * (b / n)));
    return standardNormalProbability(lower ? z : -z, log);
  }
  let value = a / (a + 1) * (excess + 1);
  for (let k = 1, c = value, d = 0; k < MOST_TERMS; k++) {
    const middle = a + 2 * k - 1, shared = k * ((b - k) * x / middle);
    const numerator = (a + k - 1) / middle * ((n + k - 1) * x) * shared;
    const denominator = k + shared + (a + k) / (middle + 2) * (excess + 1 + k * (1 + y));
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    value *= c * d;
    if (!(Math.abs(c * d - 1) > EPSILON)) break;
  }
  return scaledTail((asLog) => binomialTerm(a, b, x, y, asLog), a * (b / n) / value, lower, log);
}
