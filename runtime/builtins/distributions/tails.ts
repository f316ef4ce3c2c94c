/** Probabilities as R passes them: of either tail, and perhaps as logarithms. */
import { warn } from "../../api.ts";
import { logGamma, polygamma } from "../math/gamma.ts";
import { roundHalfEven } from "../math/rounding.ts";

export const EPSILON = 2 ** -52;

export const zero = (log: boolean): number => log ? -Infinity : 0;
export const one = (log: boolean): number => log ? 0 : 1;
export const fromLog = (logValue: number, log: boolean): number => log ? logValue : Math.exp(logValue);
export const fromPlain = (value: number, log: boolean): number => log ? Math.log(value) : value;

/** The answer when the whole mass lies at or below the point, or else above it. */
export const certain = (below: boolean, lower: boolean, log: boolean): number => below === lower ? one(log) : zero(log);

/** `log(1 - exp(x))`. */
export const logComplement = (x: number): number => x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));

/** `log(1 + exp(x))`. */
export const log1pExp = (x: number): number => x <= 18 ? Math.log1p(Math.exp(x)) : x + Math.exp(-x);

/** `log(exp(x) + exp(y))`. */
export function logSum(x: number, y: number): number {
  return x === y ? x + Math.LN2 : Math.max(x, y) + Math.log1p(Math.exp(-Math.abs(x - y)));
}

/** A tail probability, or with `same` false the other tail, in the form asked for. */
export function fromTail(p: number, same: boolean, log: boolean): number {
  return same ? fromPlain(p, log) : log ? Math.log1p(-p) : 0.5 - p + 0.5;
}

export function fromLogTail(logP: number, same: boolean, log: boolean): number {
  return same ? fromLog(logP, log) : log ? logComplement(logP) : 0 - Math.expm1(logP);
}

/** The probability of the tail that was given, or with `same` false of the other. */
export const toTail = (p: number, same: boolean, log: boolean): number =>
  log ? fromLogTail(p, same, false) : fromTail(p, same, false);

export const toLogTail = (p: number, same: boolean, log: boolean): number =>
  log ? fromLogTail(p, same, true) : fromTail(p, same, true);

/** The quantile of a probability that is invalid, 0 or 1; `undefined` for any other. */
export function edgeQuantile(p: number, lower: boolean, log: boolean, low: number, high: number): number | undefined {
  if (log ? !(p <= 0) : !(p >= 0 && p <= 1)) return NaN;
  if (p === zero(log)) return lower ? low : high;
  if (p === one(log)) return lower ? high : low;
}

export const isFractional = (x: number): boolean => Math.abs(x - roundHalfEven(x)) > 1e-9 * Math.max(1, Math.abs(x));

/** Whether a discrete distribution can have mass at `x`; warns of a fraction. */
export function isCount(x: number): boolean {
  if (!isFractional(x)) return x >= 0 && x < Infinity;
  warn(`non-integer x = ${x.toFixed(6)}`);
  return false;
}

/** `log(1 + x) - x`. */
export function log1pMinus(x: number): number {
  if (Math.abs(x) > 0.5) return Math.log1p(x) - x;
  const ratio = x / (2 + x), square = ratio * ratio;
  let sum = 0;
  for (let k = 39; k >= 3; k -= 2) sum = sum * square + 1 / k;
  return ratio * (2 * square * sum - x);
}

let taylor: Float64Array | undefined;

/** `logGamma(1 + x)`, accurate for small `x`. */
export function logGamma1p(x: number): number {
  if (Math.abs(x) > 0.1) return logGamma(1 + x);
  taylor ??= new Float64Array(18);
  if (taylor[0] === 0) {
    for (let k = 0, factorial = 1; k < taylor.length; factorial *= ++k + 1) taylor[k] = polygamma(1, k) / factorial;
  }
  return x * taylor.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}
