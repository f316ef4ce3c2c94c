/** Continuous variates, by the algorithms that R's help pages cite. Call `openGenerator` before drawing. */
import { uniform } from "../random/uniform.ts";
import { exponential, normal } from "../random/variates.ts";

/** Algorithm GS of Ahrens and Dieter (1974), for a shape below 1. */
function smallShapeGamma(a: number): number {
  const bound = 1 + 0.36787944117144233 * a;
  for (;;) {
    const p = bound * uniform(), x = p >= 1 ? -Math.log((bound - p) / a) : Math.exp(Math.log(p) / a);
    if (exponential() >= (p >= 1 ? (1 - a) * Math.log(x) : x)) return x;
  }
}

/** The logarithm of the ratio of the transformed gamma density to the normal one. */
function logQuotient(t: number, a: number, s: number): number {
  const r = 1 / a, v = t / (s + s);
  const base =
    ((((((2.424e-4 * r + 2.4511e-4) * r - 7.388e-5) * r + 0.00144121) * r + 0.00801191) * r + 0.02083148) * r +
      0.04166669) * r;
  if (Math.abs(v) > 0.25) return base - s * t + 0.25 * t * t + (2 * a - 1) * Math.log(1 + v);
  const series =
    (((((0.1233795 * v - 0.1367177) * v + 0.1423657) * v - 0.1662921) * v + 0.2000062) * v - 0.250003) * v +
    0.3333333;
  return base + 0.5 * t * t * series * v;
}

/** The rare last stage of algorithm GD: rejection from a Laplace hat. */
function gammaFromHat(a: number, s: number): number {
  const [center, spread, height] = a <= 3.686
    ? [0.463 + s + 0.178 * (a - 0.5), 1.235, 0.195 / s - 0.079 + 0.16 * s]
    : a <= 13.022
    ? [1.654 + 0.0076 * (a - 0.5), 1.68 / s + 0.275, 0.062 / s + 0.024]
    : [1.77, 0.75, 0.1515 / s];
  for (;;) {
    const e = exponential(), u = 2 * uniform() - 1, t = u < 0 ? center - spread * e : center + spread * e;
    if (t < -0.71874483771719) continue;
    const q = logQuotient(t, a, s);
    if (q > 0 && height * Math.abs(u) <= Math.expm1(q) * Math.exp(e - 0.5 * t * t)) {
      return (s + 0.5 * t) * (s + 0.5 * t);
    }
  }
}

/** Algorithm GD of Ahrens and Dieter (1982). */
export function rgamma(a: number, scale: number): number {
  if (!(a > 0 && scale > 0)) return a === 0 || scale === 0 ? a * scale || 0 : NaN;
  if (a === Infinity || scale === Infinity) return Infinity;
  if (a < 1) return scale * smallShapeGamma(a);
  const s = Math.sqrt(a - 0.5), t = normal(), x = s + 0.5 * t;
  if (t >= 0) return scale * (x * x);
  const u = uniform();
  if ((5.656854 - s * 12) * u <= t * t * t || (x > 0 && Math.log(1 - u) <= logQuotient(t, a, s))) {
    return scale * (x * x);
  }
  return scale * gammaFromHat(a, s);
}

const scaledExp = (factor: number, v: number): number => Math.min(factor * Math.exp(v), Number.MAX_VALUE);

/** Cheng's (1978) algorithm BC, for `small <= 1`: the odds of the larger shape's side, times `small`. */
function betaWithSmallShape(small: number, large: number): number {
  const beta = 1 / small, delta = 1 + large - small, sum = small + large;
  const first = delta * (0.0138889 + 0.0416667 * small) / (large * beta - 0.777778);
  const second = 0.25 + (0.5 + 0.25 / delta) * small;
  for (;;) {
    const u = uniform(), y = u * uniform(), z = u * y;
    if (u < 0.5 ? 0.25 * (y / u) + z - y >= first : z > 0.25 && z >= second) continue;
    const v = beta * Math.log(u / (1 - u)), w = scaledExp(large, v);
    if ((u >= 0.5 && z <= 0.25) || sum * (Math.log(sum / (small + w)) + v) - 1.3862944 >= Math.log(z)) return w;
  }
}

/** Cheng's algorithm BB: the odds of the smaller shape's side, times `large`. */
function betaWithLargeShapes(small: number, large: number): number {
  const sum = small + large, beta = Math.sqrt((sum - 2) / (2 * small * large - sum)), gamma = small + 1 / beta;
  for (;;) {
    const u = uniform(), z = u * u * uniform(), v = beta * Math.log(u / (1 - u)), w = scaledExp(small, v);
    const r = gamma * v - 1.3862944, s = small + r - w;
    if (s + 2.609438 >= 5 * z || s > Math.log(z) || r + sum * Math.log(sum / (large + w)) >= Math.log(z)) return w;
  }
}

export function rbeta(a: number, b: number): number {
  if (!(a >= 0 && b >= 0)) return NaN;
  if (a === b && (a === 0 || a === Infinity)) return a > 0 ? 0.5 : uniform() < 0.5 ? 0 : 1;
  if (a === Infinity || b === 0) return 1;
  if (b === Infinity || a === 0) return 0;
  const small = Math.min(a, b), large = Math.max(a, b);
  if (small <= 1) {
    const w = betaWithSmallShape(small, large);
    return (a === small ? small : w) / (small + w);
  }
  const w = betaWithLargeShapes(small, large);
  return (a === small ? w : large) / (large + w);
}

export const rchisq = (df: number): number => df >= 0 && df < Infinity ? rgamma(df / 2, 2) : NaN;

const meanSquare = (df: number): number => df === Infinity ? 1 : rchisq(df) / df;

export const rt = (df: number): number => df > 0 ? normal() / Math.sqrt(meanSquare(df)) : NaN;

export const rf = (m: number, n: number): number => m > 0 && n > 0 ? meanSquare(m) / meanSquare(n) : NaN;

export function rcauchy(location: number, scale: number): number {
  if (!(scale >= 0 && scale < Infinity)) return NaN;
  return scale === 0 || !Number.isFinite(location) ? location : location + scale * Math.tan(Math.PI * uniform());
}

export function rlogis(location: number, scale: number): number {
  if (!Number.isFinite(scale)) return NaN;
  if (scale === 0 || !Number.isFinite(location)) return location;
  const u = uniform();
  return location + scale * Math.log(u / (1 - u));
}

export function rlnorm(meanLog: number, sdLog: number): number {
  if (!(sdLog >= 0 && sdLog < Infinity)) return NaN;
  return Math.exp(sdLog === 0 || !Number.isFinite(meanLog) ? meanLog : meanLog + sdLog * normal());
}

export function rweibull(shape: number, scale: number): number {
  if (!(shape > 0 && scale > 0 && shape + scale < Infinity)) return scale === 0 ? 0 : NaN;
  return scale * Math.pow(-Math.log(uniform()), 1 / shape);
}

export const rexp = (scale: number): number =>
  scale > 0 && scale < Infinity ? scale * exponential() : scale === 0 ? 0 : NaN;
