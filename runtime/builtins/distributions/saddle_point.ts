/** Loader's (2000) saddle-point forms of the binomial and Poisson probabilities, for counts that need not be whole. */
import { LOG_SQRT_2PI, logGamma, stirlingCorrection } from "../math/gamma.ts";
import { fromLog, one, zero } from "./tails.ts";

/** `log(n!)` less Stirling's approximation. */
function computedStirlingError(n: number): number {
  if (n >= 10) return stirlingCorrection(n);
  if (n < 0.5) return logGamma(n + 1) - (n + 0.5) * Math.log(n) + n - LOG_SQRT_2PI;
  // Each step adds (n + 1/2) log(1 + 1/n) - 1, which as a series has no cancellation.
  const square = 1 / ((2 * n + 1) * (2 * n + 1));
  let step = 0;
  for (let k = 3, power = square; power > 1e-18; k += 2, power *= square) step += power / k;
  return step + computedStirlingError(n + 1);
}

let halves: Float64Array | undefined;
const recent = new Float64Array(32);

export function stirlingError(n: number): number {
  if (n >= 10) return stirlingCorrection(n);
  if (!Number.isInteger(2 * n)) {
    // The parameters of a distribution come again with every element.
    const at = 2 * (n * 1e4 & 15);
    if (recent[at] !== n) recent[at + 1] = computedStirlingError(recent[at] = n);
    return recent[at + 1];
  }
  return (halves ??= Float64Array.from({ length: 20 }, (_, i) => computedStirlingError(i / 2)))[2 * n];
}

/** `x log(x / mean) + mean - x`. */
export function deviance(x: number, mean: number): number {
  if (x > 1e300 && x < Infinity && mean > 1) return deviance(x / 2 ** 40, mean / 2 ** 40) * 2 ** 40;
  if (!(Math.abs(x - mean) < 0.3 * (x + mean))) {
    const ratio = x / mean;
    return x * (ratio > 0 && ratio < Infinity ? Math.log(ratio) : Math.log(x) - Math.log(mean)) + mean - x;
  }
  const ratio = (x - mean) / (x + mean), square = ratio * ratio;
  let sum = (x - mean) * ratio;
  for (let k = 3, term = 2 * x * ratio;; k += 2) {
    const next = sum + (term *= square) / k;
    if (next === sum) return sum;
    sum = next;
  }
}

export function poissonTerm(x: number, mean: number, log: boolean): number {
  if (mean === 0) return x === 0 ? one(log) : zero(log);
  if (mean === Infinity || x < 0 || x === Infinity) return zero(log);
  if (x === 0) return fromLog(-mean, log);
  if (x < 1 || mean < x * 2 ** -1022) return fromLog(x * Math.log(mean) - mean - logGamma(x + 1), log);
  const exponent = -stirlingError(x) - deviance(x, mean);
  return log ? exponent - LOG_SQRT_2PI - 0.5 * Math.log(x) : Math.exp(exponent) / Math.sqrt(2 * Math.PI * x);
}

/** `q ** count`, where `q = 1 - p`. */
function complementPower(p: number, q: number, count: number, log: boolean): number {
  if (!log && (p > 0.5 || 1 - q === p)) return q ** count;
  return fromLog(count * (p > 0.5 ? Math.log(q) : Math.log1p(-p)), log);
}

/** The chance of `x` successes and `y` failures, where `q = 1 - p`. */
export function binomialTerm(x: number, y: number, p: number, q: number, log: boolean): number {
  if (x < 0 || y < 0) return zero(log);
  if (p === 0 || q === 0) return (p === 0 ? x : y) === 0 ? one(log) : zero(log);
  if (x === 0) return complementPower(p, q, y, log);
  if (y === 0) return complementPower(q, p, x, log);
  if (y === Infinity) return zero(log);
  const n = x + y, errors = stirlingError(n) - stirlingError(x) - stirlingError(y);
  const exponent = errors - deviance(x, n * p) - deviance(y, n * q);
  const variance = Math.min(x, y) * (Math.max(x, y) / n);
  if (log) return exponent - LOG_SQRT_2PI - 0.5 * Math.log(variance);
  return Math.exp(exponent) / Math.sqrt(2 * Math.PI * variance);
}
