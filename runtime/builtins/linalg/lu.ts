/** Gaussian elimination with partial pivoting. */
import { newIntegers } from "../../api.ts";
import { cx, divide } from "../arithmetic/complex.ts";
import { type Matrix, swap, TINY } from "./matrix.ts";
import { addProduct, type Block } from "./multiply.ts";
import { solveTriangle, solveTriangular } from "./triangular.ts";

const WIDEST_PANEL = 12;

function exchangeRows(a: Block, pivots: Int32Array, from: number, to: number): void {
  const data = a.data;
  for (let j = 0, at = a.offset; j < a.columns; j++, at += a.columnStep) {
    for (let i = from; i < to; i++) {
      const held = data[at + i];
      data[at + i] = data[at + pivots[i]];
      data[at + pivots[i]] = held;
    }
  }
}

function eliminatePanel(data: Float64Array, n: number, pivots: Int32Array, left: number, right: number): void {
  for (let k = left; k < right; k++) {
    const column = k * n;
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(data[column + i]) > Math.abs(data[column + best])) best = i;
    pivots[k] = best;
    const pivot = data[column + best], reciprocal = 1 / pivot;
    if (pivot === 0) continue;
    if (best !== k) swap(data, k + left * n, best + left * n, right - left, n);
    if (Math.abs(pivot) >= TINY) { for (let i = k + 1; i < n; i++) data[column + i] *= reciprocal; }
    else for (let i = k + 1; i < n; i++) data[column + i] /= pivot;
    for (let other = column + n; other < right * n; other += n) {
      const factor = data[other + k];
      for (let i = k + 1; i < n; i++) data[other + i] -= factor * data[column + i];
    }
  }
}

/** Toledo's (1997) recursion on the columns from `left` to `right`. */
function eliminate(a: Block, pivots: Int32Array, left: number, right: number): void {
  const n = a.rows;
  if (right - left <= WIDEST_PANEL) return eliminatePanel(a.data, n, pivots, left, right);
  const middle = (left + right) >> 1, done = middle - left, rest = right - middle;
  eliminate(a, pivots, left, middle);
  exchangeRows(a.part(0, middle, n, rest), pivots, left, middle);
  const side = a.part(left, middle, done, rest);
  solveTriangular(a.part(left, left, done, done), side, false, true);
  addProduct(a.part(middle, middle, n - middle, rest), a.part(middle, left, n - middle, done), side, -1);
  eliminate(a, pivots, middle, right);
  exchangeRows(a.part(0, left, n, done), pivots, middle, right);
}

function eliminateComplex(a: Matrix, pivots: Int32Array): void {
  const n = a.rows, re = a.re, im = a.im!, size = (i: number) => Math.abs(re[i]) + Math.abs(im[i]);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (size(i + k * n) > size(best + k * n)) best = i;
    a.swapRows(k, pivots[k] = best);
    if (size(k + k * n) === 0) continue;
    const reciprocal = divide(cx(1, 0), cx(re[k + k * n], im[k + k * n]));
    for (let i = k + 1; i < n; i++) {
      const x = re[i + k * n], y = im[i + k * n];
      const real = re[i + k * n] = reciprocal.re * x - reciprocal.im * y;
      const imaginary = im[i + k * n] = reciprocal.re * y + reciprocal.im * x;
      for (let j = k + 1; j < n; j++) {
        re[i + j * n] -= real * re[k + j * n] - imaginary * im[k + j * n];
        im[i + j * n] -= real * im[k + j * n] + imaginary * re[k + j * n];
      }
    }
  }
}

/** Overwrites a square matrix with its factors and returns the row that was exchanged with each. */
export function factorLu(a: Matrix): Int32Array {
  const pivots = newIntegers(a.rows);
  if (a.complex) eliminateComplex(a, pivots);
  else eliminate(a.block, pivots, 0, a.rows);
  return pivots;
}

/** The position, from 1, of the first zero on the diagonal; 0 if there is none. */
export function firstZeroPivot(a: Matrix): number {
  for (let i = 0; i < Math.min(a.rows, a.columns); i++) if (a.modulus(i + i * a.rows) === 0) return i + 1;
  return 0;
}

export function solveLu(factors: Matrix, pivots: Int32Array, b: Matrix): void {
  if (b.complex) pivots.forEach((pivot, i) => b.swapRows(i, pivot));
  else exchangeRows(b.block, pivots, 0, b.rows);
  solveTriangle(factors, b, false, true);
  solveTriangle(factors, b, true);
}
