/** Complex numbers one at a time, and the arithmetic operators on complex vectors. */
import { type ComplexVector, complexVector, isNaReal, naReal, newDoubles, RError } from "../../api.ts";
import { isSpare } from "./results.ts";
import { power } from "./scalar.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const cx = (re: number, im: number): Complex => ({ re, im });
export const add = (a: Complex, b: Complex): Complex => cx(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => cx(a.re - b.re, a.im - b.im);
export const scale = (a: Complex, factor: number): Complex => cx(a.re * factor, a.im * factor);
export const conjugate = (a: Complex): Complex => cx(a.re, -a.im);
export const modulus = (a: Complex): number => hypot(a.re, a.im);

/** Faster than `Math.hypot`, and exact where the root is. */
export function hypot(a: number, b: number): number {
  const square = a * a + b * b;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(a, b);
}

const isInfinite = (a: Complex): boolean => Math.abs(a.re) === Infinity || Math.abs(a.im) === Infinity;

/** A part of an infinite number's direction, or of a finite number with its NaN parts zeroed. */
function directionPart(part: number, other: number): number {
  if (Math.abs(part) === Infinity) return part > 0 ? 1 : -1;
  return Math.abs(other) === Infinity || part !== part ? 0 : part + 0;
}

/** C99's Annex G: where both parts of `(p + qi)(s + ti)` came out as NaN, an infinite factor gives an infinite product. */
function mendProduct(out: Float64Array, at: number, p: number, q: number, s: number, t: number): void {
  if (Math.abs(p) !== Infinity && Math.abs(q) !== Infinity && Math.abs(s) !== Infinity && Math.abs(t) !== Infinity) {
    return;
  }
  const a = directionPart(p, q), b = directionPart(q, p), c = directionPart(s, t), d = directionPart(t, s);
  out[at] = (a * c - b * d) * Infinity;
  out[at + 1] = (a * d + b * c) * Infinity;
}

const mended = new Float64Array(2);

export function multiply(a: Complex, b: Complex): Complex {
  const re = a.re * b.re - a.im * b.im, im = a.re * b.im + a.im * b.re;
  if (re === re || im === im) return cx(re, im);
  mendProduct(mended.fill(NaN), 0, a.re, a.im, b.re, b.im);
  return cx(mended[0], mended[1]);
}

/** Smith's method, which avoids needless overflow. */
export function divide(a: Complex, b: Complex): Complex {
  if (b.re === 0 && b.im === 0) return cx(a.re / b.re, a.im / b.re);
  if (isInfinite(b) && Number.isFinite(a.re) && Number.isFinite(a.im)) return cx(a.re / Infinity, a.im / Infinity);
  if (Math.abs(b.re) <= Math.abs(b.im)) {
    const ratio = b.re / b.im, denominator = b.re * ratio + b.im;
    return cx((a.re * ratio + a.im) / denominator, (a.im * ratio - a.re) / denominator);
  }
  const ratio = b.im / b.re, denominator = b.im * ratio + b.re;
  return cx((a.im * ratio + a.re) / denominator, (a.im - a.re * ratio) / denominator);
}

function wholePower(base: Complex, exponent: number): Complex {
  if (exponent === 1) return base;
  if (exponent < 0) return divide(cx(1, 0), wholePower(base, -exponent));
  let result = cx(1, 0);
  for (; exponent > 0; exponent >>= 1) {
    if (exponent & 1) result = multiply(result, base);
    if (exponent > 1) base = multiply(base, base);
  }
  return result;
}

export function raise(a: Complex, b: Complex): Complex {
  if (b.re === 0 && b.im === 0) return cx(1, 0);
  if (a.re === 0 && a.im === 0) return b.im === 0 ? cx(power(0, b.re), 0) : cx(NaN, NaN);
  if (b.im === 0 && Number.isInteger(b.re) && Math.abs(b.re) <= 65536) return wholePower(a, b.re);
  const exponent = multiply(b, cx(Math.log(modulus(a)), Math.atan2(a.im, a.re))), size = Math.exp(exponent.re);
  return cx(size * Math.cos(exponent.im), size * Math.sin(exponent.im));
}

/** Straight from array to array, where the hardware carries NA along. */
function addAll(out: Float64Array, a: Float64Array, b: Float64Array, isNegated: boolean): void {
  if (a.length === b.length && !isNegated) {
    for (let i = 0; i < out.length; i++) out[i] = a[i] + b[i];
    return;
  }
  for (let i = 0, j = 0, k = 0; i < out.length; i++) {
    out[i] = isNegated ? a[j] - b[k] : a[j] + b[k];
    if (++j === a.length) j = 0;
    if (++k === b.length) k = 0;
  }
}

function multiplyAll(out: Float64Array, a: Float64Array, b: Float64Array): void {
  for (let i = 0, j = 0, k = 0; i < out.length; i += 2) {
    const p = a[j], q = a[j + 1], s = b[k], t = b[k + 1];
    const re = out[i] = p * s - q * t, im = out[i + 1] = p * t + q * s;
    if (re !== re && im !== im && (p === p || q === q) && (s === s || t === t)) mendProduct(out, i, p, q, s, t);
    if ((j += 2) === a.length) j = 0;
    if ((k += 2) === b.length) k = 0;
  }
}

/** Whether every part is far from zero and from overflow, so that a square is just a product. */
function isModerate(parts: Float64Array): boolean {
  for (let i = 0; i < parts.length; i++) if (!(Math.abs(parts[i]) > 1e-100 && Math.abs(parts[i]) < 1e100)) return false;
  return true;
}

/** Applies `operation` with recycling. An NA in an operand stays NA, which object fields alone would not ensure. */
export function combineComplex(
  x: ComplexVector,
  y: ComplexVector,
  n: number,
  operation: (a: Complex, b: Complex) => Complex,
  mayReuse = false,
): ComplexVector {
  const isSimple = operation === multiply || operation === add || operation === subtract;
  const spare = !mayReuse || !isSimple ? null : isSpare(x, "complex", n) ? x : isSpare(y, "complex", n) ? y : null;
  const result = spare ?? complexVector(newDoubles(2 * n, false)), out = result.data, a = x.data, b = y.data;
  if (isSimple) {
    if (operation === multiply) multiplyAll(out, a, b);
    else addAll(out, a, b, operation === subtract);
    return result;
  }
  if (operation === raise && b.length === 2 && b[0] === 2 && b[1] === 0 && isModerate(a)) {
    multiplyAll(out, a, a);
    return result;
  }
  for (let i = 0, j = 0, k = 0; i < 2 * n; i += 2) {
    const { re, im } = operation(cx(a[j], a[j + 1]), cx(b[k], b[k + 1]));
    out[i] = re;
    out[i + 1] = im;
    if ((re !== re || im !== im) && (isNaReal(a[j]) || isNaReal(a[j + 1]) || isNaReal(b[k]) || isNaReal(b[k + 1]))) {
      if (re !== re) out[i] = naReal();
      if (im !== im) out[i + 1] = naReal();
    }
    if ((j += 2) === a.length) j = 0;
    if ((k += 2) === b.length) k = 0;
  }
  return result;
}

/** The sum, difference or product of two complex numbers without attributes, or `null` if a part of it is NaN. */
export function scalarComplex(operator: string, x: ComplexVector, y: ComplexVector): ComplexVector | null {
  const a = x.store!, b = y.store!, p = a[0], q = a[1], s = b[0], t = b[1];
  const re = operator === "*" ? p * s - q * t : operator === "+" ? p + s : operator === "-" ? p - s : NaN;
  const im = operator === "*" ? p * t + q * s : operator === "+" ? q + t : q - t;
  if (re !== re || im !== im) return null;
  const result = isSpare(x, "complex", 1) ? x : isSpare(y, "complex", 1) ? y : complexVector(newDoubles(2));
  result.store![0] = re;
  result.store![1] = im;
  return result;
}

export function unimplementedComplexOperation(): never {
  throw new RError("unimplemented complex operation");
}
