/** Changing the type or length of a vector that is being assigned into. */
import * as r from "../../api.ts";
import { type AnyVector, GROWABLE, NULL, RError, type RValue, type StringElement } from "../../api.ts";
import { extendLookup } from "./name_lookup.ts";
import { selectionOf } from "./selection.ts";
import { take } from "./transfer.ts";

/** Spare room pays only for vectors too long for a slab, which are costly to allocate and copy. */
const SHORTEST_GROWABLE = 128;
const GROWTH = 1.5;

type Storage = Float64Array | Int32Array | Uint8Array;

function viewOf(like: Storage, buffer: ArrayBufferLike, length: number): Storage {
  if (like instanceof Float64Array) return new Float64Array(buffer, 0, length);
  return like instanceof Int32Array ? new Int32Array(buffer, 0, length) : new Uint8Array(buffer, 0, length);
}

/** Buffers with spare room, so that a vector need not ask its view, which is slow, how much is left. */
const capacities = new WeakMap<AnyVector, { buffer: ArrayBufferLike; capacity: number }>();

function longerStorage(x: AnyVector, old: Storage, length: number): Storage {
  const room = x.flags & GROWABLE ? capacities.get(x) : undefined;
  if (room !== undefined && length <= room.capacity) return viewOf(old, room.buffer, length);
  const isAppending = length >= SHORTEST_GROWABLE && length < old.length * GROWTH;
  const capacity = isAppending ? Math.max(Math.ceil(length * GROWTH), 4096) : length;
  const allocate = old instanceof Float64Array ? r.newDoubles : old instanceof Int32Array ? r.newIntegers : r.newBytes;
  const storage = allocate(capacity);
  storage.set(old);
  r.probe?.vector(x.type, x.type === "complex" ? capacity >> 1 : capacity);
  x.flags = isAppending ? x.flags | GROWABLE : x.flags & ~GROWABLE;
  if (!isAppending) return storage;
  capacities.set(x, { buffer: storage.buffer, capacity });
  return viewOf(old, storage.buffer, length);
}

function padded<T>(items: T[], length: number, fill: T): T[] {
  if (length - items.length > 1024) return items.concat(r.newArray(length - items.length, fill));
  while (items.length < length) items.push(fill);
  return items;
}

/** Lengthens an unshared vector with NA or `NULL`. Appending one element at a time takes amortised constant time. */
export function grow(x: AnyVector, length: number, addedNames: readonly StringElement[] | null): void {
  if (length >= r.MAX_INTEGER) throw r.notImplemented("a vector of 2^31 or more elements");
  const oldLength = x.length, names = r.namesOf(x);
  if (x.type === "character") x.store = padded(x.data, length, null);
  else if (r.isListLike(x)) x.store = padded(x.data as RValue[], length, NULL);
  else {
    const width = x.type === "complex" ? 2 : 1, storage = longerStorage(x, x.data, length * width);
    const missing = x.type === "raw" ? 0 : storage instanceof Int32Array ? r.NA_INTEGER : r.naReal();
    for (let i = oldLength * width; i < storage.length; i++) storage[i] = missing;
    x.store = storage as typeof x.store;
  }
  x.length = length;
  if (x.attrs !== null && x.attrs.dim !== null) x.attrs = r.attributesWithout(x.attrs, "dim", "dimnames");
  if (names === null && addedNames === null) return;
  const kept = names ?? r.newArray<StringElement>(oldLength, "");
  const longer = kept.concat(addedNames ?? r.newArray(length - oldLength, ""));
  extendLookup(kept, longer);
  r.withNames(x, r.characterVector(longer));
}

/** A fresh list without the elements whose entry in `doomed` is 1. */
export function withoutElements(x: r.ListLike, doomed: Uint8Array): r.ListLike {
  const kept = r.newIntegers(x.length);
  let count = 0;
  for (let i = 0; i < x.length; i++) if (doomed[i] !== 1) kept[count++] = i + 1;
  if (count === x.length) return x;
  const selection = selectionOf(kept.subarray(0, count), x.length), result = take(x, selection);
  const names = r.namesOf(x);
  if (names !== null) r.withNames(result, take(r.characterVector(names as StringElement[]), selection));
  return r.copyMostAttributes(result, x);
}

export function incompatibleTypes(x: RValue, value: RValue, where = "subassignment type fix"): RError {
  return new RError(`incompatible types (from ${value.type} to ${x.type}) in ${where}`);
}

/** `x`, unshared and of a type that can hold the elements of the vector `value`. */
export function widened(x: AnyVector, value: AnyVector): AnyVector {
  if (x.type === value.type) return x;
  if ((x.type === "raw" || value.type === "raw") && r.isAtomic(x) && r.isAtomic(value)) {
    throw incompatibleTypes(x, value);
  }
  const type = r.commonType(x.type, value.type);
  if (type === x.type) return x;
  const result = r.coerce(x, type);
  // A vector that becomes a list keeps only its names.
  if (r.isAtomic(result) || r.isListLike(x)) result.attrs = x.attrs;
  r.noteCopy(x, result);
  return result;
}
