/**
 * Reading and writing the elements of a selection. Each kind of storage has loops of its own, alike as they look, so
 * that V8 compiles each for one type of array.
 */
import * as r from "../../api.ts";
import { type AnyVector, NA_INTEGER, type RValue } from "../../api.ts";
import type { Selection } from "./selection.ts";

/** Below this many elements a loop is cheaper than making a view to copy from. */
const SHORTEST_BLOCK = 48;

export function copyDoubles(to: Float64Array, at: number, from: Float64Array, start: number, count: number): void {
  if (count >= SHORTEST_BLOCK) to.set(count === from.length ? from : from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

export function copyIntegers(to: Int32Array, at: number, from: Int32Array, start: number, count: number): void {
  if (count >= SHORTEST_BLOCK) to.set(count === from.length ? from : from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** Copies consecutive elements into a fresh or unshared vector of the same type. */
export function copyRange(to: AnyVector, at: number, from: AnyVector, start: number, count: number): void {
  if (from.store === null && from.type !== "character") {
    const source = from as r.NumericVector, data = (to as r.NumericVector).data;
    const first = r.numberAt(source, start), step = from.flags & r.DESCENDING ? -1 : 1;
    if (count === 1) data[at] = first;
    else for (let i = 0; i < count; i++) data[at + i] = first + i * step;
    return;
  }
  switch (to.type) {
    case "double":
      return copyDoubles(to.data, at, (from as typeof to).data, start, count);
    case "integer":
    case "logical":
      return copyIntegers(to.data, at, (from as typeof to).data, start, count);
    case "complex":
      return copyDoubles(to.data, 2 * at, (from as typeof to).data, 2 * start, 2 * count);
    case "raw":
      return to.data.set((from as typeof to).data.subarray(start, start + count), at);
    case "character":
      for (let i = 0, data = to.data; i < count; i++) data[at + i] = r.getStringElement(from as typeof to, start + i);
      return;
    default:
      for (let i = 0, data = (from as typeof to).data; i < count; i++) r.setElement(to, at + i, data[start + i]);
  }
}

/** One element as a fresh vector, which can take attributes. */
export function takeOne(x: AnyVector, index: number): AnyVector {
  switch (x.type) {
    case "double":
      return r.double(r.numberAt(x, index));
    case "integer":
      return r.integer(r.numberAt(x, index));
    case "character":
      return r.string(r.getStringElement(x, index));
    default:
      return slice(x, index, 1);
  }
}

/** `count` consecutive elements, all within `x`, as a fresh vector with no attributes. */
export function slice(x: AnyVector, start: number, count: number): AnyVector {
  if (x.type === "character") return r.characterVector(x.data.slice(start, start + count));
  if (r.isListLike(x)) return r.listOfType(x.type, x.data.slice(start, start + count));
  if (x.store === null && x.type === "integer" && count > 1) {
    return r.sequence(r.numberAt(x, start), count, (x.flags & r.DESCENDING) !== 0);
  }
  const result = r.isNumeric(x) ? r.allocUnset(x.type, count) : r.allocVector(x.type, count);
  copyRange(result, 0, x, start, count);
  return result;
}

function takeDoubles(to: Float64Array, from: Float64Array, positions: Int32Array, origin: number): void {
  for (let i = 0; i < to.length; i++) to[i] = from[positions[i] - origin];
}

function takeIntegers(to: Int32Array, from: Int32Array, positions: Int32Array, origin: number): void {
  for (let i = 0; i < to.length; i++) to[i] = from[positions[i] - origin];
}

function takeStrings(from: readonly r.StringElement[], positions: Int32Array, origin: number): r.StringElement[] {
  const to = r.newArray<r.StringElement>(positions.length, null);
  for (let i = 0; i < to.length; i++) to[i] = from[positions[i] - origin];
  return to;
}

/** `positions` count from `origin`. */
function takePresent(x: AnyVector, positions: Int32Array, origin = 1): AnyVector | undefined {
  const n = positions.length;
  if (x.type === "character") return r.characterVector(takeStrings(x.data, positions, origin));
  if (!r.isNumeric(x)) return undefined;
  const result = r.allocUnset(x.type, n);
  if (x.store === null && x.length > 1 && x.type === "integer") {
    const to = result.data as Int32Array, step = x.flags & r.DESCENDING ? -1 : 1, base = x.first - origin * step;
    for (let i = 0; i < n; i++) to[i] = base + positions[i] * step;
  } else if (x.type === "double") takeDoubles(result.data as Float64Array, x.data, positions, origin);
  else takeIntegers(result.data as Int32Array, x.data, positions, origin);
  return result;
}

/** A faster `gather`, for positions from 0 that are all within `x`. */
export function gatherPresent<V extends AnyVector>(x: V, positions: Int32Array): V {
  return takePresent(x, positions, 0) as V | undefined ?? r.gather(x, positions);
}

/** The selected elements as a fresh vector with no attributes; NA or `NULL` where there is none. */
export function take<V extends AnyVector>(x: V, selection: Selection): V;
export function take(x: AnyVector, selection: Selection): AnyVector {
  const n = selection.length, source = r.getPendingSource(x);
  if (source !== null) return source.select(x, Int32Array.from({ length: n }, (_, index) => selection.at(index)));
  if (!selection.hasNA && selection.highest <= x.length) {
    if (n === 1) return takeOne(x, selection.at(0) - 1);
    if (selection.positions === null) return slice(x, selection.highest - n, n);
    const result = takePresent(x, selection.positions);
    if (result !== undefined) return result;
  }
  const offsets = r.newIntegers(n);
  for (let i = 0; i < n; i++) offsets[i] = selection.at(i) === NA_INTEGER ? -1 : selection.at(i) - 1;
  return r.gather(x, offsets);
}

function putDoubles(to: Float64Array, positions: Int32Array, from: Float64Array): void {
  const count = from.length;
  for (let i = 0, j = 0; i < positions.length; i++, j = j + 1 === count ? 0 : j + 1) to[positions[i] - 1] = from[j];
}

function putIntegers(to: Int32Array, positions: Int32Array, from: Int32Array): void {
  const count = from.length;
  for (let i = 0, j = 0; i < positions.length; i++, j = j + 1 === count ? 0 : j + 1) to[positions[i] - 1] = from[j];
}

/** Writes `value`, recycled, into a vector of its type that has every position. NA positions are skipped. */
export function put(x: AnyVector, selection: Selection, value: AnyVector): void {
  const { positions, length: n, highest } = selection, count = value.length;
  if (positions === null) {
    if (count >= n) return copyRange(x, highest - n, value, 0, n);
    if (count === 1 && r.isNumeric(x)) return void x.data.fill(r.numberAt(value as typeof x, 0), highest - n, highest);
  } else if (!selection.hasNA) {
    if (x.type === "double") return putDoubles(x.data, positions, (value as typeof x).data);
    if (x.type === "integer" || x.type === "logical") return putIntegers(x.data, positions, (value as typeof x).data);
  }
  for (let i = 0, j = 0; i < n; i++, j = j + 1 === count ? 0 : j + 1) {
    const at = selection.at(i);
    if (at !== NA_INTEGER) r.copyElement(x, at - 1, value, j);
  }
}

/** The list that stands for a call or pairlist while it is subscripted. */
export function cellsOf(x: r.Call | r.Pairlist): r.List {
  const cells = r.list(r.elementsOf(x).slice());
  cells.attrs = x.attrs;
  return x.type === "language" && (x.names !== null || x.fnName !== "") ? r.withNames(cells, r.namesOf(x)) : cells;
}

/** The reverse of `cellsOf`. */
export function fromCells(cells: r.ListLike, type: "language" | "pairlist"): RValue {
  if (cells.length === 0) return r.NULL;
  const tags = cells.attrs?.names?.data.map((name) => name ?? "NA") ?? null;
  const result = type === "language" ? r.callOfElements(cells.data, tags) : r.pairlist(cells.data.slice());
  result.attrs = r.attributesWithout(cells.attrs, "names");
  return type === "pairlist" && tags?.some((tag) => tag !== "") ? r.withNames(result, tags) : result;
}
