/** Turns an index of any kind into the positions it selects. */
import * as r from "../../api.ts";
import {
  getText,
  MAX_INTEGER,
  NA_INTEGER,
  newIntegers,
  RError,
  type RString,
  type RValue,
  type StringElement,
} from "../../api.ts";
import { invalidSubscript } from "./errors.ts";
import { offsetOfExactName, positionsOfNames, SHORTEST_BULK_SEARCH } from "./name_lookup.ts";

/** Positions count from 1, so that an ordinary integer index serves as it is. */
export class Selection {
  /** `null` for the run of `length` positions that ends at `highest`. Must not be changed. */
  declare readonly positions: Int32Array | null;
  declare readonly length: number;
  /** The length a vector needs to have every position. */
  declare readonly highest: number;
  declare readonly hasNA: boolean;
  /** The names that an assignment adds after the last element. */
  declare addedNames: StringElement[] | null;

  constructor(positions: Int32Array | null, length: number, highest: number, hasNA: boolean) {
    this.positions = positions;
    this.length = length;
    this.highest = highest;
    this.hasNA = hasNA;
    this.addedNames = null;
  }

  at(i: number): number {
    return this.positions === null ? this.highest - this.length + 1 + i : this.positions[i];
  }
}

/** `length` consecutive positions, after skipping `skipped`. */
export function run(skipped: number, length: number): Selection {
  return new Selection(null, length, skipped + length, false);
}

/** A selection of positions known to lie in `1..highest`. */
export function selectionOf(positions: Int32Array, highest: number): Selection {
  return new Selection(positions, positions.length, highest, false);
}

function mixedSigns(): RError {
  return new RError("only 0's may be mixed with negative subscripts");
}

function allBut(first: number, last: number, extent: number): Selection {
  if (first > extent) return run(0, extent);
  if (last >= extent) return run(0, first - 1);
  if (first === 1) return run(last, extent - last);
  const positions = newIntegers(extent - (last - first + 1));
  for (let i = 1; i < first; i++) positions[i - 1] = i;
  for (let i = first - 1, next = last + 1; next <= extent;) positions[i++] = next++;
  return selectionOf(positions, extent);
}

function byExclusion(index: Int32Array, extent: number): Selection {
  const excluded = r.newBytes(extent);
  let remaining = extent;
  for (let i = 0; i < index.length; i++) {
    const at = -index[i] - 1;
    if (at >= 0 && at < extent && excluded[at] === 0) {
      excluded[at] = 1;
      remaining--;
    }
  }
  const positions = newIntegers(remaining);
  for (let i = 0, next = 0; next < remaining; i++) {
    positions[next] = i + 1;
    next += 1 - excluded[i];
  }
  return selectionOf(positions, extent);
}

function byIntegers(index: Int32Array, extent: number): Selection {
  let highest = 0, zeros = 0, hasNA = false, hasNegative = false;
  for (let i = 0; i < index.length; i++) {
    const at = index[i];
    if (at > highest) highest = at;
    else if (at > 0) continue;
    else if (at === 0) zeros++;
    else if (at === NA_INTEGER) hasNA = true;
    else hasNegative = true;
  }
  if (hasNegative) {
    if (highest > 0 || hasNA) throw mixedSigns();
    return byExclusion(index, extent);
  }
  if (zeros === 0) return new Selection(index, index.length, highest, hasNA);
  const positions = newIntegers(index.length - zeros);
  for (let i = 0, next = 0; i < index.length; i++) if (index[i] !== 0) positions[next++] = index[i];
  return new Selection(positions, positions.length, highest, hasNA);
}

function truncated(index: Float64Array): Int32Array {
  const result = newIntegers(index.length);
  for (let i = 0; i < index.length; i++) {
    const at = index[i];
    if (at < MAX_INTEGER && at > -MAX_INTEGER) result[i] = at;
    else result[i] = at - at !== 0 ? NA_INTEGER : at > 0 ? MAX_INTEGER : -MAX_INTEGER;
  }
  return result;
}

function byNumbers(index: r.IntegerVector | r.DoubleVector, extent: number): Selection {
  const n = index.length;
  if (index.store === null || n === 1) {
    const first = Math.trunc(r.numberAt(index, 0)), last = Math.trunc(r.numberAt(index, n - 1));
    if (first >= 1 && first <= last && last <= MAX_INTEGER) return run(first - 1, n);
    const low = Math.min(first, last), high = Math.max(first, last);
    if (high <= -1 && low > NA_INTEGER) return allBut(-high, -low, extent);
    // Expanding a copy leaves the index itself compact.
    if (n > 1) index = r.sequence(first, n, first > last);
  }
  return byIntegers(index.type === "integer" ? index.data : truncated(index.data), extent);
}

/** The positions, from 1, of the `TRUE`s among `count`; NA counts as `FALSE`. No branch depends on the data. */
export function truePositions(mask: Int32Array, count: number): Int32Array {
  const positions = newIntegers(count);
  for (let i = 0, next = 0; next < count; i++) {
    positions[next] = i + 1;
    next += mask[i] & 1;
  }
  return positions;
}

function byMask(mask: Int32Array, extent: number): Selection {
  const n = mask.length, span = Math.max(n, extent);
  if (n === 0) return run(0, 0);
  let count = 0, bits = 0;
  for (let i = 0; i < n; i++) {
    count += mask[i] & 1;
    bits |= mask[i];
  }
  if (count === n) return run(0, span);
  if (n === span && bits >= 0) return selectionOf(truePositions(mask, count), span);
  const chosen = newIntegers(span);
  let length = 0, hasNA = false;
  for (let i = 0, j = 0; i < span; i++, j = j + 1 === n ? 0 : j + 1) {
    if (mask[j] === NA_INTEGER) hasNA = true;
    if (mask[j] !== 0) chosen[length++] = mask[j] === NA_INTEGER ? NA_INTEGER : i + 1;
  }
  return new Selection(chosen.subarray(0, length), length, span, hasNA);
}

/** A name that matches nothing, as NA and `""` never do, gets a new position after the end. */
function byNames(index: readonly StringElement[], names: readonly StringElement[] | null, extent: number): Selection {
  const isBulk = names !== null && Math.min(names.length, index.length) >= SHORTEST_BULK_SEARCH;
  const positions = isBulk ? positionsOfNames(names, index) : newIntegers(index.length);
  let added: StringElement[] | null = null, addedAt: Map<RString, number> | null = null;
  for (let i = 0; i < index.length; i++) {
    const name = getText(index[i]);
    let at = isBulk || !name || names === null ? positions[i] : offsetOfExactName(names, name, index.length) + 1;
    if (at === 0 && name && addedAt !== null) at = addedAt.get(name) ?? 0;
    if (at === 0) {
      at = extent + (added ??= []).push(index[i]);
      if (i + 1 < index.length) (addedAt ??= new Map()).set(name, at);
    }
    positions[i] = at;
  }
  const selection = selectionOf(positions, extent + (added?.length ?? 0));
  selection.addedNames = added;
  return selection;
}

/** What `index` selects among `extent` elements. Positions may lie beyond them. */
export function select(index: RValue, extent: number, names: readonly StringElement[] | null): Selection {
  switch (index.type) {
    case "integer":
    case "double":
      return byNumbers(index, extent);
    case "logical":
      return byMask(index.data, extent);
    case "character":
      return byNames(index.data, names, extent);
    case "NULL":
      return run(0, 0);
    default:
      if (index === r.MISSING_ARG) return run(0, extent);
      throw invalidSubscript(index);
  }
}
