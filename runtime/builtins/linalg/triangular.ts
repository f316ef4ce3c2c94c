/** Triangular systems, and the Cholesky factorisation. Large ones are halved, so that products do the work. */
import { cx, divide } from "../arithmetic/complex.ts";
import { addScaled, dot, Matrix, ROUNDOFF } from "./matrix.ts";
import { addProduct, type Block, mirrorUpper } from "./multiply.ts";

const LARGEST_DIRECT = 24;

function substitute(t: Block, b: Block, upper: boolean, unit: boolean): void {
  const n = t.rows, { data, offset, rowStep, columnStep } = t, x = b.data;
  for (let j = 0, at = b.offset; j < b.columns; j++, at += b.columnStep) {
    for (let step = 0; step < n; step++) {
      const k = upper ? n - 1 - step : step, from = upper ? 0 : k + 1, to = upper ? k : n;
      if (rowStep !== 1) {
        let sum = x[at + k];
        for (let i = upper ? k + 1 : 0; i < (upper ? n : k); i++) sum -= data[offset + k * rowStep + i] * x[at + i];
        x[at + k] = unit ? sum : sum / data[offset + k * (rowStep + columnStep)];
      } else if (x[at + k] !== 0) {
        if (!unit) x[at + k] /= data[offset + k + k * columnStep];
        const factor = x[at + k], column = offset + k * columnStep;
        for (let i = from; i < to; i++) x[at + i] -= factor * data[column + i];
      }
    }
  }
}

/** Replaces `b` by the solution of `t x = b`. `unit` takes the diagonal to be ones. */
export function solveTriangular(t: Block, b: Block, upper: boolean, unit = false): void {
  const n = t.rows;
  if (n <= LARGEST_DIRECT || b.columns < 6) return substitute(t, b, upper, unit);
  const half = n >> 1, first = upper ? n - half : 0, second = upper ? 0 : half;
  const solved = b.part(first, 0, half, b.columns), rest = b.part(second, 0, n - half, b.columns);
  solveTriangular(t.part(first, first, half, half), solved, upper, unit);
  addProduct(rest, t.part(second, first, n - half, half), solved, -1);
  solveTriangular(t.part(second, second, n - half, n - half), rest, upper, unit);
}

/** `solveTriangular` for real or complex matrices, with the conjugate transpose of `t` if `adjoint`. */
export function solveTriangle(t: Matrix, b: Matrix, upper: boolean, unit = false, adjoint = false): void {
  if (t.im === null) return solveTriangular(adjoint ? t.block.transposed() : t.block, b.block, upper !== adjoint, unit);
  if (adjoint) return solveTriangle(t.adjoint(), b, !upper, unit);
  const n = t.rows, re = b.re, im = b.im!;
  for (let at = 0; at < re.length; at += b.rows) {
    for (let step = 0; step < n; step++) {
      const k = upper ? n - 1 - step : step, given = cx(re[at + k], im[at + k]);
      const x = unit ? given : divide(given, cx(t.re[k + k * n], t.im[k + k * n]));
      re[at + k] = x.re;
      im[at + k] = x.im;
      for (let i = upper ? 0 : k + 1; i < (upper ? k : n); i++) {
        re[at + i] -= x.re * t.re[i + k * n] - x.im * t.im[i + k * n];
        im[at + i] -= x.re * t.im[i + k * n] + x.im * t.re[i + k * n];
      }
    }
  }
}

/** Factors the upper triangle in place. Returns the order of the first minor that is not positive definite, or 0. */
export function cholesky(a: Block): number {
  const n = a.rows;
  if (n === 1) {
    if (!(a.data[a.offset] > 0)) return 1;
    a.data[a.offset] = Math.sqrt(a.data[a.offset]);
    return 0;
  }
  const half = n >> 1, leading = a.part(0, 0, half, half), side = a.part(0, half, half, n - half);
  const failure = cholesky(leading), trailing = a.part(half, half, n - half, n - half);
  if (failure > 0) return failure;
  solveTriangular(leading.transposed(), side, false);
  addProduct(trailing, side.transposed(), side, -1, true);
  const later = cholesky(trailing);
  return later && half + later;
}

/** Cholesky with complete pivoting (Higham, 1990), stopping at a pivot of at most `tolerance`. Returns the rank. */
export function pivotedCholesky(a: Matrix, pivot: Int32Array, tolerance: number): number {
  const n = a.rows, data = a.re, used = new Float64Array(n);
  mirrorUpper(data, n);
  for (let j = 0; j < n; j++) {
    const left = (i: number) => data[i + i * n] - used[i];
    let best = j;
    for (let i = j + 1; i < n; i++) if (left(i) > left(best)) best = i;
    const square = left(best);
    if (j === 0 && tolerance < 0) tolerance = n * ROUNDOFF * square;
    if (!(square > (j === 0 ? 0 : tolerance))) {
      if (j > 0) data[j + j * n] = square;
      return j;
    }
    a.swapRows(j, best);
    a.swapColumns(j, best);
    [used[j], used[best], pivot[j], pivot[best]] = [used[best], used[j], pivot[best], pivot[j]];
    const root = data[j + j * n] = Math.sqrt(square);
    for (let i = j + 1; i < n; i++) {
      const value = data[j + i * n] = (data[j + i * n] - dot(data, i * n, data, j * n, j)) * (1 / root);
      used[i] += value * value;
    }
  }
  return n;
}

/** The inverse of `t(u) %*% u`, for an upper triangular `u`, which is overwritten. */
export function inverseFromCholesky(u: Matrix): Matrix {
  const n = u.rows, data = u.clearLower().re;
  let inverse = u;
  if (n > 4 * LARGEST_DIRECT) solveTriangular(u.block, (inverse = Matrix.identity(n)).block, true);
  else {
    for (let j = 0; j < n; j++) {
      const diagonal = data[j + j * n] = 1 / data[j + j * n];
      for (let k = 0; k < j; k++) {
        addScaled(data, j * n, data, k * n, k, data[k + j * n]);
        data[k + j * n] *= data[k + k * n];
      }
      for (let k = 0; k < j; k++) data[k + j * n] *= -diagonal;
    }
  }
  const result = Matrix.zeros(n, n);
  addProduct(result.block, inverse.block, inverse.block.transposed(), 1, true);
  mirrorUpper(result.re, n);
  return result;
}
