/** Rows by columns of a numeric matrix, moved a column at a time with no list of cells. */
import * as r from "../../api.ts";
import type { Selection } from "./selection.ts";

/** Below this a loop beats `set` on a view. */
const SHORTEST_COPIED_RUN = 48;

export function isBlock(x: r.RValue, along: readonly Selection[]): x is r.NumericVector {
  return along.length === 2 && r.isNumeric(x) && x.store !== null && !along[0].hasNA && !along[1].hasNA;
}

/** The position from 0 of the first row, if the rows are many and consecutive; or -1. */
function runStart(rows: Selection): number {
  const { positions, length } = rows;
  if (length < SHORTEST_COPIED_RUN) return -1;
  if (positions !== null) { for (let i = 1; i < length; i++) if (positions[i] !== positions[0] + i) return -1; }
  return rows.at(0) - 1;
}

function isRowOfDoubles(x: r.NumericVector, rows: Selection, columns: Selection): boolean {
  return x.type === "double" && rows.length === 1 && columns.positions === null;
}

function copyStrided(
  to: Float64Array,
  at: number,
  step: number,
  from: Float64Array,
  start: number,
  stride: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) to[at + i * step] = from[start + i * stride];
}

export function takeBlock(x: r.NumericVector, height: number, [rows, columns]: readonly Selection[]): r.NumericVector {
  const count = rows.length, result = r.allocUnset(x.type, count * columns.length);
  const from = x.data, to = result.data, first = runStart(rows);
  if (isRowOfDoubles(x, rows, columns)) {
    copyStrided(
      to as Float64Array,
      0,
      1,
      from as Float64Array,
      rows.at(0) - 1 + (columns.at(0) - 1) * height,
      height,
      columns.length,
    );
    return result;
  }
  for (let j = 0, at = 0; j < columns.length; j++, at += count) {
    const top = (columns.at(j) - 1) * height;
    if (first >= 0) to.set(from.subarray(top + first, top + first + count), at);
    else for (let i = 0; i < count; i++) to[at + i] = from[top + rows.at(i) - 1];
  }
  return result;
}

/** `value` has the type of `x` and one element for each cell. */
export function putBlock(
  x: r.NumericVector,
  height: number,
  [rows, columns]: readonly Selection[],
  value: r.NumericVector,
): void {
  const count = rows.length, from = value.data, to = x.data, first = runStart(rows);
  if (isRowOfDoubles(x, rows, columns)) {
    return copyStrided(
      to as Float64Array,
      rows.at(0) - 1 + (columns.at(0) - 1) * height,
      height,
      from as Float64Array,
      0,
      1,
      columns.length,
    );
  }
  for (let j = 0, at = 0; j < columns.length; j++, at += count) {
    const top = (columns.at(j) - 1) * height;
    if (first >= 0) to.set(from.subarray(at, at + count), top + first);
    else for (let i = 0; i < count; i++) to[top + rows.at(i) - 1] = from[at + i];
  }
}
