/**
 * The external pointer of a `hashtab` in GNU R's layout. It protects a list of buckets, each a pairlist whose tags are
 * the keys, and its tag is the integers: entries, type and the logarithm of the number of buckets. Both implementations
 * rehash a table whose address is null.
 */
import * as r from "../../api.ts";
import type { ExternalPointer, RValue } from "../../api.ts";

export type HashEntry = readonly [key: RValue, value: RValue];

const TYPES = ["identical", "address"], MIN_BUCKET_BITS = 3, MAX_BUCKET_BITS = 24;

const TYPE_CODES = { logical: 10, integer: 13, double: 14 };

/**
 * The bucket in which GNU R keeps a key that is one number, or else `null`. Its first lookup after loading comes before
 * the rehash, and finds such keys only: it hashes strings by their addresses.
 */
function getBucketIndex(key: RValue, bucketBits: number): number | null {
  if (key.type !== "logical" && key.type !== "integer" && key.type !== "double" || key.length !== 1) return null;
  const reduce = (word: number) => Math.imul(word, 3141592653) >>> 32 - bucketBits;
  const [low, high] = key.type === "double"
    ? new Int32Array(Float64Array.of(key.data[0] + 0).buffer)
    : [key.data[0], 0];
  return reduce(Math.imul(2 * TYPE_CODES[key.type] + 100 ^ (key.type === "logical" ? low : reduce(low + high)), 97));
}

/** The buckets and the tag to write, if `pointer` belongs to a hash table; else `null`. */
export function exportHashTable(
  { protectedValue, tag }: ExternalPointer,
): { buckets: HashEntry[][]; tag: RValue } | null {
  const type = tag.type === "character" ? TYPES.indexOf(r.firstString(tag)!) : -1;
  if (type < 0 || protectedValue.type !== "environment" || protectedValue.parent !== r.emptyEnv) return null;
  const items = protectedValue.names().flatMap((code) => r.elementsOf(protectedValue.get(code)!));
  const count = items.length >> 1;
  const bucketBits = Math.min(Math.max(MIN_BUCKET_BITS, Math.ceil(Math.log2(2 * count))), MAX_BUCKET_BITS);
  const buckets = Array.from({ length: 2 ** bucketBits }, (): HashEntry[] => []);
  for (let i = 0; i < count; i++) {
    buckets[getBucketIndex(items[2 * i], bucketBits) ?? i % buckets.length].push([items[2 * i], items[2 * i + 1]]);
  }
  return { buckets, tag: r.integerVector([count, type, bucketBits]) };
}

/** Converts `pointer` to rinst's layout if it has GNU R's. `getTags` gives the tags of a pairlist as they were read. */
export function importHashTable(pointer: ExternalPointer, getTags: (bucket: RValue) => RValue[] | undefined): void {
  const { protectedValue: buckets, tag } = pointer;
  if (buckets.type !== "list" || tag.type !== "integer" || tag.length !== 3) return;
  if (!(tag.data[1] in TYPES) || buckets.length !== 2 ** tag.data[2]) return;
  if (!buckets.data.every((bucket) => bucket === r.NULL || bucket.type === "pairlist")) return;
  const items = buckets.data.flatMap((bucket) =>
    r.elementsOf(bucket).flatMap((value, i) => [getTags(bucket)?.[i] ?? r.NULL, value])
  );
  const table = r.retain(r.newEnvironment(r.emptyEnv));
  table.set("unhashed", r.list(items));
  pointer.protectedValue = table;
  pointer.tag = r.retain(r.string(TYPES[tag.data[1]]));
}
