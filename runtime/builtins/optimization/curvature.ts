/** Dense Hessian approximations for the Newton-type minimisers. */
import { Matrix } from "../linalg/matrix.ts";
import { cholesky, solveTriangle } from "../linalg/triangular.ts";
import { EPSILON, inner, type Point } from "./problem.ts";

export function diagonalMatrix(diagonal: Point): Matrix {
  const result = Matrix.zeros(diagonal.length, diagonal.length);
  diagonal.forEach((value, i) => result.re[i + i * diagonal.length] = value);
  return result;
}

export function times(h: Matrix, x: Point): Point {
  return x.map((_, j) => inner(h.re.subarray(j * h.rows, (j + 1) * h.rows), x));
}

/** The BFGS update, which makes `h` map `step` to `change`. */
export function secantUpdate(h: Matrix, step: Point, change: Point): void {
  const image = times(h, step), gained = inner(step, change), lost = inner(step, image), n = h.rows;
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) h.re[i + j * n] += change[i] * change[j] / gained - image[i] * image[j] / lost;
  }
}

/** Solves `(h + shift I) x = b`; `null` unless that matrix is positive definite. */
export function solveShifted(h: Matrix, shift: number, b: Point): Point | null {
  const n = h.rows, factor = new Matrix(n, n, h.re.slice()), x = new Matrix(n, 1, b.slice());
  for (let i = 0; i < n; i++) factor.re[i + i * n] += shift;
  if (n > 0 && cholesky(factor.block) > 0) return null;
  solveTriangle(factor, x, true, false, true);
  solveTriangle(factor, x, true);
  return x.re;
}

/** Solves with `h`, or with the nearest `h + shift I` that doubling the shift finds positive definite. */
export function solveSafely(h: Matrix, b: Point): Point {
  const size = h.re.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
  for (let shift = 0; shift < Infinity; shift = Math.max(2 * shift, size * Math.sqrt(EPSILON))) {
    const x = solveShifted(h, shift, b);
    if (x !== null) return shift === 0 ? x : solveShifted(h, 2 * shift, b)!;
  }
  return b;
}
