/** The two QR decompositions of R, in their compact forms, and products with their Q. */
import { newDoubles, newIntegers } from "../../api.ts";
import { clearColumn, reflectColumns, Reflector } from "./householder.ts";
import { addScaled, euclideanNorm, Matrix, ROUNDOFF, swap, withSign } from "./matrix.ts";

export interface CompactQr {
  rank: number;
  qraux: Matrix;
  /** From 1. */
  pivot: Int32Array;
}

/** The vector operations of the default decomposition, whose rounding errors depend on who implements them. */
export interface VectorOperations {
  computeNorm(data: Float64Array, start: number, count: number): number;
  addScaled: typeof addScaled;
  reflectColumns: typeof reflectColumns;
}

export const EMBEDDED_VECTOR_OPERATIONS: VectorOperations = { computeNorm: euclideanNorm, addScaled, reflectColumns };

function firstIntegers(n: number): Int32Array {
  const result = newIntegers(n);
  for (let i = 0; i < n; i++) result[i] = i + 1;
  return result;
}

function columnLengths(a: Matrix): Float64Array {
  const lengths = newDoubles(a.columns);
  for (let j = 0; j < a.columns; j++) lengths[j] = a.length(j * a.rows, a.rows);
  return lengths;
}

/** Moves the `width` elements at `from` to the end. */
function moveToEnd(data: Float64Array | Int32Array, from: number, width = 1): void {
  const moved = data.slice(from, from + width);
  data.copyWithin(from, from + width);
  data.set(moved, data.length - width);
}

/** The default decomposition: columns keep their order, but one that has become negligible moves to the end. */
export function limitedPivotQr(a: Matrix, tolerance: number, operations = EMBEDDED_VECTOR_OPERATIONS): CompactQr {
  const { rows: n, columns: p, re: data } = a, pivot = firstIntegers(p), { computeNorm, reflectColumns } = operations;
  const lengths = newDoubles(p);
  for (let j = 0; j < p; j++) lengths[j] = computeNorm(data, j * n, n);
  const original = lengths.map((length) => length || 1);
  let rank = p;
  for (let k = 0; k < Math.min(n, p); k++) {
    for (; k < rank && lengths[k] < original[k] * tolerance; rank--) {
      moveToEnd(data, k * n, n);
      for (const values of [pivot, lengths, original]) moveToEnd(values, k);
    }
    const corner = k + k * n;
    let length = k === n - 1 ? 0 : computeNorm(data, corner, n - k);
    if (length === 0) continue;
    if (data[corner] !== 0) length = withSign(length, data[corner]);
    for (let i = 0, scale = 1 / length; i < n - k; i++) data[corner + i] *= scale;
    data[corner]++;
    reflectColumns(a, k + 1, k, data, corner, n - k, -1, data[corner]);
    for (let j = k + 1; j < p; j++) {
      if (lengths[j] === 0) continue;
      const share = data[k + j * n] / lengths[j], left = Math.max(1 - share * share, 0);
      lengths[j] = left < 1e-6 ? computeNorm(data, k + 1 + j * n, n - k - 1) : lengths[j] * Math.sqrt(left);
    }
    lengths[k] = data[corner];
    data[corner] = -length;
  }
  return { rank: Math.min(rank, n), qraux: new Matrix(p, 1, lengths), pivot };
}

/** Replaces `y` by `Q y` or `t(Q) y`, for the first `rank` reflections of `limitedPivotQr`. */
export function applyLimitedPivotQ(
  qr: Float64Array,
  qraux: Float64Array,
  rank: number,
  y: Matrix,
  transpose: boolean,
  { reflectColumns } = EMBEDDED_VECTOR_OPERATIONS,
) {
  const n = y.rows, count = Math.min(rank, n - 1), v = newDoubles(n);
  for (let step = 0; step < count; step++) {
    const k = transpose ? step : count - 1 - step;
    if (qraux[k] === 0) continue;
    v.set(qr.subarray(k + k * n, (k + 1) * n));
    v[0] = qraux[k];
    reflectColumns(y, 0, k, v, 0, n - k, -1, qraux[k]);
  }
}

/** Businger and Golub's (1965) decomposition, which always takes the longest remaining column. */
export function fullPivotQr(a: Matrix): CompactQr {
  const { rows: n, columns: p } = a, rank = Math.min(n, p), qraux = Matrix.zeros(rank, 1, a.complex);
  const pivot = firstIntegers(p), lengths = columnLengths(a), measured = lengths.slice();
  for (let k = 0; k < rank; k++) {
    let best = k;
    for (let j = k + 1; j < p; j++) if (lengths[j] > lengths[best]) best = j;
    a.swapColumns(k, best);
    for (const values of [pivot, lengths, measured]) swap(values, k, best);
    const { v, tau, tauImaginary } = clearColumn(a, k, k);
    a.re.set(v.re.subarray(1), k + 1 + k * n);
    a.im?.set(v.im!.subarray(1), k + 1 + k * n);
    qraux.re[k] = tau;
    if (qraux.im !== null) qraux.im[k] = tauImaginary;
    for (let j = k + 1; j < p; j++) {
      if (lengths[j] === 0) continue;
      const left = Math.max(1 - (a.modulus(k + j * n) / lengths[j]) ** 2, 0);
      if (left * (lengths[j] / measured[j]) ** 2 > Math.sqrt(ROUNDOFF)) lengths[j] *= Math.sqrt(left);
      else measured[j] = lengths[j] = a.length(k + 1 + j * n, n - k - 1);
    }
  }
  return { rank, qraux, pivot };
}

/** Replaces `y` by `Q y` or `Q* y`, for the result of `fullPivotQr`. */
export function applyFullPivotQ(qr: Matrix, qraux: Matrix, y: Matrix, adjoint: boolean): void {
  const n = qr.rows, count = Math.min(qraux.rows, n, qr.columns);
  for (let step = 0; step < count; step++) {
    const k = adjoint ? step : count - 1 - step, from = k + k * n, to = (k + 1) * n;
    const reflector = new Reflector(k, new Matrix(n - k, 1, qr.re.slice(from, to), qr.im && qr.im.slice(from, to)));
    reflector.v.re[0] = 1;
    if (reflector.v.im !== null) reflector.v.im[0] = 0;
    reflector.tau = qraux.re[k];
    reflector.tauImaginary = qraux.im?.[k] ?? 0;
    reflector.applyLeft(y, 0, adjoint);
  }
}
