/** Householder reflections in LAPACK's convention, which fixes the signs of everything built from them. */
import { newDoubles } from "../../api.ts";
import { cx, divide } from "../arithmetic/complex.ts";
import { addScaled, dot, Matrix, pythagoras, withSign } from "./matrix.ts";
import { addProduct, type Block } from "./multiply.ts";

/** `H = I - tau v v*`, acting on the coordinates from `first` on. `v` starts with 1, and `H* x = (beta, 0, ...)`. */
export class Reflector {
  tau = 0;
  tauImaginary = 0;
  beta = 0;

  constructor(readonly first: number, readonly v: Matrix) {}

  /** The reflector that clears a column of `a` below row `first`. */
  static ofColumn(a: Matrix, first: number, column: number): Reflector {
    return Reflector.of(a, first, first + column * a.rows, a.rows - first, 1, 1);
  }

  /** The reflector that, applied from the right, clears a row of `a` after column `first`. */
  static ofRow(a: Matrix, row: number, first: number): Reflector {
    return Reflector.of(a, first, row + first * a.rows, a.columns - first, a.rows, -1);
  }

  private static of(a: Matrix, first: number, start: number, n: number, step: number, conjugation: number) {
    const v = Matrix.zeros(n, 1, a.complex), { re, im } = v, result = new Reflector(first, v);
    for (let i = 0; i < n; i++) re[i] = a.re[start + i * step];
    if (im !== null) { for (let i = 0; i < n; i++) im[i] = conjugation * a.im![start + i * step]; }
    const real = re[0], imaginary = im?.[0] ?? 0, rest = v.length(1, n - 1);
    result.beta = real;
    if (rest !== 0 || imaginary !== 0) {
      const beta = result.beta = -withSign(im ? Math.hypot(real, imaginary, rest) : pythagoras(real, rest), real);
      result.tau = (beta - real) / beta;
      result.tauImaginary = -imaginary / beta;
      const scale = im === null ? cx(1 / (real - beta), 0) : divide(cx(1, 0), cx(real - beta, imaginary));
      for (let i = 1; i < n; i++) {
        if (im === null) re[i] *= scale.re;
        else [re[i], im[i]] = [scale.re * re[i] - scale.im * im[i], scale.re * im[i] + scale.im * re[i]];
      }
    }
    re[0] = 1;
    if (im !== null) im[0] = 0;
    return result;
  }

  /** Replaces the columns of `a` from `left` on by `H a`, or by `H* a`. */
  applyLeft(a: Matrix, left = 0, adjoint = false): void {
    const { tau, v } = this, tauImaginary = adjoint ? -this.tauImaginary : this.tauImaginary, n = v.rows;
    if (tau === 0 && tauImaginary === 0) return;
    if (a.im === null) return reflectColumns(a, left, this.first, v.re, 0, n, -tau, 1);
    for (let j = left; j < a.columns; j++) {
      const at = this.first + j * a.rows;
      const x = dot(v.re, 0, a.re, at, n) + dot(v.im!, 0, a.im, at, n);
      const y = dot(v.re, 0, a.im, at, n) - dot(v.im!, 0, a.re, at, n);
      subtractMultiple(a, at, v, tau * x - tauImaginary * y, tau * y + tauImaginary * x);
    }
  }

  /** Replaces the rows of `a` from `top` on by `a H`. */
  applyRight(a: Matrix, top = 0): void {
    const { tau, tauImaginary, v } = this, m = a.rows - top;
    if (tau === 0 && tauImaginary === 0) return;
    const w = new Matrix(m, 1, newDoubles(m), a.im && newDoubles(m));
    if (a.im === null) return reflectRows(a.block.part(top, this.first, m, v.rows), v, w, tau);
    for (let j = 0, at = top + this.first * a.rows; j < v.rows; j++, at += a.rows) {
      addScaled(w.re, 0, a.re, at, m, v.re[j]);
      addScaled(w.re, 0, a.im, at, m, -v.im![j]);
      addScaled(w.im!, 0, a.im, at, m, v.re[j]);
      addScaled(w.im!, 0, a.re, at, m, v.im![j]);
    }
    for (let j = 0, at = top + this.first * a.rows; j < v.rows; j++, at += a.rows) {
      subtractMultiple(a, at, w, tau * v.re[j] + tauImaginary * v.im![j], tauImaginary * v.re[j] - tau * v.im![j]);
    }
  }
}

/** `w` is a column of zeros to work in. */
function reflectRows(a: Block, { re: v, block }: Matrix, w: Matrix, tau: number): void {
  addProduct(w.block, a, block);
  const { data, rows, columns, columnStep: step } = a, sums = w.re;
  let j = 0, at = a.offset;
  for (; j + 4 <= columns; j += 4, at += 4 * step) {
    const f0 = -tau * v[j], f1 = -tau * v[j + 1], f2 = -tau * v[j + 2], f3 = -tau * v[j + 3];
    const p1 = at + step, p2 = p1 + step, p3 = p2 + step;
    for (let i = 0; i < rows; i++) {
      const x = sums[i];
      data[at + i] += f0 * x, data[p1 + i] += f1 * x, data[p2 + i] += f2 * x, data[p3 + i] += f3 * x;
    }
  }
  for (; j < columns; j++, at += step) addScaled(data, at, sums, 0, rows, -tau * v[j]);
}

function subtractMultiple(a: Matrix, at: number, x: Matrix, real: number, imaginary: number): void {
  const re = a.re, im = a.im!, xRe = x.re, xIm = x.im!;
  for (let i = 0; i < x.rows; i++) {
    re[at + i] -= xRe[i] * real - xIm[i] * imaginary;
    im[at + i] -= xRe[i] * imaginary + xIm[i] * real;
  }
}

/**
 * Adds `v * (v . column) * factor / divisor` to each column of `a` from `left` on, starting at row `top`. Four columns
 * go together, which hides the latency of the sums without changing their order.
 */
export function reflectColumns(
  a: Matrix,
  left: number,
  top: number,
  v: Float64Array,
  start: number,
  n: number,
  factor: number,
  divisor: number,
): void {
  const data = a.re, step = a.rows;
  let j = left;
  for (; j + 4 <= a.columns; j += 4) {
    const p0 = top + j * step, p1 = p0 + step, p2 = p1 + step, p3 = p2 + step;
    let s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (let i = 0; i < n; i++) {
      const x = v[start + i];
      s0 += x * data[p0 + i], s1 += x * data[p1 + i], s2 += x * data[p2 + i], s3 += x * data[p3 + i];
    }
    s0 = s0 * factor / divisor, s1 = s1 * factor / divisor, s2 = s2 * factor / divisor, s3 = s3 * factor / divisor;
    for (let i = 0; i < n; i++) {
      const x = v[start + i];
      data[p0 + i] += s0 * x, data[p1 + i] += s1 * x, data[p2 + i] += s2 * x, data[p3 + i] += s3 * x;
    }
  }
  for (; j < a.columns; j++) {
    addScaled(data, top + j * step, v, start, n, dot(v, start, data, top + j * step, n) * factor / divisor);
  }
}

const FEWEST_GROUPED = 96, GROUP = 48;

/** Applies consecutive real reflectors as `I - V T V'` (Schreiber and Van Loan, 1989), so that products do the work. */
function applyGroup(group: readonly Reflector[], a: Matrix): void {
  const k = group.length, top = group[0].first, m = a.rows - top, v = Matrix.zeros(m, k), t = Matrix.zeros(k, k);
  group.forEach((reflector, j) => v.re.set(reflector.v.re, j * m + reflector.first - top));
  const overlaps = Matrix.zeros(k, k), rows = a.block.part(top, 0, m, a.columns);
  addProduct(overlaps.block, v.block.transposed(), v.block, 1, true);
  group.forEach(({ tau }, j) => {
    for (let i = 0; i < j; i++) addScaled(t.re, j * k, t.re, i * k, i + 1, -tau * overlaps.re[i + j * k]);
    t.re[j + j * k] = tau;
  });
  const shares = Matrix.zeros(k, a.columns).block, weights = Matrix.zeros(k, a.columns).block;
  addProduct(shares, v.block.transposed(), rows);
  addProduct(weights, t.block, shares);
  addProduct(rows, v.block, weights, -1);
}

/** Replaces `a` by `H1 H2 ... a`. */
export function applyAll(reflectors: readonly Reflector[], a: Matrix): Matrix {
  if (reflectors.length >= FEWEST_GROUPED && !a.complex) {
    for (let end = reflectors.length; end > 0; end -= GROUP) {
      applyGroup(reflectors.slice(Math.max(end - GROUP, 0), end), a);
    }
    return a;
  }
  // A few columns at a time take every reflection while they are in the cache.
  for (let left = 0; left < a.columns; left += 16) {
    const width = Math.min(16, a.columns - left),
      part = (data: Float64Array) => data.subarray(left * a.rows, (left + width) * a.rows);
    const panel = new Matrix(a.rows, width, part(a.re), a.im && part(a.im));
    for (let i = reflectors.length - 1; i >= 0; i--) reflectors[i].applyLeft(panel);
  }
  return a;
}

/** Clears a column below row `first`, and transforms the columns after it. */
export function clearColumn(a: Matrix, first: number, column: number): Reflector {
  const reflector = Reflector.ofColumn(a, first, column), at = first + column * a.rows;
  reflector.applyLeft(a, column + 1, true);
  a.re.fill(0, at, (column + 1) * a.rows)[at] = reflector.beta;
  a.im?.fill(0, at, (column + 1) * a.rows);
  return reflector;
}
