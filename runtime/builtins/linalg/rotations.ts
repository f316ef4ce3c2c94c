/** Plane rotations, and the 2 by 2 problems that end the QR iterations. */
import { type Matrix, pythagoras, ROUNDOFF, withSign } from "./matrix.ts";

export interface Rotation {
  cos: number;
  sin: number;
}

/** Turns `(f, g)` into `(radius, 0)`, with a cosine that is never negative (Anderson, 2017). */
export function givens(f: number, g: number): Rotation & { radius: number } {
  if (g === 0) return { cos: 1, sin: 0, radius: f };
  if (f === 0) return { cos: 0, sin: Math.sign(g), radius: Math.abs(g) };
  const square = f * f + g * g, size = square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(f, g);
  const radius = f < 0 ? -size : size;
  return { cos: Math.abs(f) / size, sin: g / radius, radius };
}

export function rotate(data: Float64Array, x: number, y: number, count: number, step: number, turn: Rotation): void {
  const { cos, sin } = turn;
  for (let k = 0; k < count; k++, x += step, y += step) {
    const first = data[x], second = data[y];
    data[x] = cos * first + sin * second;
    data[y] = cos * second - sin * first;
  }
}

/** Replaces column `i` by `cos * i + sin * j` and column `j` by `cos * j - sin * i`. */
export function rotateColumns(a: Matrix | null, i: number, j: number, turn: Rotation): void {
  if (a === null) return;
  rotate(a.re, i * a.rows, j * a.rows, a.rows, 1, turn);
  if (a.im !== null) rotate(a.im, i * a.rows, j * a.rows, a.rows, 1, turn);
}

/** The eigenvalues of `[a b; b c]`, larger modulus first, and the eigenvector of the first. */
export function symmetricPair(a: number, b: number, c: number): Rotation & { large: number; small: number } {
  const sum = a + c, difference = a - c, root = pythagoras(difference, 2 * b);
  const [major, minor] = Math.abs(a) > Math.abs(c) ? [a, c] : [c, a];
  const large = 0.5 * (sum < 0 ? sum - root : sum + root);
  const small = sum === 0 ? -large : major / large * minor - b / large * b;
  const side = difference >= 0 ? difference + root : difference - root;
  let cos = 1, sin = 0;
  if (Math.abs(side) > Math.abs(2 * b)) {
    const cotangent = -2 * b / side;
    sin = 1 / Math.sqrt(1 + cotangent * cotangent);
    cos = cotangent * sin;
  } else if (b !== 0) {
    const tangent = -side / (2 * b);
    cos = 1 / Math.sqrt(1 + tangent * tangent);
    sin = tangent * cos;
  }
  return (sum < 0) === (difference < 0) ? { large, small, cos: -sin, sin: cos } : { large, small, cos, sin };
}

export interface SingularPair {
  large: number;
  small: number;
  left: Rotation;
  right: Rotation;
}

/** The signed singular values and the vectors of `[f g; 0 h]` (Demmel and Kahan, in Bai and Demmel, 1993). */
export function singularPair(f: number, g: number, h: number): SingularPair {
  const swapped = Math.abs(h) > Math.abs(f), [major, minor] = swapped ? [h, f] : [f, h];
  const top = Math.abs(major), bottom = Math.abs(minor);
  let large = top, small = bottom, left = { cos: 1, sin: 0 }, right = left;
  if (g !== 0 && top / Math.abs(g) < ROUNDOFF) {
    large = Math.abs(g);
    small = top / large * bottom;
    left = { cos: 1, sin: minor / g };
    right = { cos: major / g, sin: 1 };
  } else if (g !== 0) {
    const gap = top - bottom, share = gap === top ? 1 : gap / top, slope = g / major, rest = 2 - share;
    const outer = Math.sqrt(rest * rest + slope * slope);
    const inner = share === 0 ? Math.abs(slope) : Math.sqrt(share * share + slope * slope),
      mean = 0.5 * (outer + inner);
    large = top * mean;
    small = bottom / mean;
    let tangent = (slope / (outer + rest) + slope / (inner + share)) * (1 + mean);
    if (slope * slope === 0) {
      tangent = share === 0 ? 2 * Math.sign(major) * Math.sign(g) : g / withSign(gap, major) + slope / rest;
    }
    const size = Math.sqrt(tangent * tangent + 4);
    right = { cos: 2 / size, sin: tangent / size };
    left = { cos: (right.cos + right.sin * slope) / mean, sin: minor / major * right.sin / mean };
  }
  if (swapped) [left, right] = [{ cos: right.sin, sin: right.cos }, { cos: left.sin, sin: left.cos }];
  const signs = (...factors: number[]) => factors.reduce((product, factor) => product * withSign(1, factor), 1);
  const sign = Math.abs(g) > top
    ? signs(right.sin, left.cos, g)
    : swapped
    ? signs(right.sin, left.sin, h)
    : signs(right.cos, left.cos, f);
  return { large: sign * large, small: signs(sign, f, h) * small, left, right };
}
