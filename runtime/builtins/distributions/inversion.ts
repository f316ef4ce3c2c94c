/** Quantiles by search, for distributions whose inverse has no closed form. */
import { standardNormalQuantile } from "../random/normal_distribution.ts";
import { EPSILON, toLogTail, toTail } from "./tails.ts";

export type Tail = (x: number, lower: boolean, log: boolean) => number;

/** A normal quantile to start a search from. */
export function normalScore(p: number, lower: boolean, log: boolean): number {
  return standardNormalQuantile(Math.min(Math.max(toTail(p, lower, log), 1e-300), 1 - EPSILON));
}

/**
 * The quantile on `(0, high)` of a probability that is neither 0 nor 1. Newton's method runs on the logarithms of `x`
 * and of the smaller tail, inside a bracket that bisection shrinks when a step leaves it or there is no density.
 */
export function positiveQuantile(
  p: number,
  lower: boolean,
  log: boolean,
  tail: Tail,
  logDensity: ((x: number) => number) | null,
  guess: number,
  high = Number.MAX_VALUE,
): number {
  const side = toTail(p, lower, log) <= 0.5, target = toLogTail(p, side === lower, log), sign = side ? 1 : -1;
  const plain = log ? 0 : toTail(p, side === lower, false);
  let low = Number.MIN_VALUE, x = guess > low && guess < high ? guess : Math.min(1, high / 2);
  for (let turn = 0, reach = 2; turn < 400; turn++) {
    // A ratio of plain probabilities keeps the digits that a difference of logarithms loses.
    const mass = plain > 1e-290 ? tail(x, side, false) : 0, logMass = mass > 0 ? Math.log(mass) : tail(x, side, true);
    const miss = sign * (mass > 0 ? Math.log(mass / plain) : logMass - target);
    if (miss === 0 || miss !== miss) return miss === 0 ? x : NaN;
    if (miss < 0) low = x;
    else high = x;
    const step = logDensity && turn < 60 ? -miss * Math.exp(logMass - logDensity(x) - Math.log(x)) : NaN;
    // A light upper tail is nearer a straight line in x than in its logarithm.
    let next = x + x * (!side && step > 0 ? step : Math.expm1(step));
    if (Math.abs(step) < 1e-14 && Math.abs(miss) < 1e-6 || Math.abs(step) < 1e-9 && Math.abs(miss) < 1e-9) return next;
    if (!(next > low && next < high)) {
      const middle = high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
      next = Math.min(Math.max(middle, x / reach), x * reach);
      reach *= reach;
      if (!(next > low && next < high)) break;
    }
    x = next;
  }
  return low === Number.MIN_VALUE ? 0 : high === Number.MAX_VALUE ? Infinity : x;
}

/** The least count up to `high` whose tail reaches `p`, with a little slack for the rounding in `p`. */
export function countQuantile(
  p: number,
  lower: boolean,
  log: boolean,
  tail: Tail,
  guess: number,
  high: number,
): number {
  const slack = (lower === log ? 1 : -1) * 32 * EPSILON, target = log || p * (1 + slack) < 1 ? p * (1 + slack) : p;
  const reached = (x: number) => x >= high || (lower ? tail(x, true, log) >= target : tail(x, false, log) <= target);
  let above = Math.min(Math.max(Math.round(guess) || 0, 0), high), below = above;
  if (reached(above)) {
    for (let step = 1; (below = Math.max(above - step, -1)) >= 0 && reached(below); step *= 2) above = below;
  } else for (let step = 1; !reached(above = Math.min(below + step, high)); step *= 2) below = above;
  for (;;) {
    const middle = Math.floor(below / 2 + above / 2);
    if (!(middle > below && middle < above)) return above;
    if (reached(middle)) above = middle;
    else below = middle;
  }
}
