/** The real Schur form of a Hessenberg matrix, by Francis's double-shift QR iteration. */
import { type Matrix, pythagoras, TINY, withSign } from "./matrix.ts";
import { rotate, rotateColumns, type Rotation } from "./rotations.ts";

const ULP = 2 ** -52;

/** Rotates a 2 by 2 block, given by rows, to triangular form or, for a complex pair, to equal diagonal elements. */
function standardize(a: number, b: number, c: number, d: number): Rotation & { block: number[] } {
  if (c === 0) return { cos: 1, sin: 0, block: [a, b, c, d] };
  if (b === 0) return { cos: 0, sin: 1, block: [d, -c, 0, a] };
  if (a === d && (b < 0) !== (c < 0)) return { cos: 1, sin: 0, block: [a, b, c, d] };
  const half = 0.5 * (a - d), large = Math.max(Math.abs(b), Math.abs(c)), scale = Math.max(Math.abs(half), large);
  const small = Math.min(Math.abs(b), Math.abs(c)) * Math.sign(b) * Math.sign(c);
  const discriminant = half / scale * half + large / scale * small;
  if (discriminant >= 4 * ULP) {
    const z = half + withSign(Math.sqrt(scale) * Math.sqrt(discriminant), half), size = pythagoras(c, z);
    return { cos: z / size, sin: c / size, block: [d + z, b - c, 0, d - large / z * small] };
  }
  const sum = b + c, size = pythagoras(sum, a - d);
  const cos = Math.sqrt(0.5 * (1 + Math.abs(sum) / size)), sin = -(half / (size * cos)) * withSign(1, sum);
  const p = a * cos + b * sin, q = -a * sin + b * cos, s = c * cos + d * sin, t = -c * sin + d * cos;
  const mean = 0.5 * ((p * cos + s * sin) + (-q * sin + t * cos)),
    above = q * cos + t * sin,
    below = -p * sin + s * cos;
  if (below === 0 || (above !== 0 && (above < 0) !== (below < 0))) {
    return { cos, sin, block: [mean, above, below, mean] };
  }
  if (above === 0) return { cos: -sin, sin: cos, block: [mean, -below, 0, mean] };
  const x = Math.sqrt(Math.abs(above)), y = Math.sqrt(Math.abs(below)), spread = withSign(x * y, below);
  const unit = 1 / Math.sqrt(Math.abs(above + below)), block = [mean + spread, above - below, 0, mean - spread];
  return { cos: cos * x * unit - sin * y * unit, sin: cos * y * unit + sin * x * unit, block };
}

/** The real and imaginary parts of the shift, from the trailing block given by rows. */
function shiftOf(block: number[]): [number, number] {
  const size = block.reduce((sum, value) => sum + Math.abs(value), 0);
  if (size === 0) return [0, 0];
  const [a, b, c, d] = block.map((value) => value / size), mean = (a + d) / 2;
  const determinant = (a - mean) * (d - mean) - b * c, root = Math.sqrt(Math.abs(determinant));
  if (determinant >= 0) return [mean * size, root * size];
  return [(Math.abs(mean + root - d) <= Math.abs(mean - root - d) ? mean + root : mean - root) * size, 0];
}

function reflectTriples(data: Float64Array, at: number, gap: number, count: number, step: number, v: number[]): void {
  const tau = v[0], second = v[1], third = v[2], secondShare = tau * second, thirdShare = tau * third;
  for (let k = 0; third === 0 && k < count; k++, at += step) {
    const x = data[at], y = data[at + gap], sum = x + second * y;
    data[at] = x - sum * tau;
    data[at + gap] = y - sum * secondShare;
  }
  for (let k = 0; third !== 0 && k < count; k++, at += step) {
    const middle = at + gap, last = middle + gap, x = data[at], y = data[middle], z = data[last];
    const sum = x + second * y + third * z;
    data[at] = x - sum * tau;
    data[middle] = y - sum * secondShare;
    data[last] = z - sum * thirdShare;
  }
}

class Iteration {
  private readonly n: number;
  private readonly data: Float64Array;

  constructor(
    h: Matrix,
    private readonly z: Matrix | null,
    private readonly low: number,
    private readonly high: number,
  ) {
    this.n = h.rows;
    this.data = h.re;
  }

  private at(i: number, j: number): number {
    return this.data[i + j * this.n];
  }

  private size(i: number, j: number): number {
    return Math.abs(this.data[i + j * this.n]);
  }

  /** The criterion of Ahues and Tisseur (1997) for the element left of the diagonal in row `k`. */
  private isNegligible(k: number): boolean {
    const below = this.size(k, k - 1), floor = TINY * ((this.high - this.low + 1) / ULP);
    if (below <= floor) return true;
    const near = this.size(k - 1, k - 1) + this.size(k, k) ||
      (k - 2 >= this.low ? this.size(k - 1, k - 2) : 0) + (k < this.high ? this.size(k + 1, k) : 0);
    if (below > ULP * near) return false;
    const above = this.size(k - 1, k), gap = Math.abs(this.at(k - 1, k - 1) - this.at(k, k)), own = this.size(k, k);
    const off = Math.max(below, above), on = Math.max(own, gap), sum = off + on;
    return Math.min(below, above) * (off / sum) <= Math.max(floor, ULP * (Math.min(own, gap) * (on / sum)));
  }

  private shift(top: number, end: number, turns: number): [number, number] {
    if (turns % 10 !== 0) {
      return shiftOf([this.at(end - 1, end - 1), this.at(end - 1, end), this.at(end, end - 1), this.at(end, end)]);
    }
    const [corner, row] = turns % 20 === 0 ? [end, end] : [top, top + 2];
    const size = this.size(row, row - 1) + this.size(row - 1, row - 2),
      diagonal = 0.75 * size + this.at(corner, corner);
    return shiftOf([diagonal, -0.4375 * size, size, diagonal]);
  }

  /** Where the step can start, and the first column of the shifted product there. */
  private bulge(top: number, end: number, [real, imaginary]: [number, number]): [number, number[]] {
    for (let m = end - 2;; m--) {
      const offset = this.at(m, m) - real, scale = Math.abs(offset) + imaginary + this.size(m + 1, m);
      const below = this.at(m + 1, m) / scale;
      const column = [
        below * this.at(m, m + 1) + offset * (offset / scale) + imaginary * (imaginary / scale),
        below * (this.at(m, m) + this.at(m + 1, m + 1) - real - real),
        below * this.at(m + 2, m + 1),
      ];
      const sum = Math.abs(column[0]) + Math.abs(column[1]) + Math.abs(column[2]), v = column.map((x) => x / sum);
      if (m === top) return [m, v];
      const near = this.size(m - 1, m - 1) + this.size(m, m) + this.size(m + 1, m + 1);
      if (this.size(m, m - 1) * (Math.abs(v[1]) + Math.abs(v[2])) <= ULP * Math.abs(v[0]) * near) return [m, v];
    }
  }

  private step(top: number, end: number, turns: number): void {
    const { n, data, z } = this, [start, first] = this.bulge(top, end, this.shift(top, end, turns));
    for (let k = start; k < end; k++) {
      const at = k + (k - 1) * n,
        [x, y, w] = k === start ? first : [data[at], data[at + 1], k + 2 > end ? 0 : data[at + 2]];
      if (y === 0 && w === 0) continue;
      const beta = -withSign(pythagoras(x, Math.sqrt(y * y + w * w)), x), scale = 1 / (x - beta);
      const v = [(beta - x) / beta, y * scale, w * scale];
      if (k > start) data.fill(0, at, at + Math.min(3, end - k + 1))[at] = beta;
      else if (start > top) data[at] *= 1 - v[0];
      const firstRow = z === null ? top : 0;
      reflectTriples(data, k + k * n, 1, (z === null ? end + 1 : n) - k, n, v);
      reflectTriples(data, firstRow + k * n, n, Math.min(k + 3, end) + 1 - firstRow, 1, v);
      if (z !== null) reflectTriples(z.re, k * n, n, n, 1, v);
    }
  }

  private finishPair(k: number): void {
    const { n, data } = this, corner = k + k * n, places = [corner, corner + n, corner + 1, corner + n + 1];
    const turn = standardize(data[places[0]], data[places[1]], data[places[2]], data[places[3]]);
    places.forEach((place, i) => data[place] = turn.block[i]);
    rotate(data, corner + 2 * n, corner + 2 * n + 1, n - k - 2, n, turn);
    rotate(data, k * n, (k + 1) * n, k, 1, turn);
    rotateColumns(this.z, k, k + 1, turn);
  }

  run(): boolean {
    for (let end = this.high, top = this.low, turns = 0; end >= this.low;) {
      let k = end;
      while (k > top && !this.isNegligible(k)) k--;
      top = k;
      if (top > this.low) this.data[top + (top - 1) * this.n] = 0;
      if (top >= end - 1) {
        if (top < end) this.finishPair(top);
        [end, top, turns] = [top - 1, this.low, 0];
      } else if (++turns > 30 * Math.max(10, this.n)) return false;
      else this.step(top, end, turns);
    }
    return true;
  }
}

/** Works on rows `low` to `high`, and accumulates into `z`. Without `z` only the diagonal blocks are right. */
export function realSchur(h: Matrix, z: Matrix | null, low: number, high: number): boolean {
  return new Iteration(h, z, low, high).run();
}
