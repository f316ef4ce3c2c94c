/** The singular value decomposition: Golub and Kahan's bidiagonal form, then Demmel and Kahan's (1990) QR iteration. */
import { applyAll, clearColumn, Reflector } from "./householder.ts";
import { Matrix, ROUNDOFF, swap, TINY, withSign } from "./matrix.ts";
import { givens, rotateColumns, singularPair } from "./rotations.ts";
import { RotationQueue } from "./rotation_queue.ts";

export interface Svd {
  d: Float64Array;
  u: Matrix | null;
  v: Matrix | null;
}

type Turned = RotationQueue | null;

const TOLERANCE = Math.pow(ROUNDOFF, -0.125) * ROUNDOFF;

/** One QR step on the block from `start` to `end`, which may run upwards; the caller then exchanges `u` and `v`. */
function sweep(
  d: Float64Array,
  e: Float64Array,
  u: Turned,
  v: Turned,
  start: number,
  end: number,
  shift: number,
): void {
  const way = end > start ? 1 : -1, side = way > 0 ? 0 : -1;
  if (shift === 0) {
    let right = { cos: 1, sin: 0, radius: 0 }, left = right;
    for (let i = start; i !== end; i += way) {
      right = givens(d[i] * right.cos, e[i + side]);
      if (i !== start) e[i - way + side] = left.sin * right.radius;
      left = givens(left.cos * right.radius, d[i + way] * right.sin);
      d[i] = left.radius;
      v?.add(i, i + way, right);
      u?.add(i, i + way, left);
    }
    const last = d[end] * right.cos;
    d[end] = last * left.cos;
    e[end - way + side] = last * left.sin;
    return;
  }
  let f = (Math.abs(d[start]) - shift) * (withSign(1, d[start]) + shift / d[start]), g = e[start + side];
  for (let i = start; i !== end; i += way) {
    const right = givens(f, g), edge = i + side, next = i + way;
    if (i !== start) e[edge - way] = right.radius;
    f = right.cos * d[i] + right.sin * e[edge];
    e[edge] = right.cos * e[edge] - right.sin * d[i];
    const left = givens(f, right.sin * d[next]);
    d[next] *= right.cos;
    d[i] = left.radius;
    f = left.cos * e[edge] + left.sin * d[next];
    d[next] = left.cos * d[next] - left.sin * e[edge];
    if (next !== end) {
      g = left.sin * e[edge + way];
      e[edge + way] *= left.cos;
    }
    v?.add(i, next, right);
    u?.add(i, next, left);
  }
  e[end - way + side] = f;
}

/** A lower bound on the block's singular values, or -1 after setting a negligible element of `e` to zero. */
function boundOrSplit(d: Float64Array, e: Float64Array, start: number, end: number): number {
  const way = end > start ? 1 : -1, side = way > 0 ? 0 : -1;
  if (Math.abs(e[end - way + side]) <= TOLERANCE * Math.abs(d[end])) return e[end - way + side] = 0, -1;
  let running = Math.abs(d[start]), least = running;
  for (let i = start; i !== end; i += way) {
    if (Math.abs(e[i + side]) <= TOLERANCE * running) return e[i + side] = 0, -1;
    running = Math.abs(d[i + way]) * (running / (running + Math.abs(e[i + side])));
    least = Math.min(least, running);
  }
  return least;
}

function negligibleSize(d: Float64Array, e: Float64Array): number {
  let running = Math.abs(d[0]), least = running;
  for (let i = 1; i < d.length && least > 0; i++) {
    running = Math.abs(d[i]) * (running / (running + Math.abs(e[i - 1])));
    least = Math.min(least, running);
  }
  return Math.max(TOLERANCE * least / Math.sqrt(d.length), 6 * d.length * d.length * TINY);
}

function diagonalize(svd: Svd, e: Float64Array): boolean {
  const { d } = svd, u = svd.u && new RotationQueue(svd.u), v = svd.v && new RotationQueue(svd.v);
  const n = d.length, threshold = negligibleSize(d, e);
  let lastLow = -2, lastHigh = -2, downwards = true;
  for (let high = n - 1, work = 0; high > 0;) {
    let low = high, largest = Math.abs(d[high]);
    for (; low > 0 && Math.abs(e[low - 1]) > threshold; low--) {
      largest = Math.max(largest, Math.abs(d[low - 1]), Math.abs(e[low - 1]));
    }
    if (low > 0) e[low - 1] = 0;
    if (low >= high - 1) {
      if (low < high) {
        const pair = singularPair(d[low], e[low], d[high]);
        [d[low], e[low], d[high]] = [pair.large, 0, pair.small];
        v?.addSingle(low, high, pair.right);
        u?.addSingle(low, high, pair.left);
      }
      high = low - 1;
      continue;
    }
    if (low > lastHigh || high < lastLow) downwards = Math.abs(d[low]) >= Math.abs(d[high]);
    const [start, end] = downwards ? [low, high] : [high, low], least = boundOrSplit(d, e, start, end);
    if (least < 0) continue;
    [lastLow, lastHigh] = [low, high];
    const corner = downwards ? high - 1 : low;
    let shift = 0;
    if (n * TOLERANCE * (least / largest) > Math.max(ROUNDOFF, 0.01 * TOLERANCE)) {
      shift = Math.abs(singularPair(d[corner], e[corner], d[corner + 1]).small);
      if ((shift / d[start]) ** 2 < ROUNDOFF) shift = 0;
    }
    if ((work += high - low) > 6 * n * n) return false;
    sweep(d, e, downwards ? u : v, downwards ? v : u, start, end, shift);
    if (Math.abs(e[corner]) <= threshold) e[corner] = 0;
  }
  u?.flush();
  v?.flush();
  return true;
}

function sortDescending({ d, u, v }: Svd): void {
  const signed = d.length === 1 ? u : v;
  for (let j = 0; j < d.length; j++) {
    if (d[j] < 0 && signed !== null) { for (let i = j * d.length; i < (j + 1) * d.length; i++) signed.re[i] *= -1; }
    d[j] = Math.abs(d[j]);
  }
  for (let last = d.length - 1; last > 0; last--) {
    let least = 0;
    for (let j = 1; j <= last; j++) if (d[j] <= d[least]) least = j;
    if (least === last) continue;
    swap(d, least, last);
    u?.swapColumns(least, last);
    v?.swapColumns(least, last);
  }
}

/** The tall matrix `a` is the one to decompose or, if `flipped`, its adjoint. */
function throughBidiagonal(a: Matrix, flipped: boolean, withVectors: boolean, width: number): Svd | null {
  const { rows: m, columns: n } = a, d = new Float64Array(n), e = new Float64Array(n);
  const left: Reflector[] = [], right: Reflector[] = [];
  for (let k = 0; k < n; k++) {
    d[k] = (left[k] = clearColumn(a, k, k)).beta;
    if (k === n - 1) break;
    e[k] = (right[k] = Reflector.ofRow(a, k, k + 1)).beta;
    right[k].applyRight(a, k + 1);
  }
  const core = { d, u: withVectors ? Matrix.identity(n) : null, v: withVectors ? Matrix.identity(n) : null };
  for (let k = 0; flipped && k < n - 1; k++) {
    const turn = givens(d[k], e[k]);
    [d[k], e[k], d[k + 1]] = [turn.radius, turn.sin * d[k + 1], turn.cos * d[k + 1]];
    rotateColumns(core.u, k, k + 1, turn);
  }
  if (!diagonalize(core, e)) return null;
  sortDescending(core);
  if (core.u === null || core.v === null) return core;
  const long = applyAll(left, (flipped ? core.v : core.u).resized(m, width, a.complex));
  const short = applyAll(right, (flipped ? core.u : core.v).resized(n, n, a.complex));
  return flipped ? { d, u: short, v: long } : { d, u: long, v: short };
}

/** Overwrites `a`. With `complete` both sets of vectors are square. `null` if the iteration does not converge. */
export function singularValues(a: Matrix, withVectors: boolean, complete: boolean): Svd | null {
  const flipped = a.rows < a.columns, tall = flipped ? a.adjoint() : a, { rows: m, columns: n } = tall;
  const width = complete ? m : n;
  // Chan's (1982) shortcut for long matrices. It changes signs, so it starts at the shape where LAPACK's does.
  if (m < Math.floor(a.complex ? n * 17 / 9 : n * 11 / 6)) return throughBidiagonal(tall, flipped, withVectors, width);
  const reflectors = Array.from({ length: n }, (_, k) => clearColumn(tall, k, k)), triangle = tall.resized(n, n);
  const core = throughBidiagonal(flipped ? triangle.adjoint() : triangle, false, withVectors, n);
  if (core === null || !withVectors) return core;
  const long = flipped ? "v" : "u";
  return { ...core, [long]: applyAll(reflectors, core[long]!.resized(m, width)) };
}
