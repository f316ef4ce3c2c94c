/** Elementary functions of a complex number. Branch cuts follow `?Trig`: continuous from below right of the origin. */
import { add, type Complex, cx, divide, modulus, multiply, scale, subtract } from "../arithmetic/complex.ts";
import { roundToDigits } from "./rounding.ts";

const ONE = cx(1, 0);
const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);
const timesI = (a: Complex): Complex => cx(-a.im, a.re);
const overI = (a: Complex): Complex => cx(a.im, -a.re);

export function sqrt(a: Complex): Complex {
  if (Math.abs(a.im) === Infinity) return cx(Infinity, a.im);
  if (a.re === 0 && a.im === 0) return cx(0, a.im);
  const larger = Math.sqrt(0.5 * modulus(a) + 0.5 * Math.abs(a.re));
  const smaller = a.re === 0 ? larger : 0.5 * Math.abs(a.im) / larger, sign = isNegative(a.im) ? -1 : 1;
  return a.re >= 0 ? cx(larger, sign * smaller) : cx(smaller, sign * larger);
}

export function exp(a: Complex): Complex {
  const size = Math.exp(a.re);
  return a.im === 0 ? cx(size, a.im) : cx(size * Math.cos(a.im), size * Math.sin(a.im));
}

export const log = (a: Complex): Complex => cx(Math.log(modulus(a)), Math.atan2(a.im, a.re));
export const sin = (a: Complex): Complex => cx(Math.sin(a.re) * Math.cosh(a.im), Math.cos(a.re) * Math.sinh(a.im));
export const cos = (a: Complex): Complex => cx(Math.cos(a.re) * Math.cosh(a.im), -Math.sin(a.re) * Math.sinh(a.im));

export function tan(a: Complex): Complex {
  if (Math.abs(a.im) > 25) return cx(2 * Math.sin(2 * a.re) * Math.exp(-2 * Math.abs(a.im)), Math.sign(a.im));
  const cosine = Math.cos(a.re), sinh = Math.sinh(a.im), denominator = cosine * cosine + sinh * sinh;
  return cx(Math.sin(a.re) * cosine / denominator, sinh * Math.cosh(a.im) / denominator);
}

/** The square roots of `1 - a` and `1 + a`, from which Kahan builds the inverse sine and cosine. */
function rootsAroundOne(a: Complex): [Complex, Complex] {
  const im = a.im === 0 && Math.abs(a.re) > 1 ? (a.re > 0 ? -0 : 0) : a.im;
  return [sqrt(cx(1 - a.re, -im)), sqrt(cx(1 + a.re, im))];
}

export function asin(a: Complex): Complex {
  const [p, q] = rootsAroundOne(a);
  return cx(Math.atan2(a.re, p.re * q.re - p.im * q.im), Math.asinh(p.re * q.im - p.im * q.re));
}

export function acos(a: Complex): Complex {
  const [p, q] = rootsAroundOne(a);
  return cx(2 * Math.atan2(p.re, q.re), Math.asinh(q.re * p.im - q.im * p.re));
}

export function atan({ re, im }: Complex): Complex {
  const angle = re === 0 && Math.abs(im) > 1
    ? Math.sign(im) * Math.PI / 2
    : 0.5 * Math.atan2(2 * re, (1 - im) * (1 + im) - re * re);
  return cx(angle, 0.25 * Math.log1p(4 * im / (re * re + (im - 1) * (im - 1))));
}

export function atan2(y: Complex, x: Complex): Complex {
  if (x.re === 0 && x.im === 0) {
    return y.re === 0 && y.im === 0 ? cx(NaN, NaN) : cx(y.re >= 0 ? Math.PI / 2 : -Math.PI / 2, 0);
  }
  let angle = atan(divide(y, x));
  if (x.re < 0) angle = add(angle, cx(Math.PI, 0));
  return angle.re > Math.PI ? subtract(angle, scale(ONE, 2 * Math.PI)) : angle;
}

export const round = (a: Complex, digits: Complex): Complex =>
  cx(roundToDigits(a.re, digits.re), roundToDigits(a.im, digits.re));

/** Both parts are rounded at the place that gives the larger its significant digits. */
export function signif(a: Complex, digits: Complex): Complex {
  const larger = Math.max(...[a.re, a.im].map((part) => Number.isFinite(part) ? Math.abs(part) : 0));
  if (larger === 0 || digits.re > 306) return a;
  return round(a, cx(Math.max(1, Math.round(digits.re)) - Math.floor(Math.log10(larger)) - 1, 0));
}

export const COMPLEX_FUNCTIONS: Record<string, ((a: Complex) => Complex) | undefined> = {
  sqrt,
  exp,
  log,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  log2: (a) => divide(log(a), cx(Math.LN2, 0)),
  log10: (a) => divide(log(a), cx(Math.LN10, 0)),
  sinh: (a) => overI(sin(timesI(a))),
  cosh: (a) => cos(timesI(a)),
  tanh: (a) => overI(tan(timesI(a))),
  asinh: (a) => overI(asin(timesI(a))),
  acosh: (a) => multiply(acos(a), cx(0, 1)),
  atanh: (a) => overI(atan(timesI(a))),
};
