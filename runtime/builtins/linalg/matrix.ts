/** A real or complex matrix that the factorisations change in place. */
import * as r from "../../api.ts";
import { Block } from "./multiply.ts";

export class Matrix {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly re: Float64Array,
    /** `null` for a real matrix. */
    readonly im: Float64Array | null = null,
  ) {}

  static zeros(rows: number, columns: number, complex = false): Matrix {
    return new Matrix(rows, columns, r.newDoubles(rows * columns), complex ? r.newDoubles(rows * columns) : null);
  }

  static identity(rows: number, columns = rows, complex = false): Matrix {
    const result = Matrix.zeros(rows, columns, complex);
    for (let i = 0; i < Math.min(rows, columns); i++) result.re[i + i * rows] = 1;
    return result;
  }

  /** A copy of an R matrix; anything else is one column. */
  static from(x: r.RValue, complex = x.type === "complex"): Matrix {
    const dim = r.dimOf(x), [rows, columns] = dim?.length === 2 ? dim : [r.lengthOf(x), 1];
    const result = Matrix.zeros(rows, columns, complex), { re, im } = result;
    if (im === null) re.set(r.asDouble(x).data);
    else {
      const data = r.asComplex(x).data;
      for (let i = 0; i < re.length; i++) re[i] = data[2 * i], im[i] = data[2 * i + 1];
    }
    return result;
  }

  get complex(): boolean {
    return this.im !== null;
  }

  get block(): Block {
    return new Block(this.re, this.rows, this.columns);
  }

  /** Takes over the storage of a real matrix. */
  toVector(): r.DoubleVector | r.ComplexVector {
    const { re, im } = this;
    if (im === null) return r.doubleVector(re);
    const result = r.allocComplex(re.length), out = result.data;
    for (let i = 0; i < re.length; i++) out[2 * i] = re[i], out[2 * i + 1] = im[i];
    return result;
  }

  toValue(): r.DoubleVector | r.ComplexVector {
    return r.withDim(this.toVector(), [this.rows, this.columns]);
  }

  modulus(index: number): number {
    return this.im === null ? Math.abs(this.re[index]) : Math.hypot(this.re[index], this.im[index]);
  }

  /** The conjugate transpose. */
  adjoint(): Matrix {
    const { rows, columns, re, im } = this, result = Matrix.zeros(columns, rows, this.complex);
    for (let j = 0; j < columns; j++) {
      for (let i = 0; i < rows; i++) {
        result.re[j + i * columns] = re[i + j * rows];
        if (im !== null) result.im![j + i * columns] = 0 - im[i + j * rows];
      }
    }
    return result;
  }

  /** A copy cut or extended to that size, with the identity matrix where this one ends. */
  resized(rows: number, columns: number, complex = this.complex): Matrix {
    const result = Matrix.identity(rows, columns, complex), kept = Math.min(rows, this.rows);
    for (let j = 0; j < Math.min(columns, this.columns); j++) {
      result.re.set(this.re.subarray(j * this.rows, j * this.rows + kept), j * rows);
      if (this.im !== null) result.im!.set(this.im.subarray(j * this.rows, j * this.rows + kept), j * rows);
    }
    return result;
  }

  /** Sets what lies below the diagonal to zero. */
  clearLower(): this {
    for (let j = 0; j < Math.min(this.rows, this.columns); j++) {
      this.re.fill(0, j * this.rows + j + 1, (j + 1) * this.rows);
      this.im?.fill(0, j * this.rows + j + 1, (j + 1) * this.rows);
    }
    return this;
  }

  swapRows(i: number, j: number): void {
    swap(this.re, i, j, this.columns, this.rows);
    if (this.im !== null) swap(this.im, i, j, this.columns, this.rows);
  }

  swapColumns(i: number, j: number): void {
    swap(this.re, i * this.rows, j * this.rows, this.rows, 1);
    if (this.im !== null) swap(this.im, i * this.rows, j * this.rows, this.rows, 1);
  }

  /** The Euclidean length of `count` elements, `step` apart. */
  length(start: number, count: number, step = 1): number {
    const real = euclideanNorm(this.re, start, count, step);
    return this.im === null ? real : Math.hypot(real, euclideanNorm(this.im, start, count, step));
  }
}

export function swap(data: Float64Array | Int32Array, first: number, second: number, count = 1, step = 1): void {
  for (let k = 0; k < count; k++, first += step, second += step) {
    const held = data[first];
    data[first] = data[second];
    data[second] = held;
  }
}

export function euclideanNorm(data: Float64Array, start: number, count: number, step = 1): number {
  let sum = 0;
  for (let k = 0, i = start; k < count; k++, i += step) sum += data[i] * data[i];
  if (!(sum < 1e-280 || sum === Infinity)) return Math.sqrt(sum);
  const scale = sum === Infinity ? 2 ** -600 : 2 ** 600;
  sum = 0;
  for (let k = 0, i = start; k < count; k++, i += step) sum += (data[i] * scale) * (data[i] * scale);
  return Math.sqrt(sum) / scale;
}

export function dot(x: Float64Array, xStart: number, y: Float64Array, yStart: number, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += x[xStart + i] * y[yStart + i];
  return sum;
}

/** `y += factor * x`. */
export function addScaled(y: Float64Array, yStart: number, x: Float64Array, xStart: number, n: number, factor: number) {
  for (let i = 0; i < n; i++) y[yStart + i] += factor * x[xStart + i];
}

/** `|size|` with the sign of `like`. */
export function withSign(size: number, like: number): number {
  return like < 0 || Object.is(like, -0) ? -Math.abs(size) : Math.abs(size);
}

/** `sqrt(x^2 + y^2)` without overflow. */
export function pythagoras(x: number, y: number): number {
  const large = Math.max(Math.abs(x), Math.abs(y)), small = Math.min(Math.abs(x), Math.abs(y));
  return small === 0 ? large : large * Math.sqrt(1 + (small / large) * (small / large));
}

/** Half the distance from 1 to the next double, and the smallest normal double. */
export const ROUNDOFF = 2 ** -53, TINY = 2 ** -1022;

/** `data.every(Number.isFinite)`, which on a typed array is ten times slower. */
export function allFinite(data: Float64Array): boolean {
  for (let i = 0; i < data.length; i++) if (data[i] - data[i] !== 0) return false;
  return true;
}
