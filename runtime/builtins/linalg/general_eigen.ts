/** Eigenvalues of general matrices: balancing, Hessenberg and Schur forms, then back substitution for the vectors. */
import * as z from "../arithmetic/complex.ts";
import { type Complex, cx } from "../arithmetic/complex.ts";
import { applyAll, clearColumn, Reflector } from "./householder.ts";
import { addScaled, Matrix, TINY } from "./matrix.ts";
import { realSchur } from "./real_schur.ts";

const ULP = 2 ** -52;

const entry = (a: Matrix, i: number, j: number): Complex => cx(a.re[i + j * a.rows], a.im?.[i + j * a.rows] ?? 0);
const taxicab = (x: Complex): number => Math.abs(x.re) + Math.abs(x.im);

function scaleLine(a: Matrix, start: number, step: number, factor: Complex): void {
  for (let k = 0, i = start; k < a.rows; k++, i += step) {
    const value = z.multiply(cx(a.re[i], a.im?.[i] ?? 0), factor);
    a.re[i] = value.re;
    if (a.im !== null) a.im[i] = value.im;
  }
}

/** Parlett and Reinsch (1969): moves isolated eigenvalues outside `low..high`, and evens out the norms inside. */
function balance(a: Matrix): { low: number; high: number; undo: (vectors: Matrix) => void } {
  const n = a.rows, exchanges: [number, number][] = [], scales = new Float64Array(n).fill(1);
  let low = 0, high = n - 1;
  const isolated = (k: number, byRow: boolean): boolean => {
    for (let i = low; i <= high; i++) if (i !== k && a.modulus(byRow ? k + i * n : i + k * n) !== 0) return false;
    return true;
  };
  const exchange = (i: number, j: number) => (a.swapColumns(i, j), a.swapRows(i, j), exchanges.unshift([i, j]));
  for (let k = high; k >= 0 && high > 0; k--) if (isolated(k, true)) exchange(k, high), k = high--;
  for (let k = low; k <= high && low < high; k++) if (isolated(k, false)) exchange(k, low), k = low++;
  for (let changed = true; changed;) {
    changed = false;
    for (let k = low; k <= high; k++) {
      let column = a.length(low + k * n, high - low + 1), row = a.length(k + low * n, high - low + 1, n), factor = 1;
      const before = column + row;
      if (column === 0 || row === 0) continue;
      for (; column < row / 2; factor *= 2) column *= 2, row /= 2;
      for (; column / 2 >= row; factor /= 2) column /= 2, row *= 2;
      if (!(column + row < 0.95 * before)) continue;
      changed = true;
      scales[k] *= factor;
      scaleLine(a, k, n, cx(1 / factor, 0));
      scaleLine(a, k * n, 1, cx(factor, 0));
    }
  }
  const undo = (vectors: Matrix): void => {
    scales.forEach((scale, k) => scale === 1 || scaleLine(vectors, k, n, cx(scale, 0)));
    for (const [i, j] of exchanges) vectors.swapRows(i, j);
  };
  return { low, high, undo };
}

function squareRoot(x: Complex): Complex {
  const large = Math.sqrt((z.modulus(x) + Math.abs(x.re)) / 2), small = large && x.im / (2 * large);
  return x.re >= 0 ? cx(large, small) : cx(small, large);
}

/** Single-shift QR steps with Wilkinson's shift. */
function complexSchur(h: Matrix, q: Matrix | null, low: number, high: number): boolean {
  const n = h.rows;
  for (let end = high, turns = 0; end > low;) {
    let top = end;
    const near = (k: number) => taxicab(entry(h, k, k)) + taxicab(entry(h, k - 1, k - 1));
    while (top > low && taxicab(entry(h, top, top - 1)) > Math.max(ULP * near(top), TINY / ULP)) top--;
    if (top > low) h.re[top + (top - 1) * n] = h.im![top + (top - 1) * n] = 0;
    if (top === end) {
      [end, turns] = [end - 1, 0];
      continue;
    }
    if (++turns > 30 * Math.max(10, n)) return false;
    const last = entry(h, end, end), half = z.scale(z.subtract(entry(h, end - 1, end - 1), last), 0.5);
    const product = z.multiply(entry(h, end, end - 1), entry(h, end - 1, end));
    const root = squareRoot(z.add(z.multiply(half, half), product));
    const far = z.add(half, z.scale(root, half.re * root.re + half.im * root.im < 0 ? -1 : 1));
    let shift = taxicab(far) === 0 ? last : z.subtract(last, z.divide(product, far));
    if (turns % 10 === 0) shift = z.add(last, cx(0.75 * taxicab(entry(h, end, end - 1)), 0));
    for (let k = top; k < end; k++) {
      const x = k === top ? z.subtract(entry(h, k, k), shift) : entry(h, k, k - 1),
        y = entry(h, k + 1, Math.max(top, k - 1));
      const pair = Reflector.ofColumn(new Matrix(2, 1, Float64Array.of(x.re, y.re), Float64Array.of(x.im, y.im)), 0, 0);
      const reflector = Object.assign(pair, { first: k });
      reflector.applyLeft(h, Math.max(top, k - 1), true);
      if (k > top) h.re[k + 1 + (k - 1) * n] = h.im![k + 1 + (k - 1) * n] = 0;
      reflector.applyRight(h);
      if (q !== null) reflector.applyRight(q);
    }
  }
  return true;
}

/** Whether rows `k - 1` and `k` of a Schur form hold a complex pair. */
const endsPair = (t: Matrix, k: number): boolean => k > 0 && k < t.rows && t.re[k + (k - 1) * t.rows] !== 0;

function eigenvalue(t: Matrix, k: number): Complex {
  const other = endsPair(t, k) ? k - 1 : endsPair(t, k + 1) ? k + 1 : k;
  if (other === k) return entry(t, k, k);
  const size = Math.sqrt(t.modulus(k + other * t.rows)) * Math.sqrt(t.modulus(other + k * t.rows));
  return cx(t.re[k + k * t.rows], (other - k) * size);
}

/** Adds `factor` times the first `count` rows of a column of `a` to the complex vector at `at` of `x`. */
function addColumn(x: Matrix, at: number, a: Matrix, column: number, count: number, factor: Complex): void {
  const start = column * a.rows;
  if (factor.re !== 0) addScaled(x.re, at, a.re, start, count, factor.re);
  if (factor.im !== 0) addScaled(x.im!, at, a.re, start, count, factor.im);
  if (a.im === null) return;
  addScaled(x.re, at, a.im, start, count, -factor.im);
  addScaled(x.im!, at, a.im, start, count, factor.re);
}

/** The eigenvector of the Schur form for the block that ends in row `last`; of a pair, that of its first value. */
function schurVector(t: Matrix, last: number): Complex[] {
  const paired = endsPair(t, last), value = eigenvalue(t, paired ? last - 1 : last);
  const rest = Matrix.zeros(t.rows, 1, true), x: Complex[] = [], floor = Math.max(ULP * taxicab(value), TINY / ULP);
  const guarded = (divisor: Complex) => taxicab(divisor) < floor ? cx(floor, 0) : divisor;
  const record = (k: number, ...solved: Complex[]) =>
    solved.forEach((element, i) => addColumn(rest, 0, t, k + i, k, z.scale(x[k + i] = element, -1)));
  if (paired) {
    const above = entry(t, last - 1, last).re, below = entry(t, last, last - 1).re;
    if (Math.abs(above) >= Math.abs(below)) record(last - 1, cx(1, 0), cx(0, value.im / above));
    else record(last - 1, cx(-value.im / below, 0), cx(0, 1));
  } else record(last, cx(1, 0));
  for (let k = last - (paired ? 2 : 1); k >= 0; k--) {
    const d = z.subtract(entry(t, k, k), value), lower = entry(rest, k, 0);
    if (!endsPair(t, k)) {
      record(k, z.divide(lower, guarded(d)));
      continue;
    }
    k--;
    const a = z.subtract(entry(t, k, k), value),
      b = entry(t, k, k + 1),
      c = entry(t, k + 1, k),
      upper = entry(rest, k, 0);
    const cross = (p: Complex, q: Complex, s: Complex, u: Complex) => z.subtract(z.multiply(p, q), z.multiply(s, u));
    const determinant = guarded(cross(a, d, b, c));
    record(k, z.divide(cross(upper, d, b, lower), determinant), z.divide(cross(a, lower, upper, c), determinant));
  }
  return x;
}

/** Scales a column to length 1 and, if it is complex, turns its largest element real. */
function normalize(vectors: Matrix, j: number, kind: "real" | "pair" | "complex"): void {
  const n = vectors.rows;
  scaleLine(vectors, j * n, 1, cx(1 / vectors.length(j * n, n), 0));
  if (kind === "real") return;
  let best = 0;
  const square = (i: number) => vectors.re[i + j * n] ** 2 + vectors.im![i + j * n] ** 2;
  for (let i = 1; i < n; i++) if (square(i) > square(best)) best = i;
  const largest = entry(vectors, best, j), sign = kind === "pair" && largest.re < 0 ? -1 : 1;
  scaleLine(vectors, j * n, 1, z.scale(z.conjugate(largest), sign / z.modulus(largest)));
  vectors.im![best + j * n] = 0;
}

/** Overwrites `a`. Both results are complex and unsorted. `null` if the iteration does not converge. */
export function generalEigen(a: Matrix, withVectors: boolean): { values: Matrix; vectors: Matrix | null } | null {
  const n = a.rows, { low, high, undo } = balance(a), reflectors: Reflector[] = [];
  for (let k = low; k < high; k++) {
    Reflector.ofColumn(a, k + 1, k).applyRight(a);
    reflectors.push(clearColumn(a, k + 1, k));
  }
  const q = withVectors ? applyAll(reflectors, Matrix.identity(n, n, a.complex)) : null;
  if (!(a.complex ? complexSchur : realSchur)(a, q, low, high)) return null;
  const values = Matrix.zeros(n, 1, true);
  for (let k = 0; k < n; k++) ({ re: values.re[k], im: values.im![k] } = eigenvalue(a, k));
  if (q === null) return { values, vectors: null };
  const vectors = Matrix.zeros(n, n, true);
  for (let k = 0; k < n; k++) {
    if (endsPair(a, k)) continue;
    schurVector(a, endsPair(a, k + 1) ? k + 1 : k).forEach((factor, j) => addColumn(vectors, k * n, q, j, n, factor));
  }
  undo(vectors);
  for (let k = 0; k < n; k++) {
    if (!endsPair(a, k)) normalize(vectors, k, a.complex ? "complex" : endsPair(a, k + 1) ? "pair" : "real");
    else {for (let i = k * n; i < (k + 1) * n; i++) {
        vectors.re[i] = vectors.re[i - n], vectors.im![i] = -vectors.im![i - n];
      }}
  }
  return { values, vectors };
}
