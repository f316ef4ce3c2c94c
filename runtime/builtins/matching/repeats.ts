/** Long vectors of data often hold few distinct values. Slow work on each element need then be done only once for each. */
import * as r from "../../api.ts";
import { locate, locateNumbers } from "./hashing.ts";

export const SHORTEST_WORTH_SEARCHING = 2000;

/** Guesses from the coincidences in a sample whether at most a quarter of the rows are distinct. */
function seemRepetitive(columns: readonly r.AtomicVector[], length: number): boolean {
  const stride = Math.floor(Math.sqrt(length) / 4), count = Math.floor(length / stride), seen = new Set<string>();
  for (let k = 0, seed = 1; k < count; k++) {
    const row = k * stride + ((seed = Math.imul(seed, 1664525) + 1013904223 | 0) >>> 8) % stride;
    seen.add(columns.map((x) => r.isNumeric(x) ? r.numberAt(x, row) : x.data[row]).join());
  }
  // About 8 * (length / distinct - 1) rows of the sample repeat another.
  return count - seen.size >= 24;
}

/** `locate` takes 0 and -0 to be equal, but they can be written differently. */
function separateZeros(values: Float64Array, firsts: Int32Array): void {
  for (let i = 0, positive = 0, negative = 0; i < values.length; i++) {
    if (values[i] === 0) firsts[i] = 1 / values[i] > 0 ? positive ||= i + 1 : negative ||= i + 1;
  }
}

/** Whether all elements of `x` that are not ASCII are certain to have the same declared encoding. */
function hasOneEncoding(x: r.CharacterVector): boolean {
  const encoded = r.hasEncodedStrings ? x.data.find((element) => element instanceof r.EncodedString) : undefined;
  return encoded === undefined ||
    x.data.every((element) =>
      element instanceof r.EncodedString ? element.encoding === encoded.encoding : r.isAscii(element ?? "")
    );
}

function firstEqual(x: r.AtomicVector): Int32Array {
  const firsts = locate(x, x);
  if (x.type === "double") separateZeros(x.data, firsts);
  return firsts;
}

/** Numbers the groups from 0 in order of appearance, in place, and returns how many there are. */
export function numberGroups(firsts: Int32Array): number {
  let count = 0;
  for (let i = 0; i < firsts.length; i++) firsts[i] = firsts[i] === i + 1 ? count++ : firsts[firsts[i] - 1];
  return count;
}

/** For each row, the position from 1 of the first that is in the same group both ways. It uses up its arguments. */
export function firstEqualPairs(left: Int32Array, right: Int32Array): Int32Array {
  const n = left.length, width = numberGroups(right), fits = numberGroups(left) * width <= r.MAX_INTEGER;
  const keys = fits ? left : r.newDoubles(n, false);
  for (let i = 0; i < n; i++) keys[i] = left[i] * width + right[i];
  const firsts = locateNumbers(keys, keys);
  for (const used of fits ? [left, right] : [left, right, keys]) r.recycle(used);
  return firsts;
}

/**
 * For each of `length` rows, the position from 1 of the first with the same elements of all `inputs`, which are
 * recycled. `null` where that is unlikely to pay.
 */
export function repeatedRows(inputs: readonly r.AtomicVector[], length: number): Int32Array | null {
  if (length < SHORTEST_WORTH_SEARCHING) return null;
  const columns = inputs.filter((x) => x.length > 1);
  if (columns.length === 0) return r.newIntegers(length, false).fill(1);
  if (columns.some((x) => x.length !== length || x.store === null || x.type === "complex")) return null;
  // Equal strings in different encodings give different results.
  if (columns.some((x) => x.type === "character" && !hasOneEncoding(x))) return null;
  return seemRepetitive(columns, length) ? columns.map(firstEqual).reduce(firstEqualPairs) : null;
}

/** Sets each element of `out` to `valueAt` its index, which depends only on that row of `inputs`. */
export function fillByRow<T>(
  out: { [index: number]: T; readonly length: number },
  inputs: readonly r.AtomicVector[],
  valueAt: (index: number) => T,
): void {
  const firsts = repeatedRows(inputs, out.length);
  if (firsts === null) { for (let i = 0; i < out.length; i++) out[i] = valueAt(i); }
  else fillFromFirsts(out, firsts, valueAt);
}

export function fillFromFirsts<T>(out: { [index: number]: T }, firsts: Int32Array, valueAt: (index: number) => T) {
  for (let i = 0; i < firsts.length; i++) out[i] = firsts[i] === i + 1 ? valueAt(i) : out[firsts[i] - 1];
  r.recycle(firsts);
}
