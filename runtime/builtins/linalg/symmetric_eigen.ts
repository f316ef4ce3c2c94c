/** Eigenvalues of symmetric and Hermitian matrices: reduction to tridiagonal form, then implicit QL or QR steps. */
import { newDoubles, recycle } from "../../api.ts";
import { applyAll, Reflector } from "./householder.ts";
import { addScaled, dot, Matrix, pythagoras, ROUNDOFF, swap, TINY, withSign } from "./matrix.ts";
import { givens, symmetricPair } from "./rotations.ts";
import { RotationQueue } from "./rotation_queue.ts";

const LARGEST_ROTATED = 40;

/** Applies a real reflector on both sides, reading and writing only the lower triangle. */
function reflectSymmetric(a: Matrix, { first, tau, v: { re: v } }: Reflector): void {
  const data = a.re, n = v.length, w = new Float64Array(n), corner = first + first * a.rows;
  if (tau === 0) return;
  for (let j = 0, at = corner; j < n; j++, at += a.rows) {
    const factor = tau * v[j];
    let sum = 0;
    w[j] += factor * data[at + j];
    for (let i = j + 1; i < n; i++) {
      w[i] += factor * data[at + i];
      sum += data[at + i] * v[i];
    }
    w[j] += tau * sum;
  }
  const shift = -0.5 * tau * dot(w, 0, v, 0, n);
  for (let i = 0; i < n; i++) w[i] += shift * v[i];
  for (let j = 0, at = corner; j < n; j++, at += a.rows) {
    const x = w[j], y = v[j];
    for (let i = j; i < n; i++) data[at + i] = data[at + i] - v[i] * x - w[i] * y;
  }
}

function tridiagonalize(a: Matrix, d: Float64Array, e: Float64Array): Reflector[] {
  const n = a.rows, reflectors: Reflector[] = [];
  for (let j = 0; a.im !== null && j < n; j++) {
    a.im[j + j * n] = 0;
    for (let i = 0; i < j; i++) a.re[i + j * n] = a.re[j + i * n], a.im[i + j * n] = -a.im[j + i * n];
  }
  for (let k = 0; k < n - 1; k++) {
    const reflector = reflectors[k] = Reflector.ofColumn(a, k + 1, k);
    e[k] = reflector.beta;
    if (a.complex) {
      reflector.applyLeft(a, k + 1, true);
      reflector.applyRight(a, k + 1);
    } else reflectSymmetric(a, reflector);
  }
  for (let k = 0; k < n; k++) d[k] = a.re[k + k * n];
  return reflectors;
}

/** Diagonalises an unreduced block, finding eigenvalues from `start` towards `end`, which may lie on either side. */
function iterate(d: Float64Array, e: Float64Array, z: RotationQueue | null, start: number, end: number): boolean {
  const way = end > start ? 1 : -1, edge = (i: number) => way > 0 ? i : i - 1;
  for (let l = start, turns = 0; (end - l) * way > 0;) {
    let m = l;
    while (m !== end && e[edge(m)] ** 2 > ROUNDOFF ** 2 * Math.abs(d[m]) * Math.abs(d[m + way]) + TINY) m += way;
    if (m !== end) e[edge(m)] = 0;
    if (m === l) l += way;
    else if (m === l + way) {
      const i = edge(l), pair = symmetricPair(d[i], e[i], d[i + 1]);
      z?.addSingle(i, i + 1, pair);
      [d[i], e[i], d[i + 1]] = [pair.large, 0, pair.small];
      l += 2 * way;
    } else {
      if (++turns > 30 * d.length) return false;
      const slope = (d[l + way] - d[l]) / (2 * e[edge(l)]);
      let g = d[m] - d[l] + e[edge(l)] / (slope + withSign(pythagoras(slope, 1), slope)), cos = 1, sin = 1, p = 0;
      for (let i = m - way; (i - l) * way >= 0; i -= way) {
        const b = cos * e[edge(i)], turn = givens(g, sin * e[edge(i)]);
        ({ cos, sin } = turn);
        if (i !== m - way) e[edge(i + way)] = turn.radius;
        g = d[i + way] - p;
        const t = (d[i] - g) * sin + 2 * cos * b;
        p = sin * t;
        d[i + way] = g + p;
        g = cos * t - b;
        z?.add(i + way, i, turn);
      }
      d[l] -= p;
      e[edge(l)] = g;
    }
  }
  return true;
}

function diagonalize(d: Float64Array, e: Float64Array, z: Matrix | null): boolean {
  const turned = z && new RotationQueue(z);
  for (let low = 0, high = 0; low < d.length; low = ++high) {
    const negligible = (i: number) => Math.abs(e[i]) <= Math.sqrt(Math.abs(d[i] * d[i + 1])) * ROUNDOFF;
    while (high < d.length - 1 && !negligible(high)) high++;
    if (!(Math.abs(d[high]) < Math.abs(d[low]) ? iterate(d, e, turned, high, low) : iterate(d, e, turned, low, high))) {
      return false;
    }
  }
  turned?.flush();
  for (let i = 0; i < d.length - 1; i++) {
    let least = i;
    for (let j = i + 1; j < d.length; j++) if (d[j] < d[least]) least = j;
    swap(d, i, least);
    if (least !== i) z?.swapColumns(i, least);
  }
  return true;
}

/** The eigenvector for `value`, from the factorisations of the tridiagonal matrix from both ends (Dhillon, 1997). */
function twistedVector(d: Float64Array, e: Float64Array, value: number, floor: number, z: Float64Array): void {
  const n = d.length, down = newDoubles(n, false), up = newDoubles(n, false);
  for (let i = 0; i < n; i++) down[i] = up[i] = d[i] - value;
  for (let i = 1, j = n - 2; i < n; i++, j--) {
    down[i] -= e[i - 1] * e[i - 1] / (down[i - 1] ||= floor);
    up[j] -= e[j] * e[j] / (up[j + 1] ||= floor);
  }
  const residual = (i: number) => Math.abs(down[i] + up[i] - (d[i] - value));
  let twist = 0;
  for (let i = 1; i < n; i++) if (residual(i) < residual(twist)) twist = i;
  z[twist] = 1;
  for (let i = twist - 1; i >= 0; i--) z[i] = -e[i] / down[i] * z[i + 1];
  for (let i = twist + 1; i < n; i++) z[i] = -e[i - 1] / up[i] * z[i - 1];
  recycle(down);
  recycle(up);
}

/**
 * Finds the values alone and then each vector directly, which spares the cubic cost of accumulating rotations. If some
 * values are too close for that, it changes nothing and returns `false`.
 */
function diagonalizeSeparated(d: Float64Array, e: Float64Array, z: Matrix): boolean {
  const n = d.length, values = d.slice();
  if (!diagonalize(values, e.slice(), null)) return false;
  const size = Math.max(-values[0], values[n - 1]);
  if (values.some((value, j) => value - values[j - 1] <= 1e-9 * size)) return false;
  for (let j = 0; j < n; j++) {
    const column = z.re.subarray(j * n, (j + 1) * n);
    twistedVector(d, e, values[j], ROUNDOFF * ROUNDOFF * size, column);
    for (let k = j - 1; k >= 0 && values[j] - values[k] < 1e-3 * size; k--) {
      addScaled(column, 0, z.re, k * n, n, -dot(column, 0, z.re, k * n, n));
    }
    const length = z.length(j * n, n);
    for (let i = 0; i < n; i++) column[i] /= length;
  }
  d.set(values);
  return true;
}

/** GNU R's twisted factorisations make the largest element of each tridiagonal eigenvector positive. */
function orientByLargest(z: Matrix): void {
  for (let j = 0; j < z.columns; j++) {
    const data = z.re, start = j * z.rows, end = start + z.rows;
    let largest = 0;
    for (let i = start; i < end; i++) if (Math.abs(data[i]) > Math.abs(largest) * (1 + 1e-12)) largest = data[i];
    if (largest < 0) { for (let i = start; i < end; i++) data[i] = 0 - data[i]; }
  }
}

/** Reads the lower triangle, and overwrites `a`. Values ascend. `null` if the iteration does not converge. */
export function symmetricEigen(
  a: Matrix,
  withVectors: boolean,
): { values: Float64Array; vectors: Matrix | null } | null {
  const n = a.rows, values = new Float64Array(n), offDiagonal = new Float64Array(n);
  const size = a.length(0, n * n),
    scale = size > 1e100 || (size > 0 && size < 1e-100) ? 2 ** -Math.round(Math.log2(size)) : 1;
  for (const part of scale === 1 ? [] : [a.re, a.im]) part?.forEach((value, i) => part[i] = value * scale);
  const reflectors = tridiagonalize(a, values, offDiagonal), z = withVectors ? Matrix.identity(n) : null;
  if (n === 2 && !a.complex) {
    const pair = symmetricPair(values[0], offDiagonal[0], values[1]), ordered = pair.small <= pair.large;
    values.set(ordered ? [pair.small, pair.large] : [pair.large, pair.small]);
    z?.re.set([-pair.sin, pair.cos, pair.cos, pair.sin]);
    if (!ordered) z?.swapColumns(0, 1);
  } else {
    const direct = z !== null && !a.complex && n > LARGEST_ROTATED && diagonalizeSeparated(values, offDiagonal, z);
    if (!direct && !diagonalize(values, offDiagonal, z)) return null;
    if (z !== null && !a.complex) orientByLargest(z);
  }
  return {
    values: values.map((value) => value / scale),
    vectors: z && applyAll(reflectors, z.resized(n, n, a.complex)),
  };
}
