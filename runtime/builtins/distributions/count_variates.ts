/** Poisson and binomial variates and their mixtures. Call `openGenerator` before drawing. */
import { MAX_INTEGER, newIntegers } from "../../api.ts";
import { roundHalfEven } from "../math/rounding.ts";
import { uniform, uniformIndex } from "../random/uniform.ts";
import { exponential, normal } from "../random/variates.ts";
import { rchisq, rgamma } from "./continuous_variates.ts";
import { qbinom } from "./discrete.ts";

const FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880];
const INVERSE_SQRT_2PI = 0.398942280401432677939946059934;
// deno-fmt-ignore
const LOG_SERIES = [-0.5, 0.3333333, -0.2500068, 0.2000118, -0.1661269, 0.1421878, -0.1384794, 0.125006];

/** Ahrens and Dieter's procedure F: the Poisson and the discretised normal probability of `k`, each as `y exp(x)`. */
function poissonAndNormal(k: number, mean: number, sd: number): [px: number, py: number, fx: number, fy: number] {
  const gap = mean - k, z = (0.5 - gap) / sd, square = z * z;
  const b1 = 0.0416666666666666667 / mean, b2 = 0.3 * b1 * b1, c3 = 0.1428571428571428571 * b1 * b2;
  const series = ((c3 * square + b2 - 15 * c3) * square + b1 - 6 * b2 + 45 * c3) * square + 1 - b1 + 3 * b2 - 15 * c3;
  const fx = -0.5 * square, fy = INVERSE_SQRT_2PI / sd * series;
  if (k < 10) return [-mean, mean ** k / FACTORIALS[k], fx, fy];
  const v = gap / k, stirling = 1 / (12 * k), correction = stirling - 4.8 * stirling ** 3;
  const px = Math.abs(v) <= 0.25
    ? k * v * v * LOG_SERIES.reduceRight((sum, coefficient) => sum * v + coefficient)
    : k * Math.log(1 + v) - gap;
  return [px - correction, INVERSE_SQRT_2PI / Math.sqrt(k), fx, fy];
}

/** Algorithm PD of Ahrens and Dieter (1982), for a mean of at least 10. */
function largePoisson(mean: number): number {
  const sd = Math.sqrt(mean), first = Math.floor(mean + sd * normal());
  if (first >= Math.floor(mean - 1.1484)) return first;
  if (first >= 0) {
    const gap = mean - first, u = uniform();
    if (6 * mean * mean * u >= gap * gap * gap) return first;
    const [px, py, fx, fy] = poissonAndNormal(first, mean, sd);
    if (fy - u * fy <= py * Math.exp(px - fx)) return first;
  }
  for (;;) {
    const e = exponential(), u = 2 * uniform() - 1, t = 1.8 + (u >= 0 ? e : -e);
    if (t <= -0.6744) continue;
    const k = Math.floor(mean + sd * t), [px, py, fx, fy] = poissonAndNormal(k, mean, sd);
    if (0.1069 / mean * Math.abs(u) <= py * Math.exp(px + e) - fy * Math.exp(fx + e)) return k;
  }
}

/** Cumulative Poisson probabilities of the latest mean, as far as draws have needed them. */
const poisson = { mean: NaN, known: 0, term: 0.5, cumulative: new Float64Array(36) };

export function rpois(mean: number): number {
  if (!(mean > 0 && mean < Infinity)) return mean === 0 ? 0 : NaN;
  if (mean >= 10) return largePoisson(mean);
  const cumulative = poisson.cumulative;
  if (mean !== poisson.mean) poisson.mean = mean, poisson.known = 0, cumulative[0] = poisson.term = Math.exp(-mean);
  for (;;) {
    const u = uniform();
    for (let k = 0; k <= 35; k++) {
      if (k > poisson.known) cumulative[poisson.known = k] = cumulative[k - 1] + (poisson.term *= mean / k);
      if (u <= cumulative[k]) return k;
    }
  }
}

function stirlingSeries(x: number): number {
  const square = x * x;
  return (13860 - (462 - (132 - (99 - 140 / square) / square) / square) / square) / x / 166320;
}

function acceptsBinomial(k: number, v: number, n: number, p: number, mode: number): boolean {
  const q = 1 - p, variance = n * p * q, distance = Math.abs(k - mode);
  if (distance <= 20 || distance >= variance / 2 - 1) {
    const odds = p / q, scaled = odds * (n + 1);
    let ratio = 1;
    for (let i = mode + 1; i <= k; i++) ratio *= scaled / i - odds;
    for (let i = k + 1; i <= mode; i++) ratio /= scaled / i - odds;
    return v <= ratio;
  }
  const margin = distance / variance * ((distance * (distance / 3 + 0.625) + 0.1666666666666) / variance + 0.5);
  const center = -distance * distance / (2 * variance), logV = Math.log(v);
  if (Math.abs(logV - center) > margin) return logV < center;
  const x = k + 1, f = mode + 1, z = n + 1 - mode, w = n - k + 1;
  return logV <=
    (mode + 0.5) * Math.log(f / x) + (n - mode + 0.5) * Math.log(z / w) + (k - mode) * Math.log(w * p / (x * q)) +
      stirlingSeries(f) + stirlingSeries(z) + stirlingSeries(x) + stirlingSeries(w);
}

/** Algorithm BTPE of Kachitvichyanukul and Schmeiser (1988): a triangle, parallelograms and exponential tails. */
function largeBinomial(n: number, p: number): number {
  const q = 1 - p, peak = n * p + p, mode = Math.floor(peak), middle = mode + 0.5;
  const radius = Math.trunc(2.195 * Math.sqrt(n * p * q) - 4.6 * q) + 0.5,
    left = middle - radius,
    right = middle + radius;
  const height = 0.134 + 20.5 / (15.3 + mode), body = radius * (1 + height + height);
  const leftSlope = (peak - left) / (peak - left * p), leftRate = leftSlope * (1 + 0.5 * leftSlope);
  const rightSlope = (right - peak) / (right * q), rightRate = rightSlope * (1 + 0.5 * rightSlope);
  const withLeft = body + height / leftRate, area = withLeft + height / rightRate;
  for (;;) {
    const u = uniform() * area;
    let v = uniform(), x: number;
    if (u <= radius) return Math.trunc(middle - radius * v + u);
    if (u <= body) {
      x = left + (u - radius) / height;
      v = v * height + 1 - Math.abs(middle - x) / radius;
      if (v > 1 || v <= 0) continue;
    } else {
      x = u > withLeft ? right - Math.log(v) / rightRate : left + Math.log(v) / leftRate;
      v = u > withLeft ? v * (u - withLeft) * rightRate : v * (u - body) * leftRate;
    }
    const k = Math.trunc(x) + 0;
    if (k >= 0 && k <= n && acceptsBinomial(k, v, n, p, mode)) return k;
  }
}

const binomial = { n: NaN, p: NaN, noSuccess: 0.5 };

function smallBinomial(n: number, p: number): number {
  if (n !== binomial.n || p !== binomial.p) {
    binomial.n = n, binomial.p = p, binomial.noSuccess = n === 1 ? 1 - p : Math.pow(1 - p, n);
  }
  const odds = p / (1 - p), scaled = odds * (n + 1);
  for (;;) {
    for (let k = 0, term = binomial.noSuccess, u = uniform(); k <= 111; u -= term, term *= scaled / ++k - odds) {
      if (u < term) return k;
    }
  }
}

export function rbinom(n: number, prob: number): number {
  if (!(Number.isInteger(n) && n >= 0 && prob >= 0 && prob <= 1)) return NaN;
  if (n === 0 || prob === 0 || prob === 1) return n * prob;
  if (n >= MAX_INTEGER) return qbinom(uniform(), n, prob, false, false);
  const p = Math.min(prob, 1 - prob), k = n * p < 30 ? smallBinomial(n, p) : largeBinomial(n, p);
  return prob > 0.5 ? n - k : k;
}

export const rgeom = (p: number): number => p > 0 && p <= 1 ? rpois(exponential() * ((1 - p) / p)) : NaN;

const finiteSize = (size: number): number => Math.min(size, Number.MAX_VALUE / 2);

export function rnbinom(size: number, p: number): number {
  if (!(size > 0 && p > 0 && p <= 1)) return NaN;
  return p === 1 ? 0 : rpois(rgamma(finiteSize(size), (1 - p) / p));
}

export function rnbinomMu(size: number, mu: number): number {
  if (!(size > 0 && mu >= 0 && mu < Infinity)) return NaN;
  return mu === 0 ? 0 : rpois(rgamma(finiteSize(size), mu / finiteSize(size)));
}

export function rnchisq(df: number, ncp: number): number {
  if (!(df >= 0 && ncp >= 0 && df + ncp < Infinity)) return NaN;
  return rchisq(2 * rpois(ncp / 2)) + rgamma(df / 2, 2);
}

export function rsignrank(size: number): number {
  const n = roundHalfEven(size);
  if (!(n >= 0 && n < Infinity)) return NaN;
  let sum = 0;
  for (let i = 1; i <= n; i++) sum += i * Math.floor(uniform() + 0.5);
  return sum;
}

export function rwilcox(first: number, second: number): number {
  const m = roundHalfEven(first), n = roundHalfEven(second);
  if (!(m >= 0 && n >= 0 && m + n < Infinity)) return NaN;
  if (m === 0 || n === 0) return 0;
  const ranks = newIntegers(m + n).map((_, i) => i);
  let sum = 0;
  for (let left = m + n; left > m; left--) {
    const j = uniformIndex(left);
    sum += ranks[j];
    ranks[j] = ranks[left - 1];
  }
  return sum - n * (n - 1) / 2;
}
