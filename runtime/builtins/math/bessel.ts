/** Bessel functions of real order: Temme's (1975, 1976) series, Steed's continued fractions and Hankel's expansions. */
import { warn } from "../../api.ts";
import { add, cx, divide, multiply } from "../arithmetic/complex.ts";
import { logGamma1p } from "../distributions/tails.ts";
import { generalText } from "../format/decimal.ts";
import { cosPi, sinPi } from "./trigonometry.ts";

const EPSILON = 2 ** -53, EULER = 0.577215664901532860606512090082, LARGEST_X = 1e5, LARGEST_ORDER = 1e7;

/** `K` or, if `oscillating`, `-pi/2 Y`, of the orders `mu` and `mu + 1`, for `|mu| <= 1/2` and `x <= 2`. */
function temmeSeries(x: number, mu: number, oscillating: boolean): [number, number] {
  const logPlus = logGamma1p(mu), logMinus = logGamma1p(-mu), mean = Math.exp(-(logPlus + logMinus) / 2);
  const half = (logPlus - logMinus) / 2, odd = mu === 0 ? -EULER : mean * Math.sinh(half) / mu;
  const logScale = -Math.log(x / 2), e = mu * logScale, sine = Math.sin(Math.PI * mu / 2);
  const weight = oscillating && mu !== 0 ? 2 * sine * sine / mu : 0, square = (oscillating ? -x : x) * x / 4;
  let f = (mu === 0 ? 1 : Math.PI * mu / Math.sin(Math.PI * mu)) *
    (odd * Math.cosh(e) + mean * Math.cosh(half) * (e === 0 ? 1 : Math.sinh(e) / e) * logScale);
  let p = 0.5 * Math.exp(e + logPlus), q = 0.5 * Math.exp(logMinus - e), sum = f + weight * q, next = p;
  for (let k = 1, c = 1; k < 20; k++) {
    f = (k * f + p + q) / (k * k - mu * mu);
    c *= square / k, p /= k - mu, q /= k + mu;
    sum += c * (f + weight * q);
    next += c * (p - k * (f + weight * q));
  }
  return [sum, next * 2 / x];
}

/** `exp(x) K` of the orders `mu` and `mu + 1` for `x > 2`, by the trapezoidal rule on its integral. */
function scaledK(x: number, mu: number): [number, number] {
  const step = Math.min(0.15, 0.5 / Math.sqrt(x));
  let sum = 0.5, next = 0.5;
  for (let k = 1, decay = 1; decay > 1e-22; k++) {
    decay = Math.exp(-2 * x * Math.sinh(k * step / 2) ** 2);
    sum += decay * Math.cosh(mu * k * step);
    next += decay * Math.cosh((mu + 1) * k * step);
  }
  return [sum * step, next * step];
}

/** Carries two consecutive orders from `mu` up to `nu`; the values are to be multiplied by `2^exponent`. */
function recurUpwards([value, next]: [number, number], x: number, mu: number, nu: number, sign: number) {
  let exponent = 0;
  for (let k = 1; k <= Math.round(nu - mu); k++) {
    if (Math.abs(next) > 2 ** 500) value *= 2 ** -500, next *= 2 ** -500, exponent += 500;
    [value, next] = [next, 2 * (mu + k) / x * next + sign * value];
  }
  return { value, next, exponent };
}

const scaledBy = (value: number, exponent: number): number => value * 2 ** (exponent / 2) * 2 ** (exponent / 2);

/** Recurs downwards from far above `nu`: multiples of `J` or `I` of the orders `nu + 1` and `nu`. */
function minimalSolution(x: number, nu: number, sign: number): [next: number, value: number] {
  let next = 0, value = 1;
  for (let k = Math.ceil(Math.max(sign < 0 ? x - nu : 0, 0) + 30 + 10 * Math.sqrt(x)); k > 0; k--) {
    [next, value] = [value, 2 * (nu + k) / x * value + sign * next];
    if (Math.abs(value) > 1e100) next /= Math.abs(value), value = Math.sign(value);
  }
  return [next, value];
}

function modified(x: number, nu: number, scaled: boolean): { i: () => number; k: number } {
  const mu = nu - Math.round(nu), start = x > 2 ? scaledK(x, mu) : temmeSeries(x, mu, false);
  const { value, next, exponent } = recurUpwards(start, x, mu, nu, 1), logScale = (scaled ? x : 0) - (x > 2 ? x : 0);
  const rescaled = (y: number, sign: number) =>
    exponent === 0 ? y * Math.exp(sign * logScale) : Math.exp(Math.log(y) + sign * (logScale + exponent * Math.LN2));
  const i = () => {
    const [above, own] = minimalSolution(x, nu, 1);
    return rescaled(1 / (x * (next + value * (above / own))), -1);
  };
  return { i, k: rescaled(value, 1) };
}

function hankel(x: number, nu: number): { j: number; y: number } {
  let p = 1, q = 0;
  for (let k = 1, term = 1; Math.abs(term) > EPSILON / 16; k++) {
    term *= (4 * nu * nu - (2 * k - 1) ** 2) / (8 * k * x) * (k % 2 === 0 ? -1 : 1);
    if (k % 2 === 0) p += term;
    else q += term;
  }
  const size = Math.sqrt(2 / (Math.PI * x)), c = cosPi(nu / 2 + 0.25), s = sinPi(nu / 2 + 0.25);
  const cos = Math.cos(x) * c + Math.sin(x) * s, sin = Math.sin(x) * c - Math.cos(x) * s;
  return { j: size * (p * cos - q * sin), y: size * (p * sin + q * cos) };
}

/** `Y` of the orders `mu` and `mu + 1` for `x > 2`, from the logarithmic derivative of the Hankel function. */
function steed(x: number, mu: number): [number, number] {
  let tail = cx(0, 0);
  for (let k = Math.ceil(20 + 200 / x); k >= 1; k--) {
    tail = divide(cx((k - 0.5) ** 2 - mu * mu, 0), add(cx(2 * x, 2 * k), tail));
  }
  const { re: p, im: q } = add(cx(-0.5 / x, 1), multiply(cx(0, 1 / x), tail));
  const [above, j] = minimalSolution(x, mu, -1), y = (p * j - (mu / x * j - above)) / q;
  const scale = Math.sqrt(2 / (Math.PI * x * q)) / Math.hypot(j, y);
  return [scale * y, scale * (mu / x * y - (p * y + q * j))];
}

function ordinary(x: number, nu: number): { j: number; y: number } {
  if (x > 25 + nu * nu / 2) return hankel(x, nu);
  const mu = nu - Math.round(nu), [first, second] = x > 2 ? [0, 0] : temmeSeries(x, mu, true);
  const start: [number, number] = x > 25
    ? [hankel(x, mu).y, hankel(x, mu + 1).y]
    : (x > 2 ? steed(x, mu) : [-2 / Math.PI * first, -2 / Math.PI * second]);
  const { value, next, exponent } = recurUpwards(start, x, mu, nu, -1), [above, own] = minimalSolution(x, nu, -1);
  const j = 2 / (Math.PI * x) * own / (above * value - own * next);
  return { j: scaledBy(j || 0, -exponent), y: value === value ? scaledBy(value, exponent) : -Infinity };
}

function refuses(x: number, nu: number, letter: string): boolean {
  if (x < 0) warn(`value out of range in 'bessel_${letter}'`);
  else if (Math.abs(nu) > LARGEST_ORDER) {
    warn(
      `bessel${letter.toUpperCase()}(x, nu): nu=${
        generalText(nu, 6, false)
      } too large for bessel_${letter}() algorithm`,
    );
  } else return false;
  return true;
}

const weighted = (weight: number, value: () => number): number => weight === 0 ? 0 : weight * value();

export function besselK(x: number, nu: number, scaled: boolean): number {
  if (refuses(x, nu, "k")) return NaN;
  return x === 0 ? Infinity : x === Infinity ? 0 : modified(x, Math.abs(nu), scaled).k;
}

export function besselI(x: number, nu: number, scaled: boolean): number {
  if (refuses(x, nu, "i")) return NaN;
  if (nu < 0) {
    const k = () => besselK(x, -nu, scaled) * (scaled ? Math.exp(-2 * x) : 1);
    return besselI(x, -nu, scaled) + weighted(2 / Math.PI * sinPi(-nu), k);
  }
  if (x > (scaled ? LARGEST_X : 709)) return scaled ? 0 : Infinity;
  return x === 0 ? +(nu === 0) : modified(x, nu, scaled).i();
}

export function besselJ(x: number, nu: number): number {
  if (refuses(x, nu, "j")) return NaN;
  if (nu < 0) return weighted(cosPi(nu), () => besselJ(x, -nu)) + weighted(sinPi(nu), () => besselY(x, -nu));
  if (x > LARGEST_X) return warn("value out of range in 'J_bessel'"), 0;
  return x === 0 ? +(nu === 0) : ordinary(x, nu).j;
}

export function besselY(x: number, nu: number): number {
  if (refuses(x, nu, "y")) return NaN;
  if (nu < 0) return weighted(cosPi(nu), () => besselY(x, -nu)) - weighted(sinPi(nu), () => besselJ(x, -nu));
  return x === 0 ? -Infinity : x === Infinity ? 0 : ordinary(x, nu).y;
}
