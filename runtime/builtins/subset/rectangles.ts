/** `x[i, ]`, `x[a:b, j]` and the like on a plain numeric matrix: consecutive rows by consecutive columns. */
import { probe } from "../../probe.ts";
import * as v from "../../values/mod.ts";
import type { NumericVector, RValue } from "../../values/mod.ts";

/** Longer columns are moved faster by `blocks.ts`. */
const MOST_ROWS = 48;

/** What `measure` found: the offset of the first cell, the matrix's height, and the rectangle's. */
let corner = 0, height = 0, rows = 0, columns = 0;
/** Of the last subscript: the position from 0 that it starts at. */
let start = 0;

/** How many consecutive positions within `extent` the subscript selects, or 0. */
function runLength(index: RValue, extent: number): number {
  start = 0;
  if (index === v.MISSING_ARG) return extent;
  if ((index.type !== "integer" && index.type !== "double") || index.attrs !== null || index.length === 0) return 0;
  const { length, store } = index, first = v.numberAt(index, 0);
  if (!(first >= 1 && first + length - 1 <= extent) || (store === null && index.flags & v.DESCENDING)) return 0;
  if (store !== null) { for (let i = 1; i < length; i++) if (store[i] !== first + i) return 0; }
  start = (first | 0) - 1;
  return length;
}

function measure(x: RValue, i: RValue, j: RValue): x is NumericVector {
  const { attrs } = x;
  if (attrs === null || attrs.classes !== null || attrs.dim?.length !== 2) return false;
  if (!v.isNumeric(x) || x.store === null) return false;
  rows = runLength(i, height = attrs.dim[0]);
  corner = start;
  if (rows === 0 || rows > MOST_ROWS) return false;
  columns = runLength(j, attrs.dim[1]);
  corner += start * height;
  return columns > 0;
}

/** Each array type has its own copy of the loop, which then sees only that type. */
function moveDoubles(matrix: Float64Array, packed: Float64Array, isPut: boolean): void {
  const step = height, count = packed.length;
  if (rows === 1 && !isPut) {
    for (let i = corner, at = 0; at < count; i += step) packed[at++] = matrix[i];
    return;
  }
  for (let top = corner, at = 0; at < count; top += step) {
    for (let i = top, end = top + rows; i < end; i++, at++) isPut ? matrix[i] = packed[at] : packed[at] = matrix[i];
  }
}

function moveIntegers(matrix: Int32Array, packed: Int32Array, isPut: boolean): void {
  for (let top = corner, at = 0; at < packed.length; top += height) {
    for (let i = top, end = top + rows; i < end; i++, at++) isPut ? matrix[i] = packed[at] : packed[at] = matrix[i];
  }
}

function move(x: NumericVector, packed: NumericVector, isPut: boolean): void {
  if (x.type === "double") moveDoubles(x.data, packed.data as Float64Array, isPut);
  else moveIntegers(x.data, packed.data as Int32Array, isPut);
}

/** The names of a whole row or column, which may be `NULL`; `null` for any other part. A tracer sees a copy. */
function lineNames(x: NumericVector): RValue | null {
  const axis = rows === 1 ? 1 : 0, length = rows * columns;
  if ((rows === 1) === (columns === 1) || length !== x.attrs!.dim![axis] || probe !== null) return null;
  const labels = v.dimnamesOf(x)?.data[axis] ?? v.NULL;
  return labels.attrs === null ? labels : null;
}

/** `x[i, j]`, or `null` if it is not so simple. */
export function takeRectangle(x: RValue, i: RValue, j: RValue): RValue | null {
  if (!measure(x, i, j)) return null;
  const isBare = x.attrs!.earlier === null && x.attrs!.value.attrs === null, names = isBare ? v.NULL : lineNames(x);
  if (names === null) return null;
  const result = v.allocUnset(x.type, rows * columns);
  move(x, result, false);
  if (names !== v.NULL) result.attrs = v.attributesWith(null, "names", names);
  if (rows === 1 || columns === 1) return result;
  const extents = v.allocUnset("integer", 2);
  extents.store![0] = rows;
  extents.store![1] = columns;
  result.attrs = v.attributesWith(null, "dim", extents);
  return result;
}

/** Changes `x`, which must be unshared, and says whether it could. */
export function putRectangle(x: RValue, i: RValue, j: RValue, value: RValue): boolean {
  if (value.type !== x.type || !measure(x, i, j) || (value as NumericVector).length !== rows * columns) return false;
  move(x, value as NumericVector, true);
  return true;
}
