/**
 * Open addressing in a typed array, for tables of positions. A slot holds a position, from 1, in its low bits and more
 * of the hash above them, which spares most comparisons of elements.
 */

export const GOLDEN = 0x9e3779b1 | 0;

/** The shift that turns a hash into a slot of a table at most half full. */
export const shiftFor = (count: number): number => Math.max(2, Math.clz32(count) - 1);

/** Elements are hashed this many at a time, into `hashes`. */
export const BATCH = 256, hashes = new Int32Array(BATCH + 1);

/** Brings the slots of a batch into the cache. These reads overlap, while those of a search would wait in turn. */
export function prefetch(slots: Int32Array, shift: number, count: number): void {
  let seen = 0;
  for (let i = 0; i < count; i++) seen ^= slots[hashes[i] >>> shift];
  hashes[BATCH] = seen;
}
