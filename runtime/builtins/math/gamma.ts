/** The gamma function and its relatives, from Stirling's series and the recurrences (Abramowitz and Stegun, 6). */
import { warn } from "../../values/mod.ts";
import { Extended } from "../arithmetic/extended.ts";
import { roundHalfEven } from "./rounding.ts";
import { cosPi, sinPi, tanPi } from "./trigonometry.ts";

export const LOG_SQRT_2PI = 0.918938533204672741780329736406;
const EULER = 0.577215664901532860606512090082;
/** B2, B4, ... */
const BERNOULLI = [
  1 / 6,
  -1 / 30,
  1 / 42,
  -1 / 30,
  5 / 66,
  -691 / 2730,
  7 / 6,
  -3617 / 510,
  43867 / 798,
  -174611 / 330,
];

/** `logGamma(x)` less Stirling's approximation, for `x >= 10`. */
export function stirlingCorrection(x: number): number {
  const s = 1 / (x * x);
  // B(2k) / (2k (2k - 1)) for k from 9 down.
  const far = (((43867 / 798 / 306 * s - 3617 / 510 / 240) * s + 7 / 6 / 182) * s - 691 / 2730 / 132) * s + 5 / 66 / 90;
  return ((((far * s - 1 / 30 / 56) * s + 1 / 42 / 30) * s - 1 / 30 / 12) * s + 1 / 6 / 2) / x;
}

/** The sum of `(x + i) ^ -s` over all whole `i >= 0`, by the Euler-Maclaurin formula. */
function hurwitzZeta(s: number, x: number): number {
  const steps = Math.max(0, Math.ceil(15 + s - x)), far = x + steps;
  let factor = s / (2 * far), series = far / (s - 1) + 0.5;
  for (let k = 1; k <= BERNOULLI.length; k++) {
    series += BERNOULLI[k - 1] * factor;
    factor *= (s + 2 * k - 1) * (s + 2 * k) / ((2 * k + 1) * (2 * k + 2) * far * far);
  }
  let sum = series * Math.pow(far, -s);
  for (let i = steps - 1; i >= 0; i--) sum += Math.pow(x + i, -s);
  return sum;
}

let taylor: Float64Array | undefined;

/** `logGamma(2 + t)` for `|t| <= 0.5`, with full relative accuracy at the zero. */
function logGammaNearTwo(t: number): number {
  taylor ??= Float64Array.from({ length: 30 }, (_, k) => k < 2 ? 0 : hurwitzZeta(k, 2) / k);
  if (t === 0) return t;
  // The small terms are summed in four chains, which do not wait for one another.
  const terms = taylor, fourth = t * t * (t * t);
  let a = 0, b = 0, c = 0, d = 0;
  for (let k = 26; k >= 6; k -= 4) {
    a = terms[k] + fourth * a,
      b = terms[k + 1] + fourth * b,
      c = terms[k + 2] + fourth * c,
      d = terms[k + 3] + fourth * d;
  }
  let sum = a - t * (b - t * (c - t * d));
  for (let k = 5; k >= 2; k--) sum = terms[k] - t * sum;
  return t * (0.42278433509846713939 + t * sum);
}

const product = new Extended();
const SMALL_FACTORIALS = [1, 1, 2, 6, 24, 120, 720, 5040, 40320, 362880];

export function gamma(x: number): number {
  if (x !== x || (x <= 0 && Math.floor(x) === x)) return NaN;
  if (x > 171.61447887182298) return Infinity;
  if (x < -170.5674972726612) return 0;
  if (Math.abs(x) <= 10) {
    const whole = Math.round(x), t = x - whole;
    if (t === 0) return SMALL_FACTORIALS[whole - 1];
    product.set(1).add(Math.expm1(logGammaNearTwo(t)));
    for (let i = 2; i < whole; i++) product.multiply(t + i);
    for (let i = whole; i < 2; i++) product.divide(t + i);
    return product.value;
  }
  const y = Math.abs(x);
  let value = 1;
  if (y <= 50 && Math.floor(y) === y) { for (let i = 2; i < y; i++) value *= i; }
  else value = Math.exp((y - 0.5) * Math.log(y) - y + LOG_SQRT_2PI + stirlingCorrection(y));
  return x > 0 ? value : -Math.PI / (y * sinPi(y) * value);
}

/** The logarithm of the absolute value of the gamma function. */
export function logGamma(x: number): number {
  if (x <= 0 && Math.floor(x) === x) return Infinity;
  const y = Math.abs(x);
  if (y < 1e-306) return -Math.log(y);
  if (Math.abs(x - 2) < 0.5) return logGammaNearTwo(x - 2) + 0;
  if (Math.abs(x - 1) < 0.4) return logGammaNearTwo(x - 1) - Math.log1p(x - 1);
  if (y <= 10) return Math.log(Math.abs(gamma(x)));
  if (x > 1e17) return x * (Math.log(x) - 1);
  if (x > 0) return LOG_SQRT_2PI + (x - 0.5) * Math.log(x) - x + stirlingCorrection(x);
  return 0.225791352644727432363097614947 + (x - 0.5) * Math.log(y) - x - Math.log(Math.abs(sinPi(y))) -
    stirlingCorrection(y);
}

export function digamma(x: number): number {
  if (x !== x || (x <= 0 && Math.floor(x) === x)) return NaN;
  if (x < 0) return digamma(1 - x) - (x % 1 === -0.5 ? 0 : Math.PI / tanPi(x));
  if (x === 1) return -EULER;
  const sum = new Extended();
  for (; x < 10; x++) sum.add(-1 / x);
  let series = 0;
  for (let k = 9; k >= 1; k--) series = (series + BERNOULLI[k - 1] / (2 * k)) / (x * x);
  return sum.add(Math.log(x)).add(-0.5 / x - series).value;
}

/** The `n`th derivative of the cotangent at `pi * x`; each is a polynomial in the cotangent. */
function cotangentDerivative(x: number, n: number): number {
  let polynomial = [0, 1];
  for (let order = 0; order < n; order++) {
    const previous = polynomial;
    polynomial = Array.from(
      { length: previous.length + 1 },
      (_, k) => -(k + 1) * (previous[k + 1] ?? 0) - (k - 1) * (previous[k - 1] ?? 0),
    );
  }
  const cotangent = cosPi(x) / sinPi(x);
  return polynomial.reduceRight((sum, coefficient) => sum * cotangent + coefficient, 0);
}

export function polygamma(x: number, order: number): number {
  const n = roundHalfEven(order);
  if (n > 100) warn(`deriv = ${n} > 100 (= n_max)`);
  if (n < 0 || n > 100 || x !== x) return NaN;
  if (n === 0) return digamma(x);
  const sign = n % 2 === 1 ? 1 : -1;
  if (x <= 0 && Math.floor(x) === x) return sign > 0 ? Infinity : NaN;
  if (x < 0) return -sign * polygamma(1 - x, n) - Math.PI ** (n + 1) * cotangentDerivative(x, n);
  return x === Infinity ? 0 : sign * gamma(n + 1) * hurwitzZeta(n + 1, x);
}

/** The last arguments and result: a distribution asks for the same with every element. */
const lastLogBeta = Float64Array.of(NaN, NaN, NaN);

export function logBeta(a: number, b: number): number {
  if (a !== lastLogBeta[0] || b !== lastLogBeta[1]) {
    lastLogBeta[2] = computeLogBeta(a, b);
    lastLogBeta[0] = a, lastLogBeta[1] = b;
  }
  return lastLogBeta[2];
}

function computeLogBeta(a: number, b: number): number {
  const p = Math.min(a, b), q = Math.max(a, b);
  if (!(p >= 0)) return NaN;
  if (p === 0) return Infinity;
  if (q === Infinity) return -Infinity;
  if (q < 10) return p < 1e-306 ? Math.log(gamma(q) / gamma(p + q)) - Math.log(p) : Math.log(beta(p, q));
  const correction = stirlingCorrection(q) - stirlingCorrection(p + q), share = p / (p + q);
  if (p < 10) return logGamma(p) + correction + p - p * Math.log(p + q) + (q - 0.5) * Math.log1p(-share);
  return -0.5 * Math.log(q) + LOG_SQRT_2PI + (stirlingCorrection(p) + correction) + (p - 0.5) * Math.log(share) +
    q * Math.log1p(-share);
}

export function beta(a: number, b: number): number {
  if (a < 0 || b < 0) return NaN;
  if (a === 0 || b === 0) return Infinity;
  return a + b < 171.61447887182298 ? 1 / gamma(a + b) * gamma(a) * gamma(b) : Math.exp(logBeta(a, b));
}

const isWhole = (x: number): boolean => Math.abs(x - roundHalfEven(x)) <= 1e-7 * Math.max(1, Math.abs(x));

function wholeCount(k: number): number {
  const rounded = roundHalfEven(k);
  if (Math.abs(k - rounded) > 1e-7) warn(`'k' (${k.toFixed(2)}) must be integer, rounded to ${rounded}`);
  return rounded;
}

/** The logarithm of the absolute value of the binomial coefficient. */
export function logChoose(n: number, count: number): number {
  const k = wholeCount(count);
  if (k < 2) return k < 0 ? -Infinity : k === 0 ? 0 : Math.log(Math.abs(n));
  if (n < 0) return logChoose(k - n - 1, k);
  if (isWhole(n)) {
    n = roundHalfEven(n);
    if (n < k) return -Infinity;
    if (n - k < 2) return logChoose(n, n - k);
  } else if (n < k - 1) return logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
  return -Math.log(n + 1) - logBeta(n - k + 1, k + 1);
}

export function choose(n: number, count: number): number {
  let k = wholeCount(count);
  const whole = isWhole(n);
  if (whole && n >= 0 && n - k < Math.min(k, 30)) k = roundHalfEven(n - k);
  if (k <= 0) return k === 0 ? 1 : 0;
  if (k < 30) {
    let value = n;
    for (let j = 2; j <= k; j++) value *= (n - j + 1) / j;
    return whole ? roundHalfEven(value) : value;
  }
  if (n < 0) return (k % 2 === 1 ? -1 : 1) * choose(k - n - 1, k);
  const size = Math.exp(logChoose(n, k));
  if (whole) return roundHalfEven(size);
  return n < k - 1 && Math.floor(k - n - 1) % 2 === 0 ? -size : size;
}
