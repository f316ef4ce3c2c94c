/**
 * Finding equal elements. Each function sets `out[i]` to the position, from 1, of the first element of `table` that
 * equals `x[i]`, and leaves 0 where there is none. When `x` is `table` itself, one pass does both jobs.
 */
import * as r from "../../api.ts";
import { newIntegers, type RValue } from "../../api.ts";
import { BATCH, GOLDEN, hashes, prefetch, shiftFor } from "./slots.ts";
import { hashText, locateStrings } from "./string_hashing.ts";

/** Up to this many comparisons, scanning beats building a table. */
const MOST_SCANNED = 256;

/** The least and the greatest that is not NA; the wrong way round if there is none. */
export function integerRange(data: Int32Array): [low: number, high: number] {
  let low = r.MAX_INTEGER, high = r.NA_INTEGER;
  for (let i = 0; i < data.length; i++) {
    const value = data[i];
    if (value < low && value !== r.NA_INTEGER) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** `positions` has a place for each number from `low` on, and a last one for NA. */
function notePositions(table: Int32Array, low: number, positions: Int32Array): void {
  const missing = positions.length - 1;
  for (let j = table.length - 1; j >= 0; j--) positions[table[j] === r.NA_INTEGER ? missing : table[j] - low] = j + 1;
}

function readPositions(x: Int32Array, low: number, high: number, positions: Int32Array, out: Int32Array): void {
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    if (value >= low && value <= high) out[i] = positions[value - low];
    else if (value === r.NA_INTEGER) out[i] = positions[positions.length - 1];
  }
}

function locateIntegers(x: Int32Array, table: Int32Array, out: Int32Array): void {
  if (x.length <= 2 || x.length * table.length <= MOST_SCANNED) {
    for (let i = 0; i < x.length; i++) {
      let j = 0;
      while (j < table.length && table[j] !== x[i]) j++;
      if (j < table.length) out[i] = j + 1;
    }
    return;
  }
  const [low, high] = integerRange(table);
  if (high - low < 2 * (table.length + x.length)) {
    const missing = Math.max(high - low + 1, 0), positions = newIntegers(missing + 1);
    notePositions(table, low, positions);
    readPositions(x, low, high, positions, out);
    return void r.recycle(positions);
  }
  const shift = shiftFor(table.length), slots = newIntegers(2 ** (32 - shift));
  probeIntegers(table, table, slots, shift, x === table ? out : null, true);
  if (x !== table) probeIntegers(x, table, slots, shift, out, false);
  r.recycle(slots);
}

function probeIntegers(
  x: Int32Array,
  table: Int32Array,
  slots: Int32Array,
  shift: number,
  out: Int32Array | null,
  insert: boolean,
): void {
  const mask = slots.length - 1;
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    let slot = Math.imul(value, GOLDEN) >>> shift, found = slots[slot];
    while (found !== 0 && table[found - 1] !== value) found = slots[slot = (slot + 1) & mask];
    if (found === 0 && insert) found = slots[slot] = i + 1;
    if (out !== null) out[i] = found;
  }
}

function sameDouble(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b && r.isNaReal(a) === r.isNaReal(b));
}

const cell = new Float64Array(1), cellWords = new Int32Array(cell.buffer);

function hashDouble(value: number): number {
  if (value !== value) return 1;
  cell[0] = value + 0;
  const mixed = Math.imul(cellWords[0], 0x85ebca6b) ^ cellWords[1];
  return Math.imul(mixed ^ (mixed >>> 15), GOLDEN);
}

function probeDoubleBatch(
  x: Float64Array,
  start: number,
  table: Float64Array,
  slots: Int32Array,
  shift: number,
  out: Int32Array | null,
  insert: boolean,
): void {
  const mask = slots.length - 1, count = Math.min(BATCH, x.length - start);
  for (let k = 0; k < count; k++) hashes[k] = hashDouble(x[start + k]);
  prefetch(slots, shift, count);
  for (let k = 0, i = start; k < count; k++, i++) {
    const tag = hashes[k] << (32 - shift);
    let slot = hashes[k] >>> shift, found = slots[slot];
    while (found !== 0 && ((found & ~mask) !== tag || !sameDouble(table[(found & mask) - 1], x[i]))) {
      found = slots[slot = (slot + 1) & mask];
    }
    if (found === 0 && insert) found = slots[slot] = tag | (i + 1);
    if (out !== null) out[i] = found & mask;
  }
}

function locateDoubles(x: Float64Array, table: Float64Array, out: Int32Array): void {
  if (x.length <= 2 || x.length * table.length <= MOST_SCANNED) {
    for (let i = 0; i < x.length; i++) {
      let j = 0;
      while (j < table.length && !sameDouble(table[j], x[i])) j++;
      if (j < table.length) out[i] = j + 1;
    }
    return;
  }
  const shift = shiftFor(table.length), slots = newIntegers(2 ** (32 - shift));
  const own = x === table ? out : null;
  for (let i = 0; i < table.length; i += BATCH) probeDoubleBatch(table, i, table, slots, shift, own, true);
  for (let i = 0; x !== table && i < x.length; i += BATCH) probeDoubleBatch(x, i, table, slots, shift, out, false);
  r.recycle(slots);
}

function complexKeys({ data, length }: r.ComplexVector): r.RString[] {
  return Array.from(
    { length },
    (_, i) => r.isNaReal(data[2 * i]) || r.isNaReal(data[2 * i + 1]) ? null : `${data[2 * i]} ${data[2 * i + 1]}`,
  );
}

/** Equal for identical values. */
export function hashValue(x: RValue): number {
  if (x.type === "symbol") return hashText(x.name);
  if (x.type === "environment") return hashText(r.addressOf(x));
  if (!r.isVector(x) && x.type !== "language") return 0;
  let hash = 0;
  const mix = (part: number): number => hash = Math.imul(hash ^ (hash >>> 15), GOLDEN) + part | 0;
  if (x.type === "character") { for (const text of r.getStrings(x)) mix(hashText(text ?? "")); }
  else if (r.isAtomic(x)) { for (let i = 0, data = x.data; i < data.length; i++) mix(hashDouble(data[i])); }
  else for (const element of r.elementsOf(x)) mix(hashValue(element));
  return hash;
}

function locateValues(x: readonly RValue[], table: readonly RValue[], out: Int32Array): void {
  const buckets = new Map<number, number[]>();
  const find = (value: RValue, bucket: number[] | undefined): number =>
    bucket?.find((j) => r.firstLogical(r.callNamed("identical", [table[j - 1], value])) === 1) ?? 0;
  table.forEach((value, j) => {
    const hash = hashValue(value), bucket = buckets.get(hash), found = find(value, bucket);
    if (bucket === undefined) buckets.set(hash, [j + 1]);
    else if (found === 0) bucket.push(j + 1);
    if (x === table) out[j] = found || j + 1;
  });
  if (x !== table) x.forEach((value, i) => out[i] = find(value, buckets.get(hashValue(value))));
}

/** `locate` for bare arrays. */
export function locateNumbers<Data extends Int32Array | Float64Array>(x: Data, table: Data): Int32Array {
  const out = newIntegers(x.length);
  if (x instanceof Int32Array) locateIntegers(x, table as Int32Array, out);
  else locateDoubles(x, table as Float64Array, out);
  return out;
}

/** For each element of `x`, the position from 1 of its first equal in `table`, or 0. Both have the same type. */
export function locate<V extends r.AnyVector>(x: V, table: V): Int32Array;
export function locate(x: r.AnyVector, table: r.AnyVector): Int32Array {
  if (r.isNumeric(x)) return locateNumbers(x.data, (table as typeof x).data);
  const out = newIntegers(x.length);
  if (x.type === "character") {
    const texts = r.getStrings(x);
    locateStrings(texts, x === table ? texts : r.getStrings(table as r.CharacterVector), out);
  } else if (x.type === "complex") locateStrings(complexKeys(x), complexKeys(table as r.ComplexVector), out);
  else if (x.type === "raw") locateIntegers(r.asInteger(x).data, r.asInteger(table).data, out);
  else locateValues(x.data, table.data as RValue[], out);
  return out;
}
